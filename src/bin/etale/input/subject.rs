//! What a command reads, and what that means for the lines and columns of a file.

use etale::{BaseRing, Error, IsogenyClass, Options, Order, parse_matrix_over};

use super::comments::{is_lost_cell, without_comment};

/// How the later lines of an ideal start, in Magma and Oscar.
pub const IDEAL_FACTS: [&str; 9] = [
    "Two element",
    "Generator",
    "Basis",
    "Denominator",
    "Norm:",
    "Minimum:",
    "two normal",
    "basis_matrix",
    "principal gen",
];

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
        let options = &for_a_look(options);
        let error = match self {
            Self::Order => Order::parse(text, options).err(),
            Self::Class if IsogenyClass::of_variety_label(text).is_ok_and(|class| class.is_some()) => None,
            Self::Class => IsogenyClass::parse(text, options).err(),
            Self::Matrix => parse_matrix_over(&BaseRing::integers(), text, options).err(),
            Self::Ideal if text.contains("Ideal") && IDEAL_FACTS.iter().any(|fact| text.contains(fact)) => None,
            Self::Ideal => return !text.contains(['(', '<', '[']) && !text.to_lowercase().contains("maximal"),
        };
        matches!(error, Some(Error::Syntax(_)))
    }

    /// Whether the first line of an input is prose. An input with a slip in it is not: that is an error.
    pub fn is_title(self, line: &str, input: &str, options: &Options) -> bool {
        let text = without_comment(line, false).0.trim_matches([' ', '\t', '"', ',', ';', '*']);
        let is_word = |word: &str| word != "over" && word.chars().filter(|c| c.is_alphabetic()).count() >= 3;
        let first = text.split_whitespace().next().unwrap_or(text);
        let is_call =
            |(at, _): (usize, &str)| text[..at].ends_with(char::is_alphabetic) && !text[at..].starts_with("(s)");
        let is_formula =
            is_label(first) || text.contains(['^', '*', '+', '\\']) || text.match_indices('(').any(is_call);
        let is_plain = |word: &str| word.trim_end_matches([':', ',']).chars().all(char::is_alphabetic);
        let is_prose = is_word(first) && text.split_whitespace().take(2).all(is_plain)
            || text.split(|c: char| !c.is_alphabetic()).any(is_word) && !is_formula;
        let is_printed = input.contains("defin") && input.contains('^') || has_list_of_numbers(text);
        is_prose && !is_printed && !is_lost_cell(text) && self.cannot_be(input, options)
    }
}

/// Limits under which any text is read or refused at once. To pass one of them is no fault of syntax.
fn for_a_look(options: &Options) -> Options {
    let mut options = options.clone();
    (options.max_degree, options.max_digits, options.factor_digits, options.time_limit) = (8, 12, 0, None);
    options
}

/// Whether the text only makes the ring of polynomials over Z or Q, as the first line of a session does.
pub fn is_declaration(text: &str, options: &Options) -> bool {
    let names_a_ring =
        text.contains('=') && ["Ring(", "ring(", "polygen(", "ZZ[", "QQ["].iter().any(|it| text.contains(it));
    // The library reads such a statement only before another.
    let is_read = |text: &str| Order::parse(text, &for_a_look(options)).is_ok();
    names_a_ring && is_read(&format!("{}; x", text.trim_end_matches(';'))) && !is_read(text)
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

/// Whether it is the label of a number field, such as `2.0.20.1`, and not that of an isogeny class.
pub fn is_field_label(text: &str) -> bool {
    let parts: Vec<&str> = text.splitn(4, '.').collect();
    parts.len() == 4 && parts.iter().all(|part| part.starts_with(|c: char| c.is_ascii_digit() || c == '.'))
}
