//! The store of nodes over one chain ring, and the way into and out of the frame.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::residue::Step;
use super::wbar::Classes;
use super::{Class, Expansion, Local, Multiples, NodeId, Parts};
use crate::arith::chain::{ChainRing, Plain, Submodule};
use crate::arith::finite::{apply, product};
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::completion::{Chart, Frame, Module};
use crate::error::Result;
use crate::job::{Job, lock};
use crate::order::Normalization;

/// A local order.
pub(super) struct Node<R: ChainRing> {
    pub(super) frame: Arc<Frame<R>>,
    pub(super) order: Arc<Module<R>>,
    cohen_macaulay_type: OnceLock<usize>,
    pub(super) count: OnceLock<BigUint>,
    pub(super) classes: OnceLock<Classes<R>>,
}

impl<R: ChainRing> Node<R> {
    /// The step from a node that is not maximal to (P : P).
    pub(super) fn step(&self) -> Step<R> {
        let step = Step::new(&self.frame, &self.order);
        self.cohen_macaulay_type.get_or_init(|| step.cohen_macaulay_type());
        step
    }

    pub(super) fn cohen_macaulay_type(&self) -> usize {
        match self.cohen_macaulay_type.get() {
            Some(known) => *known,
            None if self.order.colength() == 0 => 1,
            None => self.step().cohen_macaulay_type(),
        }
    }
}

struct Store<R: ChainRing> {
    frames: FxHashMap<Vec<u32>, Arc<Frame<R>>>,
    /// Frames live as long as the store, so the address of one identifies it.
    ids: FxHashMap<(usize, Arc<Module<R>>), NodeId>,
    nodes: Vec<Arc<Node<R>>>,
}

pub(super) struct Engine<R: ChainRing> {
    whole: Arc<Frame<R>>,
    chart: Chart<R::Element>,
    /// p^e.
    modulus: Scalar,
    /// R in the whole frame.
    order: Module<R>,
    roots: Parts,
    store: Mutex<Store<R>>,
    /// The bytes of new frames that no call has counted against its memory limit yet.
    frame_bytes: AtomicU64,
}

impl<R: ChainRing> Engine<R> {
    pub(super) fn new(
        ring: &R,
        base: &BaseRing,
        prime: &Scalar,
        normalization: &Normalization,
        job: &Job,
    ) -> Result<Self> {
        let (whole, chart) = Frame::whole(&normalization.table().over(ring), Plain::new(base, prime, 1), job)?;
        let rows = product(ring, &normalization.embedding().map(|entry| ring.project(entry)), &chart.from_maximal);
        let mut engine = Self {
            whole: Arc::new(whole),
            chart,
            modulus: prime.pow(ring.precision().into()),
            order: Submodule::spanned_by(ring, rows),
            roots: Parts::new(),
            store: Mutex::new(Store { frames: FxHashMap::default(), ids: FxHashMap::default(), nodes: Vec::new() }),
            frame_bytes: AtomicU64::new(0),
        };
        let mut roots = engine.factors(&engine.whole, engine.order.clone());
        roots.retain(|root| engine.node(*root).order.colength() > 0);
        engine.roots = roots;
        Ok(engine)
    }

    pub(super) fn node(&self, id: NodeId) -> Arc<Node<R>> {
        lock(&self.store).nodes[id.index as usize].clone()
    }

    /// The node of a local order, and whether it is new.
    fn intern(&self, frame: &Arc<Frame<R>>, order: Module<R>) -> (NodeId, bool) {
        let order = Arc::new(order);
        let mut guard = lock(&self.store);
        let Store { ids, nodes, .. } = &mut *guard;
        let index = u32::try_from(nodes.len()).expect("the nodes would not fit in memory");
        let id = *ids.entry((Arc::as_ptr(frame).addr(), order.clone())).or_insert_with(|| {
            let (cohen_macaulay_type, count, classes) = Default::default();
            nodes.push(Arc::new(Node { frame: frame.clone(), order, cohen_macaulay_type, count, classes }));
            NodeId { first_place: frame.places[0].label, index }
        });
        (id, id.index == index)
    }

    /// The local factors of an order in a frame.
    pub(super) fn factors(&self, frame: &Arc<Frame<R>>, order: Module<R>) -> Parts {
        let components = frame.components(&order);
        if components.len() == 1 {
            return smallvec![self.intern(frame, order).0];
        }
        let factor = |labels: Vec<u32>| {
            let new_frame = |labels: &Vec<u32>| {
                let part = frame.restricted(labels);
                self.frame_bytes.fetch_add(512 + footprint(&part) * part.rank() as u64, Relaxed);
                Arc::new(part)
            };
            let part = lock(&self.store).frames.entry(labels).or_insert_with_key(new_frame).clone();
            self.intern(&part, order.summand(&frame.coordinates_of(&part))).0
        };
        components.into_iter().map(factor).collect()
    }

    /// Writes the representative of a class into a module of a frame that has all its places.
    fn write(&self, frame: &Frame<R>, class: &[(NodeId, usize)], module: &mut Module<R>) {
        for &(id, number) in class {
            let node = self.node(id);
            module.set_summand(&frame.coordinates_of(&node.frame), node.representative(number));
        }
    }

    /// The representative of a class whose nodes cover the frame.
    pub(super) fn assemble(&self, frame: &Frame<R>, class: &[(NodeId, usize)]) -> Module<R> {
        let mut module = Submodule::zero(frame.ring(), frame.rank());
        self.write(frame, class, &mut module);
        module
    }

