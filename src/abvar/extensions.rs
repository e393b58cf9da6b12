//! Extension of the base field, descent and twists (Marseglia 2022).
//!
//! Deligne's functor takes an ordinary variety to the homology of its canonical lift. So an extension of degree n keeps the
//! lattice and the polarization, and replaces F by F^n. The models over a subfield are the n-th roots of F that act on it.

use std::sync::Arc;

use super::fields::Fields;
use super::isogeny_class::IsogenyClass;
use super::variety::Variety;
use super::weil::{FieldSize, MAX_FIELD_BITS, too_large};
use crate::algebra::{Algebra, Element, Homomorphism};
use crate::arith::polynomial::add_product;
use crate::arith::{BaseRing, Scalar};
use crate::cache::Memo;
use crate::conjugacy::layered;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::modules::{Module, primary_factors};
use crate::options::Options;
use crate::order::{Ideal, Order};
use crate::pari;

/// For how many degrees an order keeps its extension and its roots.
const KEPT: usize = 8;

/// A generator of Q[F] that is the Frobenius of a squarefree class, over the same field or another.
pub(super) struct Frobenius {
    class: IsogenyClass,
    /// Z[F, V] of that class.
    order: Order,
    /// From the algebra of that class. It takes x to the generator.
    map: Homomorphism,
}

/// F^n, unless its class has repeated factors.
pub(super) struct Power(pub(super) Option<Frobenius>);

/// An n-th root of F.
struct Root {
    frobenius: Frobenius,
    /// The root and its conjugate.
    generators: [Element; 2],
}

impl Frobenius {
    pub(super) fn new(generator: &Element, class: IsogenyClass, order: Order, job: &Job) -> Result<Self> {
        let map = evaluation(order.algebra(), generator, job)?;
        Ok(Self { class, order, map })
    }

    /// An element of Q[F], as a polynomial in the generator.
    pub(super) fn element(&self, element: &Element, job: &Job) -> Result<Element> {
        Ok(self.map.preimage_in(element, job)?.expect("the map is onto"))
    }

    /// The variety of a lattice on which the generator and its conjugate act.
    pub(super) fn variety(&self, ideal: &Ideal, job: &Job) -> Result<Variety> {
        Ok(Variety::trusted(&self.class, Ideal::trusted(&self.order, self.map.pull_back(ideal.basis(), job)?)))
    }
}

/// The map that takes x to a root of the one defining polynomial of an algebra.
fn evaluation(algebra: &Algebra, root: &Element, job: &Job) -> Result<Homomorphism> {
    let mut powers = vec![root.algebra().one()];
    for k in 1..algebra.degree() {
        powers.push(powers[k - 1].times_in(root, job)?);
    }
    Homomorphism::from_basis_images(algebra, &powers, job)
}

/// The irreducible factors of f(x^n).
fn factors_at_power(f: &[Scalar], n: usize, job: &Job) -> Result<Vec<Vec<Scalar>>> {
    let mut spread = vec![Scalar::ZERO; (f.len() - 1) * n + 1];
    spread.iter_mut().step_by(n).zip(f).for_each(|(entry, coefficient)| entry.clone_from(coefficient));
    let factors = pari::factor_polynomial(&spread.iter().map(Scalar::integer).collect::<Vec<_>>(), job)?;
    Ok(factors.into_iter().map(|factor| factor.into_iter().map(Scalar::from).collect()).collect())
}

fn require_extension_degree(degree: u64) -> Result<()> {
    match degree {
        0 => Err(Error::Invalid("the degree of the field extension must be at least 1".into())),
        _ => Ok(()),
    }
}

impl IsogenyClass {
    /// The class over F_(q^n) that the varieties of this one extend to, for n = `degree`.
    pub fn extend(&self, degree: u64, options: &Options) -> Result<Self> {
        self.extend_in(degree, &Job::new(options))
    }

    pub(super) fn extend_in(&self, degree: u64, job: &Job) -> Result<Self> {
        require_extension_degree(degree)?;
        if degree.saturating_mul(self.q().bits() - 1) > MAX_FIELD_BITS {
            return Err(too_large());
        }
        let (g, n) = (self.dimension(), degree as usize);
        let field = FieldSize::for_dimension(g, self.q().pow(degree))?;

        // Newton's identities give the traces of the powers of F from h, and the new polynomial from every n-th of them.
        let mut h: Vec<Scalar> = self.polynomial().collect();
        h.reverse();
        let mut traces = vec![Scalar::from(2 * g as u64)];
        for m in 1..=g * n {
            job.check()?;
            let mut sum = h.get(m).map_or(Scalar::ZERO, |coefficient| coefficient * &(m as u64).into());
            (1..m.min(h.len())).for_each(|i| sum.add_mul(&h[i], &traces[m - i]));
            traces.push(-&sum);
        }
        let mut coefficients = vec![Scalar::from(1)];
        for k in 1..=g {
            let mut sum = Scalar::ZERO;
            (1..=k).for_each(|i| sum.add_mul(&coefficients[k - i], &traces[i * n]));
            coefficients.push(-&sum.exact_div(&(k as u64).into()));
        }
        let is_squarefree = field.test_weil_polynomial(&coefficients)?;
        Ok(Self::trusted(field, coefficients, is_squarefree))
    }

