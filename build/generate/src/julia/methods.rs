//! One Julia method for each function.

use super::Julia;
use super::examples::{self, literal};
use super::values::{self, Reader};
use crate::kind::{Kind, Word};
use crate::model::{Function, Model, Parameter, Slot, Spelling};
use crate::text::wrap;

/// A usage such as `coordinates(element, order)`, `group(coordinates)` or `subideals(ideal; index)`, taken apart.
pub struct Usage<'a> {
    /// A function, or a parameter whose object is called.
    pub name: &'a str,
    pub is_callable: bool,
    pub positional: Vec<&'a str>,
    pub keywords: Vec<&'a str>,
}

impl<'a> Usage<'a> {
    pub fn of(function: &'a Function) -> Self {
        let written = function.julia.usage().unwrap_or(&function.method);
        let parameters: Vec<&str> = function.parameters.iter().map(|parameter| &*parameter.name).collect();
        let Some((name, list)) = written.split_once('(').filter(|_| written != "Base.:(==)") else {
            return Self { name: written, is_callable: false, positional: parameters, keywords: Vec::new() };
        };
        let (positional, keywords) =
            list.trim_end_matches(')').split_once("; ").unwrap_or((list.trim_end_matches(')'), ""));
        let names = |list: &'a str| list.split(", ").filter(|name| !name.is_empty()).collect();
        Self { name, is_callable: parameters.contains(&name), positional: names(positional), keywords: names(keywords) }
    }
}

/// A function with the names of its parameters in Julia.
struct Method<'a> {
    model: &'a Model,
    function: &'a Function,
    usage: Usage<'a>,
    /// Objects have letters, as `order` and `ideal` are functions.
    names: Vec<(String, String)>,
}

impl Method<'_> {
    fn name_of(&self, parameter: &str) -> &str {
        &self.names.iter().find(|(own, _)| own == parameter).expect("a usage names parameters").1
    }

    fn parameter(&self, name: &str) -> &Parameter {
        self.function.parameters.iter().find(|parameter| parameter.name == name).expect("a usage names parameters")
    }

    /// The first object that is not an element. It tells the algebra, the base ring and the list.
    fn owner(&self) -> &str {
        let tells = |parameter: &&Parameter| parameter.kind.object().is_some_and(|handle| handle != "Element");
        self.function.parameters.iter().find(tells).map_or("", |parameter| self.name_of(&parameter.name))
    }

    fn declared(&self, name: &str) -> String {
        let parameter = self.parameter(name);
        let default = match &parameter.default {
            _ if parameter.kind == Kind::Word(Word::Bits) => "=precision(BigFloat)".into(),
            Some(_) if parameter.kind.is_optional() && !self.function.julia.is_generated() => String::new(),
            Some(value) => format!("={}", literal(value, &parameter.kind).expect("a default is plain")),
            None => String::new(),
        };
        format!("{}::{}{default}", self.name_of(name), values::annotation(&parameter.kind, !self.owner().is_empty()))
    }

    fn signature(&self) -> String {
        let Usage { name, is_callable, positional, keywords } = &self.usage;
        let head = if *is_callable { format!("({})", self.declared(name)) } else { (*name).into() };
        let declared = |names: &[&str]| names.iter().map(|name| self.declared(name)).collect::<Vec<_>>();
        let mut keywords = declared(keywords);
        keywords.extend(self.function.obeys_options().then(|| "options...".into()));
        let keywords = if keywords.is_empty() { String::new() } else { format!("; {}", keywords.join(", ")) };
        format!("{head}({}{keywords})", declared(positional).join(", "))
    }

    fn is_list(&self, kind: &Kind) -> bool {
        kind.object().is_some_and(|handle| self.model.handle(handle).is_list)
    }

    /// The options of the call. A list keeps its own for the calls about it.
    fn options(&self) -> Option<String> {
        let list = self.function.parameters.first().filter(|first| self.is_list(&first.kind)).map(|_| self.owner());
        match (list, self.function.obeys_options()) {
            (Some(list), true) => Some(format!("options_for({list}, options)")),
            (None, true) => Some("Options(options)".into()),
            (Some(list), false) if self.is_list(&self.function.result) => Some(format!("{list}.options")),
            _ => None,
        }
    }

    fn arguments(&self) -> Vec<String> {
        let is_array = |parameter: &&Parameter| matches!(parameter.kind, Kind::Objects(_));
        let arrays: Vec<&str> =
            self.function.parameters.iter().filter(is_array).map(|it| self.name_of(&it.name)).collect();
        let argument = |slot| match slot {
            Slot::Argument(parameter) => values::argument(&parameter.kind, self.name_of(&parameter.name), self.owner()),
            Slot::Length(_) => format!("common_length({})", arrays.join(", ")),
            Slot::Words => format!("words({})", self.owner()),
            Slot::Options => "kept".into(),
        };
        self.function.slots().into_iter().map(argument).collect()
    }

    fn body(&self, reader: &Reader) -> Vec<String> {
        let Function { name, result, is_long, .. } = self.function;
        let mut lines: Vec<String> = self.options().map(|options| format!("kept = {options}")).into_iter().collect();
        let mut arguments = self.arguments();
        let in_force = if *is_long { " kept" } else { "" };
        if result.is_number() {
            arguments.push("out".into());
            lines.push(format!("out = zeros(Int64, words({}))", self.owner()));
            lines.push(format!("@call {name}({})::Nothing{in_force}", arguments.join(", ")));
            lines.push("return narrowed(read_words(out) + 1)".into());
        } else {
            lines.push(format!(
                "found = @call {name}({})::{}{in_force}",
                arguments.join(", "),
                reader.taken_as(result)
            ));
            lines.push(format!("return {}", reader.result(result, "found")));
        }
        lines
    }

    /// The method that `getindex` calls, with the words of a number.
    fn member(&self, reader: &Reader) -> String {
        let Function { name, result, parameters, takes_options, .. } = self.function;
        let (list, annotation) = (self.owner(), values::annotation(&parameters[0].kind, false));
        let options = if *takes_options { format!(", {list}.options") } else { String::new() };
        let found = format!("@call({name}({list}, number, words({list}){options})::{})", reader.taken_as(result));
        let head = format!("member({list}::{annotation}, number::Vector{{Int64}})::{}", reader.returned(result));
        format!("{head} =\n    {}\n\n", reader.result(result, &found))
    }
}

