//! The inputs in a file, among comments and titles.
//!
//! A file is a plain list, or a table: CSV, TSV, JSON, or a list in a program's notation. This module
//! recognises which, and cuts it into rows. `columns` then finds the input in a row.

mod delimited;
mod listed;
mod plain;

use etale::{Limit, Options};

use super::columns::{Columns, Download, Wanted};
use super::comments::{is_comment, is_empty, opens_block, without_comment};
use super::item::Input;
use super::layout::flatten;
use super::lines::{Line, Lines};
use super::records::{List, entries};
use super::subject::Subject;
use crate::console::{self, quote};
use crate::failure::{Failure, Outcome};

/// How many lines may stand above the header that `--column` names, and how many one row may span.
const MOST_LINES: usize = 50;

/// Where in a file the next line stands.
enum Place {
    /// Each line, with those that continue it, is one input.
    Plain,
    Table {
        separator: char,
    },
    List(List),
    /// After the list of a download, where its functions follow.
    Code {
        is_reported: bool,
    },
}

pub struct Rows {
    lines: Lines,
    subject: Subject,
    wanted: Wanted,
    options: Options,
    place: Place,
    columns: Option<Columns>,
    download: Option<Download>,
    /// The names of the columns, as a download gives them before its rows.
    announced: Vec<String>,
    /// Whether the last comment said that they follow.
    announces: bool,
    has_header: bool,
    has_input: bool,
    titles: usize,
    is_silent: bool,
    has_ended: bool,
}

impl Iterator for Rows {
    type Item = Outcome<Input>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = if self.has_ended { None } else { self.read().transpose() };
        self.has_ended = !matches!(next, Some(Ok(_)));
        next
    }
}

impl Rows {
    pub fn new(lines: Lines, subject: Subject, column: Option<&str>, options: Options) -> Self {
        Self {
            lines,
            subject,
            wanted: Wanted::new(column),
            options,
            place: Place::Plain,
            columns: None,
            download: None,
            announced: Vec::new(),
            announces: false,
            has_header: false,
            has_input: false,
            titles: 0,
            is_silent: false,
            has_ended: false,
        }
    }

    /// The same rows without notices.
    pub fn silent(self) -> Self {
        Self { is_silent: true, ..self }
    }

    fn notice(&self, line: u64, message: &str) {
        if !self.is_silent {
            console::notice(format_args!("line {line}: {message}"));
        }
    }

    fn read(&mut self) -> Outcome<Option<Input>> {
        loop {
            let input = if let Place::List(list) = &mut self.place
                && let Some((number, entry)) = list.entries.pop_front()
            {
                Some(self.entry(number, &entry))
            } else if let Some(line) = self.lines.next()? {
                self.line(line)?
            } else {
                return self.end().map(|()| None);
            };
            if input.is_some() {
                self.has_input = true;
                return Ok(input);
            }
        }
    }

    fn end(&self) -> Outcome {
        let name = &self.lines.name;
        match (&self.place, self.has_input) {
            (Place::List(list), _) if !list.is_closed => {
                return Err(Failure::Failed(format!(
                    "{name} ends inside a list: it is cut short, or a bracket is missing"
                )));
            }
            (_, false) if self.titles > 0 && !self.has_header => return Err(self.nothing_found()),
            (_, false) if !self.is_silent => console::notice(format_args!("{name} holds no input")),
            _ => {}
        }
        Ok(())
    }

    fn nothing_found(&self) -> Failure {
        Failure::Failed(match &self.wanted {
            Wanted::Name(name) => format!("{} has no column {}", self.lines.name, quote(name)),
            _ => format!("{} holds {}", self.lines.name, self.subject.nothing()),
        })
    }

