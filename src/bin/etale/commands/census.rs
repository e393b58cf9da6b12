//! `etale census`.

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use etale::{BigUint, IsogenyClass, IsogenyClasses, Options, Order};

use super::strings;
use crate::console;
use crate::counting::{Answer, Batch, Counts, Run, Task, needs_pari};
use crate::failure::{Failure, Outcome};
use crate::listing::assuming_grh;
use crate::output::{Cell, Format, Output, Table, Widths};
use crate::settings::{Settings, natural};

/// Count the classes of Z[F,V] for all isogeny classes of given dimensions and fields
#[derive(clap::Args)]
#[command(after_help = "The format `text` prints the totals alone. A run with --output resumes when it is given again.

Examples:
  etale census 2 5
  etale census 1,2 2-4 --ideal-classes --format csv
  etale census 2 4,9 --all
  etale census --output census.jsonl
  etale census 3 25 --shard 3/8 --output part3.jsonl")]
pub struct Census {
    /// The dimensions, or ranges such as 1-3 [default: 1 to 5, as in the paper]
    #[arg(value_name = "G,...", value_delimiter = ',', num_args = 1, action = clap::ArgAction::Set)]
    #[arg(value_parser = choice)]
    dimensions: Vec<Choice>,
    /// The sizes of the fields; a range such as 2-16 stands for its prime powers [default: those of the paper for each dimension]
    #[arg(value_name = "Q,...", value_delimiter = ',', value_parser = choice)]
    fields: Vec<Choice>,
    /// Take every isogeny class, and count its varieties if they can be classified
    #[arg(long, conflicts_with_all = ["ideal_classes", "polarized"])]
    all: bool,
    #[command(flatten)]
    batch: Batch,
}

/// The most numbers in a range. The state file names each pair (g, q).
const LONGEST_RANGE: u64 = 100_000;
/// How long a thread beside the work may count the orders, which only the bar needs.
const COUNTING_TIME: Duration = Duration::from_secs(10);
/// Finding the next label gets at least this time, so that a tiny time limit fails orders and not the run.
const LEAST_LISTING_TIME: Duration = Duration::from_millis(400);

#[derive(Clone)]
enum Choice {
    One(BigUint),
    /// The first number, and how many there are.
    Range(BigUint, u64),
}

/// A number, which may be written like `2^7-1`, or a range `2-5` or `2..5`.
fn choice(text: &str) -> Result<Choice, String> {
    let is_plain = |number: &str| !number.is_empty() && number.trim().bytes().all(|byte| byte.is_ascii_digit());
    let ends = text.split_once("..").or(text.split_once(['-', '–']).filter(|(first, _)| is_plain(first)));
    let Some((first, last)) = ends else { return natural(text).map(Choice::One) };
    let first = natural(first)?;
    let last = natural(last)?;
    if last < first {
        return Err("a range must start at its smaller end".into());
    }
    match u64::try_from(last - &first) {
        Ok(steps) if steps < LONGEST_RANGE => Ok(Choice::Range(first, steps + 1)),
        _ => Err(format!("a range holds at most {LONGEST_RANGE} numbers")),
    }
}

/// The numbers that were named, and those of the ranges that `fits` takes.
fn chosen(choices: &[Choice], fits: impl Fn(&BigUint) -> bool) -> Vec<BigUint> {
    let numbers = |choice: &Choice| match choice {
        Choice::One(number) => vec![number.clone()],
        Choice::Range(first, count) => (0..*count).map(|step| first + step).filter(&fits).collect(),
    };
    choices.iter().flat_map(numbers).collect()
}

/// An isogeny class and its quadratic twist, which have the same order Z[F,V] and so the same counts.
struct Twists(IsogenyClass, IsogenyClass);

impl Twists {
    /// The pair, if this class is the one that `etale isogeny-classes` lists first.
    fn led_by(class: IsogenyClass) -> Option<Self> {
        let twist = class.twist();
        let is_first = class.weil_polynomial().iter().rev().le(twist.weil_polynomial().iter().rev());
        is_first.then_some(Self(class, twist))
    }
}

impl Task for Twists {
    fn inputs(&self) -> Vec<String> {
        strings([&self.0].into_iter().chain((self.0 != self.1).then_some(&self.1)))
    }

    fn order(&self, _: &Options) -> etale::Result<Order> {
        self.0.order()
    }

