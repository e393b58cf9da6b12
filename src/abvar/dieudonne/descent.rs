//! The local classes of one type, as a tree.
//!
//! Each has a member M with O·M = J, which is unique up to a unit of O. Write m·M for FM + VM. The *depth* of M is the
//! least d with m^d·J in M, and its *parent* is M + m^(d-1)·J, of depth d - 1. Units of O keep each m^d·J, so they respect
//! depths and parents. The children of M are the preimages of the proper subspaces U of its *top* M/m·M that span the
//! top together with m^d·J, and two of them are isomorphic exactly if a unit of End(M) maps one to the other. So the
//! classes are the orbits on these subspaces, and no two lattices are ever compared.

use std::sync::Arc;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::operators::{Matrices, Operators};
use super::site::Type;
use super::subspaces::Subspaces;
use super::witt::FreeBasis;
use crate::arith::chain::{ChainRing, Submodule};
use crate::arith::finite::{Echelon, Ring, apply, inverse, is_zero, kernel, product, random_vector};
use crate::arith::{LogField, Matrix, Stream, zeros};
use crate::completion::{Frame, Module};
use crate::error::Result;
use crate::job::Job;

/// The way from J to a lattice: the number of the subspace at each step.
pub(super) type Path = Vec<u64>;

/// A local class, with its a-number and its endomorphism ring.
type Found<R> = (Path, usize, Arc<Module<R>>);

pub(super) struct Descent<'a, R: ChainRing> {
    /// O_P, at the precision of the lattices.
    frame: &'a Frame<R>,
    field: &'a LogField,
    degree: usize,
    matrices: Matrices<R::Element>,
    /// J, m·J, m²·J, ..., down to 0.
    series: Vec<Module<R>>,
}

/// M/m·M, on a basis over F_q whose first l members span the image of m^d·J.
struct Top<'a, R: ChainRing> {
    lattice: &'a Module<R>,
    radical: Module<R>,
    /// Lifts of the basis, each with its multiples by the powers of w.
    basis: Matrix<R::Element>,
    /// From the coordinates that the Howell forms give to those on this basis.
    change: Matrix<R::Element>,
    rank: usize,
    l: usize,
}

/// What a descent has met so far.
struct Findings<R: ChainRing> {
    classes: Vec<Found<R>>,
    /// [O^× : S^×] for each ring S.
    unit_indices: FxHashMap<Arc<Module<R>>, BigUint>,
}

impl<'a, R: ChainRing> Descent<'a, R> {
    pub(super) fn new(
        frame: &'a Frame<R>,
        field: &'a LogField,
        operators: &Operators<R>,
        of_type: &Type,
        job: &Job,
    ) -> Result<Self> {
        let matrices = operators.matrices(of_type, frame.ring());
        let mut term = everything(frame.ring(), matrices.w.height());
        let mut descent = Self { frame, field, degree: operators.witt.degree(), matrices, series: Vec::new() };
        while term.generators().next().is_some() {
            job.check()?;
            let next = descent.radical(&term);
            descent.series.push(std::mem::replace(&mut term, next));
        }
        descent.series.push(term);
        debug_assert_eq!(descent.series[1].colength() as usize, of_type.a_number * descent.degree);
        Ok(descent)
    }

    /// One lattice of each class.
    pub(super) fn classes(&self, job: &Job) -> Result<Vec<Found<R>>> {
        let mut findings = Findings { classes: Vec::new(), unit_indices: FxHashMap::default() };
        let maximal = findings.ring(self.frame, everything(self.frame.ring(), self.frame.rank()), job)?.0;
        self.visit(&self.series[0], maximal, Path::new(), &mut findings, job)?;
        Ok(findings.classes)
    }

    /// The lattice at the end of a path.
    pub(super) fn lattice(&self, path: &Path, job: &Job) -> Result<Module<R>> {
        let mut lattice = self.series[0].clone();
        for (depth, &number) in path.iter().enumerate() {
            let top = self.top(&lattice, self.radical(&lattice), depth);
            lattice = self.preimage(&top, &Subspaces::new(self.field, top.rank, top.l, job)?.get(number));
        }
        Ok(lattice)
    }

