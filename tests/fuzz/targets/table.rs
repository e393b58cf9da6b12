//! The command's reader of files: encodings, comments, titles, CSV and TSV. The first byte picks `--column`.

#![no_main]
// These modules are written for the whole command.
#![allow(dead_code)]

#[path = "../../../src/bin/etale/input/cells.rs"]
mod cells;
#[path = "../../../src/bin/etale/failure.rs"]
mod failure;
#[path = "../../../src/bin/etale/input/lines.rs"]
mod lines;
#[path = "../../../src/bin/etale/input/rows.rs"]
mod rows;

/// Takes the place of the terminal.
mod console {
    pub fn notice(_: impl std::fmt::Display) {}

    pub fn quote(text: &str) -> String {
        text.into()
    }
}

/// What `rows` fills in.
pub struct Input {
    text: String,
    line: Option<u64>,
    defect: Option<etale::Error>,
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((choice, file)) = bytes.split_first() else { return };
    let column = [None, None, Some("2"), Some("label")][usize::from(choice % 4)];
    let mut options = etale::Options::default();
    (options.max_degree, options.max_digits, options.max_line_length) = (12, 60, 100);
    let Ok(lines) = lines::Lines::new(std::io::Cursor::new(file.to_vec()), "file", options.max_line_length) else {
        return;
    };
    // Inputs come in the order of their lines, and each line holds a byte.
    let mut last = 0;
    for input in rows::Rows::new(lines, column, options).map_while(Result::ok) {
        let line = input.line.unwrap();
        assert!(last < line && line <= file.len() as u64, "line {line} after line {last}");
        last = line;
    }
});
