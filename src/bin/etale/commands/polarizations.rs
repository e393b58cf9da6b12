//! `etale polarizations`.

use etale::{BigInt, BigUint, Error, Fraction, Options, PolarizedVariety, Varieties};
use num_traits::Signed;

use super::isogeny::{HELP_FOR_CLASS_OR_VARIETY, class_of, is_too_large, varieties_of};
use super::strings;
use crate::failure::Outcome;
use crate::input::{SHIELD, Source, Subject};
use crate::listing::{List, Selection, Style, WriteRow, counted};
use crate::output::{Cell, Row};
use crate::settings::{Settings, natural};

/// List the polarized abelian varieties in an ordinary isogeny class
#[derive(clap::Args)]
#[command(after_help = "Each row has a label, a small ideal, and the key of λ on that ideal.

Examples:
  etale polarizations 2.5.a_ac
  etale polarizations 2.11.c_ah-7.1.1.3 --degree 4
  etale polarizations 2.49.a_adt --cm-type -+ --periods 10 --limit 1
  etale polarizations 4.3.af_n_az_bs --count")]
#[command(mut_arg("inputs", |arg| arg.value_name("CLASS").help(HELP_FOR_CLASS_OR_VARIETY)))]
pub struct Polarizations {
    #[command(flatten)]
    source: Source,
    /// The degree, which is a square [default: 1]
    #[arg(long, value_name = "D", value_parser = natural)]
    degree: Option<BigUint>,
    /// An admissible CM type, as +-+ or 1,-1,1 [default: the largest]
    #[arg(long, value_name = "SIGNS", value_parser = cm_type, allow_hyphen_values = true)]
    cm_type: Option<CmType>,
    /// Give λ on the distinguished ideal of the label, which grows with the Picard group
    #[arg(long)]
    distinguished: bool,
    /// Give the period matrix of the canonical lift too, row after row, to so many decimal places
    #[arg(long, value_name = "PLACES")]
    periods: Option<u32>,
    #[command(flatten)]
    style: Style,
    #[command(flatten)]
    selection: Selection,
}

#[derive(Clone)]
struct CmType(Vec<i8>);

fn cm_type(text: &str) -> Result<CmType, &'static str> {
    let text = text.trim_start_matches(SHIELD).replace('−', "-");
    let text = text.replace("-1", "-").replace("+1", "+").replace(['[', ']', '(', ')', ',', ' '], "");
    let sign = |mark| match mark {
        '+' | '1' => Ok(1),
        '-' => Ok(-1),
        _ => Err("write a sign for each root in the upper half plane, as +-+ or 1,-1,1"),
    };
    text.chars().map(sign).collect::<Result<_, _>>().map(CmType)
}

impl Polarizations {
    pub fn run(self, settings: &Settings) -> Outcome {
        let mut columns = vec!["number", "label", "variety", "automorphisms", "kernel", "cm_signs", "lambda", "basis"];
        columns.extend(self.periods.map(|_| "periods"));
        let inputs = self.source.open(Subject::Class, settings)?;
        self.selection
            .print(inputs, (self.style.format, settings), (&columns, true), |text, options| self.list(text, options))
    }

    fn degree(&self) -> BigUint {
        self.degree.clone().unwrap_or_else(|| 1u8.into())
    }

