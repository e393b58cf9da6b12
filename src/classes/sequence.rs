//! The exact sequence of one order S, from which its units, its Picard group and generators are read.
//!
//! An invertible ideal I of S is known from I·O and from the unit parts of its local generators at the
//! singular primes, and any such pair occurs. So the invertible ideals are the product of the ideals of O
//! and the group Q = (O/f)^×/(S/f)^×. If I·O = a·∏ g_j^c_j, the *logarithm* of I is that of the unit
//! parts of I/a in Q, followed by c. It determines the class of I.

use std::sync::Arc;

use once_cell::sync::OnceCell;

use super::Purpose;
use super::maximal::Maximal;
use super::memo::Memo;
use super::residue::{self, Quotient};
use crate::arith::abelian::{self, AbelianGroup, diagonal_block};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::{Lattice, Span};
use crate::order::Order;
use crate::pari::Product;

/// How many sequences of its overorders an order keeps.
const KEPT_SEQUENCES: usize = 256;

/// How many reduced ideals of O a sequence keeps.
const KEPT_IDEALS: usize = 1024;

pub(super) struct Sequence {
    pub(super) maximal: Arc<Maximal>,
    conductor: Lattice,
    /// Q block by block, each with an integer that is a unit there and vanishes above the other primes of Z.
    quotients: Vec<(Box<dyn Quotient>, Scalar)>,
    /// See [`residue::graph`].
    graph: Matrix<Scalar>,
    picard: OnceCell<Presentation>,
    reduced_ideals: Memo<Vec<Scalar>, ReducedIdeal>,
}

/// Pic(S), as the logarithms modulo those of the principal ideals.
pub(super) struct Presentation {
    relations: Matrix<Scalar>,
    pub(super) group: AbelianGroup,
}

/// An ideal A of O, the a with a·A = ∏ g_j^c_j, and f·A.
struct ReducedIdeal {
    rows: Matrix<Scalar>,
    factor: Product,
    deep: Lattice,
}

/// An invertible ideal I of S, taken apart.
pub(super) struct Analysis {
    /// The d for which d·I is integral.
    pub(super) denominator: Scalar,
    /// d·I·O = `factor`·∏ g_j^`class`_j.
    pub(super) extension: Matrix<Scalar>,
    pub(super) class: Vec<Scalar>,
    pub(super) factor: Product,
    /// For each block, a local generator of d·I.
    generators: Vec<Vec<Scalar>>,
}

impl Sequence {
    /// The sequence of an overorder of `home`, which keeps it. It does not depend on `home`.
    pub(super) fn of(home: &Order, order: &Order, job: &Job) -> Result<Arc<Self>> {
        let maximal = Maximal::of(home, job)?;
        let kept = home.cached(|| Ok(Memo::<Lattice, Self>::new(KEPT_SEQUENCES)))?;
        kept.get_or_try(order.basis(), job, || Ok((Self::new(maximal, order.basis(), job)?, 1)))
    }

    fn new(maximal: Arc<Maximal>, order: &Lattice, job: &Job) -> Result<Self> {
        job.report("units modulo the conductor", 0, None)?;
        let (rows, mut quotients) = (maximal.express(order), Vec::new());
        for (block, cofactor) in maximal.blocks(&rows, Purpose::Structure, job)? {
            quotients.push((block.quotient(&rows, job)?, cofactor));
        }
        let parts: Vec<_> = quotients.iter().flat_map(|(quotient, _)| quotient.parts()).collect();
        let graph = residue::graph(maximal.units.len(), &parts);
        let (conductor, reduced_ideals) = (order.colon(&maximal.basis), Memo::new(KEPT_IDEALS));
        Ok(Self { maximal, conductor, quotients, graph, picard: OnceCell::new(), reduced_ideals })
    }

    /// The exponents of the units of O that lie in S.
    pub(super) fn unit_lattice(&self) -> Matrix<Scalar> {
        diagonal_block(&self.graph, 0..self.maximal.units.len())
    }

    /// The relations of Q modulo the units of O.
    fn cokernel(&self) -> Matrix<Scalar> {
        diagonal_block(&self.graph, self.maximal.units.len()..self.graph.height())
    }

    pub(super) fn picard(&self, job: &Job) -> Result<&Presentation> {
        if let Some(presentation) = self.picard.get() {
            return Ok(presentation);
        }
        let (cokernel, orders) = (self.cokernel(), self.maximal.class_group().collect::<Vec<_>>());
        let (rank, size) = (cokernel.height(), abelian::index(&cokernel));
        let mut rows = Matrix::with_capacity(rank + orders.len(), rank + orders.len());
        cokernel.rows().for_each(|row| rows.push_zero()[..rank].clone_from_slice(row));
        for (j, &order) in orders.iter().enumerate() {
            let row = rows.push_zero();
            row[rank + j] = order.clone();
            if !size.is_one() {
                // The principal ideal of a generator b of g_j^order has the unit part of b at each block.
                let (ideal, mut generator) = self.maximal.ideal_of(&row[rank..], job)?;
                generator.extend(self.maximal.class_of(&ideal, job)?.1);
                row[..rank].clone_from_slice(&self.log(|_| generator.clone(), &size, job)?);
            }
        }
        let relations = Hermite::modular(rows, &orders.iter().fold(size, |product, order| &product * order));
        Ok(self.picard.get_or_init(|| Presentation { group: AbelianGroup::new(&relations), relations }))
    }

