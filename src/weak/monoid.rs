//! ComputeW: the monoid W(R), as the union of Wbar(S) over the overorders S.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;

use super::{Overorders, radix};
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::local::{Numbering, Pieces, Subject};
use crate::options::Options;
use crate::order::{Ideal, MaximalIdeal, Order};

/// The weak equivalence classes of the fractional ideals of an order R. Number 0 is the class of R,
/// the identity. The numbers and the representatives depend on R and on the [method](Options::method) alone, but
/// another release may choose others.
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

/// One for each block.
struct Numberings(Vec<Numbering>);

impl Numberings {
    fn new(overorders: &Overorders, job: &Job) -> Result<Self> {
        let at_block = |(block, poset)| Numbering::new(overorders.blocks().local(block), poset, job);
        overorders.posets().iter().enumerate().map(at_block).collect::<Result<_>>().map(Self)
    }
}

impl Order {
    /// The weak equivalence monoid W(R).
    pub fn weak_classes(&self, options: &Options) -> Result<WeakMonoid> {
        self.weak_classes_in(&Job::new(options))
    }

    pub(crate) fn weak_classes_in(&self, job: &Job) -> Result<WeakMonoid> {
        let overorders = self.overorders_in(job)?;
        let numberings = overorders.cache().by_method(job, || Numberings::new(&overorders, job))?;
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
        let blocks = self.pieces(number)?.into_iter().enumerate();
        let pieces = blocks.flat_map(|(block, pieces)| pieces.into_iter().map(move |piece| (block, piece)));
        Ok(Ideal::trusted(self.order(), self.overorders.blocks().glue(pieces)))
    }

    /// The multiplicator ring of the class with this number.
    pub fn multiplicator_ring(&self, number: impl Into<BigUint>) -> Result<Order> {
        self.overorders.get(self.overorder_number(number)?)
    }

    /// The number of that ring among the [`WeakMonoid::overorders`].
    pub fn overorder_number(&self, number: impl Into<BigUint>) -> Result<BigUint> {
        Ok(self.overorders.number(&self.rings_of(&self.digits(number)?)))
    }

    /// The number of the multiplicator ring of a class, and its position among the classes of that ring.
    pub(crate) fn position(&self, number: impl Into<BigUint>) -> Result<(BigUint, BigUint)> {
        let digits = self.digits(number)?;
        let rings = self.rings_of(&digits);
        let positions = self.ranges(&rings).zip(digits).map(|(range, digit)| (digit - range.start, range.len()));
        Ok((self.overorders.number(&rings), radix::number(positions)))
    }

    /// The number of classes of the overorder with this number.
    pub(super) fn size_at(&self, overorder: BigUint) -> Result<BigUint> {
        Ok(radix::size(self.ranges(&self.overorders.digits(overorder)?).map(|range| range.len())))
    }

    /// The number in this monoid of the class that has this position in [`WeakMonoid::classes_of`].
    pub fn number(&self, overorder: impl Into<BigUint>, position: impl Into<BigUint>) -> Result<BigUint> {
        let rings = self.overorders.digits(overorder)?;
        let positions = radix::digits(&position.into(), self.ranges(&rings).map(|range| range.len()), "class")?;
        let digits = self.ranges(&rings).zip(positions).map(|(range, position)| range.start + position);
        Ok(radix::number(digits.zip(self.radices())))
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
        self.look_up(|_| Subject::Given(&multiples), job)
    }

    /// The number of the product of two classes.
    pub fn product(&self, a: impl Into<BigUint>, b: impl Into<BigUint>) -> Result<BigUint> {
        self.product_in(a, b, &Job::new(&Options::current()))
    }

    pub(crate) fn product_in(&self, a: impl Into<BigUint>, b: impl Into<BigUint>, job: &Job) -> Result<BigUint> {
        let (a, b) = (self.pieces(a)?, self.pieces(b)?);
        self.look_up(|block| Subject::Product(&a[block], &b[block]), job)
    }

    /// The number of the class of the trace dual.
    pub fn dual(&self, number: impl Into<BigUint>) -> Result<BigUint> {
        self.dual_in(number, &Job::new(&Options::current()))
    }

    pub(crate) fn dual_in(&self, number: impl Into<BigUint>, job: &Job) -> Result<BigUint> {
        let pieces = self.pieces(number)?;
        self.look_up(|block| Subject::Dual(&pieces[block]), job)
    }

    fn radices(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        self.numberings.0.iter().map(Numbering::len)
    }

    fn digits(&self, number: impl Into<BigUint>) -> Result<Vec<usize>> {
        radix::digits(&number.into(), self.radices(), "class")
    }

    /// The multiplicator ring at each block.
    fn rings_of(&self, digits: &[usize]) -> Vec<usize> {
        self.numberings.0.iter().zip(digits).map(|(numbering, &digit)| numbering.overorder_of(digit)).collect()
    }

    /// At each block, the digits of the classes with the given ring.
    fn ranges(&self, rings: &[usize]) -> impl DoubleEndedIterator<Item = Range<usize>> + ExactSizeIterator + Clone {
        self.numberings.0.iter().zip(rings).map(|(numbering, &ring)| numbering.classes_of(ring))
    }

    /// The representative at each block.
    fn pieces(&self, number: impl Into<BigUint>) -> Result<Vec<Pieces>> {
        let blocks = self.numberings.0.iter().zip(self.overorders.posets());
        let at_block = |((numbering, poset), digit): ((&Numbering, _), _)| numbering.representative(poset, digit);
        Ok(blocks.zip(self.digits(number)?).map(at_block).collect())
    }

    /// The number of the class that has the given ideal at each block.
    fn look_up<'a>(&self, ideal_at: impl Fn(usize) -> Subject<'a>, job: &Job) -> Result<BigUint> {
        let mut digits = Vec::new();
        for (block, (numbering, poset)) in self.numberings.0.iter().zip(self.overorders.posets()).enumerate() {
            digits.push(numbering.number_of(self.overorders.blocks().local(block), poset, ideal_at(block), job)?);
        }
        Ok(radix::number(digits.into_iter().zip(self.radices())))
    }
}

impl fmt::Debug for WeakMonoid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} weak classes of {:?}", self.size(), self.order())
    }
}
