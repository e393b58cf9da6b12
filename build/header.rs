//! The C side of the build: the header, in `OUT_DIR`, and how the shared library is linked.

use std::collections::BTreeSet;
use std::env;
use std::path::Path;

const CONFIG: &str = "build/cbindgen.toml";

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}

pub fn configure_shared_library() {
    let major = variable("CARGO_PKG_VERSION_MAJOR");
    if variable("CARGO_CFG_TARGET_VENDOR") != "apple" && env::var_os("CARGO_CFG_UNIX").is_some() {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libetale.so.{major}");
        // A cancelled call may leave a PARI worker running, whose code must outlast dlclose.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
}

pub fn generate() {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed={CONFIG}");
    let mut config = cbindgen::Config::from_file(CONFIG).expect("the settings of cbindgen are valid");
    config.after_includes = Some(version_macros());
    let bindings = match cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate() {
        Ok(bindings) => bindings,
        // The compiler explains a syntax error better, and it runs next.
        Err(error) => return println!("cargo::warning=the C header was not generated: {error}"),
    };
    let mut bytes = Vec::new();
    bindings.write(&mut bytes);
    let header = String::from_utf8(bytes).expect("the sources are UTF-8").replace("ETALE_STATUS_", "ETALE_");
    // cbindgen writes the largest word as a signed constant, and each type with its tag.
    let header =
        header.replace("18446744073709551615ull", "UINT64_MAX").replace("(enum ", "(").replace("\nenum ", "\n");
    let header: String = header.split_inclusive("\n\n").map(|paragraph| with_contract(paragraph, &header)).collect();
    std::fs::write(Path::new(&variable("OUT_DIR")).join("etale.h"), header).expect("OUT_DIR is writable");
}

fn version_macros() -> String {
    let part = |part| format!("\n#define ETALE_VERSION_{part} {}", variable(&format!("CARGO_PKG_VERSION_{part}")));
    let parts: String = ["MAJOR", "MINOR", "PATCH"].map(part).concat();
    format!("\n#define ETALE_VERSION \"{}\"{parts}", variable("CARGO_PKG_VERSION"))
}

/// Adds ownership and errors to the comment of a function. They follow from its signature by the rules
/// of the interface, so they cannot fall behind it.
fn with_contract(paragraph: &str, header: &str) -> String {
    let Some((comment, rest)) = paragraph.split_once(" */\n") else { return paragraph.into() };
    let prototype = rest.replace("struct ", "");
    let Some((head, parameters)) = prototype.trim_end().strip_suffix(");").and_then(|text| text.split_once('(')) else {
        return paragraph.into();
    };
    if head.starts_with("typedef") {
        return paragraph.into();
    }
    let parameters: Vec<(&str, &str)> = parameters
        .split(", ")
        .filter_map(|text| text.rsplit_once(['*', ' ']).map(|(_, name)| text.split_at(text.len() - name.len())))
        .collect();
    let ownership = ownership(head, &parameters);
    // The twin with options fails wherever the plain function does.
    let plain = head.strip_suffix("_with").map_or("", |plain_head| comment_of(plain_head, header));
    let errors = errors(head, &parameters, &format!("{comment} {plain}"));
    format!("{comment} *\n{}{} */\n{prototype}", wrapped("Ownership:", &ownership), wrapped("Errors:", &errors))
}

/// The comment of the function whose prototype starts with `head`.
fn comment_of<'a>(head: &str, header: &'a str) -> &'a str {
    let start = format!(" */\n{head}(");
    let found = header.split("\n\n").find_map(|paragraph| paragraph.split_once(&start));
    found.unwrap_or_else(|| panic!("the header lacks {head}")).0
}

/// `parameters` are pairs of a type and a name.
fn ownership(head: &str, parameters: &[(&str, &str)]) -> String {
    let freed_by = |kind: &str| match kind.trim_end_matches(['*', ' ']) {
        "char" | "etale_numbers" => "etale_free()".to_string(),
        handle => format!("{handle}_free()"),
    };
    let results = parameters.iter().filter(|(kind, name)| name.starts_with("out") && kind.ends_with("**"));
    let duties: Vec<String> = results
        .map(|(kind, name)| match kind.ends_with("***") {
            true => format!("free each item with {}, and the array `*{name}` with etale_free()", freed_by(kind)),
            false => format!("free `*{name}` with {}", freed_by(kind)),
        })
        .collect();
    match head {
        _ if !duties.is_empty() => duties.join("; "),
        _ if head.ends_with("_free") => "takes the argument, which may be NULL".into(),
        _ if head.ends_with("_retain") => "the new reference is yours".into(),
        _ if head.starts_with("const char") => "the library keeps the text".into(),
        _ => "nothing to free".into(),
    }
}

/// The statuses that the comment names, and those that come with each kind of parameter.
fn errors(head: &str, parameters: &[(&str, &str)], comment: &str) -> String {
    if !head.starts_with("etale_status") {
        return "none".into();
    }
    let words = comment.split(|letter: char| !letter.is_ascii_uppercase() && letter != '_');
    let named = words.filter_map(|word| word.strip_prefix("ETALE_")).filter(|name| !name.ends_with("EXPONENT"));
    let mut statuses: BTreeSet<&str> = named.chain(["NULL_POINTER"]).collect();
    let mut objects = 0;
    for parameter in parameters {
        match *parameter {
            ("const etale_options *", _) => statuses.extend(["CANCELLED", "LIMIT"]),
            ("const etale_numbers *", _) => statuses.extend(["INVALID", "MISMATCH", "ZERO_DIVISOR"]),
            ("const char *", _) => statuses.extend(["SYNTAX"]),
            (_, "words") => statuses.extend(["INVALID", "OUT_OF_RANGE"]),
            (_, "len") => statuses.extend(["INVALID"]),
            (kind, _) => objects += usize::from(kind.starts_with("const etale_")),
        }
    }
    if objects > 1 && !head.ends_with("_equal") {
        statuses.insert("MISMATCH");
    }
    if comment.replace("\n *", "").contains("Needs PARI") {
        statuses.extend(["PARI", "UNSUPPORTED"]);
    }
    statuses.iter().map(|status| format!("ETALE_{status}")).collect::<Vec<_>>().join(", ")
}

/// One sentence as lines of a C comment.
fn wrapped(label: &str, sentence: &str) -> String {
    let mut lines = vec![format!(" * {label}")];
    for word in sentence.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < 108 => line.extend([" ", word]),
            _ => lines.push(format!(" *     {word}")),
        }
    }
    lines.join("\n") + ".\n"
}
