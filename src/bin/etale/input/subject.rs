//! What a command reads, and what that means for the lines and columns of a file.

use std::time::Duration;

use etale::{BaseRing, Error, IsogenyClass, Options, Order, parse_matrix_over};

use super::comments::is_lost_cell;

/// Under a time limit, a look at a text takes no longer than this, since the work on it gets the whole limit again.
const LONGEST_LOOK: Duration = Duration::from_millis(200);

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Order,
    Class,
    Matrix,
    Ideal,
}

impl Subject {
    /// The columns that can hold it, the preferred one first.
    pub fn columns(self) -> &'static [&'static str] {
        match self {
            Self::Order => {
                &["input", "label", "polynomial", "defining polynomial", "l-polynomial", "coeffs", "order", "algebra"]
            }
            Self::Class => &["input", "label", "polynomial", "weil polynomial", "l-polynomial", "order"],
            Self::Matrix => &["matrix", "frobenius", "input"],
            Self::Ideal => &["ideal", "basis", "input"],
        }
    }

    /// For a message that says that a file has none.
    pub fn nothing(self) -> &'static str {
        match self {
            Self::Order | Self::Class => "no polynomial and no label",
            Self::Matrix => "no matrix",
            Self::Ideal => "no ideal",
        }
    }

    /// Whether the text is not written as one at all. For an ideal, only its order could tell.
    pub fn cannot_be(self, text: &str, options: &Options) -> bool {
        let mut options = options.clone();
        options.time_limit = options.time_limit.map(|limit| limit.min(LONGEST_LOOK));
        let options = &options;
        let error = match self {
            Self::Order => Order::parse(text, options).err(),
            Self::Class if IsogenyClass::of_variety_label(text).is_ok_and(|class| class.is_some()) => None,
            Self::Class => IsogenyClass::parse(text, options).err(),
            Self::Matrix => parse_matrix_over(&BaseRing::integers(), text, options).err(),
            Self::Ideal if is_printed_by_magma(text) => None,
            Self::Ideal => return !text.contains(['(', '<', '[']) && !text.to_lowercase().contains("maximal"),
        };
        matches!(error, Some(Error::Syntax(_)))
    }

    /// Whether the text is prose. An input with a slip in it is not: that is an error.
    pub fn is_title(self, text: &str, options: &Options) -> bool {
        let is_word = |word: &str| word != "over" && word.chars().filter(|c| c.is_alphabetic()).count() >= 3;
        let has_word = text.split(|c: char| !c.is_alphabetic()).any(is_word);
        let first = text.split_whitespace().next().unwrap_or(text);
        let is_printed = text.contains("defining polynomial") && text.contains('^') || has_list_of_numbers(text);
        let is_formula = is_label(first) || text.contains(['^', '*', '+', '\\']) || has_call(text);
        let is_plain = |word: &str| word.trim_end_matches([':', ',']).chars().all(char::is_alphabetic);
        let starts_as_sentence = is_word(first) && text.split_whitespace().take(2).all(is_plain);
        let is_data = is_printed || is_lost_cell(text);
        !is_data && (starts_as_sentence || has_word && !is_formula) && self.cannot_be(text, options)
    }
}

/// Whether the text only makes the ring of polynomials over Z or Q, as the first line of a session does.
pub fn is_declaration(text: &str, options: &Options) -> bool {
    let names_a_ring = ["Ring(", "ring(", "polygen(", "ZZ[", "QQ["].iter().any(|words| text.contains(words));
    // The library reads such a statement only before another.
    names_a_ring && Order::parse(&format!("{}; x", text.trim_end_matches(';')), options).is_ok()
}

/// Whether the text is Magma's heading of an ideal, with something under it.
fn is_printed_by_magma(text: &str) -> bool {
    let is_ideal = |(heading, rest): (&str, &str)| heading.contains("Ideal") && !rest.trim().is_empty();
    ["element generators:", "Generator:", "Basis:"].iter().any(|words| text.split_once(words).is_some_and(is_ideal))
}

/// Whether the text holds a call such as `polcyclo(8)` or `GF(7)`, unlike the `order(s)` of prose.
fn has_call(text: &str) -> bool {
    let is_call = |(at, _): (usize, &str)| text[..at].ends_with(char::is_alphabetic) && !text[at..].starts_with("(s)");
    text.match_indices('(').any(is_call)
}

fn has_list_of_numbers(text: &str) -> bool {
    let starts_with_numbers = |inside: &str| {
        let after = inside.trim_start_matches([' ', '-']).trim_start_matches(|c: char| c.is_ascii_digit());
        after.len() < inside.trim_start_matches([' ', '-']).len() && after.starts_with([',', ' ', '.'])
    };
    text.split(['[', '{']).skip(1).any(starts_with_numbers)
}

/// Whether the text is shaped like a label of the LMFDB, or like the address of one.
pub fn is_label(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit()) && text.matches('.').count() >= 2 || text.contains("lmfdb.")
}

/// Whether the text is shaped like the label of an isogeny class, with nothing around it.
pub fn is_bare_label(text: &str) -> bool {
    let is_inside = |byte: u8| matches!(byte, b'0'..=b'9' | b'a'..=b'z' | b'.' | b'_');
    text.starts_with(|c: char| c.is_ascii_digit())
        && text.bytes().all(is_inside)
        && text.bytes().filter(|&byte| byte == b'.').count() == 2
}

/// Whether it is the label of a number field, such as `2.0.20.1`, and not that of an isogeny class.
pub fn is_field_label(text: &str) -> bool {
    let parts: Vec<&str> = text.splitn(4, '.').collect();
    parts.len() == 4 && parts.iter().all(|part| part.starts_with(|c: char| c.is_ascii_digit() || c == '.'))
}
