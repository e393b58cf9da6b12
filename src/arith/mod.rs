//! Coefficient rings, polynomials and matrices. Nothing here knows of orders.

mod base_ring;
mod euclid;
mod fq;
mod fraction;
mod lll;
mod matrix;
mod power;
mod random;
mod scalar;

pub use base_ring::BaseRing;
pub(crate) use euclid::content;
pub use fraction::Fraction;
pub(crate) use lll::Reduced;
pub(crate) use matrix::Matrix;
pub(crate) use power::{big_power, power};
pub(crate) use random::Stream;
pub use scalar::Scalar;
