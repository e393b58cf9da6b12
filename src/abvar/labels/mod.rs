//! The labels `N.i.w.j` of Costa, Dupuy, Marseglia, Roe and Vincent (arXiv:2501.17012), as their programs compute them.
//!
//! `N.i` names the endomorphism ring S, and w a weak class with its distinguished ideal W. The number j lists the
//! exponents of the class of (I : W) on a distinguished basis of Pic(S).

mod class;
mod expansion;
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

use super::isogeny_class::IsogenyClass;
use crate::arith::{Matrix, Scalar, add_vector, subtract_vector, zeros};
use crate::cache::Memo;
use crate::classes::{ClassAddress, IdealClassMonoid};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;
use crate::order::{Ideal, MaximalIdeal};
use crate::sync::OnceCell;
use expansion::Frame;
use keys::{Key, Keys};
pub(crate) use parts::PartLabel;
use picard::{Basis, Generators};
use primes::Primes;
pub(crate) use text::FullLabel;
use weak::WeakLabels;

/// How many bases of Picard groups are kept, and how many weak classes.
const KEPT: usize = 256;

/// The labels of one isogeny class. They are computed ring by ring, as they are asked for.
pub(super) struct Labels {
    /// `g.q.iso`.
    class: String,
    monoid: IdealClassMonoid,
    keys: Arc<Keys>,
    primes: Arc<Primes>,
    weak: WeakLabels,
    generators: OnceCell<Generators>,
    /// For the bases of distinguished ideals, and for their keys.
    on_powers: OnceCell<Frame>,
    on_keys: OnceCell<Frame>,
    bases: Memo<BigUint, Basis>,
    /// By the number of the ring and the position of the weak class.
    weak_classes: Memo<[BigUint; 2], WeakClass>,
}

/// What the labels of the varieties in a weak class share.
struct WeakClass {
    w: usize,
    /// The distinguished ideal W.
    ideal: Ideal,
    /// The coordinates of W in the list of ideal classes.
    origin: Vec<Scalar>,
    basis: Arc<Basis>,
}

/// The ideal W·∏p_u^(E_u), which may be far too large to write down.
pub(super) struct Distinguished {
    pub(super) weak: Ideal,
    /// E. It is empty if Pic(S) is trivial.
    pub(super) exponents: Vec<Scalar>,
}

impl fmt::Debug for Labels {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "labels of {}", self.class)
    }
}

impl WeakClass {
    /// The exponents of (I : W) on the basis, each from 0 to below its order, for the ideal I with these coordinates.
    fn exponents(&self, coordinates: &[Scalar]) -> Vec<Scalar> {
        let mut quotient = coordinates.to_vec();
        subtract_vector(&mut quotient, &self.origin);
        let exponents = self.basis.inverse.apply(&quotient);
        exponents.iter().zip(&self.basis.orders).map(|(exponent, order)| exponent.modulo(order)).collect()
    }
}

impl Labels {
    pub(super) fn new(class: &IsogenyClass, monoid: &IdealClassMonoid, job: &Job) -> Result<Self> {
        let primes = Arc::new(Primes::new(monoid.order(), job)?);
        let keys = Keys::of(class, monoid.order());
        Ok(Self {
            class: class.label(),
            monoid: monoid.clone(),
            weak: WeakLabels::new(monoid.weak_classes(), keys.clone(), primes.clone()),
            keys,
            primes,
            generators: OnceCell::new(),
            on_powers: OnceCell::new(),
            on_keys: OnceCell::new(),
            bases: Memo::new(KEPT),
            weak_classes: Memo::new(KEPT),
        })
    }

