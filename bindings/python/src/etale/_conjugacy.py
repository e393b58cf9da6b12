"""Conjugacy of matrices over Z and F_q[t]."""

from __future__ import annotations

from typing import TYPE_CHECKING, final

from ._algebras import coefficients
from ._calls import Derived, call
from ._classes import IdealClassMonoid
from ._errors import MismatchError, UnsupportedError
from ._lists import NumberedList, assuming_grh
from ._matrices import Matrix, integer_matrix, is_over_polynomials, new_matrix, over_one_ring
from ._numbers import Numbers
from ._scalars import INTEGERS, BaseRing

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options


@final
class ConjugacyClasses(NumberedList[Matrix], free="etale_conjugacy_classes_free"):
    """The `LazyList` that `Algebra.conjugacy_classes` returns: one small matrix for each class under GL_n(Z).

    >>> [A @ A == [[-5, 0], [0, -5]] for A in Algebra("x^2+5").conjugacy_classes()]
    [True, True]

    Over F_q[t] they are the classes under GL_n(F_q[t]).

    >>> Algebra("x^2-t^3-t over GF(3)").conjugacy_classes()[0]
    Matrix([[0, 1], [t^3+t, 0]])
    """

    _SIZE, _MEMBER = "etale_conjugacy_classes_size", "etale_conjugacy_classes_get"

    def __repr__(self) -> str:
        return f"<{self.size} conjugacy classes for {self._algebra}{assuming_grh(self.assumes_grh())}>"

    def _member(self, number: int) -> Matrix:
        return new_matrix(call(self._MEMBER, self, number, self._words), self._algebra or INTEGERS)

    def number_of(self, matrix: object, /, **options: Unpack[Options]) -> int:
        """The number of the class of a matrix.

        >>> Algebra("x^2+5").conjugacy_classes().number_of([[1, -2], [3, -1]])
        1
        >>> Algebra("x^2-t^3-t over GF(3)").conjugacy_classes().number_of("[0,t^3+t;1,0]")
        0
        """
        own = self.ideal_classes().order().algebra().base()
        base, (numbers,) = over_one_ring(matrix, default=own)
        if base != own:
            raise MismatchError("the matrix lies over another base ring than these classes")
        return call("etale_conjugacy_classes_number_of", self, numbers, self._words, **options)

    def ideal_classes(self) -> IdealClassMonoid:
        """ICM(Z[x]), whose classes have the same numbers.

        >>> len(Algebra("x^2+5").conjugacy_classes().ideal_classes())
        2
        """
        return call("etale_conjugacy_classes_ideal_classes", self)

    def assumes_grh(self) -> bool:
        """Whether the list rests on the generalised Riemann hypothesis.

        >>> Algebra("x^2+5").conjugacy_classes(certify=True).assumes_grh()
        False
        """
        return call("etale_conjugacy_classes_assumes_grh", self)


@final
class SemisimpleClasses(NumberedList[Matrix], free="etale_semisimple_classes_free"):
    """A `LazyList` with one small integer matrix for each GL_n(Z) class that has a squarefree minimal polynomial.

    The characteristic polynomial may have repeated factors.

    >>> SemisimpleClasses("(x^2+9)^2"), len(SemisimpleClasses([1, 0, -2, 0, 1]))
    (<4 semisimple conjugacy classes (assuming GRH)>, 3)
    """

    _SIZE, _MEMBER = "etale_semisimple_classes_size", "etale_semisimple_classes_get"

    def __new__(cls, polynomial: object, **options: Unpack[Options]) -> SemisimpleClasses:
        if isinstance(polynomial, str):
            return call("etale_semisimple_classes_parse", polynomial, **options)
        return call("etale_semisimple_classes_new", integer_matrix([coefficients(polynomial)]), **options)

    def __repr__(self) -> str:
        return f"<{self.size} semisimple conjugacy classes{assuming_grh(self.assumes_grh())}>"

    def _member(self, number: int) -> Matrix:
        return new_matrix(call(self._MEMBER, self, number, self._words))

    def number_of(self, matrix: object, /, **options: Unpack[Options]) -> int:
        """The number of the class of a matrix.

        >>> C = SemisimpleClasses("(x^2+9)^2")
        >>> C.number_of(C[3])
        3
        """
        return call("etale_semisimple_classes_number_of", self, integer_matrix(matrix), self._words, **options)

    def assumes_grh(self) -> bool:
        """Whether the list rests on the generalised Riemann hypothesis.

        >>> SemisimpleClasses("x^2*(x-2)").assumes_grh()
        False
        """
        return call("etale_semisimple_classes_assumes_grh", self)


@final
class Conjugacy(Derived, free="etale_conjugacy_free"):
    """Tests whether two square rational matrices are conjugate under GL_n(Z), or if `special` under SL_n(Z).

    It is true if they are.

    >>> Conjugacy([[0, -5], [1, 0]], [[1, -2], [3, -1]])
    <not conjugate (assuming GRH)>
    >>> bool(Conjugacy([[0, -5], [1, 0]], [[0, 1], [-5, 0]]))
    True
    >>> [bool(Conjugacy("[1,1/2;0,1]", "[1,-1/2;0,1]", special=special)) for special in (False, True)]
    [True, False]

    If an entry is a RationalFunction, or a text ends in `over GF(q)`, the group is GL_n(F_q[t]).

    >>> Conjugacy("[0,1;t^3+t,0] over GF(3)", "[0,t;t^2+1,0]")
    <not conjugate>
    >>> Conjugacy("[0,1;t,0]", "[t,1;t-t^2,-t] over GF(3)").matrix()
    Matrix([[1, 0], [2*t, 1]])
    """

    def __new__(cls, a: object, b: object, *, special: bool = False, **options: Unpack[Options]) -> Conjugacy:
        if any(map(is_over_polynomials, (a, b))):
            if special:
                raise UnsupportedError("the special linear group is offered over Z only")
            base, over_base = over_one_ring(a, b)
            return call("etale_conjugacy_test_over", base, *over_base, **options)
        matrices = integer_matrix(a), integer_matrix(b)
        if not special and all(matrix.denominator == [1] for matrix in matrices):
            # A test compares and pickles as its call, and stored pickles name this one.
            return call("etale_conjugacy_test", *matrices, **options)
        return call("etale_conjugacy_test_in", INTEGERS, *matrices, bool(special), **options)

    def __bool__(self) -> bool:
        return call("etale_conjugacy_is_conjugate", self)

    def __repr__(self) -> str:
        return "<conjugate>" if self else f"<not conjugate{assuming_grh(self.assumes_grh())}>"

    def matrix(self, **options: Unpack[Options]) -> Matrix | None:
        """A small checked P in the group with P A P⁻¹ = B, or None. LimitError if it passes `max_digits`.

        >>> A, B = [[0, -5], [1, 0]], [[0, 1], [-5, 0]]
        >>> P = Conjugacy(A, B).matrix()
        >>> P @ A == B @ P
        True
        """
        numbers: Numbers | None = call("etale_conjugacy_matrix", self, **options)
        first = self._origin.arguments[0]
        return None if numbers is None else new_matrix(numbers, first if isinstance(first, BaseRing) else INTEGERS)

    def assumes_grh(self) -> bool:
        """Whether the answer rests on the generalised Riemann hypothesis. Only a "no" can.

        >>> Conjugacy("[0,-5;1,0]", "[1,-2;3,-1]", certify=True).assumes_grh()
        False
        """
        return call("etale_conjugacy_assumes_grh", self)
