//! The representative of a polarization that its label refers to.
//!
//! Of all λ·u·ū, for the units u of S, it has the least sum of (log |φ(λ)|)², and among those the least key. The
//! logarithms of the norms u·ū are a lattice, so this is a closest vector problem. Floating point finds the few vectors
//! that can be closest, and the full logarithms decide among them.

use std::sync::Arc;

use super::logarithms::{Logarithms, Logs};
use crate::algebra::Element;
use crate::arith::reduction::floating::integer;
use crate::arith::{Matrix, Scalar, add_multiple, dot, subtract_vector, zeros};
use crate::classes::{reduced_logs, with_exponents};
use crate::error::Result;
use crate::job::Job;

/// Sums of squares that differ by less than 2^-TIE count as equal. Symmetry makes exact ties common.
pub(super) const TIE: u64 = 96;

/// Floating point searches near a vector whose length passes that of the basis by at most this.
const REACH: f64 = (1 << 20) as f64;

/// Far more than the relative error of a few operations in floating point.
pub(super) const ROUNDING: f64 = 1e-12;

/// The logarithms of the norms u·ū of the units of a ring S.
pub(super) struct NormLattice {
    pub(super) logarithms: Arc<Logarithms>,
    /// A reduced basis. A row holds logarithms, and then the exponents of the norms that it was built from.
    basis: Matrix<Scalar>,
    /// The Gram-Schmidt vectors of that basis.
    orthogonal: Vec<Vec<f64>>,
    /// Entry (i, j), for j < i, is the coefficient of row i on orthogonal vector j.
    coefficients: Vec<Vec<f64>>,
    /// The squared lengths of the orthogonal vectors.
    squares: Vec<f64>,
}

/// The product of an element with a norm.
#[derive(Clone)]
pub(super) struct Multiple {
    pub(super) logs: Logs,
    /// On the norms of the fundamental units.
    pub(super) exponents: Vec<Scalar>,
}

/// The vectors that a search has met, with their squared lengths.
struct Nearby {
    least: f64,
    /// A bound for the error of a squared length.
    margin: f64,
    /// Each by the multiples of the rows that are taken away.
    vectors: Vec<(f64, Vec<f64>)>,
}

impl NormLattice {
    /// `norms` has u·ū for each fundamental unit u.
    pub(super) fn new(logarithms: Arc<Logarithms>, norms: &[Element], job: &Job) -> Result<Self> {
        let g = logarithms.fields.len();
        let logs = norms.iter().map(|norm| logarithms.of_element(norm, job)).collect::<Result<Vec<_>>>()?;
        let basis = reduced_logs(with_exponents(&logs), g, job)?.rows;
        let mut lattice = Self { logarithms, basis, orthogonal: vec![], coefficients: vec![], squares: vec![] };
        for i in 0..norms.len() {
            let mut vector = lattice.projection(&lattice.basis.row(i)[..g]);
            let coefficients = lattice.coordinates(&vector);
            for (coefficient, earlier) in coefficients.iter().zip(&lattice.orthogonal) {
                vector.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= coefficient * other);
            }
            lattice.squares.push(real_dot(&vector, &vector));
            lattice.orthogonal.push(vector);
            lattice.coefficients.push(coefficients);
        }
        Ok(lattice)
    }

    /// No point of the span of the lattice is farther from it than this.
    pub(super) fn covering_radius(&self) -> f64 {
        self.squares.iter().sum::<f64>().sqrt() / 2.0
    }

    /// The products of an element with norms that have the least sum of squares. There are several in a tie.
    pub(super) fn least_multiples(&self, logs: &[Scalar], job: &Job) -> Result<Vec<Multiple>> {
        let mut start = Multiple { logs: logs.to_vec(), exponents: zeros(self.squares.len()) };
        let reach = REACH + 2.0 * self.covering_radius();
        let mut projection = self.projection(&start.logs);
        while projection.iter().any(|entry| entry.abs() > reach) {
            // Floating point sees only the leading digits, so a long vector takes several rounds.
            job.check()?;
            start = self.minus_rows(&start, &self.nearest_planes(self.coordinates(&projection)));
            projection = self.projection(&start.logs);
        }

        let margin = ROUNDING * reach * (1.0 + self.covering_radius());
        let mut nearby = Nearby { least: f64::INFINITY, margin, vectors: Vec::new() };
        self.descend(&self.coordinates(&projection), 0.0, &mut vec![0.0; self.squares.len()], &mut nearby, job)?;
        nearby.vectors.retain(|(square, _)| *square <= nearby.least + margin);
        let mut found: Vec<Multiple> = nearby.vectors.iter().map(|(_, rows)| self.minus_rows(&start, rows)).collect();
        if found.len() > 1 {
            let square = |multiple: &Multiple| dot(&multiple.logs, &multiple.logs);
            let least = found.iter().map(square).min().expect("there are several");
            let bound = &least + &Scalar::from(2).pow(2 * self.logarithms.places() - TIE);
            found.retain(|multiple| square(multiple) <= bound);
        }
        Ok(found)
    }

    /// Whether two polarizations of one degree on one ideal, which have these logarithms, differ by a norm.
    pub(super) fn are_isomorphic(&self, a: &[Scalar], b: &[Scalar], degree: &Scalar, job: &Job) -> Result<bool> {
        let mut quotient = a.to_vec();
        subtract_vector(&mut quotient, b);
        let rest = &self.least_multiples(&quotient, job)?[0].logs;
        Ok(rest.iter().all(|log| self.is_negligible(log, degree)))
    }

    /// Whether a logarithm is below 1/(4d). Let y be the quotient of two polarizations of degree d, or that times a norm.
    /// Then d·(y - 1) is integral, so y is 1 in a field where all its logarithms are that small.
    pub(super) fn is_negligible(&self, log: &Scalar, degree: &Scalar) -> bool {
        log.bits() + degree.bits() + 2 <= self.logarithms.places()
    }

    /// The part of a vector in the span of the lattice, which is where the logarithms of each field add up to zero.
    fn projection(&self, logs: &[Scalar]) -> Vec<f64> {
        let fields = &self.logarithms.fields;
        let siblings = |place: usize| (0..fields.len()).filter(move |&other| fields[other] == fields[place]);
        // What the places of a field have in common can be huge, so it is taken away before any rounding.
        let difference = |place: usize| match siblings(place).next() {
            Some(first) if first < place => self.logarithms.to_f64(&(&logs[place] - &logs[first])),
            _ => 0.0,
        };
        let differences: Vec<f64> = (0..fields.len()).map(difference).collect();
        let mean =
            |place| siblings(place).map(|other| differences[other]).sum::<f64>() / siblings(place).count() as f64;
        (0..fields.len()).map(|place| differences[place] - mean(place)).collect()
    }

    /// On the orthogonal vectors.
    fn coordinates(&self, vector: &[f64]) -> Vec<f64> {
        self.orthogonal.iter().zip(&self.squares).map(|(other, square)| real_dot(vector, other) / square).collect()
    }

    /// The multiples of the rows that Babai's method takes away from a vector with these coordinates.
    fn nearest_planes(&self, mut coordinates: Vec<f64>) -> Vec<f64> {
        for i in (0..coordinates.len()).rev() {
            let multiple = coordinates[i].round();
            coordinates[i] = multiple;
            coordinates.iter_mut().zip(&self.coefficients[i]).for_each(|(entry, other)| *entry -= multiple * other);
        }
        coordinates
    }

    /// Tries the multiples of the last row that has a coordinate, the best first (Schnorr and Euchner). The later
    /// orthogonal vectors add `square` to the squared length.
    fn descend(&self, coordinates: &[f64], square: f64, rows: &mut [f64], found: &mut Nearby, job: &Job) -> Result<()> {
        let Some((last, earlier)) = coordinates.split_last() else {
            found.least = found.least.min(square);
            found.vectors.push((square, rows.to_vec()));
            return job.check();
        };
        let i = earlier.len();
        let nearest = last.round();
        for (mut multiple, step) in [(nearest, 1.0), (nearest - 1.0, -1.0)] {
            loop {
                let square = square + (last - multiple).powi(2) * self.squares[i];
                if square > found.least + found.margin {
                    break;
                }
                rows[i] = multiple;
                let moved = earlier.iter().zip(&self.coefficients[i]).map(|(entry, other)| entry - multiple * other);
                self.descend(&moved.collect::<Vec<_>>(), square, rows, found, job)?;
                multiple += step;
            }
        }
        Ok(())
    }

    /// Takes integral multiples of the rows away.
    fn minus_rows(&self, start: &Multiple, multiples: &[f64]) -> Multiple {
        let mut moved = start.clone();
        for (row, multiple) in self.basis.rows().zip(multiples) {
            let factor = integer(-multiple).expect("logarithms are in the range of floats");
            let (logs, exponents) = row.split_at(start.logs.len());
            add_multiple(&mut moved.logs, &factor, logs);
            add_multiple(&mut moved.exponents, &factor, exponents);
        }
        moved
    }
}

