/* Lattices of higher rank as GP values. A module is [ranks, B], where the columns of B are its canonical basis. */
#ifndef ETALE_GP_MODULE_H
#define ETALE_GP_MODULE_H

#include "order.h"

const etale_module *to_module(const Order *R, GEN M);
GEN from_module(const Order *R, const etale_module *module);

#endif
