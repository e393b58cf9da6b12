//! `etale census`.

use std::collections::BTreeMap;
use std::io::Write;

use etale::{BigUint, IsogenyClass, Options, Order};

use super::strings;
use crate::console;
use crate::counting::{Answer, Batch, Run, Task};
use crate::failure::{Failure, Outcome};
use crate::listing::assuming_grh;
use crate::output::{Cell, Format, Output, Table, Widths};
use crate::settings::{Settings, natural};

/// Count the classes of Z[F,V] for all isogeny classes of given dimensions and fields
#[derive(clap::Args)]
#[command(after_help = "The format `text` prints the totals alone. A run with --output resumes when it is given again.

Examples:
  etale census 2 5
  etale census 1,2 2,3,4 --ideal-classes --format csv
  etale census --output census.jsonl
  etale census 3 25 --shard 3/8 --output part3.jsonl")]
pub struct Census {
    /// The dimensions [default: 1 to 5, as in the paper]
    #[arg(value_name = "G,...", value_delimiter = ',', num_args = 1, action = clap::ArgAction::Set)]
    dimensions: Vec<usize>,
    /// The sizes of the fields [default: those of the paper for each dimension]
    #[arg(value_name = "Q,...", value_delimiter = ',', value_parser = natural)]
    fields: Vec<BigUint>,
    #[command(flatten)]
    batch: Batch,
}

/// An isogeny class and its quadratic twist, which have the same order Z[F,V] and so the same counts.
struct Twists(IsogenyClass, IsogenyClass);

impl Twists {
    /// The pair, if this class is the one that `etale isogeny-classes` lists first.
    fn led_by(class: IsogenyClass) -> Option<Self> {
        let twist = class.twist();
        let (own, other) = (class.weil_polynomial(), twist.weil_polynomial());
        own.iter().rev().le(other.iter().rev()).then_some(Self(class, twist))
    }
}

impl Task for Twists {
    fn inputs(&self) -> Vec<String> {
        strings([&self.0].into_iter().chain((self.0 != self.1).then_some(&self.1)))
    }

    fn order(&self, _: &Options) -> etale::Result<Order> {
        self.0.order()
    }
}

#[derive(Default)]
struct Totals {
    isogeny_classes: u64,
    overorders: BigUint,
    weak_classes: BigUint,
    max_type: u64,
    ideal_classes: BigUint,
    conditional: u64,
    failed: u64,
}

impl Totals {
    fn add(&mut self, answer: &Answer, times: u64) {
        self.isogeny_classes += times;
        let Ok(tally) = answer else { return self.failed += times };
        self.overorders += &tally.overorders * times;
        self.weak_classes += &tally.weak_classes * times;
        self.max_type = self.max_type.max(tally.max_type);
        self.ideal_classes += tally.ideal_classes.as_ref().map_or(BigUint::ZERO, |classes| classes * times);
        self.conditional += if tally.unfactored.is_some() { times } else { 0 };
    }

    fn write(&self, g: &dyn std::fmt::Display, q: &dyn std::fmt::Display, table: &Table, out: &mut Vec<u8>) {
        let mut row = table.row(out);
        row.put("g", Cell::Text(g)).put("q", Cell::Text(q)).put("isogeny_classes", Cell::Word(self.isogeny_classes));
        row.put("overorders", Cell::Integer(&self.overorders)).put("weak_classes", Cell::Integer(&self.weak_classes));
        row.put("max_type", Cell::Word(self.max_type)).put("ideal_classes", Cell::Integer(&self.ideal_classes));
        for (key, number) in [("conditional", self.conditional), ("failed", self.failed)] {
            if number > 0 {
                row.put(key, Cell::Word(number));
            }
        }
        row.end();
    }
}

/// The totals of one dimension: for each field, and for all.
type Dimension = (BTreeMap<BigUint, Totals>, Totals);

impl Census {
    /// The pairs (g, q), ascending.
    fn parameters(&self) -> Outcome<Vec<(usize, BigUint)>> {
        let paper = IsogenyClass::census_parameters().into_iter().map(|(g, q)| (g, q.into()));
        let mut pairs: Vec<(usize, BigUint)> = match self.fields.is_empty() {
            true => paper.filter(|(g, _)| self.dimensions.is_empty() || self.dimensions.contains(g)).collect(),
            false => self.dimensions.iter().flat_map(|&g| self.fields.iter().map(move |q| (g, q.clone()))).collect(),
        };
        if let Some(g) = self.dimensions.iter().find(|&&g| pairs.iter().all(|pair| pair.0 != g)) {
            return Err(Failure::Usage(format!("the paper has no dimension {g}: name the sizes of the fields too")));
        }
        pairs.sort();
        pairs.dedup();
        Ok(pairs)
    }

    pub fn run(self, settings: &Settings) -> Outcome {
        let parameters = self.parameters()?;
        let mut options = settings.options(None);
        options.time_limit = None;
        let lists = parameters.iter().map(|(g, q)| IsogenyClass::all(*g, q, &options));
        let classes = lists.collect::<etale::Result<Vec<_>>>()?.into_iter().flatten();
        let tasks = classes.filter_map(|class| class.map(Twists::led_by).map_err(Failure::from).transpose());
        let total = console::shows_progress().then(|| {
            let shown = |done| console::progress("listing the orders", done, None);
            (1..).zip(tasks.clone()).map(|(done, _)| done).inspect(|&done| shown(done)).last().unwrap_or(0)
        });
        let pairs = strings(parameters.iter().map(|(g, q)| format!("{g}.{q}")));
        let run = Run { name: format!("census of {}", pairs.join(" ")), total, has_text_rows: false };

        let (mut dimensions, mut all) = (BTreeMap::<usize, Dimension>::new(), Totals::default());
        for (g, q) in parameters {
            dimensions.entry(g).or_default().0.entry(q).or_default();
        }
        let failed = self.batch.run(run, tasks, settings, |Twists(class, _), answer, rows| {
            let (fields, dimension) = dimensions.entry(class.dimension()).or_default();
            let field = fields.entry(class.field_size()).or_default();
            [field, dimension, &mut all].into_iter().for_each(|totals| totals.add(answer, rows));
        })?;

        console::clear();
        let summary = self.summary(&dimensions, &all, settings);
        match self.batch.fills_standard_output() {
            true => drop(std::io::stderr().write_all(&summary)),
            false => Output::standard().write(&summary),
        }
        if failed == 0 { Ok(()) } else { Err(Failure::Reported) }
    }

    fn summary(&self, dimensions: &BTreeMap<usize, Dimension>, all: &Totals, settings: &Settings) -> Vec<u8> {
        let mut columns = vec!["g", "q", "isogeny_classes", "overorders", "weak_classes", "max_type"];
        columns.extend(self.batch.ideal_classes.then_some("ideal_classes"));
        columns.extend(["conditional", "failed"]);
        let (table, mut rows) = (Table { format: Format::Text, columns }, Vec::new());
        for (g, (fields, dimension)) in dimensions {
            fields.iter().for_each(|(q, totals)| totals.write(g, q, &table, &mut rows));
            if fields.len() > 1 {
                dimension.write(g, &"all", &table, &mut rows);
            }
        }
        if dimensions.len() > 1 {
            all.write(&"all", &"all", &table, &mut rows);
        }
        let grh = assuming_grh(self.batch.ideal_classes && !settings.certify);
        let mut summary = format!("Totals{}{grh}\n", self.batch.shard_phrase()).into_bytes();
        Widths::fit(&table, &rows, &mut summary);
        summary
    }
}
