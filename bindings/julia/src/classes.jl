# Isomorphism tests and the ideal class monoid.

"""
    is_isomorphic_with_map(I, J; options...) -> (Bool, FactoredElement)

`(true, a)` with I = aJ, checked, or `(false, nothing)`, which may rest on GRH: see [`assumes_grh`](@ref).
"""
is_isomorphic_with_map(I::Lattice, J::Lattice; options...)::Tuple{Bool,Maybe{FactoredElement}} =
    with_verdict(@call etale_ideal_isomorphism(ideal(I), ideal(J), Options(options))::Optional{FactoredElement})

"""
    is_principal_with_data(I; options...) -> (Bool, FactoredElement)

`(true, a)` with a checked generator, or `(false, nothing)`, which may rest on GRH: see [`assumes_grh`](@ref).
"""
is_principal_with_data(I::Lattice; options...)::Tuple{Bool,Maybe{FactoredElement}} =
    with_verdict(@call etale_ideal_principal_generator(ideal(I), Options(options))::Optional{FactoredElement})

with_verdict(witness::Any)::Tuple = (witness !== nothing, witness)

"""
    is_isomorphic(I, J; options...) -> Bool

Whether I = aJ for some element a. See [`is_isomorphic_with_map`](@ref).
"""
is_isomorphic(I::Lattice, J::Lattice; options...)::Bool = first(is_isomorphic_with_map(I, J; options...))

"""
    is_principal(I; options...) -> Bool

Whether one element generates the ideal. See [`is_principal_with_data`](@ref).
"""
is_principal(I::Lattice; options...)::Bool = first(is_principal_with_data(I; options...))

"""
The lazy vector that [`ideal_classes`](@ref) returns. See [`number_of`](@ref), [`product`](@ref),
[`classes_of`](@ref), [`numbers_of`](@ref), [`overorder_number`](@ref), [`picard_group`](@ref) and
[`assumes_grh`](@ref); `ring_of_multipliers(M, i)` is that of `M[i]`.
"""
struct IdealClassMonoid <: LazyList{Ideal}
    handle::Handle{IdealClassMonoid}
    count::BigInt
    options::Options
end

@freed_by IdealClassMonoid etale_ideal_class_monoid_free

IdealClassMonoid(h::Handle{IdealClassMonoid}, options::Options) =
    IdealClassMonoid(h, integer(@call etale_ideal_class_monoid_size(h)::Numbers), options)

"""
    ideal_classes(R::Order; options...) -> IdealClassMonoid
    ideal_classes(list) -> IdealClassMonoid

The monoid ICM(R): one ideal with small entries for each isomorphism class of fractional ideals. For a list of
varieties or of conjugacy classes, the monoid whose classes have the same indices.
"""
function ideal_classes(R::Order; options...)::IdealClassMonoid
    kept = Options(options)
    return IdealClassMonoid(@call(etale_ideal_classes(R, kept)::Handle{IdealClassMonoid}), kept)
end

"""
    ideal_class_monoid(R::Order; options...) -> IdealClassMonoid

Hecke's name for [`ideal_classes`](@ref).
"""
ideal_class_monoid(R::Order; options...)::IdealClassMonoid = ideal_classes(R; options...)

"""
    count_ideal_classes(R::Order; options...) -> BigInt

The size of ICM(R), found without listing it. It may rest on GRH: see [`assumes_grh`](@ref).
"""
count_ideal_classes(R::Order; options...)::BigInt =
    integer(@call etale_order_count_ideal_classes(R, Options(options))::Numbers)

member(M::IdealClassMonoid, n::Vector{Int64})::Ideal =
    @call etale_ideal_class_monoid_get(M, n, words(M), M.options)::Ideal
members_are(M::IdealClassMonoid)::String = "ideal classes of $(order(M))" * condition(M)

order(M::IdealClassMonoid)::Order = @call etale_ideal_class_monoid_order(M)::Order
overorders(M::IdealClassMonoid)::Overorders = overorders(weak_classes(M))
assumes_grh(M::IdealClassMonoid)::Bool = @call etale_ideal_class_monoid_assumes_grh(M)::Bool

weak_classes(M::IdealClassMonoid)::WeakMonoid =
    WeakMonoid(@call etale_ideal_class_monoid_weak_classes(M)::Handle{WeakMonoid})

number_of(M::IdealClassMonoid, I::Lattice; options...)::Integer = written_index(M) do out
    @call etale_ideal_class_monoid_number_of(M, ideal(I), words(M), options_for(M, options), out)::Nothing
end

function product(M::IdealClassMonoid, i::Integer, j::Integer; options...)::Integer
    a, b = class_number(M, i), class_number(M, j)
    return written_index(M) do out
        @call etale_ideal_class_monoid_product(M, a, b, words(M), options_for(M, options), out)::Nothing
    end
end

ring_of_multipliers(M::IdealClassMonoid, i::Integer)::Order =
    @call etale_ideal_class_monoid_multiplicator_ring(M, class_number(M, i), words(M))::Order

function overorder_number(M::IdealClassMonoid, i::Integer)::Integer
    n = class_number(M, i)
    return written_index(out -> @call(etale_ideal_class_monoid_overorder_number(M, n, words(M), out)::Nothing), M)
end

picard_group(M::IdealClassMonoid, S::Union{Order,Integer})::PicardGroup =
    @call etale_ideal_class_monoid_picard_group(M, ring_number(M, S), words(M), M.options)::PicardGroup

"""
    numbers_of(M::IdealClassMonoid, S) -> UnitRange

The indices of the classes whose multiplicator ring is `S`: an overorder, or its index in `overorders(M)`.
"""
numbers_of(M::IdealClassMonoid, S::Union{Order,Integer})::UnitRange =
    index_range(@call etale_ideal_class_monoid_classes_of(M, ring_number(M, S), words(M))::Numbers)

classes_of(M::IdealClassMonoid, S::Union{Order,Integer})::AbstractVector{Ideal} = view(M, numbers_of(M, S))