fn real_dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[cfg(all(test, pari))]
mod tests {
    use super::*;
    use crate::abvar::IsogenyClass;
    use crate::abvar::polarizations::units::RingUnits;
    use crate::options::Options;

    /// Half of a lattice vector lies in a tie, and a far vector takes several rounds.
    #[test]
    fn the_least_multiples_are_those_of_a_full_search() {
        let options = Options::default();
        let job = Job::new(&options);
        let mut rng = fastrand::Rng::with_seed(5);
        for label in ["2.49.a_adt", "3.25.d_t_cp", "4.4.c_ae_ac_bb", "3.2.ab_b_b"] {
            let class = IsogenyClass::from_label(label).unwrap();
            let order = class.order_in(&job).unwrap();
            let units = RingUnits::of(&class, &order, &order, &job).unwrap();
            let lattice = units.lattice(&class, &order, 256, &job).unwrap();
            let (g, rank) = (class.dimension(), units.norms.len());
            let basis = lattice.basis.columns(0..g);
            for round in 0..12 {
                let denominator = Scalar::from(if round % 2 == 0 { 2 } else { 101 });
                let numerators: Vec<Scalar> =
                    (0..rank).map(|_| Scalar::from(rng.i64(..)).modulo(&denominator)).collect();
                let near: Vec<Scalar> =
                    basis.apply(&numerators).iter().map(|log| log.div_rem(&denominator).0).collect();
                let moved = |multiples: Vec<Scalar>| {
                    let mut logs = near.clone();
                    subtract_vector(&mut logs, &basis.apply(&multiples));
                    logs
                };
                let digits =
                    |number: i64| (0..rank as u32).map(|i| Scalar::from(number / 6i64.pow(i) % 6 - 2)).collect();
                let mut all: Vec<Logs> = (0..6i64.pow(rank as u32)).map(|number| moved(digits(number))).collect();
                let bound = &all.iter().map(|logs| dot(logs, logs)).min().unwrap() + &Scalar::from(2).pow(512 - TIE);
                all.retain(|logs| dot(logs, logs) <= bound);
                all.sort();

                let far = moved((0..rank).map(|_| rng.i64(..).into()).collect());
                let mut found: Vec<Logs> =
                    lattice.least_multiples(&far, &job).unwrap().into_iter().map(|it| it.logs).collect();
                found.sort();
                assert_eq!(found, all, "{label}");
            }
        }
    }
}
