//! The vector space V = K_1^s1 × ... × K_n^sn that lattices span.
//!
//! Callers give one rank for each defining polynomial of the algebra. Their coordinates run through those factors, then
//! through the copies of each, then through the powers of x. The algorithms use one layer for each field instead.

use std::sync::Arc;

use super::field::{Field, matrix_of, row_of};
use super::layered::{Layer, Layered};
use crate::algebra::{Algebra, Element, FieldPolynomials};
use crate::arith::polynomial::leading;
use crate::arith::{Matrix, Rational, Scalar};
use crate::error::{Error, Limit, Result};
use crate::job::Job;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Space {
    pub(super) algebra: Algebra,
    pub(super) ranks: Vec<usize>,
}

/// One field of an algebra. Its generator θ is x times the leading coefficient of the polynomial of x.
pub(super) struct Component {
    /// The number of the defining polynomial that it belongs to.
    factor: usize,
    pub(super) field: Field,
    /// From the coordinates of that factor to those of the field.
    projection: Rational,
}

impl Space {
    /// A single rank serves for all factors.
    pub(super) fn new(algebra: &Algebra, ranks: &[usize], job: &Job) -> Result<Self> {
        if !algebra.base().is_integers() {
            return Err(Error::Unsupported("modules of higher rank are offered over Z only".into()));
        }
        let factors = algebra.integral_factors().len();
        let ranks = if let [rank] = ranks { vec![*rank; factors] } else { ranks.to_vec() };
        if ranks.len() != factors {
            return Err(Error::Invalid(format!(
                "there are {} ranks, but the algebra is given by {}; give one rank for all, or one for each polynomial of a \
                 list such as [x^2+1, x-1]",
                ranks.len(),
                if factors == 1 { "one polynomial".into() } else { format!("{factors} polynomials") }
            ).into()));
        }
        if ranks.contains(&0) {
            return Err(Error::Invalid("a rank is 0; leave that factor out of the algebra".into()));
        }
        let space = Self { algebra: algebra.clone(), ranks };
        let limit = job.options().max_degree;
        if space.dimension() as u64 > limit {
            return Err(
                Limit::Degree.passed(format!("the dimension of the modules over Q passes the degree limit of {limit}"))
            );
        }
        Ok(space)
    }

    pub(super) fn dimension(&self) -> usize {
        let parts = self.algebra.parts().zip(&self.ranks);
        parts.fold(0, |sum: usize, ((_, columns), rank)| sum.saturating_add(columns.len().saturating_mul(*rank)))
    }

    pub(super) fn require(&self, other: &Self) -> Result<()> {
        self.algebra.require(&other.algebra)?;
        if self.ranks != other.ranks {
            return Err(Error::Mismatch(
                format!("the modules have different ranks, {:?} and {:?}", self.ranks, other.ranks).into(),
            ));
        }
        Ok(())
    }

    /// The first coordinate of a copy of a factor.
    pub(super) fn start(&self, factor: usize, copy: usize) -> usize {
        let copies = self.ranks[..factor].iter().chain([&copy]);
        self.algebra.parts().zip(copies).map(|((_, columns), copies)| columns.len() * copies).sum()
    }

    /// The matrix on V that is, on each copy of a factor, the block of that factor in a matrix on the algebra.
    pub(super) fn on_each_copy(&self, matrix: &Rational, job: &Job) -> Result<Rational> {
        let blocks = self.algebra.parts().map(|(_, columns)| matrix.block(columns, job)).collect::<Result<Vec<_>>>()?;
        Rational::block_diagonal(blocks.iter().zip(&self.ranks).flat_map(|(block, &rank)| vec![block; rank]), job)
    }

    pub(super) fn action(&self, element: &Element, job: &Job) -> Result<Rational> {
        self.algebra.require(element.algebra())?;
        self.on_each_copy(&matrix_of(element, job)?, job)
    }

    pub(super) fn components(&self, job: &Job) -> Result<Arc<Vec<Component>>> {
        let polynomials = FieldPolynomials::of(&self.algebra, job)?;
        self.algebra.cached(|| {
            let component = |(polynomial, columns): &(Vec<Scalar>, std::ops::Range<usize>)| {
                let factor =
                    self.algebra.parts().position(|(_, own)| own == *columns).expect("a field lies in a factor");
                Component::new(factor, columns.len(), polynomial, job)
            };
            polynomials.0.iter().map(component).collect()
        })
    }

    pub(super) fn layers(&self, job: &Job) -> Result<Vec<Layer>> {
        let layer = |(component, own): (usize, &Component)| Layer {
            field: own.field.clone(),
            component,
            exponent: 1,
            rank: self.ranks[own.factor],
        };
        Ok(self.components(job)?.iter().enumerate().map(layer).collect())
    }

    /// From the coordinates of callers to those of the layers.
    pub(super) fn to_layers(&self, job: &Job) -> Result<Rational> {
        let components = self.components(job)?;
        let mut blocks = Vec::new();
        let mut column = 0;
        for component in components.iter() {
            for copy in 0..self.ranks[component.factor] {
                blocks.push((self.start(component.factor, copy), column, &component.projection));
                column += component.field.degree();
            }
        }
        Rational::from_blocks((column, column), &blocks, job)
    }

    pub(super) fn layered(&self, basis: &Rational, job: &Job) -> Result<Layered> {
        Layered::new(self.layers(job)?, basis.times(&self.to_layers(job)?, job)?, job)
    }
}

impl Component {
    fn new(factor: usize, length: usize, polynomial: &[Scalar], job: &Job) -> Result<Self> {
        let degree = polynomial.len() - 1;
        let lead = leading(polynomial);
        // θ = lead·x is a root of the monic polynomial with the coefficients f_i·lead^(degree - 1 - i).
        let scaled = |i: usize| &polynomial[i] * &lead.pow((degree - 1 - i) as u64);
        let field = Field::new((0..degree).map(scaled).chain([1.into()]).collect(), job)?;
        let x = field.algebra().generator().times_in(&field.algebra().constant(&1.into(), lead.clone()), job)?;
        let mut power = field.algebra().one();
        let mut rows = Vec::new();
        for _ in 0..length {
            rows.push(row_of(&power));
            power = power.times_in(&x, job)?;
        }
        Ok(Self { factor, projection: Rational::stacked(degree, &rows, job)?, field })
    }

    /// The image in this field of an element of the algebra.
    fn image(&self, element: &Element, job: &Job) -> Result<Element> {
        let (_, columns) = element.algebra().parts().nth(self.factor).expect("the algebra has this factor");
        let numerators = self.projection.rows.apply_in(&element.numerators()[columns], job)?;
        Element::new_in(self.field.algebra(), numerators, element.denominator() * &self.projection.denominator, job)
    }

    pub(super) fn images(&self, elements: &[Element], job: &Job) -> Result<Vec<Element>> {
        elements.iter().map(|element| self.image(element, job)).collect()
    }

    /// The coordinates of those images of members of the maximal order, on the basis of the integers of this field.
    pub(super) fn integral_images(&self, members: &[Element], job: &Job) -> Result<Matrix<Scalar>> {
        let integers = self.field.integers(job)?;
        let mut rows = Matrix::with_capacity(members.len(), self.field.degree());
        for member in members {
            let image = self.image(member, job)?;
            let coordinates = integers.basis().solve_in(image.numerators(), image.denominator(), job)?;
            rows.push(&coordinates.ok_or_else(|| Error::Internal("a member of an order is not integral".into()))?);
        }
        Ok(rows)
    }
}
