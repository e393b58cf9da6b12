//! What a command prints about each of its inputs: a numbered list, or one record.

mod document;
mod words;

use etale::{BigUint, Conditional, Options, Scalar};
use num_traits::{CheckedSub, ToPrimitive};

use crate::failure::Outcome;
use crate::input::{Input, Inputs};
use crate::output::{Cell, Format, Row, Table, Widths};
use crate::settings::{Settings, natural};
pub use document::{CHUNK, Document, print};
pub use words::{assuming_grh, conditional, counted};

#[derive(clap::Args)]
pub struct Style {
    #[arg(long, default_value = "text")]
    pub format: Format,
}

/// The formats of a list that is a graph too.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Shape {
    /// For people
    Text,
    /// One JSON object a line
    #[value(alias = "json")]
    Jsonl,
    /// Comma-separated values with a header
    Csv,
    /// A drawing, for Graphviz
    Dot,
}

impl Shape {
    /// The format of the rows, unless this is a drawing.
    pub fn format(self) -> Option<Format> {
        match self {
            Self::Text => Some(Format::Text),
            Self::Jsonl => Some(Format::Jsonl),
            Self::Csv => Some(Format::Csv),
            Self::Dot => None,
        }
    }
}

/// The part of a list to print.
#[derive(clap::Args)]
pub struct Selection {
    /// Print only the length of the list
    #[arg(long, conflicts_with_all = ["start", "limit"])]
    count: bool,
    /// Start the list at this number; the first is 0
    #[arg(long, value_name = "NUMBER", value_parser = natural)]
    start: Option<BigUint>,
    /// Print at most this many rows
    #[arg(long, value_name = "N")]
    limit: Option<u64>,
}

pub type WriteRow = dyn Fn(BigUint, &mut Row, &Options) -> etale::Result<()> + Send + Sync;

pub struct List {
    /// For people, such as `23 weak classes`.
    pub heading: String,
    pub size: BigUint,
    /// `None` if class groups play no part.
    pub assumes_grh: Option<bool>,
    /// Writes the cells of the row with this number.
    pub row: Box<WriteRow>,
}

impl List {
    /// What `--count` prints of a list that was not built.
    pub fn unbuilt(heading: String, size: BigUint, assumes_grh: Option<bool>) -> Self {
        Self { heading, size, assumes_grh, row: Box::new(|_, _, _| unreachable!("a count has no rows")) }
    }
}

/// The command's own columns, among those that all commands share.
fn table(format: Format, inputs: &Inputs, own: &[&'static str], needs_pari: bool) -> Table {
    let mut columns = Vec::new();
    columns.extend((!inputs.is_single).then_some("input"));
    // In the other formats, a matrix ends in its field.
    columns.extend(own.iter().filter(|key| **key != "over" || format == Format::Jsonl));
    columns.extend(needs_pari.then_some("assumes_grh"));
    columns.extend(["conditional", "unfactored", "error"]);
    Table { format, columns }
}

impl Selection {
    /// Whether no row of the list is asked for.
    pub fn is_count(&self) -> bool {
        self.count
    }

    /// Whether the whole list is asked for.
    pub fn is_all(&self) -> bool {
        !self.count && self.start.is_none() && self.limit.is_none()
    }

    /// Prints the list that `make` makes of each input. Its rows have these columns.
    pub fn print(
        &self,
        inputs: Inputs,
        (format, settings): (Format, &Settings),
        (columns, needs_pari): (&[&'static str], bool),
        make: impl Fn(&str, &Options) -> etale::Result<List> + Sync,
    ) -> Outcome {
        let columns = if self.count { &["count"] } else { columns };
        let shared = table(format, &inputs, columns, needs_pari);
        // For people, the heading says what is the same in all rows.
        let varying = columns.iter().copied().filter(|key| !["algebra", "over"].contains(key));
        let for_people = Table { format, columns: varying.collect() };
        let is_single = inputs.is_single;
        print(inputs, &shared, settings, |input, options| {
            let Conditional { value: list, unfactored, .. } =
                Conditional::of(options, |options| make(input.checked_text()?, options))?;
            match format {
                Format::Text => self.text(list, unfactored, (!is_single).then_some(input), &for_people, options),
                _ => Ok(self.rows(list, unfactored, input, &shared)),
            }
        })
    }

    fn rows<'a>(&self, list: List, unfactored: Option<Scalar>, input: &Input, table: &'a Table) -> Document<'a> {
        let start = self.start.clone().unwrap_or_default();
        let is_count = self.count;
        let input = input.text.clone();
        let left = list.size.checked_sub(&start).unwrap_or_default().to_u64().unwrap_or(u64::MAX);
        let length = if is_count { 1 } else { left.min(self.limit.unwrap_or(u64::MAX)) };
        Document::new(length, move |mut positions, out, options| {
            positions.try_for_each(|position| {
                let mut row = table.row(out);
                row.put("input", Cell::Text(&input));
                match is_count {
                    true => drop(row.put("count", Cell::Integer(&list.size))),
                    false => (list.row)(&start + position, &mut row, options)?,
                }
                if let Some(assumes_grh) = list.assumes_grh {
                    row.put("assumes_grh", Cell::Flag(assumes_grh));
                }
                row.put_unfactored(unfactored.as_ref()).end();
                Ok(())
            })
        })
    }

    fn text<'a>(
        &self,
        list: List,
        unfactored: Option<Scalar>,
        input: Option<&Input>,
        table: &'a Table,
        options: &Options,
    ) -> etale::Result<Document<'a>> {
        let name = input.map_or(String::new(), |input| crate::console::printable(&input.text) + ": ");
        let conditions = assuming_grh(list.assumes_grh == Some(true)).to_owned() + &conditional(unfactored.as_ref());
        let mut head = format!("{name}{}{conditions}\n", list.heading).into_bytes();
        if self.count {
            return Ok(Document::whole(head));
        }
        let plain = self.rows(list, None, &Input::argument(String::new()), table);
        let fitted = plain.length.min(CHUNK);
        let mut first = Vec::new();
        (plain.render)(0..fitted, &mut first, options)?;
        let widths = Widths::fit(table, &first, &mut head);
        let rest = Document::new(plain.length - fitted, move |positions, out, options| {
            let mut rows = Vec::new();
            (plain.render)(positions.start + fitted..positions.end + fitted, &mut rows, options)?;
            widths.align(&rows, out);
            Ok(())
        });
        Ok(Document { head, tail: if input.is_some() { b"\n" } else { b"" }, ..rest })
    }
}

/// Prints one record for each input, whose cells `write` writes. For people each cell gets a line.
pub fn print_records(
    inputs: Inputs,
    (format, settings): (Format, &Settings),
    (columns, needs_pari): (&[&'static str], bool),
    write: impl Fn(&str, &mut Row, &Options) -> etale::Result<()> + Sync,
) -> Outcome {
    let table = table(format, &inputs, columns, needs_pari);
    let is_single = inputs.is_single;
    print(inputs, &table, settings, |input, options| {
        let mut out = Vec::new();
        let mut row = table.row(&mut out);
        row.put("input", Cell::Text(&input.text));
        let written = Conditional::of(options, |options| write(input.checked_text()?, &mut row, options))?;
        row.put_unfactored(written.unfactored.as_ref()).end();
        if format == Format::Text {
            out = table.upright(&out);
            out.extend((!is_single).then_some(b'\n'));
        }
        Ok(Document::whole(out))
    })
}
