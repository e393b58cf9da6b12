# Units and Picard groups.

"""
An element that is kept as a product of powers, since it can have millions of digits. See [`factors`](@ref) and
[`evaluate`](@ref).
"""
struct FactoredElement <: Object
    handle::Handle{FactoredElement}
end

"""
The units of an order. See [`rank`](@ref), [`fundamental_units`](@ref), [`torsion_invariants`](@ref),
[`torsion_generators`](@ref), [`ring`](@ref) and [`assumes_grh`](@ref). `index(U)` is the index in the units of the
maximal order.
"""
struct UnitGroup <: Object
    handle::Handle{UnitGroup}
end

"""
The Picard group of an order. See [`elementary_divisors`](@ref), [`order`](@ref), [`gens`](@ref), [`ideal`](@ref),
[`coordinates`](@ref), [`coprime_representative`](@ref), [`extension_matrix`](@ref), [`ring`](@ref) and
[`assumes_grh`](@ref).
"""
struct PicardGroup <: Object
    handle::Handle{PicardGroup}
end

@freed_by FactoredElement etale_factored_element_free
@freed_by UnitGroup etale_unit_group_free
@freed_by PicardGroup etale_picard_group_free

Base.show(io::IO, a::FactoredElement)::Nothing = print(io, "Product of ", length(factors(a)), " powers")
Base.show(io::IO, U::UnitGroup)::Nothing =
    print(io, "Unit group ", structure([torsion_invariants(U); fill(0, rank(U))]), " of ", ring(U), condition(U))
Base.show(io::IO, G::PicardGroup)::Nothing =
    print(io, "Picard group ", structure(elementary_divisors(G)), " of ", ring(G), condition(G))

structure(invariants::Vector)::String =
    isempty(invariants) ? "1" : join((n == 0 ? "Z" : "Z/$n" for n in invariants), " x ")
condition(result::Any)::String = assumes_grh(result) ? " (assuming GRH)" : ""

"""
    FactoredElement(K::Algebra, powers; options...)

The product of the `powers`, which are pairs `element => exponent` as [`factors`](@ref) gives them.
"""
function FactoredElement(K::Algebra, powers::AbstractVector{<:Pair}; options...)
    bases = Element[first(power) for power in powers]
    exponents = Numbers(BigInt[last(power) for power in powers])
    return @call etale_factored_element_new(K, counted(bases)..., exponents, Options(options))::FactoredElement
end

"""
    factors(a::FactoredElement) -> Vector{Pair{Element,BigInt}}

The factors, each with its exponent.
"""
function factors(a::FactoredElement)::Vector{Pair{Element,BigInt}}
    bases = @call etale_factored_element_factors(a)::Vector{Element}
    return map(Pair, bases, integers(@call etale_factored_element_exponents(a)::Numbers))
end

"""
    evaluate(a::FactoredElement; options...) -> Element

The product multiplied out. Past the option `max_digits` it is refused, with the status `:limit`.
"""
evaluate(a::FactoredElement; options...)::Element = @call etale_factored_element_expand(a, Options(options))::Element

"""
    unit_group(R::Order; options...) -> UnitGroup

The group of units.
"""
unit_group(R::Order; options...)::UnitGroup = @call etale_order_unit_group(R, Options(options))::UnitGroup

"""
    ring(group) -> Order

The order that a unit group or a Picard group belongs to.
"""
ring(U::UnitGroup)::Order = @call etale_unit_group_order(U)::Order
ring(G::PicardGroup)::Order = @call etale_picard_group_order(G)::Order

"""
    assumes_grh(result) -> Bool
    assumes_grh(R::Order; options...) -> Bool

Whether a group, a lazy list of ideal classes, varieties or matrices, or a [`Conjugacy`](@ref) rests on the
generalised Riemann hypothesis. With the option `certify=true` none does, nor in Q × ... × Q. The second form says
it of all such results for `R` with these options.
"""
assumes_grh(R::Order; options...)::Bool = @call etale_order_classes_assume_grh(R, Options(options))::Bool
assumes_grh(U::UnitGroup)::Bool = @call etale_unit_group_assumes_grh(U)::Bool
assumes_grh(G::PicardGroup)::Bool = @call etale_picard_group_assumes_grh(G)::Bool

"""
    rank(U::UnitGroup) -> Int

The number of fundamental units.
"""
rank(U::UnitGroup)::Int = @call etale_unit_group_rank(U)::Csize_t

