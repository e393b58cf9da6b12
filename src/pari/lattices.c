/* Lattice reduction in high dimension. */
#include "shim.h"

/* [independent vectors] -> an LLL-reduced basis of their span */
GEN etale_pari_reduce_lattice(GEN arguments) { return ZM_lll(columns(gel(arguments, 1)), 0.99, LLL_INPLACE); }
