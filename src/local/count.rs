//! The numbers of overorders and of weak classes at one prime, and the choice of a way to find them.

use num_bigint::BigUint;
use once_cell::sync::OnceCell;

use super::cell::get_or_compute;
use super::engine::{Start, Whole, engine, precision};
use super::interface::Local;
use super::method::lines_in_fields;
use super::poset::Poset;
use super::{bass, tree};
use crate::arith::chain::{ChainRing, OverChainRing, with_ring};
use crate::arith::finite::capped_size;
use crate::arith::{BaseRing, Scalar};
use crate::completion::{Frame, Module};
use crate::error::Result;
use crate::job::Job;
use crate::order::Normalization;

/// The tree meets some classes once for each choice of a line in every residue field of O. It bears so many repeats.
const MAX_REPEATS: u64 = 256;

/// The tree visits about so many classes in the time that the paper's algorithms take for one minimal overorder.
const CLASSES_PER_OVERORDER: f64 = 16.0;

/// With less to visit at its top than this, the tree is started at once.
const SHORT_WALK: f64 = 1e3;

/// With more than this at its top or in one family, only a formula can finish the count. Where there is none, the
/// paper's algorithms end at the memory limit, while the tree would go on for hours.
const ENDLESS_WALK: f64 = 1e8;

/// The walk recurses, at worst once for each entry of a form on its path. Longer paths could overflow a stack.
const MAX_ENTRIES_ON_A_PATH: usize = 2048;

/// The sizes at one singular prime.
pub(crate) struct Sizes {
    pub(crate) overorders: BigUint,
    pub(crate) weak_classes: BigUint,
    /// The largest Cohen-Macaulay type of an overorder.
    pub(crate) max_type: usize,
}

impl Sizes {
    /// The overorders of a local Bass order form a chain, and each has one class. `length` is that of O/R over R.
    fn of_bass_order(length: u32) -> Self {
        Self { overorders: (length + 1).into(), weak_classes: (length + 1).into(), max_type: 1 }
    }
}

/// The sizes at each singular prime above a prime that has this exponent in the index.
pub(crate) fn count(
    base: &BaseRing,
    normalization: &Normalization,
    (prime, exponent): &(Scalar, u32),
    job: &Job,
) -> Result<Vec<Sizes>> {
    let start = Start { base, normalization, prime, job };
    if let Some(lengths) = bass::lengths(start, *exponent)? {
        return Ok(lengths.into_iter().map(Sizes::of_bass_order).collect());
    }
    // The tree needs one digit more than the frame has.
    with_ring(base, prime, precision(normalization, prime, job)? + 1, Count(start))
}

struct Count<'a>(Start<'a>);

impl OverChainRing for Count<'_> {
    type Output = Result<Vec<Sizes>>;

    fn run<R: ChainRing>(self, ring: R) -> Self::Output {
        let Start { base, normalization, prime, job } = self.0;
        let Whole { frame: whole, order, .. } = self.0.whole(&ring)?;
        let stored_engine = OnceCell::new();
        let local = || get_or_compute(&stored_engine, || engine(base, normalization, prime, job)).map(Box::as_ref);

        let mut sizes = Vec::new();
        for labels in whole.components(&order) {
            let part = (labels.len() < whole.places.len()).then(|| whole.restricted(&labels));
            let frame = part.as_ref().unwrap_or(&whole);
            let order = order.summand(&whole.coordinates_of(frame));
            if order.colength() == 0 {
                continue;
            }
            let singularity = Singularity::new(frame, order);
            // The engine has its roots in the same order.
            let root = |local: &dyn Local| local.roots()[sizes.len()];
            let by_paper = match singularity.way() {
                Way::Chain => {
                    sizes.push(Sizes::of_bass_order(singularity.order.colength() / singularity.residue_degree));
                    continue;
                }
                Way::Tree => false,
                Way::Paper => true,
                Way::PaperIfAtMost(most) => local()?.has_few_overorders(root(local()?), most, job)?,
            };
            let (overorders, weak_classes) = if by_paper {
                let poset = Poset::new(local()?, root(local()?), job)?;
                (poset.overorders.len().into(), poset.count_classes(local()?, job)?)
            } else {
                let tally = tree::count(frame, &singularity.order, &singularity.P, job)?;
                (tally.overorders.into(), tally.classes.into())
            };
            // No ideal needs more generators than O, and R + PO has T = O.
            sizes.push(Sizes { overorders, weak_classes, max_type: singularity.multiplicity - 1 });
        }
        Ok(sizes)
    }
}

/// How to count at one singular prime. The choice affects the time and the memory only.
enum Way {
    /// A Bass order needs no search.
    Chain,
    /// Visit each class, and keep none.
    Tree,
    /// List the overorders, and count or list the classes of each.
    Paper,
    /// The paper's way if that has at most so many minimal overorders to find, and else the tree.
    PaperIfAtMost(u64),
}

/// A local order that is not maximal.
struct Singularity<'a, R: ChainRing> {
    frame: &'a Frame<R>,
    order: Module<R>,
    P: Module<R>,
    /// The degree of k over the residue field of p.
    residue_degree: u32,
    /// The dimension of O/PO over k.
    multiplicity: usize,
}

impl<'a, R: ChainRing> Singularity<'a, R> {
    fn new(frame: &'a Frame<R>, order: Module<R>) -> Self {
        let P = frame.radical(&order);
        let residue_degree = P.colength() - order.colength();
        let fibre: usize = frame.places.iter().map(|place| place.degree * frame.valuation(P.generators(), place)).sum();
        Self { frame, order, P, residue_degree, multiplicity: fibre / residue_degree as usize }
    }

    /// The tree takes far less time for a class than the paper's algorithms. But those have formulas, which
    /// win where few overorders have many classes, as for Z + pO.
    fn way(&self) -> Way {
        if self.multiplicity <= 2 {
            return Way::Chain;
        }
        if self.order.colength() as usize * self.multiplicity > MAX_ENTRIES_ON_A_PATH {
            return Way::Paper;
        }
        let q = capped_size(&self.frame.field);
        let degrees = self.frame.places.iter().map(|place| place.degree);
        if self.residue_degree > 1 || lines_in_fields(q, degrees) > MAX_REPEATS || q as f64 > ENDLESS_WALK {
            return Way::Paper;
        }
        match self.top_of_tree(q) {
            visits if visits < SHORT_WALK => Way::Tree,
            visits if visits < ENDLESS_WALK => Way::PaperIfAtMost((visits / CLASSES_PER_OVERORDER) as u64),
            _ => Way::Paper,
        }
    }

    /// About how many subspaces of O/PO the tree visits: their number over that of the units, times its repeats.
    fn top_of_tree(&self, q: u64) -> f64 {
        let power = |exponent: usize| (0..exponent).fold(1.0, |power, _| power * q as f64);
        let n = self.multiplicity;
        let mut subspaces = 0.0;
        let mut of_dimension = 1.0;
        for d in 1..n {
            of_dimension *= (power(n + 1 - d) - 1.0) / (power(d) - 1.0);
            subspaces += of_dimension;
        }
        let degrees = self.frame.places.iter().map(|place| place.degree);
        let radical = n - degrees.clone().sum::<usize>();
        let units = degrees.clone().fold(power(radical), |units, degree| units * (power(degree) - 1.0));
        let repeats = lines_in_fields(q, degrees.max().into_iter());
        subspaces * (power(1) - 1.0) / units * repeats as f64
    }
}
