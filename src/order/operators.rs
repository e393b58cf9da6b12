//! The operators on ideals. As those on elements, they give a `Result` and take one on either side.

use std::ops::{Add, BitAnd, Div, Mul};

use super::ideal::Ideal;
use crate::algebra::{Element, operator};
use crate::error::Result;

operator!(Add::add, Ideal, Ideal => Ideal, Ideal::sum);
operator!(Mul::mul, Ideal, Ideal => Ideal, Ideal::product);
operator!(Div::div, Ideal, Ideal => Ideal, Ideal::colon);
operator!(BitAnd::bitand, Ideal, Ideal => Ideal, Ideal::intersection);
operator!(Mul::mul, Ideal, Element => Ideal, Ideal::scale);
operator!(Mul::mul, Element, Ideal => Ideal, element_times_ideal);

fn element_times_ideal(factor: &Element, ideal: &Ideal) -> Result<Ideal> {
    ideal.scale(factor)
}
