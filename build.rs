//! Compiles the PARI shim, and says how the shared library is linked.

use std::env;

#[path = "build/pari.rs"]
mod pari;

/// The name under which programs load the library. Its number rises with each release that removes or changes a
/// function. The Makefile and the wheel read it from this line.
const SONAME: &str = "libetale.so.1";

fn main() {
    pari::configure();
    let is_apple = env::var("CARGO_CFG_TARGET_VENDOR").is_ok_and(|vendor| vendor == "apple");
    if !is_apple && env::var_os("CARGO_CFG_UNIX").is_some() {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,{SONAME}");
        // Idle workers, and the allocations that PARI makes through us, need the code after dlclose.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
}
