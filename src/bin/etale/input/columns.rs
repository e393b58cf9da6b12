//! Which cell of a row is the input, whatever the format of the table.

use etale::{IsogenyClass, Options};

use super::records::shown;
use super::subject::{Subject, is_field_label, is_label};
use crate::coefficients::Direction;
use crate::console::quote;

/// What `--column` asks for.
#[derive(Clone)]
pub enum Wanted {
    Usual,
    Name(String),
    Position(usize),
}

impl Wanted {
    pub fn new(column: Option<&str>) -> Self {
        match column.map(|name| (name, name.parse::<usize>())) {
            None => Self::Usual,
            Some((_, Ok(position @ 1..))) => Self::Position(position - 1),
            Some((name, _)) => Self::Name(name.trim().to_lowercase()),
        }
    }
}

/// What a download from the LMFDB lists. That tells how to read its lists of coefficients.
#[derive(Clone, Copy, PartialEq)]
pub enum Download {
    NumberFields,
    IsogenyClasses,
}

impl Download {
    /// From the comment that a download starts with, or from the links in its header.
    pub fn named_in(line: &str) -> Option<Self> {
        let says = |words: &str| line.contains("downloaded from the LMFDB") && line.to_lowercase().contains(words);
        if says("number fields") || line.contains("/knowledge/show/nf.") && !line.contains("/av.fq.") {
            Some(Self::NumberFields)
        } else {
            (says("isogeny classes") || line.contains("/knowledge/show/av.fq.")).then_some(Self::IsogenyClasses)
        }
    }
}

/// The names of the columns of a table, and the one that is read.
pub struct Columns {
    /// Empty if the table has none.
    pub header: Vec<String>,
    /// Those that can hold the input, the preferred one first. Once a row is seen, the first is the choice.
    candidates: Vec<usize>,
    is_settled: bool,
    subject: Subject,
    download: Option<Download>,
}

impl Columns {
    /// `None` if the header has no column that is wanted.
    pub fn new(header: Vec<String>, wanted: &Wanted, subject: Subject, download: Option<Download>) -> Option<Self> {
        let mut columns = Self { header, candidates: Vec::new(), is_settled: true, subject, download };
        columns.candidates = match wanted {
            Wanted::Position(position) => vec![*position],
            Wanted::Name(name) => vec![columns.position(name)?],
            Wanted::Usual => subject.columns().iter().flat_map(|name| columns.positions(name)).collect(),
        };
        columns.is_settled = !matches!(wanted, Wanted::Usual);
        (!columns.candidates.is_empty()).then_some(columns)
    }

    fn positions(&self, name: &str) -> impl Iterator<Item = usize> {
        (0..self.header.len()).filter(move |&position| shown(&self.header[position]).eq_ignore_ascii_case(name))
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.positions(name).next()
    }

