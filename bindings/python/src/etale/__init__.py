"""Fractional ideals of orders in étale algebras, up to local isomorphism and up to isomorphism.

Start with `Order`, `IsogenyClass` or `Conjugacy`. `Options` lists the keywords of the long calls.

>>> R = Order("x^3+31*x^2+43*x+77")
>>> len(R.weak_classes()), len(R.ideal_classes())
(23, 59)
"""

from ._algebras import Algebra
from ._classes import IdealClassMonoid
from ._conjugacy import Conjugacy, ConjugacyClasses, SemisimpleClasses
from ._counts import Counts
from ._diagrams import Diagram
from ._elements import Element, FactoredElement
from ._errors import (
    ArgumentError,
    CancelledError,
    ConditionalWarning,
    EtaleError,
    InternalError,
    InvalidError,
    LimitError,
    MismatchError,
    OutOfRangeError,
    PariError,
    ParseError,
    PickleError,
    SizeError,
    UnsupportedError,
    ZeroDivisorError,
)
from ._groups import PicardGroup, UnitGroup
from ._homomorphisms import Homomorphism
from ._ideals import Ideal
from ._isogeny import IsogenyClass
from ._lattices import Lattice
from ._library import clear_cache, has_pari, library_path
from ._library import version as _version
from ._lists import LazyList
from ._matrices import Matrix
from ._maximal_ideals import MaximalIdeal
from ._modules import Module, ModuleClasses, VarietyModules
from ._options import Options
from ._orders import Order
from ._overorders import Overorders
from ._polarizations import Polarizations, PolarizedVariety
from ._quotients import QuotientModule, ResidueUnitGroup
from ._scalars import BaseRing, RationalFunction
from ._subideals import Subideals
from ._varieties import EndomorphismRing, Varieties, Variety
from ._verification import Verification
from ._weak import WeakClassSet, WeakMonoid

__version__ = _version()

__all__ = [
    "Algebra",
    "ArgumentError",
    "BaseRing",
    "CancelledError",
    "ConditionalWarning",
    "Conjugacy",
    "ConjugacyClasses",
    "Counts",
    "Diagram",
    "Element",
    "EndomorphismRing",
    "EtaleError",
    "FactoredElement",
    "Homomorphism",
    "Ideal",
    "IdealClassMonoid",
    "InternalError",
    "InvalidError",
    "IsogenyClass",
    "Lattice",
    "LazyList",
    "LimitError",
    "Matrix",
    "MaximalIdeal",
    "MismatchError",
    "Module",
    "ModuleClasses",
    "Options",
    "Order",
    "OutOfRangeError",
    "Overorders",
    "PariError",
    "ParseError",
    "PicardGroup",
    "PickleError",
    "Polarizations",
    "PolarizedVariety",
    "QuotientModule",
    "RationalFunction",
    "ResidueUnitGroup",
    "SemisimpleClasses",
    "SizeError",
    "Subideals",
    "UnitGroup",
    "UnsupportedError",
    "Varieties",
    "Variety",
    "VarietyModules",
    "Verification",
    "WeakClassSet",
    "WeakMonoid",
    "ZeroDivisorError",
    "clear_cache",
    "has_pari",
    "library_path",
]
