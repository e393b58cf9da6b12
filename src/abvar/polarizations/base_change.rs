//! Polarized varieties over other fields. [Extension and descent](crate::abvar::extensions) keep the element λ.

use super::polarized::PolarizedVariety;
use crate::abvar::extensions::Frobenius;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

impl Frobenius {
    /// A polarized variety with this Frobenius. Its CM type has the same embeddings, but their signs refer to other roots.
    pub(super) fn polarized(&self, polarized: &PolarizedVariety, job: &Job) -> Result<PolarizedVariety> {
        let lambda = self.element(polarized.lambda(), job)?;
        let signs = lambda.signs_of_imaginary(job)?;
        Ok(PolarizedVariety::trusted(&self.variety(polarized.variety().ideal()?, job)?, lambda, &signs))
    }
}

impl PolarizedVariety {
    /// This ordinary polarized variety over F_(q^n), where its class must be squarefree. The CM type is carried along, and
    /// need not be the default there.
    pub fn extend(&self, degree: u64, options: &Options) -> Result<Self> {
        let class = self.variety().isogeny_class();
        class.require_base_change()?;
        let job = Job::new(options);
        match &class.power(self.variety().ideal()?.order(), degree, &job)?.0 {
            Some(frobenius) => frobenius.polarized(self, &job),
            None => {
                let extended = class.extend_in(degree, &job)?;
                let message = format!("polarizations need a squarefree class, and the extension {extended} is not one");
                Err(Error::Unsupported(message.into()))
            }
        }
    }

    /// The [models](crate::Variety::descend) over the subfield of index `degree`. The polarization descends to each. Needs PARI.
    pub fn descend(&self, degree: u64, options: &Options) -> Result<Vec<Self>> {
        let class = self.variety().isogeny_class();
        class.require_base_change()?;
        let job = Job::new(options);
        class.models(self.variety().ideal()?, degree, &job, |root| root.polarized(self, &job))
    }

    /// The [twists](crate::Variety::twists) as a polarized variety. The class must stay squarefree over the extension. Needs PARI.
    pub fn twists(&self, degree: u64, options: &Options) -> Result<Vec<Self>> {
        self.extend(degree, options)?.descend(degree, options)
    }
}
