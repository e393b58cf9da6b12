# The one way into the library: arguments, results, errors and interrupts.

"""
    EtaleError <: Exception

A failure in the library. The field `message` names the cause, and `status` is one of `:syntax`, `:invalid`,
`:mismatch` (objects of different algebras or orders), `:out_of_range`, `:zero_divisor`, `:limit`, `:cancelled`,
`:unsupported`, `:pari`, `:internal` and `:null_pointer`, or `:unknown` for one that a later library adds.
"""
struct EtaleError <: Exception
    status::Symbol
    message::String
end

# By the values of `etale_status`.
const STATUSES = [
    :null_pointer, :syntax, :invalid, :mismatch, :out_of_range, :zero_divisor, :limit, :cancelled, :unsupported,
    :pari, :internal,
]

function Base.showerror(io::IO, failure::EtaleError)::Nothing
    print(io, "EtaleError: ", failure.message)
    failure.status === :null_pointer || return nothing
    print(io, ". An object does not survive serialization or precompilation: keep string(object) instead")
end

function last_error(status::Cint)::EtaleError
    message = unsafe_string(ccall(@address(etale_last_error), Cstring, ()))
    limit = unsafe_string(ccall(@address(etale_last_limit), Cstring, ()))
    keywords = limit == "factor_digits" ? "keywords `known_primes` and `factor_digits`" : "keyword `$limit`"
    return EtaleError(get(STATUSES, status, :unknown), isempty(limit) ? message : "$message (see the $keywords)")
end

# What C is given for an argument. It is valid while the argument is alive.
lower(plain::Union{Bool,Int64,UInt64,UInt32,Float64,String,Ref,Vector{Int64}}) = plain
lower(::Nothing)::Ptr{Cvoid} = C_NULL
lower(numbers::Numbers)::Ref{CNumbers} = Ref(CNumbers(numbers))
lower(handle::Handle)::Ptr{Cvoid} = handle.pointer
lower(object::Object)::Ptr{Cvoid} = lower(object.handle)
lower(objects::Vector{<:Object})::Vector{Ptr{Cvoid}} = map(lower, objects)

c_type(T::Type)::Type = T === String ? Cstring : T <: Union{Ref,Vector} ? Ptr{eltype(T)} : T

@generated function c_call(f::Ptr{Cvoid}, arguments::Tuple)
    types = fieldtypes(arguments)
    return :(ccall(f, Cint, ($(map(c_type, types)...),), $((:(arguments[$i]) for i in 1:length(types))...)))
end

# A result is described by its type: `slots` makes the out-parameters, and `take` owns what C wrote there.

const Plain = Union{Bool,Int64,UInt64,UInt32}

slots(::Type{Nothing})::Tuple = ()
slots(::Type{T}) where {T<:Plain} = (Ref{T}(0),)
slots(::Type{Vector{T}}) where {T} = (Ref(C_NULL), Ref(Csize_t(0)))
slots(::Type{Tuple{S,T}}) where {S,T} = (Ref(C_NULL), Ref(C_NULL))
slots(::Type{Tuple{Vector{S},T}}) where {S,T} = (Ref(C_NULL), Ref(Csize_t(0)), Ref(C_NULL))
slots(::Type)::Tuple{Base.RefValue{Ptr{Cvoid}}} = (Ref(C_NULL),)

# As a result type: NULL is `nothing`.
struct Optional{T} end

take(::Type{Nothing})::Nothing = nothing
take(::Type{T}, value::T) where {T<:Plain} = value
take(::Type{Handle{T}}, pointer::Ptr{Cvoid}) where {T} = Handle{T}(pointer)
take(::Type{T}, pointer::Ptr{Cvoid}) where {T<:Object} = T(Handle{T}(pointer))
take(::Type{Optional{T}}, pointer::Ptr{Cvoid}) where {T} = pointer == C_NULL ? nothing : take(T, pointer)
take(::Type{Tuple{S,T}}, first::Ptr{Cvoid}, second::Ptr{Cvoid}) where {S,T} = (take(S, first), take(T, second))
take(::Type{Tuple{S,T}}, array::Ptr{Cvoid}, count::Csize_t, second::Ptr{Cvoid}) where {S,T} =
    (take(S, array, count), take(T, second))
take(::Type{String}, pointer::Ptr{Cvoid})::String = freeing(pointer, unsafe_string(Ptr{UInt8}(pointer)))
take(::Type{Numbers}, pointer::Ptr{Cvoid})::Numbers = freeing(pointer, Numbers(unsafe_load(Ptr{CNumbers}(pointer))))

function take(::Type{Vector{T}}, array::Ptr{Cvoid}, count::Csize_t)::Vector{T} where {T}
    return freeing(array, T[take(T, unsafe_load(Ptr{Ptr{Cvoid}}(array), i)) for i in 1:Int(count)])
end

function freeing(block::Ptr{Cvoid}, copy::T)::T where {T}
    ccall(@address(etale_free), Cvoid, (Ptr{Cvoid},), block)
    return copy
end

# No Julia exception may unwind through the library. So Ctrl-C is held back during a call, and a callback parks
# what it catches under this key in its task, to be thrown when the call has returned.
const PARKED = :etale_parked_exception

# These return the condition as their result, or as a part of it.
const STATE_THEIR_CONDITION = (:etale_order_unfactored, :etale_order_unfactored_index, :etale_order_count)

@noinline function warn_of_condition(f::CFunction)::Nothing
    f.name in STATE_THEIR_CONDITION && return nothing
    @warn "The discriminant is not fully factored, so the result is conditional: see ?Etale.unfactored"
    return nothing
end

function call(::Type{T}, f::CFunction, arguments::Tuple) where {T}
    entry, out, started = address(f), slots(T), time_ns()
    result, is_conditional = disable_sigint() do
        status = GC.@preserve arguments c_call(entry, (map(lower, arguments)..., out...))
        condition = ccall(@address(etale_last_condition), Ptr{UInt8}, ())
        parked = pop!(task_local_storage(), PARKED, nothing)
        value = status == 0 ? take(T, map(getindex, out)...) : throw(something(parked, last_error(status)))
        parked === nothing ? (value, condition != C_NULL) : throw(parked)
    end
    is_conditional && warn_of_condition(f)
    collect_garbage_after(time_ns() - started)
    return result
end

# `@call name(arguments...)::T` calls a C function, adds its out-parameters, and returns their value as a `T`.
macro call(expression::Expr)
    invocation, T = expression.args
    name, arguments = invocation.args[1], invocation.args[2:end]
    return :(call($(esc(T)), $(c_function(name)), ($(esc.(arguments)...),)))
end

function natural(T::Type{<:Unsigned}, name::Symbol, value::Integer)::Unsigned
    0 <= value <= typemax(T) || throw(ArgumentError("$name must be between 0 and $(typemax(T)), not $value"))
    return T(value)
end

# An array and its length, as two arguments.
counted(objects::Vector{<:Object})::Tuple = (objects, Csize_t(length(objects)))
