//! The varieties of an isogeny class whose Weil polynomial ∏ m_i^s_i may have repeated factors.
//!
//! If it is ordinary (Deligne), or lies over a prime field and has no real root (Centeleghe and Stix), its varieties
//! are the modules of the ranks s_i over Z\[F, V\] in the product of the fields Q\[x\]/m_i.

use crate::abvar::isogeny_class::IsogenyClass;
use crate::abvar::variety::Variety;
use crate::algebra::Algebra;
use crate::arith::{BaseRing, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::modules::{Module, ModuleClasses, primary_factors};
use crate::options::Options;
use crate::order::Order;

impl IsogenyClass {
    /// The variety of a module on which F and V act. It lies in the algebra and has the ranks of
    /// [`Varieties::module_classes`](crate::Varieties::module_classes).
    pub fn variety_of_module(&self, module: &Module, options: &Options) -> Result<Variety> {
        let job = Job::new(options);
        let (order, ranks) = self.order_and_ranks(&job)?;
        if module.order().algebra() != order.algebra() || module.ranks() != ranks {
            let fault = format!("a module of {self} has the ranks {ranks:?} over the algebra of its Weil polynomial");
            return Err(Error::Mismatch(fault.into()));
        }
        let module = module.over(&order, &job)?;
        Ok(match self.is_squarefree() {
            true => Variety::trusted(self, module.to_ideal(&order, &job)?),
            false => Variety::of_module(self, module),
        })
    }

    pub(super) fn module_classes(&self, job: &Job) -> Result<ModuleClasses> {
        let (order, ranks) = self.order_and_ranks(job)?;
        order.module_classes_in(&ranks, job)
    }

    /// Z\[F, V\] and the s_i. It fails with the reason unless such modules classify the varieties.
    pub(in crate::abvar) fn order_and_ranks(&self, job: &Job) -> Result<(Order, Vec<usize>)> {
        if self.is_squarefree() {
            self.require_classification()?;
            return Ok((self.order_in(job)?, vec![1]));
        }
        let refusal = |reason| {
            Error::Unsupported(format!("modules over Z[F,V] do not classify the varieties in {self}: {reason}").into())
        };
        if self.needs_dieudonne_modules() {
            return Err(refusal("it is not squarefree, and neither ordinary nor over a prime field"));
        }
        let factors = primary_factors(&self.polynomial().collect::<Vec<_>>(), job)?;
        let (polynomials, ranks): (Vec<_>, Vec<_>) =
            factors.iter().map(|(field, multiplicity)| (field.polynomial().to_vec(), *multiplicity)).unzip();
        // An ordinary class has no real root, and over a prime field the real Weil numbers are those of x² - q.
        if polynomials.contains(&vec![-self.q(), Scalar::ZERO, 1.into()]) {
            return Err(refusal("its Weil polynomial has real roots"));
        }
        let algebra = Algebra::trusted(&BaseRing::integers(), polynomials);
        let frobenius = algebra.generator();
        let verschiebung = frobenius.inverse_in(job)?.scaled(self.q());
        Ok((Order::from_generators_in(&algebra, &[frobenius, verschiebung], job)?, ranks))
    }
}
