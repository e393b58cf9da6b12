//! The description as data, which each back end reads. `docs/c.md` says how it is written.

use heck::ToSnakeCase;

use crate::example::{Example, Value};
use crate::kind::Kind;

pub struct Model {
    pub version: String,
    pub types: Vec<Type>,
    pub subjects: Vec<Subject>,
}

/// A type of handle.
pub struct Type {
    /// As in Rust, such as `WeakMonoid`.
    pub name: String,
    pub doc: String,
    /// The letters that stand for it in help and examples.
    pub symbols: Vec<String>,
    /// Whether C has `_equal` and `_hash`.
    pub is_value: bool,
    /// Whether it is a numbered list. Then C has `_size` and `_len`, and `get` and `number_of` are described.
    pub is_list: bool,
}

/// One file of the description.
pub struct Subject {
    pub file: String,
    pub title: String,
    pub functions: Vec<Function>,
}

pub struct Function {
    /// As in C.
    pub name: String,
    /// The type that the name starts with, or else that of the first argument.
    pub owner: Option<String>,
    /// The rest of the name.
    pub method: String,
    /// Without the options.
    pub parameters: Vec<Parameter>,
    pub result: Kind,
    /// Whether C has a parameter for the options.
    pub takes_options: bool,
    /// Whether it can take long under the options in force. A host puts its own in force with `etale_options_use`.
    pub is_long: bool,
    /// Whether the Rust function returns a `Result`.
    pub can_fail: bool,
    pub doc: String,
    /// A status without `ETALE_`, and when it comes, as in "unless it is onto". That may be empty.
    pub failures: Vec<(String, String)>,
    /// If it needs PARI: where, as in "over Z", or an empty text for always.
    pub pari: Option<String>,
    pub is_conditional: bool,
    pub python: Spelling,
    pub julia: Spelling,
    pub gp: Spelling,
    pub example: Option<Example>,
    /// A session that Python's help shows in place of an example without a result.
    pub doctest: Option<String>,
}

pub struct Parameter {
    pub name: String,
    pub kind: Kind,
    /// What a host passes if the argument is left out. An optional one is then `Value::Nothing`.
    pub default: Option<Value>,
}

/// How a host has a function. A usage is a name, or a call in which the names of the parameters stand for them.
#[derive(Clone, Debug, PartialEq)]
pub enum Spelling {
    /// Generated under the name that the host's rule gives.
    ByRule,
    /// Generated with this usage.
    Named(String),
    /// The host's own code offers it with this usage.
    ByHand(String),
    /// The host lacks it, and this serves instead.
    Absent(String),
}

