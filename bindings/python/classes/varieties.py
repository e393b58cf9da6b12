# Isogeny classes, abelian varieties and their polarizations.


class _IsogenyClasses(Handle):
    #: The library keeps a copy of the options, which points to the callback in these.
    _callback_owner: Settings

    @classmethod
    def _wrap(cls, pointer: CData, origin: Origin) -> Self:
        self = super()._wrap(pointer, origin)
        self._callback_owner = origin.settings
        return self


@final
@loads_kind("isogeny class")
class IsogenyClass(Value):
    """An isogeny class over F_q: from its LMFDB label, the address of its page, or its Weil polynomial as text.

    `IsogenyClass(h, q)` takes any polynomial that `Algebra` takes.

    >>> IsogenyClass("x^4-2*x^2+25"), IsogenyClass([5, -2, 1], 5)
    (IsogenyClass('2.5.a_ac'), IsogenyClass('1.5.ac'))
    """

    def __new__(cls, source: object, q: SupportsIndex | None = None, **options: Unpack[Options]) -> IsogenyClass:
        if q is not None:
            return cls._c_from_weil_polynomial(source, q)
        if not isinstance(source, str):
            raise ArgumentError(
                "give a label as text, or a Weil polynomial with the size of its field: IsogenyClass(h, q)"
            )
        return cls._c_parse(source, **options)

    @staticmethod
    def all(g: SupportsIndex, q: SupportsIndex, **options: Unpack[Options]) -> Iterator[IsogenyClass]:
        """Streams the squarefree classes of dimension g over F_q that are ordinary or over a prime field.

        >>> [C.label() for C in IsogenyClass.all(1, 2)]
        ['1.2.ac', '1.2.ab', '1.2.a', '1.2.b', '1.2.c']
        """
        return iter(IsogenyClass._c_all(g, q, **options)._c_next, None)

    @staticmethod
    def every(g: SupportsIndex, q: SupportsIndex, **options: Unpack[Options]) -> Iterator[IsogenyClass]:
        """Streams every isogeny class of dimension g over F_q, by Honda and Tate.

        >>> [C.p_rank() for C in IsogenyClass.every(1, 4)]
        [0, 1, 0, 1, 0, 1, 0, 1, 0]
        """
        return iter(IsogenyClass._c_every(g, q, **options)._c_next, None)

    def __reduce__(self) -> Reduced:
        return stored("isogeny class", self.weil_polynomial(), self.field_size())

    def __str__(self) -> str:
        return self.label()

    def __repr__(self) -> str:
        return f"IsogenyClass({self.label()!r})"


@final
class Variety(Handle):
    """An abelian variety, given by an ideal of Z[F,V], or by a module if its class has a repeated factor.

    Two are equal if these are: `is_isomorphic` tests isomorphism. In a class that is neither ordinary nor over a prime
    field, a variety is given by its `tate_ideal` and its `local_class_number`, and cannot be pickled.

    It comes from `IsogenyClass.varieties` or `IsogenyClass.variety`. `Variety(label)` is the distinguished one of a
    label such as "2.11.c_ah-7.1.1.3", and wherever a variety is an argument, its label will do.

    >>> IsogenyClass("1.17.ac").varieties()[0]
    <variety in 1.17.ac with the ideal (1)>
    """

    def __new__(cls, label: str, **options: Unpack[Options]) -> Variety:
        return cls._c_from_label(label, **options)

    @classmethod
    def _accept(cls, value: object, owner: Any, /) -> Variety:
        return Variety(value) if isinstance(value, str) else super()._accept(value, owner)

    def _state(self) -> tuple[IsogenyClass, Ideal | Module, int | None]:
        isogeny_class = self.isogeny_class()
        lattice = self.tate_ideal() if isogeny_class.is_squarefree() else self.module()
        return isogeny_class, lattice, self.local_class_number()

    def _ambient(self) -> Algebra:
        return self.tate_ideal().algebra()

    def __eq__(self, other: object) -> bool:
        return self._state() == other._state() if isinstance(other, Variety) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._state())

    def __reduce__(self) -> Reduced:
        isogeny_class, lattice, local_class = self._state()
        if local_class is not None:
            raise UnsupportedError(f"a variety in {isogeny_class} cannot be pickled: no ideal determines it")
        return stored("variety", isogeny_class, lattice)

    def __repr__(self) -> str:
        isogeny_class, lattice, local_class = self._state()
        what = f"ideal ({lattice})" if isinstance(lattice, Ideal) else f"module {lattice.basis_matrix()}"
        local = "" if local_class is None else f" and the local class {local_class}"
        return f"<variety in {isogeny_class} with the {what}{local}>"


