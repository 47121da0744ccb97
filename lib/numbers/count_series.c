/* The count of the words below a bound is one coefficient of a rational series.
 *
 * A lesser word has the bound's first t digits, then a lesser digit, then k free digits. Let M
 * count the moves between states. The free digits give the vector M^k u. In msd they are read
 * last, and u marks the final states; in lsd they are read first, u marks the initial state, and M
 * is transposed. The other digits give a vector of small weights w(t). So for a bound of L digits
 * the count is the sum of w(t) M^k u over t + k = L - 1, which is the coefficient of x^(L-1) in
 *
 *     (w(0) + w(1) x + ...) (u + M u x + ...) = W(x) P(x) / Q(x).
 *
 * Here Q = det(1 - M x), and by Cayley and Hamilton P has fewer terms than there are states. */
#include <string.h>

#include "numbers/counting.h"
#include "numbers/flow.h"
#include "support/series.h"

typedef struct Weight {
    uint32_t state, times;
} Weight;

typedef struct Series {
    Arena arena;
    const Dfa *dfa;
    size_t states;
    bool lsd;
    Big *vectors; /* P: a row for each power, and in it a number for each state */
    size_t degree;
    /* The entries of w(t) that are not zero are in row t % (degree + 1), up to a zero. */
    Weight *weights;
    uint32_t tight;          /* msd: where the bound's first t digits lead */
    bool *accepts, *earlier; /* lsd: whether they lead from a state to a final one */
    mpz_t sum;
} Series;

/* Adds to traces[k] the circuits of length k through a state, for k up to the number of states. */
static void add_circuits(Series *s, uint32_t start, uint64_t *traces, size_t width) {
    Flow flow;
    flow_open(s->arena.ctx, s->states, &flow);
    flow_add_one(&flow, start);
    for (size_t k = 0; k <= s->states && flow_advance(&flow); k++)
        for (size_t entry = 0; entry < flow.now.keys.count; entry++) {
            const uint32_t state = (uint32_t)flow.now.keys.at[entry];
            const Big words = flow_count(&flow, entry);
            if (state == start)
                (void)mpn_add(traces + k * width, traces + k * width, (mp_size_t)width,
                              mpz_limbs_read(&words), (mp_size_t)mpz_size(&words));
            for (uint32_t a = 0; a < s->dfa->letters; a++)
                flow_add_entry(&flow, entry, dfa_row(s->dfa, state)[a]);
        }
    flow_close(&flow);
}

/* Q, from the traces of the powers of M by Newton's identities. */
static Polynomial denominator(Series *s) {
    Context *ctx = s->arena.ctx;
    const size_t width = s->states * digit_bits(s->dfa) / GMP_NUMB_BITS + 2;
    uint64_t *traces = NEW_ZEROED(&s->arena, uint64_t, (s->states + 1) * width);
    for (uint32_t state = 0; state < s->states && ok(ctx); state++)
        add_circuits(s, state, traces, width);
    Polynomial q = polynomial_open(ctx, s->states + 1);
    mpz_set_ui(s->sum, 1);
    polynomial_set(&q, 0, s->sum);
    for (size_t k = 1; k <= s->states && charge(ctx, k * width); k++) {
        mpz_set_ui(s->sum, 0);
        for (size_t j = 0; j < q.count; j++) {
            const Big trace = big_view(traces + (k - j) * width, width);
            mpz_submul(s->sum, &trace, &q.at[j]);
        }
        mpz_divexact_ui(s->sum, s->sum, k);
        polynomial_set(&q, k, s->sum);
    }
    return q;
}

static uint16_t *move_counts(Series *s) {
    uint16_t *moves = NEW_ZEROED(&s->arena, uint16_t, s->states * s->states);
    for (uint32_t from = 0; from < s->states && moves; from++)
        for (uint32_t a = 0; a < s->dfa->letters; a++) {
            const uint32_t to = dfa_row(s->dfa, from)[a];
            moves[s->lsd ? to * s->states + from : from * s->states + to]++;
        }
    return moves;
}

