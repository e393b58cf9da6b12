//! Examples as sessions for doctest.

use super::{spell, values};
use crate::example::{Step, Value};
use crate::kind::Kind;
use crate::model::{Function, Model};

fn expression(model: &Model, step: &Step) -> Option<String> {
    let function = model.function(&step.function);
    let given = step.arguments.iter().zip(&function.parameters);
    let arguments: Vec<String> = given.map(|(value, parameter)| values::argument(value, &parameter.kind)).collect();
    Some(spell(function, &arguments)? + &step.item.map_or(String::new(), |item| format!("[{item}]")))
}

/// The example of a function, unless Python lacks that.
pub fn session(model: &Model, function: &Function) -> Option<String> {
    if let Some(doctest) = &function.doctest {
        return Some(doctest.clone());
    }
    let example = function.example.as_ref()?;
    let call = expression(model, &example.call)?;
    let mut text = String::new();
    for (variable, step) in &example.steps {
        text += &format!(">>> {variable} = {}\n", expression(model, step).expect("Python has each step"));
    }
    let Some(result) = &example.result else { return Some(format!("{text}>>> result = {call}")) };
    let asked = match (result, function.result.required()) {
        (Value::Integer(_), Kind::Object(_)) => format!("len({call})"),
        (Value::Nothing, _) | (_, Kind::Object(_)) => format!("print({call})"),
        (_, Kind::Objects(_)) => format!("[str(item) for item in {call}]"),
        _ => call,
    };
    Some(format!("{text}>>> {asked}\n{}", values::shown(result, &function.result)))
}
