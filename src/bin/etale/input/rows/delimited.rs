//! CSV and TSV.

use super::{MOST_LINES, Place, Rows};
use crate::failure::{Failure, Outcome};
use crate::input::cells::split;
use crate::input::columns::{Columns, Download, Wanted};
use crate::input::comments::{SEPARATORS, is_comment};
use crate::input::item::Input;
use crate::input::lines::Line;
use crate::input::records::{is_object, opens_list};

/// How the header of our own results ends.
const OWN_COLUMNS: &str = ",conditional,unfactored,error";

fn is_inside_name(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

/// Whether the first of these cells holds generators without quotes, and the second reads as one more.
fn cuts_generators(row: &str, cells: &[String]) -> bool {
    let [order, next, ..] = cells else { return false };
    let is_element = || {
        let mut names = next.split(|c: char| !c.is_alphabetic()).filter(|name| !name.is_empty()).peekable();
        names.peek().is_some() && names.all(|name| order.split(|c: char| !c.is_alphabetic()).any(|own| own == name))
    };
    order.contains(':') && !next.contains(':') && row.contains(&format!("{order}, {next}")) && is_element()
}

impl Rows {
    /// Whether the line is a header with a wanted column. If so, a table starts.
    pub(super) fn takes_header(&mut self, text: &str) -> Outcome<bool> {
        let lowercase = text.to_lowercase();
        let has_name = match &self.wanted {
            Wanted::Usual => self.subject.columns().iter().any(|name| lowercase.contains(name)),
            Wanted::Name(name) => lowercase.contains(name),
            Wanted::Position(_) => return Ok(false),
        };
        // A comment may well list the columns in prose; `#,label` starts with a column of numbers.
        let is_prose = is_comment(text) && !text.strip_prefix('#').is_some_and(|rest| rest.starts_with(SEPARATORS));
        let is_code = text.trim_start().starts_with(['{', '[']) || opens_list(text).is_some();
        if has_name && !is_prose && !is_code {
            self.download = Download::named_in(text).or(self.download);
            for separator in SEPARATORS {
                let Some(header) = split(text, separator) else { continue };
                let Some(columns) = Columns::new(header, &self.wanted, self.subject, self.download) else { continue };
                self.has_header = true;
                if columns.header.len() > 1 || self.download.is_some() {
                    self.place = Place::Table { separator };
                    self.columns = Some(columns);
                }
                return Ok(true);
            }
        }
        if text.ends_with(OWN_COLUMNS) && matches!(self.wanted, Wanted::Usual) {
            let message = format!("{} holds {}: its columns are {text}", self.lines.name, self.subject.nothing());
            return Err(Failure::Failed(message));
        }
        Ok(false)
    }

    /// Starts a table without a header line: the text format of a download, or one for `--column N`.
    pub(super) fn starts_table(&mut self, text: &str) {
        if !matches!(self.place, Place::Plain) || is_object(text) {
            return;
        }
        let has_each_cell = |row: &str| split(row, '\t').is_some_and(|cells| cells.len() == self.announced.len());
        let is_announced = has_each_cell(text) || has_each_cell(text.trim_end_matches('\t'));
        if is_announced && (text.contains('\t') || text.starts_with('"')) && self.set_header(self.announced.clone()) {
            self.place = Place::Table { separator: '\t' };
        } else if let Wanted::Position(column) = self.wanted {
            let splits = |&separator: &char| {
                split(text.trim_end_matches(';'), separator).is_some_and(|cells| cells.len() > column.max(1))
            };
            self.place = Place::Table { separator: SEPARATORS.into_iter().find(splits).unwrap_or('\t') };
            self.columns = Columns::new(Vec::new(), &self.wanted, self.subject, self.download);
        }
    }

    /// Whether the line is a whole row of the table whose first cell only looks like a comment, as `#1` does.
    pub(super) fn is_named_row(&self, text: &str) -> bool {
        let (Place::Table { separator }, Some(columns)) = (&self.place, &self.columns) else { return false };
        let is_row =
            |cells: Vec<String>| cells.len() == columns.header.len() && !cells[0].contains(char::is_whitespace);
        columns.chosen() > 0 && split(text, *separator).is_some_and(is_row)
    }

    /// The input in the row that starts with this line. `None` for a title or a further header.
    pub(super) fn table_row(&mut self, line: &Line, separator: char) -> Outcome<Option<Input>> {
        let refused = |why| Ok(Some(Input::refused(line.text.trim(), line.number, why)));
        let Some(cells) = self.cells(&line.text, separator)? else { return refused("a quote is not closed") };
        let header = self.columns.as_ref().map_or(&[][..], |columns| &columns.header);
        let width = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        if cells == header {
            return Ok(None);
        }
        let columns = header.len();
        if columns > 0 && self.takes_further_header(line, &cells)? {
            return Ok(None);
        }
        if columns > 0 && width > columns {
            return refused("the row has more cells than the header: put a cell that holds commas in quotes");
        }
        let chosen = self.columns.as_ref().map_or(0, Columns::chosen);
        if separator == ',' && cuts_generators(&line.text, cells.get(chosen..).unwrap_or_default()) {
            return refused("a comma may separate generators or cells here: put the order in quotes");
        }
        // Under a header, a cell of words is a slip in a row. Without one, it is the header.
        let may_be_title = columns == 0 || width == 1;
        let input = self.row(&cells, line.number);
        Ok(if may_be_title && self.skips_as_title(&input.text, line)? { None } else { Some(input) })
    }

    /// Whether the row is the header of another table, as when the outputs of two commands follow each other.
    fn takes_further_header(&mut self, line: &Line, cells: &[String]) -> Outcome<bool> {
        let is_name = |cell: &String| cell.starts_with(char::is_alphabetic) && cell.chars().all(is_inside_name);
        if cells.len() < 2 || !cells.iter().all(is_name) {
            return Ok(false);
        }
        let is_header = self.takes_header(&line.text)?;
        if is_header {
            self.notice(line.number, "another table starts here");
        } else if line.text.ends_with(OWN_COLUMNS) {
            return Err(self.nothing_found());
        }
        Ok(is_header)
    }

    /// The cells of a row, which goes on over further lines while a quote is open.
    fn cells(&mut self, text: &str, separator: char) -> Outcome<Option<Vec<String>>> {
        let mut row = text.to_string();
        let mut taken = Vec::new();
        loop {
            if let Some(cells) = split(&row, separator) {
                // The quote that closed ours may have opened a cell of a later row, which must not be lost.
                if taken.is_empty() || row.matches('"').count().is_multiple_of(2) {
                    return Ok(Some(cells));
                }
                break;
            }
            if taken.len() == MOST_LINES || row.len() > self.lines.limit {
                break;
            }
            let Some(line) = self.lines.next()? else { break };
            row = row + "\n" + &line.text;
            taken.push(line);
        }
        self.lines.put_back(taken);
        Ok(None)
    }
}
