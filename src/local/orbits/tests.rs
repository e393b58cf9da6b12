//! Orbits and minimal subalgebras against the list of all subspaces.

use std::collections::BTreeSet;

use super::{Action, Sieve, by_formula, draw, merge_normal_forms};
use crate::arith::Matrix;
use crate::arith::chain::Word;
use crate::arith::finite::{Echelon, FiniteAlgebra, Ring, apply, product};
use crate::completion::Reduction;
use crate::job::Job;
use crate::local::subalgebras::minimal_subalgebras;
use crate::options::Options;

type Subspace = Matrix<u64>;

fn span(k: &Word, rows: Matrix<u64>) -> Subspace {
    Echelon::spanned_by(k, rows).sorted()
}

fn sum(k: &Word, a: &Subspace, b: &Subspace) -> Subspace {
    span(k, Matrix::from_rows(a.width(), a.rows().chain(b.rows())))
}

fn vectors(p: u64, n: usize) -> impl Iterator<Item = Vec<u64>> {
    (0..p.pow(n as u32)).map(move |number| (0..n as u32).map(|i| number / p.pow(i) % p).collect())
}

fn subspaces(k: &Word, p: u64, n: usize) -> BTreeSet<Subspace> {
    let mut all = BTreeSet::from([Matrix::zero(0, n)]);
    for pivot in 0..n {
        let rows: Vec<Subspace> = vectors(p, pivot)
            .map(|row| Matrix::from_fn(1, n, |_, j| *row.get(j).unwrap_or(&u64::from(j == pivot))))
            .collect();
        all.extend(all.clone().iter().flat_map(|smaller| rows.iter().map(|row| sum(k, smaller, row))));
    }
    all
}

/// k[x]/(f) for a random f, with a variable y adjoined at times, for which x·y = y² = 0.
fn random_algebra(k: &Word, p: u64, rank: usize, random: &mut fastrand::Rng) -> FiniteAlgebra<Word> {
    let degree = rank - usize::from(random.u8(..4) == 0);
    let mut powers: Vec<Vec<u64>> = Matrix::diagonal(rank, &1).rows().take(degree).map(<[u64]>::to_vec).collect();
    let relation: Vec<u64> = (0..degree).map(|i| if i == 0 && degree < rank { 0 } else { random.u64(..p) }).collect();
    for start in 0..degree {
        powers.push(apply(k, &relation, &Matrix::from_rows(rank, &powers[start..])));
    }
    let entry = |i: usize, j: usize, l: usize| match i.max(j) < degree {
        true => powers[i + j][l],
        false => u64::from(i.min(j) == 0 && l == degree),
    };
    let table = Matrix::from_fn(rank, rank * rank, |i, at| entry(i, at / rank, at % rank));
    FiniteAlgebra::new(k.clone(), table, powers[0].clone())
}

/// The operator of `a` on the sum of the algebra and an ideal of it.
fn operator(algebra: &FiniteAlgebra<Word>, ideal: &Echelon<u64>, a: &[u64]) -> Matrix<u64> {
    let (rank, on_algebra) = (algebra.rank(), algebra.operator(a));
    let on_ideal = product(algebra.ring(), ideal.basis(), &on_algebra);
    Matrix::from_fn(rank + ideal.dimension(), rank + ideal.dimension(), |i, j| match (i < rank, j < rank) {
        (true, true) => on_algebra[(i, j)],
        (false, false) => on_ideal[(i - rank, ideal.pivots()[j - rank])],
        _ => 0,
    })
}