    /// The logarithm in Q of an element for each block, at the primes of `wanted`.
    fn log(&self, element: impl Fn(usize) -> Product, wanted: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        let mut log = Vec::new();
        for (block, (quotient, _)) in self.quotients.iter().enumerate() {
            log.extend(quotient.log(&element(block), wanted, job)?);
        }
        Ok(log)
    }

    pub(super) fn analyse(&self, invertible: &Lattice, job: &Job) -> Result<Analysis> {
        let maximal = &self.maximal;
        let denominator = invertible.multiplier_into(&maximal.basis);
        let integral = invertible.scaled(&denominator, &1.into());
        let (rows, extension) = (maximal.express(&integral), maximal.express(&integral.product(&maximal.basis)));
        let (class, factor) = maximal.class_of(&extension, job)?;
        let generators = self.quotients.iter().map(|(quotient, _)| quotient.local_generator(&rows)).collect();
        Ok(Analysis { denominator, extension, class, factor, generators })
    }

    /// The coordinates in Pic(S) of an invertible ideal.
    pub(super) fn coordinates(&self, invertible: &Lattice, job: &Job) -> Result<Vec<Scalar>> {
        let group = &self.picard(job)?.group;
        if group.invariants().is_empty() {
            return Ok(Vec::new());
        }
        let ideal = self.analyse(invertible, job)?;
        let mut log = self.log(|block| ideal.ratio(block, &ideal.factor), &abelian::index(&self.cokernel()), job)?;
        log.extend(ideal.class);
        Ok(group.coordinates(&log))
    }

    /// The exponents of a unit u of O with d·I = u·a·S, if there is one, where d·I·O = a·O.
    pub(super) fn adjusting_unit(&self, ideal: &Analysis, job: &Job) -> Result<Option<Vec<Scalar>>> {
        let units = self.maximal.units.len();
        let mut pair = vec![Scalar::ZERO; units];
        pair.extend(self.log(|block| ideal.ratio(block, &ideal.factor), &Scalar::ZERO, job)?);
        abelian::reduce(&self.graph, &mut pair);
        Ok(pair[units..].iter().all(Scalar::is_zero).then(|| pair[..units].iter().map(|entry| -entry).collect()))
    }

    /// Fails unless the product generates d·I: it must generate d·I·O, and differ from each local generator by
    /// an element of S. Neither test uses a logarithm or GRH.
    pub(super) fn check_generator(&self, ideal: &Analysis, generator: &Product, job: &Job) -> Result<()> {
        let mut correct = self.maximal.generates(generator, &ideal.extension, job)?;
        for (block, (quotient, _)) in self.quotients.iter().enumerate() {
            correct &= quotient.contains(&ideal.ratio(block, generator), job)?;
        }
        if correct { Ok(()) } else { Err(Error::Internal("the generator of a principal ideal is wrong".into())) }
    }

    /// I·J, for the invertible ideal I with these coordinates whose extension I·O is a reduced ideal A, and an
    /// S-ideal J with J·O = O. If x generates I at the singular primes, then I·J = x·J + f·A.
    pub(super) fn multiple(&self, coordinates: &[Scalar], ideal: &Lattice, job: &Job) -> Result<Lattice> {
        let presentation = self.picard(job)?;
        let mut log = presentation.group.vector(coordinates);
        abelian::reduce(&presentation.relations, &mut log);
        let class = log.split_off(self.graph.height() - self.maximal.units.len());
        let reduced = self.reduced_ideals.get_or_try(&class, job, || Ok((self.reduced_ideal(&class, job)?, 1)))?;
        let (mut generator, mut log) = (vec![Scalar::ZERO; reduced.rows.width()], log.as_slice());
        for (quotient, cofactor) in &self.quotients {
            let own = log.split_off(..residue::rank(&quotient.parts())).expect("an exponent for each generator");
            add_multiple(&mut generator, cofactor, &quotient.exp(own, &reduced.factor, &reduced.rows, job)?);
        }
        Ok(reduced.deep.plus_multiple(&self.maximal.basis.combination(&generator), ideal))
    }

    fn reduced_ideal(&self, class: &[Scalar], job: &Job) -> Result<ReducedIdeal> {
        let ((rows, factor), basis) = (self.maximal.ideal_of(class, job)?, &self.maximal.basis);
        let mut span = Span::zero(basis.algebra());
        for row in rows.rows() {
            span.insert(&basis.combination(row));
        }
        let ideal = span.finish().map_err(|_| Error::Internal("an ideal from PARI is not a full lattice".into()))?;
        Ok(ReducedIdeal { rows, factor, deep: ideal.product(&self.conductor) })
    }
}

impl Analysis {
    /// The local generator at a block, divided by a product.
    fn ratio(&self, block: usize, divisor: &Product) -> Product {
        let inverse = divisor.iter().map(|(factor, exponent)| (factor.clone(), -exponent));
        inverse.chain([(self.generators[block].clone(), 1.into())]).collect()
    }
}
