/* Homomorphisms as GP values.
 *
 * A homomorphism is [R, S, M]: an order in its source, one in its target, and its matrix on the columns that eteltcol
 * gives. Users save these, so every later release must read them. */
#ifndef ETALE_GP_MAP_H
#define ETALE_GP_MAP_H

#include "order.h"

typedef struct {
    const Order *source, *target;
    const etale_homomorphism *handle;
} Map;

Map to_map(GEN x);
GEN from_map(Map map);

#endif
