/* Words as operands. A word is a claim for each of its outputs, and an operation goes through
 * those. */
#include "logic/connectives.h"
#include "walnut/automaton.h"
#include "walnut/meaning.h"

typedef VEC(Outcome) Outcomes;

static void add_outcome(Prover *p, Outcomes *list, int32_t output, Claim claim) {
    for (size_t i = 0; i < list->count && charge(p->s->ctx, 1); i++) {
        if (list->at[i].output == output) {
            list->at[i].claim = claim_union(p, list->at[i].claim, claim);
            return;
        }
    }
    (void)VEC_PUSH(p->s->ctx, *list, ((Outcome){output, claim}));
}

/* A constant is a word with one outcome. */
static uint32_t outcome_count(const Meaning *meaning) {
    return meaning->kind == MEANS_WORD ? meaning->outcome_count : 1;
}

static Meaning output_at(Prover *p, const Meaning *meaning, uint32_t place) {
    return meaning->kind == MEANS_WORD ? letter_of(p, meaning->outcomes[place].output) : *meaning;
}

static Claim claim_at(const Meaning *meaning, uint32_t place) {
    return meaning->kind == MEANS_WORD ? meaning->outcomes[place].claim : claim_constant(true);
}

static bool is_total(const Meaning *meaning) {
    return meaning->kind != MEANS_WORD || meaning->total;
}

/* ---- A word and a variable ---- */

/* For each output, that the word's having it implies the claim about the variable. With a `result`,
 * the operator is an operation, and the claim is that it gives that. */
static Claim by_outputs(Prover *p, const Meaning *left, PhraseKind operation, const Meaning *right,
                        const Tape *tape, const Meaning *result) {
    const Meaning *word = left->kind == MEANS_WORD ? left : right;
    const Meaning *other = word == left ? right : left;
    const Meaning defined = other->kind == MEANS_SUM ? as_variable(p, other) : *other;
    const Meaning variable = {.kind = MEANS_VARIABLE, .depth = defined.depth};
    Claim claim = claim_constant(true);
    for (uint32_t i = 0; i < word->outcome_count; i++) {
        const Meaning output = output_at(p, word, i);
        const Meaning *a = word == left ? &output : &variable;
        const Meaning *b = word == left ? &variable : &output;
        const Meaning value = result && ok(p->s->ctx) ? calculate(p, a, operation, b, tape) : *a;
        if (!ok(p->s->ctx))
            return (Claim){0};
        const Claim then = result ? compare_terms(p, &value, IS_EQUAL, result, tape)
                                  : compare_terms(p, a, operation - PHRASE_EQUAL, b, tape);
        claim = claim_and(p, claim,
                          claim_join(p, claim_at(word, i), (Connective)CONNECTIVE_IMPLIES, then));
    }
    claim = bind_term(p, claim, word);
    return defined.first < defined.end ? bind_term(p, claim, &defined) : claim;
}

static bool has_variable(const Meaning *left, const Meaning *right) {
    const Meaning *other = left->kind == MEANS_WORD ? right : left;
    return other->kind != MEANS_WORD && !is_constant(other);
}

/* ---- Arithmetic on outputs ---- */

/* Walnut minimises the result, which gives 0 to the indices that had no output. */
static void settle_outcomes(Prover *p, Outcomes *list) {
    const Claim scope = list->at[0].claim;
    Automaton word = word_open(p->s, scope.words, list->count);
    for (size_t i = 0; i < list->count; i++)
        word_add(p->s, &word, list->at[i].output, claim_language(p, list->at[i].claim));
    word = word_settled(p->s, &word);
    list->count = 0;
    for (uint32_t i = 0; i < word.level_count; i++)
        add_outcome(p, list, word.levels[i].output,
                    claim_of(p, word.levels[i].inputs, scope.depths, false));
}

