//! The finite ring O/p^e at one singular prime of an order, and the unit parts of elements in it.

use std::sync::{Arc, Mutex};

use num_bigint::{BigUint, Sign};
use num_integer::Integer;
use rustc_hash::FxHashMap;

use super::Block;
use super::tame::Tame;
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::{Echelon, FiniteAlgebra, apply, inverse, product};
use crate::arith::{BaseRing, Matrix, Scalar, add_multiple, content, product_of_powers};
use crate::classes::Purpose;
use crate::classes::reduction::Reduction;
use crate::error::Result;
use crate::job::Job;
use crate::order::Table;
use crate::pari::Product;

/// The blocks above p of an order R with p^precision·O inside it at p. `table` is that of O, and `units`
/// generate O^×.
pub(in crate::classes) fn blocks(
    (table, units): (&Arc<Table>, &[Product]),
    order: &Matrix<Scalar>,
    (p, precision): (&Scalar, u32),
    purpose: Purpose,
    job: &Job,
) -> Result<Vec<Arc<dyn Block>>> {
    with_ring(&BaseRing::integers(), p, precision, Request { table, units, order, p, purpose, job })
}

struct Request<'a, 'j> {
    table: &'a Arc<Table>,
    units: &'a [Product],
    order: &'a Matrix<Scalar>,
    p: &'a Scalar,
    purpose: Purpose,
    job: &'a Job<'j>,
}

impl OverChainRing for Request<'_, '_> {
    type Output = Result<Vec<Arc<dyn Block>>>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        let (whole, field) = (self.table.over(&ring), ring.truncated(1));
        let order = self.order.map(|entry| field.project(entry));
        let reduction = Arc::new(Reduction::new(whole.map(field, |field, entry| field.reduce(entry))));
        let primes = reduction.primes_below(&order, 0..reduction.idempotents.len());
        let singular = primes.into_iter().filter(|prime| !reduction.is_maximal(&order, &prime.above));
        singular.map(|prime| Ok(Arc::new(LocalRing::new(&self, &whole, &reduction, prime.above)?) as _)).collect()
    }
}

/// An element of a [`LocalRing`].
pub(super) type Residue<R> = Vec<<R as crate::arith::finite::Ring>::Element>;

/// The tame parts of the overorders that have the same image in the residue fields.
type TameParts<R> = FxHashMap<Matrix<<R as crate::arith::finite::Ring>::Element>, Arc<Vec<Tame<R>>>>;

/// A block modulo p^e, on a basis that lifts [`Reduction::flag`].
pub(super) struct LocalRing<R: ChainRing> {
    pub(super) p: Scalar,
    pub(super) purpose: Purpose,
    pub(super) algebra: FiniteAlgebra<R>,
    pub(super) reduction: Arc<Reduction<R>>,
    /// The numbers in the reduction of the primes of this block, and the primes themselves.
    pub(super) members: Vec<usize>,
    pub(super) primes: Vec<LocalPrime<R>>,
    /// A multiple of the exponent of the unit group.
    pub(super) exponent: BigUint,
    /// The generators of O^×, and their components in 1 + J.
    pub(super) units: Vec<Residue<R>>,
    pub(super) one_units: Vec<Residue<R>>,
    pub(super) tame: Mutex<TameParts<R>>,
    table: Arc<Table>,
    basis: Matrix<R::Element>,
    to_coordinates: Matrix<R::Element>,
}

/// A prime P of O.
pub(super) struct LocalPrime<R: ChainRing> {
    pub(super) idempotent: Residue<R>,
    pub(super) degree: usize,
    /// The matrix of an element τ for which τ/p has a simple pole at P and no other.
    pole: Matrix<Scalar>,
}

