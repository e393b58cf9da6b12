//! The operators on elements and ideals, and the products of matrices.

use etale::{Error, Fraction, Options, matrix_power, matrix_product, parse_matrix};

use crate::random::samples;
use crate::support::order;

#[test]
fn operators_are_the_methods() {
    samples(12, |sampler| {
        let order = sampler.order(3);
        let (a, b) = (sampler.element(order.algebra()), sampler.unit(order.algebra()));
        assert_eq!([&a + &b, &a - &b, &a * &b, &a / &b], [a.add(&b), a.sub(&b), a.mul(&b), a.div(&b)]);
        assert_eq!(&a * &b / &b + -&a, Ok(order.algebra().zero()));
        assert_eq!(&b - &a * &b, b.sub(&a.mul(&b).unwrap()));
        let (i, j) = (sampler.ideal(&order), sampler.ideal(&order));
        assert_eq!([&i + &j, &i * &j, &i & &j, &i / &j], [i.sum(&j), i.product(&j), i.intersection(&j), i.colon(&j)]);
        assert_eq!([&b * &i, &i * &b], [i.scale(&b), i.scale(&b)]);
    });
    let [x, y] = ["x^2+1", "x^2+2"].map(|text| order(text).algebra().generator());
    assert!(matches!(&x * &y + &x, Err(Error::Mismatch(_))));
}

#[test]
fn powers_of_matrices_multiply_as_their_exponents_add() {
    let options = Options::default();
    samples(18, |sampler| {
        let size = sampler.rng.usize(1..4);
        let a: Vec<Vec<Fraction>> = (0..size).map(|_| (0..size).map(|_| sampler.fraction()).collect()).collect();
        let power = |exponent| matrix_power(&a, exponent, &options);
        assert_eq!(power(1).unwrap(), a);
        assert_eq!(matrix_product(&power(2).unwrap(), &power(3).unwrap(), &options), power(5));
        match power(-2) {
            Ok(inverse) => assert_eq!(matrix_product(&inverse, &power(2).unwrap(), &options), power(0)),
            Err(error) => assert!(matches!(error, Error::ZeroDivisor(_))),
        }
    });
    let matrix = |text| parse_matrix(text, &options).unwrap();
    assert_eq!(matrix_product(&matrix("[1,2]"), &matrix("[3;4]"), &options).unwrap()[0][0].to_string(), "11");
    assert!(matches!(matrix_product(&matrix("[1,2]"), &matrix("[3,4]"), &options), Err(Error::Mismatch(_))));
    assert!(matches!(matrix_power(&matrix("[1,2;2,4]"), -1, &options), Err(Error::ZeroDivisor(_))));
    assert_eq!(matrix_power(&matrix("[2]"), i64::MAX, &options).unwrap_err().limit(), Some("max_digits"));
}
