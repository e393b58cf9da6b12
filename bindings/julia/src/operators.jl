# What lets one kind of object stand for another, and the operators that follow from those of the library.

algebra(K::Algebra)::Algebra = K
algebra(x::Union{AnyIdeal,ModuleLattice})::Algebra = algebra(order(x))
algebra(Q::QuotientModule)::Algebra = algebra(numerator(Q))
algebra(G::ResidueUnitGroup)::Algebra = algebra(modulus(G))
algebra(A::Variety)::Algebra = algebra(tate_ideal(A))
degree(R::Order)::Int = degree(algebra(R))

# The argument for a parameter of a method about `owner`. The library checks the algebra of an element.
as_element(::Any, a::Element)::Element = a
as_element(owner::Any, value::Any)::Element = (owner isa Homomorphism ? domain(owner) : algebra(owner))(value)
preimage(f::Homomorphism, c::Scalar; options...)::Maybe{Element} = preimage(f, codomain(f)(c); options...)

(K::Algebra)(a::Element)::Element =
    parent(a) == K ? a : throw(EtaleError(:mismatch, "$a lies in the algebra $(parent(a)), not in $K"))

Base.parent(a::Element)::Algebra = algebra(a)
Base.zero(a::Element)::Element = zero(parent(a))
Base.one(a::Element)::Element = one(parent(a))
Base.://(a::Element, b::Element)::Element = a / b

# As for a real number, so that a matrix of elements can be transposed.
for op in (:+, :transpose, :adjoint)
    @eval Base.$op(a::Element)::Element = a
end

for op in (:+, :-, :*, :/, ://)
    @eval Base.$op(a::Element, c::Scalar)::Element = $op(a, parent(a)(c))
    @eval Base.$op(c::Scalar, a::Element)::Element = $op(parent(a)(c), a)
end

Base.:(==)(a::Element, c::Scalar)::Bool = a == parent(a)(c)
Base.:(==)(c::Scalar, a::Element)::Bool = a == c

# No hash agrees with `==` across types, since 1 == 6 in characteristic 5. So as keys they differ, and so do
# an order and its unit ideal.
for (S, T) in ((Element, Scalar), (RationalFunction, RationalNumber), (Order, AnyIdeal))
    @eval Base.isequal(::$S, ::$T)::Bool = false
    @eval Base.isequal(::$T, ::$S)::Bool = false
end

ideal(I::Ideal)::Ideal = I
ideal(R::Order, generators::Union{Element,Scalar}...)::Ideal = ideal(R, Any[generators...])
MaximalIdeal(P::MaximalIdeal) = P

Base.:*(I::Lattice, a::Union{Element,Scalar})::Ideal = a * I
Base.:/(I::Lattice, a::Union{Element,Scalar})::Ideal = inv(algebra(I)(a)) * I
Base.://(I::Lattice, a::Union{Element,Scalar})::Ideal = I / a
Base.one(I::AnyIdeal)::Ideal = ideal(order(I))
Base.intersect(I::Lattice, others::Lattice...)::Ideal = foldl(intersect, others; init=ideal(I))

Base.:(==)(I::Lattice, J::Lattice)::Bool = ideal(I) == ideal(J)
Base.hash(P::MaximalIdeal, seed::UInt)::UInt = hash(ideal(P), seed)
Base.hash(M::ModuleLattice, seed::UInt)::UInt = hash(basis_matrix(M), seed)

# Equal varieties have equal lattices and local classes, which is finer than being isomorphic.
lattice(A::Variety)::Union{Ideal,ModuleLattice} = is_squarefree(isogeny_class(A)) ? tate_ideal(A) : ModuleLattice(A)
Base.:(==)(A::Variety, B::Variety)::Bool = lattice(A) == lattice(B) && local_class_number(A) == local_class_number(B)
Base.hash(A::Variety, seed::UInt)::UInt = hash(lattice(A), hash(:Variety, seed))
Base.:(==)(P::PolarizedVariety, Q::PolarizedVariety)::Bool = variety(P) == variety(Q) && lambda(P) == lambda(Q)
Base.hash(P::PolarizedVariety, seed::UInt)::UInt = hash(variety(P), hash(lambda(P), seed))
