//! The graph of the isogenies between the varieties of a class.

use std::cmp::Reverse;
use std::fmt::Write;

use num_bigint::BigUint;

use super::isogenies::require_degree;
use super::varieties::Varieties;
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

/// About the memory of an edge, or of a line of a drawing.
const BYTES_PER_LINE: u64 = 128;

/// The colours of the degrees in a drawing, as Graphviz names them.
const COLOURS: [&str; 6] = ["black", "red", "blue", "darkgreen", "orange", "purple"];

impl Varieties {
    /// The numbers of the sources of the [isogenies of this degree into](crate::Variety::isogenies_into) the variety with
    /// a number, ascending and with repetitions.
    pub fn isogeny_sources(
        &self,
        number: impl Into<BigUint>,
        degree: impl Into<BigUint>,
        options: &Options,
    ) -> Result<Vec<BigUint>> {
        let job = Job::new(options);
        let degree = require_degree(&degree.into())?;
        let list = self.by_ideals()?;
        list.isogenies.sources(&list.monoid.address(number.into(), &job)?, &degree, &job)
    }

    /// The source and the target of each isogeny of this degree, by target and then by source.
    pub fn isogeny_graph(&self, degree: impl Into<BigUint>, options: &Options) -> Result<Vec<[BigUint; 2]>> {
        self.edges(&degree.into(), &Job::new(options))
    }

    fn edges(&self, degree: &BigUint, job: &Job) -> Result<Vec<[BigUint; 2]>> {
        let degree = require_degree(degree)?;
        let list = self.by_ideals()?;
        let count = u64::try_from(self.size()).unwrap_or(u64::MAX);
        let mut edges = Vec::new();
        for target in 0..count {
            job.report("isogeny graph", target, Some(count))?;
            let address = list.monoid.address(target.into(), job)?;
            let sources = list.isogenies.sources(&address, &degree, job)?;
            job.reserve(sources.len() as u64 * BYTES_PER_LINE)?;
            edges.extend(sources.into_iter().map(|source| [source, target.into()]));
        }
        Ok(edges)
    }

    /// The graph for some degrees in the language DOT of Graphviz. Each endomorphism ring has a level, with the maximal
    /// order at the top, and each degree a colour. A node shows the number of its variety, from 0, or its label.
    pub fn isogeny_drawing(&self, degrees: &[BigUint], with_labels: bool, options: &Options) -> Result<String> {
        let job = Job::new(options);
        let list = self.by_ideals()?;
        job.reserve(u64::try_from(self.size() * BYTES_PER_LINE).unwrap_or(u64::MAX))?;
        let legend = degrees.iter().zip(COLOURS.iter().cycle()).map(|(degree, colour)| format!("{degree} ({colour})"));
        let legend = legend.collect::<Vec<_>>().join(", ");
        let grh = if self.assumes_grh() { ", assuming GRH" } else { "" };
        let mut text = format!("digraph isogenies {{\n  label=\"{}, degree {legend}{grh}\";\n", self.isogeny_class());
        let mut line = |line: std::fmt::Arguments| writeln!(text, "  {line}").expect("a string takes any text");

        let mut rings: Vec<_> = list.rings.iter().collect();
        rings.sort_by_key(|ring| (&ring.index, Reverse(&ring.variety_range.start)));
        for ring in &rings {
            line(format_args!("{{ rank=same; \"ring {0}\" [label=\"{0}\", shape=plaintext];", ring.name));
            let mut number = ring.variety_range.start.clone();
            while number < ring.variety_range.end {
                job.check()?;
                if with_labels {
                    let label = list.label_at(&list.monoid.address(number.clone(), &job)?, &job)?;
                    let (_, counters) = label.split_once('-').expect("a hyphen follows the class");
                    line(format_args!("  {number} [label=\"{counters}\"];"));
                } else {
                    line(format_args!("  {number};"));
                }
                number += 1u32;
            }
            line(format_args!("}}"));
        }
        // These edges alone set the levels.
        for pair in rings.windows(2) {
            line(format_args!("\"ring {}\" -> \"ring {}\" [style=invis];", pair[0].name, pair[1].name));
        }
        for (degree, colour) in degrees.iter().zip(COLOURS.iter().cycle()) {
            for [source, target] in self.edges(degree, &job)? {
                line(format_args!("{source} -> {target} [color={colour}, constraint=false];"));
            }
        }
        Ok(text + "}\n")
    }
}
