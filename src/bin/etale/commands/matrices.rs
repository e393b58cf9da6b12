//! `etale conjugacy-classes`, `etale conjugate`, `etale matrix` and `etale ideal`.

use std::path::PathBuf;
use std::sync::OnceLock;

use etale::{
    Algebra, BaseRing, BigUint, Conditional, Conjugacy, ConjugacyClasses, Error, Fraction, Ideal, MatrixGroup, Options,
    Order, ScalarMatrix, SemisimpleClasses, parse_matrix_over, parse_polynomial, parse_rational_matrix,
};

use super::operands::{ideal, ideal_text};
use super::witness::Witness;
use crate::failure::{Outcome, about};
use crate::input::{Inputs, Presentation, Source, Subject, unshielded};
use crate::listing::{List, Selection, Style, counted, print_records};
use crate::output::{Cell, Row};
use crate::settings::Settings;

/// List a matrix in each class under GL_n(Z) or GL_n(F_q[t]) with a given characteristic polynomial
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale conjugacy-classes 'x^2+5'
  etale conjugacy-classes 'x^2-t^3-t over GF(3)'
  etale conjugacy-classes 'x^3+31*x^2+43*x+77' --format jsonl
  etale conjugacy-classes '(x^2+1)^2*(x-1)' --semisimple")]
#[command(mut_arg("inputs", |arg| arg.value_name("POLY").help("A monic polynomial over Z or F_q[t]")))]
pub struct ListConjugacyClasses {
    #[command(flatten)]
    source: Source,
    /// Allow repeated factors, and list the classes with a squarefree minimal polynomial
    #[arg(long)]
    semisimple: bool,
    #[command(flatten)]
    style: Style,
    #[command(flatten)]
    selection: Selection,
}

impl ListConjugacyClasses {
    pub fn run(self, settings: &Settings) -> Outcome {
        let inputs = self.source.open(Subject::Order, settings)?;
        let columns = ["number", "matrix", "over"];
        self.selection
            .print(inputs, (self.style.format, settings), (&columns, true), |text, options| self.list(text, options))
    }

    fn list(&self, text: &str, options: &Options) -> etale::Result<List> {
        // Only a repeated factor keeps a polynomial over Q that is not constant from defining an algebra.
        let has_repeated_factor = |polynomial: &Vec<Fraction>| {
            let algebra = options.scope(|| Algebra::new(&BaseRing::integers(), std::slice::from_ref(polynomial)));
            matches!(algebra, Err(Error::Invalid(_))) && polynomial.iter().skip(1).any(|c| !c.numerator().is_zero())
        };
        let polynomial = match parse_polynomial(text, options) {
            Err(Error::Unsupported(_)) if self.semisimple => {
                return Err(Error::Unsupported("--semisimple is offered over Z only".into()));
            }
            polynomial => polynomial.ok(),
        };
        match polynomial.filter(has_repeated_factor) {
            None if self.selection.is_count() => {
                let order = ConjugacyClasses::order_of(&Algebra::parse(text, options)?, options)?;
                let size = order.count_ideal_classes(options)?;
                Ok(List::unbuilt(heading_of_matrices(&size), size, Some(order.classes_assume_grh(options)?)))
            }
            // The numbers of the classes depend on how a list such as [f, g] splits the polynomial.
            None => {
                let classes = ConjugacyClasses::new(&Algebra::parse(text, options)?, options)?;
                Ok(list_of_matrices(classes.size(), classes.assumes_grh(), move |number, row, options| {
                    row.put_matrix(&classes.matrix(number, options)?, classes.base());
                    Ok(())
                }))
            }
            Some(polynomial) if self.semisimple => {
                let classes = SemisimpleClasses::new(&polynomial, options)?;
                Ok(list_of_matrices(classes.size(), classes.assumes_grh(), move |number, row, options| {
                    row.put_matrix(&classes.matrix(number, options)?, &BaseRing::integers());
                    Ok(())
                }))
            }
            Some(_) => Err(Error::Unsupported(
                "the polynomial has a repeated factor, so there are infinitely many classes, such as those of \
                 [0,k;0,0] for x^2; --semisimple lists the finitely many with a squarefree minimal polynomial"
                    .into(),
            )),
        }
    }
}

