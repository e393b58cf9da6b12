//! Printing a document of any length for each input, on all threads and in order.
//!
//! Inputs are worked on side by side, and short documents are written whole there. A long one waits for
//! its turn, and then the threads share its lines.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use etale::Options;

use crate::console::{self, quote};
use crate::failure::{Failure, Outcome, contained};
use crate::input::{Input, Inputs};
use crate::output::{Cell, Format, Output, Table};
use crate::pipeline::{Weight, in_order};
use crate::settings::{Settings, for_one_input};

/// The number of lines that a thread takes at a time.
pub const CHUNK: u64 = 64;

/// A guess at the memory that stands behind a long document, so that only a few wait at a time.
const LONG_DOCUMENT: usize = 2 << 20;

type Render<'a> = dyn Fn(Range<u64>, &mut Vec<u8>, &Options) -> etale::Result<()> + Send + Sync + 'a;

pub struct Document<'a> {
    pub head: Vec<u8>,
    pub length: u64,
    /// Writes the lines at these positions.
    pub render: Box<Render<'a>>,
    pub tail: &'static [u8],
}

impl<'a> Document<'a> {
    pub fn new(
        length: u64,
        render: impl Fn(Range<u64>, &mut Vec<u8>, &Options) -> etale::Result<()> + Send + Sync + 'a,
    ) -> Self {
        Self { head: Vec::new(), length, render: Box::new(render), tail: b"" }
    }

    pub fn whole(head: Vec<u8>) -> Self {
        Self { head, ..Self::new(0, |_, _, _| Ok(())) }
    }

    /// The same, written out and without the objects behind it, if it is short.
    fn settled(mut self, options: &Options) -> etale::Result<Self> {
        if self.length > CHUNK {
            return Ok(self);
        }
        (self.render)(0..self.length, &mut self.head, options)?;
        self.head.extend(self.tail);
        Ok(Self::whole(self.head))
    }

    fn write(&self, output: &mut Output, settings: &Settings, shows_progress: bool) -> Outcome {
        output.write(&self.head);
        if self.length > 0 {
            let options = settings.options(None);
            let chunks = (0..self.length).step_by(CHUNK as usize).map(Ok);
            // Chunks are of about one size, so each starts with the room that the last one took.
            let last_size = AtomicUsize::new(0);
            let render = |start: u64| {
                let end = start.saturating_add(CHUNK).min(self.length);
                // A list may be of any length, so the time limit starts again for each chunk.
                let options = for_one_input(&options, false);
                let mut out = Vec::with_capacity(last_size.load(Relaxed) * 9 / 8);
                contained(|| (self.render)(start..end, &mut out, &options)).map_err(Failure::Failed)?;
                last_size.store(out.len(), Relaxed);
                Ok(out)
            };
            let mut done = 0;
            in_order(chunks, settings.threads(), render, |chunks| {
                chunks.iter().for_each(|chunk| output.write(chunk));
                output.flush();
                done += CHUNK * chunks.len() as u64;
                if shows_progress {
                    console::progress("listing", done.min(self.length), Some(self.length));
                }
                Ok(())
            })?;
        }
        output.write(self.tail);
        Ok(())
    }
}

impl Weight for Vec<u8> {
    fn weight(&self) -> usize {
        self.capacity()
    }
}

impl Weight for (Input, Result<Document<'_>, String>) {
    fn weight(&self) -> usize {
        let held = |document: &Document| document.head.len() + if document.length > 0 { LONG_DOCUMENT } else { 0 };
        self.0.text.len() + self.1.as_ref().map_or(0, held)
    }
}

/// Prints the document of each input. An input that fails gets a row of `table`, or in the format for
/// people a line on standard error.
pub fn print<'a>(
    inputs: Inputs,
    table: &Table,
    settings: &Settings,
    make: impl Fn(&Input, &Options) -> etale::Result<Document<'a>> + Sync,
) -> Outcome {
    let Inputs { stream, total, is_single } = inputs;
    let options = settings.options(total);
    let alone = total == Some(1);
    let work = |input: Input| {
        let options = for_one_input(&options, alone);
        let document = contained(|| make(&input, &options)?.settled(&options));
        Ok((input, document))
    };
    let mut output = Output::standard();
    output.write(&table.header());
    let mut done = 0;
    let mut has_failed = false;
    in_order(stream, settings.threads(), work, |results| {
        for (input, document) in results {
            done += 1;
            let written = document.map_err(Failure::Failed).and_then(|it| it.write(&mut output, settings, alone));
            let Err(Failure::Failed(message)) = written else { continue };
            let message = input.locate(message);
            if table.format != Format::Text && !is_single {
                let mut row = Vec::new();
                table.row(&mut row).put("input", Cell::Text(&input.text)).put("error", Cell::Text(&message)).end();
                output.write(&row);
            }
            output.flush();
            console::notice(if is_single { message } else { format!("{}: {message}", quote(&input.text)) });
            has_failed = true;
        }
        output.flush();
        if !alone {
            console::progress("orders", done, total);
        }
        Ok(())
    })?;
    if has_failed { Err(Failure::Reported) } else { Ok(()) }
}
