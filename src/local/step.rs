//! The step from a local order S with maximal ideal P to T = (P : P).

use std::sync::Arc;

use crate::arith::chain::ChainRing;
use crate::completion::{Frame, Module};
use crate::error::Result;
use crate::job::Job;

/// A local order S that is not maximal, with P and T.
pub(super) struct Step<R: ChainRing> {
    pub(super) frame: Arc<Frame<R>>,
    pub(super) S: Arc<Module<R>>,
    pub(super) P: Module<R>,
    pub(super) T: Module<R>,
}

impl<R: ChainRing> Step<R> {
    /// T is computed unless it is given.
    pub(super) fn new(frame: &Arc<Frame<R>>, S: Module<R>, T: Option<Module<R>>, job: &Job) -> Result<Self> {
        let P = frame.radical(&S);
        // As P is not invertible, (P : P) is (S : P).
        let T = T.map_or_else(|| frame.colon_of_ideal(&S, &P, job), Ok)?;
        debug_assert!(T == frame.colon(&P, &P, job)?, "Proposition 5.2");
        debug_assert!(T.colength() < S.colength(), "only a maximal order has (P : P) = S");
        debug_assert!(frame.product(&P, &T, job)? == P, "P is an ideal of (S : P)");
        Ok(Self { frame: frame.clone(), S: Arc::new(S), P, T })
    }

    /// The degree of k = S/P over the residue field of p.
    pub(super) fn residue_degree(&self) -> u32 {
        self.P.colength() - self.S.colength()
    }

    /// S^t/P·S^t is dual to T/S.
    pub(super) fn cohen_macaulay_type(&self) -> usize {
        ((self.S.colength() - self.T.colength()) / self.residue_degree()) as usize
    }

    /// Whether T is O, so that P is the conductor.
    pub(super) fn reaches_maximal_order(&self) -> bool {
        self.T.colength() == 0
    }

    /// S^t·T, which is P^t, unless it is invertible over T. Then so is every I·T (Corollary 6.4).
    pub(super) fn extended_dual(&self, job: &Job) -> Result<Option<Module<R>>> {
        let dual = self.frame.dual(&self.P, job)?;
        Ok((dual.colength() < self.T.colength()).then_some(dual))
    }
}
