//! What an argument or a result means. `src/ffi/description/meanings.rs` explains each name.

use syn::{GenericArgument, PathArguments, Type};

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// No result.
    Nothing,
    Flag,
    Word(Word),
    Seconds,
    Text,
    Texts,
    /// The number of a member of the list that is the first argument.
    Number,
    /// The number of an overorder among the multiplicator rings of that list.
    RingNumber,
    /// A handle, by the name of its type, such as `WeakMonoid`.
    Object(String),
    Objects(String),
    /// An `etale_numbers`.
    Numbers(Shape, Entry),
    Optional(Box<Kind>),
    /// Two results.
    Both(Box<Kind>, Box<Kind>),
    /// Objects, each with a number. C has an array, and then a list.
    Zipped(String, Entry),
    /// The options that a setter changes.
    Settings,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Word {
    Size,
    Unsigned,
    Signed,
    /// A precision. A host that has a working precision takes that as the default.
    Bits,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    One,
    List,
    Polynomial,
    Invariants,
    Coordinates,
    Exponents,
    Ranks,
    Pair,
    Range,
    Lists,
    Pairs,
    Polynomials,
    Matrix,
    Vectors,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    Integer,
    /// An integer that fits a machine word.
    Small,
    /// A number in a list, from 0.
    Number,
    Rational,
    /// An element of the base ring of the first argument.
    Scalar,
    /// A quotient of two scalars.
    Fraction,
    /// Two columns of an `etale_numbers`: the real and the imaginary part. A list has a row for each.
    Complex,
}

impl Entry {
    /// Whether the base ring of the first argument is needed to read or write it.
    pub fn is_over_base(self) -> bool {
        matches!(self, Self::Scalar | Self::Fraction)
    }
}

/// The last word of the name of a type, and its parameter.
pub fn name_of(written: &Type) -> (String, Option<&Type>) {
    match written {
        Type::Reference(reference) => name_of(&reference.elem),
        Type::Slice(slice) => ("Vec".into(), Some(&slice.elem)),
        Type::Path(path) => {
            let last = path.path.segments.last().expect("a path is not empty");
            let parameter = match &last.arguments {
                PathArguments::AngleBracketed(list) => list.args.iter().find_map(|argument| match argument {
                    GenericArgument::Type(parameter) => Some(parameter),
                    _ => None,
                }),
                _ => None,
            };
            (last.ident.to_string(), parameter)
        }
        _ => (String::new(), None),
    }
}

fn entry(written: &Type) -> Option<Entry> {
    Some(match &*name_of(written).0 {
        "Integer" | "Natural" => Entry::Integer,
        "usize" | "u64" | "i64" | "Sign" => Entry::Small,
        "Number" | "Position" => Entry::Number,
        "Rational" => Entry::Rational,
        "Scalar" => Entry::Scalar,
        "Fraction" => Entry::Fraction,
        "Complex" => Entry::Complex,
        _ => return None,
    })
}

fn shape(name: &str) -> Option<Shape> {
    Some(match name {
        "Vec" => Shape::List,
        "Polynomial" => Shape::Polynomial,
        "Invariants" => Shape::Invariants,
        "Coordinates" => Shape::Coordinates,
        "Exponents" => Shape::Exponents,
        "Pair" => Shape::Pair,
        "Range" => Shape::Range,
        "Lists" => Shape::Lists,
        "Pairs" => Shape::Pairs,
        "Polynomials" => Shape::Polynomials,
        "Matrix" => Shape::Matrix,
        "Vectors" => Shape::Vectors,
        _ => return None,
    })
}

impl Kind {
    /// The meaning of a type as it is written, given the names of the handles.
    pub fn of(written: &Type, handles: &[&str]) -> Option<Self> {
        let of = |written| Self::of(written, handles);
        if let Type::Tuple(tuple) = written {
            return match tuple.elems.iter().collect::<Vec<_>>()[..] {
                [] => Some(Self::Nothing),
                [first, second] => Some(Self::Both(of(first)?.into(), of(second)?.into())),
                _ => None,
            };
        }
        let (name, parameter) = name_of(written);
        Some(match (&*name, parameter) {
            ("bool", _) => Self::Flag,
            ("usize", _) => Self::Word(Word::Size),
            ("u64", _) => Self::Word(Word::Unsigned),
            ("i64", _) => Self::Word(Word::Signed),
            ("Bits", _) => Self::Word(Word::Bits),
            ("Seconds", _) => Self::Seconds,
            ("str" | "String", _) => Self::Text,
            ("Number", _) => Self::Number,
            ("RingNumber", _) => Self::RingNumber,
            ("Options", _) => Self::Settings,
            ("Ranks", _) => Self::Numbers(Shape::Ranks, Entry::Small),
            ("Lattice", _) => Self::Numbers(Shape::Vectors, Entry::Fraction),
            ("Option", Some(inner)) => Self::Optional(of(inner)?.into()),
            (name, None) if handles.contains(&name) => Self::Object(name.into()),
            (_, None) => Self::Numbers(Shape::One, entry(written)?),
            (name, Some(item)) => match (name, of(item)?) {
                ("Vec", Self::Text) => Self::Texts,
                ("Vec", Self::Object(handle)) => Self::Objects(handle),
                ("Vec", Self::Both(object, number)) => match (*object, *number) {
                    (Self::Object(handle), Self::Numbers(Shape::One, entry)) => Self::Zipped(handle, entry),
                    (Self::Object(handle), Self::Word(_)) => Self::Zipped(handle, Entry::Small),
                    _ => return None,
                },
                _ => Self::Numbers(shape(name)?, entry(item)?),
            },
        })
    }

    /// The kind itself, or what an optional one holds.
    pub fn required(&self) -> &Self {
        match self {
            Self::Optional(inner) => inner,
            _ => self,
        }
    }

    pub fn is_optional(&self) -> bool {
        matches!(self, Self::Optional(_))
    }

    /// The type of a handle, which may be optional.
    pub fn object(&self) -> Option<&str> {
        match self.required() {
            Self::Object(name) => Some(name),
            _ => None,
        }
    }

    /// Whether C takes it as words, whose count is the parameter `words`.
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number | Self::RingNumber)
    }
}
