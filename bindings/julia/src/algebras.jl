# Étale algebras and their elements.

Algebra(text::AbstractString; options...) = @call etale_algebra_parse(String(text), Options(options))::Algebra
Algebra(A::BaseRing, f::AbstractVector; options...) =
    @call etale_algebra_new_with(A, Numbers(A, polynomial_rows(f)), Options(options))::Algebra

function Algebra(f::AbstractVector; options...)
    rows = polynomial_rows(f)
    at = findfirst(coefficient -> coefficient isa RationalFunction, rows)
    return Algebra(at === nothing ? BaseRing() : base_ring(rows[at]), f; options...)
end

# One polynomial or a list of them, as rows that are filled with zeros.
function polynomial_rows(f::AbstractVector)::Matrix{Any}
    list = !isempty(f) && all(item -> item isa AbstractVector, f) ? f : [f]
    return Any[get(g, j, 0) for g in list, j in 1:max(1, maximum(length, list))]
end

Base.:(==)(K::Algebra, L::Algebra)::Bool = @call etale_algebra_equal(K, L)::Bool
Base.hash(K::Algebra, seed::UInt)::UInt = hash(@call(etale_algebra_hash(K)::UInt64), seed)
Base.print(io::IO, K::Algebra)::Nothing = print(io, @call etale_algebra_to_string(K)::String)
Base.show(io::IO, K::Algebra)::Nothing = print(io, "Etale.Algebra(", repr(string(K)), ")")

"""
    algebra(x) -> Algebra

The algebra that an element, an order or an ideal lies in.
"""
algebra(a::Element)::Algebra = @call etale_element_algebra(a)::Algebra
algebra(R::Order)::Algebra = @call etale_order_algebra(R)::Algebra
algebra(I::AnyIdeal)::Algebra = algebra(order(I))

"""
    degree(x) -> Int

The dimension of an algebra, the rank of an order, the residue degree of a maximal ideal, or the degree of a
polynomial in t, which is -1 for zero.
"""
degree(K::Algebra)::Int = @call etale_algebra_degree(K)::Csize_t
degree(R::Order)::Int = degree(algebra(R))
degree(P::MaximalIdeal)::Int = @call etale_maximal_ideal_residue_degree(P)::Csize_t
degree(f::RationalFunction)::Int = length(coefficients(f)) - 1

"""
    defining_polynomials(K::Algebra) -> Vector{<:Vector}

The monic polynomial of each factor.
"""
defining_polynomials(K::Algebra)::Vector{<:Vector} =
    [trimmed(collect(f)) for f in eachrow(fraction_matrix(base_ring(K), @call etale_algebra_factors(K)::Numbers))]

"""
    gen(K::Algebra) -> Element
    gen(A::BaseRing) -> RationalFunction

The element that is x in every factor, or the t of F_q[t].
"""
gen(K::Algebra)::Element = @call etale_algebra_generator(K)::Element
gen(A::BaseRing)::RationalFunction = A([0, 1])

Base.zero(K::Algebra)::Element = @call etale_algebra_zero(K)::Element
Base.one(K::Algebra)::Element = @call etale_algebra_one(K)::Element

(K::Algebra)(c::Scalar)::Element = @call etale_algebra_scalar(K, Numbers(base_ring(K), [c]))::Element
(K::Algebra)(v::AbstractVector)::Element = @call etale_algebra_element(K, Numbers(base_ring(K), v))::Element
(K::Algebra)(text::AbstractString; options...)::Element =
    @call etale_element_parse(K, String(text), Options(options))::Element
(K::Algebra)(a::Element)::Element =
    parent(a) == K ? a : throw(EtaleError(:mismatch, "$a lies in the algebra $(parent(a)), not in $K"))

"""
    evaluate(f::AbstractVector, K::Algebra) -> Element

The value at x of one polynomial, or of a list with one for each factor.
"""
evaluate(f::AbstractVector, K::Algebra)::Element =
    @call etale_algebra_evaluate(K, Numbers(base_ring(K), polynomial_rows(f)))::Element

