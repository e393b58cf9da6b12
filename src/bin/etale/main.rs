//! The command `etale`. It reads input, calls the public interface of the library and prints.
//!
//! Each module imports only those above it in this list.

mod allocator;
mod coefficients;
mod failure;

mod console;

mod settings;

mod pipeline;

mod input;

mod output;

mod listing;

mod counting;

mod commands;

use std::process::ExitCode;

fn main() -> ExitCode {
    allocator::fit_address_space();
    let outcome = commands::run();
    console::clear();
    outcome.map_or_else(|failure| console::report(&failure).into(), |()| ExitCode::SUCCESS)
}
