//! Relations in Cl(K)/Cl(F): the factorisations of short elements of small ideals.

use super::field::{CmField, LARGEST_REAL_DEGREE};
use super::primes::{RealPrime, Splitting};
use super::words::{SMALL, are_small, is_small};
use crate::arith::chain::inverse_of_odd_word;
use crate::arith::sparse_group::Relation;
use crate::arith::{Matrix, Stream};
use crate::job::Job;

/// The search in one ideal ends after so many relations, or so many elements.
const RELATIONS_IN_AN_IDEAL: usize = 2;
const ELEMENTS_IN_AN_IDEAL: usize = 120;

/// The primes of K that generate the quotient: one column for each pair of conjugates and each ramified prime.
pub(super) struct FactorBase<'a> {
    field: &'a CmField,
    /// In the order of their norms.
    columns: Vec<Column>,
    rational: Vec<RationalPrime>,
    /// Row (i, j), for j ≤ i, is the coefficient in F of a_i·a_j in a·ā.
    hermitian: Matrix<i64>,
    /// Coordinates below this cannot overflow that form.
    largest_coordinate: i64,
    /// The traces to Q of the basis of F.
    traces: Vec<i64>,
    /// Coefficients on a short basis: vectors of 0 and ±1 up to sign, the lightest first.
    patterns: Vec<Vec<(usize, i64)>>,
}

/// A prime of Z below the columns.
struct RationalPrime {
    p: u32,
    /// The inverse of an odd p modulo 2^64. Multiplying by it divides the multiples of p, and is far quicker than division.
    inverse: u64,
    /// The quotient of the largest multiple of p in a word. The other words go to products above it.
    largest_quotient: u64,
    /// The numbers of the columns above it.
    above: Vec<usize>,
}

impl RationalPrime {
    fn new(p: u32, column: usize) -> Self {
        let word = u64::from(p);
        let inverse = inverse_of_odd_word(word, u64::BITS);
        Self { p, inverse, largest_quotient: u64::MAX / word, above: vec![column] }
    }

    /// The number over p, if p divides it.
    fn quotient(&self, number: u64) -> Option<u64> {
        let quotient = if self.p == 2 { number.rotate_right(1) } else { number.wrapping_mul(self.inverse) };
        (quotient <= self.largest_quotient).then_some(quotient)
    }
}

struct Column {
    p: i64,
    norm: u64,
    is_split: bool,
    /// The matrix of τ, where τ/p has a simple pole at this prime, modulo `modulus`.
    pole: Matrix<i64>,
    /// The largest small power of p.
    modulus: i64,
}

impl<'a> FactorBase<'a> {
    /// From primes that are not inert, each with its pole.
    pub(super) fn new(field: &'a CmField, primes: &[(RealPrime, Vec<u64>)]) -> Option<Self> {
        let g = field.g;
        let n = 2 * g;
        let mut columns: Vec<Column> = primes.iter().map(|(prime, pole)| Column::new(field, prime, pole)).collect();
        columns.sort_by_key(|column| column.norm);
        let mut rational: Vec<RationalPrime> = Vec::new();
        for (number, column) in columns.iter().enumerate() {
            match rational.iter_mut().find(|prime| i64::from(prime.p) == column.p) {
                Some(prime) => prime.above.push(number),
                None => rational.push(RationalPrime::new(column.p as u32, number)),
            }
        }
        let hermitian = hermitian_form(field);
        let weight = hermitian.entries().iter().try_fold(0i64, |sum, entry| sum.checked_add(entry.abs()))?;
        let trace = |i: usize| (0..g).map(|j| field.table[(i, j * n + j)]).sum();
        let traces = (0..g).map(trace).collect();
        let largest_coordinate = (i64::MAX / weight).isqrt().min(SMALL);
        Some(Self { field, columns, rational, hermitian, largest_coordinate, traces, patterns: patterns(n) })
    }

    pub(super) fn len(&self) -> usize {
        self.columns.len()
    }

