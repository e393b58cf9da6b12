# The base rings Z and F_q[t], and their fractions on the way into and out of the library.

BaseRing() = @call etale_base_ring_integers()::BaseRing
BaseRing(q::Integer; options...) = @call etale_base_ring_polynomials_with(Numbers([q]), Options(options))::BaseRing
BaseRing(p::Integer, modulus::AbstractVector; options...) =
    @call etale_base_ring_polynomials_with_modulus_with(Numbers([p]), Numbers(modulus), Options(options))::BaseRing
BaseRing(text::AbstractString; options...) = @call etale_base_ring_parse(String(text), Options(options))::BaseRing

Base.:(==)(A::BaseRing, B::BaseRing)::Bool = @call etale_base_ring_equal(A, B)::Bool
Base.hash(A::BaseRing, seed::UInt)::UInt = hash(@call(etale_base_ring_hash(A)::UInt64), seed)

function Base.show(io::IO, A::BaseRing)::Nothing
    modulus = constant_field_modulus(A)
    print(io, "Etale.BaseRing(", is_integers(A) ? "" : characteristic(A))
    print(io, modulus === nothing ? ")" : ", [$(join(modulus, ", "))])")
end

"""
    base_ring(x) -> BaseRing

The base ring of an algebra, an element, an order, an ideal or a rational function.
"""
base_ring(K::Algebra)::BaseRing = @call etale_algebra_base(K)::BaseRing
base_ring(x::Union{Element,Lattice})::BaseRing = base_ring(algebra(x))
base_ring(f::RationalFunction)::BaseRing = base_ring(f.value)

"""
    is_integers(A::BaseRing) -> Bool

Whether this is Z.
"""
is_integers(A::BaseRing)::Bool = @call etale_base_ring_is_integers(A)::Bool

"""
    characteristic(A::BaseRing) -> BigInt

The characteristic: 0 for Z.
"""
characteristic(A::BaseRing)::BigInt = integer(@call etale_base_ring_characteristic(A)::Numbers)

"""
    constant_field_size(A::BaseRing) -> BigInt

The q of F_q[t], or `nothing` for Z.
"""
constant_field_size(A::BaseRing)::Maybe{BigInt} =
    maybe(integer, @call etale_base_ring_constant_field_size(A)::Optional{Numbers})

"""
    constant_field_modulus(A::BaseRing) -> Vector{BigInt}

The minimal polynomial of the generator a of F_q, or `nothing` for Z and for a prime q.
"""
constant_field_modulus(A::BaseRing)::Maybe{Vector{BigInt}} =
    maybe(integers, @call etale_base_ring_constant_field_modulus(A)::Optional{Numbers})

maybe(f::Base.Callable, value::Any) = value === nothing ? nothing : f(value)

(A::BaseRing)(n::Integer)::Scalar = is_integers(A) ? BigInt(n) : A([mod(n, characteristic(A))])
(A::BaseRing)(r::Rational)::Scalar = A(numerator(r)) // A(denominator(r))
(A::BaseRing)(text::AbstractString; options...)::Scalar =
    scalar(A, @call etale_numbers_parse_scalar(A, String(text), Options(options))::Numbers)

function (A::BaseRing)(coefficients::AbstractVector{<:Integer})::RationalFunction
    is_integers(A) && throw(EtaleError(:mismatch, "Z holds no polynomials in t"))
    return only(fraction_matrix(A, Numbers(fill(Vector{BigInt}(coefficients), 1, 1), [big(1)])))
end

function (A::BaseRing)(f::RationalFunction)::RationalFunction
    return base_ring(f) == A ? f : throw(EtaleError(:mismatch, "$f is a scalar of $(base_ring(f)), not of $A"))
end

# Arguments: over Z unless a base ring is given. A vector is one row.

Numbers(entries::AbstractVecOrMat) = Numbers(BaseRing(), entries)
Numbers(A::BaseRing, entries::AbstractVector) = Numbers(A, reshape(entries, 1, length(entries)))

