//! `etale extend`, `etale descend` and `etale twists`.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::Hash;
use std::sync::{Mutex, PoisonError};

use etale::{BigUint, IsogenyClass, Options, Polarizations, PolarizedVariety, Varieties, Variety};

use super::isogeny::{HELP_FOR_CLASS_OR_VARIETY, varieties_of};
use super::polarizations::numbers_of_label;
use super::strings;
use crate::failure::Outcome;
use crate::input::{Source, Subject};
use crate::listing::{List, Selection, Style, WriteRow, counted};
use crate::output::{Cell, Row};
use crate::settings::Settings;

pub const EXAMPLES: &str = "\
`number` and `image` are the numbers of `etale varieties --list`, or with --polarized those of `etale polarizations`.

Examples:
  etale extend 2.13.a_as --degree 2
  etale descend 1.16.ab --degree 4
  etale twists 1.13.ac --degree 6 --polarized";

#[derive(clap::Args)]
#[command(mut_arg("inputs", |arg| arg.value_name("CLASS").help(HELP_FOR_CLASS_OR_VARIETY)))]
pub struct BaseChange {
    #[command(flatten)]
    source: Source,
    /// The degree of the larger field over the smaller
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    degree: u64,
    /// Take the principally polarized varieties; the image has the CM type of `cm_signs`
    #[arg(long)]
    polarized: bool,
    #[command(flatten)]
    style: Style,
    #[command(flatten)]
    selection: Selection,
}

#[derive(Clone, Copy)]
pub enum Change {
    Extend,
    Descend,
    Twist,
}

enum Member {
    Plain(Variety),
    Polarized(PolarizedVariety),
}

/// The varieties that an input names.
struct Subjects {
    varieties: Varieties,
    polarizations: Option<Polarizations>,
    /// Their numbers, unless they are all.
    named: Option<Vec<BigUint>>,
}

/// The lists that images have their numbers in.
#[derive(Default)]
struct Targets {
    varieties: Mutex<HashMap<IsogenyClass, Varieties>>,
    polarizations: Mutex<HashMap<(IsogenyClass, Vec<i8>), Polarizations>>,
}

impl BaseChange {
    pub fn run(self, change: Change, settings: &Settings) -> Outcome {
        let mut columns = vec!["number", "class", "image"];
        columns.extend(self.polarized.then_some("cm_signs"));
        let inputs = self.source.open(Subject::Class, settings)?;
        let list = |text: &str, options: &Options| self.list(change, text, options);
        self.selection.print(inputs, (self.style.format, settings), (&columns, true), list)
    }

    fn list(&self, change: Change, text: &str, options: &Options) -> etale::Result<List> {
        let degree = self.degree;
        let subjects = Subjects::of(text, self.polarized, options)?;
        // A refusal is the same for all varieties, and comes before any row.
        Member::Plain(subjects.varieties.get(0u8, options)?).changed(Change::Extend, 1, options)?;
        let targets = Targets::default();
        let (size, row): (BigUint, Box<WriteRow>) = match change {
            Change::Extend => {
                let size = subjects.size();
                if size > BigUint::ZERO {
                    subjects.get(BigUint::ZERO, options)?.1.changed(change, degree, options)?;
                }
                let row = move |position: BigUint, row: &mut Row, options: &Options| {
                    let (number, member) = subjects.get(position, options)?;
                    targets.write(&number, &member.changed(change, degree, options)?[0], row, options)
                };
                (size, Box::new(row))
            }
            Change::Descend | Change::Twist => {
                // Only the numbers are kept: of each subject, and of the image among its own.
                let mut rows = Vec::new();
                for position in 0..u64::try_from(subjects.size()).unwrap_or(u64::MAX) {
                    let count = subjects.get(position.into(), options)?.1.changed(change, degree, options)?.len();
                    rows.extend((0..count).map(|k| (position, k)));
                }
                let size = rows.len().into();
                let row = move |number: BigUint, row: &mut Row, options: &Options| {
                    let (position, k) = rows[usize::try_from(number).expect("the rows are in memory")];
                    let (number, member) = subjects.get(position.into(), options)?;
                    targets.write(&number, &member.changed(change, degree, options)?[k], row, options)
                };
                (size, Box::new(row))
            }
        };
        let heading = match change {
            Change::Extend => format!("{} of degree {degree}", counted(&size, "extension", "extensions")),
            Change::Descend => format!("{} over the subfield of index {degree}", counted(&size, "model", "models")),
            Change::Twist => format!("{} split by degree {degree}", counted(&size, "twist", "twists")),
        };
        Ok(List { heading, size, assumes_grh: Some(!options.certify), row })
    }
}