    /// The square of a ramified prime comes from F.
    pub(super) fn trivial_relations(&self) -> Vec<Relation> {
        (0..self.len()).filter(|&column| !self.columns[column].is_split).map(|column| vec![(column, 2)]).collect()
    }

    /// Appends relations from the product of these primes and, if that is too small to have short elements
    /// outside F, of some others.
    pub(super) fn search(
        &self,
        factors: Vec<usize>,
        stream: &mut Stream,
        found: &mut Vec<Relation>,
        job: &Job,
    ) -> Option<()> {
        let ideal = self.reduced_product(self.large_enough(factors, stream), stream, job)?;
        let mut element = vec![0; ideal.width()];
        let goal = found.len() + RELATIONS_IN_AN_IDEAL;
        for pattern in &self.patterns {
            element.fill(0);
            for &(row, sign) in pattern {
                element.iter_mut().zip(ideal.row(row)).for_each(|(sum, entry)| *sum += sign * entry);
            }
            // An element of F gives only trivial relations.
            let is_real = element[self.field.g..].iter().all(|&entry| entry == 0);
            if !is_real && let Some(relation) = self.factor(&element).filter(|relation| !found.contains(relation)) {
                found.push(relation);
                if found.len() == goal {
                    break;
                }
            }
        }
        Some(())
    }

    /// Adds random columns until the norm of the product is about √|d_K|/d_F. The short elements of a smaller ideal
    /// lie in F.
    fn large_enough(&self, mut factors: Vec<usize>, stream: &mut Stream) -> Vec<usize> {
        let [whole, half] = self.field.log_discriminants;
        let least_log_norm = whole / 2.0 - half - 2.0 * self.field.g as f64;
        let log_norm = |&column: &usize| (self.columns[column].norm as f64).ln();
        while factors.iter().map(log_norm).sum::<f64>() < least_log_norm {
            factors.push(stream.below(self.len() as u64) as usize);
        }
        factors
    }

    /// A reduced basis of a product of these primes or their conjugates, if its entries stay small.
    fn reduced_product(&self, factors: Vec<usize>, stream: &mut Stream, job: &Job) -> Option<Matrix<i64>> {
        let mut ideal = Matrix::diagonal(2 * self.field.g, &1);
        for column in factors {
            if stream.next() & 1 == 1 {
                ideal = small_product(&ideal, &self.field.conjugation)?;
            }
            self.columns[column].multiply(&mut ideal)?;
            self.field.metric.try_reduce(&mut ideal, 0, job)?;
            are_small(&ideal).then_some(())?;
        }
        Some(ideal)
    }

    /// Whether a number is a product of the primes below the columns.
    fn is_smooth(&self, mut number: u64) -> bool {
        for prime in &self.rational {
            while let Some(quotient) = prime.quotient(number) {
                number = quotient;
            }
        }
        number == 1
    }

    /// The relation of an element, if the columns and their conjugates account for the whole of its norm.
    fn factor(&self, element: &[i64]) -> Option<Relation> {
        let norm = self.norm(element).filter(|&norm| self.is_smooth(norm))?;
        let mut relation = Vec::new();
        let mut rest = norm;
        let conjugate = small_product(&Matrix::from_rows(element.len(), [element]), &self.field.conjugation)?;
        let divisors = self.rational.iter().filter(|prime| prime.quotient(norm).is_some());
        for &number in divisors.flat_map(|prime| &prime.above) {
            let column = &self.columns[number];
            let own = column.valuation(element)?;
            let other = if column.is_split { column.valuation(conjugate.row(0))? } else { 0 };
            // This power divides the norm, so it fits a word.
            rest /= column.norm.pow(own + other);
            // Modulo Cl(F), the conjugate of a prime is its inverse.
            if own != other {
                relation.push((number, i64::from(own) - i64::from(other)));
            }
        }
        // A relation and its negative are the same.
        let &(_, first) = relation.first()?;
        relation.iter_mut().for_each(|(_, exponent)| *exponent *= first.signum());
        (rest == 1).then_some(relation)
    }

