//! The baselines in gp, timed by its own clock of CPU time.

use std::io::Write;
use std::process::{Command, Stdio};

/// The seconds that gp spends on `work`, after `setup`. The oracle is loaded.
pub fn seconds(setup: &str, work: &str) -> f64 {
    let oracle = |name: &str| format!("{}/tests/oracle/{name}.gp", env!("CARGO_MANIFEST_DIR"));
    let mut gp = Command::new("gp");
    gp.args(["-q", "-f", "-D", "parisize=1G", "-D", "nbthreads=1", &oracle("oracle"), &oracle("weil")]);
    let gp = gp.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut gp = gp.expect("the benchmark needs gp, from the Debian package pari-gp");
    // On one line, so that an error keeps the time from being printed.
    let script = format!("{setup}; begun = getabstime(); {work}; print(getabstime() - begun)\n");
    gp.stdin.take().expect("the input is piped").write_all(script.as_bytes()).expect("gp reads its input");
    let output = gp.wait_with_output().expect("gp ends");
    String::from_utf8_lossy(&output.stdout).trim().parse::<f64>().expect("gp prints the time") / 1000.0
}

/// The seconds that the oracle takes for the weak classes of x^8+16: the best of three runs.
pub fn oracle_on_the_octic() -> f64 {
    (0..3).map(|_| seconds("0", "[K, R] = polyorder(x^8+16); summary(K, R)")).fold(f64::INFINITY, f64::min)
}
