# The library's numbered lists as lazy vectors. Here they start at 1, and there at 0.

# A subtype has the fields `handle`, `count::BigInt` and `options`, and the methods `member` and `members_are`.
abstract type LazyList{T} <: AbstractVector{T} end

lower(list::LazyList)::Ptr{Cvoid} = lower(list.handle)

"""
    cardinality(list) -> BigInt

The number of overorders, classes or varieties in a lazy list. It can pass `typemax(Int)`: `length` then throws, but
the list still iterates, and takes a `BigInt` as an index.
"""
cardinality(list::LazyList)::BigInt = list.count

function Base.size(list::LazyList)::Tuple{Int}
    list.count <= typemax(Int) || throw(OverflowError("$(list.count) is too long for an Int; use Etale.cardinality"))
    return (Int(list.count),)
end

Base.IndexStyle(::Type{<:LazyList})::IndexLinear = IndexLinear()
Base.firstindex(::LazyList)::Int = 1
Base.lastindex(list::LazyList)::Integer = narrowed(list.count)
(Base.first(list::LazyList{T})::T) where {T} = list[1]
Base.isempty(list::LazyList)::Bool = iszero(list.count)
Base.iterate(list::LazyList, i::Int=1)::Maybe{Tuple} = i > list.count ? nothing : (list[i], i + 1)
(Base.getindex(list::LazyList{T}, i::Integer)::T) where {T} = member(list, class_number(list, i))

# Showing a list computes none of its members.
Base.summary(io::IO, list::LazyList)::Nothing = print(io, list.count, "-element list of ", members_are(list))
Base.show(io::IO, list::LazyList)::Nothing = summary(io, list)
Base.show(io::IO, ::MIME"text/plain", list::LazyList)::Nothing = summary(io, list)

narrowed(n::BigInt)::Integer = n <= typemax(Int) ? Int(n) : n

# The options that a list was made with, unless the call has keywords of its own.
options_for(list::LazyList, keywords::AbstractDict)::Options = isempty(keywords) ? list.options : Options(keywords)

# All class numbers in one call have the length of the list that the call is about.
words(list::LazyList)::Csize_t = word_count(list.count)

# The words for member `i` of `among`, in a call about `list`.
function class_number(list::LazyList, i::Integer, among::LazyList=list)::Vector{Int64}
    1 <= i <= among.count || throw(BoundsError(among, i))
    number = zeros(Int64, words(list))
    write_words!(number, i - 1)
    return number
end

# The words for an overorder, or for its index, in a call about a monoid.
ring_number(monoid::LazyList, i::Integer)::Vector{Int64} = class_number(monoid, i, overorders(monoid))
ring_number(monoid::LazyList, S::Object)::Vector{Int64} = ring_number(monoid, number_of(overorders(monoid), S))

function index_matrix(numbers::Numbers)::Matrix{<:Integer}
    indices = integer_matrix(numbers) .+ 1
    return all(<=(typemax(Int)), indices) ? Matrix{Int}(indices) : indices
end

function index_range(numbers::Numbers)::UnitRange
    start, stop = integers(numbers)
    return narrowed(start + 1):narrowed(stop)
end
