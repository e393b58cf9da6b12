//! The labels `N.i.w.j` of Costa, Dupuy, Marseglia, Roe and Vincent (arXiv:2501.17012), as their programs compute them.
//!
//! `N.i` names the endomorphism ring S, and w a weak class with its distinguished ideal W. The number j lists the
//! exponents of the class of (I : W) on a distinguished basis of Pic(S).

mod class;
pub(super) mod keys;
mod parts;
mod picard;
mod primes;
mod rings;
mod text;
mod weak;

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use crate::arith::{Scalar, add_vector, subtract_vector};
use crate::cache::Memo;
use crate::classes::{ClassAddress, IdealClassMonoid};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::Ideal;
use crate::sync::OnceCell;
use keys::Keys;
pub(crate) use parts::PartLabel;
use picard::Basis;
use primes::Primes;
pub(crate) use text::FullLabel;
use weak::WeakLabels;

/// How many bases of Picard groups are kept, and how many classes of distinguished ideals W.
const KEPT: usize = 256;

/// The part `w.j` of the labels of one isogeny class. It is computed ring by ring, as it is asked for.
pub(super) struct Labels {
    monoid: IdealClassMonoid,
    primes: Arc<Primes>,
    weak: WeakLabels,
    generators: OnceCell<Vec<Ideal>>,
    bases: Memo<BigUint, Basis>,
    /// For a ring and the position of a weak class, the coordinates of W.
    origins: Memo<[BigUint; 2], Vec<Scalar>>,
}

impl fmt::Debug for Labels {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "labels of {:?}", self.monoid)
    }
}

impl Labels {
    pub(super) fn new(monoid: &IdealClassMonoid, keys: Arc<Keys>, job: &Job) -> Result<Self> {
        let primes = Arc::new(Primes::new(monoid.order(), job)?);
        Ok(Self {
            monoid: monoid.clone(),
            weak: WeakLabels::new(monoid.weak_classes(), keys, primes.clone()),
            primes,
            generators: OnceCell::new(),
            bases: Memo::new(KEPT),
            origins: Memo::new(KEPT),
        })
    }

    /// w and j.
    pub(super) fn counters(&self, class: &ClassAddress, job: &Job) -> Result<[BigUint; 2]> {
        let (_, rank) = self.weak_class(class, job)?;
        let basis = self.basis(&class.overorder, job)?;
        // The last exponent changes fastest.
        let mut position = Scalar::ZERO;
        for (exponent, order) in self.exponents(class, &basis, job)?.iter().zip(&basis.orders) {
            position = &(&position * order) + exponent;
        }
        Ok([BigUint::from(rank) + 1u32, position.magnitude() + 1u32])
    }

    /// The class with these counters, which are positive, among those of an overorder. `name` is its `N.i`.
    pub(super) fn address(
        &self,
        overorder: BigUint,
        name: &str,
        [w, j]: &[BigUint; 2],
        job: &Job,
    ) -> Result<ClassAddress> {
        let position = self.weak.of_ring(&overorder, job)?.position(name, w)?;
        let basis = self.basis(&overorder, job)?;
        let mut rest = Scalar::from(j - 1u32);
        let mut exponents = vec![Scalar::ZERO; basis.orders.len()];
        for (exponent, order) in exponents.iter_mut().zip(&basis.orders).rev() {
            (rest, *exponent) = rest.div_rem(order);
        }
        if !rest.is_zero() {
            let size: BigUint = basis.orders.iter().map(Scalar::magnitude).product();
            return Err(Error::OutOfRange(
                format!("Pic of the ring {name} has {size} classes, so j cannot be {j}").into(),
            ));
        }
        let mut class = ClassAddress { overorder, weak: position.into(), coordinates: basis.map.apply(&exponents) };
        let origin = self.origin(&class, job)?;
        add_vector(&mut class.coordinates, &origin);
        Ok(class)
    }

