//! Lists in the notation of a program, with an input or a row in each entry.

use etale::Limit;
use etale::reading::flatten;

use super::{Format, Rows};
use crate::failure::{Failure, Outcome};
use crate::input::columns::Wanted;
use crate::input::comments::without_comment;
use crate::input::item::Input;
use crate::input::lines::Line;
use crate::input::records::{List, entries, is_object, list_head, object, unquoted};
use crate::input::subject::Subject;

impl Rows {
    /// Whether the line names the columns of a download or opens a list of inputs.
    pub(super) fn opens_list(&mut self, line: &Line) -> Outcome<bool> {
        let text = without_comment(&line.text, false).0;
        let Some((name, inside)) = list_head(text) else { return Ok(false) };
        if let ("columns", Some(names)) = (name, entries(text)) {
            self.announced = names;
            return Ok(true);
        }
        let is_data = name == "data" && !self.announced.is_empty();
        // On one line, a list of polynomials is a product of algebras. Any list may be a matrix or an ideal.
        let holds_inputs = match (inside.trim(), self.subject) {
            _ if is_data => true,
            ("" | "\\", Subject::Order | Subject::Class) => true,
            ("", _) => self.holds_records()?,
            (entries, _) => is_object(entries) || entries.starts_with(['"', '\'']) && name != "data",
        };
        if holds_inputs {
            self.columns = None;
            if (is_data || matches!(self.wanted, Wanted::Position(_))) && !self.takes_header(self.announced.clone()) {
                return Err(self.nothing_found());
            }
            self.format = Format::List(List::default());
            self.lines.put_back([Line { text: inside.into(), ..*line }]);
        }
        Ok(holds_inputs)
    }

    /// Whether JSON objects follow, or Magma's sequence of matrices: there rows such as `[1 -2]` end in a comma.
    fn holds_records(&mut self) -> Outcome<bool> {
        let is_row = |text: &str| text.ends_with(']') && text.starts_with('[') && !text.contains(',');
        let mut seen: Vec<Line> = Vec::new();
        while seen.last().is_none_or(|last| is_row(last.text.trim()) && seen.len() as u64 <= self.options.max_degree)
            && let Some(line) = self.lines.next()?
        {
            seen.push(line);
        }
        let last = seen.last().map_or("", |line| line.text.trim());
        let is_sequence = self.subject == Subject::Matrix && last.strip_suffix(',').is_some_and(is_row);
        let holds_records = last == "{" || is_object(last) || is_sequence;
        self.lines.put_back(seen);
        Ok(holds_records)
    }

    /// Makes the entries that end in the line ready.
    pub(super) fn in_list(&mut self, line: &Line) -> Outcome {
        let Format::List(list) = &mut self.format else { return Ok(()) };
        let number = line.number;
        if line.is_cut || list.pending() > self.lines.limit {
            let message = format!("line {number}: an entry of the list passes the line length limit");
            return Err(Limit::LineLength.passed(message).into());
        }
        let (entries, rest) = list.take(without_comment(&line.text, false).0, number);
        for (number, entry) in entries {
            let input = self.entry(number, &entry);
            self.ready.push_back(input);
        }
        let Some(rest) = rest else { return Ok(()) };
        if self.subject == Subject::Matrix && !rest.is_empty() {
            let message = format!("line {number}: text after a list is not applied to its matrices: move it into each");
            return Err(Failure::Failed(message));
        }
        let is_download = self.columns.take().is_some() && !std::mem::take(&mut self.announced).is_empty();
        self.format = if is_download { Format::Code { is_reported: false } } else { Format::Unchosen };
        self.lines.put_back([Line { text: rest.into(), ..*line }]);
        Ok(())
    }

    fn entry(&mut self, number: u64, entry: &str) -> Input {
        if is_object(entry) {
            return self.json_row(object(entry), entry, number);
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
