//! The full decision, which the search among short maps mostly hides from callers.

use super::cyclic::layered;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::job::Job;
use crate::modules::{Isomorphism, Orientation, Verdict, primary_factors};
use crate::options::Options;

const BLOCKS: [&[i64]; 7] =
    [&[0], &[4], &[-5], &[0, 1, -5, 0], &[1, 2, -3, -1], &[0, 1, 10, 0], &[0, 1, 0, 0, 0, 1, 2, 0, 0]];

/// A block triangular matrix with few distinct blocks on its diagonal.
fn with_repeated_factors(rng: &mut fastrand::Rng) -> Matrix<Scalar> {
    let kinds = [(); 2].map(|()| BLOCKS[rng.usize(..BLOCKS.len())]);
    let blocks: Vec<&[i64]> = (0..rng.usize(2..6)).map(|_| kinds[rng.usize(..2)]).collect();
    let size = blocks.iter().map(|block| block.len().isqrt()).sum();
    let density = rng.u8(..4);
    let factor = [1, 1, 2, 6][rng.usize(..4)];
    let mut matrix = Matrix::with_capacity(size, size);
    for block in blocks {
        let start = matrix.height();
        for own in block.chunks(block.len().isqrt()) {
            let mut row = [&vec![0; start][..], own].concat();
            row.resize_with(size, || if rng.u8(..3) < density { factor * rng.i64(-4..5) } else { 0 });
            matrix.push(&row.into_iter().map(Scalar::from).collect::<Vec<_>>());
        }
    }
    matrix
}

/// A conjugate under SL_n(Z).
fn scrambled(mut matrix: Matrix<Scalar>, rng: &mut fastrand::Rng) -> Matrix<Scalar> {
    let size = matrix.height();
    for _ in 0..5 * size {
        let i = rng.usize(..size);
        let j = (i + rng.usize(1..size)) % size;
        let sign = Scalar::from([1, -1][rng.usize(..2)]);
        let (target, source) = matrix.row_pair(i, j);
        add_multiple(target, &sign, source);
        (0..size).for_each(|k| matrix[(k, j)] = &matrix[(k, j)] - &(&sign * &matrix[(k, i)]));
    }
    matrix
}

#[test]
fn random_conjugates_are_recognised_without_guessing() {
    let options = Options::default();
    let job = Job::new(&options);
    let mut rng = fastrand::Rng::with_seed(8);
    for round in 0..300 {
        let a = with_repeated_factors(&mut rng);
        let b = scrambled(a.clone(), &mut rng);
        let factors = primary_factors(&a.characteristic_polynomial(&1.into(), &job).unwrap(), &job).unwrap();
        let [source, target] = [&b, &a].map(|matrix| layered(matrix, &factors, &job).unwrap());
        let orientation = [Orientation::Any, Orientation::Positive][round % 2];
        let verdict = Isomorphism::test_without_guessing(&source, &target, orientation, &job).unwrap();
        let Verdict::Yes(isomorphism) = verdict else { panic!("{a:?} is not recognised in {b:?}") };
        let p = isomorphism.matrix(&job).unwrap();
        assert_eq!(p.product(&a), b.product(&p));
        assert!(orientation == Orientation::Any || p.determinant(&job).unwrap().is_one());
        assert!(p.entries().iter().all(|entry| entry.bits() < 100), "{a:?} {p:?}");
    }
}
