//! Each kind of argument and result in Python: its annotation, its conversion and its literals.

use super::class_name;
use crate::example::Value;
use crate::kind::{Entry, Kind, Shape};

/// The annotation of an argument. Where text and the objects of other systems will do, it is `object`.
pub fn parameter_type(kind: &Kind) -> String {
    match kind {
        Kind::Flag => "bool".into(),
        Kind::Text => "str".into(),
        Kind::Word(_) | Kind::Number | Kind::Numbers(Shape::One, Entry::Integer) => "SupportsIndex".into(),
        Kind::RingNumber => "Order | SupportsIndex".into(),
        Kind::Object(handle) => match &**handle {
            "Algebra" | "Element" | "FactoredElement" | "Order" | "Ideal" | "MaximalIdeal" => "object".into(),
            "Variety" | "PolarizedVariety" => format!("{handle} | str"),
            _ => class_name(handle),
        },
        Kind::Objects(handle) => format!("Iterable[{}]", parameter_type(&Kind::Object(handle.clone()))),
        Kind::Numbers(Shape::Ranks, _) => "SupportsIndex | Iterable[SupportsIndex]".into(),
        Kind::Numbers(Shape::One | Shape::Polynomial | Shape::Matrix | Shape::Vectors, _) => "object".into(),
        Kind::Numbers(_, Entry::Integer | Entry::Small) => "Iterable[SupportsIndex]".into(),
        Kind::Numbers(..) => "Iterable[object]".into(),
        Kind::Optional(inner) => match parameter_type(inner) {
            any if any == "object" => any,
            required => format!("{required} | None"),
        },
        kind => panic!("{kind:?} cannot be an argument"),
    }
}

fn entry_type(entry: Entry) -> &'static str {
    match entry {
        Entry::Integer | Entry::Small | Entry::Number => "int",
        Entry::Rational => "int | Fraction",
        Entry::Scalar => "Scalar",
        Entry::Fraction => "Quotient",
        Entry::Complex => "tuple[Fraction, Fraction]",
    }
}

/// The annotation of a result, with `numbers` for that of each `etale_numbers`.
fn annotation(kind: &Kind, numbers: fn(Shape, Entry) -> String) -> String {
    match kind {
        Kind::Nothing => "None".into(),
        Kind::Flag => "bool".into(),
        Kind::Word(_) | Kind::Number | Kind::RingNumber => "int".into(),
        Kind::Text => "str".into(),
        Kind::Texts => "list[str]".into(),
        Kind::Object(handle) => class_name(handle),
        Kind::Objects(handle) => format!("list[{handle}]"),
        Kind::Numbers(shape, entry) => numbers(*shape, *entry),
        Kind::Optional(inner) => format!("{} | None", annotation(inner, numbers)),
        Kind::Both(first, second) => format!("tuple[{}, {}]", annotation(first, numbers), annotation(second, numbers)),
        kind => panic!("{kind:?} cannot be a result"),
    }
}

pub fn result_type(kind: &Kind) -> String {
    if let Kind::Zipped(handle, entry) = kind {
        return format!("list[tuple[{handle}, {}]]", entry_type(*entry));
    }
    annotation(kind, |shape, entry| {
        let item = entry_type(entry);
        match shape {
            Shape::One => item.into(),
            Shape::Range => "range".into(),
            Shape::Pair => format!("tuple[{item}, {item}]"),
            Shape::Pairs => format!("list[tuple[{item}, {item}]]"),
            Shape::Matrix | Shape::Vectors if entry != Entry::Complex => "Matrix".into(),
            Shape::Matrix | Shape::Lists | Shape::Polynomials => format!("list[list[{item}]]"),
            _ => format!("list[{item}]"),
        }
    })
}

/// The annotation of what `call` returns.
pub fn raw_type(kind: &Kind) -> String {
    match kind {
        Kind::Zipped(handle, _) => format!("tuple[list[{handle}], Numbers]"),
        _ => annotation(kind, |_, _| "Numbers".into()),
    }
}

/// The expression that makes an argument for `call`. Scalars lie over the ring `base` of the `owner`.
pub fn passed(name: &str, kind: &Kind, base: &str, owner: &str) -> String {
    match kind {
        Kind::Flag => format!("bool({name})"),
        Kind::Number => format!("self._number({name})"),
        Kind::RingNumber => format!("self.overorders()._number_or_order({name})"),
        Kind::Numbers(shape, entry) => {
            let ring = if entry.is_over_base() { base } else { "INTEGERS" };
            match (shape, entry) {
                (Shape::Ranks, _) => format!("of_ranks({name})"),
                (Shape::One, Entry::Integer) => format!("of_integers([{name}])"),
                (Shape::One, Entry::Scalar) => format!("{owner}._ambient()._scalar({name})"),
                (Shape::One, _) => format!("{ring}._row([{name}])"),
                (Shape::Polynomial, _) => format!("{ring}._row(_coefficients({name}))"),
                (Shape::Polynomials, _) => format!("{ring}._matrix(_polynomial_rows({name}))"),
                (Shape::Matrix | Shape::Vectors, _) => format!("{ring}._any_matrix({name})"),
                (_, Entry::Integer | Entry::Small) => format!("of_integers({name})"),
                _ => format!("{ring}._row({name})"),
            }
        }
        Kind::Optional(inner) => {
            let left_out = if matches!(**inner, Kind::Word(_)) { "LARGEST_WORD" } else { "NULL" };
            format!("{left_out} if {name} is None else {}", passed(name, inner, base, owner))
        }
        _ => name.into(),
    }
}

