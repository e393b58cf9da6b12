//! The polarizations of one variety.

use std::sync::Arc;

use num_bigint::BigUint;

use super::arguments::Arguments;
use super::least::NormLattice;
use super::polarized::{PolarizedVariety, require_square};
use super::units::RingUnits;
use crate::abvar::isogenies::subideals;
use crate::abvar::labels::keys::Keys;
use crate::abvar::variety::Variety;
use crate::algebra::Element;
use crate::arith::{Scalar, add_vector, subtract_vector};
use crate::classes::FactoredElement;
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;

/// Logarithms are rounded to so many binary places, beyond those that large exponents use up.
const PLACES: u64 = 168;

impl Variety {
    /// The polarizations of this degree, one for each isomorphism class, in the order of their keys.
    ///
    /// The class must be ordinary or over a prime field.
    /// The CM type is one of [`IsogenyClass::cm_types`](crate::IsogenyClass::cm_types), by
    /// default the first. Each λ is the one of its class with the least logarithms. Needs PARI.
    pub fn polarizations(
        &self,
        degree: impl Into<BigUint>,
        cm_type: Option<&[i8]>,
        options: &Options,
    ) -> Result<Vec<PolarizedVariety>> {
        let job = Job::new(options);
        self.class.require_polarizations()?;
        let signs = self.class.chosen_cm_type(self.ideal()?.order(), cm_type, &job)?;
        self.polarizations_in(&require_square(&degree.into())?, &signs, &job)
    }

    pub(super) fn polarizations_in(&self, degree: &Scalar, signs: &[i8], job: &Job) -> Result<Vec<PolarizedVariety>> {
        let ideal = self.ideal()?;
        let units = RingUnits::of(&self.class, ideal.order(), &ideal.multiplicator_ring_in(job)?, job)?;
        // No logarithm passes the length of its element by much, and that bounds the exponents of the norms too.
        let longest = units.norms.iter().map(Element::bits).fold(ideal.bits(), u64::max);
        let lattice = units.lattice(&self.class, ideal.order(), PLACES + 2 * u64::from(longest.ilog2()), job)?;
        self.polarizations_with(&units, &lattice, degree, signs, job)
    }

    /// The same, given the units of the endomorphism ring and the lattice of their norms.
    pub(super) fn polarizations_with(
        &self,
        units: &Arc<RingUnits>,
        lattice: &NormLattice,
        degree: &Scalar,
        signs: &[i8],
        job: &Job,
    ) -> Result<Vec<PolarizedVariety>> {
        let order = self.ideal()?.order();
        let keys = Keys::of(&self.class, order);
        let mut found = Vec::new();
        for lambda in self.lambdas(units, degree, signs, job)? {
            debug_assert!(self.class.conjugate_of(&lambda, job)? == lambda.neg(), "a polarization is imaginary");
            let mut ties = Vec::new();
            for multiple in lattice.least_multiples(&lattice.logarithms.of_element(&lambda, job)?, job)? {
                let norm = FactoredElement::of_powers(order.algebra(), &units.norms, &multiple.exponents);
                ties.push(lambda.times_in(&norm.expand_in(job)?, job)?);
            }
            found.push(keys.least(ties));
        }
        found.sort_by(|a, b| a.0.cmp(&b.0));
        // If S is not stable, u·ū can move the image of λ, and one class is met several times.
        found.dedup_by(|a, b| a.0 == b.0);
        let polarized = |(_, lambda)| PolarizedVariety::trusted(self, lambda, signs).knowing(units, degree);
        Ok(found.into_iter().map(polarized).collect())
    }

    /// At least one polarization of each isomorphism class.
    fn lambdas(&self, units: &RingUnits, degree: &Scalar, signs: &[i8], job: &Job) -> Result<Vec<Element>> {
        let ideal = self.ideal()?;
        let order = ideal.order();
        let target = Arguments::of(&self.class, order, job)?.of_polarizations(signs, order, job)?;
        let mut lambdas = Vec::new();
        // The image λ·I has the degree as its index in the dual, and it determines λ up to a unit.
        for image in subideals(&self.class.dual_ideal(ideal, job)?, degree, job)? {
            let Some((y, arguments)) = self.map_onto(&image?, job)? else { continue };
            let mut gap = target.clone();
            subtract_vector(&mut gap, &arguments);
            let Some(exponents) = units.arguments.preimage(&gap) else { continue };

            // That unit makes y a polarization. The others with this image are its products with the positive units.
            let mut multipliers = vec![exponents];
            for positive in units.positive.rows() {
                let mut products = multipliers.clone();
                products.iter_mut().for_each(|exponents| add_vector(exponents, positive));
                job.admit((lambdas.len() + 2 * products.len()) as u64 * (256 + y.bits()))?;
                multipliers.extend(products);
            }
            for exponents in multipliers {
                lambdas.push(y.times_in(&units.unit(&exponents, job)?, job)?);
            }
        }
        Ok(lambdas)
    }

    /// An element y with y·I = J, and its arguments, if there is one for which y/ȳ is a root of unity.
    pub(super) fn map_onto(&self, image: &Ideal, job: &Job) -> Result<Option<(Element, Vec<Scalar>)>> {
        let Some(y) = image.small_isomorphism(self.ideal()?, job)? else { return Ok(None) };
        let y = y.expand_in(job)?;
        let arguments = Arguments::of(&self.class, image.order(), job)?.coordinates(&y, job)?;
        Ok(arguments.map(|arguments| (y, arguments)))
    }
}
