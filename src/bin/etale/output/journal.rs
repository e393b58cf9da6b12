//! A file of results that a later run can continue.
//!
//! The results are their own record of how far the run came, so no moment of a kill can set two files
//! at odds. Beside them lies a state file with the settings of the run. It is written once, while the
//! results are still empty.

use std::fs::{File, OpenOptions, TryLockError};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::Output;
use crate::failure::{Failure, Outcome};

/// A later release that changes the state or the rows raises this, and still continues the older files.
///
/// In version 1 the generator of a `GF(q)` with no polynomial is a root of the least irreducible polynomial, and in
/// version 2 it is Conway's. A run keeps the version that it began with.
const STATE_VERSION: u64 = 2;

pub struct Journal {
    path: PathBuf,
    file: File,
    /// `None` for a device or a pipe, which cannot be read back.
    reader: Option<BufReader<File>>,
    /// The bytes and lines that are known to be right.
    kept: (u64, u64),
    /// The bytes and lines that were read.
    read: (u64, u64),
}

fn cannot(action: &str, path: &Path, error: &io::Error) -> Failure {
    Failure::Failed(format!("cannot {action} {}: {error}", path.display()))
}

fn refusal(path: &Path, reason: &str) -> Failure {
    Failure::Failed(format!("{} is left as it is: {reason}; choose another --output, or remove it", path.display()))
}

impl Journal {
    /// Opens the file for the run with these settings, and keeps other runs out of it.
    pub fn open(path: &Path, settings: &[(&str, String)]) -> Outcome<Self> {
        let unwritable = |error: io::Error| cannot("write", path, &error);
        let file = OpenOptions::new().append(true).create(true).open(path).map_err(unwritable)?;
        let mut reader = None;
        if file.metadata().map_err(unwritable)?.is_file()
            && !path.starts_with("/dev/fd")
            && path != Path::new("/dev/stdout")
        {
            // Some cluster file systems have no locks. That is no reason to refuse the work.
            if let Err(TryLockError::WouldBlock) = file.try_lock() {
                return Err(Failure::Failed(format!("another run is writing {}", path.display())));
            }
            let state = state_path(path);
            match file.metadata().map_err(unwritable)?.len() {
                0 => write_state(state.as_ref(), settings).map_err(|error| cannot("write", state.as_ref(), &error))?,
                _ => check_state(state.as_ref(), settings).map_err(|reason| refusal(path, &reason))?,
            }
            reader = Some(BufReader::new(File::open(path).map_err(|error| cannot("read", path, &error))?));
        }
        Ok(Self { path: path.into(), file, reader, kept: (0, 0), read: (0, 0) })
    }

    /// The next `count` lines of the earlier run, or as much of them as it wrote.
    pub fn read(&mut self, count: usize) -> Outcome<Vec<u8>> {
        let mut bytes = Vec::new();
        if let Some(reader) = &mut self.reader {
            for _ in 0..count {
                reader.read_until(b'\n', &mut bytes).map_err(|error| cannot("read", &self.path, &error))?;
            }
        }
        self.read = (self.read.0 + bytes.len() as u64, self.read.1 + count as u64);
        // After a power cut a file can end in zeros.
        bytes.truncate(bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1));
        Ok(bytes)
    }

    /// Keeps all that was read.
    pub fn keep(&mut self) {
        self.kept = self.read;
    }

    /// The failure for lines that this run would not have written.
    pub fn foreign(&self) -> Failure {
        refusal(&self.path, &format!("its line {} does not belong to this input", self.kept.1 + 1))
    }

    /// Cuts off what was not kept, and goes on from there.
    pub fn resume(self) -> Outcome<Output> {
        if self.read.0 > self.kept.0 {
            self.file.set_len(self.kept.0).map_err(|error| cannot("write", &self.path, &error))?;
        }
        Ok(Output::file(self.file, &self.path))
    }
}

fn state_path(results: &Path) -> PathBuf {
    let mut path = results.as_os_str().to_owned();
    path.push(".etale-state");
    path.into()
}

/// Whether the file holds the results of a run of version 1, in which `GF(q)` has the least generator, and not Conway's.
pub fn is_of_version_1(results: &Path) -> bool {
    let state = std::fs::read(state_path(results)).ok().and_then(|bytes| serde_json::from_slice::<Value>(&bytes).ok());
    state.is_some_and(|state| state["version"] == 1)
}

fn write_state(path: &Path, settings: &[(&str, String)]) -> io::Result<()> {
    let settings: Value = settings.iter().cloned().collect();
    let state = json!({"version": STATE_VERSION, "written_by": env!("CARGO_PKG_VERSION"), "settings": settings});
    let mut file = File::create(path)?;
    file.write_all(format!("{state:#}\n").as_bytes())?;
    file.sync_all()
}

/// The flags that a state file may lack, because the release that wrote it had none of that name.
const LATER_FLAGS: [&str; 1] = ["--polarized"];

fn check_state(path: &Path, settings: &[(&str, String)]) -> Result<(), String> {
    let name = path.display();
    let bytes = std::fs::read(path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => format!("it is not empty, and without {name} it cannot be resumed"),
        _ => format!("{name} cannot be read: {error}"),
    })?;
    let state: Value = serde_json::from_slice(&bytes).unwrap_or_default();
    match state["version"].as_u64() {
        Some(1..=STATE_VERSION) => {}
        Some(version) if version > STATE_VERSION => return Err("a later release of etale wrote it".into()),
        _ => return Err(format!("{name} is damaged")),
    }
    for (key, value) in settings {
        // A run from before this flag marked its conditional rows as such, so it may go on with the flag or without.
        if *key == "--assume-squarefree" && state["settings"][key].is_null() {
            continue;
        }
        let earlier = state["settings"][key].as_str().or(LATER_FLAGS.contains(key).then_some("false"));
        let earlier = earlier.ok_or_else(|| format!("{name} is damaged"))?;
        if earlier != value {
            return Err(format!("it holds another run, in which {key} was {earlier} and not {value}"));
        }
    }
    Ok(())
}
