//! The base ring B modulo a scalar m, as an abelian group: a power of a cyclic group.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::{BaseRing, Scalar};

impl BaseRing {
    /// A basis of B/m over the integers modulo that order.
    pub(crate) fn additive_basis(&self, modulus: &Scalar) -> Vec<Scalar> {
        let Some(t) = self.variable() else { return vec![self.one()] };
        let constants = self.digit_values().into_iter().map(|number| self.polynomial(&[number]));
        let constants: Vec<Scalar> = constants.map(|constant| constant.expect("its number is below q")).collect();
        let powers = std::iter::successors(Some(self.one()), |power| Some(power * &t));
        let powers = powers.take(modulus.degree().unwrap_or(0));
        powers.flat_map(|power| constants.iter().map(move |constant| constant * &power)).collect()
    }

    /// The integer coordinates on that basis of a canonical remainder by m.
    pub(crate) fn additive_coordinates(&self, remainder: &Scalar, modulus: &Scalar) -> Vec<Scalar> {
        let Some(degree) = modulus.degree() else { return vec![remainder.clone()] };
        let characteristic = self.characteristic();
        let values = self.digit_values();
        let mut numbers = remainder.coefficients().expect("the base ring is F_q[t]");
        numbers.resize(degree, BigUint::ZERO);
        let digit = |number: &BigUint, value: &BigUint| Scalar::from((number / value).mod_floor(&characteristic));
        numbers.iter().flat_map(|number| values.iter().map(move |value| digit(number, value))).collect()
    }

    /// The powers of the characteristic below q. They are the numbers of a basis of F_q over its prime field.
    fn digit_values(&self) -> Vec<BigUint> {
        let characteristic = self.characteristic();
        let size = self.constant_field_size().expect("the base ring is F_q[t]");
        let powers = std::iter::successors(Some(BigUint::one()), |power| Some(power * &characteristic));
        powers.take_while(|power| *power < size).collect()
    }
}
