//! Records in the notation of programs: JSON objects, and the lists that the LMFDB writes for Sage, Magma,
//! GP and Oscar.

use std::collections::{BTreeMap, VecDeque};

use serde_json::value::RawValue;

/// Whether the text starts a JSON object.
pub fn is_object(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// The keys of a JSON object and their values: a string as its text, and anything else as it is written.
pub fn object(text: &str) -> Option<(Vec<String>, Vec<String>)> {
    let object: BTreeMap<String, &RawValue> = serde_json::from_str(text).ok()?;
    let cell = |raw: &RawValue| match raw.get() {
        "null" => String::new(),
        written => serde_json::from_str(written).unwrap_or_else(|_| written.into()),
    };
    Some(object.into_iter().map(|(key, raw)| (key, cell(raw))).unzip())
}

/// If the text is `NAME = [...` or `[...` in any of these languages: the name, and the text after the bracket.
pub fn opens_list(text: &str) -> Option<(&str, &str)> {
    let (head, inside) = text.split_once('[')?;
    let (name, kind) = head.split_once('=').unwrap_or(("", head));
    let name = name.trim_end_matches(':').trim();
    let is_name = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    // GP wraps a long list in braces, Julia may give the type of the entries, and Magma's lists have stars.
    (is_name && ["", "{", "Any", "String"].contains(&kind.trim())).then(|| (name, inside.trim_start_matches('*')))
}

/// The entries of the list that the text is, each without its quotes.
pub fn entries(text: &str) -> Option<Vec<String>> {
    let (_, inside) = opens_list(text)?;
    let mut list = List::default();
    list.take(inside, 0).filter(|rest| rest.is_empty())?;
    Some(list.entries.into_iter().map(|(_, entry)| unquoted(&entry).into()).collect())
}

pub fn unquoted(text: &str) -> &str {
    ['"', '\''].iter().find_map(|&quote| text.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(text)
}

/// A list whose opening bracket has been read. It comes line by line, and is never held as a whole.
#[derive(Default)]
pub struct List {
    /// The entries that are complete, each with the line on which it starts.
    pub entries: VecDeque<(u64, String)>,
    pub is_closed: bool,
    entry: String,
    line: u64,
    /// The brackets that are open in the entry.
    brackets: u64,
    is_quoted: bool,
}

impl List {
    /// Takes a line. If the list ends in it, returns what follows the closing marks.
    pub fn take<'t>(&mut self, text: &'t str, number: u64) -> Option<&'t str> {
        let cut = text.trim_end().strip_suffix('\\');
        let mut is_escaped = false;
        for (at, c) in cut.unwrap_or(text).char_indices() {
            match c {
                '"' if !is_escaped => self.is_quoted ^= true,
                _ if self.is_quoted => {}
                ',' if self.brackets == 0 => {
                    self.end_entry();
                    continue;
                }
                ']' if self.brackets == 0 => {
                    self.entry.truncate(self.entry.trim_end_matches('*').len());
                    self.end_entry();
                    self.is_closed = true;
                    return Some(text[at + 1..].trim_start_matches(['}', ';']).trim());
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
        None
    }

    /// The bytes of the entry that is not complete.
    pub fn pending(&self) -> usize {
        self.entry.len()
    }

    fn end_entry(&mut self) {
        let entry = std::mem::take(&mut self.entry);
        let entry = entry.trim_end().trim_end_matches('\\').trim_end();
        if !entry.is_empty() {
            self.entries.push_back((self.line, entry.into()));
        }
    }
}
