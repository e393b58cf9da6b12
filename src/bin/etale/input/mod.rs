//! The inputs of a command: its arguments, or the rows of a file.
//!
//! Each module imports only those above it in this list.

pub mod cells;
mod comments;
mod item;
// Rows echo their input, so an input of several lines is made one here, by the rules of the library.
#[path = "../../../text/layout.rs"]
mod layout;
mod lines;
pub mod records;
mod subject;

mod columns;
mod wrapped;

mod rows;

mod source;

pub use item::Input;
pub use source::{Inputs, Orders, Presentation, SHIELD, Source, unshielded};
pub use subject::Subject;
