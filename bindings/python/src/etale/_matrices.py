"""Matrices over the fractions of a base ring."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, SupportsIndex, final, overload

from ._cached import cached
from ._calls import call, or_null
from ._errors import InvalidError, OutOfRangeError
from ._foreign import integer, items
from ._latex import Typeset, formula
from ._library import CData
from ._numbers import Numbers, read
from ._pickles import Reduced, loads_kind, stored
from ._scalars import INTEGERS, BaseRing, Quotient, Scalar, base_among, to_sage

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._algebras import Algebra
    from ._options import Options


def rows_of(matrix: object) -> list[list[object]]:
    """The entries of a matrix of any system, or of one in text."""
    rows = Matrix(matrix) if isinstance(matrix, str) else matrix
    return [items(row, "a row of a matrix") for row in items(rows, "a matrix or a list of rows")]


def integer_matrix(matrix: object) -> Numbers:
    """A matrix over Z of any system, as an argument."""
    return INTEGERS._matrix(rows_of(matrix))


def _names_its_ring(text: str) -> bool:
    """Whether a matrix ends as in `over GF(3)`. A name that it is given, as in `cover = [1/2]`, is no part of it."""
    return "over" in text.rpartition("=")[2]


def is_over_polynomials(matrix: object) -> bool:
    """Whether a matrix of any system names F_q[t], or has an entry there."""
    if isinstance(matrix, str):
        return _names_its_ring(matrix)
    return base_among(entry for row in rows_of(matrix) for entry in row)._constants is not None


def over_one_ring(*matrices: object, default: BaseRing = INTEGERS) -> tuple[BaseRing, list[Numbers]]:
    """Matrices of any system as arguments, and the base ring that one of them names or has an entry in."""
    silent = [isinstance(matrix, str) and not _names_its_ring(matrix) for matrix in matrices]
    rows = [[] if is_silent else rows_of(matrix) for matrix, is_silent in zip(matrices, silent, strict=True)]
    base = base_among(entry for matrix in rows for row in matrix for entry in row)
    base = default if base._constants is None else base
    return base, [
        call("etale_numbers_parse_matrix_over", base, matrix)[1] if is_silent else base._matrix(own)
        for matrix, own, is_silent in zip(matrices, rows, silent, strict=True)
    ]


@final
class Matrix(Typeset, Sequence[tuple[Quotient, ...]]):
    """An immutable matrix: a sequence of rows, whose entries are int, Fraction or RationalFunction.

    It holds machine words over one denominator, and builds Python's numbers when it is first read. Wherever a matrix
    is an argument, it may also be a list of rows, text, or a matrix of Sage, cypari2, SymPy or NumPy.

    >>> B = Order("x^2+3").maximal_order().basis_matrix()
    >>> B, B[1], B[1, 0], B.shape
    (Matrix([[1, 0], [1/2, 1/2]]), (Fraction(1, 2), Fraction(1, 2)), Fraction(1, 2), (2, 2))
    >>> B.numerator, B.denominator
    (Matrix([[2, 0], [1, 1]]), 2)
    >>> Matrix("[0,1;-1,0]") @ [[0, 1], [-1, 0]] == [[-1, 0], [0, -1]]
    True
    """

    #: A basis stays in the library's block of memory until it is read.
    _result: CData
    #: For a basis, the algebra, which knows the user's field.
    _over: BaseRing | Algebra

    def __new__(cls, rows: object, **options: Unpack[Options]) -> Matrix:
        if isinstance(rows, str):
            if not _names_its_ring(rows):
                return new_matrix(call("etale_numbers_parse_rational_matrix", rows, **options))
            found: tuple[BaseRing, Numbers] = call("etale_numbers_parse_matrix_over", or_null(None), rows, **options)
            return new_matrix(found[1], found[0])
        entries = rows_of(rows)
        base = base_among(entry for row in entries for entry in row)
        return new_matrix(base._matrix(entries), base)

    @cached
    def _numbers(self) -> Numbers:
        return read(self._result)

    @property
    def _base(self) -> BaseRing:
        return self._over if isinstance(self._over, BaseRing) else self._over.base()

    def _split(self, entries: list[Any]) -> list[list[Any]]:
        rows, columns = self.shape
        return [entries[i * columns : (i + 1) * columns] for i in range(rows)]

    @cached
    def _rows(self) -> tuple[tuple[Quotient, ...], ...]:
        return tuple(map(tuple, self._split(self._base._list_of(self._numbers))))

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
        return self._numbers.rows, self._numbers.columns

    @property
    def numerator(self) -> Matrix:
        """The matrix times its denominator."""
        one = [1] + [0] * (len(self._numbers.denominator) - 1)
        return new_matrix(Numbers(*self.shape, self._numbers.entries, one), self._over)

    @property
    def denominator(self) -> Scalar:
        """The least common denominator of the entries."""
        terms = self._numbers.denominator
        return terms[0] if self._base._constants is None else self._base.polynomial(terms)

    def tolist(self) -> list[list[Quotient]]:
        """The rows as lists.

        >>> Matrix("[1,2;3,4]").tolist()
        [[1, 2], [3, 4]]
        """
        return [list(row) for row in self._rows]

    def sage(self) -> Any:
        """Sage's matrix: over ZZ if the entries are integers, and otherwise over QQ or the user's F_q(t)."""
        sage, base = to_sage(), self._base
        parent = None if isinstance(self._over, BaseRing) else self._over._users_field()
        return sage.matrix(
            self._split(base._forms_of(self._numbers)), self.shape[1], sage.scalars(base._constants, parent)
        )

    def __len__(self) -> int:
        return self._numbers.rows

    def __iter__(self) -> Iterator[tuple[Quotient, ...]]:
        return iter(self._rows)

    @overload
    def __getitem__(self, at: SupportsIndex) -> tuple[Quotient, ...]: ...
    @overload
    def __getitem__(self, at: slice) -> Sequence[tuple[Quotient, ...]]: ...
    @overload
    def __getitem__(self, at: tuple[SupportsIndex, SupportsIndex]) -> Quotient: ...
    def __getitem__(self, at: Any) -> object:
        if isinstance(at, slice):
            return self._rows[at]
        try:
            if isinstance(at, tuple):
                row, column = at
                return self._rows[integer(row)][integer(column)]
            return self._rows[integer(at)]
        except IndexError:
            raise OutOfRangeError(f"{at} is outside a matrix of shape {self.shape}") from None

    def __matmul__(self, other: object) -> Matrix:
        right = Matrix(other)
        if self.shape[1] != len(right):
            raise InvalidError(f"matrices of the shapes {self.shape} and {right.shape} have no product")
        columns = list(zip(*right, strict=True))
        return Matrix([[sum(a * b for a, b in zip(row, column, strict=True)) for column in columns] for row in self])

    def __rmatmul__(self, other: object) -> Matrix:
        return Matrix(other) @ self

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Matrix | list | tuple) or not all(isinstance(row, list | tuple) for row in other):
            return NotImplemented
        return self._rows == tuple(map(tuple, other))

    def __hash__(self) -> int:
        return hash(self._rows)

    def _texts(self) -> list[list[str]]:
        if not self._numbers.entries:
            return self._split([])
        return [row.split(",") for row in self._base._text(self._numbers).split(";")]

    def __str__(self) -> str:
        rows = ", ".join(f"[{', '.join(row)}]" for row in self._texts())
        return f"[{rows}]"

    def __repr__(self) -> str:
        return f"Matrix({self})"

    def _latex_(self) -> str:
        rows = r" \\ ".join(" & ".join(map(formula, row)) for row in self._texts())
        return rf"\begin{{pmatrix}} {rows} \end{{pmatrix}}"

    def __reduce__(self) -> Reduced:
        return stored("matrix", self._numbers, self._over)


@loads_kind("matrix")
def new_matrix(numbers: Numbers, over: BaseRing | Algebra = INTEGERS) -> Matrix:
    """A result as a matrix."""
    self = object.__new__(Matrix)
    self._numbers = numbers
    self._over = over
    return self