    /// On the places of a frame, a multiple J of the ideal with J·O = O.
    fn normalized(&self, frame: &Frame<R>, ideal: &Multiples) -> Module<R> {
        let (whole, ring) = (&self.whole, frame.ring());
        let into_frame =
            |rows: &Matrix<Scalar>| product(ring, &rows.map(|entry| ring.project(entry)), &self.chart.from_maximal);
        let multiples: Vec<Matrix<R::Element>> = ideal.0.iter().map(into_frame).collect();
        let mut rows = Matrix::zero(whole.rank(), frame.rank());
        for place in &frame.places {
            let original = &whole.places[place.label as usize];
            let chosen = multiples.iter().find(|multiple| multiple.rows().any(|row| whole.is_unit_at(original, row)));
            for (i, row) in chosen.expect("(O : I)·I is O at p").rows().enumerate() {
                rows.row_mut(i)[place.coordinates()].clone_from_slice(&row[original.coordinates()]);
            }
        }
        Submodule::spanned_by(ring, rows)
    }

    /// The class of a module J with J·O = O. The lists that this consults exist already.
    fn classify(&self, frame: &Arc<Frame<R>>, module: &Module<R>, job: &Job) -> Result<Class> {
        job.check()?;
        let ring = self.factors(frame, frame.colon(module, module));
        self.find_class(frame, &ring, module, job)
    }
}

/// About the bytes that one module of the frame takes.
pub(super) fn footprint<R: ChainRing>(frame: &Frame<R>) -> u64 {
    let bits = frame.ring().field_size().bits() * u64::from(frame.ring().precision());
    // Half of the entries are zero, and the others are boxed when they pass a word.
    let boxed = if size_of::<R::Element>() > 8 && bits > 64 { 32 + bits / 16 } else { 0 };
    128 + (frame.rank() * frame.rank()) as u64 * (size_of::<R::Element>() as u64 + boxed)
}

impl<R: ChainRing> Local for Engine<R> {
    fn roots(&self) -> &[NodeId] {
        &self.roots
    }

    fn is_unit_at(&self, root: NodeId, element: &[Scalar]) -> bool {
        let ring = self.whole.ring();
        let element: Vec<R::Element> = element.iter().map(|entry| ring.project(entry)).collect();
        let place = &self.whole.places[root.first_place as usize];
        self.whole.is_unit_at(place, &apply(ring, &element, &self.chart.from_maximal))
    }

    fn bass_chain(&self, node: NodeId) -> Option<u32> {
        let node = self.node(node);
        let (frame, radical) = (&node.frame, node.frame.radical(&node.order));
        let residue_degree = radical.colength() - node.order.colength();
        let fibre: usize = frame.places.iter().map(|place| place.degree * frame.valuation(&radical, place)).sum();
        (fibre <= 2 * residue_degree as usize).then(|| node.order.colength() / residue_degree + 1)
    }

    fn expand(&self, id: NodeId, job: &Job) -> Result<Expansion> {
        let node = self.node(id);
        let (colength, mut minimal_overorders) = (node.order.colength(), Vec::new());
        if colength > 0 {
            let node_size = footprint(&node.frame) + 2 * size_of::<Node<R>>() as u64;
            node.step().minimal_overorders(job, &mut |overorder, may_split| {
                let (parts, new_bytes) = match may_split {
                    true => (self.factors(&node.frame, overorder), node_size + self.frame_bytes.swap(0, Relaxed)),
                    false => {
                        let (id, is_new) = self.intern(&node.frame, overorder);
                        (smallvec![id], if is_new { node_size } else { 0 })
                    }
                };
                minimal_overorders.push(parts);
                if minimal_overorders.len().is_multiple_of(256) {
                    job.report("listing minimal overorders", minimal_overorders.len() as u64, None)?;
                }
                job.reserve(2 * size_of::<Parts>() as u64 + new_bytes)
            })?;
        }
        Ok(Expansion { colength, cohen_macaulay_type: node.cohen_macaulay_type(), minimal_overorders })
    }

    fn count_classes(&self, node: NodeId, job: &Job) -> Result<BigUint> {
        self.count_wbar(&self.node(node), job)
    }

    fn list_classes(&self, node: NodeId, job: &Job) -> Result<usize> {
        self.wbar(&self.node(node), job).map(Classes::len)
    }

    fn lattice(&self, class: &[(NodeId, usize)]) -> Matrix<Scalar> {
        let (ring, mut module) = (self.whole.ring(), self.order.clone());
        self.write(&self.whole, class, &mut module);
        let form = self.whole.images(&module, [&self.chart.to_maximal]);
        let mut rows = form.matrix().map(|entry| ring.lift(entry));
        for i in 0..rows.height() {
            if rows[(i, i)].is_zero() {
                rows[(i, i)] = self.modulus.clone();
            }
        }
        rows
    }

    fn multiplicator_ring(&self, root: NodeId, ideal: &Multiples) -> Parts {
        let frame = &self.node(root).frame;
        let module = self.normalized(frame, ideal);
        self.factors(frame, frame.colon(&module, &module))
    }

    fn class_of(&self, root: NodeId, ideal: &Multiples, job: &Job) -> Result<Class> {
        let frame = &self.node(root).frame;
        self.classify(frame, &self.normalized(frame, ideal), job)
    }

    fn product(&self, root: NodeId, a: &Class, b: &Class, job: &Job) -> Result<Class> {
        let frame = &self.node(root).frame;
        self.classify(frame, &frame.product(&self.assemble(frame, a), &self.assemble(frame, b)), job)
    }

    fn dual(&self, root: NodeId, class: &Class, job: &Job) -> Result<Class> {
        let frame = &self.node(root).frame;
        self.classify(frame, &frame.dual(&self.assemble(frame, class)), job)
    }
}
