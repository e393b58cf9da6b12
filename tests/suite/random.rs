//! Seeded random algebras, orders and ideals, over Z and over F_q[t].
//!
//! For a longer search set `ETALE_TEST_SCALE` to a factor for the number of samples, and
//! `ETALE_TEST_SEED` to any number. A failing test prints the orders that it drew, the faulty one last.

use etale::{Algebra, BaseRing, BigUint, Element, Error, Fraction, Ideal, Options, Order, Scalar};

use crate::support::rng;

pub struct Sampler {
    pub base: BaseRing,
    pub rng: fastrand::Rng,
}

pub fn polynomials(q: u64) -> BaseRing {
    BaseRing::polynomials(&q.into()).unwrap()
}

/// Runs `test` so many times over Z, and a third as often over each of F_2, F_3, F_4 and F_5.
pub fn samples(count: u64, mut test: impl FnMut(&mut Sampler)) {
    samples_over(&BaseRing::integers(), count, &mut test);
    [2, 3, 4, 5].into_iter().for_each(|q| samples_over(&polynomials(q), count.div_ceil(3), &mut test));
}

pub fn samples_over(base: &BaseRing, count: u64, mut test: impl FnMut(&mut Sampler)) {
    let setting = |name: &str| std::env::var(name).map_or(1, |value| value.parse::<u64>().unwrap());
    let mut sampler = Sampler { base: base.clone(), rng: rng(setting("ETALE_TEST_SEED") ^ count << 32) };
    (0..count * setting("ETALE_TEST_SCALE")).for_each(|_| test(&mut sampler));
}

/// The number of residues modulo a nonzero scalar.
pub fn residues(base: &BaseRing, modulus: &Scalar) -> BigUint {
    match base.constant_field_size() {
        Some(q) => q.pow(modulus.degree().unwrap() as u32),
        None => modulus.to_bigint().unwrap().into_parts().1,
    }
}

pub fn whole(base: &BaseRing, scalar: &Scalar) -> Fraction {
    Fraction::new(scalar.clone(), base.one()).unwrap()
}

pub fn constant(algebra: &Algebra, scalar: &Scalar) -> Element {
    algebra.scalar(&whole(algebra.base(), scalar)).unwrap()
}

/// The value of a polynomial at an element.
pub fn value(polynomial: &[Fraction], at: &Element) -> Element {
    let algebra = at.algebra();
    polynomial.iter().rfold(algebra.zero(), |sum, c| sum.mul(at).unwrap().add(&algebra.scalar(c).unwrap()).unwrap())
}

impl Sampler {
    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    /// An integer or a polynomial of about `digits` digits.
    pub fn scalar(&mut self, digits: u32) -> Scalar {
        let Some(q) = self.base.constant_field_size() else {
            return (0..digits).fold(Scalar::ZERO, |sum, _| &(&sum * &3.into()) + &self.rng.i64(-2..=2).into());
        };
        self.base.polynomial(&(0..digits).map(|_| self.rng.u64(..) % &q).collect::<Vec<_>>()).unwrap()
    }

    pub fn nonzero(&mut self, digits: u32) -> Scalar {
        std::iter::repeat_with(|| self.scalar(digits)).find(|scalar| !scalar.is_zero()).unwrap()
    }

    /// A small prime; over F_q[t] sometimes one of degree 2.
    pub fn prime(&mut self) -> Scalar {
        let Some(t) = self.base.variable() else { return self.pick(&[2, 2, 2, 3, 3, 5]).into() };
        if self.rng.u8(..5) > 0 {
            return if self.rng.bool() { t } else { &t + &self.scalar(1) };
        }
        let q = u64::try_from(self.base.constant_field_size().unwrap()).unwrap();
        loop {
            let (b, c) = (self.scalar(1), self.scalar(1));
            let at = |x: &Scalar| &(&(x + &b) * x) + &c;
            if (0..q).all(|root| !at(&self.base.polynomial(&[root.into()]).unwrap()).is_zero()) {
                return at(&t);
            }
        }
    }

    pub fn fraction(&mut self) -> Fraction {
        let digits = self.pick(&[1, 2, 2, 3]);
        Fraction::new(self.scalar(digits), if self.rng.bool() { self.base.one() } else { self.nonzero(2) }).unwrap()
    }

