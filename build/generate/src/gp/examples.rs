//! The examples of the description, each as one GP expression.

use std::collections::BTreeMap;

use super::usage::{Usage, is_context, is_value};
use crate::example::{Step, Value};
use crate::kind::{Entry, Kind, Shape};
use crate::model::Model;

/// How GP writes an object of an example.
#[derive(Clone, Default)]
struct Written {
    /// The order or the isogeny class that it belongs to.
    context: String,
    /// Itself, if it is a value.
    value: String,
    /// If it is derived, the arguments that make it, by name.
    arguments: BTreeMap<String, String>,
}

pub struct Example {
    name: String,
    arguments: String,
    /// A GP expression for the result, or for a list its size.
    result: Option<String>,
    /// Whether that is a plain number or vector, which is worth showing.
    is_plain: bool,
    is_list: bool,
}

fn joined(items: impl Iterator<Item = String>, separator: &str) -> String {
    items.collect::<Vec<_>>().join(separator)
}

/// A value without objects, in GP's conventions.
pub fn literal(value: &Value, kind: &Kind) -> String {
    let (shape, entry) = match kind.required() {
        Kind::Numbers(shape, entry) => (*shape, Some(*entry)),
        _ => (Shape::List, None),
    };
    let is_number = kind.is_number() || entry == Some(Entry::Number);
    let with_shape = |shape| entry.map_or(Kind::Text, |entry| Kind::Numbers(shape, entry));
    match value {
        Value::Nothing => "0".into(),
        Value::Flag(flag) => u8::from(*flag).to_string(),
        Value::Integer(digits) if is_number => (digits.parse::<u64>().expect("a number is small") + 1).to_string(),
        Value::Text(text) if entry.is_none() => format!("{text:?}"),
        Value::Integer(text) | Value::Text(text) | Value::Variable(text) => text.clone(),
        Value::List(items) => {
            let each = |shape| items.iter().map(move |item| literal(item, &with_shape(shape)));
            let rows = || joined(each(Shape::List).map(|row| row[1..row.len() - 1].to_string()), "; ");
            match shape {
                Shape::Polynomial => format!("Polrev([{}])", joined(each(Shape::One), ", ")),
                Shape::Polynomials => format!("[{}]", joined(each(Shape::Polynomial), ", ")),
                Shape::Invariants => format!("[{}]", joined(each(Shape::One).rev(), ", ")),
                Shape::Exponents => format!("[{}]~", joined(each(Shape::One).rev(), ", ")),
                Shape::Coordinates => format!("[{}]~", joined(each(Shape::One), ", ")),
                Shape::Range => format!("[{}, {}]", literal(&items[0], kind), literal(&items[1], &Kind::Flag)),
                Shape::Matrix if items.len() == 1 => format!("Mat([{}])", rows()),
                Shape::Matrix => format!("[{}]", rows()),
                Shape::Vectors => format!("Mat([{}])~", rows()),
                _ => format!("[{}]", joined(each(Shape::List), ", ")),
            }
        }
    }
}

/// The text of an order or an element, without quotes where GP reads it alike.
fn unquoted(text: &str) -> String {
    let is_polynomial = text.chars().all(|letter| "0123456789x+-*^".contains(letter));
    if is_polynomial { text.into() } else { format!("{text:?}") }
}

struct Session<'a> {
    model: &'a Model,
    variables: BTreeMap<&'a str, Written>,
}

