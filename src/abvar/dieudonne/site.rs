//! The maximal order at P: its places, its types, and the way back from its subrings to orders.

use num_integer::Integer;

use crate::abvar::weil::FieldSize;
use crate::arith::chain::{ChainRing, Plain};
use crate::arith::finite::{apply, product};
use crate::arith::hermite::{self, Hermite};
use crate::arith::{BaseRing, Matrix, Scalar};
use crate::completion::{Frame, Place};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Order, Table};

/// R, inside its least overorder that is maximal at p. Coordinates are on the basis of the latter.
pub(super) struct Site {
    pub(super) field: FieldSize,
    pub(super) order: Order,
    /// With p^m·O in R, this is m + 1. A lattice M with O·M = J holds p^m·J, so FM + VM holds p^(m+1)·J.
    pub(super) precision: u32,
    table: Table,
    /// The basis of the overorder: its rows, and their denominator.
    basis: (Matrix<Scalar>, Scalar),
    embedding: Matrix<Scalar>,
    pi: Vec<Scalar>,
}

/// O_P modulo a power of p.
pub(super) struct Completion<R: ChainRing> {
    pub(super) frame: Frame<R>,
    pub(super) pi: Vec<R::Element>,
    /// The exponent a.
    degree: usize,
    /// The basis of the frame on that of the site.
    basis: Matrix<R::Element>,
}

/// A lattice J that is stable under O too (Waterhouse).
///
/// At a place with residue degree f, the ring W ⊗ O_ν has gcd(a, f) factors, which σ maps each to the next. On factor i
/// of J, the image of F has valuation n_i.
#[derive(Clone)]
pub(super) struct Type {
    /// The n_i of each place.
    pub(super) valuations: Vec<Vec<usize>>,
    pub(super) a_number: usize,
}

impl Site {
    pub(super) fn new(field: &FieldSize, order: &Order, job: &Job) -> Result<Self> {
        let normalization = order.normalization_at(vec![field.p.clone()], job)?;
        let embedding = normalization.embedding().clone();
        let pi = order.algebra().generator();
        let pi = order.basis().solve_in(pi.numerators(), pi.denominator(), job)?.expect("π lies in R");
        Ok(Self {
            field: field.clone(),
            order: order.clone(),
            precision: hermite::exponent(&embedding, job)?.valuation(&field.p) + 1,
            table: if normalization.primes().is_empty() { order.table(job)? } else { normalization.table().clone() },
            basis: normalization.basis_in(order, job)?,
            pi: embedding.apply(&pi),
            embedding,
        })
    }

    /// The precision that gives F and V modulo p^precision. Dividing π by a power of a uniformizer costs up to a digits.
    pub(super) fn working_precision(&self, precision: u32) -> u32 {
        precision + self.field.degree as u32
    }

    /// The precision of the ring is above a, so that it shows the valuations of π.
    pub(super) fn completion<R: ChainRing>(&self, ring: &R, job: &Job) -> Result<Completion<R>> {
        let residues = Plain::new(&BaseRing::integers(), &self.field.p, 1);
        let (whole, chart) = Frame::whole(&self.table.over(ring), residues, job)?;
        let pi: Vec<_> = self.pi.iter().map(|entry| ring.project(entry)).collect();
        let pi = apply(ring, &pi, &chart.from_maximal);
        let is_above_p = |place: &&Place| {
            let of_q = self.field.degree * place.ramification;
            (1..of_q).contains(&whole.valuation([&pi[..]].into_iter(), place))
        };
        let labels: Vec<u32> = whole.places.iter().filter(is_above_p).map(|place| place.label).collect();
        let frame = whole.restricted(&labels);
        let kept = whole.coordinates_of(&frame);
        Ok(Completion {
            pi: kept.iter().map(|&i| pi[i].clone()).collect(),
            basis: Matrix::from_rows(whole.rank(), kept.iter().map(|&i| chart.to_maximal.row(i))),
            degree: self.field.degree,
            frame,
        })
    }

    /// The order that is R away from P, and that these rows span at P.
    pub(super) fn order<R: ChainRing>(
        &self,
        completion: &Completion<R>,
        rows: &Matrix<R::Element>,
        job: &Job,
    ) -> Result<Order> {
        let ring = completion.frame.ring();
        let mut generators = product(ring, rows, &completion.basis).map(|entry| ring.lift(entry));
        self.embedding.rows().for_each(|row| generators.push(row));
        let form = Hermite::modular_in(generators, &self.field.p.pow(self.precision.into()), job)?;
        let (basis, denominator) = &self.basis;
        let rows = form.product_in(basis, job)?;
        self.order.overorder(Lattice::from_triangular_in(self.order.algebra(), rows, denominator.clone(), job)?, job)
    }
}

impl<R: ChainRing> Completion<R> {
    pub(super) fn valuation_of_pi(&self, place: &Place) -> usize {
        self.frame.valuation([&self.pi[..]].into_iter(), place)
    }

    /// All types. F and V are integral if 0 <= n_i <= e, and F^a = π fixes the sum of the n_i.
    pub(super) fn types(&self, job: &Job) -> Result<Vec<Type>> {
        let mut types = vec![Type { valuations: Vec::new(), a_number: 0 }];
        for place in &self.frame.places {
            let e = place.ramification;
            let factors = self.degree.gcd(&place.degree);
            let sum = self.valuation_of_pi(place) * factors / self.degree;
            let mut longer = Vec::new();
            for n in compositions(sum, factors, e, job)? {
                // On factor i the image of V has valuation e - n_(i+1).
                let length: usize = (0..factors).map(|i| n[i].min(e - n[(i + 1) % factors])).sum();
                job.reserve((types.len() * (200 + 32 * self.frame.rank())) as u64)?;
                longer.extend(types.iter().cloned().map(|mut of_type| {
                    of_type.valuations.push(n.clone());
                    of_type.a_number += length * place.degree / factors;
                    of_type
                }));
            }
            types = longer;
        }
        Ok(types)
    }
}

/// The lists of `length` numbers from 0 to `most` with this sum.
fn compositions(sum: usize, length: usize, most: usize, job: &Job) -> Result<Vec<Vec<usize>>> {
    let Some(others) = length.checked_sub(1) else { return Ok(vec![Vec::new()]) };
    let mut lists = Vec::new();
    for last in sum.saturating_sub(others * most)..=sum.min(most) {
        job.check()?;
        lists.extend(compositions(sum - last, others, most, job)?.into_iter().map(|list| [list, vec![last]].concat()));
        job.admit((lists.len() * (24 + 8 * length)) as u64)?;
    }
    Ok(lists)
}
