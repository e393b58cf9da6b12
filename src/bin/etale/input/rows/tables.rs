//! CSV, TSV and JSON objects.

use super::{Format, MOST_LINES, Rows};
use crate::failure::{Failure, Outcome};
use crate::input::columns::{Columns, Download, Wanted};
use crate::input::comments::SEPARATORS;
use crate::input::item::Input;
use crate::input::lines::Line;
use crate::input::records::cells;

/// How the header of our own results ends.
const OWN_COLUMNS: &str = ",conditional,unfactored,error";

impl Rows {
    /// Whether the line starts a table: as its header, or as a first row that is then read again.
    pub(super) fn opens_table(&mut self, line: &Line) -> Outcome<bool> {
        let text = line.text.as_str();
        if text.trim_start().starts_with('{') {
            return Ok(false);
        }
        let has_cells =
            |separator, count| cells(text.trim_end_matches([';', '\t']), separator).map(|it| it.len()) >= Some(count);
        let is_announced = !self.announced.is_empty() && (text.contains('\t') || text.starts_with('"'));
        if let Wanted::Position(column) = self.wanted {
            let separator = SEPARATORS.into_iter().find(|&separator| has_cells(separator, column.max(1) + 1));
            self.format = Format::Table(separator.unwrap_or('\t'));
            self.columns = Columns::new(self.announced.clone(), &self.wanted, self.subject, self.download);
        } else if self.is_header(text)? {
            return Ok(true);
        } else if is_announced && has_cells('\t', self.announced.len()) && self.takes_header(self.announced.clone()) {
            self.format = Format::Table('\t');
        } else {
            return Ok(false);
        }
        self.lines.put_back([line.clone()]);
        Ok(true)
    }

    /// Whether the line is a header with a wanted column. If so, its table starts.
    fn is_header(&mut self, text: &str) -> Outcome<bool> {
        self.download = Download::named_in(text).or(self.download);
        for separator in SEPARATORS {
            let header = cells(text, separator).unwrap_or_default();
            let is_table = header.len() > 1 || self.download.is_some();
            if self.takes_header(header) {
                self.format = if is_table { Format::Table(separator) } else { Format::Plain };
                self.columns.take_if(|_| !is_table);
                return Ok(true);
            }
        }
        if text.ends_with(OWN_COLUMNS) && matches!(self.wanted, Wanted::Usual) {
            let message = format!("{} holds {}: its columns are {text}", self.lines.name, self.subject.nothing());
            return Err(Failure::Failed(message));
        }
        Ok(false)
    }

    /// Whether a line that looks like a comment is a header such as `#,label`, or a whole row with a name such as `#1`.
    pub(super) fn is_row(&self, text: &str) -> bool {
        match (&self.format, &self.columns) {
            (Format::Table(separator), Some(columns)) if columns.chosen() > 0 => cells(text, *separator)
                .is_some_and(|cells| cells.len() == columns.header.len() && !cells[0].contains(char::is_whitespace)),
            (Format::Unchosen, _) => {
                let names = text.strip_prefix('#').filter(|rest| rest.starts_with(SEPARATORS));
                names.is_some_and(|names| names.contains(char::is_alphabetic))
            }
            _ => false,
        }
    }

    /// The input in the row that starts with this line. `None` for a title or a further header.
    pub(super) fn table_row(&mut self, line: &Line, separator: char) -> Outcome<Option<Input>> {
        let refused = |why| Ok(Some(Input::refused(line.text.trim(), line.number, why)));
        let Some(cells) = self.cells(&line.text, separator)? else { return refused("a quote is not closed") };
        let (header, chosen) = self.columns.as_ref().map_or((&[][..], 0), |it| (&it.header, it.chosen()));
        let columns = header.len();
        let width = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let is_name = |cell: &String| !cell.is_empty() && cell.chars().all(|c| c.is_alphabetic() || c == '_');
        if cells == header {
            return Ok(None);
        }
        // The outputs of several commands may follow each other.
        if columns > 0 && width > 1 && cells.iter().all(is_name) && self.is_header(&line.text)? {
            self.notice(line.number, "another table starts here");
            return Ok(None);
        }
        if columns > 0 && width > columns {
            return refused("the row has more cells than the header: put a cell that holds commas in quotes");
        }
        if separator == ',' && cuts_generators(&line.text, cells.get(chosen..).unwrap_or_default()) {
            return refused("a comma may separate generators or cells here: put the order in quotes");
        }
        // Under a header, a cell of words is a slip in a row. Without one, it is the header.
        let input = self.row(&cells, line.number);
        let is_title = (columns == 0 || width == 1) && self.skips_as_title(&input.text, &input.text, line)?;
        Ok((!is_title).then_some(input))
    }

    /// The cells of a row, which goes on over further lines while a quote is open.
    fn cells(&mut self, text: &str, separator: char) -> Outcome<Option<Vec<String>>> {
        let mut row = text.to_string();
        let mut taken = Vec::new();
        let mut found = cells(&row, separator);
        while found.is_none()
            && taken.len() < MOST_LINES
            && row.len() <= self.lines.limit
            && let Some(line) = self.lines.next()?
        {
            row = row + "\n" + &line.text;
            taken.push(line);
            found = cells(&row, separator);
        }
        // The quote that closed ours may have opened a cell of a later row, which must not be lost.
        let is_sound =
            taken.is_empty() || row.matches('"').count().is_multiple_of(2) && !taken.iter().any(|it| it.is_cut);
        if found.is_none() || !is_sound {
            self.lines.put_back(taken);
        }
        Ok(found.filter(|_| is_sound))
    }

    /// The input in a JSON object, from its keys and values if it is valid.
    pub(super) fn json_row(&mut self, fields: Option<(Vec<String>, Vec<String>)>, text: &str, number: u64) -> Input {
        let Some((mut keys, cells)) = fields else { return Input::refused(text, number, "the row is not valid JSON") };
        let value = |key: &str| keys.iter().position(|known| known == key).map(|position| cells[position].clone());
        let has_error = value("error").is_some();
        // A row with other keys keeps the choice if they do not bear on it. One that holds an error has none to make.
        if let Some(columns) = &self.columns
            && let Some(chosen) = columns.header.get(columns.chosen())
            && (keys.contains(chosen) && !columns.lacks_one_of(&keys) || has_error)
        {
            let cells: Vec<String> = columns.header.iter().map(|key| value(key).unwrap_or_default()).collect();
            return self.row(&cells, number);
        }
        let refusal = format!("no key holds an input; name one with --column: {}", keys.join(", "));
        keys.extend((!has_error).then(|| "error".into()));
        if matches!(self.wanted, Wanted::Position(_)) || !self.takes_header(keys) {
            return Input::refused(text, number, &refusal);
        }
        let input = self.row(&cells, number);
        self.columns.take_if(|_| has_error);
        input
    }
}

/// Whether the first of these cells holds generators without quotes, and the second reads as one more.
fn cuts_generators(row: &str, cells: &[String]) -> bool {
    let [order, next, ..] = cells else { return false };
    let is_in_order = |name: &str| name.is_empty() || order.split(|c: char| !c.is_alphabetic()).any(|own| own == name);
    let is_element = || next.contains(char::is_alphabetic) && next.split(|c: char| !c.is_alphabetic()).all(is_in_order);
    order.contains(':') && !next.contains(':') && row.contains(&format!("{order}, {next}")) && is_element()
}
