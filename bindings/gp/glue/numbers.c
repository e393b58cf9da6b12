#include "numbers.h"

#include <limits.h>

_Static_assert(sizeof(long) == sizeof(int64_t), "PARI's words are the library's");

const Base INTEGERS = {0};

long to_long(GEN n) {
    if (typ(n) != t_INT) pari_err_TYPE("etale [integer expected]", n);
    if (is_bigint(n)) refuse(ETALE_OUT_OF_RANGE, "%Ps does not fit a machine word", n);
    return itos(n);
}

ulong to_ulong(GEN n) {
    if (to_long(n) < 0) refuse(ETALE_INVALID, "%Ps stands where no negative number is allowed", n);
    return itou(n);
}

bool to_flag(GEN flag) {
    if (flag && to_ulong(flag) > 1) pari_err_FLAG("etale");
    return flag && signe(flag);
}

const char *to_text(GEN text) {
    if (typ(text) != t_STR) pari_err_TYPE("etale [string expected]", text);
    return GSTR(text);
}

/* Integers in two's complement. */

static void negate(ulong *words, size_t width) {
    bool carry = true;
    for (size_t i = 0; i < width; i++) {
        words[i] = ~words[i] + carry;
        carry = carry && words[i] == 0;
    }
}

static size_t width_of(GEN n) { return signe(n) ? (expi(n) + 1) / BITS_IN_LONG + 1 : 1; }

static void write_integer(GEN n, ulong *words, size_t width) {
    const size_t length = lgefint(n) - 2;
    for (size_t i = 0; i < width; i++) words[i] = i < length ? *int_W(n, i) : 0;
    if (signe(n) < 0) negate(words, width);
}

static GEN read_integer(const int64_t *words, size_t width) {
    if (width == 1) return stoi(*words);
    const bool negative = words[width - 1] < 0;
    ulong *size = (ulong *)new_chunk(width);
    for (size_t i = 0; i < width; i++) size[i] = words[i];
    if (negative) negate(size, width);
    while (width > 0 && size[width - 1] == 0) width--;
    if (width == 0) return gen_0;
    GEN n = negative ? cgetineg(width + 2) : cgetipos(width + 2);
    for (size_t i = 0; i < width; i++) *int_W(n, i) = size[i];
    return n;
}

/* Elements of F_q and their numbers. */

GEN from_constant(const Base *base, GEN number) {
    if (base->numbered) return number;
    if (!base->generator) return mkintmod(number, base->p);
    GEN digits_up = vecreverse(digits(number, base->p));
    return Fq_to_FF(RgV_to_RgX(digits_up, FF_var(base->generator)), base->generator);
}

static bool is_in_constant_field(const Base *base, GEN c) {
    if (!equalii(FF_p_i(c), base->p)) return false;
    return FF_f(c) == 1 || (base->generator && gequal(gtovec(FF_mod(c)), gtovec(FF_mod(base->generator))));
}

static GEN to_constant(const Base *base, GEN c) {
    switch (typ(c)) {
    case t_INT: return base->numbered ? c : modii(c, base->p);
    case t_FRAC: return Rg_to_Fp(c, base->p);
    case t_INTMOD:
        if (equalii(gel(c, 1), base->p)) return gel(c, 2);
        break;
    case t_FFELT:
        if (is_in_constant_field(base, c)) return poleval(FF_to_FpXQ(c), base->p);
        break;
    case t_POL:
        if (degpol(c) <= 0) return to_constant(base, constant_coeff(c));
        break;
    }
    refuse(ETALE_MISMATCH, "%Ps is not in the constant field of this order, of characteristic %Ps", c, base->p);
}

GEN with_generator(const Base *base, GEN x) {
    if (!base->generator) return x;
    const long a = FF_var(base->generator);
    /* ffgen's default name is x. */
    if (a == 0 || a == base->t || !vecsmall_isin(variables_vecsmall(x), a)) return x;
    return gsubst(x, a, base->generator);
}

/* An element of the base ring as the integers of an entry: itself, or the numbers of its coefficients. */

