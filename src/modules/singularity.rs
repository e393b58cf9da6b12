//! What the lattices over R look like at one singular prime P, in terms that need no finite ring.

use super::indecomposables::{Enumeration, Found};
use super::layered::Layer;
use super::local_order::{LocalOrder, Slot};
use super::local_ring::{Free, columns, over_integers_modulo};
use super::place_units::{PlaceUnits, orders_at, subgroup};
use super::space::Component;
use crate::algebra::Element;
use crate::arith::chain::{ChainRing, OverChainRing, Plain};
use crate::arith::finite::{apply, product};
use crate::arith::hermite::Hermite;
use crate::arith::{BaseRing, Matrix, Scalar, add_vector, subtract_vector, zeros};
use crate::completion::{Chart, Frame, Place};
use crate::error::Result;
use crate::job::Job;
use crate::order::{MaximalIdeal, Order};

pub(super) struct Singularity {
    pub(super) prime: Scalar,
    /// p^e, which lies in P·f at P.
    modulus: Scalar,
    /// The places above P, with their units modulo f.
    pub(super) places: Vec<PlaceUnits>,
    /// For each place, the projection of the integers of its field onto it.
    projections: Vec<Matrix<Scalar>>,
    /// The ring of place i is number i.
    pub(super) indecomposables: Vec<Indecomposable>,
}

pub(super) struct Indecomposable {
    /// At each place.
    pub(super) ranks: Vec<usize>,
    /// Its generators, slot by slot.
    parts: Vec<SlotPart>,
    /// The determinants of its automorphisms, as a subgroup of the units at the places.
    pub(super) determinants: Matrix<Scalar>,
}

/// The parts in one slot of the generators of a lattice.
struct SlotPart {
    place: usize,
    /// A row for each generator, on the basis of the integers of the field of the place.
    rows: Matrix<Scalar>,
}

/// What [`Singularity`] is made from.
pub(super) struct Source<'a> {
    pub(super) prime: &'a MaximalIdeal,
    pub(super) precision: u32,
    pub(super) places: Vec<PlaceUnits>,
    pub(super) components: &'a [Component],
    pub(super) layers: &'a [Layer],
    pub(super) job: &'a Job<'a>,
}

/// The completion of R at P, and the way back from it to the fields.
struct Completed<R: ChainRing> {
    order: LocalOrder<R>,
    /// For each place, its basis in the frame on the basis of the integers of its field. The first row is its idempotent.
    bases: Vec<Matrix<R::Element>>,
}

