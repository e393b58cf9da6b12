/* Orders and their maximal ideals. */
#include "order.h"
#include "settings.h"

#define SUBJECT ORDERS

FUNCTION(etorder, (f, gens), "GDG",
         "an order. f is a squarefree polynomial, for Z[x]/(f); a vector of them, for a product of algebras; an nf or "
         "bnf, for its ring of integers; or a string, such as \"x^8+16 : x, 2/x\", the isogeny label \"3.25.l_dn_tu\" "
         "or \"x^3-t^4 over GF(5)\". With coefficients from Mod or ffgen, f is a polynomial in x and t, and the order "
         "lies over F_q[t]. If gens is given, f (which may be an order) only names the algebra: the order is generated "
         "by the vector gens of elements, or spanned by the columns of the matrix gens. Every function that takes an "
         "order takes such an f too.") {
    return build_order(f, gens)->value;
}

FUNCTION(etpol, (R), "G",
         "the monic polynomial that defines the algebra of R, or a vector of them for a product; also R.pol.") {
    return by_factor(factors_of(&to_order(R)->algebra));
}

FUNCTION(etdegree, (R), "G", "the rank of R over Z or F_q[t].") {
    return SIZE(etale_algebra_degree, to_order(R)->algebra.handle);
}

FUNCTION(etbasering, (R), "G",
         "[] if R lies over Z, and [q,t,a] if it lies over F_q[t], where a generates F_q: Mod(1,q) or an ffgen.") {
    const Algebra *K = &to_order(R)->algebra;
    if (!K->base.p) return cgetg(1, t_VEC);
    GEN q = INTEGER(etale_base_ring_constant_field_size, NEW(etale_base_ring, etale_algebra_base, K->handle));
    return mkvec3(q, pol_x(K->base.t), K->base.generator ? K->base.generator : from_constant(&K->base, gen_1));
}

FUNCTION(etbasis, (R), "G",
         "the matrix in Hermite form whose columns are a basis of R, on 1, x, x^2, ..., factor after factor. R.zk "
         "is the same basis as polynomials.") {
    return basis_of(to_order(R));
}

FUNCTION(etstr, (R, A), "GDG", "the order R, or its ideal A, as the text that etorder, etideal and the command read.") {
    const Order *order = to_order(R);
    return A ? TEXT(etale_ideal_to_string, to_ideal(order, A)) : TEXT(etale_order_to_string, order->handle);
}

FUNCTION(etcontains, (R, a), "GG", "1 if the element a lies in the order R, 0 otherwise.") {
    const Order *order = to_order(R);
    return TRUTH(etale_order_contains, order->handle, to_element(&order->algebra, a));
}

FUNCTION(etcoordinates, (R, a), "GG", "the column of the coordinates of the element a on etbasis(R).") {
    const Order *order = to_order(R);
    return shallowtrans(LIST(&order->algebra.base, etale_order_coordinates, order->handle, to_element(&order->algebra, a)));
}

FUNCTION(etissubset, (R, S), "GG", "1 if the order R lies in the order S, 0 otherwise.") {
    return TRUTH(etale_order_is_subset, to_order(R)->handle, to_order(S)->handle);
}

FUNCTION(etdisc, (R), "G", "the discriminant of the order R; also R.disc.") { return discriminant_of(to_order(R)); }

FUNCTION(etmaximalorder, (R, p), "GDG",
         "the maximal order above R; or, given a prime p of the base ring, the least overorder that is maximal at p.") {
    const Order *order = to_order(R);
    if (!p) return ORDER(order, etale_order_maximal_order, order->handle, options());
    return ORDER(order, etale_order_p_maximal_order, order->handle, to_scalar(&order->algebra.base, p), options());
}

FUNCTION(etismaximal, (R), "G", "1 if the order R is maximal, 0 otherwise.") {
    return TRUTH(etale_order_is_maximal, to_order(R)->handle, options());
}

FUNCTION(etindex, (R, S), "GDG",
         "the index of R in its overorder S, by default the maximal order: a positive integer or a monic polynomial.") {
    const Order *order = to_order(R);
    if (S) return SCALAR(&order->algebra.base, etale_order_index_in, order->handle, to_order(S)->handle);
    return SCALAR(&order->algebra.base, etale_order_index, order->handle, options());
}

