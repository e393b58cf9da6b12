//! Writing to standard output or to a file.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;

use crate::console;

const BUFFER: usize = 64 << 10;

/// A write that fails ends the process, since other threads may be deep in a computation or waiting for
/// input: quietly if the reader has closed the pipe, and otherwise as an error.
pub struct Output {
    /// With its name; `None` for standard output.
    file: Option<(File, String)>,
    buffer: Vec<u8>,
}

impl Output {
    pub fn standard() -> Self {
        Self { file: None, buffer: Vec::new() }
    }

    pub(super) fn file(file: File, path: &Path) -> Self {
        Self { file: Some((file, path.display().to_string())), buffer: Vec::new() }
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.buffer.extend_from_slice(bytes);
        if self.buffer.len() >= BUFFER {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        if self.buffer.is_empty() {
            return;
        }
        let mut stdout = io::stdout();
        let written = match &mut self.file {
            Some((file, _)) => file.write_all(&self.buffer),
            None if stdout.is_terminal() => console::aside(|| stdout.write_all(&self.buffer)),
            None => stdout.write_all(&self.buffer).and_then(|()| stdout.flush()),
        };
        self.buffer.clear();
        self.check(written);
    }

    fn check(&self, written: io::Result<()>) {
        let Err(error) = written else { return };
        console::clear();
        match &self.file {
            _ if error.kind() == ErrorKind::BrokenPipe => std::process::exit(0),
            Some((_, name)) => console::notice(format_args!("cannot write {name}: {error}; the same command resumes")),
            None => console::notice(format_args!("cannot write the output: {error}")),
        }
        std::process::exit(1)
    }
}

impl Drop for Output {
    /// A network file system may tell of a full disk only when it is asked to store the file.
    fn drop(&mut self) {
        self.flush();
        if let Some((file, _)) = &self.file
            && file.metadata().is_ok_and(|metadata| metadata.is_file())
        {
            self.check(file.sync_all());
        }
    }
}
