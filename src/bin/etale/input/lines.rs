//! The lines of a file, whatever its encoding and its line ends, each in bounded memory.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::{Failure, Outcome};

pub struct Line {
    pub number: u64,
    /// Bytes that are not text have become U+FFFD.
    pub text: String,
    /// Whether it passes the limit; `text` is then its beginning.
    pub is_cut: bool,
}

pub struct Lines {
    reader: Box<dyn BufRead + Send>,
    pub name: String,
    limit: usize,
    number: u64,
    /// Whether the last line ended in a carriage return, to which a line feed may belong.
    after_return: bool,
    /// Whether the end of the last line is still to be skipped.
    inside_cut_line: bool,
}

fn unreadable(name: &str, cause: impl std::fmt::Display) -> Failure {
    Failure::Failed(format!("cannot read {name}: {cause}"))
}

impl Lines {
    pub fn new(mut reader: impl Read + Send + 'static, name: &str, limit: u64) -> Outcome<Self> {
        let mut start = Vec::new();
        reader.by_ref().take(4).read_to_end(&mut start).map_err(|error| unreadable(name, error))?;
        let missing_mark: &[u8] = match start[..] {
            [b'P', b'K', 3, 4] | [0xd0, 0xcf, 0x11, 0xe0] => {
                return Err(unreadable(name, "it is a workbook or an archive; save the table as CSV"));
            }
            [0x1f, 0x8b, ..] => return Err(unreadable(name, "it is compressed; pipe it through zcat to `--file -`")),
            [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
                return Err(unreadable(name, "it is in UTF-32; save it as UTF-8"));
            }
            [1..=255, 0, ..] => &[0xff, 0xfe],
            [0, 1..=255, ..] => &[0xfe, 0xff],
            _ => &[],
        };
        let marked = Cursor::new([missing_mark, &start].concat()).chain(reader);
        let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(marked);
        Ok(Self {
            reader: Box::new(BufReader::with_capacity(1 << 16, decoded)),
            name: name.into(),
            limit: usize::try_from(limit).unwrap_or(usize::MAX),
            number: 0,
            after_return: false,
            inside_cut_line: false,
        })
    }

    pub fn next(&mut self) -> Outcome<Option<Line>> {
        let Some(mut bytes) = self.next_bytes().map_err(|error| unreadable(&self.name, error))? else {
            return Ok(None);
        };
        self.number += 1;
        let is_cut = bytes.len() > self.limit;
        if is_cut {
            bytes = bytes[..self.limit.min(60)].to_vec();
        }
        let text = String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into());
        Ok(Some(Line { number: self.number, text, is_cut }))
    }

    fn next_bytes(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let buffer = match self.reader.fill_buf() {
                Ok([]) => return Ok((!line.is_empty()).then_some(line)),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                buffer => buffer?,
            };
            if std::mem::take(&mut self.after_return) && buffer[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            if !self.inside_cut_line {
                line.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            }
            self.after_return = end.is_some_and(|end| buffer[end] == b'\r');
            let length = end.map_or(buffer.len(), |end| end + 1);
            self.reader.consume(length);
            if end.is_some() && !std::mem::take(&mut self.inside_cut_line) {
                return Ok(Some(line));
            }
            if line.len() > self.limit {
                self.inside_cut_line = true;
                return Ok(Some(line));
            }
        }
    }
}
