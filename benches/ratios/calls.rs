//! What every measured call of the library starts from.

use etale::{Options, Order};

pub fn one_thread() -> Options {
    let mut options = Options::default();
    options.threads = 1;
    options
}

/// An order keeps what was computed about it, so each repetition reads it anew.
pub fn fresh(text: &str) -> Order {
    text.parse().expect("the text is an order")
}
