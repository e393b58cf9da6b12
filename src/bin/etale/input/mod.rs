//! The inputs of a command: its arguments, or the rows of a file.

pub mod cells;
mod lines;
mod rows;

use std::fs::File;
use std::io::Read;
use std::path::PathBuf;

use etale::{Error, Options};

use crate::console;
use crate::failure::{Failure, Outcome};
use crate::settings::Settings;
use lines::Lines;
use rows::Rows;

/// The text of one order, with the place that it came from.
pub struct Input {
    pub text: String,
    /// Its line, if it came from a file.
    pub line: Option<u64>,
    /// Why the line cannot be used, whatever the text says.
    defect: Option<Error>,
}

impl Input {
    pub fn argument(text: String) -> Self {
        Self { text, line: None, defect: None }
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

/// Put before an argument such as `-x^2+2`, so that it is not taken for a flag. No argument can hold it.
pub const SHIELD: char = '\0';

/// An argument as it was typed.
pub fn unshielded(argument: &str) -> Result<String, std::convert::Infallible> {
    Ok(argument.trim_start_matches(SHIELD).into())
}

#[derive(clap::Args)]
pub struct Source {
    /// A polynomial, a polynomial with generators after `:`, or an LMFDB isogeny label
    #[arg(value_name = "ORDER", required_unless_present = "file", conflicts_with = "file", value_parser = unshielded)]
    inputs: Vec<String>,
    /// Read one input a line, or a column of a CSV or TSV table; `-` is standard input
    #[arg(long, short)]
    file: Option<PathBuf>,
    /// The column, by name or by number from 1 [default: input, label or polynomial]
    #[arg(long, value_name = "NAME", conflicts_with = "inputs")]
    column: Option<String>,
}

pub struct Inputs {
    pub stream: Box<dyn Iterator<Item = Outcome<Input>> + Send>,
    /// Their number, if it is known.
    pub total: Option<u64>,
    /// Whether it is one argument, which results need not name.
    pub is_single: bool,
}

impl Inputs {
    pub fn arguments(texts: Vec<String>) -> Self {
        let (total, is_single) = (Some(texts.len() as u64), texts.len() == 1);
        Self { stream: Box::new(texts.into_iter().map(|text| Ok(Input::argument(text)))), total, is_single }
    }
}

impl Source {
    pub fn open(&self, settings: &Settings) -> Outcome<Inputs> {
        let Some(path) = &self.file else { return Ok(Inputs::arguments(self.inputs.clone())) };
        let options = settings.options(None);
        if path.as_os_str() == "-" {
            let stream = Box::new(self.rows(std::io::stdin(), "standard input", options)?);
            return Ok(Inputs { stream, total: None, is_single: false });
        }
        let name = path.display().to_string();
        let open = || File::open(path).map_err(|error| Failure::Failed(format!("cannot read {name}: {error}")));
        let mut total = None;
        if path.is_file() {
            // Without a bar to draw, it only matters whether there are fewer orders than threads.
            let enough = if console::shows_progress() { usize::MAX } else { settings.threads() + 1 };
            let count = self.rows(open()?, &name, options.clone())?.silent().take(enough).count();
            total = (count < enough).then_some(count as u64);
        }
        Ok(Inputs { stream: Box::new(self.rows(open()?, &name, options)?), total, is_single: false })
    }

    fn rows(&self, reader: impl Read + Send + 'static, name: &str, options: Options) -> Outcome<Rows> {
        Ok(Rows::new(Lines::new(reader, name, options.max_line_length)?, self.column.as_deref(), options))
    }
}
