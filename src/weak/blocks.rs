//! The singular primes of an order with their engines, and the passage between local and global lattices.

use std::borrow::Borrow;
use std::sync::{Arc, RwLock};

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::words::WordGlue;
use crate::arith::{Coprime, Matrix, Scalar, add_multiple, unlimited};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;
use crate::local::{self, Local, MaximalBasis, Multiples, NodeId, Piece, Pieces};
use crate::order::{MaximalIdeal, Normalization, Order};
use crate::sync;

/// The bytes of Hermite forms that one site may keep.
const KEPT_BYTES: usize = 16 << 20;

/// The engine at one prime p of the index.
struct Site {
    prime: Scalar,
    local: Box<dyn Local>,
    /// The Hermite forms of some classes.
    forms: RwLock<FxHashMap<Pieces, Arc<Matrix<Scalar>>>>,
}

impl Site {
    /// The Hermite form of a class, which comes again with every class at the other sites.
    fn form(&self, class: Pieces) -> Arc<Matrix<Scalar>> {
        if let Some(form) = sync::read(&self.forms).get(&class) {
            return form.clone();
        }
        let form = Arc::new(self.local.lattice(&class));
        let entry_bytes = |entry: &Scalar| size_of::<Scalar>() + entry.bits() as usize / 64 * 32;
        let bytes = 200 + form.entries().iter().map(entry_bytes).sum::<usize>();
        let mut forms = sync::write(&self.forms);
        if forms.len() * bytes < KEPT_BYTES {
            forms.insert(class, form.clone());
        }
        form
    }
}

/// One singular prime.
pub(super) struct Block {
    site: usize,
    pub(super) root: NodeId,
}

/// The chosen singular primes of an order R.
pub(super) struct Blocks {
    sites: Vec<Site>,
    pub(super) list: Vec<Block>,
    /// The engines' powers of their primes.
    moduli: Coprime,
    maximal: MaximalBasis,
    /// The last two in words, if they fit.
    words: Option<WordGlue>,
    /// O is the maximal order at the sites, and there are no further sites, if this number is squarefree.
    pub(super) unfactored: Option<Scalar>,
}

impl Blocks {
    /// The singular ones among some maximal ideals. The discriminant is not factored.
    pub(super) fn chosen(order: &Order, primes: &[MaximalIdeal], job: &Job) -> Result<Self> {
        primes.iter().try_for_each(|prime| order.require(prime.ideal().order()))?;
        let normalization = order.normalization_at(primes.iter().map(|prime| prime.prime().clone()).collect(), job)?;
        let mut blocks = Self::new(order, &normalization, job)?;
        blocks.list.retain(|block| {
            let site = &blocks.sites[block.site];
            let mut above = primes.iter().filter(|prime| *prime.prime() == site.prime);
            above.any(|prime| site.local.is_unit_at(block.root, &normalization.embedding().apply(prime.selector())))
        });
        Ok(blocks)
    }

    /// All singular primes at which the normalization is larger than the order.
    pub(super) fn new(order: &Order, normalization: &Normalization, job: &Job) -> Result<Self> {
        let algebra = order.algebra();
        let primes = normalization.primes();
        let power = |prime: &Scalar| prime.pow_in(local::precision(normalization, prime, job)?.into(), job);
        let powers: Vec<Scalar> = primes.iter().map(|(prime, _)| power(prime)).collect::<Result<_>>()?;
        let moduli = Coprime::new(algebra.base(), &powers, job)?;
        let mut sites = Vec::new();
        let mut list = Vec::new();
        for (prime, _) in primes {
            job.check()?;
            let local = local::engine(algebra.base(), normalization, prime, job)?;
            list.extend(local.roots().iter().map(|&root| Block { site: sites.len(), root }));
            sites.push(Site { prime: prime.clone(), local, forms: RwLock::default() });
        }
        let (rows, denominator) = normalization.basis_in(order, job)?;
        let unfactored = normalization.unfactored().cloned();
        let words = WordGlue::new(&moduli, &rows);
        Ok(Self { sites, list, moduli, maximal: MaximalBasis::new(algebra, rows, denominator), words, unfactored })
    }

    /// The singular ones among some maximal ideals, or else all.
    pub(super) fn at(order: &Order, primes: Option<&[MaximalIdeal]>, job: &Job) -> Result<Self> {
        match primes {
            Some(primes) => Self::chosen(order, primes, job),
            None => Self::new(order, &*order.normalization(job)?, job),
        }
    }

    /// The engine and the root of each block.
    pub(super) fn roots(&self) -> impl Iterator<Item = (&dyn Local, NodeId)> {
        self.list.iter().map(|block| (self.sites[block.site].local.as_ref(), block.root))
    }

    pub(super) fn local(&self, block: usize) -> &dyn Local {
        self.sites[self.list[block].site].local.as_ref()
    }

    pub(super) fn prime(&self, block: usize) -> &Scalar {
        &self.sites[self.list[block].site].prime
    }

    /// The lattice that has these pieces, each at the block with the given number, and is R at the other blocks.
    pub(super) fn glue(&self, pieces: impl IntoIterator<Item = (usize, Piece)>) -> Lattice {
        let mut by_site: SmallVec<[Pieces; 4]> = smallvec![Pieces::new(); self.sites.len()];
        pieces.into_iter().for_each(|(block, piece)| by_site[self.list[block].site].push(piece));
        if let [site] = &self.sites[..] {
            return self.glue_forms(&[site.local.lattice(&by_site[0])]);
        }
        let forms: SmallVec<[_; 4]> = self.sites.iter().zip(by_site).map(|(site, at)| site.form(at)).collect();
        self.glue_forms(&forms)
    }

    /// The lattice that has these Hermite forms on the basis of O, one for each site.
    fn glue_forms(&self, forms: &[impl Borrow<Matrix<Scalar>>]) -> Lattice {
        let Some(rows) = self.words.as_ref().and_then(|words| words.glue(forms)) else {
            return self.glue_in_scalars(forms);
        };
        let MaximalBasis { algebra, denominator, .. } = &self.maximal;
        let lattice = unlimited(|job| Lattice::from_hermite(algebra, rows, denominator.clone(), job));
        debug_assert!(lattice == self.glue_in_scalars(forms), "words and scalars glue alike");
        lattice
    }

    fn glue_in_scalars(&self, forms: &[impl Borrow<Matrix<Scalar>>]) -> Lattice {
        let n = self.maximal.algebra.degree();
        let intersection;
        let form = match forms {
            [form] => form.borrow(),
            _ => {
                intersection = unlimited(|job| self.moduli.intersection(n, forms, job));
                &intersection
            }
        };
        let mut rows = Matrix::zero(n, n);
        for i in 0..n {
            for (j, factor) in form.row(i)[..=i].iter().enumerate() {
                add_multiple(&mut rows.row_mut(i)[..=j], factor, self.maximal.rows.row(j));
            }
        }
        unlimited(|job| Lattice::from_triangular_in(&self.maximal.algebra, rows, self.maximal.denominator.clone(), job))
    }

    /// Another basis of O on that of the engines, up to a unit of the base ring.
    pub(super) fn express_maximal(&self, maximal: &Lattice, job: &Job) -> Result<Matrix<Scalar>> {
        self.maximal.primitive(maximal.matrix(), job)
    }

    /// An ideal of R in the form that the engines take.
    pub(super) fn multiples<'a>(&'a self, ideal: &'a Lattice, job: &Job) -> Result<Multiples<'a>> {
        Multiples::new(&self.maximal, ideal, job)
    }
}
