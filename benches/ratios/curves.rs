//! Class groups of function fields.

use etale::{Options, Order};

use crate::process::{Cost, etale, etale_once};
use crate::report::Target::AtMost;
use crate::report::row;

/// A smooth curve x^n + ... + t^m over F_p with seeded lower terms, for coprime n and m. Its genus is (n - 1)(m - 1)/2.
fn curve(p: u64, n: u64, m: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(p * 1000 + m);
    loop {
        let lower = (0..n).flat_map(|i| (0..m).map(move |j| (i, j))).filter(|(i, j)| i * m + j * n < m * n);
        let terms: String = lower.map(|(i, j)| format!("+{}*x^{i}*t^{j}", rng.u64(..p))).collect();
        let text = format!("x^{n}+t^{m}{terms} over GF({p})");
        if text.parse::<Order>().and_then(|order| order.is_maximal(&Options::default())) == Ok(true) {
            return text;
        }
    }
}

fn report(command: &str, (p, n, m): (u64, u64, u64), cost: Cost, seconds: f64) {
    let work = format!("`{command}`, genus {} over F_{p}, degree {n}", (n - 1) * (m - 1) / 2);
    // The clock of CPU time is too coarse for a short run.
    let taken = if cost.cpu < 0.1 { cost.wall } else { cost.cpu };
    row(&work, taken, Some(cost), "", (taken, "s"), AtMost(seconds));
}

pub fn targets() {
    for shape @ (p, n, m) in [(3, 2, 21), (101, 2, 7), (5, 3, 7)] {
        report("picard", shape, etale(&["picard", &curve(p, n, m)], 1), 1.0);
    }
    report("classes", (3, 2, 21), etale_once(&["classes", &curve(3, 2, 21)], 1), 10.0);
}

/// The largest fields that take seconds.
pub fn range() {
    let quadratic =
        [(2, 50), (3, 30), (5, 20), (13, 11), (101, 6), (1009, 4), (10_007, 3), (30_011, 2), (1_000_000_007, 1)];
    let shapes = quadratic.map(|(p, genus)| (p, 2, 2 * genus + 1));
    for shape @ (p, n, m) in shapes.into_iter().chain([(5, 3, 17), (2, 8, 11), (3, 10, 3)]) {
        report("picard", shape, etale_once(&["picard", &curve(p, n, m)], 1), 60.0);
    }
}

pub fn high_degree() {
    for (text, seconds) in [("x^8+t^7*x+t^3+1 over GF(3)", 0.36), ("x^40+x+t^2 over GF(3)", 20.0)] {
        let cost = etale_once(&["picard", text], 1);
        row(&format!("`picard '{text}'`"), cost.cpu, Some(cost), "", (cost.cpu, "s"), AtMost(seconds));
    }
}