@loads_kind("variety")
def _load_variety(isogeny_class: IsogenyClass, lattice: Ideal | Module) -> Variety:
    return isogeny_class.variety(lattice) if isinstance(lattice, Ideal) else isogeny_class.variety_of_module(lattice)


@final
class EndomorphismRing(Derived):
    """An overorder of Z[F,V], with the varieties that have it. `Varieties.endomorphism_rings` lists them.

    >>> IsogenyClass("1.17.ac").varieties().endomorphism_rings()
    [<endomorphism ring 4.1>, <endomorphism ring 2.1>, <endomorphism ring 1.1>]
    """

    def _key(self) -> object:
        return self.order()

    def __repr__(self) -> str:
        return f"<endomorphism ring {self.name()}>"


@final
class DieudonneModule(Derived):
    """The matrices of F and V over the Witt vectors Z_p[w]/T, which `Variety.dieudonne_module` returns.

    >>> IsogenyClass("1.4.a").varieties()[0].dieudonne_module(3)
    <Dieudonne module of rank 2>
    """

    def __repr__(self) -> str:
        return f"<Dieudonne module of rank {len(self.frobenius(0))}>"


@final
class Varieties(NumberedList[Variety]):
    """The `LazyList` that `IsogenyClass.varieties` returns: one variety for each isomorphism class.

    >>> [A.points() for A in IsogenyClass("1.17.ac").varieties()]
    [[16], [16], [2, 8], [4, 4]]
    """

    def __repr__(self) -> str:
        return f"<{self.size} varieties in {self.isogeny_class()}{_assuming_grh(self.assumes_grh())}>"

    def number_of(self, variety: Variety | str, /, **options: Unpack[Options]) -> int:
        """The number of the isomorphism class of a variety, or of a label.

        >>> C = IsogenyClass("1.17.ac")
        >>> C.varieties().number_of(C.variety("x"))
        0
        """
        if isinstance(variety, str):
            return self._c_number_of_label(variety, **options)
        return self._c_number_of(variety, **options)


@final
class PolarizedVariety(Handle):
    """A variety with an imaginary λ that maps its ideal into the dual. Two are equal if their ideals and their λ are.

    It comes from `polarizations` or `Variety.polarized`, or from a label, whose end depends on the CM type.

    >>> PolarizedVariety("1.5.b-1.1.1.1-1.1")
    <variety in 1.5.b with the ideal (1) and the polarization 2/19*x+1/19>
    """

    def __new__(
        cls, label: str, cm_type: Iterable[SupportsIndex] | None = None, **options: Unpack[Options]
    ) -> PolarizedVariety:
        return cls._c_from_label(label, cm_type, **options)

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

    def label(self, **options: Unpack[Options]) -> str:
        """The label g.q.iso-N.i.w.j-d.k, for its own CM type. For many, `Varieties.label_polarized` is faster.

        >>> IsogenyClass("1.17.ac").varieties().polarizations(4)[-1].label()
        '1.17.ac-1.1.1.1-4.1'
        """
        label, _ = self.variety().isogeny_class().varieties(**options).label_polarized(self, **options)
        return label

    def is_isomorphic(self, other: PolarizedVariety | str, **options: Unpack[Options]) -> bool:
        """Whether there is an `isomorphism`.

        >>> PolarizedVariety("2.11.c_ah-7.1.1.3-4.2").is_isomorphic("2.11.c_ah-7.1.1.3-4.1")
        False
        """
        return self.isomorphism(other, **options) is not None


loads_kind("polarized variety")(Variety.polarized)


@final
class Polarizations(NumberedList[PolarizedVariety]):
    """The `LazyList` that `Varieties.polarizations` returns: one polarized variety for each isomorphism class.

    >>> IsogenyClass("1.17.ac").varieties().polarizations(4)
    <4 polarizations of degree 4 on 4 varieties in 1.17.ac (assuming GRH)>
    """

    def __repr__(self) -> str:
        return f"<{self.size} polarizations of degree {self.degree()} on {repr(self.varieties())[1:]}"
