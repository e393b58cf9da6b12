//! Which argument of a GP function stands for what.

use crate::kind::{Kind, Word};
use crate::model::{Function, Model, Parameter};

/// What the first argument of a GP function is.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    Order,
    Class,
}

/// The context in which a value of this type is written, if it is a value. The glue has `to_TYPE` and `from_TYPE` for it.
pub fn context_of(handle: &str) -> Option<Context> {
    match handle {
        "Algebra" | "Order" | "Element" | "FactoredElement" | "Ideal" | "MaximalIdeal" | "Module" => {
            Some(Context::Order)
        }
        "IsogenyClass" | "Variety" | "PolarizedVariety" => Some(Context::Class),
        _ => None,
    }
}

pub fn is_value(handle: &str) -> bool {
    context_of(handle).is_some()
}

/// Whether a value of this type is a context itself.
pub fn is_context(handle: &str) -> bool {
    matches!(handle, "Algebra" | "Order" | "IsogenyClass")
}

/// A described function under its GP name.
pub struct Usage<'a> {
    pub function: &'a Function,
    pub name: &'a str,
    /// All arguments, in their order. One that starts with `&` takes the second result.
    pub names: Vec<&'a str>,
    /// It is the first argument.
    pub context: Option<Context>,
    /// The usage that makes the first parameter, if that is a derived object.
    pub source: Option<Box<Usage<'a>>>,
    /// The parameters that have an argument of their own, with its name.
    pub own: Vec<(&'a Parameter, &'a str)>,
}

pub fn name_in(usage: &str) -> &str {
    usage.split('(').next().expect("a text has a first part")
}

/// The usages that make a derived type, from the one with the fewest arguments on. They have one name.
pub fn sources<'a>(model: &'a Model, handle: &str) -> Vec<Usage<'a>> {
    // A method of a list that gives a part of it, or a list behind it, is not how GP writes that type.
    let makes = |function: &&Function| {
        let is_part = function.parameters.iter().any(|parameter| parameter.kind.is_number());
        function.result == Kind::Object(handle.into()) && function.gp.usage().is_some() && !is_part
    };
    let mut usages: Vec<Usage> = model.functions().filter(makes).map(|function| Usage::of(model, function)).collect();
    usages.sort_by_key(|usage| usage.function.parameters.len());
    usages
}

/// The name of the function for the size of the list that this one makes, unless another function has that name.
pub fn count_name(model: &Model, usage: &Usage) -> Option<String> {
    usage.function.result.object().filter(|handle| model.handle(handle).is_list)?;
    let plurals = [("sses", "ss"), ("ies", "y"), ("s", "")];
    let singular =
        plurals.iter().find_map(|(ending, stem)| Some(format!("{}{stem}", usage.name.strip_suffix(ending)?)));
    let name = singular.unwrap_or_else(|| usage.name.into()) + "count";
    let is_taken = model.functions().any(|function| function.gp.usage().is_some_and(|it| name_in(it) == name));
    (!is_taken).then_some(name)
}

impl<'a> Usage<'a> {
    pub fn of(model: &'a Model, function: &'a Function) -> Self {
        let written = function.gp.usage().expect("GP has this function");
        let list = written.split_once('(').unwrap_or_else(|| panic!("@gp {written} lacks its arguments")).1;
        let names: Vec<&str> = list.trim_end_matches(')').split(", ").filter(|name| !name.is_empty()).collect();

        let first = function.parameters.first().and_then(|first| first.kind.object());
        let source = first.filter(|handle| !is_value(handle)).map(|handle| {
            let source = sources(model, handle).into_iter().next();
            Box::new(source.unwrap_or_else(|| panic!("GP has no way to write the first argument of {written}")))
        });
        let context = source.as_ref().map_or(first.and_then(context_of), |source| source.context);

        let is_whole = source.as_ref().is_none_or(|source| source.names.iter().all(|name| names.contains(name)));
        assert!(is_whole, "@gp {written} lacks an argument of the function that makes its first parameter");
        let after_context = names.iter().copied().skip(usize::from(context.is_some()));
        let is_own = |name: &&str| source.as_ref().is_none_or(|source| !source.names.contains(name));
        let own_names: Vec<&str> = after_context.filter(is_own).collect();
        let is_first_written_already = source.is_some() || first.is_some_and(is_context);
        let parameters = &function.parameters[usize::from(is_first_written_already)..];
        assert!(own_names.len() >= parameters.len(), "@gp {written} has too few arguments for {}", function.name);
        Self {
            function,
            name: name_in(written),
            context,
            source,
            own: parameters.iter().zip(own_names).collect(),
            names,
        }
    }

    /// As in GP's help.
    pub fn written(&self) -> String {
        format!("{}({})", self.name, self.names.join(","))
    }

    /// The argument for the parameter with this name.
    pub fn name_of(&self, parameter: &str) -> Option<&'a str> {
        self.own.iter().find(|(own, _)| own.name == parameter).map(|(_, name)| *name)
    }

    pub fn last_name(&self) -> &'a str {
        self.own.last().expect("a longer usage has an argument of its own").1
    }

    /// Whether the function cannot do without this argument.
    pub fn needs(&self, name: &str) -> bool {
        let is_needed = |parameter: &Parameter| parameter.default.is_none() && parameter.kind != Kind::Word(Word::Bits);
        self.context.is_some() && name == self.names[0]
            || self.source.as_ref().is_some_and(|source| source.needs(name))
            || self.own.iter().any(|(parameter, own)| *own == name && is_needed(parameter))
    }
}
