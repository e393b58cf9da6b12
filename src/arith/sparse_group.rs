//! A group with many generators and sparse relations.
//!
//! A relation with one unknown generator to the power ±1 expresses it by the known ones. When there is none, an
//! unknown generator joins the core. Only the few core generators go into a Hermite form.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::hermite::Hermite;
use super::{Matrix, Scalar, abelian, add_multiple, unlimited};
use crate::error::Result;
use crate::job::Job;

/// Pairs of a generator and its exponent, which is not zero. No generator occurs twice.
pub(crate) type Relation = Vec<(usize, i64)>;

/// Which unknown generator joins the core.
#[derive(Clone, Copy)]
pub(crate) enum Core {
    First,
    /// The one in the most relations with two unknowns.
    MostUseful,
}

/// The order in which the generators become known. It takes no arithmetic to find.
pub(crate) struct Plan {
    /// Each generator, with the number of the relation that expresses it unless it is in the core.
    steps: Vec<(usize, Option<usize>)>,
    unused: Vec<usize>,
}

pub(crate) struct Elimination {
    core: Vec<usize>,
    /// Each generator in terms of the core, without the zeros at the end.
    expressions: Vec<Vec<Scalar>>,
    form: Hermite,
}

/// The relation with these terms, among which a generator may repeat.
pub(crate) fn merged(mut terms: Vec<(usize, i64)>) -> Relation {
    terms.sort_unstable();
    let sums = terms.chunk_by(|a, b| a.0 == b.0).map(|equal| (equal[0].0, equal.iter().map(|term| term.1).sum()));
    sums.filter(|term| term.1 != 0).collect()
}

impl Plan {
    pub(crate) fn new(generators: usize, relations: &[Relation], choice: Core, job: &Job) -> Result<Self> {
        let mut uses = vec![Vec::new(); generators];
        for (number, relation) in relations.iter().enumerate() {
            relation.iter().for_each(|term| uses[term.0].push(number));
        }
        let mut unknowns: Vec<usize> = relations.iter().map(Vec::len).collect();
        let mut pairs = vec![0usize; generators];
        relations.iter().filter(|relation| relation.len() == 2).flatten().for_each(|term| pairs[term.0] += 1);
        // A queue keeps the chains of substitutions short, and so the entries small.
        let mut ready: VecDeque<usize> = (0..relations.len()).filter(|number| unknowns[*number] == 1).collect();
        let mut is_known = vec![false; generators];
        let mut is_used = vec![false; relations.len()];
        let mut steps = Vec::with_capacity(generators);
        while steps.len() < generators {
            let solved = std::iter::from_fn(|| ready.pop_front()).find_map(|number| {
                let term = relations[number].iter().find(|term| !is_known[term.0] && term.1.abs() == 1)?;
                is_used[number] = true;
                Some((term.0, Some(number)))
            });
            if solved.is_none() {
                job.check()?;
            }
            let step = solved.unwrap_or_else(|| {
                let mut unknown = (0..generators).filter(|generator| !is_known[*generator]);
                let chosen = match choice {
                    Core::First => unknown.next(),
                    Core::MostUseful => unknown.min_by_key(|&g| Reverse((pairs[g], uses[g].len()))),
                };
                (chosen.expect("a generator is unknown"), None)
            });
            is_known[step.0] = true;
            for &number in &uses[step.0] {
                unknowns[number] -= 1;
                match unknowns[number] {
                    1 => ready.push_back(number),
                    2 => relations[number].iter().for_each(|term| pairs[term.0] += 1),
                    _ => {}
                }
            }
            steps.push(step);
        }
        Ok(Self { steps, unused: (0..relations.len()).filter(|number| !is_used[*number]).collect() })
    }

    pub(crate) fn core_size(&self) -> usize {
        self.steps.iter().filter(|step| step.1.is_none()).count()
    }

    /// The numbers of the relations that express no generator.
    pub(crate) fn unused(&self) -> &[usize] {
        &self.unused
    }
}

impl Elimination {
    /// The group with all these relations.
    pub(crate) fn new(generators: usize, relations: &[Relation]) -> Self {
        let plan = unlimited(|job| Plan::new(generators, relations, Core::First, job));
        let mut this = unlimited(|job| Self::following(&plan, relations, job));
        plan.unused.iter().for_each(|&number| this.insert(&relations[number]));
        this
    }

    /// The group with only those of the relations that their plan uses. It is free on the core.
    pub(crate) fn following(plan: &Plan, relations: &[Relation], job: &Job) -> Result<Self> {
        let expressions = vec![Vec::new(); plan.steps.len()];
        let mut this = Self { core: Vec::new(), expressions, form: Hermite::zero(plan.core_size()) };
        for &(generator, number) in &plan.steps {
            job.check()?;
            this.expressions[generator] = match number.map(|number| &relations[number]) {
                Some(relation) if relation.contains(&(generator, -1)) => this.combine(relation),
                Some(relation) => this.combine(relation).iter().map(|entry| -entry).collect(),
                None => {
                    this.core.push(generator);
                    (1..=this.core.len()).map(|i| i64::from(i == this.core.len()).into()).collect()
                }
            };
        }
        Ok(this)
    }

    pub(crate) fn core(&self) -> &[usize] {
        &self.core
    }

    /// A product of generators in terms of the core.
    pub(crate) fn combine(&self, terms: &[(usize, i64)]) -> Vec<Scalar> {
        let mut sum = vec![Scalar::ZERO; self.core.len()];
        for &(generator, exponent) in terms {
            add_multiple(&mut sum, &exponent.into(), &self.expressions[generator]);
        }
        sum
    }

    pub(crate) fn insert(&mut self, relation: &Relation) {
        if self.form.insert(&mut self.combine(relation)) && self.form.generators().count() == self.core.len() {
            // A smaller index is a smaller modulus.
            self.form = Hermite::from_triangular(self.relations());
        }
    }

    /// The Hermite form of the relations among the core.
    pub(crate) fn relations(&self) -> Matrix<Scalar> {
        self.form.clone().finish()
    }

    /// The order of the group if it is finite, and the generators that further relations should hold.
    pub(crate) fn state(&self) -> (Option<Scalar>, Vec<usize>) {
        let rows = self.relations();
        let size = Some(abelian::index(&rows)).filter(|size| !size.is_zero());
        let is_open = |i: &usize| if size.is_some() { !rows[(*i, *i)].is_one() } else { rows[(*i, *i)].is_zero() };
        let open = (0..self.core.len()).filter(is_open).map(|i| self.core[i]).collect();
        (size, open)
    }
}
