/* Random formulas in Walnut's language, against direct evaluation; and its commands on words,
 * against the sequences that they stand for. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "api/internal.h"
#include "harness/harness.h"
#include "numeration/numeration.h"
#include "support/output.h"

enum { VALUES = 12, BOUND = 4, FORMULAS = 40, TERMS = 40 };

typedef struct Answers {
    Output truths;
    size_t errors;
} Answers;

static void note(void *data, const upc_command *command) {
    Answers *answers = data;
    answers->errors += command->kind == UPC_COMMAND_ERROR;
    if (command->kind == UPC_COMMAND_TRUTH)
        put(&answers->truths, command->value ? "1" : "0");
}

/* Closes both texts. */
static void check_script(Output *script, Output *expected) {
    Context own;
    context_init(&own);
    Answers answers = {output_open(&own, NULL, NULL), 0};
    const upc_script_options hooks = {.report = note, .data = &answers};
    upc_set *set = NULL;
    upc_compile_text(ctx, SOURCE_DIR "/tests/walnut/script", script->pending.at,
                     script->pending.count, &(upc_options){.script = &hooks}, &set);
    CHECK(answers.errors == 0 && !set && answers.truths.pending.at &&
              strcmp(answers.truths.pending.at, expected->pending.at) == 0,
          "%.400s\n%s\ngave %s, not %s", script->pending.at, upc_context_error(ctx),
          answers.truths.pending.at, expected->pending.at);
    output_close(&answers.truths);
    output_close(script);
    output_close(expected);
    names_free(ctx, &ctx->inputs);
    numerations_free(ctx);
}

/* ---- Formulas ---- */

/* A value for each n below VALUES and each k below BOUND. Where a term has none it is -1. */
typedef struct Sampled {
    long at[VALUES * BOUND];
} Sampled;

typedef struct Maker {
    Output *out;
    long (*word)(long);
} Maker;

static long thue_morse(long n) {
    return __builtin_parityl((unsigned long)n);
}

static long fibonacci_word(long n) {
    while (n > 1) {
        long large = 2;
        for (long small = 1; small + large <= n; small = large - small)
            large += small;
        n -= large;
    }
    return n;
}

static long operate(char operation, long a, long b) {
    const long value = operation == '+' ? a + b : operation == '-' ? a - b : a * b;
    return a < 0 || b < 0 || value < 0 ? -1 : operation == '/' ? a / b : value;
}

/* Each term has a variable, since Walnut lets a constant be negative. */
static Sampled random_term(const Maker *m, unsigned depth, bool has_k) {
    Sampled values;
    if (depth == 0) {
        const bool is_k = has_k && random_below(2);
        put(m->out, is_k ? "k" : "n");
        for (long i = 0; i < (long)COUNT_OF(values.at); i++)
            values.at[i] = is_k ? i % BOUND : i / BOUND;
        return values;
    }
    const char operation = "+-*/"[random_below(4)];
    const long constant = 1 + random_below(3);
    const bool is_constant = operation == '*' || operation == '/' || random_below(2);
    put(m->out, "(");
    values = random_term(m, depth - 1, has_k);
    put_bytes(m->out, &operation, 1);
    if (is_constant)
        put_number(m->out, (uint64_t)constant);
    const Sampled right = is_constant ? values : random_term(m, random_below(depth), has_k);
    put(m->out, ")");
    for (size_t i = 0; i < COUNT_OF(values.at); i++)
        values.at[i] = operate(operation, values.at[i], is_constant ? constant : right.at[i]);
    return values;
}

static Sampled random_operand(const Maker *m, bool has_k) {
    const bool is_word = random_below(2);
    put(m->out, is_word ? "W[" : "");
    Sampled values = random_term(m, random_below(3), has_k);
    put(m->out, is_word ? "]" : "");
    for (size_t i = 0; is_word && i < COUNT_OF(values.at); i++)
        values.at[i] = values.at[i] < 0 ? -1 : m->word(values.at[i]);
    return values;
}

/* Each table has a bit for less, equal and greater, or for the four pairs of truth values. */
static Sampled random_formula(const Maker *m, unsigned depth, bool has_k) {
    static const struct {
        const char *sign;
        unsigned table;
    } comparisons[] = {{"<", 1}, {"=", 2}, {"<=", 3}, {">", 4}, {"!=", 5}, {">=", 6}},
      connectives[] = {{"&", 8}, {"|", 14}, {"^", 6}, {"=>", 11}, {"<=>", 9}, {"& ~", 4}};
    const uint32_t choice = random_below(6);
    put(m->out, "(");
    Sampled left = depth ? random_formula(m, depth - 1, has_k) : random_operand(m, has_k);
    put(m->out, depth ? connectives[choice].sign : comparisons[choice].sign);
    const Sampled right =
        depth ? random_formula(m, random_below(depth), has_k) : random_operand(m, has_k);
    put(m->out, ")");
    for (size_t i = 0; i < COUNT_OF(left.at); i++) {
        const long a = left.at[i];
        const long b = right.at[i];
        left.at[i] =
            depth ? connectives[choice].table >> (2 * a + b) & 1
                  : a >= 0 && b >= 0 && comparisons[choice].table >> ((a >= b) + (a > b)) & 1;
    }
    return left;
}

