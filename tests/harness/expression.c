#include "harness/expression.h"

#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum { MOST_VARIABLES = 12, PATTERN_SIZE = 400, MOST_ZEROS = 24 };

typedef enum Kind {
    /* terms */
    NUMBER,
    VARIABLE,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    MODULO,
    INDEXED,
    /* formulas */
    EQUAL,
    UNEQUAL,
    LESS,
    AT_LEAST,
    CONGRUENT,
    MEMBER,
    NOT,
    AND,
    OR,
    XOR,
    IMPLIES,
    IFF,
    CALL,
    EXISTS,
    FORALL,
    /* sets */
    LISTED,
    PATTERN,
    UNION,
    DIFFERENCE,
    COMPLEMENT,
    BUILT,
    SHIFTED,
    SCALED,
    SUMSET,
    AROUND
} Kind;

/* In a form, A and B are the operands, # is the number and @ the variable. */
static const char *const FORMS[] = {"#",
                                    "@",
                                    "(A + B)",
                                    "(A - B)",
                                    "(# * A)",
                                    "(A / #)",
                                    "(A % #)",
                                    "T[A]",
                                    "A == B",
                                    "A != B",
                                    "A < B",
                                    "A >= B",
                                    "A == B (mod #)",
                                    "A in B",
                                    "not (A)",
                                    "(A and B)",
                                    "(A or B)",
                                    "(A xor B)",
                                    "(A -> B)",
                                    "(A <-> B)",
                                    "p(A, B)",
                                    "(exists @: @ <= # and A)",
                                    "(forall @ in {0..#}: A)",
                                    "{1, #..2*#, 50..}",
                                    "",
                                    "(A | B)",
                                    "(A \\ B)",
                                    "~A",
                                    "{ @ : A }",
                                    "(A + #)",
                                    "(# * A)",
                                    "(A + B)",
                                    "{A, B..B + #}"};

struct Expression {
    Kind kind;
    uint32_t base;
    int64_t number;
    unsigned variable;
    Expression *left, *right;
    bool lsd, padded;
    char pattern[PATTERN_SIZE];
    regex_t regex;
};

typedef struct Setting {
    uint32_t base;
    unsigned variables, depth;
    bool logic;
} Setting;

static Expression *make(Setting s, Kind first, Kind last, int64_t least, uint32_t choices) {
    Expression *e = calloc(1, sizeof *e);
    if (!e)
        abort();
    e->kind = (Kind)(first + random_below(last - first + 1));
    e->base = s.base;
    e->number = least + random_below(choices);
    return e;
}

static Setting deeper(Setting s) {
    s.depth -= s.depth > 0;
    return s;
}

static Expression *random_term(Setting s) {
    if (s.depth == 0 || random_below(4) == 0) {
        Expression *leaf =
            make(s, random_below(3) ? VARIABLE : NUMBER, VARIABLE, -3, random_below(8) ? 12 : 300);
        leaf->variable = random_below(s.variables);
        return leaf;
    }
    Expression *e = make(s, PLUS, s.logic ? INDEXED : MODULO, 1, 9);
    if (e->kind == TIMES)
        e->number -= 4;
    else if (random_below(4) == 0)
        e->number =
            random_below(2) ? s.base : (int64_t)s.base * s.base + random_below(2) * (int64_t)13;
    e->left = random_term(deeper(s));
    e->right = e->kind <= MINUS ? random_term(deeper(s)) : NULL;
    return e;
}

static void add_text(char *pattern, const char *text) {
    (void)snprintf(pattern + strlen(pattern), PATTERN_SIZE - strlen(pattern), "%s", text);
}

static void add_pattern(char *pattern, uint32_t base, unsigned depth) {
    static const char *const repeats[] = {"", "", "", "*", "*", "+", "?", "{2}", "{0,2}", "{2,}"};
    for (uint32_t pieces = 1 + random_below(3); pieces > 0; pieces--) {
        const uint32_t kind = random_below(depth > 0 ? 6 : 4);
        char atom[16];
        (void)snprintf(atom, sizeof atom,
                       kind == 0   ? "%x"
                       : kind == 1 ? "[0%x]"
                                   : "[^%x]",
                       random_below(base));
        add_text(pattern, kind < 3 ? atom : kind == 3 ? "." : "(");
        for (uint32_t branch = 4; branch <= kind; branch++) {
            add_pattern(pattern, base, depth - 1);
            add_text(pattern, branch < kind ? "|" : ")");
        }
        add_text(pattern, repeats[random_below(COUNT_OF(repeats))]);
    }
}

