//! The C of the GP functions. `K` is the context, and `L` the list that is the first parameter.

use heck::ToSnakeCase;

use super::examples::literal;
use super::usage::{Context, Usage, is_context, is_value, sources};
use super::values;
use crate::example::Value;
use crate::kind::{Kind, Word};
use crate::model::{Model, Parameter, Slot, Type, c_name};

/// What the macro FUNCTION takes, but for the help.
pub struct Definition {
    pub name: String,
    pub parameters: String,
    pub prototype: String,
    pub body: String,
}

/// Over an isogeny class all numbers are integers, and the context may not be needed at all.
fn base(usage: &Usage) -> &'static str {
    if usage.context == Some(Context::Order) { "&K->algebra.base" } else { "&INTEGERS" }
}

/// The names that a maker takes: the context, and then the other arguments.
fn maker_arguments<'a>(usage: &Usage<'a>) -> Vec<&'a str> {
    let names = usage.names.iter().copied().skip(usize::from(usage.context.is_some()));
    let context = usage.context.map(|_| "K");
    context.into_iter().chain(names.filter(|name| !name.starts_with('&') && *name != "flag")).collect()
}

/// The call that gives the derived object of a usage.
fn made(usage: &Usage) -> String {
    let handle = usage.function.result.object().expect("a source makes an object");
    format!("{}_of({})", handle.to_snake_case(), maker_arguments(usage).join(", "))
}

fn is_list(model: &Model, usage: &Usage) -> bool {
    usage.function.result.object().is_some_and(|handle| model.handle(handle).is_list)
}

fn own_argument(usage: &Usage, parameter: &Parameter) -> String {
    let name = usage.name_of(&parameter.name).expect("each parameter has an argument");
    match &parameter.kind {
        // A second group is written as the order that it belongs to.
        Kind::Object(handle) if !is_value(handle) => format!("{}_of(to_order({name}))", handle.to_snake_case()),
        kind => values::argument(kind, name, base(usage)),
    }
}

/// The arguments of the library's function. NULL options mean those in force.
fn arguments(model: &Model, usage: &Usage) -> String {
    let first = usage.function.parameters.first().and_then(|first| first.kind.object());
    let argument = |(at, slot): (usize, Slot)| match (slot, &usage.source, first) {
        (Slot::Options, ..) => "NULL".into(),
        (Slot::Words, ..) => "words(&L)".into(),
        (Slot::Length(_), ..) => {
            let arrays: Vec<_> = usage.own.iter().filter(|(it, _)| matches!(it.kind, Kind::Objects(_))).collect();
            format!("common_length({}, {})", arrays[0].1, arrays[arrays.len() - 1].1)
        }
        (_, Some(source), _) if at == 0 => {
            if is_list(model, source) {
                "L.handle".into()
            } else {
                made(source)
            }
        }
        (_, _, Some("Algebra")) if at == 0 => "K->algebra.handle".into(),
        (_, _, Some("Order")) if at == 0 => "K->handle".into(),
        (_, _, Some(handle)) if at == 0 && is_context(handle) => "K->class".into(),
        (Slot::Argument(parameter), ..) => own_argument(usage, parameter),
    };
    let arguments = usage.function.slots().into_iter().enumerate().map(argument);
    std::iter::once(usage.function.name.clone()).chain(arguments).collect::<Vec<_>>().join(", ")
}

/// The statements before the call: the defaults of the arguments, and the list.
fn preparation(model: &Model, usage: &Usage) -> Vec<String> {
    let mut lines = Vec::new();
    for (parameter, name) in &usage.own {
        let default = parameter.default.as_ref().filter(|default| **default != Value::Nothing);
        if let Some(default) = default.filter(|_| parameter.kind != Kind::Word(Word::Bits)) {
            let value = match default {
                Value::List(items) if items.is_empty() => "cgetg(1, t_VEC)".into(),
                _ => format!("stoi({})", literal(default, &parameter.kind)),
            };
            lines.push(format!("if (!{name}) {name} = {value};"));
        }
    }
    if let Some(source) = usage.source.as_ref().filter(|source| is_list(model, source)) {
        lines.push(format!("const List L = {};", made(source)));
    }
    lines
}

