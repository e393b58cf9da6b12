//! Compiles the PARI shim, and generates the C header.

#[path = "build/header.rs"]
mod header;
#[path = "build/pari.rs"]
mod pari;

fn main() {
    pari::configure();
    header::configure_shared_library();
    header::generate();
}
