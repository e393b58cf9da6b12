//! One abelian variety, as a fractional ideal of Z[F, V].

use std::f64::consts::LOG10_2;

use num_bigint::BigUint;

use super::IsogenyClass;
use super::involution::Involution;
use crate::arith::Scalar;
use crate::conjugacy::IntegerMatrix;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;

/// An abelian variety over a finite field, given by a fractional ideal I of Z\[F, V\].
///
/// The functor is covariant, and I ⊗ Z_l is the Tate module for each prime l that does not divide q.
/// [`Varieties::number_of`](crate::Varieties::number_of) tells which varieties are isomorphic.
#[derive(Clone, Debug)]
pub struct Variety {
    pub(super) class: IsogenyClass,
    pub(super) ideal: Ideal,
}

impl IsogenyClass {
    /// Fails with the reason unless ideals describe the varieties of this class: it must be squarefree, and
    /// ordinary or over a prime field.
    pub(super) fn require_classification(&self) -> Result<()> {
        let reason = if !self.is_squarefree() {
            "it is not squarefree (its Weil polynomial has a repeated factor)"
        } else if !self.is_ordinary() && !self.is_over_prime_field() {
            "it is neither ordinary nor over a prime field"
        } else {
            return Ok(());
        };
        Err(Error::Unsupported(format!("ideals of Z[F,V] do not classify the varieties in {self}: {reason}")))
    }

    /// The variety of an ideal, of any order in Q\[F\], on which F and V act.
    pub fn variety(&self, ideal: &Ideal) -> Result<Variety> {
        self.variety_with(ideal, &Options::default())
    }

    /// [`IsogenyClass::variety`], under the limits of these options.
    pub fn variety_with(&self, ideal: &Ideal, options: &Options) -> Result<Variety> {
        Job::new(options).check()?;
        self.require_classification()?;
        let order = self.order()?;
        if ideal.order().algebra() != order.algebra() {
            return Err(Error::Mismatch(format!("the ideal does not lie in the algebra of the isogeny class {self}")));
        }
        let closure = Ideal::from_generators(&order, &ideal.basis().elements())?;
        if closure.basis() != ideal.basis() {
            return Err(Error::Invalid("the ideal is not stable under F and V = q/F".into()));
        }
        Ok(Variety { class: self.clone(), ideal: closure })
    }
}

impl Variety {
    /// The isogeny class.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// The ideal I of Z\[F, V\]. Its multiplicator ring is the endomorphism ring.
    pub fn ideal(&self) -> &Ideal {
        &self.ideal
    }

    /// The matrix of Frobenius on a reduced basis of I, as in [`Ideal::matrix`].
    pub fn frobenius_matrix(&self, options: &Options) -> Result<IntegerMatrix> {
        self.ideal.matrix(options)
    }

    /// The invariant factors, each dividing the next, of the group I/(1 - F^n)I of points over the
    /// extension of degree n.
    pub fn points(&self, degree: u64, options: &Options) -> Result<Vec<BigUint>> {
        if degree == 0 {
            return Err(Error::Invalid("the degree of the field extension must be at least 1".into()));
        }
        // There are about q^(gn) points.
        let digits = degree as f64 * self.class.dimension() as f64 * (self.class.q().bits() - 1) as f64 * LOG10_2;
        let Some(exponent) = i64::try_from(degree).ok().filter(|_| digits <= options.max_digits as f64) else {
            return Err(Error::Limit(format!(
                "the number of points over the extension of degree {degree} passes the limit of {} digits",
                options.max_digits
            )));
        };
        Job::new(options).check()?;
        let algebra = self.ideal.order().algebra();
        let isogeny = algebra.one().sub(&algebra.generator().pow(exponent)?)?;
        let invariants = self.ideal.quotient_invariants(&self.ideal.scale(&isogeny)?)?;
        Ok(invariants.iter().map(Scalar::magnitude).collect())
    }

    /// The dual variety, for an ordinary class: the complex conjugate of the trace dual of I (Howe).
    pub fn dual(&self) -> Result<Self> {
        self.dual_with(&Options::default())
    }

    /// [`Variety::dual`], under the limits of these options.
    pub fn dual_with(&self, options: &Options) -> Result<Self> {
        Job::new(options).check()?;
        if !self.class.is_ordinary() {
            let class = &self.class;
            return Err(Error::Unsupported(format!(
                "duals are given for ordinary classes only, and {class} is not one"
            )));
        }
        let order = self.ideal.order();
        let basis = Involution::new(order.algebra(), self.class.q())?.conjugate(self.ideal.trace_dual().basis());
        Ok(Self { class: self.class.clone(), ideal: Ideal::from_basis(order, &basis)? })
    }
}
