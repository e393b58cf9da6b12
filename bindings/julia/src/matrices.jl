# Integer matrices: conjugacy, and ideals and orders that are given by them.

"""
    ideal(A::AbstractMatrix; options...) -> Ideal

The ideal of Z[x]/(f) that belongs to an integer matrix with the squarefree characteristic polynomial f. A matrix
with a [`RationalFunction`](@ref) lies over F_q[t].
"""
function ideal(A::AbstractMatrix; options...)::Ideal
    base = base_among(A)
    is_integers(base) && return @call etale_ideal_from_matrix(base, Numbers(A), Options(options))::Ideal
    return @call etale_ideal_from_matrix_over(base, Numbers(base, A), Options(options))::Ideal
end

"""
    matrix(I::Ideal; options...) -> Matrix

The matrix A of x on a reduced basis v of the ideal: x vᵢ = Σⱼ Aᵢⱼ vⱼ.
"""
matrix(I::Lattice; options...)::Matrix =
    scalar_matrix(base_ring(algebra(I)), @call etale_ideal_matrix(ideal(I), Options(options))::Numbers)

"""
    order_from_matrices(matrices::AbstractVector; options...) -> (Order, Vector{Element})

The ring that commuting integer matrices generate, and the image of each.
"""
function order_from_matrices(matrices::AbstractVector{<:AbstractMatrix}; options...)::Tuple{Order,Vector{Element}}
    n = isempty(matrices) ? 0 : size(first(matrices), 1)
    all(A -> size(A) == (n, n), matrices) || throw(DimensionMismatch("the matrices must be square, and of one size"))
    stack = Numbers(reduce(vcat, matrices; init=zeros(Int, 0, n)))
    return with_images(@call etale_order_from_matrices(stack, Options(options))::Tuple{Order,Numbers})
end

"""
    order_from_multiplication_table(table::AbstractArray{<:Any,3}; options...) -> (Order, Vector{Element})

The ring with a basis e in which eᵢ eⱼ = Σₖ `table[i, j, k]` eₖ, and the image of each eᵢ.
"""
function order_from_multiplication_table(table::AbstractArray{<:Any,3}; options...)::Tuple{Order,Vector{Element}}
    n = size(table, 1)
    size(table) == (n, n, n) || throw(DimensionMismatch("the table must be n x n x n, not $(size(table))"))
    stack = Numbers(reshape(permutedims(table, (2, 1, 3)), n * n, n))
    return with_images(@call etale_order_from_multiplication_table(stack, Options(options))::Tuple{Order,Numbers})
end

with_images((R, images)::Tuple{Order,Numbers})::Tuple{Order,Vector{Element}} =
    (R, map(algebra(R), eachrow(rational_matrix(Rational{BigInt}, images))))

"""
The lazy vector that [`conjugacy_classes`](@ref) returns. See [`number_of`](@ref), [`ideal_classes`](@ref) and
[`assumes_grh`](@ref).
"""
struct ConjugacyClasses{T} <: LazyList{Matrix{T}}
    handle::Handle{ConjugacyClasses}
    count::BigInt
    options::Options
    base::BaseRing
end

@freed_by ConjugacyClasses etale_conjugacy_classes_free

"""
    conjugacy_classes(f; options...) -> ConjugacyClasses

One integer matrix for each GL_n(Z) class with the squarefree characteristic polynomial `f`: its text, its
coefficients or its [`Algebra`](@ref). Over F_q[t] they are the classes under GL_n(F_q[t]).
"""
function conjugacy_classes(K::Algebra; options...)::ConjugacyClasses
    kept = Options(options)
    handle = @call etale_conjugacy_classes_new(K, kept)::Handle{ConjugacyClasses}
    count = integer(@call etale_conjugacy_classes_size(handle)::Numbers)
    return ConjugacyClasses{is_integers(base_ring(K)) ? BigInt : RationalFunction}(handle, count, kept, base_ring(K))
end

conjugacy_classes(f::AbstractVector; options...)::ConjugacyClasses = conjugacy_classes(Algebra(f); options...)
conjugacy_classes(f::AbstractString; options...)::ConjugacyClasses =
    conjugacy_classes(Algebra(f; options...); options...)

member(C::ConjugacyClasses, n::Vector{Int64})::Matrix =
    scalar_matrix(C.base, @call etale_conjugacy_classes_get(C, n, words(C), C.options)::Numbers)
members_are(C::ConjugacyClasses)::String = "conjugacy classes for $(algebra(order(ideal_classes(C))))" * condition(C)
assumes_grh(C::ConjugacyClasses)::Bool = @call etale_conjugacy_classes_assumes_grh(C)::Bool

number_of(C::ConjugacyClasses, A::AbstractMatrix; options...)::Integer = written_index(C) do out
    @call etale_conjugacy_classes_number_of(C, Numbers(C.base, A), words(C), options_for(C, options), out)::Nothing
