# Orders and their maximal ideals.

Order(text::AbstractString; options...) = @call etale_order_parse_with_options(String(text), Options(options))::Order
Order(f::AbstractVector; options...) = equation_order(Algebra(f; options...); options...)
Order(K::Algebra, generators::AbstractVector; options...) =
    @call etale_order_from_generators_with(K, elements(K, generators)..., Options(options))::Order
Order(K::Algebra, basis::AbstractMatrix; options...) =
    @call etale_order_from_basis_with(K, Numbers(base_ring(K), basis), Options(options))::Order

# The arguments for an array of elements, of ideals, and of maximal ideals.
elements(K::Algebra, values::AbstractVector)::Tuple = counted(Element[K(value) for value in values])
ideals(lattices::AbstractVector)::Tuple = counted(Ideal[ideal(I) for I in lattices])
maximal_ideals(primes::AbstractVector)::Tuple = counted(MaximalIdeal[MaximalIdeal(P) for P in primes])

Base.:(==)(R::Order, S::Order)::Bool = @call etale_order_equal(R, S)::Bool
Base.hash(R::Order, seed::UInt)::UInt = hash(@call(etale_order_hash(R)::UInt64), seed)
Base.in(a::Union{Element,Scalar}, R::Order)::Bool = @call etale_order_contains(R, algebra(R)(a))::Bool
Base.issubset(R::Order, S::Order)::Bool = @call etale_order_is_subset(R, S)::Bool
Base.print(io::IO, R::Order)::Nothing = print(io, @call etale_order_to_string(R)::String)
Base.show(io::IO, R::Order)::Nothing = print(io, "Etale.Order(", repr(string(R)), ")")

coordinates(a::Union{Element,Scalar}, R::Order)::Vector =
    fractions(base_ring(R), @call etale_order_coordinates(R, algebra(R)(a))::Numbers)

"""
    equation_order(K::Algebra; options...) -> Order

The order that x generates.
"""
equation_order(K::Algebra; options...)::Order = @call etale_order_equation_order_with(K, Options(options))::Order

"""
    basis_matrix([Rational{T},] L) -> Matrix

The canonical basis of an order or an ideal, in lower triangular Hermite form. Each row holds the
[`coordinates`](@ref) of an element in the basis 1, x, x^2, ... of the algebra. Over Z the entries are
`Rational{BigInt}`; `Rational{Int}` is faster, and throws an `InexactError` if one does not fit. Equal
`BigInt`s may be one object, so `deepcopy` an entry before you change it in place.
"""
basis_matrix(L::Lattice)::Matrix = fraction_matrix(base_ring(L), basis_numbers(L))

function basis_matrix(::Type{Rational{T}}, L::Lattice)::Matrix{Rational{T}} where {T<:Integer}
    is_integers(base_ring(L)) || throw(EtaleError(:mismatch, "a basis over F_q[t] has no entries in Q"))
    return rational_matrix(Rational{T}, basis_numbers(L))
end

basis_numbers(R::Order)::Numbers = @call etale_order_basis(R)::Numbers
basis_numbers(I::AnyIdeal)::Numbers = @call etale_ideal_basis(ideal(I))::Numbers

"""
    basis(L) -> Vector{Element}

The rows of the [`basis_matrix`](@ref) of an order or an ideal, as elements.
"""
basis(L::Lattice)::Vector{Element} = map(algebra(L), eachrow(basis_matrix(L)))

"""
    discriminant(R::Order; options...)

The discriminant.
"""
discriminant(R::Order; options...)::Scalar =
    scalar(base_ring(R), @call etale_order_discriminant_with(R, Options(options))::Numbers)

"""
    maximal_order(R::Order; options...) -> Order

The maximal order of the algebra.
"""
maximal_order(R::Order; options...)::Order = @call etale_order_maximal_order(R, Options(options))::Order

"""
    pmaximal_overorder(R::Order, p; options...) -> Order

The least overorder that is maximal at the prime `p` of the base ring.
"""
pmaximal_overorder(R::Order, p::Scalar; options...)::Order =
    @call etale_order_p_maximal_order(R, Numbers(base_ring(R), [p]), Options(options))::Order

"""
    is_maximal(R::Order; options...) -> Bool

Whether the order is maximal.
"""
is_maximal(R::Order; options...)::Bool = @call etale_order_is_maximal(R, Options(options))::Bool

"""
    index(R::Order; options...)
    index(R, S)

The index of `R` in the maximal order, or [S:R]: a positive integer or a monic polynomial. If one of the two is an
ideal, neither need hold the other, and the index is a fraction.
"""
index(R::Order; options...)::Scalar =
    scalar(base_ring(R), @call etale_order_index(R, Options(options))::Numbers)
index(R::Order, S::Order)::Scalar = scalar(base_ring(R), @call etale_order_index_in(R, S)::Numbers)

"""
    delta_invariant(R::Order; options...) -> Int

The dimension over F_q of the maximal order modulo `R`, or its length over Z.
"""
delta_invariant(R::Order; options...)::Int = @call etale_order_delta_invariant(R, Options(options))::UInt64

