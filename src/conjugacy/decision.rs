//! Whether two integer matrices are conjugate.

use std::sync::Arc;

use num_bigint::BigInt;

use super::conjugator::{Conjugator, Side};
use super::correspondence::{check_over_integers, equation_order};
use super::{IntegerMatrix, square};
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

/// The answer to whether two integer matrices A and B are conjugate under GL_n(Z).
#[derive(Clone, Debug)]
pub struct Conjugacy {
    conjugator: Option<Arc<Conjugator>>,
    assumes_grh: bool,
}

impl Conjugacy {
    /// Tests two square matrices of one size. If they have the same characteristic polynomial, it must be
    /// squarefree. Needs PARI.
    pub fn test(a: &[Vec<BigInt>], b: &[Vec<BigInt>], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        Self::by_ideals(&BaseRing::integers(), square::read(a, &job)?, square::read(b, &job)?, &job)
    }

    pub(super) fn by_ideals(base: &BaseRing, a: Matrix<Scalar>, b: Matrix<Scalar>, job: &Job) -> Result<Self> {
        const CERTAINLY_NOT: Conjugacy = Conjugacy { conjugator: None, assumes_grh: false };
        square::check_same_size(&a, &b)?;
        let polynomial = a.characteristic_polynomial(&base.one(), job)?;
        if b.characteristic_polynomial(&base.one(), job)? != polynomial {
            return Ok(CERTAINLY_NOT);
        }
        let order = equation_order(base, &polynomial, job)?;
        let a = Side::new(a, &polynomial, &order, job)?;
        let b = Side::new(b, &polynomial, &order, job)?;
        if !a.ideal.is_weakly_equivalent_in(&b.ideal, job)? {
            return Ok(CERTAINLY_NOT);
        }
        let multiplier = a.ideal.isomorphism_in(&b.ideal, job)?;
        let conjugator = multiplier.map(|multiplier| Arc::new(Conjugator { a, b, multiplier }));
        Ok(Self { assumes_grh: conjugator.is_none() && order.classes_assume_grh_in(job)?, conjugator })
    }

    /// The witness, if the matrices are conjugate and over F_q[t].
    pub(super) fn over_polynomials(&self) -> Option<&Conjugator> {
        self.conjugator.as_deref().filter(|conjugator| !conjugator.multiplier.algebra().base().is_integers())
    }

    /// Whether the matrices are conjugate.
    pub fn is_conjugate(&self) -> bool {
        self.conjugator.is_some()
    }

    /// A small P in GL_n(Z) with P A P⁻¹ = B, checked; `None` if there is none.
    ///
    /// Even the smallest P can have millions of digits. Past [`Options::max_digits`] in one entry the call
    /// fails with [`Error::Limit`](crate::Error::Limit), and may be repeated with a higher limit.
    pub fn matrix(&self, options: &Options) -> Result<Option<IntegerMatrix>> {
        let Some(conjugator) = &self.conjugator else { return Ok(None) };
        check_over_integers(conjugator.multiplier.algebra())?;
        Ok(Some(square::write(&conjugator.small_matrix(&Job::new(options))?)))
    }

    /// Whether the answer rests on the generalised Riemann hypothesis. Only a "no" can, and only for
    /// matrices that are conjugate over every Z_p.
    pub fn assumes_grh(&self) -> bool {
        self.assumes_grh
    }
}
