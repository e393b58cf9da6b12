/* Fractional ideals, and the tests of local and weak equivalence. */
#include "order.h"
#include "settings.h"

#define SUBJECT IDEALS

FUNCTION(etideal, (R, A), "GG",
         "the fractional ideal A of R as the matrix in Hermite form whose columns are a basis, on 1, x, x^2, ..., "
         "factor after factor. Every function takes an ideal as a matrix whose columns span it, a vector of "
         "generators over R, one element (see ?etelt), an overorder of R, or a string such as \"2, x+1\". In a product, "
         "a vector of Mods is one element; [2,3] is two generators, and [[2,3]] one.") {
    const Order *order = to_order(R);
    return ideal_result(order, to_ideal(order, A));
}

FUNCTION(etidealgens, (R, A), "GG", "a short vector of elements that generate the ideal A over R.") {
    const Order *order = to_order(R);
    return VECTOR(etale_element, from_element(&order->algebra, item), etale_ideal_generators_with, to_ideal(order, A),
                  serial_options());
}

typedef etale_status Operation(const etale_ideal *, const etale_ideal *, const etale_options *, etale_ideal **);

static GEN combine(Operation *operation, GEN R, GEN A, GEN B) {
    const Order *order = to_order(R);
    return IDEAL_RESULT(order, operation, to_ideal(order, A), to_ideal(order, B), serial_options());
}

FUNCTION(etidealadd, (R, A, B), "GGG", "the sum of the ideals A and B of R.") {
    return combine(etale_ideal_sum_with, R, A, B);
}

FUNCTION(etidealmul, (R, A, B), "GGG", "the product of the ideals A and B of R.") {
    return combine(etale_ideal_product_with, R, A, B);
}

FUNCTION(etidealintersect, (R, A, B), "GGG", "the intersection of the ideals A and B of R.") {
    return combine(etale_ideal_intersection_with, R, A, B);
}

FUNCTION(etidealcolon, (R, A, B), "GGG", "the ideal (A:B) of the elements that multiply B into A.") {
    return combine(etale_ideal_colon_with, R, A, B);
}

FUNCTION(etidealscale, (R, A, a), "GGG", "the product of the ideal A of R with the element a.") {
    const Order *order = to_order(R);
    return IDEAL_RESULT(order, etale_ideal_scale_with, to_ideal(order, A), to_element(&order->algebra, a),
                        serial_options());
}

FUNCTION(etidealpow, (R, A, n), "GGG", "the n-th power of the ideal A of R; n may be negative if A is invertible.") {
    const Order *order = to_order(R);
    return IDEAL_RESULT(order, etale_ideal_pow_with, to_ideal(order, A), to_long(n), serial_options());
}

FUNCTION(etidealinv, (R, A), "GG", "the inverse of the invertible ideal A of R.") {
    const Order *order = to_order(R);
    return IDEAL_RESULT(order, etale_ideal_inverse_with, to_ideal(order, A), serial_options());
}

FUNCTION(etidealdual, (R, A), "GG", "the dual of the ideal A of R under the trace form.") {
    const Order *order = to_order(R);
    return IDEAL_RESULT(order, etale_ideal_trace_dual_with, to_ideal(order, A), serial_options());
}

FUNCTION(etmultiplicatorring, (R, A), "GG", "the order (A:A), the largest that acts on the ideal A of R.") {
    const Order *order = to_order(R);
    return ORDER(order, etale_ideal_multiplicator_ring_with, to_ideal(order, A), serial_options());
}

FUNCTION(etidealextend, (R, A, S), "GGG",
         "the product of the ideal A of R with the overorder S. The same matrix is an ideal of S and of R.") {
    const Order *order = to_order(R);
    return IDEAL(order, etale_ideal_extend_with, to_ideal(order, A), to_order(S)->handle, serial_options());
}

FUNCTION(etidealindex, (R, A, B), "GGG",
         "the index [A:B] of two ideals of R; it may be a fraction unless B lies in A.") {
    const Order *order = to_order(R);
    return SCALAR(&order->algebra.base, etale_ideal_index, to_ideal(order, A), to_ideal(order, B));
}

FUNCTION(etidealquotient, (R, A, B), "GGG", "the invariant factors of A/B, the largest first, for ideals B inside A.") {
    const Order *order = to_order(R);
    return CYC(&order->algebra.base, etale_ideal_quotient_invariants_with, to_ideal(order, A), to_ideal(order, B),
               serial_options());
}

