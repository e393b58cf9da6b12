//! One input on several lines: which lines of a file belong together.
//!
//! Two lines are joined only if that is certain. If they may be one input or two, both are refused.

use std::borrow::Cow;
use std::time::Duration;

use super::comments::{is_comment, is_empty, open_brackets, without_comment};
use super::layout::{flatten, holds_only_exponents, with_exponents, without_continuation_prompt};
use super::lines::{Line, Lines};
use super::subject::Subject;
use crate::failure::Outcome;

/// How long a stream may take to go on with an input that is not complete, and with one that is complete but
/// long enough to have been wrapped. A line that comes later still is refused, since it continues nothing.
const PATIENCE: Duration = Duration::from_secs(1);
const SHORT_PATIENCE: Duration = Duration::from_millis(100);
const WRAPPED_LENGTH: usize = 50;
/// How many lines of comment may stand between two lines of one input.
const MOST_REMARKS: usize = 8;

const ONE_OR_TWO: &str = "these lines may be one input or two: join them, or put an empty comment `#` between them";

/// The words between which Magma and Oscar may wrap the description of a ring.
const PHRASE: [&str; 12] =
    ["with", "defining", "polynomial", "modulus", "over", "the", "its", "ground", "order", "rational", "field", "Z"];

/// How the later lines of an ideal start, in Magma and Oscar.
const IDEAL_FACTS: [&str; 9] = [
    "Two element",
    "Generator",
    "Basis",
    "Denominator",
    "Norm:",
    "Minimum:",
    "two normal",
    "basis_matrix",
    "principal generator",
];

/// An input, and the lines that it took.
pub struct Gathered {
    pub text: String,
    pub defect: Option<&'static str>,
    /// All but the first.
    pub later_lines: Vec<Line>,
}

enum Link {
    Separate,
    Joined,
    Doubtful(&'static str),
}

/// What some line so far holds. To search the whole text at each further line would take quadratic time.
#[derive(Default)]
struct Marks {
    colon: bool,
    power: bool,
    /// The words that start the description of a ring.
    phrase: bool,
    /// One of [`IDEAL_FACTS`].
    fact: bool,
}

impl Marks {
    fn note(&mut self, line: &str) {
        self.colon |= line.contains(':');
        self.power |= line.contains('^');
        self.phrase |= line.contains(" with") || line.contains("Quotient");
        self.fact |= IDEAL_FACTS.iter().any(|fact| line.contains(fact));
    }
}

/// What is known about the lines so far.
struct Draft {
    subject: Subject,
    text: String,
    marks: Marks,
    defect: Option<&'static str>,
    /// Where the last line starts.
    last: usize,
    brackets: i64,
    environments: i64,
    /// The rows that a matrix with a row on each line still lacks.
    missing_rows: usize,
    /// Where the row that is being read starts.
    row: usize,
}

/// Reads the input that starts with this line.
pub fn gather(first: &Line, lines: &mut Lines, subject: Subject) -> Outcome<Gathered> {
    let mut later_lines = Vec::new();
    let mut draft = Draft::new(subject);
    let start = lowered(first, lines, &mut later_lines)?;
    draft.push(&start);
    let first_line = draft.text.clone();
    let own_lines = later_lines.len();
    // The lines that are read and not yet joined.
    let mut taken = Vec::new();
    while let Some(line) = lines.next_within(draft.patience())? {
        if is_empty(&line.text) || draft.brackets > 0 && draft.environments == 0 && is_comment(&line.text) {
            continue;
        }
        taken.push(line.clone());
        // An input may go on after a few remarks, but an empty comment ends it.
        let is_remark = is_comment(&line.text) && draft.environments == 0 && line.text.contains(char::is_alphabetic);
        if is_remark && taken.len() <= MOST_REMARKS {
            continue;
        }
        let next = lowered(&line, lines, &mut taken)?;
        let is_comment = is_comment(&next) && draft.environments == 0;
        match if line.is_cut || is_comment { Link::Separate } else { draft.link(&next) } {
            Link::Separate => break,
            Link::Doubtful(why) => draft.defect = Some(why),
            Link::Joined => {}
        }
        draft.push(&next);
        later_lines.append(&mut taken);
        if draft.text.len() > lines.limit {
            break;
        }
    }
    lines.put_back(taken);
    // A bracket that never closes is a slip in the first line, which must not take the others with it.
    if draft.brackets > 0 && draft.text.len() <= lines.limit && later_lines.len() <= 1000 {
        lines.put_back(later_lines.split_off(own_lines));
        draft.text = first_line;
    }
    let defect = draft.defect.or_else(|| stray_sign(&first.text, subject)).or_else(|| stray_fact(&first.text, subject));
    Ok(Gathered { text: flatten(&draft.text).trim().into(), defect, later_lines })
}

/// The text of the line; or, if it holds the exponents of the next, that of both, and the next goes to `taken`.
fn lowered(line: &Line, lines: &mut Lines, taken: &mut Vec<Line>) -> Outcome<String> {
    if holds_only_exponents(&line.text)
        && let Some(below) = lines.next_within(PATIENCE)?
    {
        if let Some(text) = with_exponents(&line.text, &below.text).filter(|_| !below.is_cut) {
            taken.push(below);
            return Ok(text);
        }
        lines.put_back([below]);
    }
    Ok(line.text.clone())
}

/// What is wrong with a first line whose sign stands apart, as a bullet or in a later line does.
fn stray_sign(line: &str, subject: Subject) -> Option<&'static str> {
    let is_stray = line.trim_start().starts_with("- ") && !line.contains("^{")
        || indent(line) > 0 && line.trim_start().starts_with("+ ");
    (is_stray && subject != Subject::Matrix)
        .then_some("the sign at the start may be a bullet or continue a line: remove it, or the space after it")
}

