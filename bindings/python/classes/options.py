"""The options, and which functions take them."""

from collections.abc import Iterable
from typing import SupportsFloat, SupportsIndex, TypedDict

from ._progress import Progress, ProgressBar


class Options(TypedDict, total=False):
    """The keywords of a function with `**options`. A list or a group keeps them, but for `progress`, for its calls.

    OPTIONS
    progress:
        A tqdm bar, or a function of (stage, done, total), where total is None if it is not known. The function runs on
        the calling thread, about 50 times a second. It cancels the call by returning False or by raising, and every
        object stays usable. It must not compute with the order that the call works on.

    >>> stages = []
    >>> len(Order("x^8+16").weak_classes(threads=1, progress=lambda stage, done, total: stages.append(stage)))
    173
    >>> len(stages) > 0
    True
    """

    progress: Progress | ProgressBar | None
