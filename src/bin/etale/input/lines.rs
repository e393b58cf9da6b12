//! The lines of a file, each in bounded memory. No more bytes are waited for than the line has.

use std::io::{self, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::{Failure, Outcome};

const NO_TEXT: &str = "it is no text in UTF-8, or in UTF-16 with a byte-order mark; save the table as CSV in UTF-8, \
                       or pipe a compressed file through zcat to `--file -`";

#[derive(Clone)]
pub struct Line {
    pub number: u64,
    /// Bytes that are not text have become U+FFFD.
    pub text: String,
    /// Whether it passes the limit; `text` is then its beginning.
    pub is_cut: bool,
}

pub struct Lines {
    reader: BufReader<Box<dyn Read + Send>>,
    /// Lines that were read and put back, with the next one last.
    ahead: Vec<Line>,
    pub name: String,
    pub limit: usize,
    number: u64,
    /// Whether the last line ended in a carriage return, to which a line feed may belong.
    after_return: bool,
}

impl Lines {
    pub fn new(reader: impl Read + Send + 'static, name: &str, limit: u64) -> Self {
        let reader = BufReader::new(
            Box::new(DecodeReaderBytesBuilder::new().utf8_passthru(true).build(reader)) as Box<dyn Read + Send>
        );
        let limit = usize::try_from(limit).unwrap_or(usize::MAX);
        Self { reader, ahead: Vec::new(), name: name.into(), limit, number: 0, after_return: false }
    }

    pub fn next(&mut self) -> Outcome<Option<Line>> {
        match self.ahead.pop() {
            Some(line) => Ok(Some(line)),
            None => self.read().map_err(|error| Failure::Failed(format!("cannot read {}: {error}", self.name))),
        }
    }

    /// Makes these the next lines.
    pub fn put_back(&mut self, lines: impl IntoIterator<Item = Line, IntoIter: DoubleEndedIterator>) {
        self.ahead.extend(lines.into_iter().rev());
    }

    fn read(&mut self) -> io::Result<Option<Line>> {
        let mut bytes = Vec::new();
        for byte in self.reader.by_ref().bytes() {
            let byte = byte?;
            match (byte, std::mem::replace(&mut self.after_return, byte == b'\r')) {
                (b'\n', true) => continue,
                (0..=3, _) if self.number == 0 => return Err(io::Error::other(NO_TEXT)),
                (b'\n' | b'\r', _) => return Ok(Some(self.line(bytes))),
                _ if bytes.len() <= self.limit => bytes.push(byte),
                _ => {}
            }
        }
        Ok((!bytes.is_empty()).then(|| self.line(bytes)))
    }

    fn line(&mut self, bytes: Vec<u8>) -> Line {
        self.number += 1;
        let is_cut = bytes.len() > self.limit;
        let text = String::from_utf8_lossy(if is_cut { &bytes[..self.limit.min(60)] } else { &bytes });
        // Each of several files that were joined may start with a byte-order mark.
        Line { number: self.number, text: text.trim_start_matches('\u{feff}').into(), is_cut }
    }
}