FUNCTION(etdelta, (R), "G",
         "the delta invariant: the dimension of O/R over F_q, or its length over Z, with O maximal.") {
    return utoi(PLAIN(uint64_t, etale_order_delta_invariant, to_order(R)->handle, options()));
}

FUNCTION(etconductor, (R), "G", "the conductor (R:O), with O the maximal order.") {
    const Order *order = to_order(R);
    return IDEAL(order, etale_order_conductor, order->handle, options());
}

FUNCTION(etunfactored, (R), "G",
         "the part of the discriminant of R that could not be factored, or 1. Otherwise results hold only if R is "
         "maximal at its primes, and come with a warning; see \"knownprimes\" and \"factordigits\" in ?etoption.") {
    const Order *order = to_order(R);
    const etale_numbers *rest = NEW(etale_numbers, etale_order_unfactored, order->handle, options());
    forget_conditions();
    return rest ? from_scalar(&order->algebra.base, rest) : gen_1;
}

FUNCTION(etprimesabove, (R, p), "GG", "the vector of the maximal ideals of R above the prime p of the base ring.") {
    const Order *order = to_order(R);
    return VECTOR(etale_maximal_ideal, from_prime(order, item), etale_order_primes_above, order->handle,
                  to_scalar(&order->algebra.base, p), options());
}

FUNCTION(etsingularprimes, (R, rest), "GD&",
         "the vector of the maximal ideals of R that are not invertible. If rest is given, there is no long search for "
         "factors of the index: rest is set to the part that was not factored, or 1, and the ideals above it are left "
         "out.") {
    const Order *order = to_order(R);
    if (!rest)
        return VECTOR(etale_maximal_ideal, from_prime(order, item), etale_order_singular_primes, order->handle, options());
    GEN known =
        VECTOR(etale_maximal_ideal, from_prime(order, item), etale_order_known_singular_primes, order->handle, options());
    const etale_numbers *composite = NEW(etale_numbers, etale_order_unfactored_index, order->handle, options());
    set_reference(rest, composite ? from_scalar(&order->algebra.base, composite) : gen_1);
    return known;
}

FUNCTION(etprimeinfo, (R, P), "GG",
         "[p,f,s] for the maximal ideal P of R: the prime below it, its residue degree, and 1 if it is singular.") {
    const Order *order = to_order(R);
    const etale_maximal_ideal *prime = to_prime(order, P);
    return mkvec3(SCALAR(&order->algebra.base, etale_maximal_ideal_prime, prime),
                  SIZE(etale_maximal_ideal_residue_degree, prime), TRUTH(etale_maximal_ideal_is_singular_with, prime,
                                                                         serial_options()));
}

FUNCTION(ettype, (R, P), "GDG", "the Cohen-Macaulay type of R at its maximal ideal P, or the largest at any.") {
    const Order *order = to_order(R);
    if (P) return SIZE(etale_order_cohen_macaulay_type_at_with, order->handle, to_prime(order, P), serial_options());
    return SIZE(etale_order_cohen_macaulay_type, order->handle, options());
}

FUNCTION(etisgorenstein, (R), "G", "1 if the trace dual of R is invertible, 0 otherwise.") {
    return TRUTH(etale_order_is_gorenstein_with, to_order(R)->handle, serial_options());
}

FUNCTION(etisbass, (R), "G", "1 if every overorder of R is Gorenstein, 0 otherwise.") {
    return TRUTH(etale_order_is_bass, to_order(R)->handle, options());
}

FUNCTION(etlocaloverorder, (R, P, n), "GGDG",
         "the order R + P^n O, with P a maximal ideal of R and O the maximal order; by default for all large n.") {
    const Order *order = to_order(R);
    const uint64_t exponent = n ? to_ulong(n) : ETALE_STABLE_EXPONENT;
    return ORDER(order, etale_order_local_overorder, order->handle, to_prime(order, P), exponent, options());
}
