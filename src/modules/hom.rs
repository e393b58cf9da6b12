//! Hom(M, N) for layered lattices, and its conductor.
//!
//! The maps of the vector spaces have an evident basis: the generator of one copy goes to m^k·x^l in another. Those
//! that map M into N are cut out by congruences.

use std::ops::Range;

use super::field::{basis_of, matrix_of};
use super::layered::{Hull, Layered};
use crate::arith::hermite::invert_triangular_in;
use crate::arith::{Matrix, Rational, Scalar, add_multiple, admit_array, divide_in, integral_solutions};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Ideal, Order};

/// A basis over Z of some maps between two lattices.
#[derive(Clone)]
pub(super) struct Maps {
    /// Each row holds the entries of a matrix on the bases of the lattices.
    pub(super) rows: Matrix<Scalar>,
    /// The width of those matrices.
    pub(super) width: usize,
    /// A triangular basis of the images of the maps in the layers: by layer, row, column and power of x.
    in_layers: Rational,
}

/// The map that takes the generator of one copy to m^k·x^l in another, and the other copies to 0.
struct Elementary {
    layer: usize,
    from: Range<usize>,
    to: Range<usize>,
    k: usize,
    l: usize,
}

impl Maps {
    pub(super) fn all(source: &Layered, target: &Layered, job: &Job) -> Result<Self> {
        Self::new(source, target, |_, _| true, job)
    }

    /// The maps whose matrices in the layers are zero outside the rows that `is_free(layer, row)` names.
    pub(super) fn new(
        source: &Layered,
        target: &Layered,
        is_free: impl Fn(usize, usize) -> bool,
        job: &Job,
    ) -> Result<Self> {
        job.report("homomorphisms", 0, None)?;
        let width = target.dimension();
        let size = source.dimension() * width;
        admit_array(&[size], job)?;
        let [radical, visible] = elementary_maps(source, target, is_free);
        let count = radical.len() + visible.len();
        admit_array(&[count, size], job)?;

        let powers: Vec<_> = source.layers.iter().map(|layer| powers_of_x(layer.field.polynomial())).collect();
        let mut spanning = Matrix::with_capacity(count, size);
        for map in radical.iter().chain(&visible) {
            job.check()?;
            spanning.push(map.on_lattices(source, target, &powers[map.layer], job)?.entries());
        }
        // The coefficients of a map of lattices are entries of its matrix on W, so they have this denominator.
        let scale = &source.inverse.denominator * &target.basis.denominator;
        let denominator = &(&source.basis.denominator * &target.inverse.denominator) * &scale;
        let spanning = Rational::new(spanning, denominator, job)?;
        let solutions = Rational { rows: integral_solutions(&spanning, job)?, denominator: scale };
        let mut rows = solutions.rows.product_in(&spanning.rows, job)?;
        divide_in(rows.entries_mut(), &spanning.denominator, job)?;
        Ok(Self { rows, width, in_layers: solutions.block(radical.len()..count, job)? })
    }

    /// The map with these coefficients.
    pub(super) fn combination(&self, coefficients: &[Scalar], job: &Job) -> Result<Matrix<Scalar>> {
        Ok(Matrix::reshaped(&self.rows.apply_in(coefficients, job)?, self.width))
    }

    /// For all maps from M to N, the largest ideal f of each layer for which they induce all of f·Hom(L_M, L_N) there,
    /// and 0 in the other layers.
    pub(super) fn conductors(&self, sources: &[Hull], targets: &[Hull], job: &Job) -> Result<Vec<Ideal>> {
        let (inverse, exponent) = invert_triangular_in(&self.in_layers.rows, job)?;
        let mut rest = inverse.rows();
        let mut conductors = Vec::new();
        for (source, target) in sources.iter().zip(targets) {
            let largest = Self::all(&source.lattice, &target.lattice, job)?.in_layers;
            let own = Matrix::from_rows(inverse.width(), rest.by_ref().take(largest.rows.height()));
            let to_coefficients =
                Rational::new(own.scaled_in(&self.in_layers.denominator, job)?, exponent.clone(), job)?;
            conductors.push(conductor(source.volume.order(), &largest, &to_coefficients, job)?);
        }
        Ok(conductors)
    }
}

