//! The class group and the units of the maximal order of one number field.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use rustc_hash::FxHashMap;

use super::value::{Decode, Encode, Opaque};
use super::{Operation, call, call_holding};
use crate::arith::hermite::Hermite;
use crate::arith::{Matrix, Model, Product, Scalar};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::sync::OnceCell;

/// Pairs of the number of a prime in PARI's factor base and an exponent.
type Divisor = Vec<(Scalar, Scalar)>;

/// A product of at most so many factors is checked without the table of relations.
const FEW_FACTORS: usize = 8;

impl Model {
    fn compute<T: Decode>(&self, operation: Operation, job: &Job) -> Result<T> {
        job.report("class group and units", 0, None)?;
        call(operation, &[&self.polynomial, &self.basis, &self.denominator], job)
    }
}

/// The shape of the class group and the units, under GRH.
pub(crate) struct Summary {
    /// The orders of the generators g_j of the class group.
    pub(crate) class_group: Vec<Scalar>,
    /// The number of roots of unity.
    pub(crate) torsion: Scalar,
    /// A generator of the roots of unity, then the fundamental units.
    pub(crate) units: Vec<Product>,
}

impl Summary {
    /// This is quicker to make than a [`Field`] and far smaller, and may have other units.
    pub(crate) fn new(model: &Model, job: &Job) -> Result<Self> {
        model.compute(Operation::FieldSummary, job)
    }
}

impl Decode for Summary {
    fn decode(words: &mut &[u64]) -> Result<Self> {
        let (class_group, torsion, units) = Decode::decode(words)?;
        Ok(Self { class_group, torsion, units })
    }
}

/// All that PARI found for a field, under GRH until it is certified.
///
/// An ideal is given by rows that span it together with a positive integer that it holds.
pub(crate) struct Field {
    pub(crate) summary: Summary,
    /// PARI's integral basis, which is LLL-reduced.
    pub(crate) short_basis: Matrix<Scalar>,
    /// Its images in Minkowski space, scaled and rounded.
    pub(crate) embeddings: Matrix<Scalar>,
    /// The inverse of the matrix of that basis.
    to_short: Matrix<Scalar>,
    /// PARI's own structure lies in this block at this address. A worker writes it once, and then all read it.
    block: Arc<Vec<AtomicU64>>,
    address: Scalar,
    certified: AtomicBool,
    /// The divisors of the elements that long generators and units are made of.
    relations: OnceCell<FxHashMap<Vec<Scalar>, Divisor>>,
}

impl Field {
    pub(crate) fn new(model: &Model, job: &Job) -> Result<Self> {
        let (summary, bases, packed, length): (_, _, Opaque, Scalar) = model.compute(Operation::Field, job)?;
        let (short_basis, to_short, embeddings) = bases;
        let words = length.to_u64().ok_or_else(|| Error::Internal("a field has no size".into()))?;
        let block: Arc<Vec<AtomicU64>> = Arc::new((0..words).map(|_| AtomicU64::new(0)).collect());
        let start = Scalar::from(block.as_ptr().expose_provenance() as u64);
        let address = call_holding(Operation::SettleField, &[&packed, &start, &length], Some(block.clone()), job)?;
        let certified = AtomicBool::new(false);
        Ok(Self { summary, short_basis, embeddings, to_short, block, address, certified, relations: OnceCell::new() })
    }

    /// The memory that PARI's structure takes.
    pub(crate) fn bytes(&self) -> usize {
        size_of_val(self.block.as_slice())
    }

    fn call<T: Decode>(&self, operation: Operation, arguments: &[&dyn Encode], job: &Job) -> Result<T> {
        let arguments = [&[&self.address as &dyn Encode], arguments].concat();
        call_holding(operation, &arguments, Some(self.block.clone()), job)
    }