end

ideal_classes(C::ConjugacyClasses)::IdealClassMonoid =
    IdealClassMonoid(@call(etale_conjugacy_classes_ideal_classes(C)::Handle{IdealClassMonoid}), C.options)

"""
The lazy vector that [`semisimple_classes`](@ref) returns. See [`number_of`](@ref) and [`assumes_grh`](@ref).
"""
struct SemisimpleClasses <: LazyList{Matrix{BigInt}}
    handle::Handle{SemisimpleClasses}
    count::BigInt
    options::Options
end

@freed_by SemisimpleClasses etale_semisimple_classes_free

"""
    semisimple_classes(f; options...) -> SemisimpleClasses

One integer matrix for each GL_n(Z) class with a squarefree minimal polynomial and the characteristic polynomial `f`,
which may have repeated factors: its text or its coefficients.
"""
function semisimple_classes(f::Union{AbstractString,AbstractVector}; options...)::SemisimpleClasses
    kept = Options(options)
    handle = if f isa AbstractString
        @call etale_semisimple_classes_parse(String(f), kept)::Handle{SemisimpleClasses}
    else
        @call etale_semisimple_classes_new(Numbers(f), kept)::Handle{SemisimpleClasses}
    end
    return SemisimpleClasses(handle, integer(@call etale_semisimple_classes_size(handle)::Numbers), kept)
end

member(C::SemisimpleClasses, n::Vector{Int64})::Matrix{BigInt} =
    integer_matrix(@call etale_semisimple_classes_get(C, n, words(C), C.options)::Numbers)
members_are(C::SemisimpleClasses)::String = "semisimple conjugacy classes" * condition(C)
assumes_grh(C::SemisimpleClasses)::Bool = @call etale_semisimple_classes_assumes_grh(C)::Bool

number_of(C::SemisimpleClasses, A::AbstractMatrix; options...)::Integer = written_index(C) do out
    @call etale_semisimple_classes_number_of(C, Numbers(A), words(C), options_for(C, options), out)::Nothing
end

"""
    Conjugacy(A::AbstractMatrix, B::AbstractMatrix; special=false, options...)

The outcome of testing two rational matrices for conjugacy under GL_n(Z), or if `special` under SL_n(Z). See
[`is_conjugate`](@ref), [`matrix`](@ref) and [`assumes_grh`](@ref). Unlike [`is_GLZ_conjugate`](@ref) it answers
also when the conjugating matrix is too large to write down. Matrices with a [`RationalFunction`](@ref) are tested over
F_q[t].
"""
struct Conjugacy <: Object
    handle::Handle{Conjugacy}
    base::BaseRing
end

Conjugacy(handle::Handle{Conjugacy}) = Conjugacy(handle, BaseRing())

@freed_by Conjugacy etale_conjugacy_free

function Conjugacy(A::AbstractMatrix, B::AbstractMatrix; special::Bool=false, options...)
    base, kept = base_among(A, B), Options(options)
    is_integers(base) && return @call etale_conjugacy_test_in(base, Numbers(A), Numbers(B), special, kept)::Conjugacy
    special && throw(ArgumentError("the special linear group is offered over Z only"))
    test = @call etale_conjugacy_test_over(base, Numbers(base, A), Numbers(base, B), kept)::Conjugacy
    return Conjugacy(test.handle, base)
end

assumes_grh(test::Conjugacy)::Bool = @call etale_conjugacy_assumes_grh(test)::Bool

function Base.show(io::IO, test::Conjugacy)::Nothing
    ring = is_integers(test.base) ? "Z" : "F_$(constant_field_size(test.base))[t]"
    return print(io, is_conjugate(test) ? "Conjugate" : "Not conjugate", " over ", ring, condition(test))
end

"""
    is_conjugate(test::Conjugacy) -> Bool

Whether the two matrices are conjugate.
"""
is_conjugate(test::Conjugacy)::Bool = @call etale_conjugacy_is_conjugate(test)::Bool

"""
    matrix(test::Conjugacy; options...) -> Matrix

A checked P in the group with P A P⁻¹ = B, or `nothing`. Past the option `max_digits` it is refused, with the status
`:limit`.
"""
matrix(test::Conjugacy; options...)::Maybe{Matrix} =
    maybe(P -> scalar_matrix(test.base, P), @call etale_conjugacy_matrix(test, Options(options))::Optional{Numbers})

"""
    is_GLZ_conjugate(A::AbstractMatrix, B::AbstractMatrix; options...) -> (Bool, Matrix)

`(true, P)` with P in GL_n(Z) and P A P⁻¹ = B, or `(false, nothing)`. See [`Conjugacy`](@ref).
"""
is_GLZ_conjugate(A::AbstractMatrix, B::AbstractMatrix; options...)::Tuple{Bool,Maybe{Matrix}} =
    with_verdict(matrix(Conjugacy(A, B; options...); options...))
