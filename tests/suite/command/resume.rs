//! The census, and files of results that are resumed.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use super::{ETALE, Run, etale, feed, jsonl, sample, shell};
use crate::support::{rng, table};

fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(ETALE);
    command.current_dir(folder).args(arguments.split(' '));
    command
}

fn run(folder: &Path, arguments: &str) -> Run {
    feed(&mut command(folder, arguments), b"")
}

fn sorted(text: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = text.lines().collect();
    lines.sort_unstable();
    lines
}

#[test]
fn the_census_has_the_reference_totals_and_the_rows_of_count() {
    for row in table("isogeny-totals.tsv").iter().filter(|row| row["isogeny_classes"].len() < 3) {
        let (g, q) = (row["g"].as_str(), row["q"].as_str());
        let flags = if cfg!(feature = "pari") { &["--ideal-classes"][..] } else { &[] };
        let census = jsonl(&[&["census", g, q], flags].concat()).succeeded();
        let totals: Vec<&str> = census.err.lines().last().unwrap().split_whitespace().collect();
        assert_eq!(totals[..5], ["g", "q", "isogeny_classes", "overorders", "weak_classes"].map(|key| &row[key]));
        assert_eq!(totals.get(6).copied(), flags.first().map(|_| row["ideal_classes"].as_str()));
        let one_by_one = super::count(etale(&["isogeny-classes", g, q]).out, flags);
        assert_eq!(sorted(&census.out), sorted(&one_by_one.out));
    }
    let totals = etale(&["census", "2,1", "3,2"]).succeeded().out;
    let cells = |line: &str| line.split_whitespace().take(3).collect::<Vec<_>>().join(" ");
    let expected = ["1 2 5", "1 3 7", "1 all 12", "2 2 29", "2 3 55", "2 all 84", "all all 96"];
    assert_eq!(totals.lines().skip(2).map(cells).collect::<Vec<_>>(), expected);
    etale(&["census", "1", "6"]).failed(1, "prime");
}

#[test]
fn a_file_cut_anywhere_resumes_to_the_same_bytes_and_the_same_totals() {
    let (folder, mut rng) = (tempfile::tempdir().unwrap(), rng(4));
    let folder = folder.path();
    fs::write(folder.join("in"), "-x^2-4\nx^2+\nx^2+1 : 2*x, 3\nx^2-t^3 over GF(3)\n=\"é\"\nx^2+2^200\n").unwrap();
    for (arguments, name) in
        [("census 1 2,3", "a.jsonl"), ("census 1 4", "b.csv"), ("count -f in", "c"), ("count -f in", "d.csv")]
    {
        let (arguments, path) = (format!("{arguments} --output {name}"), folder.join(name));
        let (unbroken, whole) = (run(folder, &arguments), fs::read(&path).unwrap());
        let line_ends = (1..=whole.len()).filter(|&end| whole[end - 1] == b'\n');
        let cuts: Vec<usize> = line_ends.flat_map(|end| [end - 1, end, rng.usize(..end)]).collect();
        for cut in cuts {
            let zeros = vec![0; if rng.u8(..4) == 0 { 100 } else { 0 }];
            fs::write(&path, [&whole[..cut], &zeros].concat()).unwrap();
            let resumed = run(folder, &arguments);
            assert_eq!((resumed.status, &resumed.out), (unbroken.status, &unbroken.out), "{cut}: {}", resumed.err);
            assert_eq!(fs::read(&path).unwrap(), whole, "{arguments}, cut at {cut}");
        }
    }
}

#[test]
fn a_census_survives_kills_and_a_full_disk() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, census) = (folder.path(), "census 2 16,17,19 --output");
    let (unbroken, whole) =
        (run(folder, &format!("{census} whole")).succeeded(), fs::read(folder.join("whole")).unwrap());
    let length = || fs::metadata(folder.join("part")).map_or(0, |metadata| metadata.len());

    // A limit on the size of files fails a write in mid-line, as a full disk does.
    shell(&format!("trap '' XFSZ; ulimit -f 3; etale {census} part"), folder).failed(1, "cannot write part");
    assert_eq!(length(), 3072);
    for threads in 1..=3 {
        let before = length();
        let mut command = command(folder, &format!("{census} part --threads {threads}"));
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        while length() <= before && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(1));
        }
        child.kill().unwrap();
        child.wait().unwrap();
    }
    assert_eq!(run(folder, &format!("{census} part")).succeeded().out, unbroken.out);
    assert!(fs::read(folder.join("part")).unwrap() == whole);
}

#[test]
fn the_results_of_another_run_are_never_touched() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, out) = (folder.path(), folder.path().join("out"));
    let refused = |arguments: &str, words: &str| {
        let before = fs::read(&out).unwrap();
        run(folder, &format!("{arguments} --output out")).failed(1, words);
        assert_eq!(fs::read(&out).unwrap(), before);
    };
    fs::write(&out, "x^2+4\n").unwrap();
    refused("count --file out", "cannot be resumed");
    fs::remove_file(&out).unwrap();

    run(folder, "count x^2+4 x^2+9 --output out").succeeded();
    refused("census 1 2", "another run");
    refused("count x^2+4 x^2+9 --format csv", "--format was jsonl");
    refused("count x^2+4 x^2+9 --shard 1/2", "--shard was 1/1");
    refused("count x^2+4 x^2+9 --time-limit 9", "--time-limit was none");
    refused("count x^2+4 x^2+16", "line 2 does not belong");
    refused("count x^2+4", "line 2 does not belong");
    let holder = fs::File::open(&out).unwrap();
    holder.lock().unwrap();
    refused("count x^2+4 x^2+9", "another run is writing");
    holder.unlock().unwrap();

    let (rows, state) = (fs::read_to_string(&out).unwrap(), folder.join("out.etale-state"));
    for altered in [rows.clone() + "my notes", rows.replace("}\n", ",\"ideal_classes\":2}\n")] {
        fs::write(&out, altered).unwrap();
        refused("count x^2+4 x^2+9 x^2+16", "does not belong");
    }
    fs::write(&state, fs::read_to_string(&state).unwrap().replace("\"version\": 2", "\"version\": 1000")).unwrap();
    refused("count x^2+4 x^2+9", "later release");
    fs::write(&state, "{").unwrap();
    refused("count x^2+4 x^2+9", "damaged");
}