/// A parameter of the C function, before those for the result.
#[derive(Clone, Copy)]
pub enum Slot<'a> {
    Argument(&'a Parameter),
    /// The length of this array, and of those just before it.
    Length(&'a Parameter),
    /// The length of each class number.
    Words,
    Options,
}

/// A host's words for what a doc refers to.
pub trait Words {
    /// For `` `nothing` ``.
    fn nothing(&self) -> String;
    /// For a status without `ETALE_`, as the subject of a sentence such as "… unless it is onto."
    fn status(&self, status: &str) -> String;
    /// For the name of a function in backticks.
    fn function(&self, function: &Function) -> String;
    /// For any other word in backticks, which is a parameter or an option.
    fn code(&self, word: &str) -> String {
        format!("`{word}`")
    }
}

/// `etale_weak_monoid` for `WeakMonoid`.
pub fn c_name(handle: &str) -> String {
    format!("etale_{}", handle.to_snake_case())
}

impl Model {
    pub fn functions(&self) -> impl Iterator<Item = &Function> {
        self.subjects.iter().flat_map(|subject| &subject.functions)
    }

    pub fn find(&self, name: &str) -> Option<&Function> {
        self.functions().find(|function| function.name == name)
    }

    pub fn function(&self, name: &str) -> &Function {
        self.find(name).unwrap_or_else(|| panic!("{name} is not described"))
    }

    pub fn handle(&self, name: &str) -> &Type {
        self.types.iter().find(|handle| handle.name == name).unwrap_or_else(|| panic!("{name} is no type"))
    }

    /// The name of each option but `progress`, with its setter, whose second parameter is the value.
    pub fn options(&self) -> impl Iterator<Item = (&str, &Function)> {
        self.functions().filter_map(|function| Some((function.name.strip_prefix("etale_options_set_")?, function)))
    }

    /// The doc of a function and its failures, in a host's words. Paragraphs are single lines with an empty one between.
    pub fn help(&self, function: &Function, words: &dyn Words) -> String {
        let explained = function.failures.iter().filter(|(_, reason)| !reason.is_empty());
        let failures: String =
            explained.map(|(status, reason)| format!(" {} {reason}.", words.status(status))).collect();
        self.translate(&format!("{}{failures}", function.doc), words)
    }

    /// A doc with a host's words for what stands in backticks.
    pub fn translate(&self, doc: &str, words: &dyn Words) -> String {
        let piece = |(at, piece): (usize, &str)| match piece {
            _ if at % 2 == 0 => piece.to_string(),
            "nothing" => words.nothing(),
            _ if piece.starts_with("etale_") => words.function(self.function(piece)),
            _ => words.code(piece),
        };
        doc.split('`').enumerate().map(piece).collect()
    }

    /// For each parameter a letter of its type, as the docs use them, or else its name.
    pub fn symbols(&self, function: &Function) -> Vec<String> {
        let mut symbols: Vec<String> = Vec::new();
        for parameter in &function.parameters {
            let letters = parameter.kind.object().map_or(&[][..], |name| &self.handle(name).symbols);
            let free = letters.iter().find(|letter| !symbols.contains(letter));
            symbols.push(free.unwrap_or(&parameter.name).clone());
        }
        symbols
    }
}

impl Function {
    pub fn is_setter(&self) -> bool {
        self.parameters.first().is_some_and(|first| first.kind == Kind::Settings)
    }

    /// Whether a host lets the user give options.
    pub fn obeys_options(&self) -> bool {
        self.takes_options || self.is_long
    }

    /// The parameters of the C function, in their order, without those for the result.
    pub fn slots(&self) -> Vec<Slot<'_>> {
        let is_array = |at: usize| self.parameters.get(at).is_some_and(|it| matches!(it.kind, Kind::Objects(_)));
        let last_number = self.parameters.iter().rposition(|parameter| parameter.kind.is_number());
        let before_words = last_number.or_else(|| self.result.is_number().then(|| self.parameters.len() - 1));
        let mut slots = Vec::new();
        for (at, parameter) in self.parameters.iter().enumerate() {
            slots.push(Slot::Argument(parameter));
            if is_array(at) && !is_array(at + 1) {
                slots.push(Slot::Length(parameter));
            }
            if before_words == Some(at) {
                slots.push(Slot::Words);
            }
        }
        slots.extend(self.takes_options.then_some(Slot::Options));
        slots
    }

    /// A usage with a text for each parameter in place of its name. A word after a dot or before `=` is
    /// the name of a method or of a keyword, and stays.
    pub fn fill(&self, usage: &str, arguments: &[String]) -> String {
        let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
        let (mut filled, mut rest) = (String::new(), usage);
        while let Some(start) = rest.find(is_letter) {
            let end = rest[start..].find(|letter| !is_letter(letter)).map_or(rest.len(), |length| start + length);
            filled += &rest[..start];
            let word = &rest[start..end];
            let is_own_name = filled.ends_with('.') || rest[end..].starts_with('=');
            let at = self.parameters.iter().position(|parameter| parameter.name == word).filter(|_| !is_own_name);
            filled += at.and_then(|at| arguments.get(at)).map_or(word, String::as_str);
            rest = &rest[end..];
        }
        filled + rest
    }
}

impl Spelling {
    pub fn usage(&self) -> Option<&str> {
        match self {
            Self::Named(usage) | Self::ByHand(usage) => Some(usage),
            Self::ByRule | Self::Absent(_) => None,
        }
    }

    /// What serves in a host that lacks the function.
    pub fn instead(&self) -> Option<&str> {
        match self {
            Self::Absent(instead) => Some(instead),
            _ => None,
        }
    }

    pub fn is_generated(&self) -> bool {
        matches!(self, Self::ByRule | Self::Named(_))
    }
}