/// The statements that call the library and return the GP value.
fn answer(model: &Model, usage: &Usage) -> Vec<String> {
    let call = arguments(model, usage);
    let precision = usage.own.iter().find(|(parameter, _)| parameter.kind == Kind::Word(Word::Bits));
    let bits = precision.map_or(String::new(), |(_, name)| format!("to_bits({name})"));
    let result = |kind: &Kind, pointer: &str| values::result(kind, pointer, base(usage), &bits);
    let value = match &usage.function.result {
        _ if usage.function.method == "get" => format!("member(&L, {})", usage.own[0].1),
        Kind::Flag => format!("TRUTH({call})"),
        Kind::Word(Word::Size) => format!("SIZE({call})"),
        Kind::Word(Word::Signed) => format!("stoi(PLAIN(int64_t, {call}))"),
        Kind::Word(_) => format!("utoi(PLAIN(uint64_t, {call}))"),
        Kind::Number | Kind::RingNumber => format!("NUMBER(&L, {call})"),
        Kind::Texts => format!("VECTOR(char, strtoGENstr(item), {call})"),
        Kind::Objects(handle) => {
            let item = values::item(&Kind::Object(handle.clone()), "item", base(usage));
            format!("VECTOR({}, {item}, {call})", c_name(handle))
        }
        Kind::Zipped(handle, _) => {
            let item = values::item(&Kind::Object(handle.clone()), "item", base(usage));
            format!("FACTORISATION({}, {item}, {call})", c_name(handle))
        }
        Kind::Both(first, second) => {
            let reference = usage.names.iter().find_map(|name| name.strip_prefix('&'));
            let reference =
                reference.unwrap_or_else(|| panic!("{} needs an argument for its second result", usage.name));
            return vec![
                format!("TWO({}, first, {}, second, {call});", values::pointee(first), values::pointee(second)),
                format!("if ({reference}) set_reference({reference}, {});", result(second, "second")),
                format!("return {};", result(first, "first")),
            ];
        }
        Kind::Object(handle) if handle == "Ideal" => format!("ideal_result(K, NEW(etale_ideal, {call}))"),
        kind => {
            let pointee = values::pointee(kind);
            let found = format!("const {pointee} *found = NEW({pointee}, {call});");
            return vec![found, format!("return {};", result(kind, "found"))];
        }
    };
    vec![format!("return {value};")]
}

/// One block for each usage. The longest one whose last argument is given applies.
fn branches(usages: &[Usage], block: impl Fn(&Usage) -> Vec<String>) -> Vec<String> {
    let mut lines = Vec::new();
    for usage in usages[1..].iter().rev() {
        lines.push(format!("if ({}) {{", usage.last_name()));
        lines.extend(block(usage).iter().map(|line| format!("    {line}")));
        lines.push("}".into());
    }
    lines.extend(block(&usages[0]));
    lines
}

fn indented(lines: &[String]) -> String {
    lines.iter().map(|line| format!("    {line}\n")).collect()
}

fn definition(name: &str, usage: &Usage, lines: &[String]) -> Definition {
    let mut body = indented(lines);
    if let Some(context) = usage.context {
        let first = usage.names[0];
        // Z[F,V] takes time, and not every class has it.
        let without_order = body.replace("K->class", &format!("to_isogeny_class({first})"));
        body = match context {
            Context::Order => format!("    const Order *K = to_order({first});\n{body}"),
            Context::Class if !without_order.split(|it: char| !it.is_alphanumeric()).any(|word| word == "K") => {
                without_order
            }
            Context::Class => format!("    const Order *K = class_context({first});\n{body}"),
        };
    }
    let code = |name: &&str| match name.starts_with('&') {
        true => "D&",
        false if usage.needs(name) => "G",
        false => "DG",
    };
    let parameters: Vec<&str> = usage.names.iter().map(|name| name.trim_start_matches('&')).collect();
    Definition {
        name: name.into(),
        parameters: parameters.join(", "),
        prototype: usage.names.iter().map(code).collect(),
        body,
    }
}

