//! Homomorphisms of étale algebras over one base ring.

use std::fmt;
use std::sync::Arc;

use super::{Algebra, Element};
use crate::arith::{Independent, Matrix, Scalar, admit, scale_in, zeros};
use crate::cache::Cache;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::Options;

/// A homomorphism between algebras over one base ring. It takes 1 to 1.
///
/// ```
/// use etale::{Homomorphism, Options, Order};
///
/// let options = Options::default();
/// let small: Order = "x^2+1".parse()?;
/// let large: Order = "x^4+1".parse()?;
/// let square = large.algebra().generator().pow(2)?;
/// let map = Homomorphism::new(&[(small.algebra().generator(), square)], &options)?;
/// assert_eq!(map.preimage_of_order(&large, &options)?, small);
/// # Ok::<(), etale::Error>(())
/// ```
#[derive(Clone)]
pub struct Homomorphism(Arc<Inner>);

struct Inner {
    source: Algebra,
    target: Algebra,
    /// Row k over the denominator is the image of element k of the power basis.
    images: Matrix<Scalar>,
    denominator: Scalar,
    cache: Cache,
}

/// The first images that are independent, and so a basis of the image.
struct ImageBasis {
    span: Independent,
    numbers: Vec<usize>,
}

impl Homomorphism {
    /// The homomorphism that takes the first element of each pair to the second. The first elements must generate
    /// their algebra; x alone does, unless two defining polynomials have a common factor.
    pub fn new(pairs: &[(Element, Element)], options: &Options) -> Result<Self> {
        let job = Job::new(options);
        let Some((first, first_image)) = pairs.first() else {
            return Err(Error::Invalid("a homomorphism needs at least one element and its image".into()));
        };
        let source = first.algebra();
        let target = first_image.algebra();
        require_one_base(source, target)?;
        for (generator, image) in pairs {
            source.require(generator.algebra())?;
            target.require(image.algebra())?;
        }
        let (span, images) = monomials(pairs, &job)?;
        let mut on_powers = Vec::with_capacity(source.degree());
        for power in Matrix::diagonal(source.degree(), &source.base().one()).rows() {
            let Some((coefficients, denominator)) = span.coordinates_in(power.to_vec(), &job)? else {
                return Err(Error::Invalid(format!(
                    "the elements do not determine a homomorphism: they generate a subalgebra of degree {}, and the \
                     algebra has degree {}",
                    images.len(),
                    source.degree()
                ).into()));
            };
            let scale = target.constant(&source.base().one(), denominator);
            on_powers.push(combination(&coefficients, &images, &job)?.times_in(&scale, &job)?);
        }
        Self::from_basis_images(source, &on_powers, &job)
    }

    /// From the images of the power basis, which are known to be those of a homomorphism.
    pub(crate) fn from_basis_images(source: &Algebra, images: &[Element], job: &Job) -> Result<Self> {
        debug_assert_eq!(images.len(), source.degree());
        let target = images[0].algebra().clone();
        let common = |common: Scalar, image: &Element| common.lcm_in(image.denominator(), job);
        let denominator = images.iter().try_fold(source.base().one(), common)?;
        let mut rows = Matrix::from_rows(target.degree(), images.iter().map(Element::numerators));
        for (k, image) in images.iter().enumerate() {
            scale_in(rows.row_mut(k), &denominator.exact_div_in(image.denominator(), job)?, job)?;
        }
        Ok(Self(Arc::new(Inner { source: source.clone(), target, images: rows, denominator, cache: Cache::default() })))
    }

    /// The same map between equal algebras.
    pub(super) fn between(&self, source: &Algebra, target: &Algebra) -> Self {
        let Inner { images, denominator, .. } = &*self.0;
        Self(Arc::new(Inner {
            source: source.clone(),
            target: target.clone(),
            images: images.clone(),
            denominator: denominator.clone(),
            cache: Cache::default(),
        }))
    }

    /// The algebra that it starts from.
    pub fn source(&self) -> &Algebra {
        &self.0.source
    }

    /// The algebra that it maps to.
    pub fn target(&self) -> &Algebra {
        &self.0.target
    }

    /// (M, d) with M/d the matrix on the power bases.
    pub(crate) fn matrix(&self) -> (&Matrix<Scalar>, &Scalar) {
        (&self.0.images, &self.0.denominator)
    }

