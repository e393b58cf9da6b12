# Abelian varieties over finite fields.

"""
    IsogenyClass(label::AbstractString)
    IsogenyClass(weil_polynomial::AbstractVector, q::Integer)

An isogeny class of abelian varieties over F_q, from an LMFDB label such as `"3.25.l_dn_tu"` or from its Weil
polynomial. `order(class)` is Z[F,V], in which x is F.
"""
struct IsogenyClass <: Object
    handle::Handle{IsogenyClass}
    IsogenyClass(handle::Handle{IsogenyClass}) = new(handle)
end

"""
    Variety(class::IsogenyClass, I::Ideal)
    Variety(label::AbstractString; options...)

The abelian variety that an ideal of Z[F,V] stands for, or the distinguished one of a label such as
`"2.11.c_ah-7.1.1.3"`; `ideal(A)` gives that back. See [`points`](@ref),
[`frobenius_matrix`](@ref), [`dual`](@ref) and [`isogeny_class`](@ref).
"""
struct Variety <: Object
    handle::Handle{Variety}
    Variety(handle::Handle{Variety}) = new(handle)
end

"""
The lazy vector that [`varieties`](@ref) returns. See [`endomorphism_rings`](@ref), [`number_of`](@ref),
[`ideal_classes`](@ref) and [`assumes_grh`](@ref).
"""
struct Varieties <: LazyList{Variety}
    handle::Handle{Varieties}
    count::BigInt
    options::Options
end

struct EndomorphismRing <: Object
    handle::Handle{EndomorphismRing}
end

struct IsogenyCursor <: Object
    handle::Handle{IsogenyCursor}
end

"""
The iterator that [`isogeny_classes`](@ref) returns.
"""
struct IsogenyClasses
    g::Csize_t
    q::BigInt
    options::Options
end

@freed_by IsogenyClass etale_isogeny_class_free
@freed_by Variety etale_variety_free
@freed_by Varieties etale_varieties_free
@freed_by EndomorphismRing etale_endomorphism_ring_free
@freed_by IsogenyCursor etale_isogeny_classes_free

IsogenyClass(label::AbstractString; options...) =
    @call etale_isogeny_class_parse(String(label), Options(options))::IsogenyClass
IsogenyClass(weil_polynomial::AbstractVector, q::Integer) =
    @call etale_isogeny_class_from_weil_polynomial(Numbers(weil_polynomial), Numbers([q]))::IsogenyClass

Base.:(==)(a::IsogenyClass, b::IsogenyClass)::Bool = @call etale_isogeny_class_equal(a, b)::Bool
Base.hash(class::IsogenyClass, seed::UInt)::UInt = hash(@call(etale_isogeny_class_hash(class)::UInt64), seed)
Base.print(io::IO, class::IsogenyClass)::Nothing = print(io, label(class))
Base.show(io::IO, class::IsogenyClass)::Nothing = print(io, "Etale.IsogenyClass(", repr(label(class)), ")")

order(class::IsogenyClass)::Order = @call etale_isogeny_class_order(class)::Order

"""
    label(class::IsogenyClass) -> String

The LMFDB label.
"""
label(class::IsogenyClass)::String = @call etale_isogeny_class_label(class)::String

"""
    dim(class::IsogenyClass) -> Int

The dimension g.
"""
dim(class::IsogenyClass)::Int = @call etale_isogeny_class_dimension(class)::Csize_t

"""
    field_size(class::IsogenyClass) -> BigInt

The size q of the field.
"""
field_size(class::IsogenyClass)::BigInt = integer(@call etale_isogeny_class_field_size(class)::Numbers)

"""
    weil_polynomial(class::IsogenyClass) -> Vector{BigInt}

The characteristic polynomial of Frobenius, the constant term first.
"""
weil_polynomial(class::IsogenyClass)::Vector{BigInt} =
    integers(@call etale_isogeny_class_weil_polynomial(class)::Numbers)

"""
    is_ordinary(class::IsogenyClass) -> Bool

Whether the class is ordinary.
"""
is_ordinary(class::IsogenyClass)::Bool = @call etale_isogeny_class_is_ordinary(class)::Bool

"""
    is_squarefree(class::IsogenyClass) -> Bool

Whether the Weil polynomial is squarefree.
"""
is_squarefree(class::IsogenyClass)::Bool = @call etale_isogeny_class_is_squarefree(class)::Bool

"""
    quadratic_twist(class::IsogenyClass) -> IsogenyClass

The class whose Weil polynomial has -x for x.
"""
quadratic_twist(class::IsogenyClass)::IsogenyClass = @call etale_isogeny_class_twist(class)::IsogenyClass

"""
    overorder_names(class::IsogenyClass; options...) -> Vector{String}

The name "N.i" of each member of `overorders(order(class))`, where N is its index in the maximal order.
"""
overorder_names(class::IsogenyClass; options...)::Vector{String} =
    @call etale_isogeny_class_overorder_names(class, Options(options))::Vector{String}

"""
    census_parameters() -> Vector{Tuple{Int,Int}}

The pairs (g, q) of the census in the paper, for [`isogeny_classes`](@ref).
"""
census_parameters()::Vector{Tuple{Int,Int}} =
    map(Tuple, eachrow(integer_matrix(@call etale_isogeny_class_census_parameters()::Numbers)))

"""
    isogeny_classes(g::Integer, q::Integer; options...) -> IsogenyClasses

An iterator over the squarefree classes of dimension `g` over F_q that are ordinary or over a prime field.
"""
function isogeny_classes(g::Integer, q::Integer; options...)::IsogenyClasses
    classes = IsogenyClasses(natural(Csize_t, :g, g), q, Options(options))
    # A wrong g or q is refused now, not in the first loop.
    IsogenyCursor(classes)
    return classes
