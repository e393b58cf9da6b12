"""What a user's type checker sees. mypy reads this file, and reports an ignore that is not needed."""

from fractions import Fraction

from typing_extensions import assert_type

import etale

R = etale.Order("x^2+3")
W = R.weak_classes(threads=1, progress=lambda stage, done, total: print(stage.upper(), done + (total or 0)))
x = R.algebra().generator()

assert_type(W[0], etale.Ideal)
assert_type(W[1:], etale.LazyList[etale.Ideal])
assert_type(W.size, int)
assert_type(x * W[0] + Fraction(1, 2) * W[1], etale.Ideal)
assert_type(2 * x + 1, etale.Element)
assert_type(R.singular_primes()[0] ** 2, etale.Ideal)
assert_type(W[0].principal_generator(), etale.FactoredElement | None)
assert_type([A.points() for A in etale.IsogenyClass("1.5.ac").varieties()], list[list[int]])

R.count(thread=1)  # type: ignore[call-arg]
R.count(certify="yes")  # type: ignore[arg-type]
