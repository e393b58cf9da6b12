//! Ideals as arguments and as results.

use etale::{Error, Ideal, MaximalIdeal, Options, Order, Scalar};

use super::strings;
use crate::console::{self, quote};
use crate::failure::about;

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
    Ok(strings(options.scope(|| Ok(ideal.generators()))?).join(", "))
}

/// The maximal ideals that the values of `--at` name.
pub fn primes_at(order: &Order, texts: &[String], options: &Options) -> etale::Result<Vec<MaximalIdeal>> {
    let mut primes = Vec::new();
    for text in texts {
        primes.extend(about(&format!("--at {}", quote(text)), maximal_ideals(order, text, options))?);
    }
    Ok(primes)
}

fn maximal_ideals(order: &Order, text: &str, options: &Options) -> etale::Result<Vec<MaximalIdeal>> {
    if let Ok(prime) = Scalar::parse(order.algebra().base(), text, options) {
        return order.primes_above(&prime, options);
    }
    let ideal = ideal(order, text, options)?;
    if ideal == order.unit_ideal() {
        return Err(Error::Invalid("these generate the whole order; for several primes, repeat --at".into()));
    }
    Ok(vec![MaximalIdeal::from_ideal(&ideal, options)?])
}

/// The values of `--at`, for the end of a heading.
pub fn at_words(texts: &[String]) -> String {
    if texts.is_empty() { String::new() } else { format!(" at {}", texts.join(" and at ")) }
}
