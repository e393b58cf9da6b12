//! LLL reduction of lattices over Z.

pub(crate) mod exact;
pub(crate) mod floating;
