//! The generated methods.

use heck::ToTitleCase;

use super::{Python, has_self, is_property, place, session, values};
use crate::kind::Kind;
use crate::model::{Function, Model, Parameter, Slot, Spelling};
use crate::text::{WIDTH, wrap};

/// `head(items)tail` on one line if it fits, and otherwise with a line for each item.
fn bracketed(indent: &str, head: &str, items: &[String], tail: &str) -> String {
    let line = format!("{indent}{head}({}){tail}\n", items.join(", "));
    if line.chars().count() <= WIDTH + 1 {
        return line;
    }
    let items: String = items.iter().map(|item| format!("{indent}    {item},\n")).collect();
    format!("{indent}{head}(\n{items}{indent}){tail}\n")
}

fn body(function: &Function, indent: &str, variable: &str) -> String {
    let is_self = |parameter: &Parameter| has_self(function) && parameter.name == function.parameters[0].name;
    let mut text = String::new();
    let owner = match function.parameters.first() {
        Some(first) if is_self(first) => "self".into(),
        // The other arguments are read in the algebra of the first.
        Some(Parameter { name, kind, .. }) if kind.object().is_some() => {
            text += &format!("{indent}owner = {}._accept({name}, None)\n", kind.object().unwrap_or_default());
            "owner".into()
        }
        _ => String::new(),
    };
    let base = "scalars";
    let start = text.len();
    let mut arguments = vec![format!("\"{}\"", function.name)];
    let mut arrays = Vec::new();
    for (at, slot) in function.slots().into_iter().enumerate() {
        match slot {
            Slot::Argument(_) if at == 0 && !owner.is_empty() => arguments.push(owner.clone()),
            // The list has checked the number of a member.
            Slot::Argument(number) if function.method == "get" => arguments.push(number.name.clone()),
            Slot::Argument(Parameter { name, kind: Kind::Objects(handle), .. }) => {
                arrays.push((name, handle.to_title_case().to_lowercase()));
                arguments.push(name.clone());
            }
            Slot::Argument(parameter) => arguments.push(values::passed(&parameter.name, &parameter.kind, base, &owner)),
            Slot::Length(last) => {
                // The order of the items matters only in arrays that stand side by side.
                let reader = if arrays.len() == 1 { "unordered_items" } else { "items" };
                for (name, noun) in &arrays {
                    text += &format!("{indent}{name} = {reader}({name}, \"a list of {noun}s\")\n");
                }
                let named: Vec<String> = arrays.drain(..).map(|(name, _)| format!("{name}={name}")).collect();
                let common = format!("common_length({})", named.join(", "));
                arguments.push(if named.len() == 1 { format!("len({})", last.name) } else { common });
            }
            Slot::Words => arguments.push("self._words".into()),
            Slot::Options => {}
        }
    }
    arguments.extend(offers_options(function).then(|| "**options".into()));
    let raw_type = values::raw_type(&function.result);
    if raw_type.contains("Numbers") {
        text += &bracketed(indent, &format!("{variable}: {raw_type} = call"), &arguments, "");
        let result = values::taken(variable, &function.result, base, &format!("{owner}._algebra or {base}"));
        text += &format!("{indent}return {result}\n");
    } else {
        text += &bracketed(indent, "return call", &arguments, "");
    }
    if text.contains(&format!("{base}._")) || text.contains(&format!(" or {base})")) {
        text.insert_str(start, &format!("{indent}{base}: BaseRing = {owner}._base_ring()\n"));
    }
    text
}

/// A list fetches its members under the options that it keeps.
fn offers_options(function: &Function) -> bool {
    function.obeys_options() && function.method != "get"
}

fn docstring(model: &Model, forms: &[&Function]) -> String {
    let docs: Vec<String> = forms.iter().map(|function| model.help(function, &Python)).collect();
    let sessions: Vec<String> = forms.iter().filter_map(|function| session(model, function)).collect();
    let sessions: String = sessions.join("\n").lines().map(|line| format!("        {line}\n")).collect();
    format!("{}\n{sessions}        \"\"\"\n", wrap(&format!("\"\"\"{}", docs.join("\n\n")), "        "))
}

/// One method for one function, or for two of which the second has one more parameter.
fn method(model: &Model, forms: &[&Function]) -> String {
    let (short, long) = (forms[0], forms[forms.len() - 1]);
    let name = place(long).1;
    let mut parameters = Vec::new();
    for (at, parameter) in long.parameters.iter().enumerate() {
        let Parameter { name, kind, default } = parameter;
        parameters.push(match default {
            _ if at == 0 && has_self(long) => "self".into(),
            // The hand-written code always names the base ring.
            _ if at == 0 => format!("{name}: {}", values::parameter_type(kind.required())),
            _ if at >= short.parameters.len() => {
                format!("{name}: {} = None", values::parameter_type(&Kind::Optional(kind.clone().into())))
            }
            Some(default) => {
                let default = values::argument(default, kind).replace("[]", "()");
                format!("{name}: {} = {default}", values::parameter_type(kind))
            }
            None => format!("{name}: {}", values::parameter_type(kind)),
        });
    }
    parameters.extend((name == "number_of").then(|| "/".into()));
    parameters.extend(offers_options(long).then(|| "**options: Unpack[Options]".into()));

    let mut text = String::from("\n");
    text += if is_property(long) { "    @property\n" } else { "" };
    text += if has_self(long) { "" } else { "    @staticmethod\n" };
    text +=
        &bracketed("    ", &format!("def {name}"), &parameters, &format!(" -> {}:", values::result_type(&long.result)));
    if !name.starts_with('_') {
        text += &docstring(model, forms);
    }
    if let Some(extra) = long.parameters.get(short.parameters.len()) {
        // A variable may be declared only once in a method.
        text += &format!("        if {} is None:\n{}", extra.name, body(short, "            ", "plain"));
    }
    text + &body(long, "        ", "result")
}

pub fn of_class(model: &Model, class: &str) -> String {
    let is_offered = |function: &&Function| !function.is_setter() && !matches!(function.python, Spelling::Absent(_));
    let mut methods: Vec<Vec<&Function>> = Vec::new();
    for function in model.functions().filter(is_offered).filter(|function| place(function).0 == class) {
        match methods.iter_mut().find(|forms| place(forms[0]) == place(function)) {
            Some(forms) => forms.push(function),
            None => methods.push(vec![function]),
        }
    }
    methods.iter_mut().for_each(|forms| forms.sort_by_key(|function| function.parameters.len()));
    methods.iter().map(|forms| method(model, forms)).collect()
}
