//! Names N.i for the overorders of Z[F, V], in the style of the LMFDB.

use super::keys::{Key, Keys};
use crate::abvar::IsogenyClass;
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;
use crate::weak::Overorders;

/// An upper bound for what a list keeps for one overorder, apart from its matrices.
const BYTES_PER_OVERORDER: u64 = 512;

/// An overorder, with what it is sorted by.
struct Ring {
    index: Scalar,
    key: Key,
    order: Order,
}

impl IsogenyClass {
    /// The name `N.i` of each overorder S of Z\[F, V\], in the order of [`Order::overorders`].
    ///
    /// N is \[O:S\], and i counts from 1 among those of equal index, in the lexicographic order of
    /// (denominator, upper triangular row Hermite form) in the basis V^(g-1), ..., V, 1, F, ..., F^g.
    pub fn overorder_names(&self, options: &Options) -> Result<Vec<String>> {
        let job = Job::new(options);
        let named = self.named_overorders(&self.order_in(&job)?.overorders_in(&job)?, &job)?;
        Ok(named.into_iter().map(|(name, _)| name).collect())
    }

    pub(crate) fn named_overorders(&self, overorders: &Overorders, job: &Job) -> Result<Vec<(String, Order)>> {
        let count = u64::try_from(overorders.size()).unwrap_or(u64::MAX);
        let ring = |number| Ok((overorders.index(number)?, overorders.get(number)?));
        self.named_rings(overorders.order(), count, job, ring)
    }

    /// Names some overorders of Z\[F, V\] among themselves. `ring` gives each by its number, after its index.
    pub(in crate::abvar) fn named_rings(
        &self,
        order: &Order,
        count: u64,
        job: &Job,
        ring: impl Fn(u64) -> Result<(Scalar, Order)> + Sync,
    ) -> Result<Vec<(String, Order)>> {
        let matrix_bytes = (4 * self.dimension().pow(2) * size_of::<Scalar>()) as u64;
        job.reserve(count.saturating_mul(2 * matrix_bytes + BYTES_PER_OVERORDER))?;
        let keys = Keys::of(self, order);
        let rings = job.map(&(0..count).collect::<Vec<_>>(), |&number| {
            job.report("naming overorders", number, Some(count))?;
            let (index, order) = ring(number)?;
            Ok(Ring { index, key: keys.of_lattice(order.basis(), job)?, order })
        })?;

        let mut sorted: Vec<usize> = (0..rings.len()).collect();
        sorted.sort_unstable_by_key(|&number| (&rings[number].index, &rings[number].key));
        let mut names = vec![String::new(); rings.len()];
        for of_one_index in sorted.chunk_by(|&a, &b| rings[a].index == rings[b].index) {
            for (i, &number) in (1..).zip(of_one_index) {
                names[number] = format!("{}.{i}", rings[number].index);
            }
        }
        Ok(names.into_iter().zip(rings).map(|(name, ring)| (name, ring.order)).collect())
    }
}
