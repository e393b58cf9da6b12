//! The engine over one chain ring: the way into and out of the frame.

use std::sync::Arc;

use num_bigint::BigUint;

use super::classes::Classes;
use super::ids::{Class, NodeId, Parts};
use super::interface::{Expansion, Local};
use super::lookup::find_class;
use super::multiples::{Multiples, into_frame};
use super::overorders::{are_few, minimal_overorders};
use super::store::Store;
use super::wbar::{count_wbar, wbar};
use crate::arith::chain::{ChainRing, OverChainRing, Plain, Submodule, with_ring};
use crate::arith::hermite::invert_triangular_in;
use crate::arith::{BaseRing, Matrix, Scalar, unlimited};
use crate::completion::{Chart, Frame, Module};
use crate::error::Result;
use crate::job::Job;
use crate::order::Normalization;

/// The exponent e of the frame at a prime of the index.
pub(crate) fn precision(normalization: &Normalization, prime: &Scalar, job: &Job) -> Result<u32> {
    let exponent = invert_triangular_in(normalization.embedding(), job)?.1;
    Ok(exponent.remove_in(prime, job)?.0)
}

/// The engine at a prime of the index.
pub(crate) fn engine(
    base: &BaseRing,
    normalization: &Normalization,
    prime: &Scalar,
    job: &Job,
) -> Result<Box<dyn Local>> {
    with_ring(base, prime, precision(normalization, prime, job)?, Start { base, normalization, prime, job })
}

/// An order R and a prime of its index.
#[derive(Clone, Copy)]
pub(super) struct Start<'a> {
    pub(super) base: &'a BaseRing,
    pub(super) normalization: &'a Normalization,
    pub(super) prime: &'a Scalar,
    pub(super) job: &'a Job<'a>,
}

/// The frame of all places above p, with R in it.
pub(super) struct Whole<R: ChainRing> {
    pub(super) frame: Arc<Frame<R>>,
    pub(super) chart: Chart<R::Element>,
    pub(super) order: Module<R>,
}

impl Start<'_> {
    pub(super) fn whole<R: ChainRing>(&self, ring: &R) -> Result<Whole<R>> {
        let maximal = self.normalization.table().over(ring);
        let (frame, chart) = Frame::whole(&maximal, Plain::new(self.base, self.prime, 1), self.job)?;
        let order = Submodule::spanned_by(ring, into_frame(ring, &chart, self.normalization.embedding()));
        Ok(Whole { frame: Arc::new(frame), chart, order })
    }
}

impl OverChainRing for Start<'_> {
    type Output = Result<Box<dyn Local>>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        Ok(Box::new(Engine::new(&ring, self)?))
    }
}

pub(super) struct Engine<R: ChainRing> {
    whole: Whole<R>,
    /// p^e.
    modulus: Scalar,
    roots: Parts,
    pub(super) store: Store<R>,
}

impl<R: ChainRing> Engine<R> {
    pub(super) fn new(ring: &R, start: Start) -> Result<Self> {
        let whole = start.whole(ring)?;
        let store = Store::new();
        let mut roots = store.factors(&whole.frame, whole.order.clone(), start.job)?;
        roots.retain(|root| !store.node(*root).is_maximal());
        Ok(Self { whole, modulus: start.prime.pow(ring.precision().into()), roots, store })
    }

    /// On the places of a frame, a multiple J of the ideal with J·O = O.
    fn normalized(&self, frame: &Frame<R>, ideal: &Multiples, job: &Job) -> Result<Module<R>> {
        let generators = ideal.normalized(&self.whole.frame, &self.whole.chart, frame, job)?;
        Ok(Submodule::spanned_by(frame.ring(), generators))
    }

    fn ring_of(&self, frame: &Arc<Frame<R>>, J: &Module<R>, job: &Job) -> Result<Parts> {
        job.check()?;
        self.store.factors(frame, frame.colon(J, J, job)?, job)
    }

    /// The class of an ideal J with J·O = O.
    fn classify(&self, frame: &Arc<Frame<R>>, J: &Module<R>, job: &Job) -> Result<Class> {
        find_class(&self.store, frame, &self.ring_of(frame, J, job)?, J, job)
    }
}

impl<R: ChainRing> Local for Engine<R> {
    fn roots(&self) -> &[NodeId] {
        &self.roots
    }

    fn is_unit_at(&self, root: NodeId, element: &[Scalar]) -> bool {
        let Whole { frame, chart, .. } = &self.whole;
        let element = into_frame(frame.ring(), chart, &Matrix::from_rows(element.len(), [element]));
        frame.is_unit_at(&frame.places[root.first_place as usize], element.row(0))
    }

    fn expand(&self, node: NodeId, job: &Job) -> Result<Expansion> {
        let node = self.store.node(node);
        Ok(Expansion {
            minimal_overorders: minimal_overorders(&self.store, &node, job)?,
            colength: node.order.colength(),
            cohen_macaulay_type: self.store.cohen_macaulay_type(&node, job)?,
        })
    }

    fn has_few_overorders(&self, root: NodeId, most: u64, job: &Job) -> Result<bool> {
        are_few(&self.store, root, most, job)
    }

    fn count_classes(&self, node: NodeId, job: &Job) -> Result<BigUint> {
        count_wbar(&self.store, &self.store.node(node), job)
    }

    fn list_classes(&self, node: NodeId, job: &Job) -> Result<usize> {
        wbar(&self.store, &self.store.node(node), job).map(Classes::len)
    }

    fn lattice(&self, class: &[(NodeId, usize)]) -> Matrix<Scalar> {
        let Whole { frame, chart, order } = &self.whole;
        let mut ideal = order.clone();
        self.store.write(frame, class, &mut ideal);
        let form = unlimited(|job| frame.images(&ideal, [&chart.to_maximal], job));
        let mut rows = form.matrix().map(|entry| frame.ring().lift(entry));
        for i in 0..rows.height() {
            if rows[(i, i)].is_zero() {
                rows[(i, i)] = self.modulus.clone();
            }
        }
        rows
    }

    fn multiplicator_ring(&self, root: NodeId, ideal: &Multiples, job: &Job) -> Result<Parts> {
        let frame = &self.store.node(root).frame;
        self.ring_of(frame, &self.normalized(frame, ideal, job)?, job)
    }

    fn class_of(&self, root: NodeId, ideal: &Multiples, job: &Job) -> Result<Class> {
        let frame = &self.store.node(root).frame;
        self.classify(frame, &self.normalized(frame, ideal, job)?, job)
    }

    fn product(&self, root: NodeId, a: &Class, b: &Class, job: &Job) -> Result<Class> {
        let frame = &self.store.node(root).frame;
        let product = frame.product(&self.store.assemble(frame, a), &self.store.assemble(frame, b), job)?;
        self.classify(frame, &product, job)
    }

    fn dual(&self, root: NodeId, class: &Class, job: &Job) -> Result<Class> {
        let frame = &self.store.node(root).frame;
        self.classify(frame, &frame.dual(&self.store.assemble(frame, class), job)?, job)
    }
}
