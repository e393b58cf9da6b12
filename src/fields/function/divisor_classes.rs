//! The divisor classes of a curve modulo ∞, by the method that suits its genus.
//!
//! This group is finite: its size is h·n/k, for the number h of classes of degree 0.

use num_integer::Integer;

use super::curve::{Curve, Divisor, Sum};
use super::points::{FEWEST_CONSTANTS, Points};
use super::relations::SmallPlaces;
use crate::arith::abelian::{GroupMap, cyclic_relations};
use crate::arith::{Matrix, Scalar, Stream};
use crate::error::Result;
use crate::job::Job;

pub(super) struct DivisorClasses {
    /// The group is the product of cyclic groups of these orders.
    pub(super) orders: Vec<Scalar>,
    generators: Vec<Sum>,
    method: Method,
}

enum Method {
    /// In genus 0 a class is its degree.
    Degree,
    Points(Points),
    SmallPlaces(SmallPlaces),
}

impl DivisorClasses {
    pub(super) fn new(curve: &Curve, job: &Job) -> Result<Self> {
        if curve.genus() == 0 {
            let orders = vec![Scalar::from((curve.rank() / curve.constant_degree()) as u64)];
            return Ok(Self { generators: vec![of_degree_one(curve, &orders, job)?], orders, method: Method::Degree });
        }
        if curve.genus() == 1 && curve.constant_count() >= FEWEST_CONSTANTS.into() {
            let (points, generators) = Points::new(curve, job)?;
            return Ok(Self { orders: points.group.invariants().to_vec(), generators, method: Method::Points(points) });
        }
        let (places, generators) = SmallPlaces::new(curve, job)?;
        Ok(Self { orders: places.orders.clone(), generators, method: Method::SmallPlaces(places) })
    }

    /// The reduced coordinates of the class of a divisor.
    pub(super) fn log(&self, curve: &Curve, divisor: &Divisor, job: &Job) -> Result<Vec<Scalar>> {
        let log = match &self.method {
            _ if self.orders.is_empty() => Vec::new(),
            Method::Degree => vec![Scalar::from((divisor.degree() / curve.constant_degree()) as u64)],
            Method::Points(points) => points.log(curve, divisor, job)?,
            Method::SmallPlaces(places) => places.log(curve, divisor, job)?,
        };
        Ok(log.iter().zip(&self.orders).map(|(entry, order)| entry.modulo(order)).collect())
    }

    /// A small divisor in the class with these coordinates.
    pub(super) fn exp(&self, curve: &Curve, class: &[Scalar], job: &Job) -> Result<Divisor> {
        let exponent = self.orders.iter().fold(Scalar::from(1), |multiple, order| multiple.lcm(order)).magnitude();
        let mut sum = Sum::new();
        for ((generator, order), entry) in self.generators.iter().zip(&self.orders).zip(class) {
            let entry = entry.modulo(order).magnitude();
            sum.extend(generator.iter().map(|(place, multiple)| (place.clone(), multiple * &entry % &exponent)));
        }
        Ok(curve.reduce(&sum, job)?.0)
    }

    /// About the memory that it takes.
    pub(super) fn bytes(&self, curve: &Curve) -> usize {
        match &self.method {
            Method::Degree => 0,
            Method::Points(points) => points.bytes(curve),
            Method::SmallPlaces(places) => places.bytes(),
        }
    }
}

/// On a curve of genus 0, a sum of places whose degree over all constants is 1 modulo that of ∞.
fn of_degree_one(curve: &Curve, orders: &[Scalar], job: &Job) -> Result<Sum> {
    let k = curve.constant_degree();
    let mut places: Vec<Divisor> = (0..curve.poles.len()).map(|number| curve.pole(number)).collect();
    if places.iter().fold(curve.rank(), |common, place| common.gcd(&place.degree())) > k {
        places.push(curve.random_point(&mut Stream::default(), job)?);
    }
    let degrees = Matrix::from_fn(places.len(), 1, |i, _| Scalar::from((places[i].degree() / k) as u64));
    let multiples = GroupMap::new(degrees, &cyclic_relations(orders), job)?.preimage(&[1.into()]);
    Ok(places.into_iter().zip(multiples.expect("the degrees are coprime").iter().map(Scalar::magnitude)).collect())
}
