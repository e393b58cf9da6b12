//! What the lattices over R look like at one singular prime P, in terms that need no finite ring.

use super::frame::{Frame, Place};
use super::indecomposables::{Found, Search};
use super::layered::Layer;
use super::local_ring::{Free, over_integers_modulo};
use super::place_units::{PlaceUnits, subgroup};
use super::space::Component;
use crate::arith::chain::{ChainRing, OverChainRing};
use crate::arith::finite::{apply, is_zero, product};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Scalar, add_vector, subtract_vector};
use crate::completion::{Factor, Reduction};
use crate::error::Result;
use crate::job::Job;
use crate::order::MaximalIdeal;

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
    /// For each slot, its place and the parts of the generators there, on the basis of the integers of its field.
    slots: Vec<(usize, Matrix<Scalar>)>,
    /// The determinants of its automorphisms, as a subgroup of the units at the places.
    pub(super) determinants: Matrix<Scalar>,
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

impl Source<'_> {
    pub(super) fn singularity(self) -> Result<Singularity> {
        over_integers_modulo(self.prime.prime(), self.precision, self)
    }

    fn place<R: ChainRing>(&self, ring: &R, place: &PlaceUnits) -> Result<Place<R>> {
        let Self { prime, job, .. } = *self;
        let component = &self.components[place.layer];
        let table = component.field.integers(job)?.table(job)?;
        let field = ring.truncated(1);
        let reduction = Reduction::new(table.over(&field), job)?;
        let selector: Vec<_> = place.prime.selector().iter().map(|entry| field.project(entry)).collect();
        let meets = |idempotent: &Vec<R::Element>| !table.over(&field).mul(&selector, idempotent).iter().all(is_zero);
        let number = reduction.idempotents.iter().position(meets).expect("the selector is a unit at its prime");
        let factor = Factor::new(&table.over(ring), &reduction, &[number], job)?;
        let operators = |members: &[_]| {
            let rows = component.integral_images(members, job)?.map(|entry| ring.project(entry));
            factor.algebra.operators(&product(ring, &rows, &factor.to_coordinates), job)
        };
        Ok(Place {
            integers: factor.algebra.operators(&Matrix::diagonal(factor.algebra.rank(), &ring.one()), job)?,
            order: operators(&prime.ideal().order().basis().elements())?,
            prime: operators(&prime.ideal().generators_in(job)?)?,
            factor,
        })
    }

    fn describe<R: ChainRing>(&self, frame: &Frame<R>, found: &Found<R::Element>) -> Result<Indecomposable> {
        let ring = &frame.ring;
        let slots = &found.lattice.slots;
        let generators = found.lattice.module.matrix();
        let part = |(place, start): (usize, usize)| {
            let basis = &frame.places[place].factor.basis;
            let rows = generators.rows().map(|row| apply(ring, &row[start..][..basis.height()], basis));
            (place, Matrix::from_rows(basis.width(), rows).map(|entry| ring.lift(entry)))
        };
        let orders: Vec<Scalar> = self.places.iter().flat_map(PlaceUnits::orders).collect();
        let mut logs = Vec::new();
        if !orders.is_empty() {
            let ambient = Free::new(ring, &frame.linear_maps(slots, slots), self.job)?;
            for unit in found.endomorphisms.units(ring, &ambient, self.job)? {
                let at_places = (0..self.places.len()).map(|place| self.log_of_determinant(frame, slots, &unit, place));
                logs.push(at_places.collect::<Result<Vec<_>>>()?.concat());
            }
        }
        Ok(Indecomposable {
            ranks: found.ranks.clone(),
            slots: frame.positions(slots).map(part).collect(),
            determinants: subgroup(&orders, logs.iter().map(Vec::as_slice), self.job)?,
        })
    }

    fn log_of_determinant<R: ChainRing>(
        &self,
        frame: &Frame<R>,
        slots: &[usize],
        map: &Matrix<R::Element>,
        place: usize,
    ) -> Result<Vec<Scalar>> {
        let ring = &frame.ring;
        let Factor { algebra, basis, .. } = &frame.places[place].factor;
        let units = &self.places[place];
        let integers = units.prime.ideal().order().basis();
        let starts: Vec<usize> = frame.positions(slots).filter(|slot| slot.0 == place).map(|slot| slot.1).collect();
        let entry = |top: usize, left: usize| {
            let operator = Matrix::from_rows(
                basis.height(),
                map.rows().skip(top).take(basis.height()).map(|row| &row[left..][..basis.height()]),
            );
            let coordinates = apply(ring, &apply(ring, algebra.one(), &operator), basis);
            integers.combination(&coordinates.iter().map(|entry| ring.lift(entry)).collect::<Vec<_>>())
        };
        let matrix = starts.iter().map(|&top| starts.iter().map(|&left| entry(top, left)).collect()).collect();
        let field = &self.layers[units.layer].field;
        units.log(&[(field.determinant(matrix, self.job)?, 1.into())], self.job)
    }
}

