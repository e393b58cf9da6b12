//! Finite abelian groups given by relations, and sublattices of finite index in Z^n.
//!
//! A lattice of relations is always a square matrix in lower triangular Hermite form.

use super::hermite::{Hermite, diagonal_product};
use super::{Matrix, Scalar};

/// Z^n modulo a lattice, with an isomorphism to a product of cyclic groups.
pub(crate) struct AbelianGroup {
    /// Each divides the next, and none is 1.
    invariants: Vec<Scalar>,
    /// A vector times this matrix is its list of coordinates.
    to_coordinates: Matrix<Scalar>,
    generators: Matrix<Scalar>,
}

impl AbelianGroup {
    pub(crate) fn new(relations: &Matrix<Scalar>) -> Self {
        let n = relations.height();
        let mut smith = Smith::new(relations);
        let mut diagonal: Vec<Scalar> = (0..n).map(|t| smith.isolate(t)).collect();
        for i in 0..n {
            for j in i + 1..n {
                if !diagonal[i].divides(&diagonal[j]) {
                    let (gcd, s, t) = diagonal[i].xgcd(&diagonal[j]);
                    let (a, b) = (diagonal[i].exact_div(&gcd), diagonal[j].exact_div(&gcd));
                    smith.change_generators(i, j, &[1.into(), 1.into(), -&(&t * &b), &s * &a]);
                    (diagonal[j], diagonal[i]) = (&diagonal[i] * &b, gcd);
                }
            }
        }
        let trivial = diagonal.iter().take_while(|entry| entry.is_one()).count();
        Self {
            invariants: diagonal.split_off(trivial),
            to_coordinates: Matrix::from_rows(n, smith.forms.rows().skip(trivial)).transposed(),
            generators: Matrix::from_rows(n, smith.generators.rows().skip(trivial)),
        }
    }

    pub(crate) fn invariants(&self) -> &[Scalar] {
        &self.invariants
    }

    /// The coordinates of the class of a vector, each reduced modulo its invariant.
    pub(crate) fn coordinates(&self, vector: &[Scalar]) -> Vec<Scalar> {
        let coordinates = self.to_coordinates.apply(vector);
        coordinates.iter().zip(&self.invariants).map(|(entry, invariant)| entry.modulo(invariant)).collect()
    }

    /// A vector whose class has these coordinates.
    pub(crate) fn vector(&self, coordinates: &[Scalar]) -> Vec<Scalar> {
        self.generators.apply(coordinates)
    }
}

/// The way to a Smith form, modulo the order of the group.
struct Smith {
    relations: Matrix<Scalar>,
    modulus: Scalar,
    /// Row i is the linear form that gives coordinate i.
    forms: Matrix<Scalar>,
    /// The basis dual to the forms.
    generators: Matrix<Scalar>,
}

impl Smith {
    fn new(relations: &Matrix<Scalar>) -> Self {
        let identity = Matrix::diagonal(relations.height(), &1.into());
        Self { relations: relations.clone(), modulus: index(relations), forms: identity.clone(), generators: identity }
    }

    /// Clears row and column t, and returns the order of generator t.
    fn isolate(&mut self, t: usize) -> Scalar {
        let later = t + 1..self.relations.height();
        loop {
            for i in later.clone() {
                if let Some(step) = eliminator(&self.relations[(t, t)], &self.relations[(i, t)]) {
                    mix_rows(&mut self.relations, t, i, &step, &self.modulus);
                }
            }
            for j in later.clone() {
                if let Some(step) = eliminator(&self.relations[(t, t)], &self.relations[(t, j)]) {
                    for i in t..self.relations.height() {
                        let row = self.relations.row_mut(i);
                        (row[t], row[j]) = mix(&row[t], &row[j], &step, &self.modulus);
                    }
                    self.change_generators(t, j, &step);
                }
            }
            if later.clone().all(|i| self.relations[(i, t)].is_zero()) {
                return self.relations[(t, t)].gcd(&self.modulus);
            }
        }
    }

