"""Étale algebras."""

from __future__ import annotations

import pickle
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, SupportsIndex, final
from weakref import WeakValueDictionary

from ._cached import cached
from ._calls import Value, call, call_for_integers, call_for_numbers
from ._errors import ArgumentError, MismatchError
from ._foreign import forms, items, plain, refusal
from ._latex import Typeset, formula
from ._matrices import new_matrix
from ._numbers import Numbers, of_integers
from ._pickles import Reduced, loads_kind, stored
from ._scalars import BaseRing, Quotient, base_among, base_of, is_number, to_sage

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._conjugacy import ConjugacyClasses
    from ._elements import Element
    from ._homomorphisms import Homomorphism
    from ._options import Options
    from ._orders import Order


def coefficients(polynomial: object) -> list[object]:
    """Those of a polynomial of any system, the constant first."""
    form = plain(polynomial)
    if isinstance(form, forms.Polynomial):
        return list(form.coefficients)
    if isinstance(form, forms.Ratio):
        raise ArgumentError(f"{polynomial} has constant coefficients, so it is read as a scalar of F_q(t)")
    return items(polynomial, "a polynomial, or its coefficients with the constant first")


def _polynomial_rows(polynomials: Iterable[object]) -> list[list[object]]:
    rows = [coefficients(polynomial) for polynomial in polynomials]
    length = max([1, *map(len, rows)])
    return [row + [0] * (length - len(row)) for row in rows]


