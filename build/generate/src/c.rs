//! The exported functions, which read C's arguments and call the description, and the header that cbindgen makes of
//! them.

use std::collections::BTreeSet;

use crate::File;
use crate::kind::{Kind, Shape, Word};
use crate::model::{Function, Model, Parameter, Slot, Type, Words, c_name};
use crate::text::wrap;

struct C;

impl Words for C {
    fn nothing(&self) -> String {
        "NULL".into()
    }

    fn status(&self, status: &str) -> String {
        format!("ETALE_{status}")
    }

    fn function(&self, function: &Function) -> String {
        format!("{}()", function.name)
    }
}

fn word(word: Word) -> &'static str {
    match word {
        Word::Size => "usize",
        Word::Unsigned | Word::Bits => "u64",
        Word::Signed => "i64",
    }
}

/// The names that say what an `etale_numbers` holds are for the reader: to C all are one type.
fn layout(kind: &Kind) -> Option<&'static str> {
    let Kind::Numbers(shape, entry) = kind.required() else { return None };
    Some(match shape {
        Shape::List if *entry == crate::kind::Entry::Complex => "a row with the real and the imaginary part of each",
        Shape::Matrix if *entry == crate::kind::Entry::Complex => "rows in which real and imaginary parts alternate",
        Shape::One => "one number",
        Shape::List | Shape::Invariants | Shape::Coordinates | Shape::Exponents | Shape::Ranks => "a list",
        Shape::Polynomial => "a list of coefficients, the constant first",
        Shape::Pair => "a list of two",
        Shape::Range => "[start, end], for the numbers from start to end - 1",
        Shape::Lists | Shape::Pairs => "a row for each",
        Shape::Polynomials => "a row of coefficients for each, the constant first and filled with zeros",
        Shape::Matrix => "a matrix",
        Shape::Vectors => "a row for each vector",
    })
}

fn parameter_name(parameter: &Parameter) -> String {
    match &parameter.kind {
        Kind::Optional(inner) if !matches!(**inner, Kind::Word(_)) => format!("{}_or_null", parameter.name),
        _ => parameter.name.clone(),
    }
}

fn parameter_type(kind: &Kind) -> String {
    match kind.required() {
        Kind::Flag => "bool".into(),
        Kind::Word(kind) => word(*kind).into(),
        Kind::Seconds => "f64".into(),
        Kind::Text => "*const c_char".into(),
        Kind::Number | Kind::RingNumber => "*const u64".into(),
        Kind::Object(handle) => format!("*const {}", c_name(handle)),
        Kind::Objects(handle) => format!("*const *const {}", c_name(handle)),
        Kind::Numbers(..) => "*const etale_numbers".into(),
        Kind::Settings => "*mut etale_options".into(),
        kind => panic!("{kind:?} cannot be an argument"),
    }
}

/// The expression that reads an argument. The base ring is that of `first`, which has been read.
fn reader(parameter: &Parameter, first: &str) -> String {
    let name = parameter_name(parameter);
    let required = match parameter.kind.required() {
        Kind::Text => format!("read_text({name})?"),
        Kind::Number | Kind::RingNumber => format!("class_number({name}, words)?"),
        Kind::Object(_) => format!("get({name})?"),
        Kind::Objects(_) => format!("&get_all({name}, len)?"),
        Kind::Numbers(shape, entry) => {
            let numbers = match entry.is_over_base() {
                true => format!("Numbers::read({name}, &{first}.base_ring())?"),
                false => format!("Numbers::read_integers({name})?"),
            };
            match shape {
                Shape::One => format!("{numbers}.to_one()?"),
                Shape::Lists | Shape::Polynomials | Shape::Matrix | Shape::Vectors => format!("{numbers}.to_rows()?"),
                _ => format!("{numbers}.to_list()?"),
            }
        }
        _ => name.clone(),
    };
    match &parameter.kind {
        Kind::Optional(inner) if matches!(**inner, Kind::Word(_)) => format!("({name} != u64::MAX).then_some({name})"),
        Kind::Optional(_) => format!("if {name}.is_null() {{ None }} else {{ Some({required}) }}"),
        _ => required,
    }
}

/// A parameter through which a result is written.
struct Out {
    name: &'static str,
    pointee: String,
    /// The sentence on who frees it.
    duty: Option<String>,
}

