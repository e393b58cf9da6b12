//! The smooth projective curve of a function field, and the reduction of its divisors (Hess, *Computing
//! Riemann-Roch spaces in algebraic function fields and related topics*).
//!
//! Let ω_i be a reduced basis of O, with the degrees d_i. Then the ω_i/t^d_i are a basis of the integers over
//! F_q[u], for u = 1/t. These two rings are the charts of the curve.
//!
//! Divisors are taken modulo the pole divisor ∞ of t, so each class has effective ones. If α has the least degree m
//! among the elements that vanish on E, then div(α) = E + E' - m·∞ for an effective E' of degree about the genus:
//! the *residual* of E, in the opposite class.

use num_bigint::BigUint;

use super::kummer::PowerBasis;
use crate::arith::abelian::{self, AbelianGroup};
use crate::arith::chain::Plain;
use crate::arith::finite::random_vector;
use crate::arith::hermite::{Hermite, invert, invert_triangular_in};
use crate::arith::{BaseRing, Matrix, Product, Scalar, Stream};
use crate::error::{Error, Result};
use crate::fields::chart::{Chart, Place, degree};
use crate::job::Job;
use crate::order::Order;
use crate::order::reduction::degrees::{self, Graded};

pub(super) struct Curve {
    pub(super) finite: Chart,
    /// Its variable stands for u.
    pub(super) infinite: Chart,
    /// The places above infinity, each with its multiplicity in ∞.
    pub(super) poles: Vec<(Place, i64)>,
    /// The d_i, which ascend.
    pub(super) degrees: Vec<usize>,
    powers: PowerBasis,
    discriminant: Scalar,
    /// The ω_i on the basis of the model, and the inverse of this matrix.
    pub(super) to_model: Matrix<Scalar>,
    pub(super) from_model: Matrix<Scalar>,
}

/// An effective divisor, as an ideal in each chart. The second ideal holds a power of u.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Divisor {
    pub(super) finite: Matrix<Scalar>,
    pub(super) infinite: Matrix<Scalar>,
}

/// A sum of divisors with multiplicities.
pub(super) type Sum = Vec<(Divisor, BigUint)>;

/// For each generator of a group, a sum of the divisors that its relations are written in.
pub(super) fn generator_sums(
    group: &AbelianGroup,
    relations: &Matrix<Scalar>,
    divisor: impl Fn(usize) -> Divisor,
) -> Vec<Sum> {
    let sum = |unit: &[Scalar]| {
        let mut exponents = group.vector(unit);
        abelian::reduce(relations, &mut exponents);
        let terms = exponents.iter().enumerate().filter(|term| !term.1.is_zero());
        terms.map(|(i, exponent)| (divisor(i), exponent.magnitude())).collect()
    };
    Matrix::diagonal(group.invariants().len(), &1.into()).rows().map(sum).collect()
}

impl Divisor {
    /// The degree over F_q.
    pub(super) fn degree(&self) -> usize {
        degree(&self.finite) + degree(&self.infinite)
    }
}

impl Curve {
    /// The curve of a field with this maximal order, whose basis is that of the model.
    pub(super) fn new(maximal: &Order, job: &Job) -> Result<Self> {
        let base = maximal.algebra().base();
        let table = maximal.table(job)?;
        let n = table.one().len();
        let mut basis = degrees::reduce_members(maximal.basis(), &Matrix::diagonal(n, &base.one()), job)?;
        // No element has a lower degree than 1, so the reduction leaves it in the basis.
        let one = basis.iter().position(|member| member.element == table.one()).expect("a reduced basis holds 1");
        basis.swap(0, one);
        let degrees: Vec<usize> = basis.iter().map(|member| member.degree - basis[0].degree).collect();
        let to_model = Matrix::from_rows(n, basis.iter().map(|member| &member.element));
        let from_model = invert(&to_model).0;

        let table = table.on_basis(&to_model, &from_model, job)?;
        let mirrored =
            table.map(|[i, j, k], entry| entry.reversed((degrees[i] + degrees[j]).saturating_sub(degrees[k])));
        let finite = Chart { base: base.clone(), table };
        let infinite = Chart { base: base.clone(), table: mirrored };

        let u = base.variable().expect("the base ring is F_q[t]");
        let mut poles = Vec::new();
        for place in infinite.places_above(&u, job)? {
            let multiplicity = infinite.valuation(&place, &infinite.table.scalar(&u), job)?;
            poles.push((place, multiplicity));
        }
        let powers = PowerBasis::new(maximal.basis(), &to_model, &from_model, job)?;
        let discriminant = maximal.discriminant_in(job)?;
        Ok(Self { finite, infinite, poles, degrees, powers, discriminant, to_model, from_model })
    }

