"""The base rings Z and F_q[t], and their fractions on the way into and out of the library."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from operator import add, mul, sub, truediv
from typing import TYPE_CHECKING, Any, SupportsIndex, TypeAlias, final

from ._cached import cached
from ._calls import Value, call, call_for_integer, call_for_numbers
from ._errors import ArgumentError, InvalidError, MismatchError, UnsupportedError
from ._foreign import forms, integer, items, plain, refusal
from ._numbers import Numbers, column_count, of_integers, of_rationals
from ._pickles import Reduced, loads_kind, stored

if TYPE_CHECKING:
    from types import ModuleType

    from typing_extensions import Unpack

    from ._algebras import Algebra
    from ._elements import Element
    from ._options import Options

#: A result that is an int over Z and a RationalFunction over F_q[t]. With `Any`, its user need not narrow the type.
Scalar: TypeAlias = "int | Any"
#: A result that is an int or a Fraction over Z, and a RationalFunction over F_q[t].
Quotient: TypeAlias = "int | Fraction | Any"


def to_sage() -> ModuleType:
    """The module that writes Sage's objects."""
    try:
        return importlib.import_module("etale._foreign.to_sage")
    except ImportError as error:
        raise UnsupportedError(f"sage() needs Sage, which this Python does not have: {error}") from error


