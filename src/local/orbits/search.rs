//! The two ways to find one good subspace of each orbit. `numbers` are those of the orbits, by dimension.

use std::cell::Cell;

use super::action::{Action, Receiver};
use super::normal_forms;
use super::sieve::Sieve;
use crate::arith::finite::{Echelon, Ring, random_vector};
use crate::arith::{Matrix, Stream};
use crate::error::Result;
use crate::job::Job;

/// Passes on the first normal form of each orbit. Known numbers only spare the search for those that are found.
pub(in crate::local) fn merge_normal_forms<K: Ring>(
    action: &Action<K>,
    numbers: Option<&[u64]>,
    job: &Job,
    receive: Receiver<K>,
) -> Result<()> {
    let number = |dimension: usize| match numbers {
        _ if dimension < 2 => 0,
        Some(numbers) => numbers[dimension],
        None => u64::MAX,
    };
    let missing: Vec<Cell<u64>> = (0..=action.dimension()).map(|dimension| number(dimension).into()).collect();
    let is_split = action.tops.iter().all(|top| top.degree == 1);
    let mut sieve = Sieve::default();
    normal_forms::for_each(action, &missing, job, &mut |rows| {
        if !action.generates(rows, job)? {
            return Ok(());
        }
        if is_split || sieve.offer(action, Echelon::spanned_by(&action.k, rows.clone()), job)? {
            missing[rows.height()].update(|missing| missing - 1);
            receive(rows)?;
        }
        Ok(())
    })?;
    debug_assert!(
        numbers.is_none() || missing.iter().all(|missing| missing.get() == 0),
        "each orbit has a normal form"
    );
    Ok(())
}

/// Passes on the first subspace of each orbit in a fixed stream.
pub(in crate::local) fn draw<K: Ring>(
    action: &Action<K>,
    numbers: &[u64],
    job: &Job,
    receive: Receiver<K>,
) -> Result<()> {
    let k = &action.k;
    let n = action.dimension();
    let total = numbers.iter().skip(2).copied().fold(0, u64::saturating_add);
    let mut stream = Stream::default();
    let mut found = 0u64;
    for (dimension, &number) in numbers.iter().enumerate().skip(2) {
        let goal = found.saturating_add(number);
        let mut sieve = Sieve::default();
        while found < goal {
            job.report("listing weak classes", found, Some(total))?;
            let rows = Matrix::from_rows(n, random_vector(k, dimension * n, &mut stream).chunks(n));
            let subspace = Echelon::spanned_by(k, rows.clone());
            if subspace.dimension() == dimension && sieve.offer(action, subspace, job)? {
                receive(&rows)?;
                found += 1;
            }
        }
    }
    Ok(())
}
