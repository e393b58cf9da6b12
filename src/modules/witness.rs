//! A small map with given determinants γ in the layers. Any such map is an isomorphism.
//!
//! A determinant is linear in each row. So take a map T, keep all rows but one in each layer, and solve for the
//! last. That succeeds if T is a local isomorphism with det T = γ modulo f, and if the rows that are kept span a
//! direct summand, which random ones do with a fair chance. The same step on each row in turn, with a closest vector
//! among the solutions, then makes the map smaller.

use once_cell::unsync::OnceCell;

use super::balance::balanced;
use super::determinants::{Automorphism, Determinants, LocalData};
use super::field::row_of;
use super::hom::Maps;
use super::layered::Layered;
use super::local_ring::Free;
use super::place_units::{log_at, orders_at};
use crate::algebra::Element;
use crate::arith::abelian::{GroupMap, cyclic_relations};
use crate::arith::chain::{ChainRing, Plain};
use crate::arith::finite::product;
use crate::arith::{
    BaseRing, LinearSystem, Matrix, Rational, Scalar, Stream, add_multiple, add_vector, dot, subtract_vector,
    try_big_power,
};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::pari;

/// So many short maps are tried before one that meets the congruences, and is as large as the conductor.
const SHORT_STARTS: u64 = 12;

/// The determinants of this many short maps show which sizes are typical.
const SAMPLES: usize = 4;

/// The maps between two lattices, among which one with given determinants is sought.
struct Solver<'a> {
    source: &'a Layered,
    target: &'a Layered,
    /// A reduced basis of all maps.
    short: Matrix<Scalar>,
    /// For each j, one of the maps that are zero in each layer outside row j, counted modulo the rank.
    changes: Vec<OnceCell<Matrix<Scalar>>>,
    stream: Stream,
    job: &'a Job<'a>,
}

/// `None` if the determinants are too long for the limit on digits.
pub(super) fn witness(
    source: &Layered,
    target: &Layered,
    determinants: &Determinants,
    job: &Job,
) -> Result<Option<Matrix<Scalar>>> {
    let rank = source.layers.iter().map(|layer| layer.rank).max().expect("there is a layer");
    let short = pari::reduce_lattice(&Maps::all(source, target, job)?.rows, job)?;
    let mut solver =
        Solver { source, target, short, changes: vec![OnceCell::new(); rank], stream: Stream::default(), job };
    let typical = solver.typical_determinants()?;
    let mut wanted = Vec::new();
    for (determinant, typical) in balanced(determinants, &typical, job)?.iter().zip(&typical) {
        let digits = job.options().max_digits.saturating_mul(rank as u64);
        let digits = digits.saturating_add(typical.iter().map(Element::bits).sum());
        let Some(expanded) = determinant.expand_within(digits, job)? else { return Ok(None) };
        wanted.push(expanded);
    }
    let mut map = solver.first_solution(&wanted, &determinants.primes)?;

    // Improve one row after the other, until a round no longer halves the sum of the squares.
    let size = |map: &Matrix<Scalar>| dot(map.entries(), map.entries());
    loop {
        let before = size(&map);
        for row in (1..=rank).map(|row| row % rank) {
            job.report("reducing the witness", 0, None)?;
            let other = solver.solve(&map, row, &wanted)?;
            map = other.filter(|other| size(other) < size(&map)).unwrap_or(map);
        }
        if &size(&map) * &2.into() > before {
            return Ok(Some(map));
        }
    }
}

