/* Factorisation and discrete logarithms. */
#include "shim.h"

/* The short search factors completely up to the first size, and past the second it only divides by
 * small primes. Its effort depends on the number alone, never on a clock. */
static const long EASY_BITS = 170, HOPELESS_BITS = 12000, CURVE_BITS = 700;
static const ulong TRIAL_BOUND = 500000;

/* The flags of factorint. */
static const long WITHOUT_RHO_AND_CURVES = 2 | 4;

/* A proper divisor of a composite number, or NULL. */
static GEN short_search(GEN n) {
    const long bits = expi(n);
    GEN found = Z_pollardbrent(n, minss(1L << 13, (1L << 33) / (bits * bits)), 0);
    if (found) return typ(found) == t_INT ? found : gel(found, 1);
    return bits <= CURVE_BITS ? Z_ECM(n, bits <= CURVE_BITS / 2 ? 2 : 1, 1, 2000) : NULL;
}

/* A factorisation matrix of n, whose entries need not be prime or coprime. */
static GEN split(GEN n) {
    GEN root, divisor;
    if (expi(n) <= EASY_BITS) return Z_factor(n);
    if (expi(n) > HOPELESS_BITS || BPSW_psp(n)) return to_famat_shallow(n, gen_1);
    const long power = Z_isanypower(n, &root);
    if (power) return famat_pow_shallow(split(root), stoi(power));
    divisor = short_search(n);
    if (!divisor) return to_famat_shallow(n, gen_1);
    return famat_mul_shallow(split(divisor), split(diviiexact(n, divisor)));
}

/* The first column of a factorisation matrix. */
static GEN factors_in(GEN matrix) { return shallowtrans(gel(matrix, 1)); }

static GEN factors_by_short_search(GEN n) {
    GEN primes, powers, rest = Z_lsmoothen(n, primes_upto_zv(TRIAL_BOUND), &primes, &powers);
    return rest ? shallowconcat(gtovec(primes), factors_in(split(rest))) : gtovec(primes);
}

/* [easy numbers, rest, thorough, whether the rest has had its curves] -> [pairwise coprime factors of their product,
 * exponents] */
GEN etale_pari_factor_integer(GEN arguments) {
    GEN easy = gel(arguments, 1), rest = gel(arguments, 2), n = mulii(ZV_prod(easy), rest), factors;
    const long skipped = signe(gel(arguments, 4)) ? WITHOUT_RHO_AND_CURVES : 0;
    if (signe(gel(arguments, 3)) || expi(rest) <= EASY_BITS) factors = factors_in(factorint(rest, skipped));
    else factors = lg(easy) > 1 ? mkvec(rest) : factors_by_short_search(rest);
    for (long i = 1; i < lg(easy); i++) factors = shallowconcat(factors, factors_in(Z_factor(gel(easy, i))));
    factors = ZV_sort(ZV_cba(factors));
    GEN exponents = cgetg(lg(factors), t_VEC);
    for (long i = 1; i < lg(factors); i++) gel(exponents, i) = stoi(Z_pvalrem(n, gel(factors, i), &n));
    return mkvec2(factors, exponents);
}

/* [coefficients] -> the coefficients of each irreducible factor, as often as it divides */
GEN etale_pari_factor_polynomial(GEN arguments) {
    GEN found = ZX_factor(Q_primpart(RgV_to_RgX(gel(arguments, 1), 0))), factors = cgetg(1, t_VEC);
    for (long i = 1; i < lgcols(found); i++) {
        GEN factor = gcoeff(found, i, 1);
        GEN coefficients = RgX_to_RgC(factor, degpol(factor) + 1);
        factors = shallowconcat(factors, const_vec(itos(gcoeff(found, i, 2)), coefficients));
    }
    return factors;
}

/* [p, powers, x, order] -> the logarithm of x to a base g of the given prime order.
 * Elements are vectors over F_p; `powers` are 1, g, ..., g^d, where d is the degree of g. */
GEN etale_pari_finite_field_log(GEN arguments) {
    GEN p = gel(arguments, 1), powers = FpM_red(columns(gel(arguments, 2)), p), order = gel(arguments, 4);
    const long degree = lg(powers) - 2;
    GEN basis = vecslice(powers, 1, degree);
    GEN x = FpM_FpC_invimage(basis, FpC_red(shallowtrans(gel(arguments, 3)), p), p);
    GEN top = FpM_FpC_invimage(basis, gel(powers, degree + 1), p);
    if (!x || !top) pari_err_BUG("etale: an element lies outside its finite field");
    if (degree == 1) return Fp_log(gel(x, 1), gel(top, 1), order, p);
    GEN modulus = FpX_sub(pol_xn(degree, 0), RgV_to_RgX(top, 0), p);
    return FpXQ_log(RgV_to_RgX(x, 0), pol_x(0), order, modulus, p);
}