fn outs(result: &Kind, name: &'static str) -> Vec<Out> {
    let plain = |name, pointee: &str| Out { name, pointee: pointee.into(), duty: None };
    let block = |pointee: &str, free: &str| {
        vec![Out { name, pointee: format!("*mut {pointee}"), duty: Some(format!("free `*{name}` with {free}()")) }]
    };
    let array = |item: &str, free: &str| {
        let duty = format!("free each item with {free}(), and the array `*{name}` with etale_free()");
        vec![Out { name, pointee: format!("*mut *mut {item}"), duty: Some(duty) }, plain("out_len", "usize")]
    };
    let objects = |handle| array(&c_name(handle), &(c_name(handle) + "_free"));
    match result.required() {
        Kind::Nothing => Vec::new(),
        Kind::Flag => vec![plain(name, "bool")],
        Kind::Word(kind) => vec![plain(name, word(*kind))],
        Kind::Number | Kind::RingNumber => vec![plain(name, "u64")],
        Kind::Text => block("c_char", "etale_free"),
        Kind::Texts => array("c_char", "etale_free"),
        Kind::Numbers(..) => block("etale_numbers", "etale_free"),
        Kind::Object(handle) => block(&c_name(handle), &(c_name(handle) + "_free")),
        Kind::Objects(handle) => objects(handle),
        Kind::Zipped(handle, entry) => {
            objects(handle).into_iter().chain(outs(&Kind::Numbers(Shape::List, *entry), "out_numbers")).collect()
        }
        Kind::Both(first, second) => outs(first, name).into_iter().chain(outs(second, "out_second")).collect(),
        kind => panic!("{kind:?} cannot be a result"),
    }
}

/// The statuses that the description names, and those that come with each kind of parameter.
fn statuses(function: &Function) -> String {
    let mut statuses: BTreeSet<&str> = function.failures.iter().map(|(status, _)| &**status).collect();
    statuses.insert("NULL_POINTER");
    let mut objects = 0;
    for slot in function.slots() {
        match slot {
            Slot::Argument(parameter) => match parameter.kind.required() {
                Kind::Numbers(..) => statuses.extend(["INVALID", "MISMATCH", "ZERO_DIVISOR"]),
                Kind::Text => statuses.extend(["SYNTAX"]),
                Kind::Object(_) | Kind::Objects(_) => objects += 1,
                _ => {}
            },
            Slot::Length(_) => statuses.extend(["INVALID"]),
            Slot::Words => statuses.extend(["INVALID", "OUT_OF_RANGE"]),
            Slot::Options => {}
        }
    }
    statuses.extend((objects > 1).then_some("MISMATCH"));
    if function.obeys_options() {
        statuses.extend(["CANCELLED", "LIMIT"]);
    }
    if function.pari.is_some() {
        statuses.extend(["PARI", "UNSUPPORTED"]);
    }
    statuses.iter().map(|status| C.status(status)).collect::<Vec<_>>().join(", ")
}

/// What C alone needs to know of the arguments and results.
fn layouts(function: &Function) -> Vec<String> {
    let results: Vec<(&str, &Kind)> = match &function.result {
        Kind::Both(first, second) => vec![("*out", first), ("*out_second", second)],
        result => vec![("*out", result)],
    };
    let mut notes = Vec::new();
    for parameter in &function.parameters {
        let name = parameter_name(parameter);
        notes.extend(layout(&parameter.kind).map(|layout| format!("`{name}` is {layout}")));
        if name == parameter.name && parameter.kind.is_optional() {
            notes.push(format!("`{name}` is left out as UINT64_MAX"));
        }
    }
    notes.extend(results.iter().filter_map(|(name, kind)| Some(format!("`{name}` is {}", layout(kind)?))));
    notes
}

fn comment(doc: &str, ownership: &str, errors: &str) -> String {
    wrap(&format!("{doc}\n\nOwnership: {ownership}.\nErrors: {errors}."), "/// ")
}

fn export(comment: &str, name: &str, parameters: &str, body: &str) -> String {
    format!(
        "{comment}#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({parameters}) -> etale_status {{\n    {body}\n}}\n\n"
    )
}

fn function_export(model: &Model, file: &str, function: &Function) -> String {
    let outs = outs(&function.result, "out");
    let declared = function.slots().into_iter().map(|slot| match slot {
        Slot::Argument(parameter) => format!("{}: {}", parameter_name(parameter), parameter_type(&parameter.kind)),
        Slot::Length(_) => "len: usize".into(),
        Slot::Words => "words: usize".into(),
        Slot::Options => "options: *const etale_options".into(),
    });
    let declared: Vec<String> =
        declared.chain(outs.iter().map(|out| format!("{}: *mut {}", out.name, out.pointee))).collect();

    let mut lines = Vec::new();
    let mut arguments: Vec<String> = function.parameters.iter().map(|parameter| parameter.name.clone()).collect();
    for parameter in &function.parameters {
        let reader = reader(parameter, &arguments[0]);
        lines.extend((reader != parameter.name).then(|| format!("let {} = {reader};", parameter.name)));
    }
    arguments.extend(function.takes_options.then(|| "&*settings(options)?".into()));
    let mut call = format!("description::{file}::{}({})", function.name, arguments.join(", "));
    if function.is_long {
        call = format!("in_force(|| {call})");
    }
    call += if function.can_fail { "?" } else { "" };
    call +=
        if matches!(function.result, Kind::Zipped(..)) { ".into_iter().unzip::<_, _, Vec<_>, Vec<_>>()" } else { "" };
    lines.push(if function.result == Kind::Nothing { format!("{call}; Ok(())") } else { format!("Ok({call})") });

    let names = outs.iter().map(|out| out.name).collect::<Vec<_>>().join(", ");
    let boundary = match &function.result {
        _ if function.is_setter() => "change(options, |options|".into(),
        Kind::Nothing => "boundary(||".into(),
        Kind::Number | Kind::RingNumber => "answer_class_number(out, words, ||".into(),
        Kind::Texts | Kind::Objects(_) => format!("answer_list({names}, ||"),
        Kind::Zipped(..) => format!("answer_list_and({names}, ||"),
        Kind::Both(..) => format!("answer_pair({names}, ||"),
        _ => format!("answer({names}, ||"),
    };
    let body = format!("{boundary} {{\n        {}\n    }})", lines.join("\n        "));

    let mut doc = model.help(function, &C);
    if let Some(place) = &function.pari {
        doc += &format!(" {}.", format!("Needs PARI {place}").trim_end());
    }
    doc += if function.is_conditional { " May be conditional." } else { "" };
    let layouts = layouts(function);
    if !layouts.is_empty() {
        doc += &format!("\n\nNumbers: {}.", layouts.join("; "));
    }
    let duties: Vec<String> = outs.into_iter().filter_map(|out| out.duty).collect();
    let ownership = if duties.is_empty() { "nothing to free".into() } else { duties.join("; ") };
    export(&comment(&doc, &ownership, &statuses(function)), &function.name, &declared.join(", "), &body)
}

