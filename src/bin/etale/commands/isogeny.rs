//! `etale isogeny-classes` and `etale label`.

use etale::{BigUint, IsogenyClass, format_polynomial};

use crate::console;
use crate::failure::Outcome;
use crate::input::Source;
use crate::listing::{Style, print_records};
use crate::output::{Cell, Format, Output, Row, Table};
use crate::settings::{Settings, for_one_input, natural};

const COLUMNS: [&str; 7] = ["label", "polynomial", "g", "q", "ordinary", "squarefree", "twist"];

pub(super) const HELP_FOR_CLASS: &str = "An LMFDB isogeny label, or a Weil polynomial, whose constant term q^g gives q";

fn describe(class: &IsogenyClass, row: &mut Row) {
    row.put("label", Cell::Text(class)).put("polynomial", Cell::Text(&format_polynomial(&class.weil_polynomial())));
    row.put("g", Cell::Word(class.dimension() as u64)).put("q", Cell::Integer(&class.field_size()));
    row.put("ordinary", Cell::Flag(class.is_ordinary())).put("squarefree", Cell::Flag(class.is_squarefree()));
    row.put("twist", Cell::Text(&class.twist()));
}

/// List the squarefree isogeny classes of abelian varieties that are ordinary or over a prime field
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale isogeny-classes 1 5
  etale isogeny-classes 2 3 --format csv
  etale isogeny-classes 3 25 --count")]
pub struct IsogenyClasses {
    /// The dimension
    g: usize,
    /// The size of the field
    #[arg(value_parser = natural)]
    q: BigUint,
    /// Print only their number
    #[arg(long)]
    count: bool,
    #[command(flatten)]
    style: Style,
}

impl IsogenyClasses {
    pub fn run(self, settings: &Settings) -> Outcome {
        let columns: &[&str] = match (self.count, self.style.format) {
            (true, _) => &["count"],
            (false, Format::Text) => &["label"],
            (false, _) => &COLUMNS,
        };
        let table = Table { format: self.style.format, columns: columns.into() };
        let classes = IsogenyClass::all(self.g, &self.q, &for_one_input(&settings.options(None), false))?;
        let (mut output, mut line, mut count) = (Output::standard(), Vec::new(), 0u64);
        output.write(&table.header());
        for class in classes {
            let class = class?;
            count += 1;
            if count.is_multiple_of(1024) {
                console::progress("isogeny classes", count, None);
            }
            if !self.count {
                let mut row = table.row(&mut line);
                match table.format {
                    Format::Text => drop(row.put("label", Cell::Text(&class))),
                    _ => describe(&class, &mut row),
                }
                row.end();
                output.write(&line);
                line.clear();
            }
        }
        if self.count {
            table.row(&mut line).put("count", Cell::Word(count)).end();
            output.write(&line);
        }
        Ok(())
    }
}

/// Convert between isogeny labels and Weil polynomials
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale label 2.5.a_ac
  etale label 'x^4-2*x^2+25' --format jsonl")]
#[command(mut_arg("inputs", |arg| arg.value_name("CLASS").help(HELP_FOR_CLASS)))]
pub struct Label {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    style: Style,
}

impl Label {
    pub fn run(self, settings: &Settings) -> Outcome {
        let inputs = self.source.open(settings)?;
        print_records(inputs, (self.style.format, settings), (&COLUMNS, false), |text, row, options| {
            IsogenyClass::parse(text, options).map(|class| describe(&class, row))
        })
    }
}