impl<R: ChainRing> LocalRing<R> {
    fn new(
        request: &Request,
        whole: &FiniteAlgebra<R>,
        reduction: &Arc<Reduction<R>>,
        members: Vec<usize>,
    ) -> Result<Self> {
        let (ring, n, flag) = (whole.ring(), whole.rank(), reduction.flag(&members));
        let one = lift_idempotent(whole, reduction.idempotent(&members));
        let projection = whole.operator(&one);
        let basis = product(ring, &flag, &projection);
        // The coordinates of a member of the block are determined by its entries at the pivots.
        let span = Echelon::spanned_by(reduction.algebra.ring(), flag.clone());
        let at_pivots = |rows: &Matrix<R::Element>| {
            Matrix::from_fn(rows.height(), flag.height(), |i, j| rows[(i, span.pivots()[j])].clone())
        };
        let solver = inverse(ring, &at_pivots(&basis), |entry| ring.valuation(entry) == 0);
        let to_coordinates = product(ring, &at_pivots(&projection), &solver);
        let algebra = whole.on_basis(&basis, &to_coordinates, &one);
        let prime = |&number: &usize| {
            let idempotent = &reduction.idempotents[number];
            LocalPrime {
                idempotent: lift_idempotent(&algebra, apply(ring, idempotent, &to_coordinates)),
                degree: reduction.residue_degree(number),
                pole: request
                    .table
                    .operator(&reduction.pole(number).iter().map(|entry| ring.lift(entry)).collect::<Vec<_>>()),
            }
        };
        let primes: Vec<LocalPrime<R>> = members.iter().map(prime).collect();
        // The p^s-th power takes 1 + J into 1 + pO once p^s reaches n, and each further one gains a digit.
        let p = ring.characteristic();
        let steps = (0..).find(|&s| p.pow(s) >= BigUint::from(n)).expect("powers grow") + ring.precision() - 1;
        let exponent = primes.iter().fold(p.pow(steps), |lcm, prime| lcm.lcm(&(p.pow(prime.degree as u32) - 1u8)));
        let mut block = Self {
            p: request.p.clone(),
            purpose: request.purpose,
            reduction: reduction.clone(),
            table: request.table.clone(),
            units: Vec::new(),
            one_units: Vec::new(),
            tame: Mutex::default(),
            algebra,
            members,
            primes,
            exponent,
            basis,
            to_coordinates,
        };
        block.units = request.units.iter().map(|unit| block.unit_part(unit, request.job)).collect::<Result<_>>()?;
        let projector = block.projector(&block.p);
        block.one_units = block.units.iter().map(|unit| block.algebra.pow(unit, &projector)).collect();
        Ok(block)
    }

    pub(super) fn ring(&self) -> &R {
        self.algebra.ring()
    }

    /// The exponent that projects the unit group onto its Sylow subgroup at a prime.
    pub(super) fn projector(&self, prime: &Scalar) -> BigUint {
        let exponent = Scalar::from(self.exponent.clone());
        let rest = exponent.remove(prime).1;
        let inverse = rest.inverse_mod(&exponent.exact_div(&rest)).expect("the two are coprime");
        (&inverse * &rest).magnitude()
    }

    pub(super) fn project(&self, element: &[Scalar]) -> Residue<R> {
        let entries: Residue<R> = element.iter().map(|entry| self.ring().project(entry)).collect();
        apply(self.ring(), &entries, &self.to_coordinates)
    }

    /// An order modulo p, as the reduction takes it.
    pub(super) fn reduced(&self, order: &Matrix<Scalar>) -> Matrix<R::Element> {
        order.map(|entry| self.reduction.algebra.ring().project(entry))
    }

    pub(super) fn invert(&self, unit: &[R::Element]) -> Residue<R> {
        let matrix = inverse(self.ring(), &self.algebra.operator(unit), |entry| self.ring().valuation(entry) == 0);
        apply(self.ring(), self.algebra.one(), &matrix)
    }

