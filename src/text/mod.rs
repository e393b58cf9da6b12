//! Parsing and printing.
//!
//! Text is evaluated as it is read, with no syntax tree and no recursion on brackets, so memory follows
//! the values and not the length of the line. `lexer` makes the many spellings of a symbol one token,
//! `expression` holds the grammar, `sizes` and `values` are the two things that it can compute, and
//! `objects`, `field`, `label` and `matrix` are the entry points.

mod definition;
mod expression;
mod field;
mod label;
mod lexer;
mod limits;
mod matrix;
mod names;
mod objects;
mod polynomial;
mod print;
mod sizes;
mod values;

pub use matrix::parse_matrix;
pub use print::format_polynomial;
