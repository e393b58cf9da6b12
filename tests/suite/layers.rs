//! The imports in `src` run one way: down the table of layers in `docs/architecture.md`, and in no circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// The files beside the layers, which serve them all.
const BASICS: [&str; 6] = ["cache", "error", "job", "memory", "options", "sync"];

/// For each module, the modules that it imports from.
type Graph = BTreeMap<String, BTreeSet<String>>;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The folders in the first column of the table, from the top.
fn layers() -> Vec<String> {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let section = page.split("\n## ").find(|section| section.starts_with("Layers")).unwrap();
    let cells = section.lines().filter_map(|line| line.strip_prefix("| `")?.split(" | ").next());
    cells.flat_map(|cell| cell.split(", ")).map(|name| name.trim_matches('`').to_string()).collect()
}

/// The Rust files and the folders in a folder.
fn entries(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.is_dir() || path.extension().is_some_and(|extension| extension == "rs")).collect()
}

fn name(path: &Path) -> String {
    path.file_stem().unwrap().to_str().unwrap().to_string()
}

/// The files of a module. Unit tests may use any layer, so they are left out.
fn files(module: &Path) -> Vec<PathBuf> {
    match module {
        _ if name(module) == "tests" => Vec::new(),
        _ if module.is_dir() => entries(module).iter().flat_map(|entry| files(entry)).collect(),
        _ => vec![module.to_path_buf()],
    }
}

/// A file without its comments and its unit tests.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let lines = text.lines().take_while(|line| !line.starts_with("mod tests {"));
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap()
}

/// The names that follow a path such as `crate::`, alone or in braces.
fn names_after<'a>(path: &str, code: &'a str) -> Vec<&'a str> {
    let mut names = Vec::new();
    for (at, _) in code.match_indices(path).filter(|(at, _)| !code[..*at].ends_with("::")) {
        let rest = &code[at + path.len()..];
        match rest.strip_prefix('{') {
            Some(list) => names.extend(list.split('}').next().unwrap().split(',').map(first_word)),
            None => names.push(first_word(rest)),
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

/// The names after `crate::` that are neither basics nor among the `allowed` layers.
fn forbidden<'a>(code: &'a str, allowed: &[String]) -> Vec<&'a str> {
    let is_allowed = |name: &&str| BASICS.contains(name) || allowed.iter().any(|layer| layer == name);
    names_after("crate::", code).into_iter().filter(|name| !is_allowed(name)).collect()
}

/// How the modules in a folder import each other, also through what its `mod.rs` passes on.
fn siblings(folder: &Path) -> Graph {
    let modules: Vec<PathBuf> = entries(folder).into_iter().filter(|path| !path.ends_with("mod.rs")).collect();
    let parent = [folder.join("mod.rs"), folder.with_extension("rs")].into_iter().find(|file| file.exists());
    let parent = parent.map_or(String::new(), |file| code(&file));
    let mut owners = BTreeMap::new();
    for module in modules.iter().map(|path| name(path)) {
        for item in names_after(&format!("use {module}::"), &parent) {
            owners.insert(item.to_string(), module.clone());
        }
        owners.insert(module.clone(), module);
    }
    let inside = folder.strip_prefix(root().join("src")).unwrap().to_str().unwrap();
    let absolute = format!("crate/{}/", inside.trim_start_matches("bin/etale")).replace("//", "/").replace('/', "::");
    let mut graph = Graph::new();
    for module in &modules {
        for file in files(module) {
            let depth = file.strip_prefix(folder).unwrap().components().count() - usize::from(file.ends_with("mod.rs"));
            let text = code(&file);
            let used = [names_after(&"super::".repeat(depth), &text), names_after(&absolute, &text)].concat();
            let targets = used.into_iter().filter_map(|item| owners.get(item)).filter(|owner| **owner != name(module));
            graph.entry(name(module)).or_default().extend(targets.cloned());
        }
    }
    graph
}

/// What is left when modules that import nothing, or that nothing imports, are taken away again and again.
fn circles(mut graph: Graph) -> Graph {
    loop {
        let before = graph.clone();
        graph.values_mut().for_each(|targets| targets.retain(|target| before.contains_key(target)));
        graph.retain(|module, targets| !targets.is_empty() && before.values().any(|others| others.contains(module)));
        if graph == before {
            return graph;
        }
    }
}

#[test]
fn each_layer_imports_from_those_above_it_and_not_through_the_crate_root() {
    let layers = layers();
    let mut faults = Vec::new();
    for module in entries(&root().join("src")).into_iter().filter(|path| !["bin", "lib"].contains(&&*name(path))) {
        let allowed = match layers.iter().position(|layer| *layer == name(&module)) {
            Some(position) => &layers[..=position],
            None if BASICS.contains(&&*name(&module)) => &[],
            None => panic!("{} is not in the table of layers", module.display()),
        };
        for file in files(&module) {
            faults.extend(forbidden(&code(&file), allowed).iter().map(|name| format!("{}: {name}", file.display())));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_modules_import_each_other() {
    let mut folders = vec![root().join("src")];
    let mut faults = BTreeMap::new();
    while let Some(folder) = folders.pop() {
        folders.extend(entries(&folder).into_iter().filter(|path| path.is_dir()));
        faults.insert(folder.clone(), circles(siblings(&folder)));
    }
    faults.retain(|_, circle| !circle.is_empty());
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn planted_faults_are_found() {
    let code = "use crate::arith::Scalar;\nuse crate::{Order, job::Job};\nfn f() { crate::weak::g() }";
    assert_eq!(forbidden(code, &["arith".into()]), ["Order", "weak"]);

    let mut graph = siblings(&root().join("src/ffi"));
    assert!(graph["output"].contains("status") && circles(graph.clone()).is_empty());
    graph.get_mut("status").unwrap().insert("output".into());
    assert!(circles(graph).contains_key("status"));
}

/// Those of the standard library and of `once_cell` can stay taken in the child of a fork. The command never forks.
#[test]
fn all_locks_are_those_that_a_fork_waits_for() {
    let foreign = ["OnceLock", "LazyLock", "Once::", "once_cell::sync", ".lock()", "PoisonError"];
    let modules = entries(&root().join("src")).into_iter().filter(|module| !["bin", "sync"].contains(&&*name(module)));
    for file in modules.flat_map(|module| files(&module)) {
        let code = code(&file);
        let found: Vec<_> = foreign.iter().filter(|words| code.contains(**words)).collect();
        assert!(found.is_empty(), "{} has {found:?}: use crate::sync", file.display());
    }
}