impl Source<'_> {
    pub(super) fn singularity(self) -> Result<Singularity> {
        over_integers_modulo(self.prime.prime(), self.precision, self)
    }

    fn complete<R: ChainRing>(&self, ring: &R) -> Result<Completed<R>> {
        let Self { prime, job, .. } = *self;
        let order = prime.ideal().order();
        let maximal = order.maximal_order_in(job)?;
        let plain_field = Plain::new(&BaseRing::integers(), prime.prime(), 1);
        let (whole, chart) = Frame::whole(&maximal.table(job)?.over(ring), plain_field, job)?;

        let mut labels = Vec::new();
        let mut bases = Vec::new();
        for units in &self.places {
            let (place, basis) = self.find_place(&maximal, &whole, &chart, units)?;
            labels.push(place.label);
            bases.push(basis);
        }
        let mut ascending = labels.clone();
        ascending.sort_unstable();
        let mut frame = whole.restricted(&ascending);
        let from_maximal = columns(&chart.from_maximal, &whole.coordinates_of(&frame));
        // From here on a place is known by its position in `self.places`.
        frame.places.sort_by_key(|place| labels.iter().position(|&label| label == place.label));

        let in_frame = |members: &[Element]| -> Result<Matrix<R::Element>> {
            let mut rows = Matrix::with_capacity(members.len(), frame.rank());
            for member in members {
                rows.push(&apply(ring, &ring.project_all(&coordinates_in(&maximal, member, job)?), &from_maximal));
            }
            Ok(rows)
        };
        let order_rows = in_frame(&order.basis().elements())?;
        let prime_rows = in_frame(&prime.ideal().generators_in(job)?)?;
        Ok(Completed { order: LocalOrder::new(frame, &order_rows, &prime_rows, job)?, bases })
    }

    /// The place of the frame that is a given prime of a field, and its basis on that of the integers of the field.
    fn find_place<'a, R: ChainRing>(
        &self,
        maximal: &Order,
        whole: &'a Frame<R>,
        chart: &Chart<R::Element>,
        units: &PlaceUnits,
    ) -> Result<(&'a Place, Matrix<R::Element>)> {
        let ring = whole.ring();
        let prime = units.prime.ideal();
        let to_field = self.components[units.layer].integral_images(&maximal.basis().elements(), self.job)?;
        let in_field = product(ring, &chart.to_maximal, &to_field.map(|entry| ring.project(entry)));
        for place in &whole.places {
            // The idempotent of every other place lies in the prime.
            let idempotent = prime.order().basis().combination(&ring.lift_all(in_field.row(place.start)));
            if !prime.basis().contains_in(&idempotent, self.job)? {
                return Ok((place, Matrix::from_rows(in_field.width(), place.coordinates().map(|i| in_field.row(i)))));
            }
        }
        unreachable!("the idempotents add up to 1")
    }

    fn describe<R: ChainRing>(&self, completed: &Completed<R>, found: &Found<R::Element>) -> Result<Indecomposable> {
        let ring = completed.order.ring();
        let slots = &found.lattice.slots;
        let part = |Slot { place, columns }| {
            let in_field = product(ring, &found.lattice.module.matrix().columns(columns), &completed.bases[place]);
            SlotPart { place, rows: in_field.map(|entry| ring.lift(entry)) }
        };
        let parts = completed.order.slots(slots).map(part).collect();

        let orders = orders_at(&self.places);
        let mut logs = Vec::new();
        if !orders.is_empty() {
            let ambient = Free::new(ring, &completed.order.linear_maps(slots, slots), self.job)?;
            for automorphism in found.endomorphisms.units(ring, &ambient, self.job)? {
                let mut log = Vec::new();
                for (place, units) in self.places.iter().enumerate() {
                    let determinant = self.determinant(completed, slots, &automorphism, place)?;
                    log.extend(units.log(&[(determinant, 1.into())], self.job)?);
                }
                logs.push(log);
            }
        }
        let determinants = subgroup(&orders, logs.iter().map(Vec::as_slice), self.job)?;
        Ok(Indecomposable { ranks: found.ranks.clone(), parts, determinants })
    }

    /// An element of its field that is, at one place and modulo p^e, the determinant of an O-linear map on the slots.
    fn determinant<R: ChainRing>(
        &self,
        completed: &Completed<R>,
        slots: &[usize],
        map: &Matrix<R::Element>,
        place: usize,
    ) -> Result<Element> {
        let ring = completed.order.ring();
        let units = &self.places[place];
        let integers = units.prime.ideal().order().basis();
        let slots = completed.order.slots_at(slots, place);
        // Between two slots the map multiplies by the image of 1, which is the first basis element.
        let entry = |from: &Slot, to: &Slot| {
            let image_of_one = &map.row(from.columns.start)[to.columns.clone()];
            integers.combination(&ring.lift_all(&apply(ring, image_of_one, &completed.bases[place])))
        };
        let row = |from| slots.iter().map(|to| entry(from, to)).collect();
        self.layers[units.layer].field.determinant(slots.iter().map(row).collect(), self.job)
    }
}

