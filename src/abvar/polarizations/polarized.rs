//! One polarized variety.

use std::fmt;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::units::RingUnits;
use crate::abvar::labels::keys::Keys;
use crate::abvar::variety::Variety;
use crate::algebra::Element;
use crate::arith::primes::is_square;
use crate::arith::{Independent, Scalar};
use crate::classes::{FactoredElement, UnitGroup};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;
use crate::sync::OnceCell;

/// An abelian variety with a polarization: an ideal I, and an imaginary λ with λ·I inside the dual I^∨.
#[derive(Clone)]
pub struct PolarizedVariety {
    pub(super) variety: Variety,
    pub(super) lambda: Element,
    local: Arc<Local>,
}

/// What a product with an invertible ideal leaves as it is.
struct Local {
    signs: Vec<i8>,
    /// Those of the endomorphism ring.
    units: OnceCell<Arc<RingUnits>>,
    /// The invariant factors of the kernel.
    kernel: OnceCell<Vec<Scalar>>,
}

impl fmt::Debug for PolarizedVariety {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PolarizedVariety").field("variety", &self.variety).field("lambda", &self.lambda).finish()
    }
}

/// The degree of a polarization, which is a square.
pub(super) fn require_square(degree: &BigUint) -> Result<Scalar> {
    let number = Scalar::from(degree.clone());
    if number.is_zero() || !is_square(&number) {
        return Err(Error::Invalid(
            format!("the degree of a polarization is a positive square, and {degree} is none").into(),
        ));
    }
    Ok(number)
}

impl Variety {
    /// This variety with the polarization λ. The signs of λ are its CM type, which must be admissible.
    pub fn polarized(&self, lambda: &Element, options: &Options) -> Result<PolarizedVariety> {
        let job = Job::new(options);
        self.class.require_polarizations()?;
        let ideal = self.ideal()?;
        ideal.order().algebra().require(lambda.algebra())?;
        let no_polarization = |reason: &str| Error::Invalid(format!("the element is no polarization: {reason}").into());
        if self.class.conjugate_of(lambda, &job)? != lambda.neg() {
            return Err(no_polarization("it is not imaginary"));
        }
        let image = ideal.basis().times_in(lambda, &job)?.ok_or_else(|| no_polarization("it is a zero divisor"))?;
        if !image.is_subset_in(self.class.dual_ideal(ideal, &job)?.basis(), &job)? {
            return Err(no_polarization("it does not map the ideal into its dual"));
        }
        let signs = lambda.signs_of_imaginary(&job)?;
        let signs = self.class.chosen_cm_type(ideal.order(), Some(&signs), &job)?;
        Ok(PolarizedVariety::trusted(self, lambda.clone(), &signs))
    }
}

impl PolarizedVariety {
    pub(super) fn trusted(variety: &Variety, lambda: Element, signs: &[i8]) -> Self {
        let local = Local { signs: signs.to_vec(), units: OnceCell::new(), kernel: OnceCell::new() };
        Self { variety: variety.clone(), lambda, local: Arc::new(local) }
    }

    /// The same, told the units of its endomorphism ring and its degree.
    pub(super) fn knowing(self, units: &Arc<RingUnits>, degree: &Scalar) -> Self {
        self.local.units.get_or_init(|| units.clone());
        if degree.is_one() {
            self.local.kernel.get_or_init(Vec::new);
        }
        self
    }

    /// One that is known to have the CM type, the endomorphism ring and the kernel of this one.
    pub(super) fn with_same_kernel(&self, variety: &Variety, lambda: Element) -> Self {
        Self { variety: variety.clone(), lambda, local: self.local.clone() }
    }

    /// The variety.
    pub fn variety(&self) -> &Variety {
        &self.variety
    }

    /// The element λ. The form Tr(λ·ā·b) is alternating and integral on the ideal.
    pub fn lambda(&self) -> &Element {
        &self.lambda
    }

    /// The key of λ: its least denominator, and then its numerators on V^(g-1), ..., V, 1, F, ..., F^g.
    pub fn key(&self) -> Vec<BigInt> {
        let keys = Keys::of(&self.variety.class, self.ideal().order());
        keys.of_element(&self.lambda).iter().map(Scalar::integer).collect()
    }

    /// The CM type: the signs of the imaginary parts of λ, as in [`IsogenyClass::cm_types`](crate::IsogenyClass::cm_types).
    pub fn cm_type(&self) -> &[i8] {
        &self.local.signs
    }

    /// The degree \[I^∨ : λ·I\].
    pub fn degree(&self, options: &Options) -> Result<BigUint> {
        self.degree_in(&Job::new(options)).map(|degree| degree.magnitude())
    }

    pub(super) fn degree_in(&self, job: &Job) -> Result<Scalar> {
        Ok(self.kernel_in(job)?.iter().fold(Scalar::from(1), |degree, invariant| &degree * invariant))
    }

    /// Fails unless the degree is 1, which `subject` needs.
    pub(super) fn require_principal(&self, subject: &str, job: &Job) -> Result<()> {
        match self.degree_in(job)? {
            degree if degree.is_one() => Ok(()),
            degree => Err(Error::Invalid(
                format!("{subject} needs a principal polarization, and this one has the degree {degree}").into(),
            )),
        }
    }