function Numbers(A::BaseRing, @nospecialize(entries::AbstractMatrix))
    values = Matrix{Any}(entries)
    common = A(1)
    for (at, value) in enumerate(values)
        value isa Scalar || throw(ArgumentError("$(repr(value)) is not an Integer, a Rational or a RationalFunction"))
        values[at] = A(value)
        common *= denominator(values[at] * common)
    end
    return Numbers(Vector{BigInt}[terms(numerator(value * common)) for value in values], terms(common))
end

terms(n::BigInt)::Vector{BigInt} = [n]
terms(f::RationalFunction)::Vector{BigInt} = coefficients(f)

# Results over any base ring.

function fraction_matrix(A::BaseRing, numbers::Numbers)::Matrix
    is_integers(A) && return rational_matrix(Rational{BigInt}, numbers)
    field = @call etale_algebra_new_with(A, Numbers([0, 1]), Options(Dict()))::Algebra
    entry(i::Int, j::Int)::Numbers = Numbers(numbers.entries[:, :, j:j, i:i], numbers.denominator)
    return RationalFunction[
        RationalFunction(@call etale_algebra_scalar(field, entry(i, j))::Element) for
        i in axes(numbers.entries, 4), j in axes(numbers.entries, 3)
    ]
end

scalar_matrix(A::BaseRing, numbers::Numbers)::Matrix =
    is_integers(A) ? integer_matrix(numbers) : fraction_matrix(A, numbers)

# The base ring of the first rational function, and Z if there is none.
function base_among(matrices::AbstractMatrix...)::BaseRing
    for matrix in matrices, entry in matrix
        entry isa RationalFunction && return base_ring(entry)
    end
    return BaseRing()
end

fractions(A::BaseRing, numbers::Numbers)::Vector = vec(fraction_matrix(A, numbers))
scalars(A::BaseRing, numbers::Numbers)::Vector = is_integers(A) ? integers(numbers) : fractions(A, numbers)
scalar(A::BaseRing, numbers::Numbers)::Scalar = only(scalars(A, numbers))

# Rational functions.

Numbers(f::RationalFunction) = @call etale_element_coordinates(f.value)::Numbers

polynomial_terms(words::Matrix{Int64})::Vector{BigInt} = trimmed(map(read_words, eachcol(words)))

trimmed(coefficients::Vector)::Vector = coefficients[1:something(findlast(!iszero, coefficients), 0)]

Base.numerator(f::RationalFunction)::RationalFunction = f * denominator(f)
Base.denominator(f::RationalFunction)::RationalFunction = base_ring(f)(polynomial_terms(Numbers(f).denominator))

"""
    coefficients(f::RationalFunction) -> Vector{BigInt}

The coefficients of a polynomial in t, the constant first. The number Σ cᵢ pⁱ stands for Σ cᵢ aⁱ in F_q = F_p(a).
"""
function coefficients(f::RationalFunction)::Vector{BigInt}
    numbers = Numbers(f)
    polynomial_terms(numbers.denominator) == [1] || throw(DomainError(f, "it is not a polynomial"))
    return polynomial_terms(numbers.entries[:, :, 1, 1])
end

for op in (:+, :-, :*, :/, ://)
    @eval Base.$op(f::RationalFunction, g::Scalar)::RationalFunction =
        RationalFunction($op(f.value, base_ring(f)(g).value))
    @eval Base.$op(r::RationalNumber, f::RationalFunction)::RationalFunction = $op(base_ring(f)(r), f)
end

for op in (:+, :-, :inv, :zero, :one, :copy, :transpose, :adjoint)
    @eval Base.$op(f::RationalFunction)::RationalFunction = RationalFunction($op(f.value))
end

Base.:^(f::RationalFunction, n::Integer)::RationalFunction = RationalFunction(f.value^n)
Base.:(==)(f::RationalFunction, g::RationalFunction)::Bool = f.value == g.value
Base.:(==)(f::RationalFunction, r::RationalNumber)::Bool = f.value == r
Base.:(==)(r::RationalNumber, f::RationalFunction)::Bool = f.value == r
Base.hash(f::RationalFunction, seed::UInt)::UInt = hash(f.value, hash(:RationalFunction, seed))
Base.broadcastable(f::RationalFunction)::Ref = Ref(f)
Base.show(io::IO, f::RationalFunction)::Nothing =
    print(io, @call etale_numbers_to_string(Numbers(f), base_ring(f))::String)
