# Valuations and factorisation.

"""
    ramification_index(P; options...) -> Int

The length e of R/pR at a maximal ideal. If `P` is invertible, this is the valuation of p.
"""
ramification_index(P::AnyIdeal; options...)::Int =
    @call etale_maximal_ideal_ramification_index(MaximalIdeal(P), Options(options))::Csize_t

"""
    uniformizer(P, others=[]; options...) -> Element

An element of the order with valuation 1 at the invertible maximal ideal `P`. It is a unit at the other maximal ideals
above p, and at the `others`.
"""
uniformizer(P::AnyIdeal, others::AbstractVector=[]; options...)::Element =
    @call etale_maximal_ideal_uniformizer(MaximalIdeal(P), maximal_ideals(others)..., Options(options))::Element

"""
    valuation(a, P; options...) -> Int

The valuation of an element or an ideal at an invertible maximal ideal.
"""
valuation(a::Union{Element,Scalar}, P::AnyIdeal; options...)::Int =
    @call etale_element_valuation(algebra(P)(a), MaximalIdeal(P), Options(options))::Int64
valuation(I::Lattice, P::AnyIdeal; options...)::Int =
    @call etale_ideal_valuation(ideal(I), MaximalIdeal(P), Options(options))::Int64

"""
    support(I; options...) -> Vector{MaximalIdeal}

The maximal ideals at which `I` differs from its order. For an ideal inside its order they are those above it.
"""
support(I::Lattice; options...)::Vector{MaximalIdeal} =
    @call etale_ideal_primes_above(ideal(I), Options(options))::Vector{MaximalIdeal}

"""
    factor(I; options...) -> Vector{Pair{MaximalIdeal,Int}}

The maximal ideals and exponents whose product is `I`, which must be coprime to the conductor.
"""
function factor(I::Lattice; options...)::Vector{Pair{MaximalIdeal,Int}}
    primes, exponents = @call etale_ideal_factorization(ideal(I), Options(options))::Tuple{Vector{MaximalIdeal},Numbers}
    return map(Pair, primes, integers(exponents))
end

"""
    primary_decomposition(I; options...) -> Vector{Ideal}

For each P in `support(I)`, the ideal that is `I` at P and the order elsewhere. Their product is `I`.
"""
primary_decomposition(I::Lattice; options...)::Vector{Ideal} =
    @call etale_ideal_primary_decomposition(ideal(I), Options(options))::Vector{Ideal}

"""
    radical(I; options...) -> Ideal

The radical of an ideal that lies in its order.
"""
radical(I::Lattice; options...)::Ideal = @call etale_ideal_radical(ideal(I), Options(options))::Ideal

"""
    least_integer(I; options...)

The least positive integer in the ideal; over F_q[t], the monic polynomial of least degree.
"""
least_integer(I::Lattice; options...)::Scalar =
    scalar(base_ring(I), @call etale_ideal_least_integer(ideal(I), Options(options))::Numbers)
