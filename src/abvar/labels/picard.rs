//! The basis of Pic(S) that numbers the varieties of a weak class. It does not depend on the generators that PARI finds.

use super::primes::Primes;
use crate::arith::abelian::{AbelianGroup, GroupMap, cyclic_relations};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_multiple, zeros};
use crate::classes::PicardGroup;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::MaximalIdeal;

/// Invertible primes p_u of R = Z[F, V] that generate Pic(R): by rising norm, each that adds to those before it.
pub(super) struct Generators {
    pub(super) primes: Vec<MaximalIdeal>,
    /// Their coordinates in Pic(R).
    classes: Matrix<Scalar>,
}

/// The basis b_1, ..., b_t of Pic(S), whose orders n_v each divide the next.
pub(in crate::abvar) struct Basis {
    pub(super) orders: Vec<Scalar>,
    /// Row u holds the coordinates of g_u, the class of p_u·S.
    classes: Matrix<Scalar>,
    /// Row v holds b_v as a sum of the g_u.
    pub(in crate::abvar) coefficients: Matrix<Scalar>,
    /// From the coordinates of a class to its exponents on the basis.
    pub(in crate::abvar) inverse: Matrix<Scalar>,
}

impl Generators {
    /// `group` is Pic(R).
    pub(super) fn new(group: &PicardGroup, primes: &Primes, job: &Job) -> Result<Self> {
        let order = group.order();
        let mut generators = Self { primes: Vec::new(), classes: Matrix::with_capacity(0, group.orders().len()) };
        if group.orders().is_empty() {
            return Ok(generators);
        }
        let conductor = order.conductor_in(job)?;
        let mut subgroup = Hermite::from_triangular(cyclic_relations(group.orders()));
        let mut candidates = primes.by_norm();
        while !subgroup.index().is_one() {
            let candidate = candidates.next(job)?;
            let above = candidate.ideal().basis();
            if conductor.basis().is_subset_in(above, job)? {
                continue;
            }
            let prime = above.intersection_in(order.basis(), job)?;
            let class = group.class_of(&prime, job)?;
            if subgroup.insert_in(&mut class.clone(), job)? {
                let siblings = order.primes_above_in(candidate.prime(), job)?;
                generators.primes.extend(siblings.into_iter().find(|sibling| *sibling.ideal().basis() == prime));
                generators.classes.push(&class);
            }
        }
        debug_assert_eq!(generators.primes.len(), generators.classes.height(), "a prime of O meets R in a prime");
        Ok(generators)
    }

    /// The coordinates of the p_u·S in the Picard group of an overorder S.
    pub(super) fn classes_in(&self, group: &PicardGroup, job: &Job) -> Result<Matrix<Scalar>> {
        if self.primes[0].ideal().order() == group.order() {
            return Ok(self.classes.clone());
        }
        let mut classes = Matrix::with_capacity(self.primes.len(), group.orders().len());
        for prime in &self.primes {
            classes.push(&group.class_of(prime.ideal().extend_in(group.order(), job)?.basis(), job)?);
        }
        Ok(classes)
    }
}

impl Basis {
    /// From the invariant factors of Pic(S) and the coordinates of the g_u.
    pub(super) fn new(orders: &[Scalar], classes: Matrix<Scalar>, job: &Job) -> Result<Self> {
        let relations = cyclic_relations(orders);
        let whole = AbelianGroup::new(&relations);
        // The last member comes first. These are the rows of those found so far.
        let mut found = Matrix::with_capacity(orders.len(), classes.height());
        for order in orders.iter().rev() {
            let later = GroupMap::new(found.product(&classes), &relations, job)?;
            let mut member = first_of_order(order, &classes, &AbelianGroup::new(&later.image()), job)?;

            // The multiple n_v·b lies in the later members, and is n_v times a sum of them, which we take away.
            let multiple: Vec<Scalar> = classes.apply(&member).iter().map(|entry| entry * order).collect();
            let exponents = later.preimage(&multiple).ok_or_else(no_basis)?;
            for (exponent, row) in exponents.iter().zip(found.rows()) {
                let quotient = exponent.checked_div(order).ok_or_else(no_basis)?;
                add_multiple(&mut member, &-&quotient, row);
            }
            // Each coefficient is reduced by the order of its g_u, and by no other relation.
            for (coefficient, class) in member.iter_mut().zip(classes.rows()) {
                *coefficient = coefficient.modulo(&whole.order_of(class));
            }
            found.push(&member);
        }
        let coefficients = Matrix::from_rows(classes.height(), found.rows().rev());

        let map = GroupMap::new(coefficients.product(&classes), &relations, job)?;
        let mut inverse = Matrix::with_capacity(orders.len(), orders.len());
        for generator in Matrix::identity(orders.len()).rows() {
            inverse.push(&map.preimage(generator).ok_or_else(no_basis)?);
        }
        Ok(Self { orders: orders.to_vec(), classes, coefficients, inverse })
    }

    /// The coordinates of the class with these exponents. They are not reduced.
    pub(super) fn coordinates(&self, exponents: &[Scalar]) -> Vec<Scalar> {
        self.classes.apply(&self.coefficients.apply(exponents))
    }

    /// The Hermite form of the coefficients for which a sum of the g_u is zero.
    pub(in crate::abvar) fn relations(&self, job: &Job) -> Result<Matrix<Scalar>> {
        Ok(GroupMap::new(self.classes.clone(), &cyclic_relations(&self.orders), job)?.kernel())
    }
}

fn no_basis() -> Error {
    Error::Internal("the primes give no basis of a Picard group".into())
}

/// The coefficients of the first sum of the classes g_u that has the largest order in a quotient of Pic(S).
fn first_of_order(order: &Scalar, classes: &Matrix<Scalar>, quotient: &AbelianGroup, job: &Job) -> Result<Vec<Scalar>> {
    let orders: Vec<Scalar> = classes.rows().map(|class| quotient.order_of(class)).collect();
    let subset = first_subset(&orders, order);
    let mut coefficients: Vec<Scalar> = zeros(orders.len());
    for &u in &subset {
        coefficients[u] = 1.into();
    }
    // Each coefficient runs from 1 to below its order, the first one fastest.
    while quotient.order_of(&classes.apply(&coefficients)) != *order {
        job.check()?;
        let can_grow = |&u: &usize| &coefficients[u] + &1.into() < orders[u];
        let place = subset.iter().position(can_grow).ok_or_else(no_basis)?;
        for &u in &subset[..place] {
            coefficients[u] = 1.into();
        }
        coefficients[subset[place]] += &1.into();
    }
    Ok(coefficients)
}

/// The first set of useful indices whose orders have the least common multiple of them all. An index is *useful* if its
/// order does not divide that of the earlier ones.
fn first_subset(orders: &[Scalar], whole: &Scalar) -> Vec<usize> {
    let lcm = |indices: &[usize]| indices.iter().fold(Scalar::from(1), |lcm, &u| lcm.lcm(&orders[u]));
    let mut subset = Vec::new();
    for (u, own) in orders.iter().enumerate() {
        if !own.divides(&lcm(&subset)) {
            subset.push(u);
        }
    }
    // Subsets count as binary numbers, so the first does without the highest indices where it can.
    for place in (0..subset.len()).rev() {
        let u = subset.remove(place);
        if lcm(&subset) != *whole {
            subset.insert(place, u);
        }
    }
    subset
}
