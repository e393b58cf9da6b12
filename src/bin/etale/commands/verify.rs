//! `etale verify`.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use etale::{Error, Ideal, Limit, Options, Order, Scalar};

use super::operands::ideal;
use super::strings;
use crate::failure::{Failure, Outcome, about};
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
        let members = Mutex::new(file.belonging_to(&order_text, settings).stream);
        let inputs = Inputs::arguments(vec![order_text]);
        let columns = ["ideals", "complete", "distinct", "missing", "equivalent"];
        print_records(inputs, (self.style.format, settings), (&columns, false), |text, row, options| {
            let deadline = settings.time_limit.and_then(|limit| Instant::now().checked_add(limit));
            let order = Order::parse(text, options)?;
            let mut members = members.lock().unwrap_or_else(PoisonError::into_inner);
            let ideals = read_list(&order, &mut *members, deadline, options)?;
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

/// Reads the ideals of a list that may be of any length, within the limits.
fn read_list(
    order: &Order,
    members: impl Iterator<Item = Outcome<Input>>,
    deadline: Option<Instant>,
    options: &Options,
) -> etale::Result<Vec<Ideal>> {
    let mut ideals = Vec::new();
    let mut held = 0;
    for member in members {
        // The library looks at the clock in long calls only, and here each call is short.
        if deadline.is_some_and(|deadline| Instant::now() > deadline) {
            return Err(Error::Cancelled);
        }
        let member = member.map_err(|failure| match failure {
            Failure::Usage(message) | Failure::Failed(message) => Error::Invalid(message.into()),
            Failure::Reported => Error::Invalid("the list cannot be read".into()),
        })?;
        let read = member.checked_text().and_then(|text| ideal(order, text, options));
        let ideal = about(&format!("line {}", member.line.unwrap_or_default()), read)?;
        held += bytes(&ideal);
        if held > options.memory_limit {
            return Err(
                Limit::Memory.passed(format!("the list passes the memory limit of {} bytes", options.memory_limit))
            );
        }
        ideals.push(ideal);
    }
    Ok(ideals)
}

/// About the memory that an ideal holds.
fn bytes(ideal: &Ideal) -> u64 {
    const HANDLES: usize = 128;
    let digits = |entry: &Scalar| if entry.to_i64().is_some() { 0 } else { entry.to_string().len() };
    let entries: usize = ideal.basis().rows().flatten().map(|entry| size_of::<Scalar>() + digits(entry)).sum();
    (HANDLES + entries) as u64
}
