//! The proper subspaces U of F_q^r with U + L = F_q^r, where L is spanned by the first l unit vectors, and their orbits.

use crate::arith::finite::{Echelon, capped_size, product};
use crate::arith::{LogField, Matrix};
use crate::error::{Error, Result};
use crate::job::Job;

/// They are numbered by their echelon forms. The columns from l on all have a pivot.
pub(super) struct Subspaces<'a> {
    field: &'a LogField,
    rank: usize,
    l: usize,
    /// The first number of those with each set of pivots below l, which is written in binary; and then their count.
    starts: Vec<u64>,
    /// Whether each lies in an orbit that has been walked.
    is_seen: Vec<bool>,
}

impl<'a> Subspaces<'a> {
    pub(super) fn new(field: &'a LogField, rank: usize, l: usize, job: &Job) -> Result<Self> {
        let mut all = Self { field, rank, l, starts: vec![0], is_seen: Vec::new() };
        let mut count = 0u64;
        for pivots in 0..2u64.saturating_pow(l as u32) - 1 {
            let entries = all.free_entries(pivots).count();
            count = count.saturating_add(capped_size(field).saturating_pow(entries as u32));
            // Each takes a flag, and a number while its orbit is walked.
            job.admit(count.saturating_mul(9).min(1 << 60))?;
            all.starts.push(count);
        }
        all.is_seen = vec![false; count as usize];
        Ok(all)
    }

    fn pivot_columns(&self, pivots: u64) -> impl Iterator<Item = usize> + use<> {
        let l = self.l;
        (0..self.rank).filter(move |&column| column >= l || pivots.unbounded_shr(column as u32) & 1 == 1)
    }

    /// The places in an echelon form that may hold any element.
    fn free_entries(&self, pivots: u64) -> impl Iterator<Item = (usize, usize)> + use<> {
        let l = self.l;
        self.pivot_columns(pivots).enumerate().flat_map(move |(row, pivot)| {
            let is_free = move |column: &usize| pivots.unbounded_shr(*column as u32) & 1 == 0;
            (0..pivot.min(l)).filter(is_free).map(move |column| (row, column))
        })
    }

    pub(super) fn get(&self, number: u64) -> Matrix<u32> {
        let pivots = self.starts.partition_point(|start| *start <= number) - 1;
        let mut basis = Matrix::with_capacity(self.rank, self.rank);
        self.pivot_columns(pivots as u64).for_each(|pivot| basis.push_zero()[pivot] = LogField::ONE);
        let q = self.field.size();
        let mut digits = number - self.starts[pivots];
        for at in self.free_entries(pivots as u64) {
            basis[at] = (digits % q) as u32;
            digits /= q;
        }
        basis
    }

    /// The number of the image of a subspace under a map that keeps L.
    fn image(&self, number: u64, map: &Matrix<u32>) -> u64 {
        let image = Echelon::spanned_by(self.field, product(self.field, &self.get(number), map));
        let pivots: u64 = image.pivots().iter().filter(|&&pivot| pivot < self.l).map(|pivot| 1 << pivot).sum();
        let basis = image.sorted();
        let mut number = self.starts[pivots as usize];
        let mut weight = 1;
        for at in self.free_entries(pivots) {
            number += weight * u64::from(basis[at]);
            weight *= self.field.size();
        }
        number
    }

    /// The first subspace from this number on that lies in no orbit so far.
    pub(super) fn unseen_from(&self, number: u64) -> Option<u64> {
        self.is_seen[number as usize..].iter().position(|is_seen| !is_seen).map(|offset| number + offset as u64)
    }

    /// Walks an orbit of a commutative group, whose size is known. `generator` gives members of the group by number, and
    /// in the end enough to generate it.
    pub(super) fn walk(
        &mut self,
        first: u64,
        size: usize,
        mut generator: impl FnMut(usize) -> Matrix<u32>,
        job: &Job,
    ) -> Result<()> {
        self.is_seen[first as usize] = true;
        let mut orbit = vec![first];
        let mut used = 0;
        while orbit.len() < size {
            job.check()?;
            let map = generator(used);
            used += 1;
            // The orbit so far is that of a subgroup. The powers of the map move it to new ones, until it comes back.
            for at in 0.. {
                let image = self.image(orbit[at], &map);
                if std::mem::replace(&mut self.is_seen[image as usize], true) {
                    break;
                }
                orbit.push(image);
                if at % 1024 == 1023 {
                    job.check()?;
                }
            }
        }
        match orbit.len() == size {
            true => Ok(()),
            false => Err(Error::Internal("an orbit of Dieudonné lattices is larger than its index".into())),
        }
    }
}
