//! Elliptic curves, counted from their Weierstrass equations, against the ideal classes of Z[F, V].

use std::collections::{BTreeMap, HashSet};

use etale::{BigInt, Options};

use crate::isogeny_classes::all;

/// A finite field by its tables. Element Σ c_i a^i has the number Σ c_i p^i.
struct Field {
    p: usize,
    sums: Vec<Vec<usize>>,
    products: Vec<Vec<usize>>,
    inverses: Vec<usize>,
}

impl Field {
    fn new(p: usize, degree: u32) -> Self {
        let size = p.pow(degree);
        let add = |a: usize, b: usize| (0..degree).map(|i| p.pow(i)).map(|unit| (a / unit + b / unit) % p * unit).sum();
        let sums: Vec<Vec<usize>> = (0..size).map(|a| (0..size).map(|b| add(a, b)).collect()).collect();
        // Try each value for a^degree, until the powers of a are all the units.
        let powers_for = |top: usize| {
            let times_a = |x: usize| (0..x * p / size).fold(x * p % size, |sum, _| sums[sum][top]);
            std::iter::successors(Some(1), |&x| Some(times_a(x))).take(size - 1).collect::<Vec<usize>>()
        };
        let is_all = |powers: &Vec<usize>| powers.iter().chain([&0]).collect::<HashSet<_>>().len() == size;
        let powers = (1..size).filter(|top| top % p != 0).map(powers_for).find(is_all).unwrap();
        let (mut products, mut inverses) = (vec![vec![0; size]; size], vec![0; size]);
        for (i, &a) in powers.iter().enumerate() {
            inverses[a] = powers[(size - 1 - i) % (size - 1)];
            powers.iter().enumerate().for_each(|(j, &b)| products[a][b] = powers[(i + j) % (size - 1)]);
        }
        Self { p, sums, products, inverses }
    }

    fn product(&self, factors: &[usize]) -> usize {
        factors.iter().fold(1, |product, &factor| self.products[product][factor])
    }

    /// The sum of terms, each an integer times a product.
    fn sum(&self, terms: &[(i64, &[usize])]) -> usize {
        terms.iter().fold(0, |sum, &(integer, factors)| {
            self.sums[sum][self.products[integer.rem_euclid(self.p as i64) as usize][self.product(factors)]]
        })
    }
}

/// y² + a1 xy + a3 y = x³ + a2 x² + a4 x + a6, as [a1, a2, a3, a4, a6].
type Curve = [usize; 5];

fn is_smooth(k: &Field, [a1, a2, a3, a4, a6]: Curve) -> bool {
    let b2 = k.sum(&[(1, &[a1, a1]), (4, &[a2])]);
    let b4 = k.sum(&[(1, &[a1, a3]), (2, &[a4])]);
    let b6 = k.sum(&[(1, &[a3, a3]), (4, &[a6])]);
    let b8 = k.sum(&[(1, &[b2, a6]), (-1, &[a1, a3, a4]), (1, &[a2, a3, a3]), (-1, &[a4, a4])]);
    k.sum(&[(-1, &[b2, b2, b8]), (-8, &[b4, b4, b4]), (-27, &[b6, b6]), (9, &[b2, b4, b6])]) != 0
}

/// The curve in the coordinates with x = x'/u² + r and y = y'/u³ + s x'/u² + t.
fn transformed(k: &Field, [a1, a2, a3, a4, a6]: Curve, u: usize, [r, s, t]: [usize; 3]) -> Curve {
    let shifted = [
        k.sum(&[(1, &[a1]), (2, &[s])]),
        k.sum(&[(1, &[a2]), (-1, &[s, a1]), (3, &[r]), (-1, &[s, s])]),
        k.sum(&[(1, &[a3]), (1, &[r, a1]), (2, &[t])]),
        k.sum(&[
            (1, &[a4]),
            (-1, &[s, a3]),
            (2, &[r, a2]),
            (-1, &[t, a1]),
            (-1, &[r, s, a1]),
            (3, &[r, r]),
            (-2, &[s, t]),
        ]),
        k.sum(&[
            (1, &[a6]),
            (1, &[r, a4]),
            (1, &[r, r, a2]),
            (1, &[r, r, r]),
            (-1, &[t, a3]),
            (-1, &[t, t]),
            (-1, &[r, t, a1]),
        ]),
    ];
    std::array::from_fn(|i| k.products[shifted[i]][k.product(&[u; 6][..[1, 2, 3, 4, 6][i]])])
}

fn triples(values: &[usize]) -> Vec<[usize; 3]> {
    values.iter().flat_map(|&a| values.iter().flat_map(move |&b| values.iter().map(move |&c| [a, b, c]))).collect()
}

