//! Finite abelian groups given by relations, and sublattices of finite index in Z^n.
//!
//! A lattice of relations is always a square matrix in lower triangular Hermite form.

use super::hermite::{self, Hermite, diagonal_product};
use super::smith::Smith;
use super::{Matrix, Scalar, unlimited};
use crate::error::{Error, Result};
use crate::job::Job;

/// Z^n modulo a lattice, with an isomorphism to a product of cyclic groups.
#[derive(Debug)]
pub(crate) struct AbelianGroup {
    /// Each divides the next, and none is 1.
    invariants: Vec<Scalar>,
    /// A vector times this matrix is its list of coordinates.
    to_coordinates: Matrix<Scalar>,
    generators: Matrix<Scalar>,
}

impl AbelianGroup {
    pub(crate) fn new(relations: &Matrix<Scalar>) -> Self {
        unlimited(|job| Self::with_exponent(relations, &index(relations), job))
    }

    /// The same over any base ring, from any square matrix of relations and a scalar that kills the group.
    pub(crate) fn with_exponent(relations: &Matrix<Scalar>, exponent: &Scalar, job: &Job) -> Result<Self> {
        let n = relations.height();
        let mut smith = Smith::new(relations.clone(), exponent.clone(), n);
        let mut diagonal = smith.diagonal(job)?;
        let trivial = diagonal.iter().take_while(|entry| entry.is_one()).count();
        Ok(Self {
            invariants: diagonal.split_off(trivial),
            to_coordinates: Matrix::from_rows(n, smith.forms.rows().skip(trivial)).transposed(),
            generators: Matrix::from_rows(n, smith.generators.rows().skip(trivial)),
        })
    }

    /// From an isomorphism that is known.
    pub(crate) fn from_parts(
        invariants: Vec<Scalar>,
        to_coordinates: Matrix<Scalar>,
        generators: Matrix<Scalar>,
    ) -> Self {
        Self { invariants, to_coordinates, generators }
    }

    /// A caller's coordinates, reduced. `name` is what the error for a wrong number of them calls the group.
    pub(crate) fn class(&self, coordinates: &[Scalar], name: &str, job: &Job) -> Result<Vec<Scalar>> {
        let expected = self.invariants.len();
        let found = coordinates.len();
        if found != expected {
            return Err(Error::Invalid(format!("a class of {name} has {expected} coordinates, not {found}").into()));
        }
        coordinates.iter().zip(&self.invariants).map(|(entry, invariant)| entry.modulo_in(invariant, job)).collect()
    }

    pub(crate) fn invariants(&self) -> &[Scalar] {
        &self.invariants
    }

    /// A vector times this matrix is its list of coordinates, which are not yet reduced.
    pub(crate) fn to_coordinates(&self) -> &Matrix<Scalar> {
        &self.to_coordinates
    }

    /// Row i is a vector whose class is generator i.
    pub(crate) fn generators(&self) -> &Matrix<Scalar> {
        &self.generators
    }

    /// The coordinates of the class of a vector, each reduced modulo its invariant.
    pub(crate) fn coordinates(&self, vector: &[Scalar]) -> Vec<Scalar> {
        let coordinates = self.to_coordinates.apply(vector);
        coordinates.iter().zip(&self.invariants).map(|(entry, invariant)| entry.modulo(invariant)).collect()
    }

    /// The order of the class of a vector.
    pub(crate) fn order_of(&self, vector: &[Scalar]) -> Scalar {
        let coordinates = self.coordinates(vector);
        let orders = coordinates.iter().zip(&self.invariants).map(|(entry, order)| order.exact_div(&order.gcd(entry)));
        orders.fold(1.into(), |lcm, order| lcm.lcm(&order))
    }

    /// A vector whose class has these coordinates.
    pub(crate) fn vector(&self, coordinates: &[Scalar]) -> Vec<Scalar> {
        self.generators.apply(coordinates)
    }
}

/// A homomorphism from Z^m to Z^n modulo a lattice.
#[derive(Debug)]
pub(crate) struct GroupMap {
    images: Matrix<Scalar>,
    /// The Hermite form of the pairs (v, image of v + relation).
    graph: Matrix<Scalar>,
}

impl GroupMap {
    /// Row i of `images` is the image of unit vector i.
    pub(crate) fn new(images: Matrix<Scalar>, relations: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        let m = images.height();
        let mut pairs = Matrix::with_capacity(m + relations.height(), m + relations.width());
        for (i, image) in images.rows().enumerate() {
            let pair = pairs.push_zero();
            pair[i] = 1.into();
            pair[m..].clone_from_slice(image);
        }
        relations.rows().for_each(|relation| pairs.push_zero()[m..].clone_from_slice(relation));
        Ok(Self { graph: Hermite::modular_in(pairs, &index(relations), job)?, images })
    }

    /// A vector in the class of the image.
    pub(crate) fn apply(&self, vector: &[Scalar]) -> Vec<Scalar> {
        self.images.apply(vector)
    }

    pub(crate) fn kernel(&self) -> Matrix<Scalar> {
        diagonal_block(&self.graph, 0..self.images.height())
    }

    /// The lattice of the images and the relations.
    pub(crate) fn image(&self) -> Matrix<Scalar> {
        diagonal_block(&self.graph, self.images.height()..self.graph.height())
    }