    /// φ of a product of elements that are not zero at this block.
    pub(super) fn unit_part(&self, element: &Product, job: &Job) -> Result<Residue<R>> {
        let (mut numerator, mut denominator) = (Vec::new(), Vec::new());
        let mut push = |factor: &[Scalar], exponent: &Scalar| {
            let (sign, magnitude) = exponent.integer().into_parts();
            let factor =
                self.assemble(|prime| self.project(&self.strip(prime, &Matrix::from_rows(factor.len(), [factor])).1));
            if sign == Sign::Minus { &mut denominator } else { &mut numerator }
                .push((factor, magnitude % &self.exponent));
        };
        let mut powers_of_p = Scalar::ZERO;
        for (factor, exponent) in element {
            job.check()?;
            let count = u64::from(content(&Scalar::ZERO, factor).valuation(&self.p));
            powers_of_p.add_mul(&count.into(), exponent);
            let common = self.p.pow(count);
            push(&factor.iter().map(|entry| entry.exact_div(&common)).collect::<Vec<_>>(), exponent);
        }
        if !powers_of_p.is_zero() {
            push(&self.table.one().iter().map(|entry| entry * &self.p).collect::<Vec<_>>(), &powers_of_p);
        }
        let numerator = self.product_of_powers(&numerator)?;
        Ok(match denominator.is_empty() {
            true => numerator,
            false => self.algebra.mul(&numerator, &self.invert(&self.product_of_powers(&denominator)?)),
        })
    }

    pub(super) fn product_of_powers(&self, terms: &[(Residue<R>, BigUint)]) -> Result<Residue<R>> {
        Ok(product_of_powers(terms, |a, b| Ok(self.algebra.mul(a, b)))?.unwrap_or_else(|| self.algebra.one().to_vec()))
    }

    /// The element that is `value(P)` at each prime P.
    fn assemble(&self, mut value: impl FnMut(&LocalPrime<R>) -> Residue<R>) -> Residue<R> {
        let mut sum = vec![R::Element::default(); self.algebra.rank()];
        for prime in &self.primes {
            self.ring().add_multiple(&mut sum, &self.ring().one(), &self.algebra.mul(&prime.idempotent, &value(prime)));
        }
        sum
    }

    /// The number of the first row of least valuation v at a prime, and that row times (τ/p)^v.
    pub(super) fn strip(&self, prime: &LocalPrime<R>, rows: &Matrix<Scalar>) -> (usize, Vec<Scalar>) {
        let mut rows = rows.clone();
        loop {
            let next = rows.product(&prime.pole);
            if let Some(at) = next.entries().iter().position(|entry| !self.p.divides(entry)) {
                let row = at / rows.width();
                return (row, rows.row(row).to_vec());
            }
            rows = next.map(|entry| entry.exact_div(&self.p));
        }
    }

    /// A local generator of an integral O-ideal that has this unit part, and is 0 modulo p^e elsewhere.
    pub(super) fn generator(&self, ideal: &Matrix<Scalar>, unit_part: &[R::Element]) -> Vec<Scalar> {
        let mut chosen = Vec::new();
        let found = self.assemble(|prime| {
            let (row, stripped) = self.strip(prime, ideal);
            chosen.push(ideal.row(row));
            self.project(&stripped)
        });
        let correction = self.algebra.mul(unit_part, &self.invert(&found));
        let mut sum = vec![Scalar::ZERO; ideal.width()];
        for (prime, row) in self.primes.iter().zip(chosen) {
            let factor = apply(self.ring(), &self.algebra.mul(&prime.idempotent, &correction), &self.basis);
            let factor: Vec<Scalar> = factor.iter().map(|entry| self.ring().lift(entry)).collect();
            add_multiple(&mut sum, &1.into(), &self.table.operator(row).apply(&factor));
        }
        sum
    }
}

/// The idempotent that is congruent to this element modulo p. Each step e ↦ 3e² - 2e³ doubles the precision.
fn lift_idempotent<R: ChainRing>(algebra: &FiniteAlgebra<R>, mut idempotent: Residue<R>) -> Residue<R> {
    let ring = algebra.ring();
    for _ in 0..ring.precision().next_power_of_two().ilog2() {
        let square = algebra.mul(&idempotent, &idempotent);
        idempotent = algebra.mul(&idempotent, &square);
        ring.scale(&mut idempotent, &ring.project(&(-2).into()));
        ring.add_multiple(&mut idempotent, &ring.project(&3.into()), &square);
    }
    idempotent
}
