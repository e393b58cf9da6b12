//! LLL reduction of lattices over Z.
//!
//! `exact` serves every form and finds closest vectors. `floating` serves the lists, which reduce many small lattices
//! for one form. The large lattices of maps between modules go to PARI. The latter two say what they gain.

pub(crate) mod exact;
pub(crate) mod floating;