    fn cell<'c>(&self, name: &str, cells: &'c [String]) -> Option<&'c str> {
        cells.get(self.position(name)?).map(|cell| shown(cell))
    }

    fn prefer(&mut self, name: &str) {
        let position = self.position(name);
        self.candidates.sort_by_key(|&candidate| Some(candidate) != position);
    }

    /// Whether a row with these keys has one that the header lacks and that bears on its input.
    pub fn lacks_one_of(&self, keys: &[String]) -> bool {
        let mut decisive = self.subject.columns().iter().chain(&["basis", "twist", "over", "order"]);
        decisive.any(|name| self.position(name).is_none() && keys.iter().any(|key| key.eq_ignore_ascii_case(name)))
    }

    /// The place of the column that is read.
    pub fn chosen(&self) -> usize {
        self.candidates[0]
    }

    /// Chooses the column by the first row, and for all rows, so that one with a slip gets no other meaning.
    /// Returns the notices that tell what is left unread.
    pub fn settle(&mut self, cells: &[String], options: &Options) -> Vec<String> {
        let mut notices = Vec::new();
        if std::mem::replace(&mut self.is_settled, true) {
            return notices;
        }
        if self.candidates.len() > 1 {
            self.choose(cells, options);
            let [chosen, other] = [0, 1].map(|rank| quote(shown(&self.header[self.candidates[rank]])));
            notices.push(format!("reading the column {chosen}, not {other}; --column chooses"));
        }
        if self.subject == Subject::Order && Some(self.chosen()) == self.position("polynomial") {
            let unread = ["generators", "basis"].into_iter().filter(|name| self.position(name).is_some());
            notices.extend(unread.map(|name| format!("the column `{name}` is not read: write `f : a, b` in one cell")));
        }
        notices
    }

    fn choose(&mut self, cells: &[String], options: &Options) {
        if let Some(label) = self.cell("label", cells) {
            let class = |text: &str| IsogenyClass::parse(text, options).ok();
            let input = self.cell("input", cells);
            // `etale label` turns its input into a class, whose order is Z[F,V] and not that of the polynomial.
            if self.position("twist").is_some() || input.and_then(class).is_some_and(|it| Some(it) == class(label)) {
                self.prefer("label");
            } else if is_field_label(label) || !is_label(label) && !label.contains(['^', '*', '²']) {
                let position = self.position("label");
                self.candidates.sort_by_key(|&candidate| Some(candidate) == position);
            }
        }
        // In our own rows with a basis, the order is the result and the input only led to it.
        if self.subject == Subject::Order && self.position("basis").is_some() {
            self.prefer("order");
            self.prefer("algebra");
        }
    }

    /// The order that an ideal in this row belongs to, if the row tells.
    pub fn owner<'c>(&self, cells: &'c [String]) -> Option<&'c str> {
        let others = ["order", "input"].into_iter().filter(|name| self.position(name) != Some(self.chosen()));
        others.filter_map(|name| self.cell(name, cells)).next()
    }

    /// The input in the row, or why there is none.
    pub fn input(&self, cells: &[String], options: &Options) -> Result<String, String> {
        let Some(cell) = cells.get(self.chosen()).map(|cell| shown(cell)).filter(|cell| !cell.is_empty()) else {
            return Err(match self.cell("error", cells).filter(|error| !error.is_empty()) {
                Some(error) => format!("the row holds no result, but the error: {error}"),
                None => "the row has nothing in the column of the inputs".into(),
            });
        };
        let beside = |name| self.cell(name, cells).filter(|other| !other.is_empty());
        // For a class that is not squarefree, `etale varieties` prints a total and an algebra, but no ring.
        let lists_rings = self.position("basis").or(self.position("total")).is_some();
        if lists_rings && Some(self.chosen()) == self.position("algebra") {
            let basis = beside("basis").ok_or("the row has an algebra, but no basis of an order")?;
            return Ok(format!("{cell} : {basis}"));
        }
        if let Some(base) = beside("over").filter(|_| self.subject == Subject::Matrix && !cell.contains(" over ")) {
            return Ok(format!("{cell} over {base}"));
        }
        if !cell.starts_with('[') || cell.contains(char::is_alphabetic) {
            return Ok(cell.into());
        }
        let name = self.header.get(self.chosen()).map_or(String::new(), |name| shown(name).to_lowercase());
        let by_label = self.cell("label", cells).filter(|label| is_label(label));
        let by_label =
            by_label.map(|it| if is_field_label(it) { Download::NumberFields } else { Download::IsogenyClasses });
        let read = match self.download.or(by_label).filter(|_| ["polynomial", "coeffs"].contains(&name.as_str())) {
            Some(Download::NumberFields) => Direction::Ascending.applied(cell, options),
            Some(Download::IsogenyClasses) => label_of(cell, options),
            None => label_of(cell, options).filter(|_| name == "l-polynomial"),
        };
        Ok(read.unwrap_or_else(|| cell.into()))
    }
}

/// The label of the class whose L-polynomial has these coefficients.
fn label_of(list: &str, options: &Options) -> Option<String> {
    IsogenyClass::parse(list, options).ok().map(|class| class.label())
}