@final
class BaseRing(Value, free="etale_base_ring_free"):
    """The ring that orders are lattices over: Z, or F_q[t].

    `BaseRing()` is Z and `BaseRing(q)` is F_q[t]. `BaseRing(p, modulus)` takes F_q = F_p(a), with the coefficients of
    the minimal polynomial of a, the constant first. Calling the ring converts a number, or reads one from text.

    >>> A = BaseRing(9)
    >>> A == BaseRing("GF(9)"), A("t^2+a") - A.generator() ** 2
    (True, a)
    """

    _EQUAL, _HASH = "etale_base_ring_equal", "etale_base_ring_hash"
    _INHERITS_ALGEBRA = False

    def __new__(
        cls,
        size: SupportsIndex | str | None = None,
        modulus: Iterable[SupportsIndex] | None = None,
        **options: Unpack[Options],
    ) -> BaseRing:
        if modulus is not None:
            return call(
                "etale_base_ring_polynomials_with_modulus_with", of_integers([size]), of_integers(modulus), **options
            )
        if size is None:
            return call("etale_base_ring_integers")
        if isinstance(size, str):
            return call("etale_base_ring_parse", size, **options)
        return call("etale_base_ring_polynomials_with", of_integers([size]), **options)

    @cached
    def _constants(self) -> forms.Constants | None:
        if self.is_integers():
            return None
        modulus = self.constant_field_modulus()
        return forms.Constants(self.characteristic(), tuple(modulus or ()))

    @cached
    def _fractions(self) -> Algebra:
        """F_q(t) as an algebra of degree 1, whose arithmetic serves the rational functions."""
        return call("etale_algebra_new_with", self, of_integers([0, 1]))

    def __reduce__(self) -> Reduced:
        return stored("base ring", self.characteristic(), self.constant_field_modulus())

    def __repr__(self) -> str:
        if self._constants is None:
            return "BaseRing()"
        modulus = f", {list(self._constants.modulus)}" if self._constants.modulus else ""
        return f"BaseRing({self._constants.characteristic}{modulus})"

    def __call__(self, value: object, **options: Unpack[Options]) -> Quotient:
        if isinstance(value, str):
            return self._one_of(call("etale_numbers_parse_scalar", self, value, **options))
        return self._number(value)

    def is_integers(self) -> bool:
        """Whether this is Z.

        >>> BaseRing().is_integers(), BaseRing(5).is_integers()
        (True, False)
        """
        return call("etale_base_ring_is_integers", self)

    def characteristic(self) -> int:
        """The characteristic: 0 for Z.

        >>> BaseRing(25).characteristic()
        5
        """
        return call_for_integer("etale_base_ring_characteristic", self)

    def constant_field_size(self) -> int | None:
        """The q of F_q[t], or None for Z.

        >>> BaseRing(3, [1, 0, 1]).constant_field_size()
        9
        """
        size: Numbers | None = call("etale_base_ring_constant_field_size", self)
        return None if size is None else size.integer()

    def constant_field_modulus(self) -> list[int] | None:
        """The minimal polynomial of the generator a of F_q, the constant first; None for Z and for a prime q.

        >>> BaseRing(4).constant_field_modulus()
        [1, 1, 1]
        """
        modulus: Numbers | None = call("etale_base_ring_constant_field_modulus", self)
        return None if modulus is None else modulus.entries

    def generator(self) -> RationalFunction:
        """The t of F_q[t].

        >>> (BaseRing(2).generator() + 1) ** 2
        t^2+1
        """
        return self.polynomial([0, 1])

    def polynomial(self, coefficients: Iterable[SupportsIndex]) -> RationalFunction:
        """The polynomial in t with these coefficients, the constant first. Σ cᵢ pⁱ stands for Σ cᵢ aⁱ in F_q.

        >>> BaseRing(4).polynomial([3, 0, 1])
        t^2+a+1
        """
        if self._constants is None:
            raise MismatchError("Z holds no polynomials in t")
        return self._ratio(of_integers(coefficients).entries, [1])

    def _ratio(self, numerator: list[int], denominator: list[int]) -> RationalFunction:
        terms = max(len(numerator), len(denominator))
        numbers = Numbers(1, 1, _padded(numerator, terms), _padded(denominator, terms))
        return RationalFunction._of(call("etale_algebra_scalar", self._fractions, numbers), self)

    def _number(self, value: object) -> Quotient:
        number = plain(value)
        if isinstance(number, forms.Ratio):
            number = base_of(number.constants)._ratio(number.numerator, number.denominator)
        if isinstance(number, RationalFunction):
            if number.base() != self:
                raise MismatchError(f"{number} is a scalar of {number.base()}, not of {self}")
            return number
        if not isinstance(number, int | Fraction):
            raise refusal(value, "an exact number")
        if self._constants is None:
            return number
        p = self._constants.characteristic
        return self._ratio([number.numerator % p], [number.denominator % p])

    def _matrix(self, rows: Sequence[Sequence[object]]) -> Numbers:
        """Rows of numbers of any system, as an argument."""
        numbers = [[self._number(entry) for entry in row] for row in rows]
        if self._constants is None:
            return of_rationals(numbers)
        entries = [entry for row in numbers for entry in row]
        common = self.polynomial([1])
        for entry in entries:
            common *= (entry * common).denominator
        polynomials = [(entry * common).coefficients() for entry in entries]
        terms = max(map(len, [common.coefficients(), *polynomials]))
        integers = [term for polynomial in polynomials for term in _padded(polynomial, terms)]
        return Numbers(len(rows), column_count(rows), integers, _padded(common.coefficients(), terms))

    def _row(self, values: object) -> Numbers:
        return self._matrix([items(values, "a list of numbers")])

    def _list_of(self, numbers: Numbers) -> list[Quotient]:
        """The entries of a result, row after row."""
        if self._constants is None:
            return numbers.rationals()
        terms, entries = len(numbers.denominator), numbers.entries
        return [self._ratio(entries[at : at + terms], numbers.denominator) for at in range(0, len(entries), terms)]

    def _one_of(self, numbers: Numbers) -> Quotient:
        [number] = self._list_of(numbers)
        return number

    def _forms_of(self, numbers: Numbers) -> list[forms.Number]:
        return [number._form() if self._constants else number for number in self._list_of(numbers)]  # type: ignore[union-attr]

    def _text(self, numbers: Numbers) -> str:
        """Python's own conversion refuses a long integer."""
        return call("etale_numbers_to_string", numbers, self)


INTEGERS = BaseRing()


@loads_kind("base ring")
def _load_base_ring(characteristic: int, modulus: Sequence[int] | None) -> BaseRing:
    return BaseRing(characteristic, modulus or None) if characteristic else INTEGERS


def base_of(constants: forms.Constants | None) -> BaseRing:
    """F_q[t] for these constants, or Z for none."""
    return INTEGERS if constants is None else _load_base_ring(constants.characteristic, constants.modulus)


def base_among(values: Iterable[object]) -> BaseRing:
    """The base ring of the first rational function, and Z if there is none."""
    for value in map(plain, values):
        if isinstance(value, RationalFunction):
            return value.base()
        if isinstance(value, forms.Ratio):
            return base_of(value.constants)
    return INTEGERS


