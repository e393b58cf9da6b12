//! The polarizations of distinguished ideals, kept as products.
//!
//! The exponents of a distinguished ideal W·L_E are a small remainder e plus a [shift](super::shifts). So its
//! polarizations are λ/∏γ^k, where λ runs through those of the small ideal W·L_e. Call these *seeds*. Many varieties share
//! them, and the logarithms of the products are linear in k.

use std::f64::consts::LOG2_E;
use std::sync::Arc;

use num_bigint::BigUint;

use super::least::{Multiple, NormLattice, TIE};
use super::logarithms::Logs;
use super::polarized::PolarizedVariety;
use super::scales::Scales;
use super::shifts::{Shifts, Split};
use super::units::RingUnits;
use crate::abvar::labels::keys::Keys;
use crate::abvar::varieties::ideals::IdealVarieties;
use crate::abvar::variety::Variety;
use crate::algebra::Element;
use crate::arith::{Matrix, Scalar, add_multiple, add_vector, subtract_vector, zeros};
use crate::cache::{Cache, Memo};
use crate::classes::{ClassAddress, FactoredElement};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::sync::OnceCell;

/// For how many rings the logarithms are kept, and for how many ideals the seeds.
const KEPT_RINGS: usize = 16;
const KEPT_SEEDS: usize = 1024;

/// What the varieties of an isogeny class share.
struct Shared {
    /// By the number of the ring, and the length of the degree.
    rings: Memo<(BigUint, u64), RingLogs>,
    seeds: Memo<SeedKey, Seeds>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct SeedKey {
    overorder: BigUint,
    weak: BigUint,
    remainder: Vec<Scalar>,
    degree: Scalar,
    signs: Vec<i8>,
}

/// The logarithms for the varieties with one endomorphism ring S.
pub(super) struct RingLogs {
    pub(super) units: Arc<RingUnits>,
    pub(super) lattice: Arc<NormLattice>,
    scales: Scales,
    /// Those of the γ.
    of_shifts: Matrix<Scalar>,
    /// So many of the last places of a sum of logarithms may be wrong.
    lost: u64,
}

/// The polarizations of W·L_e.
pub(super) struct Seeds {
    pub(super) ring: Arc<RingLogs>,
    pub(super) members: Vec<Seed>,
    /// What the order of the keys keeps.
    pub(super) denominators: Cache,
}

pub(super) struct Seed {
    pub(super) polarized: PolarizedVariety,
    logs: Logs,
}

/// The polarizations of one degree and CM type on the distinguished ideal of a variety: one for each seed.
pub(super) struct Factored {
    pub(super) varieties: Arc<IdealVarieties>,
    pub(super) class: ClassAddress,
    pub(super) degree: Scalar,
    signs: Vec<i8>,
    /// E. It is empty if Pic(S) is trivial.
    pub(super) exponents: Vec<Scalar>,
    pub(super) split: Split,
    pub(super) seeds: Arc<Seeds>,
    /// In the order of their keys.
    pub(super) ranked: OnceCell<Vec<Representative>>,
    /// The distinguished ideal.
    pub(super) expanded: OnceCell<Variety>,
}

/// The product of a seed, of the factor 1/∏γ^k of its variety, and of a norm.
pub(super) struct Representative {
    pub(super) seed: usize,
    pub(super) multiple: Multiple,
    /// Its denominator, over a factor that all polarizations of this degree on the ideal share.
    pub(super) denominator: Scalar,
}

/// A polarization on the small ideal of a variety.
pub(super) struct Member {
    pub(super) polarized: PolarizedVariety,
    /// The number of the seed that the isomorphic one on the distinguished ideal comes from.
    pub(super) seed: usize,
}

impl IdealVarieties {
    fn shared(&self) -> Result<Arc<Shared>> {
        self.cache.get_or_try(|| Ok(Shared { rings: Memo::new(KEPT_RINGS), seeds: Memo::new(KEPT_SEEDS) }))
    }

    pub(super) fn shifts(&self, job: &Job) -> Result<Arc<Shifts>> {
        self.cache.get_or_try(|| Shifts::new(self, job))
    }

