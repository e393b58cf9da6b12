"""Orders."""

from __future__ import annotations

import importlib
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, SupportsIndex, final

from ._algebras import Algebra
from ._calls import call, call_for_integer
from ._counts import Counts, read_counts
from ._elements import Element, FactoredElement, is_element
from ._errors import InvalidError
from ._foreign import forms, items, plain, refusal
from ._lattices import Lattice
from ._library import lib
from ._matrices import integer_matrix, new_matrix, rows_of
from ._numbers import Numbers, of_ranks
from ._pickles import Reduced, loads_kind, stored
from ._scalars import Scalar, to_sage

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._classes import IdealClassMonoid
    from ._groups import PicardGroup, UnitGroup
    from ._ideals import Ideal
    from ._maximal_ideals import MaximalIdeal
    from ._modules import ModuleClasses
    from ._options import Options
    from ._overorders import Overorders
    from ._verification import Verification
    from ._weak import WeakClassSet, WeakMonoid

_STABLE_EXPONENT = (1 << 64) - 1


def counted(values: object, wanted: str) -> tuple[list[object], int]:
    """An array and its length, as two arguments. Here the order of the items means nothing, so a set will do."""
    array = items(list(values) if isinstance(values, set | frozenset) else values, wanted)
    return array, len(array)


