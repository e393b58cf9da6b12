//! The number of orbits when A is a product of fields k_i and M the sum of the spaces k_i^(d_i).
//!
//! Möbius inversion over the submodules of M counts the subspaces that generate. Their stabilisers are
//! subalgebras of A, so products of fields: a second inversion, over the partitions of the factors and
//! the fields on the parts, leaves those with stabiliser k. The group A^×/k^× acts freely on them.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero, pow};
use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::job::Job;

/// Numbers of subspaces, by their dimension over k.
type Counts = Vec<BigInt>;

/// For each dimension, the number of orbits of good subspaces over a field k of q elements. `factors`
/// holds the degree of each k_i and the dimension over k of its space.
pub(super) fn orbits_by_dimension(q: &BigUint, factors: &[(usize, usize)], job: &Job) -> Result<Vec<BigUint>> {
    let q = BigInt::from(q.clone());
    // By set of factors and degree g: the subspaces over one field of degree g that generate; those of
    // them that do not decompose; and those with just that field as stabiliser.
    let [mut generating, mut connected, mut exact]: [FxHashMap<(usize, usize), Counts>; 3] = Default::default();
    let all = (1usize << factors.len()) - 1;
    for set in 1..=all {
        job.check()?;
        let members: Vec<(usize, usize)> =
            (0..factors.len()).filter(|i| set >> i & 1 == 1).map(|i| factors[i]).collect();
        let common = members.iter().fold(0, |common, member| member.0.gcd(&common));
        let lowest = set & set.wrapping_neg();
        for g in (1..=common).rev().filter(|g| common % g == 0) {
            let mut counts = generating_subspaces(&q, &members, 0, g);
            generating.insert((set, g), counts.clone());
            for part in (1..set).filter(|part| part & set == *part && part & lowest != 0) {
                subtract(&mut counts, &product(&connected[&(part, g)], &generating[&(set ^ part, g)]), &BigInt::one());
            }
            connected.insert((set, g), counts.clone());
            for larger in (2 * g..=common).step_by(g).filter(|larger| common % larger == 0) {
                subtract(&mut counts, &exact[&(set, larger)], &pow(BigInt::from(larger / g), members.len() - 1));
            }
            exact.insert((set, g), counts);
        }
    }
    let units: BigInt = factors.iter().map(|factor| pow(q.clone(), factor.0) - 1).product::<BigInt>() / (&q - 1);
    let orbits = |count: &BigInt| match count.div_rem(&units) {
        (orbits, remainder) if remainder.is_zero() => orbits.to_biguint(),
        _ => None,
    };
    let counts: Option<Vec<BigUint>> = exact[&(all, 1)].iter().map(orbits).collect();
    counts.ok_or_else(|| Error::Internal("the units do not act freely".into()))
}

/// The subspaces over a field of degree g inside all the factors that generate a module: the sum of the factors'
/// spaces, on top of a radical of this dimension.
pub(super) fn generating_subspaces(q: &BigInt, factors: &[(usize, usize)], radical: usize, g: usize) -> Counts {
    // By codimension, the sum of the Möbius function over the submodules. For one factor with Q
    // elements these are the coefficients of (1 - z)(1 - Qz)...(1 - Q^(d-1)·z).
    let mut moebius = vec![BigInt::one()];
    for &(degree, dimension) in factors {
        for exponent in (0..dimension).step_by(degree) {
            let mut binomial = vec![BigInt::zero(); degree + 1];
            (binomial[0], binomial[degree]) = (BigInt::one(), -pow(q.clone(), exponent));
            moebius = product(&moebius, &binomial);
        }
    }
    let (total, size) = (moebius.len() - 1 + radical, pow(q.clone(), g));
    let mut counts = vec![BigInt::zero(); total + 1];
    for (codimension, weight) in moebius.into_iter().enumerate().filter(|term| !term.1.is_zero()) {
        let (n, mut gaussian) = ((total - codimension) / g, BigInt::one());
        for d in 0..=n {
            counts[d * g] += &weight * &gaussian;
            gaussian = gaussian * (pow(size.clone(), n - d) - 1) / (pow(size.clone(), d + 1) - 1);
        }
    }
    counts
}

fn product(a: &[BigInt], b: &[BigInt]) -> Counts {
    let mut product = vec![BigInt::zero(); a.len() + b.len() - 1];
    for (i, a) in a.iter().enumerate().filter(|term| !term.1.is_zero()) {
        product[i..].iter_mut().zip(b).for_each(|(sum, b)| *sum += a * b);
    }
    product
}

fn subtract(counts: &mut Counts, others: &[BigInt], factor: &BigInt) {
    counts.iter_mut().zip(others).for_each(|(count, other)| *count -= factor * other);
}
