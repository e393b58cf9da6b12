//! The fields of an algebra, each in the form in which its class group is computed and cached.

use crate::algebra::Element;
use crate::arith::hermite::{Hermite, solve_triangular_in};
use crate::arith::polynomial::{primitive_part, pseudo_remainder};
use crate::arith::{Matrix, Model, Scalar, add_multiple, content};
use crate::error::Result;
use crate::job::Job;
use crate::lattice::Lattice;

/// One of the fields.
pub(crate) struct FieldFactor {
    /// The irreducible polynomial of x.
    pub(crate) polynomial: Vec<Scalar>,
    pub(crate) model: Model,
    /// x in terms of the generator y of the model.
    pub(crate) change: Affine,
    /// From coordinates on the basis of the maximal order to coordinates on the basis of the model.
    pub(crate) projection: Matrix<Scalar>,
}

/// The fields of the algebra with this maximal order.
pub(crate) fn factors(maximal: &Lattice, job: &Job) -> Result<Vec<FieldFactor>> {
    let mut found = Vec::new();
    for (polynomial, columns) in &maximal.algebra().field_polynomials(job)?.0 {
        job.check()?;
        let (rows, scales): (Vec<_>, Vec<_>) =
            maximal.rows().map(|row| pseudo_remainder(&row[columns.clone()], polynomial)).unzip();
        let images = Matrix::from_rows(polynomial.len() - 1, rows);
        found.push(model(polynomial.clone(), &images, &(&scales[0] * maximal.denominator()), job)?);
    }
    Ok(found)
}

/// The model of the field of a polynomial, whose maximal order the `images` over the denominator span.
pub(crate) fn model(
    polynomial: Vec<Scalar>,
    images: &Matrix<Scalar>,
    denominator: &Scalar,
    job: &Job,
) -> Result<FieldFactor> {
    let degree = images.width();
    let one = denominator.one_like();
    let unchanged = || Affine { slope: one.clone(), offset: Scalar::ZERO, denominator: one.clone() };
    // The images span this times each power of x, as the leading coefficient times x is integral.
    let modulus = denominator * &polynomial[degree].pow(degree as u64 - 1);
    if degree > 1 && denominator.degree().is_some() {
        // A function field keeps its generator.
        let mut basis = Hermite::modular_in(images.clone(), &modulus, job)?;
        let projection = coordinates(images.clone(), &basis, job)?;
        let denominator = in_lowest_terms(&mut basis, denominator.clone());
        let model = Model { polynomial: polynomial.clone(), basis, denominator };
        return Ok(FieldFactor { polynomial, model, change: unchanged(), projection });
    }
    let (normal, change) = match degree {
        1 => (vec![Scalar::ZERO, one.clone()], unchanged()),
        _ => normal_generator(&polynomial, Hermite::modular_in(images.clone(), &modulus, job)?.row(1), denominator),
    };
    let rows = images.rows().map(|row| job.check().map(|()| change.substitute(row)));
    let mut images = Matrix::from_rows(degree, rows.collect::<Result<Vec<_>>>()?);
    let denominator = in_lowest_terms(&mut images, denominator * &change.denominator.pow(degree as u64 - 1));
    let basis = Hermite::modular_in(images.clone(), &denominator, job)?;
    let projection = coordinates(images, &basis, job)?;
    Ok(FieldFactor { polynomial, model: Model { polynomial: normal, basis, denominator }, change, projection })
}

/// Divides the rows and their denominator by what they have in common, and returns the new denominator.
fn in_lowest_terms(rows: &mut Matrix<Scalar>, denominator: Scalar) -> Scalar {
    let common = content(&denominator, rows.entries());
    rows.entries_mut().iter_mut().for_each(|entry| *entry = entry.exact_div(&common));
    denominator.exact_div(&common)
}

/// Rows on the basis of their Hermite form.
fn coordinates(mut rows: Matrix<Scalar>, basis: &Matrix<Scalar>, job: &Job) -> Result<Matrix<Scalar>> {
    for i in 0..rows.height() {
        assert!(solve_triangular_in(basis, rows.row_mut(i), job)?, "a Hermite form spans its rows");
    }
    Ok(rows)
}

/// The minimal polynomial of a generator y, and x in terms of y. The integers of degree 1 in x form a lattice
/// with a basis 1, ω, where ω is `linear` over the denominator. Of the elements ±ω + k one is chosen by its
/// polynomial alone, so that all of f(ax + b) get one model: twists do, and so do all quadratic polynomials
/// of one field.
fn normal_generator(polynomial: &[Scalar], linear: &[Scalar], denominator: &Scalar) -> (Vec<Scalar>, Affine) {
    let degree = polynomial.len() - 1;
    let candidate = |slope: Scalar| {
        let mut change = Affine { slope, offset: -&linear[0], denominator: linear[1].clone() };
        let shift = primitive_part(&change.substitute(polynomial))[degree - 1].div_rem(&(degree as u64).into()).0;
        change.offset.sub_mul(&shift, &change.slope);
        (primitive_part(&change.substitute(polynomial)), change)
    };
    std::cmp::min_by(candidate(denominator.clone()), candidate(-denominator), |a, b| a.0.cmp(&b.0))
}

/// x = (slope·y + offset)/denominator.
pub(crate) struct Affine {
    slope: Scalar,
    offset: Scalar,
    denominator: Scalar,
}

impl Affine {
    /// The x that belongs to a value of y.
    pub(crate) fn forward(&self, y: &Element) -> Element {
        let constant = |value: &Scalar| y.algebra().constant(value, self.denominator.clone());
        y.times(&constant(&self.slope)).plus(&constant(&self.offset))
    }

    /// The y that belongs to a value of x.
    pub(crate) fn backward(&self, x: &Element) -> Element {
        let constant = |value: &Scalar| x.algebra().constant(value, self.slope.clone());
        x.times(&constant(&self.denominator)).plus(&constant(&-&self.offset))
    }

    /// A polynomial in x with d + 1 coefficients as one in y, times denominator^d.
    fn substitute(&self, polynomial: &[Scalar]) -> Vec<Scalar> {
        let mut value = Vec::new();
        let mut scale = self.denominator.one_like();
        for coefficient in polynomial.iter().rev() {
            let mut next = vec![Scalar::ZERO; value.len() + 1];
            next[0] = coefficient * &scale;
            add_multiple(&mut next, &self.offset, &value);
            add_multiple(&mut next[1..], &self.slope, &value);
            value = next;
            scale *= &self.denominator;
        }
        value
    }
}
