/* The answers for abelian varieties, for conjugacy of matrices, and over F_q[t]. */
#include "check.h"

/* Whether a result, which is freed, is written as this text. */
static bool reads(etale_numbers *numbers, const etale_base_ring *base, const char *wanted) {
    char *text;
    OK(etale_numbers_to_string(numbers, base, &text));
    bool same = !strcmp(text, wanted);
    etale_free(text), etale_free(numbers);
    return same;
}

/* Two elliptic curves over F_5 have four points: y^2 = x^3 + x + 2 with a cyclic group, and y^2 = x^3 + x. */
static void elliptic_curves(void) {
    const char *const groups[] = {"4", "2,2"};
    etale_isogeny_class *isogeny_class;
    etale_varieties *varieties;
    uint64_t len, number;
    OK(etale_isogeny_class_parse("1.5.ac", NULL, &isogeny_class));
    OK(etale_isogeny_class_varieties(isogeny_class, NULL, &varieties));
    OK(etale_varieties_len(varieties, &len));
    CHECK(len == COUNT(groups));
    for (uint64_t i = 0; i < len; i++) {
        etale_variety *curve, *dual;
        etale_numbers *points;
        OK(etale_varieties_get(varieties, &i, 1, NULL, &curve));
        OK(etale_variety_points(curve, 1, NULL, &points));
        OK(etale_variety_dual(curve, &dual));
        OK(etale_varieties_number_of(varieties, dual, 1, NULL, &number));
        CHECK(reads(points, NULL, groups[i]) && number == i);
        etale_variety_free(curve), etale_variety_free(dual);
    }
    etale_varieties_free(varieties), etale_isogeny_class_free(isogeny_class);
}

/* A conjugating matrix, or NULL. */
static etale_numbers *conjugator(const int64_t a[4], const int64_t b[4]) {
    etale_conjugacy *test;
    etale_numbers *p;
    bool conjugate;
    OK(etale_conjugacy_test(&(etale_numbers){2, 2, 1, 1, a, NULL}, &(etale_numbers){2, 2, 1, 1, b, NULL}, NULL, &test));
    OK(etale_conjugacy_is_conjugate(test, &conjugate));
    OK(etale_conjugacy_matrix(test, NULL, &p));
    CHECK(conjugate == (p != NULL));
    etale_conjugacy_free(test);
    return p;
}

/* All three have the characteristic polynomial x^2 + 5, and the last belongs to the ideal that is not principal. */
static void conjugate_matrices(void) {
    const int64_t a[] = {0, 1, -5, 0}, b[] = {2, 9, -1, -2}, c[] = {1, 2, -3, -1};
    etale_numbers *found = conjugator(a, b);
    CHECK(found && found->width == 1 && *found->denominator == 1 && !conjugator(a, c));
    const int64_t *p = found->entries;
    CHECK(llabs(p[0] * p[3] - p[1] * p[2]) == 1);
    for (int row = 0; row < 4; row += 2)
        for (int j = 0; j < 2; j++) CHECK(p[row] * a[j] + p[row + 1] * a[2 + j] == b[row] * p[j] + b[row + 1] * p[2 + j]);
    etale_free(found);
}

/* The singularity x^3 = t^4 over F_5, from its coefficients: each is five numbers, those of 1, t, ..., t^4. */
static void plane_curve(void) {
    const int64_t five = 5, coefficients[4 * 5] = {[4] = -1, [3 * 5] = 1};
    etale_base_ring *base;
    etale_algebra *algebra;
    etale_order *order;
    etale_weak_monoid *weak;
    etale_picard_group *group;
    etale_numbers *index, *invariants;
    uint64_t len, delta;
    OK(etale_base_ring_polynomials(&(etale_numbers){1, 1, 1, 1, &five, NULL}, &base));
    OK(etale_algebra_new(base, &(etale_numbers){1, 4, 5, 1, coefficients, NULL}, &algebra));
    OK(etale_order_equation_order(algebra, &order));
    OK(etale_order_index(order, NULL, &index));
    OK(etale_order_delta_invariant(order, NULL, &delta));
    OK(etale_weak_classes(order, NULL, &weak));
    OK(etale_weak_monoid_len(weak, &len));
    CHECK(reads(index, base, "t^3") && delta == 3 && len == 5);
    OK(etale_order_picard_group(order, NULL, &group));
    OK(etale_picard_group_invariants(group, &invariants));
    CHECK(reads(invariants, NULL, "5,25"));
    etale_picard_group_free(group);
    etale_weak_monoid_free(weak), etale_order_free(order), etale_algebra_free(algebra), etale_base_ring_free(base);
}

static void polynomial_matrices(void) {
    etale_base_ring *base, *same;
    etale_numbers *a, *b, *found;
    etale_conjugacy *test;
    etale_ideal *ideal;
    OK(etale_numbers_parse_matrix(NULL, "[0,1;t,0] over GF(3)", NULL, &base, &a));
    OK(etale_numbers_parse_matrix(base, "[t,1;t-t^2,-t]", NULL, &same, &b));
    OK(etale_conjugacy_test_in(base, a, b, false, NULL, &test));
    OK(etale_conjugacy_matrix(test, NULL, &found));
    CHECK(reads(found, base, "1,0;2*t,1"));
    OK(etale_ideal_from_matrix(base, a, NULL, &ideal));
    OK(etale_ideal_matrix(ideal, NULL, &found));
    CHECK(reads(found, base, "0,t;1,0"));
    etale_ideal_free(ideal), etale_conjugacy_free(test), etale_free(a), etale_free(b);
    etale_base_ring_free(base), etale_base_ring_free(same);
}

int main(void) {
    elliptic_curves();
    conjugate_matrices();
    plane_curve();
    polynomial_matrices();
    return 0;
}