/// The members of a maximal order that take each of some maps in its layer to one with integral coefficients.
fn conductor(integers: &Order, maps: &Rational, to_coefficients: &Rational, job: &Job) -> Result<Ideal> {
    let degree = integers.algebra().degree();
    let count = maps.rows.height();
    let width = count * to_coefficients.rows.width();
    admit_array(&[degree, width], job)?;
    // For each basis element, one long row of the coefficients of its multiples of all maps.
    let mut conditions = Vec::new();
    for element in integers.basis().elements() {
        let action = matrix_of(&element, job)?;
        let multiples = maps.times(&Rational::block_diagonal(vec![&action; count / degree], job)?, job)?;
        let Rational { rows, denominator } = multiples.times(to_coefficients, job)?;
        conditions.push(Rational { rows: Matrix::reshaped(rows.entries(), width), denominator });
    }
    let solutions = integral_solutions(&Rational::stacked(width, &conditions, job)?, job)?;
    let basis = Rational::integral(solutions).times(&basis_of(integers.basis()), job)?;
    let lattice = Lattice::from_triangular_in(integers.algebra(), basis.rows, basis.denominator, job)?;
    Ok(Ideal::trusted(integers, lattice))
}

/// Those that vanish in every layer, and the others.
fn elementary_maps(source: &Layered, target: &Layered, is_free: impl Fn(usize, usize) -> bool) -> [Vec<Elementary>; 2] {
    let mut radical = Vec::new();
    let mut visible = Vec::new();
    for (layer, own) in source.layers.iter().enumerate() {
        for (j, other) in target.layers.iter().enumerate().filter(|(_, other)| other.component == own.component) {
            // The image of a generator must be killed by m^exponent, as that is.
            let powers_of_m = other.exponent.saturating_sub(own.exponent)..other.exponent;
            for (row, from) in source.copies(layer).enumerate() {
                for to in target.copies(j) {
                    for k in powers_of_m.clone() {
                        let map = |l| Elementary { layer, from: from.clone(), to: to.clone(), k, l };
                        let maps = (0..own.field.degree()).map(map);
                        let is_visible = k == 0 && own.exponent == other.exponent;
                        if !is_visible {
                            radical.extend(maps);
                        } else if is_free(layer, row) {
                            visible.extend(maps);
                        }
                    }
                }
            }
        }
    }
    [radical, visible]
}

/// For m of degree d, the powers of x up to x^(2d-2), each as r + q·m: the coefficients of r and then those of q.
fn powers_of_x(m: &[Scalar]) -> Vec<Vec<Scalar>> {
    let degree = m.len() - 1;
    let mut power = vec![Scalar::ZERO; 2 * degree];
    power[0] = 1.into();
    let mut powers = vec![power.clone()];
    for _ in 1..2 * degree - 1 {
        // The coefficient of x^d moves into the constant term of q, and x^d = m - (m - x^d).
        power.rotate_right(1);
        let carry = -&power[degree];
        add_multiple(&mut power[..degree], &carry, m);
        powers.push(power.clone());
    }
    powers
}

impl Elementary {
    /// The numerators of its matrix on the bases of the lattices.
    fn on_lattices(
        &self,
        source: &Layered,
        target: &Layered,
        powers: &[Vec<Scalar>],
        job: &Job,
    ) -> Result<Matrix<Scalar>> {
        let degree = powers[0].len() / 2;
        let mut images = Matrix::zero(self.from.len(), target.dimension());
        for i in 0..self.from.len() {
            // The basis element m^a·x^b goes to m^(a+k)·x^(b+l), and that power of x is r + q·m.
            let (a, b) = (i / degree, i % degree);
            let coordinates = self.to.clone().skip((a + self.k) * degree);
            for (coefficient, coordinate) in powers[b + self.l].iter().zip(coordinates) {
                add_multiple(images.row_mut(i), coefficient, target.inverse.rows.row(coordinate));
            }
        }
        let parts = source.basis.rows.columns(self.from.clone());
        parts.product_in(&images, job)
    }
}
