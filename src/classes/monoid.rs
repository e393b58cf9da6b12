//! The ideal class monoid ICM(R).

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;
use num_integer::Integer;

use super::maximal::Maximal;
use super::tally::Tally;
use super::{PicardGroup, Purpose};
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::{Ideal, Order};
use crate::weak::WeakMonoid;

/// The fractional ideals of an order R up to isomorphism. Number 0 is the class of R, the identity.
///
/// The classes are numbered by multiplicator ring S, then by weak class, and then by their coordinates in
/// Pic(S), of which the first changes fastest. Nothing is listed: a representative is built when it is asked for.
///
#[cfg_attr(pari, doc = "```")]
#[cfg_attr(not(pari), doc = "```no_run")]
/// let (order, options) = ("x^3+31*x^2+43*x+77".parse::<etale::Order>()?, etale::Options::default());
/// let monoid = order.ideal_classes(&options)?;
/// assert_eq!(monoid.size(), 59u32.into());
/// let ideal = monoid.representative(17u32, &options)?;
/// assert_eq!(monoid.number_of(&ideal, &options)?, 17u32.into());
/// # Ok::<(), etale::Error>(())
/// ```
#[derive(Clone)]
pub struct IdealClassMonoid {
    weak: WeakMonoid,
    tally: Arc<Tally>,
    assumes_grh: bool,
}

/// The size of ICM(R) from fields that serve for counting only, as the order keeps it.
struct QuickCount(BigUint);

impl Order {
    /// The size of ICM(R), found more quickly than [`Order::ideal_classes`] does. See
    /// [`Order::classes_assume_grh`] for whether it rests on GRH. It needs PARI, and an order over Z.
    pub fn count_ideal_classes(&self, options: &Options) -> Result<BigUint> {
        let job = Job::new(options);
        Maximal::require_classes(self, &job)?;
        if options.certify {
            // The quick route has class numbers and units of its own, which the certificate does not cover.
            self.classes_assume_grh_in(&job)?;
            return Ok(self.tally(&job)?.size().clone());
        }
        let count = || {
            let tally = Tally::new(&self.overorders_in(&job)?, &Maximal::new(self, Purpose::Counting, &job)?, &job)?;
            Ok(QuickCount(tally.size().clone()))
        };
        Ok(self.cached(count)?.0.clone())
    }

    /// The ideal class monoid ICM(R). It needs PARI, and an order over Z.
    pub fn ideal_classes(&self, options: &Options) -> Result<IdealClassMonoid> {
        self.ideal_classes_in(&Job::new(options))
    }

    pub(crate) fn ideal_classes_in(&self, job: &Job) -> Result<IdealClassMonoid> {
        Maximal::require_classes(self, job)?;
        let assumes_grh = self.classes_assume_grh_in(job)?;
        Ok(IdealClassMonoid { weak: self.weak_classes_in(job)?, tally: self.tally(job)?, assumes_grh })
    }

    fn tally(&self, job: &Job) -> Result<Arc<Tally>> {
        self.cached(|| Tally::new(&self.overorders_in(job)?, &*Maximal::of(self, job)?, job))
    }
}

impl IdealClassMonoid {
    /// The order R.
    pub fn order(&self) -> &Order {
        self.weak.order()
    }

    /// The number of classes.
    pub fn size(&self) -> BigUint {
        self.tally.size().clone()
    }

    /// The monoid W(R) that this one maps onto. Its overorders are numbered as they are here.
    pub fn weak_classes(&self) -> WeakMonoid {
        self.weak.clone()
    }

    /// Whether this rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.assumes_grh
    }

    /// The multiplicator ring of the class with this number.
    pub fn multiplicator_ring(&self, number: impl Into<BigUint>) -> Result<Order> {
        self.weak.overorders().get(self.overorder_number(number)?)
    }

    /// The number of that ring among the overorders.
    pub fn overorder_number(&self, number: impl Into<BigUint>) -> Result<BigUint> {
        Ok(self.locate(number.into())?.0)
    }

    /// The numbers of the classes whose multiplicator ring is the overorder with this number.
    pub fn classes_of(&self, overorder: impl Into<BigUint>) -> Result<Range<BigUint>> {
        Ok(self.tally.range(&self.weak.overorders().digits(overorder)?))
    }

    /// The Picard group of the overorder with this number.
    pub fn picard_group(&self, overorder: impl Into<BigUint>, options: &Options) -> Result<PicardGroup> {
        self.picard_group_in(overorder, &Job::new(options))
    }

    pub(crate) fn picard_group_in(&self, overorder: impl Into<BigUint>, job: &Job) -> Result<PicardGroup> {
        let mut group = PicardGroup::new(self.order(), &self.weak.overorders().get(overorder)?, job)?;
        group.assumes_grh &= self.assumes_grh;
        Ok(group)
    }

    /// An ideal I of R in the class with this number. Its entries are small: I lies in the maximal order O, and
    /// I·O is a reduced ideal, so \[O : I\] is at most a constant times the square root of the discriminant of R.
    pub fn representative(&self, number: impl Into<BigUint>, options: &Options) -> Result<Ideal> {
        self.representative_in(number.into(), &Job::new(options))
    }

    fn representative_in(&self, number: BigUint, job: &Job) -> Result<Ideal> {
        let (overorder, mut position) = self.locate(number)?;
        let group = self.picard_group_in(overorder.clone(), job)?;
        let mut coordinates = Vec::new();
        for invariant in &group.invariants {
            let coordinate;
            (position, coordinate) = position.div_rem(&invariant.magnitude());
            coordinates.push(Scalar::from(coordinate));
        }
        let weak = self.weak.representative(self.weak.number(overorder, position)?)?;
        Ok(Ideal::trusted(self.order(), group.sequence.multiple(&coordinates, weak.basis(), job)?))
    }

    /// The number of the class of any ideal of R or of an overorder.
    pub fn number_of(&self, ideal: &Ideal, options: &Options) -> Result<BigUint> {
        self.number_in(ideal, &Job::new(options))
    }

    fn number_in(&self, ideal: &Ideal, job: &Job) -> Result<BigUint> {
        let weak = self.weak.number_of(ideal)?;
        let (overorder, position) = self.weak.position(weak.clone())?;
        let group = self.picard_group_in(overorder.clone(), job)?;
        let coordinates =
            group.sequence.coordinates(&ideal.basis().colon(self.weak.representative(weak)?.basis()), job)?;
        let digits = coordinates.iter().zip(&group.invariants).rev();
        let offset = digits.fold(position, |offset, (digit, radix)| offset * radix.magnitude() + digit.magnitude());
        Ok(self.classes_of(overorder)?.start + offset)
    }

    /// The number of the product of two classes.
    pub fn product(&self, a: impl Into<BigUint>, b: impl Into<BigUint>, options: &Options) -> Result<BigUint> {
        let job = Job::new(options);
        let (a, b) = (self.representative_in(a.into(), &job)?, self.representative_in(b.into(), &job)?);
        self.number_in(&a.product(&b)?, &job)
    }

    /// The number of the multiplicator ring of a class, and its position among the classes of that ring.
    fn locate(&self, number: BigUint) -> Result<(BigUint, BigUint)> {
        let size = self.tally.size();
        if number >= *size {
            return Err(Error::OutOfRange(format!("there is no class number {number}: the {size} numbers start at 0")));
        }
        let (digits, range) = self.tally.locate(&number);
        Ok((self.weak.overorders().number(&digits), number - range.start))
    }
}

impl fmt::Debug for IdealClassMonoid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ideal classes of {:?}", self.size(), self.order())
    }
}
