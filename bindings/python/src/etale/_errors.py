"""The one family of exceptions. Each member is also the built-in exception that Python would raise."""


class EtaleError(Exception):
    """The base of every exception that this package raises. The message names the cause.

    >>> try:
    ...     Order("x^2-2*x+1")
    ... except EtaleError as error:
    ...     print(type(error).__name__)
    InvalidError
    """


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
    """The result depends on a number that was not factored; see `Order.unfactored`."""


# Tracebacks and pickles name the public place.
for _class in (EtaleError, ConditionalWarning, *EtaleError.__subclasses__()):
    _class.__module__ = "etale"
