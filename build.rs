//! Compiles the PARI shim.

#[path = "build/pari.rs"]
mod pari;

fn main() {
    pari::configure();
}