    /// A separable polynomial, not always monic or irreducible.
    pub fn polynomial(&mut self, degree: usize) -> Vec<Fraction> {
        loop {
            let (digits, prime) = (self.rng.u32(1..=2), self.prime());
            let factor = if self.rng.u8(..3) == 0 { prime } else { self.base.one() };
            let mut scalars: Vec<Scalar> = (0..degree).map(|_| &self.scalar(digits) * &factor).collect();
            scalars.push(if self.rng.u8(..4) == 0 { self.nonzero(2) } else { self.base.one() });
            let polynomial: Vec<Fraction> = scalars.iter().map(|c| whole(&self.base, c)).collect();
            if Algebra::new(&self.base, std::slice::from_ref(&polynomial)).is_ok() {
                return polynomial;
            }
        }
    }

    /// One or more factors, often repeated.
    pub fn algebra(&mut self, max_degree: usize) -> Algebra {
        let mut left = self.rng.usize(2..=max_degree).max(self.rng.usize(2..=max_degree));
        let mut factors: Vec<Vec<Fraction>> = Vec::new();
        while left > 0 {
            let factor = match factors.last() {
                Some(last) if last.len() - 1 <= left && self.rng.u8(..3) > 0 => last.clone(),
                _ => {
                    let degree = self.pick(&[1, 2, 2, 3, left, left]).min(left);
                    self.polynomial(degree)
                }
            };
            left -= factor.len() - 1;
            factors.push(factor);
        }
        Algebra::new(&self.base, &factors).unwrap()
    }

    /// Any element, now and then a zero divisor.
    pub fn element(&mut self, algebra: &Algebra) -> Element {
        let mut part = |factor: &Vec<Fraction>| {
            let length = if self.rng.u8(..8) == 0 { 0 } else { factor.len() };
            (0..length).map(|_| self.fraction()).collect()
        };
        algebra.evaluate(&algebra.factors().iter().map(&mut part).collect::<Vec<_>>()).unwrap()
    }

    pub fn unit(&mut self, algebra: &Algebra) -> Element {
        std::iter::repeat_with(|| self.element(algebra)).find(|element| !element.is_zero_divisor()).unwrap()
    }

    /// A small combination of the elements.
    pub fn member(&mut self, basis: &[Element]) -> Element {
        let algebra = basis[0].algebra();
        basis.iter().fold(algebra.zero(), |sum, element| {
            let digits = self.rng.u32(1..=2);
            sum.add(&element.mul(&constant(algebra, &self.scalar(digits))).unwrap()).unwrap()
        })
    }

    /// A singular order: a subring of O, generated by a few elements and an ideal of O.
    pub fn order(&mut self, max_degree: usize) -> Order {
        self.order_where(max_degree, |_| true)
    }

    pub fn order_where(&mut self, max_degree: usize, mut accept: impl FnMut(&Order) -> bool) -> Order {
        loop {
            let algebra = self.algebra(max_degree);
            let (x, maximal) = integral_generator_and_maximal_order(&algebra);
            for _ in 0..3 {
                let order = self.suborder(&maximal, &x);
                if order != maximal && accept(&order) {
                    println!("{order}");
                    return order;
                }
            }
        }
    }

    /// With a repeated factor, x makes residue fields that are not prime fields.
    fn suborder(&mut self, maximal: &Order, x: &Element) -> Order {
        let (algebra, basis) = (maximal.algebra(), maximal.basis().elements());
        let (mut ideal, mut prime) = (maximal.unit_ideal(), self.prime());
        for _ in 0..self.pick(&[1, 1, 2, 2, 3]) {
            if self.rng.u8(..3) == 0 {
                prime = self.prime();
            }
            ideal = match self.rng.u8(..3) {
                0 => ideal
                    .product(self.pick(&maximal.primes_above(&prime, &Options::default()).unwrap()).ideal())
                    .unwrap(),
                _ => ideal.scale(&constant(algebra, &prime)).unwrap(),
            };
        }
        let mut generators = ideal.basis().elements();
        for _ in 0..self.rng.u8(..3) {
            let above = self.pick(&maximal.primes_above(&prime, &Options::default()).unwrap());
            generators.push(match self.rng.u8(..5) {
                0 | 1 => x.clone(),
                2 => self.member(&basis),
                3 => self.member(&above.ideal().basis().elements()),
                _ => self.member(&basis).mul(&constant(algebra, &prime)).unwrap(),
            });
        }
        Order::from_generators(algebra, &generators).unwrap()
    }

