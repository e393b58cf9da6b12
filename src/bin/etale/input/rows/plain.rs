//! Plain lists with their titles, and JSON objects.

use std::time::Duration;

use super::{MOST_LINES, Place, Rows};
use crate::console::quote;
use crate::failure::Outcome;
use crate::input::cells::{shown, split};
use crate::input::columns::Wanted;
use crate::input::comments::{SEPARATORS, notable_comment};
use crate::input::item::Input;
use crate::input::lines::Line;
use crate::input::records::{is_object, object};
use crate::input::subject::{Subject, is_bare_label, is_declaration};
use crate::input::wrapped::{Gathered, gather};

impl Rows {
    /// Whether the line is a bare label with another below it. It is then one whole input, and the tests for all else
    /// that a line can be would take a tenth of the time of its count.
    pub(super) fn is_in_list_of_labels(&mut self, text: &str) -> Outcome<bool> {
        let is_plain = matches!((&self.place, &self.wanted), (Place::Plain, Wanted::Usual));
        if !is_plain || !matches!(self.subject, Subject::Order | Subject::Class) || !is_bare_label(text) {
            return Ok(false);
        }
        let next = self.lines.next_within(Duration::ZERO)?;
        let is_whole = next.as_ref().is_some_and(|next| is_bare_label(&next.text));
        self.lines.put_back(next);
        Ok(is_whole)
    }

    pub(super) fn plain_input(&mut self, line: &Line) -> Outcome<Option<Input>> {
        let Gathered { text, defect, later_lines } = gather(line, &mut self.lines, self.subject)?;
        if is_object(&text) && !text.starts_with("{\"denominator\"") {
            return Ok(Some(self.json_row(&text, line.number)));
        }
        let (text, has_columns) = whole_line(&text, self.subject);
        if later_lines.is_empty() && is_declaration(&text, &self.options) {
            self.notice(line.number, &format!("skipped {}, which only names a ring", quote(&text)));
            return Ok(None);
        }
        if self.skips_as_title(&text, line)? {
            self.lines.put_back(later_lines);
            return Ok(None);
        }
        for line in std::iter::once(line).chain(&later_lines) {
            if let Some(comment) = notable_comment(&line.text) {
                self.notice(line.number, &format!("skipped {} as a comment", quote(comment)));
            }
        }
        let is_aligned = self.subject != Subject::Matrix && later_lines.is_empty() && has_aligned_columns(&text);
        let defect = defect
            .or(has_columns.then_some("the line has several columns: choose one with --column"))
            .or(is_aligned.then_some("spaces seem to separate columns here: use commas or tabs, or close the gap"));
        Ok(Some(Input::read(&text, line.number, defect)))
    }

    /// Skips what stands above the first input, or above the header that is asked for.
    pub(super) fn skips_as_title(&mut self, input: &str, line: &Line) -> Outcome<bool> {
        let awaits_header = matches!(self.wanted, Wanted::Name(_)) && !self.has_header;
        if !awaits_header && (self.has_input || !self.subject.is_title(input, &self.options)) {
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
            self.place = Place::Plain;
        }
        Ok(true)
    }

    pub(super) fn json_row(&mut self, text: &str, number: u64) -> Input {
        let Some((keys, cells)) = object(text) else {
            return Input::refused(text, number, "the row is not valid JSON");
        };
        let value = |key: &str| keys.iter().position(|known| known == key).map(|position| cells[position].clone());
        // A row with other keys keeps the choice if they do not bear on it. One that holds an error has none to make.
        if let Some(columns) = &self.columns
            && let Some(chosen) = columns.header.get(columns.chosen())
            && (keys.contains(chosen) && !columns.lacks_one_of(&keys) || value("error").is_some())
        {
            let cells: Vec<String> = columns.header.iter().map(|key| value(key).unwrap_or_default()).collect();
            return self.row(&cells, number);
        }
        let mut header = keys.clone();
        header.extend(value("error").is_none().then(|| "error".into()));
        if matches!(self.wanted, Wanted::Position(_)) || !self.set_header(header) {
            let message = format!("no key holds an input; name one with --column: {}", keys.join(", "));
            return Input::refused(text, number, &message);
        }
        let input = self.row(&cells, number);
        self.columns.take_if(|_| value("error").is_some());
        input
    }
}

/// Whether a column of numbers stands beside the formula, which would be read as a factor in `2  x^2+4` and as a
/// term in `x^2+20 -80`.
fn has_aligned_columns(text: &str) -> bool {
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_numbered =
        |(first, rest): (&str, &str)| is_number(first) && rest.trim_start().starts_with(char::is_alphabetic);
    let follows_a_constant = |(formula, last): (&str, &str)| {
        is_number(last)
            && formula
                .rsplit_once(['+', '-'])
                .is_some_and(|(head, term)| !head.ends_with('^') && is_number(term.trim()))
    };
    text.split_once("  ").is_some_and(is_numbered) || text.rsplit_once(" -").is_some_and(follows_a_constant)
}

/// An input of a plain list without its quotes and the empty cells of a spreadsheet, and whether it has columns.
fn whole_line(mut text: &str, subject: Subject) -> (String, bool) {
    if text.starts_with(['"', '\'']) || !text.contains(':') {
        text = text.trim_end_matches([',', ' ']);
    }
    match split(text.trim_end_matches(';'), '\t').filter(|_| text.starts_with('"')).as_deref() {
        Some([cell]) => (shown(cell).into(), false),
        // As a product, `2<tab>x^2+1` would be read as another polynomial. The rows of a matrix may have tabs.
        _ => (shown(text).into(), text.contains('\t') && !(subject == Subject::Matrix && text.contains('\n'))),
    }
}
