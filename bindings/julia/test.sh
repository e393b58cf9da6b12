#!/usr/bin/env bash
# Tests the Julia package against the library that ETALE_LIBRARY names, or else the checkout's build. Then, outside
# the checkout, it tries the other two ways to find the library, and adds the package from a git URL as a user would.
set -euo pipefail
package=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Compiling takes most of the time, and -O0 halves it. The manual's examples and the benchmark run optimised.
julia() { "$package/julia.sh" -O0 "$@"; }

# A depot with a registry of no packages: the user's depot is left alone, and Pkg fetches nothing. Julia's own depot
# follows it, or newer versions would spend minutes on compiling the standard library again.
bundled=$(julia -e 'print(abspath(Sys.BINDIR, "..", "share", "julia"))')
export JULIA_DEPOT_PATH=$work/depot:$bundled JULIA_PKG_SERVER='' JULIA_PKG_OFFLINE=true
mkdir -p "$work/depot/registries/Empty"
printf 'name = "Empty"\nuuid = "00000000-0000-4000-8000-000000000000"\nrepo = ""\n[packages]\n' \
  >"$work/depot/registries/Empty/Registry.toml"

JULIA_NUM_THREADS=2 julia --project="$package" "$package/test/checkout.jl"

library=$(julia --project="$package" -e 'using Etale; print(Etale.library_path())')
unset ETALE_LIBRARY
cd "$work"
mkdir -p etale/bindings etale/target/release system
cp -R "$package" etale/bindings/julia
git -C etale init -q
git -C etale add .
git -C etale -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm Etale
cp "$library" etale/target/release/libetale.so
cp "$library" system/libetale.so
export LD_LIBRARY_PATH=$work/system${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}

julia --project=etale/bindings/julia -e '
  using Etale, Test
  @testset "the build of a checkout comes before the system path" begin
      @test realpath(Etale.library_path()) == realpath("etale/target/release/libetale.so")
  end'

julia --project=user -e '
  using Pkg
  Pkg.add(url=ARGS[1], subdir="bindings/julia", io=devnull)
  using Etale, Test
  R = Etale.Order("x^3+31*x^2+43*x+77")
  @testset "added from a git URL, with the library on the system path" begin
      @test startswith(pathof(Etale), DEPOT_PATH[1])
      @test realpath(Etale.library_path()) == realpath("system/libetale.so")
      @test (length(Etale.weak_classes(R)), length(Etale.ideal_classes(R))) == (23, 59)
  end' "file://$work/etale"
