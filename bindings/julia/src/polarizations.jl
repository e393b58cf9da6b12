# Polarizations of ordinary abelian varieties.

"""
    PolarizedVariety(A::Variety, lambda::Element; options...)
    PolarizedVariety(label::AbstractString; cm_type, options...)

A variety with an imaginary λ that maps its ideal into the dual. It has `degree`, `cm_type` and `key`; see also
[`variety`](@ref), [`lambda`](@ref), [`kernel`](@ref), [`automorphisms`](@ref), [`isomorphism`](@ref),
[`labelled`](@ref) and [`period_matrix`](@ref).
"""
struct PolarizedVariety <: Object
    handle::Handle{PolarizedVariety}
    PolarizedVariety(handle::Handle{PolarizedVariety}) = new(handle)
end

"""
The lazy vector that [`polarizations`](@ref) returns. It has `degree`, `cm_type` and `varieties`; see also
[`variety_number`](@ref) and [`labelled`](@ref).
"""
struct Polarizations <: LazyList{PolarizedVariety}
    handle::Handle{Polarizations}
    count::BigInt
    options::Options
end

@freed_by PolarizedVariety etale_polarized_variety_free
@freed_by Polarizations etale_polarizations_free

const Signs = Maybe{AbstractVector}

PolarizedVariety(A::Variety, lambda::Element; options...) =
    @call etale_variety_polarized(A, lambda, Options(options))::PolarizedVariety
PolarizedVariety(label::AbstractString; cm_type::Signs=nothing, options...) =
    @call etale_polarized_variety_from_label(String(label), maybe(Numbers, cm_type), Options(options))::PolarizedVariety

Base.:(==)(P::PolarizedVariety, Q::PolarizedVariety)::Bool = variety(P) == variety(Q) && lambda(P) == lambda(Q)
Base.hash(P::PolarizedVariety, seed::UInt)::UInt = hash(variety(P), hash(lambda(P), seed))
Base.show(io::IO, P::PolarizedVariety)::Nothing = print(io, "PolarizedVariety(", variety(P), ", ", lambda(P), ")")

key(P::PolarizedVariety)::Vector{BigInt} = integers(@call etale_polarized_variety_key(P)::Numbers)
cm_type(P::PolarizedVariety)::Vector{Int} = integers(@call etale_polarized_variety_cm_type(P)::Numbers)
degree(P::PolarizedVariety; options...)::BigInt =
    integer(@call etale_polarized_variety_degree(P, Options(options))::Numbers)

"""
    cm_types(class::IsogenyClass; options...) -> Vector{Vector{Int}}

The admissible CM types of an ordinary class; the first is the default. A type has a sign for each root of the Weil
polynomial in the upper half plane, from left to right.
"""
cm_types(class::IsogenyClass; options...)::Vector{Vector{Int}} =
    collect(eachrow(integer_matrix(@call etale_isogeny_class_cm_types(class, Options(options))::Numbers)))

"""
    count_principally_polarized(class::IsogenyClass; options...) -> BigInt

The number of principally polarized varieties in an ordinary class. Nothing is listed.
"""
count_principally_polarized(class::IsogenyClass; options...)::BigInt =
    integer(@call etale_isogeny_class_count_principally_polarized(class, Options(options))::Numbers)

"""
    polarizations(V::Varieties, degree=1; cm_type, options...) -> Polarizations
    polarizations(A::Variety, degree=1; cm_type, options...) -> Vector{PolarizedVariety}

The polarized varieties of a degree up to isomorphism, in an ordinary class or on one variety.
"""
function polarizations(V::Varieties, degree::Integer=1; cm_type::Signs=nothing, options...)::Polarizations
    signs, kept = maybe(Numbers, cm_type), options_for(V, options)
    handle = @call etale_varieties_polarizations(V, Numbers([degree]), signs, kept)::Handle{Polarizations}
    return Polarizations(handle, integer(@call etale_polarizations_size(handle)::Numbers), kept)
end

function polarizations(A::Variety, degree::Integer=1; cm_type::Signs=nothing, options...)::Vector{PolarizedVariety}
    signs = maybe(Numbers, cm_type)
    return @call etale_variety_polarizations(A, Numbers([degree]), signs, Options(options))::Vector{PolarizedVariety}
end

member(list::Polarizations, n::Vector{Int64})::PolarizedVariety =
    @call etale_polarizations_get(list, n, words(list), list.options)::PolarizedVariety
