/* The paper's B^R_p: a tree of depth j whose leaves are Pascal automata, with equal subtrees
 * shared.
 *
 * A state at some level accepts the y with offset + unit * y in a "shape", a set modulo the level's
 * modulus; the unit is coprime with the modulus. Reading a digit fixes that sum modulo
 * g = gcd(modulus, base), and the rest is the same kind of condition modulo modulus / g. Shapes
 * are rotated to begin at 0, so that states which differ by a translation share one, and at the
 * last level, where the modulus is coprime with the base, share one Pascal quotient. */
#include "automaton/minimize.h"
#include "numeration/congruence.h"
#include "numeration/pascal.h"
#include "support/interner.h"

enum { WORK_PER_MOVE = 48 };

typedef struct Level {
    Arena arena;
    Big modulus, unit;
    size_t limbs; /* of the modulus */
    VEC(Ranges) shapes;
    Interner shape_keys;
    Interner states; /* a shape's number, then the offset */
    Words key;
} Level;

/* What is left of a shape once the sum is known modulo g. */
typedef struct Branch {
    uint32_t shape;
    Big rotation;
} Branch;

static Level level_open(Context *ctx, mpz_srcptr modulus, mpz_srcptr unit) {
    Level level = {.arena = arena_open(ctx),
                   .limbs = mpz_size(modulus),
                   .shape_keys = interner_open(ctx, 0),
                   .states = interner_open(ctx, 1 + mpz_size(modulus))};
    level.modulus = big_copy(&level.arena, modulus);
    level.unit = big_copy(&level.arena, unit);
    return level;
}

static void level_close(Context *ctx, Level *level) {
    arena_close(&level->arena);
    VEC_FREE(ctx, level->shapes);
    VEC_FREE(ctx, level->key);
    interner_close(&level->shape_keys);
    interner_close(&level->states);
}

static uint32_t add_shape(Context *ctx, Level *level, Ranges shape) {
    const size_t length = 1 + shape.count * level->limbs;
    if (!ok(ctx) || !VEC_RESERVE(ctx, level->key, length))
        return NONE;
    level->key.at[0] = shape.below;
    for (size_t i = 0; i < shape.count; i++)
        big_export(&shape.cuts[i], level->key.at + 1 + i * level->limbs, level->limbs);
    const uint32_t id = intern(&level->shape_keys, level->key.at, length);
    return id != level->shapes.count || VEC_PUSH(ctx, level->shapes, shape) ? id : NONE;
}

static uint32_t add_state(Context *ctx, Level *level, uint32_t shape, mpz_srcptr offset) {
    if (!ok(ctx) || !VEC_RESERVE(ctx, level->key, 1 + level->limbs))
        return NONE;
    const Big zero = big_view(NULL, 0);
    level->key.at[0] = shape;
    big_export(level->shapes.at[shape].count ? offset : &zero, level->key.at + 1, level->limbs);
    return intern(&level->states, level->key.at, 1 + level->limbs);
}

static uint32_t read_state(const Level *level, uint32_t state, Big *offset) {
    size_t length = 0;
    const uint64_t *key = interner_key(&level->states, state, &length);
    *offset = big_view(key + 1, level->limbs);
    return (uint32_t)key[0];
}

static Branch *branch_shapes(Context *ctx, Level *level, Level *next, uint64_t g) {
    Branch *branches = NEW(&level->arena, Branch, level->shapes.count * g);
    const uint64_t unity = 1;
    const Big one = big_view(&unity, 1);
    const Big stride = big_view(&g, 1);
    for (size_t i = 0; i < level->shapes.count * g && ok(ctx); i++) {
        const uint64_t low = i % g;
        const Big offset = big_view(&low, 1);
        const Ranges rest =
            ranges_of_stride(&level->arena, &level->shapes.at[i / g], &stride, &offset);
        const Big rotation = rest.count ? rest.cuts[rest.below] : big_view(NULL, 0);
        branches[i] = (Branch){
            add_shape(ctx, next, ranges_of_stride(&next->arena, &rest, &one, &rotation)), rotation};
    }
    return ok(ctx) ? branches : NULL;
}

/* Writes the level's states from `first` on. Their targets are numbered as if the next level
 * followed. */
