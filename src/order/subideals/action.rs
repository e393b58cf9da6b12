//! How a maximal ideal P and its residue field k act on a quotient I/J, in coordinates on the basis of I.
//!
//! A module between J and I is a *form*: the Hermite form of its basis in these coordinates.

use num_bigint::BigUint;

use crate::algebra::Element;
use crate::arith::abelian::diagonal_block;
use crate::arith::hermite::{Hermite, admit_square};
use crate::arith::{BaseRing, Matrix, Scalar, add_multiple_loosely, bytes, zeros};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::{Lattice, Span};
use crate::order::prime::MaximalIdeal;

/// A module M as a vector space M/(PM + J) over k.
pub(super) struct Layer {
    /// The form of PM + J.
    pub(super) floor: Matrix<Scalar>,
    /// Lifts of each element of a basis over k, times each element of the basis of k.
    basis: Matrix<Scalar>,
    pub(super) dimension: usize,
    /// So many elements at the start of that basis span the image of a given submodule.
    pub(super) given: usize,
}

impl Layer {
    pub(super) fn bytes(&self) -> u64 {
        size_of::<Self>() as u64 + bytes(self.floor.entries()) + bytes(self.basis.entries())
    }
}

pub(super) struct PrimeAction {
    base: BaseRing,
    /// The prime p of the base ring.
    prime: Scalar,
    /// The size of its residue field, as an integer.
    residues: Scalar,
    /// The operators of elements that generate P together with p.
    generators: Vec<Matrix<Scalar>>,
    /// The operators of elements that are a basis of k together with 1.
    scalars: Vec<Matrix<Scalar>>,
    /// The form of J.
    bottom: Matrix<Scalar>,
    /// A power of p that takes I into J.
    modulus: Scalar,
}

impl PrimeAction {
    /// On I modulo `modulus`, a power of p, and modulo a submodule if its coordinates are given.
    pub(super) fn new(
        top: &Lattice,
        bottom: Option<&Matrix<Scalar>>,
        modulus: Scalar,
        prime: &MaximalIdeal,
        job: &Job,
    ) -> Result<Self> {
        let base = top.algebra().base().clone();
        let n = top.algebra().degree();
        admit_square(n, &modulus, job)?;
        let bottom = match bottom {
            Some(rows) => Hermite::modular_in(rows.clone(), &modulus, job)?,
            None => Matrix::diagonal(n, &modulus),
        };
        let operators = |elements: Vec<Element>| {
            elements.iter().map(|element| operator(top, element, &modulus, job)).collect::<Result<Vec<_>>>()
        };
        Ok(Self {
            generators: operators(generators(prime, job)?)?,
            scalars: operators(residue_basis(prime, job)?)?,
            residues: base.residue_count(prime.prime()).into(),
            prime: prime.prime().clone(),
            base,
            bottom,
            modulus,
        })
    }

    /// The size of k, as an integer.
    pub(super) fn field_size(&self, job: &Job) -> Result<Scalar> {
        self.residues.pow_in(self.scalars.len() as u64 + 1, job)
    }

    /// The form of I.
    pub(super) fn top(&self) -> Matrix<Scalar> {
        Matrix::diagonal(self.bottom.width(), &self.base.one())
    }

    fn start_from(&self, form: &Matrix<Scalar>) -> Hermite {
        Hermite::with_modulus(form.clone(), self.modulus.clone())
    }

    fn image(&self, vector: &[Scalar], operator: &Matrix<Scalar>, job: &Job) -> Result<Vec<Scalar>> {
        let mut image = zeros(vector.len());
        operator.add_image(&mut image, vector, Some(&self.modulus), job)?;
        Ok(image)
    }

    /// The form of PM + J.
    pub(super) fn floor(&self, module: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
        let mut floor = self.start_from(&self.bottom);
        floor.insert_rows_in(module.clone().scaled_in(&self.prime, job)?, job)?;
        for generator in &self.generators {
            job.check()?;
            for row in module.rows() {
                floor.insert_in(&mut self.image(row, generator, job)?, job)?;
            }
        }
        floor.finish_in(job)
    }

    /// The layer of a module, with a submodule that holds PM + J as the given one. `None` if that holds no more.
    pub(super) fn layer(&self, module: &Matrix<Scalar>, given: &Matrix<Scalar>, job: &Job) -> Result<Option<Layer>> {
        let floor = self.floor(module, job)?;
        if floor == *given {
            return Ok(None);
        }
        let mut span = self.start_from(&floor);
        let mut basis = Matrix::with_capacity(0, module.width());
        let mut extend = |rows: &Matrix<Scalar>| {
            for row in rows.rows() {
                if span.insert_in(&mut row.to_vec(), job)? {
                    basis.push(row);
                    for scalar in &self.scalars {
                        let mut multiple = self.image(row, scalar, job)?;
                        basis.push(&multiple);
                        span.insert_in(&mut multiple, job)?;
                    }
                }
            }
            Ok(basis.height() / (self.scalars.len() + 1))
        };
        let given = extend(given)?;
        let dimension = extend(module)?;
        Ok(Some(Layer { floor, basis, dimension, given }))
    }

