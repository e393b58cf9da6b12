#!/usr/bin/env bash
# Runs Julia with the given arguments: the one on PATH, or else Debian's, unpacked on first use.
set -euo pipefail
exec "$(command -v julia || echo "$(dirname "$0")/debian-julia.sh")" --startup-file=no "$@"
