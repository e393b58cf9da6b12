#include "module.h"

const etale_module *to_module(const Order *R, GEN M) {
    if (typ(M) != t_VEC || lg(M) != 3) pari_err_TYPE("etale [module expected]", M);
    const etale_numbers *ranks = to_ranks(&INTEGERS, gel(M, 1));
    return NEW(etale_module, etale_module_from_basis, R->handle, ranks, to_columns(&INTEGERS, gel(M, 2)), NULL);
}

GEN from_module(const Order *R, const etale_module *module) {
    (void)R;
    GEN ranks = LIST(&INTEGERS, etale_module_ranks, module);
    return mkvec2(ranks, from_rows(&INTEGERS, NEW(etale_numbers, etale_module_basis, module)));
}
