//! Coefficient rings, polynomials and matrices. Nothing here knows of orders.

pub(crate) mod abelian;
mod base_ring;
pub(crate) mod chain;
mod euclid;
pub(crate) mod finite;
mod fq;
mod fraction;
pub(crate) mod hermite;
mod linear;
mod lll;
mod matrix;
pub(crate) mod polynomial;
mod power;
mod random;
mod scalar;

pub use base_ring::BaseRing;
pub(crate) use euclid::content;
pub use fraction::Fraction;
pub(crate) use fraction::is_sum;
pub(crate) use linear::{Independent, add_multiple, dot, first_relation};
pub(crate) use lll::{Form, Reduced};
pub(crate) use matrix::{Matrix, zeros};
pub(crate) use power::{big_power, power, product_of_powers};
pub(crate) use random::Stream;
pub use scalar::Scalar;
