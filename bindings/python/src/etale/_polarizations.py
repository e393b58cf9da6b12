"""Polarizations of ordinary abelian varieties."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, SupportsIndex, final

from ._calls import Handle, call, call_for_integer, call_for_integers, call_for_numbers
from ._elements import Element
from ._lists import PlainList
from ._numbers import Numbers
from ._pickles import Reduced, loads_kind, stored
from ._varieties import Varieties, Variety, signs_or_null

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options


@final
class PolarizedVariety(Handle, free="etale_polarized_variety_free"):
    """A variety with an imaginary λ that maps its ideal into the dual. Two are equal if their ideals and their λ are.

    It comes from `polarizations` or `Variety.polarized`, or from a label, whose end depends on the CM type.

    >>> PolarizedVariety("1.5.b-1.1.1.1-1.1")
    <variety in 1.5.b with the ideal (1) and the polarization 2/19*x+1/19>
    """

    def __new__(
        cls, label: str, cm_type: Iterable[SupportsIndex] | None = None, **options: Unpack[Options]
    ) -> PolarizedVariety:
        return call("etale_polarized_variety_from_label", label, signs_or_null(cm_type), **options)

    @classmethod
    def _accept(cls, value: object, owner: Any, /) -> PolarizedVariety:
        return PolarizedVariety(value) if isinstance(value, str) else super()._accept(value, owner)

    def _state(self) -> tuple[Variety, Element]:
        return self.variety(), self.lambda_()

    def __eq__(self, other: object) -> bool:
        return self._state() == other._state() if isinstance(other, PolarizedVariety) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._state())

    def __reduce__(self) -> Reduced:
        return stored("polarized variety", *self._state())

    def __repr__(self) -> str:
        return f"{repr(self.variety())[:-1]} and the polarization {self.lambda_()}>"

    def variety(self) -> Variety:
        """The variety without its polarization.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.variety().label()
        '2.11.c_ah-7.1.1.3'
        """
        return call("etale_polarized_variety_variety", self)

    def lambda_(self) -> Element:
        """The element λ.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.lambda_().conjugate() == -P.lambda_()
        True
        """
        return call("etale_polarized_variety_lambda", self)

    def key(self) -> list[int]:
        """The key of λ: its least denominator, and its numerators on V^(g-1), ..., V, 1, F, ..., F^g.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.key()
        [1470, -13, -14, 21, 4]
        """
        return call_for_integers("etale_polarized_variety_key", self)

    def cm_type(self) -> list[int]:
        """The signs of the imaginary parts of λ.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.cm_type()
        [1, 1]
        """
        return call_for_integers("etale_polarized_variety_cm_type", self)

    def degree(self, **options: Unpack[Options]) -> int:
        """The degree.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.degree()
        4
        """
        return call_for_integer("etale_polarized_variety_degree", self, **options)

    def kernel(self, **options: Unpack[Options]) -> list[int]:
        """The invariant factors of the kernel, each dividing the next.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.kernel()
        [2, 2]
        """
        return call_for_integers("etale_polarized_variety_kernel", self, **options)

    def automorphisms(self, **options: Unpack[Options]) -> list[tuple[Element, int]]:
        """Generators of the group of automorphisms over F_q, each with its order, which divides the next.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.automorphisms()
        [(-1, 2)]
        """
        result: tuple[list[Element], Numbers] = call("etale_polarized_variety_automorphisms", self, **options)
        generators, orders = result
        return list(zip(generators, orders.entries, strict=True))

    def isomorphism(self, other: PolarizedVariety | str, **options: Unpack[Options]) -> Element | None:
        """A checked element a with a I = I' and λ = a ā λ', or None.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> P.isomorphism(P).norm(), P.isomorphism("2.11.c_ah-7.1.1.3-4.1")
        (1, None)
        """
        return call("etale_polarized_variety_isomorphism", self, other, **options)

    def symplectic_basis(self, **options: Unpack[Options]) -> list[Element]:
        """A basis a_1, ..., a_g, b_1, ..., b_g of the ideal in which the form of λ pairs only a_i with b_i.

        >>> P = PolarizedVariety("2.11.c_ah-7.1.1.3-4.2")
        >>> a1, a2, b1, b2 = P.symplectic_basis()
        >>> [(P.lambda_() * a2.conjugate() * b).trace() for b in (b1, b2)]
        [0, 2]
        """
        return call("etale_polarized_variety_symplectic_basis", self, **options)

    def period_matrix(
        self, bits: SupportsIndex = 64, **options: Unpack[Options]
    ) -> list[list[tuple[Fraction, Fraction]]]:
        """The period matrix of the canonical lift on that basis: real and imaginary parts, with errors below 2**-bits.

        >>> [[(real, imaginary)]] = PolarizedVariety("1.5.b-1.1.1.1-1.1").period_matrix()
        >>> imaginary > 0
        True
        """
        matrix = call_for_numbers("etale_polarized_variety_period_matrix", self, bits, **options)
        entries, g = matrix.complex_parts(), matrix.rows
        return [entries[at : at + g] for at in range(0, g * g, g)]


loads_kind("polarized variety")(Variety.polarized)


@final
class Polarizations(PlainList[PolarizedVariety], free="etale_polarizations_free"):
    """The `LazyList` that `Varieties.polarizations` returns: one polarized variety for each isomorphism class.

    >>> IsogenyClass("1.17.ac").varieties().polarizations(4)
    <4 polarizations of degree 4 on 4 varieties in 1.17.ac (assuming GRH)>
    """

    _SIZE, _MEMBER = "etale_polarizations_size", "etale_polarizations_get"

    def __repr__(self) -> str:
        return f"<{self.size} polarizations of degree {self.degree()} on {repr(self.varieties())[1:]}"

    def varieties(self) -> Varieties:
        """The varieties of the class.

        >>> found = IsogenyClass("1.17.ac").varieties().polarizations(4)
        >>> found.varieties().size
        4
        """
        return call("etale_polarizations_varieties", self)

    def degree(self) -> int:
        """The degree.

        >>> found = IsogenyClass("1.17.ac").varieties().polarizations(4)
        >>> found.degree()
        4
        """
        return call_for_integer("etale_polarizations_degree", self)

    def cm_type(self) -> list[int]:
        """The CM type.

        >>> found = IsogenyClass("1.17.ac").varieties().polarizations(4)
        >>> found.cm_type()
        [1]
        """
        return call_for_integers("etale_polarizations_cm_type", self)

    def variety_number(self, number: SupportsIndex, **options: Unpack[Options]) -> int:
        """The number of the variety of a member.

        >>> found = IsogenyClass("1.17.ac").varieties().polarizations(4)
        >>> found.variety_number(-1)
        3
        """
        return call_for_integer(
            "etale_polarizations_variety_number", self, self._number(number), self._words, **options
        )

    def labelled(self, number: SupportsIndex, **options: Unpack[Options]) -> tuple[str, PolarizedVariety]:
        """The label g.q.iso-N.i.w.j-d.k of a member, and the isomorphic one that the label stands for.

        >>> found = IsogenyClass("1.17.ac").varieties().polarizations(4)
        >>> found.labelled(-1)[0]
        '1.17.ac-1.1.1.1-4.1'
        """
        return call("etale_polarizations_labelled", self, self._number(number), self._words, **options)