    fn list(&self, text: &str, options: &Options) -> etale::Result<List> {
        // This refuses a class that is not ordinary before any work is done.
        let default = class_of(text, options)?.cm_types(options)?.swap_remove(0);
        let signs = self.cm_type.clone().map_or(default, |given| given.0);
        let (varieties, named) = varieties_of(text, options)?;
        let assumes_grh = Some(varieties.assumes_grh());
        let periods = self.periods;
        let is_distinguished = self.distinguished;
        let mut degree = self.degree();
        let (size, row): (BigUint, Box<WriteRow>) = match named {
            None => {
                let list = varieties.polarizations(degree.clone(), Some(&signs), options)?;
                let size = list.size();
                let row = move |number: BigUint, row: &mut Row, options: &Options| {
                    let variety = list.variety_number(number.clone(), options)?;
                    let member = match is_distinguished {
                        true => list.labelled(number.clone(), options).map_err(suggest_small)?,
                        false => (list.label(number.clone(), options)?, list.get(number.clone(), options)?),
                    };
                    write([&number, &variety], member, periods, row, options)
                };
                (size, Box::new(row))
            }
            Some(variety) => {
                let members = self.of_label(text, (&varieties, &variety), &signs, options)?;
                degree = members.first().map_or(Ok(degree), |(_, member)| member.degree(options))?;
                if let Some(asked) = self.degree.as_ref().filter(|asked| **asked != degree) {
                    return Err(Error::Invalid(
                        format!("the label names a polarization of degree {degree}, not {asked}").into(),
                    ));
                }
                let size = members.len().into();
                let row = move |number: BigUint, row: &mut Row, options: &Options| {
                    let mut member = members[usize::try_from(&number).expect("the list is in memory")].clone();
                    if is_distinguished {
                        member = varieties.label_polarized(&member.1, options).map_err(suggest_small)?;
                    }
                    write([&number, &variety], member, periods, row, options)
                };
                (size, Box::new(row))
            }
        };
        let signs: String = signs.iter().map(|&sign| if sign > 0 { '+' } else { '-' }).collect();
        let count = counted(&size, "polarized variety", "polarized varieties");
        Ok(List { heading: format!("{count} of degree {degree}, for the CM type {signs}"), size, assumes_grh, row })
    }

    /// The polarization that a label ends in, or else all those of its variety, each with its label.
    fn of_label(
        &self,
        label: &str,
        (varieties, number): (&Varieties, &BigUint),
        signs: &[i8],
        options: &Options,
    ) -> etale::Result<Vec<(String, PolarizedVariety)>> {
        const PARTS_OF_A_VARIETY: usize = 7;
        let members = match label.split(['.', '-']).count() > PARTS_OF_A_VARIETY {
            true => vec![varieties.polarized_of_label(label, Some(signs), options)?],
            false => varieties.get(number.clone(), options)?.polarizations(self.degree(), Some(signs), options)?,
        };
        let labelled = |member| Ok((varieties.polarized_label(&member, options)?, member));
        let mut members = members.into_iter().map(labelled).collect::<etale::Result<Vec<_>>>()?;
        // The labels differ in k alone, so this is the order of k.
        members.sort_by_key(|(label, _)| (label.len(), label.clone()));
        Ok(members)
    }
}

fn suggest_small(error: Error) -> Error {
    match is_too_large(&error) {
        true => error.about("without --distinguished, each row has a small ideal"),
        false => error,
    }
}

fn write(
    [number, variety]: [&BigUint; 2],
    (label, polarized): (String, PolarizedVariety),
    periods: Option<u32>,
    row: &mut Row,
    options: &Options,
) -> etale::Result<()> {
    let automorphisms: BigUint = polarized.automorphisms(options)?.into_iter().map(|(_, order)| order).product();
    row.put("number", Cell::natural(number)).put("label", Cell::Text(&label)).put("variety", Cell::natural(variety));
    row.put("automorphisms", Cell::natural(&automorphisms));
    row.put("kernel", Cell::Integers(&strings(polarized.kernel(options)?)));
    row.put("cm_signs", Cell::Integers(&strings(polarized.cm_type())));
    row.put("lambda", Cell::Integers(&strings(polarized.key())));
    row.put("basis", Cell::Basis(polarized.variety().ideal()?.basis()));
    if let Some(places) = periods {
        // A decimal place is less than 10/3 bits, and the rest leaves the last digit off by less than 1.
        let entries = polarized.period_matrix(u64::from(places) * 10 / 3 + 8, options)?.concat();
        let complex =
            |[re, im]: &[Fraction; 2]| format!("{}+{}*I", decimal(re, places), decimal(im, places)).replace("+-", "-");
        row.put("periods", Cell::Texts(&entries.iter().map(complex).collect::<Vec<_>>()));
    }
    Ok(())
}

/// The nearest number with so many decimal places.
fn decimal(value: &Fraction, places: u32) -> String {
    let [numerator, denominator] =
        [value.numerator(), value.denominator()].map(|part| part.to_bigint().expect("it is over Z"));
    let rounded = (numerator.abs() * BigInt::from(10).pow(places) * 2u8 + &denominator) / (denominator * 2u8);
    let sign = if numerator.is_negative() && rounded.is_positive() { "-" } else { "" };
    let digits = rounded.to_string();
    let digits = "0".repeat((places as usize + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places as usize);
    format!("{sign}{whole}.{fraction}")
}
