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

/// The flag that lifts the limit that an error is about.
pub fn flag_for(error: &etale::Error) -> Option<&'static str> {
    const FLAGS: [(&str, &str); 7] = [
        ("digits to factor", "--known-primes and --factor-digits"),
        ("degree limit", "--max-degree"),
        (" digits", "--max-digits"),
        ("nesting limit", "--max-nesting"),
        ("line length limit", "--max-line-length"),
        ("memory limit", "--memory-limit"),
        ("time limit", "--time-limit"),
    ];
    let etale::Error::Limit(message) = error else { return None };
    FLAGS.iter().find(|(words, _)| message.contains(words)).map(|(_, flag)| *flag)
}

/// The message of the library, with that flag.
pub fn explain(error: &etale::Error) -> String {
    match (error, flag_for(error)) {
        // The command cancels a call for no other reason.
        (etale::Error::Cancelled, _) => "the time limit is reached (see --time-limit)".into(),
        (_, Some(flag)) => format!("{error} (see {flag})"),
        (_, None) => error.to_string(),
    }
}

/// Runs the work on one input. A bug that it meets fails that input and not the batch.
pub fn contained<T>(work: impl FnOnce() -> etale::Result<T>) -> Result<T, String> {
    let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work));
    result.unwrap_or_else(|_| Err(etale::Error::Internal("the computation panicked".into()))).map_err(|e| explain(&e))
}
