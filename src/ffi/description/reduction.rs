//! Short elements and small ideals.

use super::prelude::*;

/// A basis of short elements: LLL-reduced over Z, and with the least degrees over F_q[t].
///
/// @fails PARI if the roots cannot be found
/// @doctest
/// >>> [a.norm() for a in Order("x^2+1").ideal("101, x+10").reduced_basis()]
/// [101, 101]
/// @example ideal_parse("x^2+1", "x+10")
/// @gp etidealreducedbasis(R, A)
pub fn etale_ideal_reduced_basis(ideal: &Ideal, options: &Options) -> Result<Vec<Element>> {
    ideal.reduced_basis(options)
}

/// A short member that is no zero divisor.
///
/// @fails PARI if the roots cannot be found
/// @doctest
/// >>> Order("x^2+5").ideal("7, x+3").short_element().norm()
/// 14
/// @example ideal_parse("x^2+5", "7, x+3")
/// @gp etidealshortelt(R, A)
pub fn etale_ideal_short_element(ideal: &Ideal, options: &Options) -> Result<Element> {
    ideal.short_element(options)
}

/// An isomorphic ideal a I of small index inside R, and the multiplier a.
///
/// @fails PARI if the roots cannot be found
/// @doctest
/// >>> I = Order("x^2+5").ideal("7, x+3")
/// >>> J, a = I.small_representative()
/// >>> J == a * I, J.least_integer()
/// (True, 2)
/// @example ideal_parse("x^2+5", "7, x+3")
/// @gp etidealred(R, A, &a)
pub fn etale_ideal_small_representative(ideal: &Ideal, options: &Options) -> Result<(Ideal, Element)> {
    ideal.small_representative(options)
}

/// An element a for which a I lies in R and is coprime to J.
///
/// @fails INVALID unless I is invertible and J lies in R
/// @doctest
/// >>> P = Order("x^2+5").ideal("2, x+1")
/// >>> 1 in P.coprime_multiplier(P) * P + P
/// True
/// @example ideal_parse("x^2+5", "2, x+1"), "2, x+1"
/// @gp etidealcoprime(R, A, B)
pub fn etale_ideal_coprime_multiplier(ideal: &Ideal, coprime_to: &Ideal, options: &Options) -> Result<Element> {
    ideal.coprime_multiplier(coprime_to, options)
}
