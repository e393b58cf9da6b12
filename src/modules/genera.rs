//! The genera of given ranks, and the classes in each.
//!
//! A genus is a choice of a sum of indecomposables at each singular prime. With D the product of their groups of
//! determinants, its classes are the pairs of a Steinitz class and a class of Q = (O/f)^×/(O^×·D). The genera with one
//! D form a *block*. Numbers run through the blocks, the genera, the Steinitz classes and Q, which runs fastest.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::comparison::{Comparison, determinant_ideals, generators};
use super::field::basis_of;
use super::layered::{Layer, Layered};
use super::local_sums::{LocalSum, LocalSums};
use super::module::Module;
use super::place_units::{
    GlobalUnit, GlobalUnits, PlaceUnits, direct_product, log_at, log_in_layer, orders_at, subgroup,
};
use super::singularity::Source;
use super::space::{Component, Space};
use crate::arith::hermite::intersection;
use crate::arith::{Matrix, Rational, Scalar, abelian, subtract_vector};
use crate::classes::PicardGroup;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::order::{Ideal, MaximalIdeal, Order};

pub(super) struct Genera {
    order: Order,
    space: Space,
    layers: Vec<Layer>,
    fields: Vec<LayerField>,
    primes: Vec<LocalSums>,
    /// The image of O^× in (O/f)^×.
    units: Matrix<Scalar>,
    /// What comes before each block, and at the end the totals.
    starts: Vec<Totals>,
}

/// What the list needs of the field of a layer.
struct LayerField {
    /// The conductor f of R there, as an ideal of the maximal order.
    conductor: Ideal,
    class_group: PicardGroup,
}

/// Numbers of genera and of classes.
#[derive(Default)]
pub(super) struct Totals {
    pub(super) genera: BigUint,
    pub(super) classes: BigUint,
}

/// Where a class stands in the list.
struct Position {
    block: usize,
    /// That of its genus in the block.
    genus: BigUint,
    /// Its own in the genus.
    class: BigUint,
}