impl Solver<'_> {
    /// Coefficients from -range to range.
    fn random_coefficients(&mut self, range: u64) -> Vec<Scalar> {
        (0..self.short.height()).map(|_| (self.stream.below(2 * range + 1) as i64 - range as i64).into()).collect()
    }

    fn map(&self, coefficients: &[Scalar]) -> Result<Matrix<Scalar>> {
        Ok(Matrix::reshaped(&self.short.apply_in(coefficients, self.job)?, self.target.dimension()))
    }

    /// For each layer, some determinants of short maps that are not zero.
    fn typical_determinants(&mut self) -> Result<Vec<Vec<Element>>> {
        let mut families = vec![Vec::new(); self.source.layers.len()];
        while families.iter().any(|family| family.len() < SAMPLES) {
            let coefficients = self.random_coefficients(2);
            let determinants = self.source.determinants(self.target, &self.map(&coefficients)?, self.job)?;
            for (family, determinant) in families.iter_mut().zip(determinants) {
                if !determinant.is_zero() {
                    family.push(determinant);
                }
            }
        }
        Ok(families)
    }

    fn first_solution(&mut self, wanted: &[Element], primes: &[LocalData]) -> Result<Matrix<Scalar>> {
        for _ in 0..SHORT_STARTS {
            let coefficients = self.random_coefficients(1);
            if let Some(map) = self.solve(&self.map(&coefficients)?, 0, wanted)? {
                return Ok(map);
            }
        }
        let (residues, modulus) = self.congruences(wanted, primes)?;
        for tries in 0u64.. {
            self.job.report("building the witness", tries, None)?;
            let mut coefficients = residues.clone();
            add_multiple(&mut coefficients, &modulus, &self.random_coefficients(tries.isqrt()));
            if let Some(map) = self.solve(&self.map(&coefficients)?, 0, wanted)? {
                return Ok(map);
            }
        }
        unreachable!("the loop ends only by a solution")
    }

    /// Coefficients and a modulus for which all congruent maps have the wanted determinants modulo f.
    fn congruences(&self, wanted: &[Element], primes: &[LocalData]) -> Result<(Vec<Scalar>, Scalar)> {
        let job = self.job;
        let mut residues = vec![Scalar::ZERO; self.short.height()];
        let mut modulus = Scalar::from(1);
        for local in primes {
            let ring = Plain::new(&BaseRing::integers(), &local.prime, local.precision);
            let map = local.isomorphism_with(&ring, wanted, job)?;
            let own =
                Free::new(&ring, &self.short.map(|entry| ring.project(entry)), job)?.coordinates(&ring, map.entries());
            // Chinese remainders, by Garner's step.
            let power = local.prime.pow(local.precision.into());
            let inverse = modulus.inverse_mod_in(&power, job)?.expect("the primes differ");
            for (residue, own) in residues.iter_mut().zip(own) {
                let step = (&own - &*residue).mul_mod(&inverse, &power);
                residue.add_mul(&modulus, &step);
            }
            modulus = &modulus * &power;
        }
        Ok((residues, modulus))
    }

    /// A short map with the wanted determinants that differs from this one in a single row of each layer.
    fn solve(&self, map: &Matrix<Scalar>, row: usize, wanted: &[Element]) -> Result<Option<Matrix<Scalar>>> {
        let Self { source, target, job, .. } = *self;
        let changes = self.changes[row].get_or_try_init(|| {
            let is_free = |layer: usize, other| other == row % source.layers[layer].rank;
            pari::reduce_lattice(&Maps::new(source, target, is_free, job)?.rows, job)
        })?;
        let change_maps: Vec<_> = changes.rows().map(|change| Matrix::reshaped(change, target.dimension())).collect();
        // Each layer gives linear equations for the coefficients of the changes: one for each coordinate of its field.
        let mut equations = Matrix::with_capacity(0, changes.height() + 1);
        for (layer, wanted) in wanted.iter().enumerate() {
            let values = self.values_in_layer(map, &change_maps, layer, row % source.layers[layer].rank, wanted)?;
            values.transposed().rows().for_each(|equation| equations.push(equation));
        }
        let mut added = equations.transposed();
        let lacking = added.row(changes.height()).to_vec();
        added.pop();
        let system = LinearSystem::new(&added, job)?;
        let Some(solution) = system.solve(&lacking, job)? else { return Ok(None) };
        let mut solved = changes.apply_in(&solution, job)?;
        add_vector(&mut solved, map.entries());
        let neutral_changes = system.kernel().product_in(changes, job)?;
        let short = pari::shorten(&neutral_changes, &solved, job)?;
        Ok(Some(Matrix::reshaped(&short, target.dimension())))
    }

    /// A row for what each change adds to the determinant in a layer, and a last one for what the map lacks there. They
    /// are numerators over one denominator.
    fn values_in_layer(
        &self,
        map: &Matrix<Scalar>,
        changes: &[Matrix<Scalar>],
        layer: usize,
        row: usize,
        wanted: &Element,
    ) -> Result<Matrix<Scalar>> {
        let Self { source, target, job, .. } = *self;
        let field = &source.layers[layer].field;
        let matrix = source.matrix_in_layer(target, map, layer, job)?;
        let cofactors = self.cofactors(layer, &matrix, row)?;
        // Laplace's expansion along the row.
        let determinant_with = |entries: &[Element]| -> Result<Element> {
            let mut terms = entries.iter().zip(&cofactors);
            terms.try_fold(field.algebra().zero(), |sum, (a, b)| Ok(sum.plus(&a.times_in(b, job)?)))
        };
        let mut values = Vec::new();
        for change in changes {
            values.push(row_of(&determinant_with(&source.row_in_layer(target, change, layer, row, job)?)?));
        }
        values.push(row_of(&wanted.minus(&determinant_with(&matrix[row])?)));
        Ok(Rational::stacked(field.degree(), &values, job)?.rows)
    }

    fn cofactors(&self, layer: usize, matrix: &[Vec<Element>], row: usize) -> Result<Vec<Element>> {
        let field = &self.source.layers[layer].field;
        let cofactor = |column: usize| {
            let mut replaced = matrix.to_vec();
            replaced[row].fill(field.algebra().zero());
            replaced[row][column] = field.algebra().one();
            field.determinant(replaced, self.job)
        };
        (0..matrix.len()).map(cofactor).collect()
    }
}

impl LocalData {
    /// An isomorphism at p with these determinants modulo f.
    fn isomorphism_with(&self, ring: &Plain, wanted: &[Element], job: &Job) -> Result<Matrix<Scalar>> {
        let modulo = |map: &Matrix<Scalar>| map.map(|entry| ring.project(entry));
        let mut map = modulo(&self.isomorphism);
        if self.automorphisms.is_empty() {
            return Ok(map);
        }
        let mut missing = log_at(&self.places, wanted, job)?;
        subtract_vector(&mut missing, &self.isomorphism_log);
        let orders = orders_at(&self.places);
        let logs = Matrix::from_rows(orders.len(), self.automorphisms.iter().map(|automorphism| &automorphism.log));
        let exponents = GroupMap::new(logs, &cyclic_relations(&orders), job)?.preimage(&missing);
        let exponents = exponents.ok_or_else(|| Error::Internal("no automorphism has the determinant found".into()))?;
        for (Automorphism { map: automorphism, .. }, exponent) in self.automorphisms.iter().zip(exponents) {
            let times = |a: &Matrix<Scalar>, b: &Matrix<Scalar>| job.check().map(|()| product(ring, a, b));
            if let Some(power) = try_big_power(&modulo(automorphism), &exponent.magnitude(), times)? {
                map = product(ring, &power, &map);
            }
        }
        Ok(map)
    }
}
