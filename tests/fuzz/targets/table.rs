//! The command's reader of files: encodings, comments, wrapped lines, tables, JSON and downloads. The first
//! byte picks what is read, and `--column`.

#![no_main]
// These modules are written for the whole command.
#![allow(dead_code, unexpected_cfgs, unused_imports)]

#[path = "../../../src/bin/etale/coefficients.rs"]
mod coefficients;
#[path = "../../../src/bin/etale/failure.rs"]
mod failure;

#[path = "../../../src/bin/etale/input"]
mod input {
    pub mod cells;
    pub mod columns;
    pub mod comments;
    pub mod item;
    #[path = "../../../text/layout.rs"]
    pub mod layout;
    pub mod lines;
    pub mod records;
    pub mod rows;
    pub mod subject;
    pub mod wrapped;
}

/// Takes the place of the terminal.
mod console {
    pub fn notice(_: impl std::fmt::Display) {}

    pub fn quote(text: &str) -> String {
        text.into()
    }
}

use input::lines::Lines;
use input::rows::Rows;
use input::subject::Subject;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((choice, file)) = bytes.split_first() else { return };
    let column = [None, None, Some("2"), Some("label")][usize::from(choice % 4)];
    let subject = [Subject::Order, Subject::Class, Subject::Matrix, Subject::Ideal][usize::from(choice / 4 % 4)];
    let mut options = etale::Options::default();
    (options.max_degree, options.max_digits, options.max_line_length) = (12, 60, 200);
    options.factor_digits = 0;
    let Ok(lines) = Lines::new(std::io::Cursor::new(file.to_vec()), false, "file", options.max_line_length) else {
        return;
    };
    // Inputs come in the order of their lines, and each takes at least a byte.
    let mut last = 1;
    for (count, input) in Rows::new(lines, subject, column, options).map_while(Result::ok).enumerate() {
        let line = input.line.unwrap();
        assert!(last <= line && line <= file.len() as u64 && count < file.len(), "line {line} after line {last}");
        last = line;
    }
});
