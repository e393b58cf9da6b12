//! The radical, idempotents and residue fields of a commutative algebra over a finite field.

use crate::arith::Matrix;
use crate::arith::finite::{Echelon, FiniteAlgebra, Ring, product};

/// An algebra A with radical N and r primitive idempotents.
pub(super) struct Structure<K: Ring> {
    pub(super) algebra: FiniteAlgebra<K>,
    pub(super) idempotents: Vec<Vec<K::Element>>,
    /// The degree of the residue field at each idempotent.
    pub(super) degrees: Vec<usize>,
    pub(super) radical: Matrix<K::Element>,
}

impl<K: Ring> Structure<K> {
    pub(super) fn new(algebra: FiniteAlgebra<K>) -> Self {
        let (k, radical) = (algebra.ring(), algebra.radical());
        let reduced_rank = algebra.rank() - radical.height();
        let idempotents =
            if reduced_rank == 1 { vec![algebra.one().to_vec()] } else { algebra.primitive_idempotents() };
        let degree = |idempotent: &Vec<K::Element>| {
            let (mut span, mut new) =
                (Echelon::spanned_by(k, radical.clone()), Matrix::with_capacity(0, algebra.rank()));
            span.extend(k, &algebra.operator(idempotent), &mut new);
            new.height()
        };
        let is_split = idempotents.len() == reduced_rank;
        let degrees = if is_split { vec![1; reduced_rank] } else { idempotents.iter().map(degree).collect() };
        Self { algebra, idempotents, degrees, radical }
    }

    pub(super) fn field(&self) -> &K {
        self.algebra.ring()
    }

    /// A basis of A: the idempotents, then a basis of N, then what is missing.
    pub(super) fn basis(&self) -> Matrix<K::Element> {
        let (k, n) = (self.field(), self.algebra.rank());
        let mut basis = Matrix::from_rows(n, self.idempotents.iter().map(Vec::as_slice).chain(self.radical.rows()));
        if basis.height() < n {
            Echelon::spanned_by(k, basis.clone()).extend(k, &Matrix::diagonal(n, &k.one()), &mut basis);
        }
        basis
    }
}

/// The bases of M, N·M, N²·M, ... until they vanish, from the operators of a basis of N.
pub(super) fn radical_series<K: Ring>(
    k: &K,
    module: Matrix<K::Element>,
    radical: &[Matrix<K::Element>],
) -> Vec<Matrix<K::Element>> {
    let (mut series, mut layer) = (Vec::new(), module);
    while layer.height() > 0 {
        let mut next = Echelon::zero(layer.width());
        for operator in radical {
            let mut images = product(k, &layer, operator);
            (0..images.height()).for_each(|i| _ = next.insert(k, images.row_mut(i)));
        }
        series.push(std::mem::replace(&mut layer, next.into_basis()));
    }
    series
}