impl Session<'_> {
    fn argument(&self, value: &Value, kind: &Kind) -> Option<String> {
        Some(match (value, kind) {
            (Value::Variable(name), _) => {
                let written = self.variables.get(&**name)?;
                if written.value.is_empty() { written.context.clone() } else { written.value.clone() }
            }
            (Value::List(items), Kind::Objects(_)) => {
                format!(
                    "[{}]",
                    items.iter().map(|item| self.argument(item, kind)).collect::<Option<Vec<_>>>()?.join(", ")
                )
            }
            (Value::Nothing, _) => String::new(),
            // GP takes the ring in place of its number.
            (_, Kind::RingNumber) => return None,
            _ => literal(value, kind),
        })
    }

    /// The context of a call, and its other arguments by name.
    fn call(&self, usage: &Usage, step: &Step) -> Option<Written> {
        let first = match step.arguments.first() {
            Some(Value::Variable(name)) => self.variables.get(&**name)?.clone(),
            _ => Written::default(),
        };
        let mut arguments = if usage.source.is_some() { first.arguments } else { BTreeMap::new() };
        for (parameter, value) in usage.function.parameters.iter().zip(&step.arguments) {
            let Some(name) = usage.name_of(&parameter.name) else { continue };
            let text = match (value, &parameter.kind) {
                (Value::Integer(_), Kind::RingNumber) => {
                    format!("etoverorder({}, {})", first.context, literal(value, &Kind::Number))
                }
                _ => self.argument(value, &parameter.kind)?,
            };
            arguments.insert(name.into(), text);
        }
        Some(Written { context: first.context, value: String::new(), arguments })
    }

    /// What a step makes, unless GP has no way to write it.
    fn object(&self, step: &Step) -> Option<Written> {
        let function = self.model.function(&step.function);
        let itself = |text: String| Some(Written { context: text.clone(), value: text, ..Written::default() });
        let within = |owner: &String, value| Some(Written { value, ..self.variables.get(&**owner)?.clone() });
        match (&*function.name, &step.arguments[..]) {
            ("etale_order_parse" | "etale_algebra_parse", [Value::Text(text)]) => return itself(unquoted(text)),
            ("etale_isogeny_class_parse", [Value::Text(text)]) => return itself(format!("{text:?}")),
            (
                "etale_order_algebra" | "etale_maximal_ideal_from_ideal" | "etale_maximal_ideal_ideal",
                [Value::Variable(name)],
            ) => {
                return self.variables.get(&**name).cloned();
            }
            ("etale_element_parse", [Value::Variable(owner), Value::Text(text)]) => {
                return within(owner, unquoted(text));
            }
            ("etale_ideal_parse", [Value::Variable(owner), Value::Text(text)]) => {
                return within(owner, format!("{text:?}"));
            }
            ("etale_variety_from_label" | "etale_polarized_variety_from_label", [Value::Text(label), ..]) => {
                let class = label.split('-').next()?;
                return Some(Written {
                    context: format!("{class:?}"),
                    value: format!("{label:?}"),
                    ..Written::default()
                });
            }
            ("etale_factored_element_new", [Value::Variable(owner), factors, exponents]) => {
                let factors = self.argument(factors, &function.parameters[1].kind)?;
                return within(
                    owner,
                    format!("Mat([{factors}~, {}~])", literal(exponents, &function.parameters[2].kind)),
                );
            }
            ("etale_semisimple_classes_parse", [Value::Text(text)]) => {
                return Some(Written { arguments: [("f".into(), text.clone())].into(), ..Written::default() });
            }
            _ => {}
        }
        let (Kind::Object(handle) | Kind::Objects(handle)) = function.result.required() else { return None };
        let is_derived = !is_value(handle);
        let makes_it = is_derived && function.gp.usage().is_some() && handle != "Homomorphism";
        let usage = (function.gp.is_generated() || makes_it).then(|| Usage::of(self.model, function))?;
        let mut written = self.call(&usage, step)?;
        if !is_derived {
            let item = step.item.map_or(String::new(), |item| format!("[{}]", item + 1));
            written.value = format!("{}({}){item}", usage.name, arguments(&usage, &written));
        }
        if is_context(handle) { itself(written.value) } else { Some(written) }
    }
}

/// The arguments of a call in GP's order, without those that are left out at the end.
fn arguments(usage: &Usage, call: &Written) -> String {
    let argument = |(at, name): (usize, &&str)| match at == 0 && usage.context.is_some() {
        true => call.context.clone(),
        false => call.arguments.get(*name).cloned().unwrap_or_default(),
    };
    joined(usage.names.iter().enumerate().map(argument), ", ").trim_end_matches([',', ' ']).into()
}

/// A GP expression for a result that is written as text, in the form in which the function returns it.
fn expected(value: &Value, kind: &Kind, context: &str) -> Option<String> {
    Some(match (value, kind.required()) {
        (Value::Text(text), Kind::Object(handle)) => match &**handle {
            "Order" => format!("etorder({text:?})"),
            "Element" => format!("etelt({context}, {text:?})"),
            "IsogenyClass" => format!("{text:?}"),
            _ => return None,
        },
        (Value::List(items), Kind::Objects(handle)) => {
            let items = items.iter().map(|item| expected(item, &Kind::Object(handle.clone()), context));
            format!("[{}]", items.collect::<Option<Vec<_>>>()?.join(", "))
        }
        (_, Kind::Both(..) | Kind::Zipped(..) | Kind::Numbers(_, Entry::Complex)) => return None,
        _ => literal(value, kind),
    })
}

/// The example of a usage, unless one of its steps has no counterpart in GP.
pub fn of(model: &Model, usage: &Usage) -> Option<Example> {
    let example = usage.function.example.as_ref()?;
    let mut session = Session { model, variables: BTreeMap::new() };
    for (variable, step) in &example.steps {
        let object = session.object(step)?;
        session.variables.insert(variable, object);
    }
    let call = session.call(usage, &example.call)?;
    let kind = &usage.function.result;
    let result = example.result.as_ref().and_then(|result| match (result, kind.object()) {
        (Value::Text(text), Some("Ideal" | "MaximalIdeal")) if usage.function.name != "etale_ideal_extend" => {
            Some(format!("etideal({}, {text:?})", call.context))
        }
        _ => expected(result, kind, &call.context),
    });
    Some(Example {
        name: usage.name.into(),
        arguments: arguments(usage, &call),
        is_plain: result.as_ref().is_some_and(|result| !result.contains('(')),
        is_list: kind.object().is_some_and(|handle| model.handle(handle).is_list),
        result,
    })
}

impl Example {
    fn call(&self) -> String {
        format!("{}{}({})", if self.is_list { "#" } else { "" }, self.name, self.arguments)
    }

    /// A call with its result in a comment, so that it can be pasted.
    fn with_result(&self, call: String) -> String {
        match self.result.as_ref().filter(|_| self.is_plain) {
            Some(result) => format!("{call} \\\\ {result}"),
            None => call,
        }
    }

    pub fn shown(&self) -> String {
        self.with_result(self.call())
    }

    /// The same for the function that gives the size of this list.
    pub fn counted(&self, name: &str) -> String {
        self.with_result(format!("{name}({})", self.arguments))
    }

    pub fn test(&self) -> Option<String> {
        let result = self.result.as_ref()?;
        Some(format!("test(\"the example of {}\", () -> same({}, {result}));\n", self.name, self.call()))
    }
}