    fn isogeny_class(&self, _: &Options) -> etale::Result<IsogenyClass> {
        Ok(self.0.clone())
    }
}

#[derive(Default)]
struct Totals {
    isogeny_classes: u64,
    overorders: BigUint,
    weak_classes: BigUint,
    max_type: u64,
    ideal_classes: BigUint,
    principally_polarized: BigUint,
    jacobians: Option<BigUint>,
    varieties: BigUint,
    left_out: u64,
    assumes_grh: bool,
    conditional: u64,
    failed: u64,
}

impl Totals {
    fn add(&mut self, answer: &Answer, times: u64) {
        self.isogeny_classes += times;
        let tally = match answer {
            Err(_) => return self.failed += times,
            Ok(Counts::Order(tally)) => tally,
            Ok(Counts::Varieties(count)) => {
                match &count.varieties {
                    Some(varieties) => self.varieties += varieties * times,
                    None => self.left_out += times,
                }
                return self.assumes_grh |= count.assumes_grh;
            }
        };
        self.overorders += &tally.overorders * times;
        self.weak_classes += &tally.weak_classes * times;
        self.max_type = self.max_type.max(tally.max_type);
        self.ideal_classes += tally.ideal_classes.as_ref().map_or(BigUint::ZERO, |classes| classes * times);
        self.principally_polarized += tally.principally_polarized.as_ref().map_or(BigUint::ZERO, |count| count * times);
        if let Some(jacobians) = &tally.jacobians {
            *self.jacobians.get_or_insert_default() += jacobians * times;
        }
        self.assumes_grh |= tally.assumes_grh;
        self.conditional += if tally.unfactored.is_some() { times } else { 0 };
    }

    fn write(&self, g: &dyn std::fmt::Display, q: &dyn std::fmt::Display, table: &Table, out: &mut Vec<u8>) {
        let mut row = table.row(out);
        row.put("g", Cell::Text(g)).put("q", Cell::Text(q)).put("isogeny_classes", Cell::Word(self.isogeny_classes));
        row.put("overorders", Cell::Integer(&self.overorders)).put("weak_classes", Cell::Integer(&self.weak_classes));
        row.put("max_type", Cell::Word(self.max_type)).put("ideal_classes", Cell::Integer(&self.ideal_classes));
        row.put("principally_polarized", Cell::Integer(&self.principally_polarized));
        row.put("jacobians", self.jacobians.as_ref().map_or(Cell::Null, Cell::natural));
        row.put("left_out", Cell::Word(self.left_out)).put("varieties", Cell::Integer(&self.varieties));
        for (key, number) in [("conditional", self.conditional), ("failed", self.failed)] {
            if number > 0 {
                row.put(key, Cell::Word(number));
            }
        }
        row.end();
    }
}

/// A way to list the isogeny classes of one dimension over one field.
type Listing = fn(usize, &BigUint, &Options) -> etale::Result<IsogenyClasses>;

/// Sets the number of pairs of twists, if another thread can list them in a short time.
fn count_aside(list: Listing, parameters: Vec<(usize, BigUint)>, total: Arc<OnceLock<u64>>) {
    let count = move || {
        let started = Instant::now();
        let mut options = Options::default();
        options.time_limit = Some(COUNTING_TIME);
        let mut pairs = 0;
        for (g, q) in &parameters {
            for class in list(*g, q, &options).ok()? {
                let class = class.ok().filter(|_| started.elapsed() < COUNTING_TIME)?;
                pairs += u64::from(Twists::led_by(class).is_some());
            }
        }
        total.set(pairs).ok()
    };
    // Without the thread, the bar only lacks its end.
    drop(std::thread::Builder::new().spawn(count));
}

/// The totals of one dimension: for each field, and for all.
type Dimension = (BTreeMap<BigUint, Totals>, Totals);

