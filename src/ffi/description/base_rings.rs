//! Base rings.

use super::prelude::*;

/// A base ring from its name, as in "GF(5)".
///
/// @fails INVALID if there is no such field
/// @python by hand: BaseRing(text)
/// @julia BaseRing
/// @example "GF(9)"
/// @gp none: Mod and ffgen name a base ring, and so does the text of an order
pub fn etale_base_ring_parse(text: &str, options: &Options) -> Result<BaseRing> {
    BaseRing::parse(text, options)
}

/// One element of the base ring from text, such as a long decimal integer.
///
/// @fails INVALID if it is a fraction
/// @fails ZERO_DIVISOR if it divides by zero
/// @python by hand: base(text)
/// @julia base(text)
/// @example "Z", "2^70" -> 1180591620717411303424
/// @gp none: eval
pub fn etale_numbers_parse_scalar(base: &BaseRing, text: &str, options: &Options) -> Result<Scalar> {
    Scalar::parse(base, text, options)
}

/// The ring Z.
///
/// @python by hand: BaseRing()
/// @julia BaseRing
/// @example
/// @gp none: Mod and ffgen name a base ring
pub fn etale_base_ring_integers() -> BaseRing {
    BaseRing::integers()
}

/// The ring F_q[t], with the default modulus for F_q.
///
/// @fails INVALID unless `q` is a prime power
/// @long
/// @python by hand: BaseRing(q)
/// @julia BaseRing
/// @example 9
/// @gp none: Mod and ffgen name a base ring
pub fn etale_base_ring_polynomials(q: Natural) -> Result<BaseRing> {
    BaseRing::polynomials(&q)
}

/// The ring F_q[t] for F_q = F_p(a), where `modulus` is the minimal polynomial of a.
///
/// @fails INVALID unless `p` is prime and the modulus irreducible
/// @long
/// @python by hand: BaseRing(p, modulus)
/// @julia BaseRing
/// @example 3, [1, 0, 1]
/// @gp none: Mod and ffgen name a base ring
pub fn etale_base_ring_polynomials_with_modulus(p: Natural, modulus: Polynomial<Natural>) -> Result<BaseRing> {
    BaseRing::polynomials_with_modulus(&p, &modulus)
}

/// Whether this is Z.
///
/// @example "Z" -> true
/// @gp by hand: etbasering(R)
pub fn etale_base_ring_is_integers(base: &BaseRing) -> bool {
    base.is_integers()
}

/// The characteristic: 0 for Z.
///
/// @example "GF(25)" -> 5
/// @gp by hand: etbasering(R)
pub fn etale_base_ring_characteristic(base: &BaseRing) -> Natural {
    base.characteristic()
}

/// The q of F_q[t], or `nothing` for Z.
///
/// @example "GF(9)" -> 9
/// @gp by hand: etbasering(R)
pub fn etale_base_ring_constant_field_size(base: &BaseRing) -> Option<Natural> {
    base.constant_field_size()
}

/// The minimal polynomial of the generator a of F_q, or `nothing` for Z and for a prime q.
///
/// @example "GF(4)" -> [1, 1, 1]
/// @gp by hand: etbasering(R)
pub fn etale_base_ring_constant_field_modulus(base: &BaseRing) -> Option<Polynomial<Natural>> {
    base.constant_field_modulus()
}