static GEN to_terms(const Base *base, GEN x) {
    if (!base->p) {
        if (typ(x) != t_INT) pari_err_TYPE("etale [integer expected]", x);
        return mkvec(x);
    }
    if (typ(x) != t_POL || varn(x) != base->t) return mkvec(to_constant(base, x));
    GEN terms = cgetg(lg(x) - 1, t_VEC);
    for (long i = 1; i < lg(terms); i++) gel(terms, i) = to_constant(base, gel(x, i + 1));
    return terms;
}

/* The t_POL in t with these numbers for coefficients. */
static GEN from_terms(const Base *base, GEN terms) {
    GEN coefficients = cgetg(lg(terms), t_VEC);
    for (long i = 1; i < lg(terms); i++) gel(coefficients, i) = from_constant(base, gel(terms, i));
    return RgV_to_RgX(coefficients, base->t);
}

/* Arguments. */

static size_t count_columns(GEN rows) {
    return lg(rows) > 1 ? lg(gel(rows, 1)) - 1 : 0;
}

/* `entries` holds the terms of each entry, and last those of the denominator. */
static const etale_numbers *pack(size_t rows, size_t columns, GEN entries) {
    size_t terms = 1, width = 1;
    for (long i = 1; i < lg(entries); i++) {
        GEN entry = gel(entries, i);
        terms = maxuu(terms, lg(entry) - 1);
        for (long k = 1; k < lg(entry); k++) width = maxuu(width, width_of(gel(entry, k)));
    }
    int64_t *words = (int64_t *)new_chunk((lg(entries) - 1) * terms * width), *next = words;
    for (long i = 1; i < lg(entries); i++)
        for (long k = 1; k <= (long)terms; k++, next += width)
            write_integer(k < lg(gel(entries, i)) ? gmael(entries, i, k) : gen_0, (ulong *)next, width);
    etale_numbers *numbers = (etale_numbers *)stack_malloc(sizeof *numbers);
    *numbers = (etale_numbers){rows, columns, terms, width, words, next - terms * width};
    return numbers;
}

/* The entries row after row, in a new vector with one more place, which holds `last`. */
static GEN flatten(GEN rows, GEN last) {
    const size_t columns = count_columns(rows);
    GEN entries = const_vec((lg(rows) - 1) * columns + 1, last);
    for (long i = 1, at = 1; i < lg(rows); i++)
        for (size_t j = 1; j <= columns; j++) gel(entries, at++) = gmael(rows, i, j);
    return entries;
}

static const etale_numbers *pack_integral(const Base *base, GEN rows, GEN entries) {
    for (long i = 1; i < lg(entries); i++) gel(entries, i) = to_terms(base, gel(entries, i));
    return pack(lg(rows) - 1, count_columns(rows), entries);
}

const etale_numbers *to_rows_over(const Base *base, GEN numerators, GEN denominator) {
    return pack_integral(base, numerators, flatten(numerators, denominator));
}

static GEN clear_rational(GEN entries) {
    for (long i = 1; i < lg(entries); i++) {
        GEN x = gel(entries, i) = simplify_shallow(gel(entries, i));
        if (!is_rational_t(typ(x))) pari_err_TYPE("etale [rational number expected]", x);
    }
    return Q_remove_denom(entries, NULL);
}

/* The image in F_q[t] of a polynomial whose coefficients may be integers. */
static GEN reduce(const Base *base, GEN x) { return from_terms(base, to_terms(base, x)); }

static GEN clear_functions(const Base *base, GEN entries) {
    GEN one = reduce(base, gen_1), common = one, denominators = const_vec(lg(entries) - 1, one);
    for (long i = 1; i < lg(entries); i++) {
        GEN x = gel(entries, i) = with_generator(base, gel(entries, i));
        if (typ(x) != t_RFRAC) continue;
        GEN denominator = gel(denominators, i) = reduce(base, gel(x, 2));
        if (!signe(denominator)) refuse(ETALE_ZERO_DIVISOR, "the denominator of %Ps is 0 modulo %Ps", x, base->p);
        gel(entries, i) = gel(x, 1);
        common = RgX_mul(common, RgX_div(denominator, RgX_gcd(common, denominator)));
    }
    if (common == one) return entries;
    for (long i = 1; i < lg(entries); i++)
        gel(entries, i) = RgX_mul(reduce(base, gel(entries, i)), RgX_div(common, gel(denominators, i)));
    return entries;
}

