#!/usr/bin/env bash
# Prints the path of the command of release 0.2.0, after building it from the history of this checkout. ETALE_RELEASE may
# name a build of it.
set -euo pipefail
cd "$(dirname "$0")/.."
tree=$PWD/target/release-0.2.0
if [[ -z ${ETALE_RELEASE:-} ]]; then
  if [[ ! -e $tree/Cargo.toml ]]; then
    mkdir -p "$tree"
    git archive 2c9da94 | tar -x -C "$tree"
  fi
  env -u CARGO_TARGET_DIR cargo build --release --bin etale --manifest-path "$tree/Cargo.toml" >&2
fi
echo "${ETALE_RELEASE:-$tree/target/release/etale}"