/// The opaque type, and the functions that follow from its description.
fn type_exports(model: &Model, handle: &Type) -> String {
    let name = c_name(&handle.name);
    let mut text = wrap(&model.translate(&handle.doc, &C), "/// ");
    text += &format!("pub struct {name};\nhandle!({name}, description::types::{});\n\n", handle.name);
    text += &comment("Gives up one reference.", "takes the argument, which may be NULL", "none");
    text += &format!(
        "#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}_free(handle: *mut {name}) {{\n    release(handle)\n}}\n\n"
    );
    let mut add = |method: &str, doc: &str, errors: &str, parameters: &str, value: &str| {
        let ownership =
            if parameters.contains("etale_numbers") { "free `*out` with etale_free()" } else { "nothing to free" };
        let comment = comment(doc, ownership, &format!("ETALE_NULL_POINTER{errors}"));
        let parameters = parameters.replace("TYPE", &format!("*const {name}"));
        text += &export(&comment, &format!("{name}_{method}"), &parameters, &format!("answer(out, || {value})"));
    };
    if handle.is_value {
        add("equal", "Whether the two are equal.", "", "a: TYPE, b: TYPE, out: *mut bool", "Ok(get(a)? == get(b)?)");
        let doc = "A hash that equal handles share. It may change from one version to the next.";
        add("hash", doc, "", "handle: TYPE, out: *mut u64", "Ok(hash(get(handle)?))");
    }
    if handle.is_list {
        add("size", "The number of members.", "", "list: TYPE, out: *mut *mut etale_numbers", "Ok(get(list)?.size())");
        let doc = "The number of members as one word. ETALE_OUT_OF_RANGE if it does not fit.";
        add("len", doc, ", ETALE_OUT_OF_RANGE", "list: TYPE, out: *mut u64", "Ok(len(get(list)?.size())?)");
    }
    text
}

pub fn exports(model: &Model) -> Vec<File> {
    let mut text = String::from("\nuse super::prelude::*;\n\n");
    text.extend(model.types.iter().map(|handle| type_exports(model, handle)));
    for subject in &model.subjects {
        text.extend(subject.functions.iter().map(|function| function_export(model, &subject.file, function)));
    }
    vec![File::new("src/ffi/exports.rs", text)]
}

pub fn header(model: &Model) -> Vec<File> {
    let mut config = cbindgen::Config::from_file("build/cbindgen.toml").expect("the settings of cbindgen are valid");
    let parts = ["MAJOR", "MINOR", "PATCH"].iter().zip(model.version.split(['.', '-']));
    let parts: String = parts.map(|(name, number)| format!("\n#define ETALE_VERSION_{name} {number}")).collect();
    config.after_includes = Some(format!("\n#define ETALE_VERSION \"{}\"{parts}", model.version));
    let bindings = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate();
    let mut bytes = Vec::new();
    bindings.unwrap_or_else(|error| panic!("cbindgen: {error}")).write(&mut bytes);
    let header = String::from_utf8(bytes).expect("the sources are UTF-8").replace("ETALE_STATUS_", "ETALE_");
    // cbindgen writes the largest word as a signed constant, and each type with its tag.
    let header = header.replace("18446744073709551615ull", "UINT64_MAX");
    let untagged = |line: &str| match line.ends_with(");") {
        true => line.replace("struct ", "").replace("enum ", "") + "\n",
        false => line.to_string() + "\n",
    };
    vec![File::new("include/etale.h", header.lines().map(untagged).collect::<String>())]
}
