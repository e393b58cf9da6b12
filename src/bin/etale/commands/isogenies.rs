//! `etale isogenies`.

use etale::{BigUint, Options, Varieties};

use super::isogeny::{HELP_FOR_CLASS_OR_VARIETY, varieties_of};
use super::strings;
use crate::failure::{Failure, Outcome};
use crate::input::{Input, Source, Subject};
use crate::listing::{self, Document, List, Selection, Shape, counted};
use crate::output::{Cell, Format, Table};
use crate::settings::{Settings, natural};

/// List the isogenies of given degrees in an isogeny class, or draw their graph
#[derive(clap::Args)]
#[command(
    after_help = "Sources and targets are the numbers of `etale varieties --list`. The label of one variety gives the \
isogenies into it.

Examples:
  etale isogenies 1.17.ac --degree 2
  etale isogenies 2.11.c_ah-7.1.1.3 --degree 2,7 --outgoing --labels
  etale isogenies 1.97.ac --degree 2 --format dot | dot -Tsvg > volcano.svg"
)]
#[command(mut_arg("inputs", |arg| arg.value_name("CLASS").help(HELP_FOR_CLASS_OR_VARIETY)))]
pub struct Isogenies {
    #[command(flatten)]
    source: Source,
    /// The degrees
    #[arg(long, value_name = "N,...", required = true, value_delimiter = ',', value_parser = natural)]
    degree: Vec<BigUint>,
    /// For the label of one variety, the isogenies out of it: one for each kernel
    #[arg(long)]
    outgoing: bool,
    /// Give the labels of the varieties too; a drawing shows them in place of the numbers
    #[arg(long)]
    labels: bool,
    #[arg(long, default_value = "text")]
    format: Shape,
    #[command(flatten)]
    selection: Selection,
}

impl Isogenies {
    pub fn run(mut self, settings: &Settings) -> Outcome {
        self.degree.sort();
        self.degree.dedup();
        let Some(format) = self.format.format() else {
            if !self.selection.is_all() || self.outgoing {
                return Err(Failure::Usage("a drawing shows all isogenies".into()));
            }
            let errors = Table { format: Format::Text, columns: Vec::new() };
            let draw = |input: &Input, options: &Options| {
                let (varieties, None) = varieties_of(input.checked_text()?, options)? else {
                    return Err(etale::Error::Invalid("a drawing shows a whole class: give its label".into()));
                };
                Ok(Document::whole(varieties.isogeny_drawing(&self.degree, self.labels, options)?.into()))
            };
            return listing::print(self.source.open(Subject::Class, settings)?, &errors, settings, draw);
        };
        let mut columns = vec!["source", "target", "degree"];
        columns.extend(self.labels.then_some(["source_label", "target_label"]).into_iter().flatten());
        let inputs = self.source.open(Subject::Class, settings)?;
        self.selection.print(inputs, (format, settings), (&columns, true), |text, options| self.list(text, options))
    }

    fn list(&self, text: &str, options: &Options) -> etale::Result<List> {
        let (varieties, named) = varieties_of(text, options)?;
        let mut edges = Vec::new();
        for degree in &self.degree {
            let found = self.edges(&varieties, named.as_ref(), degree, options)?;
            edges.extend(found.into_iter().map(|ends| (ends, degree.clone())));
        }
        let size = BigUint::from(edges.len());
        let labels = self.labels;
        Ok(List {
            heading: format!(
                "{} of degree {}",
                counted(&size, "isogeny", "isogenies"),
                strings(&self.degree).join(", ")
            ),
            size,
            assumes_grh: Some(varieties.assumes_grh()),
            row: Box::new(move |number, row, options| {
                let ([source, target], degree) = &edges[usize::try_from(number).expect("the edges are in memory")];
                row.put("source", Cell::natural(source)).put("target", Cell::natural(target));
                row.put("degree", Cell::natural(degree));
                if labels {
                    row.put("source_label", Cell::Text(&varieties.label(source.clone(), options)?));
                    row.put("target_label", Cell::Text(&varieties.label(target.clone(), options)?));
                }
                Ok(())
            }),
        })
    }

    fn edges(
        &self,
        varieties: &Varieties,
        named: Option<&BigUint>,
        degree: &BigUint,
        options: &Options,
    ) -> etale::Result<Vec<[BigUint; 2]>> {
        match (named, self.outgoing) {
            (None, false) => varieties.isogeny_graph(degree.clone(), options),
            (None, true) => Err(etale::Error::Invalid("--outgoing needs the label of one variety".into())),
            (Some(target), false) => {
                let sources = varieties.isogeny_sources(target.clone(), degree.clone(), options)?;
                Ok(sources.into_iter().map(|source| [source, target.clone()]).collect())
            }
            (Some(source), true) => {
                let targets = varieties.get(source.clone(), options)?.isogenies_from(degree.clone(), options)?;
                targets.iter().map(|target| Ok([source.clone(), varieties.number_of(target, options)?])).collect()
            }
        }
    }
}
