//! The relative class number of the CM field of a Weil polynomial, in machine words.
//!
//! Counting ideal classes needs only the class number and the units of each field. Let K be a CM field of
//! degree 2g with real subfield F, in which an odd prime of F ramifies and whose only roots of unity are
//! ±1. Then K has the units of F, Cl(F) embeds in Cl(K), and the quotient has the order
//!
//! h⁻ = 2·(2π)^-g·√(d_K/d_F)·L(1, χ).
//!
//! Buchmann's method finds this quotient with no regulator and half the factor base, as a prime and its
//! conjugate are inverse there and inert primes are trivial. Relations are exact, so the index of their
//! lattice is a multiple of h⁻; it is h⁻ once it is below twice a lower bound from the formula. The bound
//! and the size of the factor base rest on GRH, as they do in PARI.
//!
//! Every step may decline with `None`: for another kind of field, for numbers that pass a word, or after a
//! fixed effort. PARI then does the work.

mod bounds;
mod field;
mod primes;
mod relations;
mod roots;
mod words;

use crate::arith::sparse_group::Elimination;
use crate::arith::{Matrix, Model, Product, Scalar, Stream};
use crate::error::Result;
use crate::fields::interface::ClassesAndUnits;
use crate::fields::model::FieldFactor;
use crate::job::Job;
use field::CmField;
use relations::FactorBase;

/// How many ideals may be searched for each member of the factor base before giving up.
const EFFORT: usize = 30;

/// A field K in terms of its real subfield F.
pub(crate) struct Relative {
    pub(crate) real: Model,
    /// From coordinates on the model of F to those on the model of K.
    embedding: Matrix<Scalar>,
    /// h(K)/h(F).
    class_number: Scalar,
}

/// The class number and the units of K, from those of F.
pub(crate) struct OverRealSubfield {
    class_number: Scalar,
    real_class_number: Scalar,
    units: Vec<Product>,
}

impl OverRealSubfield {
    pub(crate) fn new(relative: &Relative, real: &dyn ClassesAndUnits) -> Self {
        let embed =
            |unit: &Product| unit.iter().map(|(factor, e)| (relative.embedding.apply(factor), e.clone())).collect();
        Self {
            class_number: &relative.class_number * &real.class_number(),
            real_class_number: real.class_number(),
            units: real.units().iter().map(embed).collect(),
        }
    }
}

impl ClassesAndUnits for OverRealSubfield {
    fn class_number(&self) -> Scalar {
        self.class_number.clone()
    }

    fn torsion(&self) -> Scalar {
        2.into()
    }

    fn units(&self) -> &[Product] {
        &self.units
    }

    fn real_class_number(&self) -> Option<Scalar> {
        Some(self.real_class_number.clone())
    }
}

/// The field of a factor, if this method applies to it.
pub(crate) fn relative(factor: &FieldFactor, job: &Job) -> Result<Option<Relative>> {
    let Some(field) = CmField::new(factor, job)? else { return Ok(None) };
    let class_number = relative_class_number(&field, job);
    job.check()?;
    let Some(class_number) = class_number else { return Ok(None) };
    let (real, embedding) = field.real_model(job)?;
    Ok(Some(Relative { real, embedding, class_number }))
}

fn relative_class_number(field: &CmField, job: &Job) -> Option<Scalar> {
    let (limit, error) = bounds::euler_limit(field)?;
    let primes = primes::primes_below(field, limit, job)?;
    let estimate = bounds::estimate(field, &primes, limit);
    let bound = bounds::generating_norm(field, &primes, limit)?;
    let base = FactorBase::new(field, &primes::with_poles(field, &primes, bound, job)?)?;
    let mut stream = Stream::default();
    let mut found = base.trivial_relations();
    for column in 0..base.len() {
        job.check().ok()?;
        base.search(vec![column], &mut stream, &mut found, job)?;
    }
    let mut group = Elimination::new(base.len(), &found);
    for round in 0..=EFFORT * base.len() {
        job.check().ok()?;
        let (size, open) = group.state();
        if let Some(size) = size.and_then(|size| size.to_i64())
            && (size as f64) < 2.0 * estimate * (-error).exp()
        {
            // The estimate is far closer than its proved error. If it is not, PARI shall judge.
            return (size as f64 > 0.9 * estimate).then(|| size.into());
        }
        let mut found = Vec::new();
        let other = stream.below(base.len().max(1) as u64) as usize;
        base.search(vec![*open.get(round % open.len().max(1))?, other], &mut stream, &mut found, job)?;
        found.iter().for_each(|relation| group.insert(relation));
    }
    None
}

#[cfg(all(test, pari))]
mod tests {
    use super::*;
    use crate::fields::model::factors;
    use crate::options::Options;
    use crate::order::Order;
    use crate::pari::Summary;

    /// Every `ETALE_CM_STEP`-th isogeny class of the reference sample; a small step makes a longer search.
    #[test]
    fn class_numbers_and_torsion_agree_with_pari() {
        let step = std::env::var("ETALE_CM_STEP").map_or(9, |step| step.parse().unwrap());
        let options = Options::default();
        let mut answered = 0;
        let mut declined = 0;
        let job = Job::new(&options);
        let sample = include_str!("../../../../tests/data/isogeny-sample.tsv").lines().skip(1).step_by(step);
        let special = ["x^2+1", "x^2+x+1", "x^2+2", "x^2+7", "x^2+1000000007", "x^2-5*x+1", "x^4+16", "x^6+x^3+1"];
        // These have the most subfields, roots of unity, new units and capitulation; some are not CM fields.
        let even =
            (1..7i64).flat_map(|q| (-2 * q - 1..2 * q + 2).filter(move |a| a.abs() != 2 * q).map(move |a| (a, q)));
        let even: Vec<String> = even.map(|(a, q)| format!("x^4+({a})*x^2+{q}^2")).collect();
        let special = special.into_iter().chain(even.iter().map(String::as_str));
        for text in sample.filter_map(|row| row.split('\t').next()).chain(special) {
            let maximal = Order::parse(text, &options).unwrap().maximal_order(&options).unwrap();
            for factor in factors(maximal.basis(), &job).unwrap() {
                let Some(relative) = relative(&factor, &job).unwrap() else {
                    declined += 1;
                    continue;
                };
                let [whole, real] = [&factor.model, &relative.real].map(|model| Summary::new(model, &job).unwrap());
                let found = OverRealSubfield::new(&relative, &real);
                assert_eq!((found.class_number(), found.torsion()), (whole.class_number(), whole.torsion()), "{text}");
                answered += 1;
            }
        }
        assert!(answered > declined, "{answered} fields were answered and {declined} declined");
    }
}