    /// The size of the subfield over which F_q has this degree.
    fn subfield(&self, degree: u64) -> Result<Scalar> {
        require_extension_degree(degree)?;
        let FieldSize { q, p, degree: exponent } = self.field();
        match (*exponent as u64).is_multiple_of(degree) {
            true => Ok(p.pow(*exponent as u64 / degree)),
            false => Err(Error::Invalid(format!("F_{q} has the degree {degree} over no subfield").into())),
        }
    }

    /// Only in an ordinary class is the lattice known to stay the same over other fields.
    pub(super) fn require_base_change(&self) -> Result<()> {
        self.require_canonical_lift("extension, descent and twists")
    }

    /// `order` is Z[F, V].
    pub(super) fn power(&self, order: &Order, degree: u64, job: &Job) -> Result<Arc<Power>> {
        order.cached(|| Ok(Memo::<u64, Power>::new(KEPT)))?.get_or_try(&degree, job, || {
            let class = self.extend_in(degree, job)?;
            if !class.is_squarefree() {
                return Ok(Power(None));
            }
            let generator = order.algebra().generator().pow_in(degree as i64, job)?;
            let extended = class.order_in(job)?;
            Ok(Power(Some(Frobenius::new(&generator, class, extended, job)?)))
        })
    }

    /// The n-th roots of F in Q[F]. Each has the absolute value q^(1/2n) at all places, so it is a Frobenius.
    fn roots(&self, order: &Order, degree: u64, job: &Job) -> Result<Arc<Vec<Root>>> {
        let subfield = self.subfield(degree)?;
        order.cached(|| Ok(Memo::<u64, Vec<Root>>::new(KEPT)))?.get_or_try(&degree, job, || {
            let algebra = order.algebra();
            let fields = Fields::of(order, job)?;
            let mut sums = vec![algebra.zero()];
            for (polynomial, idempotent) in fields.polynomials.iter().zip(&fields.idempotents) {
                let mut longer = Vec::new();
                // The roots in the field of m belong to the factors of m(x^n) that have the degree of m.
                let factors = factors_at_power(polynomial, degree as usize, job)?;
                for factor in factors.into_iter().filter(|factor| factor.len() == polynomial.len()) {
                    let x = Algebra::trusted(&BaseRing::integers(), vec![factor]).generator();
                    let onto_field = evaluation(algebra, &x.pow_in(degree as i64, job)?, job)?;
                    let root = onto_field.preimage_in(&x, job)?.expect("x^n generates the field");
                    let root = root.times_in(idempotent, job)?;
                    // A root will hold an order and a map, which are square matrices.
                    job.reserve(sums.len() as u64 * algebra.degree() as u64 * (1024 + root.bits()))?;
                    longer.extend(sums.iter().map(|sum| sum.plus(&root)));
                }
                sums = longer;
            }
            let root = |element: Element| -> Result<Root> {
                let polynomial = element.characteristic_polynomial_in(job)?;
                let polynomial: Vec<_> = polynomial.iter().map(|entry| entry.numerator().integer()).collect();
                let class = Self::from_weil_polynomial(&polynomial, &subfield.magnitude())?;
                let own_order = class.order_in(job)?;
                let frobenius = Frobenius::new(&element, class, own_order, job)?;
                Ok(Root { frobenius, generators: [self.conjugate_of(&element, job)?, element] })
            };
            let mut roots = sums.into_iter().map(root).collect::<Result<Vec<_>>>()?;
            roots.sort_by(|a, b| a.frobenius.class.coefficients().cmp(b.frobenius.class.coefficients()));
            Ok(roots)
        })
    }