Base.parent(a::Element)::Algebra = algebra(a)
Base.zero(a::Element)::Element = zero(parent(a))
Base.one(a::Element)::Element = one(parent(a))
Base.iszero(a::Element)::Bool = @call etale_element_is_zero(a)::Bool
Base.:+(a::Element, b::Element)::Element = @call etale_element_add(a, b)::Element
Base.:-(a::Element, b::Element)::Element = @call etale_element_sub(a, b)::Element
Base.:*(a::Element, b::Element; options...)::Element = @call etale_element_mul_with(a, b, Options(options))::Element
Base.:/(a::Element, b::Element; options...)::Element = @call etale_element_div_with(a, b, Options(options))::Element
Base.://(a::Element, b::Element)::Element = a / b
Base.:-(a::Element)::Element = @call etale_element_neg(a)::Element
Base.inv(a::Element; options...)::Element = @call etale_element_inverse_with(a, Options(options))::Element
Base.:^(a::Element, n::Integer; options...)::Element =
    @call etale_element_pow_with(a, Int64(n), Options(options))::Element
Base.:(==)(a::Element, b::Element)::Bool = @call etale_element_equal(a, b)::Bool
Base.hash(a::Element, seed::UInt)::UInt = hash(@call(etale_element_hash(a)::UInt64), seed)
Base.show(io::IO, a::Element)::Nothing = print(io, @call etale_element_to_string(a)::String)

# As for a real number, so that a matrix of elements can be transposed.
for op in (:+, :transpose, :adjoint)
    @eval Base.$op(a::Element)::Element = a
end

for op in (:+, :-, :*, :/, ://)
    @eval Base.$op(a::Element, c::Scalar)::Element = $op(a, parent(a)(c))
    @eval Base.$op(c::Scalar, a::Element)::Element = $op(parent(a)(c), a)
end

Base.:(==)(a::Element, c::Scalar)::Bool = a == parent(a)(c)
Base.:(==)(c::Scalar, a::Element)::Bool = a == c

# No hash agrees with `==` across types, since 1 == 6 in characteristic 5. So as keys they differ, and so do
# an order and its unit ideal.
for (S, T) in ((Element, Scalar), (RationalFunction, RationalNumber), (Order, AnyIdeal))
    @eval Base.isequal(::$S, ::$T)::Bool = false
    @eval Base.isequal(::$T, ::$S)::Bool = false
end

"""
    coordinates(a::Element) -> Vector
    coordinates(a, L) -> Vector

The coordinates in the basis 1, x, x^2, ..., factor after factor, or in the [`basis`](@ref) of an order or ideal `L`.
"""
coordinates(a::Element)::Vector = fractions(base_ring(a), @call etale_element_coordinates(a)::Numbers)

"""
    tr(a::Element)

The trace.
"""
tr(a::Element)::Scalar = only(fractions(base_ring(a), @call etale_element_trace(a)::Numbers))

"""
    norm(a::Element; options...)

The norm.
"""
norm(a::Element; options...)::Scalar =
    only(fractions(base_ring(a), @call etale_element_norm_with(a, Options(options))::Numbers))

"""
    minpoly(a::Element; options...) -> Vector

The minimal polynomial.
"""
minpoly(a::Element; options...)::Vector =
    fractions(base_ring(a), @call etale_element_minimal_polynomial_with(a, Options(options))::Numbers)

"""
    charpoly(a::Element; options...) -> Vector

The characteristic polynomial.
"""
charpoly(a::Element; options...)::Vector =
    fractions(base_ring(a), @call etale_element_characteristic_polynomial_with(a, Options(options))::Numbers)

"""
    is_zero_divisor(a::Element; options...) -> Bool

Whether the element has no inverse.
"""
is_zero_divisor(a::Element; options...)::Bool = @call etale_element_is_zero_divisor_with(a, Options(options))::Bool
