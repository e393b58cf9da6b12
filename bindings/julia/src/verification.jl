# Proofs that a list holds each weak class once.

struct Verification <: Object
    handle::Handle{Verification}
end

@freed_by Verification etale_verification_free

"""
    verify_weak_classes(R::Order, list; options...) -> NamedTuple

Proves by lattice arithmetic alone whether a list of ideals is `complete`, and whether its members are `distinct` weak
classes. If not, `missing` is an ideal that is equivalent to no member, or `equivalent` holds two indices; otherwise
they are `nothing`. For `unfactored`, see [`unfactored`](@ref).
"""
function verify_weak_classes(R::Order, list::AbstractVector; options...)::NamedTuple
    proof = @call etale_order_verify_weak_classes(R, ideals(list)..., Options(options))::Verification
    lacking = @call etale_verification_missing(proof)::Optional{Ideal}
    positions = @call etale_verification_equivalent(proof)::Optional{Numbers}
    return (
        complete=lacking === nothing,
        distinct=positions === nothing,
        missing=lacking,
        equivalent=maybe(pair -> Tuple(Int.(integers(pair) .+ 1)), positions),
        unfactored=maybe(integer, @call etale_verification_unfactored(proof)::Optional{Numbers}),
    )
end