    /// The input that starts in this line, if one does.
    fn line(&mut self, line: Line) -> Outcome<Option<Input>> {
        let text = line.text.as_str();
        if line.is_cut && !is_comment(text) {
            // Without this line, an entry that began above it would be read as another.
            if matches!(&self.place, Place::List(list) if list.pending() > 0) {
                return Err(listed::long_entry(line.number));
            }
            return Ok(Some(self.too_long(&line)));
        }
        if matches!(&self.place, Place::List(list) if list.is_closed) {
            let is_download = self.columns.take().is_some() && !self.announced.is_empty();
            self.place = if is_download { Place::Code { is_reported: false } } else { Place::Plain };
            self.announced.clear();
        }
        let is_in_list = matches!(self.place, Place::List(_));
        if is_empty(text) && !(is_in_list && text.contains(',')) {
            return Ok(None);
        }
        if self.is_in_list_of_labels(text)? {
            return Ok(Some(Input::new(line.text, Some(line.number), None)));
        }
        if matches!(self.place, Place::Plain) && self.takes_header(text)? {
            return Ok(None);
        }
        if is_comment(text) && !self.is_named_row(text) {
            self.note_comment(text);
            return Ok(None);
        }
        if let Some((inside, closer)) = opens_block(text) {
            return self.skip_block(Line { text: inside.into(), ..line }, closer).map(|()| None);
        }
        if is_in_list {
            return self.feed_list(without_comment(text, false).0, line.number).map(|()| None);
        }
        if !matches!(self.place, Place::Table { .. }) && self.takes_list(&line)? {
            return Ok(None);
        }
        self.starts_table(text);
        match self.place {
            Place::Table { separator } => self.table_row(&line, separator),
            Place::Code { is_reported } => {
                if !is_reported {
                    self.notice(line.number, "skipped the code after the data");
                }
                self.place = Place::Code { is_reported: true };
                Ok(None)
            }
            _ => self.plain_input(&line),
        }
    }

    fn too_long(&self, line: &Line) -> Input {
        let limit = self.options.max_line_length;
        let defect =
            Limit::LineLength.passed(format!("the line is longer than the line length limit of {limit} bytes"));
        Input::new(format!("{}...", line.text), Some(line.number), Some(defect))
    }

    /// Learns from a comment what a download holds, and the names of its columns.
    fn note_comment(&mut self, text: &str) {
        self.download = Download::named_in(text).or(self.download);
        let words =
            text.trim_start_matches(['#', '/', '\\', ' ']).trim_end_matches(|c: char| c == ',' || c.is_whitespace());
        if std::mem::replace(&mut self.announces, words.ends_with("has the form:"))
            && let Some(names) = entries(words)
        {
            self.announced = names;
            self.place = Place::Plain;
        }
    }

    fn skip_block(&mut self, mut line: Line, closer: &str) -> Outcome {
        let first = line.number;
        loop {
            if let Some((_, rest)) = line.text.split_once(closer) {
                self.lines.put_back([Line { text: rest.into(), ..line }]);
                return Ok(());
            }
            self.note_comment(&line.text);
            let unclosed = || Failure::Failed(format!("line {first}: the comment is not closed by `{closer}`"));
            line = self.lines.next()?.ok_or_else(unclosed)?;
        }
    }

    /// Sets the columns. Returns whether the header has one that is wanted.
    fn set_header(&mut self, header: Vec<String>) -> bool {
        self.columns = Columns::new(header, &self.wanted, self.subject, self.download);
        self.has_header |= self.columns.is_some();
        self.columns.is_some()
    }

    /// The input in a row of any table.
    fn row(&mut self, cells: &[String], number: u64) -> Input {
        let Some(columns) = &mut self.columns else { return Input::refused("", number, "the row has no header") };
        let notices = columns.settle(cells, &self.options);
        let mut input = match columns.input(cells, &self.options) {
            Ok(text) => Input::read(&flatten(&text), number, None),
            Err(why) => Input::refused("", number, &why),
        };
        if self.subject == Subject::Ideal {
            input.owner = columns.owner(cells).map(String::from);
        }
        notices.iter().for_each(|notice| self.notice(number, notice));
        input
    }
}
