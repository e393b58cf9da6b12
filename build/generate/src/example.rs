//! Examples: the arguments of one call and its result, turned into steps that each host can spell.

use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, Lit, Token};

use crate::kind::Kind;
use crate::model::{Function, Model, c_name};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Nothing,
    Flag(bool),
    /// In decimal digits. A number in a list counts from 0.
    Integer(String),
    /// Text; or a fraction or a polynomial in t; or, as a result, what an object prints as.
    Text(String),
    List(Vec<Value>),
    /// The result of an earlier step.
    Variable(String),
}

/// One call.
#[derive(Debug, PartialEq)]
pub struct Step {
    pub function: String,
    /// Those that are left out at the end have their defaults. Each object is a variable.
    pub arguments: Vec<Value>,
    /// If the result is an array, the position from 0 of the item that is wanted.
    pub item: Option<usize>,
}

pub struct Example {
    /// The calls that make the objects, each with the variable that it sets.
    pub steps: Vec<(String, Step)>,
    pub call: Step,
    /// What every host must find, in the library's conventions. For a numbered list it is the size.
    pub result: Option<Value>,
}

/// A value that holds no call.
pub fn literal(written: &Expr) -> Value {
    match written {
        Expr::Lit(constant) => match &constant.lit {
            Lit::Bool(flag) => Value::Flag(flag.value),
            Lit::Int(integer) => Value::Integer(integer.base10_digits().into()),
            Lit::Str(text) => Value::Text(text.value()),
            _ => panic!("an example has a literal of an unknown kind"),
        },
        Expr::Unary(negative) => match literal(&negative.expr) {
            Value::Integer(digits) => Value::Integer(format!("-{digits}")),
            _ => panic!("only an integer has a sign"),
        },
        Expr::Array(list) => Value::List(list.elems.iter().map(literal).collect()),
        Expr::Path(path) if path.path.is_ident("None") => Value::Nothing,
        _ => panic!("an example has a call where a literal is needed"),
    }
}

/// The steps so far.
struct Session<'a> {
    model: &'a Model,
    steps: Vec<(String, Step)>,
}

impl Session<'_> {
    /// The variable for the result of a step. A step that was made before is not repeated.
    fn set(&mut self, step: Step) -> Value {
        if let Some((variable, _)) = self.steps.iter().find(|(_, earlier)| *earlier == step) {
            return Value::Variable(variable.clone());
        }
        let (Kind::Object(handle) | Kind::Objects(handle)) = self.model.function(&step.function).result.required()
        else {
            panic!("{} makes no object", step.function)
        };
        let symbols = &self.model.handle(handle).symbols;
        let mut names = symbols.iter().cloned().chain((2..).map(|count| format!("{}{count}", symbols[0])));
        let variable = names.find(|name| self.steps.iter().all(|(taken, _)| taken != name)).expect("there is no end");
        self.steps.push((variable.clone(), step));
        Value::Variable(variable)
    }

    fn make(&mut self, function: &str, arguments: Vec<Value>) -> Value {
        self.set(Step { function: function.into(), arguments, item: None })
    }

    /// The first object of a type in the example.
    fn first(&self, handle: &str) -> Option<Value> {
        let has_type = |step: &Step| self.model.function(&step.function).result.object() == Some(handle);
        self.steps.iter().find(|(_, step)| has_type(step)).map(|(variable, _)| Value::Variable(variable.clone()))
    }

    fn order(&self) -> Value {
        self.first("Order").expect("an order comes before an ideal or an element that is given as text")
    }

    /// The object that a text stands for. An ideal belongs to the first order, and an element to the first algebra.
    fn parse(&mut self, handle: &str, text: Value) -> Value {
        match handle {
            "Ideal" => self.make("etale_ideal_parse", vec![self.order(), text]),
            "MaximalIdeal" => {
                let ideal = self.parse("Ideal", text);
                self.make("etale_maximal_ideal_from_ideal", vec![ideal])
            }
            "Element" => {
                let algebra =
                    self.first("Algebra").unwrap_or_else(|| self.make("etale_order_algebra", vec![self.order()]));
                self.make("etale_element_parse", vec![algebra, text])
            }
            "Variety" | "PolarizedVariety" => self.make(&format!("{}_from_label", c_name(handle)), vec![text]),
            _ => self.make(&format!("{}_parse", c_name(handle)), vec![text]),
        }
    }

    fn value(&mut self, written: &Expr, kind: &Kind) -> Value {
        match (written, kind.required()) {
            (Expr::Call(_), _) => {
                let step = self.inner_call(written);
                self.set(step)
            }
            (Expr::Index(indexed), _) => {
                let Value::Integer(position) = literal(&indexed.index) else { panic!("an index is an integer") };
                let step = Step { item: position.parse().ok(), ..self.inner_call(&indexed.expr) };
                self.set(step)
            }
            (Expr::Array(list), Kind::Objects(handle)) => {
                Value::List(list.elems.iter().map(|item| self.value(item, &Kind::Object(handle.clone()))).collect())
            }
            (Expr::Lit(_), Kind::Object(handle)) => self.parse(handle, literal(written)),
            _ => literal(written),
        }
    }

    fn inner_call(&mut self, written: &Expr) -> Step {
        let Expr::Call(call) = written else { panic!("only a call has an index") };
        let Expr::Path(name) = &*call.func else { panic!("a function is called by its name") };
        self.call(self.model.function(&format!("etale_{}", name.path.segments[0].ident)), &call.args)
    }

    fn call(&mut self, function: &Function, written: &Punctuated<Expr, Token![,]>) -> Step {
        let left_out = function.parameters.get(written.len()..);
        let fits = left_out.is_some_and(|rest| rest.iter().all(|parameter| parameter.default.is_some()));
        assert!(fits, "an example gives {} a wrong number of arguments", function.name);
        let arguments = written.iter().zip(&function.parameters).map(|(it, parameter)| self.value(it, &parameter.kind));
        Step { arguments: arguments.collect(), function: function.name.clone(), item: None }
    }
}

impl Example {
    /// Reads `ARGUMENTS` or `ARGUMENTS -> RESULT`, which are Rust expressions.
    pub fn read(text: &str, function: &Function, model: &Model) -> Self {
        let (arguments, result) = text.rsplit_once("-> ").map_or((text, None), |(left, right)| (left, Some(right)));
        let fault = |error: syn::Error| -> ! { panic!("the example of {}: {error}", function.name) };
        let arguments = Punctuated::parse_terminated.parse_str(arguments).unwrap_or_else(|error| fault(error));
        let result = result.map(|text| literal(&syn::parse_str(text).unwrap_or_else(|error| fault(error))));
        let mut session = Session { model, steps: Vec::new() };
        let call = session.call(function, &arguments);
        Self { steps: session.steps, call, result }
    }
}