/// Every later release must pass this as it stands.
#[test]
fn a_file_of_version_1_resumes_without_recomputing_its_rows() {
    let folder = tempfile::tempdir().unwrap();
    let state = r#"{"version": 1, "written_by": "0.1.0", "settings": {"command": "count", "--format": "jsonl",
        "--ideal-classes": "false", "--shard": "1/1", "--time-limit": "none", "--memory-limit": "2147483648",
        "--certify": "false", "--known-primes": "none", "--factor-digits": "70", "--max-degree": "1000",
        "--max-digits": "100000", "--max-nesting": "200", "--max-line-length": "16777216"}}"#;
    // No computation gives the first row.
    let rows = r#"{"input":"x^2+4","index":777,"overorders":2,"weak_classes":2,"max_type":1}
{"input":"x^2+9","index":3,"overorders":2,"weak_classes":2,"max_type":1}
"#;
    fs::write(folder.path().join("out.etale-state"), state).unwrap();
    fs::write(folder.path().join("out"), &rows[..rows.len() - 20]).unwrap();
    run(folder.path(), "count x^2+4 x^2+9 --output out").failed(0, "resuming at `x^2+9`");
    assert_eq!(fs::read_to_string(folder.path().join("out")).unwrap(), rows);
}

/// Every later release must pass this as it stands, too.
#[test]
fn the_runs_of_the_first_release_resume() {
    let mut runs = vec![("count.csv", "count --file orders.txt")];
    if cfg!(feature = "pari") {
        runs.push(("count.jsonl", "count --file orders.txt --ideal-classes --time-limit 600"));
        runs.push(("census.csv", "census 1,2 2 --ideal-classes"));
    }
    let folder = tempfile::tempdir().unwrap();
    for (name, arguments) in runs {
        for file in ["orders.txt", &format!("{name}.etale-state")] {
            fs::copy(sample(&format!("runs/{file}")), folder.path().join(file)).unwrap();
        }
        let whole = fs::read_to_string(sample(&format!("runs/{name}"))).unwrap();
        // The rows that are kept hold errors and a needless GRH, as that release wrote them.
        let in_last_but_one_row = whole.trim_end().rfind('\n').unwrap() - 5;
        for (cut, notice) in [(in_last_but_one_row, "resuming at"), (whole.len(), "already complete")] {
            fs::write(folder.path().join(name), &whole[..cut]).unwrap();
            let resumed = run(folder.path(), &format!("{arguments} --output {name}"));
            assert!(resumed.err.contains(notice), "{name}: {}", resumed.err);
            assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), whole);
        }
    }
}

/// Every later release must pass this as it stands, too.
#[test]
fn a_run_of_version_1_keeps_its_generators_of_finite_fields() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    for file in ["curves.txt", "curves.jsonl.etale-state"] {
        fs::copy(sample(&format!("runs/{file}")), folder.join(file)).unwrap();
    }
    let whole = fs::read_to_string(sample("runs/curves.jsonl")).unwrap();
    let arguments = "count --file curves.txt --ideal-classes --output curves.jsonl";
    fs::write(folder.join("curves.jsonl"), &whole[..20]).unwrap();
    run(folder, arguments).succeeded();
    assert_eq!(fs::read_to_string(folder.join("curves.jsonl")).unwrap(), whole);

    let read = run(folder, "picard --file curves.jsonl --format jsonl").succeeded();
    assert_eq!(read.rows()[0]["input"], "x^2-t^3-2*t-a over GF(25, a^2+2)");
    assert_eq!([0, 2, 3].map(|row| read.rows()[row]["size"].clone()), [25, 25, 30]);

    // A new run has Conway's generator, and so has what reads its results.
    fs::remove_file(folder.join("curves.jsonl")).unwrap();
    run(folder, arguments).succeeded();
    assert_eq!(run(folder, "picard --file curves.jsonl --format jsonl").succeeded().rows()[0]["size"], 30);
}

#[test]
fn the_recipe_for_gnu_parallel_gives_the_whole_census() {
    let page = include_str!("../../../docs/census.md");
    let recipe = page.split("```sh\n").find(|block| block.starts_with("seq 8 | parallel")).unwrap();
    let folder = tempfile::tempdir().unwrap();
    shell(&format!("export PARALLEL_HOME=$PWD; {}", recipe.split("```").next().unwrap()), folder.path()).succeeded();
    let merged = fs::read_to_string(folder.path().join("census.jsonl")).unwrap();
    assert_eq!(sorted(&merged), sorted(&jsonl(&["census", "2", "5,7"]).out));
    assert_eq!(sorted(&merged).len(), 119 + 195);
}
