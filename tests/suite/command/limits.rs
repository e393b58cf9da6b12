//! Each command on a hard input with a short limit or with Ctrl-C, and the lists that stream.
//!
//! Without the limit each input runs far longer than a test waits, so the speed of the machine decides nothing. The
//! system ends a process that uses more than a few seconds of the processor, which a loaded machine does not shorten as
//! it would seconds of the clock.

use std::io::{BufRead, BufReader};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use super::{ETALE, etale, feed, shell, two_in_a_product};

fn within_processor_time(arguments: &[&str]) -> Command {
    let mut command = Command::new("bash");
    // A shell that runs the tests in the background makes them ignore Ctrl-C.
    command.args(["-c", r#"ulimit -t 4; exec env --default-signal=INT "$@""#, "bash", ETALE]).args(arguments);
    command
}

/// A matrix with entries of thousands of digits that follow no pattern, and its transpose.
///
/// The two are a hard pair for `conjugate`, which would answer at once for a matrix and itself.
fn large_matrix_and_transpose() -> [String; 2] {
    const SIZE: usize = 60;
    let entry = |i: usize, j: usize| format!("{}^{}", 3 + (i * SIZE + j) % 89, 1000 + i * j);
    [false, true].map(|is_transposed| {
        let row = |i| (0..SIZE).map(|j| if is_transposed { entry(j, i) } else { entry(i, j) }).collect::<Vec<_>>();
        format!("[{}]", (0..SIZE).map(|i| row(i).join(",")).collect::<Vec<_>>().join(";"))
    })
}

/// Arguments with which each command takes very long.
fn hard_runs() -> Vec<Vec<String>> {
    let many_classes = two_in_a_product(30);
    let [matrix, transpose] = large_matrix_and_transpose();
    let wide = "x^1000+10^99999*x+1";
    let hard_field = "x^2+10^69+9";
    let list = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/two-ideals.txt");
    let mut runs = vec![
        vec!["count", wide],
        vec!["count", "(x+10^99)^1000+1"],
        vec!["count", "x^600+10^999*x+1 : maximal"],
        vec!["count", "x^500+t^999*x^3+t*x+1 over GF(101)"],
        vec!["picard", "x^2-t^71-t-1 over GF(3)"],
        vec!["units", "x^2-t^4-t-1 over GF(10^11+3)"],
        vec!["count", "--matrices", &matrix],
        vec!["weak", &many_classes],
        vec!["weak", wide, "--at", "2"],
        vec!["overorders", &many_classes],
        vec!["overorders", &many_classes, "--at", "2"],
        vec!["ideals", &many_classes, "--index", "2^3"],
        vec!["ideals", wide, "--index", "2^61-1"],
        vec!["verify", "x^2+(2^61-1)^2", "--list", list],
        vec!["order", wide],
        vec!["order", "x^1000+3^999*x^400+x+1 : 2*x"],
        vec!["isomorphic", "--weak", "x^300-2", "3^999, x^299+5^999*x+1", "1/(x+7^99)"],
        vec!["matrix", "x^300-2", "(3^999, x+1)^9"],
        vec!["ideal", &matrix],
        vec!["label", "(x+10^99)^1000+1"],
        vec!["isogeny-classes", "8", "1009", "--count"],
        vec!["isogeny-classes", "100", "2", "--count"],
        vec!["census", "8", "1009"],
    ];
    if cfg!(feature = "pari") {
        runs.extend([
            vec!["classes", hard_field],
            vec!["picard", hard_field],
            vec!["units", "x^3-10^60-7"],
            vec!["isomorphic", hard_field, "2, x+1", "1"],
            vec!["varieties", "4.1000003.b_c_d_e"],
            vec!["conjugacy-classes", hard_field],
            vec!["conjugate", &matrix, &transpose],
            // Only PARI's search for factors goes on for long, and only with the flag.
            vec!["ideals", "x^2+1", "--index", "2^1277-1", "--factor-digits", "1000"],
            vec!["polarizations", "1.5.c", "--degree", "(2^521-1)^2*(2^607-1)^2", "--factor-digits", "1000"],
            vec!["isogenies", "1.5.c", "--degree", "2^1277-1", "--factor-digits", "1000"],
        ]);
    }
    runs.into_iter().map(|run| run.into_iter().map(String::from).collect()).collect()
}

#[track_caller]
fn stops_at(limit: &str, arguments: &[impl AsRef<str>], flags: &[&str]) {
    let arguments: Vec<&str> = arguments.iter().map(AsRef::as_ref).collect();
    let output = within_processor_time(&arguments).args(flags).args(["--threads", "2"]).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    let is_stopped = output.status.code() == Some(1) && message.contains(limit);
    assert!(is_stopped, "{:.100}: {}: {message:.200}", arguments.join(" "), output.status);
}

#[test]
fn each_command_stops_at_the_time_limit() {
    for arguments in hard_runs() {
        stops_at("--time-limit", &arguments, &["--time-limit", "0.1", "--memory-limit", "1T"]);
    }
}

#[test]
fn an_endless_list_to_verify_ends_at_a_limit() {
    for limit in ["--time-limit 0.1", "--memory-limit 1M"] {
        let script = format!("ulimit -t 4; yes 1 | etale verify x^2+4 --list - {limit}");
        shell(&script, &std::env::temp_dir()).failed(1, limit.split(' ').next().unwrap());
    }
}

#[test]
fn each_command_that_holds_much_stops_at_the_memory_limit() {
    let many_classes = two_in_a_product(30);
    let [matrix, transpose] = large_matrix_and_transpose();
    let long = "(x+10^99)^1000+1";
    let mut runs = vec![
        vec!["count", &many_classes],
        vec!["weak", &many_classes],
        vec!["overorders", &many_classes],
        vec!["order", long],
        vec!["isomorphic", "--weak", "x^300-2", "(3^999, x+1)^9", "1"],
        vec!["matrix", "x^300-2", "(3^999, x+1)^9"],
        vec!["ideal", &matrix],
        vec!["label", long],
    ];
    if cfg!(feature = "pari") {
        runs.extend(["picard", "units", "varieties", "conjugacy-classes"].map(|command| vec![command, long]));
        runs.extend([vec!["classes", &many_classes], vec!["conjugate", &matrix, &transpose]]);
    }
    for arguments in runs {
        stops_at("--memory-limit", &arguments, &["--memory-limit", "100K"]);
    }
    stops_at("--memory-limit", &["census", "2", "3"], &["--memory-limit", "1"]);
}

#[test]
fn each_command_ends_at_ctrl_c() {
    const SIGINT: i32 = 2;
    let start = |arguments: &Vec<String>| {
        let mut command = within_processor_time(&arguments.iter().map(String::as_str).collect::<Vec<_>>());
        command
            .args(["--threads", "1", "--memory-limit", "1T"])
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap()
    };
    for runs in hard_runs().chunks(4) {
        let children: Vec<Child> = runs.iter().map(start).collect();
        // The signal is to come in the computation, and for class groups after PARI has started.
        std::thread::sleep(Duration::from_millis(200));
        Command::new("bash")
            .args(["-c", r#"kill -INT "$@""#, "bash"])
            .args(children.iter().map(|child| child.id().to_string()))
            .status()
            .unwrap();
        for (mut child, arguments) in children.into_iter().zip(runs) {
            let status = child.wait().unwrap();
            assert_eq!(status.signal(), Some(SIGINT), "{:.100}: {status}", arguments.join(" "));
        }
    }
}

/// The first line that an endless command writes to standard error, or else to standard output.
fn first_line(arguments: &[&str], from_errors: bool) -> String {
    let piped = |is_read| if is_read { Stdio::piped() } else { Stdio::null() };
    let mut child =
        within_processor_time(arguments).stdout(piped(!from_errors)).stderr(piped(from_errors)).spawn().unwrap();
    let stream: Box<dyn std::io::Read> =
        if from_errors { Box::new(child.stderr.take().unwrap()) } else { Box::new(child.stdout.take().unwrap()) };
    let line = BufReader::new(stream).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    line.unwrap().unwrap()
}

#[test]
fn endless_families_stream_with_progress() {
    let census = ["census", "3", "1009", "--threads", "1", "--progress", "always"];
    assert!(first_line(&census, true).contains("orders: "));
    assert!(first_line(&[&census[..], &["--output", "-"]].concat(), false).starts_with("{\"input\":\"3.1009."));
    let elliptic =
        ["census", "1", "1000000000000000003", "--format", "jsonl", "--threads", "1", "--progress", "always"];
    assert!(first_line(&elliptic, false).contains("\"overorders\":"));
    let listing = ["isogeny-classes", "9", "2", "--progress", "always"];
    assert!(first_line(&listing, true).contains("isogeny classes: "));
    assert!(first_line(&["isogeny-classes", "7", "2"], false).starts_with("7.2."));
}

#[test]
fn the_census_takes_ranges_and_writes_to_standard_output() {
    let folder = tempfile::tempdir().unwrap();
    let run = feed(Command::new(ETALE).args(["census", "1", "2", "--output", "-"]).current_dir(&folder), b"");
    assert_eq!(run.succeeded().rows().len(), 5);
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 0);
    let totals = |g, q| etale(&["census", g, q]).succeeded().out;
    assert_eq!(totals("1", "2-9,2^5-1"), totals("1", "2,3,4,5,7,8,9,31"));
    assert_eq!(totals("1-2", "2..3"), totals("1,2", "2,3"));
    for range in ["7-2", "14-15", "2-10^9"] {
        etale(&["census", "1", range]).failed(2, "range");
    }
}
