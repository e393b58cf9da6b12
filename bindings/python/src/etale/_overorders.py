"""The overorders of an order."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, SupportsIndex, final

from ._calls import call, call_for_integer, call_for_integers
from ._diagrams import Diagram
from ._errors import InvalidError, SizeError
from ._foreign import items, plain
from ._lists import NumberedList
from ._orders import Order
from ._scalars import Scalar

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options

# The most overorders that Jupyter draws unasked, and that `diagram` draws.
_SHOWN, _DRAWN = 200, 20_000


@final
class Overorders(NumberedList[Order], free="etale_overorders_free"):
    """The `LazyList` that `Order.overorders` returns: number 0 is R, and the last is the maximal order.

    Its methods take the number of an overorder, and do not build it. Jupyter shows up to 200 as their Hasse diagram.

    >>> [S.index() for S in Order("x^2+16").overorders()]
    [4, 2, 1]
    """

    _SIZE, _MEMBER = "etale_overorders_size", "etale_overorders_get"

    def __repr__(self) -> str:
        return f"<{self.size} overorders of {self.order()}>"

    def _repr_svg_(self) -> str | None:
        return self.diagram().svg() if self.size <= _SHOWN else None

    def _number_or_order(self, overorder: object) -> int:
        return self._number(overorder) if isinstance(plain(overorder), int) else self.number_of(overorder)

    def order(self) -> Order:
        """The order R at the bottom.

        >>> Order("x^2+16").overorders().order()
        Order('x^2+16')
        """
        return call("etale_overorders_order", self)

    def number_of(self, order: object, /, **options: Unpack[Options]) -> int:
        """The number of an overorder; MismatchError if it is not one.

        >>> Order("x^2+16").overorders().number_of("x^2+16 : x/2")
        1
        """
        return call("etale_overorders_number_of_with", self, order, self._words, **options)

    def index_in_maximal_order(self, number: SupportsIndex) -> Scalar:
        """The index of an overorder in the maximal order.

        >>> Order("x^2+16").overorders().index_in_maximal_order(1)
        2
        """
        return self.order()._scalar(call("etale_overorders_index", self, self._number(number), self._words))

    def cohen_macaulay_type(self, number: SupportsIndex) -> int:
        """The Cohen-Macaulay type of an overorder.

        >>> overorders = Order("x^8+16").overorders()
        >>> overorders.cohen_macaulay_type(0), overorders.cohen_macaulay_type(1)
        (1, 2)
        """
        return call("etale_overorders_cohen_macaulay_type", self, self._number(number), self._words)

    def is_bass(self, number: SupportsIndex) -> bool:
        """Whether an overorder is a Bass order.

        >>> overorders = Order("x^8+16").overorders()
        >>> overorders.is_bass(0), overorders.is_bass(-1)
        (False, True)
        """
        return call("etale_overorders_is_bass", self, self._number(number), self._words)

    def weak_class_count(self, number: SupportsIndex, **options: Unpack[Options]) -> int:
        """The number of weak equivalence classes whose multiplicator ring is an overorder.

        >>> sum(map(Order("x^8+16").overorders().weak_class_count, range(89)))
        173
        """
        return call_for_integer("etale_overorders_weak_class_count", self, self._number(number), self._words, **options)

    def minimal_overorders(self, number: SupportsIndex) -> list[int]:
        """The numbers of the minimal overorders of an overorder: its upward edges in the Hasse diagram.

        >>> sorted(Order("x^2+36").overorders().minimal_overorders(0))
        [1, 2]
        """
        return call_for_integers("etale_overorders_minimal_overorders", self, self._number(number), self._words)

    def unfactored(self) -> Scalar | None:
        """None, or the number that must be squarefree for this list to be right; see `Order.unfactored`.

        >>> print(Order("x^2+16").overorders().unfactored())
        None
        """
        return self.order()._scalar_or_none(call("etale_overorders_unfactored", self))

    def edge_count(self) -> int:
        """The number of edges in the Hasse diagram.

        >>> Order("x^8+16").overorders().edge_count()
        186
        """
        return call_for_integer("etale_overorders_edge_count", self)

    def diagram(self, labels: Iterable[object] | None = None) -> Diagram:
        """The Hasse diagram, with the maximal order on top. A vertex shows its number and index, or its label.

        >>> C = IsogenyClass("1.17.ac")
        >>> C.order().overorders().diagram(C.overorder_names())
        <Hasse diagram with 3 vertices and 2 edges>
        """
        if self.size > _DRAWN:
            raise SizeError(f"{self.size} overorders are too many to draw; minimal_overorders gives the edges")
        numbers = range(self.size)
        if labels is None:
            labels = [f"#{number}\nindex {self.index_in_maximal_order(number)}" for number in numbers]
        texts = [str(label) for label in items(labels, "a list of labels")]
        if len(texts) != self.size:
            raise InvalidError(f"there are {len(texts)} labels for {self.size} overorders")
        return Diagram(texts, [self.minimal_overorders(number) for number in numbers])
