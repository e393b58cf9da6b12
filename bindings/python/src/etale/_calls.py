"""The one way into the library. The types in the header say how to pass each argument and how to take each result.

    in the header            as an argument                          as a result
    a handle                 whatever its class's `_accept` takes    its class, or None for NULL
    an array of handles      a list of those; `len` follows it       a list
    etale_numbers            Numbers                                 Numbers, or None for NULL
    text                     str                                     str
    a class number           int; `words` follows it                 int
    etale_options            left out: it comes from the keywords
    a pointer `_or_null`     `or_null(value)`

So a method is `return call("etale_order_conductor", self, **options)`, and a type is a subclass of `Value` or
`Derived` that names its free function.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar, cast

from ._errors import ArgumentError, OutOfRangeError, ParseError, PickleError
from ._foreign import integer, refusal
from ._library import CData, failure, ffi, lib, read_text, warn_of_condition
from ._numbers import Numbers, read
from ._options import DEFAULTS, Settings, parked
from ._pickles import Reduced, loads_kind, stored

if TYPE_CHECKING:
    from typing_extensions import Self

    from ._algebras import Algebra

_Result = TypeVar("_Result")

# The class for each C type. Results find their class here, so that the files of two classes need not import each other.
_CLASSES: dict[str, type[Handle]] = {}


class Origin(NamedTuple):
    """The call that made a handle."""

    function: str
    arguments: tuple[Any, ...]
    settings: Settings
    #: The place in the array, if the call gave one.
    position: int | None = None

    def owner(self) -> Handle | None:
        """The object that the call is about."""
        return self.arguments[0] if self.arguments and isinstance(self.arguments[0], Handle) else None


class Handle:
    """An immutable object of the library."""

    _FREE: ClassVar[CData]
    _INHERITS_ALGEBRA = True
    _pointer: CData
    #: The algebra of the object that this came from. Only that Python object knows the user's Sage field.
    _algebra: Algebra | None = None
    _settings = DEFAULTS
    #: The length of the class numbers in a call about this object.
    _words = 1

    def __init_subclass__(cls, free: str | None = None) -> None:
        super().__init_subclass__()
        if free:
            cls._FREE = getattr(lib, free)
            _CLASSES[free.removesuffix("_free")] = cls

    def __new__(cls, *_arguments: object, **_options: object) -> Self:
        raise ArgumentError(f"{cls.__name__} has no constructor; help(etale.{cls.__name__}) says what returns one")

    @classmethod
    def _wrap(cls, pointer: CData, origin: Origin) -> Self:
        """Takes over a result."""
        self = object.__new__(cls)
        # Unlike __del__, this runs no Python code, in which a KeyboardInterrupt would be lost.
        self._pointer = ffi.gc(pointer, cls._FREE)
        owner = origin.owner()
        if owner is not None and cls._INHERITS_ALGEBRA:
            self._algebra = owner._known_algebra()
        return self

    @classmethod
    def _accept(cls, value: object, _owner: Any, /) -> Self:
        """What a value means as an argument of this type, in a call about the owner."""
        if not isinstance(value, cls):
            raise refusal(value, f"an etale.{cls.__name__}")
        return value

    @classmethod
    def _lower(cls, accepted: Any) -> CData:
        return accepted._pointer

    def _known_algebra(self) -> Algebra | None:
        return self._algebra

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, _memo: object) -> Self:
        return self


class Value(Handle):
    """A handle that the library compares, and that is pickled as the numbers that define it."""

    _EQUAL: ClassVar[str]
    _HASH: ClassVar[str]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Value) or other._EQUAL != self._EQUAL:
            return NotImplemented
        return call(self._EQUAL, self, other)

    def __hash__(self) -> int:
        return call(self._HASH, self)


class Derived(Handle):
    """A handle that only a computation makes. It keeps the options of that call, and is pickled as that call."""

    _origin: Origin

    @classmethod
    def _wrap(cls, pointer: CData, origin: Origin) -> Self:
        self = super()._wrap(pointer, origin)
        self._settings = origin.settings.kept()
        self._origin = origin._replace(settings=self._settings)
        return self

    def _key(self) -> object:
        """What equal objects share."""
        return self._origin.function, self._origin.arguments, self._origin.position

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __reduce__(self) -> Reduced:
        function, arguments, settings, position = self._origin
        # A pickle must open on a slower machine too.
        options = {name: value for name, value in settings.keywords.items() if name != "time_limit"}
        return stored("call", function, arguments, options, position)


@loads_kind("call")
def _repeat(function: str, arguments: tuple[object, ...], options: dict[str, object], position: int | None) -> object:
    if not hasattr(lib, function):
        raise PickleError(f"a later release of etale wrote this pickle ({function}): upgrade to open it")
    result: Any = call(function, *arguments, **options)
    return result if position is None else result[position]


class _Null:
    """NULL as an argument. It is not None, so that a None from the user is refused where it means nothing."""

    def __reduce__(self) -> Reduced:
        return stored("null")


_NULL = _Null()
loads_kind("null")(lambda: _NULL)


def or_null(value: object) -> object:
    """The argument for a parameter that may be NULL."""
    return _NULL if value is None else value


# Takes an argument and the owner. Gives the argument as accepted, what C is given, and memory that this points to.
_Passer = Callable[[Any, Any], tuple[object, CData, object]]


def _pass_text(text: object, _owner: object) -> tuple[object, CData, object]:
    if not isinstance(text, str):
        raise refusal(text, "text")
    if "\0" in text:
        raise ParseError(f"column {text.index(chr(0)) + 1}: the text holds a NUL character")
    return text, text.encode(errors="surrogatepass"), None


def _pass_numbers(numbers: Numbers | _Null, _owner: object) -> tuple[object, CData, object]:
    return (numbers, ffi.NULL, None) if isinstance(numbers, _Null) else (numbers, *numbers.lower())


def _pass_class_number(number: int, owner: Handle) -> tuple[object, CData, object]:
    return number, ffi.from_buffer("uint64_t[]", number.to_bytes(8 * owner._words, "little")), None


def _pass_as_it_is(value: object, _owner: object) -> tuple[object, CData, object]:
    return value, value, None


def _word_passer(*, is_signed: bool) -> _Passer:
    allowed, words = (range(-(1 << 63), 1 << 63), "-2**63 to 2**63") if is_signed else (range(1 << 64), "0 to 2**64")

    def pass_word(value: object, _owner: object) -> tuple[object, CData, object]:
        number = integer(value)
        if number not in allowed:
            raise OutOfRangeError(f"expected a number from {words} - 1, not {number}")
        return number, number, None

    return pass_word


def _handle_passer(cls: type[Handle]) -> _Passer:
    def pass_handle(value: object, owner: object) -> tuple[object, CData, object]:
        if value is _NULL:
            return value, ffi.NULL, None
        accepted = value if type(value) is cls else cls._accept(value, owner)
        return accepted, cls._lower(accepted), None

    return pass_handle


def _array_passer(cls: type[Handle]) -> _Passer:
    def pass_array(values: list[object], owner: object) -> tuple[object, CData, object]:
        accepted = tuple(cls._accept(value, owner) for value in values)
        return accepted, [cls._lower(item) for item in accepted], None

    return pass_array


_PASSERS: dict[tuple[str, int], _Passer | None] = {
    ("etale_options", 1): None,
    ("etale_numbers", 1): _pass_numbers,
    ("char", 1): _pass_text,
    ("uint64_t", 1): _pass_class_number,
    ("int64_t", 0): _word_passer(is_signed=True),
    ("uint64_t", 0): _word_passer(is_signed=False),
    ("size_t", 0): _word_passer(is_signed=False),
    ("_Bool", 0): _pass_as_it_is,
    ("double", 0): _pass_as_it_is,
}


def _pointee(parameter: CData) -> tuple[str, int]:
    """The name of the type under all pointers, and their number."""
    return parameter.cname.removeprefix("struct ").rstrip(" *"), parameter.cname.count("*")


def _passer(parameter: CData) -> _Passer | None:
    name, depth = _pointee(parameter)
    if (name, depth) in _PASSERS:
        return _PASSERS[name, depth]
    return _array_passer(_CLASSES[name]) if depth == 2 else _handle_passer(_CLASSES[name])


# Takes the out-parameters that are left, of which it uses one or two, and the call.
_Taker = Callable[[Iterator[CData], Origin], object]


def _take_pointer(name: str, pointer: CData, origin: Origin) -> object:
    if not pointer:
        return None
    if name == "etale_numbers":
        return read(ffi.gc(pointer, lib.etale_free))
    if name == "char":
        return read_text(ffi.gc(pointer, lib.etale_free))
    return _CLASSES[name]._wrap(pointer, origin)


def _taker(parameter: CData) -> _Taker:
    name, depth = _pointee(parameter)

    def take_array(outs: Iterator[CData], origin: Origin) -> object:
        array, length = ffi.gc(next(outs)[0], lib.etale_free), next(outs)[0]
        return [_take_pointer(name, array[at], origin._replace(position=at)) for at in range(length)]

    if depth == 3:
        return take_array
    if depth == 2:
        return lambda outs, origin: _take_pointer(name, next(outs)[0], origin)
    if name == "uint64_t":
        return lambda outs, _: int.from_bytes(ffi.buffer(next(outs)), "little")
    return lambda outs, _: next(outs)[0]


class _Plan(NamedTuple):
    function: CData
    #: None stands for the options.
    passers: list[_Passer | None]
    outs: list[CData]
    takers: list[_Taker]
    may_be_conditional: bool


_WORD_POINTER = ffi.typeof("uint64_t *")


@cache
def _plan(name: str, argument_count: int) -> _Plan:
    """The parameters that are left after the arguments and the options are those for the results."""
    function = getattr(lib, name)
    outs = list(ffi.typeof(function).args)
    passers: list[_Passer | None] = []
    while len(passers) - passers.count(None) < argument_count or (outs and _pointee(outs[0]) == ("etale_options", 1)):
        passers.append(_passer(outs.pop(0)))
    is_length = [at > 0 and _pointee(outs[at - 1])[1] == 3 for at in range(len(outs))]
    takers = [_taker(out) for at, out in enumerate(outs) if not is_length[at]]
    # Factoring takes options. To ask for the condition itself deserves no warning.
    return _Plan(function, passers, outs, takers, None in passers and not name.endswith("_unfactored"))


def call(function: str, /, *arguments: object, **options: object) -> _Result:  # type: ignore[type-var]
    """Calls a function of the header, without the GIL. Several results come as a tuple.

    If the first argument is a handle, it is the owner: other arguments are read in its algebra, the results lie in
    that, and its options count where the keywords say nothing.
    """
    entry, passers, out_types, takers, may_be_conditional = _plan(function, len(arguments))
    owner = arguments[0] if arguments and isinstance(arguments[0], Handle) else None
    settings = DEFAULTS if owner is None else owner._settings
    if options:
        settings = Settings({**settings.keywords, **options})

    given = iter(arguments)
    passed = [passer(next(given), owner) if passer else (None, settings.pointer(), None) for passer in passers]
    words = 1 if owner is None else owner._words
    outs = [ffi.new("uint64_t[]", words) if out is _WORD_POINTER else ffi.new(out) for out in out_types]
    parked.exception = None
    status = entry(*[lowered for _, lowered, _ in passed], *outs)

    interruption, parked.exception = parked.exception, None
    if status:
        raise interruption or failure(status)
    condition = lib.etale_last_condition() if may_be_conditional else None
    unfactored = read_text(condition) if condition else None
    accepted = tuple([value for passer, (value, _, _) in zip(passers, passed, strict=True) if passer])
    origin, left = Origin(function, accepted, settings), iter(outs)
    results = [taker(left, origin) for taker in takers]
    if interruption:
        raise interruption
    if unfactored:
        warn_of_condition(unfactored)
    return cast("_Result", results[0] if len(results) == 1 else tuple(results))


def call_for_numbers(function: str, /, *arguments: object, **options: object) -> Numbers:
    """A call whose result is an `etale_numbers`."""
    return call(function, *arguments, **options)


def call_for_integer(function: str, /, *arguments: object, **options: object) -> int:
    """A call whose result is one integer of any size."""
    return call_for_numbers(function, *arguments, **options).integer()


def call_for_integers(function: str, /, *arguments: object, **options: object) -> list[int]:
    """A call whose result is a list of integers."""
    return call_for_numbers(function, *arguments, **options).entries
