//! The rows of the table, in Markdown.

use crate::process::Cost;

pub enum Target {
    AtLeast(f64),
    AtMost(f64),
}

pub fn header() {
    println!("| work | etale | peak memory | baseline | figure | target |\n| --- | --- | --- | --- | --- | --- |");
}

pub fn time(seconds: f64) -> String {
    match seconds {
        ..1e-4 => format!("{:.2} µs", seconds * 1e6),
        ..0.1 => format!("{:.2} ms", seconds * 1e3),
        _ => format!("{seconds:.2} s"),
    }
}

/// One row. A measurement inside this process has no memory of its own.
pub fn row(work: &str, ours: f64, cost: Option<Cost>, baseline: &str, (figure, unit): (f64, &str), target: Target) {
    let (is_met, target) = match target {
        Target::AtLeast(bound) => (figure >= bound, format!("≥ {bound}")),
        Target::AtMost(bound) => (figure <= bound, format!("≤ {bound}")),
    };
    let memory = cost.map_or(String::new(), |cost| format!("{:.0} MB", cost.megabytes));
    let (digits, verdict) = (if figure < 10.0 { 2 } else { 0 }, if is_met { "" } else { ", MISSED" });
    println!("| {work} | {} | {memory} | {baseline} | {figure:.digits$} {unit} | {target}{verdict} |", time(ours));
}
