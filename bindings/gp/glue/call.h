/* One call from GP: how it is declared, who owns what it gets from the library, and how it ends.
 *
 * PARI leaves a function by longjmp: on an error, and from its handlers for Ctrl-C and alarm. That
 * must neither cross a frame of the library nor leak a handle. So a call runs with interrupts
 * held back and with errors caught; it frees what it owns, and only then lets either go on. */
#ifndef ETALE_GP_CALL_H
#define ETALE_GP_CALL_H

#include "errors.h"
#include "help.h"

GEN run(GEN (*body)(GEN *), GEN *arguments);

/* Starts the definition of a GP function. Its prototype has, for each parameter, G if it is needed,
 * DG if it may be NULL, or D& for an optional result, which `set_reference` writes. The body may
 * leave garbage and return a shallow object. The tests run each example. */
#define FUNCTION(name, parameters, prototype, help, example)                                          \
    static GEN name##_body(EACH(AS_PARAMETER, ITEMS parameters));                                     \
    static GEN name##_unpack(GEN *arguments __attribute__((unused))) {                                \
        return name##_body(EACH(AS_ARGUMENT, ITEMS parameters));                                      \
    }                                                                                                 \
    static GEN name##_entry(EACH(AS_PARAMETER, ITEMS parameters)) {                                   \
        return run(name##_unpack, (GEN[6]){ITEMS parameters});                                        \
    }                                                                                                 \
    __attribute__((constructor)) static void name##_declare(void) {                                   \
        static Function function = {                                                                  \
            #name, #parameters, prototype, help, example, SUBJECT, (void *)name##_entry, NULL};       \
        declare(&function);                                                                           \
    }                                                                                                 \
    static GEN name##_body(EACH(AS_PARAMETER, ITEMS parameters))

#define ITEMS(...) __VA_ARGS__
#define AS_PARAMETER(name, i) GEN name
#define AS_ARGUMENT(name, i) arguments[i]
#define EACH(f, ...) __VA_OPT__(EACH_0(f, __VA_ARGS__))
#define EACH_0(f, a, ...) f(a, 0) __VA_OPT__(, EACH_1(f, __VA_ARGS__))
#define EACH_1(f, a, ...) f(a, 1) __VA_OPT__(, EACH_2(f, __VA_ARGS__))
#define EACH_2(f, a, ...) f(a, 2) __VA_OPT__(, EACH_3(f, __VA_ARGS__))
#define EACH_3(f, a, ...) f(a, 3) __VA_OPT__(, EACH_4(f, __VA_ARGS__))
#define EACH_4(f, a, ...) f(a, 4) __VA_OPT__(, f(__VA_ARGS__, 5))

void set_reference(GEN reference, GEN value);

/* Marks a large result that shares nothing and starts at its root, so that it need not be copied. */
GEN uncopied(GEN result);

/* The result of a library function, given all its arguments but the last. */
#define PLAIN(type, function, ...)                           \
    ({                                                       \
        type out_;                                           \
        check(function(__VA_ARGS__ __VA_OPT__(, ) & out_));  \
        out_;                                                \
    })
#define NEW(type, ...) ((type *)own(PLAIN(type *, __VA_ARGS__), RELEASE(type)))
#define TRUTH(...) (PLAIN(bool, __VA_ARGS__) ? gen_1 : gen_0)
#define SIZE(...) utoi(PLAIN(size_t, __VA_ARGS__))
#define TEXT(...) strtoGENstr(NEW(char, __VA_ARGS__))

/* The vector of `convert`, an expression in `item`, for each item of the array that a library
 * function returns. */
#define VECTOR(type, convert, function, ...)                     \
    ({                                                           \
        type **items_;                                           \
        size_t count_;                                           \
        check(function(__VA_ARGS__, &items_, &count_));          \
        CONVERTED(type, convert, items_, count_);                \
    })
/* The same for an array that has been returned. */
#define CONVERTED(type, convert, items, count)                   \
    ({                                                           \
        own_array((void **)items, count, RELEASE(type));         \
        GEN vector_ = cgetg(count + 1, t_VEC);                   \
        for (size_t i_ = 0; i_ < count; i_++) {                  \
            const type *item = items[i_];                        \
            gel(vector_, i_ + 1) = (convert);                    \
        }                                                        \
        vector_;                                                 \
    })

/* Declares the two results of a library function. */
#define TWO(first_type, first, second_type, second, function, ...) \
    first_type *first;                                             \
    second_type *second;                                           \
    check(function(__VA_ARGS__, &first, &second));                 \
    own(first, RELEASE(first_type));                               \
    own(second, RELEASE(second_type))

/* The array of `convert`, an expression in `item`, for each item of a GP vector. */
#define ARRAY(type, convert, vector)                                           \
    ({                                                                         \
        const type **array_ = (const type **)new_chunk(length_of(vector) + 1); \
        for (long i_ = 1; i_ < lg(vector); i_++) {                             \
            GEN item = gel(vector, i_);                                        \
            array_[i_ - 1] = (convert);                                        \
        }                                                                      \
        (const type *const *)array_;                                           \
    })
size_t length_of(GEN vector);
size_t common_length(GEN first, GEN second);

#endif
