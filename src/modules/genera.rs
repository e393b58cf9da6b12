//! The genera of given ranks, and the classes in each.
//!
//! A genus is a choice of a sum of indecomposables at each singular prime. With D the product of their groups of
//! determinants, its classes are the pairs of a Steinitz class and a class of Q = (O/f)^×/(O^×·D). The genera with one
//! D form a *block*. Numbers run through the blocks, the genera, the Steinitz classes and Q, which runs fastest.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::comparison::{Comparison, generators};
use super::field::basis_of;
use super::layered::{Layer, Layered};
use super::local_sums::LocalSums;
use super::module::Module;
use super::place_units::{GlobalUnits, PlaceUnits, direct_product, log_at, log_in_layer, subgroup};
use super::singularity::Source;
use super::space::Space;
use crate::arith::hermite::intersection;
use crate::arith::{Matrix, Rational, Scalar, abelian, subtract_vector};
use crate::classes::PicardGroup;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::{Ideal, Order};

pub(super) struct Genera {
    order: Order,
    space: Space,
    layers: Vec<Layer>,
    /// For each layer, the conductor of R there and the class group.
    fields: Vec<(Ideal, PicardGroup)>,
    primes: Vec<LocalSums>,
    /// The image of O^× in (O/f)^×.
    units: Matrix<Scalar>,
    /// The first genus and the first class of each block, and then the numbers of all.
    starts: Vec<(BigUint, BigUint)>,
}

/// A class, by its digits.
struct Address {
    /// For each prime, the kind and the number of the sum.
    sums: Vec<(usize, BigUint)>,
    steinitz: Vec<Vec<Scalar>>,
    twist: Vec<Scalar>,
}

/// Takes the lowest digit off a number.
fn take_digit(number: &mut BigUint, radix: &BigUint) -> BigUint {
    let digit;
    (*number, digit) = number.div_rem(radix);
    digit
}

fn lost(what: &str) -> Error {
    Error::Internal(format!("{what} of a module is not in the list").into())
}

impl Genera {
    pub(super) fn new(order: &Order, space: Space, job: &Job) -> Result<Self> {
        let components = space.components(job)?;
        let layers = space.layers(job)?;
        let singular = order.singular_primes_in(job)?;
        let conductor = order.conductor_in(job)?.basis().elements();
        let exponent = order.maximal_order_in(job)?.basis().multiplier_into_in(order.basis(), job)?;
        let mut fields = Vec::new();
        for component in components.iter() {
            let integers = component.field.integers(job)?;
            let images = conductor.iter().map(|member| component.image(member, job)).collect::<Result<Vec<_>>>()?;
            fields.push((
                Ideal::from_generators_in(&integers, &images, job)?,
                PicardGroup::new(&integers, &integers, job)?,
            ));
        }
        let mut primes = Vec::new();
        for prime in &singular {
            let members = prime.ideal().generators_in(job)?;
            let mut places = Vec::new();
            for (layer, (component, (conductor, _))) in components.iter().zip(&fields).enumerate() {
                let images = members.iter().map(|member| component.image(member, job)).collect::<Result<Vec<_>>>()?;
                for place in PlaceUnits::above(layer, conductor, prime.prime(), job)? {
                    let holds = |image| place.prime.ideal().basis().contains_in(image, job);
                    if images.iter().map(holds).collect::<Result<Vec<_>>>()?.iter().all(|holds| *holds) {
                        places.push(place);
                    }
                }
            }
            let ranks = places.iter().map(|place| layers[place.layer].rank).collect();
            let precision = exponent.valuation(prime.prime()) + 1;
            let source = Source { prime, precision, places, components: &components, layers: &layers, job };
            primes.push(LocalSums::new(source.singularity()?, ranks, job)?);
        }
        let mut genera =
            Self { order: order.clone(), space, layers, fields, primes, units: Matrix::zero(0, 0), starts: Vec::new() };
        genera.units = genera.image_of_units(job)?;
        genera.starts = genera.count_blocks(job)?;
        Ok(genera)
    }

    fn places(&self) -> impl Iterator<Item = &PlaceUnits> {
        self.primes.iter().flat_map(|prime| &prime.singularity.places)
    }

    fn orders(&self) -> Vec<Scalar> {
        self.places().flat_map(PlaceUnits::orders).collect()
    }

    fn image_of_units(&self, job: &Job) -> Result<Matrix<Scalar>> {
        let mut logs = Vec::new();
        if !self.orders().is_empty() {
            for (layer, unit) in GlobalUnits::new(self.layers.iter().map(|layer| &layer.field), job)?.generators {
                logs.push(log_in_layer(self.places(), layer, &unit, job)?);
            }
        }
        subgroup(&self.orders(), logs.iter().map(Vec::as_slice), job)
    }