impl Member {
    fn changed(&self, change: Change, degree: u64, options: &Options) -> etale::Result<Vec<Self>> {
        Ok(match self {
            Self::Plain(variety) => {
                let images = match change {
                    Change::Extend => vec![variety.extend(degree, options)?],
                    Change::Descend => variety.descend(degree, options)?,
                    Change::Twist => variety.twists(degree, options)?,
                };
                images.into_iter().map(Self::Plain).collect()
            }
            Self::Polarized(polarized) => {
                let images = match change {
                    Change::Extend => vec![polarized.extend(degree, options)?],
                    Change::Descend => polarized.descend(degree, options)?,
                    Change::Twist => polarized.twists(degree, options)?,
                };
                images.into_iter().map(Self::Polarized).collect()
            }
        })
    }
}

impl Subjects {
    fn of(text: &str, is_polarized: bool, options: &Options) -> etale::Result<Self> {
        let (varieties, named) = varieties_of(text, options)?;
        let polarizations = is_polarized.then(|| varieties.polarizations(1u8, None, options)).transpose()?;
        let named = match (named, &polarizations) {
            (Some(variety), Some(list)) => Some(numbers_of_label(text, &variety, list, options)?),
            (named, _) => named.map(|variety| vec![variety]),
        };
        Ok(Self { varieties, polarizations, named })
    }

    fn size(&self) -> BigUint {
        match (&self.named, &self.polarizations) {
            (Some(numbers), _) => numbers.len().into(),
            (None, Some(list)) => list.size(),
            (None, None) => self.varieties.size(),
        }
    }

    /// The one at a position, with its number in the whole list.
    fn get(&self, position: BigUint, options: &Options) -> etale::Result<(BigUint, Member)> {
        let number = match &self.named {
            Some(numbers) => numbers[usize::try_from(position).expect("the numbers are in memory")].clone(),
            None => position,
        };
        let member = match &self.polarizations {
            Some(list) => Member::Polarized(list.get(number.clone(), options)?),
            None => Member::Plain(self.varieties.get(number.clone(), options)?),
        };
        Ok((number, member))
    }
}

impl Targets {
    fn write(&self, number: &BigUint, image: &Member, row: &mut Row, options: &Options) -> etale::Result<()> {
        let class = match image {
            Member::Plain(variety) => variety.isogeny_class(),
            Member::Polarized(polarized) => polarized.variety().isogeny_class(),
        };
        let varieties = kept(&self.varieties, class.clone(), || class.varieties(options))?;
        row.put("number", Cell::natural(number)).put("class", Cell::Text(class));
        match image {
            Member::Plain(variety) => row.put("image", Cell::natural(&varieties.number_of(variety, options)?)),
            Member::Polarized(polarized) => {
                let signs = polarized.cm_type();
                let key = (class.clone(), signs.to_vec());
                let list = kept(&self.polarizations, key, || varieties.polarizations(1u8, Some(signs), options))?;
                row.put("image", Cell::natural(&list.number_of(polarized, options)?));
                row.put("cm_signs", Cell::Integers(&strings(signs)))
            }
        };
        Ok(())
    }
}

/// The list with a key, which the first row to need it makes.
fn kept<K: Eq + Hash, L: Clone>(
    lists: &Mutex<HashMap<K, L>>,
    key: K,
    make: impl FnOnce() -> etale::Result<L>,
) -> etale::Result<L> {
    Ok(match lists.lock().unwrap_or_else(PoisonError::into_inner).entry(key) {
        Entry::Occupied(known) => known.get().clone(),
        Entry::Vacant(place) => place.insert(make()?).clone(),
    })
}