end

IsogenyCursor(classes::IsogenyClasses) =
    @call etale_isogeny_class_all(classes.g, Numbers([classes.q]), classes.options)::IsogenyCursor

function Base.iterate(classes::IsogenyClasses, cursor::IsogenyCursor=IsogenyCursor(classes))::Maybe{Tuple}
    # The cursor calls the `progress` that the options hold.
    class = GC.@preserve classes @call etale_isogeny_classes_next(cursor)::Optional{IsogenyClass}
    return class === nothing ? nothing : (class, cursor)
end

Base.IteratorSize(::Type{IsogenyClasses})::Base.SizeUnknown = Base.SizeUnknown()
Base.eltype(::Type{IsogenyClasses})::Type = IsogenyClass
Base.show(io::IO, classes::IsogenyClasses)::Nothing = print(io, "Etale.isogeny_classes($(classes.g), $(classes.q))")

"""
    varieties(class::IsogenyClass; options...) -> Varieties
    varieties(label::AbstractString; options...) -> Varieties

One [`Variety`](@ref) for each isomorphism class over F_q. The isogeny class must be squarefree, and ordinary or
over a prime field.
"""
function varieties(class::IsogenyClass; options...)::Varieties
    kept = Options(options)
    handle = @call etale_isogeny_class_varieties(class, kept)::Handle{Varieties}
    return Varieties(handle, integer(@call etale_varieties_size(handle)::Numbers), kept)
end

varieties(label::AbstractString; options...)::Varieties = varieties(IsogenyClass(label); options...)

member(V::Varieties, n::Vector{Int64})::Variety = @call etale_varieties_get(V, n, words(V), V.options)::Variety
members_are(V::Varieties)::String = "varieties in $(isogeny_class(V))" * condition(V)
assumes_grh(V::Varieties)::Bool = @call etale_varieties_assumes_grh(V)::Bool

number_of(V::Varieties, A::Variety; options...)::Integer = written_index(V) do out
    @call etale_varieties_number_of(V, A, words(V), options_for(V, options), out)::Nothing
end

ideal_classes(V::Varieties)::IdealClassMonoid =
    IdealClassMonoid(@call(etale_varieties_ideal_classes(V)::Handle{IdealClassMonoid}), V.options)

"""
    endomorphism_rings(V::Varieties) -> Vector{<:NamedTuple}

One row for each overorder of Z[F,V], in the order of [`overorders`](@ref): its `name`, `order`, `index` and
`cohen_macaulay_type`, its number of `weak_classes`, its `picard_invariants`, the range of the indices of its
`varieties`, and whether it `is_conjugation_stable`.
"""
endomorphism_rings(V::Varieties)::Vector{<:NamedTuple} =
    map(table_row, @call etale_varieties_endomorphism_rings(V)::Vector{EndomorphismRing})

table_row(S::EndomorphismRing)::NamedTuple = (
    name=@call(etale_endomorphism_ring_name(S)::String),
    order=@call(etale_endomorphism_ring_order(S)::Order),
    index=integer(@call etale_endomorphism_ring_index(S)::Numbers),
    cohen_macaulay_type=Int(@call etale_endomorphism_ring_cohen_macaulay_type(S)::Csize_t),
    weak_classes=integer(@call etale_endomorphism_ring_weak_class_count(S)::Numbers),
    picard_invariants=integers(@call etale_endomorphism_ring_picard_invariants(S)::Numbers),
    varieties=index_range(@call etale_endomorphism_ring_variety_range(S)::Numbers),
    is_conjugation_stable=@call(etale_endomorphism_ring_is_conjugation_stable(S)::Bool),
)

Variety(class::IsogenyClass, I::Lattice; options...) =
    @call etale_isogeny_class_variety_with(class, ideal(I), Options(options))::Variety

ideal(A::Variety)::Ideal = @call etale_variety_ideal(A)::Ideal

Base.:(==)(A::Variety, B::Variety)::Bool = ideal(A) == ideal(B)
Base.hash(A::Variety, seed::UInt)::UInt = hash(ideal(A), hash(:Variety, seed))
Base.show(io::IO, A::Variety)::Nothing = print(io, "Variety(", isogeny_class(A), ", ", repr(ideal(A)), ")")

"""
    isogeny_class(x) -> IsogenyClass

The isogeny class of a variety, or of a list of them.
"""
isogeny_class(A::Variety)::IsogenyClass = @call etale_variety_isogeny_class(A)::IsogenyClass
isogeny_class(V::Varieties)::IsogenyClass = @call etale_varieties_isogeny_class(V)::IsogenyClass

"""
    frobenius_matrix(A::Variety; options...) -> Matrix{BigInt}

The [`matrix`](@ref) of Frobenius on the ideal of the variety.
"""
frobenius_matrix(A::Variety; options...)::Matrix{BigInt} =
    integer_matrix(@call etale_variety_frobenius_matrix(A, Options(options))::Numbers)

"""
    points(A::Variety, n::Integer=1; options...) -> Vector{BigInt}

The invariant factors of the group of points over the extension of degree `n` of F_q, each dividing the next.
"""
points(A::Variety, n::Integer=1; options...)::Vector{BigInt} =
    integers(@call etale_variety_points(A, natural(UInt64, :n, n), Options(options))::Numbers)

"""
    dual(A::Variety; options...) -> Variety
    dual(V::Varieties, i::Integer; options...) -> Integer

The dual variety, or the index of that of `V[i]`, in an ordinary class.
"""
dual(A::Variety; options...)::Variety = @call etale_variety_dual_with(A, Options(options))::Variety
dual(V::Varieties, i::Integer; options...)::Integer = written_index(V) do out
    @call etale_varieties_dual(V, class_number(V, i), words(V), options_for(V, options), out)::Nothing
end