static void check_formulas(const char *mark, const char *setting, long (*word)(long)) {
    for (unsigned round = 0; round < FORMULAS; round++) {
        Output script = output_open(ctx, NULL, NULL);
        Output expected = output_open(ctx, NULL, NULL);
        const bool all = random_below(2);
        put_format(&script, "%s\ndef f \"?%s %ck (n>=0 & k<%d) %s ", setting, mark, all ? 'A' : 'E',
                   BOUND, all ? "=>" : "&");
        const Sampled values = random_formula(&(Maker){&script, word}, random_below(3), true);
        put(&script, "\";\n");
        for (int n = 0; n < VALUES; n++) {
            long count = 0;
            for (int k = 0; k < BOUND; k++)
                count += values.at[n * BOUND + k];
            put_format(&script, "eval \"?%s $f(%d)\";\n", mark, n);
            put(&expected, (all ? count == BOUND : count > 0) ? "1" : "0");
        }
        check_script(&script, &expected);
    }
}

static void formulas_mean_what_they_say(void) {
    check_formulas("msd_2", "minimize W T;", thue_morse);
    check_formulas("lsd_2", "reverse W T;", thue_morse);
    check_formulas("msd_fib", "minimize W F;", fibonacci_word);
}

/* These words are no functions on numbers as they stand, so they are worked on as languages. */
static void so_they_do_on_languages(void) {
    check_formulas("msd_2", "alphabet W {1,0} T;", thue_morse);
    check_formulas("msd_fib", "alphabet W {0,1} F;", fibonacci_word);
}

/* ---- Commands ---- */

static void check_word(const char *commands, const char *mark, long (*word)(long)) {
    Output script = output_open(ctx, NULL, NULL);
    Output expected = output_open(ctx, NULL, NULL);
    put(&script, commands);
    for (long n = 0; n < TERMS; n++) {
        put_format(&script, "\neval \"?%s W[%ld]=@%ld\";", mark, n, word(n));
        put(&expected, "1");
    }
    check_script(&script, &expected);
}

static long running_sum(long (*word)(long), long n) {
    long sum = 0;
    for (long i = 0; i <= n; i++)
        sum += word(i);
    return sum % 3;
}

static long summed_thue_morse(long n) {
    return running_sum(thue_morse, n);
}

static long summed_fibonacci(long n) {
    return running_sum(fibonacci_word, n);
}

static long spread_fibonacci(long n) {
    static const long images[2][3] = {{0, 12, 1}, {-1, 1, 1}};
    return images[fibonacci_word(n / 3)][n % 3];
}

static long rudin_shapiro(long n) {
    return thue_morse(n & n >> 1);
}

static long period_doubling(long n) {
    return thue_morse(n) ^ thue_morse(n + 1);
}

static long ternary_thue_morse(long n) {
    return 1 + thue_morse(n + 1) - thue_morse(n);
}

static long paperfolding(long n) {
    return (n + 1) >> __builtin_ctzl((unsigned long)n + 1) >> 1 & 1;
}

static long tribonacci_word(long n) {
    char word[4 * TERMS] = "01";
    for (size_t from = 1, end = 2; end <= TERMS; from++) {
        word[end++] = '0';
        if (word[from] < '2')
            word[end++] = (char)(word[from] + 1);
    }
    return word[n] - '0';
}

static void famous_words_are_built_in(void) {
    check_word("minimize W RS;", "msd_2", rudin_shapiro);
    check_word("minimize W PD;", "msd_2", period_doubling);
    check_word("minimize W VTM;", "msd_2", ternary_thue_morse);
    check_word("minimize W P;", "msd_2", paperfolding);
    check_word("minimize W TR;", "msd_trib", tribonacci_word);
}

static void commands_make_their_words(void) {
    check_word("transduce W SUM3 T;", "msd_2", summed_thue_morse);
    check_word("transduce W SUM3 F;", "msd_fib", summed_fibonacci);
    check_word("reverse V F; transduce W SUM3 V;", "lsd_fib", summed_fibonacci);
    check_word("morphism h \"0->0[12]1 1->[-1]11\"; image W h F;", "msd_fib", spread_fibonacci);
    check_word("convert V lsd_8 RS; convert W msd_4 V;", "msd_4", rudin_shapiro);
    check_word("convert V msd_16 RS; convert W lsd_4 V;", "lsd_4", rudin_shapiro);
    check_word("rsplit V[-] RS; split W V[-];", "msd_2", rudin_shapiro);
    check_word("rsplit W[+] VTM;", "msd_neg_2", ternary_thue_morse);
    check_word("def a \"T[n]<T[n+1]\"; def b \"T[n]<=T[n+1]\"; combine W b a;", "msd_2",
               ternary_thue_morse);
}

const Test TESTS[] = {TEST(formulas_mean_what_they_say),
                      TEST(so_they_do_on_languages),
                      TEST(famous_words_are_built_in),
                      TEST(commands_make_their_words),
                      {0}};
