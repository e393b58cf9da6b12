//! Random orders over Z against PARI/GP: its maximal orders, and the oracle in `tests/oracle`.

#[cfg(pari)]
mod kit;

use etale::{BaseRing, Element, Fraction, Options, Order};

use crate::random::{Sampler, samples_over};
use crate::support::{below, gp, list, order};

/// The oracle wants monic irreducible integral factors, so each factor g gives way to that of c·x, for
/// its leading coefficient c. `convert` returns [K, R].
const CONVERT: &str = r"
convert() = {
  my(parts = concat([[[i, g/content(g), pollead(g/content(g))] | g <- Vec(factor(polys[i])[,1])] | i <- [1..#polys]]));
  my(K = algebra([subst(P[2], x, x/P[3]) * P[3]^(poldegree(P[2]) - 1) | P <- parts]));
  [K, order(K, [element(K, [subst(b[P[1]], x, x/P[3]) | P <- parts]) | b <- basis])];
}
lattice(B) = span(matconcat([Colrev(b, #B) | b <- B]));
";

/// An order, a GP program in which `polys` and `basis` describe it, and what that must print.
type Case = (Order, String, String);

fn assert_gp_agrees(count: u64, mut case: impl FnMut(&mut Sampler) -> Case) {
    let mut cases = Vec::new();
    samples_over(&BaseRing::integers(), count, |s| cases.push(case(s)));
    let line = |(order, program, _): &Case| {
        let factors = list(order.algebra().factors().iter().map(|factor| polynomial(factor)));
        let basis = list(order.basis().elements().iter().map(values));
        format!("polys = {factors}; basis = {basis}; {program};\n")
    };
    let output = gp(CONVERT.to_owned() + &cases.iter().map(line).collect::<String>());
    assert_eq!(output.lines().count(), cases.len(), "{output}");
    for ((order, _, ours), theirs) in cases.iter().zip(output.lines()) {
        assert_eq!(ours, theirs, "{order}");
    }
}

fn polynomial(coefficients: &[Fraction]) -> String {
    format!("Polrev({})", list(coefficients))
}

fn values(element: &Element) -> String {
    let (mut coordinates, factors) = (element.coordinates(), element.algebra().factors());
    list(factors.iter().map(|factor| polynomial(&coordinates.drain(..factor.len() - 1).collect::<Vec<_>>())))
}

/// R is written in the integral bases of PARI, so index 1 says that it is PARI's maximal order.
#[test]
fn maximal_orders_and_discriminants_are_those_of_pari() {
    assert_gp_agrees(150, |s| {
        let maximal = s.order(8).maximal_order(&Options::default()).unwrap();
        let ours = format!("[1, {}]", maximal.discriminant());
        (maximal, "[K, R] = convert(); print([matdet(R), vecprod([nfdisc(nf.pol) | nf <- K[1]])])".into(), ours)
    });
}

/// Roots that are close to each other p-adically take Round 2 through many steps.
#[test]
fn p_maximal_orders_of_deeply_singular_orders_are_those_of_pari() {
    assert_gp_agrees(60, |s| {
        let (p, degree) = (s.pick(&[2, 2, 3, 5, 7, 65_537]), s.rng.u32(1..=3));
        let (b, c, power, depth) = (s.rng.i8(-3..=3), s.rng.i8(-3..=3), s.rng.u32(2..=9 / degree), s.rng.u32(2..20));
        let text = format!("(x^{degree}+({b})*{p}*x^{}+({c}))^{power}+{p}^{depth}*(x+{p}^2+7)", degree - 1);
        let maximal = order(&text).p_maximal_order(&p.into(), &Options::default()).unwrap();
        let program = format!(
            "M = lattice(concat(basis))^-1 * lattice(nfbasis([polys[1], [{p}]])); \
             print(valuation(M, {p}), valuation(M^-1, {p}))"
        );
        (maximal, program, "00".into())
    });
}

#[test]
fn each_overorder_has_the_index_type_and_classes_that_the_oracle_finds() {
    let options = Options::default();
    assert_gp_agrees(30, |s| {
        let order = s.order_with_classes(6, 120);
        let overorders = order.overorders(&options).unwrap();
        let row = |n: u64| {
            let (index, classes) = (overorders.index(n).unwrap(), overorders.weak_class_count(n, &options).unwrap());
            (index, overorders.cohen_macaulay_type(n).unwrap(), classes)
        };
        let mut rows: Vec<_> = below(overorders.size()).map(row).collect();
        rows.sort();
        let theirs = "[K, R] = convert(); print(vecsort(fold((A, B) -> concat([[[a[1]*b[1], max(a[2], b[2]), a[3]*b[3]] | b <- B] | a <- A]), \
                      [[[matdet(s[1]), s[2], s[3]] | s <- L] | L <- allclasses(K, R)])))";
        (order, theirs.into(), list(rows.iter().map(|(index, t, classes)| format!("[{index}, {t}, {classes}]"))))
    });
}

#[test]
fn maximal_orders_have_the_ideals_of_ideallist() {
    let options = Options::default();
    assert_gp_agrees(12, |s| {
        let degree = s.rng.u32(2..=5);
        // Eisenstein's criterion makes it a field.
        let text = format!("x^{degree}+({})*x+({}) : maximal", 3 * s.rng.i32(-9..9), 9 * s.rng.i32(-9..9) + 3);
        let maximal = order(&text);
        let of_norm = |norm: i64| {
            let ideals = maximal.unit_ideal().subideals(Some(&norm.into()), None, None, &options).unwrap();
            let basis = |n| list(ideals.get(n, &options).unwrap().basis().elements().iter().map(values));
            list(below(ideals.size()).map(basis))
        };
        let program = format!(
            "nf = nfinit(polys[1]); hnf = (B -> mathnf(matconcat([nfalgtobasis(nf, b[1]) | b <- B]))); \
             print([vecsort(apply(hnf, L), cmp) | L <- {}] == [vecsort(L, cmp) | L <- ideallist(nf, 100)])",
            list((1..=100).map(of_norm))
        );
        (maximal, program, "1".into())
    });
}