    /// The label of a class whose ring has the name `N.i`.
    pub(super) fn label(&self, class: &ClassAddress, name: &str, job: &Job) -> Result<String> {
        let weak = self.weak_class(class, job)?;
        // The exponents are the digits of j - 1, and the last changes fastest.
        let mut position = Scalar::ZERO;
        for (exponent, order) in weak.exponents(&class.coordinates).iter().zip(&weak.basis.orders) {
            position = &(&position * order) + exponent;
        }
        let j = &position + &1.into();
        Ok(format!("{}-{name}.{}.{j}", self.class, weak.w))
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
        let mut class = ClassAddress { overorder, weak: position.into(), coordinates: Vec::new() };
        let weak = self.weak_class(&class, job)?;
        let orders = &weak.basis.orders;

        let mut rest = Scalar::from(j - 1u32);
        let mut exponents = zeros(orders.len());
        for (exponent, order) in exponents.iter_mut().zip(orders).rev() {
            (rest, *exponent) = rest.div_rem(order);
        }
        if !rest.is_zero() {
            let size: BigUint = orders.iter().map(Scalar::magnitude).product();
            return Err(Error::OutOfRange(
                format!("Pic of the ring {name} has {size} classes, so j cannot be {j}").into(),
            ));
        }
        class.coordinates = weak.basis.coordinates(&exponents);
        add_vector(&mut class.coordinates, &weak.origin);
        self.monoid.reduced(&class, job)
    }

    /// The distinguished ideal of a class: W times powers of the generators, neither reduced nor scaled.
    pub(super) fn distinguished(&self, class: &ClassAddress, job: &Job) -> Result<Distinguished> {
        let weak = self.weak_class(class, job)?;
        let exponents = weak.basis.coefficients.apply(&weak.exponents(&class.coordinates));
        Ok(Distinguished { weak: weak.ideal.clone(), exponents })
    }

    /// The ideal written down.
    pub(super) fn expand(&self, ideal: &Distinguished, job: &Job) -> Result<Ideal> {
        if ideal.exponents.iter().all(Scalar::is_zero) {
            return Ok(ideal.weak.clone());
        }
        let order = self.monoid.order();
        let frame = self.on_powers.get_or_try_init(|| Frame::new(order, self.generators(job)?, None, job))?;
        let form = frame.product(&ideal.weak, &ideal.exponents, job).map_err(name_the_ideal)?;
        Ok(Ideal::trusted(order, Lattice::from_hermite(order.algebra(), form, frame.denominator.clone(), job)?))
    }

    /// The key of the ideal.
    pub(super) fn key(&self, ideal: &Distinguished, job: &Job) -> Result<Key> {
        if ideal.exponents.iter().all(Scalar::is_zero) {
            return self.keys.of_lattice(ideal.weak.basis(), job);
        }
        let new = || Frame::new(self.monoid.order(), self.generators(job)?, Some(self.keys.clone()), job);
        let frame = self.on_keys.get_or_try_init(new)?;
        let form = frame.product(&ideal.weak, &ideal.exponents, job).map_err(name_the_ideal)?;
        Ok(Keys::of_hermite_form(&form, &frame.denominator))
    }

    fn weak_class(&self, class: &ClassAddress, job: &Job) -> Result<Arc<WeakClass>> {
        self.weak_classes.get_or_try(&[class.overorder.clone(), class.weak.clone()], job, || {
            let position = usize::try_from(&class.weak).expect("the weak classes of the ring are listed");
            let labelled = &self.weak.of_ring(&class.overorder, job)?.classes[position];
            let ideal = Ideal::trusted(self.monoid.order(), labelled.ideal.clone());
            let origin = self.monoid.coordinates_in(class, &ideal, job)?;
            debug_assert!(self.monoid.address_of(&ideal, job)?.weak == class.weak, "W lies in its weak class");
            Ok(WeakClass { w: labelled.w, ideal, origin, basis: self.basis(&class.overorder, job)? })
        })
    }

    /// The basis of the Picard group of an overorder.
    pub(super) fn basis(&self, overorder: &BigUint, job: &Job) -> Result<Arc<Basis>> {
        self.bases.get_or_try(overorder, job, || {
            let group = self.monoid.picard_group_in(overorder.clone(), job)?;
            if group.orders().is_empty() {
                return Basis::new(&[], Matrix::zero(0, 0), job);
            }
            Basis::new(group.orders(), self.generating_primes(job)?.classes_in(&group, job)?, job)
        })
    }

    /// The primes p_u of R.
    pub(super) fn generators(&self, job: &Job) -> Result<&[MaximalIdeal]> {
        Ok(&self.generating_primes(job)?.primes)
    }

    fn generating_primes(&self, job: &Job) -> Result<&Generators> {
        // R is the first of its overorders.
        self.generators.get_or_try_init(|| Generators::new(&self.monoid.picard_group_in(0u32, job)?, &self.primes, job))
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
