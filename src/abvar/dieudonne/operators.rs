//! The operators F and V on J = W ⊗ O_P.
//!
//! F is α·σ for an α of norm π, where the norm is the product of the a conjugates under σ. At a place with uniformizer
//! t, the α of a type is u·Σ ε_i·t^(n_i), for the idempotents ε_i of W ⊗ O_ν and a unit u of norm π/t^v(π). By Hilbert's
//! theorem 90 the choice of u does not matter. Each choice made here is the same at all precisions.

use num_bigint::BigUint;
use num_integer::Integer;

use super::site::{Completion, Type};
use super::witt::{Witt, kronecker, powers_of, tensor_of};
use crate::abvar::weil::FieldSize;
use crate::arith::chain::ChainRing;
use crate::arith::finite::{FiniteAlgebra, apply, product, random_vector};
use crate::arith::{Matrix, Scalar, Stream, zeros};
use crate::completion::{Frame, Place, invert_unit, lift_idempotent, primitive_idempotents};
use crate::error::Result;
use crate::job::Job;

/// What all types share. A member of J is a list of a elements of the frame, the coefficients of 1, w, ..., w^(a-1).
pub(super) struct Operators<R: ChainRing> {
    pub(super) witt: Witt<R>,
    places: Vec<AtPlace<R>>,
    /// The rank of O_P.
    rank: usize,
}

/// The matrices on J for one type.
pub(super) struct Matrices<E> {
    pub(super) frobenius: Matrix<E>,
    pub(super) verschiebung: Matrix<E>,
    pub(super) w: Matrix<E>,
}

/// W ⊗ O_ν, whose first coordinates are those of O_ν.
struct Unramified<R: ChainRing> {
    /// O_ν, with its one place.
    base: Frame<R>,
    algebra: FiniteAlgebra<R>,
    sigma: Matrix<R::Element>,
    degree: usize,
}

struct AtPlace<R: ChainRing> {
    place: Place,
    ring: Unramified<R>,
    /// 1, t, ..., t^e.
    powers_of_t: Matrix<R::Element>,
    /// σ maps each to the next.
    idempotents: Vec<Vec<R::Element>>,
    u: Vec<R::Element>,
    /// p/(u·t^e).
    complement: Vec<R::Element>,
}

impl<R: ChainRing> Operators<R> {
    pub(super) fn new(completion: &Completion<R>, field: &FieldSize, job: &Job) -> Result<Self> {
        let frame = &completion.frame;
        let witt = Witt::new(frame.ring(), field, job)?;
        let places = frame.places.iter().map(|place| AtPlace::new(completion, place, &witt, job));
        Ok(Self { places: places.collect::<Result<_>>()?, witt, rank: frame.rank() })
    }

    /// The matrices over a ring whose precision is at least a digits lower.
    pub(super) fn matrices(&self, of_type: &Type, ring: &R) -> Matrices<R::Element> {
        let size = self.witt.degree() * self.rank;
        let mut whole = [Matrix::zero(size, size), Matrix::zero(size, size)];
        for (at, valuations) in self.places.iter().zip(&of_type.valuations) {
            let in_j = |i| at.place.coordinates().map(move |coordinate| i * self.rank + coordinate);
            let coordinates: Vec<usize> = (0..self.witt.degree()).flat_map(in_j).collect();
            for (whole, block) in whole.iter_mut().zip(at.frobenius_and_verschiebung(valuations)) {
                for (&i, row) in coordinates.iter().zip(block.rows()) {
                    coordinates.iter().zip(row).for_each(|(&j, entry)| whole[(i, j)] = ring.reduce(entry));
                }
            }
        }
        let [frobenius, verschiebung] = whole;
        let w = self.witt.algebra.operator(&self.witt.w).map(|entry| ring.reduce(entry));
        Matrices { frobenius, verschiebung, w: kronecker(ring, &w, &Matrix::diagonal(self.rank, &ring.one())) }
    }
}

