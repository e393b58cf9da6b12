//! Short lists of generators of an ideal.

use super::ideal::Ideal;
use crate::algebra::Element;
use crate::arith::{Scalar, Stream, in_scope_or_unwind};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::lattice::Lattice;

/// How many combinations of the basis are tried for each generator.
const TRIES: usize = 64;

impl Ideal {
    /// A short list of generators over the order, none of which can be left out. It depends on the
    /// ideal alone, and nothing is factored for it, so it need not be the shortest.
    pub fn generators(&self) -> Vec<Element> {
        in_scope_or_unwind(|job| self.generators_in(job))
    }

    pub(crate) fn generators_in(&self, job: &Job) -> Result<Vec<Element>> {
        let mut generators = vec![self.basis().least_scalar(job)?];
        let mut reached = self.order().basis().times_in(&generators[0], job)?.expect("a nonzero scalar is a unit");
        let mut stream = Stream::default();
        while reached != *self.basis() {
            let generator;
            (generator, reached) = self.best_generator(&reached, &mut stream, job)?;
            generators.push(generator);
        }
        // Without the last one, the others reached less.
        for i in (0..generators.len() - 1).rev() {
            let others = [&generators[..i], &generators[i + 1..]].concat();
            if self.is_generated_by(&others, job)? {
                generators = others;
            }
        }
        Ok(generators)
    }

    /// Of some members, the one that adds most to a smaller ideal, and the sum.
    fn best_generator(&self, reached: &Lattice, stream: &mut Stream, job: &Job) -> Result<(Element, Lattice)> {
        let basis = self.basis();
        let base = basis.algebra().base();
        // Some basis element always helps. A combination is likelier to help at all primes at once.
        let combinations = (0..TRIES).map(|attempt| {
            let digits = basis.rows().map(|_| base.nth(stream.below(2 + attempt as u64 / 4)));
            basis.combination(&digits.collect::<Vec<_>>())
        });
        let mut best: Option<(Scalar, Element, Lattice)> = None;
        for candidate in basis.elements().into_iter().chain(combinations) {
            if reached.contains_in(&candidate, job)? {
                continue;
            }
            let sum = reached.plus_multiple_in(&candidate, self.order().basis(), job)?;
            if sum == *basis {
                return Ok((candidate, sum));
            }
            let left = basis.index_in(&sum, job)?.numerator().clone();
            if best.as_ref().is_none_or(|best| left < best.0) {
                best = Some((left, candidate, sum));
            }
        }
        let (_, generator, sum) = best.expect("some basis element is missing");
        Ok((generator, sum))
    }

    /// For members of the ideal.
    fn is_generated_by(&self, members: &[Element], job: &Job) -> Result<bool> {
        if let [member] = members {
            let norm = member.norm_in(job)?;
            let index = self.order().basis().index_in(self.basis(), job)?;
            return Ok(norm.numerator().normalized() == *index.numerator() && norm.denominator() == index.denominator());
        }
        match Self::from_generators_in(self.order(), members, job) {
            Err(Error::Invalid(_)) => Ok(false),
            ideal => Ok(ideal? == *self),
        }
    }
}
