//! The principally polarized varieties of one weak class, without a list of its varieties.
//!
//! Duality is an affine map on the coordinates in Pic(S), so the self-dual varieties solve a linear equation. On them,
//! the arguments of a y with y·I = I^∨ are affine too, modulo those of the units of S. That is a second linear equation.

use num_bigint::BigUint;

use super::arguments::Arguments;
use super::coset::{BYTES_PER_COSET, Coset, Step};
use super::units::RingUnits;
use crate::abvar::varieties::ideals::IdealVarieties;
use crate::arith::abelian::{self, GroupMap, cyclic_relations};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_vector, subtract_vector};
use crate::classes::{ClassAddress, PicardGroup};
use crate::error::{Error, Result};
use crate::job::Job;

/// The varieties that have a principal polarization: at most one coset in each weak class.
pub(super) fn principal_cosets(varieties: &IdealVarieties, signs: &[i8], job: &Job) -> Result<Vec<Coset>> {
    let mut cosets = Vec::new();
    for (number, ring) in (0u64..).zip(&varieties.rings) {
        // The dual has the conjugate ring.
        if !ring.is_conjugation_stable {
            continue;
        }
        let picard = varieties.monoid.picard_group_in(number, job)?;
        for weak in 0..u64::try_from(&ring.weak_class_count).unwrap_or(u64::MAX) {
            job.report("principal polarizations", number, Some(varieties.rings.len() as u64))?;
            let weak_class = WeakClass { varieties, overorder: number.into(), weak: weak.into(), picard: &picard };
            if let Some(coset) = weak_class.principally_polarizable(signs, job)? {
                job.reserve(BYTES_PER_COSET)?;
                cosets.push(coset);
            }
        }
    }
    Ok(cosets)
}

/// The varieties of a weak class whose ring S is stable under conjugation. Each is known by its coordinates in Pic(S).
struct WeakClass<'a> {
    varieties: &'a IdealVarieties,
    overorder: BigUint,
    weak: BigUint,
    picard: &'a PicardGroup,
}

/// The solutions of a linear equation in Pic(S): one of them, plus the span of some rows.
struct Solutions {
    base: Vec<Scalar>,
    directions: Matrix<Scalar>,
}

impl WeakClass<'_> {
    fn at(&self, coordinates: Vec<Scalar>) -> ClassAddress {
        ClassAddress { overorder: self.overorder.clone(), weak: self.weak.clone(), coordinates }
    }

    /// The varieties that have a principal polarization, if any has.
    fn principally_polarizable(&self, signs: &[i8], job: &Job) -> Result<Option<Coset>> {
        let Some(self_dual) = self.self_dual(job)? else { return Ok(None) };
        let units = RingUnits::of(&self.varieties.class, self.varieties.monoid.order(), self.picard.order(), job)?;
        let Some(Solutions { mut base, directions }) = self.with_signs(self_dual, &units, signs, job)? else {
            return Ok(None);
        };

        let orders = self.picard.orders();
        let mut subgroup = Hermite::from_triangular(cyclic_relations(orders));
        subgroup.insert_rows_in(directions, job)?;
        let subgroup = subgroup.finish_in(job)?;
        abelian::reduce(&subgroup, &mut base);
        let step =
            |(i, row): (usize, &[Scalar])| Step { coordinates: row.to_vec(), count: orders[i].exact_div(&row[i]) };
        let steps = subgroup.rows().enumerate().map(step).collect();
        // The positive units modulo norms act freely and transitively on the polarizations of one variety.
        let polarizations_each = BigUint::from(1u32) << units.positive.height();
        Ok(Some(Coset { base: self.at(base), steps, polarizations_each }))
    }

    /// The first equation. The dual of x is origin + x·slopes, so the self-dual x have x·(1 - slopes) = origin.
    fn self_dual(&self, job: &Job) -> Result<Option<Solutions>> {
        let orders = self.picard.orders();
        let dual_at = |coordinates| self.varieties.duals.address(&self.at(coordinates), job);
        let origin = dual_at(vec![Scalar::ZERO; orders.len()])?;
        if (&origin.overorder, &origin.weak) != (&self.overorder, &self.weak) {
            return Ok(None);
        }
        let mut one_minus_slopes = Matrix::identity(orders.len());
        for i in 0..orders.len() {
            let mut slope = dual_at(one_minus_slopes.row(i).to_vec())?.coordinates;
            subtract_vector(&mut slope, &origin.coordinates);
            subtract_vector(one_minus_slopes.row_mut(i), &slope);
        }
        let equation = GroupMap::new(one_minus_slopes, &cyclic_relations(orders), job)?;
        Ok(equation.preimage(&origin.coordinates).map(|base| Solutions { base, directions: equation.kernel() }))
    }

    /// The second equation: the self-dual varieties for which a unit multiple of y has the arguments of a polarization.
    fn with_signs(
        &self,
        self_dual: Solutions,
        units: &RingUnits,
        signs: &[i8],
        job: &Job,
    ) -> Result<Option<Solutions>> {
        let Solutions { mut base, directions } = self_dual;
        let at_base = self.arguments_at(base.clone(), job)?;
        let mut slopes = Matrix::with_capacity(directions.height(), at_base.len());
        for direction in directions.rows() {
            let slope = slopes.push_zero();
            let is_trivial = direction.iter().zip(self.picard.orders()).all(|(entry, order)| order.divides(entry));
            if !is_trivial {
                let mut moved = base.clone();
                add_vector(&mut moved, direction);
                add_vector(slope, &self.arguments_at(moved, job)?);
                subtract_vector(slope, &at_base);
            }
        }
        let equation = GroupMap::new(slopes, &units.arguments.image(), job)?;

        let order = self.varieties.monoid.order();
        let mut gap = Arguments::of(&self.varieties.class, order, job)?.of_polarizations(signs, order, job)?;
        subtract_vector(&mut gap, &at_base);
        let Some(shift) = equation.preimage(&gap) else { return Ok(None) };
        add_vector(&mut base, &directions.apply(&shift));
        Ok(Some(Solutions { base, directions: equation.kernel().product(&directions) }))
    }

    /// The arguments of a y with y·I = I^∨, for a self-dual variety.
    fn arguments_at(&self, coordinates: Vec<Scalar>, job: &Job) -> Result<Vec<Scalar>> {
        let variety = self.varieties.get_at(&self.at(coordinates), job)?;
        let dual = self.varieties.class.dual_ideal(variety.ideal()?, job)?;
        match variety.map_onto(&dual, job)? {
            Some((_, arguments)) => Ok(arguments),
            None => Err(Error::Internal("a variety is not self-dual".into())),
        }
    }
}
