//! The generated files against the description in `src/ffi`.

use std::path::Path;
use std::process::Command;

#[test]
fn no_generated_file_is_stale() {
    let mut generator = Command::new(env!("CARGO"));
    generator.args(["run", "--quiet", "--locked", "--manifest-path", "build/generate/Cargo.toml", "--target-dir"]);
    generator.arg(Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("generate")).args(["--", "--check"]);
    let output = generator.current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
