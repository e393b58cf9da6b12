//! Julia expressions that convert between its values and the library's.

use heck::ToSnakeCase;

use super::type_name;
use crate::kind::{Entry, Kind, Shape, Word};

/// What a parameter accepts. A scalar can stand for an element if another parameter tells the algebra.
pub fn annotation(kind: &Kind, has_algebra: bool) -> String {
    match kind {
        Kind::Flag => "Bool",
        Kind::Word(_) | Kind::Number => "Integer",
        Kind::Seconds => "Real",
        Kind::Text => "AbstractString",
        Kind::RingNumber => "Union{Order,Integer}",
        Kind::Object(handle) => match &**handle {
            "Ideal" => "Lattice",
            "MaximalIdeal" => "AnyIdeal",
            "Element" if has_algebra => "Union{Element,Scalar}",
            _ => type_name(handle),
        },
        Kind::Numbers(Shape::One, entry) if entry.is_over_base() => "Scalar",
        Kind::Numbers(Shape::One, _) => "Integer",
        Kind::Numbers(Shape::Ranks, _) => "Ranks",
        Kind::Numbers(Shape::Matrix | Shape::Vectors, _) => "AbstractMatrix",
        Kind::Numbers(..) | Kind::Objects(_) => "AbstractVector",
        Kind::Optional(inner) => return format!("Maybe{{{}}}", annotation(inner, has_algebra)),
        _ => panic!("{kind:?} cannot be an argument"),
    }
    .into()
}

/// The library's argument for the parameter `name`. The `owner` gives its algebra, its base ring or its list.
pub fn argument(kind: &Kind, name: &str, owner: &str) -> String {
    match kind {
        Kind::Word(Word::Signed) => format!("Int64({name})"),
        Kind::Word(_) => format!("natural(UInt64, :{name}, {name})"),
        Kind::Seconds => format!("Float64({name})"),
        Kind::Text => format!("String({name})"),
        Kind::Number => format!("class_number({owner}, {name})"),
        Kind::RingNumber => format!("ring_number({owner}, {name})"),
        Kind::Object(handle) => match &**handle {
            "Ideal" => format!("ideal({name})"),
            "MaximalIdeal" => format!("MaximalIdeal({name})"),
            "Element" if !owner.is_empty() => format!("as_element({owner}, {name})"),
            _ => name.into(),
        },
        Kind::Objects(handle) => {
            let item = argument(&Kind::Object(handle.clone()), "item", owner);
            format!("{}[{item} for item in {name}]", type_name(handle))
        }
        Kind::Numbers(shape, entry) => {
            let entries = match shape {
                Shape::One => format!("[{name}]"),
                Shape::Ranks => format!("vcat({name})"),
                Shape::Polynomials => format!("polynomial_rows({name})"),
                _ => name.into(),
            };
            if entry.is_over_base() {
                format!("Numbers(base_ring({owner}), {entries})")
            } else {
                format!("Numbers({entries})")
            }
        }
        Kind::Optional(inner) => {
            let absent = if matches!(**inner, Kind::Word(_)) { "typemax(UInt64)" } else { "nothing" };
            format!("({name} === nothing ? {absent} : {})", argument(inner, name, owner))
        }
        _ => name.into(),
    }
}

/// What the conversion of a result may need.
pub struct Reader<'a> {
    pub owner: &'a str,
    pub bits: &'a str,
    pub is_list: &'a dyn Fn(&str) -> bool,
}

