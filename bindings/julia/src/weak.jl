# Overorders and weak equivalence classes.

struct Counts <: Object
    handle::Handle{Counts}
end

"""
The lazy vector that [`overorders`](@ref) returns. For member `i`, without building it: `index(list, i)`,
`cohen_macaulay_type(list, i)`, [`weak_class_count`](@ref) and [`minimal_overorders`](@ref).
"""
struct Overorders <: LazyList{Order}
    handle::Handle{Overorders}
    count::BigInt
end

"""
The lazy vector that [`weak_classes`](@ref) returns. See [`number_of`](@ref), [`product`](@ref), [`dual`](@ref),
[`classes_of`](@ref) and [`overorder_number`](@ref); `ring_of_multipliers(W, i)` is that of `W[i]`.
"""
struct WeakMonoid <: LazyList{Ideal}
    handle::Handle{WeakMonoid}
    count::BigInt
end

"""
The lazy vector that [`weak_classes_bar`](@ref) returns: one ideal for each weak equivalence class with the
multiplicator ring `ring_of_multipliers(list)`.
"""
struct WeakClassSet <: LazyList{Ideal}
    handle::Handle{WeakClassSet}
    count::BigInt
end

@freed_by Counts etale_counts_free
@freed_by Overorders etale_overorders_free
@freed_by WeakMonoid etale_weak_monoid_free
@freed_by WeakClassSet etale_weak_class_set_free

Overorders(h::Handle{Overorders}) = Overorders(h, integer(@call etale_overorders_size(h)::Numbers))
WeakMonoid(h::Handle{WeakMonoid}) = WeakMonoid(h, integer(@call etale_weak_monoid_size(h)::Numbers))
WeakClassSet(h::Handle{WeakClassSet}) = WeakClassSet(h, integer(@call etale_weak_class_set_size(h)::Numbers))

member(list::Overorders, n::Vector{Int64})::Order = @call etale_overorders_get(list, n, words(list))::Order
member(W::WeakMonoid, n::Vector{Int64})::Ideal = @call etale_weak_monoid_get(W, n, words(W))::Ideal
member(C::WeakClassSet, n::Vector{Int64})::Ideal = @call etale_weak_class_set_get(C, n, words(C))::Ideal

members_are(list::Overorders)::String = "overorders of $(order(list))"
members_are(W::WeakMonoid)::String = "weak classes of $(order(W))"
members_are(C::WeakClassSet)::String = "weak classes with multiplicator ring $(ring_of_multipliers(C))"

order(list::Overorders)::Order = @call etale_overorders_order(list)::Order
order(W::WeakMonoid)::Order = @call etale_weak_monoid_order(W)::Order

unfactored(list::Overorders)::Maybe{BigInt} = maybe(integer, @call etale_overorders_unfactored(list)::Optional{Numbers})
unfactored(W::WeakMonoid)::Maybe{BigInt} = maybe(integer, @call etale_weak_monoid_unfactored(W)::Optional{Numbers})
unfactored(C::WeakClassSet)::Maybe{BigInt} = maybe(integer, @call etale_weak_class_set_unfactored(C)::Optional{Numbers})

"""
    counts(R::Order; options...) -> NamedTuple

The `index`, the numbers of `overorders` and of `weak_classes`, the largest Cohen-Macaulay type of an overorder as
`max_type`, and what is [`unfactored`](@ref). Nothing is listed.
"""
function counts(R::Order; options...)::NamedTuple
    found = @call etale_order_count(R, Options(options))::Counts
    A = base_ring(R)
    return (
        index=scalar(A, @call etale_counts_index(found)::Numbers),
        overorders=integer(@call etale_counts_overorders(found)::Numbers),
        weak_classes=integer(@call etale_counts_weak_classes(found)::Numbers),
        max_type=Int(@call etale_counts_max_type(found)::Csize_t),
        unfactored=maybe(n -> scalar(A, n), @call etale_counts_unfactored(found)::Optional{Numbers}),
    )
end

"""
    overorders(R::Order; options...) -> Overorders
    overorders(R::Order, primes; options...) -> Overorders
    overorders(monoid) -> Overorders

All overorders, from `R` to the maximal order; those that equal `R` outside some maximal ideals; or the multiplicator
rings of the classes of a monoid. `is_bass(list, i)` tests one.
"""
overorders(R::Order; options...)::Overorders =
    Overorders(@call etale_order_overorders(R, Options(options))::Handle{Overorders})
overorders(R::Order, primes::AbstractVector; options...)::Overorders =
    Overorders(@call etale_order_overorders_at(R, maximal_ideals(primes)..., Options(options))::Handle{Overorders})
is_bass(list::Overorders, i::Integer)::Bool =
    @call etale_overorders_is_bass(list, class_number(list, i), words(list))::Bool
overorders(W::WeakMonoid)::Overorders = Overorders(@call etale_weak_monoid_overorders(W)::Handle{Overorders})

"""
    minimal_overorders(R::Order; options...) -> Vector{Order}
    minimal_overorders(list::Overorders, i::Integer) -> Vector{<:Integer}

The overorders with no order strictly between, or the indices of those of `list[i]`: its edges in the Hasse diagram.
"""
minimal_overorders(R::Order; options...)::Vector{Order} =
    @call etale_order_minimal_overorders(R, Options(options))::Vector{Order}

function minimal_overorders(list::Overorders, i::Integer)::Vector{<:Integer}
    numbers = integers(@call etale_overorders_minimal_overorders(list, class_number(list, i), words(list))::Numbers)
    return typeof(lastindex(list))[number + 1 for number in numbers]
end