static int32_t calculate_output(Prover *p, Meaning left, PhraseKind operation, Meaning right) {
    const Term *term = ok(p->s->ctx) ? calculate(p, &left, operation, &right, NULL).term : NULL;
    if (term && mpz_cmpabs_ui(&term->constant, INT32_MAX) > 0)
        fail(p->s->ctx, UPC_ERROR_INPUT, "this gives a word an output that is too large");
    return term && ok(p->s->ctx) ? (int32_t)mpz_get_si(&term->constant) : 0;
}

/* A pair of outputs that never occurs together divides nothing by zero. */
static bool is_impossible(Prover *p, Claim pair, PhraseKind operation, const Meaning *right,
                          uint32_t place) {
    return operation == PHRASE_OVER && right->kind == MEANS_WORD &&
           right->outcomes[place].output == 0 && language_empty(claim_language(p, pair));
}

static Meaning combine_outputs(Prover *p, const Meaning *left, PhraseKind operation,
                               const Meaning *right) {
    Context *ctx = p->s->ctx;
    Outcomes list = {0};
    bool total = is_total(left) && is_total(right);
    for (uint32_t i = 0; i < outcome_count(left); i++) {
        for (uint32_t j = 0; j < outcome_count(right) && ok(ctx); j++) {
            const Claim pair = claim_and(p, claim_at(left, i), claim_at(right, j));
            total &= !pair.words.dfa;
            if (!is_impossible(p, pair, operation, right, j))
                add_outcome(
                    p, &list,
                    calculate_output(p, output_at(p, left, i), operation, output_at(p, right, j)),
                    pair);
        }
    }
    if (!total && list.count > 0 && ok(ctx))
        settle_outcomes(p, &list);
    const Meaning word = {.kind = MEANS_WORD,
                          .claim = claim_and(p, left->claim, right->claim),
                          .first = left->kind == MEANS_WORD ? left->first : right->first,
                          .end = right->kind == MEANS_WORD ? right->end : left->end,
                          .outcomes =
                              arena_copy(&p->s->scratch, list.at, list.count, sizeof *list.at),
                          .outcome_count = (uint32_t)list.count,
                          .total = total};
    VEC_FREE(ctx, list);
    return word;
}

Meaning calculate_with_word(Prover *p, const Meaning *left, PhraseKind operation,
                            const Meaning *right, const Tape *tape) {
    if (!has_variable(left, right))
        return combine_outputs(p, left, operation, right);
    const Variable depth = next_depth(p);
    Meaning result = {.kind = MEANS_VARIABLE, .depth = depth};
    result.claim = by_outputs(p, left, operation, right, tape, &result);
    result.first = depth;
    result.end = scope_after(depth);
    return result;
}

/* ---- Comparisons of outputs ---- */

static Claim claim_never(Prover *p, Claim like) {
    if (!like.words.dfa)
        return with_formula(like, REF_FALSE);
    return claim_of(p, language_constant(p->s, like.words, false), like.depths, false);
}

/* Where a word's output compares with a constant, which is on the left. */
static Claim outputs_where(Prover *p, Meaning constant, Comparison comparison,
                           const Meaning *word) {
    Claim claim = claim_never(p, claim_at(word, 0));
    for (uint32_t i = 0; i < outcome_count(word); i++) {
        const Meaning output = output_at(p, word, i);
        if (ok(p->s->ctx) &&
            compare_terms(p, &constant, comparison, &output, NULL).formula == REF_TRUE)
            claim = claim_union(p, claim, claim_at(word, i));
    }
    return claim;
}

static Claim compare_outcomes(Prover *p, const Meaning *left, Comparison comparison,
                              const Meaning *right) {
    Claim claim = {0};
    for (uint32_t i = 0; i < outcome_count(left); i++) {
        const Claim pairs = claim_and(p, claim_at(left, i),
                                      outputs_where(p, output_at(p, left, i), comparison, right));
        claim = i > 0 ? claim_union(p, claim, pairs) : pairs;
    }
    return claim;
}

/* A total word, with each outcome a node in the user's variables. So T[i+k] is one small automaton
 * in i and k, and the indices of two words are never tracks of one. `defined` is where they are
 * numbers; the last outcome is the rest of that. */