    fn change_generators(&mut self, i: usize, j: usize, step: &Step) {
        let [p, q, r, s] = step;
        mix_rows(&mut self.forms, i, j, step, &self.modulus);
        mix_rows(&mut self.generators, i, j, &[s.clone(), -r, -q, p.clone()], &self.modulus);
    }
}

/// The map (a, b) ↦ (pa + qb, ra + sb), of determinant 1.
type Step = [Scalar; 4];

/// The step that clears `entry`, unless that is zero. It keeps a pivot that divides the entry.
fn eliminator(pivot: &Scalar, entry: &Scalar) -> Option<Step> {
    if entry.is_zero() {
        return None;
    }
    if !pivot.is_zero() && pivot.divides(entry) {
        return Some([1.into(), Scalar::ZERO, -&entry.exact_div(pivot), 1.into()]);
    }
    let (gcd, s, t) = pivot.xgcd(entry);
    Some([s, t, -&entry.exact_div(&gcd), pivot.exact_div(&gcd)])
}

fn mix(a: &Scalar, b: &Scalar, [p, q, r, s]: &Step, modulus: &Scalar) -> (Scalar, Scalar) {
    ((p * a).add_mul_mod(q, b, modulus), (r * a).add_mul_mod(s, b, modulus))
}

fn mix_rows(matrix: &mut Matrix<Scalar>, i: usize, j: usize, step: &Step, modulus: &Scalar) {
    for k in 0..matrix.width() {
        (matrix[(i, k)], matrix[(j, k)]) = mix(&matrix[(i, k)], &matrix[(j, k)], step, modulus);
    }
}

/// The index of a lattice in Z^n, also for n = 0.
pub(crate) fn index(lattice: &Matrix<Scalar>) -> Scalar {
    if lattice.height() == 0 { 1.into() } else { diagonal_product(lattice) }
}

/// The square on the diagonal with these rows and columns. The first k of them give the part of the
/// lattice in Z^k, and the others its image modulo Z^k.
pub(crate) fn diagonal_block(lattice: &Matrix<Scalar>, range: std::ops::Range<usize>) -> Matrix<Scalar> {
    Matrix::from_rows(range.len(), range.clone().map(|i| &lattice.row(i)[range.clone()]))
}

/// Replaces a vector by its canonical remainder modulo a lattice.
pub(crate) fn reduce(lattice: &Matrix<Scalar>, vector: &mut [Scalar]) {
    for j in (0..vector.len()).rev() {
        let quotient = vector[j].div_rem(&lattice[(j, j)]).0;
        super::add_multiple(&mut vector[..=j], &-&quotient, lattice.row(j));
    }
}

/// The intersection of two lattices, by Zassenhaus's method.
pub(crate) fn intersection(a: &Matrix<Scalar>, b: &Matrix<Scalar>) -> Matrix<Scalar> {
    let (n, indices) = (a.height(), [index(a), index(b)]);
    if a == b || indices[1].is_one() {
        return a.clone();
    }
    if indices[0].is_one() {
        return b.clone();
    }
    let rows = Matrix::from_fn(2 * n, 2 * n, |i, j| match (i < n, j < n) {
        (true, _) => a[(i, j % n)].clone(),
        (false, false) => b[(i - n, j - n)].clone(),
        (false, true) => Scalar::ZERO,
    });
    diagonal_block(&Hermite::modular(rows, &indices[0].lcm(&indices[1])), 0..n)
}

#[cfg(test)]
mod tests {
    use super::super::hermite::{invariant_factors, solve_triangular};
    use super::*;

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
            let (a, b) = (random_lattice(&mut rng, n), random_lattice(&mut rng, n));
            let (meet, sum) =
                (intersection(&a, &b), Hermite::modular(Matrix::from_rows(n, a.rows().chain(b.rows())), &index(&a)));
            assert!(meet.rows().all(|row| [&a, &b].iter().all(|lattice| solve_triangular(lattice, &mut row.to_vec()))));
            assert_eq!(&index(&meet) * &index(&sum), &index(&a) * &index(&b));
        }
    }
}