    /// An order with at most so many weak classes, and more often than not of type 3 or more somewhere.
    pub fn order_with_classes(&mut self, max_degree: usize, max_classes: u32) -> Order {
        self.order_with_classes_where(max_degree, max_classes, |order| {
            let index = order.index(&Options::default()).unwrap();
            residues(order.algebra().base(), &index) <= BigUint::from(max_classes).pow(2)
        })
    }

    pub fn order_with_classes_where(
        &mut self,
        max_degree: usize,
        max_classes: u32,
        accept: impl Fn(&Order) -> bool,
    ) -> Order {
        // A candidate with millions of classes ends at the memory limit if they are stored, and is cancelled if they are
        // only counted. The moment of that depends on the machine, but no candidate that could be accepted is hit.
        let mut options = Options::default();
        options.threads = 1;
        options.memory_limit = 50_000 + 1000 * u64::from(max_classes);
        options.set_progress(move |now| now.stage != "counting weak classes" || now.done <= max_classes.into());
        let (wanted_type, mut attempts) = (self.pick(&[1, 2, 3, 3]), 0);
        self.order_where(max_degree, |order| {
            // Over larger fields a small order of type 3 is rare.
            attempts += 1;
            let least_type = if attempts < 100 { wanted_type } else { 1 };
            accept(order)
                && match order.count(&options) {
                    Ok(counts) => counts.weak_classes <= max_classes.into() && counts.max_type >= least_type,
                    Err(Error::Limit(_) | Error::Cancelled) => false,
                    Err(error) => panic!("{order}: {error}"),
                }
        })
    }

    /// Generated by a few elements of O and a scalar, and then moved by a unit of the algebra.
    pub fn ideal(&mut self, order: &Order) -> Ideal {
        let (algebra, options) = (order.algebra(), Options::default());
        let basis = order.maximal_order(&options).unwrap().basis().elements();
        let mut generators: Vec<Element> = (0..self.rng.u8(1..=3)).map(|_| self.member(&basis)).collect();
        generators.push(constant(algebra, &(&order.index(&options).unwrap() * &self.prime())));
        let ideal = Ideal::from_generators(order, &generators).unwrap();
        if self.rng.bool() { ideal } else { ideal.scale(&self.unit(algebra)).unwrap() }
    }

    /// Locally principal, with a generator of its own at each singular prime and at one more prime.
    pub fn invertible_ideal(&mut self, order: &Order) -> Ideal {
        let mut primes = order.singular_primes(&Options::default()).unwrap();
        let above = order.primes_above(&self.prime(), &Options::default()).unwrap();
        primes.extend(above.into_iter().find(|prime| !prime.is_singular()));
        let mut principal = || Ideal::from_generators(order, &[self.unit(order.algebra())]).unwrap();
        let ideal = order.glue(&primes.into_iter().map(|prime| (prime, principal())).collect::<Vec<_>>()).unwrap();
        assert!(ideal.is_invertible());
        ideal
    }
}

/// An integral multiple of x, and O.
pub fn integral_generator_and_maximal_order(algebra: &Algebra) -> (Element, Order) {
    let (base, factors) = (algebra.base(), algebra.factors());
    let (zero, one) = (whole(base, &Scalar::ZERO), whole(base, &base.one()));
    let integral = |factor: &Vec<Fraction>| {
        let scale = factor.iter().fold(one.clone(), |scale, c| &scale * &whole(base, (&scale * c).denominator()));
        vec![zero.clone(), scale]
    };
    let x = algebra.evaluate(&factors.iter().map(integral).collect::<Vec<_>>()).unwrap();
    let idempotent = |i: usize| (0..factors.len()).map(|j| vec![one.clone(); usize::from(i == j)]).collect::<Vec<_>>();
    let mut generators = vec![x.clone()];
    generators.extend((0..factors.len()).map(|i| algebra.evaluate(&idempotent(i)).unwrap()));
    (x, Order::from_generators(algebra, &generators).unwrap().maximal_order(&Options::default()).unwrap())
}
