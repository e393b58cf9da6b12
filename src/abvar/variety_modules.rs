//! The varieties of an isogeny class whose Weil polynomial ∏ m_i^s_i may have repeated factors.
//!
//! If it is ordinary (Deligne), or lies over a prime field and has no real root (Centeleghe and Stix), its varieties
//! are the modules of the ranks s_i over Z\[F, V\] in the product of the fields Q\[x\]/m_i.

use num_bigint::BigUint;

use super::IsogenyClass;
use crate::algebra::{Algebra, Element};
use crate::arith::hermite::Hermite;
use crate::arith::{BaseRing, Scalar, invariant_factors};
use crate::conjugacy::IntegerMatrix;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::modules::{ModuleClasses, primary_factors};
use crate::options::Options;
use crate::order::Order;

/// The abelian varieties in an isogeny class that need not be squarefree, up to isomorphism over F_q.
///
/// They have the numbers of their [`modules`](Self::modules). In a squarefree class those are the numbers of its
/// [`Varieties`](crate::Varieties), which know more about them.
#[derive(Clone, Debug)]
pub struct VarietyModules {
    class: IsogenyClass,
    modules: ModuleClasses,
}

impl IsogenyClass {
    /// The varieties in this class, which must be ordinary, or over a prime field and without real roots. Needs PARI.
    pub fn variety_modules(&self, options: &Options) -> Result<VarietyModules> {
        let job = Job::new(options);
        let refusal = |reason| {
            Error::Unsupported(format!("modules over Z[F,V] do not classify the varieties in {self}: {reason}").into())
        };
        if !self.is_ordinary() && !self.is_over_prime_field() {
            return Err(refusal("it is neither ordinary nor over a prime field"));
        }
        let modules = if self.is_squarefree() {
            self.order_in(&job)?.module_classes_in(&[1], &job)?
        } else {
            let factors = primary_factors(&self.polynomial().collect::<Vec<_>>(), &job)?;
            let polynomials: Vec<_> = factors.iter().map(|(field, _)| field.polynomial().to_vec()).collect();
            if polynomials.contains(&vec![-self.q(), Scalar::ZERO, 1.into()]) {
                return Err(refusal("its Weil polynomial has real roots"));
            }
            let algebra = Algebra::trusted(&BaseRing::integers(), polynomials);
            let frobenius = algebra.generator();
            let verschiebung = frobenius.inverse_in(&job)?.scaled(self.q());
            let ranks: Vec<usize> = factors.iter().map(|(_, multiplicity)| *multiplicity).collect();
            Order::from_generators_in(&algebra, &[frobenius, verschiebung], &job)?.module_classes_in(&ranks, &job)?
        };
        Ok(VarietyModules { class: self.clone(), modules })
    }
}

impl VarietyModules {
    /// The isogeny class.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// The classes of modules over Z\[F, V\], where F is x. Unless the isogeny class is squarefree, the algebra has a
    /// defining polynomial for each irreducible factor, by ascending degree.
    pub fn modules(&self) -> &ModuleClasses {
        &self.modules
    }

    fn frobenius(&self) -> Element {
        self.modules.order().algebra().generator()
    }

    /// The matrix of Frobenius on a reduced basis of the module of a variety.
    pub fn frobenius_matrix(&self, number: impl Into<BigUint>, options: &Options) -> Result<IntegerMatrix> {
        let job = Job::new(options);
        let matrix = self.modules.representative_in(number.into(), &job)?.small_matrix(&self.frobenius(), &job)?;
        Ok(matrix.rows().map(|row| row.iter().map(Scalar::integer).collect()).collect())
    }

    /// The invariant factors, each dividing the next, of the group M/(1 - F^n)M of points of a variety over the
    /// extension of degree n.
    pub fn points(&self, number: impl Into<BigUint>, degree: u64, options: &Options) -> Result<Vec<BigUint>> {
        let job = Job::new(options);
        let power = self.frobenius().pow_in(self.class.extension_degree(degree, options)?, &job)?;
        let isogeny = power.algebra().one().sub(&power)?;
        let matrix = self.modules.representative_in(number.into(), &job)?.matrix_in(&isogeny, &job)?;
        // The norm over the isogeny lies in Z[F], so the norm kills the group.
        let exponent = isogeny.norm_in(&job)?.numerator().normalized();
        let relations = Hermite::modular_in(matrix, &exponent, &job)?;
        Ok(invariant_factors(relations, &exponent, &job)?.iter().map(Scalar::magnitude).collect())
    }
}
