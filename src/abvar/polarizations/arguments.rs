//! The arguments of the elements y for which y/ȳ is a root of unity.
//!
//! Modulo the totally positive real elements they form a finite group. Units lie in it, and so does each y with
//! y·I = I^∨. Whether a unit multiple of y is a polarization is then linear algebra in that group.

use std::sync::Arc;

use crate::abvar::fields::Fields;
use crate::abvar::isogeny_class::IsogenyClass;
use crate::algebra::Element;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;
use crate::order::Order;

/// An element has one coordinate modulo 2 for each real place, and then one for each field. If y/ȳ is ζ^k there, that
/// is k. It makes y/η^k real, and the first coordinates tell where this is negative.
pub(super) struct Arguments {
    class: IsogenyClass,
    fields: Vec<FieldRoots>,
    /// In Hermite form.
    pub(super) relations: Matrix<Scalar>,
}

/// The roots of unity of one field. Each element here is 0 in the other fields.
struct FieldRoots {
    /// The powers of the conjugate of an η for which ζ = η/η̄ generates the roots of unity, up to below the order of ζ.
    powers: Vec<Element>,
}

impl Arguments {
    /// `order` is Z[F, V].
    pub(super) fn of(class: &IsogenyClass, order: &Order, job: &Job) -> Result<Arc<Self>> {
        order.cached(|| Self::new(class, order, job))
    }

    fn new(class: &IsogenyClass, order: &Order, job: &Job) -> Result<Self> {
        let algebra = order.algebra();
        let g = class.dimension();
        let idempotents = &Fields::of(order, job)?.idempotents;
        let mut relations = Matrix::diagonal(g + idempotents.len(), &2.into());
        let mut fields = Vec::new();
        for (c, idempotent) in idempotents.iter().enumerate() {
            let (root, count) = root_of_unity(order, idempotent, job)?;
            // (1 + ζ)/(1 + ζ̄) is ζ, except for ζ = -1.
            let eta = if count == 2 { class.imaginary_unit(algebra, job)? } else { root.plus(idempotent) };
            let conjugate = class.conjugate_of(&eta, job)?.times_in(idempotent, job)?;
            let mut powers = vec![idempotent.clone()];
            for k in 0..count {
                powers.push(powers[k].times_in(&conjugate, job)?);
            }
            // η^count is real.
            let real = powers.pop().expect("there are powers").plus(&algebra.one().minus(idempotent));
            let row = relations.row_mut(g + c);
            row[..g].clone_from_slice(&negative_places(class, &real, job)?);
            row[g + c] = (count as u64).into();
            fields.push(FieldRoots { powers });
        }
        Ok(Self { class: class.clone(), fields, relations })
    }

    /// The coordinates of a unit y of K, unless y/ȳ is no root of unity.
    pub(super) fn coordinates(&self, y: &Element, job: &Job) -> Result<Option<Vec<Scalar>>> {
        let mut exponents = Vec::new();
        let mut real = y.algebra().zero();
        'fields: for field in &self.fields {
            for (k, power) in (0u64..).zip(&field.powers) {
                // This is y/η^k times a totally positive element.
                let product = y.times_in(power, job)?;
                if self.class.conjugate_of(&product, job)? == product {
                    exponents.push(k.into());
                    real = real.plus(&product);
                    continue 'fields;
                }
            }
            return Ok(None);
        }
        Ok(Some([negative_places(&self.class, &real, job)?, exponents].concat()))
    }

    /// The coordinates that all polarizations of this CM type share.
    pub(super) fn of_polarizations(&self, signs: &[i8], order: &Order, job: &Job) -> Result<Vec<Scalar>> {
        // F - V has a positive imaginary part at each place, and a real factor sets the signs.
        let theta = self.class.imaginary_unit(order.algebra(), job)?;
        let mut coordinates = self.coordinates(&theta, job)?.expect("-1 is a root of unity");
        for (coordinate, _) in coordinates.iter_mut().zip(signs).filter(|(_, sign)| **sign < 0) {
            *coordinate += &1.into();
        }
        Ok(coordinates)
    }
}

/// For each real place, 1 if a real unit of K is negative there, and else 0.
fn negative_places(class: &IsogenyClass, real: &Element, job: &Job) -> Result<Vec<Scalar>> {
    let imaginary = real.times_in(&class.imaginary_unit(real.algebra(), job)?, job)?;
    Ok(imaginary.signs_of_imaginary(job)?.into_iter().map(|sign| i64::from(sign < 0).into()).collect())
}

/// A generator of the roots of unity of the field of an idempotent, and its order.
fn root_of_unity(order: &Order, idempotent: &Element, job: &Job) -> Result<(Element, usize)> {
    for (root, count) in order.roots_of_unity_of_fields(job)? {
        let own = root.times_in(idempotent, job)?;
        // The root of any other field is 1 here.
        if own != *idempotent {
            return Ok((own, count));
        }
    }
    unreachable!("each field holds -1")
}
