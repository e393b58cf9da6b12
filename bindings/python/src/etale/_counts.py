"""The sizes that `Order.count` finds."""

from dataclasses import astuple, dataclass
from typing import final

from ._calls import Handle, call, call_for_integer
from ._numbers import Numbers
from ._pickles import Reduced, loads_kind, stored
from ._scalars import BaseRing, Scalar


@final
@loads_kind("counts")
@dataclass(frozen=True)
class Counts:
    """What `Order.count` returns.

    index:         the index in the maximal order
    overorders:    the number of overorders
    weak_classes:  the number of weak equivalence classes
    max_type:      the largest Cohen-Macaulay type of an overorder
    unfactored:    None, unless the counts are conditional; see `Order.unfactored`

    >>> Order("x^8+16").count().weak_classes
    173
    """

    index: Scalar
    overorders: int
    weak_classes: int
    max_type: int
    unfactored: "Scalar | None"

    def __reduce__(self) -> Reduced:
        return stored("counts", *astuple(self))


class CountsHandle(Handle, free="etale_counts_free"):
    """The library's form, which is read at once."""


def read_counts(counts: CountsHandle, base: BaseRing) -> Counts:
    """All that the handle holds."""
    unfactored: Numbers | None = call("etale_counts_unfactored", counts)
    return Counts(
        index=base._one_of(call("etale_counts_index", counts)),
        overorders=call_for_integer("etale_counts_overorders", counts),
        weak_classes=call_for_integer("etale_counts_weak_classes", counts),
        max_type=call("etale_counts_max_type", counts),
        unfactored=None if unfactored is None else base._one_of(unfactored),
    )
