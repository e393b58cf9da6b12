//! `etale order`.

use etale::{Options, Order, parse_matrix};

use super::{about, strings};
use crate::failure::Outcome;
use crate::input::{Inputs, Source};
use crate::listing::{Style, print_records};
use crate::output::{Cell, Row};
use crate::settings::Settings;

/// Describe an order, which may also be given by matrices or by its multiplication table
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale order 'x^8+16 : x, 2/x'
  etale order --matrices '[0,2;-2,0]'
  etale order --table '[1,0;0,1]' '[0,1;-4,0]'")]
#[command(mut_arg("inputs", |arg| arg.required_unless_present_any(["matrices", "table"])))]
pub struct Describe {
    #[command(flatten)]
    source: Source,
    /// Commuting integer matrices that generate the order
    #[arg(long, value_name = "MATRIX", num_args = 1.., conflicts_with_all = ["inputs", "file", "table"])]
    matrices: Vec<String>,
    /// One matrix for each basis element: row j of matrix i holds the coordinates of e_i e_j
    #[arg(long, value_name = "MATRIX", num_args = 1.., conflicts_with_all = ["inputs", "file"])]
    table: Vec<String>,
    #[command(flatten)]
    style: Style,
}

const COLUMNS: [&str; 10] =
    ["order", "images", "degree", "discriminant", "index", "delta", "type", "gorenstein", "bass", "basis"];

impl Describe {
    pub fn run(self, settings: &Settings) -> Outcome {
        let texts = if self.table.is_empty() { &self.matrices } else { &self.table };
        let inputs =
            if texts.is_empty() { self.source.open(settings)? } else { Inputs::arguments(vec![texts.join(" ")]) };
        print_records(inputs, (self.style.format, settings), (&COLUMNS, false), |text, row, options| {
            if texts.is_empty() {
                let order = Order::parse(text, options)?;
                return describe(&order, row.put("order", Cell::Text(&order)), options);
            }
            let read = |(i, text): (usize, &String)| about(&format!("matrix {i}"), parse_matrix(text, options));
            let matrices = (1..).zip(texts).map(read).collect::<etale::Result<Vec<_>>>()?;
            let (order, images) = match self.table.is_empty() {
                true => Order::from_matrices(&matrices, options)?,
                false => Order::from_multiplication_table(&matrices, options)?,
            };
            row.put("order", Cell::Text(&order)).put("images", Cell::Texts(&strings(images)));
            describe(&order, row, options)
        })
    }
}

fn describe(order: &Order, row: &mut Row, options: &Options) -> etale::Result<()> {
    let base = order.algebra().base();
    row.put("degree", Cell::Word(order.algebra().degree() as u64));
    row.put("discriminant", Cell::scalar(&order.discriminant(), base));
    row.put("index", Cell::scalar(&order.index(options)?, base));
    if !base.is_integers() {
        row.put("delta", Cell::Word(order.delta_invariant(options)?));
    }
    row.put("type", Cell::Word(order.cohen_macaulay_type(options)? as u64));
    row.put("gorenstein", Cell::Flag(order.is_gorenstein())).put("bass", Cell::Flag(order.is_bass(options)?));
    row.put("basis", Cell::Basis(order.basis())).put_unfactored(order.unfactored(options)?.as_ref());
    Ok(())
}