FUNCTION(etidealcontains, (R, A, a), "GGG", "1 if the element a lies in the ideal A of R, 0 otherwise.") {
    const Order *order = to_order(R);
    return TRUTH(etale_ideal_contains, to_ideal(order, A), to_element(&order->algebra, a));
}

FUNCTION(etidealcoordinates, (R, A, a), "GGG", "the column of the coordinates of the element a on etideal(R,A).") {
    const Order *order = to_order(R);
    const Algebra *K = &order->algebra;
    return shallowtrans(LIST(&K->base, etale_ideal_coordinates, to_ideal(order, A), to_element(K, a)));
}

FUNCTION(etidealissubset, (R, A, B), "GGG", "1 if the ideal A of R lies in the ideal B, 0 otherwise.") {
    const Order *order = to_order(R);
    return TRUTH(etale_ideal_is_subset, to_ideal(order, A), to_ideal(order, B));
}

FUNCTION(etidealisinvertible, (R, A), "GG", "1 if the ideal A is invertible over R, 0 otherwise.") {
    return TRUTH(etale_ideal_is_invertible_with, to_ideal(to_order(R), A), serial_options());
}

FUNCTION(etisweaklyequivalent, (R, A, B, primes), "GGGDG",
         "1 if the ideals A and B of R are isomorphic at every maximal ideal, or at those in the vector primes; 0 "
         "otherwise.") {
    const Order *order = to_order(R);
    const etale_ideal *a = to_ideal(order, A), *b = to_ideal(order, B);
    if (!primes) return TRUTH(etale_ideal_is_weakly_equivalent_with, a, b, serial_options());
    const Primes at = to_primes(order, primes);
    return TRUTH(etale_ideal_is_equivalent_at_with, a, b, at.items, at.count, serial_options());
}

FUNCTION(etweakmultiplier, (R, A, B), "GGG",
         "an invertible ideal L of the multiplicator ring with A = L B, or 0 if A and B are not weakly equivalent.") {
    const Order *order = to_order(R);
    const etale_ideal *L = NEW(etale_ideal, etale_ideal_weak_multiplier_with, to_ideal(order, A), to_ideal(order, B),
                               serial_options());
    return L ? from_ideal(order, L) : gen_0;
}

FUNCTION(etlocalmultiplier, (R, A, B, primes), "GGGG",
         "an element a with A = a B at each maximal ideal in the vector primes, or 0 if there is none.") {
    const Order *order = to_order(R);
    const Primes at = to_primes(order, primes);
    const etale_element *a =
        NEW(etale_element, etale_ideal_local_multiplier, to_ideal(order, A), to_ideal(order, B), at.items, at.count,
            options());
    return a ? from_element(&order->algebra, a) : gen_0;
}

FUNCTION(etglue, (R, primes, ideals), "GGG",
         "an ideal of R that agrees with ideals[i] at the maximal ideal primes[i].") {
    const Order *order = to_order(R);
    const Primes at = to_primes(order, primes);
    const etale_ideal *const *parts = to_ideals(order, ideals);
    if (lg(ideals) != lg(primes)) pari_err_DIM("etglue");
    return IDEAL(order, etale_order_glue_with, order->handle, at.items, parts, at.count, serial_options());
}

static GEN to_nf(GEN x) {
    if (!nf_of(x)) pari_err_TYPE("etale [nf expected]", x);
    return nf_of(x);
}

FUNCTION(etidealtonf, (R, A, nf), "GGG",
         "the ideal that A generates in the ring of integers of nf, as idealhnf gives it. nf.pol must be etpol(R).") {
    const Order *order = to_order(R);
    GEN basis = IDEAL(order, etale_ideal_extend_with, to_ideal(order, A), to_order(to_nf(nf))->handle, serial_options());
    return idealhnf(to_nf(nf), RgM_mul(nf_get_invzk(to_nf(nf)), basis));
}

FUNCTION(etidealfromnf, (R, A, nf), "GGG",
         "the ideal A of nf, in any form that idealhnf takes, as an ideal of R. nf.pol must be etpol(R).") {
    const Order *order = to_order(R);
    GEN field = to_nf(nf), zk = RgV_to_RgM(nf_get_zk(field), nf_get_degree(field));
    GEN hnf = idealhnf(field, A);
    if (lg(hnf) == 1) refuse(ETALE_INVALID, "the zero ideal is not a fractional ideal");
    return IDEAL(order, etale_ideal_restrict, to_ideal(to_order(field), RgM_mul(zk, hnf)), order->handle);
}