    pub(super) fn base(&self) -> &BaseRing {
        &self.finite.base
    }

    /// The degree n over F_q(t), which is that of ∞.
    pub(super) fn rank(&self) -> usize {
        self.degrees.len()
    }

    /// The degree k over F_q of the field of all constants. The first k of the ω_i span it.
    pub(super) fn constant_degree(&self) -> usize {
        self.degrees.iter().take_while(|degree| **degree == 0).count()
    }

    /// The size Q of the field of all constants.
    pub(super) fn constant_count(&self) -> BigUint {
        num_traits::pow(self.base().constant_field_size().expect("the base ring is F_q[t]"), self.constant_degree())
    }

    /// The genus g over all constants. Riemann and Roch's theorem for a high multiple of ∞ gives Σ d_i = n + k(g - 1).
    pub(super) fn genus(&self) -> usize {
        (self.degrees.iter().sum::<usize>() + self.constant_degree() - self.rank()) / self.constant_degree()
    }

    pub(super) fn zero(&self) -> Divisor {
        self.of_ideal(self.finite.whole())
    }

    pub(super) fn of_ideal(&self, finite: Matrix<Scalar>) -> Divisor {
        Divisor { finite, infinite: self.infinite.whole() }
    }

    /// The place above infinity with this number.
    pub(super) fn pole(&self, number: usize) -> Divisor {
        Divisor { finite: self.finite.whole(), infinite: self.poles[number].0.ideal.clone() }
    }

    /// The finite places above a prime that have this degree over F_q, which is a multiple of its own.
    pub(super) fn places_of_degree(&self, prime: &Scalar, degree: usize, job: &Job) -> Result<Vec<Place>> {
        let residue_degree = degree / prime.degree().expect("a prime is not zero");
        self.powers.places_above(&self.finite, prime, residue_degree, job)
    }

    /// Whether a place above the prime may be ramified.
    pub(super) fn may_ramify(&self, prime: &Scalar) -> bool {
        prime.divides(&self.discriminant)
    }

    /// Whether the divisor is one place of degree 1 over all constants.
    pub(super) fn is_point(&self, divisor: &Divisor) -> bool {
        divisor.degree() == self.constant_degree()
    }

    /// A finite point of a curve that has about Q of them. About one in n polynomials of degree k lies below one.
    pub(super) fn random_point(&self, stream: &mut Stream, job: &Job) -> Result<Divisor> {
        let t = self.base().variable().expect("the base ring is F_q[t]");
        loop {
            job.check()?;
            let coefficients = self.random_constants(self.constant_degree(), stream);
            let monic = coefficients.iter().fold(self.base().one(), |sum, coefficient| &(&sum * &t) + coefficient);
            let mut points = Vec::new();
            for (prime, _) in self.base().factors(&monic, job)? {
                points
                    .extend(self.finite.places_above(&prime, job)?.into_iter().map(|place| self.of_ideal(place.ideal)));
            }
            points.retain(|place| self.is_point(place));
            if !points.is_empty() {
                return Ok(points.swap_remove(stream.below(points.len() as u64) as usize));
            }
        }
    }

    /// Well-mixed elements of F_q.
    pub(super) fn random_constants(&self, count: usize, stream: &mut Stream) -> Vec<Scalar> {
        let t = self.base().variable().expect("the base ring is F_q[t]");
        random_vector(&Plain::new(self.base(), &t, 1), count, stream)
    }

    /// The divisor of the ideal that rows on the basis of the model span together with a polynomial.
    pub(super) fn of_model_ideal(&self, rows: &Matrix<Scalar>, polynomial: &Scalar, job: &Job) -> Result<Divisor> {
        Ok(self.of_ideal(Hermite::modular_in(rows.product_in(&self.from_model, job)?, polynomial, job)?))
    }

    pub(super) fn add(&self, a: &Divisor, b: &Divisor, job: &Job) -> Result<Divisor> {
        Ok(Divisor {
            finite: self.finite.product(&a.finite, &b.finite, job)?,
            infinite: self.infinite.product(&a.infinite, &b.infinite, job)?,
        })
    }

    /// A basis of the finite ideal of E. The degree of α is the least m with div(α) ≥ E - m·∞, and these degrees
    /// ascend and are as low as possible.
    pub(super) fn reduced_basis(&self, divisor: &Divisor, job: &Job) -> Result<Vec<Graded>> {
        // The inverse of the ideal at infinity, as a matrix of polynomials in t.
        let (inverse, denominator) = invert_triangular_in(&divisor.infinite, job)?;
        let depth = denominator.degree().expect("a denominator is not zero");
        let entry = |i: usize, j: usize| inverse[(i, j)].reversed(depth + self.degrees[i]);
        let images = divisor.finite.product_in(&Matrix::from_fn(self.rank(), self.rank(), entry), job)?;
        degrees::reduce_rows(&images, &divisor.finite, job)
    }

