//! The inputs in a file: one a line, or one column of a table, among comments, titles and headers.

use std::collections::VecDeque;

use etale::{Error, Options, Order};

use super::Input;
use super::cells::{shown, split};
use super::lines::{Line, Lines};
use crate::console::{self, quote};
use crate::failure::{Failure, Outcome};

/// The columns that hold orders, the preferred one first.
const COLUMNS: [&str; 3] = ["input", "label", "polynomial"];
const SEPARATORS: [char; 3] = ['\t', ';', ','];
/// How many lines may stand above the header that `--column` names, and how many one row may span.
const MOST_LINES: usize = 50;

enum Wanted {
    Usual,
    Name(String),
    Position(usize),
}

struct Layout {
    separator: char,
    column: usize,
    /// Empty if the table has none.
    header: Vec<String>,
}

pub struct Rows {
    lines: Lines,
    /// Lines that were read in search of a closing quote.
    ahead: VecDeque<Line>,
    wanted: Wanted,
    /// `None` while each line is one input.
    layout: Option<Layout>,
    options: Options,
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
    pub fn new(lines: Lines, column: Option<&str>, options: Options) -> Self {
        let wanted = match column.map(|name| (name, name.parse::<usize>())) {
            None => Wanted::Usual,
            Some((_, Ok(position @ 1..))) => Wanted::Position(position - 1),
            Some((name, _)) => Wanted::Name(name.trim().to_lowercase()),
        };
        let (ahead, layout) = (VecDeque::new(), None);
        let [has_header, has_input, is_silent, has_ended] = [false; 4];
        Self { lines, ahead, wanted, layout, options, has_header, has_input, titles: 0, is_silent, has_ended }
    }

    /// The same rows without notices.
    pub fn silent(self) -> Self {
        Self { is_silent: true, ..self }
    }

    fn notice(&self, message: String) {
        if !self.is_silent {
            console::notice(message);
        }
    }

    fn next_line(&mut self) -> Outcome<Option<Line>> {
        self.ahead.pop_front().map_or_else(|| self.lines.next(), |line| Ok(Some(line)))
    }

    fn read(&mut self) -> Outcome<Option<Input>> {
        while let Some(line) = self.next_line()? {
            let text = line.text.trim_start_matches('\u{feff}');
            if line.is_cut && !is_comment(text) {
                let limit = self.options.max_line_length;
                let defect = Error::Limit(format!("the line is longer than the line length limit of {limit} bytes"));
                self.has_input = true;
                return Ok(Some(Input { text: format!("{text}..."), line: Some(line.number), defect: Some(defect) }));
            }
            if is_empty(text) || self.layout.is_none() && self.takes_header(text, line.number) {
                continue;
            }
            if is_comment(text) && !self.is_named_row(text) {
                continue;
            }
            let Some((cell, defect)) = self.cell(text)? else { continue };
            let awaits_header = matches!(self.wanted, Wanted::Name(_)) && !self.has_header;
            if awaits_header || !self.has_input && self.is_title(&cell) {
                self.skip_title(text, line.number, awaits_header)?;
                continue;
            }
            self.has_input = true;
            let undecoded =
                || cell.contains('\u{fffd}').then_some("the text is not in UTF-8 or UTF-16: save it as UTF-8");
            let defect = defect.or_else(undecoded).map(|message| Error::Syntax(message.into()));
            return Ok(Some(Input { text: cell, line: Some(line.number), defect }));
        }
        match (self.has_input, self.titles) {
            (true, _) => {}
            (false, 1..) if !self.has_header => return Err(self.nothing_found()),
            (false, _) => self.notice(format!("{} holds no input", self.lines.name)),
        }
        Ok(None)
    }

    /// Whether the line is a whole row of the table whose first cell only looks like a comment, as `#1` does.
    fn is_named_row(&self, text: &str) -> bool {
        let Some(Layout { separator, column: 1.., header }) = &self.layout else { return false };
        let is_name = |cell: &String| !cell.contains(char::is_whitespace);
        split(text, *separator).is_some_and(|cells| cells.len() == header.len() && is_name(&cells[0]))
    }

    fn nothing_found(&self) -> Failure {
        Failure::Failed(match &self.wanted {
            Wanted::Name(name) => format!("{} has no column {}", self.lines.name, quote(name)),
            _ => format!("{} holds no polynomial and no label", self.lines.name),
        })
    }

    fn skip_title(&mut self, text: &str, number: u64, awaits_header: bool) -> Outcome {
        self.titles += 1;
        if awaits_header && self.titles > MOST_LINES {
            return Err(self.nothing_found());
        }
        let has_cells = text.trim_end_matches(SEPARATORS).contains(SEPARATORS);
        let may_be_header = has_cells && !self.has_header && matches!(self.wanted, Wanted::Usual);
        let hint = if may_be_header { "; if it is a header, choose the column with --column" } else { "" };
        self.notice(format!("line {number}: skipped {} as a title{hint}", quote(text.trim())));
        if !self.has_header {
            self.layout = None;
        }
        Ok(())
    }

