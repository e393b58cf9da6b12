//! The unit group of an order.

mod logarithms;
mod real;

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::factored::FactoredElement;
use super::sequence::Sequence;
use crate::algebra::Element;
use crate::arith::abelian::{self, AbelianGroup, diagonal_block};
use crate::arith::hermite::{Hermite, solve_triangular};
use crate::arith::{Form, Matrix, Reduced, Scalar, dot};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;
use crate::sync::OnceCell;

/// The units of an order: a finite group of roots of unity times a free group.
#[derive(Clone)]
pub struct UnitGroup(Arc<Inner>);

struct Inner {
    order: Order,
    torsion_invariants: Vec<BigUint>,
    torsion_generators: Vec<Element>,
    index: BigUint,
    assumes_grh: bool,
    /// The exponents on the roots of unity of O that give members of the order, and their group.
    roots: Matrix<Scalar>,
    torsion: AbelianGroup,
    rank: usize,
    /// It waits until it is needed if it takes logarithms in a large group, which the index does not.
    free: OnceCell<FreePart>,
}

struct FreePart {
    /// Those of the fundamental units on the generators of O^×.
    exponents: Matrix<Scalar>,
    units: Vec<FactoredElement>,
}

impl FreePart {
    fn new(sequence: &Sequence, job: &Job) -> Result<Self> {
        let maximal = sequence.maximal();
        let exponents = free_part(&sequence.unit_lattice(), maximal.torsion.len(), job)?.rows;
        let unit = |row: &[Scalar]| maximal.element(&maximal.unit(&reduced_torsion(row.to_vec(), &maximal.torsion)));
        Ok(Self { units: exponents.rows().map(unit).collect(), exponents })
    }
}

impl fmt::Debug for UnitGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Inner { torsion_invariants, rank, index, .. } = &*self.0;
        let mut fields = f.debug_struct("UnitGroup");
        fields.field("torsion", torsion_invariants).field("rank", rank).field("index", index).finish_non_exhaustive()
    }
}

impl Order {
    /// The group of units. Over Z it needs PARI.
    pub fn unit_group(&self, options: &Options) -> Result<UnitGroup> {
        let job = Job::new(options);
        self.unit_group_from(self, &*Sequence::for_invariants(self, self, &job)?, &job)
    }

    pub(crate) fn unit_group_in(&self, job: &Job) -> Result<UnitGroup> {
        self.unit_group_of(self, job)
    }

    /// That of an overorder, from the class group that this order keeps.
    pub(crate) fn unit_group_of(&self, overorder: &Order, job: &Job) -> Result<UnitGroup> {
        self.unit_group_from(overorder, &*Sequence::of(self, overorder, job)?, job)
    }

    fn unit_group_from(&self, overorder: &Order, sequence: &Sequence, job: &Job) -> Result<UnitGroup> {
        let maximal = sequence.maximal();
        let lattice = sequence.unit_lattice();
        let orders = &maximal.torsion;
        // The torsion is the part of the lattice in the first coordinates, modulo the orders of their generators.
        let roots = diagonal_block(&lattice, 0..orders.len());
        let torsion = modulo_orders(&roots, orders);
        let unit = |exponents: Vec<Scalar>| maximal.element(&maximal.unit(&reduced_torsion(exponents, orders)));
        let mut torsion_generators = Vec::new();
        for on_roots in torsion.generators().rows() {
            let root = unit(roots.apply(on_roots)).expand_within(u64::MAX, job)?;
            torsion_generators.push(root.expect("no number has that many digits"));
        }

        let free = match sequence.has_logarithms() {
            true => OnceCell::with_value(FreePart::new(sequence, job)?),
            false => OnceCell::new(),
        };
        Ok(UnitGroup(Arc::new(Inner {
            order: overorder.clone(),
            torsion_invariants: torsion.invariants().iter().map(Scalar::magnitude).collect(),
            torsion_generators,
            rank: lattice.height() - orders.len(),
            index: abelian::index(&lattice).magnitude(),
            assumes_grh: self.classes_assume_grh_in(job)?,
            roots,
            torsion,
            free,
        })))
    }
}

/// The subgroup of a product of cyclic groups of these orders that has this triangular basis, on that basis.
fn modulo_orders(basis: &Matrix<Scalar>, orders: &[Scalar]) -> AbelianGroup {
    let mut relations = abelian::cyclic_relations(orders);
    for i in 0..orders.len() {
        assert!(solve_triangular(basis, relations.row_mut(i)), "1 lies in every order");
    }
    let size = abelian::index(&relations);
    AbelianGroup::new(&Hermite::modular(relations, &size))
}

/// Exponents of a basis of the units modulo torsion, short on the fundamental units of O.
pub(super) fn free_part(lattice: &Matrix<Scalar>, torsion: usize, job: &Job) -> Result<Reduced<impl Form + use<>>> {
    let rows = Matrix::from_rows(lattice.width(), lattice.rows().skip(torsion));
    Reduced::new(rows, move |a: &[Scalar], b: &[Scalar]| dot(&a[torsion..], &b[torsion..]), job)
}

/// The same unit, with the least exponents on the roots of unity.
pub(super) fn reduced_torsion(mut exponents: Vec<Scalar>, orders: &[Scalar]) -> Vec<Scalar> {
    exponents.iter_mut().zip(orders).for_each(|(exponent, order)| *exponent = exponent.modulo(order));
    exponents
}

impl UnitGroup {
    /// The order that these are the units of.
    pub fn order(&self) -> &Order {
        &self.0.order
    }

    /// The invariant factors of the torsion subgroup, each dividing the next.
    pub fn torsion_invariants(&self) -> Vec<BigUint> {
        self.0.torsion_invariants.clone()
    }

    /// A root of unity for each of those invariant factors; they generate the torsion subgroup.
    pub fn torsion_generators(&self) -> Vec<Element> {
        self.0.torsion_generators.clone()
    }

    /// The rank.
    pub fn rank(&self) -> usize {
        self.0.rank
    }

    /// A basis modulo torsion.
    ///
    /// With a large prime in the conductor it needs discrete logarithms, which the rank and the index do not. Those are
    /// taken here, under the options [in force](Options::scope), and it is an error if one is out of reach.
    pub fn fundamental_units(&self) -> Result<Vec<FactoredElement>> {
        self.fundamental_units_in(&Job::new(&Options::current()))
    }

    pub(crate) fn fundamental_units_in(&self, job: &Job) -> Result<Vec<FactoredElement>> {
        Ok(self.free(job)?.units.clone())
    }

    fn free(&self, job: &Job) -> Result<&FreePart> {
        if let Some(free) = self.0.free.get() {
            return Ok(free);
        }
        let free = FreePart::new(&*Sequence::of(self.order(), self.order(), job)?, job)?;
        Ok(self.0.free.get_or_init(|| free))
    }

    /// The index in the units of the maximal order.
    pub fn index(&self) -> BigUint {
        self.0.index.clone()
    }

    /// Whether it rests on the generalised Riemann hypothesis that these are all the units.
    pub fn assumes_grh(&self) -> bool {
        self.0.assumes_grh
    }
}
