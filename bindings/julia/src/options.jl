# The settings of a long call, and the callback through which it hears Ctrl-C.

"""
The keywords that a function with `options...` takes. A lazy list keeps them for the calls that fetch its members.
Operators take them too, as in `^(I, 1000; time_limit=1)`.

| keyword | meaning |
|:--- |:--- |
$(OPTION_ROWS)| `progress` | a function of `(stage::String, done::Integer, total::Integer)`; `total` is 0 if it is not known |

`progress` runs on the calling task, about 50 times a second. It cancels the call by returning `false` or by
throwing, and every object stays usable. It must not compute with the order that the call works on.
"""
struct Options <: Object
    handle::Handle{Options}
    progress::Base.RefValue{Any}
end

free_function(::Type{Options})::CFunction = @c_function etale_options_free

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
        set!(options, Val(name), value)
    end
    return options
end

function set!(options::Object, ::Val{name}, @nospecialize(value::Any))::Nothing where {name}
    is_callback = name === :progress && (value === nothing || !isempty(methods(value)))
    is_callback || throw(ArgumentError("`$name = $(repr(value))` is not an option; see ?Etale.Options"))
    options.progress[] = value
    return nothing
end
