"""The ideal class monoid."""

from __future__ import annotations

from typing import TYPE_CHECKING, SupportsIndex, final

from ._calls import call, call_for_integers
from ._groups import PicardGroup
from ._ideals import Ideal
from ._lists import LazyList, NumberedList, assuming_grh
from ._orders import Order
from ._overorders import Overorders
from ._weak import WeakMonoid

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options


@final
class IdealClassMonoid(NumberedList[Ideal], free="etale_ideal_class_monoid_free"):
    """The `LazyList` that `Order.ideal_classes` returns: one small ideal for each class, and number 0 for that of R.

    >>> M = Order("x^3+31*x^2+43*x+77").ideal_classes()
    >>> len(M), M[7].is_isomorphic(M[30])
    (59, False)
    """

    _SIZE, _MEMBER = "etale_ideal_class_monoid_size", "etale_ideal_class_monoid_get"

    def __repr__(self) -> str:
        return f"<{self.size} ideal classes of {self.order()}{assuming_grh(self.assumes_grh())}>"

    def order(self) -> Order:
        """The order R.

        >>> Order("x^2+20").ideal_classes().order()
        Order('x^2+20')
        """
        return call("etale_ideal_class_monoid_order", self)

    def weak_classes(self) -> WeakMonoid:
        """The monoid W(R) that this one maps onto.

        >>> len(Order("x^2+20").ideal_classes().weak_classes())
        2
        """
        return call("etale_ideal_class_monoid_weak_classes", self)

    def overorders(self) -> Overorders:
        """The multiplicator rings of the classes.

        >>> len(Order("x^2+20").ideal_classes().overorders())
        2
        """
        return self.weak_classes().overorders()

    def number_of(self, ideal: object, /, **options: Unpack[Options]) -> int:
        """The number of the class of an ideal.

        >>> Order("x^2+20").ideal_classes().number_of("4, x+2")
        5
        """
        return call("etale_ideal_class_monoid_number_of", self, ideal, self._words, **options)

    def product(self, a: SupportsIndex, b: SupportsIndex, **options: Unpack[Options]) -> int:
        """The number of the product of two classes.

        >>> Order("x^2+20").ideal_classes().product(5, 5)
        4
        """
        return call("etale_ideal_class_monoid_product", self, self._number(a), self._number(b), self._words, **options)

    def multiplicator_ring(self, number: SupportsIndex) -> Order:
        """The multiplicator ring of a class.

        >>> Order("x^2+20").ideal_classes().multiplicator_ring(5)
        Order('x^2+20 : 1, 1/2*x')
        """
        return call("etale_ideal_class_monoid_multiplicator_ring", self, self._number(number), self._words)

    def overorder_number(self, number: SupportsIndex) -> int:
        """The number of the multiplicator ring of a class in `overorders`.

        >>> Order("x^2+20").ideal_classes().overorder_number(5)
        1
        """
        return call("etale_ideal_class_monoid_overorder_number", self, self._number(number), self._words)

    def class_range(self, overorder: Order | SupportsIndex) -> range:
        """The numbers of the classes with one multiplicator ring: an overorder, or its number in `overorders`.

        >>> Order("x^2+20").ideal_classes().class_range(1)
        range(4, 6)
        """
        ring = self.overorders()._number_or_order(overorder)
        return range(*call_for_integers("etale_ideal_class_monoid_classes_of", self, ring, self._words))

    def classes_of(self, overorder: Order | SupportsIndex) -> LazyList[Ideal]:
        """The classes whose numbers are the `class_range`.

        >>> R = Order("x^2+20")
        >>> [I.is_invertible() for I in R.ideal_classes().classes_of(R)]
        [True, True, True, True]
        """
        numbers = self.class_range(overorder)
        return self[numbers.start : numbers.stop]

    def picard_group(self, overorder: Order | SupportsIndex, **options: Unpack[Options]) -> PicardGroup:
        """The Picard group of an overorder, or of the one with this number.

        >>> Order("x^2+20").ideal_classes().picard_group(0).invariants()
        [4]
        """
        ring = self.overorders()._number_or_order(overorder)
        return call("etale_ideal_class_monoid_picard_group", self, ring, self._words, **options)

    def assumes_grh(self) -> bool:
        """Whether the list rests on the generalised Riemann hypothesis.

        >>> Order("x^2+20").ideal_classes(certify=True).assumes_grh()
        False
        """
        return call("etale_ideal_class_monoid_assumes_grh", self)