impl Census {
    /// The pairs (g, q), ascending.
    fn parameters(&self, options: &Options) -> Outcome<Vec<(usize, BigUint)>> {
        let dimensions: Result<Vec<usize>, _> =
            chosen(&self.dimensions, |_| true).iter().map(usize::try_from).collect();
        let dimensions = dimensions.map_err(|_| Failure::Usage("the dimension is too large".into()))?;
        let fields = chosen(&self.fields, |q| IsogenyClass::all(1, q, options).is_ok());
        if fields.is_empty() && !self.fields.is_empty() {
            return Err(Failure::Usage("the range holds no prime power".into()));
        }
        let paper = IsogenyClass::census_parameters().into_iter().map(|(g, q)| (g, q.into()));
        let mut pairs: Vec<(usize, BigUint)> = match fields.is_empty() {
            true => paper.filter(|(g, _)| dimensions.is_empty() || dimensions.contains(g)).collect(),
            false => dimensions.iter().flat_map(|&g| fields.iter().map(move |q| (g, q.clone()))).collect(),
        };
        if let Some(g) = dimensions.iter().find(|&&g| pairs.iter().all(|pair| pair.0 != g)) {
            return Err(Failure::Usage(format!("the paper has no dimension {g}: name the sizes of the fields too")));
        }
        pairs.sort();
        pairs.dedup();
        Ok(pairs)
    }

    pub fn run(self, settings: &Settings) -> Outcome {
        if self.batch.ideal_classes && !etale::has_pari() {
            return Err(needs_pari("--ideal-classes"));
        }
        if self.all && !etale::has_pari() {
            return Err(needs_pari("--all"));
        }
        let mut options = settings.options(None);
        options.time_limit = options.time_limit.map(|limit| limit.max(LEAST_LISTING_TIME));
        let parameters = self.parameters(&options)?;
        let list: Listing = if self.all { IsogenyClass::every } else { IsogenyClass::all };
        let lists = parameters.iter().map(|(g, q)| list(*g, q, &options));
        let classes = lists.collect::<etale::Result<Vec<_>>>()?.into_iter().flatten();
        let tasks = classes.filter_map(|class| class.map(Twists::led_by).map_err(Failure::from).transpose());
        let total = Arc::new(OnceLock::new());
        if console::shows_progress() {
            count_aside(list, parameters.clone(), total.clone());
        }
        let pairs = strings(parameters.iter().map(|(g, q)| format!("{g}.{q}")));
        let name = format!("census{} of {}", if self.all { " --all" } else { "" }, pairs.join(" "));
        let run = Run { name, total, has_text_rows: false, counts_varieties: self.all };

        let mut dimensions = BTreeMap::<usize, Dimension>::new();
        let mut all = Totals::default();
        for (g, q) in parameters {
            dimensions.entry(g).or_default().0.entry(q).or_default();
        }
        let failed = self.batch.run(run, tasks, settings, |Twists(class, _), answer, rows| {
            let (fields, dimension) = dimensions.entry(class.dimension()).or_default();
            let field = fields.entry(class.field_size()).or_default();
            [field, dimension, &mut all].into_iter().for_each(|totals| totals.add(answer, rows));
        })?;

        console::clear();
        let summary = self.summary(&dimensions, &all);
        match self.batch.fills_standard_output() {
            true => drop(std::io::stderr().write_all(&summary)),
            false => Output::standard().write(&summary),
        }
        if failed == 0 { Ok(()) } else { Err(Failure::Reported) }
    }

    fn summary(&self, dimensions: &BTreeMap<usize, Dimension>, all: &Totals) -> Vec<u8> {
        let mut columns = vec!["g", "q", "isogeny_classes"];
        match self.all {
            true => columns.extend(["left_out", "varieties"]),
            false => columns.extend(["overorders", "weak_classes", "max_type"]),
        }
        columns.extend(self.batch.ideal_classes.then_some("ideal_classes"));
        columns.extend(self.batch.polarized.then_some(["principally_polarized", "jacobians"]).into_iter().flatten());
        columns.extend(["conditional", "failed"]);
        let table = Table { format: Format::Text, columns };
        let mut rows = Vec::new();
        for (g, (fields, dimension)) in dimensions {
            fields.iter().for_each(|(q, totals)| totals.write(g, q, &table, &mut rows));
            if fields.len() > 1 {
                dimension.write(g, &"all", &table, &mut rows);
            }
        }
        if dimensions.len() > 1 {
            all.write(&"all", &"all", &table, &mut rows);
        }
        let grh = assuming_grh(all.assumes_grh);
        let mut summary = format!("Totals{}{grh}\n", self.batch.shard_phrase()).into_bytes();
        Widths::fit(&table, &rows, &mut summary);
        summary
    }
}
