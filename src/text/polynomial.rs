//! Polynomials as text builds them: term by term, in any order, each term at constant cost.

use super::limits::scalar_bytes;
use crate::arith::{BaseRing, Fraction, Scalar};
use crate::error::Result;
use crate::job::Job;

/// The nonzero terms, by degree.
#[derive(Clone, Default)]
pub(super) struct Terms(std::collections::BTreeMap<u64, Fraction>);

fn integral(value: Scalar, base: &BaseRing) -> Fraction {
    Fraction::reduced(&value, &base.one())
}

impl Terms {
    pub(super) fn monomial(coefficient: Fraction, degree: u64) -> Self {
        let mut terms = Self::default();
        if !coefficient.numerator().is_zero() {
            terms.0.insert(degree, coefficient);
        }
        terms
    }

    /// The polynomial with these coefficients, constant term first.
    pub(super) fn from_dense(coefficients: Vec<Fraction>) -> Self {
        Self((0..).zip(coefficients).filter(|(_, coefficient)| !coefficient.numerator().is_zero()).collect())
    }

    pub(super) fn constant(value: Scalar, base: &BaseRing) -> Self {
        Self::monomial(integral(value, base), 0)
    }

    pub(super) fn power_of_x(degree: u64, base: &BaseRing) -> Self {
        Self::monomial(integral(base.one(), base), degree)
    }

    /// The degree; 0 for zero.
    pub(super) fn degree(&self) -> u64 {
        self.0.last_key_value().map_or(0, |(&degree, _)| degree)
    }

    pub(super) fn is_monomial(&self) -> bool {
        self.0.len() <= 1
    }

    pub(super) fn is_x(&self) -> bool {
        self.is_monomial() && self.degree() == 1 && self.scalars().all(Scalar::is_one)
    }

    pub(super) fn constant_term(&self, base: &BaseRing) -> Fraction {
        self.0.get(&0).cloned().unwrap_or_else(|| integral(Scalar::ZERO, base))
    }

    /// All numerators and denominators.
    pub(super) fn scalars(&self) -> impl Iterator<Item = &Scalar> {
        self.0.values().flat_map(|coefficient| [coefficient.numerator(), coefficient.denominator()])
    }

    /// About how much memory the terms take.
    pub(super) fn bytes(&self) -> u64 {
        self.scalars().map(scalar_bytes).sum()
    }

    /// The same for the product, before it is computed.
    pub(super) fn product_bytes(&self, other: &Self) -> u64 {
        let pairs = (self.0.len() as u64).saturating_mul(other.0.len() as u64);
        let terms = pairs.min(self.degree().saturating_add(other.degree()).saturating_add(1));
        let mean = |factor: &Self| factor.bytes() / factor.0.len().max(1) as u64;
        terms.saturating_mul(mean(self) + mean(other))
    }

    /// The coefficients, constant term first.
    pub(super) fn into_dense(self, base: &BaseRing) -> Vec<Fraction> {
        let mut dense = vec![integral(Scalar::ZERO, base); self.degree() as usize + 1];
        self.0.into_iter().for_each(|(degree, coefficient)| dense[degree as usize] = coefficient);
        dense
    }

    pub(super) fn negate(&mut self) {
        self.0.values_mut().for_each(|coefficient| *coefficient = -&*coefficient);
    }

    /// The sum, at the cost of the shorter operand. `check` sees each new numerator and denominator.
    pub(super) fn add(self, other: Self, check: impl Fn(&Scalar) -> Result<()>) -> Result<Self> {
        let (mut long, short) = if self.0.len() < other.0.len() { (other, self) } else { (self, other) };
        for (degree, mut coefficient) in short.0 {
            if let Some(old) = long.0.remove(&degree) {
                coefficient = &coefficient + &old;
                check(coefficient.numerator())?;
                check(coefficient.denominator())?;
            }
            if !coefficient.numerator().is_zero() {
                long.0.insert(degree, coefficient);
            }
        }
        Ok(long)
    }

    /// The product. `check` sees the common denominators as they grow.
    pub(super) fn multiply(
        &self,
        other: &Self,
        base: &BaseRing,
        check: impl Fn(&Scalar) -> Result<()>,
        job: &Job,
    ) -> Result<Self> {
        let (long, short) = if self.0.len() < other.0.len() { (other, self) } else { (self, other) };
        let mut product = Self::default();
        if short.is_monomial() {
            for (i, a) in &short.0 {
                for (j, b) in &long.0 {
                    job.check()?;
                    product.0.insert(i + j, a * b);
                }
            }
            return Ok(product);
        }
        // With denominators cleared there is one gcd for each coefficient, not for each pair.
        let (left, d) = short.cleared(base, &check)?;
        let (right, e) = long.cleared(base, &check)?;
        let mut sums = vec![Scalar::ZERO; (self.degree() + other.degree()) as usize + 1];
        for (i, a) in &left {
            for (j, b) in &right {
                job.check()?;
                sums[i + j].add_mul(a, b);
            }
        }
        let denominator = &d * &e;
        let terms = (0..).zip(&sums).filter(|(_, sum)| !sum.is_zero());
        product.0.extend(terms.map(|(degree, sum)| (degree, Fraction::reduced(sum, &denominator))));
        Ok(product)
    }

    fn cleared(
        &self,
        base: &BaseRing,
        check: &impl Fn(&Scalar) -> Result<()>,
    ) -> Result<(Vec<(usize, Scalar)>, Scalar)> {
        let mut common = base.one();
        for coefficient in self.0.values() {
            common = common.lcm(coefficient.denominator());
            check(&common)?;
        }
        let cleared = |c: &Fraction| c.numerator() * &common.exact_div(c.denominator());
        Ok((self.0.iter().map(|(&degree, c)| (degree as usize, cleared(c))).collect(), common))
    }
}
