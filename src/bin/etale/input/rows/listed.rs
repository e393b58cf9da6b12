//! Lists in the notation of a program, with an input or a row in each entry.

use etale::Limit;

use super::{Place, Rows};
use crate::failure::{Failure, Outcome};
use crate::input::columns::Wanted;
use crate::input::comments::without_comment;
use crate::input::item::Input;
use crate::input::layout::flatten;
use crate::input::lines::Line;
use crate::input::records::{List, entries, is_object, opens_list, unquoted};
use crate::input::subject::Subject;

pub(super) fn long_entry(line: u64) -> Failure {
    Limit::LineLength.passed(format!("line {line}: an entry of the list passes the line length limit")).into()
}

/// The number of entries, if the text is a row such as `[1 -2]`.
fn spaced_row_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('[')?.strip_suffix(']')?;
    inside.chars().all(|c| c.is_ascii_digit() || c == ' ' || c == '-').then(|| inside.split_whitespace().count())
}

impl Rows {
    /// Whether the line names the columns of a download or opens a list of inputs.
    pub(super) fn takes_list(&mut self, line: &Line) -> Outcome<bool> {
        let text = without_comment(&line.text, false).0;
        let Some((name, inside)) = opens_list(text) else { return Ok(false) };
        if name == "columns"
            && let Some(names) = entries(text)
        {
            self.announced = names;
            self.place = Place::Plain;
            return Ok(true);
        }
        // On one line, a list of polynomials is a product of algebras. Any list may be a matrix or an ideal.
        let is_spread = matches!(inside.trim(), "" | "\\");
        let holds_strings = inside.trim_start().starts_with(['"', '\'']) && name != "data";
        let is_column = holds_strings || is_spread && matches!(self.subject, Subject::Order | Subject::Class);
        let is_data = name == "data" && !self.announced.is_empty();
        if !is_data && (matches!(self.place, Place::Code { .. }) || !is_column && !self.holds_records(inside)?) {
            return Ok(false);
        }
        self.columns = None;
        if (is_data || matches!(self.wanted, Wanted::Position(_))) && !self.set_header(self.announced.clone()) {
            return Err(self.nothing_found());
        }
        self.place = Place::List(List::default());
        self.feed_list(inside, line.number).map(|()| true)
    }

    /// Whether the list that goes on with this text is an array of JSON objects, or Magma's sequence of matrices.
    fn holds_records(&mut self, inside: &str) -> Outcome<bool> {
        if !inside.trim().is_empty() {
            return Ok(is_object(inside.trim()));
        }
        let next = self.lines.next()?;
        let first = next.as_ref().map_or("", |next| next.text.trim());
        let is_array = first == "{" || is_object(first);
        let size = spaced_row_length(first).filter(|_| self.subject == Subject::Matrix);
        self.lines.put_back(next);
        size.map_or(Ok(is_array), |size| self.has_comma_after_rows(size))
    }

    /// Whether so many lines end in a comma, as the first matrix of a sequence does. A single matrix has none.
    fn has_comma_after_rows(&mut self, count: usize) -> Outcome<bool> {
        let mut rows = Vec::new();
        while rows.len() < count.min(self.options.max_degree as usize)
            && let Some(row) = self.lines.next()?
        {
            rows.push(row);
        }
        let has_comma = rows.last().is_some_and(|row| row.text.trim_end().ends_with("],"));
        self.lines.put_back(rows);
        Ok(has_comma)
    }

    pub(super) fn feed_list(&mut self, text: &str, number: u64) -> Outcome {
        let Place::List(list) = &mut self.place else { return Ok(()) };
        if let Some(rest) = list.take(text, number) {
            if self.subject == Subject::Matrix && !rest.is_empty() {
                let message =
                    format!("line {number}: text after a list is not applied to its matrices: move it into each");
                return Err(Failure::Failed(message));
            }
            self.lines.put_back([Line { number, text: rest.into(), is_cut: false }]);
        } else if list.pending() > self.lines.limit {
            return Err(long_entry(number));
        }
        Ok(())
    }

    pub(super) fn entry(&mut self, number: u64, entry: &str) -> Input {
        if is_object(entry) {
            return self.json_row(entry, number);
        }
        let Some(columns) = &self.columns else { return Input::read(unquoted(&flatten(entry)), number, None) };
        match entries(entry) {
            Some(cells) if [0, cells.len()].contains(&columns.header.len()) => self.row(&cells, number),
            // A download of one column has no brackets around its rows.
            _ if columns.header.len() == 1 => self.row(&[unquoted(entry).into()], number),
            _ => Input::refused(entry, number, "the row does not have one entry for each column"),
        }
    }
}
