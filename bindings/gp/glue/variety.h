/* Abelian varieties as GP values. An isogeny class is its label. A variety is its ideal of Z[F,V], or in a class with
 * repeated factors its module. A polarized variety is [A, lambda]. */
#ifndef ETALE_GP_VARIETY_H
#define ETALE_GP_VARIETY_H

#include "module.h"

const etale_isogeny_class *to_isogeny_class(GEN label);
GEN from_isogeny_class(const etale_isogeny_class *class);

/* Z[F,V] with its class. If the class has repeated factors, nothing but the class is set. */
const Order *class_context(GEN label);

const etale_variety *to_variety(const Order *K, GEN A);
/* It leaves no garbage after the root of its result. */
GEN from_variety(const Order *K, const etale_variety *variety);

const etale_polarized_variety *to_polarized_variety(const Order *K, GEN P);
GEN from_polarized_variety(const Order *K, const etale_polarized_variety *polarized);

#endif
