//! The submodules M of an ideal I that differ from it at one maximal ideal P only, arranged in a tree.
//!
//! Put M_0 = I and M_(i+1) = M + P·M_i. By Nakayama's lemma this chain falls strictly until it reaches M. Call M_i
//! the *parent* of M_(i+1). The children of A are then the modules B between PA and A for which B + C = A, where C is
//! P times the parent of A, or I at the root. So they are subspaces of A/PA of one [`Shape`] for each codimension,
//! and each module is met once. Only the modules that have children are kept: the others are counted by a formula,
//! and built from their numbers.
//!
//! For the submodules that hold J, all of this happens in I/J.

use super::action::{Layer, PrimeAction};
use super::subspaces::{Shape, Subspaces};
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// So many modules are shared among the threads at a time.
const BATCH: u64 = 1 << 12;

/// Where a module stands in the list. The vertices are kept in this order.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position {
    pub(super) colength: usize,
    /// Its number among the modules of that colength.
    pub(super) number: Scalar,
}

/// A module with children.
struct Vertex {
    position: Position,
    layer: Layer,
    /// Whether PA + J is more than J at P. If not, no child has children.
    is_deep: bool,
}

/// The children of one vertex that have one colength.
struct Family {
    /// The number of the first of them among all modules of that colength.
    start: Scalar,
    vertex: usize,
    shape: Shape,
}

/// The modules M for which I/M has one length.
#[derive(Default)]
struct Level {
    families: Vec<Family>,
    size: Scalar,
}

pub(super) struct Tree {
    action: PrimeAction,
    subspaces: Subspaces,
    vertices: Vec<Vertex>,
    /// By colength. The first holds I alone, and has no family.
    levels: Vec<Level>,
    max_colength: usize,
}

impl Tree {
    pub(super) fn new(action: PrimeAction, max_colength: usize, job: &Job) -> Result<Self> {
        let subspaces = Subspaces::new(action.field_size(job)?, max_colength);
        let levels = vec![Level { families: Vec::new(), size: 1.into() }];
        let mut tree = Self { action, subspaces, vertices: Vec::new(), levels, max_colength };
        let top = tree.action.top();
        if let Some(root) = tree.vertex(&top, &top, Position::default(), job)? {
            tree.push(root, job)?;
        }
        let mut colength = 1;
        while colength < tree.levels.len().min(max_colength) {
            tree.descend(colength, job)?;
            colength += 1;
        }
        Ok(tree)
    }

    /// The number of modules of each colength, as far as there are any.
    pub(super) fn sizes(&self) -> Vec<Scalar> {
        self.levels.iter().map(|level| level.size.clone()).collect()
    }

    /// The form of the module with this colength and number.
    pub(super) fn form(&self, colength: usize, number: &Scalar, job: &Job) -> Result<Matrix<Scalar>> {
        if colength == 0 {
            return Ok(self.action.top());
        }
        let families = &self.levels[colength].families;
        let family = &families[families.partition_point(|family| family.start <= *number) - 1];
        self.child(family, number - &family.start, job)
    }

    /// The position of the module that is M at P and I elsewhere, from the coordinates of a module M. It follows the
    /// chain of the M_i as far as the tree goes, so the caller checks that it has arrived.
    pub(super) fn position_of(&self, module: &Matrix<Scalar>, job: &Job) -> Result<Position> {
        let mut position = Position::default();
        while let Ok(vertex) = self.vertices.binary_search_by(|vertex| vertex.position.cmp(&position)) {
            let layer = &self.vertices[vertex].layer;
            let next = self.action.sum(module, &layer.floor, job)?;
            let subspace = self.action.subspace(layer, &next, job)?;
            let colength = position.colength + layer.dimension - subspace.height();
            // If the chain has come to rest, this is the level of the vertex, which holds none of its families.
            let families = self.levels.get(colength).map_or(&[][..], |level| &level.families);
            let Ok(at) = families.binary_search_by_key(&vertex, |family| family.vertex) else { break };
            let within_family = self.subspaces.number_of(families[at].shape, &subspace, job)?;
            position = Position { colength, number: &families[at].start + &within_family };
        }
        Ok(position)
    }

