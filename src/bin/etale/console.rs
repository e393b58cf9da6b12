//! Standard error: notices, failures and progress.

use std::fmt::Display;
use std::io::{IsTerminal, Write, stderr};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::failure::Failure;

/// Work that ends sooner shows no progress.
const DELAY: Duration = Duration::from_millis(500);
/// The longest time between two lines of progress in a log.
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum When {
    Auto,
    Always,
    Never,
}

struct Meter {
    started: Instant,
    /// When progress is next shown.
    due: Duration,
    on_terminal: bool,
    bar: Option<(ProgressBar, &'static str)>,
}

static METER: Mutex<Option<Meter>> = Mutex::new(None);

fn meter() -> MutexGuard<'static, Option<Meter>> {
    METER.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn start(when: When) {
    let on_terminal = stderr().is_terminal();
    if when == When::Always || when == When::Auto && on_terminal {
        *meter() = Some(Meter { started: Instant::now(), due: DELAY, on_terminal, bar: None });
    }
}

pub fn shows_progress() -> bool {
    meter().is_some()
}

/// Draws a bar on a terminal, and elsewhere writes lines at growing intervals.
pub fn progress(stage: &'static str, done: u64, total: Option<u64>) {
    let mut meter = meter();
    let Some(meter) = meter.as_mut().filter(|meter| meter.started.elapsed() >= meter.due) else { return };
    if !meter.on_terminal {
        let elapsed = meter.started.elapsed();
        meter.due = elapsed + elapsed.min(LONGEST_PAUSE);
        let total = total.map_or(String::new(), |total| format!(" of {total}"));
        return say(format_args!("{stage}: {done}{total} after {:.1} s", elapsed.as_secs_f64()));
    }
    if let Some((bar, _)) = meter.bar.take_if(|(bar, shown)| *shown != stage || bar.length() != total) {
        bar.finish_and_clear();
    }
    let (bar, _) = meter.bar.get_or_insert_with(|| {
        let template = match total {
            Some(_) => "{msg} {wide_bar} {human_pos}/{human_len}, {eta} left",
            None => "{spinner} {msg}: {human_pos} after {elapsed}",
        };
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        let bar = total.map_or_else(ProgressBar::no_length, ProgressBar::new);
        let bar = bar.with_style(style).with_message(stage).with_position(done);
        // What was done before the bar appeared says nothing about the rate.
        bar.reset_eta();
        (bar, stage)
    });
    bar.set_position(done);
}

/// Takes the bar off the screen.
pub fn clear() {
    if let Some((bar, _)) = meter().as_mut().and_then(|meter| meter.bar.take()) {
        bar.finish_and_clear();
    }
}

/// Runs something that writes to the terminal, with the bar out of its way.
pub fn aside<T>(write: impl FnOnce() -> T) -> T {
    match meter().as_ref().and_then(|meter| meter.bar.as_ref()) {
        Some((bar, _)) => bar.suspend(write),
        None => write(),
    }
}

/// Text of the user's that is safe to show: it cannot move the cursor or start a line.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// The beginning of a text, in quotes, for a message.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("`{}...`", &text[..end]),
        None => format!("`{text}`"),
    }
}

fn say(message: impl Display) {
    // Nobody can be told that standard error is closed.
    drop(stderr().write_all(format!("etale: {}\n", printable(&message.to_string())).as_bytes()));
}

pub fn notice(message: impl Display) {
    aside(|| say(message));
}

/// Tells the user, and returns the exit status.
pub fn report(failure: &Failure) -> u8 {
    if let Failure::Usage(message) | Failure::Failed(message) = failure {
        notice(message);
    }
    if matches!(failure, Failure::Usage(_)) { 2 } else { 1 }
}