/// The source of a method, and its help if users call it.
pub struct Written {
    pub help: Option<String>,
    pub source: String,
}

pub fn method(model: &Model, function: &Function) -> Written {
    let private_name = function.name.replacen("etale_", "c_", 1);
    let mut usage = Usage::of(function);
    if let Spelling::ByHand(_) = function.julia {
        let positional = function.parameters.iter().map(|parameter| &*parameter.name).collect();
        usage = Usage { name: &private_name, is_callable: false, positional, keywords: Vec::new() };
    }
    let named = |(parameter, symbol): (&Parameter, String)| match usage.keywords.contains(&&*parameter.name) {
        true => (parameter.name.clone(), parameter.name.clone()),
        false => (parameter.name.clone(), symbol),
    };
    let names = function.parameters.iter().zip(model.symbols(function)).map(named).collect();
    let method = Method { model, function, usage, names };

    let first = method.names.first().map_or("", |(_, name)| name);
    let owner = if method.owner().is_empty() { first } else { method.owner() };
    let precision = function.parameters.iter().find(|parameter| parameter.kind == Kind::Word(Word::Bits));
    let bits = precision.map_or("", |parameter| &parameter.name);
    let reader = Reader { owner, bits, is_list: &|handle| model.handle(handle).is_list };
    if function.method == "get" {
        return Written { help: None, source: method.member(&reader) };
    }

    let (signature, returned) = (method.signature(), reader.returned(&function.result));
    let help = function.julia.is_generated().then(|| {
        let help = wrap(&model.help(function, &Julia(method.names.clone())), "");
        let shown = examples::of(model, function).map(|example| format!("\n```julia\n{}```\n", example.shown()));
        format!("    {signature} -> {returned}\n\n{help}{}", shown.unwrap_or_default())
    });
    let body: String = method.body(&reader).iter().map(|line| format!("    {line}\n")).collect();
    Written { help, source: format!("function {signature}::{returned}\n{body}end\n\n") }
}