    /// The form of the preimage of a subspace of a layer. The entries of its rows are numbers of elements of k.
    pub(super) fn preimage(&self, layer: &Layer, subspace: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
        let mut preimage = self.start_from(&layer.floor);
        let mut member = zeros(layer.floor.width());
        for row in subspace.rows() {
            let mut basis = layer.basis.rows();
            for entry in row {
                // The digits of the number of an element give its coordinates on the basis of k.
                let mut digits = entry.clone();
                for vector in basis.by_ref().take(self.scalars.len() + 1) {
                    let digit;
                    (digits, digit) = digits.div_rem_in(&self.residues, job)?;
                    if !digit.is_zero() {
                        add_multiple_loosely(&mut member, &self.residue(digit)?, vector, Some(&self.modulus), job)?;
                    }
                }
            }
            for scalar in &self.scalars {
                preimage.insert_in(&mut self.image(&member, scalar, job)?, job)?;
            }
            preimage.insert_in(&mut member, job)?;
        }
        preimage.finish_in(job)
    }

    /// The form of the sum of two modules, of which the second holds J.
    pub(super) fn sum(&self, module: &Matrix<Scalar>, form: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
        let mut sum = self.start_from(form);
        sum.insert_rows_in(module.clone(), job)?;
        sum.finish_in(job)
    }

    /// The echelon form of the image in a layer of a module that holds its floor. This undoes [`Self::preimage`].
    pub(super) fn subspace(&self, layer: &Layer, module: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
        // The combinations of the basis that lie in the module: the image, as a space over the residue field of p.
        let size = layer.basis.height();
        let mut pairs = Hermite::multiples(size + module.width(), &self.modulus);
        for row in module.rows() {
            pairs.insert_in(&mut [&zeros(size), row].concat(), job)?;
        }
        for (unit, row) in Matrix::diagonal(size, &self.base.one()).rows().zip(layer.basis.rows()) {
            pairs.insert_in(&mut [unit, row].concat(), job)?;
        }
        let image = diagonal_block(&pairs.finish_in(job)?, 0..size);

        // The basis of k starts with 1. So the row with a pivot at the start of a block is a row of the form over k.
        let degree = self.scalars.len() + 1;
        let mut rows = Matrix::with_capacity(layer.dimension, layer.dimension);
        for start in (0..size).step_by(degree).rev().filter(|&start| image[(start, start)].is_one()) {
            let entries: Vec<Scalar> = image.row(start).chunks(degree).map(|block| self.number_in_k(block)).collect();
            rows.push(&entries);
        }
        Ok(rows)
    }

    /// The number of the element of k with these coordinates.
    fn number_in_k(&self, coordinates: &[Scalar]) -> Scalar {
        let digits = coordinates.iter().rev().map(|coordinate| self.number_of_residue(&coordinate.modulo(&self.prime)));
        digits.fold(Scalar::ZERO, |number, digit| &(&number * &self.residues) + &digit)
    }

    fn number_of_residue(&self, remainder: &Scalar) -> Scalar {
        let (Some(q), Some(coefficients)) = (self.base.constant_field_size(), remainder.coefficients()) else {
            return remainder.clone();
        };
        coefficients.iter().rev().fold(BigUint::ZERO, |number, digit| number * &q + digit).into()
    }

    /// The remainder modulo p that has this number.
    fn residue(&self, number: Scalar) -> Result<Scalar> {
        if let Some(word) = number.to_u64() {
            return Ok(self.base.nth(word));
        }
        let Some(q) = self.base.constant_field_size() else { return Ok(number) };
        let quotients = std::iter::successors(Some(number.magnitude()), |rest| (*rest >= q).then(|| rest / &q));
        self.base.polynomial(&quotients.map(|rest| rest % &q).collect::<Vec<BigUint>>())
    }
}

/// The matrix of an element on the basis of a lattice that it preserves, modulo a scalar.
fn operator(lattice: &Lattice, element: &Element, modulus: &Scalar, job: &Job) -> Result<Matrix<Scalar>> {
    let algebra = lattice.algebra();
    let on_powers = algebra.scaled_operator_in(element.numerators(), None, job)?;
    let denominator = element.denominator().mul_in(algebra.scale(), job)?.mul_in(lattice.denominator(), job)?;
    let mut operator = Matrix::with_capacity(algebra.degree(), algebra.degree());
    for row in lattice.rows() {
        job.check()?;
        let image = lattice.solve_in(&on_powers.apply_in(row, job)?, &denominator, job)?;
        for (entry, coordinate) in operator.push_zero().iter_mut().zip(image.expect("the lattice is a module")) {
            *entry = coordinate.modulo_in(modulus, job)?;
        }
    }
    job.reserve(bytes(operator.entries()))?;
    Ok(operator)
}

/// Members of P that generate it together with p.
fn generators(prime: &MaximalIdeal, job: &Job) -> Result<Vec<Element>> {
    let ring = prime.ideal().order().basis();
    let mut reached = ring.scaled_in(prime.prime(), &ring.algebra().base().one(), job)?;
    let mut generators = Vec::new();
    for element in prime.ideal().basis().elements() {
        if !reached.contains_in(&element, job)? {
            reached = reached.plus_multiple_in(&element, ring, job)?;
            generators.push(element);
        }
    }
    Ok(generators)
}

/// Members of the order that are a basis of k together with 1.
fn residue_basis(prime: &MaximalIdeal, job: &Job) -> Result<Vec<Element>> {
    let mut basis = Vec::new();
    if prime.residue_degree() > 1 {
        let order = prime.ideal().order();
        let mut span = Span::of(prime.ideal().basis(), job)?;
        span.insert_in(&order.algebra().one(), job)?;
        for element in order.basis().elements() {
            if span.insert_in(&element, job)? {
                basis.push(element);
            }
        }
    }
    Ok(basis)
}
