# The settings of a long call, and the callback through which it hears Ctrl-C.

"""
The keywords that a function with `options...` takes. A lazy list keeps them for the calls that fetch its members.
Operators take them too, as in `^(I, 1000; time_limit=1)`.

| keyword | meaning |
|:--- |:--- |
| `threads` | the most threads; 0, the default, is one for each core |
| `time_limit` | seconds for one call |
| `memory_limit` | bytes that one call may spend on lists |
| `certify` | `true` proves class groups and units, so that nothing rests on GRH |
| `assume_squarefree` | `true` allows a result that rests on a number which was not factored |
| `method` | `"auto"`, or `"paper"` for the paper's ComputeW and ComputeWbar alone |
| `known_primes` | primes that may divide the discriminant |
| `factor_digits` | factors of the discriminant with at most this many digits are factored however long it takes |
| `max_degree`, `max_digits`, `max_nesting`, `max_line_length` | limits on text; `max_digits` also on expansions |
| `progress` | a function of `(stage::String, done::Integer, total::Integer)`; `total` is 0 if it is not known |

`progress` runs on the calling task, about 50 times a second. It cancels the call by returning `false` or by
throwing, and every object stays usable. It must not compute with the order that the call works on.
"""
struct Options <: Object
    handle::Handle{Options}
    progress::Base.RefValue{Any}
end

@freed_by Options etale_options_free

function on_progress(data::Ptr{Cvoid}, stage::Cstring, done::UInt64, total::UInt64)::Bool
    # The library must go on on this thread, also if `progress` yields.
    task = current_task()
    was_sticky, task.sticky = task.sticky, true
    try
        progress = (unsafe_pointer_to_objref(data)::Base.RefValue{Any})[]
        # A Ctrl-C that was held back is thrown here.
        return reenable_sigint() do
            progress === nothing || progress(unsafe_string(stage), Int128(done), Int128(total)) !== false
        end
    catch exception
        task_local_storage(PARKED, exception)
        return false
    finally
        task.sticky = was_sticky
    end
end

# Arithmetic takes options too, and must not pay for new ones at each step.
const DEFAULT_OPTIONS = Ref{Options}()

function Options(@nospecialize(keywords::AbstractDict))
    isempty(keywords) || return new_options(keywords)
    isassigned(DEFAULT_OPTIONS) || (DEFAULT_OPTIONS[] = new_options(keywords))
    return DEFAULT_OPTIONS[]
end

function new_options(@nospecialize(keywords::AbstractDict))::Options
    options = Options(@call(etale_options_new()::Handle{Options}), Ref{Any}(nothing))
    callback = @cfunction(on_progress, Bool, (Ptr{Cvoid}, Cstring, UInt64, UInt64))
    @call etale_options_set_progress(options, callback, pointer_from_objref(options.progress))::Nothing
    for (name, value) in keywords
        set!(options, name, value)
    end
    return options
end

const WORD_SETTERS = Dict(
    :memory_limit => c_function(:etale_options_set_memory_limit),
    :factor_digits => c_function(:etale_options_set_factor_digits),
    :max_degree => c_function(:etale_options_set_max_degree),
    :max_digits => c_function(:etale_options_set_max_digits),
    :max_nesting => c_function(:etale_options_set_max_nesting),
    :max_line_length => c_function(:etale_options_set_max_line_length),
)

function set!(options::Options, name::Symbol, @nospecialize(value::Any))::Nothing
    if haskey(WORD_SETTERS, name) && value isa Integer
        call(Nothing, WORD_SETTERS[name], (options, natural(UInt64, name, value)))
    elseif name === :threads && value isa Integer
        @call etale_options_set_threads(options, natural(Csize_t, name, value))::Nothing
    elseif name === :time_limit && value isa Real
        @call etale_options_set_time_limit(options, Float64(value))::Nothing
    elseif name === :certify && value isa Bool
        @call etale_options_set_certify(options, value)::Nothing
    elseif name === :assume_squarefree && value isa Bool
        @call etale_options_set_assume_squarefree(options, value)::Nothing
    elseif name === :method && value isa Union{AbstractString,Symbol}
        @call etale_options_set_method(options, String(value))::Nothing
    elseif name === :known_primes && value isa Union{AbstractVector,Tuple}
        @call etale_options_set_known_primes(options, Numbers(collect(value)))::Nothing
    elseif name === :progress && (value === nothing || !isempty(methods(value)))
        options.progress[] = value
    else
        throw(ArgumentError("`$name = $(repr(value))` is not an option; see ?Etale.Options"))
    end
    return nothing
end
