//! Whether two matrices are conjugate.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigInt;

use super::conjugator::{Conjugator, Side};
use super::correspondence::{check_over_integers, equation_order};
use super::cyclic::layered;
use super::shrink::Shrunk;
use super::{IntegerMatrix, square};
use crate::arith::polynomial::is_separable_in;
use crate::arith::{BaseRing, Fraction, Matrix, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::modules::{Isomorphism, Layered, Orientation, Verdict, primary_factors, within_digit_limit};
use crate::options::Options;

/// With a discriminant of up to so many bits, the class group takes about as long as the search for a short P.
const SHORT_DISCRIMINANT_BITS: u64 = 56;

/// The group that a conjugating matrix is sought in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MatrixGroup {
    /// GL_n(Z).
    #[default]
    General,
    /// SL_n(Z).
    Special,
}

/// The answer to whether two matrices A and B are conjugate under GL_n(Z), or under SL_n(Z).
#[derive(Clone)]
pub struct Conjugacy {
    witness: Option<Arc<Witness>>,
    group: MatrixGroup,
    assumes_grh: bool,
}

enum Witness {
    /// The matrices are equal, and have this size.
    Identity(usize),
    /// For a squarefree characteristic polynomial.
    OfIdeals(Box<Conjugator>),
    OfLattices(Box<Lattices>),
}

struct Lattices {
    /// A and B.
    given: [Matrix<Scalar>; 2],
    shrunk: [Shrunk; 2],
    /// From the lattice of the small conjugate of B to that of A.
    isomorphism: Isomorphism,
}

/// Small conjugates of A and B; and the lattices of these, from that for B to that for A.
fn lattices_of(given: &[Matrix<Scalar>; 2], polynomial: &[Scalar], job: &Job) -> Result<([Shrunk; 2], [Layered; 2])> {
    let [a, b] = given;
    let factors = primary_factors(polynomial, job)?;
    let shrunk = [Shrunk::new(a, polynomial, job)?, Shrunk::with_short_inverse(b, polynomial, job)?];
    let source = layered(&shrunk[1].matrix, &factors, job)?;
    let target = layered(&shrunk[0].matrix, &factors, job)?;
    Ok((shrunk, [source, target]))
}

impl Lattices {
    /// A witness among the short maps, for matrices with one squarefree characteristic polynomial.
    fn guess(given: [Matrix<Scalar>; 2], polynomial: &[Scalar], job: &Job) -> Result<Option<Self>> {
        let (shrunk, [source, target]) = lattices_of(&given, polynomial, job)?;
        Ok(Isomorphism::guess(&source, &target, job)?.map(|isomorphism| Self { given, shrunk, isomorphism }))
    }

    fn matrix(&self, job: &Job) -> Result<Matrix<Scalar>> {
        let Self { given: [a, b], shrunk: [small_a, small_b], isomorphism } = self;
        let p = small_b.inverse.product_in(&isomorphism.matrix(job)?, job)?.product_in(&small_a.change, job)?;
        if p.product_in(a, job)? != b.product_in(&p, job)? || !p.determinant(job)?.normalized().is_one() {
            return Err(failed_check());
        }
        within_digit_limit(Some(p), job)
    }
}

fn failed_check() -> Error {
    Error::Internal("the conjugating matrix fails its check".into())
}

impl Conjugacy {
    /// Tests any two square integer matrices of one size, under GL_n(Z). Needs PARI.
    pub fn test(a: &[Vec<BigInt>], b: &[Vec<BigInt>], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        Self::of_integral(square::read(a, &job)?, square::read(b, &job)?, MatrixGroup::General, &job)
    }

    /// Tests any two square rational matrices of one size, under either group. Needs PARI.
    pub fn test_in(group: MatrixGroup, a: &[Vec<Fraction>], b: &[Vec<Fraction>], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        let a = square::read_rational(a, &job)?;
        let b = square::read_rational(b, &job)?;
        square::check_same_size(&a.rows, &b.rows)?;
        // Conjugation keeps the least denominator, and does not see it.
        match a.denominator == b.denominator {
            true => Self::of_integral(a.rows, b.rows, group, &job),
            false => Ok(Self { witness: None, group, assumes_grh: false }),
        }
    }

