"""Lattices of higher rank, and their classes."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, SupportsIndex, final

from ._calls import Derived, Value, call, call_for_integer, call_for_integers, call_for_numbers
from ._foreign import integer
from ._ideals import Ideal
from ._lists import NumberedList, assuming_grh
from ._matrices import Matrix, integer_matrix, new_matrix
from ._numbers import Numbers, of_ranks
from ._orders import Order
from ._pickles import Reduced, loads_kind, stored

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options


@final
class Module(Value, free="etale_module_free"):
    """A lattice over an order R in K_1^s1 x ... x K_n^sn: the one that some rows generate, by default R^s.

    There is one rank for each defining polynomial, or one for all. Coordinates run through the polynomials, then
    through the copies, then through the powers of x. Row i of the matrix of a map holds the image of basis vector i.

    >>> R = Order("x^2+5")
    >>> M, F = Module(R, 2, [[1, 0, 0, 0], [0, 0, 2, 0], [0, 0, 1, 1]]), Module(R, 2)
    >>> M
    <module of ranks [2] over x^2+5>
    >>> M + F == F, M & F == M
    (True, True)
    """

    _EQUAL = "etale_module_equal"

    def __new__(
        cls,
        order: Order,
        ranks: SupportsIndex | Iterable[SupportsIndex],
        generators: object = None,
        **options: Unpack[Options],
    ) -> Module:
        if generators is None:
            return call("etale_module_standard", order, of_ranks(ranks), **options)
        return call("etale_module_from_generators", order, of_ranks(ranks), integer_matrix(generators), **options)

    @staticmethod
    def from_basis(
        order: Order, ranks: SupportsIndex | Iterable[SupportsIndex], basis: object, **options: Unpack[Options]
    ) -> Module:
        """The span over Z of the rows, which must be a module over the order.

        >>> Module.from_basis(Order("x^2+5"), 1, [[2, 0], [1, 1]]).ranks()
        [1]
        """
        return call("etale_module_from_basis", order, of_ranks(ranks), integer_matrix(basis), **options)

    @staticmethod
    def from_ideal(ideal: Ideal, **options: Unpack[Options]) -> Module:
        """An ideal, as a module of rank 1.

        >>> Module.from_ideal(Order("x^2+5").ideal("2, x+1")).basis_matrix()
        Matrix([[2, 0], [1, 1]])
        """
        return call("etale_module_from_ideal", ideal, **options)

    def __repr__(self) -> str:
        return f"<module of ranks {self.ranks()} over {self.order()}>"

    def __hash__(self) -> int:
        return hash(self.basis_matrix())

    def __reduce__(self) -> Reduced:
        return stored("module", self.order(), self.ranks(), self.basis_matrix())

    def order(self) -> Order:
        """The order R.

        >>> print(Module(Order("x^2+5"), 2).order())
        x^2+5
        """
        return call("etale_module_order", self)

    def ranks(self) -> list[int]:
        """The rank at each defining polynomial.

        >>> Module(Order("[x, x-2]"), 3).ranks()
        [3, 3]
        """
        return call_for_integers("etale_module_ranks", self)

    def basis_matrix(self) -> Matrix:
        """The canonical basis over Z, as rows.

        >>> Module(Order("[x, x-2]"), [2, 1]).basis_matrix()
        Matrix([[2, 0, 0], [0, 1, 0], [1, 0, 1]])
        """
        return new_matrix(call_for_numbers("etale_module_basis", self))

    def direct_sum(self, other: Module, **options: Unpack[Options]) -> Module:
        """The direct sum. In each factor the copies of this module come first.

        >>> R = Order("x^2+5")
        >>> Module(R, 1).direct_sum(Module(R, 2)) == Module(R, 3)
        True
        """
        return call("etale_module_direct_sum", self, other, **options)

    def sum(self, other: Module, **options: Unpack[Options]) -> Module:
        """M + N, for the same ranks.

        >>> R = Order("x^2+5")
        >>> Module(R, 1, [[2, 0]]).sum(Module(R, 1, [[3, 0]])) == Module(R, 1)
        True
        """
        return call("etale_module_sum", self, other, **options)

    def intersection(self, other: Module, **options: Unpack[Options]) -> Module:
        """M & N, for the same ranks.

        >>> R = Order("x^2+5")
        >>> Module(R, 1, [[2, 0]]).intersection(Module(R, 1, [[3, 0]])).basis_matrix()
        Matrix([[6, 0], [0, 6]])
        """
        return call("etale_module_intersection", self, other, **options)

    def __add__(self, other: Module) -> Module:
        return self.sum(other) if isinstance(other, Module) else NotImplemented

    def __and__(self, other: Module) -> Module:
        return self.intersection(other) if isinstance(other, Module) else NotImplemented

    def index(self, other: Module, **options: Unpack[Options]) -> int | Fraction:
        """The index [M : N], which is a fraction unless N lies in M.

        >>> M = Module(Order("x^2+5"), 2)
        >>> M.dual().index(M)
        400
        """
        numbers = call_for_numbers("etale_module_index", self, other, **options)
        index = Fraction(numbers.entries[0], numbers.denominator[0])
        return index.numerator if index.denominator == 1 else index

    def dual(self, **options: Unpack[Options]) -> Module:
        """The dual for the trace of the scalar product.

        >>> Module(Order("x^2+5"), 1).dual().basis_matrix()
        Matrix([[1/2, 0], [0, 1/10]])
        """
        return call("etale_module_dual", self, **options)

    def homomorphisms(self, other: Module | None = None, **options: Unpack[Options]) -> list[Matrix]:
        """A reduced basis over Z of Hom(M, N), by default of End(M). The ranks may differ.

        >>> R = Order("x^2+5")
        >>> [T.shape for T in Module(R, 1).homomorphisms(Module(R, 2))]
        [(2, 4), (2, 4), (2, 4), (2, 4)]
        """
        stack = new_matrix(call("etale_module_homomorphisms", self, self if other is None else other, **options))
        size = len(self.basis_matrix())
        return [Matrix(stack[start : start + size]) for start in range(0, len(stack), size)]

    def matrix(self, element: object, **options: Unpack[Options]) -> Matrix:
        """The matrix of multiplication by an element that maps the module into itself.

        >>> Module(Order("x^2+5"), 1).matrix("x")
        Matrix([[0, 1], [-5, 0]])
        """
        return new_matrix(call("etale_module_matrix", self, self.order().algebra()(element), **options))

    def steinitz_ideal(self, **options: Unpack[Options]) -> Ideal:
        """An ideal of the maximal order O in the Steinitz class of O M.

        >>> R = Order("x^2+5")
        >>> I = R.ideal("2, x+1")
        >>> Module(R, 2).direct_sum(Module.from_ideal(I)).steinitz_ideal() == I
        True
        """
        return call("etale_module_steinitz_ideal", self, **options)

    def is_locally_isomorphic(self, other: Module, **options: Unpack[Options]) -> bool:
        """Whether the modules lie in one genus.

        >>> C = Order("x^2+9").module_classes(2)
        >>> [M.is_locally_isomorphic(C[3]) for M in C]
        [False, False, True, True]
        """
        return call("etale_module_is_locally_isomorphic", self, other, **options)

    def is_isomorphic(self, other: Module, **options: Unpack[Options]) -> bool:
        """Whether the modules are isomorphic. Within a genus a "no" rests on GRH, unless `certify` is set.

        >>> R = Order("x^2+5")
        >>> I = Module.from_ideal(R.ideal("2, x+1"))
        >>> I.is_isomorphic(Module(R, 1)), I.direct_sum(I).is_isomorphic(Module(R, 2))
        (False, True)
        """
        return call("etale_module_is_isomorphic", self, other, **options)

    def isomorphism(self, other: Module, **options: Unpack[Options]) -> Matrix | None:
        """The matrix of a small checked isomorphism onto the other module, or None.

        >>> M = Module(Order("x^2+5"), 2)
        >>> T = M.isomorphism(M.dual())
        >>> M.matrix("x") @ T == T @ M.dual().matrix("x")
        True
        """
        numbers: Numbers | None = call("etale_module_isomorphism", self, other, **options)
        return None if numbers is None else new_matrix(numbers)


loads_kind("module")(Module.from_basis)


@final
class ModuleClasses(NumberedList[Module], free="etale_module_classes_free"):
    """The `LazyList` that `Order.module_classes` returns: one module for each isomorphism class.

    >>> Order("x^2+9").module_classes(2)
    <4 classes of modules of ranks [2] over x^2+9 (assuming GRH)>
    """

    _SIZE, _MEMBER = "etale_module_classes_size", "etale_module_classes_get"

    def __repr__(self) -> str:
        modules = f"modules of ranks {self.ranks()} over {self.order()}"
        return f"<{self.size} classes of {modules}{assuming_grh(self.assumes_grh())}>"

    def order(self) -> Order:
        """The order R.

        >>> print(Order("x^2+9").module_classes(2).order())
        x^2+9
        """
        return call("etale_module_classes_order", self)

    def ranks(self) -> list[int]:
        """The rank at each defining polynomial.

        >>> Order("[x, x-2]").module_classes(2).ranks()
        [2, 2]
        """
        return call_for_integers("etale_module_classes_ranks", self)

    def genus_count(self) -> int:
        """The number of classes under local isomorphism.

        >>> Order("x^2+9").module_classes(2).genus_count()
        3
        """
        return call_for_integer("etale_module_classes_genus_count", self)

    def genus(self, number: SupportsIndex, **options: Unpack[Options]) -> int:
        """The number of the genus of a class.

        >>> [Order("x^2+9").module_classes(2).genus(number) for number in range(4)]
        [0, 1, 2, 2]
        """
        return call_for_integer("etale_module_classes_genus", self, self._number(number), self._words, **options)

    def number_of(self, module: Module, /, **options: Unpack[Options]) -> int:
        """The number of the class of a module.

        >>> R = Order("x^2+9")
        >>> R.module_classes(2).number_of(Module(R, 2))
        2
        """
        return call("etale_module_classes_number_of", self, module, self._words, **options)

    def assumes_grh(self) -> bool:
        """Whether the list rests on the generalised Riemann hypothesis.

        >>> Order("x^2+9").module_classes(2, certify=True).assumes_grh()
        False
        """
        return call("etale_module_classes_assumes_grh", self)


@final
class VarietyModules(Derived, free="etale_variety_modules_free"):
    """What `IsogenyClass.variety_modules` returns. The varieties have the numbers of their `modules`.

    >>> IsogenyClass("2.5.e_o").variety_modules()
    <3 varieties, as modules of ranks [2] (assuming GRH)>
    """

    def __repr__(self) -> str:
        modules = self.modules()
        return f"<{modules.size} varieties, as modules of ranks {modules.ranks()}{assuming_grh(modules.assumes_grh())}>"

    def modules(self) -> ModuleClasses:
        """The classes of modules over Z[F, V], where F is x.

        >>> len(IsogenyClass("2.5.e_o").variety_modules().modules())
        3
        """
        return call("etale_variety_modules_modules", self)

    def _address(self, number: SupportsIndex) -> tuple[int, int]:
        modules = self.modules()
        self._words = modules._words
        return modules._number(number), self._words

    def frobenius_matrix(self, number: SupportsIndex, **options: Unpack[Options]) -> Matrix:
        """The matrix of Frobenius on a reduced basis of the module of a variety.

        >>> IsogenyClass("2.5.e_o").variety_modules().frobenius_matrix(2).shape
        (4, 4)
        """
        return new_matrix(call("etale_variety_modules_frobenius_matrix", self, *self._address(number), **options))

    def points(self, number: SupportsIndex, degree: SupportsIndex = 1, **options: Unpack[Options]) -> list[int]:
        """The invariant factors of the group of points of a variety over the extension of this degree.

        >>> IsogenyClass("2.5.e_o").variety_modules().points(2)
        [2, 4, 8]
        """
        address = self._address(number)
        return call_for_integers("etale_variety_modules_points", self, *address, integer(degree), **options)
