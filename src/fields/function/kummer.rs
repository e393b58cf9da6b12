//! The finite places of a curve from the factors of its polynomial modulo a prime (Kummer).
//!
//! That takes about n² operations for each digit of the number of residues, where splitting O/πO takes n⁴.

use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::{apply, factors_of_degree, is_separable, kernel, polynomial_div_rem};
use crate::arith::hermite::{Hermite, invert_triangular_in};
use crate::arith::polynomial::leading;
use crate::arith::{Matrix, Scalar};
use crate::error::Result;
use crate::fields::chart::{Chart, Place};
use crate::job::Job;
use crate::lattice::Lattice;

/// How the basis of the finite chart depends on the powers of x.
pub(super) struct PowerBasis {
    polynomial: Vec<Scalar>,
    /// Up to scalars, the ω_i on the powers of x, and the inverse of this matrix.
    to_powers: Matrix<Scalar>,
    from_powers: Matrix<Scalar>,
    /// Away from its primes, those scalars are units and the powers of x are a basis of the chart.
    exceptional: Scalar,
}

impl PowerBasis {
    /// For the ω_i on the basis of the maximal order, and the inverse of this matrix.
    pub(super) fn new(maximal: &Lattice, basis: &Matrix<Scalar>, inverse: &Matrix<Scalar>, job: &Job) -> Result<Self> {
        let polynomial = maximal.algebra().integral_factors()[0].clone();
        let (powers, exponent) = invert_triangular_in(maximal.matrix(), job)?;
        Ok(Self {
            to_powers: basis.product_in(maximal.matrix(), job)?,
            from_powers: powers.product_in(inverse, job)?,
            exceptional: exponent.mul_in(maximal.denominator(), job)?.mul_in(leading(&polynomial), job)?,
            polynomial,
        })
    }

    /// The places above a prime whose residue fields have this degree over its own.
    pub(super) fn places_above(&self, chart: &Chart, prime: &Scalar, degree: usize, job: &Job) -> Result<Vec<Place>> {
        if !prime.divides(&self.exceptional)
            && let Some(places) = with_ring(&chart.base, prime, 1, Factors { basis: self, chart, prime, degree, job })?
        {
            return Ok(places);
        }
        let mut places = chart.places_above(prime, job)?;
        places.retain(|place| Some(place.degree()) == prime.degree().map(|below| below * degree));
        Ok(places)
    }
}

struct Factors<'a> {
    basis: &'a PowerBasis,
    chart: &'a Chart,
    prime: &'a Scalar,
    degree: usize,
    job: &'a Job<'a>,
}

impl OverChainRing for Factors<'_> {
    /// `None` if the polynomial has a repeated root.
    type Output = Result<Option<Vec<Place>>>;

    fn run<F: ChainRing>(self, field: F) -> Self::Output {
        let Self { basis, chart, prime, degree, job } = self;
        let mut monic: Vec<F::Element> = basis.polynomial.iter().map(|entry| field.project(entry)).collect();
        let inverse = field.inverse(&monic[chart.rank()]);
        field.scale(&mut monic, &inverse);
        if !is_separable(&field, &monic) {
            return Ok(None);
        }
        let factors = factors_of_degree(&field, &monic, degree, job)?;
        if factors.is_empty() {
            return Ok(Some(Vec::new()));
        }
        let to_powers = basis.to_powers.map(|entry| field.project(entry));
        let from_powers = basis.from_powers.map(|entry| field.project(entry));
        let place = |factor: &Vec<F::Element>| {
            let residues = to_powers.rows().map(|row| polynomial_div_rem(&field, row.to_vec(), factor).1);
            let members = kernel(&field, &Matrix::from_rows(degree, residues));
            let ideal = Hermite::modular_in(members.map(|entry| field.lift(entry)), prime, job)?;
            // The other factors vanish at all other places above the prime, and not here.
            let mut others = polynomial_div_rem(&field, monic.clone(), factor).0;
            others.resize(chart.rank(), Default::default());
            let pole: Vec<Scalar> =
                apply(&field, &others, &from_powers).iter().map(|entry| field.lift(entry)).collect();
            Ok(Place::new(ideal, pole))
        };
        factors.iter().map(place).collect::<Result<_>>().map(Some)
    }
}
