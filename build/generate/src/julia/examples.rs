//! The examples of the description, in Julia.

use super::methods::Usage;
use crate::example::{Step, Value};
use crate::kind::{Entry, Kind, Shape};
use crate::model::{Function, Model, Spelling};

pub struct Example {
    steps: Vec<String>,
    call: String,
    /// An expression that is true if the result is that of the description.
    check: Option<String>,
}

/// A value in Julia's conventions, unless it is a polynomial in t, which has no literal.
pub fn literal(value: &Value, kind: &Kind) -> Option<String> {
    let (shape, entry) = match kind.required() {
        Kind::Numbers(shape, entry) => (*shape, Some(*entry)),
        _ => (Shape::List, None),
    };
    let is_number = kind.is_number() || entry == Some(Entry::Number);
    let with_shape = |shape| entry.map_or(Kind::Text, |entry| Kind::Numbers(shape, entry));
    Some(match value {
        Value::Nothing => "nothing".into(),
        Value::Flag(flag) => flag.to_string(),
        Value::Integer(digits) if is_number => (digits.parse::<u64>().expect("a number is small") + 1).to_string(),
        Value::Integer(text) | Value::Variable(text) => text.clone(),
        Value::Text(text) if entry.is_none() => format!("{text:?}"),
        Value::Text(text) if text.contains(char::is_alphabetic) => return None,
        Value::Text(text) => text.replace('/', "//"),
        Value::List(items) => {
            let each = |shape| items.iter().map(|item| literal(item, &with_shape(shape))).collect::<Option<Vec<_>>>();
            match shape {
                Shape::Range => format!("{}:{}", literal(&items[0], kind)?, literal(&items[1], &Kind::Flag)?),
                Shape::Pair => format!("({})", each(Shape::One)?.join(", ")),
                Shape::Pairs if is_number => format!(
                    "[{}]",
                    each(Shape::List)?.iter().map(|pair| inside(pair, " => ")).collect::<Vec<_>>().join(", ")
                ),
                Shape::Pairs => format!("[{}]", each(Shape::Pair)?.join(", ")),
                Shape::Matrix | Shape::Vectors => {
                    let rows: Vec<String> = each(Shape::List)?.iter().map(|row| inside(row, " ")).collect();
                    if rows.iter().all(|row| !row.contains(' ')) {
                        format!("hcat([{}])", rows.join(", "))
                    } else {
                        format!("[{}]", rows.join("; "))
                    }
                }
                _ => format!("[{}]", each(Shape::List)?.join(", ")),
            }
        }
    })
}

/// The items of a list without its brackets, and with another separator.
fn inside(list: &str, separator: &str) -> String {
    list[1..list.len() - 1].replace(", ", separator)
}

fn call(model: &Model, step: &Step) -> Option<String> {
    let function = model.function(&step.function);
    let given = step.arguments.iter().zip(&function.parameters);
    let arguments = given.map(|(value, parameter)| literal(value, &parameter.kind)).collect::<Option<Vec<_>>>()?;
    spell(function, arguments)
}

/// How a user calls a function, given the text of the arguments that are not left out.
pub fn spell(function: &Function, arguments: Vec<String>) -> Option<String> {
    match &function.julia {
        Spelling::Absent(_) => return None,
        Spelling::ByHand(usage) => {
            let left_out = &function.parameters[arguments.len()..];
            let defaults =
                left_out.iter().filter_map(|parameter| literal(parameter.default.as_ref()?, &parameter.kind));
            return Some(function.fill(usage, &arguments.into_iter().chain(defaults).collect::<Vec<_>>()));
        }
        _ if function.method == "get" => return Some(format!("{}[{}]", arguments[0], arguments[1])),
        _ => {}
    }
    let usage = Usage::of(function);
    let argument = |name: &str| arguments.get(function.parameters.iter().position(|parameter| parameter.name == name)?);
    let positional: Vec<String> = usage.positional.iter().filter_map(|name| argument(name).cloned()).collect();
    let keywords = usage.keywords.iter().filter_map(|name| Some(format!("{name}={}", argument(name)?)));
    let keywords: Vec<String> = keywords.filter(|keyword| !keyword.ends_with("=nothing")).collect();
    if let Some(operator) = usage.name.strip_prefix("Base.:").map(|name| name.trim_matches(['(', ')'])) {
        return Some(if positional.len() == 1 {
            format!("{operator}{}", positional[0])
        } else {
            positional.join(&format!(" {operator} "))
        });
    }
    let head = if usage.is_callable { argument(usage.name)? } else { usage.name.trim_start_matches("Base.") };
    let keywords = if keywords.is_empty() { String::new() } else { format!("; {}", keywords.join(", ")) };
    Some(format!("{head}({}{keywords})", positional.join(", ")))
}

fn check(model: &Model, call: &str, result: &Value, kind: &Kind) -> Option<String> {
    let expected = literal(result, kind)?;
    Some(match kind.required() {
        _ if *result == Value::Nothing => format!("{call} === nothing"),
        Kind::Object(handle) if model.handle(handle).is_list => format!("length({call}) == {expected}"),
        Kind::Object(_) => format!("string({call}) == {expected}"),
        Kind::Objects(_) => format!("string.({call}) == {expected}"),
        Kind::Both(..) | Kind::Zipped(..) | Kind::Numbers(_, Entry::Complex) => return None,
        _ if call.contains(" == ") => format!("({call}) == {expected}"),
        _ => format!("{call} == {expected}"),
    })
}

/// The example of a function, unless one of its steps has no counterpart in Julia.
pub fn of(model: &Model, function: &Function) -> Option<Example> {
    let example = function.example.as_ref()?;
    let assignment = |(variable, step): &(String, Step)| {
        let item = step.item.map_or(String::new(), |item| format!("[{}]", item + 1));
        Some(format!("{variable} = {}{item}", call(model, step)?))
    };
    let steps = example.steps.iter().map(assignment).collect::<Option<_>>()?;
    let call = call(model, &example.call)?;
    let check = example.result.as_ref().and_then(|result| check(model, &call, result, &function.result));
    Some(Example { steps, call, check })
}

impl Example {
    pub fn shown(&self) -> String {
        let last = self.check.as_ref().unwrap_or(&self.call);
        self.steps.iter().chain([last]).map(|line| format!("{line}\n")).collect()
    }

    /// An example without a result fails by its exception.
    pub fn test(&self) -> String {
        let last = self.check.as_ref().map_or(self.call.clone(), |check| format!("@test {check}"));
        let lines: String = self.steps.iter().chain([&last]).map(|line| format!("    {line}\n")).collect();
        format!("let\n{lines}end\n")
    }
}
