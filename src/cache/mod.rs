//! Lazy caches that later layers hang on the objects of earlier ones.

mod memo;

use std::any::Any;
use std::sync::{Arc, Mutex};

use crate::error::Result;
use crate::job::Job;
use crate::options::Method;
use crate::sync::lock;
pub(crate) use memo::Memo;

/// At most one value of each type. A value must not hold the cache's owner, or neither is ever freed.
#[derive(Debug, Default)]
pub(crate) struct Cache(Mutex<Vec<Arc<dyn Any + Send + Sync>>>);

impl Cache {
    /// The value of type `T`, computed on first use. No lock is held meanwhile, so a call can always be
    /// cancelled: two threads may both compute it, and the first to finish is kept. Errors are not kept.
    pub(crate) fn get_or_try<T: Any + Send + Sync>(&self, compute: impl FnOnce() -> Result<T>) -> Result<Arc<T>> {
        let find = |values: &[Arc<dyn Any + Send + Sync>]| {
            values.iter().find(|value| value.is::<T>()).and_then(|value| value.clone().downcast().ok())
        };
        if let Some(value) = find(&lock(&self.0)) {
            return Ok(value);
        }
        let value = Arc::new(compute()?);
        let mut values = lock(&self.0);
        Ok(find(&values).unwrap_or_else(|| {
            values.push(value.clone());
            value
        }))
    }

    /// The same for a value that each method finds in its own way. Neither then sees what the other has found.
    pub(crate) fn by_method<T: Any + Send + Sync>(
        &self,
        job: &Job,
        compute: impl FnOnce() -> Result<T>,
    ) -> Result<Arc<T>> {
        struct ByPaper<T>(Arc<T>);
        match job.options().method {
            Method::Auto => self.get_or_try(compute),
            Method::Paper => Ok(self.get_or_try(|| Ok(ByPaper(Arc::new(compute()?))))?.0.clone()),
        }
    }
}