    fn of_integral(a: Matrix<Scalar>, b: Matrix<Scalar>, group: MatrixGroup, job: &Job) -> Result<Self> {
        square::check_same_size(&a, &b)?;
        let no = |assumes_grh| Ok(Self { witness: None, group, assumes_grh });
        let yes = |witness| Ok(Self { witness: Some(Arc::new(witness)), group, assumes_grh: false });
        if a == b {
            return yes(Witness::Identity(a.height()));
        }
        let polynomial = a.characteristic_polynomial(&1.into(), job)?;
        if b.characteristic_polynomial(&1.into(), job)? != polynomial {
            return no(false);
        }
        // In odd size, -P has the other determinant.
        let is_oriented = group == MatrixGroup::Special && a.height().is_multiple_of(2);
        if !is_oriented && is_separable_in(&BaseRing::integers(), &polynomial, job)? {
            return Ok(Self { group, ..Self::of_one_polynomial(&BaseRing::integers(), [a, b], &polynomial, job)? });
        }
        let given = [a, b];
        let (shrunk, [source, target]) = lattices_of(&given, &polynomial, job)?;
        let shape = |lattice: &Layered| -> Vec<_> {
            lattice.layers.iter().map(|layer| (layer.component, layer.exponent, layer.rank)).collect()
        };
        if shape(&source) != shape(&target) {
            return no(false);
        }
        let orientation = if is_oriented { Orientation::Positive } else { Orientation::Any };
        match Isomorphism::test(&source, &target, orientation, job)? {
            Verdict::Yes(isomorphism) => yes(Witness::OfLattices(Box::new(Lattices { given, shrunk, isomorphism }))),
            Verdict::No { assumes_grh } => no(assumes_grh),
        }
    }

    /// The test under GL_n of any base ring, for a characteristic polynomial that is separable if they share it.
    pub(super) fn by_ideals(base: &BaseRing, a: Matrix<Scalar>, b: Matrix<Scalar>, job: &Job) -> Result<Self> {
        square::check_same_size(&a, &b)?;
        let polynomial = a.characteristic_polynomial(&base.one(), job)?;
        if b.characteristic_polynomial(&base.one(), job)? != polynomial {
            return Ok(Self::CERTAINLY_NOT);
        }
        Self::of_one_polynomial(base, [a, b], &polynomial, job)
    }

    const CERTAINLY_NOT: Self = Self { witness: None, group: MatrixGroup::General, assumes_grh: false };

    fn of_one_polynomial(
        base: &BaseRing,
        [a, b]: [Matrix<Scalar>; 2],
        polynomial: &[Scalar],
        job: &Job,
    ) -> Result<Self> {
        let order = equation_order(base, polynomial, job)?;
        let a = Side::new(a, polynomial, &order, job)?;
        let b = Side::new(b, polynomial, &order, job)?;
        if !a.ideal.is_weakly_equivalent_in(&b.ideal, job)? {
            return Ok(Self::CERTAINLY_NOT);
        }
        // A random matrix of size 8 has a class group that is out of reach, and a short P needs none.
        if base.is_integers()
            && order.discriminant_in(job)?.bits() > SHORT_DISCRIMINANT_BITS
            && let Some(lattices) = Lattices::guess([a.matrix.clone(), b.matrix.clone()], polynomial, job)?
        {
            let witness = Some(Arc::new(Witness::OfLattices(Box::new(lattices))));
            return Ok(Self { witness, group: MatrixGroup::General, assumes_grh: false });
        }
        let multiplier = a.ideal.isomorphism_in(&b.ideal, job)?;
        let witness =
            multiplier.map(|multiplier| Arc::new(Witness::OfIdeals(Box::new(Conjugator { a, b, multiplier }))));
        Ok(Self {
            assumes_grh: witness.is_none() && order.classes_assume_grh_in(job)?,
            witness,
            group: MatrixGroup::General,
        })
    }

    /// The witness, if the matrices are conjugate and over F_q[t].
    pub(super) fn over_polynomials(&self) -> Option<&Conjugator> {
        match self.witness.as_deref()? {
            Witness::OfIdeals(conjugator) if !conjugator.multiplier.algebra().base().is_integers() => Some(conjugator),
            _ => None,
        }
    }

    /// Whether the matrices are conjugate.
    pub fn is_conjugate(&self) -> bool {
        self.witness.is_some()
    }

    /// A small P in the group with P A P⁻¹ = B, checked; `None` if there is none.
    ///
    /// Even the smallest P can have millions of digits. Past [`Options::max_digits`] in one entry the call
    /// fails with [`Error::Limit`], and may be repeated with a higher limit.
    pub fn matrix(&self, options: &Options) -> Result<Option<IntegerMatrix>> {
        let job = Job::new(options);
        let mut p = match self.witness.as_deref() {
            None => return Ok(None),
            Some(Witness::OfIdeals(conjugator)) => {
                check_over_integers(conjugator.multiplier.algebra())?;
                conjugator.small_matrix(&job)?
            }
            Some(Witness::OfLattices(lattices)) => lattices.matrix(&job)?,
            Some(Witness::Identity(size)) => Matrix::diagonal(*size, &1.into()),
        };
        if self.group == MatrixGroup::Special && !p.determinant(&job)?.is_one() {
            if p.height().is_multiple_of(2) {
                return Err(failed_check());
            }
            p = p.map(|entry| -entry);
        }
        Ok(Some(square::write(&p)))
    }

    /// Whether the answer rests on the generalised Riemann hypothesis. Only a "no" can, and only for
    /// matrices that are conjugate over every Z_p.
    pub fn assumes_grh(&self) -> bool {
        self.assumes_grh
    }
}

impl fmt::Debug for Conjugacy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Conjugacy").field("is_conjugate", &self.is_conjugate()).finish_non_exhaustive()
    }
}
