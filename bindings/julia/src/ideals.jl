# Fractional ideals, and the tests of local and weak equivalence.

"""
    ideal(R::Order, generators...) -> Ideal
    ideal(R::Order, generators::AbstractVector; options...) -> Ideal
    ideal(R::Order, text::AbstractString; options...) -> Ideal
    ideal(R::Order, basis::AbstractMatrix; options...) -> Ideal

A fractional ideal: `ideal(R, 2, x + 1)`, `ideal(R, "2, x+1")`, or from a [`basis_matrix`](@ref). `ideal(R)` is the
unit ideal, and `a * R` a principal one.
"""
ideal(R::Order, generators::Union{Element,Scalar}...)::Ideal = ideal(R, Any[generators...])
ideal(R::Order, generators::AbstractVector; options...)::Ideal =
    @call etale_ideal_from_generators_with(R, elements(algebra(R), generators)..., Options(options))::Ideal
ideal(R::Order, text::AbstractString; options...)::Ideal =
    @call etale_ideal_parse(R, String(text), Options(options))::Ideal
ideal(R::Order, basis::AbstractMatrix; options...)::Ideal =
    @call etale_ideal_from_basis_with(R, Numbers(base_ring(R), basis), Options(options))::Ideal
ideal(R::Order)::Ideal = @call etale_order_unit_ideal(R)::Ideal
ideal(P::MaximalIdeal)::Ideal = @call etale_maximal_ideal_ideal(P)::Ideal
ideal(I::Ideal)::Ideal = I

"""
    order(x) -> Order

The order of an ideal, the order that a list of overorders or of classes was made from, or Z[F,V] for an isogeny
class.
"""
order(I::AnyIdeal)::Order = @call etale_ideal_order(ideal(I))::Order

Base.:+(I::Lattice, J::Lattice; options...)::Ideal =
    @call etale_ideal_sum_with(ideal(I), ideal(J), Options(options))::Ideal
Base.:*(I::Lattice, J::Lattice; options...)::Ideal =
    @call etale_ideal_product_with(ideal(I), ideal(J), Options(options))::Ideal
Base.:*(a::Union{Element,Scalar}, I::Lattice; options...)::Ideal =
    @call etale_ideal_scale_with(ideal(I), algebra(I)(a), Options(options))::Ideal
Base.:*(I::Lattice, a::Union{Element,Scalar})::Ideal = a * I
Base.:/(I::Lattice, a::Union{Element,Scalar})::Ideal = inv(algebra(I)(a)) * I
Base.://(I::Lattice, a::Union{Element,Scalar})::Ideal = I / a
Base.:^(I::Lattice, n::Integer; options...)::Ideal =
    @call etale_ideal_pow_with(ideal(I), Int64(n), Options(options))::Ideal
Base.inv(I::Lattice; options...)::Ideal = @call etale_ideal_inverse_with(ideal(I), Options(options))::Ideal
Base.one(I::AnyIdeal)::Ideal = ideal(order(I))
Base.intersect(I::Lattice, J::Lattice; options...)::Ideal =
    @call etale_ideal_intersection_with(ideal(I), ideal(J), Options(options))::Ideal
Base.intersect(I::Lattice, others::Lattice...)::Ideal = foldl(intersect, others; init=ideal(I))
Base.in(a::Union{Element,Scalar}, I::AnyIdeal)::Bool = @call etale_ideal_contains(ideal(I), algebra(I)(a))::Bool
Base.issubset(I::Lattice, J::Lattice)::Bool = @call etale_ideal_is_subset(ideal(I), ideal(J))::Bool
Base.:(==)(I::AnyIdeal, J::AnyIdeal)::Bool = @call etale_ideal_equal(ideal(I), ideal(J))::Bool
Base.:(==)(I::AnyIdeal, R::Order)::Bool = I == ideal(R)
Base.:(==)(R::Order, I::AnyIdeal)::Bool = I == R
Base.hash(I::AnyIdeal, seed::UInt)::UInt = hash(@call(etale_ideal_hash(ideal(I))::UInt64), seed)
Base.print(io::IO, I::Ideal)::Nothing = print(io, @call etale_ideal_to_string(I)::String)
Base.show(io::IO, I::AnyIdeal)::Nothing = print(io, nameof(typeof(I)), "(", I, ")")
Base.show(io::IO, ::MIME"text/plain", I::AnyIdeal)::Nothing =
    haskey(io, :typeinfo) ? show(io, I) : print(io, repr(I), " of ", order(I))

