//! The one error type of the library.

use std::fmt;
use std::ops::Deref;

use num_bigint::BigUint;

/// Why a call failed. A program matches on the variant and reads the data of its [`Cause`]; the words are for people.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Text that cannot be read.
    #[error("{0}")]
    Syntax(Cause),
    /// Well-formed input that does not define the object asked for.
    #[error("{0}")]
    Invalid(Cause),
    /// Objects of different algebras, orders or base rings in one call.
    #[error("{0}")]
    Mismatch(Cause),
    /// A number past the end of a list, or a size that does not fit the type asked for.
    #[error("{0}")]
    OutOfRange(Cause),
    /// Division by zero or by a zero divisor.
    #[error("{0}")]
    ZeroDivisor(Cause),
    /// The input or the work passes a limit. [`Cause::limit`] names it, if an option lifts it.
    #[error("{0}")]
    Limit(Cause),
    /// The progress callback asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// The operation is not offered for this input or in this build.
    #[error("{0}")]
    Unsupported(Cause),
    /// PARI reported an error.
    #[error("PARI: {0}")]
    Pari(Cause),
    /// A check of the library's own work failed. This is a bug.
    #[error("internal error, please report it: {0}")]
    Internal(Cause),
}

/// An option that decides whether a call fails with [`Error::Limit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`Options::time_limit`](crate::Options::time_limit).
    Time,
    /// [`Options::memory_limit`](crate::Options::memory_limit).
    Memory,
    /// [`Options::factor_digits`](crate::Options::factor_digits). Known primes help too.
    FactorDigits,
    /// The same, where [`Options::assume_squarefree`](crate::Options::assume_squarefree) is a third way on.
    Squarefree,
    /// [`Options::max_degree`](crate::Options::max_degree).
    Degree,
    /// [`Options::max_digits`](crate::Options::max_digits).
    Digits,
    /// [`Options::max_nesting`](crate::Options::max_nesting).
    Nesting,
    /// [`Options::max_line_length`](crate::Options::max_line_length).
    LineLength,
}

impl Limit {
    /// The name of the option, which is the same in each host.
    pub fn name(self) -> &'static str {
        match self {
            Self::Time => "time_limit",
            Self::Memory => "memory_limit",
            Self::FactorDigits | Self::Squarefree => "factor_digits",
            Self::Degree => "max_degree",
            Self::Digits => "max_digits",
            Self::Nesting => "max_nesting",
            Self::LineLength => "max_line_length",
        }
    }

    /// The names of all the options that may let the call go on.
    pub fn remedies(self) -> Vec<&'static str> {
        match self {
            Self::FactorDigits => vec!["known_primes", self.name()],
            Self::Squarefree => vec!["known_primes", self.name(), "assume_squarefree"],
            _ => vec![self.name()],
        }
    }

    /// The error of a call that passes this limit.
    pub fn passed(self, message: impl Into<Cause>) -> Error {
        let mut cause = message.into();
        cause.0.limit = Some(self);
        Error::Limit(cause)
    }
}

/// The message of an error, with the data that a program needs to act on it. It dereferences to the message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cause(Box<Details>);

/// They are boxed, so that a `Result` is no larger than its value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Details {
    message: String,
    limit: Option<Limit>,
    column: Option<usize>,
    number: Option<BigUint>,
    is_coefficient_list: bool,
}

impl Cause {
    /// The option that lifts the limit which was passed.
    pub fn limit(&self) -> Option<Limit> {
        self.0.limit
    }

    /// Where the fault is in a text, in characters from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.column
    }

    /// The number that could not be factored, or that lies past the end of a list.
    pub fn number(&self) -> Option<&BigUint> {
        self.0.number.as_ref()
    }

    /// Whether the text is a bare list of coefficients, which could be read if its direction were known.
    pub fn is_coefficient_list(&self) -> bool {
        self.0.is_coefficient_list
    }
}

impl From<String> for Cause {
    fn from(message: String) -> Self {
        Self(Box::new(Details { message, ..Details::default() }))
    }
}

impl From<&str> for Cause {
    fn from(message: &str) -> Self {
        message.to_owned().into()
    }
}

impl Deref for Cause {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0.message
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self)
    }
}

/// A pattern for all the variants that hold a cause.
macro_rules! with_cause {
    ($cause:ident) => {
        Error::Syntax($cause)
            | Error::Invalid($cause)
            | Error::Mismatch($cause)
            | Error::OutOfRange($cause)
            | Error::ZeroDivisor($cause)
            | Error::Limit($cause)
            | Error::Unsupported($cause)
            | Error::Pari($cause)
            | Error::Internal($cause)
    };
}

impl Error {
    /// The message and the data. A cancelled call has none.
    pub fn cause(&self) -> Option<&Cause> {
        match self {
            with_cause!(cause) => Some(cause),
            Self::Cancelled => None,
        }
    }

    /// The [name](Limit::name) of the option that lifts the limit which this error reports, if any does.
    pub fn limit(&self) -> Option<&'static str> {
        Some(self.cause()?.limit()?.name())
    }

    /// The same error, with the same data, and a message that starts with what it is about.
    pub fn about(self, subject: impl fmt::Display) -> Self {
        self.change(|details| details.message = format!("{subject}: {}", details.message))
    }

    /// The error for a number past the end of a list of `size` members, each of which is a `what`.
    pub(crate) fn past_the_end(what: &str, number: &BigUint, size: &BigUint) -> Self {
        let message = format!("there is no {what} number {number}: the {size} numbers start at 0");
        Self::OutOfRange(message.into()).with_number(number.clone())
    }

    /// The error of a call that needs the primes of a number which could not be factored. It divides the `whole`.
    pub(crate) fn unfactored(number: &BigUint, whole: &str) -> Self {
        let ways_on = "give them as known primes, or raise the number of digits to factor";
        Limit::FactorDigits.passed(needs_primes(number, whole, ways_on)).with_number(number.clone())
    }

    /// The same for a divisor of the discriminant, if all that the call needs is that it is squarefree.
    pub(crate) fn not_known_squarefree(number: &BigUint) -> Self {
        let ways_on = "give them as known primes, raise the number of digits to factor, or assume that it is \
                       squarefree, which makes the result conditional";
        Limit::Squarefree.passed(needs_primes(number, "the discriminant", ways_on)).with_number(number.clone())
    }

    /// The same error at a place in a text.
    pub(crate) fn at_column(self, column: usize) -> Self {
        self.change(|details| details.column = Some(column)).about(format_args!("column {column}"))
    }

    /// The same error, with the number that it is about.
    pub(crate) fn with_number(self, number: BigUint) -> Self {
        self.change(|details| details.number = Some(number))
    }

    /// The same error, about a bare list of coefficients.
    pub(crate) fn of_coefficient_list(self) -> Self {
        self.change(|details| details.is_coefficient_list = true)
    }

    fn change(mut self, change: impl FnOnce(&mut Details)) -> Self {
        if let with_cause!(cause) = &mut self {
            change(&mut cause.0);
        }
        self
    }
}

fn needs_primes(number: &BigUint, whole: &str, ways_on: &str) -> String {
    // A number that another program might factor is given in full. Printing a huge one could not be interrupted.
    let shown = match number.bits() {
        ..=4096 => number.to_string(),
        bits => format!("a number of about {} digits", (bits as f64 * std::f64::consts::LOG10_2).round()),
    };
    format!("this needs the prime factors of {shown}, which divides {whole} and could not be factored; {ways_on}")
}

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;