    fn count_blocks(&self, job: &Job) -> Result<Vec<(BigUint, BigUint)>> {
        let blocks = self.primes.iter().fold(1usize, |count, prime| count.saturating_mul(prime.kinds().len()));
        job.reserve((blocks as u64).saturating_mul(2 * size_of::<(BigUint, BigUint)>() as u64))?;
        let mut starts = vec![(BigUint::zero(), BigUint::zero())];
        for block in 0..blocks {
            job.report("classes in the genera", block as u64, Some(blocks as u64))?;
            let kinds = self.kinds(block);
            let genera: BigUint = self.primes.iter().zip(&kinds).map(|(prime, &kind)| &prime.kinds()[kind].1).product();
            let classes = &genera * self.class_number() * abelian::index(&self.relations(&kinds, job)?).magnitude();
            starts.push((&starts[block].0 + genera, &starts[block].1 + classes));
        }
        Ok(starts)
    }

    /// The kind at each prime of the genera of a block.
    fn kinds(&self, mut block: usize) -> Vec<usize> {
        let digit = |prime: &LocalSums| {
            let kind;
            (block, kind) = block.div_rem(&prime.kinds().len());
            kind
        };
        self.primes.iter().map(digit).collect()
    }

    /// O^×·D, in the logarithms of (O/f)^×.
    fn relations(&self, kinds: &[usize], job: &Job) -> Result<Matrix<Scalar>> {
        let local =
            direct_product(self.primes.iter().zip(kinds).map(|(prime, &kind)| &prime.subgroups[prime.kinds()[kind].0]));
        subgroup(&self.orders(), local.rows().chain(self.units.rows()), job)
    }

    fn class_number(&self) -> BigUint {
        self.fields.iter().map(|(_, group)| group.size()).product()
    }

    /// The numbers of genera and of classes.
    pub(super) fn totals(&self) -> &(BigUint, BigUint) {
        &self.starts[self.starts.len() - 1]
    }

    /// For a class that exists: its block, the position of its genus there, and its own position in the genus.
    fn position(&self, number: &BigUint) -> (usize, BigUint, BigUint) {
        let block = self.starts.partition_point(|start| start.1 <= *number) - 1;
        let [start, end] = [&self.starts[block], &self.starts[block + 1]];
        let (genus, class) = (number - &start.1).div_rem(&((&end.1 - &start.1) / (&end.0 - &start.0)));
        (block, genus, class)
    }

    pub(super) fn genus(&self, number: &BigUint) -> BigUint {
        let (block, genus, _) = self.position(number);
        genus + &self.starts[block].0
    }

    pub(super) fn representative(&self, number: &BigUint, job: &Job) -> Result<Module> {
        let (block, mut genus, mut class) = self.position(number);
        let kinds = self.kinds(block);
        let relations = self.relations(&kinds, job)?;
        let mut digit = |radix: &Scalar| Scalar::from(take_digit(&mut class, &radix.magnitude()));
        let address = Address {
            sums: self
                .primes
                .iter()
                .zip(kinds)
                .map(|(prime, kind)| (kind, take_digit(&mut genus, &prime.kinds()[kind].1)))
                .collect(),
            twist: (0..relations.height()).map(|i| digit(&relations[(i, i)])).collect(),
            steinitz: self.fields.iter().map(|(_, group)| group.orders().iter().map(&mut digit).collect()).collect(),
        };
        let rows = self.lattice(&address, job)?.times(&self.space.to_layers(job)?.inverse(job)?, job)?;
        Module::spanned(&self.order, self.space.clone(), &rows, job)
    }

    /// The basis of the representative of a class, in the coordinates of the layers.
    fn lattice(&self, address: &Address, job: &Job) -> Result<Rational> {
        let mut blocks = Vec::new();
        for ((layer, (conductor, group)), class) in self.layers.iter().zip(&self.fields).zip(&address.steinitz) {
            let ideal = group.ideal_in(class, job)?.coprime_multiple(conductor, job)?.1;
            blocks.push(group.order().basis().express_in(ideal.basis(), job)?.expect("the ideal is integral"));
            blocks.extend(vec![Matrix::identity(layer.length()); layer.rank - 1]);
        }
        let mut rows = direct_product(&blocks);
        let mut twist = &address.twist[..];
        for (prime, (kind, number)) in self.primes.iter().zip(&address.sums) {
            let own = twist.split_off(..prime.singularity.orders().len()).expect("the twist has a part for each prime");
            let local = prime.singularity.lattice(&self.layers, &prime.summands(*kind, number.clone()), own, job)?;
            rows = intersection(&rows, &local, job)?;
        }
        self.in_layers(rows, job)
    }

    /// From coordinates on the bases of the maximal orders to those of the layers.
    fn in_layers(&self, rows: Matrix<Scalar>, job: &Job) -> Result<Rational> {
        let bases: Vec<_> = self.fields.iter().map(|(_, group)| basis_of(group.order().basis())).collect();
        let copies = bases.iter().zip(&self.layers).flat_map(|(basis, layer)| vec![basis; layer.rank]);
        Rational::integral(rows).times(&Rational::block_diagonal(copies, job)?, job)
    }