/// The expression that makes a result of what `call` returned. A matrix remembers what it lies `over`.
pub fn taken(raw: &str, kind: &Kind, base: &str, over: &str) -> String {
    match kind {
        Kind::Numbers(shape, entry) => {
            let entries = match entry {
                Entry::Scalar | Entry::Fraction => format!("{base}._list_of({raw})"),
                Entry::Rational => format!("{raw}.rationals()"),
                Entry::Complex => format!("{raw}.complex_parts()"),
                _ => format!("{raw}.entries"),
            };
            match shape {
                Shape::One => format!("{entries}[0]"),
                Shape::Range => format!("range(*{entries})"),
                Shape::Pair => format!("pairs({entries})[0]"),
                Shape::Pairs => format!("pairs({entries})"),
                Shape::Polynomials => format!("[trimmed(row) for row in {raw}.split({entries})]"),
                Shape::Matrix | Shape::Vectors if *entry != Entry::Complex => {
                    format!("Matrix._of({raw}, {})", if entry.is_over_base() { over } else { "INTEGERS" })
                }
                Shape::Matrix | Shape::Lists => format!("{raw}.split({entries})"),
                _ => entries,
            }
        }
        Kind::Optional(inner) => format!("None if {raw} is None else {}", taken(raw, inner, base, over)),
        Kind::Zipped(_, entry) => {
            let numbers = taken(&format!("{raw}[1]"), &Kind::Numbers(Shape::List, *entry), base, over);
            format!("list(zip({raw}[0], {numbers}, strict=True))")
        }
        // Scalars beside a base ring lie over that.
        Kind::Both(first, second) => {
            let (left, right) = (format!("{raw}[0]"), format!("{raw}[1]"));
            let (base, over) = if first.object() == Some("BaseRing") { (&*left, &*left) } else { (base, over) };
            format!("{}, {}", taken(&left, first, base, over), taken(&right, second, base, over))
        }
        _ => raw.into(),
    }
}

fn fraction(text: &str) -> String {
    text.split_once('/').map_or_else(|| format!("{text:?}"), |(above, below)| format!("Fraction({above}, {below})"))
}

fn listed(items: &[Value], item: impl Fn(&Value) -> String) -> String {
    items.iter().map(item).collect::<Vec<_>>().join(", ")
}

/// An argument in an example, or a default.
pub fn argument(value: &Value, kind: &Kind) -> String {
    match value {
        Value::Nothing => "None".into(),
        Value::Flag(flag) => if *flag { "True" } else { "False" }.into(),
        Value::Integer(text) | Value::Variable(text) => text.clone(),
        Value::Text(text) if *kind == Kind::Text => format!("{text:?}"),
        Value::Text(text) => fraction(text),
        Value::List(items) => format!("[{}]", listed(items, |item| argument(item, kind))),
    }
}

/// What Python shows for a result, in which each object has been made text.
pub fn shown(value: &Value, kind: &Kind) -> String {
    fn in_matrix(value: &Value) -> String {
        match value {
            Value::List(items) => format!("[{}]", listed(items, in_matrix)),
            Value::Text(text) => text.clone(),
            _ => argument(value, &Kind::Nothing),
        }
    }
    let item = |kind: Kind| move |item: &Value| shown(item, &kind);
    match (value, kind.required()) {
        (Value::Text(text), Kind::Object(_)) => text.clone(),
        (Value::Text(text), Kind::Text) => format!("'{text}'"),
        (Value::List(items), Kind::Texts | Kind::Objects(_)) => format!("[{}]", listed(items, item(Kind::Text))),
        (Value::List(_), Kind::Numbers(Shape::Matrix | Shape::Vectors, _)) => format!("Matrix({})", in_matrix(value)),
        (Value::List(ends), Kind::Numbers(Shape::Range, _)) => format!("range({})", listed(ends, in_matrix)),
        (Value::List(pair), Kind::Numbers(Shape::Pair, _)) => format!("({})", listed(pair, in_matrix)),
        (Value::List(pairs), Kind::Numbers(Shape::Pairs, entry)) => {
            format!("[{}]", listed(pairs, item(Kind::Numbers(Shape::Pair, *entry))))
        }
        _ => argument(value, kind),
    }
}