/// A class, by its digits.
struct Address {
    /// The genus: a sum at each prime.
    sums: Vec<LocalSum>,
    /// For each layer, coordinates in its class group.
    steinitz: Vec<Vec<Scalar>>,
    /// The logarithm of a class of Q.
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

/// The places of the layers that lie above a singular prime of R, with their units modulo f.
fn places_above(
    prime: &MaximalIdeal,
    components: &[Component],
    fields: &[LayerField],
    job: &Job,
) -> Result<Vec<PlaceUnits>> {
    let generators = prime.ideal().generators_in(job)?;
    let mut places = Vec::new();
    for (layer, (component, field)) in components.iter().zip(fields).enumerate() {
        let images = component.images(&generators, job)?;
        for place in PlaceUnits::above(layer, &field.conductor, prime.prime(), job)? {
            let mut is_above = true;
            for image in &images {
                is_above &= place.prime.ideal().basis().contains_in(image, job)?;
            }
            if is_above {
                places.push(place);
            }
        }
    }
    debug_assert!(!places.is_empty(), "a singular prime holds the conductor");
    Ok(places)
}

impl Genera {
    pub(super) fn new(order: &Order, space: Space, job: &Job) -> Result<Self> {
        let components = space.components(job)?;
        let layers = space.layers(job)?;
        let singular = order.singular_primes_in(job)?;
        let conductor = order.conductor_in(job)?.basis().elements();
        let mut fields = Vec::new();
        for component in components.iter() {
            let integers = component.field.integers(job)?;
            let conductor = Ideal::from_generators_in(&integers, &component.images(&conductor, job)?, job)?;
            fields.push(LayerField { conductor, class_group: PicardGroup::new(&integers, &integers, job)? });
        }

        // The exponent of O/R lies in f, so one more factor p takes O into P·f.
        let exponent = order.maximal_order_in(job)?.basis().multiplier_into_in(order.basis(), job)?;
        let mut primes = Vec::new();
        for prime in &singular {
            let places = places_above(prime, &components, &fields, job)?;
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

    fn image_of_units(&self, job: &Job) -> Result<Matrix<Scalar>> {
        let orders = orders_at(self.places());
        let mut logs = Vec::new();
        if !orders.is_empty() {
            let units = GlobalUnits::new(self.layers.iter().map(|layer| &layer.field), job)?;
            for GlobalUnit { layer, unit } in units.generators {
                logs.push(log_in_layer(self.places(), layer, &unit, job)?);
            }
        }
        subgroup(&orders, logs.iter().map(Vec::as_slice), job)
    }

    fn count_blocks(&self, job: &Job) -> Result<Vec<Totals>> {
        let blocks = self.primes.iter().fold(1usize, |count, prime| count.saturating_mul(prime.kinds().len()));
        job.reserve((blocks as u64).saturating_mul(2 * size_of::<Totals>() as u64))?;
        let steinitz_classes: BigUint = self.fields.iter().map(|field| field.class_group.size()).product();
        let mut starts = vec![Totals::default()];
        for block in 0..blocks {
            job.report("classes in the genera", block as u64, Some(blocks as u64))?;
            let kinds = self.kinds(block);
            let sums = self.primes.iter().zip(&kinds).map(|(prime, &kind)| &prime.kinds()[kind].count);
            let genera: BigUint = sums.product();
            let twists = abelian::index(&self.relations(&kinds, job)?).magnitude();
            let classes = &genera * &steinitz_classes * twists;
            let before = &starts[block];
            starts.push(Totals { genera: &before.genera + genera, classes: &before.classes + classes });
        }
        Ok(starts)
    }

    /// The kind at each prime of the genera of a block. They are the digits of its number, the first one lowest.
    fn kinds(&self, mut block: usize) -> Vec<usize> {
        let digit = |prime: &LocalSums| {
            let kind;
            (block, kind) = block.div_rem(&prime.kinds().len());
            kind
        };
        self.primes.iter().map(digit).collect()
    }

    /// The block with these kinds.
    fn block(&self, kinds: &[usize]) -> usize {
        let digits = self.primes.iter().zip(kinds);
        digits.rev().fold(0, |block, (prime, kind)| block * prime.kinds().len() + kind)
    }

    /// O^×·D, in the logarithms of (O/f)^×.
    fn relations(&self, kinds: &[usize], job: &Job) -> Result<Matrix<Scalar>> {
        let local = self.primes.iter().zip(kinds).map(|(prime, &kind)| &prime.subgroups[prime.kinds()[kind].subgroup]);
        let determinants = direct_product(local);
        subgroup(&orders_at(self.places()), determinants.rows().chain(self.units.rows()), job)
    }

    pub(super) fn totals(&self) -> &Totals {
        &self.starts[self.starts.len() - 1]
    }

    /// That of a class that exists.
    fn position(&self, number: &BigUint) -> Position {
        let block = self.starts.partition_point(|start| start.classes <= *number) - 1;
        let (start, end) = (&self.starts[block], &self.starts[block + 1]);
        let classes_in_a_genus = (&end.classes - &start.classes) / (&end.genera - &start.genera);
        let (genus, class) = (number - &start.classes).div_rem(&classes_in_a_genus);
        Position { block, genus, class }
    }

    pub(super) fn genus(&self, number: &BigUint) -> BigUint {
        let Position { block, genus, .. } = self.position(number);
        genus + &self.starts[block].genera
    }

    fn address(&self, number: &BigUint, job: &Job) -> Result<Address> {
        let Position { block, mut genus, mut class } = self.position(number);
        let kinds = self.kinds(block);
        let relations = self.relations(&kinds, job)?;
        let mut sums = Vec::new();
        for (prime, kind) in self.primes.iter().zip(kinds) {
            sums.push(LocalSum { kind, number: take_digit(&mut genus, &prime.kinds()[kind].count) });
        }
        let mut digit = |radix: &Scalar| Scalar::from(take_digit(&mut class, &radix.magnitude()));
        let twist = (0..relations.height()).map(|i| digit(&relations[(i, i)])).collect();
        let mut steinitz = Vec::new();
        for field in &self.fields {
            steinitz.push(field.class_group.orders().iter().map(&mut digit).collect());
        }
        Ok(Address { sums, steinitz, twist })
    }

    /// The number of a class, whose twist is reduced modulo these relations. This undoes [`Self::address`].
    fn number(&self, address: &Address, block: usize, relations: &Matrix<Scalar>) -> BigUint {
        let mut number = self.starts[block].classes.clone();
        let mut place_value = BigUint::one();
        let mut append = |digit: &BigUint, radix: &BigUint| {
            debug_assert!(digit < radix);
            number += digit * &place_value;
            place_value *= radix;
        };
        for (i, digit) in address.twist.iter().enumerate() {
            append(&digit.magnitude(), &relations[(i, i)].magnitude());
        }
        for (class, field) in address.steinitz.iter().zip(&self.fields) {
            for (digit, order) in class.iter().zip(field.class_group.invariants()) {
                append(&digit.magnitude(), &order);
            }
        }
        for (sum, prime) in address.sums.iter().zip(&self.primes) {
            append(&sum.number, &prime.kinds()[sum.kind].count);
        }
        number
    }

    pub(super) fn representative(&self, number: &BigUint, job: &Job) -> Result<Module> {
        let in_layers = self.lattice(&self.address(number, job)?, job)?;
        let rows = in_layers.times(&self.space.to_layers(job)?.inverse(job)?, job)?;
        Module::spanned(&self.order, self.space.clone(), &rows, job)
    }

    /// The basis of the representative of a class, in the coordinates of the layers.
    fn lattice(&self, address: &Address, job: &Job) -> Result<Rational> {
        // In each layer start from A ⊕ O ⊕ ... ⊕ O, for an ideal A of the Steinitz class that is prime to f.
        let mut blocks = Vec::new();
        for ((layer, field), class) in self.layers.iter().zip(&self.fields).zip(&address.steinitz) {
            let (_, ideal) = field.class_group.ideal_in(class, job)?.coprime_multiple(&field.conductor, job)?;
            let integers = field.class_group.order().basis();
            blocks.push(integers.express_in(ideal.basis(), job)?.expect("the ideal is integral"));
            blocks.extend(vec![Matrix::identity(layer.length()); layer.rank - 1]);
        }
        let mut rows = direct_product(&blocks);
        // That is whole at the singular primes. Cut out the local lattice at each.
        let mut twist = &address.twist[..];
        for (prime, sum) in self.primes.iter().zip(&address.sums) {
            let own = twist.split_off(..prime.singularity.orders().len()).expect("the twist has a part for each prime");
            let local = prime.singularity.lattice(&self.layers, &prime.summands(sum), own, job)?;
            rows = intersection(&rows, &local, job)?;
        }
        self.in_layers(rows, job)
    }

    /// From coordinates on the bases of the maximal orders to those of the layers.
    fn in_layers(&self, rows: Matrix<Scalar>, job: &Job) -> Result<Rational> {
        let bases: Vec<_> = self.fields.iter().map(|field| basis_of(field.class_group.order().basis())).collect();
        let copies = bases.iter().zip(&self.layers).flat_map(|(basis, layer)| vec![basis; layer.rank]);
        Rational::integral(rows).times(&Rational::block_diagonal(copies, job)?, job)
    }

    /// What a lattice is at one prime. Each indecomposable X is looked for among its summands by a *probe*: a lattice
    /// whose summands above p are X and rings O_𝔭.
    fn local_sum(&self, lattice: &Layered, prime: &LocalSums, job: &Job) -> Result<LocalSum> {
        let singularity = &prime.singularity;
        let no_twist = vec![Scalar::ZERO; singularity.orders().len()];
        let probe = |summands: &[usize]| {
            let rows = singularity.lattice(&self.layers, summands, &no_twist, job)?;
            Layered::new(self.layers.clone(), self.in_layers(rows, job)?, job)
        };
        let maximal = probe(&[])?;
        let comparison = Comparison::new(lattice, &maximal, job)?;
        // For each summand of the lattice, whether a probe has shared it. The first probe finds the O_𝔭.
        let mut is_known = comparison.shared_summands(&singularity.prime, job)?;
        let mut summands = Vec::new();
        for summand in singularity.places.len()..singularity.indecomposables.len() {
            if !is_known.contains(&false) {
                break;
            }
            job.report("summands of the module", summand as u64, Some(singularity.indecomposables.len() as u64))?;
            let shared = comparison.with_target(&probe(&[summand])?, job)?.shared_summands(&singularity.prime, job)?;
            for (is_known, is_shared) in is_known.iter_mut().zip(shared) {
                if is_shared && !*is_known {
                    *is_known = true;
                    summands.push(summand);
                }
            }
        }
        summands.reverse();
        prime.locate(&summands).ok_or_else(|| lost("the genus"))
    }

    pub(super) fn number_of(&self, module: &Module, job: &Job) -> Result<BigUint> {
        let given = Layered { layers: self.layers.clone(), ..module.layered(job)? };
        let sums = self.primes.iter().map(|prime| self.local_sum(&given, prime, job)).collect::<Result<Vec<_>>>()?;
        let mut steinitz = Vec::new();
        for (hull, field) in given.hulls(job)?.iter().zip(&self.fields) {
            steinitz.push(field.class_group.class_of(hull.volume.basis(), job)?);
        }
        let kinds: Vec<usize> = sums.iter().map(|sum| sum.kind).collect();
        let relations = self.relations(&kinds, job)?;

        // The twist is measured from the class with the same genus and Steinitz class whose twist is 0.
        let mut address = Address { sums, steinitz, twist: vec![Scalar::ZERO; relations.height()] };
        if !abelian::index(&relations).is_one() {
            let untwisted = Layered::new(self.layers.clone(), self.lattice(&address, job)?, job)?;
            address.twist = self.twist(&untwisted, &given, job)?;
            abelian::reduce(&relations, &mut address.twist);
        }
        Ok(self.number(&address, self.block(&kinds), &relations))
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
        let ideals = determinant_ideals(&source.hulls(job)?, &target.hulls(job)?, job)?;
        let gammas = generators(&ideals, job)?.ok_or_else(|| lost("the Steinitz class"))?;
        for (layer, gamma) in gammas.iter().enumerate() {
            subtract_vector(&mut twist, &log_in_layer(self.places(), layer, gamma, job)?);
        }
        Ok(twist)
    }
}
