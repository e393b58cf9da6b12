//! Setting aside the companion blocks that two matrices share many times.
//!
//! With r copies of a summand there are r² maps between them, and they decide nothing that one copy does not. The genus
//! cancels by Krull and Schmidt's theorem, and the determinants of the automorphisms are those of the distinct summands.
//! So two matrices are conjugate exactly if they are so with one copy of each shared block.
//!
//! Let g have the degree d. Take a row v and a column u that g(A) kills, with v·A^k·u = 1 for k = d - 1 and 0 below.
//! Then the orbits of v and u pair to a unimodular matrix. So the first spans a summand, and the second cuts out its
//! complement.

use super::cyclic::evaluate;
use super::monogenic::{orbit, small_vector, times_column};
use super::shrink::Shrunk;
use crate::arith::abelian::diagonal_block;
use crate::arith::polynomial::add_product;
use crate::arith::{LinearSystem, Matrix, Scalar, Stream, zeros};
use crate::error::Result;
use crate::job::Job;
use crate::modules::Field;
use crate::pari;

/// With up to so many maps the lattices are compared whole, which gives the shorter witness.
const FEW_MAPS: usize = 150;

/// The most polynomials that are tried, and the most rows for each block.
const MOST_POLYNOMIALS: usize = 64;
const MOST_ROWS: usize = 12;

/// Changes both conjugates to diag(S, rest) with one matrix S, and keeps the rest. The factors are those of the
/// characteristic polynomial. Says whether S is not empty.
pub(super) fn set_aside(pair: [&mut Shrunk; 2], factors: &[(Field, usize)], job: &Job) -> Result<bool> {
    let maps: usize = factors.iter().map(|(field, multiplicity)| field.degree() * multiplicity.pow(2)).sum();
    if maps <= FEW_MAPS {
        return Ok(false);
    }
    let mut sides = [Splitting::new(&pair[0].matrix), Splitting::new(&pair[1].matrix)];
    for polynomial in repeated_divisors(factors, job)? {
        let mut is_first = true;
        while let Some(first) = sides[0].find(&polynomial, job)?
            && let Some(second) = sides[1].find(&polynomial, job)?
        {
            for (side, split) in sides.iter_mut().zip([first, second]) {
                side.take(split, is_first, job)?;
            }
            is_first = false;
        }
    }
    if sides[0].aside.height() == 0 {
        return Ok(false);
    }
    for (shrunk, side) in pair.into_iter().zip(sides) {
        side.apply_to(shrunk, job)?;
    }
    Ok(true)
}

/// The first polynomials other than 1 whose squares divide the characteristic one, the highest degree first.
fn repeated_divisors(factors: &[(Field, usize)], job: &Job) -> Result<Vec<Vec<Scalar>>> {
    let mut divisors = vec![(vec![Scalar::from(1)], vec![0; factors.len()])];
    // Breadth first, so that the products of few factors make the list.
    for at in 0..MOST_POLYNOMIALS {
        let Some((divisor, exponents)) = divisors.get(at).cloned() else { break };
        let last = exponents.iter().rposition(|exponent| *exponent > 0).unwrap_or(0);
        for (i, (field, multiplicity)) in factors.iter().enumerate().skip(last) {
            if 2 * (exponents[i] + 1) <= *multiplicity && divisors.len() <= MOST_POLYNOMIALS {
                let mut product = zeros(divisor.len() + field.degree());
                add_product(&mut product, &divisor, field.polynomial(), job)?;
                let mut exponents = exponents.clone();
                exponents[i] += 1;
                divisors.push((product, exponents));
            }
        }
    }
    let mut divisors: Vec<Vec<Scalar>> = divisors.into_iter().skip(1).map(|pair| pair.0).collect();
    divisors.sort_by_key(|divisor| std::cmp::Reverse(divisor.len()));
    Ok(divisors)
}

/// A lattice as a sum of companion blocks and a rest. All bases are in the coordinates of the whole.
struct Splitting {
    matrix: Matrix<Scalar>,
    /// The first block of each polynomial, and the others.
    kept: Matrix<Scalar>,
    aside: Matrix<Scalar>,
    /// Reduced bases of the rest, and of the columns that vanish on all blocks.
    rows: Matrix<Scalar>,
    columns: Matrix<Scalar>,
    stream: Stream,
}

