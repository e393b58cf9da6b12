//! Polarizations, isogenies, labels, and Dieudonné modules.

use etale::{IsogenyClass, Options};

use crate::gp;
use crate::inputs::{List, census_sample};
use crate::process::{checkout, etale, etale_once, median_pair};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{row, time};

pub fn polarized_counts() {
    let list = List::new(&census_sample());
    let count = |flag| etale_once(&["count", flag, "--file", list.path()], 1);
    let [ours, classes] = median_pair(1, || [count("--polarized"), count("--ideal-classes")]);
    let baseline = format!("`--ideal-classes`: {}", time(classes.cpu));
    let ratio = (ours.cpu / classes.cpu, "times the time");
    row("`count --polarized`, every 20th label of the census", ours.cpu, Some(ours), &baseline, ratio, AtMost(1.25));
}

pub fn lists() {
    let graph = ["isogenies", "4.9.ag_f_bh_aes", "--degree", "2"];
    let labels = |class| ["varieties", class, "--list", "--labels"];
    for (arguments, seconds, baseline) in [
        (graph, 5.0, "Magma, on other hardware: about 360 s"),
        (labels("3.25.ao_dt_asy"), 73.0, "Magma, on other hardware: 73 s"),
        (labels("4.4.c_ae_ac_bb"), 41.0, "Magma, on other hardware: 41 s"),
    ] {
        let ours = etale(&arguments, 1);
        row(&format!("`{}`", arguments.join(" ")), ours.cpu, Some(ours), baseline, (ours.cpu, "s"), AtMost(seconds));
    }
}

pub fn dieudonne_modules() {
    let setup = format!("read(\"{}\")", checkout("tests/oracle/dieudonne.gp"));
    for label in ["3.8.a_i_a", "2.64.a_cm"] {
        let ours = etale(&["varieties", label], 1);
        let theirs = gp::seconds(&setup, &format!("eval(\"varieties(\\\"{label}\\\")\")"));
        let baseline = format!("`dieudonne.gp`: {}", time(theirs));
        let ratio = (theirs / ours.cpu, "times as fast");
        row(&format!("`varieties {label}`"), ours.cpu, Some(ours), &baseline, ratio, AtLeast(100.0));
    }
    for (g, q) in [(2, 81u32), (3, 16)] {
        let [almost, ordinary] = [g - 1, g].map(|p_rank| List::new(&sample_of_rank(g, q, p_rank)));
        let count = |list: &List| etale_once(&["varieties", "--count", "--file", list.path()], 1);
        let [ours, theirs] = median_pair(1, || [count(&almost), count(&ordinary)]);
        let work = format!("`varieties --count`, {SAMPLE} classes of dimension {g} over F_{q} with p-rank {}", g - 1);
        let baseline = format!("as many ordinary ones: {}", time(theirs.cpu));
        row(&work, ours.cpu, Some(ours), &baseline, (ours.cpu / theirs.cpu, "times the time"), AtMost(2.0));
    }
}

const SAMPLE: usize = 300;

/// Labels that are spread evenly over the squarefree classes of one p-rank.
fn sample_of_rank(g: usize, q: u32, p_rank: usize) -> Vec<String> {
    let classes = IsogenyClass::every(g, &q.into(), &Options::default()).expect("q is a prime power");
    let classes = classes.map(|class| class.expect("nothing cancels the list"));
    let chosen: Vec<_> = classes.filter(|class| class.is_squarefree() && class.p_rank() == p_rank).collect();
    (0..SAMPLE).map(|i| chosen[i * chosen.len() / SAMPLE].label()).collect()
}