    /// Whether the line is a header with the wanted column. If so, it sets the layout.
    fn takes_header(&mut self, text: &str, number: u64) -> bool {
        let names = match &self.wanted {
            Wanted::Usual => &COLUMNS[..],
            Wanted::Name(name) => &[name.as_str()][..],
            Wanted::Position(_) => return false,
        };
        // A comment may well list the columns in prose; `#,label` starts with a column of numbers.
        let is_prose = is_comment(text) && !text.strip_prefix('#').is_some_and(|rest| rest.starts_with(SEPARATORS));
        let lowercase = text.to_lowercase();
        if is_prose || !names.iter().any(|name| lowercase.contains(name)) {
            return false;
        }
        for separator in SEPARATORS {
            let Some(header) = split(text, separator) else { continue };
            let position = |name: &&str| header.iter().position(|cell| cell.to_lowercase() == *name);
            let found: Vec<usize> = names.iter().filter_map(position).collect();
            let Some(&column) = found.first() else { continue };
            if let Some(&other) = found.get(1) {
                let (chosen, other) = (quote(&header[column]), quote(&header[other]));
                self.notice(format!("line {number}: reading the column {chosen}, not {other}; --column chooses"));
            }
            self.has_header = true;
            self.layout = (header.len() > 1).then_some(Layout { separator, column, header });
            return true;
        }
        false
    }

    /// The wanted cell of the row that starts with this line, and what is wrong with the row. `None` for
    /// a repeated header.
    fn cell(&mut self, text: &str) -> Outcome<Option<(String, Option<&'static str>)>> {
        if let (None, &Wanted::Position(column)) = (&self.layout, &self.wanted) {
            let splits = |&separator: &char| {
                split(text.trim_end_matches(';'), separator).is_some_and(|cells| cells.len() > column.max(1))
            };
            let separator = SEPARATORS.into_iter().find(splits).unwrap_or('\t');
            self.layout = Some(Layout { separator, column, header: Vec::new() });
        }
        let Some(separator) = self.layout.as_ref().map(|layout| layout.separator) else {
            return Ok(Some(whole_line(text)));
        };
        let (Some(cells), Some(layout)) = (self.cells(text, separator)?, &self.layout) else {
            return Ok(Some((text.trim().into(), Some("a quote is not closed"))));
        };
        let width = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        Ok(match cells.get(layout.column).filter(|cell| !cell.is_empty()) {
            _ if cells == layout.header => None,
            _ if !layout.header.is_empty() && width > layout.header.len() => Some((
                text.trim().into(),
                Some("the row has more cells than the header: put a cell that holds commas in quotes"),
            )),
            Some(cell) => Some((shown(cell).into(), None)),
            None => Some((String::new(), Some("the row has nothing in the column of the inputs"))),
        })
    }

    /// The cells of a row, which goes on over further lines while a quote is open.
    fn cells(&mut self, text: &str, separator: char) -> Outcome<Option<Vec<String>>> {
        let (mut row, mut taken) = (text.to_string(), Vec::new());
        loop {
            if let Some(cells) = split(&row, separator) {
                // The quote that closed ours may have opened a cell of a later row, which must not be lost.
                if taken.is_empty() || row.matches('"').count().is_multiple_of(2) {
                    return Ok(Some(cells));
                }
                break;
            }
            if taken.len() == MOST_LINES || row.len() as u64 > self.options.max_line_length {
                break;
            }
            let Some(line) = self.next_line()? else { break };
            row = row + " " + &line.text;
            taken.push(line);
        }
        taken.into_iter().rev().for_each(|line| self.ahead.push_front(line));
        Ok(None)
    }

    /// Whether the text is prose. A polynomial or a label with a slip in it is not: that is an error.
    fn is_title(&self, text: &str) -> bool {
        let is_word = |word: &str| word != "over" && word.chars().filter(|c| c.is_alphabetic()).count() >= 3;
        let has_word = text.split(|c: char| !c.is_alphabetic()).any(is_word);
        let first = text.split_whitespace().next().unwrap_or(text);
        let is_label = first.starts_with(|c: char| c.is_ascii_digit()) && first.matches('.').count() >= 2;
        let is_formula = is_label || first.contains("lmfdb.") || text.contains(['^', '*', '+', '\\']);
        let is_plain = |word: &str| word.trim_end_matches([':', ',']).chars().all(char::is_alphabetic);
        let starts_as_sentence = is_word(first) && text.split_whitespace().take(2).all(is_plain);
        (starts_as_sentence || has_word && !is_formula)
            && matches!(Order::parse(text, &self.options), Err(Error::Syntax(_)))
    }
}

/// Whether the line holds only blanks and empty cells.
fn is_empty(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || SEPARATORS.contains(&c) || matches!(c, '"' | '\u{1a}'))
}

/// Comments of the shell, Magma, GP and LaTeX, code fences, and the line that tells Excel the separator.
fn is_comment(text: &str) -> bool {
    let text = text.trim_start();
    let is_gp_result = |rest: &str| rest.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(" = ");
    ["#", "//", "\\\\", "```", "sep="].iter().any(|mark| text.starts_with(mark))
        || text.strip_prefix('%').is_some_and(|rest| !is_gp_result(rest))
}

/// A line that is one input, without its quotes, a comment behind it and the empty cells of a spreadsheet.
fn whole_line(text: &str) -> (String, Option<&'static str>) {
    let end = [" #", "\t#", " //", " \\\\"].iter().filter_map(|mark| text.find(mark)).min();
    let mut text = text[..end.unwrap_or(text.len())].trim();
    if text.starts_with(['"', '\'']) || !text.contains(':') {
        text = text.trim_end_matches([',', ' ']);
    }
    // As a product, `2<tab>x^2+1` would be read as another polynomial.
    let defect = text.contains('\t').then_some("the line has several columns: choose one with --column");
    match split(text.trim_end_matches(';'), '\t').filter(|_| text.starts_with('"')).as_deref() {
        Some([cell]) => (shown(cell).into(), None),
        _ => (shown(text).into(), defect),
    }
}
