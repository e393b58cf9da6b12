"""Values of cypari2 and SymPy go in, and neither is imported for us."""

from fractions import Fraction

import cypari2
import pytest
import sympy

import etale
from etale import Algebra, Matrix, Order
from support import CUBIC, python

pari = cypari2.Pari()
x, y = sympy.symbols("x y")


@pytest.mark.parametrize(
    "polynomial",
    [pari(CUBIC), pari(CUBIC.replace("x", "y")), x**3 + 31 * x**2 + 43 * x + 77, sympy.Poly([1, 31, 43, 77], y)],
    ids=str,
)
def test_a_polynomial_is_its_order(polynomial: object) -> None:
    assert Order(polynomial) == Order(CUBIC)


def test_fractions_elements_and_matrices() -> None:
    K = Algebra("x^2+1/2")
    assert Algebra(pari("x^2+1/2")) == Algebra(x**2 + sympy.Rational(1, 2)) == K
    assert K(pari("Mod(x/3+2^70, x^2+1/2)")) == K(x / 3 + 2**70) == K.element([2**70, Fraction(1, 3)])
    assert K(pari("2/3")) == K(sympy.Rational(2, 3)) == Fraction(2, 3)
    assert Matrix(pari("[1,2,3;4,5,6/7]")) == Matrix(sympy.Matrix([[1, 2, 3], [4, 5, sympy.Rational(6, 7)]]))
    assert Matrix(pari("[1,2;3,4]")) == [[1, 2], [3, 4]]
    assert etale.IsogenyClass(pari("x^2-2*x+5"), pari(5)) == etale.IsogenyClass((x - 1) ** 2 + 4, sympy.Integer(5))


def test_an_nf_is_its_maximal_order_and_the_class_groups_agree() -> None:
    for polynomial in (CUBIC, "x^2+23", "x^4+2*x^2+24"):
        bnf = pari.bnfinit(pari(polynomial))
        O = Order(bnf)
        assert O == Order(pari.nfinit(pari(polynomial))) == Order(polynomial).maximal_order()
        assert O.picard_group().invariants() == sorted(map(int, bnf.bnf_get_cyc()))


@pytest.mark.parametrize(
    "value",
    [
        pari("x^2+0.5"),
        pari("x^2+y"),
        pari("Mod(1,5)*x^2+2"),
        pari("1/x"),
        x**2 + 0.5,
        x**2 + y,
        x**2 + sympy.sqrt(2),
        1 / x,
        sympy.Poly(x**2 + 2, modulus=5),
        sympy.Poly(x**2 + y, x),
    ],
    ids=str,
)
def test_what_is_not_a_rational_polynomial_is_refused(value: object) -> None:
    with pytest.raises(etale.ArgumentError):
        Order(value)


def test_an_element_of_another_field_is_refused() -> None:
    with pytest.raises(etale.MismatchError, match=r"x\^2\+2"):
        Algebra("x^2+1")(pari("Mod(x, x^2+2)"))


def test_none_of_them_is_imported() -> None:
    program = "import sys, etale; etale.Order([1, 0, 1]).ideal(2).basis(); print(*sys.modules)"
    assert not {"cypari2", "numpy", "sage", "sympy", "tqdm"} & set(python(program).split())
