#include "harness/numerations.h"

#include <string.h>

#include "numeration/named.h"

#define LARGEST_PLACE ((int64_t)1 << 50)

Numeration numeration_called(const char *word) {
    Numeration numeration = {0};
    CHECK(numeration_from_word(ctx, word, strlen(word), &numeration), "%s", word);
    return numeration;
}

static bool add_place(Example *e, int64_t place) {
    if (e->places == MOST_PLACES || place >= LARGEST_PLACE)
        return false;
    e->place[e->places++] = place;
    return true;
}

/* Its numeration has no family if the recurrence is refused. */
Example example_recurrence(const int64_t *coefficients, size_t count) {
    Example e = {0};
    if (!numeration_from_recurrence(ctx, (TermList){coefficients, count}, &e.numeration)) {
        CU_ASSERT_EQUAL(ctx->failure.status, UPC_ERROR_INPUT);
        ctx->failure.status = UPC_OK;
        return e;
    }
    for (int64_t place = 1; add_place(&e, place);) {
        place = e.places < count;
        for (size_t i = 1; i <= MIN(count, e.places); i++)
            place += coefficients[i - 1] * e.place[e.places - i];
    }
    e.name = numeration_name(e.numeration);
    return e;
}

static Example random_recurrence(void) {
    Example e = {0};
    while (!e.numeration.family) {
        const size_t count = 2 + (random_below(3) == 0);
        int64_t coefficients[3];
        for (size_t i = 0; i < count; i++)
            coefficients[i] = (int64_t)random_below(count == 2 ? 6 : 4) - (i > 0);
        e = example_recurrence(coefficients, count);
    }
    return e;
}

static Example random_ostrowski(void) {
    Example e = {0};
    int64_t terms[4];
    const size_t lead_in = random_below(3);
    const size_t period = 1 + random_below(2);
    for (size_t i = 0; i < lead_in + period; i++)
        terms[i] = 1 + random_below(3);
    numeration_from_fraction(ctx, (TermList){terms, lead_in}, (TermList){terms + lead_in, period},
                             &e.numeration);
    int64_t q[] = {0, 1};
    for (size_t n = 0; q[0] == q[1] || add_place(&e, q[1]); n++) {
        const int64_t next =
            terms[n < lead_in ? n : lead_in + (n - lead_in) % period] * q[1] + q[0];
        q[0] = q[1];
        q[1] = next;
    }
    e.name = numeration_name(e.numeration);
    return e;
}

Example random_example(void) {
    const uint32_t kind = random_below(5);
    if (kind < 4)
        return kind < 2 ? random_recurrence() : random_ostrowski();
    Example e = {.radix = -2 - (int64_t)random_below(4)};
    numeration_from_radix(ctx, e.radix, &e.numeration);
    e.name = numeration_name(e.numeration);
    return e;
}

int64_t random_number(const Example *example, uint32_t bound) {
    const int64_t magnitude = random_below(bound);
    return example->radix && random_below(2) ? -magnitude : magnitude;
}

size_t naive_spelling(const Example *example, int64_t number, uint8_t digits[MOST_PLACES]) {
    memset(digits, 0, MOST_PLACES);
    size_t length = 0;
    for (const int64_t b = -example->radix; b > 0 && number != 0; length++) {
        digits[length] = (uint8_t)((number % b + b) % b);
        number = (number - digits[length]) / -b;
    }
    for (size_t i = example->places; i-- > 0; number %= example->place[i]) {
        digits[i] = (uint8_t)(number / example->place[i]);
        length = MAX(length, digits[i] ? i + 1 : 0);
    }
    return length;
}

bool accepts_tuple(const Example *example, const Dfa *dfa, upc_order order, const int64_t *numbers,
                   size_t zeros) {
    uint8_t digits[MAX_LAYERS][MOST_PLACES];
    size_t length = 0;
    for (uint32_t track = 0; track < dfa->layers; track++) {
        const size_t own = naive_spelling(example, numbers[track], digits[track]);
        length = MAX(length, own + zeros);
    }
    uint32_t state = 0;
    for (size_t i = 0; i < length; i++)
        for (uint32_t track = 0; track < dfa->layers; track++)
            state = dfa_row(dfa, state)[digits[track][order == UPC_ORDER_LSD ? i : length - 1 - i]];
    return dfa_final(dfa, state);
}