/// The orbits of v and of u.
type Block = [Matrix<Scalar>; 2];

impl Splitting {
    fn new(matrix: &Matrix<Scalar>) -> Self {
        let (none, all) = (Matrix::zero(0, matrix.height()), Matrix::identity(matrix.height()));
        Self {
            matrix: matrix.clone(),
            kept: none.clone(),
            aside: none,
            rows: all.clone(),
            columns: all,
            stream: Stream::default(),
        }
    }

    /// A block of this polynomial in the rest, if one of a few short rows generates one.
    fn find(&mut self, polynomial: &[Scalar], job: &Job) -> Result<Option<Block>> {
        job.report("splitting off companion blocks", self.aside.height() as u64, None)?;
        let degree = polynomial.len() - 1;
        if degree > self.rows.height() {
            return Ok(None);
        }
        let value = evaluate(polynomial, &self.matrix, job)?;
        let rows = members_killed_by(&self.rows, &value, job)?;
        let columns = members_killed_by(&self.columns, &value.transposed(), job)?;
        let wanted = Matrix::identity(degree).row(degree - 1).to_vec();
        for attempt in (0..MOST_ROWS).take_while(|_| rows.height() >= degree) {
            let row = match attempt < rows.height().min(MOST_ROWS / 2) {
                true => rows.row(attempt).to_vec(),
                false => rows.apply_in(&small_vector(rows.height(), 1, &mut self.stream), job)?,
            };
            let of_row = orbit(&row, &self.matrix, degree, job)?;
            let system = LinearSystem::new(&columns.product_in(&of_row.transposed(), job)?, job)?;
            if let Some(solution) = system.solve(&wanted, job)? {
                let freedom = system.kernel().product_in(&columns, job)?;
                let column = pari::shorten(&freedom, &columns.apply_in(&solution, job)?, job)?;
                debug_assert_eq!(times_column(&of_row, &column, job)?, wanted);
                return Ok(Some([of_row, orbit(&column, &self.matrix.transposed(), degree, job)?]));
            }
        }
        Ok(None)
    }

    fn take(&mut self, [of_row, of_column]: Block, is_kept: bool, job: &Job) -> Result<()> {
        self.rows = members_killed_by(&self.rows, &of_column.transposed(), job)?;
        self.columns = members_killed_by(&self.columns, &of_row.transposed(), job)?;
        let blocks = if is_kept { &mut self.kept } else { &mut self.aside };
        of_row.rows().for_each(|row| blocks.push(row));
        Ok(())
    }

    /// Goes over to the basis of the blocks that are set aside, those that are kept, and the rest.
    fn apply_to(self, shrunk: &mut Shrunk, job: &Job) -> Result<()> {
        let n = self.matrix.height();
        let mut basis = Matrix::from_rows(n, self.aside.rows().chain(self.kept.rows()).chain(self.rows.rows()));
        if basis.determinant(job)?.is_negative() {
            // The last row belongs to no block that is set aside.
            basis.row_mut(n - 1).iter_mut().for_each(|entry| *entry = -&*entry);
        }
        let (inverse, determinant) = basis.adjugate(job)?.expect("the summands span the lattice");
        assert!(determinant.is_one(), "the summands span the lattice");
        let conjugate = basis.product_in(&self.matrix, job)?.product_in(&inverse, job)?;
        shrunk.matrix = diagonal_block(&conjugate, self.aside.height()..n);
        shrunk.change = basis.product_in(&shrunk.change, job)?;
        shrunk.inverse = shrunk.inverse.product_in(&inverse, job)?;
        Ok(())
    }
}

/// A reduced basis of the members of the span of some rows that a matrix sends to zero.
fn members_killed_by(rows: &Matrix<Scalar>, matrix: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
    let images = rows.product_in(matrix, job)?;
    if images.entries().iter().all(Scalar::is_zero) {
        return Ok(rows.clone());
    }
    pari::reduce_lattice(&LinearSystem::new(&images, job)?.kernel().product_in(rows, job)?, job)
}