"""
    conductor(R::Order; options...) -> Ideal

The ideal (R:O) of `R`, where O is the maximal order.
"""
conductor(R::Order; options...)::Ideal = @call etale_order_conductor(R, Options(options))::Ideal

"""
    unfactored(R::Order; options...)
    unfactored(list)

The part of the discriminant that could not be factored, or `nothing`. If there is one, results hold provided that it
is squarefree, and come with a warning; units, Picard groups and ideal classes are refused. A list of overorders or of
weak classes keeps the number that it was made with. See `known_primes` and `factor_digits` in [`Options`](@ref).
"""
unfactored(R::Order; options...)::Maybe{Scalar} =
    maybe(n -> scalar(base_ring(R), n), @call etale_order_unfactored(R, Options(options))::Optional{Numbers})

"""
    prime_ideals_over(R::Order, p; options...) -> Vector{MaximalIdeal}

The maximal ideals above the prime `p` of the base ring.
"""
prime_ideals_over(R::Order, p::Scalar; options...)::Vector{MaximalIdeal} =
    @call etale_order_primes_above(R, Numbers(base_ring(R), [p]), Options(options))::Vector{MaximalIdeal}

"""
    singular_primes(R::Order; options...) -> Vector{MaximalIdeal}

The maximal ideals that are not invertible.
"""
singular_primes(R::Order; options...)::Vector{MaximalIdeal} =
    @call etale_order_singular_primes(R, Options(options))::Vector{MaximalIdeal}

"""
    known_singular_primes(R::Order; options...) -> (Vector{MaximalIdeal}, rest)

The [`singular_primes`](@ref) that need no long search, and the composite factor of the index that lies below all
others, or `nothing`.
"""
function known_singular_primes(R::Order; options...)::Tuple{Vector{MaximalIdeal},Maybe{Scalar}}
    primes = @call etale_order_known_singular_primes(R, Options(options))::Vector{MaximalIdeal}
    rest = @call etale_order_unfactored_index(R, Options(options))::Optional{Numbers}
    return primes, maybe(n -> scalar(base_ring(R), n), rest)
end

"""
    cohen_macaulay_type(R::Order; options...) -> Int
    cohen_macaulay_type(R::Order, P; options...) -> Int

The largest Cohen-Macaulay type at a maximal ideal, or the type at `P`.
"""
cohen_macaulay_type(R::Order; options...)::Int =
    @call etale_order_cohen_macaulay_type(R, Options(options))::Csize_t
cohen_macaulay_type(R::Order, P::AnyIdeal; options...)::Int =
    @call etale_order_cohen_macaulay_type_at_with(R, MaximalIdeal(P), Options(options))::Csize_t

"""
    is_gorenstein(R::Order; options...) -> Bool

Whether the trace dual is invertible.
"""
is_gorenstein(R::Order; options...)::Bool = @call etale_order_is_gorenstein_with(R, Options(options))::Bool

"""
    is_bass(R::Order; options...) -> Bool

Whether every overorder is Gorenstein.
"""
is_bass(R::Order; options...)::Bool = @call etale_order_is_bass(R, Options(options))::Bool

"""
    local_overorder(R::Order, P[, n::Integer]; options...) -> Order

R + Pⁿ O for a maximal ideal `P` and the maximal order O. Without `n`, the order at which this chain stops.
"""
local_overorder(R::Order, P::AnyIdeal, n::Integer=typemax(UInt64); options...)::Order =
    @call etale_order_local_overorder(R, MaximalIdeal(P), natural(UInt64, :n, n), Options(options))::Order

"""
    glue(R::Order, [P => I, Q => J, ...]; options...) -> Ideal

An ideal that agrees with `I` at the maximal ideal `P`, with `J` at `Q`, and so on.
"""
function glue(R::Order, parts::AbstractVector; options...)::Ideal
    primes, count = maximal_ideals(map(first, parts))
    ideals = Ideal[ideal(last(part)) for part in parts]
    return @call etale_order_glue_with(R, primes, ideals, count, Options(options))::Ideal
end

MaximalIdeal(I::Ideal; options...) = @call etale_maximal_ideal_from_ideal(I, Options(options))::MaximalIdeal
MaximalIdeal(P::MaximalIdeal) = P

Base.minimum(P::MaximalIdeal)::Scalar = scalar(base_ring(P), @call etale_maximal_ideal_prime(P)::Numbers)
Base.:(==)(P::MaximalIdeal, Q::MaximalIdeal)::Bool = @call etale_maximal_ideal_equal(P, Q)::Bool
Base.print(io::IO, P::MaximalIdeal)::Nothing = print(io, @call etale_maximal_ideal_to_string(P)::String)

"""
    is_singular(P::MaximalIdeal; options...) -> Bool

Whether the maximal ideal is not invertible.
"""
is_singular(P::MaximalIdeal; options...)::Bool = @call etale_maximal_ideal_is_singular_with(P, Options(options))::Bool
