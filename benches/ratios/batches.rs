//! Many orders at a time, and several threads.

use crate::gp;
use crate::inputs::{LARGE, List, census_sample, table};
use crate::process::{etale, etale_once, median_pair};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{row, time};

/// The oracle is stopped once it has taken this many times as long as the command.
const PATIENCE: f64 = 1100.0;

pub fn census() {
    let list = List::new(&census_sample());
    let ours = etale(&["count", "--file", list.path()], 1);
    let theirs = gp::seconds(&list.in_gp(), "foreach(classes, c, nfbasis(c[1]))");
    let (work, baseline) = ("`count`, every 20th label of the census", format!("`nfbasis`: {}", time(theirs)));
    row(work, ours.cpu, Some(ours), &baseline, (ours.cpu / theirs, "of its time"), AtMost(1.0));
}

pub fn isogeny_sample() {
    let list = List::new(&table("isogeny-sample.tsv", ""));
    let ours = etale(&["count", "--file", list.path()], 1);
    let allowed = (PATIENCE * ours.wall).ceil();
    let all = "foreach(classes, c, [K, R] = polyorder(c[1], c[2]); summary(K, R))";
    let theirs = gp::seconds(&list.in_gp(), &format!("alarm({allowed}, {all})"));
    let is_stopped = theirs > 0.9 * allowed;
    let baseline = format!("oracle: {}{}", if is_stopped { "stopped unfinished at " } else { "" }, time(theirs));
    let figure = (theirs / ours.wall, if is_stopped { "times as fast, or more" } else { "times as fast" });
    row("`count`, `isogeny-sample.tsv`", ours.wall, Some(ours), &baseline, figure, AtLeast(1000.0));
}

fn against_bnfinit(name: &str, labels: &[String], bound: f64) {
    let list = List::new(labels);
    let ours = etale_once(&["count", "--ideal-classes", "--file", list.path()], 1);
    // Telling the fields apart is not timed, and gives gp the best polynomial for each.
    let fields = "fields = Set(concat([[polredabs(f) | f <- Vec(factor(c[1])[,1])] | c <- classes]))";
    let theirs = gp::seconds(&format!("{}; {fields}", list.in_gp()), "foreach(fields, f, bnfinit(f))");
    let (work, baseline) = (format!("`count --ideal-classes`, {name}"), format!("`bnfinit`: {}", time(theirs)));
    row(&work, ours.cpu, Some(ours), &baseline, (ours.cpu / theirs, "of its time"), AtMost(bound));
}

pub fn census_ideal_classes() {
    let labels: Vec<String> = census_sample().into_iter().step_by(10).collect();
    against_bnfinit("every 200th label", &labels, 1.2);
}

pub fn sample_ideal_classes() {
    against_bnfinit("`isogeny-sample.tsv`", &table("isogeny-sample.tsv", ""), 1.5);
}

pub fn threads() {
    let list = List::new(&census_sample());
    for (work, arguments, bound) in [
        ("two threads: `count`, every 20th label", &["count", "--file", list.path()][..], 1.8),
        ("two threads: `weak`, 114,492 classes", &["weak", LARGE], 1.5),
        ("two threads: `count`, x^6-2^13", &["count", "x^6-2^13"], 1.5),
    ] {
        let [one, two] = median_pair(5, || [1, 2].map(|threads| etale_once(arguments, threads)));
        let baseline = format!("one thread: {}", time(one.wall));
        row(work, two.wall, Some(two), &baseline, (one.wall / two.wall, "times as fast"), AtLeast(bound));
    }
}

pub fn length() {
    let labels = census_sample();
    let [short, long] = [labels.clone(), vec![labels; 10].concat()].map(|labels| List::new(&labels));
    let [short, long] = median_pair(3, || [&short, &long].map(|list| etale_once(&["count", "--file", list.path()], 1)));
    let (work, baseline) =
        ("that batch ten times over", format!("once: {}, {:.0} MB", time(short.cpu), short.megabytes));
    // A tenth is allowed for noise.
    row(work, long.cpu, Some(long), &baseline, (long.cpu / short.cpu, "times the time"), AtMost(11.0));
    row(work, long.cpu, Some(long), &baseline, (long.megabytes / short.megabytes, "times the memory"), AtMost(1.1));
}