static Expression *formula_in(Setting s);

static Expression *random_set_expression(Setting s) {
    Expression *e = make(s, LISTED, s.depth == 0 ? PATTERN : s.logic ? AROUND : BUILT, 0, 7);
    if (e->kind == PATTERN) {
        char anchored[PATTERN_SIZE + 8];
        add_pattern(e->pattern, s.base, 1);
        (void)snprintf(anchored, sizeof anchored, "^(%s)$", e->pattern);
        CU_ASSERT_EQUAL(regcomp(&e->regex, anchored, REG_EXTENDED | REG_NOSUB), 0);
        e->lsd = random_below(3) == 0;
        e->padded = random_below(4) == 0;
    } else if (e->kind == BUILT) {
        e->variable = s.variables++;
        e->left = formula_in(deeper(s));
    } else if (e->kind == AROUND) {
        e->left = random_term(deeper(s));
        e->right = random_term((Setting){s.base, s.variables, 0, false});
    } else if (e->kind != LISTED) {
        e->number -= e->kind == SHIFTED ? 3 : 0;
        e->number += e->kind == SCALED;
        e->left = random_set_expression(deeper(s));
        e->right = e->kind <= DIFFERENCE || e->kind == SUMSET
                       ? random_set_expression(deeper(deeper(s)))
                       : NULL;
    }
    return e;
}

static Expression *formula_in(Setting s) {
    const Setting in_terms = {s.base, s.variables, 2 + (s.variables == 1), s.logic};
    Expression *e = make(s, random_below(4) || s.depth == 0 ? EQUAL : MEMBER,
                         s.depth == 0 ? MEMBER
                         : s.logic    ? FORALL
                                      : IFF,
                         1, 7);
    if (s.logic && s.depth > 0 && random_below(4) == 0)
        e->kind = random_below(2) ? EXISTS : FORALL;
    if (e->kind <= MEMBER || e->kind == CALL) {
        e->left = random_term(in_terms);
        e->right = e->kind == MEMBER ? random_set_expression(s) : random_term(deeper(in_terms));
        return e;
    }
    if (e->kind >= EXISTS)
        e->variable = s.variables++;
    e->left = formula_in(deeper(s));
    e->right = e->kind > NOT && e->kind <= IFF ? formula_in(deeper(s)) : NULL;
    return e;
}

Expression *random_formula(uint32_t base, unsigned depth, bool logic) {
    return formula_in((Setting){base, 1, depth, logic});
}

void expression_free(Expression *expression) {
    if (!expression)
        return;
    if (expression->kind == PATTERN)
        regfree(&expression->regex);
    expression_free(expression->left);
    expression_free(expression->right);
    free(expression);
}

void print_expression(FILE *out, const Expression *expression) {
    const Expression *e = expression;
    if (e->kind == PATTERN)
        (void)fprintf(out, "%s%s/%s/", e->padded ? "padded " : "", e->lsd ? "lsd " : "",
                      e->pattern);
    for (const char *form = FORMS[e->kind]; *form; form++) {
        if (*form == 'A' || *form == 'B')
            print_expression(out, *form == 'A' ? e->left : e->right);
        else if (*form == '#')
            (void)fprintf(out, "%ld", e->number);
        else
            (void)fputc(*form == '@' ? "nabcdefghijk"[e->variable] : *form, out);
    }
}

void print_preamble(FILE *out, uint32_t base, const char *path) {
    FILE *file = fopen(path, "w");
    (void)fprintf(file, "%s_%u\n", random_below(2) ? "msd" : "lsd", base);
    for (uint32_t sum = 0; sum < 3; sum++) {
        (void)fprintf(file, "%u %d\n", sum, (int)sum - 1);
        for (uint32_t digit = 0; digit < base; digit++)
            (void)fprintf(file, "%u -> %u\n", digit, (sum + digit) % 3);
    }
    CU_ASSERT_EQUAL(fclose(file), 0);
    (void)fprintf(out, "seq T = load \"%s\"; def p(x, y) = x < 2 * y or x %% 3 == 1;\n", path);
}

/* ---- Evaluation ---- */

typedef struct Values {
    int64_t of[MOST_VARIABLES];
} Values;

static int64_t floor_mod(int64_t a, int64_t m) {
    return (a % m + m) % m;
}

