# Components of an algebra, products, and homomorphisms.

"""
A homomorphism of algebras, made by [`hom`](@ref). Call it on an element; and on an order or an ideal, if it is onto.
`f(I, S)` is the ideal of the order `S` that the image of `I` generates. See [`preimage`](@ref), [`domain`](@ref) and
[`codomain`](@ref).
"""
struct Homomorphism <: Object
    handle::Handle{Homomorphism}
end

@freed_by Homomorphism etale_homomorphism_free

Base.show(io::IO, f::Homomorphism)::Nothing = print(io, "Homomorphism from ", domain(f), " to ", codomain(f))

"""
    hom(K::Algebra, image::Element; options...) -> Homomorphism
    hom(pairs::AbstractVector; options...) -> Homomorphism

The homomorphism from `K` that takes x to `image`. If x does not generate, give pairs `generator => image`.
"""
hom(K::Algebra, image::Element; options...)::Homomorphism = hom([gen(K) => image]; options...)
hom(pairs::AbstractVector{Pair{Element,Element}}; options...)::Homomorphism =
    @call etale_homomorphism_new(map(first, pairs), counted(map(last, pairs))..., Options(options))::Homomorphism

(f::Homomorphism)(a::Union{Element,Scalar}; options...)::Element =
    @call etale_homomorphism_image(f, domain(f)(a), Options(options))::Element
(f::Homomorphism)(R::Order; options...)::Order = @call etale_homomorphism_image_of_order(f, R, Options(options))::Order
(f::Homomorphism)(I::AnyIdeal, S::Maybe{Order}=nothing; options...)::Ideal =
    @call etale_homomorphism_image_of_ideal(f, ideal(I), S, Options(options))::Ideal

"""
    domain(f::Homomorphism) -> Algebra

The algebra that `f` starts from.
"""
domain(f::Homomorphism)::Algebra = @call etale_homomorphism_source(f)::Algebra

"""
    codomain(f::Homomorphism) -> Algebra

The algebra that `f` maps to.
"""
codomain(f::Homomorphism)::Algebra = @call etale_homomorphism_target(f)::Algebra

"""
    preimage(f::Homomorphism, x; options...)

An element with the image `x`, or `nothing`. For an order or an ideal, all that `f` maps into it; `f` must then be one
to one.
"""
preimage(f::Homomorphism, a::Union{Element,Scalar}; options...)::Maybe{Element} =
    @call etale_homomorphism_preimage(f, codomain(f)(a), Options(options))::Optional{Element}
preimage(f::Homomorphism, S::Order; options...)::Order =
    @call etale_homomorphism_preimage_of_order(f, S, Options(options))::Order
preimage(f::Homomorphism, I::AnyIdeal; options...)::Ideal =
    @call etale_homomorphism_preimage_of_ideal(f, ideal(I), Options(options))::Ideal

"""
    components(K::Algebra; options...) -> Vector{Homomorphism}

The projections onto the fields that `K` is the product of.
"""
components(K::Algebra; options...)::Vector{Homomorphism} =
    @call etale_algebra_components(K, Options(options))::Vector{Homomorphism}

"""
    idempotents(x; options...) -> Vector{Element}

The primitive idempotents of an order, or those of an algebra in the order of its [`components`](@ref).
"""
idempotents(K::Algebra; options...)::Vector{Element} =
    @call etale_algebra_idempotents(K, Options(options))::Vector{Element}
idempotents(R::Order; options...)::Vector{Element} = @call etale_order_idempotents(R, Options(options))::Vector{Element}

"""
    direct_product(algebras::Algebra...; options...) -> (Algebra, Vector{Homomorphism})

The product, and its projections.
"""
function direct_product(algebras::Algebra...; options...)::Tuple{Algebra,Vector{Homomorphism}}
    projections = @call etale_algebra_product(counted(Algebra[algebras...])..., Options(options))::Vector{Homomorphism}
    return domain(first(projections)), projections
end

"""
    is_product(L; options...) -> Bool

Whether an order or an ideal is the product of its images in the fields.
"""
is_product(R::Order; options...)::Bool = @call etale_order_is_product(R, Options(options))::Bool
is_product(I::AnyIdeal; options...)::Bool = @call etale_ideal_is_product(ideal(I), Options(options))::Bool

"""
    order_product(R::Order, S::Order; options...) -> Order

The least order that holds both.
"""
order_product(R::Order, S::Order; options...)::Order = @call etale_order_product(R, S, Options(options))::Order

"""
    order_intersection(R::Order, S::Order; options...) -> Order

The intersection, as an order.
"""
order_intersection(R::Order, S::Order; options...)::Order =
    @call etale_order_intersection(R, S, Options(options))::Order
