//! Why the command ends early.

pub enum Failure {
    /// The arguments do not fit together. Exit status 2.
    Usage(String),
    /// An input, a file or a computation failed. Exit status 1.
    Failed(String),
    /// The same, and the user has been told.
    Reported,
}

pub type Outcome<T = ()> = Result<T, Failure>;

impl From<etale::Error> for Failure {
    fn from(error: etale::Error) -> Self {
        Self::Failed(explain(&error))
    }
}

/// The message of the library, with the flag that mends its cause.
pub fn explain(error: &etale::Error) -> String {
    match (error, error.cause().and_then(etale::Cause::limit)) {
        // The command cancels a call for no other reason.
        (etale::Error::Cancelled, _) => "the time limit is reached (see --time-limit)".into(),
        (_, Some(limit)) => {
            let flags: Vec<String> = limit.remedies().iter().map(|option| option.replace('_', "-")).collect();
            format!("{error} (see --{})", flags.join(", --"))
        }
        (etale::Error::Syntax(cause), _) if cause.is_coefficient_list() => {
            format!("{error} (see --coefficients)")
        }
        (_, None) => error.to_string(),
    }
}

/// The error with the name of the argument that it is about.
pub fn about<T>(argument: &str, result: etale::Result<T>) -> etale::Result<T> {
    result.map_err(|error| error.about(argument))
}

/// Runs the work on one input. A bug that it meets fails that input and not the batch.
pub fn contained<T>(work: impl FnOnce() -> etale::Result<T>) -> Result<T, String> {
    let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work));
    result.unwrap_or_else(|_| Err(etale::Error::Internal("the computation panicked".into()))).map_err(|e| explain(&e))
}