    /// The invariant factors of the kernel I^∨/λ·I, each dividing the next. A principal polarization has none.
    pub fn kernel(&self, options: &Options) -> Result<Vec<BigUint>> {
        Ok(self.kernel_in(&Job::new(options))?.iter().map(Scalar::magnitude).collect())
    }

    pub(super) fn kernel_in(&self, job: &Job) -> Result<&[Scalar]> {
        job.check()?;
        Ok(self.local.kernel.get_or_try_init(|| self.computed_kernel(job))?)
    }

    pub(super) fn computed_kernel(&self, job: &Job) -> Result<Vec<Scalar>> {
        let dual = self.variety.class.dual_ideal(self.ideal(), job)?;
        let image = self.ideal().basis().times_in(&self.lambda, job)?.expect("λ is a unit");
        Ok(dual.basis().quotient_invariants(&image, job)?.expect("λ maps the ideal into its dual"))
    }

    /// The group of automorphisms over F_q, which is that of the roots of unity among the endomorphisms: a generator for
    /// each invariant factor, with that factor.
    pub fn automorphisms(&self, options: &Options) -> Result<Vec<(Element, BigUint)>> {
        Ok(self.units(&Job::new(options))?.roots_of_unity())
    }

    /// An element a with a·I = I' and λ = a·ā·λ', if the two are isomorphic. It is checked before it is returned.
    pub fn isomorphism(&self, other: &Self, options: &Options) -> Result<Option<Element>> {
        let job = Job::new(options);
        other.variety.require_class(&self.variety.class)?;
        other.require_cm_type(self.cm_type())?;
        let Some((a, moved)) = other.moved_to(self.ideal(), &job)? else { return Ok(None) };
        // Two polarizations of one ideal are isomorphic if their quotient is u·ū for an automorphism u.
        let quotient = self.lambda.times_in(&moved.inverse_in(&job)?, &job)?;
        let Some(unit) = self.root_of_norm(&quotient, &job)? else { return Ok(None) };

        let witness = a.times_in(&unit, &job)?;
        let image = self.ideal().basis().times_in(&witness, &job)?;
        if image.as_ref() != Some(other.ideal().basis()) || other.pulled_back(&witness, &job)? != self.lambda {
            return Err(Error::Internal("an isomorphism of polarized varieties is wrong".into()));
        }
        Ok(Some(witness))
    }

    pub(super) fn require_cm_type(&self, signs: &[i8]) -> Result<()> {
        match self.cm_type() == signs {
            true => Ok(()),
            false => Err(Error::Mismatch("the two polarizations belong to different CM types".into())),
        }
    }

    /// a·ā·λ.
    fn pulled_back(&self, a: &Element, job: &Job) -> Result<Element> {
        self.variety.class.relative_norm(a, job)?.times_in(&self.lambda, job)
    }

    /// If some a maps an ideal onto this one, a and the polarization a·ā·λ that it gives to that ideal.
    fn moved_to(&self, ideal: &Ideal, job: &Job) -> Result<Option<(Element, Element)>> {
        let own = Ideal::trusted(ideal.order(), self.ideal().basis().clone());
        let Some(a) = own.small_isomorphism(ideal, job)? else { return Ok(None) };
        let a = a.expand_in(job)?;
        let moved = self.pulled_back(&a, job)?;
        Ok(Some((a, moved)))
    }

    /// A unit u of the endomorphism ring with u·ū equal to a totally positive element, if there is one.
    fn root_of_norm(&self, norm: &Element, job: &Job) -> Result<Option<Element>> {
        let order = self.ideal().order();
        let maximal = order.maximal_order_in(job)?;
        if maximal.basis().times_in(norm, job)?.as_ref() != Some(maximal.basis()) {
            return Ok(None);
        }
        // Positive units are known by their exponents on the fundamental units of O.
        let all: UnitGroup = order.unit_group_of(&maximal, job)?;
        let exponents = |unit: &Element| -> Result<Vec<Scalar>> {
            let coordinates =
                all.coordinates_in(&FactoredElement::new(order.algebra(), vec![(unit.clone(), 1.into())]), job)?;
            Ok(coordinates.into_iter().skip(all.torsion_invariants().len()).map(Scalar::from).collect())
        };
        let units = self.units(job)?;
        let mut norms = Independent::new(&1.into());
        for norm in &units.norms {
            norms.insert_in(exponents(norm)?, job)?;
        }
        let (numerators, denominator) = norms.coordinates_in(exponents(norm)?, job)?.expect("norms have full rank");
        let exponents: Option<Vec<Scalar>> = numerators.iter().map(|entry| entry.checked_div(&denominator)).collect();
        exponents.map(|exponents| units.free_unit(&exponents, job)).transpose()
    }

    pub(super) fn ideal(&self) -> &Ideal {
        self.variety.ideal().expect("only the variety of an ideal is given a polarization")
    }

    fn units(&self, job: &Job) -> Result<&Arc<RingUnits>> {
        job.check()?;
        self.local.units.get_or_try_init(|| {
            RingUnits::of(&self.variety.class, self.ideal().order(), &self.ideal().multiplicator_ring_in(job)?, job)
        })
    }
}
