//! Each public operation that gp also has, against gp, on seeded orders of degree 2 to 32.
//!
//! `sweep.gp` draws the operands and times its own side. A row gives the order on which we do worst, and
//! standard error gets every ratio.

use std::collections::HashMap;

use etale::{BigInt, Element, Ideal, MaximalIdeal, Order, clear_cache};

use crate::calls::{fresh, one_thread};
use crate::gp;
use crate::process::{median_time, quickly};
use crate::report::Target::AtMost;
use crate::report::{row, time};

/// Fields in GP code, each with what it stands for.
const FIELDS: [(&str, &str); 18] = [
    ("degree 2, small", "randomfield(2, 2, 100)"),
    ("degree 2, large class number", "x^2 + nextprime(10^15 + random(10^15))"),
    ("degree 2, large regulator", "x^2 - nextprime(10^15 + random(10^15))"),
    ("degree 3, small", "randomfield(3, 3, 10)"),
    ("degree 3, large regulator", "randomfield(3, 9, 3000)"),
    ("degree 4, small", "randomfield(4, 4, 5)"),
    ("degree 4, large class number", "labelpoly(\"2.1009.h_bd\")[1]"),
    ("degree 4, large index", "scaled(randomfield(4, 4, 5), 606)"),
    ("degree 6, small", "randomfield(6, 6, 2)"),
    ("degree 6, large class number", "labelpoly(\"3.25.i_bl_gf\")[1]"),
    ("degree 8, small", "randomfield(8, 5, 1)"),
    ("degree 8, large regulator", "randomfield(8, 12, 12)"),
    ("degree 8, large index", "scaled(randomfield(8, 5, 1), 606)"),
    ("degree 12", "randomfield(12, 6, 2)"),
    ("degree 16", "randomfield(16, 4, 1)"),
    ("degree 16, large index", "scaled(randomfield(16, 4, 1), 6)"),
    ("degree 24", "polcyclo(56)"),
    ("degree 32", "polcyclo(96)"),
];

/// One field: what gp printed about it, and the times of both sides so far.
struct Trial<'a> {
    field: &'static str,
    printed: HashMap<String, String>,
    results: &'a mut Vec<Comparison>,
}

struct Comparison {
    work: &'static str,
    baseline: &'static str,
    field: &'static str,
    ours: f64,
    theirs: f64,
}

impl Comparison {
    fn ratio(&self) -> f64 {
        self.ours / self.theirs
    }
}

impl Trial<'_> {
    fn record(&mut self, work: &'static str, baseline: &'static str, ours: f64) {
        let theirs = self.printed[baseline].parse().expect("gp prints a time");
        let comparison = Comparison { work, baseline, field: self.field, ours, theirs };
        eprintln!("{work}, {}: {} and {}, {:.2}", self.field, time(ours), time(theirs), comparison.ratio());
        self.results.push(comparison);
    }

    fn compare<T>(&mut self, work: &'static str, baseline: &'static str, call: impl FnMut() -> T) {
        self.record(work, baseline, quickly(call));
    }

    /// For work that an object keeps: each call gets a new one, which is made outside the timing.
    fn compare_fresh<S, T>(
        &mut self,
        work: &'static str,
        baseline: &'static str,
        make: impl Fn() -> S,
        call: impl Fn(&S) -> T,
    ) {
        self.record(work, baseline, median_time(0.05, make, call));
    }

    fn maximal_order(&self) -> Order {
        fresh(&self.printed["f"]).maximal_order(&one_thread()).expect("gp has factored the discriminant too")
    }

    fn element(&self, order: &Order, name: &str) -> Element {
        Element::parse(order.algebra(), &self.printed[name], &one_thread()).expect("gp prints an element")
    }

    fn ideal(&self, order: &Order, name: &str) -> Ideal {
        Ideal::parse(order, &self.printed[name], &one_thread()).expect("gp prints an ideal")
    }
}

/// The same ring, without what it has kept.
fn copy(order: &Order) -> Order {
    Order::from_basis(order.algebra(), &order.basis().elements()).expect("this is a ring")
}

