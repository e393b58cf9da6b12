//! The Chinese remainder theorem for triangular matrices.

use std::borrow::Borrow;

use super::{BaseRing, Matrix, Scalar, add_multiple_loosely};
use crate::error::Result;
use crate::job::Job;

/// Pairwise coprime moduli, each positive or monic.
pub(crate) struct Coprime {
    one: Scalar,
    pub(crate) product: Scalar,
    /// For each modulus, a scalar that is 1 modulo it and 0 modulo the others.
    pub(crate) idempotents: Vec<Scalar>,
}

impl Coprime {
    pub(crate) fn new(base: &BaseRing, moduli: &[Scalar], job: &Job) -> Result<Self> {
        let product = moduli.iter().try_fold(base.one(), |product, modulus| product.mul_in(modulus, job))?;
        let idempotent = |modulus: &Scalar| {
            let others = product.exact_div_in(modulus, job)?;
            others.mul_in(&others.inverse_mod_in(modulus, job)?.expect("the moduli are coprime"), job)
        };
        Ok(Self { one: base.one(), idempotents: moduli.iter().map(idempotent).collect::<Result<_>>()?, product })
    }

    /// A lower triangular basis of the intersection of lattices in B^n. There is one for each modulus: it is given by
    /// lower triangular rows, and holds modulus·B^n.
    pub(crate) fn intersection(
        &self,
        n: usize,
        forms: &[impl Borrow<Matrix<Scalar>>],
        job: &Job,
    ) -> Result<Matrix<Scalar>> {
        let forms = || forms.iter().map(Borrow::borrow);
        let mut glued: Matrix<Scalar> = Matrix::zero(n, n);
        for i in 0..n {
            let diagonal = forms().try_fold(self.one.clone(), |product, form| product.mul_in(&form[(i, i)], job))?;
            // Modulo each modulus, the row is a unit times that of its form.
            for (idempotent, form) in self.idempotents.iter().zip(forms()) {
                let unit = diagonal.exact_div_in(&form[(i, i)], job)?;
                let factor = idempotent.mul_in(&unit, job)?.modulo_in(&self.product, job)?;
                add_multiple_loosely(&mut glued.row_mut(i)[..i], &factor, form.row(i), Some(&self.product), job)?;
            }
            glued[(i, i)] = diagonal;
        }
        Ok(glued)
    }
}
