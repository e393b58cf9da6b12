"""Weak equivalence classes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, SupportsIndex, final

from ._calls import call
from ._ideals import Ideal
from ._library import CData, failure, ffi, lib
from ._lists import NumberedList
from ._orders import Order
from ._overorders import Overorders
from ._scalars import Scalar

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options

_IDEAL_OUT = ffi.typeof("etale_ideal **")
_new, _gc, _representative, _free = ffi.new, ffi.gc, lib.etale_weak_monoid_get, lib.etale_ideal_free


@final
class WeakClassSet(NumberedList[Ideal], free="etale_weak_class_set_free"):
    """The `LazyList` that `Order.weak_classes_bar` returns: one ideal for each weak class with one multiplicator ring.

    >>> Order("x^3-2 : 3*x, 3*x^2").weak_classes_bar()
    <2 weak classes with the multiplicator ring x^3-2 : 1, 3*x, 3*x^2>
    """

    _SIZE, _MEMBER = "etale_weak_class_set_size", "etale_weak_class_set_get"

    def __repr__(self) -> str:
        return f"<{self.size} weak classes with the multiplicator ring {self.multiplicator_ring()}>"

    def order(self) -> Order:
        """The order that the members are ideals of.

        >>> Order("x^2+16").weak_classes().classes_of(2).order()
        Order('x^2+16')
        """
        return self[0].order()

    def multiplicator_ring(self) -> Order:
        """The multiplicator ring that the classes share.

        >>> Order("x^2+16").weak_classes().classes_of(2).multiplicator_ring().is_maximal()
        True
        """
        return call("etale_weak_class_set_multiplicator_ring", self)

    def unfactored(self) -> Scalar | None:
        """None, or the number that must be squarefree for this list to be right; see `Order.unfactored`.

        >>> print(Order("x^2+16").weak_classes_bar().unfactored())
        None
        """
        return self.order()._scalar_or_none(call("etale_weak_class_set_unfactored", self))

    def number_of(self, ideal: object, /, **options: Unpack[Options]) -> int:
        """The number of the class of an ideal; InvalidError if it has another multiplicator ring.

        >>> R = Order("x^3-2 : 3*x, 3*x^2")
        >>> R.weak_classes_bar().number_of(R.unit_ideal().trace_dual())
        1
        """
        return call("etale_weak_class_set_number_of_with", self, ideal, self._words, **options)


@final
class WeakMonoid(NumberedList[Ideal], free="etale_weak_monoid_free"):
    """The `LazyList` that `Order.weak_classes` returns: one ideal for each weak class, and number 0 for that of R.

    >>> Order("x^8+16").weak_classes()
    <173 weak classes of x^8+16>
    """

    _SIZE, _MEMBER = "etale_weak_monoid_size", "etale_weak_monoid_get"

    def __repr__(self) -> str:
        return f"<{self.size} weak classes of {self.order()}>"

    def _member(self, number: int) -> Ideal:
        if self._words > 1:
            return super()._member(number)
        return self._fetch(number, _new(_IDEAL_OUT))

    def _members(self, numbers: range) -> Iterator[Ideal]:
        return super()._members(numbers) if self._words > 1 else self._stream(numbers)

    def _stream(self, numbers: range) -> Iterator[Ideal]:
        # Only one thread at a time can run a generator, so one out-parameter serves.
        out = _new(_IDEAL_OUT)
        for number in numbers:
            yield self._fetch(number, out)

    def _fetch(self, number: int, out: CData) -> Ideal:
        """`call` would cost several times what the library takes for a member."""
        status = _representative(self._pointer, (number,), 1, out)
        if status:
            raise failure(status)
        ideal = object.__new__(Ideal)
        ideal._pointer = _gc(out[0], _free)
        ideal._algebra = self._algebra
        return ideal

    def order(self) -> Order:
        """The order R.

        >>> Order("x^2+16").weak_classes().order()
        Order('x^2+16')
        """
        return call("etale_weak_monoid_order", self)

    def overorders(self) -> Overorders:
        """The multiplicator rings of the classes.

        >>> len(Order("x^8+16").weak_classes().overorders())
        89
        """
        return call("etale_weak_monoid_overorders", self)

    def unfactored(self) -> Scalar | None:
        """None, or the number that must be squarefree for this list to be right; see `Order.unfactored`.

        >>> print(Order("x^2+16").weak_classes().unfactored())
        None
        """
        return self.order()._scalar_or_none(call("etale_weak_monoid_unfactored", self))

    def number_of(self, ideal: object, /, **options: Unpack[Options]) -> int:
        """The number of the class of an ideal.

        >>> W = Order("x^8+16").weak_classes()
        >>> W.number_of(3 * W[100])
        100
        """
        return call("etale_weak_monoid_number_of_with", self, ideal, self._words, **options)

    def multiplicator_ring(self, number: SupportsIndex) -> Order:
        """The multiplicator ring of a class.

        >>> W = Order("x^8+16").weak_classes()
        >>> W.multiplicator_ring(100) == W[100].multiplicator_ring()
        True
        """
        return call("etale_weak_monoid_multiplicator_ring", self, self._number(number), self._words)

    def overorder_number(self, number: SupportsIndex) -> int:
        """The number of the multiplicator ring of a class in `overorders`.

        >>> Order("x^8+16").weak_classes().overorder_number(-1)
        88
        """
        return call("etale_weak_monoid_overorder_number", self, self._number(number), self._words)

    def product(self, a: SupportsIndex, b: SupportsIndex, **options: Unpack[Options]) -> int:
        """The number of the product of two classes.

        >>> W = Order("x^8+16").weak_classes()
        >>> W.product(5, 7) == W.number_of(W[5] * W[7])
        True
        """
        return call("etale_weak_monoid_product_with", self, self._number(a), self._number(b), self._words, **options)

    def dual(self, number: SupportsIndex, **options: Unpack[Options]) -> int:
        """The number of the trace dual of a class.

        >>> W = Order("x^8+16").weak_classes()
        >>> W.dual(5) == W.number_of(W[5].trace_dual())
        True
        """
        return call("etale_weak_monoid_dual_with", self, self._number(number), self._words, **options)

    def classes_of(self, overorder: Order | SupportsIndex) -> WeakClassSet:
        """The classes with one multiplicator ring: an overorder, or its number in `overorders`.

        >>> len(Order("x^8+16").weak_classes().classes_of(1))
        2
        """
        return call("etale_weak_monoid_classes_of", self, self.overorders()._number_or_order(overorder), self._words)

    def number(self, overorder: Order | SupportsIndex, position: SupportsIndex) -> int:
        """The number in this monoid of `classes_of(overorder)[position]`.

        >>> W = Order("x^8+16").weak_classes()
        >>> W[W.number(1, 1)] == W.classes_of(1)[1]
        True
        """
        ring = self.overorders()._number_or_order(overorder)
        return call("etale_weak_monoid_number", self, ring, self.classes_of(ring)._number(position), self._words)