/// What is wrong with a first line such as `Norm: 2`, which would be read as a name and the ideal (2).
fn stray_fact(line: &str, subject: Subject) -> Option<&'static str> {
    let is_stray = ["Norm:", "Minimum:", "Denominator:"].iter().any(|fact| line.trim_start().starts_with(fact));
    (is_stray && subject == Subject::Ideal).then_some("this line is part of an ideal above it, but stands apart")
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

impl Draft {
    fn new(subject: Subject) -> Self {
        Self {
            subject,
            text: String::new(),
            marks: Marks::default(),
            defect: None,
            last: 0,
            brackets: 0,
            environments: 0,
            missing_rows: 0,
            row: 0,
        }
    }

    fn push(&mut self, line: &str) {
        let (line, doubt) = without_comment(line, self.environments > 0);
        self.defect = self.defect.or(doubt);
        if !self.text.is_empty() {
            self.text.push('\n');
        }
        self.last = self.text.len();
        if self.brackets <= 0 {
            self.row = self.last;
        }
        self.text += line;
        self.marks.note(line);
        self.brackets += open_brackets(line);
        self.environments += line.matches("\\begin{").count() as i64 - line.matches("\\end{").count() as i64;
        if self.subject == Subject::Matrix && self.brackets == 0 && self.environments == 0 {
            self.missing_rows = match self.missing_rows {
                0 => row_length(&self.text[self.row..]).map_or(0, |length| length - 1),
                missing => missing - 1,
            };
        }
    }

    fn last_line(&self) -> &str {
        self.text[self.last..].trim()
    }

    fn patience(&self) -> Duration {
        let last = self.last_line();
        let is_open = self.brackets > 0 || self.environments > 0 || self.missing_rows > 0;
        // Nothing marks the last line of an ideal of Magma or Oscar.
        let is_in_ideal = self.subject == Subject::Ideal && (self.marks.fact || last.contains("Ideal of"));
        if is_open || is_in_ideal || last.ends_with(['+', '-', '*', '/', '^', '\\', '=', ':']) {
            PATIENCE
        } else if last.len() >= WRAPPED_LENGTH && (last.contains(" + ") || last.contains(" - ")) {
            SHORT_PATIENCE
        } else {
            Duration::ZERO
        }
    }

