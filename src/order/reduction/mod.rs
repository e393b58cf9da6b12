//! Reduced bases of ideals: short in the Minkowski space over Z, and of low degree over F_q\[t\].

pub(crate) mod degrees;
pub(crate) mod minkowski;
mod short_elements;
