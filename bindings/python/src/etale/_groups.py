"""Units and Picard groups."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, SupportsIndex, final

from ._calls import Derived, call, call_for_integer, call_for_integers
from ._elements import Element, FactoredElement
from ._ideals import Ideal
from ._lists import assuming_grh
from ._matrices import Matrix, new_matrix
from ._numbers import of_integers
from ._orders import Order

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options


def structure(invariants: list[int], rank: int = 0) -> str:
    """An abelian group as text."""
    free = [] if rank == 0 else ["Z"] if rank == 1 else [f"Z^{rank}"]
    return " x ".join([f"Z/{invariant}" for invariant in invariants] + free) or "1"


@final
class UnitGroup(Derived, free="etale_unit_group_free"):
    """The group that `Order.unit_group` returns.

    >>> Order("x^2-5").unit_group(certify=True)
    <unit group Z/2 x Z of x^2-5>
    """

    def _key(self) -> object:
        return self.order()

    def __repr__(self) -> str:
        factors = structure(self.torsion_invariants(), self.rank())
        return f"<unit group {factors} of {self.order()}{assuming_grh(self.assumes_grh())}>"

    def order(self) -> Order:
        """The order that these are the units of.

        >>> Order("x^2+1").unit_group().order()
        Order('x^2+1')
        """
        return call("etale_unit_group_order", self)

    def torsion_invariants(self) -> list[int]:
        """The invariant factors of the torsion subgroup, each dividing the next.

        >>> Order("x^2+1").unit_group().torsion_invariants()
        [4]
        """
        return call_for_integers("etale_unit_group_torsion_invariants", self)

    def torsion_generators(self) -> list[Element]:
        """Generators of the torsion subgroup, one for each invariant factor.

        >>> Order("x^2+4").unit_group().torsion_generators()
        [-1]
        """
        return call("etale_unit_group_torsion_generators", self)

    def rank(self) -> int:
        """The rank.

        >>> Order("x^4-2").unit_group().rank()
        2
        """
        return call("etale_unit_group_rank", self)

    def fundamental_units(self) -> list[FactoredElement]:
        """A basis modulo torsion.

        >>> [unit.expand().norm() for unit in Order("x^2-2").unit_group().fundamental_units()]
        [-1]
        """
        return call("etale_unit_group_fundamental_units", self)

    def coordinates(self, unit: object, **options: Unpack[Options]) -> list[int]:
        """The exponents of a unit, which may be factored: on the torsion generators, then on the fundamental units.

        >>> U = Order("x^2-2").unit_group()
        >>> U.coordinates(-1), abs(U.coordinates("(x+1)^5")[1])
        ([1, 0], 5)
        """
        if not isinstance(unit, FactoredElement):
            unit = FactoredElement(self.order().algebra(), [unit], [1])
        return call_for_integers("etale_unit_group_coordinates", self, unit, **options)

    def element(self, coordinates: Iterable[SupportsIndex]) -> FactoredElement:
        """The unit with these exponents.

        >>> Order("x^2-2").unit_group().element([1, 2]).expand().trace()
        -6
        """
        return call("etale_unit_group_element", self, of_integers(coordinates))

    def index(self) -> int:
        """The index in the units of the maximal order.

        >>> Order("x^2+3").unit_group().index()
        3
        """
        return call_for_integer("etale_unit_group_index", self)

    def assumes_grh(self) -> bool:
        """Whether this rests on the generalised Riemann hypothesis.

        >>> Order("x^2-2").unit_group(certify=True).assumes_grh()
        False
        """
        return call("etale_unit_group_assumes_grh", self)


@final
class PicardGroup(Derived, free="etale_picard_group_free"):
    """The group that `Order.picard_group` returns. A class is the list of its coordinates in the `generators`.

    >>> G = Order("x^2+21").picard_group()
    >>> G, G.size
    (<Picard group Z/2 x Z/2 of x^2+21 (assuming GRH)>, 4)
    """

    def _key(self) -> object:
        return self.order()

    def __repr__(self) -> str:
        return f"<Picard group {structure(self.invariants())} of {self.order()}{assuming_grh(self.assumes_grh())}>"

    @property
    def size(self) -> int:
        """The number of classes."""
        return call_for_integer("etale_picard_group_size", self)

    def order(self) -> Order:
        """The order that this is the Picard group of. The number of classes is `size`.

        >>> Order("x^2+5").picard_group().order()
        Order('x^2+5')
        """
        return call("etale_picard_group_order", self)

    def invariants(self) -> list[int]:
        """The invariant factors, each dividing the next.

        >>> Order("x^3-12*x^2-6324*x+459510").picard_group().invariants()
        [3, 6, 6, 18]
        """
        return call_for_integers("etale_picard_group_invariants", self)

    def generators(self, **options: Unpack[Options]) -> list[Ideal]:
        """Generators, one for each invariant factor.

        >>> [I.is_principal() for I in Order("x^2+21").picard_group().generators()]
        [False, False]
        """
        return call("etale_picard_group_generators", self, **options)

    def ideal(self, coordinates: Iterable[SupportsIndex], **options: Unpack[Options]) -> Ideal:
        """An ideal in the class with these coordinates.

        >>> G = Order("x^2+21").picard_group()
        >>> G.coordinates(G.ideal([3, 2]))
        [1, 0]
        """
        return call("etale_picard_group_ideal", self, of_integers(coordinates), **options)

    def coordinates(self, ideal: object, **options: Unpack[Options]) -> list[int]:
        """The coordinates of the class of an ideal; InvalidError if it is not invertible.

        >>> Order("x^2+5").picard_group().coordinates("2, x+1")
        [1]
        """
        return call_for_integers("etale_picard_group_coordinates", self, ideal, **options)

    def coprime_representative(self, ideal: object, coprime_to: object, **options: Unpack[Options]) -> Ideal:
        """An integral ideal in the class of an invertible one that is coprime to an integral one.

        >>> R = Order("x^2+5")
        >>> 1 in R.picard_group().coprime_representative("2, x+1", 6 * R) + 6 * R
        True
        """
        return call("etale_picard_group_coprime_representative", self, ideal, coprime_to, **options)

    def map_to(self, target: PicardGroup, **options: Unpack[Options]) -> Matrix:
        """The map to the Picard group of an overorder: row i holds the coordinates of the image of generator i.

        >>> R = Order("x^2+20")
        >>> R.picard_group().map_to(R.maximal_order().picard_group())
        Matrix([[1]])
        """
        return new_matrix(call("etale_picard_group_map_to", self, target, **options))

    def assumes_grh(self) -> bool:
        """Whether this rests on the generalised Riemann hypothesis.

        >>> Order("x^2+5").picard_group(certify=True).assumes_grh()
        False
        """
        return call("etale_picard_group_assumes_grh", self)