/* Clears `defined` if an index is negative. */
static int64_t value_of(const Expression *e, Values values, bool *defined) {
    int64_t a = e->left ? value_of(e->left, values, defined) : 0;
    int64_t b = e->right ? value_of(e->right, values, defined) : 0;
    switch (e->kind) {
    case NUMBER:
        return e->number;
    case VARIABLE:
        return values.of[e->variable];
    case PLUS:
        return a + b;
    case MINUS:
        return a - b;
    case TIMES:
        return e->number * a;
    case OVER:
        return (a - floor_mod(a, e->number)) / e->number;
    case MODULO:
        return floor_mod(a, e->number);
    default:
        *defined = *defined && a >= 0;
        for (; a > 0; a /= e->base)
            b += a % e->base;
        return b % 3 - 1;
    }
}

static bool matches(const Expression *e, int64_t n) {
    char digits[128];
    size_t length = 0;
    for (int64_t rest = n; rest > 0; rest /= e->base)
        digits[length++] = "0123456789abcdef"[rest % e->base];
    const size_t shortest = n == 0 && !e->padded ? 1 : length;
    for (size_t size = shortest; size <= (e->padded ? length + MOST_ZEROS : shortest); size++) {
        char word[128] = "";
        for (size_t i = 0; i < size; i++)
            word[e->lsd ? i : size - 1 - i] = (char)(i < length ? digits[i] : '0');
        if (regexec(&e->regex, word, 0, NULL, 0) == 0)
            return true;
    }
    return false;
}

static bool holds(const Expression *e, Values values);

static bool contains(const Expression *e, Values values, int64_t n) {
    bool defined = true;
    if (n < 0)
        return false;
    switch (e->kind) {
    case LISTED:
        return n == 1 || (e->number <= n && n <= 2 * e->number) || n >= 50;
    case PATTERN:
        return matches(e, n);
    case UNION:
        return contains(e->left, values, n) || contains(e->right, values, n);
    case DIFFERENCE:
        return contains(e->left, values, n) && !contains(e->right, values, n);
    case COMPLEMENT:
        return !contains(e->left, values, n);
    case BUILT:
        values.of[e->variable] = n;
        return holds(e->left, values);
    case SHIFTED:
        return contains(e->left, values, n - e->number);
    case SCALED:
        return n % e->number == 0 && contains(e->left, values, n / e->number);
    case SUMSET:
        for (int64_t part = 0; part <= n; part++)
            if (contains(e->right, values, part) && contains(e->left, values, n - part))
                return true;
        return false;
    default: {
        const int64_t low = value_of(e->right, values, &defined);
        return (low <= n && n <= low + e->number) ||
               (value_of(e->left, values, &defined) == n && defined);
    }
    }
}

static bool atom_holds(const Expression *e, Values values) {
    bool defined = true;
    const int64_t a = value_of(e->left, values, &defined);
    const int64_t b = e->kind == MEMBER ? 0 : value_of(e->right, values, &defined);
    switch (defined ? e->kind : NOT) {
    case EQUAL:
        return a == b;
    case UNEQUAL:
        return a != b;
    case LESS:
        return a < b;
    case AT_LEAST:
        return a >= b;
    case CONGRUENT:
        return floor_mod(a - b, e->number) == 0;
    case MEMBER:
        return contains(e->right, values, a);
    case CALL:
        return a >= 0 && b >= 0 && (a < 2 * b || a % 3 == 1);
    default:
        return false;
    }
}

static bool holds(const Expression *e, Values values) {
    switch (e->kind) {
    case NOT:
        return !holds(e->left, values);
    case AND:
        return holds(e->left, values) && holds(e->right, values);
    case OR:
        return holds(e->left, values) || holds(e->right, values);
    case XOR:
        return holds(e->left, values) != holds(e->right, values);
    case IMPLIES:
        return !holds(e->left, values) || holds(e->right, values);
    case IFF:
        return holds(e->left, values) == holds(e->right, values);
    case EXISTS:
    case FORALL:
        for (values.of[e->variable] = 0; values.of[e->variable] <= e->number;
             values.of[e->variable]++)
            if (holds(e->left, values) == (e->kind == EXISTS))
                return e->kind == EXISTS;
        return e->kind == FORALL;
    default:
        return atom_holds(e, values);
    }
}

bool formula_holds(const Expression *formula, int64_t n) {
    return holds(formula, (Values){{n}});
}