"""
    fundamental_units(U::UnitGroup) -> Vector{FactoredElement}

A basis modulo torsion.
"""
fundamental_units(U::UnitGroup)::Vector{FactoredElement} =
    @call etale_unit_group_fundamental_units(U)::Vector{FactoredElement}

"""
    torsion_invariants(U::UnitGroup) -> Vector{BigInt}

The invariant factors of the torsion subgroup, each dividing the next.
"""
torsion_invariants(U::UnitGroup)::Vector{BigInt} = integers(@call etale_unit_group_torsion_invariants(U)::Numbers)

"""
    torsion_generators(U::UnitGroup) -> Vector{Element}

Generators of the torsion subgroup, one for each invariant factor.
"""
torsion_generators(U::UnitGroup)::Vector{Element} = @call etale_unit_group_torsion_generators(U)::Vector{Element}

index(U::UnitGroup)::BigInt = integer(@call etale_unit_group_index(U)::Numbers)

"""
    picard_group(R::Order; options...) -> PicardGroup
    picard_group(M::IdealClassMonoid, S) -> PicardGroup

The invertible ideals up to isomorphism: of `R`, or of an overorder `S` or its index in `overorders(M)`.
"""
picard_group(R::Order; options...)::PicardGroup = @call etale_order_picard_group(R, Options(options))::PicardGroup

"""
    elementary_divisors(G::PicardGroup) -> Vector{BigInt}

The invariant factors, each dividing the next.
"""
elementary_divisors(G::PicardGroup)::Vector{BigInt} = integers(@call etale_picard_group_invariants(G)::Numbers)

"""
    order(G::PicardGroup) -> BigInt

The number of classes.
"""
order(G::PicardGroup)::BigInt = integer(@call etale_picard_group_size(G)::Numbers)

"""
    gens(G::PicardGroup; options...) -> Vector{Ideal}

Generators, one for each invariant factor.
"""
gens(G::PicardGroup; options...)::Vector{Ideal} =
    @call etale_picard_group_generators(G, Options(options))::Vector{Ideal}

"""
    ideal(G::PicardGroup, coordinates::AbstractVector; options...) -> Ideal

An ideal in the class with these coordinates on `gens(G)`.
"""
ideal(G::PicardGroup, coordinates::AbstractVector; options...)::Ideal =
    @call etale_picard_group_ideal(G, Numbers(coordinates), Options(options))::Ideal

"""
    coordinates(I::Ideal, G::PicardGroup; options...) -> Vector{BigInt}

The coordinates on `gens(G)` of the class of an invertible ideal.
"""
coordinates(I::Lattice, G::PicardGroup; options...)::Vector{BigInt} =
    integers(@call etale_picard_group_coordinates(G, ideal(I), Options(options))::Numbers)

"""
    coprime_representative(G::PicardGroup, I::Ideal, J::Ideal; options...) -> Ideal

An integral ideal in the class of `I` that is coprime to the integral ideal `J`.
"""
coprime_representative(G::PicardGroup, I::Lattice, J::Lattice; options...)::Ideal =
    @call etale_picard_group_coprime_representative(G, ideal(I), ideal(J), Options(options))::Ideal

"""
    extension_matrix(G::PicardGroup, H::PicardGroup; options...) -> Matrix{BigInt}

The map to the Picard group `H` of an overorder: row i holds the coordinates of the image of `gens(G)[i]`.
"""
function extension_matrix(G::PicardGroup, H::PicardGroup; options...)::Matrix{BigInt}
    rows = integer_matrix(@call etale_picard_group_map_to(G, H, Options(options))::Numbers)
    # A matrix without rows comes without its width.
    return reshape(rows, size(rows, 1), length(elementary_divisors(H)))
end

"""
    coordinates(u, U::UnitGroup; options...) -> Vector{BigInt}

The exponents of a unit, which may be a `FactoredElement`: first on the torsion generators, and then on the
fundamental units. `U(exponents)` maps back.
"""
coordinates(u::FactoredElement, U::UnitGroup; options...)::Vector{BigInt} =
    integers(@call etale_unit_group_coordinates(U, u, Options(options))::Numbers)
coordinates(u::Union{Element,Scalar}, U::UnitGroup; options...)::Vector{BigInt} =
    coordinates(FactoredElement(algebra(ring(U)), [algebra(ring(U))(u) => 1]), U; options...)
(U::UnitGroup)(exponents::AbstractVector)::FactoredElement =
    @call etale_unit_group_element(U, Numbers(exponents))::FactoredElement
