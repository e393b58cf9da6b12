//! The orders that are measured.

use std::io::Write;

use etale::{IsogenyClass, Options};
use tempfile::NamedTempFile;

/// It has 114,492 weak classes.
pub const LARGE: &str = "x^8-2*x^7+7*x^6-14*x^5+40*x^4-56*x^3+112*x^2-128*x+256";

/// The first cell of each row of a reference table that holds these words.
pub fn table(name: &str, words: &str) -> Vec<String> {
    let text = std::fs::read_to_string(format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR")));
    let text = text.expect("the table is in the checkout");
    text.lines()
        .skip(1)
        .filter(|row| row.contains(words))
        .filter_map(|row| row.split('\t').next())
        .map(From::from)
        .collect()
}

/// Every 20th label of the census.
pub fn census_sample() -> Vec<String> {
    census().into_iter().step_by(20).collect()
}

/// The labels of the census.
pub fn census() -> Vec<String> {
    let all = |(g, q): (usize, u64)| IsogenyClass::all(g, &q.into(), &Options::default()).expect("q is a prime power");
    let classes = IsogenyClass::census_parameters().into_iter().flat_map(all);
    classes.map(|class| class.expect("nothing cancels the list").label()).collect()
}

/// A file with one input a line.
pub struct List(NamedTempFile);

impl List {
    pub fn new(inputs: &[String]) -> Self {
        let mut file = NamedTempFile::new().expect("there is a folder for temporary files");
        file.write_all((inputs.join("\n") + "\n").as_bytes()).expect("the file is writable");
        Self(file)
    }

    pub fn path(&self) -> &str {
        self.0.path().to_str().expect("the path is UTF-8")
    }

    /// GP code that sets `classes` to the pairs of Weil polynomial and q of these labels.
    pub fn in_gp(&self) -> String {
        format!("classes = apply(labelpoly, readstr(\"{}\"))", self.path())
    }
}
