//! ComputeW: the monoid W(R), as the union of Wbar(S) over the overorders S.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{Overorders, WeakClassSet, radix};
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::local::{Class, Local, NodeId, Poset};
use crate::options::Options;
use crate::order::{Ideal, MaximalIdeal, Order};

/// The weak equivalence classes of the fractional ideals of an order R. Number 0 is the class of R,
/// the identity. The numbers and the representatives depend on R alone.
///
/// ```
/// let order: etale::Order = "x^3+31*x^2+43*x+77".parse()?;
/// let monoid = order.weak_classes(&etale::Options::default())?;
/// assert_eq!(monoid.size(), 23u32.into());
/// let ideal = monoid.representative(5u32)?;
/// assert_eq!(monoid.number_of(&ideal.trace_dual())?, monoid.dual(5u32)?);
/// # Ok::<(), etale::Error>(())
/// ```
#[derive(Clone)]
pub struct WeakMonoid {
    overorders: Overorders,
    numberings: Arc<Numberings>,
}

struct Numberings(Vec<Numbering>);

/// The classes of one block, overorder after overorder.
struct Numbering {
    /// The size of Wbar of each node.
    sizes: FxHashMap<NodeId, usize>,
    /// The first number of each overorder, and then the number of classes.
    starts: Vec<usize>,
}

impl Numberings {
    fn new(overorders: &Overorders, job: &Job) -> Result<Self> {
        let posets = overorders.posets().iter().enumerate();
        posets
            .map(|(i, poset)| Numbering::new(overorders.blocks().local(i), poset, job))
            .collect::<Result<_>>()
            .map(Self)
    }
}

impl Numbering {
    fn new(local: &dyn Local, poset: &Poset, job: &Job) -> Result<Self> {
        let sizes = job.map_reporting("listing weak classes", &poset.nodes, |node| local.list_classes(*node, job))?;
        let sizes: FxHashMap<NodeId, usize> = poset.nodes.iter().copied().zip(sizes).collect();
        let mut starts = vec![0usize];
        for overorder in &poset.overorders {
            job.check()?;
            let size = overorder.parts.iter().try_fold(1usize, |size, node| size.checked_mul(sizes[node]));
            let end = size.and_then(|size| size.checked_add(starts[starts.len() - 1]));
            starts.push(end.ok_or_else(|| Error::Limit("one singular prime has too many classes to number".into()))?);
        }
        Ok(Self { sizes, starts })
    }

    fn len(&self) -> usize {
        self.starts[self.starts.len() - 1]
    }

    /// The overorder of a class, and the position among its classes.
    fn locate(&self, digit: usize) -> (usize, usize) {
        let overorder = self.starts.partition_point(|start| *start <= digit) - 1;
        (overorder, digit - self.starts[overorder])
    }

    fn size_at(&self, overorder: usize) -> usize {
        self.starts[overorder + 1] - self.starts[overorder]
    }

    fn class(&self, poset: &Poset, digit: usize) -> Class {
        let (overorder, mut position) = self.locate(digit);
        let mut class = Class::new();
        for node in &poset.overorders[overorder].parts {
            class.push((*node, position % self.sizes[node]));
            position /= self.sizes[node];
        }
        class
    }

    fn digit(&self, poset: &Poset, class: &Class) -> usize {
        let position = class.iter().rev().fold(0, |position, (node, number)| position * self.sizes[node] + number);
        self.starts[poset.number_of(&class.iter().map(|part| part.0).collect())] + position
    }
}

impl Order {
    /// The weak equivalence monoid W(R).
    pub fn weak_classes(&self, options: &Options) -> Result<WeakMonoid> {
        self.weak_classes_in(&Job::new(options))
    }

    pub(crate) fn weak_classes_in(&self, job: &Job) -> Result<WeakMonoid> {
        let overorders = self.overorders_in(job)?;
        let numberings = overorders.cached(|| Numberings::new(&overorders, job))?;
        Ok(WeakMonoid { overorders, numberings })
    }

    /// W_S(R): the ideals up to isomorphism at each maximal ideal of a set S. The representatives equal R
    /// outside S. This factors nothing.
    pub fn weak_classes_at(&self, primes: &[MaximalIdeal], options: &Options) -> Result<WeakMonoid> {
        self.weak_classes_at_in(primes, &Job::new(options))
    }

    pub(crate) fn weak_classes_at_in(&self, primes: &[MaximalIdeal], job: &Job) -> Result<WeakMonoid> {
        let overorders = self.overorders_at_in(primes, job)?;
        Ok(WeakMonoid { numberings: Arc::new(Numberings::new(&overorders, job)?), overorders })
    }
}

impl WeakMonoid {
    /// The order R.
    pub fn order(&self) -> &Order {
        self.overorders.order()
    }

    /// The multiplicator rings.
    pub fn overorders(&self) -> Overorders {
        self.overorders.clone()
    }

    /// The part of the discriminant that was not factored when this list was made: the list is right if that
    /// number is squarefree. A list at chosen primes has none. See [`Order::unfactored`].
    pub fn unfactored(&self) -> Option<&Scalar> {
        self.overorders.unfactored()
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        radix::size(self.radices())
    }

