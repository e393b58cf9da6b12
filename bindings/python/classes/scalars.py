# The base rings Z and F_q[t], and their fractions on the way into and out of the library.


#: A result that is an int over Z and a RationalFunction over F_q[t]. With `Any`, its user need not narrow the type.
Scalar: TypeAlias = "int | Any"
#: A result that is an int or a Fraction over Z, and a RationalFunction over F_q[t].
Quotient: TypeAlias = "int | Fraction | Any"


def _to_sage() -> ModuleType:
    """The module that writes Sage's objects."""
    try:
        return importlib.import_module("etale._foreign.to_sage")
    except ImportError as error:
        raise UnsupportedError(f"sage() needs Sage, which this Python does not have: {error}") from error


@final
class BaseRing(Value):
    """The ring that orders are lattices over: Z, or F_q[t].

    `BaseRing()` is Z and `BaseRing(q)` is F_q[t]. `BaseRing(p, modulus)` takes F_q = F_p(a), with the coefficients of
    the minimal polynomial of a, the constant first. Calling the ring converts a number, or reads one from text.

    >>> A = BaseRing(9)
    >>> A == BaseRing("GF(9)"), A("t^2+a") - A.generator() ** 2
    (True, a)
    """

    _INHERITS_ALGEBRA = False

    def __new__(
        cls,
        size: SupportsIndex | str | None = None,
        modulus: Iterable[SupportsIndex] | None = None,
        **options: Unpack[Options],
    ) -> BaseRing:
        if modulus is not None:
            return cls._c_polynomials_with_modulus(integer(size), items(modulus, "a list of integers"), **options)
        if size is None:
            return cls._c_integers()
        return cls._c_parse(size, **options) if isinstance(size, str) else cls._c_polynomials(size, **options)

    def _base_ring(self) -> BaseRing:
        return self

    @cached
    def _constants(self) -> forms.Constants | None:
        if self.is_integers():
            return None
        modulus = self.constant_field_modulus()
        return forms.Constants(self.characteristic(), tuple(modulus or ()))

    @cached
    def _fractions(self) -> Algebra:
        """F_q(t) as an algebra of degree 1, whose arithmetic serves the rational functions."""
        return Algebra._of(self, of_integers([0, 1]))

    def __reduce__(self) -> Reduced:
        return stored("base ring", self.characteristic(), self.constant_field_modulus())

    def __repr__(self) -> str:
        if self._constants is None:
            return "BaseRing()"
        modulus = f", {list(self._constants.modulus)}" if self._constants.modulus else ""
        return f"BaseRing({self._constants.characteristic}{modulus})"

    def __call__(self, value: object, **options: Unpack[Options]) -> Quotient:
        if isinstance(value, str):
            return self._c_numbers_parse_scalar(value, **options)
        return self._number(value)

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
            number = _base_of(number.constants)._ratio(number.numerator, number.denominator)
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

    def _any_matrix(self, matrix: object) -> Numbers:
        """A matrix of any system, or one in text, as an argument."""
        if isinstance(matrix, Matrix) and (matrix._base is self or matrix._base == self):
            return matrix._numbers
        if not isinstance(matrix, str):
            return self._matrix(_rows_of(matrix))
        base, parsed = self._c_numbers_parse_matrix(matrix)
        if base != self:
            raise MismatchError(f"the matrix lies over {base}, not over {self}")
        return parsed._numbers

    def _row(self, values: object) -> Numbers:
        return self._matrix([items(values, "a list of numbers")])

    def _list_of(self, numbers: Numbers) -> list[Quotient]:
        """The entries of a result, row after row."""
        if self._constants is None:
            return numbers.rationals()
        terms, entries = len(numbers.denominator), numbers.entries
        return [self._ratio(entries[at : at + terms], numbers.denominator) for at in range(0, len(entries), terms)]

    def _forms_of(self, numbers: Numbers) -> list[forms.Number]:
        return [number._form() if self._constants else number for number in self._list_of(numbers)]  # type: ignore[union-attr]

    def _text(self, numbers: Numbers) -> str:
        """Python's own conversion refuses a long integer."""
        return call("etale_numbers_to_string", numbers, self)


INTEGERS = BaseRing()


@loads_kind("base ring")
def _load_base_ring(characteristic: int, modulus: Sequence[int] | None) -> BaseRing:
    return BaseRing(characteristic, modulus or None) if characteristic else INTEGERS


def _base_of(constants: forms.Constants | None) -> BaseRing:
    """F_q[t] for these constants, or Z for none."""
    return INTEGERS if constants is None else _load_base_ring(constants.characteristic, constants.modulus)


def _base_among(values: Iterable[object]) -> BaseRing:
    """The base ring of the first rational function, and Z if there is none."""
    for value in map(plain, values):
        if isinstance(value, RationalFunction):
            return value.base()
        if isinstance(value, forms.Ratio):
            return _base_of(value.constants)
    return INTEGERS


def _is_number(value: object) -> bool:
    """Whether a plain value is a scalar of some base ring."""
    return isinstance(value, int | Fraction | RationalFunction | forms.Ratio)


def _padded(terms: list[int], length: int) -> list[int]:
    return terms + [0] * (length - len(terms))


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
        return self._value._numbers()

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
        if trimmed(self._numbers.denominator) != [1]:
            raise InvalidError(f"{self} is not a polynomial")
        return trimmed(self._numbers.entries)

    def sage(self) -> Any:
        """The element of Sage's rational function field in t."""
        sage = _to_sage()
        return sage.number(self._form(), sage.scalars(self._base._constants))

    def _combine(self, operation: Callable[[Any, Any], Element], other: object) -> RationalFunction:
        if not _is_number(plain(other)):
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
        return self._value.__eq__(other) if _is_number(plain(other)) else NotImplemented

    def __hash__(self) -> int:
        numerator, denominator = trimmed(self._numbers.entries), trimmed(self._numbers.denominator)
        # A constant of the prime field hashes as its least residue.
        return hash(sum(numerator) if len(numerator) <= 1 and denominator == [1] else self._numbers)

    def __repr__(self) -> str:
        return self._base._text(self._numbers)

    def __reduce__(self) -> Reduced:
        return stored("rational function", self._base, self._numbers)


@loads_kind("rational function")
def _load_rational_function(base: BaseRing, numbers: Numbers) -> Quotient:
    return base._list_of(numbers)[0]
