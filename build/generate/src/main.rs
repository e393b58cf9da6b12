//! Writes the C interface, the bindings and their reference from the description in `src/ffi/description`.
//!
//! `make generate` runs it, at the top of the repository. With `--check` it changes nothing, and fails if a generated file is stale.

mod c;
mod example;
mod gp;
mod julia;
mod kind;
mod model;
mod python;
mod read;
mod reference;
mod text;

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use model::Model;

/// A generated file: its path in the repository, and its text without the notice at the top.
pub struct File {
    path: String,
    text: String,
}

impl File {
    pub fn new(path: impl Into<String>, text: impl Into<String>) -> Self {
        Self { path: path.into(), text: text.into() }
    }

    fn with_notice(&self) -> String {
        let notice = "Generated from src/ffi/description by `make generate`. Do not edit.";
        let comment = match self.path.rsplit('.').next() {
            Some("rs") => format!("// {notice}"),
            Some("c" | "h") => format!("/* {notice} */"),
            Some("gp") => format!("\\\\ {notice}"),
            Some("md") => format!("<!-- {notice} -->"),
            _ => format!("# {notice}"),
        };
        format!("{comment}\n{}\n", self.text.trim_end())
    }
}

/// Each is run after the files of those before it have been written: cbindgen reads the exports from the disk.
#[rustfmt::skip]
const BACK_ENDS: &[fn(&Model) -> Vec<File>] = &[
    c::exports,
    c::header,
    gp::files,
    julia::files,
    python::files,
    reference::files,
];

fn attributes(paths: &[String]) -> File {
    File::new(".gitattributes", paths.iter().map(|path| format!("/{path} linguist-generated\n")).collect::<String>())
}

fn main() -> ExitCode {
    let only_checks = env::args().any(|argument| argument == "--check");
    let model = read::model();
    let mut is_stale = false;
    let mut update = |file: &File| {
        let text = file.with_notice();
        if fs::read_to_string(&file.path).is_ok_and(|old| old == text) {
            return;
        }
        if only_checks {
            eprintln!("{} is stale: run `make generate`", file.path);
            is_stale = true;
        } else {
            fs::create_dir_all(Path::new(&file.path).parent().expect("a file has a folder")).expect("a folder is made");
            fs::write(&file.path, text).expect("the file is written");
        }
    };
    let mut paths = Vec::new();
    for file in BACK_ENDS.iter().flat_map(|back_end| back_end(&model)) {
        update(&file);
        paths.push(file.path);
    }
    paths.sort();
    update(&attributes(&paths));
    if is_stale { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}