#[test]
fn every_method_finds_each_orbit_once() {
    let (mut random, options) = (fastrand::Rng::with_seed(7), Options::default());
    let (job, mut formulas) = (Job::new(&options), 0);
    for (p, rank, room) in [(2, 3, 3), (2, 4, 2), (2, 5, 1), (2, 6, 0), (3, 3, 1), (3, 4, 0), (5, 4, 0)].repeat(6) {
        let k = Word::new(p, 1).unwrap();
        let algebra = random_algebra(&k, p, rank, &mut random);
        let ideals = vectors(p, rank).map(|a| Echelon::spanned_by(&k, algebra.operator(&a)));
        let ideal = ideals.filter(|ideal| ideal.dimension() <= room).max_by_key(Echelon::dimension).unwrap();
        let n = rank + ideal.dimension();
        let all: Vec<Matrix<u64>> = vectors(p, rank).map(|a| operator(&algebra, &ideal, &a)).collect();
        let units: Vec<&Matrix<u64>> = all.iter().filter(|&a| span(&k, a.clone()).height() == n).collect();
        let structure = Reduction::new(algebra.clone(), &job).unwrap();
        let basis: Vec<_> = structure.basis().rows().map(|a| operator(&algebra, &ideal, a)).collect();
        let mut good = subspaces(&k, p, n);
        good.retain(|w| {
            let generated = basis.iter().fold(w.clone(), |total, a| sum(&k, &total, &product(&k, w, a)));
            w.height() > 1
                && generated.height() == n
                && all.iter().filter(|a| sum(&k, w, &product(&k, w, a)) == *w).count() as u64 == p
        });
        let action = Action::new(&structure, basis, &job).unwrap();
        let collect = |search: &dyn Fn(super::action::Receiver<Word>) -> crate::error::Result<()>| {
            let mut list: Vec<Subspace> = Vec::new();
            let mut keep = |rows: &Subspace| {
                list.push(action.on_given_basis(rows));
                Ok(())
            };
            search(&mut keep).unwrap();
            list
        };
        let merged = collect(&|keep| merge_normal_forms(&action, None, &job, keep));
        let numbers: Vec<u64> = (0..=n).map(|d| merged.iter().filter(|w| w.height() == d).count() as u64).collect();
        assert!(collect(&|keep| merge_normal_forms(&action, Some(&numbers), &job, keep)) == merged);
        if structure.radical.dimension() == 0 {
            let counted = by_formula(&action, &job).unwrap();
            assert!(counted.iter().zip(&numbers).skip(2).all(|(counted, listed)| *counted == (*listed).into()));
            formulas += 1;
        }
        let lists = [collect(&|keep| draw(&action, &numbers, &job, keep)), merged];
        for list in lists {
            assert_eq!(list.len() * units.len(), good.len() * (p as usize - 1));
            let reached = list.iter().flat_map(|w| units.iter().map(|unit| span(&k, product(&k, w, unit))));
            assert!(reached.collect::<BTreeSet<_>>() == good);
            let mut sieve = Sieve::default();
            list.iter().for_each(|w| sieve.push(&action, action.subspace(w), &job).unwrap());
            for (i, w) in list.iter().enumerate() {
                let moved = product(&k, w, units[random.usize(..units.len())]);
                assert_eq!(sieve.find(&action, &action.subspace(&moved), &job), Ok(Some(i)));
            }
        }
    }
    assert!(formulas > 10);
}

#[test]
fn minimal_subalgebras_are_those_among_all_subspaces() {
    let (mut random, options) = (fastrand::Rng::with_seed(8), Options::default());
    for (p, rank) in [(2, 4), (2, 6), (3, 4), (3, 5), (5, 4)] {
        let k = Word::new(p, 1).unwrap();
        let all = subspaces(&k, p, rank);
        for _ in 0..25 {
            let algebra = random_algebra(&k, p, rank, &mut random);
            let one = Matrix::from_rows(rank, [algebra.one()]);
            let is_closed = |w: &Subspace| w.rows().all(|a| sum(&k, w, &product(&k, w, &algebra.operator(a))) == *w);
            let proper: Vec<&Subspace> =
                all.iter().filter(|w| w.height() > 1 && sum(&k, w, &one) == **w && is_closed(w)).collect();
            let minimal = proper.iter().filter(|w| proper.iter().all(|v| v == *w || sum(&k, w, v) != ***w));
            let mut found = Vec::new();
            let mut keep =
                |rows: &Subspace, _| Ok::<_, crate::error::Error>(rows).map(|rows| found.push(sum(&k, &one, rows)));
            let job = Job::new(&options);
            let A = Reduction::new(algebra.clone(), &job).unwrap();
            minimal_subalgebras(&A, &job, &mut keep).unwrap();
            found.sort();
            assert!(found.iter().eq(minimal.copied()), "over F_{}", k.field_size());
        }
    }
}
