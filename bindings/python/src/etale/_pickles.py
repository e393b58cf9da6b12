"""The stored format. A pickle calls `etale._pickles.load` with a version, a kind and that kind's state.

A state holds built-in values and other objects of this package, and names no class. Stored pickles rely on the name
of `load` and on each kind's state: to change one, raise VERSION and go on reading the older form.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from ._errors import PickleError

VERSION = 2

Reduced = tuple[Callable[..., object], tuple[object, ...]]
_Loader = TypeVar("_Loader", bound=Callable[..., Any])

_LOADERS: dict[str | tuple[str, int], Callable[..., object]] = {}


def loads_kind(kind: str, version: int | None = None) -> Callable[[_Loader], _Loader]:
    """Marks the function that makes an object of this kind from its state, or from that of one older version."""

    def register(loader: _Loader) -> _Loader:
        _LOADERS[kind if version is None else (kind, version)] = loader
        return loader

    return register


def stored(kind: str, *state: object) -> Reduced:
    """What `__reduce__` returns."""
    return load, (VERSION, kind, *state)


def load(version: int, kind: str, *state: object) -> object:
    """The object that `stored` describes."""
    if version > VERSION or kind not in _LOADERS:
        raise PickleError(f"a later release of etale wrote this pickle ({kind}, format {version}): upgrade to open it")
    return _LOADERS.get((kind, version), _LOADERS[kind])(*state)
