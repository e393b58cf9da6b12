//! The GP functions, as C for the glue in `bindings/gp`.
//!
//! GP has no handles. A *value*, such as an ideal, is a plain GP object, which the glue converts within a *context*:
//! the order or the isogeny class that is the first argument of the function. Any other object, such as a list, is
//! *derived*: it is written as the arguments of the function that makes it, and the glue caches its handle. So the usage
//! `etweakclass(R, n, primes)` gives `R` and `primes` to `etweakclasses(R, primes)`, and `n` to the function itself.

mod bodies;
mod examples;
mod usage;
mod values;

use std::collections::BTreeMap;

use heck::ToSnakeCase;

use crate::File;
use crate::kind::Kind;
use crate::model::{Function, Model, Spelling, Subject, Words, c_name};
use crate::text::wrap;
use bodies::{Definition, maker};
use usage::{Usage, count_name, is_value};

/// The words of GP for one function.
struct Gp<'a> {
    model: &'a Model,
    usage: Option<&'a Usage<'a>>,
}

impl Words for Gp<'_> {
    fn nothing(&self) -> String {
        "0".into()
    }

    fn status(&self, status: &str) -> String {
        format!("The error is ETALE_{status}")
    }

    fn function(&self, function: &Function) -> String {
        match function.name.strip_prefix("etale_options_set_") {
            Some(option) => self.code(option),
            None => function.gp.usage().map_or("the library", usage::name_in).into(),
        }
    }

    fn code(&self, word: &str) -> String {
        let is_option = self.model.options().any(|(option, _)| option == word);
        match self.usage.and_then(|usage| usage.name_of(word)) {
            Some(name) => name.into(),
            None if is_option => format!("the option \"{}\"", word.replace('_', "")),
            None => word.into(),
        }
    }
}

/// How a user of GP calls the function, unless GP lacks it.
pub fn name(_: &Model, function: &Function) -> Option<String> {
    function.gp.usage().map(String::from)
}

/// The doc in GP's words. `I` is a constant in GP, so ideals are A and B.
fn doc(model: &Model, usage: &Usage) -> String {
    let text = model.help(usage.function, &Gp { model, usage: Some(usage) }).replace("\n\n", " ");
    let words = text.split_inclusive(|letter: char| !letter.is_alphanumeric());
    let renamed = words.map(|word| match word.trim_end_matches(|letter: char| !letter.is_alphanumeric()) {
        "I" => word.replacen('I', "A", 1),
        "J" => word.replacen('J', "B", 1),
        _ => word.into(),
    });
    renamed.collect()
}

/// The help of a GP function. Each usage after the first has one more argument, and says what that changes.
fn help(model: &Model, usages: &[Usage]) -> String {
    let first = &usages[0];
    let mut text = doc(model, first);
    if let Some(source) = &first.source {
        text = format!("For {}: {text}", source.written());
    }
    for usage in &usages[1..] {
        text += &format!(" If {} is given: {}", usage.last_name(), doc(model, usage));
    }
    match (&first.function.result, &*first.function.method) {
        (Kind::Object(handle), _) if !is_value(handle) => text += " The result is the vector of all members.",
        (_, "get") => text += " With a vector of numbers, the result is the vector of those members.",
        (Kind::Numbers(crate::kind::Shape::Invariants, _), _) => text += " The largest comes first.",
        _ => {}
    }
    text
}

/// A text as C string literals, one for each line.
fn literal(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace("??", "?\\?");
    let lines: Vec<String> = wrap(&escaped, "        ").lines().map(|line| line.trim().to_string()).collect();
    format!("    \"{}\"", lines.join(" \"\n    \""))
}

fn subject_name(subject: &Subject) -> String {
    format!("SUBJECT_{}", subject.file.to_uppercase())
}

/// The usages of each generated GP function, from the one with the fewest arguments on.
fn usages<'a>(model: &'a Model, subject: &'a Subject) -> BTreeMap<&'a str, Vec<Usage<'a>>> {
    let mut by_name: BTreeMap<&str, Vec<Usage>> = BTreeMap::new();
    for function in subject.functions.iter().filter(|function| !function.is_setter()) {
        assert!(function.gp != Spelling::ByRule, "{} needs a tag @gp", function.name);
        if function.gp.is_generated() {
            let usage = Usage::of(model, function);
            by_name.entry(usage.name).or_default().push(usage);
        }
    }
    by_name.values_mut().for_each(|usages| usages.sort_by_key(|usage| usage.function.parameters.len()));
    by_name
}