    fn child(&self, family: &Family, number: Scalar, job: &Job) -> Result<Matrix<Scalar>> {
        let subspace = self.subspaces.get(family.shape, number, job)?;
        self.action.preimage(&self.vertices[family.vertex].layer, &subspace, job)
    }

    /// The module as a vertex, if it has children. `given` is its C.
    fn vertex(
        &self,
        module: &Matrix<Scalar>,
        given: &Matrix<Scalar>,
        position: Position,
        job: &Job,
    ) -> Result<Option<Vertex>> {
        let Some(layer) = self.action.layer(module, given, job)? else { return Ok(None) };
        job.reserve(2 * layer.bytes())?;
        let is_deep = position.colength + 1 < self.max_colength && self.action.floor(&layer.floor, job)? != layer.floor;
        Ok(Some(Vertex { position, layer, is_deep }))
    }

    /// Adds a vertex, and its families to the levels below it.
    fn push(&mut self, vertex: Vertex, job: &Job) -> Result<()> {
        let colength = vertex.position.colength;
        let Layer { dimension, given, .. } = vertex.layer;
        for codimension in 1..=given.min(self.max_colength - colength) {
            let shape = Shape { dimension, given, codimension };
            let count = self.subspaces.count(shape, job)?;
            job.reserve(2 * size_of::<Family>() as u64 + count.bytes())?;
            if self.levels.len() == colength + codimension {
                self.levels.push(Level::default());
            }
            let level = &mut self.levels[colength + codimension];
            level.families.push(Family { start: level.size.clone(), vertex: self.vertices.len(), shape });
            level.size = &level.size + &count;
        }
        self.vertices.push(vertex);
        Ok(())
    }

    /// Finds the vertices among the modules of one colength.
    fn descend(&mut self, colength: usize, job: &Job) -> Result<()> {
        let Level { families, size } = &self.levels[colength];
        let ends = families.iter().skip(1).map(|family| &family.start).chain([size]);
        let mut counts: Vec<(usize, u64)> = Vec::new();
        for (at, (family, end)) in families.iter().zip(ends).enumerate() {
            if self.vertices[family.vertex].is_deep {
                counts.push((at, reserve_words(&(end - &family.start), job)?));
            }
        }
        let total = counts.iter().map(|(_, count)| count).sum();
        let mut candidates = counts.into_iter().flat_map(|(at, count)| (0..count).map(move |number| (at, number)));
        for done in (0..total).step_by(BATCH as usize) {
            job.report("listing ideals", done, Some(total))?;
            let batch: Vec<(usize, u64)> = candidates.by_ref().take(BATCH as usize).collect();
            let found = job.map(&batch, |&(at, number)| {
                let family = &self.levels[colength].families[at];
                let module = self.child(family, number.into(), job)?;
                let position = Position { colength, number: &family.start + &number.into() };
                self.vertex(&module, &self.vertices[family.vertex].layer.floor, position, job)
            })?;
            found.into_iter().flatten().try_for_each(|vertex| self.push(vertex, job))?;
        }
        Ok(())
    }

    /// The numbers of the modules of one colength whose forms pass a test, ascending.
    pub(super) fn filter(
        &self,
        colength: usize,
        test: impl Fn(Matrix<Scalar>) -> Result<bool> + Sync,
        job: &Job,
    ) -> Result<Vec<u64>> {
        let total = reserve_words(&self.levels[colength].size, job)?;
        let mut passed = Vec::new();
        for done in (0..total).step_by(BATCH as usize) {
            job.report("finding multiplicator rings", done, Some(total))?;
            let batch: Vec<u64> = (done..total.min(done + BATCH)).collect();
            let passes = job.map(&batch, |&number| test(self.form(colength, &number.into(), job)?))?;
            passed.extend(batch.into_iter().zip(passes).filter(|(_, passes)| *passes).map(|(number, _)| number));
        }
        Ok(passed)
    }
}

/// Reserves two words for each of so many modules that must be looked at, so that a hopeless number fails at once.
fn reserve_words(count: &Scalar, job: &Job) -> Result<u64> {
    let count = count.to_u64().unwrap_or(u64::MAX);
    job.reserve(count.saturating_mul(16))?;
    Ok(count)
}