static void write_level(Context *ctx, Dfa *dfa, uint32_t first, Level *level, Level *next,
                        uint64_t g) {
    const Branch *branches = branch_shapes(ctx, level, next, g);
    const uint32_t count = level->states.count;
    if (!branches || !dfa_resize(ctx, dfa, (uint64_t)first + count))
        return;
    mpz_t sum;
    mpz_t rest;
    mpz_inits(sum, rest, NULL);
    for (uint32_t q = 0; q < count && charge(ctx, (WORK_PER_MOVE + level->limbs) * dfa->letters);
         q++) {
        Big offset;
        const uint32_t shape = read_state(level, q, &offset);
        dfa->label[first + q] = ranges_contain(&level->shapes.at[shape], &offset);
        mpz_set(sum, &offset);
        for (uint32_t a = 0; a < dfa->letters; a++, mpz_add(sum, sum, &level->unit)) {
            const Branch *branch = &branches[shape * g + mpz_fdiv_q_ui(rest, sum, g)];
            mpz_sub(rest, rest, &branch->rotation);
            mpz_mod(rest, rest, &next->modulus);
            dfa_row(dfa, first + q)[a] = first + count + add_state(ctx, next, branch->shape, rest);
        }
    }
    mpz_clears(sum, rest, NULL);
}

static void descend(Context *ctx, Dfa *dfa, uint32_t first, Level *level) {
    const uint64_t g = mpz_gcd_ui(NULL, &level->modulus, dfa->letters);
    mpz_t modulus;
    mpz_t unit;
    mpz_inits(modulus, unit, NULL);
    mpz_divexact_ui(modulus, &level->modulus, g);
    mpz_mul_ui(unit, &level->unit, dfa->letters / g);
    mpz_mod(unit, unit, modulus);
    Level next = level_open(ctx, modulus, unit);
    mpz_clears(modulus, unit, NULL);
    write_level(ctx, dfa, first, level, &next, g);
    level_close(ctx, level);
    *level = next;
}

/* Appends a Pascal quotient for each shape of the last level, and points the tree into them. */
static void attach_leaves(Context *ctx, Dfa *dfa, uint32_t tree, Level *level) {
    uint32_t *first = NEW(&level->arena, uint32_t, level->shapes.count);
    uint32_t *period = NEW(&level->arena, uint32_t, level->shapes.count);
    for (size_t i = 0, end = tree; i < level->shapes.count && ok(ctx); i++) {
        const Ranges residues = ranges_reduce(&level->arena, level->shapes.at[i]);
        Pascal pascal;
        if (!pascal_parameters(ctx, dfa->letters, &residues, &pascal))
            return;
        const uint64_t size = (uint64_t)pascal.p * pascal.t;
        if (!charge(ctx, size * dfa->letters) || !dfa_resize(ctx, dfa, end + size))
            return;
        first[i] = (uint32_t)end;
        period[i] = pascal.p;
        pascal_fill(dfa, first[i], pascal, &residues,
                    (uint32_t)mpz_fdiv_ui(&level->unit, pascal.p));
        end += size;
    }
    for (size_t cell = 0; cell < (size_t)tree * dfa->letters && ok(ctx); cell++) {
        if (dfa->next[cell] < tree)
            continue;
        Big offset;
        const uint32_t shape = read_state(level, dfa->next[cell] - tree, &offset);
        dfa->next[cell] = first[shape] + (uint32_t)mpz_fdiv_ui(&offset, period[shape]);
    }
}

Dfa *congruence_lsd(Context *ctx, uint32_t base, const Ranges *residues, size_t depth) {
    const uint64_t unity = 1;
    const Big one = big_view(&unity, 1);
    const Big zero = big_view(NULL, 0);
    Dfa *dfa = dfa_new(ctx, 1, base);
    Level level = level_open(ctx, &residues->modulus, &one);
    add_state(ctx, &level, add_shape(ctx, &level, *residues), &zero);
    uint32_t tree = 0;
    for (size_t i = 0; i < depth && ok(ctx); i++) {
        descend(ctx, dfa, tree, &level);
        tree = dfa->states;
    }
    if (ok(ctx))
        attach_leaves(ctx, dfa, tree, &level);
    level_close(ctx, &level);
    dfa = dfa_checked(ctx, dfa);
    return depth == 0 ? dfa : dfa_into_minimal(ctx, dfa);
}