/// The GP function with these usages.
pub fn function(model: &Model, usages: &[Usage]) -> Definition {
    let first = &usages[0];
    let lines = match is_list(model, first) {
        true => vec![format!("const List L = {};", made(first)), "return members(&L);".into()],
        false => branches(usages, |usage| [preparation(model, usage), answer(model, usage)].concat()),
    };
    definition(first.name, first, &lines)
}

/// The function for the size of the list that a usage makes.
pub fn count(name: &str, usage: &Usage) -> Definition {
    definition(name, usage, &[format!("return {}.size;", made(usage))])
}

/// The function with which a list converts a member. It leaves no garbage after the root of its result.
fn member(model: &Model, handle: &Type, source: &Usage) -> String {
    let get = model.function(&format!("{}_get", c_name(&handle.name)));
    let options = if get.takes_options { ", NULL" } else { "" };
    let found = format!("NEW({}, {}, L->handle, number, words(L){options})", values::pointee(&get.result), get.name);
    let mut value = values::item(&get.result, &found, base(source));
    if !matches!(get.result.object(), Some("Ideal" | "Variety")) {
        value = format!("gcopy({value})");
    }
    let context = if source.context.is_some() { "    const Order *K = L->order;\n" } else { "" };
    let name = handle.name.to_snake_case();
    format!("static GEN {name}_member(const List *L, const uint64_t *number) {{\n{context}    return {value};\n}}\n\n")
}

/// The prototype and the definition of the function that gives a derived object, from the cache if it is there.
pub fn maker(model: &Model, handle: &Type) -> Option<(String, String)> {
    let is_used =
        model.functions().any(|function| function.gp.is_generated() && function.owner.as_ref() == Some(&handle.name));
    if is_value(&handle.name) || !is_used {
        return None;
    }
    let usages = sources(model, &handle.name);
    let first = &usages[0];
    let (name, c_type) = (handle.name.to_snake_case(), c_name(&handle.name));
    let names = maker_arguments(first);
    let declared = names.iter().map(|name| if *name == "K" { "const Order *K".into() } else { format!("GEN {name}") });
    let declared = declared.collect::<Vec<String>>().join(", ");

    let block = |usage: &Usage| {
        [preparation(model, usage), vec![format!("return NEW({c_type}, {});", arguments(model, usage))]].concat()
    };
    let mut text = format!("static {c_type} *new_{name}({declared}) {{\n{}}}\n\n", indented(&branches(&usages, block)));
    let parts: Vec<&str> = names.iter().map(|name| if *name == "K" { "context_key(K)" } else { name }).collect();
    let cached = format!("CACHED({c_type}, KEY({}), new_{name}({}))", parts.join(", "), names.join(", "));
    if !handle.is_list {
        let prototype = format!("const {c_type} *{name}_of({declared})");
        return Some((prototype.clone(), format!("{text}{prototype} {{\n    return {cached};\n}}\n\n")));
    }

    text += &member(model, handle, first);
    let context = if first.context.is_some() { "K" } else { "NULL" };
    let weak = match model.find(&format!("{c_type}_weak_classes")) {
        Some(weak_classes) => format!("NEW(etale_weak_monoid, {}, handle)", weak_classes.name),
        None => "handle".into(),
    };
    let has_rings = model.find(&format!("{c_type}_classes_of")).is_some();
    let rings = if has_rings { format!("{name}_rings") } else { "NULL".into() };
    if has_rings {
        text += &format!("static const etale_overorders *{rings}(const void *handle) {{\n");
        text += &format!("    return NEW(etale_overorders, etale_weak_monoid_overorders, {weak});\n}}\n\n");
    }
    let prototype = format!("List {name}_of({declared})");
    text += &format!("{prototype} {{\n    const {c_type} *handle = {cached};\n");
    text += &format!(
        "    return (List){{{context}, handle, INTEGER({c_type}_size, handle), {name}_member, {rings}}};\n}}\n\n"
    );
    Some((prototype, text))
}