    fn link(&self, line: &str) -> Link {
        let last = self.last_line();
        let bare = without_continuation_prompt(line);
        let is_indented = indent(bare) > indent(&self.text) || line.starts_with("...");
        let next = bare.trim();
        let is_joined = if self.environments > 0 || last.ends_with('\\') && !last.ends_with("\\\\") {
            true
        } else if self.brackets > 0 {
            is_indented
                || self.subject == Subject::Matrix
                || last.ends_with([',', ';', '(', '[', '{', '+', '-', '*'])
                || next.starts_with([')', ']', '}', '+', '-', '*', '\\'])
        } else if last.ends_with('=') {
            !last.ends_with("==") && last.contains(char::is_alphanumeric)
        } else {
            match self.subject {
                Subject::Matrix => self.goes_on_as_matrix(next),
                Subject::Ideal if is_indented || self.goes_on_as_ideal(next) => true,
                _ => return self.link_of_formulas(line, next, is_indented),
            }
        };
        if is_joined { Link::Joined } else { Link::Separate }
    }

    fn goes_on_as_matrix(&self, next: &str) -> bool {
        let last = self.last_line();
        // Julia's heading `2×2 Matrix{Int64}:`, and IPython's `Out[1]:`.
        if last.ends_with("}:") || last.ends_with("]:") {
            return true;
        }
        let is_row = row_length(next).is_some() || row_length(&format!("{next}]")).is_some();
        self.missing_rows > 0 && is_row && !next.contains(['=', ':'])
    }

    fn goes_on_as_ideal(&self, next: &str) -> bool {
        IDEAL_FACTS.iter().any(|fact| next.starts_with(fact))
            || self.marks.fact && row_length(&next.replace(';', " ")).is_some()
    }

    fn link_of_formulas(&self, line: &str, next: &str, is_indented: bool) -> Link {
        let last = &*with_plain_signs(self.last_line());
        let next = &*with_plain_signs(next);
        let is_bar = |(above, below): (char, char)| above.is_ascii_digit() && matches!(below, '-' | '─');
        if holds_only_exponents(&self.text) && self.text.chars().zip(line.chars()).any(is_bar) {
            return Link::Doubtful(
                "fractions are set on several lines: print the polynomial on one, as InputForm does",
            );
        }
        // A rule under a title is no formula, and a `;` ends one.
        if !last.contains(char::is_alphanumeric) || last.ends_with(';') || !next.contains(char::is_alphanumeric) {
            return Link::Separate;
        }
        if self.goes_on_as_phrase(next) || next.starts_with(": ") || next.starts_with("* (") {
            return Link::Joined;
        }
        let text = self.text.trim_start();
        let has_generators = self.marks.colon && self.marks.power && !text.starts_with(['"', '\'']);
        let lacks_generators = has_generators && (last.ends_with(" :") || last.ends_with(':') && is_indented);
        if last.ends_with("]:") || lacks_generators || has_generators && next.starts_with(',') {
            return Link::Joined;
        }
        // No input starts with one of these operators, but a bullet, bold text or a comment may.
        let is_markup = next.starts_with("**") || next.starts_with("/*") || self.text.trim_start().starts_with('*');
        if next.starts_with(['*', '/', '^']) && !is_markup && last.contains('^') {
            return if next.starts_with("* ") && !is_indented { Link::Doubtful(ONE_OR_TWO) } else { Link::Joined };
        }
        if last.ends_with(['+', '-', '*', '/', '^']) || has_generators && last.ends_with(',') {
            let ends_in_sign = last.ends_with(['+', '-']);
            return if is_indented || ends_in_sign && terms_go_on(last, next) {
                Link::Joined
            } else if ends_in_sign && !last[..last.len() - 1].ends_with(' ') {
                // Nothing that wraps lines leaves out the spaces, so this is a slip in the first line.
                Link::Separate
            } else {
                Link::Doubtful(ONE_OR_TWO)
            };
        }
        let is_bulleted = ["- ", "+ "].iter().any(|bullet| self.text.trim_start().starts_with(bullet));
        let Some(after_sign) = next.strip_prefix(['+', '-']).filter(|_| !is_bulleted) else { return Link::Separate };
        let is_spaced = after_sign.starts_with(' ');
        if terms_go_on(last, after_sign) && (is_indented || is_spaced || next.starts_with('+')) {
            Link::Joined
        } else if is_spaced && (is_indented || next.starts_with('+')) {
            Link::Doubtful(ONE_OR_TWO)
        } else {
            Link::Separate
        }
    }

