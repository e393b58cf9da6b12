//! What units, Picard groups and ideal classes answer where they are not offered.

use etale::{Error, Options, Order, has_pari};

use crate::support::order;

fn refusals(order: &Order) -> Vec<Option<Error>> {
    let (options, ideal) = (Options::default(), order.unit_ideal());
    vec![
        order.unit_group(&options).err(),
        order.picard_group(&options).err(),
        order.ideal_classes(&options).err(),
        order.count_ideal_classes(&options).err(),
        ideal.trace_dual().principal_generator(&options).err(),
    ]
}

#[test]
fn function_fields_need_no_pari() {
    assert!(refusals(&order("x^3-t^4 over GF(5)")).iter().all(Option::is_none));
}

#[test]
fn a_build_without_pari_names_the_package() {
    for refusal in refusals(&order("x^2+20")) {
        match has_pari() {
            true => assert_eq!(refusal, None),
            false => assert!(matches!(refusal, Some(Error::Unsupported(message)) if message.contains("libpari-dev"))),
        }
    }
}

/// A host's PARI is imitated by a preloaded library that describes another build. The command may hold its own PARI,
/// so the host is this program: the test above then fails, and prints the refusal that it did not expect.
#[test]
#[cfg(all(pari, target_os = "linux"))]
fn a_pari_that_differs_from_the_headers_is_refused() {
    use std::process::Command;

    let folder = tempfile::tempdir().unwrap();
    let (source, library) = (folder.path().join("host.c"), folder.path().join("host.so"));
    for (definition, cause) in [
        ("const long paricfg_version_code = (2 << 16) + (13 << 8);", "runs version 2.13"),
        ("const char *paricfg_mt_engine = \"single\";", "threading engine"),
        (
            "#include <pari/paricfg.h>\nconst char *paricfg_buildinfo;\n__attribute__((constructor)) static void set(void) \
             { paricfg_buildinfo = __builtin_strstr(PARIINFO, \"GMP\") ? \"native\" : \"GMP\"; }",
            "integer kernel",
        ),
    ] {
        std::fs::write(&source, definition).unwrap();
        let headers = option_env!("PARI_DIR").map(|prefix| format!("-I{prefix}/include"));
        let compiled =
            Command::new("cc").args(headers).args(["-shared", "-fPIC", "-o"]).args([&library, &source]).status();
        assert!(compiled.unwrap().success());
        let mut host = Command::new(std::env::current_exe().unwrap());
        host.args(["--exact", "class_refusals::a_build_without_pari_names_the_package"]).env("LD_PRELOAD", &library);
        let output = host.output().unwrap();
        let report = String::from_utf8(output.stdout).unwrap();
        // The test harness exits with 101 for a failed assertion, and has no code after a crash.
        assert!(output.status.code() == Some(101) && report.contains(cause), "{report}");
    }
}
