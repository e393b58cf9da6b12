//! A quick search for an isomorphism among the short maps. It needs no factoring and no class group, and it proves
//! nothing when it fails.
//!
//! Between sums of lattices, the shortest maps tend to take one summand to another. So they are added up for as long
//! as the image grows and stays a direct summand.

use super::determinants::Orientation;
use crate::arith::chain::{ChainRing, Word};
use crate::arith::finite::rank_and_determinant;
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_multiple, dot};
use crate::error::Result;
use crate::job::Job;
use crate::pari;

/// With more maps than this, reducing them takes longer than most decisions.
const MOST_MAPS: usize = 256;

/// About so many sums are tried.
const BUDGET: usize = 2000;

/// A summand has the same rank modulo each of these, which refutes most sums in words.
const PRIMES: [u64; 4] = [(1 << 31) - 1, 2, 3, 5];

/// Each row of `maps` holds the entries of a matrix of this size.
pub(super) fn guess(
    maps: &Matrix<Scalar>,
    size: usize,
    orientation: Orientation,
    job: &Job,
) -> Result<Option<Matrix<Scalar>>> {
    let count = maps.height();
    if count > MOST_MAPS {
        return Ok(None);
    }
    let reduced = pari::reduce_lattice(maps, job)?;
    let mut short: Vec<&[Scalar]> = reduced.rows().collect();
    short.sort_by_cached_key(|row| dot(row, row));
    for first in 0..count.min(BUDGET / (2 * count)) {
        let mut sum = Matrix::zero(size, size);
        let mut rank = 0;
        for (map, sign) in short[first..].iter().chain(&short[..first]).flat_map(|map| [(map, 1), (map, -1)]) {
            job.check()?;
            let mut candidate = sum.entries().to_vec();
            add_multiple(&mut candidate, &Scalar::from(sign), map);
            let candidate = Matrix::reshaped(&candidate, size);
            let Some(larger) = rank_of_summand(&candidate, rank, job)? else { continue };
            if larger < size {
                (sum, rank) = (candidate, larger);
            } else if orientation == Orientation::Any || candidate.determinant(job)?.is_one() {
                return Ok(Some(candidate));
            }
        }
    }
    Ok(None)
}

/// The rank of the image, if it is a direct summand of a rank above the given one.
fn rank_of_summand(map: &Matrix<Scalar>, above: usize, job: &Job) -> Result<Option<usize>> {
    let modulo = |prime| {
        let field = Word::new(prime, 1).expect("the prime fits a word");
        rank_and_determinant(&field, map.map(|entry| field.project(entry)))
    };
    let (rank, determinant) = modulo(PRIMES[0]);
    // The determinant of a summand of full rank is ±1, and that of any other is 0.
    let may_be_summand = [0, 1, PRIMES[0] - 1].contains(&determinant);
    let drops_rank = |&prime: &u64| modulo(prime).0 != rank;
    if rank <= above || !may_be_summand || PRIMES[1..].iter().any(drops_rank) {
        return Ok(None);
    }
    // The image is a summand exactly if the columns of its basis span everything.
    let mut image = Hermite::zero(map.width());
    image.insert_rows_in(map.clone(), job)?;
    let basis = Matrix::from_rows(map.width(), image.generators());
    let mut forms = Hermite::zero(basis.height());
    forms.insert_rows_in(basis.transposed(), job)?;
    Ok(forms.index().is_one().then_some(basis.height()))
}
