//! Matrices over F_q[t] and their conjugacy classes.

use std::collections::HashSet;

use etale::{Algebra, BaseRing, Conjugacy, ConjugacyClasses, Error, Ideal, MatrixGroup, Options, Scalar, ScalarMatrix};

use crate::random::{Sampler, polynomials, samples_over, whole};
use crate::support::below;

fn parse(text: &str) -> etale::Result<(BaseRing, ScalarMatrix)> {
    etale::parse_matrix_over(&BaseRing::integers(), text, &Options::default())
}

fn classes(text: &str) -> ConjugacyClasses {
    ConjugacyClasses::new(&Algebra::parse(text, &Options::default()).unwrap(), &Options::default()).unwrap()
}

fn product(a: &ScalarMatrix, b: &ScalarMatrix) -> ScalarMatrix {
    let entry = |row: &[Scalar], j: usize| row.iter().zip(b).fold(Scalar::ZERO, |sum, (x, y)| &sum + &(x * &y[j]));
    a.iter().map(|row| (0..b.len()).map(|j| entry(row, j)).collect()).collect()
}

fn degree(a: &ScalarMatrix) -> usize {
    a.iter().flatten().filter_map(Scalar::degree).max().unwrap_or(0)
}

/// A conjugate by so many elementary matrices of degree at most 1.
fn scrambled(a: &ScalarMatrix, steps: usize, sampler: &mut Sampler) -> ScalarMatrix {
    let n = a.len();
    let mut b = a.clone();
    for _ in 0..steps {
        let i = sampler.rng.usize(..n);
        let j = (i + sampler.rng.usize(1..n)) % n;
        let factor = sampler.scalar(2);
        b[i] = b[i].iter().zip(&b[j]).map(|(x, y)| x + &(&factor * y)).collect();
        b.iter_mut().for_each(|row| row[j] = &row[j] - &(&factor * &row[i]));
    }
    b
}

#[test]
fn random_conjugates_of_listed_matrices_are_recognised_with_a_small_witness() {
    let options = Options::default();
    for text in [
        "x^2-t^3-t over GF(3)",
        "x^2-t^2*(t^4+t+1) over GF(5)",
        "x^2-t^22-t^3-1 over GF(3)",
        "x^3-t^4 over GF(2)",
        "x^3+t*x+t^5+a over GF(4)",
        "x*(x-t)*(x^2+t*x+t^3+1) over GF(2)",
        "x^3-t^2*x-t^3-1 over GF(257)",
    ] {
        let classes = classes(text);
        assert!(!classes.assumes_grh());
        samples_over(classes.base(), 6, |sampler| {
            let [number, other] = [(); 2].map(|()| sampler.rng.u64(below(classes.size())));
            let a = classes.matrix(number, &options).unwrap();
            let b = scrambled(&a, 6, sampler);
            assert_eq!(classes.number_of(&b, &options).unwrap(), number.into(), "{text}");
            let test = |a: &ScalarMatrix| Conjugacy::test(a, &b, &options).unwrap();
            let p = test(&a).matrix(&options).unwrap().unwrap();
            assert_eq!(product(&p, &a), product(&b, &p));
            assert!(degree(&p) <= 2 * (degree(&a) + degree(&b)) + 6, "{text}: {p:?}");
            let c = classes.matrix(other, &options).unwrap();
            assert_eq!((test(&c).is_conjugate(), test(&c).assumes_grh()), (other == number, false));
            let ideal = Ideal::from_matrix(&b, &options).unwrap();
            assert!(test(&ideal.matrix(&options).unwrap()).is_conjugate());
        });
    }
}

