//! Isogenies that respect principal polarizations: those that pull one back to l times the other.
//!
//! Such an isogeny into (I, λ) is an ideal J of index l^g in I on which λ/l is a polarization. Then J holds l·I, and the
//! inclusion of I in J/l is the dual isogeny.

use num_bigint::BigUint;

use super::list::Polarizations;
use super::polarized::PolarizedVariety;
use crate::abvar::graph::{BYTES_PER_LINE, Drawing};
use crate::abvar::isogenies::{one_of_each_orbit, require_degree, subideals_above};
use crate::abvar::isogeny_class::IsogenyClass;
use crate::abvar::variety::Variety;
use crate::arith::Scalar;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;
use crate::order::Ideal;

/// The l of a degree l^g.
fn multiplier(class: &IsogenyClass, degree: &BigUint) -> Result<Scalar> {
    require_degree(degree)?;
    let g = class.dimension() as u32;
    let root = degree.nth_root(g);
    if root.pow(g) != *degree {
        let message =
            format!("an isogeny that respects principal polarizations has a degree l^{g}, and {degree} is none");
        return Err(Error::Invalid(message.into()));
    }
    Ok(root.into())
}

impl PolarizedVariety {
    /// The sources of the isogenies of degree l^g into this principally polarized variety that pull its polarization back
    /// to l times a principal one. Each isogeny is the inclusion of the ideals.
    ///
    /// They count up to isomorphisms of the source, and with `orbits` up to the automorphisms of the target too.
    pub fn isogenies_into(&self, degree: impl Into<BigUint>, orbits: bool, options: &Options) -> Result<Vec<Self>> {
        let job = Job::new(options);
        let class = &self.variety.class;
        let l = multiplier(class, &degree.into())?;
        self.require_principal("an isogeny of polarized varieties", &job)?;
        let ideal = self.ideal();
        let algebra = ideal.order().algebra();
        let lambda = self.lambda.times_in(&algebra.constant(&1.into(), l.clone()), &job)?;
        let multiples = ideal.scale_in(&algebra.one().scaled(&l), &job)?;
        let mut sources = Vec::new();
        for source in subideals_above(ideal, Some(&multiples), &l.pow(class.dimension() as u64), &job)? {
            let source = source?;
            if source.scale_in(&lambda, &job)?.basis() == class.dual_ideal(&source, &job)?.basis() {
                sources.push(source);
            }
        }
        if orbits {
            let roots: Vec<_> = self.automorphisms(options)?.into_iter().map(|(root, _)| root).collect();
            sources = one_of_each_orbit(sources, &roots, &job)?;
        }
        let polarized = |source: Ideal| Self::trusted(&Variety::trusted(class, source), lambda.clone(), self.cm_type());
        Ok(sources.into_iter().map(polarized).collect())
    }

    /// The targets of [such isogenies](Self::isogenies_into) out of this variety: one for each kernel, or with `orbits` for
    /// each orbit of kernels under its automorphisms.
    pub fn isogenies_from(&self, degree: impl Into<BigUint>, orbits: bool, options: &Options) -> Result<Vec<Self>> {
        let job = Job::new(options);
        let degree = degree.into();
        let class = &self.variety.class;
        let l = multiplier(class, &degree)?;
        let inverse = self.lambda.algebra().constant(&1.into(), l.clone());
        let target = |source: &Self| {
            let variety = Variety::trusted(class, source.ideal().scale_in(&inverse, &job)?);
            Ok(Self::trusted(&variety, self.lambda.scaled(&l), self.cm_type()))
        };
        self.isogenies_into(degree, orbits, options)?.iter().map(target).collect()
    }
}

impl Polarizations {
    /// The numbers of the source and the target of each [isogeny](PolarizedVariety::isogenies_into) of this degree, by target
    /// and then by source. The list must be that of the principal polarizations.
    pub fn isogeny_graph(
        &self,
        degree: impl Into<BigUint>,
        orbits: bool,
        options: &Options,
    ) -> Result<Vec<[BigUint; 2]>> {
        let job = Job::new(options);
        let degree = degree.into();
        multiplier(self.varieties().isogeny_class(), &degree)?;
        let count = u64::try_from(self.size()).unwrap_or(u64::MAX);
        let mut edges = Vec::new();
        for target in 0..count {
            job.report("isogeny graph", target, Some(count))?;
            let start = edges.len();
            for source in self.get(target, options)?.isogenies_into(degree.clone(), orbits, options)? {
                job.reserve(BYTES_PER_LINE)?;
                edges.push([self.number_of(&source, options)?, target.into()]);
            }
            edges[start..].sort_unstable();
        }
        Ok(edges)
    }

    /// That graph for some degrees, drawn as by [`Varieties::isogeny_drawing`](crate::Varieties::isogeny_drawing).
    pub fn isogeny_drawing(
        &self,
        degrees: &[BigUint],
        with_labels: bool,
        orbits: bool,
        options: &Options,
    ) -> Result<String> {
        let job = Job::new(options);
        let count = u64::try_from(self.size()).unwrap_or(u64::MAX);
        job.reserve(count.saturating_mul(BYTES_PER_LINE))?;
        let varieties = (0..count).map(|number| self.variety_number(number, options)).collect::<Result<Vec<_>>>()?;
        let label = |number: &BigUint| self.label(number.clone(), options);
        let drawing = Drawing {
            varieties: self.varieties(),
            // The list goes ring by ring, as that of the varieties does.
            first_node: &|first| varieties.partition_point(|variety| variety < first).into(),
            label: if with_labels { Some(&label) } else { None },
            edges: &|degree| self.isogeny_graph(degree.clone(), orbits, options),
        };
        drawing.text(degrees, &job)
    }
}
