"""Reads the integers, arrays and polynomials of NumPy."""

from collections.abc import Iterable
from fractions import Fraction
from numbers import Rational
from typing import Any

import numpy

from .._errors import ArgumentError, refusal
from .forms import Number, Polynomial


def read(value: Any) -> object:
    """A number, a list or a polynomial."""
    if isinstance(value, numpy.integer):
        return int(value)
    if isinstance(value, numpy.ndarray):
        return value.tolist()
    if isinstance(value, numpy.poly1d):
        return _polynomial(reversed(value.coeffs.tolist()))
    if type(value).__module__.startswith("numpy.polynomial"):
        # The coefficients of any other series belong to another basis than 1, x, x², ...
        if not isinstance(value, numpy.polynomial.Polynomial) or value.mapparms() != (0, 1):
            raise ArgumentError(f"{value!r} is not a series in the powers of x")
        return _polynomial(value.coef.tolist())
    return value


def _polynomial(coefficients: Iterable[object]) -> Polynomial:
    return Polynomial([_number(coefficient) for coefficient in coefficients])


def _number(value: object) -> Number:
    if not isinstance(value, Rational):
        raise refusal(value, "a rational coefficient")
    number = Fraction(int(value.numerator), int(value.denominator))
    return number.numerator if number.denominator == 1 else number