    /// The polarizations of the variety of a class with reduced coordinates.
    pub(super) fn factored(
        self: &Arc<Self>,
        class: ClassAddress,
        degree: &Scalar,
        signs: &[i8],
        job: &Job,
    ) -> Result<Factored> {
        let labels = self.labels(job)?;
        let mut distinguished = labels.distinguished(&class, job)?;
        let exponents = std::mem::take(&mut distinguished.exponents);
        let split = if exponents.is_empty() { Split::default() } else { self.shifts(job)?.split(exponents.clone()) };
        let key = SeedKey {
            overorder: class.overorder.clone(),
            weak: class.weak.clone(),
            remainder: split.remainder.clone(),
            degree: degree.clone(),
            signs: signs.to_vec(),
        };
        let seeds = self.shared()?.seeds.get_or_try(&key, job, || {
            let ring = self.ring_logs(&class.overorder, degree, job)?;
            distinguished.exponents.clone_from(&split.remainder);
            let variety = Variety::trusted(&self.class, labels.expand(&distinguished, job)?);
            let mut members = Vec::new();
            for polarized in variety.polarizations_with(&ring.units, &ring.lattice, degree, signs, job)? {
                // All that come from a seed share its kernel, and no ideal of theirs is smaller.
                polarized.kernel_in(job)?;
                members.push(Seed { logs: ring.lattice.logarithms.of_element(polarized.lambda(), job)?, polarized });
            }
            Ok(Seeds { ring, members, denominators: Cache::default() })
        })?;
        let (degree, signs) = (key.degree, key.signs);
        Ok(Factored {
            varieties: self.clone(),
            class,
            degree,
            signs,
            exponents,
            split,
            seeds,
            ranked: OnceCell::new(),
            expanded: OnceCell::new(),
        })
    }

    fn ring_logs(&self, overorder: &BigUint, degree: &Scalar, job: &Job) -> Result<Arc<RingLogs>> {
        self.shared()?.rings.get_or_try(&(overorder.clone(), degree.bits()), job, || {
            let order = self.monoid.order();
            let ring = self.ring(overorder);
            let units = RingUnits::of(&self.class, order, &ring.order, job)?;

            // The exponents of a distinguished ideal are below the square of the exponent of Pic(S), or a small multiple
            // of that. They multiply logarithms whose errors have grown with the exponents of a relation.
            let exponent = ring.picard_invariants.last().map_or(0, BigUint::bits);
            let lost = 3 * exponent + 32 + 4 * self.class.dimension() as u64;
            // A tie is decided by squares of logarithms that are as long as the exponents.
            let for_ties = TIE + 2 * exponent + degree.bits();
            // A small ideal holds an integer m of about the square root of the discriminant of R, or less. The least λ
            // is within the covering radius of the mean of its logarithms. See `Logarithms::polarization`.
            let radius = units.lattice(&self.class, order, lost + for_ties, job)?.covering_radius();
            let for_rounding = (radius * LOG2_E) as u64 + order.discriminant_in(job)?.bits() + degree.bits() + 48;
            let lattice = units.lattice(&self.class, order, lost + for_ties.max(for_rounding), job)?;

            let mut of_shifts = Matrix::with_capacity(0, self.class.dimension());
            if !ring.picard_invariants.is_empty() {
                for gamma in &self.shifts(job)?.generators {
                    of_shifts.push(&lattice.logarithms.of_element(gamma, job)?);
                }
            }
            Ok(RingLogs { scales: Scales::new(overorder, lattice.logarithms.clone()), units, lattice, of_shifts, lost })
        })
    }
}

impl Factored {
    /// The number of isomorphism classes.
    pub(super) fn len(&self) -> usize {
        self.seeds.members.len()
    }

    /// The logarithms of λ/∏γ^k for each seed λ.
    pub(super) fn logs(&self) -> Vec<Logs> {
        let shift = self.seeds.ring.of_shifts.apply(&self.split.multiples);
        let shifted = |seed: &Seed| {
            let mut logs = seed.logs.clone();
            subtract_vector(&mut logs, &shift);
            logs
        };
        self.seeds.members.iter().map(shifted).collect()
    }

