//! The baselines in gp, timed by its own clock of CPU time.

use std::collections::HashMap;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

/// What gp prints for a script. The oracle is loaded.
fn run(script: &str) -> String {
    let oracle = |name: &str| format!("{}/tests/oracle/{name}.gp", env!("CARGO_MANIFEST_DIR"));
    let mut gp = Command::new("gp");
    gp.args(["-q", "-f", "-D", "parisize=1G", "-D", "nbthreads=1", &oracle("oracle"), &oracle("weil")]);
    let gp = gp.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut gp = gp.expect("the benchmark needs gp, from the Debian package pari-gp");
    gp.stdin.take().expect("the input is piped").write_all(script.as_bytes()).expect("gp reads its input");
    String::from_utf8_lossy(&gp.wait_with_output().expect("gp ends").stdout).into()
}

/// The seconds that gp spends on `work`, after `setup`.
pub fn seconds(setup: &str, work: &str) -> f64 {
    // On one line, so that an error keeps the time from being printed.
    let script = format!("{setup}; begun = getabstime(); {work}; print(getabstime() - begun)\n");
    run(&script).trim().parse::<f64>().expect("gp prints the time") / 1000.0
}

/// What a call of a function in `sweep.gp` prints, by name.
pub fn named_values(call: &str, with_binding: bool) -> HashMap<String, String> {
    let binding = Path::new(env!("CARGO_BIN_EXE_etale")).with_file_name("gp/etale.gp");
    let binding = if with_binding { format!("read(\"{}\");\n", binding.display()) } else { String::new() };
    let printed = run(&format!("{binding}read(\"{}/benches/sweep.gp\");\n{call};\n", env!("CARGO_MANIFEST_DIR")));
    printed.lines().filter_map(|line| line.split_once('\t')).map(|(name, value)| (name.into(), value.into())).collect()
}

/// The seconds that the oracle takes for the weak classes of x^8+16: the best of three runs.
pub fn oracle_on_the_octic() -> f64 {
    (0..3).map(|_| seconds("0", "[K, R] = polyorder(x^8+16); summary(K, R)")).fold(f64::INFINITY, f64::min)
}
