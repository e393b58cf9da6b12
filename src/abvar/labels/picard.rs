//! The basis of Pic(S) that numbers the varieties of a weak class. It does not depend on the generators that PARI finds.

use super::primes::Primes;
use crate::arith::abelian::{AbelianGroup, GroupMap, cyclic_relations};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::classes::PicardGroup;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::Ideal;

/// Invertible primes p_u of R = Z[F, V] that generate Pic(R): by rising norm, each that adds to those before it.
pub(super) fn generators(group: &PicardGroup, primes: &Primes, job: &Job) -> Result<Vec<Ideal>> {
    let order = group.order();
    let conductor = order.conductor_in(job)?;
    let mut subgroup = Hermite::from_triangular(cyclic_relations(group.orders()));
    let mut generators = Vec::new();
    let mut candidates = primes.by_norm(job);
    while !group.orders().is_empty() && !subgroup.index().is_one() {
        let candidate = candidates.next().expect("there are infinitely many primes")?;
        let above = candidate.prime.ideal().basis();
        if conductor.basis().is_subset_in(above, job)? {
            continue;
        }
        let prime = above.intersection_in(order.basis(), job)?;
        if subgroup.insert_in(&mut group.class_of(&prime, job)?, job)? {
            generators.push(Ideal::trusted(order, prime));
        }
    }
    Ok(generators)
}

/// The basis b_1, ..., b_t of Pic(S), whose orders n_v each divide the next.
pub(super) struct Basis {
    pub(super) orders: Vec<Scalar>,
    /// The ideals p_u·S.
    pub(super) generators: Vec<Ideal>,
    /// Row v holds b_v as a sum of the classes g_u of the generators.
    pub(super) coefficients: Matrix<Scalar>,
    /// From exponents on the basis to the coordinates of the Picard group.
    pub(super) map: GroupMap,
}

impl Basis {
    pub(super) fn new(group: &PicardGroup, primes: &[Ideal], job: &Job) -> Result<Self> {
        let orders = group.orders().to_vec();
        let rank = orders.len();
        let generators = primes.iter().map(|prime| prime.extend_in(group.order(), job)).collect::<Result<Vec<_>>>()?;
        let classes = generators.iter().map(|generator| group.class_of(generator.basis(), job));
        let classes = Matrix::from_rows(rank, classes.collect::<Result<Vec<_>>>()?);
        let whole = cyclic_relations(&orders);
        let whole_group = AbelianGroup::new(&whole);
        // The last member comes first. These are the rows of those found so far.
        let mut found = Matrix::with_capacity(rank, primes.len());
        for order in orders.iter().rev() {
            let later = GroupMap::new(found.product(&classes), &whole, job)?;
            let mut member = first_of_order(order, &classes, &AbelianGroup::new(&later.image()), job)?;
            // The multiple n_v·b lies in the later members, and is n_v times a sum of them, which we take away.
            let multiple: Vec<Scalar> = classes.apply(&member).iter().map(|entry| entry * order).collect();
            let exponents = later.preimage(&multiple).ok_or_else(no_basis)?;
            for (exponent, row) in exponents.iter().zip(found.rows()) {
                add_multiple(&mut member, &-&exponent.checked_div(order).ok_or_else(no_basis)?, row);
            }
            for (coefficient, class) in member.iter_mut().zip(classes.rows()) {
                *coefficient = coefficient.modulo(&whole_group.order_of(class));
            }
            found.push(&member);
        }
        let coefficients = Matrix::from_rows(primes.len(), found.rows().rev());
        let map = GroupMap::new(coefficients.product(&classes), &whole, job)?;
        Ok(Self { orders, generators, coefficients, map })
    }
}

fn no_basis() -> Error {
    Error::Internal("the primes give no basis of a Picard group".into())
}

/// The coefficients of the first sum of the classes g_u that has the largest order in a quotient of Pic(S).
fn first_of_order(order: &Scalar, classes: &Matrix<Scalar>, quotient: &AbelianGroup, job: &Job) -> Result<Vec<Scalar>> {
    let orders: Vec<Scalar> = classes.rows().map(|class| quotient.order_of(class)).collect();
    let lcm = |indices: &[usize]| indices.iter().fold(Scalar::from(1), |lcm, &u| lcm.lcm(&orders[u]));
    let mut subset = Vec::new();
    for (u, own) in orders.iter().enumerate() {
        if !own.divides(&lcm(&subset)) {
            subset.push(u);
        }
    }
    // Subsets count as binary numbers, so the first that reaches the order does without the highest indices.
    for place in (0..subset.len()).rev() {
        let u = subset.remove(place);
        if lcm(&subset) != *order {
            subset.insert(place, u);
        }
    }
    let mut coefficients = vec![Scalar::ZERO; orders.len()];
    subset.iter().for_each(|&u| coefficients[u] = 1.into());
    // Each coefficient runs from 1 to below its order, the first one fastest.
    while quotient.order_of(&classes.apply(&coefficients)) != *order {
        job.check()?;
        let place = subset.iter().position(|&u| &coefficients[u] + &1.into() < orders[u]).ok_or_else(no_basis)?;
        subset[..place].iter().for_each(|&u| coefficients[u] = 1.into());
        coefficients[subset[place]] += &1.into();
    }
    Ok(coefficients)
}
