"""Abelian varieties over finite fields, and their endomorphism rings."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, SupportsIndex, final

from ._calls import Derived, Handle, call, call_for_integer, call_for_integers, or_null
from ._classes import IdealClassMonoid
from ._ideals import Ideal
from ._isogeny import IsogenyClass
from ._lists import NumberedList, assuming_grh
from ._matrices import Matrix, new_matrix
from ._numbers import of_integers
from ._orders import Order
from ._pickles import Reduced, loads_kind, stored

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options
    from ._polarizations import Polarizations, PolarizedVariety


def signs_or_null(cm_type: Iterable[SupportsIndex] | None) -> object:
    """The argument for a CM type."""
    return or_null(None if cm_type is None else of_integers(cm_type))


@final
class Variety(Handle, free="etale_variety_free"):
    """An abelian variety, given by an ideal of Z[F,V]. Two are equal if their ideals are, not if they are isomorphic.

    It comes from `IsogenyClass.varieties` or `IsogenyClass.variety`. `Variety(label)` is the distinguished one of a
    label such as "2.11.c_ah-7.1.1.3", and wherever a variety is an argument, its label will do.

    >>> IsogenyClass("1.17.ac").varieties()[0]
    <variety in 1.17.ac with the ideal (1)>
    """

    def __new__(cls, label: str, **options: Unpack[Options]) -> Variety:
        return call("etale_variety_from_label", label, **options)

    @classmethod
    def _accept(cls, value: object, owner: Any, /) -> Variety:
        return Variety(value) if isinstance(value, str) else super()._accept(value, owner)

    def _state(self) -> tuple[IsogenyClass, Ideal]:
        return self.isogeny_class(), self.ideal()

    def __eq__(self, other: object) -> bool:
        return self._state() == other._state() if isinstance(other, Variety) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._state())

    def __reduce__(self) -> Reduced:
        return stored("variety", *self._state())

    def __repr__(self) -> str:
        return f"<variety in {self.isogeny_class()} with the ideal ({self.ideal()})>"

    def isogeny_class(self) -> IsogenyClass:
        """The isogeny class.

        >>> IsogenyClass("1.17.ac").varieties()[0].isogeny_class()
        IsogenyClass('1.17.ac')
        """
        return call("etale_variety_isogeny_class", self)

    def ideal(self) -> Ideal:
        """The ideal I of Z[F,V]. Its multiplicator ring is the endomorphism ring.

        >>> IsogenyClass("1.17.ac").varieties()[-1].ideal().multiplicator_ring().is_maximal()
        True
        """
        return call("etale_variety_ideal", self)

    def frobenius_matrix(self, **options: Unpack[Options]) -> Matrix:
        """The matrix of Frobenius on a reduced basis of I, as in `Ideal.matrix`.

        >>> F = IsogenyClass("1.17.ac").varieties()[1].frobenius_matrix()
        >>> F[0, 0] + F[1, 1]
        2
        """
        return new_matrix(call("etale_variety_frobenius_matrix", self, **options))

    def points(self, degree: SupportsIndex = 1, **options: Unpack[Options]) -> list[int]:
        """The invariant factors of the group of points over the extension of this degree.

        >>> A = IsogenyClass("1.17.ac").varieties()[0]
        >>> A.points(), A.points(2)
        ([16], [2, 160])
        """
        return call_for_integers("etale_variety_points", self, degree, **options)

    def label(self, **options: Unpack[Options]) -> str:
        """The label g.q.iso-N.i.w.j of the isomorphism class. For many varieties, use `Varieties.label`.

        >>> IsogenyClass("1.17.ac").varieties()[-1].label()
        '1.17.ac-1.1.1.1'
        """
        return call("etale_variety_label", self, **options)

    def key(self, **options: Unpack[Options]) -> list[int]:
        """The key of the ideal: a denominator, and the upper triangle of its Hermite form on V^(g-1), ..., F^g.

        >>> A = Variety("2.11.c_ah-7.1.1.3")
        >>> A.key()
        [1, 1, 0, 0, 4, 1, 0, 6, 1, 1, 7]
        """
        return call_for_integers("etale_variety_key", self, **options)

    def isogenies_into(self, degree: SupportsIndex, **options: Unpack[Options]) -> list[Variety]:
        """The sources of the isogenies of this degree into the variety: the ideals with that index in its own.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> sorted(varieties.number_of(A) for A in varieties[2].isogenies_into(2))
        [0, 1, 3]
        """
        return call("etale_variety_isogenies_into", self, of_integers([degree]), **options)

    def isogenies_from(self, degree: SupportsIndex, **options: Unpack[Options]) -> list[Variety]:
        """The targets of the isogenies of this degree out of the variety: the ideals that hold its own with that index.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> [varieties.number_of(A) for A in varieties[0].isogenies_from(2)]
        [2]
        """
        return call("etale_variety_isogenies_from", self, of_integers([degree]), **options)

    def polarizations(
        self, degree: SupportsIndex = 1, cm_type: Iterable[SupportsIndex] | None = None, **options: Unpack[Options]
    ) -> list[PolarizedVariety]:
        """The polarizations of this degree up to isomorphism, for one of `IsogenyClass.cm_types` or the first.

        >>> A = Variety("2.11.c_ah-7.1.1.3")
        >>> [P.key() for P in A.polarizations(4)]
        [[1470, -53, 56, 21, -16], [1470, -13, -14, 21, 4]]
        """
        return call("etale_variety_polarizations", self, of_integers([degree]), signs_or_null(cm_type), **options)

    def polarized(self, element: object, **options: Unpack[Options]) -> PolarizedVariety:
        """The variety with the polarization λ; InvalidError unless that is one, for an admissible CM type.

        >>> IsogenyClass("1.5.b").varieties()[0].polarized("(2*x+1)*3/19").degree()
        9
        """
        return call("etale_variety_polarized", self, self.ideal().algebra()(element), **options)

    def dual(self, **options: Unpack[Options]) -> Variety:
        """The dual variety; UnsupportedError unless the class is ordinary.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.number_of(varieties[1].dual())
        1
        """
        return call("etale_variety_dual_with", self, **options)


loads_kind("variety")(IsogenyClass.variety)


@final
class EndomorphismRing(Derived, free="etale_endomorphism_ring_free"):
    """An overorder of Z[F,V], with the varieties that have it. `Varieties.endomorphism_rings` lists them.

    >>> IsogenyClass("1.17.ac").varieties().endomorphism_rings()
    [<endomorphism ring 4.1>, <endomorphism ring 2.1>, <endomorphism ring 1.1>]
    """

    def _key(self) -> object:
        return self.order()

    def __repr__(self) -> str:
        return f"<endomorphism ring {self.name()}>"

    def name(self) -> str:
        """The name N.i, where N is the index in the maximal order.

        >>> IsogenyClass("1.17.ac").varieties().endomorphism_rings()[0].name()
        '4.1'
        """
        return call("etale_endomorphism_ring_name", self)

    def order(self) -> Order:
        """The ring as an order.

        >>> IsogenyClass("1.17.ac").varieties().endomorphism_rings()[1].order().basis()
        [1, 1/2*x+1/2]
        """
        return call("etale_endomorphism_ring_order", self)

    def index(self) -> int:
        """The index in the maximal order.

        >>> [S.index() for S in IsogenyClass("1.17.ac").varieties().endomorphism_rings()]
        [4, 2, 1]
        """
        return call_for_integer("etale_endomorphism_ring_index", self)

    def cohen_macaulay_type(self) -> int:
        """The Cohen-Macaulay type.

        >>> max(S.cohen_macaulay_type() for S in IsogenyClass("3.25.l_dn_tu").varieties().endomorphism_rings())
        3
        """
        return call("etale_endomorphism_ring_cohen_macaulay_type", self)

    def weak_class_count(self) -> int:
        """The number of weak equivalence classes with this multiplicator ring.

        >>> sum(S.weak_class_count() for S in IsogenyClass("3.25.l_dn_tu").varieties().endomorphism_rings())
        17
        """
        return call_for_integer("etale_endomorphism_ring_weak_class_count", self)

    def picard_invariants(self) -> list[int]:
        """The invariant factors of the Picard group, each dividing the next.

        >>> [S.picard_invariants() for S in IsogenyClass("1.17.ac").varieties().endomorphism_rings()]
        [[2], [], []]
        """
        return call_for_integers("etale_endomorphism_ring_picard_invariants", self)

    def variety_range(self) -> range:
        """The numbers of the varieties with this ring.

        >>> IsogenyClass("1.17.ac").varieties().endomorphism_rings()[0].variety_range()
        range(0, 2)
        """
        return range(*call_for_integers("etale_endomorphism_ring_variety_range", self))

    def is_conjugation_stable(self) -> bool:
        """Whether complex conjugation maps the ring to itself.

        >>> IsogenyClass("1.17.ac").varieties().endomorphism_rings()[0].is_conjugation_stable()
        True
        """
        return call("etale_endomorphism_ring_is_conjugation_stable", self)


@final
class Varieties(NumberedList[Variety], free="etale_varieties_free"):
    """The `LazyList` that `IsogenyClass.varieties` returns: one variety for each isomorphism class.

    >>> [A.points() for A in IsogenyClass("1.17.ac").varieties()]
    [[16], [16], [2, 8], [4, 4]]
    """

    _SIZE, _MEMBER = "etale_varieties_size", "etale_varieties_get"

    def __repr__(self) -> str:
        return f"<{self.size} varieties in {self.isogeny_class()}{assuming_grh(self.assumes_grh())}>"

    def isogeny_class(self) -> IsogenyClass:
        """The isogeny class.

        >>> IsogenyClass("1.17.ac").varieties().isogeny_class()
        IsogenyClass('1.17.ac')
        """
        return call("etale_varieties_isogeny_class", self)

    def number_of(self, variety: Variety | str, /, **options: Unpack[Options]) -> int:
        """The number of the isomorphism class of a variety, or of a label.

        >>> C = IsogenyClass("1.17.ac")
        >>> C.varieties().number_of(C.variety("x"))
        0
        """
        if isinstance(variety, str):
            return call("etale_varieties_number_of_label", self, variety, self._words, **options)
        return call("etale_varieties_number_of", self, variety, self._words, **options)

    def dual(self, number: SupportsIndex, **options: Unpack[Options]) -> int:
        """The number of the dual of a variety; UnsupportedError unless the class is ordinary.

        >>> IsogenyClass("1.17.ac").varieties().dual(1)
        1
        """
        return call("etale_varieties_dual", self, self._number(number), self._words, **options)

    def label(self, number: SupportsIndex, **options: Unpack[Options]) -> str:
        """The label g.q.iso-N.i.w.j of a variety. Unlike its number, it does not depend on the version of PARI.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.label(varieties.number_of("1.17.ac.4.1.1.2"))
        '1.17.ac-4.1.1.2'
        """
        return call("etale_varieties_label", self, self._number(number), self._words, **options)

    def distinguished(self, number: SupportsIndex, **options: Unpack[Options]) -> Variety:
        """The variety with this number on the distinguished ideal of its label, which can be very large.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.distinguished(1) == Variety(varieties.label(1))
        True
        """
        return call("etale_varieties_distinguished", self, self._number(number), self._words, **options)

    def isogeny_sources(self, number: SupportsIndex, degree: SupportsIndex, **options: Unpack[Options]) -> list[int]:
        """The numbers of the sources of the isogenies of this degree into a variety, ascending and with repetitions.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.isogeny_sources(3, 2)
        [2, 2, 3]
        """
        return call_for_integers(
            "etale_varieties_isogeny_sources", self, self._number(number), self._words, of_integers([degree]), **options
        )

    def isogeny_graph(self, degree: SupportsIndex, **options: Unpack[Options]) -> list[tuple[int, int]]:
        """The numbers of the source and the target of each isogeny of this degree.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.isogeny_graph(2)[:3], varieties.isogeny_graph(3)
        ([(2, 0), (2, 1), (0, 2)], [])
        """
        ends = call_for_integers("etale_varieties_isogeny_graph", self, of_integers([degree]), **options)
        return list(zip(ends[::2], ends[1::2], strict=True))

    def isogeny_drawing(
        self, degrees: Iterable[SupportsIndex], *, labels: bool = False, **options: Unpack[Options]
    ) -> str:
        """The graph for some degrees as text for Graphviz, with a level for each endomorphism ring.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.isogeny_drawing([2], labels=True).count("rank=same")
        3
        """
        return call("etale_varieties_isogeny_drawing", self, of_integers(degrees), labels, **options)

    def polarizations(
        self, degree: SupportsIndex = 1, cm_type: Iterable[SupportsIndex] | None = None, **options: Unpack[Options]
    ) -> Polarizations:
        """The polarized varieties of this degree in an ordinary class, for one of `IsogenyClass.cm_types` or the first.

        >>> len(IsogenyClass("4.3.af_n_az_bs").varieties().polarizations())
        10
        """
        return call("etale_varieties_polarizations", self, of_integers([degree]), signs_or_null(cm_type), **options)

    def label_polarized(self, polarized: PolarizedVariety, **options: Unpack[Options]) -> tuple[str, PolarizedVariety]:
        """The label of a polarized variety for its own CM type, and the isomorphic one that the label stands for.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.label_polarized(varieties[3].polarizations(9)[0])[0]
        '1.17.ac-1.1.1.1-9.1'
        """
        return call("etale_varieties_label_polarized", self, polarized, **options)

    def endomorphism_rings(self) -> list[EndomorphismRing]:
        """The endomorphism rings: all overorders of Z[F,V], in the order of their numbers.

        >>> len(IsogenyClass("2.5.a_g").varieties().endomorphism_rings())
        14
        """
        return call("etale_varieties_endomorphism_rings", self)

    def ideal_classes(self) -> IdealClassMonoid:
        """ICM(Z[F,V]), whose classes have the same numbers as the varieties.

        >>> varieties = IsogenyClass("1.17.ac").varieties()
        >>> varieties.ideal_classes().number_of(varieties[2].ideal())
        2
        """
        return call("etale_varieties_ideal_classes", self)

    def assumes_grh(self) -> bool:
        """Whether the list rests on the generalised Riemann hypothesis.

        >>> IsogenyClass("1.17.ac").varieties(certify=True).assumes_grh()
        False
        """
        return call("etale_varieties_assumes_grh", self)
