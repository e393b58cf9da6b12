//! Polarizations, isogenies and labels.

use crate::inputs::{List, census_sample};
use crate::process::{etale, etale_once, median_pair};
use crate::report::Target::AtMost;
use crate::report::{row, time};

pub fn polarized_counts() {
    let list = List::new(&census_sample());
    let count = |flag| etale_once(&["count", flag, "--file", list.path()], 1);
    let [ours, classes] = median_pair(1, || [count("--polarized"), count("--ideal-classes")]);
    let baseline = format!("`--ideal-classes`: {}", time(classes.cpu));
    let ratio = (ours.cpu / classes.cpu, "times the time");
    row("`count --polarized`, every 20th label of the census", ours.cpu, Some(ours), &baseline, ratio, AtMost(3.0));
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