/// The matrices [b, c; d, -b] with the square f are the forms of discriminant f. For an odd degree, each class has one
/// with deg b < deg d < deg f/2 and d monic.
#[test]
fn the_classes_of_an_imaginary_quadratic_polynomial_are_its_reduced_forms() {
    let options = Options::default();
    let base = polynomials(3);
    let all = |length: u32| {
        (0..3u32.pow(length)).map(move |n| (0..length).map(|i| (n / 3u32.pow(i) % 3).into()).collect::<Vec<_>>())
    };
    for f in ["t^5+t+1", "2*t^5+t^2", "t^3*(t^2+1)", "t*(t^2+1)^2"] {
        let classes = classes(&format!("x^2-({f}) over GF(3)"));
        let f = Scalar::parse(&base, f, &options).unwrap();
        let mut numbers = Vec::new();
        for length in 0..=2 {
            let divisors = all(length).map(|low| base.polynomial(&[low, vec![1u8.into()]].concat()).unwrap());
            for (d, b) in divisors.flat_map(|d| all(length).map(move |b| (d.clone(), b))) {
                let b = base.polynomial(&b).unwrap();
                let c = etale::Fraction::new(&f - &(&b * &b), d.clone()).unwrap();
                if c.denominator().is_one() {
                    let form = [vec![b.clone(), c.numerator().clone()], vec![d, -&b]];
                    numbers.push(classes.number_of(&form, &options).unwrap());
                }
            }
        }
        assert_eq!(
            [numbers.len(), HashSet::<_>::from_iter(&numbers).len()].map(etale::BigUint::from),
            [classes.size(), classes.size()]
        );
    }
}

#[test]
fn matrices_are_read_with_their_ring() {
    let (base, rows) = parse("[0,1;t^2+a,0] over GF(4)").unwrap();
    assert_eq!((&base, rows[1][0].to_string()), (&polynomials(4), "t^2+a".into()));
    for text in [r#"[["0","1"],["t^2+a","0"]] over F_4"#, "[[0,1],[t^2+w,0]] over GF(4, w^2+w+1)"] {
        assert_eq!(parse(text), Ok((base.clone(), rows.clone())));
    }
    assert_eq!(etale::parse_matrix_over(&base, "[0,1;t^2+a,0]", &Options::default()), Ok((base, rows)));
    assert_eq!(parse("[t] over GF(3)").unwrap().1, [[polynomials(3).variable().unwrap()]]);
    assert_eq!(parse("[7]").unwrap(), (BaseRing::integers(), vec![vec![7.into()]]));
    for text in
        ["[0,1;t,0]", "[0,1;1/t,0] over GF(3)", "[0,1;x,0] over GF(3)", "[1] over GF(6)", "[1] over", "over GF(3)"]
    {
        assert!(matches!(parse(text), Err(Error::Syntax(_) | Error::Invalid(_))), "{text}");
    }
}

#[test]
fn bad_matrices_are_refused_with_the_cause() {
    let options = Options::default();
    let (base, good) = parse("[0,1;t,0] over GF(3)").unwrap();
    let test = |a: &ScalarMatrix, b: &ScalarMatrix| Conjugacy::test(a, b, &options);
    let (_, inseparable) = parse("[0,1;t,0] over GF(2)").unwrap();
    let (_, integral) = parse("[0,1;2,0]").unwrap();
    let one = [vec![whole(&base, &base.one())]];
    let classes = classes("x^2-t over GF(3)");
    for (error, cause) in [
        (test(&inseparable, &inseparable).unwrap_err(), "inseparable"),
        (test(&good, &inseparable).unwrap_err(), "does not lie over F_3[t]"),
        (test(&integral, &good).unwrap_err(), "does not lie over F_3[t]"),
        (test(&good, &vec![good[0].clone()]).unwrap_err(), "not square"),
        (test(&good, &vec![vec![base.one()]]).unwrap_err(), "different sizes"),
        (Conjugacy::test_in(MatrixGroup::Special, &one, &one, &options).unwrap_err(), "over Z only"),
        (classes.number_of(&integral, &options).unwrap_err(), "does not lie over F_3[t]"),
        (classes.number_of(&product(&good, &good), &options).unwrap_err(), "another characteristic"),
    ] {
        assert!(error.to_string().contains(cause), "{error}");
    }
}