/// Runs a function of `sweep.gp` and our side on each field, and reports the worst case of each operation.
fn sweep(function: &str, ours: impl Fn(&mut Trial), bound: impl Fn(&str) -> f64) {
    let mut results = Vec::new();
    for (seed, (field, code)) in (1..).zip(FIELDS) {
        let printed = gp::named_values(&format!("setrand({seed}); {function}({code})"), function == "binding");
        ours(&mut Trial { field, printed, results: &mut results });
    }
    while let Some(work) = results.first().map(|first| first.work) {
        let mut cases: Vec<Comparison> = results.extract_if(.., |case| case.work == work).collect();
        cases.sort_by(|a, b| a.ratio().total_cmp(&b.ratio()));
        let worst = &cases[cases.len() - 1];
        let name = format!("{work}; median {:.2}, worst in {}", cases[cases.len() / 2].ratio(), worst.field);
        let baseline = format!("`{}`: {}", worst.baseline, time(worst.theirs));
        row(&name, worst.ours, None, &baseline, (worst.ratio(), "times the time"), AtMost(bound(worst.baseline)));
    }
}

pub fn arithmetic() {
    let ours = |trial: &mut Trial| {
        let options = one_thread();
        let text = trial.printed["f"].clone();
        trial.compare_fresh("discriminant", "poldisc", || fresh(&text), Order::discriminant);
        trial.compare_fresh("maximal order", "nfbasis", || fresh(&text), |order| order.maximal_order(&options));
        let at_two = |order: &Order| order.p_maximal_order(&2.into(), &options);
        trial.compare_fresh("p-maximal order", "nfbasis at p", || fresh(&text), at_two);

        let order = trial.maximal_order();
        // An order keeps its primes, and gp's field does not.
        let primes = |order: &Order| [2, 1009].map(|p| order.primes_above(&p.into(), &options));
        trial.compare_fresh("primes above p", "idealprimedec", || copy(&order), primes);
        let [a, b] = ["a", "b"].map(|name| trial.element(&order, name));
        trial.compare("sum of elements", "+", || a.add(&b));
        trial.compare("product of elements", "*", || a.mul(&b));
        trial.compare("inverse of an element", "1/", || a.inverse());
        trial.compare("power of an element", "^", || a.pow(20));
        trial.compare("trace", "trace", || a.trace());
        trial.compare("norm", "norm", || a.norm());
        trial.compare("characteristic polynomial", "charpoly", || a.characteristic_polynomial());
        trial.compare("minimal polynomial", "minpoly", || a.minimal_polynomial());

        let parse = |text| Element::parse(order.algebra(), text, &options).expect("gp prints an element");
        let pair = trial.printed["A"].clone();
        let generators: Vec<Element> = pair.split(',').map(parse).collect();
        trial.compare("ideal from two generators", "idealhnf", || Ideal::from_generators(&order, &generators));
        // Like gp's, these ideals know only their Hermite forms.
        let bases = ["A", "B"].map(|name| trial.ideal(&order, name).basis().elements());
        let ideals = || bases.each_ref().map(|basis| Ideal::from_basis(&order, basis).expect("this is an ideal"));
        trial.compare_fresh("sum of ideals", "idealadd", ideals, |[i, j]| i.sum(j));
        trial.compare_fresh("product of ideals", "idealmul", ideals, |[i, j]| i.product(j));
        trial.compare_fresh("intersection", "idealintersect", ideals, |[i, j]| i.intersection(j));
        trial.compare_fresh("inverse of an ideal", "idealinv", ideals, |[i, _]| i.inverse());
        trial.compare_fresh("colon", "idealdiv", ideals, |[i, j]| i.colon(j));
        trial.compare_fresh("power of an ideal", "idealpow", ideals, |[i, _]| i.pow(10));
        trial.compare_fresh("multiple of an ideal", "idealmul, by an element", ideals, |[i, _]| i.scale(&a));
        trial.compare_fresh("trace dual", "idealinv, times the different", ideals, |[i, _]| i.trace_dual());
        let one = order.unit_ideal();
        trial.compare_fresh("index of an ideal", "idealnorm", ideals, |[i, _]| one.index(i));
        trial.compare_fresh("invariants of a quotient", "matsnf", ideals, |[i, _]| one.quotient_invariants(i));
        trial.compare_fresh("generators of an ideal", "idealtwoelt", ideals, |[i, _]| i.generators());
        trial.compare_fresh("membership", "matsolve", ideals, |[i, _]| i.contains(&a));
    };
    sweep("arithmetic", ours, |_| 3.0);
}