impl OverChainRing for Source<'_> {
    type Output = Result<Singularity>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        let job = self.job;
        let completed = self.complete(&ring)?;
        let bounds: Vec<usize> = self.places.iter().map(|place| self.layers[place.layer].rank).collect();
        let found = Enumeration::run(&completed.order, &bounds, self.prime.residue_degree(), job)?;
        let mut indecomposables = Vec::new();
        for lattice in &found {
            job.report("determinants of automorphisms", indecomposables.len() as u64, Some(found.len() as u64))?;
            indecomposables.push(self.describe(&completed, lattice)?);
        }
        let mut projections = Vec::new();
        for (units, basis) in self.places.iter().zip(&completed.bases) {
            let idempotent = ring.lift_all(basis.row(0));
            projections.push(units.prime.ideal().order().table(job)?.operator(&idempotent));
        }
        let prime = self.prime.prime().clone();
        let modulus = prime.pow(self.precision.into());
        Ok(Singularity { prime, modulus, projections, places: self.places, indecomposables })
    }
}

/// The coordinates of a member of an order.
fn coordinates_in(order: &Order, member: &Element, job: &Job) -> Result<Vec<Scalar>> {
    Ok(order.basis().solve_in(member.numerators(), member.denominator(), job)?.expect("the element is a member"))
}

/// The first coordinate in ⊕ O_i^si of a copy of a layer.
fn start_of(layers: &[Layer], layer: usize, copy: usize) -> usize {
    dimension(&layers[..layer]) + copy * layers[layer].length()
}

fn dimension(layers: &[Layer]) -> usize {
    layers.iter().map(|layer| layer.length() * layer.rank).sum()
}

impl Singularity {
    pub(super) fn orders(&self) -> Vec<Scalar> {
        orders_at(&self.places)
    }

    /// The sublattice of ⊕ O_i^si that is whole away from P. At P it is the sum of these indecomposables and of as many
    /// O_𝔭 as the ranks leave room for, moved by a map whose determinant has this logarithm.
    pub(super) fn lattice(
        &self,
        layers: &[Layer],
        summands: &[usize],
        log: &[Scalar],
        job: &Job,
    ) -> Result<Matrix<Scalar>> {
        let width = dimension(layers);
        let twists = self.twists(log, job)?;
        let mut lattice = Hermite::multiples(width, &self.modulus);

        // Each slot of a summand takes the next free copy of its place. The map acts on the first copy alone.
        let mut taken = vec![0; self.places.len()];
        for &summand in summands {
            let parts = &self.indecomposables[summand].parts;
            let mut generators = Matrix::zero(parts[0].rows.height(), width);
            for &SlotPart { place, ref rows } in parts {
                let (layer, copy) = (self.places[place].layer, taken[place]);
                debug_assert!(copy < layers[layer].rank, "the summands fit the ranks");
                let rows = if copy == 0 { &rows.product_in(&twists[place], job)? } else { rows };
                let start = start_of(layers, layer, copy);
                for (i, row) in rows.rows().enumerate() {
                    add_vector(&mut generators.row_mut(i)[start..], row);
                }
                taken[place] += 1;
            }
            lattice.insert_rows_in(generators, job)?;
        }

        // Each copy of O_i is whole at the places that no slot has taken.
        for (number, layer) in layers.iter().enumerate() {
            for copy in 0..layer.rank {
                let is_taken = |&place: &usize| self.places[place].layer == number && copy < taken[place];
                let mut elsewhere = Matrix::identity(layer.length());
                for place in (0..self.places.len()).filter(is_taken) {
                    subtract_vector(elsewhere.entries_mut(), self.projections[place].entries());
                }
                for row in elsewhere.rows() {
                    let mut vector = zeros(width);
                    add_vector(&mut vector[start_of(layers, number, copy)..], row);
                    lattice.insert_in(&mut vector, job)?;
                }
            }
        }
        lattice.finish_in(job)
    }

    /// For each place, the matrix on the integers of its field of a unit with its part of the logarithm.
    fn twists(&self, mut log: &[Scalar], job: &Job) -> Result<Vec<Matrix<Scalar>>> {
        let mut twists = Vec::new();
        for place in &self.places {
            let own = log.split_off(..place.orders().len()).expect("the logarithm has a part for each place");
            let integers = place.prime.ideal().order();
            let unit = place.group.element_in(own, job)?;
            twists.push(integers.table(job)?.operator(&coordinates_in(integers, &unit, job)?));
        }
        Ok(twists)
    }
}
