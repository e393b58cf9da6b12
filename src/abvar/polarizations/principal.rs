//! The principally polarized varieties of one weak class, without a list of its varieties.
//!
//! Duality is an affine map on the coordinates in Pic(S), so the self-dual varieties solve a linear equation. On them,
//! the arguments of a y with y·I = I^∨ are affine too, modulo those of the units of S. That is a second linear equation.

use num_bigint::BigUint;

use super::arguments::Arguments;
use super::units::RingUnits;
use crate::abvar::varieties::Varieties;
use crate::arith::abelian::{self, GroupMap, cyclic_relations};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_multiple};
use crate::classes::ClassAddress;
use crate::error::{Error, Result};
use crate::job::Job;

/// Varieties that form a coset in a weak class, and have equally many polarizations.
#[derive(Debug)]
pub(super) struct Coset {
    pub(super) base: ClassAddress,
    /// Generators of the subgroup, each with the index of those before it in those up to it.
    pub(super) steps: Vec<(Vec<Scalar>, Scalar)>,
    pub(super) polarizations_each: BigUint,
}

impl Coset {
    pub(super) fn size(&self) -> BigUint {
        self.steps.iter().map(|(_, count)| count.magnitude()).product::<BigUint>() * &self.polarizations_each
    }

    /// The variety of the polarization at a position below the size, and the position among those of the variety.
    pub(super) fn locate(&self, position: BigUint) -> (ClassAddress, BigUint) {
        let mut rest = Scalar::from(&position / &self.polarizations_each);
        let mut variety = self.base.clone();
        for (step, count) in &self.steps {
            let multiple;
            (rest, multiple) = rest.div_rem(count);
            add_multiple(&mut variety.coordinates, &multiple, step);
        }
        (variety, position % &self.polarizations_each)
    }
}

/// The varieties of a weak class that have a principal polarization, if any has. The ring is stable under conjugation.
pub(super) fn principally_polarizable(
    varieties: &Varieties,
    [overorder, weak]: [BigUint; 2],
    signs: &[i8],
    job: &Job,
) -> Result<Option<Coset>> {
    let class = varieties.isogeny_class();
    let order = varieties.ideal_classes().order();
    let picard = varieties.ideal_classes().picard_group_in(overorder.clone(), job)?;
    let orders = picard.orders();
    let at = |coordinates: Vec<Scalar>| ClassAddress { overorder: overorder.clone(), weak: weak.clone(), coordinates };

    // The dual of the variety with the coordinates x has origin + x·slopes.
    let origin = varieties.duals().address(&at(vec![Scalar::ZERO; orders.len()]), job)?;
    if (&origin.overorder, &origin.weak) != (&overorder, &weak) {
        return Ok(None);
    }
    let mut differences = Matrix::diagonal(orders.len(), &1.into());
    for i in 0..orders.len() {
        let dual = varieties.duals().address(&at(differences.row(i).to_vec()), job)?;
        add_multiple(differences.row_mut(i), &(-1).into(), &dual.coordinates);
        add_multiple(differences.row_mut(i), &1.into(), &origin.coordinates);
    }
    let equation = GroupMap::new(differences, &cyclic_relations(orders), job)?;
    let Some(mut base) = equation.preimage(&origin.coordinates) else { return Ok(None) };
    let kernel = equation.kernel();

    let arguments_at = |coordinates: Vec<Scalar>| {
        let variety = varieties.get_at(&at(coordinates), job)?;
        let found = variety.map_onto(&class.dual_ideal(variety.ideal(), job)?, job)?;
        found.map(|(_, arguments)| arguments).ok_or_else(|| Error::Internal("a variety is not self-dual".into()))
    };
    let units = RingUnits::of(class, order, picard.order(), job)?;
    let at_base = arguments_at(base.clone())?;
    let mut slopes = Matrix::with_capacity(orders.len(), at_base.len());
    for step in kernel.rows() {
        let slope = slopes.push_zero();
        if !step.iter().zip(orders).all(|(entry, order)| order.divides(entry)) {
            let mut moved = base.clone();
            add_multiple(&mut moved, &1.into(), step);
            slope.clone_from_slice(&arguments_at(moved)?);
            add_multiple(slope, &(-1).into(), &at_base);
        }
    }
    let equation = GroupMap::new(slopes, &units.arguments.image(), job)?;
    let mut gap = Arguments::of(class, order, job)?.of_polarizations(signs, order, job)?;
    add_multiple(&mut gap, &(-1).into(), &at_base);
    let Some(shift) = equation.preimage(&gap) else { return Ok(None) };
    add_multiple(&mut base, &1.into(), &kernel.apply(&shift));

    let mut subgroup = Hermite::from_triangular(cyclic_relations(orders));
    subgroup.insert_rows_in(equation.kernel().product(&kernel), job)?;
    let subgroup = subgroup.finish_in(job)?;
    abelian::reduce(&subgroup, &mut base);
    let steps = subgroup.rows().enumerate().map(|(i, row)| (row.to_vec(), orders[i].exact_div(&row[i])));
    let polarizations_each = BigUint::from(1u32) << units.positive.height();
    Ok(Some(Coset { base: at(base), steps: steps.collect(), polarizations_each }))
}
