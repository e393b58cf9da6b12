//! `etale count`.

use std::sync::{Arc, OnceLock};

use etale::{IsogenyClass, Options, Order};

use crate::counting::{Batch, Run, Task};
use crate::failure::{Failure, Outcome};
use crate::input::{Input, Orders};
use crate::settings::Settings;

/// Count the overorders, weak equivalence classes and ideal classes of orders
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale count 'x^8+16' 3.25.l_dn_tu 'x^3-t^4 over GF(5)'
  etale count --ideal-classes 'x^3+31*x^2+43*x+77'
  etale count --polarized 2.5.a_ac
  etale isogeny-classes 2 5 | etale count --file - --format jsonl
  etale count --file orders.csv --time-limit 60 --shard 3/8 --output part3.csv")]
pub struct Count {
    #[command(flatten)]
    source: Orders,
    #[command(flatten)]
    batch: Batch,
}

impl Task for Input {
    fn inputs(&self) -> Vec<String> {
        vec![self.text.clone()]
    }

    fn order(&self, options: &Options) -> etale::Result<Order> {
        Order::parse(self.checked_text()?, options)
    }

    fn isogeny_class(&self, options: &Options) -> etale::Result<IsogenyClass> {
        IsogenyClass::parse(self.checked_text()?, options)
    }

    fn keep_least_generator(&mut self, options: &Options) {
        self.spell_out_least_generator(options);
        self.echo_as_written();
    }

    fn locate(&self, message: String) -> String {
        self.locate(message)
    }
}

impl Count {
    pub fn run(self, settings: &Settings) -> Outcome {
        let inputs = self.source.open(settings)?;
        let total = Arc::new(inputs.total.map_or_else(OnceLock::new, OnceLock::from));
        let run = Run { name: "count".into(), total, has_text_rows: true, counts_varieties: false };
        match self.batch.run(run, inputs.stream, settings, |_, _, _| ())? {
            0 => Ok(()),
            _ => Err(Failure::Reported),
        }
    }
}
