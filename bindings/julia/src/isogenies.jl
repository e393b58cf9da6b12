# The labels of abelian varieties, and the isogenies between them.

Variety(label::AbstractString; options...) = @call etale_variety_from_label(String(label), Options(options))::Variety

"""
    label(A::Variety; options...) -> String
    label(V::Varieties, i::Integer; options...) -> String

The label g.q.iso-N.i.w.j of a variety, or of `V[i]`. `number_of(V, label)` is the way back.
"""
label(A::Variety; options...)::String = @call etale_variety_label(A, Options(options))::String
label(V::Varieties, i::Integer; options...)::String =
    @call etale_varieties_label(V, class_number(V, i), words(V), options_for(V, options))::String

number_of(V::Varieties, label::AbstractString; options...)::Integer = written_index(V) do out
    @call etale_varieties_number_of_label(V, String(label), words(V), options_for(V, options), out)::Nothing
end

"""
    distinguished(V::Varieties, i::Integer; options...) -> Variety

`V[i]` on the distinguished ideal of its label, which can be very large.
"""
distinguished(V::Varieties, i::Integer; options...)::Variety =
    @call etale_varieties_distinguished(V, class_number(V, i), words(V), options_for(V, options))::Variety

"""
    key(x; options...) -> Vector{BigInt}

The key of the ideal of a variety, or of the λ of a polarized one: a denominator, and coordinates on V^(g-1), ..., V,
1, F, ..., F^g. For an ideal they are the upper triangle of its Hermite form.
"""
key(A::Variety; options...)::Vector{BigInt} = integers(@call etale_variety_key(A, Options(options))::Numbers)

"""
    isogenies_into(A::Variety, degree::Integer; options...) -> Vector{Variety}

The sources of the isogenies into `A`: the ideals with that index in its own.
"""
isogenies_into(A::Variety, degree::Integer; options...)::Vector{Variety} =
    @call etale_variety_isogenies_into(A, Numbers([degree]), Options(options))::Vector{Variety}

"""
    isogenies_from(A::Variety, degree::Integer; options...) -> Vector{Variety}

The targets of the isogenies out of `A`: the ideals that hold its own with that index.
"""
isogenies_from(A::Variety, degree::Integer; options...)::Vector{Variety} =
    @call etale_variety_isogenies_from(A, Numbers([degree]), Options(options))::Vector{Variety}

"""
    isogeny_sources(V::Varieties, i::Integer, degree::Integer; options...) -> Vector{<:Integer}

The indices of `isogenies_into(V[i], degree)`, ascending.
"""
function isogeny_sources(V::Varieties, i::Integer, degree::Integer; options...)::Vector{<:Integer}
    target, kept = class_number(V, i), options_for(V, options)
    sources = @call etale_varieties_isogeny_sources(V, target, words(V), Numbers([degree]), kept)::Numbers
    return Integer[narrowed(source + 1) for source in integers(sources)]
end

"""
    isogeny_graph(V::Varieties, degree::Integer; options...) -> Vector{Pair{Int,Int}}

The indices `source => target` of each isogeny of this degree.
"""
function isogeny_graph(V::Varieties, degree::Integer; options...)::Vector{Pair{Int,Int}}
    edges = @call etale_varieties_isogeny_graph(V, Numbers([degree]), options_for(V, options))::Numbers
    return [source + 1 => target + 1 for (source, target) in eachrow(integer_matrix(edges))]
end

"""
    isogeny_drawing(V::Varieties, degrees; options...) -> String

The graph for some degrees as text for Graphviz, with a level for each endomorphism ring and the labels of the
varieties.
"""
isogeny_drawing(V::Varieties, degrees::AbstractVector; options...)::String =
    @call etale_varieties_isogeny_drawing(V, Numbers(degrees), true, options_for(V, options))::String
