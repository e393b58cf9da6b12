# Finite quotients with their maps.

"""
The module I/J that [`quo`](@ref) returns. It has `elementary_divisors`, `order` and `gens`; `coordinates(a, Q)` maps
into it, `Q(coordinates)` maps back, and `numerator(Q)` and `denominator(Q)` are I and J.
"""
struct QuotientModule <: Object
    handle::Handle{QuotientModule}
end

"""
The group that [`residue_units`](@ref) returns. It has `elementary_divisors`, `order`, `gens` and
[`modulus`](@ref); `coordinates(a, G)` is the logarithm, and `G(coordinates)` maps back.
"""
struct ResidueUnitGroup <: Object
    handle::Handle{ResidueUnitGroup}
end

@freed_by QuotientModule etale_quotient_module_free
@freed_by ResidueUnitGroup etale_residue_unit_group_free

Base.show(io::IO, Q::QuotientModule)::Nothing =
    print(io, "Quotient with the invariants (", join(elementary_divisors(Q), ", "), ")")
Base.show(io::IO, G::ResidueUnitGroup)::Nothing = print(io, "Residue unit group ", structure(elementary_divisors(G)))

"""
    quo(I, J; options...) -> QuotientModule

The module I/J, for `J` inside `I`.
"""
quo(I::Lattice, J::Lattice; options...)::QuotientModule =
    @call etale_ideal_quotient(ideal(I), ideal(J), Options(options))::QuotientModule

Base.numerator(Q::QuotientModule)::Ideal = @call etale_quotient_module_top(Q)::Ideal
Base.denominator(Q::QuotientModule)::Ideal = @call etale_quotient_module_bottom(Q)::Ideal
algebra(Q::QuotientModule)::Algebra = algebra(numerator(Q))
base_ring(Q::QuotientModule)::BaseRing = base_ring(algebra(Q))
elementary_divisors(Q::QuotientModule)::Vector =
    scalars(base_ring(Q), @call etale_quotient_module_invariants(Q)::Numbers)
order(Q::QuotientModule)::BigInt = integer(@call etale_quotient_module_size(Q)::Numbers)
gens(Q::QuotientModule)::Vector{Element} = @call etale_quotient_module_generators(Q)::Vector{Element}
coordinates(a::Union{Element,Scalar}, Q::QuotientModule; options...)::Vector =
    scalars(base_ring(Q), @call etale_quotient_module_coordinates(Q, algebra(Q)(a), Options(options))::Numbers)
(Q::QuotientModule)(coordinates::AbstractVector; options...)::Element =
    @call etale_quotient_module_element(Q, Numbers(base_ring(Q), coordinates), Options(options))::Element

"""
    residue_field(P; options...) -> (QuotientModule, Vector)

The field R/P, whose `gens` are the powers of one element, and the minimal polynomial of that modulo p.
"""
function residue_field(P::AnyIdeal; options...)::Tuple{QuotientModule,Vector}
    prime = MaximalIdeal(P)
    field, polynomial = @call etale_maximal_ideal_residue_field(prime, Options(options))::Tuple{QuotientModule,Numbers}
    return field, scalars(base_ring(P), polynomial)
end

"""
    residue_units(I; options...) -> ResidueUnitGroup

The units of R/I, for an ideal inside its order R.
"""
residue_units(I::Lattice; options...)::ResidueUnitGroup =
    @call etale_ideal_residue_units(ideal(I), Options(options))::ResidueUnitGroup

"""
    modulus(G::ResidueUnitGroup) -> Ideal

The ideal I of the group of units of R/I.
"""
modulus(G::ResidueUnitGroup)::Ideal = @call etale_residue_unit_group_modulus(G)::Ideal

elementary_divisors(G::ResidueUnitGroup)::Vector{BigInt} =
    integers(@call etale_residue_unit_group_invariants(G)::Numbers)
order(G::ResidueUnitGroup)::BigInt = integer(@call etale_residue_unit_group_size(G)::Numbers)
gens(G::ResidueUnitGroup; options...)::Vector{Element} =
    @call etale_residue_unit_group_generators(G, Options(options))::Vector{Element}
coordinates(a::Union{Element,Scalar}, G::ResidueUnitGroup; options...)::Vector{BigInt} =
    integers(@call etale_residue_unit_group_coordinates(G, algebra(modulus(G))(a), Options(options))::Numbers)
(G::ResidueUnitGroup)(coordinates::AbstractVector; options...)::Element =
    @call etale_residue_unit_group_element(G, Numbers(coordinates), Options(options))::Element

"""
    crt(R::Order, residues, moduli; options...) -> Element

The reduced element of `R` that is congruent to each residue modulo its ideal. The ideals must be pairwise coprime.
"""
function crt(R::Order, residues::AbstractVector, moduli::AbstractVector; options...)::Element
    length(residues) == length(moduli) || throw(DimensionMismatch("each residue needs one modulus"))
    values, _ = elements(algebra(R), residues)
    return @call etale_order_chinese_remainder(R, values, ideals(moduli)..., Options(options))::Element
end