/// One equation for each isomorphism class over a subfield. Past characteristic 3 short equations suffice.
fn curves(k: &Field, subfield: &[usize]) -> Vec<Curve> {
    let long = triples(if k.p <= 3 { subfield } else { &[0] });
    let (mut seen, mut found) = (HashSet::new(), Vec::new());
    for &[a1, a2, a3] in &long {
        for curve in subfield.iter().flat_map(|&a4| subfield.iter().map(move |&a6| [a1, a2, a3, a4, a6])) {
            if !seen.contains(&curve) && is_smooth(k, curve) {
                found.push(curve);
                for &u in &subfield[1..] {
                    seen.extend(long.iter().map(|&shift| transformed(k, curve, u, shift)));
                }
            }
        }
    }
    found
}

/// The sum of two affine points, unless it is the origin.
fn add(k: &Field, [a1, a2, a3, a4, _]: Curve, [x1, y1]: [usize; 2], [x2, y2]: [usize; 2]) -> Option<[usize; 2]> {
    let (rise, run) = if x1 == x2 {
        let rise = k.sum(&[(3, &[x1, x1]), (2, &[a2, x1]), (1, &[a4]), (-1, &[a1, y1])]);
        (rise, k.sum(&[(1, &[y1]), (1, &[y2]), (1, &[a1, x1]), (1, &[a3])]))
    } else {
        (k.sum(&[(1, &[y2]), (-1, &[y1])]), k.sum(&[(1, &[x2]), (-1, &[x1])]))
    };
    let slope = k.products[rise][k.inverses[run]];
    let x = k.sum(&[(1, &[slope, slope]), (1, &[a1, slope]), (-1, &[a2]), (-1, &[x1]), (-1, &[x2])]);
    (run != 0).then(|| [x, k.sum(&[(1, &[slope, x1]), (-1, &[slope, x]), (-1, &[y1]), (-1, &[a1, x]), (-1, &[a3])])])
}

/// The invariant factors of the group of points over a subfield, which has at most two generators.
fn group(k: &Field, curve: Curve, subfield: &[usize]) -> Vec<usize> {
    let [a1, a2, a3, a4, a6] = curve;
    let mut points = Vec::new();
    for &x in subfield {
        let right = k.sum(&[(1, &[x, x, x]), (1, &[a2, x, x]), (1, &[a4, x]), (1, &[a6])]);
        let linear = k.sum(&[(1, &[a1, x]), (1, &[a3])]);
        points.extend(subfield.iter().filter(|&&y| k.products[y][k.sums[y][linear]] == right).map(|&y| [x, y]));
    }
    let (mut exponent, mut seen) = (1, HashSet::new());
    for &point in &points {
        if !seen.contains(&point) {
            let multiples: Vec<_> = std::iter::successors(Some(point), |&sum| add(k, curve, sum, point)).collect();
            exponent = exponent.max(multiples.len() + 1);
            seen.extend(multiples);
        }
    }
    [(points.len() + 1) / exponent, exponent].into_iter().filter(|&factor| factor > 1).collect()
}

/// For each trace of Frobenius, the sorted pairs of groups over F_q and over F_(q²).
type Census = BTreeMap<i64, Vec<[Vec<usize>; 2]>>;

fn from_equations(p: usize, degree: u32) -> Census {
    let (k, q) = (Field::new(p, 2 * degree), p.pow(degree));
    let whole: Vec<usize> = (0..q * q).collect();
    let subfield: Vec<usize> = (0..q * q).filter(|&x| k.product(&vec![x; q]) == x).collect();
    let mut census = Census::new();
    for curve in curves(&k, &subfield) {
        let groups = [group(&k, curve, &subfield), group(&k, curve, &whole)];
        let trace = q as i64 + 1 - groups[0].iter().product::<usize>() as i64;
        if degree == 1 || trace % p as i64 != 0 {
            census.entry(trace).or_default().push(groups);
        }
    }
    census.values_mut().for_each(|groups| groups.sort());
    census
}

fn from_ideals(q: u64) -> Census {
    let (options, mut census) = (Options::default(), Census::new());
    for class in all(1, q) {
        let varieties = class.varieties(&options).unwrap();
        let groups_of = |number: u64| {
            let variety = varieties.get(number, &options).unwrap();
            [1, 2].map(|n| variety.points(n, &options).unwrap().iter().map(|d| d.try_into().unwrap()).collect())
        };
        let mut groups: Vec<_> = (0..varieties.size().try_into().unwrap()).map(groups_of).collect();
        groups.sort();
        let trace: BigInt = -&class.weil_polynomial()[1];
        census.insert(trace.try_into().unwrap(), groups);
    }
    census
}

#[test]
fn all_curves_over_prime_fields_and_their_groups_are_found() {
    for p in [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37] {
        assert_eq!(from_ideals(p as u64), from_equations(p, 1), "p = {p}");
    }
}

#[test]
fn all_ordinary_curves_over_other_fields_and_their_groups_are_found() {
    for (p, degree) in [(2usize, 2), (2, 3), (3, 2), (5, 2)] {
        assert_eq!(from_ideals(p.pow(degree) as u64), from_equations(p, degree), "q = {p}^{degree}");
    }
}
