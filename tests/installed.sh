#!/usr/bin/env bash
# Usage: installed.sh SCRIPT...
# Runs each script against a copy that is installed outside the checkout, as a package would be: staged
# in DESTDIR and then moved. Checks that `make uninstall` leaves no file behind.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

export ETALE_PREFIX=$work/prefix
"${MAKE:-make}" -s install PREFIX="$ETALE_PREFIX" DESTDIR="$work/stage"
if [[ -e $ETALE_PREFIX ]]; then
  echo "make install wrote outside DESTDIR" >&2
  exit 1
fi
mv "$work/stage$ETALE_PREFIX" "$ETALE_PREFIX"

export ETALE_LIBRARY=$ETALE_PREFIX/lib/libetale.so
export PATH=$ETALE_PREFIX/bin:$PATH
export PKG_CONFIG_PATH=$ETALE_PREFIX/lib/pkgconfig

failed=()
for script in "$@"; do
  echo "== $script"
  bash "$script" </dev/null || failed+=("$script")
done

"${MAKE:-make}" -s uninstall PREFIX="$ETALE_PREFIX"
if find "$ETALE_PREFIX" "$work/stage" ! -type d | grep .; then
  failed+=("make uninstall")
fi
if ((${#failed[@]})); then
  printf 'FAILED: %s\n' "${failed[@]}" >&2
  exit 1
fi
