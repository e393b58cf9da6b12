/* Orders that are maximal at given primes, by the Round 4 algorithm. */
#include "shim.h"

/* [coefficients of a monic squarefree polynomial, primes] -> [denominator, numerators of each basis element] */
GEN etale_pari_maximal_order(GEN arguments) {
    GEN polynomial = RgV_to_RgX(gel(arguments, 1), 0), denominator;
    GEN basis = nfbasis(mkvec2(polynomial, gel(arguments, 2)), NULL);
    basis = Q_remove_denom(RgV_to_RgM(basis, degpol(polynomial)), &denominator);
    return mkvec2(denominator ? denominator : gen_1, basis);
}