    /// The norm to Q, if it surely fits a word. It is that of the totally positive a·ā in F, so the trace bounds
    /// it, and then its value modulo 2^64 is exact.
    fn norm(&self, element: &[i64]) -> Option<u64> {
        let g = self.field.g;
        let real = self.relative_norm(element)?;
        let trace: i128 = real.iter().zip(&self.traces).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum();
        // The geometric mean of the conjugates is at most their arithmetic mean.
        let mean = u64::try_from(trace).ok()? / g as u64 + 1;
        mean.checked_pow(g as u32)?;

        let mut operator = [[0i64; LARGEST_REAL_DEGREE]; LARGEST_REAL_DEGREE];
        for (&coefficient, products) in real[..g].iter().zip(self.field.table.rows()) {
            for (row, product) in operator[..g].iter_mut().zip(products.chunks_exact(element.len())) {
                add_wrapping(row, coefficient, &product[..g]);
            }
        }
        Some(wrapping_determinant(&operator[..g]) as u64)
    }

    /// The coordinates in F of a·ā, unless they might overflow.
    fn relative_norm(&self, element: &[i64]) -> Option<RealElement> {
        element.iter().all(|entry| entry.abs() < self.largest_coordinate).then_some(())?;
        let mut real = [0i64; LARGEST_REAL_DEGREE];
        let mut rows = self.hermitian.entries().chunks_exact(self.field.g);
        for (i, a) in element.iter().enumerate() {
            for (b, row) in element[..=i].iter().zip(&mut rows) {
                add_wrapping(&mut real, a.wrapping_mul(*b), row);
            }
        }
        Some(real)
    }
}

/// Coordinates in F, followed by zeros.
type RealElement = [i64; LARGEST_REAL_DEGREE];

/// See [`FactorBase::hermitian`].
fn hermitian_form(field: &CmField) -> Matrix<i64> {
    let (g, n) = (field.g, 2 * field.g);
    // Coordinate k of basis element i times the conjugate of basis element j.
    let term = |i: usize, j: usize, k: usize| -> i64 {
        (0..n).map(|l| field.conjugation[(j, l)] * field.table[(i, l * n + k)]).sum()
    };
    let mut form = Matrix::with_capacity(n * (n + 1) / 2, g);
    for i in 0..n {
        for j in 0..=i {
            for (k, entry) in form.push_zero().iter_mut().enumerate() {
                *entry = if i == j { term(i, i, k) } else { term(i, j, k) + term(j, i, k) };
            }
        }
    }
    form
}

/// target += factor·source, modulo 2^64.
#[inline]
fn add_wrapping(target: &mut RealElement, factor: i64, source: &[i64]) {
    for (sum, entry) in target.iter_mut().zip(source) {
        *sum = sum.wrapping_add(factor.wrapping_mul(*entry));
    }
}

/// The determinant modulo 2^64, by Laplace's expansion. Unlike elimination it divides by nothing, so it may wrap round.
#[inline]
fn wrapping_determinant(rows: &[RealElement]) -> i64 {
    let g = rows.len();
    // The minors on the first rows, by their sets of columns.
    let mut minors = [1i64; 1 << LARGEST_REAL_DEGREE];
    for set in 1usize..1 << g {
        let row = &rows[set.count_ones() as usize - 1];
        let columns = (0..g).filter(|j| set >> j & 1 == 1);
        let terms = columns.map(|j| row[j].wrapping_mul(minors[set ^ 1 << j]));
        // The signs alternate, and the last term is added.
        minors[set] = terms.fold(0, |sum: i64, term| term.wrapping_sub(sum));
    }
    minors[(1 << g) - 1]
}

