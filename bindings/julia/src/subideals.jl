# The ideals inside an ideal.

"""
The lazy vector that [`subideals`](@ref) returns.
"""
struct Subideals <: LazyList{Ideal}
    handle::Handle{Subideals}
    count::BigInt
    options::Options
end

@freed_by Subideals etale_subideals_free

"""
    subideals(I; index, containing, ring, options...) -> Subideals

The ideals inside `I` that have this `index` in it, hold the ideal `containing`, and have the multiplicator `ring`. A
condition that is left out does not apply, but one of the first two is needed.
"""
function subideals(
    I::Lattice; index::Maybe{Scalar}=nothing, containing::Maybe{Lattice}=nothing, ring::Maybe{Order}=nothing, options...
)::Subideals
    kept = Options(options)
    numbers = maybe(n -> Numbers(base_ring(I), [n]), index)
    handle = @call etale_ideal_subideals(ideal(I), numbers, maybe(ideal, containing), ring, kept)::Handle{Subideals}
    return Subideals(handle, integer(@call etale_subideals_size(handle)::Numbers), kept)
end

member(list::Subideals, n::Vector{Int64})::Ideal = @call etale_subideals_get(list, n, words(list), list.options)::Ideal
members_are(list::Subideals)::String = "ideals of $(order(list))"
order(list::Subideals)::Order = @call etale_subideals_order(list)::Order
