"""Reads the numbers, polynomials and matrices of SymPy."""

from fractions import Fraction
from typing import Any

import sympy

from .._errors import ArgumentError
from .forms import Polynomial


def read(value: Any) -> object:
    """A number, a list of rows or a polynomial."""
    if isinstance(value, sympy.Rational):
        return _number(value)
    if isinstance(value, sympy.MatrixBase):
        return value.tolist()
    if isinstance(value, sympy.Poly):
        return _polynomial(value)
    if isinstance(value, sympy.Expr) and len(value.free_symbols) > 1:
        raise ArgumentError(f"{value} has more than one variable")
    if isinstance(value, sympy.Expr) and value.free_symbols:
        polynomial = value.as_poly(*value.free_symbols)
        if polynomial is None:
            raise ArgumentError(f"{value} is not a polynomial")
        return _polynomial(polynomial)
    return value


def _number(value: Any) -> int | Fraction:
    return int(value.p) if value.q == 1 else Fraction(int(value.p), int(value.q))


def _polynomial(value: Any) -> Polynomial:
    # The coefficients of a polynomial with a modulus look like integers.
    if not value.is_univariate or value.domain.is_FiniteField or not all(c.is_Rational for c in value.all_coeffs()):
        raise ArgumentError(f"{value} is not a polynomial in one variable with rational coefficients")
    return Polynomial([_number(coefficient) for coefficient in reversed(value.all_coeffs())])
