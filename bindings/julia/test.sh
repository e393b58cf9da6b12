#!/usr/bin/env bash
# Tests the Julia package against the library that ETALE_LIBRARY names, or else the checkout's build. Then adds the
# package from a git URL outside the checkout, as a user would, and runs the main job there.
set -euo pipefail
package=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A depot with a registry of no packages: the user's depot is left alone, and Pkg fetches nothing.
export JULIA_DEPOT_PATH=$work/depot JULIA_PKG_SERVER='' JULIA_PKG_OFFLINE=true
mkdir -p "$work/depot/registries/Empty"
printf 'name = "Empty"\nuuid = "00000000-0000-4000-8000-000000000000"\n[packages]\n' \
  >"$work/depot/registries/Empty/Registry.toml"

JULIA_NUM_THREADS=2 "$package/julia.sh" --project="$package" "$package/test/checkout.jl"

mkdir -p "$work/etale/bindings"
cp -R "$package" "$work/etale/bindings/julia"
git -C "$work/etale" init -q
git -C "$work/etale" add .
git -C "$work/etale" -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm Etale
ETALE_LIBRARY=$("$package/julia.sh" --project="$package" -e 'using Etale; print(Etale.library_path())')
export ETALE_LIBRARY
cd "$work"
"$package/julia.sh" --project="$work/user" -e '
  using Pkg
  Pkg.add(url=ARGS[1], subdir="bindings/julia")
  using Etale, Test
  R = Etale.Order("x^3+31*x^2+43*x+77")
  @testset "added from a git URL" begin
      @test startswith(pathof(Etale), DEPOT_PATH[1])
      @test (length(Etale.weak_classes(R)), length(Etale.ideal_classes(R))) == (23, 59)
  end' "file://$work/etale"
