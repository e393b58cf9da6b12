# Embeddings and signs, and what complex conjugation gives in a CM algebra.

"""
    signature(K::Algebra; options...) -> (Int, Int)

The numbers of real and of complex places. A place is a root of a defining polynomial: first the real ones, and then
those in the upper half plane, each kind factor after factor and from left to right.
"""
signature(K::Algebra; options...)::Tuple{Int,Int} =
    Tuple(integers(@call etale_algebra_signature(K, Options(options))::Numbers))

"""
    embeddings(a::Element, bits=precision(BigFloat); options...) -> Vector{Complex{BigFloat}}

The values at the places. The error of each part is proved to be below 2^-bits.
"""
function embeddings(a::Element, bits::Integer=precision(BigFloat); options...)::Vector{Complex{BigFloat}}
    parts = @call etale_element_embeddings(a, natural(UInt64, :bits, bits), Options(options))::Numbers
    return vec(complex_matrix(parts, bits))
end

# Each row holds real and imaginary parts in turn, as multiples of 2^-bits. Nothing is rounded.
function complex_matrix(numbers::Numbers, bits::Integer)::Matrix{Complex{BigFloat}}
    parts = rational_matrix(Rational{BigInt}, numbers)
    return setprecision(BigFloat, max(bits, maximum(part -> ndigits(numerator(part); base=2), parts)) + 1) do
        complex.(BigFloat.(parts[:, 1:2:end]), BigFloat.(parts[:, 2:2:end]))
    end
end

"""
    signs(a::Element; options...) -> Vector{Int}

The proved signs at the real places: 1, -1 or 0.
"""
signs(a::Element; options...)::Vector{Int} = integers(@call etale_element_signs(a, Options(options))::Numbers)

"""
    is_cm(K::Algebra; options...) -> Bool

Whether `K` is a product of CM fields. Then `conj` applies to its elements, orders and ideals.
"""
is_cm(K::Algebra; options...)::Bool = @call etale_algebra_is_cm(K, Options(options))::Bool

Base.conj(a::Element; options...)::Element = @call etale_element_conjugate(a, Options(options))::Element
Base.conj(R::Order; options...)::Order = @call etale_order_conjugate(R, Options(options))::Order
Base.conj(I::AnyIdeal; options...)::Ideal = @call etale_ideal_conjugate(ideal(I), Options(options))::Ideal

"""
    complex_conjugation(K::Algebra; options...) -> Homomorphism

Complex conjugation on a CM algebra.
"""
complex_conjugation(K::Algebra; options...)::Homomorphism =
    @call etale_algebra_conjugation(K, Options(options))::Homomorphism

"""
    real_subalgebra(K::Algebra; options...) -> Homomorphism

The inclusion of the real subalgebra, which is its `domain`, in a CM algebra.
"""
real_subalgebra(K::Algebra; options...)::Homomorphism =
    @call etale_algebra_real_subalgebra(K, Options(options))::Homomorphism

"""
    cm_type(a::Element; options...) -> Vector{Int}

The proved signs of the imaginary parts at the places of a CM algebra.
"""
cm_type(a::Element; options...)::Vector{Int} = integers(@call etale_element_cm_type(a, Options(options))::Numbers)

"""
    cm_element(K::Algebra, signs; options...) -> Element

An imaginary element with this [`cm_type`](@ref). The CM types are all vectors with 1 or -1 for each place.
"""
cm_element(K::Algebra, signs::AbstractVector; options...)::Element =
    @call etale_algebra_cm_element(K, Numbers(signs), Options(options))::Element

"""
    real_units(R::Order; options...) -> Vector{FactoredElement}

Generators of the real units, in a CM or totally real algebra: those of the torsion, and then a basis modulo torsion.
"""
real_units(R::Order; options...)::Vector{FactoredElement} =
    @call etale_order_real_units(R, Options(options))::Vector{FactoredElement}

"""
    totally_positive_units(R::Order; options...) -> Vector{FactoredElement}

A basis of the units that are positive at every place, in a CM or totally real algebra.
"""
totally_positive_units(R::Order; options...)::Vector{FactoredElement} =
    @call etale_order_totally_positive_units(R, Options(options))::Vector{FactoredElement}