    fn goes_on_as_phrase(&self, next: &str) -> bool {
        if ["over ", "with ", "of "].iter().any(|word| next.starts_with(word)) {
            return true;
        }
        let opens_a_phrase = ["Order in", "Order of", "order of", "Order of Equation", " over"];
        if opens_a_phrase.iter().any(|words| self.last_line().ends_with(words)) {
            return true;
        }
        let is_in_phrase = |word: &str| PHRASE.iter().any(|known| known.eq_ignore_ascii_case(word));
        let last_word = self.last_line().rsplit(' ').next().unwrap_or_default();
        let is_final = ["field", "order", "Z"].iter().any(|word| word.eq_ignore_ascii_case(last_word));
        (is_in_phrase(last_word) && !is_final || next.split(' ').all(is_in_phrase) || next.starts_with("defining "))
            && self.marks.phrase
    }
}

/// The line with the signs of Unicode and LaTeX in ASCII.
fn with_plain_signs(line: &str) -> Cow<'_, str> {
    if line.is_ascii() && !line.contains('\\') {
        return Cow::Borrowed(line);
    }
    let line = line.replace(['−', '–'], "-").replace(['·', '⋅', '×'], "*");
    Cow::Owned(line.replace("\\cdot", "*").replace("\\times", "*"))
}

/// The number of entries, if the text ends in one row of a matrix: `[1 2]`, or `1 2`.
fn row_length(text: &str) -> Option<usize> {
    let row = text.rsplit(['=', ':']).next()?.trim();
    let row = row.strip_prefix('[').and_then(|row| row.strip_suffix(']')).unwrap_or(row).replace("\\\n", "");
    let is_number = |entry: &str| {
        entry.trim_start_matches(['-', '−']).replacen("e+", "", 1).chars().all(|c| c.is_ascii_digit() || c == '.')
    };
    let mut entries = row.split(|c: char| c == ',' || c.is_whitespace()).filter(|entry| !entry.is_empty());
    entries.try_fold(0, |count, entry| is_number(entry).then_some(count + 1)).filter(|&count| count > 0)
}

/// Whether the powers keep falling, or keep rising, from one line to the next, as in one printed polynomial.
fn terms_go_on(line: &str, next: &str) -> bool {
    let formula = line.rsplit(['=', ':']).next().unwrap_or(line);
    let (Some(first), Some(last), Some(following)) =
        (degrees(formula).next(), degrees(formula).next_back(), degrees(next).next())
    else {
        return false;
    };
    first >= last && last > following || (first < last || last == 0 && first == 0) && last < following
}

/// The degree of each term, as far as its look tells.
fn degrees(formula: &str) -> impl DoubleEndedIterator<Item = u64> {
    formula.split(['+', '-']).filter(|term| term.contains(char::is_alphanumeric)).map(|term| {
        let is_power = |(base, _): &(&str, &str)| base.contains(|c: char| c.is_alphabetic() || c == '$');
        let Some((_, exponent)) = term.rsplit_once('^').or(term.rsplit_once("**")).filter(is_power) else {
            return u64::from(term.contains(|c: char| c.is_alphabetic() || c == '$') && !term.contains(" over "));
        };
        let digits = exponent.trim_start_matches('{').split(|c: char| !c.is_ascii_digit()).next();
        digits.and_then(|digits| digits.parse().ok()).unwrap_or(1)
    })
}
