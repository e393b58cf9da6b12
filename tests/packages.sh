#!/usr/bin/env bash
# Tries each way of getting etale, outside the checkout and from its last commit, on the main job. The Julia
# package is tried in bindings/julia/test.sh.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
# Debug builds in one folder, so that the dependencies are compiled once.
export CARGO_TARGET_DIR=$work/target
order='x^3+31*x^2+43*x+77'

# Usage: expect NAME PATTERN COMMAND...
expect() {
  local output
  output=$("${@:3}")
  if [[ ! $output =~ $2 ]]; then
    echo "FAILED: $1 prints $output" >&2
    exit 1
  fi
  echo "ok: $1"
}

expect_command() {
  expect "$1" '"weak_classes":23,.*"ideal_classes":59[,}]' "$2" count --ideal-classes --format jsonl "$order"
}

git init -q source
git -C source pull -q "$root" HEAD

(cd source && cargo package -q --locked --no-verify)
mkdir crate
tar -xzf target/package/etale-*.crate -C crate --strip-components 1
cargo install -q --debug --locked --path crate --root from-crate
expect_command "the crate from cargo package" from-crate/bin/etale

cargo install -q --debug --locked --git "file://$work/source" --root from-git etale
expect_command "cargo install --git" from-git/bin/etale

cargo new -q --vcs none client
cp source/Cargo.lock client
cat >>client/Cargo.toml <<'END'
etale = { path = "../crate", default-features = false, features = ["pari"] }
END
sed -n '/^\[profile.dev/,/^$/p' source/Cargo.toml >>client/Cargo.toml
cat >client/src/main.rs <<END
fn main() -> etale::Result<()> {
    let (order, options) = ("$order".parse::<etale::Order>()?, etale::Options::default());
    println!("{} {}", order.weak_classes(&options)?.size(), order.ideal_classes(&options)?.size());
    Ok(())
}
END
expect "a Rust program that depends on the crate" '^23 59$' cargo run -q --manifest-path client/Cargo.toml

make -s -C source install PROFILE=dev PREFIX="$work/prefix"
expect_command "make install: the command" prefix/bin/etale
read -ra flags < <(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --cflags --libs etale)
"${CC:-cc}" source/bindings/c/examples/count.c "${flags[@]}" -o count
expect "make install: C" '^23 weak.* 59 ideal' ./count
expect "make install: GP" '^\[23, 59\]$' gp -q -f <<END
read("$work/prefix/share/etale/etale.gp");
R = etorder($order); [#etweakclasses(R), #etidealclasses(R)]
END
