#!/usr/bin/env bash
# `make demo`: the command at work on real orders.
set -euo pipefail

show() {
  local word line=etale
  printf '\n# %s\n' "$1"
  shift
  for word in "$@"; do
    if [[ $word =~ ^[-a-z0-9._]+$ ]]; then line+=" $word"; else line+=" '$word'"; fi
  done
  echo "\$ $line"
  etale "$@"
}

paper=$(awk -F '\t' '$7 ~ /^the paper.s R/ { print $1 }' "$(dirname "$0")/../tests/data/published.tsv")

show "A cubic order, up to weak equivalence and up to isomorphism" count --ideal-classes 'x^3+31*x^2+43*x+77'
show "The first example of the paper (arXiv:2311.18571)" count --ideal-classes "$paper"
show "An order with over 100,000 weak equivalence classes" count 'x^8-2*x^7+7*x^6-14*x^5+40*x^4-56*x^3+112*x^2-128*x+256'
show "An ideal in each class of Z[6i]" classes 'x^2+36'
show "The abelian varieties in an isogeny class of the LMFDB" varieties 3.25.h_r_abx
show "A plane curve singularity" count 'x^3-t^4 over GF(5)'
