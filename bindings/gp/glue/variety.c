#include "variety.h"

#include "cache.h"
#include "list.h"

const etale_isogeny_class *to_isogeny_class(GEN label) {
    /* The library reads a Weil polynomial, an L-polynomial or their coefficients as gp prints them, and finds q. */
    const bool is_printed = (typ(label) == t_POL && RgX_is_ZX(label)) || (typ(label) == t_VEC && RgV_is_ZV(label));
    if (typ(label) != t_STR && !is_printed) pari_err_TYPE("etale [isogeny label or Weil polynomial expected]", label);
    return NEW(etale_isogeny_class, etale_isogeny_class_parse, GSTR(is_printed ? GENtoGENstr(label) : label), NULL);
}

GEN from_isogeny_class(const etale_isogeny_class *class) { return TEXT(etale_isogeny_class_label, class); }

const Order *class_context(GEN label) {
    const etale_isogeny_class *class = to_isogeny_class(label);
    Order *K = (Order *)stack_calloc(sizeof *K);
    if (PLAIN(bool, etale_isogeny_class_is_squarefree, class))
        *K = *adopt_order(NEW(etale_order, etale_isogeny_class_order, class));
    K->class = class;
    return K;
}

static List varieties_in(const Order *K) {
    const etale_varieties *varieties = CACHED(etale_varieties, KEY(context_key(K)),
                                              NEW(etale_varieties, etale_isogeny_class_varieties, K->class, NULL));
    return (List){K, varieties, INTEGER(etale_varieties_size, varieties), NULL, NULL};
}

/* The order that the modules of a class with repeated factors lie over. */
static const Order *order_of_modules(const Order *K) {
    const etale_module_classes *modules = NEW(etale_module_classes, etale_varieties_module_classes, varieties_in(K).handle, NULL);
    return adopt_order(NEW(etale_order, etale_module_classes_order, modules));
}

/* No ideal determines a variety that is neither ordinary nor over a prime field, so its number stands for it. */
static bool is_known_by_number(const Order *K) {
    return K->handle && !PLAIN(bool, etale_isogeny_class_is_ordinary, K->class) &&
           !BPSW_psp(INTEGER(etale_isogeny_class_field_size, K->class));
}

const etale_variety *to_variety(const Order *K, GEN A) {
    if (typ(A) == t_INT && is_known_by_number(K)) {
        const List L = varieties_in(K);
        return NEW(etale_variety, etale_varieties_get, L.handle, to_number(&L, A), words(&L), NULL);
    }
    if (K->handle) return NEW(etale_variety, etale_isogeny_class_variety, K->class, to_ideal(K, A));
    return NEW(etale_variety, etale_isogeny_class_variety_of_module, K->class, to_module(order_of_modules(K), A), NULL);
}

GEN from_variety(const Order *K, const etale_variety *variety) {
    if (is_known_by_number(K)) {
        const List L = varieties_in(K);
        return icopy(NUMBER(&L, etale_varieties_number_of, L.handle, variety, words(&L), NULL));
    }
    if (K->handle) return IDEAL(K, etale_variety_ideal, variety);
    return gcopy(from_module(K, NEW(etale_module, etale_variety_module, variety, NULL)));
}

const etale_polarized_variety *to_polarized_variety(const Order *K, GEN P) {
    if (typ(P) == t_STR) return NEW(etale_polarized_variety, etale_polarized_variety_from_label, GSTR(P), NULL, NULL);
    if (typ(P) != t_VEC || lg(P) != 3) pari_err_TYPE("etale [polarized variety expected]", P);
    if (!K->handle) refuse(ETALE_UNSUPPORTED, "polarizations need a squarefree isogeny class");
    const etale_element *lambda = to_element(&K->algebra, gel(P, 2));
    return NEW(etale_polarized_variety, etale_variety_polarized, to_variety(K, gel(P, 1)), lambda, NULL);
}

GEN from_polarized_variety(const Order *K, const etale_polarized_variety *polarized) {
    GEN variety = from_variety(K, NEW(etale_variety, etale_polarized_variety_variety, polarized));
    return mkvec2(variety, ELEMENT(&K->algebra, etale_polarized_variety_lambda, polarized));
}
