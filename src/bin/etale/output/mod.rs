//! Where results go, and how they are written.

mod cell;
mod journal;
mod stream;
mod table;

pub use cell::{Cell, Format};
pub use journal::{Journal, is_of_version_1};
pub use stream::Output;
pub use table::{Row, Table, Widths};
