/* Complex embeddings of Q[x]/(f), for a squarefree f. They decide no answer unchecked. */
#include "shim.h"

/* The bits of relative accuracy that are kept beyond those asked for. */
static const long GUARD_BITS = 32;

static GEN complex_roots(GEN polynomial, long bits) {
    return RgC_gtofp(roots(polynomial, nbits2prec(bits)), nbits2prec(bits));
}

static GEN scaled_integers(GEN x, long bits) {
    long error;
    return grndtoi(gmul2n(x, bits), &error);
}

/* The real matrix whose column k is Re + Im of the k-th powers of the roots. Over a pair of conjugate
 * roots the cross terms cancel, so its columns have the inner products of the Hermitian form. */
static GEN real_vandermonde(GEN points) {
    GEN matrix = cgetg(lg(points), t_MAT), powers = const_col(lg(points) - 1, gen_1);
    for (long k = 1; k < lg(points); k++, powers = vecmul(powers, points))
        gel(matrix, k) = gadd(real_i(powers), imag_i(powers));
    return matrix;
}

/* [f] -> the Minkowski embeddings of 1, x, x^2, ..., scaled alike and rounded */
GEN etale_pari_minkowski(GEN arguments) {
    GEN polynomial = RgV_to_RgX(gel(arguments, 1), 0);
    for (long bits = 4 * GUARD_BITS;; bits *= 2) {
        GEN matrix = RgM_gtofp(real_vandermonde(complex_roots(polynomial, bits)), nbits2prec(bits));
        GEN inverse = RgM_inv(matrix);
        if (inverse && gexpo(matrix) + gexpo(inverse) + 2 * GUARD_BITS < bits)
            return scaled_integers(matrix, gexpo(inverse) + GUARD_BITS);
    }
}

/* log sqrt(sum |a(root)|^2) over a family; NULL if cancellation takes more than `spare` bits. */
static GEN log_size(GEN family, GEN root, long spare, long precision) {
    GEN sum = gen_0, bound = gen_0, radius = gabs(root, precision);
    for (long i = 1; i < lg(family); i++) {
        sum = gadd(sum, gnorm(poleval(gel(family, i), root)));
        bound = gadd(bound, gsqr(poleval(gabs(gel(family, i), precision), radius)));
    }
    if (gequal0(sum) || gexpo(bound) - gexpo(sum) > 2 * spare) return NULL;
    return gmul2n(glog(gtofp(sum, precision), precision), -1);
}

static GEN log_sizes(GEN polynomial, GEN families, long bits, long spare) {
    const long total = bits + spare + GUARD_BITS;
    GEN points = complex_roots(polynomial, total), sizes = zeromatcopy(lg(points) - 1, lg(families) - 1);
    for (long j = 1; j < lg(families); j++)
        for (long i = 1; i < lg(points); i++) {
            const pari_sp top = avma;
            GEN size = log_size(gel(families, j), gel(points, i), spare, nbits2prec(total));
            if (!size) return NULL;
            gcoeff(sizes, i, j) = gerepilecopy(top, scaled_integers(size, bits));
        }
    return sizes;
}

/* [f, families of coefficient lists, bits] -> for each family, 2^bits log_size at each root */
GEN etale_pari_log_sizes(GEN arguments) {
    GEN polynomial = RgV_to_RgX(gel(arguments, 1), 0);
    const pari_sp top = avma;
    for (long spare = 3 * GUARD_BITS;; spare *= 2, set_avma(top)) {
        GEN sizes = log_sizes(polynomial, gel(arguments, 2), itos(gel(arguments, 3)), spare);
        if (sizes) return sizes;
    }
}

/* [f, bits] -> [real part, imaginary part] of each root, times 2^bits and rounded */
GEN etale_pari_roots(GEN arguments) {
    GEN polynomial = RgV_to_RgX(gel(arguments, 1), 0);
    const long bits = itos(gel(arguments, 2));
    /* No root is longer than the coefficients. */
    GEN points = complex_roots(polynomial, bits + gexpo(polynomial) + GUARD_BITS);
    GEN parts = cgetg(lg(points), t_VEC);
    for (long i = 1; i < lg(points); i++)
        gel(parts, i) = scaled_integers(mkvec2(real_i(gel(points, i)), imag_i(gel(points, i))), bits);
    return parts;
}
