//! The complex embeddings of Q[x]/(f), rounded to integers. They steer lattice reduction, and propose
//! roots for the caller to certify. Polynomials are integral, constant term first, and f is squarefree.

use super::{Operation, call};
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::job::Job;

/// Row k stands for x^k. The squared length of the image of an element a is the sum of |σ(a)|² over
/// all embeddings σ, times a constant, with a small relative error.
pub(crate) fn minkowski(f: &[Scalar], job: &Job) -> Result<Matrix<Scalar>> {
    call(Operation::Minkowski, &[&f], job)
}

/// For each family of elements a and each embedding σ, the integer nearest to 2^bits · log √(Σ |σ(a)|²).
/// No embedding may vanish on a whole family. The embeddings keep their order within one call only.
pub(crate) fn log_sizes(f: &[Scalar], families: &[Vec<Vec<Scalar>>], bits: u64, job: &Job) -> Result<Vec<Vec<Scalar>>> {
    call(Operation::LogSizes, &[&f, &families, &Scalar::from(bits)], job)
}

/// Approximations of the roots: the real and the imaginary part of each, in units of 2^-bits.
pub(crate) fn roots(f: &[Scalar], bits: u64, job: &Job) -> Result<Vec<(Scalar, Scalar)>> {
    call(Operation::Roots, &[&f, &Scalar::from(bits)], job)
}

#[cfg(all(test, pari))]
mod tests {
    use super::*;
    use crate::options::Options;

    fn scalars(values: &[i64]) -> Vec<Scalar> {
        values.iter().map(|&value| value.into()).collect()
    }

    #[test]
    fn lengths_are_those_of_the_embeddings_even_if_roots_are_close() {
        let (options, m) = (Options::default(), 1_000_000_000);
        // The roots are m and m ± 2i, so x - m has squared length 8 where 1 has 3.
        let linear = Scalar::from(m);
        let f = [-&(&linear * &(m * m + 4).into()), (3 * m * m + 4).into(), (-3 * m).into(), 1.into()];
        let rows = minkowski(&f, &Job::new(&options)).unwrap();
        let length = |a: i64, b: i64| {
            let entry = |j| &(&rows[(0, j)] * &a.into()) + &(&rows[(1, j)] * &b.into());
            (0..3).fold(Scalar::ZERO, |sum, j| &sum + &entry(j).pow(2))
        };
        let error = &(&length(-m, 1) * &3.into()) - &(&length(1, 0) * &8.into());
        assert!(error.bits() + 20 < length(1, 0).bits());
        assert_eq!(minkowski(&scalars(&[0, 1]), &Job::new(&options)).unwrap().height(), 1);
    }

    #[test]
    fn logarithms_survive_cancellation_and_a_root_zero() {
        let options = Options::default();
        let (mut a, mut b) = (Scalar::from(1), Scalar::ZERO);
        for _ in 0..1000 {
            (a, b) = (&(&a + &b) + &b, &a + &b);
        }
        // (1 + √2)^1000 has the logarithms ±881.37, and 3, 4 have the joint size 5.
        let families = [vec![vec![a, b]], vec![scalars(&[3]), scalars(&[4, 0]), scalars(&[0, 0])]];
        let sizes = log_sizes(&scalars(&[-2, 0, 1]), &families, 4, &Job::new(&options)).unwrap();
        assert_eq!(sizes, [scalars(&[-14102, 14102]), scalars(&[26, 26])]);
        let sizes = log_sizes(&scalars(&[0, -1, 1]), &[vec![scalars(&[1, 4])]], 4, &Job::new(&options)).unwrap();
        assert_eq!(sizes, [scalars(&[0, 26])]);
    }
}
