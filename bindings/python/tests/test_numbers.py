"""Numbers of every size and base ring, elements and matrices."""

import random
from fractions import Fraction

import numpy
import pytest

import etale
from etale import Algebra, BaseRing, Matrix, Order

AROUND_WORDS = [
    sign * (2**bits + step) for bits in (0, 62, 63, 64, 127, 128) for step in (-1, 0, 1) for sign in (1, -1)
]


@pytest.mark.parametrize("n", [*AROUND_WORDS, pytest.param(7**20000, id="past the limit of str")])
def test_an_integer_comes_back(n: int) -> None:
    K = Algebra("x^2+1")
    assert K.element([n, 1]).coordinates() == [n, 1]
    assert K.element([1, Fraction(3, n or 1)]).coordinates() == [1, Fraction(3, n or 1)]
    assert K.element([n, 1]).norm() == n * n + 1
    assert type(K(n).trace()) is int
    assert repr(Matrix([[n]])) == f"Matrix([[{K(n)}]])"


def test_elements_agree_with_arithmetic_by_hand() -> None:
    rng, K = random.Random(1), Algebra([5, 0, 1])
    for _ in range(50):
        a, b, c, d = (Fraction(rng.getrandbits(rng.choice([3, 70])) + 1, rng.randint(-9, -1)) for _ in range(4))
        u, v = K.element([a, b]), K.element([c, d])
        assert (u * v).coordinates() == [a * c - 5 * b * d, a * d + b * c]
        assert (u - v).coordinates() == [a - c, b - d]
        assert (c - u, c / u, c * u, c + u) == (-(u - c), u**-1 * c, u * c, u + c)
        assert u / v * v == u


def test_an_element_that_equals_a_number_hashes_as_it() -> None:
    K = Algebra("[x^2+1, x-3]")
    assert {K(2), K(Fraction(1, 2)), K("[2, 2]")} == {2, Fraction(1, 2)}
    assert K("[2, 3]") != 2
    assert K(2) != "2"
    assert K(2) != Algebra("x^2+2")(2)
    assert not K.zero()
    assert K("[0, 1]")


@pytest.mark.parametrize("q", [2, 5, 9, 2**89 - 1])
def test_rational_functions_are_a_field(q: int) -> None:
    rng, A = random.Random(q), BaseRing(q)
    for _ in range(10):
        terms = [[rng.randrange(q) for _ in range(rng.randrange(4))] + [1] for _ in range(3)]
        f, g, h = map(A.polynomial, terms)
        assert f.coefficients() == terms[0]
        assert (f / g + h) * g == f + g * h
        assert (f / g).numerator * g == (f / g).denominator * f
        assert {1 - f, -f + 1, A(str(1 - f))} == {-(f - 1)}
        assert 1 / f == f**-1
        assert Matrix([[f / g, 1], [0, 1 / h]]).tolist() == [[f / g, 1], [0, 1 / h]]
    assert hash(A(1)) == hash(1)
    assert not A(A.characteristic())


def test_an_order_over_polynomials_from_its_coefficients() -> None:
    t = BaseRing(5).generator()
    R = Order([-(t**4), 0, 0, 1])
    assert Order("x^3-t^4 over GF(5)") == R
    O = R.maximal_order()
    assert O.basis_matrix() == [[1, 0, 0], [0, 1 / t, 0], [0, 0, 1 / t**2]]
    assert Order.from_basis(R.algebra(), O.basis_matrix()) == O == R.p_maximal_order(t) == R.p_maximal_order("t")
    assert O.basis_matrix().denominator == t**2
    assert O.unit_ideal().restrict(R).denominator() == t**2
    assert t * R.algebra().generator() in R.ideal(t)
    assert Algebra([2, 0, 1], base=BaseRing(5)) == Algebra("x^2+2 over GF(5)")


def test_numpy_goes_in() -> None:
    assert Order(numpy.array([3, 0, 1])) == Order("x^2+3")
    assert Matrix(numpy.array([[1, 2], [3, 4]], dtype=numpy.int8)) == [[1, 2], [3, 4]]
    assert numpy.array(Matrix("[1,2;3,4]")).trace() == 5
    with pytest.raises(etale.ArgumentError, match="not exact"):
        Matrix(numpy.eye(2))


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_a_matrix_of_numpy_is_its_rows() -> None:
    assert Matrix(numpy.matrix([[1, 2], [3, 4]])) == [[1, 2], [3, 4]]


def test_a_polynomial_of_numpy_keeps_its_direction() -> None:
    assert Order(numpy.poly1d([1, 3, 0, -1])) == Order("x^3+3*x^2-1")
    K = Algebra("x^2+5")
    assert K(numpy.poly1d([2, 1])) == K("2*x+1")
    exact = numpy.array([-1, 0, 3, 1], dtype=object)
    assert Order(numpy.polynomial.Polynomial(exact)) == Order("x^3+3*x^2-1")
    for series in (numpy.polynomial.Chebyshev(exact), numpy.polynomial.Polynomial(exact, domain=[0, 1])):
        with pytest.raises(etale.ArgumentError, match="powers of x"):
            Order(series)
    with pytest.raises(etale.ArgumentError, match="not exact"):
        Order(numpy.poly1d([1, 0.5, 1]))


def test_a_matrix_may_be_empty() -> None:
    R = Order("x^2+36")
    to_trivial_group = R.picard_group().map_to(R.maximal_order().picard_group())
    assert (to_trivial_group.shape, repr(to_trivial_group)) == ((1, 0), "Matrix([[]])")
    assert repr(Matrix([])) == "Matrix([])"


def test_the_name_of_a_matrix_names_no_ring() -> None:
    assert Matrix("cover = [1,1/2;0,1]") == [[1, Fraction(1, 2)], [0, 1]]
