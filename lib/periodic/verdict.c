#include "periodic/verdict.h"

#include <inttypes.h>

#include "numbers/greatest.h"
#include "numbers/relation.h"
#include "numeration/system.h"
#include "periodic/by_formula.h"
#include "periodic/by_sample.h"
#include "periodic/candidate.h"
#include "periodic/exceptions.h"
#include "periodic/pure.h"
#include "support/message.h"

static const struct {
    const char *condition, *reason;
} UP_FAULTS[] = {
    {"UP-1",
     "These states lie on a loop that reads a digit other than 0, and the loop can still be "
     "left. So a digit far from both ends of a number can change how the rest is judged, "
     "whereas a remainder treats all such digits alike."},
    {"UP-2",
     "These states loop on the digit 0, and the other digits do not lead from there straight "
     "into one closed component. So after any number of zeros the automaton is still "
     "waiting for particular digits, instead of just computing a remainder."},
    {"UP-3",
     "These states form a closed component that is not a quotient of a Pascal automaton. So "
     "what it keeps track of is a property of the digits, and not the remainder of the "
     "number modulo anything."},
    {"UP-4", "These states loop on the digit 0 out of step with the component that they lead into. "
             "So how many zeros were read matters in a way that no remainder accounts for."}};

static bool explain_lsd(Verdict *verdict, const UpAnalysis *analysis) {
    verdict->condition = UP_FAULTS[analysis->breaks - 1].condition;
    verdict->reason = UP_FAULTS[analysis->breaks - 1].reason;
    for (uint32_t q = 0; q < analysis->dfa->states; q++)
        if (component_at(analysis, q)->breaks == analysis->breaks &&
            !VEC_PUSH(verdict->arena.ctx, verdict->fault_states, q))
            return false;
    return true;
}

static bool explain_msd(Verdict *verdict, const MsdAnalysis *analysis) {
    if (analysis->breaks == 1)
        verdict_explain(
            verdict,
            "Going by its circuits of zeros, the automaton of a periodic set would know "
            "each number modulo %" PRIu32 ". But numbers with different remainders lead "
            "to this state.",
            analysis->modulus);
    else if (analysis->modulus == 1)
        verdict_explain(
            verdict, "Going by its circuits of zeros, a period could only divide a power of the "
                     "base, so that the last few digits would decide. But digit strings of every "
                     "length keep these two states apart.");
    else
        verdict_explain(
            verdict,
            "Numbers with one remainder modulo %" PRIu32 " lead to these two states. For "
            "a periodic set, enough further digits would always bring the two together, "
            "but digit strings of every length keep them apart.",
            analysis->modulus);
    verdict->condition = analysis->breaks == 1 ? "MSD-1" : "MSD-2";
    for (unsigned i = 0; i < analysis->breaks; i++)
        (void)VEC_PUSH(verdict->arena.ctx, verdict->fault_states, analysis->fault[i]);
    return ok(verdict->arena.ctx);
}

typedef struct Analysis {
    Set set;
    UpAnalysis lsd;
    MsdAnalysis msd;
} Analysis;

static bool is_lsd(const Analysis *analysis) {
    return analysis->set.order == UPC_ORDER_LSD;
}

static bool analyse(Context *ctx, Set set, Analysis *analysis) {
    *analysis = (Analysis){.set = set};
    return is_lsd(analysis) ? up_analyse(ctx, set.dfa, &analysis->lsd)
                            : msd_analyse(ctx, set.dfa, &analysis->msd);
}

static void analysis_close(Analysis *analysis) {
    if (is_lsd(analysis))
        up_close(&analysis->lsd);
    else
        msd_close(&analysis->msd);
}

static bool meets_criterion(const Analysis *analysis) {
    return (is_lsd(analysis) ? analysis->lsd.breaks : analysis->msd.breaks) == 0;
}

static void measure(Context *ctx, const Analysis *analysis, Verdict *verdict) {
    Pure pure = {.set = analysis->set,
                 .lsd = is_lsd(analysis) ? &analysis->lsd : NULL,
                 .msd = is_lsd(analysis) ? NULL : &analysis->msd};
    mpz_t number;
    mpz_init(number);
    if (verdict->exceptions &&
        greatest_member(ctx, with_dfa(pure.set, verdict->exceptions), number))
        mpz_add_ui(number, number, 1);
    verdict->threshold = big_copy(&verdict->arena, number);
    if (pure_measure(&verdict->arena, &pure) && pure_least_period(ctx, &pure, number))
        verdict->period = big_copy(&verdict->arena, number);
    if (ok(ctx) && pure_count_residues(ctx, &pure, &verdict->period, number))
        verdict->residue_count = big_copy(&verdict->arena, number);
    mpz_clear(number);
}

/* With exceptions, the criterion runs again on the purely periodic part, whose structure gives the
 * period. */
