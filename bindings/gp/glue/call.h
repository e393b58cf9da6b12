/* One call from GP: how it is declared, who owns what it gets from the library, and how it ends.
 *
 * PARI leaves a function by longjmp: on an error, and from its handlers for Ctrl-C and alarm. That
 * must neither cross a frame of the library nor leak a handle. So a call runs with interrupts
 * held back and with errors caught; it frees what it owns, and only then lets either go on. */
#ifndef ETALE_GP_CALL_H
#define ETALE_GP_CALL_H

#include <etale.h>
#include <pari/pari.h>

#include "help.h"

GEN run(GEN (*body)(GEN *), GEN *arguments);

/* Starts the definition of a GP function. Its prototype has, for each parameter, G if it is needed,
 * DG if it may be NULL, or D& for an optional result, which `set_reference` writes. The body may
 * leave garbage and return a shallow object. */
#define FUNCTION(name, parameters, prototype, help)                                                   \
    static GEN name##_body(EACH(AS_PARAMETER, ITEMS parameters));                                     \
    static GEN name##_unpack(GEN *arguments __attribute__((unused))) {                                \
        return name##_body(EACH(AS_ARGUMENT, ITEMS parameters));                                      \
    }                                                                                                 \
    static GEN name##_entry(EACH(AS_PARAMETER, ITEMS parameters)) {                                   \
        return run(name##_unpack, (GEN[6]){ITEMS parameters});                                        \
    }                                                                                                 \
    __attribute__((constructor)) static void name##_declare(void) {                                   \
        static Function function = {                                                                  \
            #name, #parameters, prototype, help, SUBJECT, __LINE__, (void *)name##_entry, NULL};      \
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

/* Raise a GP error whose message ends in the name of the status. */
void refuse(etale_status status, const char *format, ...) __attribute__((noreturn));
void fail(etale_status status) __attribute__((noreturn));

/* Ends the call for an interrupt that is waiting. */
void give_way(void) __attribute__((noreturn));

/* Takes the status of each library function, and notes whether its result is conditional. A call with a conditional
 * step ends with one warning. */
void check(etale_status status);
void note_condition(void);
size_t conditional_steps(void);
/* For a result that states its condition itself. */
void forget_conditions(void);

/* The call owns `object`, which may be NULL, until it ends or releases an earlier mark. */
typedef void Release(void *);
typedef struct Owned Owned;
void *own(void *object, Release *release);
const Owned *owned_mark(void);
void release_since(const Owned *mark);

#define RELEASE(type)                                            \
    ((Release *)_Generic((type *)NULL,                           \
        char *: etale_free,                                      \
        etale_numbers *: etale_free,                             \
        etale_options *: etale_options_free,                     \
        etale_base_ring *: etale_base_ring_free,                 \
        etale_algebra *: etale_algebra_free,                     \
        etale_element *: etale_element_free,                     \
        etale_order *: etale_order_free,                         \
        etale_maximal_ideal *: etale_maximal_ideal_free,         \
        etale_ideal *: etale_ideal_free,                         \
        etale_homomorphism *: etale_homomorphism_free,           \
        etale_quotient_module *: etale_quotient_module_free,     \
        etale_residue_unit_group *: etale_residue_unit_group_free, \
        etale_subideals *: etale_subideals_free,                 \
        etale_verification *: etale_verification_free,           \
        etale_counts *: etale_counts_free,                       \
        etale_overorders *: etale_overorders_free,               \
        etale_weak_monoid *: etale_weak_monoid_free,             \
        etale_weak_class_set *: etale_weak_class_set_free,       \
        etale_factored_element *: etale_factored_element_free,   \
        etale_unit_group *: etale_unit_group_free,               \
        etale_picard_group *: etale_picard_group_free,           \
        etale_ideal_class_monoid *: etale_ideal_class_monoid_free, \
        etale_isogeny_class *: etale_isogeny_class_free,         \
        etale_isogeny_classes *: etale_isogeny_classes_free,     \
        etale_varieties *: etale_varieties_free,                 \
        etale_endomorphism_ring *: etale_endomorphism_ring_free, \
        etale_polarizations *: etale_polarizations_free,         \
        etale_polarized_variety *: etale_polarized_variety_free, \
        etale_variety *: etale_variety_free,                     \
        etale_module *: etale_module_free,                       \
        etale_module_classes *: etale_module_classes_free,       \
        etale_variety_modules *: etale_variety_modules_free,     \
        etale_semisimple_classes *: etale_semisimple_classes_free, \
        etale_conjugacy_classes *: etale_conjugacy_classes_free, \
        etale_conjugacy *: etale_conjugacy_free))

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
void own_array(void **items, size_t count, Release *release);

#endif
