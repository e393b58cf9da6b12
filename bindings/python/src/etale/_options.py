"""The settings of a long call, and the callback through which it hears Ctrl-C."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Mapping
from types import TracebackType
from typing import Any, Protocol, SupportsFloat, SupportsIndex, TypedDict, runtime_checkable

from ._errors import ArgumentError, OutOfRangeError
from ._foreign import integer, items, refusal
from ._library import CData, check, ffi, lib, read_text
from ._numbers import of_integers

Progress = Callable[[str, int, int | None], object]


@runtime_checkable
class ProgressBar(Protocol):
    """The part of a tqdm bar that a call drives."""

    def reset(self, total: float | None = ...) -> object:
        """Starts a stage."""

    def set_description_str(self, desc: str | None = ...) -> object:
        """Names the stage."""

    def update(self, n: float | None = ...) -> object:
        """Counts steps."""


class Options(TypedDict, total=False):
    """The keywords of a function with `**options`. A list or a group keeps them, but for `progress`, for its calls.

    threads:         the most threads; 0, the default, is one for each core
    time_limit:      seconds for one call
    memory_limit:    bytes that one call may spend on lists
    certify:         True proves class groups and units, so that nothing rests on GRH
    assume_squarefree: True allows a result that rests on a number which was not factored
    method:          "auto", or "paper" for the paper's ComputeW and ComputeWbar alone
    known_primes:    primes that may divide the discriminant
    factor_digits:   factors of the discriminant with at most this many digits are factored however long it takes
    max_degree, max_digits, max_nesting, max_line_length:
                     limits on text; max_digits also on expansions
    progress:        a tqdm bar, or a function of (stage, done, total), where total is None if it is not known

    The function runs on the calling thread, about 50 times a second. It cancels the call by returning False or by
    raising, and every object stays usable. It must not compute with the order that the call works on.

    >>> stages = []
    >>> len(Order("x^8+16").weak_classes(threads=1, progress=lambda stage, done, total: stages.append(stage)))
    173
    >>> len(stages) > 0
    True
    """

    threads: SupportsIndex
    time_limit: SupportsFloat | None
    memory_limit: SupportsIndex
    certify: bool
    assume_squarefree: bool
    method: str
    known_primes: Iterable[SupportsIndex]
    factor_digits: SupportsIndex
    max_degree: SupportsIndex
    max_digits: SupportsIndex
    max_nesting: SupportsIndex
    max_line_length: SupportsIndex
    progress: Progress | ProgressBar | None


def _word(value: object) -> int:
    number = integer(value)
    if not 0 <= number < 1 << 64:
        raise OutOfRangeError(f"expected a number from 0 to 2**64 - 1, not {number}")
    return number


def _seconds(value: object) -> float:
    if value is not None and not isinstance(value, SupportsFloat):
        raise refusal(value, "a number of seconds")
    return float(value or 0)


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise refusal(value, "True or False")
    return value


def _primes(value: object) -> list[int]:
    return [integer(prime) for prime in items(list(value) if isinstance(value, set) else value, "a list of primes")]


def _set_primes(options: CData, primes: list[int]) -> Any:
    numbers, _memory = of_integers(primes).lower()
    return lib.etale_options_set_known_primes(options, numbers)


# For each keyword: what makes its value a built-in one, and what hands that to the library.
_KEYWORDS: dict[str, tuple[Callable[[object], object], Callable[[CData, Any], int]]] = {
    "threads": (_word, lib.etale_options_set_threads),
    "time_limit": (_seconds, lib.etale_options_set_time_limit),
    "memory_limit": (_word, lib.etale_options_set_memory_limit),
    "certify": (_flag, lib.etale_options_set_certify),
    "assume_squarefree": (_flag, lib.etale_options_set_assume_squarefree),
    "method": (str, lambda options, name: lib.etale_options_set_method(options, name.encode())),
    "known_primes": (_primes, _set_primes),
    "factor_digits": (_word, lib.etale_options_set_factor_digits),
    "max_degree": (_word, lib.etale_options_set_max_degree),
    "max_digits": (_word, lib.etale_options_set_max_digits),
    "max_nesting": (_word, lib.etale_options_set_max_nesting),
    "max_line_length": (_word, lib.etale_options_set_max_line_length),
}


def _built_in(keyword: str, value: object) -> object:
    if keyword not in _KEYWORDS:
        raise ArgumentError(f"{keyword}= is not an option; there are {', '.join(Options.__annotations__)}")
    try:
        return _KEYWORDS[keyword][0](value)
    except (ArgumentError, OutOfRangeError) as error:
        raise type(error)(f"{keyword}=: {error}") from None


class _BarDriver:
    """Turns the reports of one call into the steps of a bar."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self._stage: tuple[str, int | None] | None = None
        self._done = 0

    def __call__(self, stage: str, done: int, total: int | None) -> None:
        if (stage, total) != self._stage or done < self._done:
            self._stage, self._done = (stage, total), 0
            # reset(None) would keep the total of the stage before.
            self._bar.total = total
            self._bar.set_description_str(stage)
            self._bar.reset(total)
        self._bar.update(done - self._done)
        self._done = done


class _Parked(threading.local):
    """No exception may unwind through the library. It waits here, while the call that it cancels returns."""

    exception: BaseException | None = None


parked = _Parked()


def _park(_type: type[BaseException], exception: BaseException, traceback: TracebackType | None) -> None:
    parked.exception = exception.with_traceback(traceback)


def _report(data: CData, stage: CData, done: int, total: int) -> bool:
    """Python runs its signal handlers on entering this, so Ctrl-C needs no more than that it is called."""
    return not data or ffi.from_handle(data)(read_text(stage), done, total or None) is not False


_CALLBACK = ffi.callback("etale_progress", _report, error=False, onerror=_park)


class Settings:
    """Checked options, with the `etale_options` that hold them."""

    def __init__(self, keywords: Mapping[str, object]) -> None:
        self.keywords = {name: _built_in(name, value) for name, value in keywords.items() if name != "progress"}
        progress = keywords.get("progress")
        progress = _BarDriver(progress) if isinstance(progress, ProgressBar) else progress
        if progress is not None and not callable(progress):
            raise refusal(progress, "a function or a tqdm bar as progress=")
        self._data = ffi.NULL if progress is None else ffi.new_handle(progress)
        self._pointers: dict[bool, CData] = {}

    def kept(self) -> Settings:
        """What a result keeps for later calls. By then the bar is closed."""
        return Settings(self.keywords) if self._data else self

    def pointer(self) -> CData:
        """The argument for a call on this thread."""
        # Signals reach the main thread only. The others need not wait for the GIL, nor enter Python while it exits.
        listens = bool(self._data) or threading.get_ident() == threading.main_thread().ident
        return self._pointers.get(listens) or self._pointers.setdefault(listens, self._build(listens=listens))

    def _build(self, *, listens: bool) -> CData:
        out = ffi.new("etale_options **")
        check(lib.etale_options_new(out))
        options = ffi.gc(out[0], lib.etale_options_free)
        for name, value in self.keywords.items():
            check(_KEYWORDS[name][1](options, value))
        if listens:
            check(lib.etale_options_set_progress(options, _CALLBACK, self._data))
        return options


DEFAULTS = Settings({})