def is_number(value: object) -> bool:
    """Whether a plain value is a scalar of some base ring."""
    return isinstance(value, int | Fraction | RationalFunction | forms.Ratio)


def _padded(terms: list[int], length: int) -> list[int]:
    return terms + [0] * (length - len(terms))


def _trimmed(terms: list[int]) -> list[int]:
    length = len(terms)
    while length and not terms[length - 1]:
        length -= 1
    return terms[:length]


@final
class RationalFunction:
    """An element of F_q(t). It takes the place of int and Fraction over F_q[t], and comes from a `BaseRing`.

    >>> t = BaseRing(5).generator()
    >>> f = (t**2 - 1) / (2 * t + 2) / t
    >>> f.numerator, f.denominator
    (3*t+2, t)
    """

    _value: Element
    _base: BaseRing

    def __init__(self) -> None:
        raise ArgumentError("a RationalFunction comes from a base ring, as in BaseRing(5).generator()")

    @staticmethod
    def _of(value: Element, base: BaseRing) -> RationalFunction:
        self = object.__new__(RationalFunction)
        self._value, self._base = value, base
        return self

    @cached
    def _numbers(self) -> Numbers:
        return call_for_numbers("etale_element_coordinates", self._value)

    def _form(self) -> forms.Ratio:
        assert self._base._constants
        return forms.Ratio(self._base._constants, self._numbers.entries, self._numbers.denominator)

    def base(self) -> BaseRing:
        """The ring F_q[t].

        >>> BaseRing(5).generator().base()
        BaseRing(5)
        """
        return self._base

    @property
    def numerator(self) -> RationalFunction:
        """The numerator, in lowest terms."""
        return self._base.polynomial(self._numbers.entries)

    @property
    def denominator(self) -> RationalFunction:
        """The monic denominator, in lowest terms."""
        return self._base.polynomial(self._numbers.denominator)

    def coefficients(self) -> list[int]:
        """The coefficients of a polynomial, as `BaseRing.polynomial` takes them.

        >>> BaseRing(5)("t^2-1").coefficients()
        [4, 0, 1]
        """
        if _trimmed(self._numbers.denominator) != [1]:
            raise InvalidError(f"{self} is not a polynomial")
        return _trimmed(self._numbers.entries)

    def sage(self) -> Any:
        """The element of Sage's rational function field in t."""
        sage = to_sage()
        return sage.number(self._form(), sage.scalars(self._base._constants))

    def _combine(self, operation: Callable[[Any, Any], Element], other: object) -> RationalFunction:
        if not is_number(plain(other)):
            return NotImplemented  # type: ignore[no-any-return]
        operand: Any = self._base._number(other)
        return self._of(operation(self._value, operand._value), self._base)

    def __add__(self, other: object) -> RationalFunction:
        return self._combine(add, other)

    def __sub__(self, other: object) -> RationalFunction:
        return self._combine(sub, other)

    def __rsub__(self, other: object) -> RationalFunction:
        return self._combine(lambda a, b: b - a, other)

    def __mul__(self, other: object) -> RationalFunction:
        return self._combine(mul, other)

    def __truediv__(self, other: object) -> RationalFunction:
        return self._combine(truediv, other)

    def __rtruediv__(self, other: object) -> RationalFunction:
        return self._combine(lambda a, b: b / a, other)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> RationalFunction:
        return self._of(-self._value, self._base)

    def __pow__(self, exponent: SupportsIndex) -> RationalFunction:
        return self._of(self._value ** integer(exponent), self._base)

    def __bool__(self) -> bool:
        return bool(self._value)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, RationalFunction):
            return self._value == other._value
        return self._value.__eq__(other) if is_number(plain(other)) else NotImplemented

    def __hash__(self) -> int:
        numerator, denominator = _trimmed(self._numbers.entries), _trimmed(self._numbers.denominator)
        # A constant of the prime field hashes as its least residue.
        return hash(sum(numerator) if len(numerator) <= 1 and denominator == [1] else self._numbers)

    def __repr__(self) -> str:
        return self._base._text(self._numbers)

    def __reduce__(self) -> Reduced:
        return stored("rational function", self._base, self._numbers)


loads_kind("rational function")(BaseRing._one_of)
