# Lattices of higher rank. The type is not called Module, which is Julia's own.

"""
    ModuleLattice(R::Order, ranks; options...)
    ModuleLattice(R::Order, ranks, generators::AbstractMatrix; options...)
    ModuleLattice(I::Ideal; options...)

A lattice over R in K₁^s₁ × … × Kₙ^sₙ: R^s, the one that the rows generate, or an ideal. There is one rank for each
defining polynomial, or one for all. Coordinates run through the polynomials, then through the copies, then through the
powers of x.

It has `order`, [`ranks`](@ref), `basis_matrix`, `+`, `intersect`, `index`, `dual`, `is_locally_isomorphic`,
`is_isomorphic`, `is_isomorphic_with_map` and `matrix(M, a)`; see also [`direct_sum`](@ref), [`homomorphisms`](@ref) and
[`steinitz_ideal`](@ref). Row i of the matrix of a map holds the image of basis vector i.
"""
struct ModuleLattice <: Object
    handle::Handle{ModuleLattice}
    ModuleLattice(handle::Handle{ModuleLattice}) = new(handle)
end

"""
The lazy vector that [`module_classes`](@ref) returns. It has `order`, [`ranks`](@ref), [`number_of`](@ref),
[`genus`](@ref), [`genus_count`](@ref) and [`assumes_grh`](@ref).
"""
struct ModuleClasses <: LazyList{ModuleLattice}
    handle::Handle{ModuleClasses}
    count::BigInt
    options::Options
end

"""
What [`variety_modules`](@ref) returns. `module_classes(V)` lists the varieties, and variety `i` has
`points(V, i, n=1)` and `frobenius_matrix(V, i)`.
"""
struct VarietyModules <: Object
    handle::Handle{VarietyModules}
    classes::ModuleClasses
end

@freed_by ModuleLattice etale_module_free
@freed_by ModuleClasses etale_module_classes_free
@freed_by VarietyModules etale_variety_modules_free

const Ranks = Union{Integer,AbstractVector{<:Integer}}

rank_numbers(ranks::Ranks)::Numbers = Numbers(vcat(ranks))

ModuleLattice(R::Order, ranks::Ranks; options...) =
    @call etale_module_standard(R, rank_numbers(ranks), Options(options))::ModuleLattice
ModuleLattice(R::Order, ranks::Ranks, generators::AbstractMatrix; options...) =
    @call etale_module_from_generators(R, rank_numbers(ranks), Numbers(generators), Options(options))::ModuleLattice
ModuleLattice(I::Lattice; options...) = @call etale_module_from_ideal(ideal(I), Options(options))::ModuleLattice

"""
    module_from_basis(R::Order, ranks, basis::AbstractMatrix; options...) -> ModuleLattice

The span over Z of the rows, which must be a module over R.
"""
module_from_basis(R::Order, ranks::Ranks, basis::AbstractMatrix; options...)::ModuleLattice =
    @call etale_module_from_basis(R, rank_numbers(ranks), Numbers(basis), Options(options))::ModuleLattice

"""
    ranks(M) -> Vector{Int}

The rank of a module, or of a list of them, at each defining polynomial.
"""
ranks(M::ModuleLattice)::Vector{Int} = integers(@call etale_module_ranks(M)::Numbers)
ranks(C::ModuleClasses)::Vector{Int} = integers(@call etale_module_classes_ranks(C)::Numbers)

order(M::ModuleLattice)::Order = @call etale_module_order(M)::Order
basis_matrix(M::ModuleLattice)::Matrix{Rational{BigInt}} =
    rational_matrix(Rational{BigInt}, @call etale_module_basis(M)::Numbers)

Base.:(==)(M::ModuleLattice, N::ModuleLattice)::Bool = @call etale_module_equal(M, N)::Bool
Base.hash(M::ModuleLattice, seed::UInt)::UInt = hash(basis_matrix(M), seed)
Base.show(io::IO, M::ModuleLattice)::Nothing = print(io, "Module of ranks ", ranks(M), " over ", order(M))

Base.:+(M::ModuleLattice, N::ModuleLattice; options...)::ModuleLattice =
    @call etale_module_sum(M, N, Options(options))::ModuleLattice
Base.intersect(M::ModuleLattice, N::ModuleLattice; options...)::ModuleLattice =
    @call etale_module_intersection(M, N, Options(options))::ModuleLattice
index(M::ModuleLattice, N::ModuleLattice; options...)::Rational{BigInt} =
    only(rational_matrix(Rational{BigInt}, @call etale_module_index(N, M, Options(options))::Numbers))
dual(M::ModuleLattice; options...)::ModuleLattice = @call etale_module_dual(M, Options(options))::ModuleLattice
matrix(M::ModuleLattice, a::Element; options...)::Matrix{BigInt} =
    integer_matrix(@call etale_module_matrix(M, a, Options(options))::Numbers)