members_are(list::Polarizations)::String = "polarizations of degree $(degree(list)) on $(members_are(varieties(list)))"
degree(list::Polarizations)::BigInt = integer(@call etale_polarizations_degree(list)::Numbers)
cm_type(list::Polarizations)::Vector{Int} = integers(@call etale_polarizations_cm_type(list)::Numbers)

function varieties(list::Polarizations)::Varieties
    handle = @call etale_polarizations_varieties(list)::Handle{Varieties}
    return Varieties(handle, integer(@call etale_varieties_size(handle)::Numbers), list.options)
end

"""
    variety_number(list::Polarizations, i::Integer; options...) -> Integer

The index of the variety of `list[i]` in `varieties(list)`.
"""
function variety_number(list::Polarizations, i::Integer; options...)::Integer
    n, kept = class_number(list, i), options_for(list, options)
    return narrowed(integer(@call etale_polarizations_variety_number(list, n, words(list), kept)::Numbers) + 1)
end

"""
    labelled(list::Polarizations, i::Integer; options...) -> (String, PolarizedVariety)
    labelled(V::Varieties, P::PolarizedVariety; options...) -> (String, PolarizedVariety)

The label g.q.iso-N.i.w.j-d.k, whose end depends on the CM type, and the isomorphic polarized variety that it stands
for.
"""
function labelled(list::Polarizations, i::Integer; options...)::Tuple{String,PolarizedVariety}
    n, kept = class_number(list, i), options_for(list, options)
    return @call etale_polarizations_labelled(list, n, words(list), kept)::Tuple{String,PolarizedVariety}
end

labelled(V::Varieties, P::PolarizedVariety; options...)::Tuple{String,PolarizedVariety} =
    @call etale_varieties_label_polarized(V, P, options_for(V, options))::Tuple{String,PolarizedVariety}

"""
    variety(P::PolarizedVariety) -> Variety

The variety without its polarization.
"""
variety(P::PolarizedVariety)::Variety = @call etale_polarized_variety_variety(P)::Variety

"""
    lambda(P::PolarizedVariety) -> Element

The element λ.
"""
lambda(P::PolarizedVariety)::Element = @call etale_polarized_variety_lambda(P)::Element

"""
    kernel(P::PolarizedVariety; options...) -> Vector{BigInt}

The invariant factors of the kernel, each dividing the next.
"""
kernel(P::PolarizedVariety; options...)::Vector{BigInt} =
    integers(@call etale_polarized_variety_kernel(P, Options(options))::Numbers)

"""
    automorphisms(P::PolarizedVariety; options...) -> Vector{Pair{Element,BigInt}}

Generators of the group of automorphisms over F_q, each with its order, which divides the next.
"""
function automorphisms(P::PolarizedVariety; options...)::Vector{Pair{Element,BigInt}}
    roots, orders = @call etale_polarized_variety_automorphisms(P, Options(options))::Tuple{Vector{Element},Numbers}
    return map(Pair, roots, integers(orders))
end

"""
    isomorphism(P::PolarizedVariety, Q::PolarizedVariety; options...) -> Union{Element,Nothing}

A checked element `a` that maps the ideal of `P` onto that of `Q`, with `lambda(P) == a * conj(a) * lambda(Q)`.
"""
isomorphism(P::PolarizedVariety, Q::PolarizedVariety; options...)::Maybe{Element} =
    @call etale_polarized_variety_isomorphism(P, Q, Options(options))::Optional{Element}

"""
    symplectic_basis(P::PolarizedVariety; options...) -> Vector{Element}

A basis α_1, ..., α_g, β_1, ..., β_g of the ideal in which the form of λ pairs only α_i with β_i.
"""
symplectic_basis(P::PolarizedVariety; options...)::Vector{Element} =
    @call etale_polarized_variety_symplectic_basis(P, Options(options))::Vector{Element}

"""
    period_matrix(P::PolarizedVariety, bits=precision(BigFloat); options...) -> Matrix{Complex{BigFloat}}

The period matrix of the canonical lift on that basis. The error of each part is proved to be below 2^-bits.
"""
function period_matrix(P::PolarizedVariety, bits::Integer=precision(BigFloat); options...)::Matrix{Complex{BigFloat}}
    parts = @call etale_polarized_variety_period_matrix(P, natural(UInt64, :bits, bits), Options(options))::Numbers
    return complex_matrix(parts, bits)
end
