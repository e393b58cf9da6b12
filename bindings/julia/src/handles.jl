# Ownership of the library's objects. Each Julia type `T` that stands for one has a field `handle::Handle{T}`.

# Ctrl-C ends a script in the middle of a call, whose threads still read the objects that finalizers would free.
const EXITING = Ref(false)

mutable struct Handle{T}
    pointer::Ptr{Cvoid}

    Handle{T}(pointer::Ptr{Cvoid}) where {T} = finalizer(release, new{T}(pointer))
end

function release(handle::Handle{T})::Nothing where {T}
    EXITING[] || ccall(address(free_function(T)), Cvoid, (Ptr{Cvoid},), handle.pointer)
    handle.pointer = C_NULL
    return nothing
end

# Objects never change. A copy of the bare pointer would outlive the finalizer of the original.
Base.deepcopy_internal(handle::Handle, ::IdDict)::Handle = handle

# An object that is nothing but its handle. It broadcasts as one value.
abstract type Object end

Base.broadcastable(object::Object)::Ref = Ref(object)
Base.copy(object::Object)::Object = object

# Julia's collector does not see the library's memory, and would let gigabytes of dead objects wait. That memory
# grows only as time is spent in the library, so the time sets the pace of extra collections.
const NANOSECONDS_IN_LIBRARY = Threads.Atomic{UInt64}(0)
const QUICK_COLLECTION_PERIOD = 10^8
const FULL_COLLECTION_PERIOD = 10^10

function collect_garbage_after(nanoseconds::UInt64)::Nothing
    before = Threads.atomic_add!(NANOSECONDS_IN_LIBRARY, nanoseconds)
    ends(period::Int64)::Bool = before % period + nanoseconds >= period
    ends(QUICK_COLLECTION_PERIOD) && GC.gc(ends(FULL_COLLECTION_PERIOD))
    return nothing
end
