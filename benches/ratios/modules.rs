//! Classes of modules, and conjugacy with repeated factors.

use std::fs::read_to_string;

use crate::gp;
use crate::process::{Cost, checkout, etale};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{row, time};

/// The rows of the table that the oracle is slowest on, as its arguments and as ours.
const SLOW_FOR_THE_ORACLE: [[&str; 3]; 2] = [
    ["[x^6-x^5+2*x^4-2*x^3+4*x^2-4*x+8], [3], [x, 2/x]", "x^6-x^5+2*x^4-2*x^3+4*x^2-4*x+8 : x, 2/x", "3"],
    ["[x^4-2*x^2+9], [2], [x, 3/x]", "x^4-2*x^2+9 : x, 3/x", "2"],
];

/// The sizes of the blocks on the diagonal of a 12 × 12 matrix, each with how often it is repeated.
const SHAPES: [&[(usize, usize)]; 8] = [
    &[(6, 2)],
    &[(4, 3)],
    &[(3, 4)],
    &[(2, 6)],
    &[(3, 2), (3, 2)],
    &[(2, 2), (2, 2), (2, 2)],
    &[(1, 4), (1, 4), (1, 4)],
    &[(2, 3), (1, 3), (3, 1)],
];

pub type Matrix = Vec<Vec<i64>>;

/// In CPU time.
fn within_a_second(work: &str, costs: impl Iterator<Item = Cost>) {
    let slowest = costs.max_by(|a, b| a.cpu.total_cmp(&b.cpu)).expect("there are runs");
    row(work, slowest.cpu, Some(slowest), "", (slowest.cpu, "s"), AtMost(1.0));
}

pub fn counts() {
    let count = |order: &str, ranks: &str| etale(&["modules", order, "--ranks", ranks, "--count"], 1);
    let table = read_to_string(checkout("tests/data/modules.tsv")).expect("the table is in the checkout");
    let rows = table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>());
    within_a_second("`modules --count`, the slowest row of `modules.tsv`", rows.map(|cells| count(cells[0], cells[1])));
    for [arguments, order, ranks] in SLOW_FOR_THE_ORACLE {
        let ours = count(order, ranks);
        let setup = format!("read(\"{}\")", checkout("tests/oracle/modules.gp"));
        let theirs = gp::seconds(&setup, &format!("eval(\"genera({arguments})\")"));
        let work = format!("`modules '{order}' --ranks {ranks} --count`");
        let baseline = format!("`modules.gp`: {}", time(theirs));
        row(&work, ours.wall, Some(ours), &baseline, (theirs / ours.wall, "times as fast"), AtLeast(20.0));
    }
}

/// A block triangular matrix, with entries up to 3 in the blocks and up to `glue` above them.
fn triangular(shape: &[(usize, usize)], glue: i64, rng: &mut fastrand::Rng) -> Matrix {
    let mut rows = Vec::new();
    for &(size, repeats) in shape {
        let block: Matrix = (0..size).map(|_| (0..size).map(|_| rng.i64(-3..=3)).collect()).collect();
        for _ in 0..repeats {
            let before = vec![0; rows.len()];
            for own in &block {
                let mut row = [&before[..], own].concat();
                row.resize_with(12, || rng.i64(-glue..=glue));
                rows.push(row);
            }
        }
    }
    rows
}

/// A conjugate by so many elementary matrices.
pub fn scrambled(mut a: Matrix, steps: usize, rng: &mut fastrand::Rng) -> Matrix {
    for _ in 0..steps {
        let i = rng.usize(..a.len());
        let j = (i + rng.usize(1..a.len())) % a.len();
        let sign = [1, -1][rng.usize(..2)];
        a[i] = a[i].iter().zip(&a[j]).map(|(x, y)| x + sign * y).collect();
        a.iter_mut().for_each(|row| row[j] -= sign * row[i]);
    }
    a
}

pub fn conjugacy() {
    let mut rng = fastrand::Rng::with_seed(12);
    for (name, is_transposed) in [("a conjugate", false), ("a conjugate of its transpose", true)] {
        let cost = |(shape, glue)| {
            let a = scrambled(triangular(shape, glue, &mut rng), 20, &mut rng);
            let b =
                if is_transposed { (0..12).map(|j| a.iter().map(|row| row[j]).collect()).collect() } else { a.clone() };
            etale(&["conjugate", &format!("{a:?}"), &format!("{:?}", scrambled(b, 60, &mut rng))], 1)
        };
        let costs = SHAPES.into_iter().flat_map(|shape| [(shape, 0), (shape, 2)]).map(cost);
        within_a_second(&format!("`conjugate`, the slowest of 16 matrices of size 12 and {name}"), costs);
    }
    let cost = |_| {
        let a = triangular(&[(12, 1)], 0, &mut rng);
        etale(&["conjugate", &format!("{a:?}"), &format!("{:?}", scrambled(a, 60, &mut rng))], 1)
    };
    within_a_second("`conjugate`, the slowest of 8 random matrices of size 12 and a conjugate", (0..8).map(cost));
}
