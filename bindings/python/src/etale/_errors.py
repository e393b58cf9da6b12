"""The one family of exceptions. Each member is also the built-in exception that Python would raise."""


class EtaleError(Exception):
    """The base of every exception that this package raises. The message is for people, and these are for programs:

    limit:     the option whose limit was passed, or None
    remedies:  all options that may let the call go on
    column:    where the fault is in a text, from 1, or None
    number:    the number that could not be factored, or that lies past the end of a list, or None

    >>> try:
    ...     Order("x^2000+2")
    ... except EtaleError as error:
    ...     print(type(error).__name__, error.limit)
    LimitError max_degree
    """

    def __init__(
        self,
        *message: object,
        limit: str | None = None,
        remedies: tuple[str, ...] = (),
        column: int | None = None,
        number: int | None = None,
    ) -> None:
        super().__init__(*message)
        self.limit, self.remedies, self.column, self.number = limit, remedies, column, number


class ArgumentError(EtaleError, TypeError):
    """An argument of a type that has no meaning here, such as a float, or an unknown option."""


class ParseError(EtaleError, ValueError):
    """Text that cannot be read."""


class InvalidError(EtaleError, ValueError):
    """Well-formed input that does not define the object asked for."""


class MismatchError(EtaleError, ValueError):
    """Objects of different algebras, orders or base rings in one call."""


class OutOfRangeError(EtaleError, IndexError):
    """A number past the end of a list, or one that the call cannot hold."""


class SizeError(EtaleError, OverflowError):
    """A list too long for `len`, or for a drawing."""


class ZeroDivisorError(EtaleError, ZeroDivisionError):
    """Division by zero or by a zero divisor."""


class LimitError(EtaleError):
    """The input or the work passes one of the limits in `Options`."""


class CancelledError(EtaleError):
    """The progress callback returned False."""


class UnsupportedError(EtaleError, NotImplementedError):
    """The operation is not offered for this input, or Sage has no type for this object."""


class PariError(EtaleError):
    """PARI reported an error."""


class InternalError(EtaleError):
    """A check of the library's own work failed. This is a bug."""


class PickleError(EtaleError, ValueError):
    """A pickle that a later release wrote."""


class ConditionalWarning(UserWarning):
    """Under `assume_squarefree`, the result depends on a number that was not factored; see `Order.unfactored`."""


BY_STATUS: dict[str, type[EtaleError]] = {
    "ETALE_SYNTAX": ParseError,
    "ETALE_INVALID": InvalidError,
    "ETALE_MISMATCH": MismatchError,
    "ETALE_OUT_OF_RANGE": OutOfRangeError,
    "ETALE_ZERO_DIVISOR": ZeroDivisorError,
    "ETALE_LIMIT": LimitError,
    "ETALE_CANCELLED": CancelledError,
    "ETALE_UNSUPPORTED": UnsupportedError,
    "ETALE_PARI": PariError,
    "ETALE_INTERNAL": InternalError,
}

# Tracebacks and pickles name the public place.
for _class in (EtaleError, ConditionalWarning, *EtaleError.__subclasses__()):
    _class.__module__ = "etale"


def refusal(value: object, wanted: str) -> ArgumentError:
    """The error for an argument of the wrong kind."""
    shown = repr(value)
    shown = shown if len(shown) <= 60 else f"{shown[:57]}..."
    advice = "; a float is not exact, so write 1/2 as Fraction(1, 2)" if isinstance(value, float) else ""
    return ArgumentError(f"expected {wanted}, not the {type(value).__name__} {shown}{advice}")
