"""Objects of Sage, cypari2, SymPy and NumPy. None of these is imported before the user hands over its objects."""

import importlib
from collections.abc import Iterable, Mapping, Set
from fractions import Fraction
from numbers import Rational
from operator import index
from typing import SupportsIndex

from .._errors import ArgumentError, InvalidError

_READERS = {
    "sage": "etale._foreign.from_sage",
    "cypari2": "etale._foreign.from_pari",
    "sympy": "etale._foreign.from_sympy",
    "numpy": "etale._foreign.from_numpy",
}


def plain(value: object) -> object:
    """An exact number as int or Fraction, any other foreign object as a list or a form, and the rest as it is."""
    if type(value) is int or type(value) is Fraction:
        return value
    reader = _READERS.get(type(value).__module__.partition(".")[0])
    if reader:
        return importlib.import_module(reader).read(value)
    if isinstance(value, Rational):
        numerator, denominator = int(value.numerator), int(value.denominator)
        return numerator if denominator == 1 else Fraction(numerator, denominator)
    # An array may claim to be an index too.
    if isinstance(value, SupportsIndex) and not isinstance(value, Iterable):
        return index(value)
    return value


def refusal(value: object, wanted: str) -> ArgumentError:
    """The error for an argument of the wrong kind."""
    shown = repr(value)
    shown = shown if len(shown) <= 60 else f"{shown[:57]}..."
    advice = "; a float is not exact, so write 1/2 as Fraction(1, 2)" if isinstance(value, float) else ""
    return ArgumentError(f"expected {wanted}, not the {type(value).__name__} {shown}{advice}")


def integer(value: object) -> int:
    """An integer of any system."""
    number = plain(value)
    if not isinstance(number, int | Fraction):
        raise refusal(value, "an integer")
    if number.denominator != 1:
        raise InvalidError(f"{number} is not an integer")
    return number.numerator


def items(value: object, wanted: str) -> list[object]:
    """The items of a sequence of any system. Text and unordered collections would be misread."""
    sequence = plain(value)
    if not isinstance(sequence, Iterable) or isinstance(sequence, str | bytes | Mapping | Set):
        raise refusal(value, wanted)
    return list(sequence)
