# The objects that everything else is made of. They refer to one another, so they are declared together.
# The inner constructors replace the default ones, which would answer `Order(3)` with an error about handles.

"""
    BaseRing()
    BaseRing(q::Integer; options...)
    BaseRing(p::Integer, modulus::AbstractVector; options...)
    BaseRing(text::AbstractString; options...)

The ring Z; F_q[t]; F_q[t] for F_q = F_p(a), with the minimal polynomial of a; or the ring named `"Z"`, `"GF(5)"`
or `"GF(4, a^2+a+1)"`.

Call it for a scalar: `A(3)`, `A(1//2)`, `A("t^2+a")`. Over F_q[t], `A([c0, c1, ...])` is the polynomial with
these [`coefficients`](@ref), and `gen(A)` is t.
"""
struct BaseRing <: Object
    handle::Handle{BaseRing}
    BaseRing(handle::Handle{BaseRing}) = new(handle)
end

"""
    Algebra(text::AbstractString; options...)
    Algebra([A::BaseRing,] f::AbstractVector; options...)

The étale algebra of a squarefree polynomial, `"x^2+1"` or `[1, 0, 1]`, or the product for a list of them,
`"[x^2+1, x]"` or `[[1, 0, 1], [0, 1]]`. Without `A`, the base ring is that of the coefficients.

Call it for an [`Element`](@ref): `K("(x+1)/2")`, `K(3//2)`, or `K([1, 2])` with its [`coordinates`](@ref).
`zero(K)`, `one(K)` and `gen(K)` are elements too.
"""
struct Algebra <: Object
    handle::Handle{Algebra}
    Algebra(handle::Handle{Algebra}) = new(handle)
end

"""
An element of an [`Algebra`](@ref), which is its `parent`. It has `+`, `-`, `*`, `/`, `//`, `^`, `inv` and `==`,
also with scalars.
"""
struct Element <: Object
    handle::Handle{Element}
    Element(handle::Handle{Element}) = new(handle)
end

"""
An element of F_q(t), made by a [`BaseRing`](@ref). It stands wherever a `BigInt` or a `Rational` does over Z. It
has the arithmetic of an [`Element`](@ref), `numerator`, `denominator`, [`coefficients`](@ref) and [`degree`](@ref).
"""
struct RationalFunction
    # In the algebra F_q(t)[x]/(x), so that the library does the arithmetic.
    value::Element
end

"""
    Order(text::AbstractString; options...)
    Order(f::AbstractVector; options...)
    Order(K::Algebra, generators::AbstractVector; options...)
    Order(K::Algebra, basis::AbstractMatrix; options...)

An order: from one line of text, from a polynomial as in [`Algebra`](@ref), as the ring that some elements
generate, or from a [`basis_matrix`](@ref).

| text | meaning |
|:--- |:--- |
| `x^8+16` | Z[x]/(x^8+16) |
| `x^8+16 : x, 2/x` | the ring that these elements generate |
| `x^4+1 : 5*maximal` | Z + 5O, for the maximal order O |
| `[x^2+1, x^2+1] : [x,x], [2,0]` | the same in a product |
| `3.25.l_dn_tu` | Z[F,V] for this LMFDB isogeny label |
| `x^3-t^4 over GF(5)` | over F_5[t] |

`string(R)` is such a line. An order has `in`, `issubset` and `==`, and stands for its unit ideal wherever an ideal
is expected: `I * inv(I) == R`.
"""
struct Order <: Object
    handle::Handle{Order}
    Order(handle::Handle{Order}) = new(handle)
end

"""
A fractional ideal of an order, made by [`ideal`](@ref). It has `+`, `*`, `^`, `inv`, `intersect`, `in`, `issubset`
and `==`, and `*` and `/` with elements and scalars. Two ideals in one call must have the same order: see
[`extend`](@ref) and [`restrict`](@ref). `string(I)` lists generators.
"""
struct Ideal <: Object
    handle::Handle{Ideal}
    Ideal(handle::Handle{Ideal}) = new(handle)
end

"""
    MaximalIdeal(I::Ideal; options...)

An ideal that is known to be maximal. It can stand for an [`Ideal`](@ref) anywhere. `minimum(P)` is the prime of
the base ring below it, and `degree(P)` the degree of its residue field over that of the prime.
"""
struct MaximalIdeal <: Object
    handle::Handle{MaximalIdeal}
    MaximalIdeal(handle::Handle{MaximalIdeal}) = new(handle)
end

@freed_by BaseRing etale_base_ring_free
@freed_by Algebra etale_algebra_free
@freed_by Element etale_element_free
@freed_by Order etale_order_free
@freed_by Ideal etale_ideal_free
@freed_by MaximalIdeal etale_maximal_ideal_free

const RationalNumber = Union{Integer,Rational}
const Scalar = Union{RationalNumber,RationalFunction}
const AnyIdeal = Union{Ideal,MaximalIdeal}
const Lattice = Union{Order,AnyIdeal}
const Maybe{T} = Union{T,Nothing}