coordinates(a::Union{Element,Scalar}, I::AnyIdeal)::Vector =
    fractions(base_ring(I), @call etale_ideal_coordinates(ideal(I), algebra(I)(a))::Numbers)

index(I::Lattice, J::Lattice)::Scalar =
    only(fractions(base_ring(I), @call etale_ideal_index(ideal(J), ideal(I))::Numbers))

"""
    gens(I::Ideal; options...) -> Vector{Element}

A small set of generators over the order.
"""
gens(I::Lattice; options...)::Vector{Element} =
    @call etale_ideal_generators_with(ideal(I), Options(options))::Vector{Element}

"""
    colon(I, J; options...) -> Ideal

(I:J), the elements that multiply `J` into `I`.
"""
colon(I::Lattice, J::Lattice; options...)::Ideal =
    @call etale_ideal_colon_with(ideal(I), ideal(J), Options(options))::Ideal

"""
    trace_dual(I; options...) -> Ideal

The dual of an ideal or an order under the trace form.
"""
trace_dual(I::Lattice; options...)::Ideal = @call etale_ideal_trace_dual_with(ideal(I), Options(options))::Ideal

"""
    ring_of_multipliers(I::Ideal; options...) -> Order

The multiplicator ring (I:I).
"""
ring_of_multipliers(I::Lattice; options...)::Order =
    @call etale_ideal_multiplicator_ring_with(ideal(I), Options(options))::Order

"""
    extend(I::Ideal, S::Order; options...) -> Ideal

The product of `I` with an overorder `S`, as an ideal of `S`.
"""
extend(I::Lattice, S::Order; options...)::Ideal = @call etale_ideal_extend_with(ideal(I), S, Options(options))::Ideal

"""
    restrict(I, S::Order) -> Ideal

The lattice of an ideal or an order `I`, as an ideal of another order `S` that acts on it.
"""
restrict(I::Lattice, S::Order)::Ideal = @call etale_ideal_restrict(ideal(I), S)::Ideal

"""
    quotient_invariants(I, J; options...) -> Vector

The invariant factors of I/J, each dividing the next, for `J` inside `I`.
"""
quotient_invariants(I::Lattice, J::Lattice; options...)::Vector =
    scalars(base_ring(I), @call etale_ideal_quotient_invariants_with(ideal(I), ideal(J), Options(options))::Numbers)

"""
    is_invertible(I::Ideal; options...) -> Bool

Whether the ideal is invertible over its order.
"""
is_invertible(I::Lattice; options...)::Bool = @call etale_ideal_is_invertible_with(ideal(I), Options(options))::Bool

"""
    is_locally_isomorphic(I, J[, primes::AbstractVector]; options...) -> Bool

Whether the two are isomorphic at every maximal ideal, which is weak equivalence, or at each of `primes`.
"""
is_locally_isomorphic(I::Lattice, J::Lattice; options...)::Bool =
    @call etale_ideal_is_weakly_equivalent_with(ideal(I), ideal(J), Options(options))::Bool
is_locally_isomorphic(I::Lattice, J::Lattice, primes::AbstractVector; options...)::Bool =
    @call etale_ideal_is_equivalent_at_with(ideal(I), ideal(J), maximal_ideals(primes)..., Options(options))::Bool

"""
    weak_multiplier(I, J; options...) -> Ideal

An invertible ideal L of the multiplicator ring with I = LJ, or `nothing` if the two are not weakly equivalent.
"""
weak_multiplier(I::Lattice, J::Lattice; options...)::Maybe{Ideal} =
    @call etale_ideal_weak_multiplier_with(ideal(I), ideal(J), Options(options))::Optional{Ideal}

"""
    local_multiplier(I, J, primes::AbstractVector; options...) -> Element

An element a with I = aJ at each of `primes`, or `nothing` if there is none.
"""
local_multiplier(I::Lattice, J::Lattice, primes::AbstractVector; options...)::Maybe{Element} =
    @call etale_ideal_local_multiplier(
        ideal(I), ideal(J), maximal_ideals(primes)..., Options(options)
    )::Optional{Element}
