"""Proofs that a list holds each weak class once."""

from __future__ import annotations

from typing import final

from ._calls import Derived, call
from ._ideals import Ideal
from ._numbers import Numbers


@final
class Verification(Derived, free="etale_verification_free"):
    """What `Order.verify_weak_classes` has proved. It is true if the list is complete and its members are distinct.

    >>> R = Order("x^2+3")
    >>> R.verify_weak_classes([R, "2"])
    <proof: not complete, not distinct>
    """

    def __bool__(self) -> bool:
        return self.is_complete() and self.is_distinct()

    def __repr__(self) -> str:
        return f"<proof: {'not ' * (not self.is_complete())}complete, {'not ' * (not self.is_distinct())}distinct>"

    def is_complete(self) -> bool:
        """Whether each weak class has a member of the list.

        >>> R = Order("x^2+3")
        >>> R.verify_weak_classes([R, R.conductor()]).is_complete()
        True
        """
        return self.missing() is None

    def is_distinct(self) -> bool:
        """Whether no two members are weakly equivalent.

        >>> R = Order("x^2+3")
        >>> R.verify_weak_classes([R]).is_distinct()
        True
        """
        return self.equivalent() is None

    def missing(self) -> Ideal | None:
        """An ideal that is weakly equivalent to no member, or None.

        >>> R = Order("x^2+3")
        >>> R.verify_weak_classes([R]).missing().is_invertible()
        False
        """
        return call("etale_verification_missing", self)

    def equivalent(self) -> tuple[int, int] | None:
        """The positions of two members that are weakly equivalent, or None.

        >>> R = Order("x^2+3")
        >>> R.verify_weak_classes([R, "2"]).equivalent()
        (0, 1)
        """
        pair: Numbers | None = call("etale_verification_equivalent", self)
        return None if pair is None else (pair.entries[0], pair.entries[1])

    def unfactored(self) -> int | None:
        """As `Order.unfactored`: None unless the proof is conditional.

        >>> R = Order("x^2+3")
        >>> R.verify_weak_classes([R]).unfactored() is None
        True
        """
        rest: Numbers | None = call("etale_verification_unfactored", self)
        return None if rest is None else rest.integer()
