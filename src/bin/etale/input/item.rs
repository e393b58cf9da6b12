//! One input.

use etale::Error;

/// The text of one input, with the place that it came from.
pub struct Input {
    pub text: String,
    /// Its first line, if it came from a file.
    pub line: Option<u64>,
    /// Why it cannot be used, whatever the text says.
    defect: Option<Error>,
}

impl Input {
    pub fn new(text: String, line: Option<u64>, defect: Option<Error>) -> Self {
        Self { text, line, defect }
    }

    pub fn argument(text: String) -> Self {
        Self::new(text, None, None)
    }

    /// Text from a file.
    pub fn read(text: &str, line: u64, defect: Option<&str>) -> Self {
        let undecoded = || text.contains('\u{fffd}').then_some("the text is not in UTF-8 or UTF-16: save it as UTF-8");
        Self::new(text.into(), Some(line), defect.or_else(undecoded).map(|message| Error::Syntax(message.into())))
    }

    pub fn refused(text: &str, line: u64, why: &str) -> Self {
        Self::read(text, line, Some(why))
    }

    pub fn checked_text(&self) -> etale::Result<&str> {
        self.defect.clone().map_or(Ok(&self.text), Err)
    }

    /// The message with the line in front.
    pub fn locate(&self, message: String) -> String {
        match self.line {
            Some(line) => format!("line {line}: {message}"),
            None => message,
        }
    }
}