"""
    direct_sum(M, N, others...; options...) -> ModuleLattice

The direct sum of modules or ideals over one order.
"""
function direct_sum(parts::Union{ModuleLattice,Lattice}...; options...)::ModuleLattice
    modules = [part isa Lattice ? ModuleLattice(part; options...) : part for part in parts]
    return foldl((M, N) -> @call(etale_module_direct_sum(M, N, Options(options))::ModuleLattice), modules)
end

"""
    homomorphisms(M::ModuleLattice, N::ModuleLattice=M; options...) -> Vector{Matrix{BigInt}}

A reduced basis over Z of Hom(M, N). The ranks may differ.
"""
function homomorphisms(M::ModuleLattice, N::ModuleLattice=M; options...)::Vector{Matrix{BigInt}}
    stack = integer_matrix(@call etale_module_homomorphisms(M, N, Options(options))::Numbers)
    return [stack[rows, :] for rows in Iterators.partition(axes(stack, 1), size(basis_matrix(M), 1))]
end

"""
    steinitz_ideal(M::ModuleLattice; options...) -> Ideal

An ideal of the maximal order O in the Steinitz class of O·M.
"""
steinitz_ideal(M::ModuleLattice; options...)::Ideal = @call etale_module_steinitz_ideal(M, Options(options))::Ideal

is_locally_isomorphic(M::ModuleLattice, N::ModuleLattice; options...)::Bool =
    @call etale_module_is_locally_isomorphic(M, N, Options(options))::Bool
is_isomorphic(M::ModuleLattice, N::ModuleLattice; options...)::Bool =
    @call etale_module_is_isomorphic(M, N, Options(options))::Bool
is_isomorphic_with_map(M::ModuleLattice, N::ModuleLattice; options...)::Tuple{Bool,Maybe{Matrix{BigInt}}} =
    with_verdict(maybe(integer_matrix, @call etale_module_isomorphism(M, N, Options(options))::Optional{Numbers}))

ModuleClasses(handle::Handle{ModuleClasses}, options::Options) =
    ModuleClasses(handle, integer(@call etale_module_classes_size(handle)::Numbers), options)

"""
    module_classes(R::Order, ranks; options...) -> ModuleClasses

One [`ModuleLattice`](@ref) for each isomorphism class of these ranks.
"""
function module_classes(R::Order, ranks::Ranks; options...)::ModuleClasses
    kept = Options(options)
    return ModuleClasses(@call(etale_order_module_classes(R, rank_numbers(ranks), kept)::Handle{ModuleClasses}), kept)
end

module_classes(V::VarietyModules)::ModuleClasses = V.classes

member(C::ModuleClasses, n::Vector{Int64})::ModuleLattice =
    @call etale_module_classes_get(C, n, words(C), C.options)::ModuleLattice
members_are(C::ModuleClasses)::String = "modules of ranks $(ranks(C)) over $(order(C))" * condition(C)
order(C::ModuleClasses)::Order = @call etale_module_classes_order(C)::Order
assumes_grh(C::ModuleClasses)::Bool = @call etale_module_classes_assumes_grh(C)::Bool

number_of(C::ModuleClasses, M::ModuleLattice; options...)::Integer = written_index(C) do out
    @call etale_module_classes_number_of(C, M, words(C), options_for(C, options), out)::Nothing
end

"""
    genus_count(C::ModuleClasses) -> BigInt

The number of classes under local isomorphism.
"""
genus_count(C::ModuleClasses)::BigInt = integer(@call etale_module_classes_genus_count(C)::Numbers)

"""
    genus(C::ModuleClasses, i::Integer) -> Integer

The number of the genus of `C[i]`, from 1.
"""
genus(C::ModuleClasses, i::Integer)::Integer =
    narrowed(integer(@call etale_module_classes_genus(C, class_number(C, i), words(C), C.options)::Numbers) + 1)

"""
    variety_modules(class::IsogenyClass; options...) -> VarietyModules

The varieties of a class that need not be squarefree, as modules over Z[F,V]. It is ordinary, or over a prime field and
without real roots.
"""
function variety_modules(class::IsogenyClass; options...)::VarietyModules
    kept = Options(options)
    handle = @call etale_isogeny_class_variety_modules(class, kept)::Handle{VarietyModules}
    classes = @call etale_variety_modules_modules(handle)::Handle{ModuleClasses}
    return VarietyModules(handle, ModuleClasses(classes, kept))
end

Base.show(io::IO, V::VarietyModules)::Nothing = print(io, "Varieties as the ", V.classes)

function frobenius_matrix(V::VarietyModules, i::Integer; options...)::Matrix{BigInt}
    C = V.classes
    number, kept = class_number(C, i), options_for(C, options)
    return integer_matrix(@call etale_variety_modules_frobenius_matrix(V, number, words(C), kept)::Numbers)
end

function points(V::VarietyModules, i::Integer, n::Integer=1; options...)::Vector{BigInt}
    C = V.classes
    number, kept = class_number(C, i), options_for(C, options)
    return integers(@call etale_variety_modules_points(V, number, words(C), natural(UInt64, :n, n), kept)::Numbers)
end
