"""Isogeny classes of abelian varieties over finite fields."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, SupportsIndex, final

from ._algebras import coefficients
from ._calls import Handle, Origin, Value, call, call_for_integer, call_for_integers
from ._errors import ArgumentError
from ._library import CData
from ._numbers import of_integers
from ._orders import Order
from ._pickles import Reduced, loads_kind, stored

if TYPE_CHECKING:
    from typing_extensions import Self, Unpack

    from ._modules import VarietyModules
    from ._options import Options, Settings
    from ._varieties import Varieties, Variety


class _Cursor(Handle, free="etale_isogeny_classes_free"):
    #: The library keeps a copy of the options, which points to the callback in these.
    _callback_owner: Settings

    @classmethod
    def _wrap(cls, pointer: CData, origin: Origin) -> Self:
        self = super()._wrap(pointer, origin)
        self._callback_owner = origin.settings
        return self

    def next(self) -> IsogenyClass | None:
        return call("etale_isogeny_classes_next", self)


@final
@loads_kind("isogeny class")
class IsogenyClass(Value, free="etale_isogeny_class_free"):
    """An isogeny class over F_q: from its LMFDB label, the address of its page, or its Weil polynomial as text.

    `IsogenyClass(h, q)` takes any polynomial that `Algebra` takes.

    >>> IsogenyClass("x^4-2*x^2+25"), IsogenyClass([5, -2, 1], 5)
    (IsogenyClass('2.5.a_ac'), IsogenyClass('1.5.ac'))
    """

    _EQUAL, _HASH = "etale_isogeny_class_equal", "etale_isogeny_class_hash"

    def __new__(cls, source: object, q: SupportsIndex | None = None, **options: Unpack[Options]) -> IsogenyClass:
        if q is not None:
            return call("etale_isogeny_class_from_weil_polynomial", of_integers(coefficients(source)), of_integers([q]))
        if not isinstance(source, str):
            raise ArgumentError(
                "give a label as text, or a Weil polynomial with the size of its field: IsogenyClass(h, q)"
            )
        return call("etale_isogeny_class_parse", source, **options)

    @staticmethod
    def all(g: SupportsIndex, q: SupportsIndex, **options: Unpack[Options]) -> Iterator[IsogenyClass]:
        """Streams the squarefree classes of dimension g over F_q that are ordinary or over a prime field.

        >>> [C.label() for C in IsogenyClass.all(1, 2)]
        ['1.2.ac', '1.2.ab', '1.2.a', '1.2.b', '1.2.c']
        """
        cursor: _Cursor = call("etale_isogeny_class_all", g, of_integers([q]), **options)
        return iter(cursor.next, None)

    @staticmethod
    def census_parameters() -> list[tuple[int, int]]:
        """The pairs (g, q) of the census in the paper.

        >>> (3, 25) in IsogenyClass.census_parameters()
        True
        """
        numbers = call_for_integers("etale_isogeny_class_census_parameters")
        return list(zip(numbers[::2], numbers[1::2], strict=True))

    def __reduce__(self) -> Reduced:
        return stored("isogeny class", self.weil_polynomial(), self.field_size())

    def __str__(self) -> str:
        return self.label()

    def __repr__(self) -> str:
        return f"IsogenyClass({self.label()!r})"

    def label(self) -> str:
        """The LMFDB label.

        >>> IsogenyClass("x^2-2*x+5").label()
        '1.5.ac'
        """
        return call("etale_isogeny_class_label", self)

    def dimension(self) -> int:
        """The dimension g.

        >>> IsogenyClass("2.5.a_ac").dimension()
        2
        """
        return call("etale_isogeny_class_dimension", self)

    def field_size(self) -> int:
        """The size q of the field.

        >>> IsogenyClass("2.5.a_ac").field_size()
        5
        """
        return call_for_integer("etale_isogeny_class_field_size", self)

    def weil_polynomial(self) -> list[int]:
        """The coefficients of the Weil polynomial, the constant first.

        >>> IsogenyClass("2.5.a_ac").weil_polynomial()
        [25, 0, -2, 0, 1]
        """
        return call_for_integers("etale_isogeny_class_weil_polynomial", self)

    def is_ordinary(self) -> bool:
        """Whether the class is ordinary.

        >>> IsogenyClass("1.5.a").is_ordinary()
        False
        """
        return call("etale_isogeny_class_is_ordinary", self)

    def is_squarefree(self) -> bool:
        """Whether the Weil polynomial is squarefree.

        >>> IsogenyClass("1.4.e").is_squarefree()
        False
        """
        return call("etale_isogeny_class_is_squarefree", self)

    def twist(self) -> IsogenyClass:
        """The quadratic twist, x → -x.

        >>> IsogenyClass("1.5.ac").twist()
        IsogenyClass('1.5.c')
        """
        return call("etale_isogeny_class_twist", self)

    def order(self) -> Order:
        """The order Z[F,V], in which x is F; InvalidError unless the class is squarefree.

        >>> IsogenyClass("1.5.ac").order() == Order("x^2-2*x+5")
        True
        """
        return call("etale_isogeny_class_order", self)

    def overorder_names(self, **options: Unpack[Options]) -> list[str]:
        """The name N.i of each overorder of Z[F,V], in the order of their numbers. N is the index.

        >>> IsogenyClass("1.17.ac").overorder_names()
        ['4.1', '2.1', '1.1']
        """
        return call("etale_isogeny_class_overorder_names", self, **options)

    def varieties(self, **options: Unpack[Options]) -> Varieties:
        """The varieties up to isomorphism; UnsupportedError for a class that ideals do not describe.

        >>> IsogenyClass("1.17.ac").varieties()
        <4 varieties in 1.17.ac (assuming GRH)>
        """
        return call("etale_isogeny_class_varieties", self, **options)

    def variety_modules(self, **options: Unpack[Options]) -> VarietyModules:
        """The varieties as modules over Z[F, V], for a class that need not be squarefree.

        It must be ordinary, or over a prime field and without real roots.

        >>> IsogenyClass("2.5.e_o").variety_modules().points(0)
        [8, 8]
        """
        return call("etale_isogeny_class_variety_modules", self, **options)

    def cm_types(self, **options: Unpack[Options]) -> list[list[int]]:
        """The admissible CM types of an ordinary class; the first is the default.

        A type has a sign for each root of the Weil polynomial in the upper half plane, from left to right.

        >>> IsogenyClass("2.49.a_adt").cm_types()
        [[1, -1], [-1, 1]]
        """
        signs, g = call_for_integers("etale_isogeny_class_cm_types", self, **options), self.dimension()
        return [signs[at : at + g] for at in range(0, len(signs), g)]

    def count_principally_polarized(self, **options: Unpack[Options]) -> int:
        """The number of principally polarized varieties in an ordinary class. Nothing is listed.

        >>> IsogenyClass("2.4.a_ah").count_principally_polarized()
        2
        """
        return call_for_integer("etale_isogeny_class_count_principally_polarized", self, **options)

    def variety(self, ideal: object, **options: Unpack[Options]) -> Variety:
        """The variety of an ideal; InvalidError unless F and V act on it.

        >>> C = IsogenyClass("1.17.ac")
        >>> C.variety(C.order().maximal_order()).points()
        [4, 4]
        """
        return call("etale_isogeny_class_variety_with", self, ideal, **options)
