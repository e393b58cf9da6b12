#!/usr/bin/env bash
# Usage: examples.sh [PAGE...]
# Runs the examples in the manual against the copy in ETALE_PREFIX (see installed.sh), and compares
# what they print with what the page shows. Each page runs in an empty folder of its own.
#
#   console   each line "$ COMMAND" is run by bash; the lines below it are its output
#   c, rust   a whole program
#   gp, julia the blocks of one page are one session; in gp, PREFIX/ stands for the prefix
#   output    what the block before it prints; without one, that block prints nothing
#
# In shown output, a line "..." stands for any lines, and "..." within a line for any text; blank lines
# do not count. Other blocks are not run, nor is one after a line "<!-- not run: REASON -->".
set -euo pipefail
shopt -s nullglob
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
: "${ETALE_PREFIX:?run this through tests/installed.sh}"

# Writes each example of a page to FOLDER/LINE.LANGUAGE, and its shown output to FOLDER/LINE.shown.
extract() {
  awk -v folder="$2" '
    function start(extension) {
      close(code); close(shown)
      code = sprintf("%s/%05d.%s", folder, NR, extension); shown = sprintf("%s/%05d.shown", folder, NR)
      printf "" > code; printf "" > shown
    }
    !inside && /^ *```/ {
      inside = 1; indent = index($0, "`"); before = language; language = skip ? "" : substr($0, indent + 3)
      if (language ~ /^(c|rust|gp|julia)$/) start(language)
      else if (language == "output" && before !~ /^(c|rust|gp|julia)$/) language = ""
      next
    }
    !inside { if (NF) skip = /^ *<!-- not run: .+ -->$/; next }
    /^ *```$/ { inside = skip = 0; next }
    { $0 = substr($0, indent) }
    language == "console" && continued { print > code; continued = /\\$/; next }
    language == "console" && /^\$ / { start("console"); print substr($0, 3) > code; continued = /\\$/; next }
    language ~ /^(console|output)$/ { print > shown }
    language ~ /^(c|rust|gp|julia)$/ { print > code }
  ' "$1"
}

# Whether the second file reads as the first one shows it, blanks at the ends of lines aside.
matches() {
  awk '
    function line(pattern, text,    parts, n, i, at) {
      n = split(pattern, parts, /\.\.\./)
      if (n < 2) return pattern "" == text ""
      if (substr(text, 1, length(parts[1])) != parts[1]) return 0
      for (i = 1; i < n; i++) {
        at = parts[i] == "" ? 1 : index(text, parts[i])
        if (!at) return 0
        text = substr(text, at + length(parts[i]))
      }
      return substr(text, length(text) - length(parts[n]) + 1) == parts[n]
    }
    function rest(i, j) {
      for (; i <= wanted && shown[i] !~ /^ *\.\.\.$/; i++) if (j > got || !line(shown[i], printed[j++])) return 0
      if (i > wanted) return j > got
      for (; j <= got + 1; j++) if (rest(i + 1, j)) return 1
      return 0
    }
    { sub(/[ \t\r]+$/, "") }
    FILENAME == ARGV[1] { if (NF) shown[++wanted] = $0; next }
    NF { printed[++got] = $0 }
    END { exit !rest(1, 1) }
  ' "$1" "$2"
}

run_console() { bash "$1" || true; }

run_c() {
  local flags
  read -ra flags < <(pkg-config --cflags --libs etale)
  "${CC:-cc}" -std=c99 -Wall -Wextra -Werror "$1" "${flags[@]}" -o "$1.out" && "$1.out"
}

run_rust() {
  local build=${ETALE_BUILD:-target/release}
  (cd "$root" && rustc --edition 2024 --crate-name example -D warnings --extern etale="$build/libetale.rlib" \
    -L dependency="$build/deps" "$1" -o "$1.out") && "$1.out"
}

run_gp() { sed "s|PREFIX/|$ETALE_PREFIX/|g" "$1" | gp -q -f; }

run_julia() {
  local julia=("$root/bindings/julia/julia.sh" --project="$root/bindings/julia")
  # Newer versions announce that they precompile. If loading fails, the example shows why.
  "${julia[@]}" -e 'using Etale' &>/dev/null || true
  "${julia[@]}" "$1"
}

# Joins the blocks of one language into the first of them.
join_session() {
  local blocks=("$1"/*."$2") block
  for block in "${blocks[@]:1}"; do
    cat "$block" >>"${blocks[0]}"
    cat "${block%.*}.shown" >>"${blocks[0]%.*}.shown"
    rm "$block" "${block%.*}.shown"
  done
}

passed=0 failed=0
(($#)) || set -- README.md docs/*.md
for page in "$@"; do
  folder=$(mktemp -d -p "$work")
  extract "$page" "$folder"
  join_session "$folder" gp
  join_session "$folder" julia
  mkdir -p "$folder/run/target"
  ln -s "$ETALE_PREFIX/bin" "$folder/run/target/release"
  for example in "$folder"/*.*; do
    [[ $example != *.shown ]] || continue
    stem=${example%.*}
    if (cd "$folder/run" && "run_${example##*.}" "$example") </dev/null >"$stem.printed" 2>&1 &&
      matches "$stem.shown" "$stem.printed"; then
      passed=$((passed + 1))
    else
      failed=$((failed + 1))
      echo "$page:$((10#${stem##*/})): the example fails, or does not print what is shown"
      diff -u --label shown --label printed "$stem.shown" "$stem.printed" | head -n 80 || true
    fi
  done
done
echo "examples: $passed passed, $failed failed"
((passed > 0 && failed == 0))
