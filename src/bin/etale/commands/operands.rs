//! Ideals as arguments and as results.

use etale::{Ideal, Options, Order};

use super::strings;
use crate::console::{self, quote};

/// Reads an ideal, with a notice if its square brackets have another meaning in other systems.
pub fn ideal(order: &Order, text: &str, options: &Options) -> etale::Result<Ideal> {
    let ideal = Ideal::parse(order, text, options)?;
    let inside = text.trim().strip_prefix('[').and_then(|text| text.strip_suffix(']'));
    if let Some(inside) = inside.filter(|inside| inside.contains(',') && !inside.contains('[')) {
        let shown = quote(text.trim());
        let algebra = order.algebra();
        if algebra.factors().len() > 1 {
            console::notice(format_args!(
                "{shown} is read as one element, with a value for each factor; generators stand in round brackets"
            ));
        } else if !inside.contains(char::is_alphabetic) && inside.split(',').count() == algebra.degree() {
            console::notice(format_args!("{shown} is read as generators, not as the coordinates of one element"));
        }
    }
    Ok(ideal)
}

/// The text that `Display` gives, within the limits.
pub fn ideal_text(ideal: &Ideal, options: &Options) -> etale::Result<String> {
    Ok(strings(ideal.generators_with(options)?).join(", "))
}
