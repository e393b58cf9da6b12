//! `etale verify`.

use std::path::PathBuf;

use etale::Order;

use super::operands::ideal;
use super::strings;
use crate::failure::{Outcome, about};
use crate::input::{Input, Inputs, Presentation, Subject, unshielded};
use crate::listing::{Style, print_records};
use crate::output::Cell;
use crate::settings::Settings;

/// Prove that a list of ideals holds each weak class of an order exactly once
#[derive(clap::Args)]
#[command(
    after_help = "If it does not, the result names an ideal that is missing, and two that are equivalent by their
positions from 0. The exit status is 0 for either answer.

Examples:
  etale weak 'x^8+16' --format jsonl | etale verify 'x^8+16' --list -
  printf '1\\n2, x\\n' | etale verify 'x^2+36' --list -"
)]
pub struct Verify {
    /// An order, unless matrices give it
    #[arg(value_parser = unshielded)]
    order: Option<String>,
    /// The ideals: one a line, a table, or the output of `etale weak`; `-` is standard input
    #[arg(long, value_name = "FILE", short_alias = 'f', alias = "file")]
    list: PathBuf,
    /// The column or key, by name or by number from 1 [default: ideal or basis]
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    #[command(flatten)]
    presentation: Presentation,
    #[command(flatten)]
    style: Style,
}

impl Verify {
    pub fn run(self, settings: &Settings) -> Outcome {
        let (order_text, []) = self.presentation.operands(self.order.into_iter().collect(), settings)?;
        let file = Inputs::file(&self.list, self.column.as_deref(), Subject::Ideal, settings)?;
        let members: Vec<Input> = file.stream.collect::<Outcome<_>>()?;
        let inputs = Inputs::arguments(vec![order_text]);
        let columns = ["ideals", "complete", "distinct", "missing", "equivalent"];
        print_records(inputs, (self.style.format, settings), (&columns, false), |text, row, options| {
            let order = Order::parse(text, options)?;
            let read = |member: &Input| {
                let read = member.checked_text().and_then(|text| ideal(&order, text, options));
                about(&format!("line {}", member.line.unwrap_or_default()), read)
            };
            let ideals = members.iter().map(read).collect::<etale::Result<Vec<_>>>()?;
            let proof = order.verify_weak_classes(&ideals, options)?;
            row.put("ideals", Cell::Word(ideals.len() as u64));
            row.put("complete", Cell::Flag(proof.is_complete()));
            row.put("distinct", Cell::Flag(proof.is_distinct()));
            if let Some(missing) = &proof.missing {
                row.put("missing", Cell::Basis(missing.basis()));
            }
            if let Some((first, second)) = proof.equivalent {
                row.put("equivalent", Cell::Integers(&strings([first, second])));
            }
            Ok(())
        })
    }
}
