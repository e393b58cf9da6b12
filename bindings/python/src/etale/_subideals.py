"""The ideals inside an ideal."""

from __future__ import annotations

from typing import final

from ._calls import call
from ._ideals import Ideal
from ._lists import PlainList
from ._orders import Order


@final
class Subideals(PlainList[Ideal], free="etale_subideals_free"):
    """The `LazyList` that `Ideal.subideals` returns. `in` and `index` go through its members.

    >>> Order("x^2+1").unit_ideal().subideals(25)
    <3 ideals of x^2+1>
    """

    _SIZE, _MEMBER = "etale_subideals_size", "etale_subideals_get"

    def __repr__(self) -> str:
        return f"<{self.size} ideals of {self.order()}>"

    def order(self) -> Order:
        """The order that these are ideals of.

        >>> Order("x^2+1").unit_ideal().subideals(2).order()
        Order('x^2+1')
        """
        return call("etale_subideals_order", self)