fn heading_of_matrices(size: &BigUint) -> String {
    counted(size, "conjugacy class", "conjugacy classes")
}

fn list_of_matrices(
    size: BigUint,
    assumes_grh: bool,
    matrix: impl Fn(BigUint, &mut Row, &Options) -> etale::Result<()> + Send + Sync + 'static,
) -> List {
    List {
        heading: heading_of_matrices(&size),
        size,
        assumes_grh: Some(assumes_grh),
        row: Box::new(move |number, row, options| {
            matrix(number.clone(), row.put("number", Cell::natural(&number)), options)
        }),
    }
}

/// Test whether P A P^-1 = B for some P in GL_n(Z) or GL_n(F_q[t]), and find P
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale conjugate '[0,1;-5,0]' '[1,1;-6,-1]'
  etale conjugate '[0,1;t^3+t,0] over GF(3)' '[0,t;t^2+1,0]'
  etale conjugate '[[0,1],[-5,0]]' '[[-1,2],[-3,1]]' --certify
  etale conjugate '[1,2;0,1]' '[1,-2;0,1]' --special")]
pub struct Conjugate {
    /// A square matrix of integers or fractions, `[0,1;-1,0]` or `[[0,1],[-1,0]]`
    #[arg(value_parser = unshielded)]
    a: String,
    /// Another. For matrices over F_q[t], either may end in `over GF(q)`
    #[arg(value_parser = unshielded)]
    b: String,
    /// Ask for P in SL_n(Z)
    #[arg(long, visible_alias = "sl")]
    special: bool,
    #[command(flatten)]
    witness: Witness,
    #[command(flatten)]
    style: Style,
}

impl Conjugate {
    pub fn run(self, settings: &Settings) -> Outcome {
        let inputs = Inputs::arguments(vec![self.a.clone()]);
        let columns = ["conjugate", "matrix", "over", "note"];
        print_records(inputs, (self.style.format, settings), (&columns, true), |text, row, options| {
            let (base, test) = self.test(text, options)?;
            row.put("conjugate", Cell::Flag(test.is_conjugate()));
            match self.witness.within_limit(options, |options| test.matrix(options))? {
                Some(Some(matrix)) => row.put_matrix(&matrix, &base),
                Some(None) => {}
                None => drop(row.put("note", Cell::Text(&self.witness.note()))),
            }
            row.put("assumes_grh", Cell::Flag(test.assumes_grh()));
            Ok(())
        })
    }

    fn test(&self, first: &str, options: &Options) -> etale::Result<(BaseRing, Conjugacy)> {
        if names_its_ring(first) || names_its_ring(&self.b) {
            if self.special {
                return Err(Error::Unsupported("--special is offered over Z only".into()));
            }
            let [(base, a), (_, b)] = over_one_ring([("A", first), ("B", &self.b)], options)?;
            let test = Conjugacy::test(&in_ring(&base, a)?, &in_ring(&base, b)?, options)?;
            return Ok((base, test));
        }
        let a = about("A", parse_rational_matrix(first, options))?;
        let b = about("B", parse_rational_matrix(&self.b, options))?;
        let group = if self.special { MatrixGroup::Special } else { MatrixGroup::General };
        Ok((BaseRing::integers(), Conjugacy::test_in(group, &a, &b, options)?))
    }
}

/// The matrix with fractions for entries, so that even a zero matrix tells its ring.
fn in_ring(base: &BaseRing, matrix: ScalarMatrix) -> etale::Result<Vec<Vec<Fraction>>> {
    let fraction = |entry| Fraction::new(entry, base.one());
    matrix.into_iter().map(|row| row.into_iter().map(fraction).collect()).collect()
}

/// Whether a matrix ends as in `over GF(3)`. A name that it is given, as in `cover = [1,1/2;0,1]`, is no part of it.
fn names_its_ring(text: &str) -> bool {
    text.rsplit_once('=').map_or(text, |(_, value)| value).contains("over")
}