fn define(definition: &Definition, help: &str, example: Option<String>) -> String {
    let Definition { name, parameters, prototype, body } = definition;
    let example = literal(&example.unwrap_or_default());
    format!("FUNCTION({name}, ({parameters}), \"{prototype}\",\n{},\n{example}) {{\n{body}}}\n\n", literal(help))
}

/// The functions, and the tests that hold their examples against the results in the description.
fn functions(model: &Model) -> [File; 2] {
    let mut text = String::from("#include \"derived.h\"\n\n");
    let mut tests = String::new();
    for subject in &model.subjects {
        text += &format!("#undef SUBJECT\n#define SUBJECT {}\n\n", subject_name(subject));
        for usages in usages(model, subject).values() {
            let examples: Vec<_> = usages.iter().filter_map(|usage| examples::of(model, usage)).collect();
            tests.extend(examples.iter().filter_map(examples::Example::test));
            let shown = examples.first().map(|example| example.shown());
            text += &define(&bodies::function(model, usages), &help(model, usages), shown);

            let Some(count) = count_name(model, &usages[0]) else { continue };
            let help = format!("#{}, without the vector.", usages[0].written());
            let shown = examples.first().map(|example| example.counted(&count));
            text += &define(&bodies::count(&count, &usages[0]), &help, shown);
        }
    }
    [File::new("bindings/gp/generated/functions.c", text), File::new("bindings/gp/tests/examples.gp", tests)]
}

/// The functions that make the derived objects, for the generated functions and for those written by hand.
fn derived(model: &Model) -> [File; 2] {
    let mut header = String::from("#ifndef ETALE_GP_DERIVED_H\n#define ETALE_GP_DERIVED_H\n\n");
    header += "#include \"cache.h\"\n#include \"list.h\"\n#include \"variety.h\"\n\n";
    let mut text = String::from("#include \"derived.h\"\n\n");
    for handle in &model.types {
        let Some((prototype, definition)) = maker(model, handle) else { continue };
        header += &format!("{prototype};\n");
        text += &definition;
    }
    header += "\n#endif\n";
    [File::new("bindings/gp/generated/derived.h", header), File::new("bindings/gp/generated/derived.c", text)]
}

/// A macro with one line for each item.
fn table(head: &str, items: impl Iterator<Item = String>) -> String {
    format!("#define {head} \\\n    {}\n\n", items.collect::<Vec<_>>().join(" \\\n    "))
}

/// The types, the subjects and the options, as macros for the glue.
fn tables(model: &Model) -> File {
    let handles = model.types.iter().map(|handle| c_name(&handle.name));
    let mut text = table("EACH_HANDLE(X)", handles.map(|name| format!("X({name})")));
    let subjects = model.subjects.iter().map(|it| format!("X({}, \"{}\")", subject_name(it), it.title));
    text += &table("EACH_SUBJECT(X)", subjects);
    let setters = model.options().map(|(option, setter)| {
        let value = values::argument(&setter.parameters[1].kind, "value", "&INTEGERS");
        format!("X(\"{}\", {}, {value})", option.replace('_', ""), setter.name)
    });
    text += &table("EACH_OPTION(X)", setters);
    let described = model.options().map(|(option, setter)| {
        let doc = model.translate(&setter.doc, &Gp { model, usage: None }).replace("\n\n", " ");
        format!("\"{}\" ({}): {doc}", option.replace('_', ""), setter.parameters[1].name.to_snake_case())
    });
    let help = literal(&described.collect::<Vec<_>>().join(" "));
    text += &table("OPTIONS_HELP", help.lines().map(|line| line.trim().to_string()));
    File::new("bindings/gp/generated/tables.h", text)
}

pub fn files(model: &Model) -> Vec<File> {
    functions(model).into_iter().chain(derived(model)).chain([tables(model)]).collect()
}
