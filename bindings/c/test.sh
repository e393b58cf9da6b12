#!/usr/bin/env bash
# Tests the C interface of the copy in ETALE_PREFIX (see tests/installed.sh).
set -euo pipefail
shopt -s nullglob
cd "$(dirname "$0")"
lib=${ETALE_PREFIX:?run this through tests/installed.sh}/lib
header=$ETALE_PREFIX/include/etale.h
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

read -ra include < <(pkg-config --cflags etale)
read -ra shared < <(pkg-config --libs etale)
read -ra static < <(pkg-config --static --libs etale | sed 's/-letale/-l:libetale.a/')
strict=(-pedantic -Wall -Wextra -Werror "${include[@]}")

c99() { "${CC:-cc}" -std=c99 -g "${strict[@]}" "$@"; }

# A PARI worker that is still running at the end holds memory that is only "possibly" lost.
memcheck() {
  [[ ${ETALE_MEMCHECK:-} != no ]] || { "$@"; return; }
  valgrind -q --error-exitcode=1 --fair-sched=try --leak-check=full --show-leak-kinds=definite,indirect \
    --errors-for-leak-kinds=definite,indirect "$@"
}

# The names in the prototypes of a header.
declared() { sed -n '/^typedef/d; s/^[a-z].*[ *]\(etale_[a-z0-9_]*\)(.*);$/\1/p' "$1" | sort; }

layout() {
  local version
  version=$(pkg-config --modversion etale)
  [[ $(etale --version) == "etale $version" ]]
  [[ $(readelf -d "$lib/libetale.so") == *"soname: [libetale.so.1]"* ]]
  [[ $(readelf -d "$lib/libetale.so") == *NODELETE* ]]
  [[ -L $lib/libetale.so && $lib/libetale.so.1 -ef $lib/libetale.so.1.$version ]]
  [[ -f $ETALE_PREFIX/share/etale/etale.gp ]]
}

exports() {
  nm -D --defined-only "$lib/libetale.so" | awk '{ print $3 }' | sort >"$work/exported"
  declared "$header" | diff - "$work/exported"
}

documented() {
  awk '/^\/\*\*/ { ownership = errors = 0 } /^ \* Ownership: / { ownership = 1 } /^ \* Errors: / { errors = 1 }
    /^[a-z].*\);$/ && !/^typedef/ { if (!ownership || !errors) print; ownership = 0 }' "$header" | diff /dev/null -
}

as_cpp() {
  "${CXX:-c++}" -std=c++17 "${strict[@]}" -x c++ examples/count.c "${shared[@]}" -o "$work/cpp"
  "$work/cpp" | diff examples/count.out -
}

example() {
  c99 "examples/$1.c" "${shared[@]}" -o "$work/$1-shared"
  c99 "examples/$1.c" "${static[@]}" -o "$work/$1-static"
  [[ $(readelf -d "$work/$1-shared") == *libetale.so* && $(readelf -d "$work/$1-static") != *libetale.so* ]]
  "$work/$1-shared" | diff "examples/$1.out" -
  "$work/$1-static" | diff "examples/$1.out" -
}

# Usage: program RUNNER NAME [ARGUMENT...]. The library prints nothing, so neither does a test that passes.
program() {
  local binary=$work/$2
  c99 -pthread "tests/$2.c" tests/one_priority.c "$work/calls.o" "$work/functions.o" "${shared[@]}" -o "$binary"
  "$1" "$binary" "${@:3}" 2>&1 | diff /dev/null -
}

awk -f tests/functions.awk "$header" >"$work/functions.c"
c99 -Itests -c "$work/functions.c" -o "$work/functions.o"
c99 -c tests/calls.c -o "$work/calls.o"
c99 -fsyntax-only bench.c

# valgrind keeps a program on one core, so two tests run at a time, the longest first.
started=0
run() {
  (($(jobs -rp | wc -l) < 2)) || wait -n || true
  started=$((started + 1))
  local name="$*"
  (
    trap 'echo "FAILED: $name" >&2' EXIT
    "$@"
    trap - EXIT
    touch "$work/passed-$started"
  ) &
}

run program memcheck sequences ../../tests/fuzz/findings/calls/*
run program memcheck every_function
run program memcheck free_order
run program memcheck cancel
run program memcheck threads
run program memcheck first_release
run program memcheck applications
run program command conditions
run program command published ../../tests/data/published.tsv
run layout
run exports
run documented
run as_cpp
for source in examples/*.c; do run example "$(basename "$source" .c)"; done
wait

passed=("$work"/passed-*)
echo "C: ${#passed[@]} passed, $((started - ${#passed[@]})) failed"
((${#passed[@]} == started))
