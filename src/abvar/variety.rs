//! One abelian variety, as a fractional ideal of Z[F, V].

use std::f64::consts::LOG10_2;
use std::sync::Arc;

use num_bigint::BigUint;

use super::IsogenyClass;
use crate::algebra::{Algebra, Conjugation, Element};
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::conjugacy::IntegerMatrix;
use crate::error::{Error, Limit, Result};
use crate::job::Job;
use crate::lattice::Lattice;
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
    pub(super) points: Arc<PointGroups>,
}

/// The invariant factors of groups of points, by the degree of the extension. They depend only on the completions of
/// the ideal, so weakly equivalent ideals share them.
#[derive(Debug)]
pub(super) struct PointGroups(Memo<u64, Vec<BigUint>>);

impl PointGroups {
    const KEPT: usize = 8;

    pub(super) fn new() -> Self {
        Self(Memo::new(Self::KEPT))
    }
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
        Err(Error::Unsupported(format!("ideals of Z[F,V] do not classify the varieties in {self}: {reason}").into()))
    }

    /// The variety of an ideal, of any order in Q\[F\], on which F and V act.
    pub fn variety(&self, ideal: &Ideal) -> Result<Variety> {
        self.variety_with(ideal, &Options::default())
    }

    /// [`IsogenyClass::variety`], under the limits of these options.
    pub fn variety_with(&self, ideal: &Ideal, options: &Options) -> Result<Variety> {
        self.require_classification()?;
        let order = self.order()?;
        if ideal.order().algebra() != order.algebra() {
            return Err(Error::Mismatch(
                format!("the ideal does not lie in the algebra of the isogeny class {self}").into(),
            ));
        }
        let closure = Ideal::from_generators_in(&order, &ideal.basis().elements(), &Job::new(options))?;
        if closure.basis() != ideal.basis() {
            return Err(Error::Invalid("the ideal is not stable under F and V = q/F".into()));
        }
        Ok(Variety::trusted(self, closure))
    }

    /// The degree of an extension whose points are asked for, unless there are too many to write down.
    pub(super) fn extension_degree(&self, degree: u64, options: &Options) -> Result<i64> {
        if degree == 0 {
            return Err(Error::Invalid("the degree of the field extension must be at least 1".into()));
        }
        // There are about q^(gn) points.
        let digits = degree as f64 * self.dimension() as f64 * (self.q().bits() - 1) as f64 * LOG10_2;
        let Some(exponent) = i64::try_from(degree).ok().filter(|_| digits <= options.max_digits as f64) else {
            return Err(Limit::Digits.passed(format!(
                "the number of points over the extension of degree {degree} passes the limit of {} digits",
                options.max_digits
            )));
        };
        Ok(exponent)
    }

    /// Fails with the reason unless duals are known for this class.
    pub(super) fn require_duals(&self) -> Result<()> {
        match self.is_ordinary() {
            true => Ok(()),
            false => Err(Error::Unsupported(
                format!("duals are given for ordinary classes only, and {self} is not one").into(),
            )),
        }
    }

    /// Complex conjugation on Q\[F\].
    pub(super) fn conjugation(&self, algebra: &Algebra, job: &Job) -> Result<Conjugation> {
        Conjugation::weil(algebra, self.q(), job)
    }

    /// Whether complex conjugation maps a lattice in Q\[F\] to itself.
    pub(super) fn is_stable(&self, lattice: &Lattice, job: &Job) -> Result<bool> {
        let conjugation = self.conjugation(lattice.algebra(), job)?;
        for element in lattice.elements() {
            if !lattice.contains_in(&conjugation.apply(&element, job)?, job)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn conjugate_of(&self, element: &Element, job: &Job) -> Result<Element> {
        self.conjugation(element.algebra(), job)?.apply(element, job)
    }

    /// F - V, whose imaginary part is positive at each place.
    pub(super) fn imaginary_unit(&self, algebra: &Algebra, job: &Job) -> Result<Element> {
        let frobenius = algebra.generator();
        frobenius.sub(&self.conjugate_of(&frobenius, job)?)
    }

    /// The ideal of the dual variety.
    pub(super) fn dual_ideal(&self, ideal: &Ideal, job: &Job) -> Result<Ideal> {
        let conjugation = self.conjugation(ideal.order().algebra(), job)?;
        Ok(Ideal::trusted(ideal.order(), conjugation.0.push_forward(&ideal.basis().trace_dual_in(job)?, job)?))
    }
}

impl Variety {
    /// The variety of what is known to be an ideal of Z[F, V].
    pub(super) fn trusted(class: &IsogenyClass, ideal: Ideal) -> Self {
        Self { class: class.clone(), ideal, points: Arc::new(PointGroups::new()) }
    }

    pub(super) fn require_class(&self, class: &IsogenyClass) -> Result<()> {
        match self.class == *class {
            true => Ok(()),
            false => Err(Error::Mismatch(format!("the variety lies in {}, not in {class}", self.class).into())),
        }
    }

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
        let exponent = self.class.extension_degree(degree, options)?;
        let job = Job::new(options);
        job.check()?;
        let invariants = self.points.0.get_or_try(&degree, &job, || {
            let lattice = self.ideal.basis();
            let algebra = lattice.algebra();
            let isogeny = algebra.one().sub(&algebra.generator().pow_in(exponent, &job)?)?;
            let image = lattice.times_in(&isogeny, &job)?.expect("no Weil number is a root of unity");
            let invariants = lattice.quotient_invariants(&image, &job)?.expect("F maps the ideal into itself");
            Ok(invariants.iter().map(Scalar::magnitude).collect())
        })?;
        Ok(invariants.to_vec())
    }

    /// The dual variety, for an ordinary class: the complex conjugate of the trace dual of I (Howe).
    pub fn dual(&self) -> Result<Self> {
        self.dual_with(&Options::default())
    }

    /// [`Variety::dual`], under the limits of these options.
    pub fn dual_with(&self, options: &Options) -> Result<Self> {
        self.class.require_duals()?;
        let ideal = self.class.dual_ideal(&self.ideal, &Job::new(options))?;
        Ok(Self::trusted(&self.class, ideal))
    }
}
