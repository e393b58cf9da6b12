"""Objects of Sage, cypari2, SymPy and NumPy. None of these is imported before the user hands over its objects."""

import importlib
from collections.abc import Iterable, Mapping, Set
from fractions import Fraction
from numbers import Rational
from operator import index
from typing import SupportsIndex

from .._errors import InvalidError, OutOfRangeError, ParseError, refusal

_PLAIN = {int, Fraction, list, tuple, str}
_READERS = {
    "sage": "etale._foreign.from_sage",
    "cypari2": "etale._foreign.from_pari",
    "sympy": "etale._foreign.from_sympy",
    "numpy": "etale._foreign.from_numpy",
}


def plain(value: object) -> object:
    """An exact number as int or Fraction, any other foreign object as a list or a form, and the rest as it is."""
    if type(value) in _PLAIN:
        return value
    system = type(value).__module__.partition(".")[0]
    if system == "etale":
        return value
    reader = _READERS.get(system)
    if reader:
        return importlib.import_module(reader).read(value)
    if isinstance(value, Rational):
        numerator, denominator = int(value.numerator), int(value.denominator)
        return numerator if denominator == 1 else Fraction(numerator, denominator)
    # An array may claim to be an index too.
    if isinstance(value, SupportsIndex) and not isinstance(value, Iterable):
        return index(value)
    return value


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


def unordered_items(value: object, wanted: str) -> list[object]:
    """The same where their order means nothing, so that a set will do."""
    return list(value) if isinstance(value, set | frozenset) else items(value, wanted)


def word(value: object, *, is_signed: bool = False) -> int:
    """An integer of any system that fits 64 bits."""
    number = integer(value)
    if not (-(1 << 63) <= number < 1 << 63 if is_signed else 0 <= number < 1 << 64):
        bounds = "-2**63 to 2**63" if is_signed else "0 to 2**64"
        raise OutOfRangeError(f"expected a number from {bounds} - 1, not {number}")
    return number


def text(value: object) -> str:
    """Text that C can be given."""
    if not isinstance(value, str):
        raise refusal(value, "text")
    if "\0" in value:
        column = value.index("\0") + 1
        raise ParseError(f"column {column}: the text holds a NUL character", column=column)
    return value
