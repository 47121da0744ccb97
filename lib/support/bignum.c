#include "support/bignum.h"

#include <string.h>

enum { ESTIMATE_BITS = 900 };

Big big_view(const uint64_t *limbs, size_t count) {
    static const mp_limb_t zero = 0;
    Big view;
    mpz_roinit_n(&view, count ? (const mp_limb_t *)limbs : &zero, (mp_size_t)count);
    return view;
}

Big big_copy(Arena *arena, mpz_srcptr value) {
    const size_t size = mpz_size(value);
    const mp_limb_t *limbs =
        size ? arena_copy(arena, mpz_limbs_read(value), size, sizeof *limbs) : NULL;
    Big copy = big_view(NULL, 0);
    if (limbs)
        mpz_roinit_n(&copy, limbs, mpz_sgn(value) * (mp_size_t)size);
    return copy;
}

Big big_of(Arena *arena, int64_t value) {
    const mp_limb_t magnitude = value < 0 ? -(mp_limb_t)value : (mp_limb_t)value;
    Big view;
    return big_copy(arena, mpz_roinit_n(&view, &magnitude, value < 0 ? -1 : 1));
}

void big_export(mpz_srcptr value, uint64_t *limbs, size_t count) {
    for (size_t i = 0; i < count; i++)
        limbs[i] = mpz_getlimbn(value, (mp_size_t)i);
}

void big_append(Context *ctx, Words *key, mpz_srcptr value) {
    const size_t size = mpz_size(value);
    if (!VEC_RESERVE(ctx, *key, 1 + size))
        return;
    key->at[key->count] = 2 * size + (mpz_sgn(value) < 0);
    big_export(value, key->at + key->count + 1, size);
    key->count += 1 + size;
}

Big big_read(const uint64_t **key) {
    const uint64_t header = **key;
    const mp_size_t size = (mp_size_t)(header / 2);
    const mpz_t view =
        MPZ_ROINIT_N((mp_limb_t *)*key + (size > 0), (int)(header % 2 ? -size : size));
    *key += 1 + size;
    return *view;
}

void big_nearest_remainder(mpz_ptr result, mpz_srcptr value, mpz_srcptr modulus) {
    mpz_mod(result, value, modulus);
    mpz_mul_2exp(result, result, 1);
    const bool past_half = mpz_cmp(result, modulus) > 0;
    mpz_tdiv_q_2exp(result, result, 1);
    if (past_half)
        mpz_sub(result, result, modulus);
}

int big_compare(const void *left, const void *right) {
    return mpz_cmp((const Big *)left, (const Big *)right);
}

double big_estimate(mpz_srcptr value) {
    return mpz_sizeinbase(value, 2) > ESTIMATE_BITS ? mpz_sgn(value) * 0x1p900 : mpz_get_d(value);
}

void digits_reverse(uint8_t *digits, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        const uint8_t digit = digits[i];
        digits[i] = digits[count - 1 - i];
        digits[count - 1 - i] = digit;
    }
}

bool big_to_digits(Context *ctx, mpz_srcptr value, unsigned base, Digits *digits) {
    const size_t size = mpz_size(value);
    digits->count = 0;
    /* mpn_get_str wants room for the largest number of this many limbs, and one digit more. */
    if (!VEC_RESERVE(ctx, *digits, size * GMP_NUMB_BITS + 1))
        return false;
    if (size <= 1) {
        for (uint64_t rest = mpz_get_ui(value); rest > 0; rest /= base)
            digits->at[digits->count++] = (uint8_t)(rest % base);
        return true;
    }
    /* It also overwrites its input. */
    mp_limb_t *scratch = mem_new(ctx, size + 1, sizeof *scratch);
    if (!scratch)
        return false;
    memcpy(scratch, mpz_limbs_read(value), size * sizeof *scratch);
    size_t count = mpn_get_str(digits->at, (int)base, scratch, (mp_size_t)size);
    mem_free(ctx, scratch);
    digits_reverse(digits->at, count);
    while (digits->at[count - 1] == 0)
        count--;
    digits->count = count;
    return true;
}

void big_from_digits(mpz_ptr value, const uint8_t *digits, size_t count, unsigned base) {
    for (; count > 0 && digits[0] == 0; count--)
        digits++;
    if (count == 0) {
        mpz_set_ui(value, 0);
        return;
    }
    const size_t digit_bits = 32 - (size_t)__builtin_clz(base - 1);
    mp_limb_t *limbs = mpz_limbs_write(value, (mp_size_t)(count * digit_bits / GMP_NUMB_BITS + 2));
    mpz_limbs_finish(value, mpn_set_str(limbs, digits, count, (int)base));
}

char *big_to_decimal(Arena *arena, mpz_srcptr value) {
    char *text = NEW(arena, char, mpz_sizeinbase(value, 10) + 2);
    return text ? mpz_get_str(text, 10, value) : NULL;
}