static Meaning without_indices(Prover *p, const Meaning *word, Claim *defined) {
    if (word->kind != MEANS_WORD)
        return *word;
    const Claim where = bind_term(p, with_formula(claim_at(word, 0), REF_TRUE), word);
    Outcome *outcomes = NEW(&p->s->scratch, Outcome, word->outcome_count);
    Claim rest = where;
    for (uint32_t i = 0; outcomes && i < word->outcome_count; i++) {
        const bool last = i + 1 == word->outcome_count;
        outcomes[i] = (Outcome){word->outcomes[i].output,
                                last ? rest : bind_term(p, claim_at(word, i), word)};
        rest =
            with_formula(rest, both(&p->formulas, rest.formula, negate(outcomes[i].claim.formula)));
    }
    *defined = claim_and(p, *defined, where);
    return (Meaning){
        .kind = MEANS_WORD, .outcomes = outcomes, .outcome_count = word->outcome_count};
}

/* An index that is a constant has no variable to keep the outcomes' tapes. */
static bool is_plain(const Meaning *word) {
    if (word->kind != MEANS_WORD)
        return true;
    const Claim indices = claim_at(word, 0);
    const Claim definitions = word->claim;
    return word->total && claims_agree(indices, definitions) &&
           (indices.depths[0] < word->first ||
            (definitions.words.count > 0 && definitions.depths[0] < word->first));
}

static bool same_outputs(const Meaning *left, const Meaning *right) {
    bool same = left->outcomes && right->outcomes && left->outcome_count == right->outcome_count;
    for (uint32_t i = 0; i < left->outcome_count && same; i++)
        same = left->outcomes[i].output == right->outcomes[i].output;
    return same;
}

/* Equal outputs are told by all of them but one. */
static Claim compare_plainly(Prover *p, const Meaning *left, Comparison comparison,
                             const Meaning *right, Claim defined) {
    if (comparison > IS_UNEQUAL || !same_outputs(left, right))
        return compare_outcomes(p, left, comparison, right);
    Formulas *f = &p->formulas;
    Refs differences = {0};
    for (uint32_t i = 0; i + 1 < left->outcome_count; i++)
        refs_add(f, &differences, differ(f, claim_at(left, i).formula, claim_at(right, i).formula));
    const Ref unequal = disjoin(f, &differences);
    return with_formula(defined, both(f, defined.formula, unequal ^ (comparison == IS_EQUAL)));
}

static bool can_compare_plainly(const Meaning *left, const Meaning *right) {
    return is_plain(left) && is_plain(right) && claims_agree(left->claim, right->claim) &&
           claims_agree(claim_at(left, 0), claim_at(right, 0)) &&
           claims_agree(claim_at(left, 0), right->claim) &&
           claims_agree(left->claim, claim_at(right, 0));
}

Claim compare_with_word(Prover *p, const Meaning *left, Comparison comparison, const Meaning *right,
                        const Tape *tape) {
    static const Comparison swapped[] = {IS_EQUAL, IS_UNEQUAL,  IS_GREATER,
                                         IS_LESS,  IS_AT_LEAST, IS_AT_MOST};
    if (has_variable(left, right))
        return by_outputs(p, left, (PhraseKind)(PHRASE_EQUAL + comparison), right, tape, NULL);
    if (right->kind != MEANS_WORD)
        return compare_with_word(p, right, swapped[comparison], left, tape);
    if (can_compare_plainly(left, right)) {
        Claim defined = claim_constant(true);
        const Meaning a = without_indices(p, left, &defined);
        const Meaning b = without_indices(p, right, &defined);
        return ok(p->s->ctx) ? compare_plainly(p, &a, comparison, &b, defined) : (Claim){0};
    }
    Claim claim = compare_outcomes(p, left, comparison, right);
    claim = claim_and(p, claim_and(p, claim, left->claim), right->claim);
    if (left->kind == MEANS_WORD && !claim.words.dfa)
        return claim_exists(p, claim, left->first, right->end);
    if (left->kind == MEANS_WORD)
        claim = claim_exists(p, claim, left->first, left->end);
    return claim_exists(p, claim, right->first, right->end);
}
