"""Maximal ideals."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, final

from ._calls import Origin, call
from ._elements import Element
from ._ideals import Ideal, load_ideal
from ._library import CData
from ._numbers import Numbers
from ._orders import Order, counted
from ._pickles import Reduced, loads_kind, stored
from ._scalars import Scalar

if TYPE_CHECKING:
    from typing_extensions import Self, Unpack

    from ._options import Options
    from ._quotients import QuotientModule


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

    def ramification_index(self, **options: Unpack[Options]) -> int:
        """The length e of R/pR here. If this ideal is invertible, that is the valuation of p.

        >>> Order("x^2+1").primes_above(2)[0].ramification_index()
        2
        """
        return call("etale_maximal_ideal_ramification_index", self, **options)

    def uniformizer(self, others: Iterable[Ideal] = (), **options: Unpack[Options]) -> Element:
        """An element of the order with valuation 1 here, and 0 at the others above p and at those given.

        >>> P, Q = Order("x^2+1").primes_above(5)
        >>> P.uniformizer().valuation(P), P.uniformizer().valuation(Q)
        (1, 0)
        """
        return call("etale_maximal_ideal_uniformizer", self, *counted(others, "a list of maximal ideals"), **options)

    def residue_field(self, **options: Unpack[Options]) -> tuple[QuotientModule, list[Scalar]]:
        """R/P, whose generators are the powers of one element, and the minimal polynomial of that modulo p.

        >>> field, polynomial = Order("x^2+1").primes_above(3)[0].residue_field()
        >>> field.size, len(polynomial)
        (9, 3)
        """
        result: tuple[QuotientModule, Numbers] = call("etale_maximal_ideal_residue_field", self, **options)
        field, polynomial = result
        return field, self.algebra().base()._list_of(polynomial)

    def is_singular(self, **options: Unpack[Options]) -> bool:
        """Whether it is not invertible.

        >>> MaximalIdeal("x^2+3", "2, x+1").is_singular()
        True
        """
        return call("etale_maximal_ideal_is_singular_with", self, **options)


@loads_kind("maximal ideal")
def _load_maximal_ideal(order: Order, basis: Numbers) -> MaximalIdeal:
    return MaximalIdeal(load_ideal(order, basis))
