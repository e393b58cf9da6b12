#include "variety.h"

#include "cache.h"
#include "settings.h"

const etale_isogeny_class *to_class(GEN label) {
    /* The library reads a Weil polynomial, an L-polynomial or their coefficients as gp prints them, and finds q. */
    const bool is_printed = (typ(label) == t_POL && RgX_is_ZX(label)) || (typ(label) == t_VEC && RgV_is_ZV(label));
    if (typ(label) != t_STR && !is_printed) pari_err_TYPE("etale [isogeny label or Weil polynomial expected]", label);
    return NEW(etale_isogeny_class, etale_isogeny_class_parse, GSTR(is_printed ? GENtoGENstr(label) : label), options());
}

const Order *order_of(const etale_isogeny_class *class) {
    return adopt_order(NEW(etale_order, etale_isogeny_class_order, class));
}

static GEN variety_member(const List *list, const uint64_t *number) {
    return IDEAL(list->order, etale_variety_ideal,
                 NEW(etale_variety, etale_varieties_get, list->handle, number, words(list), options()));
}

List varieties(GEN label) {
    const etale_isogeny_class *class = to_class(label);
    const etale_varieties *handle =
        CACHED(etale_varieties, label, NEW(etale_varieties, etale_isogeny_class_varieties, class, options()));
    return (List){order_of(class), handle, INTEGER(etale_varieties_size, handle), variety_member};
}

const etale_variety *to_variety(GEN label, GEN A) {
    const etale_isogeny_class *class = to_class(label);
    return NEW(etale_variety, etale_isogeny_class_variety_with, class, to_ideal(order_of(class), A), options());
}
