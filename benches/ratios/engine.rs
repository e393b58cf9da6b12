//! The engine for W(R): each use of it against `count`, and against the paper's method.

use etale::{Ideal, Method, Options};

use crate::calls::{fresh, one_thread};
use crate::process::{etale, etale_once, median_pair, seconds};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{row, time};

/// Orders whose classes the paper's method lists in a few seconds.
const HARD_ORDERS: [&str; 3] = ["x^7-3^8", "x^8-2^9", "x^7-t^11 over GF(2)"];

/// Harder ones, each with the megabytes that its list may take.
const HARDER_ORDERS: [(&str, f64); 2] = [("x^8-2^11", 80.0), ("x^32-1", 200.0)];

/// The first row, a late row and the tallies by ring cost little more than the count.
pub fn against_count() {
    for text in HARD_ORDERS.into_iter().chain(HARDER_ORDERS.map(|(text, _)| text)) {
        let uses: [&[&str]; 4] = [
            &["weak", "--limit", "1"],
            &["weak", "--start", "20000", "--limit", "1"],
            &["overorders", "--weak-classes", "--limit", "1"],
            &["count", "--ideal-classes"],
        ];
        for arguments in uses {
            let [count, ours] =
                median_pair(3, || [&["count"], arguments].map(|it| etale_once(&[it, &[text]].concat(), 1)));
            let work = format!("`{} '{text}'`", arguments.join(" "));
            let baseline = format!("`count`: {}", time(count.wall));
            row(&work, ours.wall, Some(ours), &baseline, (ours.wall / count.wall, "times the time"), AtMost(4.0));
        }
    }
}

pub fn whole_lists() {
    for text in HARD_ORDERS {
        let ours = etale(&["weak", text], 1);
        let paper = etale_once(&["weak", text, "--method", "paper"], 1);
        let baseline = format!("`--method paper`: {}", time(paper.wall));
        let ratio = (paper.wall / ours.wall, "times as fast");
        row(&format!("`weak '{text}'`"), ours.wall, Some(ours), &baseline, ratio, AtLeast(5.0));
    }
    for (text, megabytes) in HARDER_ORDERS {
        let ours = etale_once(&["weak", text], 1);
        row(&format!("`weak '{text}'`"), ours.wall, Some(ours), "", (ours.megabytes, "MB"), AtMost(megabytes));
    }
}

pub fn two_threads() {
    for command in ["count", "weak"] {
        let [one, two] = median_pair(3, || [1, 2].map(|threads| etale_once(&[command, "x^8-2^11"], threads)));
        let work = format!("`{command} 'x^8-2^11'` on two threads");
        let baseline = format!("on one: {}", time(one.wall));
        row(&work, two.wall, Some(two), &baseline, (one.wall / two.wall, "times as fast"), AtLeast(1.7));
    }
}

pub fn large_primes() {
    let ours = etale_once(&["count", "x^4-1000003^5"], 1);
    row("`count 'x^4-1000003^5'`", ours.wall, Some(ours), "", (ours.megabytes, "MB"), AtMost(400.0));

    let count = |p: u32| etale(&["count", &format!("(x^2+1)^2+{p}^3*(x+2) : {p}*x, {p}*x^2, {p}*x^3")], 1);
    let [small, large] = [1019, 10007].map(count);
    let work = "`count '(x^2+1)^2+p^3*(x+2) : p*x, p*x^2, p*x^3'`, p = 10007";
    let baseline = format!("p = 1019: {}", time(small.wall));
    row(work, large.wall, Some(large), &baseline, (large.wall / small.wall, "times the time"), AtMost(15.0));
}

/// The seconds for the class of an ideal, on average over all classes.
fn look_up_by(method: Method, text: &str) -> f64 {
    let mut options = one_thread();
    options.method = method;
    let order = fresh(text);
    let monoid = order.weak_classes(&options).expect("the order is small");
    let factor = Ideal::parse(&order, "x^2+x+1", &Options::default()).expect("this is an ideal");
    let size = u64::try_from(monoid.size()).expect("the order is small");
    let moved = |number| monoid.representative(number).and_then(|ideal| ideal.product(&factor));
    let ideals: Vec<Ideal> = (0..size).map(moved).collect::<Result<_, _>>().expect("the numbers are in range");
    seconds(|| ideals.iter().filter(|ideal| monoid.number_of(ideal).is_ok()).count()) / size as f64
}

pub fn look_up() {
    for text in ["x^8+16", "x^6-2^9", "x^5-t^7 over GF(2)"] {
        let [ours, paper] = [Method::Auto, Method::Paper].map(|method| look_up_by(method, text));
        let baseline = format!("the paper's method: {}", time(paper));
        row(
            &format!("the weak class of an ideal of {text}"),
            ours,
            None,
            &baseline,
            (ours / paper, "of its time"),
            AtMost(1.0),
        );
    }
}