index(list::Overorders, i::Integer)::Scalar =
    scalar(base_ring(order(list)), @call etale_overorders_index(list, class_number(list, i), words(list))::Numbers)

cohen_macaulay_type(list::Overorders, i::Integer)::Int =
    @call etale_overorders_cohen_macaulay_type(list, class_number(list, i), words(list))::Csize_t

"""
    weak_class_count(list::Overorders, i::Integer; options...) -> BigInt

The number of weak equivalence classes whose multiplicator ring is `list[i]`.
"""
function weak_class_count(list::Overorders, i::Integer; options...)::BigInt
    n = class_number(list, i)
    return integer(@call etale_overorders_weak_class_count(list, n, words(list), Options(options))::Numbers)
end

"""
    edge_count(list::Overorders) -> BigInt

The number of edges in the Hasse diagram.
"""
edge_count(list::Overorders)::BigInt = integer(@call etale_overorders_edge_count(list)::Numbers)

"""
    weak_classes(R::Order[, primes::AbstractVector]; options...) -> WeakMonoid
    weak_classes(M::IdealClassMonoid) -> WeakMonoid

The monoid W(R): one ideal for each class of fractional ideals up to isomorphism at every maximal ideal, or at each
of `primes`. The first class is that of `R`.
"""
weak_classes(R::Order; options...)::WeakMonoid =
    WeakMonoid(@call etale_weak_classes(R, Options(options))::Handle{WeakMonoid})
weak_classes(R::Order, primes::AbstractVector; options...)::WeakMonoid =
    WeakMonoid(@call etale_weak_classes_at(R, maximal_ideals(primes)..., Options(options))::Handle{WeakMonoid})

"""
    weak_classes_bar(R::Order[, primes::AbstractVector]; options...) -> WeakClassSet

Those [`weak_classes`](@ref) whose multiplicator ring is `R`, as a rule without listing the overorders.
"""
weak_classes_bar(R::Order; options...)::WeakClassSet =
    WeakClassSet(@call etale_weak_classes_bar(R, Options(options))::Handle{WeakClassSet})
weak_classes_bar(R::Order, primes::AbstractVector; options...)::WeakClassSet =
    WeakClassSet(@call etale_weak_classes_bar_at(R, maximal_ideals(primes)..., Options(options))::Handle{WeakClassSet})

"""
    number_of(list, x; options...) -> Integer
    number_of(W::WeakMonoid, S, k::Integer) -> Integer

The index in a lazy list of an overorder `x`, or of the class of an ideal, a variety or a matrix `x`. The second
form is the index in `W` of `classes_of(W, S)[k]`.
"""
number_of(list::Overorders, S::Order; options...)::Integer = written_index(list) do out
    @call etale_overorders_number_of_with(list, S, words(list), Options(options), out)::Nothing
end
number_of(W::WeakMonoid, I::Lattice; options...)::Integer = written_index(W) do out
    @call etale_weak_monoid_number_of_with(W, ideal(I), words(W), Options(options), out)::Nothing
end
number_of(C::WeakClassSet, I::Lattice; options...)::Integer = written_index(C) do out
    @call etale_weak_class_set_number_of_with(C, ideal(I), words(C), Options(options), out)::Nothing
end

function number_of(W::WeakMonoid, S::Union{Order,Integer}, k::Integer)::Integer
    ring, position = ring_number(W, S), class_number(W, k, classes_of(W, S))
    return written_index(out -> @call(etale_weak_monoid_number(W, ring, position, words(W), out)::Nothing), W)
end

# The words for an overorder, or for its index, in a call about a monoid.
ring_number(monoid::LazyList, i::Integer)::Vector{Int64} = class_number(monoid, i, overorders(monoid))
ring_number(monoid::LazyList, S::Order)::Vector{Int64} = ring_number(monoid, number_of(overorders(monoid), S))

"""
    product(monoid, i::Integer, j::Integer; options...) -> Integer

The index of the class of `monoid[i] * monoid[j]`.
"""
function product(W::WeakMonoid, i::Integer, j::Integer; options...)::Integer
    a, b = class_number(W, i), class_number(W, j)
    return written_index(W) do out
        @call etale_weak_monoid_product_with(W, a, b, words(W), Options(options), out)::Nothing
    end
end

"""
    dual(W::WeakMonoid, i::Integer; options...) -> Integer

The index of the class of the trace dual of `W[i]`.
"""
dual(W::WeakMonoid, i::Integer; options...)::Integer = written_index(W) do out
    @call etale_weak_monoid_dual_with(W, class_number(W, i), words(W), Options(options), out)::Nothing
end

ring_of_multipliers(W::WeakMonoid, i::Integer)::Order =
    @call etale_weak_monoid_multiplicator_ring(W, class_number(W, i), words(W))::Order
ring_of_multipliers(C::WeakClassSet)::Order = @call etale_weak_class_set_multiplicator_ring(C)::Order

"""
    overorder_number(monoid, i::Integer) -> Integer

The index in `overorders(monoid)` of the multiplicator ring of `monoid[i]`.
"""
overorder_number(W::WeakMonoid, i::Integer)::Integer =
    written_index(out -> @call(etale_weak_monoid_overorder_number(W, class_number(W, i), words(W), out)::Nothing), W)

"""
    classes_of(monoid, S) -> AbstractVector{Ideal}

The classes whose multiplicator ring is `S`: an overorder, or its index in `overorders(monoid)`.
"""
classes_of(W::WeakMonoid, S::Union{Order,Integer})::WeakClassSet =
    WeakClassSet(@call etale_weak_monoid_classes_of(W, ring_number(W, S), words(W))::Handle{WeakClassSet})
