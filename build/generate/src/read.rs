//! Reads the description: signatures with syn, and the tags in the doc comments.

use std::fs;

use syn::{Attribute, Expr, FnArg, Item, ItemFn, Lit, Meta, Pat, ReturnType};

use crate::example::{Example, Value, literal};
use crate::kind::{Kind, name_of};
use crate::model::{Function, Model, Parameter, Spelling, Subject, Type, c_name};

const FOLDER: &str = "src/ffi/description";

/// A doc comment: its text, and then tags, each from a line that starts with `@` to the next such line.
struct Doc {
    text: String,
    tags: Vec<(String, String)>,
}

impl Doc {
    fn read(attributes: &[Attribute]) -> Self {
        let line = |attribute: &Attribute| match &attribute.meta {
            Meta::NameValue(doc) => match &doc.value {
                Expr::Lit(syn::ExprLit { lit: Lit::Str(line), .. }) => Some(format!("\n{}", line.value().trim())),
                _ => None,
            },
            _ => None,
        };
        let whole: String = attributes.iter().filter_map(line).collect();
        let mut parts = whole.split("\n@").map(str::trim);
        let paragraphs = parts.next().unwrap_or_default().split("\n\n").map(|paragraph| paragraph.replace('\n', " "));
        let text = paragraphs.collect::<Vec<_>>().join("\n\n");
        let tags = parts.map(|tag| tag.split_once([' ', '\n']).unwrap_or((tag, "")));
        Self { text, tags: tags.map(|(name, rest)| (name.into(), rest.into())).collect() }
    }

    /// Removes a tag, and gives its lines.
    fn take_lines(&mut self, name: &str) -> Option<String> {
        let at = self.tags.iter().position(|(tag, _)| tag == name)?;
        Some(self.tags.remove(at).1)
    }

    fn take(&mut self, name: &str) -> Option<String> {
        self.take_lines(name).map(|lines| lines.replace('\n', " "))
    }

    fn take_all(&mut self, name: &str) -> Vec<(String, String)> {
        let split =
            |tag: String| tag.split_once(' ').map_or((tag.clone(), String::new()), |(a, b)| (a.into(), b.into()));
        std::iter::from_fn(|| self.take(name)).map(split).collect()
    }

    fn spelling(&mut self, host: &str) -> Spelling {
        let Some(tag) = self.take(host) else { return Spelling::ByRule };
        match tag.split_once(": ") {
            Some(("by hand", usage)) => Spelling::ByHand(usage.into()),
            Some(("none", instead)) => Spelling::Absent(instead.into()),
            _ => Spelling::Named(tag),
        }
    }

    /// The text, once every tag has been taken.
    fn finish(self, name: &str) -> String {
        assert!(self.tags.is_empty(), "{name} has unknown tags: {:?}", self.tags);
        assert!(!self.text.is_empty(), "{name} has no doc");
        self.text
    }
}

fn parse(module: &str) -> syn::File {
    let path = format!("{FOLDER}/{module}.rs");
    let text = fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    syn::parse_file(&text).unwrap_or_else(|error| panic!("{path}: {error}; `cargo fmt` shows the place"))
}

fn types() -> Vec<Type> {
    let read = |item: Item| {
        let Item::Type(alias) = item else { return None };
        let (name, mut doc) = (alias.ident.to_string(), Doc::read(&alias.attrs));
        let symbols = doc.take("symbols").unwrap_or_else(|| panic!("{name} has no @symbols"));
        Some(Type {
            symbols: symbols.split(' ').map(String::from).collect(),
            is_value: doc.take("value").is_some(),
            is_list: doc.take("list").is_some(),
            doc: doc.finish(&name),
            name,
        })
    };
    parse("types").items.into_iter().filter_map(read).collect()
}

/// The type that a function belongs to, and the rest of its name.
fn owner_and_method(name: &str, first: Option<&Parameter>, handles: &[&str]) -> (Option<String>, String) {
    let method_of = |handle: &&str| Some((handle.to_string(), name.strip_prefix(&(c_name(handle) + "_"))?.to_string()));
    let first = first.and_then(|first| first.kind.object());
    // `etale_ideal_classes` belongs to its order: it neither takes nor makes an ideal.
    let longest = handles.iter().filter_map(method_of).filter(|(_, method)| method != "classes").max();
    match longest {
        Some((owner, method)) => (Some(owner), method),
        None => (first.map(String::from), name.trim_start_matches("etale_").into()),
    }
}

