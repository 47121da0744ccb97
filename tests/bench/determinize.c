/* Determinises and minimises the words of an automaton file, with no padding, and prints the number
 * of states and the seconds that took. With `plain`, it builds all the subsets. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "automaton/determinize.h"
#include "automaton/minimize.h"
#include "automaton/subsets.h"
#include "catalog/catalog.h"

int main(int count, char **arguments) {
    if (count != 4) {
        (void)fputs("usage: bench_determinize plain|contest MAX_BYTES FILE\n", stderr);
        return 2;
    }
    Context ctx;
    context_init(&ctx);
    ctx.max_memory = strtoll(arguments[2], NULL, 10);
    Machine machine = {0};
    const Source *source = source_read(&ctx, arguments[3], is_machine);
    if (source && read_machine(&ctx, source, &machine)) {
        const double since = seconds_now();
        const Dfa *dfa =
            dfa_into_minimal(&ctx, strcmp(arguments[1], "plain") == 0
                                       ? determinize_by_subsets(&ctx, &machine.nfa, NULL)
                                       : nfa_determinize(&ctx, &machine.nfa));
        if (dfa)
            return printf("%u %.6f\n", dfa->states, seconds_now() - since) < 0;
    }
    (void)fprintf(stderr, "%s\n", ctx.failure.text);
    return ctx.failure.too_large ? 3 : 2;
}
