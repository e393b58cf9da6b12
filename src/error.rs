//! The one error type of the library.

/// Why a call failed. The message names the cause; the variant is what a program should match on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Text that cannot be read.
    #[error("{0}")]
    Syntax(String),
    /// Well-formed input that does not define the object asked for.
    #[error("{0}")]
    Invalid(String),
    /// Objects of different algebras, orders or base rings in one call.
    #[error("{0}")]
    Mismatch(String),
    /// A number past the end of a list, or a size that does not fit the type asked for.
    #[error("{0}")]
    OutOfRange(String),
    /// Division by zero or by a zero divisor.
    #[error("{0}")]
    ZeroDivisor(String),
    /// The input or the work passes one of the adjustable limits in [`Options`](crate::Options).
    #[error("{0}")]
    Limit(String),
    /// The progress callback asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// The operation is not offered for this input or in this build.
    #[error("{0}")]
    Unsupported(String),
    /// PARI reported an error.
    #[error("PARI: {0}")]
    Pari(String),
    /// A check of the library's own work failed. This is a bug.
    #[error("internal error, please report it: {0}")]
    Internal(String),
}

impl Error {
    /// The name of the field of [`Options`](crate::Options) that lifts the limit which this error reports, if any
    /// does. With `factor_digits`, giving `known_primes` helps too.
    pub fn limit(&self) -> Option<&'static str> {
        // The variant holds nothing but its message, so each message names its limit. The first match counts.
        const PHRASES: [(&str, &str); 8] = [
            ("digits to factor", "factor_digits"),
            ("degree limit", "max_degree"),
            ("nesting limit", "max_nesting"),
            ("line length limit", "max_line_length"),
            ("memory limit", "memory_limit"),
            ("time limit", "time_limit"),
            ("known primes", "factor_digits"),
            (" digits", "max_digits"),
        ];
        let Self::Limit(message) = self else { return None };
        PHRASES.iter().find(|(phrase, _)| message.contains(phrase)).map(|(_, field)| *field)
    }
}

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;
