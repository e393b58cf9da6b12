//! A variety as a product over F_q.

use super::fields::Fields;
use super::variety::Variety;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

impl Variety {
    /// The dimensions, ascending, of the indecomposable varieties over F_q that this one is the product of. The class must
    /// be squarefree. Needs PARI.
    ///
    /// The factors belong to the primitive idempotents of the endomorphism ring. Those are real, so every polarization is a
    /// product too.
    pub fn factors(&self, options: &Options) -> Result<Vec<usize>> {
        if !self.class.is_squarefree() {
            let class = &self.class;
            let message = format!("factors need a squarefree class, and {class} is not one: they need not be unique");
            return Err(Error::Unsupported(message.into()));
        }
        let job = Job::new(options);
        job.check()?;
        let factors = self.points.factors.get_or_try_init(|| {
            let ideal = self.tate_ideal()?;
            if Fields::of(ideal.order(), &job)?.idempotents.len() == 1 {
                return Ok(vec![self.class.dimension()]);
            }
            let mut dimensions = Vec::new();
            for idempotent in ideal.multiplicator_ring_in(&job)?.idempotents(options)? {
                let rank = idempotent.trace().numerator().to_u64().expect("the trace of an idempotent is its rank");
                dimensions.push(rank as usize / 2);
            }
            dimensions.sort_unstable();
            Ok(dimensions)
        });
        factors.cloned()
    }
}
