//! The sizes of W(R) and of the poset of overorders, with nothing glued or kept.

use num_bigint::BigUint;

use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::local;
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
            let mut counts = Counts {
                index: normalization.index(),
                overorders: 1u32.into(),
                weak_classes: 1u32.into(),
                max_type: 1,
                unfactored: normalization.unfactored().cloned(),
            };
            for power in normalization.primes() {
                for sizes in local::count(self.algebra().base(), &normalization, power, &job)? {
                    counts.overorders *= sizes.overorders;
                    counts.weak_classes *= sizes.weak_classes;
                    counts.max_type = counts.max_type.max(sizes.max_type);
                }
            }
            Ok(counts)
        };
        Ok(Counts::clone(&*normalization.cache.get_or_try(compute)?))
    }
}
