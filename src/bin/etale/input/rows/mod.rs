//! The inputs in a file. The first line that is no comment and no title chooses the format, which then holds.

mod lists;
mod tables;

use std::collections::VecDeque;

use etale::reading::flatten;
use etale::{Limit, Options};

use super::columns::{Columns, Download, Wanted};
use super::comments::{SEPARATORS, is_comment, is_empty, notable_comment, opens_block, without_comment};
use super::item::Input;
use super::lines::{Line, Lines};
use super::records::{List, cells, entries, is_object, object, shown};
use super::subject::{Subject, is_declaration};
use super::wrapped::gather;
use crate::console::{self, quote};
use crate::failure::{Failure, Outcome};

/// How many lines may stand above the header that `--column` names, and how many one row may span.
const MOST_LINES: usize = 50;

enum Format {
    Unchosen,
    /// Each line, with those that continue it, is an input, a JSON object or a list of inputs.
    Plain,
    /// With the separator of its cells.
    Table(char),
    /// It lasts until its bracket closes.
    List(List),
    /// The functions that follow the list of a download.
    Code {
        is_reported: bool,
    },
}

pub struct Rows {
    lines: Lines,
    subject: Subject,
    wanted: Wanted,
    options: Options,
    format: Format,
    columns: Option<Columns>,
    download: Option<Download>,
    /// The names of the columns, as a download gives them before its rows.
    announced: Vec<String>,
    /// The inputs of the last line that are not yet taken.
    ready: VecDeque<Input>,
    has_header: bool,
    has_input: bool,
    titles: usize,
    is_silent: bool,
}

/// The inputs in the lines, up to the first failure. `column` is what `--column` asks for.
pub fn inputs(
    lines: Lines,
    subject: Subject,
    column: Option<&str>,
    options: Options,
    is_silent: bool,
) -> impl Iterator<Item = Outcome<Input>> + use<> {
    let mut rows = Some(Rows {
        lines,
        subject,
        wanted: Wanted::new(column),
        options,
        format: Format::Unchosen,
        columns: None,
        download: None,
        announced: Vec::new(),
        ready: VecDeque::new(),
        has_header: false,
        has_input: false,
        titles: 0,
        is_silent,
    });
    std::iter::from_fn(move || {
        let next = rows.as_mut()?.next().transpose();
        rows.take_if(|_| !matches!(next, Some(Ok(_))));
        next
    })
}

impl Rows {
    fn notice(&self, line: u64, message: &str) {
        if !self.is_silent {
            console::notice(format_args!("line {line}: {message}"));
        }
    }

    fn next(&mut self) -> Outcome<Option<Input>> {
        while self.ready.is_empty()
            && let Some(line) = self.next_line()?
        {
            let input = match self.format {
                Format::List(_) => self.in_list(&line).map(|()| None)?,
                _ if line.is_cut => {
                    let message =
                        format!("the line is longer than the line length limit of {} bytes", self.lines.limit);
                    Some(Input::new(line.text + "...", Some(line.number), Some(Limit::LineLength.passed(message))))
                }
                Format::Table(separator) => self.table_row(&line, separator)?,
                Format::Code { is_reported: true } => None,
                Format::Code { .. } => {
                    self.notice(line.number, "skipped the code after the data");
                    self.format = Format::Code { is_reported: true };
                    None
                }
                Format::Unchosen | Format::Plain => {
                    // The output of another command may follow a list, with a header that has no digit.
                    let may_be_table = matches!(self.format, Format::Unchosen) || !line.text.contains(char::is_numeric);
                    let opens = self.opens_list(&line)? || may_be_table && self.opens_table(&line)?;
                    if opens { None } else { self.plain_input(&line)? }
                }
            };
            self.ready.extend(input);
        }
        if !self.ready.is_empty() {
            self.has_input = true;
            return Ok(self.ready.pop_front());
        }
        let name = &self.lines.name;
        if matches!(self.format, Format::List(_)) {
            return Err(Failure::Failed(format!(
                "{name} ends inside a list: it is cut short, or a bracket is missing"
            )));
        } else if !self.has_input && self.titles > 0 && !self.has_header {
            return Err(self.nothing_found());
        } else if !self.has_input && !self.is_silent {
            console::notice(format_args!("{name} holds no input"));
        }
        Ok(None)
    }

    fn nothing_found(&self) -> Failure {
        Failure::Failed(match &self.wanted {
            Wanted::Name(name) => format!("{} has no column {}", self.lines.name, quote(name)),
            _ => format!("{} holds {}", self.lines.name, self.subject.nothing()),
        })
    }

    /// The next line that is not empty and no comment. Comments tell what a download holds, and its columns.
    fn next_line(&mut self) -> Outcome<Option<Line>> {
        let mut announces = false;
        let mut block = None;
        while let Some(mut line) = self.lines.next()? {
            if let (None, Some((inside, closer))) = (block, opens_block(&line.text)) {
                (block, line.text) = (Some((line.number, closer)), inside.into());
            }
            if let Some((_, rest)) = block.and_then(|(_, closer)| line.text.split_once(closer)) {
                self.lines.put_back([Line { text: rest.into(), ..line }]);
                block = None;
            } else if block.is_some() || is_comment(&line.text) && !self.is_row(&line.text) {
                self.download = Download::named_in(&line.text).or(self.download);
                let words = line.text.trim_start_matches(['#', '/', '\\', ' ']).trim_end_matches([',', ' ', '\t']);
                if std::mem::replace(&mut announces, words.ends_with("has the form:"))
                    && let Some(names) = entries(words)
                {
                    (self.announced, self.format) = (names, Format::Unchosen);
                }
            } else if !is_empty(&line.text) || matches!(self.format, Format::List(_)) {
                return Ok(Some(line));
            }
        }
        let unclosed =
            |(line, closer)| Failure::Failed(format!("line {line}: the comment is not closed by `{closer}`"));
        block.map_or(Ok(None), |block| Err(unclosed(block)))
    }