@final
class Algebra(Value, Typeset, free="etale_algebra_free"):
    """A product of quotients of Q[x], or of F_q(t)[x], by squarefree polynomials. Factors may repeat.

    It takes text, a field of Sage, or one polynomial for each factor. A polynomial is one of Sage, cypari2 or SymPy,
    or its coefficients with the constant first. Calling the algebra makes an element of a number, of text, of a
    polynomial, or of an element of Sage or cypari2.

    >>> K = Algebra([1, 0, 1], [-2, 1])
    >>> K, K == Algebra("[x^2+1, x-2]")
    (Algebra('[x^2+1, x-2]'), True)
    >>> K("[x, 3]") * K(Fraction(1, 2))
    [1/2*x, 3/2]
    """

    _EQUAL, _HASH = "etale_algebra_equal", "etale_algebra_hash"
    _INHERITS_ALGEBRA = False

    #: The user's Sage field, or its pickle until it is asked for: ours must open without Sage.
    _field: Any = None

    def __new__(cls, *factors: object, base: BaseRing | None = None, **options: Unpack[Options]) -> Algebra:
        source = plain(factors[0]) if len(factors) == 1 and base is None else None
        if isinstance(source, Algebra):
            return source
        if isinstance(source, str):
            return call("etale_algebra_parse", source, **options)
        if isinstance(source, forms.Field):
            algebra = Algebra(source.polynomial, base=base_of(source.polynomial.constants))
            algebra._field = source.parent
            return algebra
        rows = _polynomial_rows(factors)
        ring = base_among(entry for row in rows for entry in row) if base is None else BaseRing._accept(base, None)
        return call("etale_algebra_new_with", ring, ring._matrix(rows), **options)

    def _known_algebra(self) -> Algebra:
        return self

    @cached
    def _base(self) -> BaseRing:
        return call("etale_algebra_base", self)

    @cached
    def _orders(self) -> WeakValueDictionary[Numbers, Order]:
        """The orders that are being pickled, by their bases, so that the ideals in one pickle share one."""
        return WeakValueDictionary()

    def _users_field(self) -> Any:
        if isinstance(self._field, bytes):
            self._field = pickle.loads(self._field)
        return self._field

    def _require(self, field: forms.Field) -> None:
        """Coordinates in another system's field mean the same here only if the polynomial is the same."""
        if field.parent is not None and field.parent is self._field:
            return
        other = Algebra(field)
        if other != self:
            raise MismatchError(f"the argument belongs to the algebra of {other}, not to that of {self}")

    def __reduce__(self) -> Reduced:
        field = self._field if self._field is None or isinstance(self._field, bytes) else pickle.dumps(self._field)
        return stored("algebra", self._base, call_for_numbers("etale_algebra_factors", self), field)

    def __str__(self) -> str:
        return call("etale_algebra_to_string", self)

    def __repr__(self) -> str:
        return f"Algebra({str(self)!r})"

    def _base_latex(self) -> tuple[str, str]:
        """The base ring, and its field of fractions."""
        q = self._base.constant_field_size()
        return (rf"\mathbb{{F}}_{{{q}}}[t]", rf"\mathbb{{F}}_{{{q}}}(t)") if q else (r"\mathbb{Z}", r"\mathbb{Q}")

    def _latex_(self) -> str:
        _, field = self._base_latex()
        factors = str(self).partition(" over ")[0].strip("[]").split(", ")
        return r" \times ".join(rf"{field}[x]/\left({formula(factor)}\right)" for factor in factors)

    def __call__(self, value: object, **options: Unpack[Options]) -> Element:
        source = plain(value)
        if isinstance(source, Value) and source._EQUAL == "etale_element_equal":
            element: Any = source
            if element.algebra() != self:
                raise MismatchError(f"{element} belongs to the algebra of {element.algebra()}, not to that of {self}")
            return element  # type: ignore[no-any-return]
        if isinstance(source, str):
            return call("etale_element_parse", self, source, **options)
        if is_number(source):
            return call("etale_algebra_scalar", self, self._base._row([source]))
        if isinstance(source, forms.Residue):
            self._require(source.field)
            return self.evaluate(source.coefficients)
        if isinstance(source, forms.Polynomial):
            return self.evaluate(source)
        if isinstance(source, list | tuple):
            raise ArgumentError("a list is ambiguous as an element: use Algebra.element or Algebra.evaluate")
        raise refusal(value, "an element, an exact number, a polynomial or text")

    def base(self) -> BaseRing:
        """The base ring.

        >>> Algebra("x^2-t over GF(3)").base()
        BaseRing(3)
        """
        return self._base

    def degree(self) -> int:
        """The dimension over the fractions of the base ring.

        >>> Algebra("[x^2+1, x^3-2]").degree()
        5
        """
        return call("etale_algebra_degree", self)

    def factors(self) -> list[list[Quotient]]:
        """The coefficients of each monic factor, the constant first.

        >>> Algebra("[2*x^2+1, x-2]").factors()
        [[Fraction(1, 2), 0, 1], [-2, 1]]
        """
        rows = new_matrix(call("etale_algebra_factors", self), self._base).tolist()
        for row in rows:
            while not row[-1]:
                row.pop()
        return rows

    def element(self, coordinates: Iterable[object]) -> Element:
        """The element with these coordinates in the basis 1, x, x², …, factor after factor.

        >>> Algebra("[x^2+1, x-2]").element([1, 2, 3])
        [2*x+1, 3]
        """
        return call("etale_algebra_element", self, self._base._row(coordinates))

    def evaluate(self, *polynomials: object) -> Element:
        """The value at x of one polynomial for each factor, or of one for all.

        >>> Algebra("[x^2+1, x-2]").evaluate([0, 0, 1])
        [-1, 4]
        """
        return call("etale_algebra_evaluate", self, self._base._matrix(_polynomial_rows(polynomials)))

    def zero(self) -> Element:
        """The element 0.

        >>> Algebra("x^2+1").zero()
        0
        """
        return call("etale_algebra_zero", self)

    def one(self) -> Element:
        """The element 1.

        >>> Algebra("x^2+1").one()
        1
        """
        return call("etale_algebra_one", self)

    def generator(self) -> Element:
        """The element that is x in every factor.

        >>> Algebra("x^2+1").generator() ** 2
        -1
        """
        return call("etale_algebra_generator", self)

    def components(self, **options: Unpack[Options]) -> list[Homomorphism]:
        """The projections onto the fields that the algebra is the product of.

        >>> [f.target().degree() for f in Algebra("x^3-1").components()]
        [1, 2]
        """
        return call("etale_algebra_components", self, **options)

    def idempotents(self, **options: Unpack[Options]) -> list[Element]:
        """For each of `components`, the element that is 1 there and 0 in the others.

        >>> sum(Algebra("x^3-1").idempotents())
        1
        """
        return call("etale_algebra_idempotents", self, **options)

    @staticmethod
    def product(algebras: Iterable[Algebra], **options: Unpack[Options]) -> list[Homomorphism]:
        """The projections of the product onto each algebra. The product is their common source.

        >>> Algebra.product([Algebra("x^2+1"), Algebra("x^2+1")])[0].source().degree()
        4
        """
        factors = items(algebras, "a list of algebras")
        return call("etale_algebra_product", factors, len(factors), **options)

    def signature(self, **options: Unpack[Options]) -> tuple[int, int]:
        """The numbers of real and of complex places.

        A place is a root of a defining polynomial: first the real ones, and then those in the upper half plane, each
        kind factor after factor and from left to right.

        >>> Algebra("x^3-2").signature()
        (1, 1)
        """
        real, imaginary = call_for_integers("etale_algebra_signature", self, **options)
        return real, imaginary

    def is_cm(self, **options: Unpack[Options]) -> bool:
        """Whether this is a product of CM fields.

        >>> Algebra("x^4+1").is_cm(), Algebra("x^4+2").is_cm()
        (True, False)
        """
        return call("etale_algebra_is_cm", self, **options)

    def conjugation(self, **options: Unpack[Options]) -> Homomorphism:
        """Complex conjugation on a CM algebra.

        >>> Algebra("x^4+1").conjugation().image("x")
        -x^3
        """
        return call("etale_algebra_conjugation", self, **options)

    def real_subalgebra(self, **options: Unpack[Options]) -> Homomorphism:
        """The inclusion of the real subalgebra in a CM algebra.

        >>> Algebra("x^4+1").real_subalgebra().source().signature()
        (2, 0)
        """
        return call("etale_algebra_real_subalgebra", self, **options)

    def cm_element(self, signs: Iterable[SupportsIndex], **options: Unpack[Options]) -> Element:
        """An imaginary element with this `Element.cm_type`. The CM types are all lists with 1 or -1 for each place.

        >>> Algebra("x^4+1").cm_element([1, -1]).cm_type()
        [1, -1]
        """
        return call("etale_algebra_cm_element", self, of_integers(signs), **options)

    def conjugacy_classes(self, **options: Unpack[Options]) -> ConjugacyClasses:
        """The classes under GL_n(Z) or GL_n(F_q[t]) of the matrices with the characteristic polynomial of x.

        >>> len(Algebra("x^2+5").conjugacy_classes())
        2
        """
        return call("etale_conjugacy_classes_new", self, **options)

    def sage(self, field: object = None) -> Any:
        """The Sage field that this came from; else a new field, or a quotient of a polynomial ring if it is none.

        With `field`, that one, after a check that it has the same polynomial. `sage(field)` of an element, an order
        or an ideal takes it too.
        """
        sage = to_sage()
        if field is not None:
            form = plain(field)
            if not isinstance(form, forms.Field) or form.parent is None:
                raise refusal(field, "a field of Sage")
            self._require(form)
            return field
        if self._users_field() is None:
            constants = self._base._constants
            factors = [self._base._forms_of(self._base._row(factor)) for factor in self.factors()]
            self._field = sage.algebra([forms.Polynomial(factor, constants) for factor in factors])
        return self._field


@loads_kind("algebra")
def _load_algebra(base: BaseRing, factors: Numbers, field: bytes | None) -> Algebra:
    algebra: Algebra = call("etale_algebra_new_with", base, factors)
    algebra._field = field
    return algebra