@final
class Order(Lattice, free="etale_order_free"):
    """An order in an étale algebra. It keeps what was computed about it.

        Order(text)                 as the command reads it: "x^8+16", "x^8+16 : x, 2/x", "3.25.l_dn_tu"
        Order(f)                    Z[x]/(f), for an Algebra or any polynomial that `Algebra` takes
        Order(f, generators)        the ring that these elements of that algebra generate
        Order(O)                    an order of Sage
        Order(K)                    the maximal order of a field of Sage, or of an nf of cypari2

    Where an ideal is an argument, an order stands for its unit ideal. `a * R` is a principal ideal.

    >>> R = Order("x^3+31*x^2+43*x+77")
    >>> R == Order([77, 43, 31, 1]), len(R.weak_classes()), len(R.ideal_classes())
    (True, 23, 59)
    >>> Order("x^2+1", ["3*x"])
    Order('x^2+1 : 1, 3*x')
    """

    _EQUAL, _HASH = "etale_order_equal", "etale_order_hash"
    _BASIS, _COORDINATES, _CONTAINS = lib.etale_order_basis, "etale_order_coordinates", "etale_order_contains"

    def __new__(cls, source: object, generators: Iterable[object] | None = None, **options: Unpack[Options]) -> Order:
        form = plain(source)
        if generators is not None:
            algebra = Algebra(source, **options)
            elements = counted(generators, "a list of generators")
            return call("etale_order_from_generators_with", algebra, *elements, **options)
        if isinstance(form, str):
            return call("etale_order_parse_with_options", form, **options)
        if isinstance(form, forms.Field):
            form = importlib.import_module("etale._foreign.from_sage").maximal_order(form) or form
        if isinstance(form, forms.Ring):
            return Order.from_basis(Algebra(form.field, **options), form.basis, **options)
        if isinstance(form, Order):
            return form
        return call("etale_order_equation_order_with", Algebra(source, **options), **options)

    @classmethod
    def _accept(cls, value: object, _owner: Any, /) -> Order:
        if not isinstance(plain(value), Order | str | forms.Ring | forms.Field):
            raise refusal(value, "an order")
        return Order(value)

    @staticmethod
    def from_basis(algebra: Algebra, basis: object, **options: Unpack[Options]) -> Order:
        """The order that the rows span, as coordinates of elements; InvalidError if they span no order.

        >>> Order.from_basis(Algebra("x^2+1"), [[1, 0], [0, 3]])
        Order('x^2+1 : 1, 3*x')
        """
        algebra = Algebra(algebra, **options)
        return call("etale_order_from_basis_with", algebra, algebra.base()._matrix(rows_of(basis)), **options)

    @staticmethod
    def from_matrices(matrices: Iterable[object], **options: Unpack[Options]) -> tuple[Order, list[Element]]:
        """The ring that commuting integer matrices generate, which must be reduced, and the image of each.

        >>> R, [i] = Order.from_matrices([[[0, 2], [-2, 0]]])
        >>> R.index(), i**2
        (2, -4)
        """
        blocks = [rows_of(matrix) for matrix in items(matrices, "a list of matrices")]
        if any(len(row) != len(block) for block in blocks for row in block):
            raise InvalidError("the matrices must be square")
        stacked = integer_matrix([row for block in blocks for row in block])
        return _with_images(call("etale_order_from_matrices", stacked, **options))

    @staticmethod
    def from_multiplication_table(table: Iterable[object], **options: Unpack[Options]) -> tuple[Order, list[Element]]:
        """The ring in which `table[i][j]` has the coordinates of eᵢeⱼ, and the image of each eᵢ.

        It must be commutative and reduced, and have a 1.

        >>> R, [one, e] = Order.from_multiplication_table([[[1, 0], [0, 1]], [[0, 1], [1, 0]]])
        >>> R.index(), one == e**2 == 1
        (2, True)
        """
        blocks = [rows_of(block) for block in items(table, "a multiplication table")]
        if any(len(block) != len(blocks) for block in blocks):
            raise InvalidError("a multiplication table must have n rows of n products")
        stacked = integer_matrix([row for block in blocks for row in block])
        return _with_images(call("etale_order_from_multiplication_table", stacked, **options))

    def __reduce__(self) -> Reduced:
        return stored("order", self.algebra(), self._numbers())

    def __str__(self) -> str:
        return call("etale_order_to_string", self)

    def __repr__(self) -> str:
        return f"Order({str(self)!r})"

    def __mul__(self, element: object) -> Ideal:
        return self.ideal(element) if is_element(element) else NotImplemented

    __rmul__ = __mul__

    def _is_subset(self, other: Lattice) -> bool:
        return call("etale_order_is_subset", self, other) if isinstance(other, Order) else super()._is_subset(other)

    def _scalar(self, numbers: Numbers) -> Scalar:
        return self.algebra().base()._one_of(numbers)

    def _scalar_or_none(self, numbers: Numbers | None) -> Scalar | None:
        return None if numbers is None else self._scalar(numbers)

    def _row_of(self, scalar: object) -> Numbers:
        base = self.algebra().base()
        return base._row([base(scalar)])

    def algebra(self) -> Algebra:
        if self._algebra is None:
            algebra: Algebra = call("etale_order_algebra", self)
            self._algebra = algebra
        return self._algebra

    def _known_algebra(self) -> Algebra:
        return self.algebra()

    def sage(self, field: object = None) -> Any:
        """Sage's order, in the field `algebra().sage(field)`; UnsupportedError with the reason if it has none."""
        parent = self.algebra().sage(field)
        return to_sage().order([element.sage(parent) for element in self.basis()], parent, is_maximal=self.is_maximal())

    def ideal(self, *generators: object, **options: Unpack[Options]) -> Ideal:
        """The fractional ideal that these generate; InvalidError if its rank is not full.

        It takes elements, one list of them, one text, or one ideal or order: of this package or of Sage.

        >>> R = Order("x^2+3")
        >>> R.ideal(2, R.algebra().generator() + 1) == R.ideal([2, "x+1"]) == R.ideal("2, x+1")
        True
        """
        source = plain(generators[0]) if len(generators) == 1 else generators
        if isinstance(source, str):
            return call("etale_ideal_parse", self, source, **options)
        if isinstance(source, forms.Ring):
            source = Order(source)
        if isinstance(source, forms.Module):
            source = Order(source.ring).ideal(source.generators)
        if isinstance(source, Lattice):
            source = source.basis()
        elements = counted(source if isinstance(source, Iterable) else generators, "a list of generators")
        return call("etale_ideal_from_generators_with", self, *elements, **options)

    def unit_ideal(self) -> Ideal:
        """The order as an ideal of itself.

        >>> Order("x^2+3").unit_ideal().basis()
        [1, x]
        """
        return call("etale_order_unit_ideal", self)

    def discriminant(self, **options: Unpack[Options]) -> Scalar:
        """The discriminant.

        >>> Order("x^2+3").discriminant()
        -12
        """
        return self._scalar(call("etale_order_discriminant_with", self, **options))

    def maximal_order(self, **options: Unpack[Options]) -> Order:
        """The maximal order O.

        >>> Order("x^2+3").maximal_order()
        Order('x^2+3 : 1, 1/2*x+1/2')
        """
        return call("etale_order_maximal_order", self, **options)

    def p_maximal_order(self, prime: object, **options: Unpack[Options]) -> Order:
        """The least overorder that is maximal at a prime of the base ring.

        >>> Order("x^2+36").p_maximal_order(3).index()
        2
        """
        return call("etale_order_p_maximal_order", self, self._row_of(prime), **options)

    def is_maximal(self, **options: Unpack[Options]) -> bool:
        """Whether the order is maximal.

        >>> Order("x^2+1").is_maximal()
        True
        """
        return call("etale_order_is_maximal", self, **options)

    def index(self, **options: Unpack[Options]) -> Scalar:
        """The index in the maximal order: a positive integer or a monic polynomial.

        >>> Order("x^2+36").index(), Order("x^3-t^4 over GF(5)").index()
        (6, t^3)
        """
        return self._scalar(call("etale_order_index", self, **options))

    def index_in(self, overorder: Order) -> Scalar:
        """The index in an overorder; MismatchError if it is not one.

        >>> R = Order("x^2+36")
        >>> R.index_in(R.p_maximal_order(3))
        3
        """
        return self._scalar(call("etale_order_index_in", self, overorder))

    def delta_invariant(self, **options: Unpack[Options]) -> int:
        """The dimension of O/R over F_q, or its length over Z.

        >>> Order("x^3-t^4 over GF(5)").delta_invariant()
        3
        """
        return call("etale_order_delta_invariant", self, **options)

    def conductor(self, **options: Unpack[Options]) -> Ideal:
        """The conductor (R:O).

        >>> Order("x^2+36").conductor().basis()
        [6, x]
        """
        return call("etale_order_conductor", self, **options)

    def unfactored(self, **options: Unpack[Options]) -> Scalar | None:
        """The part of the discriminant that could not be factored, or None.

        If there is one, results hold only if it is squarefree, and come with a ConditionalWarning; units, Picard
        groups and ideal classes are refused. See `known_primes` and `factor_digits` in `Options`.

        >>> print(Order("x^2+36").unfactored())
        None
        """
        return self._scalar_or_none(call("etale_order_unfactored", self, **options))

    def primes_above(self, prime: object, **options: Unpack[Options]) -> list[MaximalIdeal]:
        """The maximal ideals above a prime of the base ring.

        >>> [P.residue_degree() for P in Order("x^2+1").primes_above(5)]
        [1, 1]
        """
        return call("etale_order_primes_above", self, self._row_of(prime), **options)

    def singular_primes(self, **options: Unpack[Options]) -> list[MaximalIdeal]:
        """The maximal ideals that are not invertible.

        >>> [P.prime() for P in Order("x^2+36").singular_primes()]
        [2, 3]
        """
        return call("etale_order_singular_primes", self, **options)

    def known_singular_primes(self, **options: Unpack[Options]) -> list[MaximalIdeal]:
        """The `singular_primes` that need no long search for factors. Any others lie above `unfactored_index`.

        >>> [P.prime() for P in Order("x^2+36").known_singular_primes()]
        [2, 3]
        """
        return call("etale_order_known_singular_primes", self, **options)

    def unfactored_index(self, **options: Unpack[Options]) -> Scalar | None:
        """The composite divisor of the index that was not factored, or None.

        >>> n = (10**39 + 3) * (10**40 + 121)
        >>> Order([n**2, 0, 1]).unfactored_index() == n
        True
        """
        return self._scalar_or_none(call("etale_order_unfactored_index", self, **options))

    def cohen_macaulay_type(self, prime: Ideal | None = None, **options: Unpack[Options]) -> int:
        """The Cohen-Macaulay type at one maximal ideal, or the largest of all.

        >>> R = Order("x^3-2 : 3*x, 3*x^2")
        >>> R.cohen_macaulay_type(), R.cohen_macaulay_type(R.primes_above(2)[0])
        (2, 1)
        """
        if prime is None:
            return call("etale_order_cohen_macaulay_type", self, **options)
        return call("etale_order_cohen_macaulay_type_at_with", self, prime, **options)

    def is_gorenstein(self, **options: Unpack[Options]) -> bool:
        """Whether the trace dual is invertible.

        >>> Order("x^3-2 : 3*x, 3*x^2").is_gorenstein()
        False
        """
        return call("etale_order_is_gorenstein_with", self, **options)

    def is_bass(self, **options: Unpack[Options]) -> bool:
        """Whether every overorder is Gorenstein.

        >>> Order("x^2+36").is_bass()
        True
        """
        return call("etale_order_is_bass", self, **options)

    def local_overorder(self, prime: Ideal, exponent: SupportsIndex | None = None, **options: Unpack[Options]) -> Order:
        """R + PⁿO for a maximal ideal P. Without the exponent n, the order at which this chain stops.

        >>> R = Order("x^2+144")
        >>> [P] = R.primes_above(2)
        >>> R.local_overorder(P, 1).index(), R.local_overorder(P).index()
        (2, 4)
        """
        n = _STABLE_EXPONENT if exponent is None else exponent
        return call("etale_order_local_overorder", self, prime, n, **options)

    def glue(self, parts: Mapping[Any, Any], **options: Unpack[Options]) -> Ideal:
        """An ideal that agrees with `parts[P]` at each maximal ideal P.

        >>> R = Order("x^2+36")
        >>> P, Q = R.singular_primes()
        >>> R.glue({P: R.conductor(), Q: R}).multiplicator_ring().index()
        3
        """
        if not isinstance(parts, Mapping):
            raise refusal(parts, "a dict from maximal ideals to ideals")
        return call("etale_order_glue_with", self, list(parts), list(parts.values()), len(parts), **options)

    def product(self, other: Order, **options: Unpack[Options]) -> Order:
        """The least order that holds both.

        >>> Order("x^2+1 : 4*x").product(Order("x^2+1 : 6*x")).index()
        2
        """
        return call("etale_order_product", self, other, **options)

    def intersection(self, other: Order, **options: Unpack[Options]) -> Order:
        """The intersection, as an order.

        >>> Order("x^2+1 : 4*x").intersection(Order("x^2+1 : 6*x")).index()
        12
        """
        return call("etale_order_intersection", self, other, **options)

    def idempotents(self, **options: Unpack[Options]) -> list[Element]:
        """The primitive idempotents of the order.

        >>> len(Order("x^2-x").idempotents()), len(Order("x^2-1").idempotents())
        (2, 1)
        """
        return call("etale_order_idempotents", self, **options)

    def is_product(self, **options: Unpack[Options]) -> bool:
        """Whether the order is the product of its images in the fields.

        >>> Order("x^2-1").is_product()
        False
        """
        return call("etale_order_is_product", self, **options)

    def conjugate(self, **options: Unpack[Options]) -> Order:
        """The complex conjugate in a CM algebra.

        >>> R = Order("x^4+x^3+x^2+x+1")
        >>> R.conjugate() == R
        True
        """
        return call("etale_order_conjugate", self, **options)

    def real_units(self, **options: Unpack[Options]) -> list[FactoredElement]:
        """Generators of the real units of a CM or totally real order: those of the torsion, and then a basis.

        >>> R = Order("x^4+x^3+x^2+x+1")
        >>> [abs(unit.expand().trace()) for unit in R.real_units()]
        [4, 2]
        """
        return call("etale_order_real_units", self, **options)

    def totally_positive_units(self, **options: Unpack[Options]) -> list[FactoredElement]:
        """A basis of the units that are positive at every place, in a CM or totally real algebra.

        >>> [unit.expand().trace() for unit in Order("x^2-2").totally_positive_units()]
        [6]
        """
        return call("etale_order_totally_positive_units", self, **options)

    def chinese_remainder(
        self, elements: Iterable[object], ideals: Iterable[object], **options: Unpack[Options]
    ) -> Element:
        """The reduced element that is congruent to each element modulo its ideal; these must be pairwise coprime.

        >>> Order("x^2+1").chinese_remainder([1, 2], ["3", "5"])
        7
        """
        residues, moduli = items(elements, "a list of elements"), items(ideals, "a list of ideals")
        if len(residues) != len(moduli):
            raise InvalidError(f"there are {len(residues)} elements for {len(moduli)} ideals")
        return call("etale_order_chinese_remainder", self, residues, moduli, len(moduli), **options)

    def verify_weak_classes(self, ideals: Iterable[object], **options: Unpack[Options]) -> Verification:
        """Proves by lattice arithmetic alone whether some ideals represent each weak class exactly once.

        >>> R = Order("x^3-16")
        >>> bool(R.verify_weak_classes(R.weak_classes())), R.verify_weak_classes([R]).is_complete()
        (True, False)
        """
        return call("etale_order_verify_weak_classes", self, *counted(ideals, "a list of ideals"), **options)

    def count(self, **options: Unpack[Options]) -> Counts:
        """Counts the overorders and the weak equivalence classes, and lists neither.

        >>> Order("x^3+31*x^2+43*x+77").count()
        Counts(index=512, overorders=15, weak_classes=23, max_type=2, unfactored=None)
        """
        return read_counts(call("etale_order_count", self, **options), self.algebra().base())

    def count_ideal_classes(self, **options: Unpack[Options]) -> int:
        """The size of ICM(R), more quickly than by `ideal_classes`. It may rest on GRH: see `classes_assume_grh`.

        >>> Order("3.25.l_dn_tu").count_ideal_classes()
        1944
        """
        return call_for_integer("etale_order_count_ideal_classes", self, **options)

    def classes_assume_grh(self, **options: Unpack[Options]) -> bool:
        """Whether the units, Picard groups and ideal classes that these options give rest on GRH.

        >>> Order("x^2+5").classes_assume_grh(), Order("x^2+5").classes_assume_grh(certify=True)
        (True, False)
        """
        return call("etale_order_classes_assume_grh", self, **options)

    def minimal_overorders(self, **options: Unpack[Options]) -> list[Order]:
        """The overorders with no order strictly between.

        >>> sorted(S.index() for S in Order("x^2+36").minimal_overorders())
        [2, 3]
        """
        return call("etale_order_minimal_overorders", self, **options)

    def overorders(self, primes: Iterable[Ideal] | None = None, **options: Unpack[Options]) -> Overorders:
        """All overorders: the first is this one, and the last is the maximal order.

        With `primes`, only those that equal this order at all other maximal ideals.

        >>> Order("x^8+16").overorders()
        <89 overorders of x^8+16>
        """
        if primes is None:
            return call("etale_order_overorders", self, **options)
        return call("etale_order_overorders_at", self, *counted(primes, "a list of maximal ideals"), **options)

    def weak_classes(self, primes: Iterable[Ideal] | None = None, **options: Unpack[Options]) -> WeakMonoid:
        """The monoid W(R): one ideal for each class up to isomorphism at every maximal ideal, or at each of `primes`.

        >>> R = Order("x^2+36")
        >>> len(R.weak_classes()), len(R.weak_classes(R.primes_above(2)))
        (4, 2)
        """
        if primes is None:
            return call("etale_weak_classes", self, **options)
        return call("etale_weak_classes_at", self, *counted(primes, "a list of maximal ideals"), **options)

    def weak_classes_bar(self, primes: Iterable[Ideal] | None = None, **options: Unpack[Options]) -> WeakClassSet:
        """Those `weak_classes` whose multiplicator ring is this order, as a rule without listing the overorders.

        >>> R = Order("x^3-2 : 3*x, 3*x^2")
        >>> len(R.weak_classes_bar()), len(R.weak_classes_bar(R.primes_above(2)))
        (2, 1)
        """
        if primes is None:
            return call("etale_weak_classes_bar", self, **options)
        return call("etale_weak_classes_bar_at", self, *counted(primes, "a list of maximal ideals"), **options)

    def unit_group(self, **options: Unpack[Options]) -> UnitGroup:
        """The group of units.

        >>> Order("x^2-5").unit_group().index()
        3
        """
        return call("etale_order_unit_group", self, **options)

    def picard_group(self, **options: Unpack[Options]) -> PicardGroup:
        """The group of the invertible ideals modulo the principal ones.

        >>> Order("x^3-2 : 10*x, 100*x^2").picard_group().invariants()
        [24]
        """
        return call("etale_order_picard_group", self, **options)

    def ideal_classes(self, **options: Unpack[Options]) -> IdealClassMonoid:
        """The monoid ICM(R): one ideal for each isomorphism class.

        >>> Order("x^2+20").ideal_classes()
        <6 ideal classes of x^2+20 (assuming GRH)>
        """
        return call("etale_ideal_classes", self, **options)

    def module_classes(
        self, ranks: SupportsIndex | Iterable[SupportsIndex], **options: Unpack[Options]
    ) -> ModuleClasses:
        """One `Module` for each isomorphism class, with one rank for each defining polynomial or one for all.

        >>> len(Order("[x^2-x+3, x^2+x+3]").module_classes([2, 1]))
        4
        """
        return call("etale_order_module_classes", self, of_ranks(ranks), **options)


def _with_images(result: tuple[Order, Numbers]) -> tuple[Order, list[Element]]:
    order, images = result
    return order, [order.algebra().element(row) for row in new_matrix(images)]


@loads_kind("order")
def _load_order(algebra: Algebra, basis: Numbers) -> Order:
    return call("etale_order_from_basis_with", algebra, basis)
