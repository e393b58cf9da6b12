//! The gcd of polynomials over a finite field. Coefficients run from the constant term up.

use super::{Ring, is_zero};

/// The monic gcd of two polynomials that are not both zero.
pub(crate) fn polynomial_gcd<F: Ring>(field: &F, mut a: Vec<F::Element>, mut b: Vec<F::Element>) -> Vec<F::Element> {
    let trim = |polynomial: &mut Vec<F::Element>| while polynomial.pop_if(|top| is_zero(top)).is_some() {};
    trim(&mut a);
    trim(&mut b);
    while let Some((leading, lower)) = b.split_last() {
        // Scaling the dividend spares an inversion for each division.
        while a.len() > lower.len() {
            let factor = field.neg(&a.pop().expect("the dividend is longer"));
            let shift = a.len() - lower.len();
            field.scale(&mut a, leading);
            field.add_multiple(&mut a[shift..], &factor, lower);
        }
        trim(&mut a);
        std::mem::swap(&mut a, &mut b);
    }
    let inverse = field.inverse(a.last().expect("the gcd is not zero"));
    field.scale(&mut a, &inverse);
    a
}
