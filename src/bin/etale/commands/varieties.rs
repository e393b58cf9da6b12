//! `etale varieties`.

use etale::{BigUint, DieudonneModule, EndomorphismRing, Error, IsogenyClass, Options};

use super::isogeny::{HELP_FOR_CLASS_OR_VARIETY, class_of, is_too_large, varieties_of};
use super::strings;
use crate::failure::Outcome;
use crate::input::{Source, Subject};
use crate::listing::{List, Selection, Style, counted};
use crate::output::{Cell, Format, Row};
use crate::settings::{Settings, natural};

const RING_COLUMNS: [&str; 10] =
    ["name", "index", "type", "weak_classes", "picard", "varieties", "conjugation_stable", "total", "basis", "algebra"];

const DIEUDONNE_COLUMNS: [&str; 4] = ["witt_modulus", "witt_sigma", "dieudonne_f", "dieudonne_v"];

/// Classify the abelian varieties in an isogeny class over a finite field
#[derive(clap::Args)]
#[command(after_help = "Examples:
  etale varieties 2.5.a_ac
  etale varieties 'x^2-2*x+17' --q 17 --list --extension 2
  etale varieties 2.11.c_ah --list --labels
  etale varieties 2.11.c_ah-7.1.1.3 --list
  etale varieties 2.4.a_e --list --dieudonne 3 --format jsonl
  etale varieties 3.25.l_dn_tu --count")]
#[command(mut_arg("inputs", |arg| arg.value_name("CLASS").help(HELP_FOR_CLASS_OR_VARIETY)))]
pub struct Varieties {
    #[command(flatten)]
    source: Source,
    /// The size of the field, which is checked against the input
    #[arg(long, value_parser = natural)]
    q: Option<BigUint>,
    /// List each variety, in place of the table by endomorphism ring
    #[arg(long)]
    list: bool,
    /// Give the group of points over F_(q^N) too
    #[arg(long, value_name = "N", requires = "list", value_parser = clap::value_parser!(u64).range(1..))]
    extension: Option<u64>,
    /// Give the label of each variety
    #[arg(long, requires = "list")]
    labels: bool,
    /// Give the label, and the key of its distinguished ideal, which grows with the Picard group
    #[arg(long, requires = "list")]
    distinguished: bool,
    /// Give F and V on the local-local part of the Dieudonné module, modulo p^K
    #[arg(long, value_name = "K", requires = "list", value_parser = clap::value_parser!(u32).range(1..))]
    dieudonne: Option<u32>,
    #[command(flatten)]
    style: Style,
    #[command(flatten)]
    selection: Selection,
}

impl Varieties {
    pub fn run(self, settings: &Settings) -> Outcome {
        let mut columns = vec!["number"];
        columns.extend(self.has_labels().then_some("label"));
        columns.extend(["ring", "points"]);
        columns.extend(self.extension.map(|_| "extension_points"));
        columns.extend(["a_number", "factors", "dual", "frobenius", "basis"]);
        columns.extend(self.distinguished.then_some("key"));
        columns.extend(self.dieudonne.iter().flat_map(|_| DIEUDONNE_COLUMNS));
        let columns = if self.list { &columns[..] } else { &RING_COLUMNS };
        let inputs = self.source.open(Subject::Class, settings)?;
        self.selection
            .print(inputs, (self.style.format, settings), (columns, true), |text, options| self.classify(text, options))
    }

    fn has_labels(&self) -> bool {
        self.labels || self.distinguished
    }

    fn classify(&self, text: &str, options: &Options) -> etale::Result<List> {
        let class = class_of(text, options)?;
        if let Some(q) = self.q.as_ref().filter(|&q| *q != class.field_size()) {
            return Err(Error::Invalid(format!("{class} lies over F_{}, not over F_{q}", class.field_size()).into()));
        }
        if self.selection.is_count() && IsogenyClass::of_variety_label(text)?.is_none() {
            let count = class.count_varieties(options)?;
            let heading = counted(&count, "abelian variety", "abelian varieties");
            return Ok(List::unbuilt(heading, count, Some(!options.certify)));
        }
        let (varieties, named) = varieties_of(text, options)?;
        let total = if named.is_some() { 1u32.into() } else { varieties.size() };
        let mut heading = counted(&total, "abelian variety", "abelian varieties");
        // A class with repeated factors has no table by endomorphism ring, but one row for all its varieties.
        let mut rings = BigUint::from(1u32);
        if class.is_squarefree() || self.has_labels() {
            let all_rings = varieties.endomorphism_rings()?;
            if named.is_none() {
                rings = all_rings.len().into();
            }
            heading += &format!(" with {}", counted(&rings, "endomorphism ring", "endomorphism rings"));
        }
        let extras = Extras {
            a_number: self.style.format != Format::Text || !class.is_ordinary(),
            factors: self.style.format != Format::Text || !class.is_simple(options)?,
            dieudonne: self.dieudonne,
            extension: self.extension,
            labels: self.has_labels(),
            distinguished: self.distinguished,
        };
        let is_list = self.list || self.selection.is_count();
        Ok(List {
            heading,
            size: if is_list { total } else { rings },
            assumes_grh: Some(varieties.assumes_grh()),
            row: Box::new(move |number, row, options| {
                if is_list {
                    return variety_row(&varieties, named.clone().unwrap_or(number), extras, row, options);
                }
                match &named {
                    _ if !class.is_squarefree() => total_row(&varieties, row, options)?,
                    Some(variety) => ring_row(&varieties, varieties.endomorphism_ring(variety.clone())?, row),
                    None => ring_row(&varieties, ring(&varieties, &number)?, row),
                }
                Ok(())
            }),
        })
    }
}