    /// The classes over the subfield of index n that extend to this ordinary one.
    fn classes_below(&self, degree: u64, job: &Job) -> Result<Vec<Self>> {
        let subfield = self.subfield(degree)?.magnitude();
        let mut products = vec![vec![Scalar::from(1)]];
        for (field, multiplicity) in primary_factors(&self.polynomial().collect::<Vec<_>>(), job)? {
            // A factor of m(x^n) extends to a power of m. Each product comes with the degree that it still lacks.
            let needed = (field.polynomial().len() - 1) * multiplicity;
            let mut partial: Vec<_> = products.into_iter().map(|product| (product, needed)).collect();
            for factor in factors_at_power(field.polynomial(), degree as usize, job)? {
                let mut next = 0;
                while let Some((product, lacking)) = partial.get(next) {
                    if let Some(lacking) = lacking.checked_sub(factor.len() - 1) {
                        let mut longer = vec![Scalar::ZERO; product.len() + factor.len() - 1];
                        job.reserve(size_of_val(&longer[..]) as u64)?;
                        add_product(&mut longer, product, &factor, job)?;
                        partial.push((longer, lacking));
                    }
                    next += 1;
                }
            }
            products = partial.into_iter().filter(|(_, lacking)| *lacking == 0).map(|(product, _)| product).collect();
        }
        let class = |product: &Vec<Scalar>| {
            Self::from_weil_polynomial(&product.iter().map(Scalar::integer).collect::<Vec<_>>(), &subfield)
        };
        let mut classes = products.iter().map(class).collect::<Result<Vec<_>>>()?;
        classes.sort_by(|a, b| a.coefficients().cmp(b.coefficients()));
        Ok(classes)
    }

    /// What `model` makes of each root of F that acts on an ideal together with its conjugate. No two are isomorphic: an
    /// automorphism of Q[F] that takes one root to another fixes F.
    pub(super) fn models<T>(
        &self,
        ideal: &Ideal,
        degree: u64,
        job: &Job,
        model: impl Fn(&Frobenius) -> Result<T>,
    ) -> Result<Vec<T>> {
        let ring = ideal.multiplicator_ring_in(job)?;
        let mut models = Vec::new();
        for Root { frobenius, generators: [a, b] } in self.roots(ideal.order(), degree, job)?.iter() {
            if ring.basis().contains_in(a, job)? && ring.basis().contains_in(b, job)? {
                models.push(model(frobenius)?);
            }
        }
        Ok(models)
    }
}

impl Variety {
    /// This ordinary variety over F_(q^n), for n = `degree`. Its class there may have repeated factors.
    pub fn extend(&self, degree: u64, options: &Options) -> Result<Self> {
        self.class.require_base_change()?;
        let job = Job::new(options);
        if self.class.is_squarefree() {
            let ideal = self.ideal()?;
            if let Some(frobenius) = &self.class.power(ideal.order(), degree, &job)?.0 {
                return frobenius.variety(ideal, &job);
            }
        }
        let class = self.class.extend_in(degree, &job)?;
        let module = self.module(options)?;
        let matrix = module.matrix_in(&module.order().algebra().generator().pow_in(degree as i64, &job)?, &job)?;
        let factors = primary_factors(&class.polynomial().collect::<Vec<_>>(), &job)?;
        let (order, _) = class.order_and_ranks(&job)?;
        Ok(Self::of_module(&class, Module::from_layered(&order, &layered(&matrix, &factors, &job)?, &job)?))
    }

    /// The models of this ordinary variety over the subfield of index `degree`: one of each isomorphism class of varieties
    /// that extend to it, by isogeny class. Needs PARI.
    ///
    /// For a class with repeated factors, this goes through all varieties of the classes that extend to it.
    pub fn descend(&self, degree: u64, options: &Options) -> Result<Vec<Self>> {
        self.class.require_base_change()?;
        let job = Job::new(options);
        if self.class.is_squarefree() {
            let ideal = self.ideal()?;
            return self.class.models(ideal, degree, &job, |root| root.variety(ideal, &job));
        }
        let mut models = Vec::new();
        for class in self.class.classes_below(degree, &job)? {
            let candidates = class.varieties(options)?;
            let count = u64::try_from(candidates.size()).unwrap_or(u64::MAX);
            for number in 0..count {
                job.report("descent", number, Some(count))?;
                let candidate = candidates.get(number, options)?;
                if candidate.extend(degree, options)?.is_isomorphic(self, options)? {
                    models.push(candidate);
                }
            }
        }
        Ok(models)
    }

    /// The varieties over F_q that become isomorphic to this ordinary one over the extension of a degree: one of each
    /// isomorphism class, its own included. Needs PARI.
    pub fn twists(&self, degree: u64, options: &Options) -> Result<Vec<Self>> {
        self.extend(degree, options)?.descend(degree, options)
    }
}
