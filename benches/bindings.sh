#!/usr/bin/env bash
# What each binding costs: the CPU time to list 100,000 weak equivalence classes with their bases, and its
# ratio to that of C. The best of three runs counts, and a ratio above 3 is a failure.
# Uses the copy in ETALE_PREFIX (see tests/installed.sh).
set -euo pipefail
shopt -s inherit_errexit
cd "$(dirname "$0")/../bindings"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
: "${ETALE_PREFIX:?run this through tests/installed.sh}"

export ETALE_BENCH_ORDER='x^8-2*x^7+7*x^6-14*x^5+40*x^4-56*x^3+112*x^2-128*x+256'
export ETALE_BENCH_CLASSES=100000

read -ra flags < <(pkg-config --cflags --libs etale)
"${CC:-cc}" -O2 -Wall -Wextra -Werror c/bench.c "${flags[@]}" -o "$work/bench"

python_env=${ETALE_PYTHON_ENV:?make bench sets this to an environment with the wheel}

seconds() {
  case $1 in
    C) "$work/bench" ;;
    GP) gp -q -f "$ETALE_PREFIX/share/etale/etale.gp" gp/bench.gp </dev/null ;;
    Julia) julia/julia.sh --project=julia julia/bench.jl ;;
    Python) "$python_env/bin/python" python/bench.py ;;
  esac
}

echo "Listing $ETALE_BENCH_CLASSES classes of $ETALE_BENCH_ORDER"
for language in C GP Julia Python; do
  best=$(for _ in 1 2 3; do seconds "$language"; done | sort -g | sed -n 1p)
  if [[ ! $best =~ ^[0-9]+\.[0-9]+$ ]]; then
    echo "the benchmark for $language printed no time: $best" >&2
    exit 1
  fi
  baseline=${baseline:-$best}
  awk -v name="$language" -v t="$best" -v c="$baseline" 'BEGIN {
    slow = t > 3 * c
    printf "%-6s %7.3f s  %5.2f times C%s\n", name, t, t / c, slow ? ": too slow" : ""
    exit slow
  }' || status=1
done
exit "${status:-0}"