impl Column {
    fn new(field: &CmField, prime: &RealPrime, pole: &[u64]) -> Self {
        let n = pole.len();
        // The prime and the entries of the pole have at most 15 bits, and the table is small.
        let p = prime.p as i64;
        let mut modulus = p;
        while is_small(modulus * p) {
            modulus *= p;
        }
        let entry = |i: usize, j: usize| (0..n).map(|k| pole[k] as i64 * field.table[(k, i * n + j)]).sum::<i64>();
        let pole = Matrix::from_fn(n, n, |i, j| entry(i, j) % modulus);
        Self { p, norm: prime.norm, is_split: prime.splitting == Splitting::Split, pole, modulus }
    }

    /// That of a small element; `None` if it is too large to be seen modulo the modulus.
    fn valuation(&self, element: &[i64]) -> Option<u32> {
        let mut element = element.to_vec();
        let mut modulus = self.modulus;
        let mut valuation = 0;
        while modulus > 1 {
            let mut next = Vec::with_capacity(element.len());
            for j in 0..element.len() {
                let entry = self.image(&element, j);
                if entry % self.p != 0 {
                    return Some(valuation);
                }
                next.push(entry % modulus / self.p);
            }
            element = next;
            modulus /= self.p;
            valuation += 1;
        }
        None
    }

    /// Coordinate j of element·τ, for a small element.
    fn image(&self, element: &[i64], j: usize) -> i64 {
        element.iter().zip(self.pole.rows()).map(|(entry, row)| entry * row[j]).sum()
    }

    /// Replaces an ideal by its intersection with this prime: the kernel of τ modulo p, one coordinate at a time.
    fn multiply(&self, ideal: &mut Matrix<i64>) -> Option<()> {
        let p = self.p;
        for j in 0..ideal.width() {
            let values: Vec<i64> = ideal.rows().map(|row| self.image(row, j).rem_euclid(p)).collect();
            let Some(pivot) = values.iter().position(|&value| value != 0) else { continue };
            let inverse = num_integer::Integer::extended_gcd(&values[pivot], &p).x;
            for (i, value) in values.iter().enumerate().skip(pivot + 1) {
                let factor = value * inverse % p;
                let (target, source) = ideal.row_pair(i, pivot);
                target.iter_mut().zip(source).for_each(|(entry, other)| *entry -= factor * other);
            }
            ideal.row_mut(pivot).iter_mut().for_each(|entry| *entry *= p);
            are_small(ideal).then_some(())?;
            if self.norm == p as u64 {
                break;
            }
        }
        Some(())
    }
}

/// The product of small matrices, if it is small.
fn small_product(a: &Matrix<i64>, b: &Matrix<i64>) -> Option<Matrix<i64>> {
    let product = Matrix::from_fn(a.height(), b.width(), |i, j| (0..a.width()).map(|k| a[(i, k)] * b[(k, j)]).sum());
    Some(product).filter(are_small)
}

fn patterns(n: usize) -> Vec<Vec<(usize, i64)>> {
    let mut patterns: Vec<Vec<(usize, i64)>> = (0..n).map(|row| vec![(row, 1)]).collect();
    let mut next = 0;
    while next < patterns.len() && patterns.len() < ELEMENTS_IN_AN_IDEAL {
        let start = patterns[next].clone();
        let (last_row, _) = start[start.len() - 1];
        for row in last_row + 1..n {
            patterns.extend([1, -1].map(|sign| [start.as_slice(), &[(row, sign)]].concat()));
        }
        next += 1;
    }
    patterns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotients_by_multiplication_agree_with_division() {
        let mut rng = fastrand::Rng::with_seed(9);
        for p in [2u64, 3, 5, 7, 251, 32749] {
            let prime = RationalPrime::new(p as u32, 0);
            for _ in 0..200 {
                let number = rng.u64(..) >> rng.u32(0..64);
                for number in [number, number - number % p, u64::MAX - u64::MAX % p, u64::MAX] {
                    assert_eq!(prime.quotient(number), number.is_multiple_of(p).then_some(number / p));
                }
            }
        }
    }
}