impl OverChainRing for Source<'_> {
    type Output = Result<Singularity>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        let places = self.places.iter().map(|place| self.place(&ring, place)).collect::<Result<_>>()?;
        let frame = Frame { field: ring.truncated(1), ring: ring.clone(), places };
        let bounds: Vec<usize> = self.places.iter().map(|place| self.layers[place.layer].rank).collect();
        let found = Search::run(&frame, &bounds, self.prime.residue_degree(), self.job)?;
        let mut indecomposables = Vec::new();
        for lattice in &found {
            self.job.report("determinants of automorphisms", indecomposables.len() as u64, Some(found.len() as u64))?;
            indecomposables.push(self.describe(&frame, lattice)?);
        }
        let projection = |place: &Place<R>| {
            product(&ring, &place.factor.to_coordinates, &place.factor.basis).map(|entry| ring.lift(entry))
        };
        Ok(Singularity {
            prime: self.prime.prime().clone(),
            modulus: self.prime.prime().pow(self.precision.into()),
            projections: frame.places.iter().map(projection).collect(),
            places: self.places,
            indecomposables,
        })
    }
}

impl Singularity {
    pub(super) fn orders(&self) -> Vec<Scalar> {
        self.places.iter().flat_map(PlaceUnits::orders).collect()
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
        let start = |layer: usize, copy: usize| {
            let before: usize = layers[..layer].iter().map(|layer| layer.length() * layer.rank).sum();
            before + copy * layers[layer].length()
        };
        let last = layers.len() - 1;
        let width = start(last, layers[last].rank);
        let mut rest = log;
        let mut twists = Vec::new();
        for place in &self.places {
            let own = rest.split_off(..place.orders().len()).expect("the logarithm has a part for each place");
            let integers = place.prime.ideal().order();
            let unit = place.group.element_in(own, job)?;
            let coordinates = integers.basis().solve_in(unit.numerators(), unit.denominator(), job)?;
            twists.push(integers.table(job)?.operator(&coordinates.expect("a residue is a member")));
        }

        let mut form = Hermite::multiples(width, &self.modulus);
        let mut used = vec![0; self.places.len()];
        for &summand in summands {
            let slots = &self.indecomposables[summand].slots;
            let mut rows = Matrix::zero(slots[0].1.height(), width);
            for (place, parts) in slots {
                let parts = if used[*place] == 0 { &parts.product_in(&twists[*place], job)? } else { parts };
                let left = start(self.places[*place].layer, used[*place]);
                parts
                    .rows()
                    .enumerate()
                    .for_each(|(i, part)| add_vector(&mut rows.row_mut(i)[left..][..part.len()], part));
                used[*place] += 1;
            }
            form.insert_rows_in(rows, job)?;
        }
        for (i, layer) in layers.iter().enumerate() {
            for copy in 0..layer.rank {
                let mut whole = Matrix::identity(layer.length());
                for place in (0..used.len()).filter(|&place| self.places[place].layer == i && copy < used[place]) {
                    subtract_vector(whole.entries_mut(), self.projections[place].entries());
                }
                for row in whole.rows() {
                    let mut vector = vec![Scalar::ZERO; width];
                    vector[start(i, copy)..][..row.len()].clone_from_slice(row);
                    form.insert_in(&mut vector, job)?;
                }
            }
        }
        form.finish_in(job)
    }
}
