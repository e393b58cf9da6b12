//! The sizes of W(R) and of the poset of overorders, with nothing glued or kept.

use num_bigint::BigUint;

use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::local::{self, Poset};
use crate::options::Options;
use crate::order::Order;

/// What [`Order::count`] finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// The index \[O : R\].
    pub index: Scalar,
    /// The number of overorders, R and O among them.
    pub overorders: BigUint,
    /// The size of W(R).
    pub weak_classes: BigUint,
    /// The largest Cohen-Macaulay type of an overorder.
    pub max_type: usize,
    /// As [`Order::unfactored`]: if there is one, the counts are conditional.
    pub unfactored: Option<Scalar>,
}

impl Order {
    /// Counts the overorders and the weak equivalence classes.
    ///
    /// ```
    /// let order: etale::Order = "x^8+16".parse()?;
    /// let counts = order.count(&etale::Options::default())?;
    /// assert_eq!((counts.overorders, counts.weak_classes), (89u32.into(), 173u32.into()));
    /// # Ok::<(), etale::Error>(())
    /// ```
    pub fn count(&self, options: &Options) -> Result<Counts> {
        let job = Job::new(options);
        let normalization = self.normalization(&job)?;
        let compute = || {
            let (index, unfactored) = (normalization.index(), normalization.unfactored().cloned());
            let mut counts =
                Counts { index, overorders: 1u32.into(), weak_classes: 1u32.into(), max_type: 1, unfactored };
            for (prime, exponent) in normalization.primes() {
                // If O/R is cyclic at p, then O has two generators there, and R is a Bass order.
                let rows = normalization.embedding().rows().enumerate();
                if rows.filter(|(i, row)| prime.divides(&row[*i])).count() == 1 {
                    counts.include_chain(exponent + 1);
                    continue;
                }
                let local = local::engine(self.algebra().base(), &normalization, prime, &job)?;
                for &root in local.roots() {
                    match local.bass_chain(root) {
                        Some(length) => counts.include_chain(length),
                        None => counts.include(&Poset::new(&*local, root, &job)?, &*local, &job)?,
                    }
                }
            }
            Ok(counts)
        };
        Ok(Counts::clone(&*normalization.cache.get_or_try(compute)?))
    }
}

impl Counts {
    /// The overorders of a local Bass order form a chain, and each has one class.
    fn include_chain(&mut self, length: u32) {
        self.overorders *= length;
        self.weak_classes *= length;
    }

    fn include(&mut self, poset: &Poset, local: &dyn local::Local, job: &Job) -> Result<()> {
        self.overorders *= poset.overorders.len();
        self.weak_classes *= poset.count_classes(local, job)?;
        self.max_type =
            poset.overorders.iter().map(|overorder| overorder.cohen_macaulay_type).fold(self.max_type, usize::max);
        Ok(())
    }
}
