/* Valuations and factorisation. */
#include "order.h"
#include "settings.h"

#define SUBJECT PLACES

FUNCTION(etprimeramification, (R, P), "GG",
         "the length e of R/pR at the maximal ideal P; the valuation of p if P is invertible. See ?etprimeinfo for f.") {
    return SIZE(etale_maximal_ideal_ramification_index, to_prime(to_order(R), P), serial_options());
}

FUNCTION(etuniformizer, (R, P, others), "GGDG",
         "an element of R with valuation 1 at the invertible maximal ideal P. It is a unit at the other maximal ideals "
         "above p, and at those in the vector others.") {
    const Order *order = to_order(R);
    const Primes at = to_primes(order, others ? others : cgetg(1, t_VEC));
    return ELEMENT(&order->algebra, etale_maximal_ideal_uniformizer, to_prime(order, P), at.items, at.count, options());
}

FUNCTION(eteltval, (R, a, P), "GGG", "the valuation of the element a at the invertible maximal ideal P of R.") {
    const Order *order = to_order(R);
    return stoi(PLAIN(int64_t, etale_element_valuation, to_element(&order->algebra, a), to_prime(order, P), serial_options()));
}

FUNCTION(etidealval, (R, A, P), "GGG", "the valuation of the ideal A at the invertible maximal ideal P of R.") {
    const Order *order = to_order(R);
    return stoi(PLAIN(int64_t, etale_ideal_valuation, to_ideal(order, A), to_prime(order, P), serial_options()));
}

FUNCTION(etidealprimes, (R, A), "GG",
         "the vector of the maximal ideals at which the ideal A differs from R. If A lies in R, they are those above A.") {
    const Order *order = to_order(R);
    return VECTOR(etale_maximal_ideal, from_prime(order, item), etale_ideal_primes_above, to_ideal(order, A), options());
}

FUNCTION(etidealfactor, (R, A), "GG",
         "the factorisation matrix of the ideal A of R into maximal ideals. A must be coprime to the conductor.") {
    const Order *order = to_order(R);
    etale_maximal_ideal **primes;
    etale_numbers *exponents;
    size_t count;
    check(etale_ideal_factorization(to_ideal(order, A), options(), &primes, &count, &exponents));
    own(exponents, etale_free);
    GEN factors = CONVERTED(etale_maximal_ideal, from_prime(order, item), primes, count);
    settyp(factors, t_COL);
    return count ? mkmat2(factors, shallowtrans(from_list(&INTEGERS, exponents))) : trivial_fact();
}

FUNCTION(etidealprimary, (R, A), "GG",
         "for each P in etidealprimes(R,A), the ideal that is A at P and R elsewhere. Their product is A. If A lies in R, "
         "they are its primary components.") {
    const Order *order = to_order(R);
    return VECTOR(etale_ideal, from_ideal(order, item), etale_ideal_primary_decomposition, to_ideal(order, A), options());
}

FUNCTION(etidealradical, (R, A), "GG", "the radical of an ideal A that lies in R.") {
    const Order *order = to_order(R);
    return IDEAL_RESULT(order, etale_ideal_radical, to_ideal(order, A), options());
}

FUNCTION(etidealleastinteger, (R, A), "GG",
         "the least positive integer in the ideal A of R; over F_q[t], the monic polynomial of least degree.") {
    const Order *order = to_order(R);
    return SCALAR(&order->algebra.base, etale_ideal_least_integer, to_ideal(order, A), serial_options());
}
