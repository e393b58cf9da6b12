//! What `etale varieties` prints for an isogeny class that is not squarefree.

use etale::{IsogenyClass, Options};

use super::strings;
use crate::listing::{List, counted};
use crate::output::Cell;

/// A row for each variety, or else one with their number: there is no table by endomorphism ring.
pub fn list(class: &IsogenyClass, is_list: bool, extension: Option<u64>, options: &Options) -> etale::Result<List> {
    let varieties = class.variety_modules(options)?;
    let total = varieties.modules().size();
    Ok(List {
        heading: counted(&total, "abelian variety", "abelian varieties"),
        size: if is_list { total.clone() } else { 1u32.into() },
        assumes_grh: Some(varieties.modules().assumes_grh()),
        row: Box::new(move |number, row, options| {
            if !is_list {
                row.put("varieties", Cell::natural(&total)).put("total", Cell::natural(&total));
                row.put("algebra", Cell::Text(varieties.modules().order().algebra()));
                return Ok(());
            }
            row.put("number", Cell::natural(&number));
            row.put("points", Cell::Integers(&strings(varieties.points(number.clone(), 1, options)?)));
            if let Some(degree) = extension {
                row.put(
                    "extension_points",
                    Cell::Integers(&strings(varieties.points(number.clone(), degree, options)?)),
                );
            }
            row.put("frobenius", Cell::Matrix(&varieties.frobenius_matrix(number.clone(), options)?));
            row.put("basis", Cell::Module(&varieties.modules().representative(number, options)?));
            Ok(())
        }),
    })
}