impl<R: ChainRing> AtPlace<R> {
    fn new(completion: &Completion<R>, place: &Place, witt: &Witt<R>, job: &Job) -> Result<Self> {
        let extension = Unramified::new(completion.frame.restricted(&[place.label]), witt, job)?;
        let base = &extension.base.algebra;
        let ring = base.ring();
        let e = place.ramification;
        let mut t = zeros(base.rank());
        match e {
            1 => t[0] = ring.prime_power(1),
            _ => t[place.degree] = ring.one(),
        }
        let powers_of_t = powers_of(base, &t, e + 1);
        let divided = |x: &[R::Element], k: usize| -> Vec<R::Element> {
            x.iter().map(|entry| ring.div_rem_power(entry, k as u32).0).collect()
        };
        let p_over_t_to_e = invert_unit(base, &divided(powers_of_t.row(e), 1));

        // With v <= e·k, the unit π/t^v is (π·t^(ek-v)/p^k)·(p/t^e)^k.
        let v = completion.valuation_of_pi(place);
        let k = v.div_ceil(e);
        let multiple = base.mul(&completion.pi[place.coordinates()], powers_of_t.row(e * k - v));
        let unit_part = base.mul(&divided(&multiple, k), &base.pow_in(&p_over_t_to_e, &k.into(), job)?);
        let u = extension.unit_of_norm(&unit_part, &witt.of_trace_one(), job)?;
        let complement = extension.algebra.mul(&invert_unit(&extension.algebra, &u), &extension.embed(&p_over_t_to_e));
        let idempotents = extension.idempotents(job)?;
        Ok(Self { place: place.clone(), ring: extension, powers_of_t, idempotents, u, complement })
    }

    /// F = α·σ and V = σ⁻¹·p/α.
    fn frobenius_and_verschiebung(&self, valuations: &[usize]) -> [Matrix<R::Element>; 2] {
        let Unramified { algebra, sigma, degree, .. } = &self.ring;
        let ring = algebra.ring();
        let operator = |unit: &[R::Element], exponent: &dyn Fn(usize) -> usize| {
            let mut sum = zeros(algebra.rank());
            for (idempotent, &n) in self.idempotents.iter().zip(valuations) {
                let power = self.ring.embed(self.powers_of_t.row(exponent(n)));
                ring.add_multiple(&mut sum, &ring.one(), &algebra.mul(idempotent, &power));
            }
            algebra.operator(&algebra.mul(unit, &sum))
        };
        let alpha = operator(&self.u, &|n| n);
        let p_over_alpha = operator(&self.complement, &|n| self.place.ramification - n);
        [product(ring, sigma, &alpha), (1..*degree).fold(p_over_alpha, |map, _| product(ring, &map, sigma))]
    }
}

impl<R: ChainRing> Unramified<R> {
    fn new(base: Frame<R>, witt: &Witt<R>, job: &Job) -> Result<Self> {
        let ring = base.ring();
        let sigma = kronecker(ring, &witt.sigma, &Matrix::diagonal(base.rank(), &ring.one()));
        Ok(Self { algebra: witt.tensor(&base.algebra, job)?, sigma, degree: witt.degree(), base })
    }

    fn embed(&self, element: &[R::Element]) -> Vec<R::Element> {
        [element, &zeros(self.algebra.rank() - element.len())].concat()
    }

    fn idempotents(&self, job: &Job) -> Result<Vec<Vec<R::Element>>> {
        let count = self.degree.gcd(&self.base.places[0].degree);
        if count == 1 {
            return Ok(vec![self.algebra.one().to_vec()]);
        }
        let reduction = self.algebra.map(self.base.field.clone(), R::reduce);
        let first = lift_idempotent(&self.algebra, primitive_idempotents(&reduction, job)?.swap_remove(0), job)?;
        Ok(std::iter::successors(Some(first), |last| Some(self.conjugate(last))).take(count).collect())
    }

