//! One input.

use etale::reading::with_least_generator;
use etale::{Error, Options};

use super::comments::is_lost_cell;

/// The text of one input, with the place that it came from.
pub struct Input {
    pub text: String,
    /// Its first line, if it came from a file.
    pub line: Option<u64>,
    /// For an ideal, the order that its row names.
    pub owner: Option<String>,
    /// Why it cannot be used, whatever the text says.
    defect: Option<Error>,
    /// The text that is read, where that is not the one that results echo.
    meaning: Option<String>,
    /// The text as it was written, if a polynomial has been put into it.
    written: Option<String>,
}

impl Input {
    pub fn new(text: String, line: Option<u64>, defect: Option<Error>) -> Self {
        Self { text, line, owner: None, defect, meaning: None, written: None }
    }

    pub fn argument(text: String) -> Self {
        Self::new(text, None, None)
    }

    /// Text from a file.
    pub fn read(text: &str, line: u64, defect: Option<&str>) -> Self {
        let undecoded = || text.contains('\u{fffd}').then_some("the text is not in UTF-8 or UTF-16: save it as UTF-8");
        let lost = || is_lost_cell(text).then_some("a spreadsheet has lost this cell: enter it as text, after a `'`");
        Self::new(
            text.into(),
            Some(line),
            defect.or_else(undecoded).or_else(lost).map(|message| Error::Syntax(message.into())),
        )
    }

    pub fn refused(text: &str, line: u64, why: &str) -> Self {
        Self::read(text, line, Some(why))
    }

    pub fn checked_text(&self) -> etale::Result<&str> {
        self.defect.clone().map_or(Ok(self.meaning.as_ref().unwrap_or(&self.text)), Err)
    }

    /// Writes into its `GF(q)` the polynomial that a run with a state file of version 1 means there.
    pub fn spell_out_least_generator(&mut self, options: &Options) {
        if let Some(text) = with_least_generator(&self.text, options) {
            self.written = Some(std::mem::replace(&mut self.text, text));
        }
    }

    /// Makes results echo the text without that polynomial, as the rows of such a run do.
    pub fn echo_as_written(&mut self) {
        self.meaning = self.written.take().map(|written| std::mem::replace(&mut self.text, written));
    }

    /// The message with the line in front.
    pub fn locate(&self, message: String) -> String {
        match self.line {
            Some(line) => format!("line {line}: {message}"),
            None => message,
        }
    }
}