/* Row j of P is Q(j) u, plus M times the row before. */
static void find_vectors(Series *s, const Polynomial *q) {
    const size_t n = s->states;
    const uint16_t *moves = move_counts(s);
    s->vectors = NEW(&s->arena, Big, n * n);
    for (size_t cell = 0; cell < n * n && charge(s->arena.ctx, n); cell++) {
        const size_t j = cell / n;
        const uint32_t state = (uint32_t)(cell % n);
        mpz_set_ui(s->sum, 0);
        if (j < q->count && (s->lsd ? state == 0 : dfa_final(s->dfa, state)))
            mpz_set(s->sum, &q->at[j]);
        for (size_t other = 0; other < n && j > 0; other++)
            if (moves[state * n + other])
                mpz_addmul_ui(s->sum, &s->vectors[(j - 1) * n + other], moves[state * n + other]);
        s->vectors[cell] = big_copy(&s->arena, s->sum);
        if (mpz_sgn(s->sum) != 0)
            s->degree = j;
    }
}

/* Each lesser digit weighs on the state that it leads to. */
static void weigh_msd(Series *s, uint32_t digit, Weight *weights) {
    const uint32_t *row = dfa_row(s->dfa, s->tight);
    size_t count = 0;
    for (uint32_t a = 0; a < digit; a++) {
        size_t i = 0;
        while (i < count && weights[i].state != row[a])
            i++;
        if (i == count)
            weights[count++] = (Weight){row[a], 0};
        weights[i].times++;
    }
    weights[count].times = 0;
    s->tight = row[digit];
}

/* A state weighs as many lesser digits as are accepted from it, with the bound's after them. */
static void weigh_lsd(Series *s, uint32_t digit, Weight *weights) {
    for (uint32_t state = 0; state < s->states; state++) {
        const uint32_t *row = dfa_row(s->dfa, state);
        *weights = (Weight){state, 0};
        for (uint32_t a = 0; a < digit; a++)
            weights->times += s->accepts[row[a]];
        weights += weights->times > 0;
        s->earlier[state] = s->accepts[row[digit]];
    }
    weights->times = 0;
    memcpy(s->accepts, s->earlier, s->states * sizeof *s->accepts);
}

static Weight *weights_at(const Series *s, size_t t) {
    return s->weights + t % (s->degree + 1) * (s->states + 1);
}

/* W P, as far as x^(L-1). */
static Polynomial numerator(Series *s, const Digits *bound) {
    Context *ctx = s->arena.ctx;
    s->weights = NEW(&s->arena, Weight, (s->degree + 1) * (s->states + 1));
    s->accepts = NEW(&s->arena, bool, s->states);
    s->earlier = NEW(&s->arena, bool, s->states);
    for (uint32_t state = 0; state < s->states && ok(ctx); state++)
        s->accepts[state] = dfa_final(s->dfa, state);
    Polynomial top = polynomial_open(ctx, bound->count);
    for (size_t t = 0; t < bound->count && charge(ctx, (s->degree + 1) * s->states); t++) {
        (s->lsd ? weigh_lsd : weigh_msd)(s, bound->at[bound->count - 1 - t], weights_at(s, t));
        mpz_set_ui(s->sum, 0);
        for (size_t j = 0; j <= t && j <= s->degree; j++)
            for (const Weight *w = weights_at(s, t - j); w->times > 0; w++)
                mpz_addmul_ui(s->sum, &s->vectors[j * s->states + w->state], w->times);
        polynomial_set(&top, t, s->sum);
    }
    return top;
}

bool count_by_series(Context *ctx, const Counting *counting, mpz_ptr count) {
    Series s = {.arena = arena_open(ctx),
                .dfa = counting->dfa,
                .states = counting->dfa->states,
                .lsd = counting->order == UPC_ORDER_LSD};
    mpz_init(s.sum);
    Polynomial bottom = denominator(&s);
    find_vectors(&s, &bottom);
    Polynomial top = numerator(&s, &counting->bound);
    mpz_clear(s.sum);
    arena_close(&s.arena);
    return series_coefficient(&top, &bottom, MAX(counting->bound.count, 1) - 1, count);
}

/* The numbers in Q are taken to have half a digit for each state, which is seldom reached. */
double series_cost(const Counting *counting) {
    const Digits *bound = &counting->bound;
    const double n = counting->dfa->states;
    const double limbs = n * (double)digit_bits(counting->dfa) / GMP_NUMB_BITS / 2;
    double weights = 0;
    for (size_t i = 0; i < bound->count; i++)
        weights += counting->order == UPC_ORDER_LSD && bound->at[i] ? n : MIN(n, bound->at[i]);
    const double calls = n * n * (double)dfa_cells(counting->dfa) + n * weights;
    return calls * (CALL_COST + limbs) +
           (double)bound->count * n * (2 * CALL_COST + limbs * PRODUCT_COST);
}
