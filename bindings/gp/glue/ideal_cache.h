/* The ideals that were used last, by their matrices. To check that an order acts on a matrix costs more than most
 * arithmetic, so it is done once, and not at all for a result. */
#ifndef ETALE_GP_IDEAL_CACHE_H
#define ETALE_GP_IDEAL_CACHE_H

#include "call.h"

/* The ideal of this very handle with an identical matrix, owned by the call; or NULL. */
const etale_ideal *recall_ideal(const etale_order *order, GEN matrix);
void remember_ideal(const etale_order *order, GEN matrix, const etale_ideal *ideal);

/* An ideal keeps its order alive, with all the work done on that. NULL stands for every order. */
void forget_ideals_of(const void *order);

#endif
