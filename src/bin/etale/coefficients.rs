//! Bare lists of coefficients, once their direction is known.

use etale::{Options, format_polynomial, parse_matrix};

/// Which end of a list of coefficients holds the constant term.
#[derive(Clone, Copy, PartialEq)]
// The fuzzer of tables includes this file, and has no clap.
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Direction {
    /// The constant term is first, as in Sage, Magma and the LMFDB's number fields
    #[cfg_attr(feature = "cli", value(alias = "constant-first"))]
    Ascending,
    /// The constant term is last, as in GP and NumPy
    #[cfg_attr(feature = "cli", value(alias = "constant-last"))]
    Descending,
}

impl Direction {
    /// The text with a polynomial in place of the bare list of coefficients that it starts with, if it does.
    pub fn applied(self, text: &str, options: &Options) -> Option<String> {
        let (list, generators) = text.split_at(text.find(':').unwrap_or(text.len()));
        let inside = list.trim().trim_end_matches(';');
        let unbracketed = |(opener, closer)| inside.strip_prefix(opener)?.strip_suffix(closer);
        let inside = [('[', ']'), ('(', ')'), ('{', '}')].into_iter().find_map(unbracketed).unwrap_or(inside);
        let entries: Vec<&str> = if inside.contains(',') {
            inside.split(',').map(str::trim).collect()
        } else {
            inside.split_whitespace().collect()
        };
        let is_number = |entry: &&str| {
            entry.contains(|c: char| c.is_ascii_digit())
                && entry.chars().all(|c| c.is_ascii_digit() || "+-−/. ".contains(c))
        };
        if entries.len() < 2 || !entries.iter().all(is_number) {
            return None;
        }
        let list = format!("[{}]", entries.join(", "));
        let polynomial = match (parse_matrix(&list, options), self) {
            (Ok(rows), Self::Ascending) => format_polynomial(&rows[0]),
            (Ok(rows), Self::Descending) => format_polynomial(&rows[0].iter().rev().cloned().collect::<Vec<_>>()),
            // The library reads the fractions, or names the limit that is passed.
            (Err(_), Self::Ascending) => format!("Polrev({list})"),
            (Err(_), Self::Descending) => format!("Pol({list})"),
        };
        Some(if generators.is_empty() { polynomial } else { format!("{polynomial} {generators}") })
    }
}
