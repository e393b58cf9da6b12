//! A small ideal in each class of Pic(S), at the price of one product and one reduction.
//!
//! The coordinates of a class are split into a low and a high part. Each part has an ideal in a table, and a list
//! meets the same few of them again and again. An ideal of the table is built from those of two smaller parts, so it
//! depends on its coordinates alone: the table only saves time, and may drop any entry.

use std::sync::Arc;

use super::composition::{LatticeOperand, Operand, ShortOrder, Sublattice};
use crate::arith::Scalar;
use crate::cache::Memo;
use crate::classes::sequence::Sequence;
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::Order;
use crate::sync::OnceCell;

/// In a group of at most this size a table does not pay, and the sequence keeps the ideals.
const SMALL_GROUP: u64 = 16;

/// The most values of the low part. Below that it has about as many as the high part.
const MOST_LOW_PARTS: u64 = 256;

/// A part that changes only once in so many classes comes from the sequence, which is slow but needs no table.
const RARE: u64 = 1 << 16;

/// Each half of a memo holds all the low parts of a group with both signs, and the high parts in use.
const KEPT_OPERANDS: usize = 2048;

/// What the overorders of an order share.
enum Tables {
    Integers(Box<ShortOrder>, Table<Operand>),
    Polynomials(Table<LatticeOperand>),
}

/// By the order S and the coordinates of the class, which are all positive or all negative.
type Table<T> = Memo<(Arc<Lattice>, Vec<Scalar>), T>;

/// The representatives of Pic(S).
pub(crate) struct Representatives {
    pub(in crate::classes) sequence: Arc<Sequence>,
    pub(crate) ring: Cofactor,
    home: Order,
    invariants: Vec<Scalar>,
    /// The low part of each coordinate is its remainder by this. A small group has no parts.
    low_radices: Option<Vec<Scalar>>,
    tables: OnceCell<Arc<Tables>>,
}

/// An ideal J of S with J·O = O, by which representatives are multiplied.
pub(crate) struct Cofactor {
    pub(crate) lattice: Arc<Lattice>,
    short: OnceCell<Sublattice>,
}

impl Cofactor {
    pub(crate) fn new(lattice: &Lattice) -> Self {
        Self { lattice: Arc::new(lattice.clone()), short: OnceCell::new() }
    }
}

impl Representatives {
    /// Those of an overorder of `home`. They do not depend on `home`.
    pub(crate) fn new(home: &Order, order: &Order, job: &Job) -> Result<Self> {
        let sequence = Sequence::of(home, order, job)?;
        let invariants = sequence.picard(job)?.group.invariants().to_vec();
        Ok(Self {
            ring: Cofactor::new(order.basis()),
            home: home.clone(),
            low_radices: low_radices(&invariants),
            tables: OnceCell::new(),
            sequence,
            invariants,
        })
    }

    pub(crate) fn invariants(&self) -> &[Scalar] {
        &self.invariants
    }

    /// The coordinates of the class of an invertible ideal.
    pub(crate) fn coordinates(&self, invertible: &Lattice, job: &Job) -> Result<Vec<Scalar>> {
        self.sequence.coordinates(invertible, job)
    }

    /// I·J, for the ideal I of the class with these reduced coordinates. It lies in O, and I·O is reduced.
    pub(crate) fn multiple(&self, class: &[Scalar], cofactor: &Cofactor, job: &Job) -> Result<Lattice> {
        let is_composite = !class.iter().all(Scalar::is_zero) && !is_generator(class);
        let Some(radices) = self.low_radices.as_ref().filter(|_| is_composite) else {
            return self.sequence.multiple(class, &cofactor.lattice, job);
        };
        let low: Vec<Scalar> = class.iter().zip(radices).map(|(entry, radix)| entry.modulo(radix)).collect();
        self.sum(&low, &difference(class, &low), cofactor, job)
    }

