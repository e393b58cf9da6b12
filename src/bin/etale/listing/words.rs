//! Phrases of the format for people.

use etale::{BigUint, Scalar};

pub fn counted(number: &BigUint, one: &str, many: &str) -> String {
    format!("{number} {}", if number.bits() == 1 { one } else { many })
}

pub fn assuming_grh(assumes_grh: bool) -> &'static str {
    if assumes_grh { " (assuming GRH)" } else { "" }
}

pub fn conditional(unfactored: Option<&Scalar>) -> String {
    unfactored.map_or(String::new(), |cofactor| format!(" (conditional on {cofactor} being squarefree)"))
}
