//! Orders that are given by commuting matrices or by a multiplication table.
//!
//! Commuting matrices generate a reduced ring exactly if each has a squarefree minimal polynomial. Over Q
//! that ring is then Q[θ] for one combination θ of them, which becomes the x of the algebra.

use super::correspondence::fractions;
use super::{IntegerMatrix, square};
use crate::algebra::{Algebra, Element};
use crate::arith::polynomial::is_separable_in;
use crate::arith::{BaseRing, Independent, Matrix, Scalar, add_vector};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;

impl Order {
    /// The ring with 1 that commuting integer matrices generate, and the image of each matrix in it. The
    /// ring must be reduced.
    pub fn from_matrices(matrices: &[IntegerMatrix], options: &Options) -> Result<(Self, Vec<Element>)> {
        let job = Job::new(options);
        let matrices = read_all(matrices, &job)?;
        if let Some((i, j)) = first_not_commuting(&matrices, &job)? {
            let fault = format!("the ring is not commutative: matrices {i} and {j} do not commute");
            return Err(Error::Invalid(fault.into()));
        }
        let images = embed(&matrices, &job)?;
        Ok((Self::from_generators_in(images[0].algebra(), &images, &job)?, images))
    }

    /// The ring with a basis e_0, ..., e_(n-1) in which e_i e_j has the coordinates `table[i][j]`, and the
    /// image of each e_i in it. The ring must be commutative and reduced, and have a 1.
    pub fn from_multiplication_table(table: &[IntegerMatrix], options: &Options) -> Result<(Self, Vec<Element>)> {
        let job = Job::new(options);
        let matrices = read_all(table, &job)?;
        let rank = table.len();
        if matrices[0].height() != rank {
            let fault = format!(
                "the multiplication table must have the shape n x n x n, not {rank} x {size} x {size}",
                size = matrices[0].height()
            );
            return Err(Error::Invalid(fault.into()));
        }
        if let Some((i, j)) = pairs(rank).find(|&(i, j)| table[i][j] != table[j][i]) {
            let (i, j) = (i + 1, j + 1);
            let fault = format!("the ring is not commutative: basis elements {i} and {j} do not commute");
            return Err(Error::Invalid(fault.into()));
        }
        // For a commutative product, (a x) b = a (x b) says that multiplication by a and by b commute.
        if let Some((i, j)) = first_not_commuting(&matrices, &job)? {
            let fault = format!(
                "the multiplication is not associative: (a x) b and a (x b) differ for basis elements {i} and {j}"
            );
            return Err(Error::Invalid(fault.into()));
        }
        let images = embed(&matrices, &job)?;
        // The images span a ring. It is the given one, with a 1, exactly if they are the basis of an order.
        match Self::from_basis_in(images[0].algebra(), &images, &job) {
            Ok(order) if order.algebra().degree() == rank => Ok((order, images)),
            Ok(_) | Err(Error::Invalid(_)) => {
                Err(Error::Invalid("the multiplication table has no identity element".into()))
            }
            Err(stop) => Err(stop),
        }
    }
}

fn read_all(matrices: &[IntegerMatrix], job: &Job) -> Result<Vec<Matrix<Scalar>>> {
    let integers = BaseRing::integers();
    let matrices: Vec<_> = matrices.iter().map(|matrix| square::read(&integers, matrix, job)).collect::<Result<_>>()?;
    let first = matrices.first().ok_or_else(|| Error::Invalid("the list of matrices is empty".into()))?;
    matrices.iter().try_for_each(|matrix| square::check_same_size(first, matrix))?;
    Ok(matrices)
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(|j| (0..j).map(move |i| (i, j)))
}

/// The positions, from 1, of two matrices that do not commute.
fn first_not_commuting(matrices: &[Matrix<Scalar>], job: &Job) -> Result<Option<(usize, usize)>> {
    for (i, j) in pairs(matrices.len()) {
        job.check()?;
        if matrices[i].product_in(&matrices[j], job)? != matrices[j].product_in(&matrices[i], job)? {
            return Ok(Some((i + 1, j + 1)));
        }
    }
    Ok(None)
}

/// The algebra Q[θ] of one matrix θ with a squarefree minimal polynomial.
struct Monogenic {
    generator: Matrix<Scalar>,
    powers: Independent,
    minimal_polynomial: Vec<Scalar>,
}

impl Monogenic {
    /// An error if Q[θ] is not reduced.
    fn new(generator: Matrix<Scalar>, job: &Job) -> Result<Self> {
        let mut powers = Independent::new(&1.into());
        let mut power = Matrix::identity(generator.height());
        let minimal_polynomial = loop {
            job.check()?;
            match powers.insert_in(power.entries().to_vec(), job)? {
                Some(relation) => break relation,
                None => power = power.product_in(&generator, job)?,
            }
        };
        if !is_separable_in(&BaseRing::integers(), &minimal_polynomial, job)? {
            return Err(Error::Invalid("the ring is not reduced: it has a nilpotent element other than 0".into()));
        }
        Ok(Self { generator, powers, minimal_polynomial })
    }

    /// The polynomial in θ that is the matrix, as numerators and a denominator.
    fn express(&self, matrix: &Matrix<Scalar>, job: &Job) -> Result<Option<(Vec<Scalar>, Scalar)>> {
        self.powers.coordinates_in(matrix.entries().to_vec(), job)
    }

    /// Q[θ, M] for a matrix M that commutes with θ. If it is reduced it is Q[M + tθ] for all but finitely
    /// many t; and if it is not, then neither is Q[M], which comes first.
    fn adjoin(self, matrix: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        if self.express(matrix, job)?.is_some() {
            return Ok(self);
        }
        let mut sum = matrix.clone();
        loop {
            let larger = Self::new(sum.clone(), job)?;
            if larger.express(&self.generator, job)?.is_some() {
                return Ok(larger);
            }
            add_vector(sum.entries_mut(), self.generator.entries());
        }
    }
}

/// The images of commuting matrices in the algebra that they generate.
fn embed(matrices: &[Matrix<Scalar>], job: &Job) -> Result<Vec<Element>> {
    let first = Monogenic::new(matrices[0].clone(), job)?;
    let whole = matrices[1..].iter().try_fold(first, |part, matrix| part.adjoin(matrix, job))?;
    let integers = BaseRing::integers();
    let algebra = Algebra::new_in(&integers, &[fractions(&integers, &whole.minimal_polynomial)], job)?;
    job.map(matrices, |matrix| {
        let Some((numerators, denominator)) = whole.express(matrix, job)? else {
            return Err(Error::Internal("a matrix is no polynomial in the primitive element".into()));
        };
        Ok(Element::new(&algebra, numerators, denominator))
    })
}