    /// The distinguished ideal of a class: W times powers of the generators, neither reduced nor scaled.
    pub(super) fn distinguished_ideal(&self, class: &ClassAddress, job: &Job) -> Result<Ideal> {
        let (mut ideal, _) = self.weak_class(class, job)?;
        let basis = self.basis(&class.overorder, job)?;
        let exponents = basis.coefficients.apply(&self.exponents(class, &basis, job)?);
        for (generator, exponent) in basis.generators.iter().zip(&exponents).filter(|(_, exponent)| !exponent.is_zero())
        {
            // An exponent past a word is refused as any power is that is too large to write down.
            let power = generator.pow_in(exponent.to_i64().unwrap_or(i64::MAX), job).map_err(name_the_ideal)?;
            let product = ideal.basis().product_in(power.basis(), Some(generator.order().basis()), job)?;
            ideal = Ideal::trusted(self.monoid.order(), product);
        }
        Ok(ideal)
    }

    /// The basis of Pic(S) on the generating primes.
    #[cfg(all(test, pari))]
    pub(super) fn coefficients(&self, overorder: &BigUint, job: &Job) -> Vec<Vec<num_bigint::BigInt>> {
        let basis = self.basis(overorder, job).unwrap();
        basis.coefficients.rows().map(|row| row.iter().map(Scalar::integer).collect()).collect()
    }

    /// W and w - 1.
    fn weak_class(&self, class: &ClassAddress, job: &Job) -> Result<(Ideal, usize)> {
        let position = usize::try_from(&class.weak).unwrap_or(usize::MAX);
        let (lattice, rank) = self.weak.of_ring(&class.overorder, job)?.classes[position].clone();
        Ok((Ideal::trusted(self.monoid.order(), lattice), rank))
    }

    /// The exponents of (I : W) on the basis, each from 0 to below its order.
    fn exponents(&self, class: &ClassAddress, basis: &Basis, job: &Job) -> Result<Vec<Scalar>> {
        let mut quotient = class.coordinates.clone();
        subtract_vector(&mut quotient, &self.origin(class, job)?);
        basis.map.preimage(&quotient).ok_or_else(|| Error::Internal("a basis does not generate its group".into()))
    }

    /// The coordinates of the distinguished ideal of the weak class.
    fn origin(&self, class: &ClassAddress, job: &Job) -> Result<Arc<Vec<Scalar>>> {
        self.origins.get_or_try(&[class.overorder.clone(), class.weak.clone()], job, || {
            let origin = self.monoid.address_of(&self.weak_class(class, job)?.0, job)?;
            if (&origin.overorder, &origin.weak) != (&class.overorder, &class.weak) {
                return Err(Error::Internal("a distinguished ideal lies in another weak class".into()));
            }
            Ok(origin.coordinates)
        })
    }

    fn basis(&self, overorder: &BigUint, job: &Job) -> Result<Arc<Basis>> {
        self.bases.get_or_try(overorder, job, || {
            let group = self.monoid.picard_group_in(overorder.clone(), job)?;
            let generators = if group.orders().is_empty() { &[] } else { self.generators(job)? };
            Basis::new(&group, generators, job)
        })
    }

    fn generators(&self, job: &Job) -> Result<&[Ideal]> {
        if let Some(generators) = self.generators.get() {
            return Ok(generators);
        }
        // R is the first of its overorders.
        let generators = picard::generators(&self.monoid.picard_group_in(0u32, job)?, &self.primes, job)?;
        Ok(self.generators.get_or_init(|| generators))
    }
}

/// Says what a power that is too large was for.
fn name_the_ideal(error: Error) -> Error {
    match &error {
        Error::Limit(message) if error.limit().is_none() => Error::Limit(
            format!(
                "the distinguished ideal is too large to write down, unlike that in the list of varieties: {message}"
            )
            .into(),
        ),
        _ => error,
    }
}
