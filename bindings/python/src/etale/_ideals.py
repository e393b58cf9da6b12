"""Fractional ideals and maximal ideals."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, SupportsIndex, final

from ._algebras import Algebra
from ._calls import Origin, call
from ._elements import Element, FactoredElement, is_element
from ._foreign import forms, plain, refusal
from ._lattices import Lattice
from ._library import CData, lib
from ._matrices import Matrix, integer_matrix, new_matrix, rows_of
from ._numbers import Numbers
from ._orders import Order, counted
from ._pickles import Reduced, loads_kind, stored
from ._scalars import Quotient, Scalar, to_sage

if TYPE_CHECKING:
    from typing_extensions import Self, Unpack

    from ._options import Options


def _is_lattice(value: object) -> bool:
    return isinstance(plain(value), Lattice | forms.Module | forms.Ring)


class Ideal(Lattice, free="etale_ideal_free"):
    """A fractional ideal of an order. `Ideal(R, *generators)` is `R.ideal(*generators)`; `Ideal(J)` takes one of Sage.

    `I + J`, `I * J` and `I & J` are the sum, the product and the intersection, and `I ** n`, `a * I` and `I / a` are
    as usual. Two ideals in one call need the same order: move one with `extend` or `restrict`. Where an ideal is an
    argument, it may also be text, an ideal of Sage, or an order that the order at hand acts on.

    >>> R = Order("x^2+3")
    >>> P = Ideal(R, "2, x+1")
    >>> P**2 == 2 * P, P + R == R.unit_ideal(), (P / 2) & R == R.unit_ideal()
    (True, True, True)
    >>> P
    Ideal('x^2+3', '2, x+1')
    """

    _EQUAL, _HASH = "etale_ideal_equal", "etale_ideal_hash"
    _BASIS, _COORDINATES, _CONTAINS = lib.etale_ideal_basis, "etale_ideal_coordinates", "etale_ideal_contains"

    def __new__(cls, source: object, *generators: object, **options: Unpack[Options]) -> Ideal:
        form = plain(source)
        if isinstance(form, forms.Module) and not generators:
            return Order(form.ring).ideal(form.generators)
        if isinstance(form, Ideal) and not generators:
            return form
        return Order(source, **options).ideal(*generators, **options)

    @classmethod
    def _accept(cls, value: object, owner: Any, /) -> Ideal:
        if isinstance(value, Ideal):
            return value
        order: Order = owner if isinstance(owner, Order) else owner.order()
        form = plain(value)
        if isinstance(form, str):
            return order.ideal(form)
        if isinstance(form, forms.Module):
            return Ideal(form).restrict(order)
        if isinstance(form, Order | forms.Ring):
            ring = Order(form)
            return order.unit_ideal() if ring == order else ring.unit_ideal().restrict(order)
        raise refusal(value, "an ideal")

    @staticmethod
    def from_basis(order: Order, basis: object, **options: Unpack[Options]) -> Ideal:
        """The ideal that the rows span over the base ring; InvalidError unless the order acts on that.

        >>> Ideal.from_basis(Order("x^2+3"), [[2, 0], [1, 1]])
        Ideal('x^2+3', '2, x+1')
        """
        order = Order._accept(order, None)
        return call("etale_ideal_from_basis_with", order, order.algebra().base()._matrix(rows_of(basis)), **options)

    @staticmethod
    def from_matrix(matrix: object, **options: Unpack[Options]) -> Ideal:
        """The ideal of Z[x]/(f) of an integer matrix A with squarefree characteristic polynomial f.

        It has a basis v with x vᵢ = Σ Aᵢⱼ vⱼ.

        >>> Ideal.from_matrix([[1, -2], [3, -1]]).is_principal()
        False
        """
        return call("etale_ideal_from_matrix", integer_matrix(matrix), **options)

    def _state(self) -> tuple[Order, Numbers]:
        order = self.order()
        return self.algebra()._orders.setdefault(order._numbers(), order), self._numbers()

    def __reduce__(self) -> Reduced:
        return stored("ideal", *self._state())

    def __str__(self) -> str:
        return call("etale_ideal_to_string", self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self.order())!r}, {str(self)!r})"

    def _is_subset(self, other: Lattice) -> bool:
        if isinstance(other, Ideal) and self.order() == other.order():
            return call("etale_ideal_is_subset", self, other)
        return super()._is_subset(other)

    def __add__(self, other: object) -> Ideal:
        if not _is_lattice(other):
            return NotImplemented
        return call("etale_ideal_sum_with", self, other)

    def __and__(self, other: object) -> Ideal:
        if not _is_lattice(other):
            return NotImplemented
        return call("etale_ideal_intersection_with", self, other)

    def __mul__(self, other: object) -> Ideal:
        if _is_lattice(other):
            return call("etale_ideal_product_with", self, other)
        if is_element(other):
            return call("etale_ideal_scale_with", self, other)
        return NotImplemented

    __radd__, __rand__, __rmul__ = __add__, __and__, __mul__

    def __truediv__(self, other: object) -> Ideal:
        if _is_lattice(other):
            return self * Ideal._accept(other, self).inverse()
        return self * self.algebra()(other).inverse() if is_element(other) else NotImplemented

    def __pow__(self, exponent: SupportsIndex) -> Ideal:
        return call("etale_ideal_pow_with", self, exponent)

    def algebra(self) -> Algebra:
        if self._algebra is None:
            self._algebra = self.order().algebra()
        return self._algebra

    def order(self) -> Order:
        """The order that this is an ideal of.

        >>> Ideal("x^2+3", "2, x+1").order()
        Order('x^2+3')
        """
        return call("etale_ideal_order", self)

    def sage(self, field: object = None) -> Any:
        """Sage's ideal, in the field `algebra().sage(field)`; UnsupportedError with the reason if it has none.

        In a number field, Sage has all fractional ideals of the maximal order, and the integral ones of any other.
        """
        parent, order = self.algebra().sage(field), self.order()
        basis = [element.sage(parent) for element in self.basis()]
        return to_sage().ideal(basis, order.sage(parent), parent, is_maximal=order.is_maximal())

    def generators(self, **options: Unpack[Options]) -> list[Element]:
        """A small set of generators over the order.

        >>> len(Ideal("x^3-2", "2, x").generators()) <= 2
        True
        """
        return call("etale_ideal_generators_with", self, **options)

    def denominator(self) -> Scalar:
        """The least positive integer or monic polynomial d for which dI lies in the order.

        >>> Ideal("x^2+3", "1, x/2+1/2").denominator()
        2
        """
        order = self.order()
        return Matrix([order.coordinates(element) for element in self.basis()]).denominator

    def colon(self, other: object, **options: Unpack[Options]) -> Ideal:
        """(I:J), the elements that multiply J into I.

        >>> P = Ideal("x^2+3", "2, x+1")
        >>> P.colon(P).basis()
        [1, 1/2*x+1/2]
        """
        return call("etale_ideal_colon_with", self, other, **options)

    def trace_dual(self, **options: Unpack[Options]) -> Ideal:
        """The dual under the trace form.

        >>> Ideal("x^2+1", "1").trace_dual().basis()
        [1/2, 1/2*x]
        """
        return call("etale_ideal_trace_dual_with", self, **options)

    def multiplicator_ring(self, **options: Unpack[Options]) -> Order:
        """(I:I), the largest order that acts on the ideal.

        >>> Ideal("x^2+3", "2, x+1").multiplicator_ring().is_maximal()
        True
        """
        return call("etale_ideal_multiplicator_ring_with", self, **options)

    def extend(self, overorder: Order, **options: Unpack[Options]) -> Ideal:
        """The product with an overorder, as an ideal of that; MismatchError if it is not an overorder.

        >>> P = Ideal("x^2+3", "2, x+1")
        >>> P.extend(P.multiplicator_ring()).is_invertible()
        True
        """
        return call("etale_ideal_extend_with", self, overorder, **options)

    def restrict(self, order: Order) -> Ideal:
        """The same lattice as an ideal of another order; InvalidError if that does not act on it.

        >>> R = Order("x^2+3")
        >>> R.maximal_order().ideal(2).restrict(R)
        Ideal('x^2+3', '2, x+1')
        """
        return call("etale_ideal_restrict", self, order)

    def index(self, other: object) -> Quotient:
        """The index [I:J] of the other ideal J in this one; a fraction if J does not lie in I.

        >>> R = Order("x^2+3")
        >>> R.unit_ideal().index(2 * R), (2 * R).index(R)
        (4, Fraction(1, 4))
        """
        return self.algebra().base()._one_of(call("etale_ideal_index", self, other))

    def quotient_invariants(self, other: object, **options: Unpack[Options]) -> list[Scalar]:
        """The invariant factors of I/J, each dividing the next; InvalidError unless J lies in I.

        >>> Order("x^2+1").unit_ideal().quotient_invariants("2*x+2")
        [2, 4]
        """
        return self.algebra().base()._list_of(call("etale_ideal_quotient_invariants_with", self, other, **options))

    def is_invertible(self, **options: Unpack[Options]) -> bool:
        """Whether the ideal is invertible over its order.

        >>> Ideal("x^2+3", "2, x+1").is_invertible()
        False
        """
        return call("etale_ideal_is_invertible_with", self, **options)

    def inverse(self, **options: Unpack[Options]) -> Ideal:
        """The inverse; InvalidError if there is none.

        >>> Ideal("x^2+5", "2, x+1").inverse().basis()
        [1, 1/2*x+1/2]
        """
        return call("etale_ideal_inverse_with", self, **options)

    def is_weakly_equivalent(self, other: object, **options: Unpack[Options]) -> bool:
        """Whether the two are isomorphic at every maximal ideal.

        >>> Ideal("x^2+5", "2, x+1").is_weakly_equivalent("1")
        True
        """
        return call("etale_ideal_is_weakly_equivalent_with", self, other, **options)

    def is_equivalent_at(self, other: object, primes: Iterable[Ideal], **options: Unpack[Options]) -> bool:
        """Whether the two are isomorphic at each of these maximal ideals.

        >>> R = Order("x^2+3")
        >>> [R.conductor().is_equivalent_at(R, R.primes_above(p)) for p in (2, 3)]
        [False, True]
        """
        return call(
            "etale_ideal_is_equivalent_at_with", self, other, *counted(primes, "a list of maximal ideals"), **options
        )

    def weak_multiplier(self, other: object, **options: Unpack[Options]) -> Ideal | None:
        """An invertible ideal L of the multiplicator ring with I = LJ, or None if they are not weakly equivalent.

        >>> I = Ideal("x^2+5", "2, x+1")
        >>> I.weak_multiplier("2") == I / 2
        True
        """
        return call("etale_ideal_weak_multiplier_with", self, other, **options)

    def local_multiplier(self, other: object, primes: Iterable[Ideal], **options: Unpack[Options]) -> Element | None:
        """An element c with I = cJ at each of these maximal ideals, or None if there is none.

        >>> R = Order("x^2+5")
        >>> [P] = R.primes_above(2)
        >>> P.local_multiplier(R, [P]).norm().numerator % 4
        2
        """
        return call(
            "etale_ideal_local_multiplier", self, other, *counted(primes, "a list of maximal ideals"), **options
        )

    def principal_generator(self, **options: Unpack[Options]) -> FactoredElement | None:
        """An element that generates the ideal, or None if it is not principal; see `isomorphism`.

        >>> P = Ideal("x^2+5", "2, x+1")
        >>> P.principal_generator(), (P**2).principal_generator().expand().norm()
        (None, 4)
        """
        return call("etale_ideal_principal_generator", self, **options)

    def is_principal(self, **options: Unpack[Options]) -> bool:
        """Whether there is a `principal_generator`.

        >>> Ideal("x^2+1", "5, x+2").is_principal()
        True
        """
        return self.principal_generator(**options) is not None

    def isomorphism(self, other: object, **options: Unpack[Options]) -> FactoredElement | None:
        """A checked element c with I = cJ, or None if there is none. Only None can rest on GRH.

        >>> I, J = Ideal("x^2+5", "2, x+1"), Ideal("x^2+5", "3, x+1")
        >>> I.isomorphism(J).expand() * J == I
        True
        """
        return call("etale_ideal_isomorphism", self, other, **options)

    def is_isomorphic(self, other: object, **options: Unpack[Options]) -> bool:
        """Whether there is an `isomorphism`.

        >>> Ideal("x^2+5", "2, x+1").is_isomorphic("1")
        False
        """
        return self.isomorphism(other, **options) is not None

    def matrix(self, **options: Unpack[Options]) -> Matrix:
        """The integer matrix A with x vᵢ = Σ Aᵢⱼ vⱼ, for a basis v of the ideal that keeps A small.

        >>> A = Ideal("x^2+5", "2, x+1").matrix()
        >>> A @ A
        Matrix([[-5, 0], [0, -5]])
        """
        return new_matrix(call("etale_ideal_matrix", self, **options))


@loads_kind("ideal")
def _load_ideal(order: Order, basis: Numbers) -> Ideal:
    return call("etale_ideal_from_basis_with", order, basis)


@final
class MaximalIdeal(Ideal, free="etale_maximal_ideal_free"):
    """A maximal ideal of an order. It takes what `Ideal` takes; InvalidError if that is not maximal.

    >>> R = Order("x^2+3")
    >>> MaximalIdeal(R, "2, x+1") == R.singular_primes()[0] == R.ideal("2, x+1")
    True
    """

    #: The `etale_maximal_ideal`. `_pointer` is the same as an `etale_ideal`.
    _prime: CData

    def __new__(cls, source: object, *generators: object, **options: Unpack[Options]) -> MaximalIdeal:
        return call("etale_maximal_ideal_from_ideal", Ideal(source, *generators, **options), **options)

    @classmethod
    def _wrap(cls, pointer: CData, origin: Origin) -> Self:
        self = super()._wrap(pointer, origin)
        self._prime = self._pointer
        ideal: Ideal = call("etale_maximal_ideal_ideal", self)
        self._pointer = ideal._pointer
        return self

    @classmethod
    def _accept(cls, value: object, owner: Any, /) -> MaximalIdeal:
        return value if isinstance(value, MaximalIdeal) else MaximalIdeal(Ideal._accept(value, owner))

    @classmethod
    def _lower(cls, accepted: Any) -> CData:
        return accepted._prime

    def __reduce__(self) -> Reduced:
        return stored("maximal ideal", *self._state())

    def __str__(self) -> str:
        return call("etale_maximal_ideal_to_string", self)

    def prime(self) -> Scalar:
        """The prime of the base ring below it.

        >>> MaximalIdeal("x^2+1", "x+2").prime()
        5
        """
        return self.algebra().base()._one_of(call("etale_maximal_ideal_prime", self))

    def residue_degree(self) -> int:
        """The degree of its residue field over that of the prime below it.

        >>> MaximalIdeal("x^2+1", "3").residue_degree()
        2
        """
        return call("etale_maximal_ideal_residue_degree", self)

    def is_singular(self, **options: Unpack[Options]) -> bool:
        """Whether it is not invertible.

        >>> MaximalIdeal("x^2+3", "2, x+1").is_singular()
        True
        """
        return call("etale_maximal_ideal_is_singular_with", self, **options)


@loads_kind("maximal ideal")
def _load_maximal_ideal(order: Order, basis: Numbers) -> MaximalIdeal:
    return MaximalIdeal(_load_ideal(order, basis))
