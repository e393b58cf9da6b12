//! A lattice in W = ⊕ (Q\[x\]/m^e)^r, with one summand for each *layer* (m, e).
//!
//! The endomorphisms of W modulo their radical are the product of the rings M_r(Q\[x\]/m) of the layers. So a map has
//! a matrix and a determinant in each layer. A lattice over an order is the case in which every e is 1.

use std::ops::Range;

use super::field::{Field, matrix_of};
use crate::algebra::Element;
use crate::arith::hermite::Hermite;
use crate::arith::{Fraction, Matrix, Rational, Scalar, admit_array};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Ideal;

/// The summand (Q\[x\]/m^exponent)^rank. Each copy has the basis m^k·x^l, where l runs faster.
#[derive(Clone, Debug)]
pub(crate) struct Layer {
    pub(crate) field: Field,
    /// Layers have maps between them only if they share this number. Equal fields may have different numbers.
    pub(crate) component: usize,
    pub(crate) exponent: usize,
    pub(crate) rank: usize,
}

impl Layer {
    /// The dimension of one copy over Q.
    pub(super) fn length(&self) -> usize {
        self.field.degree() * self.exponent
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Layered {
    pub(crate) layers: Vec<Layer>,
    /// The basis of the lattice, in the coordinates of W.
    pub(super) basis: Rational,
    pub(super) inverse: Rational,
}

/// The O-lattice L in K^r that a lattice gives in one layer. Every map of lattices maps it into its like.
pub(super) struct Hull {
    pub(super) lattice: Layered,
    /// The ideal of the determinants of r vectors of L. Its class is the Steinitz class.
    pub(super) volume: Ideal,
}

impl Layered {
    pub(super) fn new(layers: Vec<Layer>, basis: Rational, job: &Job) -> Result<Self> {
        Ok(Self { layers, inverse: basis.inverse(job)?, basis })
    }

    /// Z^n, in which these rows are the basis of W.
    pub(crate) fn around(layers: Vec<Layer>, rows: Matrix<Scalar>, job: &Job) -> Result<Self> {
        let inverse = Rational::integral(rows);
        Ok(Self { layers, basis: inverse.inverse(job)?, inverse })
    }

    pub(super) fn dimension(&self) -> usize {
        self.basis.rows.height()
    }

    /// The coordinates of each copy in a layer.
    pub(super) fn copies(&self, layer: usize) -> impl Iterator<Item = Range<usize>> + Clone + use<> {
        let start: usize = self.layers[..layer].iter().map(|layer| layer.length() * layer.rank).sum();
        let length = self.layers[layer].length();
        (0..self.layers[layer].rank).map(move |copy| start + copy * length..start + (copy + 1) * length)
    }

    /// One row of the matrix in a layer of a map to `target`. The map is given on the bases of the lattices.
    pub(super) fn row_in_layer(
        &self,
        target: &Self,
        map: &Matrix<Scalar>,
        layer: usize,
        copy: usize,
        job: &Job,
    ) -> Result<Vec<Element>> {
        let field = &self.layers[layer].field;
        let generator = self.copies(layer).nth(copy).expect("the layer has this copy").start;
        let image = target.basis.rows.apply_in(&map.apply_in(self.inverse.rows.row(generator), job)?, job)?;
        let denominator = &self.inverse.denominator * &target.basis.denominator;
        let entry = |copy: Range<usize>| {
            Element::new_in(field.algebra(), image[copy][..field.degree()].to_vec(), denominator.clone(), job)
        };
        target.copies(layer).map(entry).collect()
    }

    pub(super) fn matrix_in_layer(
        &self,
        target: &Self,
        map: &Matrix<Scalar>,
        layer: usize,
        job: &Job,
    ) -> Result<Vec<Vec<Element>>> {
        (0..self.layers[layer].rank).map(|copy| self.row_in_layer(target, map, layer, copy, job)).collect()
    }

    /// The determinant of a map in each layer.
    pub(super) fn determinants(&self, target: &Self, map: &Matrix<Scalar>, job: &Job) -> Result<Vec<Element>> {
        let determinant =
            |(i, layer): (usize, &Layer)| layer.field.determinant(self.matrix_in_layer(target, map, i, job)?, job);
        self.layers.iter().enumerate().map(determinant).collect()
    }

    /// The image of the lattice in a layer (m, e): project to the m-primary part of W, keep what m^e kills, and read
    /// the copies of the layer modulo m.
    fn image_in_layer(&self, layer: usize, job: &Job) -> Result<Rational> {
        let own = &self.layers[layer];
        let degree = own.field.degree();
        let mut columns: Vec<usize> = self.copies(layer).flat_map(|copy| copy.take(degree)).collect();
        let kept = columns.len();
        for (i, other) in self.layers.iter().enumerate().filter(|(_, other)| other.component == own.component) {
            let survivors = degree * other.exponent.saturating_sub(own.exponent);
            columns.extend(self.copies(i).flat_map(|copy| copy.take(survivors)));
        }
        let rows = Matrix::from_fn(self.dimension(), columns.len(), |i, j| self.basis.rows[(i, columns[j])].clone());
        let form = Hermite::modular_in(rows, &(&self.basis.denominator * &self.inverse.denominator), job)?;
        Rational { rows: form, denominator: self.basis.denominator.clone() }.block(0..kept, job)
    }

    pub(super) fn hull(&self, layer: usize, job: &Job) -> Result<Hull> {
        let own = Layer { exponent: 1, ..self.layers[layer].clone() };
        let degree = own.field.degree();
        let integers = own.field.integers(job)?;
        let image = self.image_in_layer(layer, job)?;
        admit_array(&[degree, image.rows.entries().len()], job)?;
        let mut multiples = Vec::new();
        for element in integers.basis().elements() {
            let action = matrix_of(&element, job)?;
            multiples.push(image.times(&Rational::block_diagonal(vec![&action; own.rank], job)?, job)?);
        }
        let span = Rational::stacked(degree * own.rank, &multiples, job)?.span(job)?.expect("the image has full rank");
        // A triangular basis is a filtration by ideals, and the volume is their product.
        let mut volume = integers.unit_ideal();
        for copy in 0..own.rank {
            let block = span.block(copy * degree..(copy + 1) * degree, job)?;
            let ideal = Lattice::from_triangular_in(own.field.algebra(), block.rows, block.denominator, job)?;
            volume = volume.product_in(&Ideal::trusted(&integers, ideal), job)?;
        }
        Ok(Hull { lattice: Self::new(vec![own], span, job)?, volume })
    }

    pub(super) fn hulls(&self, job: &Job) -> Result<Vec<Hull>> {
        (0..self.layers.len()).map(|layer| self.hull(layer, job)).collect()
    }

    /// The volume of the lattice over those of its hulls, which isomorphic lattices share up to sign. If two lattices
    /// share it, a map between them is an isomorphism as soon as it is one on the hulls.
    pub(super) fn relative_volume(&self, hulls: &[Hull], job: &Job) -> Result<Fraction> {
        let mut volume = self.basis.determinant(job)?;
        for (layer, hull) in self.layers.iter().zip(hulls) {
            let inverse_norm = hull.volume.basis().index_in(hull.volume.order().basis(), job)?;
            volume = (0..layer.exponent).fold(volume, |volume, _| &volume * &inverse_norm);
        }
        Ok(volume)
    }
}
