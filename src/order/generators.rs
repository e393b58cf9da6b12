//! Short lists of generators of an ideal.

use super::Ideal;
use crate::algebra::Element;
use crate::arith::{Scalar, Stream};

/// How many combinations of the basis are tried for each generator.
const TRIES: usize = 64;

impl Ideal {
    /// A short list of generators over the order, none of which can be left out. It depends on the
    /// ideal alone, and nothing is factored for it, so it need not be the shortest.
    pub fn generators(&self) -> Vec<Element> {
        let (order, basis) = (self.order(), self.basis());
        let mut generators = vec![basis.least_scalar()];
        let mut reached = order.basis().times(&generators[0]).expect("a nonzero scalar is a unit");
        let mut stream = Stream::default();
        while reached != *basis {
            // Some basis element always helps. A combination is likelier to help at all primes at once.
            let combinations = (0..TRIES).map(|attempt| {
                let mut digit = |_| order.algebra().base().nth(stream.below(2 + attempt as u64 / 4));
                basis.combination(&(0..order.algebra().degree()).map(&mut digit).collect::<Vec<_>>())
            });
            let mut best: Option<(Scalar, Element)> = None;
            for candidate in basis.elements().into_iter().chain(combinations) {
                let left = basis.index(&reached.plus_multiple(&candidate, order.basis())).numerator().clone();
                if best.as_ref().is_none_or(|best| left < best.0) && best.insert((left, candidate)).0.is_one() {
                    break;
                }
            }
            let (_, generator) = best.expect("a basis is not empty");
            reached = reached.plus_multiple(&generator, order.basis());
            generators.push(generator);
        }
        for i in (0..generators.len()).rev() {
            let others = [&generators[..i], &generators[i + 1..]].concat();
            if Self::from_generators(order, &others).is_ok_and(|ideal| ideal == *self) {
                generators = others;
            }
        }
        generators
    }
}
