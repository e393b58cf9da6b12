//! One input.

use etale::Error;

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
}

impl Input {
    pub fn new(text: String, line: Option<u64>, defect: Option<Error>) -> Self {
        Self { text, line, owner: None, defect }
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
