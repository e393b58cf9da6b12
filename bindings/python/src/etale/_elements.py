"""Elements of an algebra, plain and as products of powers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, SupportsIndex, final

from ._algebras import Algebra
from ._calls import Derived, Value, call, call_for_integers, call_for_numbers
from ._errors import MismatchError, ZeroDivisorError
from ._foreign import forms, items, plain, refusal
from ._latex import Typeset, fraction
from ._matrices import new_matrix
from ._numbers import Numbers, of_integers
from ._pickles import Reduced, loads_kind, stored
from ._scalars import Quotient, RationalFunction, is_number, to_sage

if TYPE_CHECKING:
    from collections.abc import Iterable
    from fractions import Fraction

    from typing_extensions import Unpack

    from ._ideals import Ideal
    from ._options import Options


def is_element(value: object) -> bool:
    """Whether an operator takes a value for an element. Text is none, though an argument may be text."""
    form = plain(value)
    return isinstance(form, Element | forms.Residue) or is_number(form)


@final
class Element(Value, Typeset, free="etale_element_free"):
    """An element of an algebra, which makes it. It has the operators + - * / ** and mixes with numbers.

    >>> x = Algebra("x^2+3").generator()
    >>> w = (x - 1) / 2
    >>> w**3 == 1, 1 / w, w + w**2
    (True, -1/2*x-1/2, -1)
    """

    _EQUAL, _HASH = "etale_element_equal", "etale_element_hash"

    @classmethod
    def _accept(cls, value: object, owner: Any, /) -> Element:
        if isinstance(value, Element):
            return value
        algebra: Algebra = owner if isinstance(owner, Algebra) else owner.algebra()
        return algebra(value)

    def _numbers(self) -> Numbers:
        return call_for_numbers("etale_element_coordinates", self)

    def __reduce__(self) -> Reduced:
        return stored("element", self.algebra(), self._numbers())

    def __repr__(self) -> str:
        return call("etale_element_to_string", self)

    def _latex_(self) -> str:
        base = self.algebra().base()
        denominator = new_matrix(self._numbers(), base).denominator
        return fraction(repr(self * denominator), base._text(base._row([denominator])))

    def __eq__(self, other: object) -> bool:
        if not is_element(other):
            return NotImplemented
        try:
            return call(self._EQUAL, self, other)
        except (MismatchError, ZeroDivisorError):
            return False

    def __hash__(self) -> int:
        # One that equals a number must hash as that does.
        first = self.coordinates()[0]
        return hash(first) if self == first else super().__hash__()

    def __bool__(self) -> bool:
        return not self.is_zero()

    def _combine(self, function: str, other: object, *, is_reflected: bool = False) -> Element:
        if not is_element(other):
            return NotImplemented  # type: ignore[no-any-return]
        return call(function, self._accept(other, self), self) if is_reflected else call(function, self, other)

    def __add__(self, other: object) -> Element:
        return self._combine("etale_element_add", other)

    def __sub__(self, other: object) -> Element:
        return self._combine("etale_element_sub", other)

    def __rsub__(self, other: object) -> Element:
        return self._combine("etale_element_sub", other, is_reflected=True)

    def __mul__(self, other: Element | SupportsIndex | Fraction | RationalFunction) -> Element:
        return self._combine("etale_element_mul_with", other)

    def __truediv__(self, other: object) -> Element:
        return self._combine("etale_element_div_with", other)

    def __rtruediv__(self, other: object) -> Element:
        return self._combine("etale_element_div_with", other, is_reflected=True)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Element:
        return call("etale_element_neg", self)

    def __pow__(self, exponent: SupportsIndex) -> Element:
        return call("etale_element_pow_with", self, exponent)

    def algebra(self) -> Algebra:
        """The algebra that the element lies in.

        >>> Order("x^2+1").basis()[1].algebra()
        Algebra('x^2+1')
        """
        if self._algebra is None:
            algebra: Algebra = call("etale_element_algebra", self)
            self._algebra = algebra
        return self._algebra

    def coordinates(self) -> list[Quotient]:
        """The coordinates in the basis 1, x, x², …, factor after factor.

        >>> Algebra("x^3-2")("1/x").coordinates()
        [0, 0, Fraction(1, 2)]
        """
        return self.algebra().base()._list_of(self._numbers())

    def inverse(self, **options: Unpack[Options]) -> Element:
        """The inverse; ZeroDivisorError if there is none.

        >>> Algebra("x^2+1")("x+1").inverse()
        -1/2*x+1/2
        """
        return call("etale_element_inverse_with", self, **options)

    def trace(self) -> Quotient:
        """The trace.

        >>> Algebra("x^2+1")("x+1").trace()
        2
        """
        return self.algebra().base()._one_of(call("etale_element_trace", self))

    def norm(self, **options: Unpack[Options]) -> Quotient:
        """The norm.

        >>> Algebra("x^2+1")("x/2+1").norm()
        Fraction(5, 4)
        """
        return self.algebra().base()._one_of(call("etale_element_norm_with", self, **options))

    def minimal_polynomial(self, **options: Unpack[Options]) -> list[Quotient]:
        """The coefficients of the monic minimal polynomial, the constant first.

        >>> Algebra("x^4-2")("x^2").minimal_polynomial()
        [-2, 0, 1]
        """
        return self.algebra().base()._list_of(call("etale_element_minimal_polynomial_with", self, **options))

    def characteristic_polynomial(self, **options: Unpack[Options]) -> list[Quotient]:
        """The coefficients of the monic characteristic polynomial, the constant first.

        >>> Algebra("x^4-2")("x^2").characteristic_polynomial()
        [4, 0, -4, 0, 1]
        """
        return self.algebra().base()._list_of(call("etale_element_characteristic_polynomial_with", self, **options))

    def valuation(self, prime: Ideal, **options: Unpack[Options]) -> int:
        """The valuation at an invertible maximal ideal.

        >>> O = Order("x^2+1")
        >>> O.algebra()("1/4").valuation(O.ideal("x+1"))
        -4
        """
        if not isinstance(prime, Value) or not hasattr(prime, "order"):
            raise refusal(prime, "a maximal ideal")
        return call("etale_element_valuation", self, prime, **options)

    def embeddings(self, bits: SupportsIndex = 64, **options: Unpack[Options]) -> list[tuple[Fraction, Fraction]]:
        """The real and imaginary part at each place, as in `Algebra.signature`, with a proved error below 2**-bits.

        >>> [round(float(real), 6) for real, _ in Algebra("x^2-2").generator().embeddings()]
        [-1.414214, 1.414214]
        """
        return call_for_numbers("etale_element_embeddings", self, bits, **options).complex_parts()

    def signs(self, **options: Unpack[Options]) -> list[int]:
        """The proved signs at the real places: 1, -1 or 0.

        >>> Algebra("x^2-2")("x+1").signs()
        [-1, 1]
        """
        return call_for_integers("etale_element_signs", self, **options)

    def conjugate(self, **options: Unpack[Options]) -> Element:
        """The complex conjugate in a CM algebra.

        >>> Algebra("x^2+x+1").generator().conjugate()
        -x-1
        """
        return call("etale_element_conjugate", self, **options)

    def cm_type(self, **options: Unpack[Options]) -> list[int]:
        """The proved signs of the imaginary parts at the places of a CM algebra.

        >>> Algebra("x^4+1")("x^2").cm_type()
        [-1, 1]
        """
        return call_for_integers("etale_element_cm_type", self, **options)

    def is_zero(self) -> bool:
        """Whether the element is 0.

        >>> Algebra("x^2+1")("x^2+1").is_zero()
        True
        """
        return call("etale_element_is_zero", self)

    def is_zero_divisor(self, **options: Unpack[Options]) -> bool:
        """Whether the element has no inverse.

        >>> Algebra("x^2-1")("x+1").is_zero_divisor()
        True
        """
        return call("etale_element_is_zero_divisor_with", self, **options)

    def sage(self, field: object = None) -> Any:
        """The element of the Sage field `algebra().sage(field)`."""
        algebra = self.algebra()
        return to_sage().element(algebra.base()._forms_of(self._numbers()), algebra.sage(field))


@loads_kind("element")
def _load_element(algebra: Algebra, coordinates: Numbers) -> Element:
    return call("etale_algebra_element", algebra, coordinates)


@final
class FactoredElement(Derived, free="etale_factored_element_free"):
    """A unit or a generator, kept as a product of powers since it can have millions of digits.

    `FactoredElement(algebra, factors, exponents)` makes one of your own.

    >>> [unit] = Order("x^2-94").unit_group().fundamental_units()
    >>> abs(unit.expand().trace())
    4286590
    >>> FactoredElement(Algebra("x^2+1"), ["x+1", 2], [4, -1]).expand()
    -2
    """

    def __new__(
        cls, algebra: Algebra, factors: Iterable[object], exponents: Iterable[SupportsIndex], **options: Unpack[Options]
    ) -> FactoredElement:
        bases = items(factors, "a list of elements")
        return call(
            "etale_factored_element_new", Algebra(algebra), bases, len(bases), of_integers(exponents), **options
        )

    def __reduce__(self) -> Reduced:
        # Another PARI would find another generator, so the call that made this one does not define it.
        return stored("factored element", self.algebra(), self.factors(), self.exponents())

    def algebra(self) -> Algebra:
        """The algebra that the product lies in.

        >>> Order("x^2+1").ideal("x+2").principal_generator().algebra()
        Algebra('x^2+1')
        """
        owner: Any = self._origin.owner()
        return self._algebra or owner.algebra()

    def _key(self) -> object:
        return tuple(self.factors()), tuple(self.exponents())

    def __repr__(self) -> str:
        powers = zip(self.factors(), self.exponents(), strict=True)
        return " * ".join(f"({factor})^{exponent}" for factor, exponent in powers) or "1"

    def factors(self) -> list[Element]:
        """The elements that are raised to the `exponents` and multiplied.

        >>> c = Order("x^2+1").ideal("x+2").principal_generator()
        >>> math.prod(a**n for a, n in zip(c.factors(), c.exponents())) == c.expand()
        True
        """
        return call("etale_factored_element_factors", self)

    def exponents(self) -> list[int]:
        """One exponent for each of the `factors`.

        >>> c = Order("x^2+1").ideal("x+2").principal_generator()
        >>> len(c.exponents()) == len(c.factors())
        True
        """
        return call_for_integers("etale_factored_element_exponents", self)

    def expand(self, **options: Unpack[Options]) -> Element:
        """The product multiplied out; LimitError if it passes `max_digits`.

        >>> Order("x^2+1").ideal("x+2").principal_generator().expand().norm()
        5
        """
        return call("etale_factored_element_expand", self, **options)

    def sage(self, field: object = None) -> Any:
        """The product multiplied out, in the Sage field."""
        return self.expand().sage(field)


loads_kind("factored element")(FactoredElement)