    /// α/t^m in the chart at infinity, for an element of degree at most m.
    pub(super) fn at_infinity(&self, alpha: &[Scalar], m: usize) -> Vec<Scalar> {
        alpha.iter().zip(&self.degrees).map(|(entry, degree)| entry.reversed(m.saturating_sub(*degree))).collect()
    }

    /// The valuations of an element of O at the places above infinity.
    pub(super) fn valuations_at_infinity(&self, alpha: &[Scalar], job: &Job) -> Result<Vec<i64>> {
        let degrees = alpha.iter().zip(&self.degrees).filter_map(|(entry, degree)| Some(entry.degree()? + degree));
        let m = degrees.max().expect("the element is not zero");
        let mirrored = self.at_infinity(alpha, m);
        let valuation = |(place, multiplicity): &(Place, i64)| {
            Ok(self.infinite.valuation(place, &mirrored, job)? - multiplicity * m as i64)
        };
        self.poles.iter().map(valuation).collect()
    }

    /// (E', α) with div(α) = E + E' - m·∞ and m least.
    pub(super) fn residual(&self, divisor: &Divisor, job: &Job) -> Result<(Divisor, Vec<Scalar>)> {
        let Graded { element: alpha, degree: m } = self.reduced_basis(divisor, job)?.swap_remove(0);
        let norm = self.finite.relative_norm(&alpha, &divisor.finite, job)?;
        let finite = self.finite.quotient(&alpha, &divisor.finite, &norm, job)?;
        let u = self.base().variable().expect("the base ring is F_q[t]");
        let norm = u.pow((self.rank() * m - divisor.degree() - degree(&finite)) as u64);
        let infinite = self.infinite.quotient(&self.at_infinity(&alpha, m), &divisor.infinite, &norm, job)?;
        Ok((Divisor { finite, infinite }, alpha))
    }

    /// A small divisor A in the class of a sum, and an element a for which a·A has the finite ideal of the sum.
    /// The multiplicities may be huge: each binary digit costs one reduction.
    pub(super) fn reduce(&self, sum: &[(Divisor, BigUint)], job: &Job) -> Result<(Divisor, Product)> {
        let small = 2 * (self.genus() * self.constant_degree() + self.rank());
        let mut partial = self.zero();
        let mut factor = Product::new();
        let mut shorten = |divisor: &Divisor, bit: u64| {
            let (opposite, alpha) = self.residual(divisor, job)?;
            let (reduced, beta) = self.residual(&opposite, job)?;
            let exponent = Scalar::from(2).pow(bit);
            if alpha != beta {
                factor.extend([(beta, -&exponent), (alpha, exponent)]);
            }
            Ok::<_, Error>(reduced)
        };
        for bit in (0..sum.iter().map(|term| term.1.bits()).max().unwrap_or(0)).rev() {
            partial = self.add(&partial, &partial, job)?;
            for (divisor, _) in sum.iter().filter(|term| term.1.bit(bit)) {
                if partial.degree() > 2 * small {
                    partial = shorten(&partial, bit)?;
                }
                partial = self.add(&partial, divisor, job)?;
            }
            if bit == 0 || partial.degree() > small {
                partial = shorten(&partial, bit)?;
            }
        }
        factor.retain(|(element, _)| element != self.finite.table.one());
        Ok((partial, factor))
    }

    /// The element whose divisor is that of a finite ideal plus these multiples of the places above infinity.
    pub(super) fn function(&self, ideal: &Divisor, valuations: &[Scalar], job: &Job) -> Result<Product> {
        // Adding a multiple of ∞ makes the divisor effective, and leaves its finite ideal alone.
        let multiplicities = || self.poles.iter().map(|pole| Scalar::from(pole.1));
        let floors = valuations.iter().zip(multiplicities()).map(|(valuation, e)| valuation.div_rem(&e).0);
        let least = floors.min().expect("there is a place above infinity");
        let mut sum = vec![(ideal.clone(), BigUint::from(1u8))];
        for (number, (valuation, e)) in valuations.iter().zip(multiplicities()).enumerate() {
            sum.push((self.pole(number), (valuation - &(&least * &e)).magnitude()));
        }
        let (rest, function) = self.reduce(&sum, job)?;
        if rest.degree() > 0 {
            return Err(Error::Internal("a divisor with the logarithm 0 is not principal".into()));
        }
        Ok(function)
    }
}
