#!/usr/bin/env bash
# Usage: coverage.sh LEFT_OUT <NAMES
# Fails unless each function of etale.h is either among the NAMES that a binding calls, or in its file LEFT_OUT with
# a reason. A function counts as bound if its twin with options is.
set -euo pipefail
declared=$(sed -n '/^typedef/d; s/^[a-z].*[ *]\(etale_[a-z0-9_]*\)(.*/\1/p' "$(dirname "$0")/../include/etale.h")
bound=$(cat)
left_out=$(sed '/^#/d; /^$/d' "$1")

# Usage: faults DECLARED BOUND LEFT_OUT
faults() {
  awk '
    list == "declared" { declared[$1] }
    list == "bound" { bound[$1]; named[$1] }
    list == "left out" && NF { left_out[$1]; named[$1]; if (NF == 1) print $1 " is left out without a reason" }
    END {
      for (name in declared) if (!(name in named) && !((name "_with") in bound)) print name " is neither bound nor left out"
      for (name in left_out) if (name in bound) print name " is both bound and left out"
      for (name in named) if (!(name in declared)) print name " is not in the header"
    }' list=declared <(echo "$1") list=bound <(echo "$2") list='left out' <(echo "$3") | sort
}

found=$(faults "$declared" "$bound" "$left_out")
if [[ -n $found ]]; then
  printf '%s:\n%s\n' "$1" "$found" >&2
  exit 1
fi

# The check can fail: it finds one planted fault of each kind.
declared+=$'\netale_new\netale_other'
left_out+=$'\netale_other\netale_old why\netale_free why'
diff - <(faults "$declared" "$bound" "$left_out") <<'END'
etale_free is both bound and left out
etale_new is neither bound nor left out
etale_old is not in the header
etale_other is left out without a reason
END