    /// An ideal I of R in the class with this number, with I·O = O.
    pub fn representative(&self, number: impl Into<BigUint>) -> Result<Ideal> {
        let classes = self.classes(number)?.into_iter().enumerate();
        let parts =
            classes.flat_map(|(block, class)| class.into_iter().map(move |(node, number)| (block, node, number)));
        Ok(Ideal::trusted(self.order(), self.overorders.blocks().glue(parts)))
    }

    /// The multiplicator ring of the class with this number.
    pub fn multiplicator_ring(&self, number: impl Into<BigUint>) -> Result<Order> {
        self.overorders.get(self.overorder_number(number)?)
    }

    /// The number of that ring among the [`WeakMonoid::overorders`].
    pub fn overorder_number(&self, number: impl Into<BigUint>) -> Result<BigUint> {
        Ok(self.position(number)?.0)
    }

    /// The number of the multiplicator ring of a class, and its position among the classes of that ring.
    pub(crate) fn position(&self, number: impl Into<BigUint>) -> Result<(BigUint, BigUint)> {
        let numberings = self.numberings.0.iter();
        let located: Vec<_> =
            numberings.clone().zip(self.digits(number)?).map(|(numbering, digit)| numbering.locate(digit)).collect();
        let positions = numberings
            .zip(&located)
            .map(|(numbering, (overorder, position))| (*position, numbering.size_at(*overorder)));
        Ok((self.overorders.number(&located.iter().map(|pair| pair.0).collect::<Vec<_>>()), radix::number(positions)))
    }

    /// The classes whose multiplicator ring is the overorder with this number.
    pub fn classes_of(&self, overorder: impl Into<BigUint>) -> Result<WeakClassSet> {
        let mut factors = Vec::new();
        for (block, digit) in self.overorders.digits(overorder)?.into_iter().enumerate() {
            let nodes = self.overorders.posets()[block].overorders[digit].parts.iter();
            factors.extend(nodes.map(|node| (block, *node, self.numberings.0[block].sizes[node])));
        }
        Ok(WeakClassSet::new(self.order(), self.overorders.blocks(), factors))
    }

    /// The number in this monoid of the class that has this position in [`WeakMonoid::classes_of`].
    pub fn number(&self, overorder: impl Into<BigUint>, position: impl Into<BigUint>) -> Result<BigUint> {
        let digits = self.overorders.digits(overorder)?;
        let rings = self.numberings.0.iter().zip(&digits);
        let positions =
            radix::digits(&position.into(), rings.clone().map(|(numbering, ring)| numbering.size_at(*ring)), "class")?;
        let digits = rings
            .zip(positions)
            .map(|((numbering, ring), position)| (numbering.starts[*ring] + position, numbering.len()));
        Ok(radix::number(digits))
    }

    /// The number of the class of any ideal of R or of an overorder.
    pub fn number_of(&self, ideal: &Ideal) -> Result<BigUint> {
        self.number_of_in(ideal, &Job::new(&Options::current()))
    }

    pub(crate) fn number_of_in(&self, ideal: &Ideal, job: &Job) -> Result<BigUint> {
        if ideal.order() != self.order() {
            ideal.require_module_over_in(self.order(), job)?;
        }
        let multiples = self.overorders.blocks().multiples(ideal.basis(), job)?;
        self.number_from(|local, root, _| local.class_of(root, &multiples, job))
    }

    /// The number of the product of two classes.
    pub fn product(&self, a: impl Into<BigUint>, b: impl Into<BigUint>) -> Result<BigUint> {
        self.product_in(a, b, &Job::new(&Options::current()))
    }

    pub(crate) fn product_in(&self, a: impl Into<BigUint>, b: impl Into<BigUint>, job: &Job) -> Result<BigUint> {
        let (a, b) = (self.classes(a)?, self.classes(b)?);
        self.number_from(|local, root, block| local.product(root, &a[block], &b[block], job))
    }

    /// The number of the class of the trace dual.
    pub fn dual(&self, number: impl Into<BigUint>) -> Result<BigUint> {
        self.dual_in(number, &Job::new(&Options::current()))
    }

    pub(crate) fn dual_in(&self, number: impl Into<BigUint>, job: &Job) -> Result<BigUint> {
        let classes = self.classes(number)?;
        self.number_from(|local, root, block| local.dual(root, &classes[block], job))
    }

    fn radices(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        self.numberings.0.iter().map(Numbering::len)
    }

    fn digits(&self, number: impl Into<BigUint>) -> Result<Vec<usize>> {
        radix::digits(&number.into(), self.radices(), "class")
    }

    /// The class at each block.
    fn classes(&self, number: impl Into<BigUint>) -> Result<Vec<Class>> {
        let blocks = self.numberings.0.iter().zip(self.overorders.posets());
        Ok(blocks.zip(self.digits(number)?).map(|((numbering, poset), digit)| numbering.class(poset, digit)).collect())
    }

    /// The number of the class that is `class_at` at each block.
    fn number_from(&self, class_at: impl Fn(&dyn Local, NodeId, usize) -> Result<Class>) -> Result<BigUint> {
        let blocks = self.overorders.blocks();
        let mut digits = Vec::new();
        for (i, (numbering, poset)) in self.numberings.0.iter().zip(self.overorders.posets()).enumerate() {
            digits.push(numbering.digit(poset, &class_at(blocks.local(i), blocks.list[i].root, i)?));
        }
        Ok(radix::number(digits.into_iter().zip(self.radices())))
    }
}

impl fmt::Debug for WeakMonoid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} weak classes of {:?}", self.size(), self.order())
    }
}
