/* Short elements and small ideals. */
#include "order.h"
#include "settings.h"

#define SUBJECT IDEALS

FUNCTION(etidealreducedbasis, (R, A), "GG",
         "a vector of short elements that are a basis of the ideal A of R: LLL-reduced over Z, and with the least "
         "degrees over F_q[t].") {
    const Order *order = to_order(R);
    return VECTOR(etale_element, from_element(&order->algebra, item), etale_ideal_reduced_basis, to_ideal(order, A), options());
}

FUNCTION(etidealshortelt, (R, A), "GG", "a short element of the ideal A of R that is no zero divisor.") {
    const Order *order = to_order(R);
    return ELEMENT(&order->algebra, etale_ideal_short_element, to_ideal(order, A), options());
}

FUNCTION(etidealred, (R, A, a), "GGD&", "an ideal a A of small index inside R; a is set to the multiplier.") {
    const Order *order = to_order(R);
    etale_ideal *small;
    etale_element *multiplier;
    check(etale_ideal_small_representative(to_ideal(order, A), options(), &small, &multiplier));
    own(small, RELEASE(etale_ideal));
    own(multiplier, RELEASE(etale_element));
    if (a) set_reference(a, from_element(&order->algebra, multiplier));
    return from_ideal(order, small);
}

FUNCTION(etidealcoprime, (R, A, B), "GGG",
         "an element a for which a A lies in R and is coprime to B. A must be invertible, and B must lie in R.") {
    const Order *order = to_order(R);
    return ELEMENT(&order->algebra, etale_ideal_coprime_multiplier, to_ideal(order, A), to_ideal(order, B), options());
}