/// Two named matrices, of which one may give the base ring for both.
fn over_one_ring(mut texts: [(&str, &str); 2], options: &Options) -> etale::Result<[(BaseRing, ScalarMatrix); 2]> {
    let is_swapped = !names_its_ring(texts[0].1) && names_its_ring(texts[1].1);
    texts.rotate_left(is_swapped.into());
    let first = about(texts[0].0, parse_matrix_over(&BaseRing::integers(), texts[0].1, options))?;
    let second = about(texts[1].0, parse_matrix_over(&first.0, texts[1].1, options))?;
    if first.0 != second.0 {
        return Err(etale::Error::Mismatch("the matrices lie over different base rings".into()));
    }
    Ok(if is_swapped { [second, first] } else { [first, second] })
}

/// Print the matrix of x on an ideal
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale matrix 'x^2+5' '2, x+1'
  etale weak 'x^2+36' --format jsonl | etale matrix 'x^2+36' --file -")]
pub struct MatrixOfIdeal {
    /// An order, unless matrices give it
    #[arg(value_parser = unshielded)]
    order: Option<String>,
    /// An ideal, such as `2, x+1`
    #[arg(value_parser = unshielded, conflicts_with = "file")]
    ideal: Option<String>,
    /// Read the ideals from a list, a table or the output of another command; `-` is standard input
    #[arg(long, short)]
    file: Option<PathBuf>,
    /// The column or key, by name or by number from 1 [default: ideal or basis]
    #[arg(long, value_name = "NAME", requires = "file")]
    column: Option<String>,
    #[command(flatten)]
    presentation: Presentation,
    #[command(flatten)]
    style: Style,
}

impl MatrixOfIdeal {
    pub fn run(self, settings: &Settings) -> Outcome {
        let arguments = [self.order, self.ideal].into_iter().flatten().collect();
        let (order_text, inputs) = match &self.file {
            Some(path) => {
                let (order, []) = self.presentation.operands(arguments, settings)?;
                let ideals = Inputs::file(path, self.column.as_deref(), Subject::Ideal, settings)?;
                let ideals = ideals.belonging_to(&order, settings);
                (order, ideals)
            }
            None => {
                let (order, [ideal]) = self.presentation.operands(arguments, settings)?;
                (order, Inputs::arguments(vec![ideal]))
            }
        };
        let order = OnceLock::new();
        print_records(inputs, (self.style.format, settings), (&["matrix", "over"], false), |text, row, options| {
            let parse = |options: &Options| Order::parse(&order_text, options);
            let order = match order.get_or_init(|| Conditional::of(options, parse)) {
                Ok(Conditional { value, unfactored: None, .. }) => value.clone(),
                // Only reading it again puts its condition on this row.
                Ok(_) => parse(options)?,
                Err(error) => return Err(error.clone()),
            };
            let ideal = about("IDEAL", ideal(&order, text, options))?;
            row.put_matrix(&ideal.matrix(options)?, order.algebra().base());
            Ok(())
        })
    }
}

/// Print the order Z[x] and the ideal that belong to a matrix
#[derive(clap::Args)]
#[command(after_help = "Example:\n  etale ideal '[-1,2;-3,1]'")]
#[command(mut_arg("inputs", |arg| arg.value_name("MATRIX").help("A matrix such as `[0,1;-1,0]` or `[0,1;t,0] over GF(3)`")))]
pub struct IdealOfMatrix {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    style: Style,
}

impl IdealOfMatrix {
    pub fn run(self, settings: &Settings) -> Outcome {
        let inputs = self.source.open(Subject::Matrix, settings)?;
        let columns = ["order", "ideal", "basis"];
        print_records(inputs, (self.style.format, settings), (&columns, false), |text, row, options| {
            let (base, matrix) = parse_matrix_over(&BaseRing::integers(), text, options)?;
            let ideal = Ideal::from_matrix(&in_ring(&base, matrix)?, options)?;
            row.put("order", Cell::Text(ideal.order())).put("ideal", Cell::Text(&ideal_text(&ideal, options)?));
            row.put("basis", Cell::Basis(ideal.basis()));
            Ok(())
        })
    }
}
