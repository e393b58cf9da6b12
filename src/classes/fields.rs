//! The cache of number fields, which all orders and threads of the process share.

use std::sync::{Arc, LazyLock};

use super::Purpose;
use super::cm::{self, Relative};
use super::memo::Memo;
use super::model::Factor;
use crate::arith::Scalar;
use crate::error::Result;
use crate::job::Job;
use crate::pari::{Field, Model, Product};

/// The bytes that the process spends on fields that no object uses any more.
const CACHE_BYTES: usize = 64 << 20;

/// Fields by the polynomial of their model.
static FIELDS: LazyLock<Memo<(Vec<Scalar>, Purpose), Field>> = LazyLock::new(|| Memo::new(CACHE_BYTES));

/// Frees the class groups and units that the process keeps for later calls. Objects that use a field keep it.
pub fn clear_cache() {
    FIELDS.clear();
}

/// The class group and the units of the field of a factor.
pub(super) fn field(factor: &Factor, purpose: Purpose, job: &Job) -> Result<Arc<Field>> {
    cached(&factor.model, purpose, job, || match purpose {
        Purpose::Structure => Field::new(&factor.model, true, job),
        Purpose::Counting => match cm::relative(factor, job)? {
            Some(relative) => over_real_subfield(&relative, job),
            None => Field::new(&factor.model, false, job),
        },
    })
}

fn over_real_subfield(relative: &Relative, job: &Job) -> Result<Field> {
    let real = cached(&relative.real, Purpose::Counting, job, || Field::new(&relative.real, false, job))?;
    let embed = |unit: &Product| unit.iter().map(|(factor, e)| (relative.embedding.apply(factor), e.clone())).collect();
    let class_number = real.class_group.iter().fold(relative.class_number.clone(), |product, order| &product * order);
    Ok(Field::for_counting(class_number, real.torsion.clone(), real.units.iter().map(embed).collect()))
}

fn cached(model: &Model, purpose: Purpose, job: &Job, compute: impl FnOnce() -> Result<Field>) -> Result<Arc<Field>> {
    if let Some(complete) = FIELDS.get(&(model.polynomial.clone(), Purpose::Structure)) {
        return Ok(complete);
    }
    FIELDS.get_or_try(&(model.polynomial.clone(), purpose), job, || {
        let field = compute()?;
        // The key and the bookkeeping count too.
        let bytes = field.bytes() + size_of_val(model.polynomial.as_slice()) + 300;
        Ok((field, bytes))
    })
}