    /// Notes a lattice with its endomorphism ring, and all that descend from it.
    fn visit(
        &self,
        lattice: &Module<R>,
        ring: Arc<Module<R>>,
        path: Path,
        findings: &mut Findings<R>,
        job: &Job,
    ) -> Result<()> {
        job.report("listing Dieudonné modules", findings.classes.len() as u64, None)?;
        job.reserve((200 + 8 * path.len()) as u64)?;
        let radical = self.radical(lattice);
        let a_number = (radical.colength() - lattice.colength()) as usize / self.degree;
        findings.classes.push((path.clone(), a_number, ring.clone()));
        if a_number == 1 || radical.includes(self.frame.ring(), &self.series[path.len()]) {
            return Ok(());
        }
        let top = self.top(lattice, radical, path.len());
        let mut subspaces = Subspaces::new(self.field, top.rank, top.l, job)?;
        let action: Vec<Matrix<u32>> = ring.matrix().rows().map(|element| self.action(&top, element)).collect();
        let mut units = RandomUnits { action: &action, drawn: Vec::new(), stream: Stream::default() };
        let unit_index = findings.unit_indices[&ring].clone();
        let mut next = 0;
        while let Some(number) = subspaces.unseen_from(next) {
            job.check()?;
            next = number + 1;
            let subspace = subspaces.get(number);
            // Further down O·N = J follows by Nakayama's lemma, as N + m·J holds the parent.
            if path.is_empty() && !self.generates(&subspace, &action) {
                continue;
            }
            let (smaller, index) = findings.ring(self.frame, self.stabilizer(&subspace, &ring, &action), job)?;
            let orbit_size = usize::try_from(index / &unit_index).expect("the subspaces are in memory");
            subspaces.walk(number, orbit_size, |i| units.get(i, &self.frame.field, self.field), job)?;
            self.visit(&self.preimage(&top, &subspace), smaller, [&path[..], &[number]].concat(), findings, job)?;
        }
        Ok(())
    }

    /// FM + VM.
    fn radical(&self, lattice: &Module<R>) -> Module<R> {
        let ring = self.frame.ring();
        let image = |map| product(ring, lattice.matrix(), map);
        Submodule::spanned_by(ring, image(&self.matrices.frobenius))
            .extended_by(ring, image(&self.matrices.verschiebung))
    }

    fn top<'m>(&self, lattice: &'m Module<R>, radical: Module<R>, depth: usize) -> Top<'m, R> {
        let (ring, prime_field) = (self.frame.ring(), &self.frame.field);
        let lifts = lattice.basis_modulo(&radical);
        let coordinates = |members: Matrix<R::Element>| howell_coordinates(ring, lattice, &radical, members);
        let w = coordinates(product(ring, &lifts, &self.matrices.w));
        let mut basis = FreeBasis::new(prime_field, &w, self.degree);
        let l = basis.extend(&coordinates(self.series[depth].matrix().clone()));
        let rank = basis.extend(&Matrix::diagonal(w.height(), &prime_field.one()));
        let change = inverse(prime_field, &basis.rows, |entry| !is_zero(entry));
        Top { basis: product(ring, &basis.rows, &lifts), lattice, radical, change, rank, l }
    }

    /// The matrix over F_q by which a member of End(M) acts on the top.
    fn action(&self, top: &Top<R>, element: &[R::Element]) -> Matrix<u32> {
        let prime_field = &self.frame.field;
        let operator = self.frame.algebra.operator(element);
        let mut images = Matrix::with_capacity(top.rank, top.lattice.rank());
        top.basis.rows().step_by(self.degree).for_each(|row| self.frame.act(images.push_zero(), row, &operator));
        let coordinates = howell_coordinates(self.frame.ring(), top.lattice, &top.radical, images);
        let coordinates = product(prime_field, &coordinates, &top.change);
        let entries = coordinates.entries().chunks(self.degree).map(|digits| self.field.element(prime_field, digits));
        Matrix::from_entries(top.rank, entries.collect())
    }

    /// Whether the multiples of a subspace by the ring span the top.
    fn generates(&self, subspace: &Matrix<u32>, action: &[Matrix<u32>]) -> bool {
        let mut multiples = Matrix::with_capacity(0, subspace.width());
        action.iter().for_each(|map| product(self.field, subspace, map).rows().for_each(|row| multiples.push(row)));
        Echelon::spanned_by(self.field, multiples).dimension() == subspace.width()
    }

    /// End(N) for a child N: the members of End(M) that keep its subspace.
    fn stabilizer(&self, subspace: &Matrix<u32>, parent: &Module<R>, action: &[Matrix<u32>]) -> Module<R> {
        let (ring, prime_field) = (self.frame.ring(), &self.frame.field);
        let span = Echelon::spanned_by(self.field, subspace.clone());
        let obstruction = |map: &Matrix<u32>| {
            let mut images = product(self.field, subspace, map);
            (0..images.height()).for_each(|i| span.reduce(self.field, images.row_mut(i)));
            self.field.coordinates(prime_field, images.entries())
        };
        let obstructions = Matrix::from_rows(subspace.entries().len() * self.degree, action.iter().map(obstruction));
        let multiples_of_p = parent.matrix().map(|entry| ring.mul(entry, &ring.prime_power(1)));
        let solutions = product(ring, &kernel(prime_field, &obstructions), parent.matrix());
        Submodule::spanned_by(ring, solutions).extended_by(ring, multiples_of_p)
    }

    fn preimage(&self, top: &Top<R>, subspace: &Matrix<u32>) -> Module<R> {
        let ring = self.frame.ring();
        let mut members = Matrix::with_capacity(subspace.height() * self.degree, top.lattice.rank());
        for row in subspace.rows() {
            let mut member = apply(ring, &self.field.coordinates(&self.frame.field, row), &top.basis);
            for _ in 0..self.degree {
                members.push(&member);
                member = apply(ring, &member, &self.matrices.w);
            }
        }
        top.radical.clone().extended_by(ring, members)
    }
}