/// A function, and the text of its example, which can be read only when all are known.
fn function(item: &ItemFn, handles: &[&str]) -> (Function, Option<String>) {
    let (name, mut doc) = (item.sig.ident.to_string(), Doc::read(&item.attrs));
    let kind = |written| Kind::of(written, handles).unwrap_or_else(|| panic!("{name} has a type without a meaning"));
    let defaults = doc.take_all("default");
    let parameter = |input| {
        let &FnArg::Typed(syn::PatType { ref pat, ref ty, .. }) = input else { panic!("{name} takes self") };
        let Pat::Ident(pattern) = &**pat else { panic!("{name} has a parameter without a name") };
        let (name, kind) = (pattern.ident.to_string().trim_start_matches('_').to_string(), kind(ty));
        let written = defaults.iter().find(|(parameter, _)| *parameter == name);
        let default = written.map(|(_, text)| literal(&syn::parse_str(text).expect("a default is a literal")));
        Parameter { default: default.or(kind.is_optional().then_some(Value::Nothing)), name, kind }
    };
    let mut parameters: Vec<Parameter> = item.sig.inputs.iter().map(parameter).collect();
    let takes_options = parameters.pop_if(|last| last.kind == Kind::Settings).is_some();
    let (result, can_fail) = match &item.sig.output {
        ReturnType::Default => (Kind::Nothing, false),
        ReturnType::Type(_, written) => match name_of(written) {
            (name, Some(inner)) if name == "Result" => (kind(inner), true),
            _ => (kind(written), false),
        },
    };
    let (owner, method) = owner_and_method(&name, parameters.first(), handles);
    let example = doc.take("example");
    let function = Function {
        is_long: doc.take("long").is_some(),
        failures: doc.take_all("fails"),
        pari: doc.take("pari"),
        is_conditional: doc.take("conditional").is_some(),
        python: doc.spelling("python"),
        julia: doc.spelling("julia"),
        gp: doc.spelling("gp"),
        doctest: doc.take_lines("doctest"),
        example: None,
        doc: doc.finish(&name),
        name,
        owner,
        method,
        parameters,
        result,
        takes_options,
        can_fail,
    };
    assert!(example.is_some() || function.is_setter(), "{} has no @example", function.name);
    (function, example)
}

fn version() -> String {
    let manifest = fs::read_to_string("Cargo.toml").expect("the crate has a manifest");
    let version = manifest.lines().find_map(|line| line.strip_prefix("version = "));
    version.expect("the crate has a version").trim_matches('"').into()
}

pub fn model() -> Model {
    let types = types();
    let handles: Vec<&str> = types.iter().map(|handle| &*handle.name).collect();
    let (mut subjects, mut examples) = (Vec::new(), Vec::new());
    for item in parse("mod").items {
        let Item::Mod(module @ syn::ItemMod { content: None, .. }) = item else { continue };
        let (file, mut functions) = (module.ident.to_string(), Vec::new());
        let source = parse(&file);
        for item in &source.items {
            if let Item::Fn(item) = item
                && item.sig.ident.to_string().starts_with("etale_")
            {
                let (function, example) = function(item, &handles);
                functions.push(function);
                examples.push(example);
            }
        }
        if !functions.is_empty() {
            let title = Doc::read(&source.attrs).finish(&file).trim_end_matches('.').into();
            subjects.push(Subject { file, title, functions });
        }
    }
    let mut model = Model { version: version(), types, subjects };
    let read = |(function, text): (&Function, Option<String>)| Some(Example::read(&text?, function, &model));
    let examples: Vec<Option<Example>> = model.functions().zip(examples).map(read).collect();
    for (function, example) in model.subjects.iter_mut().flat_map(|subject| &mut subject.functions).zip(examples) {
        function.example = example;
    }
    for list in model.types.iter().filter(|handle| handle.is_list) {
        for method in ["get", "number_of"] {
            model.function(&format!("{}_{method}", c_name(&list.name)));
        }
    }
    model
}