    fn plain_input(&mut self, line: &Line) -> Outcome<Option<Input>> {
        let is_row = |text: &str| is_object(text) && !text.starts_with("{\"denominator\"");
        if let Some(fields) = Some(line.text.trim()).filter(|text| is_row(text)).and_then(object) {
            return Ok(Some(self.json_row(Some(fields), line.text.trim(), line.number)));
        }
        if is_declaration(without_comment(&line.text, false).0, &self.options) {
            self.notice(line.number, &format!("skipped {}, which only names a ring", quote(line.text.trim())));
            return Ok(None);
        }
        let draft = gather(line, &mut self.lines, self.subject)?;
        if is_row(&draft.text) {
            return Ok(Some(self.json_row(object(&draft.text), &draft.text, line.number)));
        }
        let (text, columns) = whole_line(&draft.text, self.subject, draft.later_lines.is_empty());
        if self.skips_as_title(&line.text, &text, line)? {
            self.lines.put_back(draft.later_lines);
            return Ok(None);
        }
        for line in std::iter::once(line).chain(&draft.later_lines) {
            if let Some(comment) = notable_comment(&line.text) {
                self.notice(line.number, &format!("skipped {} as a comment", quote(comment)));
            }
        }
        self.format = Format::Plain;
        Ok(Some(Input::read(&text, line.number, draft.defect.or(columns))))
    }

    /// Skips prose above the first input, and all above the header that is asked for. `start` begins the `input`.
    fn skips_as_title(&mut self, start: &str, input: &str, line: &Line) -> Outcome<bool> {
        let awaits_header = matches!(self.wanted, Wanted::Name(_)) && !self.has_header;
        if !awaits_header && (self.has_input || !self.subject.is_title(start, input, &self.options)) {
            return Ok(false);
        }
        self.titles += 1;
        if awaits_header && self.titles > MOST_LINES {
            return Err(self.nothing_found());
        }
        let has_cells = line.text.trim_end_matches(SEPARATORS).contains(SEPARATORS);
        let may_be_header = has_cells && !self.has_header && matches!(self.wanted, Wanted::Usual);
        let hint = if may_be_header { "; if it is a header, choose the column with --column" } else { "" };
        self.notice(line.number, &format!("skipped {} as a title{hint}", quote(line.text.trim())));
        if !self.has_header {
            self.format = Format::Unchosen;
        }
        Ok(true)
    }

    /// Sets the columns, if the header has one that is wanted.
    fn takes_header(&mut self, header: Vec<String>) -> bool {
        let Some(columns) = Columns::new(header, &self.wanted, self.subject, self.download) else { return false };
        (self.columns, self.has_header) = (Some(columns), true);
        true
    }

    /// The input in a row of any table.
    fn row(&mut self, cells: &[String], number: u64) -> Input {
        let Some(columns) = &mut self.columns else { return Input::refused("", number, "the row has no header") };
        let notices = columns.settle(cells, &self.options);
        let mut input = match columns.input(cells, &self.options) {
            Ok(text) => Input::read(&flatten(&text), number, None),
            Err(why) => Input::refused("", number, &why),
        };
        input.owner = columns.owner(cells).filter(|_| self.subject == Subject::Ideal).map(String::from);
        notices.iter().for_each(|notice| self.notice(number, notice));
        input
    }
}

/// An input of a plain list without its quotes and the empty cells of a spreadsheet, and a refusal if it has columns.
fn whole_line(mut text: &str, subject: Subject, is_one_line: bool) -> (String, Option<&'static str>) {
    if text.starts_with(['"', '\'']) || !text.contains(':') {
        text = text.trim_end_matches([',', ' ']);
    }
    if let Some([cell]) = text.starts_with('"').then(|| cells(text.trim_end_matches(';'), '\t')).flatten().as_deref() {
        return (shown(cell).into(), None);
    }
    // A column of numbers would be read as a factor in `2  x^2+4`, and as a term in `x^2+20 -80`.
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_numbered =
        |(first, rest): (&str, &str)| is_number(first) && rest.trim_start().starts_with(char::is_alphabetic);
    let is_constant = |(head, term): (&str, &str)| !head.ends_with('^') && is_number(term.trim());
    let is_beside = |(formula, last): (&str, &str)| {
        is_number(last)
            && formula.contains(char::is_alphabetic)
            && formula.rsplit_once(['+', '-']).is_some_and(is_constant)
    };
    let is_aligned = text.split_once("  ").is_some_and(is_numbered) || text.rsplit_once(" -").is_some_and(is_beside);
    let refusal = match subject == Subject::Matrix {
        true if !is_one_line => None,
        _ if text.contains('\t') => Some("the line has several columns: choose one with --column"),
        false if is_one_line && is_aligned => {
            Some("spaces seem to separate columns here: use commas or tabs, or close the gap")
        }
        _ => None,
    };
    (shown(text).into(), refusal)
}