/* Whether x is a rational number whose two parts fit words. */
static bool split_small(GEN x, long *numerator, long *denominator) {
    if (typ(x) != t_INT && typ(x) != t_FRAC) return false;
    GEN above = typ(x) == t_INT ? x : gel(x, 1), below = typ(x) == t_INT ? gen_1 : gel(x, 2);
    if (is_bigint(above) || is_bigint(below)) return false;
    *numerator = itos(above);
    *denominator = itos(below);
    return true;
}

/* The usual argument, without a big integer on the way; NULL unless all its numbers fit words. */
static const etale_numbers *small_rows(GEN rows) {
    const size_t columns = count_columns(rows), count = (lg(rows) - 1) * columns;
    long *entries = new_chunk(2 * count + 1), *denominators = entries + count + 1, common = 1;
    for (long i = 1, at = 0; i < lg(rows); i++)
        for (size_t j = 1; j <= columns; j++, at++) {
            if (!split_small(gmael(rows, i, j), entries + at, denominators + at)) return NULL;
            const long d = denominators[at];
            if (d > 1 && common % d != 0 && __builtin_mul_overflow(common, d / ugcd(common, d), &common)) return NULL;
        }
    for (size_t at = 0; common > 1 && at < count; at++)
        if (entries[at] && __builtin_mul_overflow(entries[at], common / denominators[at], entries + at)) return NULL;
    entries[count] = common;
    etale_numbers *numbers = (etale_numbers *)stack_malloc(sizeof *numbers);
    *numbers = (etale_numbers){lg(rows) - 1, columns, 1, 1, (int64_t *)entries, (int64_t *)entries + count};
    return numbers;
}

const etale_numbers *to_rows(const Base *base, GEN rows) {
    const etale_numbers *small = base->p ? NULL : small_rows(rows);
    if (small) return small;
    /* Clearing the denominators turns the last entry, 1, into the common one. */
    GEN entries = flatten(rows, gen_1);
    return pack_integral(base, rows, base->p ? clear_functions(base, entries) : clear_rational(entries));
}

const etale_numbers *to_list(const Base *base, GEN vector) {
    if (!is_vec_t(typ(vector))) pari_err_TYPE("etale [vector expected]", vector);
    return to_rows(base, mkvec(vector));
}

const etale_numbers *to_scalar(const Base *base, GEN x) { return to_list(base, mkvec(x)); }

const etale_numbers *to_reversed(const Base *base, GEN vector) {
    return to_list(base, is_vec_t(typ(vector)) ? vecreverse(vector) : vector);
}

const etale_numbers *to_coefficients(const Base *base, GEN polynomial) {
    if (typ(polynomial) != t_POL) pari_err_TYPE("etale [polynomial expected]", polynomial);
    return to_list(base, gtovecrev(polynomial));
}

const etale_numbers *to_ranks(const Base *base, GEN ranks) {
    if (typ(ranks) == t_INT) return to_scalar(base, ranks);
    if (typ(ranks) != t_VEC || !RgV_is_ZV(ranks)) pari_err_TYPE("etale [rank or vector of ranks expected]", ranks);
    return to_list(base, ranks);
}

const etale_numbers *to_columns(const Base *base, GEN matrix) {
    if (typ(matrix) != t_MAT) pari_err_TYPE("etale [matrix expected]", matrix);
    return to_rows(base, matrix);
}

const etale_numbers *to_matrix(const Base *base, GEN matrix) {
    return to_columns(base, typ(matrix) == t_MAT ? shallowtrans(matrix) : matrix);
}

/* Results. */