    fn conjugate(&self, element: &[R::Element]) -> Vec<R::Element> {
        apply(self.algebra.ring(), element, &self.sigma)
    }

    /// The norm, in O_ν.
    fn norm(&self, element: &[R::Element], job: &Job) -> Result<Vec<R::Element>> {
        let operator = self.algebra.operator(element);
        let mut norm = element.to_vec();
        for _ in 1..self.degree {
            self.algebra.pace(job)?;
            norm = apply(self.algebra.ring(), &self.conjugate(&norm), &operator);
        }
        norm.truncate(self.base.rank());
        Ok(norm)
    }

    /// A unit of norm c. With θ of trace 1 in W, the norm of 1 + θ·x is 1 + x up to x², so each step doubles the precision.
    fn unit_of_norm(&self, c: &[R::Element], theta: &[R::Element], job: &Job) -> Result<Vec<R::Element>> {
        let base = &self.base.algebra;
        let ring = base.ring();
        let mut u = self.residue_of_norm(c, job)?;
        loop {
            job.check()?;
            let norm = self.norm(&u, job)?;
            if norm == c {
                return Ok(u);
            }
            let mut error = base.mul(c, &invert_unit(base, &norm));
            ring.add_multiple(&mut error, &ring.neg(&ring.one()), base.one());
            let step = self.algebra.mul(&u, &tensor_of(ring, theta, &error));
            ring.add_multiple(&mut u, &ring.one(), &step);
        }
    }

    /// A unit whose norm is c in the residue field k.
    ///
    /// The norm of a member of k is its a-th power, which reaches the part of k^× that is prime to a. At each prime l of a
    /// the rest is a logarithm, which Pohlig and Hellman's method finds digit by digit.
    fn residue_of_norm(&self, c: &[R::Element], job: &Job) -> Result<Vec<R::Element>> {
        let base = &self.base.algebra;
        let field = &self.base.field;
        let place = &self.base.places[0];
        let units: BigUint = field.field_size().pow(place.degree as u32) - 1u32;
        let is_killed_by = |x: &[R::Element], exponent: &BigUint| {
            let power = base.pow_in(x, exponent, job)?;
            Ok(place.residue().all(|i| field.reduce(&power[i]) == field.reduce(&base.one()[i])))
        };
        let mut stream = Stream::default();
        let mut u = self.algebra.one().to_vec();
        // The order of `rest`, which is c/N(u), divides `order`.
        let mut rest = c.to_vec();
        let mut order = units.clone();
        let primes = (2..=self.degree as u64).filter(|&l| num_prime::nt_funcs::is_prime64(l));
        for l in primes.filter(|&l| (self.degree as u64).is_multiple_of(l)) {
            let (digits, prime_to_l) = Scalar::from(units.clone()).remove(&l.into());
            if digits == 0 {
                continue;
            }
            let generator = loop {
                let z = random_vector(field, self.algebra.rank(), &mut stream);
                let norm = self.norm(&z, job)?;
                if self.base.is_unit_at(place, &norm) && !is_killed_by(&norm, &(&units / l))? {
                    break z;
                }
            };
            // The norm of z has the order of the l-part of `order`.
            let mut z = self.algebra.pow_in(&generator, &prime_to_l.magnitude(), job)?;
            for _ in 0..digits {
                order /= l;
                let inverse = invert_unit(base, &self.norm(&z, job)?);
                while !is_killed_by(&rest, &order)? {
                    rest = base.mul(&rest, &inverse);
                    u = self.algebra.mul(&u, &z);
                }
                z = self.algebra.pow_in(&z, &l.into(), job)?;
            }
        }
        let exponent = BigUint::from(self.degree).modinv(&order).expect("the order left is prime to a");
        Ok(self.algebra.mul(&u, &self.embed(&base.pow_in(&rest, &exponent, job)?)))
    }
}