fn everything<R: ChainRing>(ring: &R, rank: usize) -> Module<R> {
    Submodule::spanned_by(ring, Matrix::diagonal(rank, &ring.one()))
}

/// The coordinates over F_p of members of a lattice modulo a sublattice that holds p times it.
fn howell_coordinates<R: ChainRing>(
    ring: &R,
    lattice: &Module<R>,
    sub: &Module<R>,
    mut members: Matrix<R::Element>,
) -> Matrix<R::Element> {
    let mut coordinates = Matrix::zero(members.height(), (sub.colength() - lattice.colength()) as usize);
    (0..members.height())
        .for_each(|i| lattice.coordinates_modulo(ring, sub, members.row_mut(i), coordinates.row_mut(i)));
    coordinates
}

impl<R: ChainRing> Findings<R> {
    /// The one copy of a ring S, and [O^× : S^×], which is a product over the maximal ideals of S.
    fn ring(&mut self, frame: &Frame<R>, ring: Module<R>, job: &Job) -> Result<(Arc<Module<R>>, BigUint)> {
        if let Some((ring, index)) = self.unit_indices.get_key_value(&ring) {
            return Ok((ring.clone(), index.clone()));
        }
        job.reserve(400 + 64 * ring.rank().pow(2) as u64)?;
        let local_index = |labels: &Vec<u32>| {
            let part = frame.restricted(labels);
            part.unit_index(&ring.summand(&frame.coordinates_of(&part)))
        };
        let index: BigUint = frame.components(&ring).iter().map(local_index).product();
        let ring = Arc::new(ring);
        self.unit_indices.insert(ring.clone(), index.clone());
        Ok((ring, index))
    }
}

/// Units of a ring that acts on the top, from a fixed stream. They decide only how long it takes to walk an orbit.
struct RandomUnits<'a> {
    /// The matrices of a basis of the ring.
    action: &'a [Matrix<u32>],
    drawn: Vec<Matrix<u32>>,
    stream: Stream,
}

impl RandomUnits<'_> {
    fn get<F: ChainRing>(&mut self, number: usize, prime_field: &F, field: &LogField) -> Matrix<u32> {
        let rank = self.action[0].height();
        while self.drawn.len() <= number {
            let mut entries = zeros(rank * rank);
            for (map, factor) in self.action.iter().zip(random_vector(prime_field, self.action.len(), &mut self.stream))
            {
                field.add_multiple(&mut entries, &field.element(prime_field, &[factor]), map.entries());
            }
            // By Nakayama's lemma, what is invertible on the top is a unit.
            let matrix = Matrix::from_entries(rank, entries);
            if Echelon::spanned_by(field, matrix.clone()).dimension() == rank {
                self.drawn.push(matrix);
            }
        }
        self.drawn[number].clone()
    }
}
