"""Fractional ideals."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, SupportsIndex

from ._algebras import Algebra
from ._calls import call, or_null
from ._elements import Element, FactoredElement, is_element
from ._foreign import forms, plain, refusal
from ._lattices import Lattice
from ._library import lib
from ._matrices import Matrix, new_matrix, over_one_ring, rows_of
from ._numbers import Numbers
from ._orders import Order, counted
from ._pickles import Reduced, loads_kind, stored
from ._scalars import Quotient, Scalar, to_sage

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._maximal_ideals import MaximalIdeal
    from ._options import Options
    from ._quotients import QuotientModule, ResidueUnitGroup
    from ._subideals import Subideals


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

        It has a basis v with x vᵢ = Σ Aᵢⱼ vⱼ. The same holds over F_q[t].

        >>> Ideal.from_matrix([[1, -2], [3, -1]]).is_principal()
        False
        >>> Ideal.from_matrix("[0,t;t^2+1,0] over GF(3)").is_principal()
        False
        """
        base, (numbers,) = over_one_ring(matrix)
        if base._constants is None:
            return call("etale_ideal_from_matrix", base, numbers, **options)
        return call("etale_ideal_from_matrix_over", base, numbers, **options)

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

    def valuation(self, prime: object, **options: Unpack[Options]) -> int:
        """The least valuation of a member at an invertible maximal ideal.

        >>> O = Order("x^2+1")
        >>> O.ideal(12).valuation("x+1")
        4
        """
        return call("etale_ideal_valuation", self, prime, **options)

    def primes_above(self, **options: Unpack[Options]) -> list[MaximalIdeal]:
        """The maximal ideals at which this differs from its order: those above it, if it lies in the order.

        >>> [P.prime() for P in Order("x^2+1").ideal(10).primes_above()]
        [2, 5, 5]
        """
        return call("etale_ideal_primes_above", self, **options)

    def factorization(self, **options: Unpack[Options]) -> list[tuple[MaximalIdeal, int]]:
        """The maximal ideals and exponents whose product this is; InvalidError unless it is coprime to the conductor.

        >>> [(P.prime(), e) for P, e in Order("x^2+1").ideal("2/3").factorization()]
        [(2, 2), (3, -1)]
        """
        result: tuple[list[MaximalIdeal], Numbers] = call("etale_ideal_factorization", self, **options)
        primes, exponents = result
        return list(zip(primes, exponents.entries, strict=True))

    def primary_decomposition(self, **options: Unpack[Options]) -> list[Ideal]:
        """For each P of `primes_above`, the ideal that is this one at P and the order elsewhere.

        >>> [str(Q) for Q in Order("x^2+3").ideal(20).primary_decomposition()]
        ['4', '5']
        """
        return call("etale_ideal_primary_decomposition", self, **options)

    def radical(self, **options: Unpack[Options]) -> Ideal:
        """The radical of an ideal that lies in its order.

        >>> Order("x^2+3").ideal(4).radical()
        Ideal('x^2+3', '2, x+1')
        """
        return call("etale_ideal_radical", self, **options)

    def least_integer(self, **options: Unpack[Options]) -> Scalar:
        """The least positive integer in the ideal; over F_q[t], the monic polynomial of least degree.

        >>> Order("x^2+1").ideal("x+2").least_integer()
        5
        """
        return self.order()._scalar(call("etale_ideal_least_integer", self, **options))

    def is_product(self, **options: Unpack[Options]) -> bool:
        """Whether the ideal is the product of its images in the fields.

        >>> Order("x^2-1").conductor().is_product()
        True
        """
        return call("etale_ideal_is_product", self, **options)

    def conjugate(self, **options: Unpack[Options]) -> Ideal:
        """The complex conjugate in a CM algebra, as an ideal of the conjugate of its order.

        >>> O = Order("x^2+1")
        >>> O.ideal("x+2").conjugate() == O.ideal("2-x")
        True
        """
        return call("etale_ideal_conjugate", self, **options)

    def quotient(self, other: object, **options: Unpack[Options]) -> QuotientModule:
        """The module I/J with its maps, for an ideal J inside this one.

        >>> Order("x^2+1").ideal(2).quotient("6").size
        9
        """
        return call("etale_ideal_quotient", self, other, **options)

    def residue_units(self, **options: Unpack[Options]) -> ResidueUnitGroup:
        """The units of R/I, for an ideal inside its order R.

        >>> Order("x^2+1").ideal(15).residue_units().invariants()
        [4, 4, 8]
        """
        return call("etale_ideal_residue_units", self, **options)

    def subideals(
        self, index: object = None, *, containing: object = None, ring: Order | None = None, **options: Unpack[Options]
    ) -> Subideals:
        """The ideals inside this one that have an index in it, hold an ideal, and have a multiplicator ring.

        A condition that is left out does not apply, but one of the first two is needed. Nothing is listed yet.

        >>> I = Order("x^2+3").unit_ideal()
        >>> len(I.subideals(4)), len(I.subideals(4, ring=I.order())), len(I.subideals(containing="2"))
        (3, 3, 3)
        """
        numbers = None if index is None else self.order()._row_of(index)
        return call("etale_ideal_subideals", self, or_null(numbers), or_null(containing), or_null(ring), **options)

    def reduced_basis(self, **options: Unpack[Options]) -> list[Element]:
        """A basis of short elements: LLL-reduced over Z, and with the least degrees over F_q[t].

        >>> [a.norm() for a in Order("x^2+1").ideal("101, x+10").reduced_basis()]
        [101, 101]
        """
        return call("etale_ideal_reduced_basis", self, **options)

    def short_element(self, **options: Unpack[Options]) -> Element:
        """A short member that is no zero divisor.

        >>> Order("x^2+5").ideal("7, x+3").short_element().norm()
        14
        """
        return call("etale_ideal_short_element", self, **options)

    def small_representative(self, **options: Unpack[Options]) -> tuple[Ideal, Element]:
        """An ideal a I of small index inside the order, and a.

        >>> I = Order("x^2+5").ideal("7, x+3")
        >>> J, a = I.small_representative()
        >>> J == a * I, J.least_integer()
        (True, 2)
        """
        return call("etale_ideal_small_representative", self, **options)

    def coprime_multiplier(self, coprime_to: object, **options: Unpack[Options]) -> Element:
        """An element a for which a I lies in the order and is coprime to another ideal; I must be invertible.

        >>> P = Order("x^2+5").ideal("2, x+1")
        >>> 1 in P.coprime_multiplier(P) * P + P
        True
        """
        return call("etale_ideal_coprime_multiplier", self, coprime_to, **options)

    def matrix(self, **options: Unpack[Options]) -> Matrix:
        """The matrix A over the base ring with x vᵢ = Σ Aᵢⱼ vⱼ, for a basis v of the ideal that keeps A small.

        >>> A = Ideal("x^2+5", "2, x+1").matrix()
        >>> A @ A
        Matrix([[-5, 0], [0, -5]])
        """
        return new_matrix(call("etale_ideal_matrix", self, **options), self.algebra())


@loads_kind("ideal")
def load_ideal(order: Order, basis: Numbers) -> Ideal:
    """The ideal that a pickle describes."""
    return call("etale_ideal_from_basis_with", order, basis)