    /// The preimage of a class that is reduced modulo the kernel, if there is one.
    pub(crate) fn preimage(&self, class: &[Scalar]) -> Option<Vec<Scalar>> {
        let mut pair = vec![Scalar::ZERO; self.images.height()];
        pair.extend(class.iter().map(|entry| -entry));
        reduce(&self.graph, &mut pair);
        pair.split_off(self.images.height()).iter().all(Scalar::is_zero).then_some(pair)
    }
}

/// The relations of a product of cyclic groups of these orders.
pub(crate) fn cyclic_relations(orders: &[Scalar]) -> Matrix<Scalar> {
    Matrix::from_fn(orders.len(), orders.len(), |i, j| if i == j { orders[i].clone() } else { Scalar::ZERO })
}

/// The index of a lattice in Z^n, also for n = 0.
pub(crate) fn index(lattice: &Matrix<Scalar>) -> Scalar {
    if lattice.height() == 0 { 1.into() } else { diagonal_product(lattice) }
}

/// The square on the diagonal with these rows and columns. The first k of them give the part of the
/// lattice in Z^k, and the others its image modulo Z^k.
pub(crate) fn diagonal_block<T: Clone + Default>(lattice: &Matrix<T>, range: std::ops::Range<usize>) -> Matrix<T> {
    Matrix::from_rows(range.len(), range.clone().map(|i| &lattice.row(i)[range.clone()]))
}

/// Replaces a vector by its canonical remainder modulo a lattice.
pub(crate) fn reduce(lattice: &Matrix<Scalar>, vector: &mut [Scalar]) {
    for j in (0..vector.len()).rev() {
        reduce_entry(lattice, vector, j);
    }
}

/// The same, and returns the multiples of the rows that were taken away.
pub(crate) fn divide(lattice: &Matrix<Scalar>, vector: &mut [Scalar]) -> Vec<Scalar> {
    let mut quotients: Vec<Scalar> = (0..vector.len()).rev().map(|j| reduce_entry(lattice, vector, j)).collect();
    quotients.reverse();
    quotients
}

fn reduce_entry(lattice: &Matrix<Scalar>, vector: &mut [Scalar], j: usize) -> Scalar {
    let quotient = vector[j].div_rem(&lattice[(j, j)]).0;
    super::add_multiple(&mut vector[..=j], &-&quotient, lattice.row(j));
    quotient
}

/// The intersection of two lattices.
pub(crate) fn intersection(a: &Matrix<Scalar>, b: &Matrix<Scalar>) -> Matrix<Scalar> {
    if a == b || index(b).is_one() {
        return a.clone();
    }
    if index(a).is_one() {
        return b.clone();
    }
    unlimited(|job| hermite::intersection(a, b, job))
}

/// The sum of a lattice and the span of some rows.
pub(crate) fn sum(lattice: &Matrix<Scalar>, rows: Matrix<Scalar>) -> Matrix<Scalar> {
    let index = index(lattice);
    if index.is_one() {
        return lattice.clone();
    }
    let mut sum = Hermite::with_modulus(lattice.clone(), index);
    unlimited(|job| sum.insert_rows_in(rows, job));
    sum.finish()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::hermite::solve_triangular;

    /// The plain way: Hermite forms of rows and of columns in turn.
    fn invariant_factors(mut form: Matrix<Scalar>, modulus: &Scalar) -> Vec<Scalar> {
        let n = form.width();
        while (0..n).any(|i| !form.row(i)[..i].iter().all(Scalar::is_zero)) {
            form = Hermite::modular(form.transposed(), modulus);
        }
        let mut factors: Vec<Scalar> = (0..n).map(|i| form[(i, i)].clone()).collect();
        for i in 0..n {
            for j in i + 1..n {
                (factors[i], factors[j]) = (factors[i].gcd(&factors[j]), factors[i].lcm(&factors[j]));
            }
        }
        factors.retain(|factor| !factor.is_one());
        factors
    }

    fn random_lattice(rng: &mut fastrand::Rng, n: usize) -> Matrix<Scalar> {
        let rows = Matrix::from_fn(rng.usize(..=n), n, |_, _| (rng.i64(-9..10) * [1, 2, 6][rng.usize(..3)]).into());
        Hermite::modular(rows, &[8, 36, 360, 1i64 << 40][rng.usize(..4)].into())
    }

    #[test]
    fn coordinates_are_an_isomorphism() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..400 {
            let relations = random_lattice(&mut rng, round % 6);
            let group = AbelianGroup::new(&relations);
            assert_eq!(group.invariants(), invariant_factors(relations.clone(), &index(&relations)));
            assert!(relations.rows().all(|row| group.coordinates(row).iter().all(Scalar::is_zero)));
            let coordinates: Vec<_> = group.invariants().iter().map(|d| Scalar::from(rng.u64(..)).modulo(d)).collect();
            let mut vector = group.vector(&coordinates);
            reduce(&relations, &mut vector);
            assert_eq!(group.coordinates(&vector), coordinates);
        }
    }

    #[test]
    fn an_intersection_lies_in_both_and_has_the_index_that_the_sum_leaves() {
        let mut rng = fastrand::Rng::with_seed(2);
        for round in 0..200 {
            let n = 1 + round % 4;
            let [a, b] = [(); 2].map(|()| random_lattice(&mut rng, n));
            let meet = intersection(&a, &b);
            let sum = Hermite::modular(Matrix::from_rows(n, a.rows().chain(b.rows())), &index(&a));
            assert!(meet.rows().all(|row| [&a, &b].iter().all(|lattice| solve_triangular(lattice, &mut row.to_vec()))));
            assert_eq!(&index(&meet) * &index(&sum), &index(&a) * &index(&b));
        }
    }
}
