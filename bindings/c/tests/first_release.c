/* A client that follows the guide of release 0.1. Later releases compile it and pass it. */
#include <assert.h>
#include <etale.h>
#include <string.h>

static void constants_and_layout(void) {
    const etale_status statuses[] = {ETALE_OK,       ETALE_NULL_POINTER, ETALE_SYNTAX,       ETALE_INVALID,
                                     ETALE_MISMATCH, ETALE_OUT_OF_RANGE, ETALE_ZERO_DIVISOR, ETALE_LIMIT,
                                     ETALE_CANCELLED, ETALE_UNSUPPORTED, ETALE_PARI,         ETALE_INTERNAL};
    for (int i = 0; i < 12; i++) assert((int)statuses[i] == i);
    assert(sizeof(etale_status) == sizeof(int) && ETALE_STABLE_EXPONENT == UINT64_MAX);

    const size_t offsets[] = {offsetof(etale_numbers, rows),    offsetof(etale_numbers, columns),
                              offsetof(etale_numbers, terms),   offsetof(etale_numbers, width),
                              offsetof(etale_numbers, entries), offsetof(etale_numbers, denominator),
                              sizeof(etale_numbers)};
    for (size_t i = 0; i < 7; i++) assert(offsets[i] == i * sizeof(size_t));
    assert(strcmp(etale_version(), ETALE_VERSION) == 0);
}

static void counts(void) {
    etale_order *r;
    etale_weak_monoid *w;
    etale_ideal_class_monoid *icm;
    uint64_t n;
    assert(etale_order_parse("x^3+31*x^2+43*x+77", &r) == ETALE_OK);
    assert(etale_weak_classes(r, NULL, &w) == ETALE_OK);
    assert(etale_weak_monoid_len(w, &n) == ETALE_OK && n == 23);
    assert(etale_has_pari() && etale_ideal_classes(r, NULL, &icm) == ETALE_OK);
    assert(etale_ideal_class_monoid_len(icm, &n) == ETALE_OK && n == 59);
    etale_ideal_class_monoid_free(icm), etale_weak_monoid_free(w), etale_order_free(r);
}

/* x^2 + 2^128, in three words for each coefficient: the maximal order has the basis 1, x / 2^64. */
static void wide_numbers(void) {
    const int64_t coefficients[] = {0, 0, 1, 0, 0, 0, 1, 0, 0};
    const int64_t rows[] = {0, 1, 0, 0, 0, 0, 1, 0}, denominator[] = {0, 1};
    const etale_numbers polynomial = {1, 3, 1, 3, coefficients, NULL};
    etale_base_ring *z;
    etale_algebra *k;
    etale_order *r, *o;
    etale_numbers *basis;
    assert(etale_base_ring_integers(&z) == ETALE_OK && etale_algebra_new(z, &polynomial, &k) == ETALE_OK);
    assert(etale_order_equation_order(k, &r) == ETALE_OK && etale_order_maximal_order(r, NULL, &o) == ETALE_OK);
    assert(etale_order_basis(o, &basis) == ETALE_OK);
    assert(basis->rows == 2 && basis->columns == 2 && basis->terms == 1 && basis->width == 2);
    assert(!memcmp(basis->entries, rows, sizeof rows) && !memcmp(basis->denominator, denominator, sizeof denominator));
    etale_free(basis), etale_order_free(o), etale_order_free(r), etale_algebra_free(k), etale_base_ring_free(z);
}

/* The cusp x^2 = t^5 has the index t^2. */
static void polynomials_in_t(void) {
    const int64_t t_squared[] = {0, 0, 1};
    etale_order *r;
    etale_numbers *index;
    assert(etale_order_parse("x^2-t^5 over GF(3)", &r) == ETALE_OK && etale_order_index(r, NULL, &index) == ETALE_OK);
    assert(index->terms == 3 && index->width == 1 && !memcmp(index->entries, t_squared, sizeof t_squared));
    etale_free(index), etale_order_free(r);
}

static bool stop(void *data, const char *stage, uint64_t done, uint64_t total) {
    (void)stage, (void)done, (void)total;
    ++*(int *)data;
    return false;
}

static void failures(void) {
    etale_order *r;
    etale_options *options;
    etale_weak_monoid *w;
    int reports = 0;
    assert(etale_order_parse("x^2+", &r) == ETALE_SYNTAX && !r && *etale_last_error());
    assert(etale_order_parse("(x+1)^2", &r) == ETALE_INVALID);
    assert(etale_order_parse("x^8+16", &r) == ETALE_OK && etale_options_new(&options) == ETALE_OK);
    assert(etale_options_set_progress(options, stop, &reports) == ETALE_OK);
    assert(etale_weak_classes(r, options, &w) == ETALE_CANCELLED && !w && reports == 1);
    etale_options_free(options), etale_order_free(r);
}

int main(void) {
    constants_and_layout();
    counts();
    wide_numbers();
    polynomials_in_t();
    failures();
    return 0;
}
