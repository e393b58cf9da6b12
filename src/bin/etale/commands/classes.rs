//! `etale classes`, `etale picard` and `etale isomorphic`.

use etale::{Ideal, Order};

use super::witness::Witness;
use super::{about, strings};
use crate::failure::Outcome;
use crate::input::{Inputs, Source, unshielded};
use crate::listing::{List, Selection, Style, counted, print_records};
use crate::output::Cell;
use crate::settings::Settings;

/// List the ideal classes of an order, each by a basis of an ideal
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale classes 'x^3+31*x^2+43*x+77'
  etale classes 'x^2+20' --format jsonl --certify
  etale classes 'x^3-1000*x^2-1000*x-1000' --start 69000 --limit 3")]
pub struct Classes {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    style: Style,
    #[command(flatten)]
    selection: Selection,
}

impl Classes {
    pub fn run(self, settings: &Settings) -> Outcome {
        let (inputs, columns) = (self.source.open(settings)?, ["number", "overorder", "basis"]);
        self.selection.print(inputs, (self.style.format, settings), (&columns, true), |text, options| {
            let monoid = Order::parse(text, options)?.ideal_classes(options)?;
            Ok(List {
                heading: counted(&monoid.size(), "ideal class", "ideal classes"),
                size: monoid.size(),
                assumes_grh: Some(monoid.assumes_grh()),
                unfactored: monoid.order().unfactored(options)?,
                row: Box::new(move |number, row, options| {
                    row.put("number", Cell::natural(&number));
                    row.put("overorder", Cell::natural(&monoid.overorder_number(number.clone())?));
                    row.put("basis", Cell::Basis(monoid.representative(number, options)?.basis()));
                    Ok(())
                }),
            })
        })
    }
}

/// Compute the Picard group of an order
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale picard 'x^3-12*x^2-6324*x+459510'
  etale picard 'x^3-2 : 10*x, 100*x^2' --generators --certify")]
pub struct Picard {
    #[command(flatten)]
    source: Source,
    /// Print an ideal for each invariant too
    #[arg(long)]
    generators: bool,
    #[command(flatten)]
    style: Style,
}

impl Picard {
    pub fn run(self, settings: &Settings) -> Outcome {
        let columns = &["invariants", "size", "generators"][..if self.generators { 3 } else { 2 }];
        let inputs = self.source.open(settings)?;
        print_records(inputs, (self.style.format, settings), (columns, true), |text, row, options| {
            let order = Order::parse(text, options)?;
            let group = order.picard_group(options)?;
            row.put("invariants", Cell::Integers(&strings(group.invariants())))
                .put("size", Cell::Integer(&group.size()));
            if self.generators {
                row.put("generators", Cell::Texts(&strings(group.generators(options)?)));
            }
            row.put("assumes_grh", Cell::Flag(group.assumes_grh())).put_unfactored(order.unfactored(options)?.as_ref());
            Ok(())
        })
    }
}

/// Test whether I = aJ for two ideals of an order, and find a
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale isomorphic 'x^2+5' '2, x+1' '3, x+1'
  etale isomorphic 'x^2+5' '2, x+1' 1 --weak")]
pub struct Isomorphic {
    #[arg(value_parser = unshielded)]
    order: String,
    /// Generators of an ideal, such as `2, x+1`
    #[arg(value_parser = unshielded)]
    i: String,
    /// Generators of another
    #[arg(value_parser = unshielded)]
    j: String,
    /// Test for weak equivalence instead, and find an invertible L with I = LJ
    #[arg(long, conflicts_with = "witness_digits")]
    weak: bool,
    #[command(flatten)]
    witness: Witness,
    #[command(flatten)]
    style: Style,
}

impl Isomorphic {
    pub fn run(self, settings: &Settings) -> Outcome {
        let columns: &[&str] = match self.weak {
            true => &["weakly_equivalent", "multiplier"],
            false => &["isomorphic", "element", "factors", "exponents", "note"],
        };
        let inputs = Inputs::arguments(vec![self.order.clone()]);
        print_records(inputs, (self.style.format, settings), (columns, !self.weak), |text, row, options| {
            let order = Order::parse(text, options)?;
            let i = about("I", Ideal::parse(&order, &self.i, options))?;
            let j = about("J", Ideal::parse(&order, &self.j, options))?;
            if self.weak {
                let multiplier = i.weak_multiplier(&j)?;
                row.put("weakly_equivalent", Cell::Flag(multiplier.is_some()));
                if let Some(multiplier) = multiplier {
                    row.put("multiplier", Cell::Text(&multiplier));
                }
                return Ok(());
            }
            let Some(product) = i.isomorphism(&j, options)? else {
                // Ideals that differ locally are told apart without a class group.
                let needs_classes = i.is_weakly_equivalent(&j)?;
                row.put("isomorphic", Cell::Flag(false))
                    .put("assumes_grh", Cell::Flag(needs_classes && !options.certify));
                if needs_classes {
                    row.put_unfactored(order.unfactored(options)?.as_ref());
                }
                return Ok(());
            };
            row.put("isomorphic", Cell::Flag(true));
            if let Some(element) = self.witness.within_limit(options, |options| product.expand(options))? {
                row.put("element", Cell::Text(&element));
            } else {
                row.put("factors", Cell::Texts(&strings(product.factors().iter().map(|(factor, _)| factor))));
                row.put("exponents", Cell::Integers(&strings(product.factors().iter().map(|(_, exponent)| exponent))));
                row.put("note", Cell::Text(&self.witness.note()));
            }
            row.put("assumes_grh", Cell::Flag(false));
            Ok(())
        })
    }
}
