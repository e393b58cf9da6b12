//! The graph of the isogenies between the varieties of a class.

use std::cmp::Reverse;
use std::fmt::Write;
use std::ops::Range;

use num_bigint::BigUint;

use super::isogenies::require_degree;
use super::varieties::{EndomorphismRing, Varieties};
use crate::error::Result;
use crate::job::Job;
use crate::options::Options;

/// About the memory of an edge, or of a line of a drawing.
pub(super) const BYTES_PER_LINE: u64 = 128;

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
        self.edges(&degree.into(), false, &Job::new(options))
    }

    /// The same up to automorphisms of both ends, and not of the source alone.
    pub fn isogeny_orbit_graph(&self, degree: impl Into<BigUint>, options: &Options) -> Result<Vec<[BigUint; 2]>> {
        self.edges(&degree.into(), true, &Job::new(options))
    }

    fn edges(&self, degree: &BigUint, orbits: bool, job: &Job) -> Result<Vec<[BigUint; 2]>> {
        let degree = require_degree(degree)?;
        let list = self.by_ideals()?;
        let count = u64::try_from(self.size()).unwrap_or(u64::MAX);
        let mut edges = Vec::new();
        for target in 0..count {
            job.report("isogeny graph", target, Some(count))?;
            let address = list.monoid.address(target.into(), job)?;
            let sources = list.isogenies.sources_or_orbits(&address, &degree, orbits, job)?;
            job.reserve(sources.len() as u64 * BYTES_PER_LINE)?;
            edges.extend(sources.into_iter().map(|source| [source, target.into()]));
        }
        Ok(edges)
    }

    /// The graph for some degrees in the language DOT of Graphviz. Each endomorphism ring has a level, with the maximal
    /// order at the top, and each degree a colour. A node shows the number of its variety, from 0, or its label.
    pub fn isogeny_drawing(&self, degrees: &[BigUint], with_labels: bool, options: &Options) -> Result<String> {
        self.drawing(degrees, with_labels, false, &Job::new(options))
    }

    /// The same for the [isogenies up to automorphisms of both ends](Self::isogeny_orbit_graph).
    pub fn isogeny_orbit_drawing(&self, degrees: &[BigUint], with_labels: bool, options: &Options) -> Result<String> {
        self.drawing(degrees, with_labels, true, &Job::new(options))
    }

    fn drawing(&self, degrees: &[BigUint], with_labels: bool, orbits: bool, job: &Job) -> Result<String> {
        let list = self.by_ideals()?;
        job.reserve(u64::try_from(self.size() * BYTES_PER_LINE).unwrap_or(u64::MAX))?;
        let label = |number: &BigUint| list.label_at(&list.monoid.address(number.clone(), job)?, job);
        let drawing = Drawing {
            varieties: self,
            first_node: &BigUint::clone,
            label: if with_labels { Some(&label) } else { None },
            edges: &|degree| self.edges(degree, orbits, job),
        };
        drawing.text(degrees, job)
    }
}

/// A function of a number.
type Of<'a, T> = &'a dyn Fn(&BigUint) -> T;

/// A graph whose nodes are the members of a list that goes by endomorphism ring.
pub(super) struct Drawing<'a> {
    pub(super) varieties: &'a Varieties,
    /// For the number of the first variety of a ring, the number of the first node of that ring or a later one.
    pub(super) first_node: Of<'a, BigUint>,
    /// Of a node.
    pub(super) label: Option<Of<'a, Result<String>>>,
    /// Of a degree.
    pub(super) edges: Of<'a, Result<Vec<[BigUint; 2]>>>,
}

impl Drawing<'_> {
    pub(super) fn text(&self, degrees: &[BigUint], job: &Job) -> Result<String> {
        let varieties = self.varieties;
        let legend = degrees.iter().zip(COLOURS.iter().cycle()).map(|(degree, colour)| format!("{degree} ({colour})"));
        let legend = legend.collect::<Vec<_>>().join(", ");
        let grh = if varieties.assumes_grh() { ", assuming GRH" } else { "" };
        let mut text =
            format!("digraph isogenies {{\n  label=\"{}, degree {legend}{grh}\";\n", varieties.isogeny_class());
        let mut line = |line: std::fmt::Arguments| writeln!(text, "  {line}").expect("a string takes any text");

        let nodes = |ring: &EndomorphismRing| {
            (self.first_node)(&ring.variety_range.start)..(self.first_node)(&ring.variety_range.end)
        };
        let mut rings: Vec<_> = varieties.endomorphism_rings()?.iter().filter(|ring| !nodes(ring).is_empty()).collect();
        rings.sort_by_key(|ring| (&ring.index, Reverse(&ring.variety_range.start)));
        for ring in &rings {
            line(format_args!("{{ rank=same; \"ring {0}\" [label=\"{0}\", shape=plaintext];", ring.name));
            let Range { start: mut number, end } = nodes(ring);
            while number < end {
                job.check()?;
                if let Some(label) = self.label {
                    let label = label(&number)?;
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
            for [source, target] in (self.edges)(degree)? {
                line(format_args!("{source} -> {target} [color={colour}, constraint=false];"));
            }
        }
        Ok(text + "}\n")
    }
}