static void find_parameters(Context *ctx, Analysis *analysis, Verdict *verdict) {
    const Set set = analysis->set;
    verdict->periodic = true;
    if (is_lsd(analysis) && analysis->lsd.embedding)
        split_lsd(ctx, &analysis->lsd, &verdict->pure, &verdict->exceptions);
    else if (!is_lsd(analysis) && analysis->msd.pure_root != 0)
        split_msd(ctx, set.dfa, &analysis->msd, &verdict->pure, &verdict->exceptions);
    else
        verdict->pure = dfa_share(set.dfa);
    if (verdict->exceptions) {
        analysis_close(analysis);
        analyse(ctx, with_dfa(set, verdict->pure), analysis);
    }
    if (ok(ctx))
        measure(ctx, analysis, verdict);
}

static void decide_in_base(Context *ctx, Set set, Verdict *verdict) {
    double since = seconds_now();
    Analysis analysis;
    if (analyse(ctx, set, &analysis)) {
        message_step(ctx, is_lsd(&analysis) ? "UP-criterion" : "msd criterion", set.dfa->states,
                     since);
        since = seconds_now();
        if (meets_criterion(&analysis))
            find_parameters(ctx, &analysis, verdict);
        else if (is_lsd(&analysis))
            explain_lsd(verdict, &analysis.lsd);
        else
            explain_msd(verdict, &analysis.msd);
        message_step(ctx, verdict->periodic ? "parameters" : "reason", set.dfa->states, since);
    }
    analysis_close(&analysis);
}

/* A half's states are those of no file, so its reason can name none. */
static void forget_states(Verdict *half) {
    if (half->fault_states.count == 0)
        return;
    half->fault_states.count = 0;
    verdict_explain(half,
                    "Written in base %" PRIu32 ", with no sign, they have an automaton that keeps "
                    "track of something other than a remainder.",
                    half->set.numeration.digits);
}

static bool judge(Context *ctx, Set set, bool thorough, Verdict *verdict);

static void decide_halves(Context *ctx, Set set, bool thorough, Verdict *verdict) {
    Verdict *halves = verdict->halves = NEW_ZEROED(&verdict->arena, Verdict, 2);
    for (unsigned side = 0; halves && side < 2; side++) {
        Set half;
        Dfa *dfa = set_half(ctx, set, side, &half);
        judge(ctx, half, thorough, &halves[side]);
        halves[side].half = dfa;
        forget_states(&halves[side]);
    }
    if (!halves || !ok(ctx))
        return;
    verdict->periodic = halves[0].periodic && halves[1].periodic;
    verdict->period = halves->period;
    verdict->threshold = halves->threshold;
    verdict->residue_count = halves->residue_count;
    if (verdict->periodic || !thorough)
        return;
    const Verdict *at_fault = &halves[halves[0].periodic];
    verdict->condition = at_fault->condition;
    verdict_explain(verdict, "Its %s are not periodic. %s",
                    halves[0].periodic ? "negative members" : "members from 0 up",
                    at_fault->reason);
}

static bool judge(Context *ctx, Set set, bool thorough, Verdict *verdict) {
    *verdict = (Verdict){.arena = arena_open(ctx), .set = set};
    if (!set.dfa)
        return false;
    if (numeration_base(set.numeration))
        decide_in_base(ctx, set, verdict);
    else if (numeration_signed(set.numeration))
        decide_halves(ctx, set, thorough, verdict);
    else if (!decide_by_sample(ctx, verdict) &&
             (thorough || relation_finite(ctx, set_as_relation(&set))))
        decide_by_formula(ctx, verdict);
    return ok(ctx);
}

bool decide(Context *ctx, Set set, Verdict *verdict) {
    return judge(ctx, set, true, verdict);
}

bool decide_roughly(Context *ctx, Set set, Verdict *verdict) {
    return judge(ctx, set, false, verdict);
}

bool is_quick_to_decide(Numeration numeration) {
    return numeration_radix(numeration) != 0 || numeration.system->cyclic;
}

bool is_periodic(Context *ctx, Set set) {
    if (!numeration_base(set.numeration)) {
        Verdict verdict;
        const bool periodic = decide(ctx, set, &verdict) && verdict.periodic;
        verdict_close(&verdict);
        return periodic;
    }
    Analysis analysis;
    const bool periodic = analyse(ctx, set, &analysis) && meets_criterion(&analysis);
    analysis_close(&analysis);
    return periodic;
}

void verdict_close(Verdict *verdict) {
    Context *ctx = verdict->arena.ctx;
    for (unsigned side = 0; verdict->halves && side < 2; side++)
        verdict_close(&verdict->halves[side]);
    dfa_free(ctx, verdict->half);
    dfa_free(ctx, verdict->pure);
    dfa_free(ctx, verdict->exceptions);
    VEC_FREE(ctx, verdict->fault_states);
    arena_close(&verdict->arena);
}
