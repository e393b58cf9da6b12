"""The `etale_numbers` in which integers, fractions, polynomials and matrices travel."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from math import lcm
from typing import TypeVar

from ._errors import InvalidError
from ._foreign import integer, items
from ._library import CData, ffi
from ._pickles import Reduced, loads_kind, stored

_Entry = TypeVar("_Entry")


class _Quotients(dict[int, int | Fraction]):
    """Quotients by one denominator. A Fraction is slow to make, and the bases in a list repeat their entries."""

    def __init__(self, denominator: int) -> None:
        self._denominator = denominator

    def __missing__(self, numerator: int) -> int | Fraction:
        whole, rest = divmod(numerator, self._denominator)
        quotient = Fraction(numerator, self._denominator) if rest else whole
        if len(self) < 1024 and numerator.bit_length() < 64:
            self[numerator] = quotient
        return quotient


_recent_quotients = lru_cache(maxsize=32)(_Quotients)


@loads_kind("numbers")
class Numbers:
    """A matrix over the base ring with a common denominator.

    `entries` runs row after row. An entry has as many integers as the denominator: one over Z, and over F_q[t] the
    coefficients of the powers of t.
    """

    __slots__ = ("columns", "denominator", "entries", "rows")

    def __init__(self, rows: int, columns: int, entries: list[int], denominator: list[int]) -> None:
        self.rows = rows
        self.columns = columns
        self.entries = entries
        self.denominator = denominator

    def __reduce__(self) -> Reduced:
        return stored("numbers", self.rows, self.columns, self.entries, self.denominator)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Numbers) and self.__reduce__() == other.__reduce__()

    def __hash__(self) -> int:
        return hash((*self.entries, *self.denominator))

    def lower(self) -> tuple[CData, object]:
        """The argument for C, and the memory that it points to."""
        integers = self.entries + self.denominator
        width = max(n.bit_length() for n in integers) // 64 + 1
        memory = ffi.from_buffer("int64_t[]", b"".join(n.to_bytes(8 * width, "little", signed=True) for n in integers))
        shape = self.rows, self.columns, len(self.denominator), width
        return ffi.new("etale_numbers *", (*shape, memory, memory + width * len(self.entries))), memory

    def split(self, entries: list[_Entry]) -> list[list[_Entry]]:
        """A list that runs row after row, as rows."""
        length = len(entries) // self.rows if self.rows else 0
        return [entries[i * length : (i + 1) * length] for i in range(self.rows)]

    def complex_parts(self) -> list[tuple[Fraction, Fraction]]:
        """The entries in pairs: a real and an imaginary part."""
        return pairs(list(map(Fraction, self.rationals())))

    def rationals(self) -> list[int | Fraction]:
        """The entries over Z, with int for those that are whole."""
        [denominator] = self.denominator
        if denominator == 1:
            return list(self.entries)
        quotients = (_recent_quotients if denominator.bit_length() < 64 else _Quotients)(denominator)
        return list(map(quotients.__getitem__, self.entries))


def read(result: CData) -> Numbers:
    """A copy of a result of the library."""
    rows, columns, terms, width = result.rows, result.columns, result.terms, result.width
    if width == 1:
        entries, denominator = ffi.unpack(result.entries, rows * columns * terms), ffi.unpack(result.denominator, terms)
    else:
        entries, denominator = (
            _wide(result.entries, rows * columns * terms, width),
            _wide(result.denominator, terms, width),
        )
    return Numbers(rows, columns, entries, denominator)


def _wide(words: CData, count: int, width: int) -> list[int]:
    size = 8 * width
    data = ffi.buffer(words, count * size)
    return [int.from_bytes(data[at : at + size], "little", signed=True) for at in range(0, count * size, size)]


def pairs(entries: list[_Entry]) -> list[tuple[_Entry, _Entry]]:
    """The entries two by two."""
    return list(zip(entries[::2], entries[1::2], strict=True))


def trimmed(coefficients: list[_Entry]) -> list[_Entry]:
    """A polynomial without its leading zeros."""
    length = len(coefficients)
    while length and not coefficients[length - 1]:
        length -= 1
    return coefficients[:length]


def column_count(rows: Sequence[Sequence[object]]) -> int:
    """The length that the rows of a matrix share."""
    lengths = {len(row) for row in rows}
    if len(lengths) > 1:
        raise InvalidError(f"the rows of a matrix must have one length, not {min(lengths)} and {max(lengths)}")
    return lengths.pop() if lengths else 0


def of_rationals(rows: Sequence[Sequence[int | Fraction]]) -> Numbers:
    """A matrix over Z."""
    entries = [entry for row in rows for entry in row]
    denominator = lcm(*(entry.denominator for entry in entries))
    numerators = [entry.numerator * (denominator // entry.denominator) for entry in entries]
    return Numbers(len(rows), column_count(rows), numerators, [denominator])


def of_integers(values: Iterable[object]) -> Numbers:
    """A list of integers of any system."""
    return of_rationals([[integer(value) for value in items(values, "a list of integers")]])


def of_ranks(ranks: object) -> Numbers:
    """One rank, or a list of them."""
    return of_integers(ranks if isinstance(ranks, Iterable) else [ranks])
