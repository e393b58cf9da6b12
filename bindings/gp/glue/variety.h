/* Abelian varieties as GP values: an isogeny class is its label, and a variety is its ideal. */
#ifndef ETALE_GP_VARIETY_H
#define ETALE_GP_VARIETY_H

#include "list.h"

const etale_isogeny_class *to_class(GEN label);
/* Z[F,V]. */
const Order *order_of(const etale_isogeny_class *class);
List varieties(GEN label);
const etale_variety *to_variety(GEN label, GEN A);

#endif
