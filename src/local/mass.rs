//! The number of classes of a local order S whose maximal ideal P is an ideal of O, as for Z + pO.
//!
//! The ideals I with I·O = O are then the subspaces of O/P that generate it, and their number is known. A class
//! with multiplicator ring S' holds [O^× : S'^×] of them. Those that the classes of the larger orders leave
//! over make up the classes of S.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{CheckedSub, Zero};

use super::engine::{Engine, Node};
use super::residue::Step;
use super::{NodeId, Poset};
use crate::arith::chain::ChainRing;
use crate::error::{Error, Result};
use crate::job::Job;

impl<R: ChainRing> Engine<R> {
    /// For each dimension of I/P over S/P, the number of classes I with multiplicator ring S.
    pub(super) fn count_by_mass(&self, node: &Node<R>, step: &Step<R>, job: &Job) -> Result<Vec<BigUint>> {
        debug_assert!(step.reaches_maximal_order());
        let poset = Poset::new(self, self.factors(&node.frame, (*node.order).clone())[0], job)?;
        let (_, larger) = poset.nodes.split_last().expect("the order itself comes last");
        job.map(larger, |id| self.wbar(&self.node(*id), job).map(drop))?;

        let (mut left, degree) = (step.residue_algebra(job)?.generating_subspaces(), step.residue_degree());
        let unbalanced = || Error::Internal("the weak classes do not add up to the number of ideals".into());
        for overorder in &poset.overorders[1..] {
            let ideals: BigUint = overorder.parts.iter().map(|id| unit_index(&self.node(*id))).product();
            for colength in self.colengths(&overorder.parts, job)? {
                let dimension = left.len() - 1 - (colength / degree) as usize;
                left[dimension] = left[dimension].checked_sub(&ideals).ok_or_else(unbalanced)?;
            }
        }
        let ideals = unit_index(node);
        let classes = |left: &BigUint| Some(left.div_rem(&ideals)).filter(|(_, rest)| rest.is_zero());
        left.iter().map(|left| Ok(classes(left).ok_or_else(unbalanced)?.0)).collect()
    }

    /// The colength of each class of the order with these factors.
    fn colengths(&self, parts: &[NodeId], job: &Job) -> Result<Vec<u32>> {
        let mut sums = vec![0];
        for node in parts.iter().map(|id| self.node(*id)) {
            let count = self.wbar(&node, job)?.len();
            job.check().and_then(|()| job.admit((sums.len() * size_of::<u32>()).saturating_mul(count) as u64))?;
            let own = (0..count).map(|number| node.representative(number).colength());
            sums = own.flat_map(|own| sums.iter().map(move |sum| sum + own)).collect();
        }
        Ok(sums)
    }
}

fn unit_index<R: ChainRing>(node: &Node<R>) -> BigUint {
    node.frame.unit_index(&node.order)
}
