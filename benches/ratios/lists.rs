//! Lists of ideal classes, varieties, matrices and isogeny classes.

use std::process::Command;

use etale::{IsogenyClass, format_polynomial};

use crate::calls::{fresh, one_thread};
use crate::gp;
use crate::inputs::List;
use crate::process::{ETALE, etale, etale_once, output};
use crate::report::Target::AtMost;
use crate::report::{row, time};

/// Isogeny classes of degree 4, 6, 6 and 8 with a large Picard group.
const LARGE_PIC: [&str; 4] = ["2.1009.h_bd", "3.25.i_bl_gf", "3.25.d_t_cp", "4.9.b_c_d_f"];

pub fn ideal_classes() {
    for label in LARGE_PIC {
        let size = fresh(label).count_ideal_classes(&one_thread()).expect("the field is small");
        let ours = etale(&["classes", label], 1);
        let walk = format!("K = bnfinit(f); A = 1; for(i = 1, {size}, A = idealred(K, idealmul(K, A, K.gen[1])))");
        let theirs = gp::seconds(&format!("f = labelpoly(\"{label}\")[1]"), &walk);
        let work = format!("`classes {label}`, {size} classes");
        let baseline = format!("`bnfinit`, `idealmul` and `idealred`: {}", time(theirs));
        row(&work, ours.wall, Some(ours), &baseline, (ours.wall / theirs, "of its time"), AtMost(0.5));
    }
}

fn against_classes(arguments: &[&str], work: &str) {
    let ours = etale(arguments, 1);
    let classes = etale(&["classes", arguments[1]], 1);
    let baseline = format!("`classes`: {}", time(classes.wall));
    row(work, ours.wall, Some(ours), &baseline, (ours.wall / classes.wall, "times the time"), AtMost(2.0));
}

pub fn applications() {
    for label in LARGE_PIC {
        against_classes(&["varieties", label, "--list"], &format!("`varieties {label} --list`"));
    }
    let weil = IsogenyClass::from_label("3.9.b_c_d").expect("this is a label").weil_polynomial();
    for polynomial in ["x^3-1000*x^2-1000*x-1000", &format_polynomial(&weil)] {
        against_classes(&["conjugacy-classes", polynomial], &format!("`conjugacy-classes '{polynomial}'`"));
    }
}

pub fn isogeny_classes() {
    for (g, q) in [("6", "2"), ("5", "3"), ("4", "5")] {
        let labels = output(Command::new(ETALE).args(["isogeny-classes", g, q]));
        let labels: Vec<String> = labels.lines().map(From::from).collect();
        let ours = etale(&["isogeny-classes", g, q], 1);
        let count = etale_once(&["count", "--file", List::new(&labels).path()], 1);
        let work = format!("`isogeny-classes {g} {q}`, {} labels", labels.len());
        let baseline = format!("`count` on them: {}", time(count.wall));
        row(&work, ours.wall, Some(ours), &baseline, (ours.wall / count.wall, "of its time"), AtMost(0.1));
    }
}