    /// The kind and the number of a lattice at one prime. Each indecomposable X is looked for among its summands by
    /// a lattice whose summands above p are X and rings O_𝔭.
    fn local_sum(&self, lattice: &Layered, prime: &LocalSums, job: &Job) -> Result<(usize, BigUint)> {
        let singularity = &prime.singularity;
        let no_twist = vec![Scalar::ZERO; singularity.orders().len()];
        let probe = |summands: &[usize]| {
            let rows = singularity.lattice(&self.layers, summands, &no_twist, job)?;
            Layered::new(self.layers.clone(), self.in_layers(rows, job)?, job)
        };
        let maximal = probe(&[])?;
        let comparison = Comparison::new(lattice, &maximal, job)?;
        let mut is_known = comparison.shared_summands(&singularity.prime, job)?;
        let mut summands = Vec::new();
        for summand in singularity.places.len()..singularity.indecomposables.len() {
            if is_known.iter().all(|is_known| *is_known) {
                break;
            }
            job.report("summands of the module", summand as u64, Some(singularity.indecomposables.len() as u64))?;
            let shared = comparison.with_target(&probe(&[summand])?, job)?.shared_summands(&singularity.prime, job)?;
            for (is_known, _) in
                is_known.iter_mut().zip(shared).filter(|(is_known, is_shared)| *is_shared && !**is_known)
            {
                *is_known = true;
                summands.push(summand);
            }
        }
        summands.reverse();
        prime.locate(&summands).ok_or_else(|| lost("the genus"))
    }

    pub(super) fn number_of(&self, module: &Module, job: &Job) -> Result<BigUint> {
        let given = Layered { layers: self.layers.clone(), ..module.layered(job)? };
        let hulls = given.hulls(job)?;
        let classes = hulls.iter().zip(&self.fields).map(|(hull, (_, group))| group.class_of(hull.volume.basis(), job));
        let mut address = Address {
            sums: self.primes.iter().map(|prime| self.local_sum(&given, prime, job)).collect::<Result<_>>()?,
            steinitz: classes.collect::<Result<_>>()?,
            twist: vec![Scalar::ZERO; self.units.width()],
        };
        let kinds: Vec<usize> = address.sums.iter().map(|sum| sum.0).collect();
        let relations = self.relations(&kinds, job)?;
        if !abelian::index(&relations).is_one() {
            address.twist =
                self.twist(&Layered::new(self.layers.clone(), self.lattice(&address, job)?, job)?, &given, job)?;
            abelian::reduce(&relations, &mut address.twist);
        }

        let block =
            self.primes.iter().zip(&kinds).rev().fold(0, |block, (prime, kind)| block * prime.kinds().len() + kind);
        let of_twist = (0..relations.height()).map(|i| (address.twist[i].magnitude(), relations[(i, i)].magnitude()));
        let radices = self.fields.iter().flat_map(|(_, group)| group.invariants());
        let of_steinitz = address.steinitz.iter().flatten().map(Scalar::magnitude).zip(radices);
        let of_genus = address
            .sums
            .iter()
            .zip(&self.primes)
            .map(|((kind, number), prime)| (number.clone(), prime.kinds()[*kind].1.clone()));
        let mut number = self.starts[block].1.clone();
        let mut unit = BigUint::one();
        for (digit, radix) in of_twist.chain(of_steinitz).chain(of_genus) {
            number += digit * &unit;
            unit *= radix;
        }
        Ok(number)
    }

    /// The logarithm of det T_p/γ, for local isomorphisms T_p between lattices of one genus and one Steinitz class, and a
    /// generator γ of the ideal of their determinants.
    fn twist(&self, source: &Layered, target: &Layered, job: &Job) -> Result<Vec<Scalar>> {
        let comparison = Comparison::new(source, target, job)?;
        let mut twist = Vec::new();
        for LocalSums { singularity, .. } in &self.primes {
            let map = comparison.isomorphism_at(&singularity.prime, job)?.ok_or_else(|| lost("the genus"))?;
            twist.extend(log_at(&singularity.places, &source.determinants(target, &map, job)?, job)?);
        }
        let hulls = target.hulls(job)?.into_iter().zip(source.hulls(job)?);
        let ideals =
            hulls.map(|(target, source)| target.volume.colon_in(&source.volume, job)).collect::<Result<Vec<_>>>()?;
        for (layer, generator) in
            generators(&ideals, job)?.ok_or_else(|| lost("the Steinitz class"))?.iter().enumerate()
        {
            subtract_vector(&mut twist, &log_in_layer(self.places(), layer, generator, job)?);
        }
        Ok(twist)
    }
}