    /// The isomorphic polarizations on the ideal of [`IdealVarieties::get_at`], as [`Variety::polarizations`] gives them.
    pub(super) fn on_small_ideal(&self, job: &Job) -> Result<Vec<Member>> {
        let RingLogs { lattice, scales, lost, .. } = &*self.seeds.ring;
        let (ideal, recipe) = self.varieties.monoid.representative_with_recipe(&self.class, job)?;
        let scale = match &recipe {
            Some(recipe) => scales.of_recipe(&self.varieties, &self.class, recipe, job)?,
            None => scales.of_ideal(&self.varieties, &self.class, &ideal, job)?,
        };
        // The ideal lies in O, so the rational number that its basis starts with is an integer.
        let integer = ideal.basis().matrix()[(0, 0)].exact_div(ideal.basis().denominator());
        let keys = Keys::of(&self.varieties.class, ideal.order());
        let variety = self.varieties.variety_of(&self.class, ideal, job)?;

        let mut found = Vec::new();
        for (seed, mut logs) in self.logs().into_iter().enumerate() {
            add_multiple(&mut logs, &(-2).into(), &scale);
            let mut ties = Vec::new();
            for multiple in lattice.least_multiples(&logs, job)? {
                match lattice.logarithms.polarization((&multiple.logs, *lost), &self.signs, &integer, job)? {
                    Some(lambda) => ties.push(lambda),
                    None => return self.on_any_ideal(&variety, &scale, job),
                }
            }
            let (key, lambda) = keys.least(ties);
            let polarized = self.seeds.members[seed].polarized.with_same_kernel(&variety, lambda);
            debug_assert!(polarized.computed_kernel(job)? == polarized.kernel_in(job)?, "λ is a polarization");
            found.push((key, Member { polarized, seed }));
        }
        found.sort_by(|a, b| a.0.cmp(&b.0));
        Ok(found.into_iter().map(|(_, member)| member).collect())
    }

    /// The same without rounding, for the ideal a·D with these logarithms of a.
    fn on_any_ideal(&self, variety: &Variety, scale: &[Scalar], job: &Job) -> Result<Vec<Member>> {
        let member = |polarized: PolarizedVariety| {
            Ok(Member { seed: self.seed_at_scale(polarized.lambda(), scale, job)?, polarized })
        };
        variety.polarizations_in(&self.degree, &self.signs, job)?.into_iter().map(member).collect()
    }

    /// The seed of a polarization of this degree and type, on any ideal of the variety.
    pub(super) fn seed_of(&self, polarized: &PolarizedVariety, job: &Job) -> Result<usize> {
        if self.len() == 1 {
            return Ok(0);
        }
        let scale = self.seeds.ring.scales.of_ideal(&self.varieties, &self.class, polarized.ideal(), job)?;
        self.seed_at_scale(polarized.lambda(), &scale, job)
    }

    /// The seed of a polarization λ of a·D, from the logarithms of a. On D it is λ·a·ā.
    fn seed_at_scale(&self, lambda: &Element, scale: &[Scalar], job: &Job) -> Result<usize> {
        let lattice = &self.seeds.ring.lattice;
        let mut moved = lattice.logarithms.of_element(lambda, job)?;
        add_multiple(&mut moved, &2.into(), scale);
        for (seed, logs) in self.logs().iter().enumerate() {
            if lattice.are_isomorphic(&moved, logs, &self.degree, job)? {
                return Ok(seed);
            }
        }
        Err(Error::Internal("a polarization is missing on the distinguished ideal".into()))
    }

    /// The product of the norms u·ū with these exponents, over ∏γ^k.
    pub(super) fn factor(&self, of_norms: &[Scalar], job: &Job) -> Result<FactoredElement> {
        let mut bases = self.seeds.ring.units.norms.clone();
        let mut exponents = zeros(bases.len() + self.split.multiples.len());
        add_vector(&mut exponents, of_norms);
        if !self.exponents.is_empty() {
            subtract_vector(&mut exponents[bases.len()..], &self.split.multiples);
            bases.extend_from_slice(&self.varieties.shifts(job)?.generators);
        }
        Ok(FactoredElement::of_powers(self.varieties.monoid.order().algebra(), &bases, &exponents))
    }
}
