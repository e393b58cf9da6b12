//! `etale units`.

use etale::{FactoredElement, Options, Order};

use super::strings;
use super::witness::Witness;
use crate::failure::Outcome;
use crate::input::Orders;
use crate::listing::{Style, print_records};
use crate::output::Cell;
use crate::settings::Settings;

/// Compute the unit group of an order
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale units 'x^2-45'
  etale units 'x^4+1 : 5*maximal' --generators --certify")]
pub struct Units {
    #[command(flatten)]
    source: Orders,
    /// Print generators of the torsion and fundamental units too
    #[arg(long)]
    generators: bool,
    #[command(flatten)]
    witness: Witness,
    #[command(flatten)]
    style: Style,
}

impl Units {
    pub fn run(self, settings: &Settings) -> Outcome {
        let mut columns = vec!["rank", "torsion", "index"];
        if self.generators {
            columns.extend(["torsion_generators", "fundamental_units"]);
        }
        let inputs = self.source.open(settings)?;
        print_records(inputs, (self.style.format, settings), (&columns, true), |text, row, options| {
            let group = Order::parse(text, options)?.unit_group(options)?;
            row.put("rank", Cell::Word(group.rank() as u64));
            row.put("torsion", Cell::Integers(&strings(group.torsion_invariants())));
            row.put("index", Cell::Integer(&group.index()));
            if self.generators {
                let units =
                    options.scope(|| group.fundamental_units())?.into_iter().map(|unit| self.text(&unit, options));
                row.put("torsion_generators", Cell::Texts(&strings(group.torsion_generators())));
                row.put("fundamental_units", Cell::Texts(&units.collect::<etale::Result<Vec<_>>>()?));
            }
            row.put("assumes_grh", Cell::Flag(group.assumes_grh()));
            Ok(())
        })
    }

    /// The unit multiplied out, or as a product of powers if it is too large for that.
    fn text(&self, unit: &FactoredElement, options: &Options) -> etale::Result<String> {
        if let Some(element) = self.witness.within_limit(options, |options| unit.expand(options))? {
            return Ok(element.to_string());
        }
        Ok(strings(unit.factors().iter().map(|(factor, exponent)| format!("({factor})^{exponent}"))).join("*"))
    }
}
