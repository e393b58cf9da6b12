#!/usr/bin/env bash
# Appends the prototypes of etale.h that tests/frozen/exports.h lacks. It changes no line, so a released function
# whose prototype differs is then declared twice, and the frozen client fails to compile.
set -euo pipefail
cd "$(dirname "$0")"
frozen=tests/frozen/exports.h
new=$(sed -n '/^typedef/d; /^[a-z].*);$/p' ../../include/etale.h | awk 'NR == FNR { old[$0]; next } !($0 in old)' "$frozen" -)
[[ -z $new ]] || echo "$new" >>"$frozen"