pub fn kit() {
    let ours = |trial: &mut Trial| {
        let options = one_thread();
        let order = trial.maximal_order();
        let a = trial.element(&order, "a");
        let [first, second, prime] = ["A", "B", "P"].map(|name| trial.ideal(&order, name));
        let product = first.product(&second).expect("they share their order");
        let deep = prime.pow(10).expect("the exponent is small");
        let prime = MaximalIdeal::from_ideal(&prime, &options).expect("gp prints a prime");
        let moved = || product.restrict(&copy(&order)).expect("the rings are equal");
        trial.compare_fresh("factorisation", "idealfactor", moved, |ideal| ideal.factorization(&options));
        let multiple =
            a.mul(&Element::parse(order.algebra(), "32", &options).expect("it is a number")).expect("they fit");
        trial.compare("valuation of an element", "nfeltval", || multiple.valuation(&prime, &options));
        trial.compare("valuation of an ideal", "idealval", || deep.valuation(&prime, &options));
        trial.compare("units of a residue ring", "idealstar", || first.residue_units(&options));
        trial.compare("units modulo a power", "idealstar, at a power", || deep.residue_units(&options));
        let group = first.residue_units(&options).expect("the primes are small");
        trial.compare("logarithm of a residue", "ideallog", || group.coordinates(&a, &options));
        let congruences = [(a.clone(), first.clone()), (order.algebra().one(), second)];
        trial.compare("Chinese remainder", "idealchinese", || order.chinese_remainder(&congruences, &options));
        let of_index = |order: &Order, index: i64| -> etale::Result<Vec<Ideal>> {
            let list = order.unit_ideal().subideals(Some(&index.into()), None, None, &options)?;
            (0..u64::try_from(list.size()).expect("the list is short")).map(|n| list.get(n, &options)).collect()
        };
        let all = |order: &Order| (1..=60).map(|index| of_index(order, index)).collect::<Vec<_>>();
        trial.compare_fresh("ideals of index up to 60", "ideallist", || copy(&order), all);
        trial.compare("small representative", "idealred", || product.small_representative(&options));
        trial.compare("coprime multiplier", "idealcoprime", || first.coprime_multiplier(&product, &options));
        trial.compare("embeddings", "nfeltembed", || a.embeddings(128, &options));
    };
    sweep("kit", ours, |_| 3.0);
}

pub fn classes() {
    let ours = |trial: &mut Trial| {
        let options = one_thread();
        let text = trial.printed["f"].clone();
        let unknown = |conductor: u32| {
            clear_cache();
            fresh(&format!("{text} : {conductor}*maximal"))
        };
        let pic = |order: &Order| order.picard_group(&options).expect("gp has found the class group too");
        trial.compare_fresh("class group", "bnfinit", || unknown(1), |order| pic(order).invariants());
        trial.compare_fresh(
            "units",
            "bnfunits",
            || unknown(1),
            |order| order.unit_group(&options).and_then(|units| units.fundamental_units()),
        );
        trial.compare_fresh("Pic(Z + 12O)", "bnrinit 12", || unknown(12), |order| pic(order).invariants());
        if trial.printed.contains_key("bnrinit 1009") {
            trial.compare_fresh("Pic(Z + 1009O)", "bnrinit 1009", || unknown(1009), |order| pic(order).invariants());
        }

        let order = trial.maximal_order();
        let group = pic(&order);
        let [ideal, prime, principal] = ["A", "P", "a"].map(|name| trial.ideal(&order, name));
        group.coordinates(&ideal, &options).expect("the ideal is invertible");
        trial.compare("the class of an ideal", "bnfisprincipal, class", || group.coordinates(&ideal, &options));
        trial.compare("whether a small prime is principal", "bnfisprincipal, small prime", || {
            prime.principal_generator(&options)
        });
        trial.compare("a generator of a principal ideal", "bnfisprincipal, generator", || {
            principal.principal_generator(&options)
        });
        let units = order.unit_group(&options).expect("gp has found the units too");
        if let Some(unit) = units.fundamental_units().unwrap().first() {
            trial.compare("the logarithm of a unit", "bnfisunit", || units.coordinates(unit, &options));
        }
        if trial.printed.contains_key("idealfactorback") {
            let coordinates: Vec<BigInt> = group.invariants().iter().map(|size| (size * 5u8 / 8u8).into()).collect();
            trial.compare("an ideal in a given class", "idealfactorback", || group.ideal(&coordinates, &options));
        }
    };
    sweep("classes", ours, |baseline| if baseline.starts_with("bnfisprincipal") { 2.0 } else { 3.0 });
}

/// Here both sides run in gp.
pub fn binding() {
    let ours = |trial: &mut Trial| {
        for function in ["etidealadd", "etidealmul", "etidealinv", "etidealcolon"] {
            trial.record(function, "idealmul", trial.printed[function].parse().expect("gp prints a time"));
        }
    };
    sweep("binding", ours, |_| 0.5);
}