    /// The image of an element.
    pub fn image(&self, element: &Element, options: &Options) -> Result<Element> {
        self.source().require(element.algebra())?;
        self.apply(element, &Job::new(options))
    }

    /// The same for an element that is known to lie in the source.
    pub(crate) fn apply(&self, element: &Element, job: &Job) -> Result<Element> {
        let numerators = self.0.images.apply_in(element.numerators(), job)?;
        Element::new_in(self.target(), numerators, element.denominator().mul_in(&self.0.denominator, job)?, job)
    }

    /// An element with this image, if there is one. Of several, it is the one whose coordinates end first.
    pub fn preimage(&self, element: &Element, options: &Options) -> Result<Option<Element>> {
        self.target().require(element.algebra())?;
        self.preimage_in(element, &Job::new(options))
    }

    pub(crate) fn preimage_in(&self, element: &Element, job: &Job) -> Result<Option<Element>> {
        let basis = self.image_basis(job)?;
        let Some((coefficients, denominator)) = basis.span.coordinates_in(element.numerators().to_vec(), job)? else {
            return Ok(None);
        };
        let mut numerators: Vec<Scalar> = zeros(self.source().degree());
        for (&k, coefficient) in basis.numbers.iter().zip(coefficients) {
            numerators[k] = coefficient.mul_in(&self.0.denominator, job)?;
        }
        Element::new_in(self.source(), numerators, denominator.mul_in(element.denominator(), job)?, job).map(Some)
    }

    fn image_basis(&self, job: &Job) -> Result<Arc<ImageBasis>> {
        self.0.cache.get_or_try(|| {
            let mut basis = ImageBasis { span: Independent::new(&self.source().base().one()), numbers: Vec::new() };
            for (k, image) in self.0.images.rows().enumerate() {
                if basis.numbers.len() < image.len() && basis.span.insert_in(image.to_vec(), job)?.is_none() {
                    basis.numbers.push(k);
                }
            }
            Ok(basis)
        })
    }
}

/// A basis of the subalgebra that the first elements generate, made of their products, and the images of that basis.
/// Each product of a generator and a basis element is compared with its image, so the linear map is multiplicative.
fn monomials(pairs: &[(Element, Element)], job: &Job) -> Result<(Independent, Vec<Element>)> {
    let source = pairs[0].0.algebra();
    let target = pairs[0].1.algebra();
    admit(32 * (source.degree() as u64) * (2 * source.degree() + target.degree()) as u64, job)?;
    let mut span = Independent::new(&source.base().one());
    let mut images: Vec<Element> = Vec::new();
    let mut pending = std::collections::VecDeque::from([(source.one(), target.one())]);
    while let Some((monomial, image)) = pending.pop_front() {
        // The span holds numerators.
        images.push(image.scaled(monomial.denominator()));
        if let Some(relation) = span.insert_in(monomial.numerators().to_vec(), job)? {
            if !combination(&relation, &images, job)?.is_zero() {
                return Err(Error::Invalid(
                    "there is no such homomorphism: the elements satisfy an equation that their images do not".into(),
                ));
            }
            images.pop();
            continue;
        }
        for (generator, generator_image) in pairs {
            pending.push_back((monomial.times_in(generator, job)?, image.times_in(generator_image, job)?));
        }
    }
    Ok((span, images))
}

/// Σ coefficient·element, for at least one element.
fn combination(coefficients: &[Scalar], elements: &[Element], job: &Job) -> Result<Element> {
    let mut sum = elements[0].algebra().zero();
    for (coefficient, element) in coefficients.iter().zip(elements).filter(|term| !term.0.is_zero()) {
        job.check()?;
        sum = sum.plus(&element.scaled(coefficient));
    }
    Ok(sum)
}

pub(super) fn require_one_base(first: &Algebra, second: &Algebra) -> Result<()> {
    match first.base() == second.base() {
        true => Ok(()),
        false => Err(Error::Mismatch("the algebras have different base rings".into())),
    }
}

impl PartialEq for Homomorphism {
    fn eq(&self, other: &Self) -> bool {
        self.source() == other.source() && self.target() == other.target() && self.matrix() == other.matrix()
    }
}

impl Eq for Homomorphism {}

impl fmt::Debug for Homomorphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Homomorphism({:?} to {:?})", self.source(), self.target())
    }
}