    /// The Hermite form that PARI takes.
    fn import(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<Matrix<Scalar>> {
        Hermite::modular_in(rows.product_in(&self.to_short, job)?, integer, job)
    }

    /// Proves the class group and the units without GRH.
    pub(crate) fn certify(&self, job: &Job) -> Result<()> {
        if !self.certified.load(Relaxed) {
            job.report("certifying class group and units", 0, None)?;
            if !cfg!(pari_tests_all_primes) && self.short_basis.height() > 2 {
                self.test_primes(job)?;
            }
            if !self.call::<bool>(Operation::Certify, &[], job)? {
                return Err(Error::Pari("the class group could not be certified".into()));
            }
            self.certified.store(true, Relaxed);
        }
        Ok(())
    }

    /// Tests the prime ideals that PARI's certificate leaves out before 2.19. Gives the bound on their norms, and their
    /// number.
    fn test_primes(&self, job: &Job) -> Result<(Scalar, Scalar)> {
        self.call(Operation::TestPrimes, &[], job)
    }

    /// The reduced exponents c of the class of an ideal.
    pub(crate) fn class_of(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<Vec<Scalar>> {
        self.call(Operation::ClassOf, &[&self.import(rows, integer, job)?], job)
    }

    /// (c, a) for which the ideal is a·∏ g_j^c_j and each c_j is reduced.
    pub(crate) fn decompose(
        &self,
        rows: &Matrix<Scalar>,
        integer: &Scalar,
        job: &Job,
    ) -> Result<(Vec<Scalar>, Product)> {
        self.call(Operation::Decompose, &[&self.import(rows, integer, job)?], job)
    }

    /// A generator of the ideal, if it is principal.
    pub(crate) fn generator(&self, rows: &Matrix<Scalar>, integer: &Scalar, job: &Job) -> Result<Option<Product>> {
        Ok(self.call::<Vec<Product>>(Operation::Generator, &[&self.import(rows, integer, job)?], job)?.pop())
    }

    /// The basis of a reduced integral ideal I, and a with a·I = ∏ g_j^c_j.
    pub(crate) fn ideal_of(&self, class: &[Scalar], job: &Job) -> Result<(Matrix<Scalar>, Product)> {
        self.call(Operation::IdealOf, &[&class], job)
    }

    /// The exponents on the fundamental units that logarithms of so many bits suggest for a product, if any.
    pub(crate) fn nearest_unit(&self, product: &Product, bits: u64, job: &Job) -> Result<Option<Vec<Scalar>>> {
        Ok(self.call::<Vec<Vec<Scalar>>>(Operation::NearestUnit, &[product, &Scalar::from(bits)], job)?.pop())
    }

    /// Whether the product generates the ideal. This is exact and does not rest on GRH.
    pub(crate) fn generates(
        &self,
        product: &Product,
        rows: &Matrix<Scalar>,
        integer: &Scalar,
        job: &Job,
    ) -> Result<bool> {
        let relations = (product.len() > FEW_FACTORS).then(|| self.relations(job)).transpose()?;
        let mut valuations = FxHashMap::<&Scalar, Scalar>::default();
        let mut others = Vec::new();
        for power @ (factor, exponent) in product {
            let Some(divisor) = relations.and_then(|relations| relations.get(factor)) else {
                others.push(power);
                continue;
            };
            for (prime, valuation) in divisor {
                valuations.entry(prime).or_default().add_mul(valuation, exponent);
            }
        }
        let divisor: Vec<_> = valuations.into_iter().filter(|(_, valuation)| !valuation.is_zero()).collect();
        self.call(Operation::Generates, &[&others, &divisor, &self.import(rows, integer, job)?], job)
    }

    fn relations(&self, job: &Job) -> Result<&FxHashMap<Vec<Scalar>, Divisor>> {
        if let Some(relations) = self.relations.get() {
            return Ok(relations);
        }
        let relations: Vec<(Vec<Scalar>, Divisor)> = self.call(Operation::Relations, &[], job)?;
        Ok(self.relations.get_or_init(|| relations.into_iter().collect()))
    }
}

#[cfg(all(test, pari))]
mod tests {
    use super::*;
    use crate::options::Options;

    fn monogenic(polynomial: &[i64]) -> Model {
        let basis = Matrix::diagonal(polynomial.len() - 1, &1.into());
        Model { polynomial: polynomial.iter().map(|&entry| entry.into()).collect(), basis, denominator: 1.into() }
    }

    #[test]
    fn classes_and_ideals_of_a_field_agree() {
        let options = Options::default();
        let job = Job::new(&options);
        let field = Field::new(&monogenic(&[6, 1, 1]), &job).unwrap();
        assert_eq!(field.summary.class_group, [3.into()]);
        field.certify(&job).unwrap();
        for exponent in 0..7 {
            let (ideal, _) = field.ideal_of(&[exponent.into()], &job).unwrap();
            let norm = ideal.determinant(&job).unwrap().normalized();
            let (class, factor) = field.decompose(&ideal, &norm, &job).unwrap();
            assert_eq!(class, [(exponent % 3).into()]);
            assert_eq!(field.class_of(&ideal, &norm, &job).unwrap(), class);
            assert_eq!(field.generates(&factor, &ideal, &norm, &job).unwrap(), exponent % 3 == 0);
            assert_eq!(field.generator(&ideal, &norm, &job).unwrap().is_some(), exponent % 3 == 0);
        }
    }

    #[test]
    fn the_certificate_tests_each_prime_that_pari_may_leave_out() {
        let options = Options::default();
        let job = Job::new(&options);
        // The discriminants are squarefree. The second numbers are the bounds of bnfcertify.
        for (constant, bound_of_pari, class_number) in [(1009, 1327, 60), (1005, 1322, 1)] {
            let field = Field::new(&monogenic(&[constant, 1, 0, 1]), &job).unwrap();
            assert_eq!(
                field.summary.class_group.iter().map(|order| order.to_i64().unwrap()).product::<i64>(),
                class_number
            );
            let (bound, tested) = field.test_primes(&job).unwrap();
            let bound = bound.to_i64().unwrap();
            assert!((bound_of_pari..2 * bound_of_pari).contains(&bound));
            // The primes above p differ in degree exactly if the cubic has one root modulo p, and that is simple.
            let primes = (2..=bound).filter(|p| (2..*p).all(|divisor| p % divisor != 0));
            let has_one_root = |p: &i64| (0..*p).filter(|x| (x * x * x + x + constant) % p == 0).count() == 1;
            let expected: i64 = primes.filter(has_one_root).map(|p| if p * p <= bound { 2 } else { 1 }).sum();
            assert_eq!(tested, expected.into());
            field.certify(&job).unwrap();
        }
    }

    #[test]
    fn a_long_generator_is_checked_by_its_divisor() {
        let options = Options::default();
        let job = Job::new(&options);
        // The class number is 1, the regulator is near 10^6, and 3 splits.
        let field = Field::new(&monogenic(&[-1_000_000_000_303, 0, 1]), &job).unwrap();
        let prime = |root: i64| Matrix::from_entries(2, [3, 0, root, 1].map(Scalar::from).to_vec());
        let generates = |product: &Product, root| field.generates(product, &prime(root), &3.into(), &job).unwrap();
        let mut generator = field.generator(&prime(1), &3.into(), &job).unwrap().unwrap();
        let relations = field.relations(&job).unwrap();
        assert!(generator.iter().filter(|(factor, _)| relations.contains_key(factor)).count() > FEW_FACTORS);
        assert!(generates(&generator, 1) && !generates(&generator, 2));
        generator.extend_from_slice(&field.summary.units[1]);
        assert!(generates(&generator, 1));
        generator[0].1 += &1.into();
        assert!(!generates(&generator, 1));
    }

    #[test]
    fn the_next_call_works_after_an_error_or_a_full_stack() {
        let mut options = Options::default();
        let reducible = Field::new(&monogenic(&[-1, 0, 1]), &Job::new(&options));
        assert!(matches!(reducible, Err(Error::Pari(message)) if message.contains("irreducible")));
        let mut trinomial = [0; 21];
        (trinomial[0], trinomial[1], trinomial[20]) = (-1, -1, 1);
        options.memory_limit = 1;
        assert!(matches!(Field::new(&monogenic(&trinomial), &Job::new(&options)), Err(Error::Limit(_))));
        let summary = Summary::new(&monogenic(&[5, 0, 1]), &Job::new(&Options::default())).unwrap();
        assert_eq!(summary.class_group, [2.into()]);
    }
}
