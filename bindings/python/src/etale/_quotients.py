"""Finite quotients with their maps."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, SupportsIndex, final

from ._calls import Derived, call, call_for_integer, call_for_integers
from ._elements import Element
from ._groups import structure
from ._ideals import Ideal
from ._numbers import of_integers
from ._scalars import BaseRing, Scalar

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options


@final
class QuotientModule(Derived, free="etale_quotient_module_free"):
    """The module I/J that `Ideal.quotient` returns, as a product of cyclic modules over the base ring.

    >>> Order("x^2+1").ideal(2).quotient("12")
    <quotient with the invariants [6, 6]>
    """

    def __repr__(self) -> str:
        return f"<quotient with the invariants {self.invariants()}>"

    def _base(self) -> BaseRing:
        return self.top().algebra().base()

    def top(self) -> Ideal:
        """The ideal I.

        >>> Q = Order("x^2+1").ideal(2).quotient("12")
        >>> Q.top()
        Ideal('x^2+1', '2')
        """
        return call("etale_quotient_module_top", self)

    def bottom(self) -> Ideal:
        """The ideal J.

        >>> Q = Order("x^2+1").ideal(2).quotient("12")
        >>> Q.bottom()
        Ideal('x^2+1', '12')
        """
        return call("etale_quotient_module_bottom", self)

    def invariants(self) -> list[Scalar]:
        """The invariant factors other than 1, each dividing the next.

        >>> Q = Order("x^2+1").ideal(2).quotient("12")
        >>> Q.invariants()
        [6, 6]
        """
        return self._base()._list_of(call("etale_quotient_module_invariants", self))

    @property
    def size(self) -> int:
        """The number of classes.

        >>> Q = Order("x^2+1").ideal(2).quotient("12")
        >>> Q.size
        36
        """
        return call_for_integer("etale_quotient_module_size", self)

    def generators(self) -> list[Element]:
        """A member of I for each invariant factor.

        >>> Q = Order("x^2+1").ideal(2).quotient("12")
        >>> [Q.coordinates(a) for a in Q.generators()]
        [[1, 0], [0, 1]]
        """
        return call("etale_quotient_module_generators", self)

    def coordinates(self, element: object, **options: Unpack[Options]) -> list[Scalar]:
        """The coordinates of the class of an element, which must lie in I wherever J differs from I.

        >>> Q = Order("x^2+1").ideal(2).quotient("12")
        >>> Q.coordinates("2/5") == Q.coordinates(10)
        True
        """
        value = self.top().algebra()(element)
        return self._base()._list_of(call("etale_quotient_module_coordinates", self, value, **options))

    def element(self, coordinates: Iterable[object], **options: Unpack[Options]) -> Element:
        """The reduced member of I with these coordinates.

        >>> Q = Order("x^2+1").ideal(2).quotient("12")
        >>> Q.coordinates(Q.element([7, 2]))
        [1, 2]
        """
        return call("etale_quotient_module_element", self, self._base()._row(coordinates), **options)


@final
class ResidueUnitGroup(Derived, free="etale_residue_unit_group_free"):
    """The group of units of R/I that `Ideal.residue_units` returns.

    >>> Order("x^2+1").ideal(15).residue_units()
    <units Z/4 x Z/4 x Z/8 modulo (15)>
    """

    def __repr__(self) -> str:
        return f"<units {structure(self.invariants())} modulo ({self.modulus()})>"

    def modulus(self) -> Ideal:
        """The ideal I.

        >>> G = Order("x^2+1").ideal(15).residue_units()
        >>> G.modulus()
        Ideal('x^2+1', '15')
        """
        return call("etale_residue_unit_group_modulus", self)

    def invariants(self) -> list[int]:
        """The invariant factors, each dividing the next.

        >>> G = Order("x^2+1").ideal(15).residue_units()
        >>> G.invariants()
        [4, 4, 8]
        """
        return call_for_integers("etale_residue_unit_group_invariants", self)

    @property
    def size(self) -> int:
        """The number of units.

        >>> G = Order("x^2+1").ideal(15).residue_units()
        >>> G.size
        128
        """
        return call_for_integer("etale_residue_unit_group_size", self)

    def generators(self, **options: Unpack[Options]) -> list[Element]:
        """A member of R for each invariant factor.

        >>> G = Order("x^2+1").ideal(15).residue_units()
        >>> G.coordinates(G.generators()[2])
        [0, 0, 1]
        """
        return call("etale_residue_unit_group_generators", self, **options)

    def coordinates(self, element: object, **options: Unpack[Options]) -> list[int]:
        """The logarithm of an element, which must be a unit at each maximal ideal that contains I.

        >>> G = Order("x^2+1").ideal(15).residue_units()
        >>> G.coordinates(16)
        [0, 0, 0]
        """
        return call_for_integers(
            "etale_residue_unit_group_coordinates", self, self.modulus().algebra()(element), **options
        )

    def element(self, coordinates: Iterable[SupportsIndex], **options: Unpack[Options]) -> Element:
        """The reduced member of R with this logarithm.

        >>> G = Order("x^2+1").ideal(15).residue_units()
        >>> G.element(G.coordinates("x+15"))
        x
        """
        return call("etale_residue_unit_group_element", self, of_integers(coordinates), **options)
