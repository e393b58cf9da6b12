//! Quadratic orders with long discriminants, and maximal orders of high degree.

use crate::gp;
use crate::process::etale;
use crate::report::Target::AtMost;
use crate::report::{row, time};

/// A polynomial whose index has large prime factors, from the tests of Hecke.jl.
const DEGREE_18: &str = "x^18-78*x^17+2613*x^16-49085*x^15+567645*x^14-4204473*x^13+20464879*x^12-68501589*x^11\
    +169973505*x^10-322856306*x^9+493384242*x^8-631138365*x^7+698201471*x^6-646804899*x^5+437728161*x^4\
    -236413590*x^3+186076059*x^2-128459175*x+34393321";

pub fn quadratic() {
    for constant in ["+10^19+7", "-10^19-7", "+10^24+7", "-10^24-7", "+10^34+7", "-10^34-7"] {
        let text = format!("x^2{constant}");
        let theirs = gp::seconds("0", &format!("for(i = 1, 3, setrand(1); quadclassunit(poldisc({text})))")) / 3.0;
        for command in [&["picard"][..], &["count", "--ideal-classes"]] {
            let ours = etale(&[command, &[&text]].concat(), 1);
            let work = format!("`{} '{text}'`", command.join(" "));
            let baseline = format!("`quadclassunit`: {}", time(theirs));
            row(&work, ours.wall, Some(ours), &baseline, (ours.wall / theirs, "times the time"), AtMost(1.5));
        }
    }
}

pub fn high_degree() {
    for (name, text) in [("degree 18", DEGREE_18), ("x^81-9", "x^81-9"), ("x^128+9", "x^128+9")] {
        let ours = etale(&["order", text], 1);
        let theirs = gp::seconds("0", &format!("for(i = 1, 20, nfbasis({text}))")) / 20.0;
        let baseline = format!("`nfbasis`: {}", time(theirs));
        row(
            &format!("`order`, {name}"),
            ours.wall,
            Some(ours),
            &baseline,
            (ours.wall / theirs, "times the time"),
            AtMost(3.0),
        );
    }
}
