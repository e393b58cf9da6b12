//! The local engine, against release 0.1.0.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::inputs::{List, census_sample};
use crate::process::{ETALE, checkout, etale, etale_once, median_pair, once, output};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{row, time};

const HARD_ORDERS: [&str; 6] =
    ["x^8+16*x^4+256 : x, 4/x", "x^10-2^7", "x^6-2^13", "x^5-101^6", "x^4-3^21", "x^7-t^11 over GF(2)"];

/// The folder with the command and the library of that release.
fn baseline() -> PathBuf {
    output(&mut Command::new(checkout("benches/baseline.sh"))).trim().into()
}

/// Reports how many times as fast the command is, and returns that and its time.
fn against_the_release(work: &str, arguments: &[&str], bound: f64) -> (f64, f64) {
    let programs = [baseline().join("etale"), ETALE.into()];
    let [theirs, ours] = median_pair(3, || programs.each_ref().map(|program| once(program, arguments, 1)));
    let ratio = theirs.wall / ours.wall;
    let baseline = format!("0.1.0: {}, {:.0} MB", time(theirs.wall), theirs.megabytes);
    row(work, ours.wall, Some(ours), &baseline, (ratio, "times as fast"), AtLeast(bound));
    (ratio, ours.wall)
}

pub fn counts() {
    let results = HARD_ORDERS.map(|text| against_the_release(&format!("`count '{text}'`"), &["count", text], 2.0));
    let mean = results.iter().map(|(ratio, _)| ratio).product::<f64>().powf(1.0 / results.len() as f64);
    let total = results.iter().map(|(_, seconds)| seconds).sum();
    row("those six, in the geometric mean", total, None, "0.1.0", (mean, "times as fast"), AtLeast(5.0));

    let list = List::new(&census_sample());
    against_the_release("`count`, every 20th label of the census", &["count", "--file", list.path()], 2.0);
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

/// The seconds for one look-up with the library in this folder: the best of five runs.
fn look_up_with(folder: &Path) -> f64 {
    let work = tempfile::tempdir().expect("there is a folder for temporary files");
    let program = work.path().join("look_up");
    let mut compile = Command::new("cc");
    compile.args(["-O2", "-Wall", "-Wextra", "-Werror", "-I", &checkout("include"), &checkout("benches/look_up.c")]);
    output(compile.arg("-L").arg(folder).args(["-letale", "-o"]).arg(&program));
    let run = |_| output(Command::new(&program).env("LD_LIBRARY_PATH", folder)).trim().parse().expect("it is a time");
    (0..5).map(run).fold(f64::INFINITY, f64::min)
}

pub fn look_up() {
    let theirs = look_up_with(&baseline());
    let ours = look_up_with(Path::new(ETALE).parent().expect("`make library` puts the library beside the command"));
    let work = "the weak class of an ideal of x^8+16";
    row(work, ours, None, &format!("0.1.0: {}", time(theirs)), (theirs / ours, "times as fast"), AtLeast(4.0));
}