    /// I·J, for an ideal I in the sum of two classes.
    fn sum(&self, a: &[Scalar], b: &[Scalar], cofactor: &Cofactor, job: &Job) -> Result<Lattice> {
        let maximal = self.sequence.maximal();
        match self.tables(job)? {
            Tables::Integers(short, table) => {
                let operand = |ideal: &Lattice, inverse: Lattice| {
                    short.operand(maximal, self.on_short_basis(short, &self.ring, job)?, [ideal, &inverse], job)
                };
                let a = self.opposite(table, a, operand, job)?;
                let b = self.opposite(table, b, operand, job)?;
                maximal.lattice(&short.compose(&a, &b, self.on_short_basis(short, cofactor, job)?, job)?, job)
            }
            Tables::Polynomials(table) => {
                let operand = |ideal: &Lattice, inverse| LatticeOperand::new(maximal, ideal, inverse, job);
                let a = self.opposite(table, a, operand, job)?;
                let b = self.opposite(table, b, operand, job)?;
                a.compose(&b, maximal, [&self.ring.lattice, &cofactor.lattice], job)
            }
        }
    }

    /// The entry of the table for minus a class. `operand` makes it from an ideal and its inverse.
    fn opposite<T>(
        &self,
        table: &Table<T>,
        class: &[Scalar],
        operand: impl FnOnce(&Lattice, Lattice) -> Result<T>,
        job: &Job,
    ) -> Result<Arc<T>> {
        let key = (self.ring.lattice.clone(), class.iter().map(|entry| -entry).collect());
        table.get_or_try(&key, job, || {
            let class = &key.1;
            let ideal = match self.summand(class) {
                Some(summand) => self.sum(&summand, &difference(class, &summand), &self.ring, job)?,
                None => self.sequence.multiple(class, &self.ring.lattice, job)?,
            };
            operand(&ideal, self.ring.lattice.colon_in(&ideal, Some(&self.ring.lattice), job)?)
        })
    }

    /// The part to split off a class: the lowest binary digit of its first coordinate that is not zero, or half of
    /// that if there is no other. `None` if its ideal comes from the sequence.
    fn summand(&self, class: &[Scalar]) -> Option<Vec<Scalar>> {
        let first = class.iter().position(|entry| !entry.is_zero()).filter(|_| !is_generator(class))?;
        let period = self.invariants[..first].iter().try_fold(1u64, |product, d| product.checked_mul(d.to_u64()?))?;
        let zeros = class[first].integer().trailing_zeros()?.min(RARE.ilog2().into());
        let digit = Some(1i64 << zeros).filter(|digit| period.saturating_mul(digit.unsigned_abs()) < RARE)?;
        let digit = if class[first].is_negative() { -digit } else { digit };
        let mut summand = vec![Scalar::ZERO; class.len()];
        summand[first] = digit.into();
        if summand == class {
            // For minus a generator the half is 0, and the other part is the generator, as a sum negates its parts.
            summand[first] = (digit / 2).into();
        }
        Some(summand)
    }

    fn tables(&self, job: &Job) -> Result<&Tables> {
        if let Some(tables) = self.tables.get() {
            return Ok(tables);
        }
        let tables = self.home.cached(|| {
            Ok(match ShortOrder::new(&self.sequence.class_group, job)? {
                Some(short) => Tables::Integers(Box::new(short), Memo::new(KEPT_OPERANDS)),
                None => Tables::Polynomials(Memo::new(KEPT_OPERANDS)),
            })
        })?;
        Ok(self.tables.get_or_init(|| tables))
    }

    fn on_short_basis<'a>(&self, order: &ShortOrder, cofactor: &'a Cofactor, job: &Job) -> Result<&'a Sublattice> {
        if let Some(short) = cofactor.short.get() {
            return Ok(short);
        }
        let short = order.sublattice(self.sequence.maximal(), &cofactor.lattice, job)?;
        Ok(cofactor.short.get_or_init(|| short))
    }
}

/// The low part takes whole coordinates while they fit, and then some binary digits of the next.
fn low_radices(invariants: &[Scalar]) -> Option<Vec<Scalar>> {
    let size = invariants.iter().fold(1u64, |size, d| size.saturating_mul(d.to_u64().unwrap_or(u64::MAX)));
    let mut room = size.isqrt().min(MOST_LOW_PARTS);
    let radix = |invariant: &Scalar| {
        let radix = invariant.to_u64().filter(|invariant| *invariant <= room).unwrap_or(1 << room.ilog2());
        room /= radix;
        Scalar::from(radix)
    };
    (size > SMALL_GROUP).then(|| invariants.iter().map(radix).collect())
}

fn is_generator(class: &[Scalar]) -> bool {
    let mut entries = class.iter().filter(|entry| !entry.is_zero());
    entries.next().is_some_and(Scalar::is_one) && entries.next().is_none()
}

fn difference(a: &[Scalar], b: &[Scalar]) -> Vec<Scalar> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}
