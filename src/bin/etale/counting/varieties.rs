//! The number of varieties in one isogeny class, which `census --all` asks for.

use etale::{BigUint, Error, IsogenyClass, Options};

use crate::output::{Cell, Row};

pub struct VarietyCount {
    /// `None` if no theorem classifies them.
    pub varieties: Option<BigUint>,
    pub assumes_grh: bool,
}

impl VarietyCount {
    pub const COLUMNS: [&str; 4] = ["input", "varieties", "assumes_grh", "error"];

    pub fn of(class: &IsogenyClass, options: &Options) -> etale::Result<Self> {
        let varieties = match class.count_varieties(options) {
            Err(Error::Unsupported(_)) => None,
            count => Some(count?),
        };
        Ok(Self { assumes_grh: varieties.is_some() && !options.certify, varieties })
    }

    pub fn write(&self, input: &str, row: &mut Row) {
        row.put("input", Cell::Text(&input))
            .put("varieties", self.varieties.as_ref().map_or(Cell::Null, Cell::natural));
        row.put("assumes_grh", Cell::Flag(self.assumes_grh)).end();
    }
}
