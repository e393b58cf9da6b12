//! The CM types that describe the polarizations of a class over a prime field, which need not be ordinary.
//!
//! For a set I of the fields, let X + Y·√p be the norm of F + V + 2√p from their real part, and D = X² - p·Y². If D is a
//! square, a type gives the root s = ∏ φ(F - V) of D. It is admissible if (X + s)/2 has an even valuation at p for each such
//! I. docs/sign-rule.md has the proof.

use crate::abvar::fields::Fields;
use crate::abvar::frobenius::{real_polynomial, value_at_end};
use crate::abvar::isogeny_class::IsogenyClass;
use crate::arith::Scalar;
use crate::arith::polynomial::add_product;
use crate::arith::primes::is_square;
use crate::error::Result;
use crate::job::Job;
use crate::order::Order;

/// The product that the signs of an admissible type have at some places.
struct Condition {
    places: Vec<usize>,
    product: i8,
}

/// The signs of the type with a number below 2^(g-1). The first is 1.
pub(super) fn signs_of_type(number: usize, g: usize) -> impl Iterator<Item = i8> {
    (0..g).map(move |i| if i > 0 && number >> (i - 1) & 1 == 1 { -1 } else { 1 })
}

impl IsogenyClass {
    /// The types that obey the sign rule and whose first sign is 1. Each condition has an even number of places, so the
    /// others are their conjugates. `order` is Z[F, V].
    pub(super) fn types_by_sign_rule(&self, order: &Order, job: &Job) -> Result<Vec<Vec<i8>>> {
        debug_assert!(self.is_over_prime_field());
        let g = self.dimension();
        let count = 1u64.checked_shl(g as u32 - 1).unwrap_or(u64::MAX);
        job.admit(count.saturating_mul(2 * (g + size_of::<Vec<i8>>()) as u64))?;
        let conditions = self.sign_conditions(order, job)?;
        let mut types = Vec::new();
        for number in 0..count as usize {
            job.check()?;
            let signs: Vec<i8> = signs_of_type(number, g).collect();
            let product = |places: &[usize]| places.iter().map(|&place| signs[place]).product::<i8>();
            if conditions.iter().all(|condition| product(&condition.places) == condition.product) {
                types.push(signs);
            }
        }
        debug_assert!(!types.is_empty(), "admissible types exist");
        Ok(types)
    }

    /// One for each set of fields whose D is a square.
    fn sign_conditions(&self, order: &Order, job: &Job) -> Result<Vec<Condition>> {
        let fields = Fields::of(order, job)?;
        let field_of_place = fields.of_places(job)?;
        let reals: Vec<_> = fields.polynomials.iter().map(|factor| real_polynomial(factor, self.q())).collect();
        let mut conditions = Vec::new();
        for set in 1..1u64 << reals.len() {
            job.check()?;
            let is_member = |field: usize| set >> field & 1 == 1;
            let places: Vec<usize> = (0..self.dimension()).filter(|&place| is_member(field_of_place[place])).collect();
            // D has the sign (-1)^g_I.
            if places.len() % 2 == 1 {
                continue;
            }
            let mut real = vec![Scalar::from(1)];
            for factor in (0..reals.len()).filter(|&field| is_member(field)).map(|field| &reals[field]) {
                let mut product = vec![Scalar::ZERO; real.len() + factor.len() - 1];
                add_product(&mut product, &real, factor, job)?;
                real = product;
            }
            if let Some(sign) = sign_of_root(&real, self.q()) {
                // Each φ(F - V) is i times a number with the sign of the type.
                let product = if places.len().is_multiple_of(4) { sign } else { -sign };
                conditions.push(Condition { places, product });
            }
        }
        Ok(conditions)
    }
}

/// The sign of the admissible root s of D, for a real Weil polynomial of even degree, unless D is no square.
fn sign_of_root(real: &[Scalar], p: &Scalar) -> Option<i8> {
    let [x, y] = value_at_end(real, p);
    let d = &x.pow(2) - &(p * &y.pow(2));
    if !is_square(&d) {
        return None;
    }
    let half_sum = (&x + &d.magnitude().sqrt().into()).exact_div(&2.into());
    // If it vanishes, the other root gives X.
    let is_admissible =
        if half_sum.is_zero() { x.valuation(p) % 2 == 1 } else { half_sum.valuation(p).is_multiple_of(2) };
    Some(if is_admissible { 1 } else { -1 })
}

#[cfg(all(test, pari))]
mod tests {
    use super::*;
    use crate::options::Options;

    #[test]
    fn the_types_of_canonical_lifts_obey_the_sign_rule() {
        let options = Options::default();
        let mut restricted = 0;
        for (g, p) in [(2, 3u32), (2, 5), (3, 2)] {
            let classes = IsogenyClass::all(g, &p.into(), &options).unwrap().map(Result::unwrap);
            for class in classes.filter(IsogenyClass::is_ordinary) {
                let by_rule = class.types_by_sign_rule(&class.order().unwrap(), &Job::new(&options)).unwrap();
                let of_lifts = class.cm_types(&options).unwrap();
                assert!(of_lifts.iter().all(|signs| signs[0] < 0 || by_rule.contains(signs)), "{class}");
                restricted += usize::from(by_rule.len() < 1 << (g - 1));
            }
        }
        assert!(restricted > 20, "{restricted}");
    }
}
