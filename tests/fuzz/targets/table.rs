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
    pub mod columns;
    pub mod comments;
    pub mod item;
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

use std::io::{Cursor, Read};

use input::lines::Lines;
use input::rows::inputs;
use input::subject::Subject;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((choice, file)) = bytes.split_first() else { return };
    let column = [None, None, Some("2"), Some("label")][usize::from(choice % 4)];
    let subject = [Subject::Order, Subject::Class, Subject::Matrix, Subject::Ideal][usize::from(choice / 4 % 4)];
    let mut options = etale::Options::default();
    (options.max_degree, options.max_digits, options.max_line_length) = (12, 60, 200);
    options.factor_digits = 0;
    let read = |reader: Box<dyn Read + Send>| {
        let inputs =
            inputs(Lines::new(reader, "file", options.max_line_length), subject, column, options.clone(), true);
        inputs.map_while(Result::ok).map(|input| (input.line.unwrap(), input.text)).collect::<Vec<_>>()
    };
    let whole = read(Box::new(Cursor::new(file.to_vec())));
    // Inputs come in the order of their lines, and each takes at least a byte.
    assert!(whole.is_sorted_by_key(|(line, _)| line) && whole.len() <= file.len(), "{whole:?}");
    assert!(whole.iter().all(|(line, _)| (1..=file.len() as u64).contains(line)), "{whole:?}");
    // It does not matter where the bytes pause.
    let (first, second) = file.split_at(usize::from(*choice) * file.len() / 256);
    assert_eq!(read(Box::new(Cursor::new(first.to_vec()).chain(Cursor::new(second.to_vec())))), whole);
});
