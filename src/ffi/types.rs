//! The opaque types, each with the object behind it. They stand together so that the files of functions, which
//! all take each other's types, need not import each other.

use std::sync::Mutex;

use super::handles::{Handle, share};
use super::output::Output;
use super::status::Outcome;
use crate::abvar::{
    EndomorphismRing, IsogenyClass, IsogenyClasses, Polarizations, PolarizedVariety, Varieties, Variety,
};
use crate::algebra::{Algebra, Element, Homomorphism};
use crate::arith::BaseRing;
use crate::classes::{FactoredElement, IdealClassMonoid, PicardGroup, UnitGroup};
use crate::conjugacy::{Conjugacy, ConjugacyClasses, SemisimpleClasses};
use crate::modules::{Module, ModuleClasses};
use crate::options::Options;
use crate::order::{Ideal, MaximalIdeal, Order, QuotientModule, ResidueUnitGroup, Subideals};
use crate::weak::{Counts, Overorders, Verification, WeakClassSet, WeakMonoid};

/// Makes an opaque type the handle of an object, and the object a result.
macro_rules! handle {
    ($handle:ident, $object:ty) => {
        impl Handle for $handle {
            type Object = $object;
            const NAME: &'static str = concat!("an ", stringify!($handle));
        }

        impl Output for $object {
            type C = *mut $handle;

            fn into_c(self) -> Outcome<Self::C> {
                Ok(share(self))
            }
        }
    };
}

/// Settings for long calls. A call copies them when it starts, so they are safe to share and to change.
pub struct etale_options;
handle!(etale_options, Mutex<Options>);

/// The ring that orders are lattices over: Z or F_q[t].
pub struct etale_base_ring;
handle!(etale_base_ring, BaseRing);

/// An etale algebra: a product of quotients of polynomial rings by squarefree polynomials.
pub struct etale_algebra;
handle!(etale_algebra, Algebra);

/// An element of an algebra.
pub struct etale_element;
handle!(etale_element, Element);

/// An order in an algebra.
pub struct etale_order;
handle!(etale_order, Order);

/// A maximal ideal of an order.
pub struct etale_maximal_ideal;
handle!(etale_maximal_ideal, MaximalIdeal);

/// A fractional ideal of an order.
pub struct etale_ideal;
handle!(etale_ideal, Ideal);

/// The sizes that etale_order_count() finds.
pub struct etale_counts;
handle!(etale_counts, Counts);

/// The numbered overorders of an order R: 0 is R, and the last is the maximal order O.
pub struct etale_overorders;
handle!(etale_overorders, Overorders);

/// The numbered monoid W(R) of weak equivalence classes, or W_S(R): 0 is the class of R.
pub struct etale_weak_monoid;
handle!(etale_weak_monoid, WeakMonoid);

/// The numbered weak equivalence classes that have one multiplicator ring: Wbar, or Wbar_S.
pub struct etale_weak_class_set;
handle!(etale_weak_class_set, WeakClassSet);

/// An element kept as a product of powers, since it can have millions of digits.
pub struct etale_factored_element;
handle!(etale_factored_element, FactoredElement);

/// The group of units of an order.
pub struct etale_unit_group;
handle!(etale_unit_group, UnitGroup);

/// The Picard group of an order.
pub struct etale_picard_group;
handle!(etale_picard_group, PicardGroup);

/// The numbered monoid ICM(R) of isomorphism classes of ideals: 0 is the class of R.
pub struct etale_ideal_class_monoid;
handle!(etale_ideal_class_monoid, IdealClassMonoid);

/// An isogeny class of abelian varieties over a finite field.
pub struct etale_isogeny_class;
handle!(etale_isogeny_class, IsogenyClass);

/// A cursor over isogeny classes. It changes as it is read, and is still safe to share.
pub struct etale_isogeny_classes;
handle!(etale_isogeny_classes, Mutex<IsogenyClasses>);

/// The numbered isomorphism classes of the varieties in an isogeny class.
pub struct etale_varieties;
handle!(etale_varieties, Varieties);

/// The numbered polarized varieties of one degree in an isogeny class.
pub struct etale_polarizations;
handle!(etale_polarizations, Polarizations);

/// An ordinary abelian variety with a polarization.
pub struct etale_polarized_variety;
handle!(etale_polarized_variety, PolarizedVariety);

/// An overorder of Z[F,V], with the varieties whose endomorphism ring it is.
pub struct etale_endomorphism_ring;
handle!(etale_endomorphism_ring, EndomorphismRing);

/// An abelian variety over a finite field, given by an ideal of Z[F,V].
pub struct etale_variety;
handle!(etale_variety, Variety);

/// The numbered GL_n(Z) classes of the integer matrices with one characteristic polynomial.
pub struct etale_conjugacy_classes;
handle!(etale_conjugacy_classes, ConjugacyClasses);

/// The answer to whether two integer matrices are conjugate.
pub struct etale_conjugacy;
handle!(etale_conjugacy, Conjugacy);

/// The numbered GL_n(Z) classes of the semisimple integer matrices with one characteristic polynomial.
pub struct etale_semisimple_classes;
handle!(etale_semisimple_classes, SemisimpleClasses);

/// A lattice of any rank over an order.
pub struct etale_module;
handle!(etale_module, Module);

/// The numbered isomorphism classes of the modules of given ranks.
pub struct etale_module_classes;
handle!(etale_module_classes, ModuleClasses);

/// The numbered varieties of an isogeny class that need not be squarefree.
pub struct etale_variety_modules;
handle!(etale_variety_modules, std::sync::Arc<Varieties>);

/// A homomorphism between algebras over one base ring.
pub struct etale_homomorphism;
handle!(etale_homomorphism, Homomorphism);

/// The quotient I/J of two ideals, as a product of cyclic modules over the base ring.
pub struct etale_quotient_module;
handle!(etale_quotient_module, QuotientModule);

/// The units of a finite ring R/I.
pub struct etale_residue_unit_group;
handle!(etale_residue_unit_group, ResidueUnitGroup);

/// A numbered list of the ideals inside a given one.
pub struct etale_subideals;
handle!(etale_subideals, Subideals);

/// What etale_order_verify_weak_classes() has proved about a list of ideals.
pub struct etale_verification;
handle!(etale_verification, Verification);
