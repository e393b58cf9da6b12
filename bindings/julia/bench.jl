# Prints the CPU seconds that fetching ETALE_BENCH_CLASSES weak classes of ETALE_BENCH_ORDER takes, each with its
# basis as a matrix of Rational{BigInt}.
push!(LOAD_PATH, @__DIR__)
using Etale

cpu_seconds()::Float64 = ccall(:clock, Clong, ()) / 1e6

function list(W::Etale.WeakMonoid, count::Int)::Nothing
    for i in 1:count
        Etale.basis_matrix(W[i])
    end
    # The finalizers are part of the cost.
    GC.gc(false)
    return nothing
end

const W = Etale.weak_classes(Etale.Order(ENV["ETALE_BENCH_ORDER"]))
const COUNT = parse(Int, ENV["ETALE_BENCH_CLASSES"])
list(W, COUNT)
const STARTED = cpu_seconds()
list(W, COUNT)
println(cpu_seconds() - STARTED)
