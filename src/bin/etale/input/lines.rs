//! The lines of a file, whatever its encoding and its line ends, each in bounded memory.

use std::collections::VecDeque;
use std::io::{self, Cursor, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::{Failure, Outcome};

const BLOCK: usize = 1 << 16;

#[derive(Clone)]
pub struct Line {
    pub number: u64,
    /// Bytes that are not text have become U+FFFD.
    pub text: String,
    /// Whether it passes the limit; `text` is then its beginning.
    pub is_cut: bool,
}

/// Where blocks of decoded text come from. An empty block is the end.
enum Feed {
    File(Box<dyn Read + Send>),
    /// A thread reads a pipe or a terminal, so that we can ask whether more has come without waiting for it.
    Stream(Receiver<io::Result<Vec<u8>>>),
}

pub struct Lines {
    feed: Feed,
    block: Vec<u8>,
    /// How much of the block is read.
    position: usize,
    /// Lines that were read and put back.
    ahead: VecDeque<Line>,
    pub name: String,
    pub limit: usize,
    number: u64,
    /// Whether the last line ended in a carriage return, to which a line feed may belong.
    after_return: bool,
    /// Whether the end of the last line is still to be skipped.
    inside_cut_line: bool,
}

fn unreadable(name: &str, cause: impl std::fmt::Display) -> Failure {
    Failure::Failed(format!("cannot read {name}: {cause}"))
}

fn read_block(reader: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut block = vec![0; BLOCK];
    loop {
        match reader.read(&mut block) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            length => {
                block.truncate(length?);
                return Ok(block);
            }
        }
    }
}

impl Feed {
    fn stream(mut reader: impl Read + Send + 'static) -> io::Result<Self> {
        let (sender, receiver) = mpsc::sync_channel(1);
        std::thread::Builder::new().spawn(move || {
            loop {
                let block = read_block(&mut reader);
                let is_last = !block.as_ref().is_ok_and(|block| !block.is_empty());
                if sender.send(block).is_err() || is_last {
                    return;
                }
            }
        })?;
        Ok(Self::Stream(receiver))
    }

    /// `None` if no block has come within the time.
    fn block(&mut self, patience: Duration) -> io::Result<Option<Vec<u8>>> {
        match self {
            Self::File(reader) => read_block(reader).map(Some),
            Self::Stream(receiver) => match receiver.recv_timeout(patience) {
                Ok(block) => block.map(Some),
                Err(RecvTimeoutError::Timeout) => Ok(None),
                Err(RecvTimeoutError::Disconnected) => Ok(Some(Vec::new())),
            },
        }
    }
}

impl Lines {
    /// The writer of a stream may wait for the answer to one line before it sends the next.
    pub fn new(mut reader: impl Read + Send + 'static, is_stream: bool, name: &str, limit: u64) -> Outcome<Self> {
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
        let feed = if is_stream { Feed::stream(decoded) } else { Ok(Feed::File(Box::new(decoded))) };
        Ok(Self {
            feed: feed.map_err(|error| unreadable(name, error))?,
            block: Vec::new(),
            position: 0,
            ahead: VecDeque::new(),
            name: name.into(),
            limit: usize::try_from(limit).unwrap_or(usize::MAX),
            number: 0,
            after_return: false,
            inside_cut_line: false,
        })
    }

    pub fn next(&mut self) -> Outcome<Option<Line>> {
        if let Some(line) = self.ahead.pop_front() {
            return Ok(Some(line));
        }
        let Some(mut bytes) = self.next_bytes().map_err(|error| unreadable(&self.name, error))? else {
            return Ok(None);
        };
        self.number += 1;
        let is_cut = bytes.len() > self.limit;
        if is_cut {
            bytes = bytes[..self.limit.min(60)].to_vec();
        }
        let mut text =
            String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into());
        // Files that were joined keep their byte-order marks.
        text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
        Ok(Some(Line { number: self.number, text, is_cut }))
    }

    /// The next line, unless a stream has not begun it within the time.
    pub fn next_within(&mut self, patience: Duration) -> Outcome<Option<Line>> {
        let is_ready = !self.ahead.is_empty() || self.fill(patience).map_err(|error| unreadable(&self.name, error))?;
        if is_ready { self.next() } else { Ok(None) }
    }

    /// Makes these the next lines.
    pub fn put_back(&mut self, lines: impl IntoIterator<Item = Line, IntoIter: DoubleEndedIterator>) {
        lines.into_iter().rev().for_each(|line| self.ahead.push_front(line));
    }

    /// Whether there are bytes to read.
    fn fill(&mut self, patience: Duration) -> io::Result<bool> {
        loop {
            if self.position == self.block.len() {
                let Some(block) = self.feed.block(patience)?.filter(|block| !block.is_empty()) else {
                    return Ok(false);
                };
                self.block = block;
                self.position = 0;
            }
            if !std::mem::take(&mut self.after_return) || self.block[self.position] != b'\n' {
                return Ok(true);
            }
            self.position += 1;
        }
    }

    fn next_bytes(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        while self.fill(Duration::MAX)? {
            let unread = &self.block[self.position..];
            let end = unread.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            if !self.inside_cut_line {
                line.extend_from_slice(&unread[..end.unwrap_or(unread.len())]);
            }
            self.after_return = end.is_some_and(|end| unread[end] == b'\r');
            self.position += end.map_or(unread.len(), |end| end + 1);
            if end.is_some() && !std::mem::take(&mut self.inside_cut_line) {
                return Ok(Some(line));
            }
            if line.len() > self.limit {
                self.inside_cut_line = true;
                return Ok(Some(line));
            }
        }
        Ok((!line.is_empty()).then_some(line))
    }
}
