//! The order of a group with many generators and sparse relations.
//!
//! A relation with one unknown generator to the power ±1 expresses it by the known ones. When there is none, the
//! first unknown generator joins the core. Only the few core generators go into a Hermite form.

use super::relations::Relation;
use crate::arith::hermite::Hermite;
use crate::arith::{Scalar, abelian, add_multiple};

pub(super) struct Elimination {
    core: Vec<usize>,
    /// Each generator in terms of the core, without the zeros at the end.
    expressions: Vec<Vec<Scalar>>,
    form: Hermite,
}

impl Elimination {
    pub(super) fn new(generators: usize, mut relations: Vec<Relation>) -> Self {
        let mut this = Self { core: Vec::new(), expressions: vec![Vec::new(); generators], form: Hermite::zero(0) };
        let mut known = vec![false; generators];
        while let Some(first) = known.iter().position(|known| !known) {
            let count = relations.len();
            relations.retain(|relation| {
                let mut unknown = relation.iter().filter(|term| !known[term.0]);
                let (Some(&(generator, sign @ (1 | -1))), None) = (unknown.next(), unknown.next()) else { return true };
                let rest = this.combine(relation);
                this.expressions[generator] = if sign < 0 { rest } else { rest.iter().map(|entry| -entry).collect() };
                known[generator] = true;
                false
            });
            if relations.len() == count {
                this.expressions[first] =
                    (0..=this.core.len()).map(|i| i64::from(i == this.core.len()).into()).collect();
                this.core.push(first);
                known[first] = true;
            }
        }
        this.form = Hermite::zero(this.core.len());
        relations.iter().for_each(|relation| this.insert(relation));
        this
    }

    fn combine(&self, relation: &Relation) -> Vec<Scalar> {
        let mut sum = vec![Scalar::ZERO; self.core.len()];
        for &(generator, exponent) in relation {
            add_multiple(&mut sum, &exponent.into(), &self.expressions[generator]);
        }
        sum
    }

    pub(super) fn insert(&mut self, relation: &Relation) {
        if self.form.insert(&mut self.combine(relation)) && self.form.generators().count() == self.core.len() {
            // A smaller index is a smaller modulus.
            self.form = Hermite::from_triangular(self.form.clone().finish());
        }
    }

    /// The order of the group if it is finite, and the generators that further relations should hold.
    pub(super) fn state(&self) -> (Option<Scalar>, Vec<usize>) {
        let rows = self.form.clone().finish();
        let size = Some(abelian::index(&rows)).filter(|size| !size.is_zero());
        let is_open = |i: &usize| if size.is_some() { !rows[(*i, *i)].is_one() } else { rows[(*i, *i)].is_zero() };
        let open = (0..self.core.len()).filter(is_open).map(|i| self.core[i]).collect();
        (size, open)
    }
}
