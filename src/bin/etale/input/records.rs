//! The cells of one record: a row of CSV, a JSON object, or a list that the LMFDB writes for Sage, Magma, GP or Oscar.

use std::cell::RefCell;
use std::collections::BTreeMap;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use serde_json::value::RawValue;

thread_local! {
    /// One for each separator. Making one costs more than reading a row.
    static READERS: RefCell<BTreeMap<char, Reader>> = RefCell::default();
}

/// The trimmed cells of a row of CSV or TSV; `None` if a quote is still open at its end.
pub fn cells(row: &str, separator: char) -> Option<Vec<String>> {
    READERS.with_borrow_mut(|readers| {
        let reader =
            readers.entry(separator).or_insert_with(|| ReaderBuilder::new().delimiter(separator as u8).build());
        reader.reset();
        let row = format!("{row}\n");
        let (mut rest, mut cell, mut cells) = (row.as_str(), vec![0; row.len()], Vec::new());
        loop {
            // People type a space before a quote, as in `1, "x^2+4 : x, 2"`.
            rest = rest.trim_start_matches(' ');
            let (ReadFieldResult::Field { record_end }, read, length) = reader.read_field(rest.as_bytes(), &mut cell)
            else {
                return None;
            };
            cells.push(String::from_utf8_lossy(&cell[..length]).trim().into());
            if record_end {
                return Some(cells);
            }
            rest = &rest[read..];
        }
    })
}

/// What a spreadsheet shows for the cell: without the apostrophe that marks text, and for a link its title.
pub fn shown(cell: &str) -> &str {
    if let Some(link) = cell.strip_prefix("=HYPERLINK(").and_then(|link| link.strip_suffix("\")")) {
        return link.rsplit('"').next().unwrap_or(link);
    }
    cell.strip_prefix('\'').map_or(cell, |text| text.strip_suffix('\'').unwrap_or(text))
}

/// Whether the text starts a JSON object.
pub fn is_object(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// The keys of a JSON object and their values: a string as its text, and anything else as it is written.
pub fn object(text: &str) -> Option<(Vec<String>, Vec<String>)> {
    // Python writes these for floats that JSON lacks. They mean nothing in an input.
    let strict = || text.replace("NaN", "null").replace("-Infinity", "null").replace("Infinity", "null");
    let object: BTreeMap<String, Box<RawValue>> =
        serde_json::from_str(text).or_else(|_| serde_json::from_str(&strict())).ok()?;
    let cell = |raw: &RawValue| match raw.get() {
        "null" => String::new(),
        written => serde_json::from_str(written).unwrap_or_else(|_| written.into()),
    };
    Some(object.into_iter().map(|(key, raw)| (key, cell(&raw))).unzip())
}

/// If the text is `NAME = [...` or `[...` in any of these languages: the name, and the text after the bracket.
pub fn list_head(text: &str) -> Option<(&str, &str)> {
    let (head, inside) = text.split_once('[')?;
    let (name, kind) = head.split_once('=').unwrap_or(("", head));
    let name = name.trim_end_matches(':').trim();
    let is_name = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    // GP wraps a long list in braces, Julia may give the type of the entries, and Magma's lists have stars.
    (is_name && ["", "{", "Any", "String"].contains(&kind.trim())).then(|| (name, inside.trim_start_matches('*')))
}

/// The entries of the list that the text is, each without its quotes.
pub fn entries(text: &str) -> Option<Vec<String>> {
    let (_, inside) = list_head(text)?;
    let (entries, rest) = List::default().take(inside, 0);
    (rest == Some("")).then(|| entries.iter().map(|(_, entry)| unquoted(entry).into()).collect())
}

pub fn unquoted(text: &str) -> &str {
    ['"', '\''].iter().find_map(|&quote| text.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(text)
}

/// A list whose opening bracket has been read. It comes line by line, and is never held as a whole.
#[derive(Default)]
pub struct List {
    entry: String,
    line: u64,
    /// The brackets that are open in the entry.
    brackets: u64,
    is_quoted: bool,
}

impl List {
    /// Takes a line. Returns the entries that end in it, each with its first line, and what follows if the list ends.
    pub fn take<'t>(&mut self, text: &'t str, number: u64) -> (Vec<(u64, String)>, Option<&'t str>) {
        let mut entries = Vec::new();
        let cut = text.trim_end().strip_suffix('\\');
        let mut is_escaped = false;
        for (at, c) in cut.unwrap_or(text).char_indices() {
            match c {
                '"' if !is_escaped => self.is_quoted ^= true,
                _ if self.is_quoted => {}
                ',' if self.brackets == 0 => {
                    entries.extend(self.end_entry());
                    continue;
                }
                ']' if self.brackets == 0 => {
                    self.entry.truncate(self.entry.trim_end_matches('*').len());
                    entries.extend(self.end_entry());
                    return (entries, Some(text[at + 1..].trim_start_matches(['}', ';']).trim()));
                }
                '(' | '[' | '{' => self.brackets += 1,
                ')' | ']' | '}' => self.brackets = self.brackets.saturating_sub(1),
                _ => {}
            }
            is_escaped = c == '\\' && !is_escaped;
            if self.entry.is_empty() {
                self.line = number;
            }
            if !self.entry.is_empty() || !c.is_whitespace() {
                self.entry.push(c);
            }
        }
        if !self.entry.is_empty() {
            self.entry.push_str(if cut.is_some() { "\\\n" } else { "\n" });
        }
        (entries, None)
    }

    /// The bytes of the entry that is not complete.
    pub fn pending(&self) -> usize {
        self.entry.len()
    }

    fn end_entry(&mut self) -> Option<(u64, String)> {
        let entry = std::mem::take(&mut self.entry);
        let entry = entry.trim_end().trim_end_matches('\\').trim_end();
        (!entry.is_empty()).then(|| (self.line, entry.into()))
    }
}
