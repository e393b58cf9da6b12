//! The laws of elements.

use etale::{Error, Fraction, Scalar};

use crate::random::{samples, value, whole};

#[test]
fn elements_form_a_ring() {
    samples(60, |s| {
        let algebra = s.algebra(6);
        let [a, b, c] = [(); 3].map(|()| s.element(&algebra));
        let product = a.mul(&b).unwrap();
        assert_eq!(product, b.mul(&a).unwrap());
        assert_eq!(product.mul(&c), a.mul(&b.mul(&c).unwrap()));
        assert_eq!(a.mul(&b.add(&c).unwrap()), product.add(&a.mul(&c).unwrap()));
        assert_eq!(a.sub(&b).unwrap().add(&b).unwrap(), a);
        assert!(a.add(&a.neg()).unwrap().is_zero());
        assert_eq!(a.mul(&algebra.one()).unwrap(), a);
        assert_eq!(a.pow(5), a.pow(2).unwrap().mul(&a.pow(3).unwrap()));
        assert_eq!(a.pow(0).unwrap(), algebra.one());
        assert_eq!(algebra.element(&a.coordinates()).unwrap(), a);
    });
}

#[test]
fn evaluation_is_substitution_of_x() {
    samples(40, |s| {
        let algebra = s.algebra(6);
        let (factors, polynomial) = (algebra.factors(), (0..9).map(|_| s.fraction()).collect::<Vec<_>>());
        assert!(algebra.evaluate(&factors).unwrap().is_zero());
        let evaluated = algebra.evaluate(&vec![polynomial.clone(); factors.len()]).unwrap();
        assert_eq!(evaluated, value(&polynomial, &algebra.generator()));
        assert_eq!(algebra.evaluate(&[polynomial]).unwrap(), evaluated);
    });
}

#[test]
fn an_element_has_an_inverse_or_is_a_zero_divisor() {
    let mut seen = [0, 0];
    samples(60, |s| {
        let algebra = s.algebra(6);
        let (a, b) = (s.element(&algebra), s.element(&algebra));
        seen[usize::from(a.is_zero_divisor())] += 1;
        assert_eq!(a.is_zero_divisor(), a.minimal_polynomial()[0].numerator().is_zero());
        if a.is_zero_divisor() {
            assert!([a.inverse(), b.div(&a), a.pow(-1)].iter().all(|r| matches!(r, Err(Error::ZeroDivisor(_)))));
        } else {
            assert_eq!(b.div(&a).unwrap().mul(&a).unwrap(), b);
            assert_eq!(a.pow(-2).unwrap().mul(&a), a.inverse());
        }
    });
    assert!(seen[0] > 10 && seen[1] > 10, "{seen:?}");
}

#[test]
fn trace_norm_and_polynomials_agree() {
    samples(45, |s| {
        let algebra = s.algebra(6);
        let (a, b, n) = (s.element(&algebra), s.element(&algebra), algebra.degree());
        assert_eq!(a.mul(&b).unwrap().norm(), &a.norm() * &b.norm());
        assert_eq!(a.add(&b).unwrap().trace(), &a.trace() + &b.trace());

        let (characteristic, minimal) = (a.characteristic_polynomial(), a.minimal_polynomial());
        assert_eq!((characteristic.len(), -&characteristic[n - 1]), (n + 1, a.trace()));
        let (point, zero) = (s.fraction(), whole(&s.base, &Scalar::ZERO));
        let at_point: Fraction = characteristic.iter().rfold(zero, |sum, c| &(&sum * &point) + c);
        assert_eq!(at_point, algebra.scalar(&point).unwrap().sub(&a).unwrap().norm());

        // A separable polynomial that vanishes at a is minimal if each of its roots is an eigenvalue.
        assert!(value(&minimal, &a).is_zero() && minimal.last() == characteristic.last());
        let generated = etale::Algebra::new(&s.base, &[minimal]).unwrap();
        assert!(generated.evaluate(&[characteristic]).unwrap().is_zero());
    });
}
