"""The settings of a long call, and the callback through which it hears Ctrl-C."""

from __future__ import annotations

import threading
from collections.abc import Callable, Mapping
from types import TracebackType
from typing import Any, SupportsFloat

from ._described import OPTIONS
from ._errors import ArgumentError, OutOfRangeError, refusal
from ._foreign import integer, text, unordered_items, word
from ._library import CData, check, ffi, lib, read_text
from ._numbers import of_integers
from ._progress import BarDriver, ProgressBar


def _seconds(value: object) -> float:
    if value is not None and not isinstance(value, SupportsFloat):
        raise refusal(value, "a number of seconds")
    return float(value or 0)


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise refusal(value, "True or False")
    return value


def _integers(value: object) -> list[int]:
    return [integer(number) for number in unordered_items(value, "a list of integers")]


# For each kind of option, what makes its value a built-in one.
_READERS: dict[str, Callable[[Any], object]] = {
    "word": word,
    "seconds": _seconds,
    "flag": _flag,
    "text": text,
    "integers": _integers,
}


def _set(options: CData, keyword: str, value: object) -> None:
    setter = getattr(lib, f"etale_options_set_{keyword}")
    if isinstance(value, list):
        numbers, _memory = of_integers(value).lower()
        check(setter(options, numbers))
    else:
        check(setter(options, value.encode(errors="surrogatepass") if isinstance(value, str) else value))


def _built_in(keyword: str, value: object) -> object:
    if keyword not in OPTIONS:
        raise ArgumentError(f"{keyword}= is not an option; there are {', '.join(OPTIONS)}, progress")
    try:
        return _READERS[OPTIONS[keyword][0]](value)
    except (ArgumentError, OutOfRangeError) as error:
        raise type(error)(f"{keyword}=: {error}") from None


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
        progress = BarDriver(progress) if isinstance(progress, ProgressBar) else progress
        if progress is not None and not callable(progress):
            raise refusal(progress, "a function or a tqdm bar as progress=")
        self._data = ffi.NULL if progress is None else ffi.new_handle(progress)
        self.allows_conditions = bool(self.keywords.get("assume_squarefree"))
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
            _set(options, name, value)
        if listens:
            check(lib.etale_options_set_progress(options, _CALLBACK, self._data))
        return options


DEFAULTS = Settings({})