impl Reader<'_> {
    /// The type that `@call` takes the result as.
    pub fn taken_as(&self, kind: &Kind) -> String {
        match kind {
            Kind::Nothing => "Nothing".into(),
            Kind::Flag => "Bool".into(),
            Kind::Word(Word::Signed) => "Int64".into(),
            Kind::Word(_) => "UInt64".into(),
            Kind::Text => "String".into(),
            Kind::Texts => "Vector{String}".into(),
            Kind::Object(handle) if (self.is_list)(handle) || handle == "Conjugacy" => format!("Handle{{{handle}}}"),
            Kind::Object(handle) => type_name(handle).into(),
            Kind::Objects(handle) => format!("Vector{{{}}}", type_name(handle)),
            Kind::Numbers(..) => "Numbers".into(),
            Kind::Optional(inner) => format!("Optional{{{}}}", self.taken_as(inner)),
            Kind::Both(first, second) => format!("Tuple{{{},{}}}", self.taken_as(first), self.taken_as(second)),
            Kind::Zipped(handle, _) => format!("Tuple{{Vector{{{}}},Numbers}}", type_name(handle)),
            _ => panic!("{kind:?} cannot be a result"),
        }
    }

    /// The type of what the user gets.
    pub fn returned(&self, kind: &Kind) -> String {
        match kind {
            Kind::Word(_) => "Int".into(),
            Kind::Number | Kind::RingNumber => "Integer".into(),
            Kind::Object(handle) if handle == "Conjugacy" => self.taken_as(kind),
            Kind::Object(handle) => type_name(handle).into(),
            Kind::Optional(inner) => format!("Maybe{{{}}}", self.returned(inner)),
            Kind::Both(first, second) => format!("Tuple{{{},{}}}", self.returned(first), self.returned(second)),
            Kind::Zipped(handle, entry) => {
                format!("Vector{{Pair{{{},{}}}}}", type_name(handle), self.returned(&Kind::Numbers(Shape::One, *entry)))
            }
            Kind::Numbers(shape, entry) => {
                let (one, of) = match entry {
                    Entry::Integer => ("BigInt", "{BigInt}"),
                    Entry::Small => ("Int", "{Int}"),
                    Entry::Number => ("Integer", "{<:Integer}"),
                    Entry::Rational => ("Rational{BigInt}", "{Rational{BigInt}}"),
                    Entry::Complex => ("Complex{BigFloat}", "{Complex{BigFloat}}"),
                    Entry::Scalar | Entry::Fraction => ("Scalar", ""),
                };
                match shape {
                    Shape::One => one.into(),
                    Shape::Pair => format!("Tuple{{{one},{one}}}"),
                    Shape::Range => "UnitRange".into(),
                    Shape::Lists | Shape::Pairs | Shape::Polynomials => "Vector".into(),
                    Shape::Matrix | Shape::Vectors => format!("Matrix{of}"),
                    _ => format!("Vector{of}"),
                }
            }
            _ => self.taken_as(kind),
        }
    }

    /// What the user gets for `taken`. A list keeps the options `kept`.
    pub fn result(&self, kind: &Kind, taken: &str) -> String {
        match kind {
            Kind::Object(handle) if (self.is_list)(handle) => format!("{handle}({taken}, kept)"),
            Kind::Optional(inner) if matches!(**inner, Kind::Numbers(..)) => {
                format!("{taken} === nothing ? nothing : {}", self.result(inner, taken))
            }
            Kind::Both(first, second) => {
                format!(
                    "({}, {})",
                    self.result(first, &format!("{taken}[1]")),
                    self.result(second, &format!("{taken}[2]"))
                )
            }
            Kind::Zipped(..) => format!("map(Pair, {taken}[1], integers({taken}[2]))"),
            Kind::Numbers(Shape::Range, _) => format!("index_range({taken})"),
            Kind::Numbers(shape, entry) => {
                let matrix = match entry {
                    Entry::Small => format!("Matrix{{Int}}(integer_matrix({taken}))"),
                    Entry::Number => format!("index_matrix({taken})"),
                    Entry::Integer => format!("integer_matrix({taken})"),
                    Entry::Rational => format!("rational_matrix(Rational{{BigInt}}, {taken})"),
                    Entry::Complex => format!("complex_matrix({taken}, {})", self.bits),
                    _ => format!("{}_matrix(base_ring({}), {taken})", format!("{entry:?}").to_snake_case(), self.owner),
                };
                match shape {
                    Shape::One => format!("only({matrix})"),
                    Shape::Pair => format!("Tuple({matrix})"),
                    // A pair of numbers in a list is an edge.
                    Shape::Pairs if *entry == Entry::Number => {
                        format!("[row[1] => row[2] for row in eachrow({matrix})]")
                    }
                    Shape::Pairs => format!("map(Tuple, eachrow({matrix}))"),
                    Shape::Lists => format!("map(collect, eachrow({matrix}))"),
                    Shape::Polynomials => format!("map(trimmed ∘ collect, eachrow({matrix}))"),
                    Shape::Matrix | Shape::Vectors => matrix,
                    _ => format!("vec({matrix})"),
                }
            }
            _ => taken.into(),
        }
    }
}
