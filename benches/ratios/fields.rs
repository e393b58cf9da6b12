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

/// The time goes into factoring the discriminant, which proves it squarefree.
pub fn long_discriminants() {
    for text in ["x^8+12345679*x+7654321", "x^6+123456789012*x+987654321", "x^48-x-1"] {
        let ours = etale(&["order", text], 1);
        let theirs = gp::seconds("0", &format!("for(i = 1, 3, factor(poldisc({text})))")) / 3.0;
        let baseline = format!("`factor` of the discriminant: {}", time(theirs));
        row(
            &format!("`order '{text}'`"),
            ours.wall,
            Some(ours),
            &baseline,
            (ours.wall / theirs, "times the time"),
            AtMost(1.5),
        );
    }
}

/// Each order against one of its kind with a small conductor.
pub fn large_conductors() {
    let picard = &["picard"][..];
    let count = &["count", "--ideal-classes"][..];
    let sextic = ["x^6-x-1 : 1000000007*maximal", "x^6-x-1 : 7*maximal"];
    let cases = [
        (picard, ["x^2+23 : (10^20+39)*maximal", "x^2+23 : 7*maximal"]),
        (picard, sextic),
        (&["units"][..], sextic),
        (count, ["x^3-2 : 557940830126698960967415390*x", "x^3-2 : 6469693230*x"]),
    ];
    for (command, texts) in cases {
        let [large, small] = texts.map(|text| etale(&[command, &[text]].concat(), 1));
        let work = format!("`{} '{}'`", command.join(" "), texts[0]);
        let baseline = format!("`{}`: {}", texts[1], time(small.wall));
        row(&work, large.wall, Some(large), &baseline, (large.wall / small.wall, "times the time"), AtMost(5.0));
    }
}

/// Both sides run in gp.
pub fn classes_of_ideals() {
    for label in ["2.1009.h_bd", "3.25.i_bl_gf", "3.25.d_t_cp"] {
        let printed = gp::named_values(&format!("setrand(1); logarithms(labelpoly(\"{label}\")[1])"), true);
        let [ours, theirs] =
            ["etpicardlog", "bnfisprincipal"].map(|name| printed[name].parse::<f64>().expect("gp prints a time"));
        let work = format!("`etpicardlog`, 400 ideals in the field of {label}");
        row(
            &work,
            ours,
            None,
            &format!("`bnfisprincipal`: {}", time(theirs)),
            (ours / theirs, "times the time"),
            AtMost(1.0),
        );
    }
}
