//! Names N.i for the overorders of Z[F, V], in the style of the LMFDB.

use super::IsogenyClass;
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, content};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::order::Order;
use crate::weak::Overorders;

/// An upper bound for what a list keeps for one overorder, apart from its matrices.
const BYTES_PER_OVERORDER: u64 = 512;

/// The index in the maximal order, then the denominator and the entries of the Hermite form.
type SortKey = (Scalar, Scalar, Vec<Scalar>);

impl IsogenyClass {
    /// The name `N.i` of each overorder S of Z\[F, V\], in the order of [`Order::overorders`].
    ///
    /// N is \[O:S\], and i counts from 1 among those of equal index, in the lexicographic order of
    /// (denominator, upper triangular row Hermite form) in the basis V^(g-1), ..., V, 1, F, ..., F^g.
    pub fn overorder_names(&self, options: &Options) -> Result<Vec<String>> {
        let job = Job::new(options);
        let named = self.named_overorders(&self.order()?.overorders_in(&job)?, &job)?;
        Ok(named.into_iter().map(|(name, _)| name).collect())
    }

    pub(super) fn named_overorders(&self, overorders: &Overorders, job: &Job) -> Result<Vec<(String, Order)>> {
        let count = u64::try_from(overorders.size()).unwrap_or(u64::MAX);
        let matrix_bytes = (4 * self.dimension().pow(2) * size_of::<Scalar>()) as u64;
        job.reserve(count.saturating_mul(2 * matrix_bytes + BYTES_PER_OVERORDER))?;
        let powers = self.powers_of_frobenius();
        let keyed = job.map(&(0..count).collect::<Vec<_>>(), |&number| {
            job.report("naming overorders", number, Some(count))?;
            let ring = overorders.get(number)?;
            Ok((sort_key(overorders.index(number)?, &ring, &powers, job)?, ring))
        })?;
        let mut sorted: Vec<usize> = (0..keyed.len()).collect();
        sorted.sort_unstable_by_key(|&number| &keyed[number].0);
        let index = |number: usize| &keyed[number].0.0;
        let mut names = vec![String::new(); keyed.len()];
        for run in sorted.chunk_by(|&a, &b| index(a) == index(b)) {
            (1..).zip(run).for_each(|(i, &number)| names[number] = format!("{}.{i}", index(number)));
        }
        Ok(names.into_iter().zip(keyed).map(|(name, (_, ring))| (name, ring)).collect())
    }

    /// Row k holds the coordinates of F^k in F^g, ..., F, 1, V, ..., V^(g-1). That is the basis of the
    /// names backwards, which turns their upper triangular form into our lower triangular one.
    fn powers_of_frobenius(&self) -> Matrix<Scalar> {
        let g = self.dimension();
        let a = self.coefficients();
        // F V^k = q V^(k-1), and F^g + a_1 F^(g-1) + ... + a_g + a_(g-1) V + ... + V^g = 0.
        let frobenius = Matrix::from_fn(2 * g, 2 * g, |i, j| match i {
            0 if j < g => -&a[j + 1],
            0 => -&(self.q() * &a[2 * g - 1 - j]),
            _ if j + 1 != i => Scalar::ZERO,
            _ if i <= g => 1.into(),
            _ => self.q().clone(),
        });
        let one: Vec<Scalar> = (0..2 * g).map(|j| i64::from(j == g).into()).collect();
        Matrix::from_rows(2 * g, std::iter::successors(Some(one), |power| Some(frobenius.apply(power))).take(2 * g))
    }
}

fn sort_key(index: Scalar, ring: &Order, powers: &Matrix<Scalar>, job: &Job) -> Result<SortKey> {
    let rows = ring.basis().matrix().product_in(powers, job)?;
    let common = content(ring.basis().denominator(), rows.entries());
    let denominator = ring.basis().denominator().exact_div(&common);
    // The ring contains Z[F, V], so the rows span all multiples of the denominator.
    let form = Hermite::modular_in(rows.map(|entry| entry.exact_div(&common)), &denominator, job)?;
    Ok((index, denominator, form.entries().iter().rev().cloned().collect()))
}
