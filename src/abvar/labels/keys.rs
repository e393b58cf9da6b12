//! Keys: the coordinates by which the LMFDB's labels sort elements and lattices of Q[F].
//!
//! They are taken in the basis V^(g-1), ..., V, 1, F, ..., F^g of R = Z[F, V].

use std::sync::Arc;

use crate::abvar::isogeny_class::IsogenyClass;
use crate::algebra::Element;
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, content};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;

/// The least denominator, and then the numerators. Keys compare lexicographically.
pub(crate) type Key = Vec<Scalar>;

pub(crate) struct Keys {
    order: Lattice,
    /// Row k holds the coordinates of F^k in F^g, ..., F, 1, V, ..., V^(g-1). That is the basis of the keys
    /// backwards, which turns their upper triangular form into our lower triangular one.
    powers: Matrix<Scalar>,
}

impl Keys {
    /// Those of Z[F, V], which keeps them.
    pub(crate) fn of(class: &IsogenyClass, order: &Order) -> Arc<Self> {
        order.cached(|| Ok(Self::new(class, order))).expect("nothing can fail")
    }

    fn new(class: &IsogenyClass, order: &Order) -> Self {
        let g = class.dimension();
        let a = class.coefficients();
        // F V^k = q V^(k-1), and F^g + a_1 F^(g-1) + ... + a_g + a_(g-1) V + ... + V^g = 0.
        let frobenius = Matrix::from_fn(2 * g, 2 * g, |i, j| match i {
            0 if j < g => -&a[j + 1],
            0 => -&(class.q() * &a[2 * g - 1 - j]),
            _ if j + 1 != i => Scalar::ZERO,
            _ if i <= g => 1.into(),
            _ => class.q().clone(),
        });
        let one: Vec<Scalar> = (0..2 * g).map(|j| i64::from(j == g).into()).collect();
        let powers = std::iter::successors(Some(one), |power| Some(frobenius.apply(power)));
        Self { order: order.basis().clone(), powers: Matrix::from_rows(2 * g, powers.take(2 * g)) }
    }

    /// The least D for which D·a lies in R, and the coordinates of D·a.
    pub(crate) fn of_element(&self, element: &Element) -> Key {
        let backwards = self.powers.apply(element.numerators());
        let common = content(element.denominator(), &backwards);
        let entries = [element.denominator()].into_iter().chain(backwards.iter().rev());
        entries.map(|entry| entry.exact_div(&common)).collect()
    }

    /// The one of some elements that has the least key, with that key.
    pub(crate) fn least(&self, elements: Vec<Element>) -> (Key, Element) {
        let keyed = elements.into_iter().map(|element| (self.of_element(&element), element));
        keyed.min_by(|a, b| a.0.cmp(&b.0)).expect("there is an element")
    }

    /// The first coordinate of a polynomial in F.
    pub(crate) fn first(&self, polynomial: &[Scalar]) -> Scalar {
        self.powers.apply(polynomial).pop().expect("the degree is not zero")
    }

    /// The least D for which D·L lies in R, and the upper triangle of the Hermite form of D·L, row after row.
    pub(crate) fn of_lattice(&self, lattice: &Lattice, job: &Job) -> Result<Key> {
        let (form, denominator) = self.hermite_form(lattice, job)?;
        Ok(Self::of_hermite_form(&form, &denominator))
    }

    /// The lower triangular Hermite form of D·L on the basis of the keys backwards, and D.
    pub(super) fn hermite_form(&self, lattice: &Lattice, job: &Job) -> Result<(Matrix<Scalar>, Scalar)> {
        let rows = lattice.matrix().product_in(&self.powers, job)?;
        let common = content(lattice.denominator(), rows.entries());
        let denominator = lattice.denominator().exact_div(&common);
        // This takes R into D·L.
        let modulus = &denominator * &self.order.multiplier_into_in(lattice, job)?;
        let form = Hermite::modular_in(rows.map(|entry| entry.exact_div(&common)), &modulus, job)?;
        Ok((form, denominator))
    }

    /// The key of such a form over any denominator.
    pub(super) fn of_hermite_form(form: &Matrix<Scalar>, denominator: &Scalar) -> Key {
        let common = content(denominator, form.entries().iter().rev());
        let triangle = (0..form.height()).rev().flat_map(|i| form.row(i)[..=i].iter().rev());
        [denominator].into_iter().chain(triangle).map(|entry| entry.exact_div(&common)).collect()
    }
}