fn ring<'a>(varieties: &'a etale::Varieties, number: &BigUint) -> etale::Result<&'a EndomorphismRing> {
    Ok(&varieties.endomorphism_rings()?[usize::try_from(number).expect("the rings are in memory")])
}

fn total_row(varieties: &etale::Varieties, row: &mut Row, options: &Options) -> etale::Result<()> {
    let total = varieties.size();
    row.put("varieties", Cell::natural(&total)).put("total", Cell::natural(&total));
    row.put("algebra", Cell::Text(varieties.module_classes(options)?.order().algebra()));
    Ok(())
}

fn ring_row(varieties: &etale::Varieties, ring: &EndomorphismRing, row: &mut Row) {
    row.put("name", Cell::Text(&ring.name)).put("index", Cell::natural(&ring.index));
    row.put("type", Cell::Word(ring.cohen_macaulay_type as u64))
        .put("weak_classes", Cell::natural(&ring.weak_class_count));
    row.put("picard", Cell::Integers(&strings(&ring.picard_invariants)));
    row.put("varieties", Cell::natural(&(&ring.variety_range.end - &ring.variety_range.start)));
    row.put("conjugation_stable", Cell::Flag(ring.is_conjugation_stable));
    row.put("total", Cell::natural(&varieties.size())).put("basis", Cell::Basis(ring.order.basis()));
    row.put("algebra", Cell::Text(ring.order.algebra()));
}

/// The columns that flags ask for.
#[derive(Clone, Copy)]
struct Extras {
    /// People are spared the zeros of an ordinary class.
    a_number: bool,
    /// They are spared the one factor in a simple class too.
    factors: bool,
    dieudonne: Option<u32>,
    extension: Option<u64>,
    labels: bool,
    distinguished: bool,
}

fn variety_row(
    varieties: &etale::Varieties,
    number: BigUint,
    Extras { a_number, factors, dieudonne, extension, labels, distinguished }: Extras,
    row: &mut Row,
    options: &Options,
) -> etale::Result<()> {
    let variety = varieties.get(number.clone(), options)?;
    row.put("number", Cell::natural(&number));
    if labels {
        row.put("label", Cell::Text(&varieties.label(number.clone(), options)?));
    }
    let class = varieties.isogeny_class();
    if class.is_squarefree() {
        row.put("ring", Cell::Text(&varieties.endomorphism_ring(number.clone())?.name));
    }
    row.put("points", Cell::Integers(&strings(variety.points(1, options)?)));
    if let Some(degree) = extension {
        row.put("extension_points", Cell::Integers(&strings(variety.points(degree, options)?)));
    }
    if a_number {
        row.put("a_number", Cell::Word(variety.a_number(options)? as u64));
    }
    if !class.is_squarefree() {
        row.put("factors", Cell::Null);
    } else if factors {
        row.put("factors", Cell::Integers(&strings(variety.factors(options)?)));
    }
    if class.is_squarefree() && class.is_ordinary() {
        row.put("dual", Cell::natural(&varieties.dual(number.clone(), options)?));
    }
    if !class.is_squarefree() || variety.ideal().is_ok() {
        row.put("frobenius", Cell::Matrix(&variety.frobenius_matrix(options)?));
    }
    match class.is_squarefree() {
        true => row.put("basis", Cell::Basis(variety.tate_ideal()?.basis())),
        false => row.put("basis", Cell::Module(&variety.module(options)?)),
    };
    if distinguished {
        match varieties.distinguished_key(number, options) {
            Err(error) if is_too_large(&error) => row.put("key", Cell::Null),
            key => row.put("key", Cell::Integers(&strings(key?))),
        };
    }
    if let Some(precision) = dieudonne {
        put_dieudonne_module(&variety.dieudonne_module(precision, options)?, row);
    }
    Ok(())
}

fn put_dieudonne_module(module: &DieudonneModule, row: &mut Row) {
    row.put("witt_modulus", Cell::Integers(&strings(&module.modulus)));
    row.put("witt_sigma", Cell::Integers(&strings(&module.sigma)));
    row.put("dieudonne_f", Cell::Matrices(&module.frobenius)).put("dieudonne_v", Cell::Matrices(&module.verschiebung));
}
