#!/usr/bin/env bash
# Prints the folder that holds the command and the library of release 0.1.0, after building them from the history of
# this checkout. ETALE_BASELINE may name a folder that holds them already.
set -euo pipefail
cd "$(dirname "$0")/.."
release=3cf48a0
tree=$PWD/target/baseline
if [[ -z ${ETALE_BASELINE:-} ]]; then
  if [[ ! -e $tree/Makefile ]]; then
    mkdir -p "$tree"
    git archive "$release" | tar -x -C "$tree"
  fi
  env -u CARGO_TARGET_DIR make -s -C "$tree" library >&2
fi
echo "${ETALE_BASELINE:-$tree/target/release}"
