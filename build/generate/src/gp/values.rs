//! C expressions that convert between GP's values and the library's. `K` is the context.

use heck::ToSnakeCase;

use super::usage::is_value;
use crate::kind::{Entry, Kind, Shape, Word};
use crate::model::c_name;

/// The base ring of numbers with these entries, where `base` is that of the context.
fn over(entry: Entry, base: &str) -> &str {
    if entry.is_over_base() { base } else { "&INTEGERS" }
}

/// The library's argument for the GP value `name`.
pub fn argument(kind: &Kind, name: &str, base: &str) -> String {
    match kind {
        Kind::Flag => format!("to_flag({name})"),
        Kind::Word(Word::Signed) => format!("to_long({name})"),
        Kind::Word(Word::Bits) => format!("to_bits({name})"),
        Kind::Word(_) => format!("to_ulong({name})"),
        Kind::Seconds => format!("gtodouble({name})"),
        Kind::Text => format!("to_text({name})"),
        Kind::Number => format!("to_number(&L, {name})"),
        Kind::RingNumber => format!("to_ring_number(&L, {name})"),
        Kind::Object(handle) => match &**handle {
            "Algebra" => format!("to_order({name})->algebra.handle"),
            "Order" => format!("to_order({name})->handle"),
            "IsogenyClass" => format!("to_isogeny_class({name})"),
            "Element" | "FactoredElement" => format!("to_{}(&K->algebra, {name})", handle.to_snake_case()),
            _ if is_value(handle) => format!("to_{}(K, {name})", handle.to_snake_case()),
            _ => panic!("GP has no value for a {handle}"),
        },
        Kind::Objects(handle) => {
            format!("ARRAY({}, {}, {name})", c_name(handle), argument(&Kind::Object(handle.clone()), "item", base))
        }
        Kind::Numbers(shape, entry) => {
            let convert = match shape {
                Shape::One => "to_scalar",
                Shape::List | Shape::Coordinates | Shape::Pair => "to_list",
                Shape::Exponents | Shape::Invariants => "to_reversed",
                Shape::Polynomial => "to_coefficients",
                Shape::Ranks => "to_ranks",
                Shape::Matrix => "to_matrix",
                Shape::Vectors => "to_columns",
                _ => panic!("GP takes no {shape:?}: write the function by hand"),
            };
            format!("{convert}({}, {name})", over(*entry, base))
        }
        Kind::Optional(inner) => {
            let absent = if matches!(**inner, Kind::Word(_)) { "UINT64_MAX" } else { "NULL" };
            format!("{name} ? {} : {absent}", argument(inner, name, base))
        }
        _ => panic!("{kind:?} cannot be an argument"),
    }
}

/// The C type of a result that is one pointer.
pub fn pointee(kind: &Kind) -> String {
    match kind.required() {
        Kind::Text => "char".into(),
        Kind::Numbers(..) => "etale_numbers".into(),
        Kind::Object(handle) => c_name(handle),
        _ => panic!("GP returns no {kind:?}: write the function by hand"),
    }
}

/// The GP value of `pointer`, which is a result of this kind. `bits` is the precision that was asked for.
pub fn result(kind: &Kind, pointer: &str, base: &str, bits: &str) -> String {
    match kind {
        Kind::Text => format!("strtoGENstr({pointer})"),
        Kind::Optional(inner) => format!("{pointer} ? {} : gen_0", result(inner, pointer, base, bits)),
        Kind::Object(handle) => match &**handle {
            "IsogenyClass" => format!("from_isogeny_class({pointer})"),
            "Element" | "FactoredElement" => format!("from_{}(&K->algebra, {pointer})", handle.to_snake_case()),
            _ if is_value(handle) => format!("from_{}(K, {pointer})", handle.to_snake_case()),
            _ => panic!("GP has no value for a {handle}"),
        },
        Kind::Numbers(Shape::Matrix, Entry::Complex) => format!("from_complex_rows({pointer}, {bits})"),
        Kind::Numbers(_, Entry::Complex) => format!("shallowtrans(gel(from_complex_rows({pointer}, {bits}), 1))"),
        Kind::Numbers(Shape::Range, _) => format!("from_range({pointer})"),
        Kind::Numbers(shape, Entry::Number) => {
            format!("from_one({})", result(&Kind::Numbers(*shape, Entry::Integer), pointer, base, bits))
        }
        Kind::Numbers(shape, entry) => {
            let numbers = format!("{}, {pointer}", over(*entry, base));
            let variable = if base.contains('K') { "K->algebra.x" } else { "0" };
            match shape {
                Shape::One => format!("from_scalar({numbers})"),
                Shape::List | Shape::Pair | Shape::Ranks | Shape::Range => format!("from_list({numbers})"),
                Shape::Polynomial => format!("RgV_to_RgX(from_list({numbers}), {variable})"),
                Shape::Polynomials => format!("RgM_to_RgXV(from_rows({numbers}), {variable})"),
                Shape::Invariants => format!("vecreverse(from_list({numbers}))"),
                Shape::Coordinates => format!("shallowtrans(from_list({numbers}))"),
                Shape::Exponents => format!("shallowtrans(vecreverse(from_list({numbers})))"),
                Shape::Lists | Shape::Pairs => format!("from_lists({numbers})"),
                Shape::Matrix => format!("shallowtrans(from_rows({numbers}))"),
                Shape::Vectors => format!("from_rows({numbers})"),
            }
        }
        _ => panic!("GP returns no {kind:?}: write the function by hand"),
    }
}

/// The same for one of many. An order then stays out of the cache, from which it would push those in use.
pub fn item(kind: &Kind, pointer: &str, base: &str) -> String {
    match kind.object() {
        Some("Order") => format!("order_value(K, {pointer})"),
        _ => result(kind, pointer, base, ""),
    }
}