static GEN read_entry(const Base *base, const etale_numbers *numbers, const int64_t *words) {
    if (!base->p) return read_integer(words, numbers->width);
    GEN terms = cgetg(numbers->terms + 1, t_VEC);
    for (long k = 1; k < lg(terms); k++, words += numbers->width) gel(terms, k) = read_integer(words, numbers->width);
    GEN x = from_terms(base, terms);
    return degpol(x) > 0 ? x : from_constant(base, gel(terms, 1));
}

/* This is the inner loop of a long list of ideals. */
static GEN small_fraction(long numerator, long denominator) {
    if (numerator == 0) return gen_0;
    if (numerator == denominator) return gen_1;
    return denominator == 1 ? stoi(numerator) : sstoQ(numerator, denominator);
}

static bool is_zero(const int64_t *words, size_t width) {
    while (width > 0 && words[width - 1] == 0) width--;
    return width == 0;
}

/* An entry over the denominator, unless that is NULL. It leaves no garbage. */
static GEN read_fraction(const Base *base, const etale_numbers *numbers, const int64_t *words, GEN denominator) {
    if (!base->p && is_zero(words, numbers->width)) return gen_0;
    const pari_sp start = avma;
    GEN x = read_entry(base, numbers, words);
    if (!base->p) return denominator ? gerepileupto(start, Qdivii(x, denominator)) : gerepileuptoint(start, x);
    return gerepilecopy(start, denominator && !gequal0(x) ? simplify_shallow(gdiv(x, denominator)) : x);
}

static GEN read_matrix(const Base *base, const etale_numbers *numbers, bool divide) {
    const bool small = !base->p && numbers->width == 1;
    const int64_t *words = numbers->entries;
    GEN denominator = divide ? from_denominator(base, numbers) : NULL;
    GEN matrix = cgetg(numbers->rows + 1, t_MAT);
    for (long i = 1; i < lg(matrix); i++) {
        GEN column = gel(matrix, i) = cgetg(numbers->columns + 1, t_COL);
        for (long j = 1; j < lg(column); j++, words += numbers->terms * numbers->width) {
            if (small && *words != LONG_MIN) {
                gel(column, j) = small_fraction(*words, divide ? *numbers->denominator : 1);
                continue;
            }
            gel(column, j) = read_fraction(base, numbers, words, denominator);
        }
    }
    return matrix;
}

GEN from_rows(const Base *base, const etale_numbers *numbers) { return read_matrix(base, numbers, true); }

GEN from_numerators(const Base *base, const etale_numbers *numbers) { return read_matrix(base, numbers, false); }

GEN from_denominator(const Base *base, const etale_numbers *numbers) {
    return read_entry(base, numbers, numbers->denominator);
}

GEN from_list(const Base *base, const etale_numbers *numbers) { return shallowtrans(gel(from_rows(base, numbers), 1)); }

GEN from_scalar(const Base *base, const etale_numbers *numbers) { return gcoeff(from_rows(base, numbers), 1, 1); }

GEN from_lists(const Base *base, const etale_numbers *numbers) {
    GEN lists = from_rows(base, numbers);
    settyp(lists, t_VEC);
    for (long i = 1; i < lg(lists); i++) settyp(gel(lists, i), t_VEC);
    return lists;
}

ulong to_bits(GEN bits) { return bits ? to_ulong(bits) : (ulong)get_localbitprec(); }

GEN from_complex_rows(const etale_numbers *numbers, ulong bits) {
    GEN parts = shallowtrans(from_rows(&INTEGERS, numbers));
    GEN matrix = cgetg((lg(parts) - 1) / 2 + 1, t_MAT);
    for (long j = 1; j < lg(matrix); j++) {
        gel(matrix, j) = cgetg(lgcols(parts), t_COL);
        for (long i = 1; i < lgcols(parts); i++) {
            GEN real = gcoeff(parts, i, 2 * j - 1), imaginary = gcoeff(parts, i, 2 * j);
            /* With so many bits the fractions are not rounded. */
            const long precision = nbits2prec(bits + maxss(0, maxss(gexpo(real), gexpo(imaginary))) + 2);
            real = gtofp(real, precision);
            gcoeff(matrix, i, j) = gequal0(imaginary) ? real : mkcomplex(real, gtofp(imaginary, precision));
        }
    }
    return matrix;
}
