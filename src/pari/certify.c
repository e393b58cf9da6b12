/* Proofs: of primality, and of a class group and its units without GRH.
 *
 * bnfcertify has two steps. It shows that the factor base generates the class group, by testing the prime ideals up to
 * Zimmert's bound; and then that the relations and units are saturated. Its first step has two gaps, closed here. */
#include <math.h>

#include "field.h"

/* [n] -> whether n is prime */
GEN etale_pari_prove_prime(GEN arguments) { return stoi(isprime(gel(arguments, 1))); }

/* Writes an ideal on the factor base, and never returns if that cannot be done. If the class number is taken to be 1,
 * PARI does so only when it is asked for a generator. */
static void place_in_class_group(GEN bnf, GEN ideal) {
    bnfisprincipal0(bnf, ideal, equali1(bnf_get_no(bnf)) ? nf_GENMAT : 0);
}

/* [field] -> whether its class group and units are proved, given that etale_pari_test_primes has run.
 * PARI's bound holds for each class or its twin under the different, so the different must lie in the group too. */
GEN etale_pari_certify(GEN arguments) {
    Field field = open_field(gel(arguments, 1));
    place_in_class_group(field.bnf, nf_get_diff(field.nf));
    const long proved = bnfcertify(field.bnf);
    obj_free(field.bnf);
    return stoi(proved);
}

static double digamma(double x) { return gtodouble(gpsi(dbltor(x), DEFAULTPREC)); }

static double log_gamma(double x) { return gtodouble(glngamma(dbltor(x), DEFAULTPREC)); }

/* A number c such that each class holds an ideal of norm at most sqrt|d| / e^c, by R. Zimmert, Ideale kleiner Norm in
 * Idealklassen und eine Regulatorabschätzung, Invent. Math. 62 (1981). Any g > a > 0 serve, and these are near the best. */
static double zimmert_exponent(long r1, long r2) {
    const double g = 4 / pow(r1 + 2 * r2, 0.75), a = g - g * (g + 1) / sqrt(1 + 3 * g + 3 * g * g);
    const double real = -digamma((1 + g) / 2) - log_gamma(0.5 + g) + log_gamma(1 + g) + log(M_PI) / 2;
    const double imaginary = -2 * digamma(1 + g) + log(4 * M_PI * (0.5 + g));
    return r1 * real + r2 * imaginary - 2 / (g - a) - log((1 + 1 / a) / pow(1 + 1 / g, 2) / (1 + 1 / (2 * g - a)));
}

/* A bound on norms that is at least the one of bnfcertify. That is Minkowski's past degree 20, and up to there comes
 * from a table, whose exponents exceed both of ours by more than 0.1 in each signature of degree above 2. */
static GEN norm_bound(GEN nf) {
    const long n = nf_get_degree(nf), r2 = nf_get_r2(nf);
    const double minkowski = n * log(n) - log_gamma(n + 1) - r2 * log(4 / M_PI) - 1e-6;
    const double exponent = n > 20 ? minkowski : maxdd(minkowski, zimmert_exponent(n - 2 * r2, r2));
    return ceil_safe(divrr(gsqrt(absi_shallow(nf_get_disc(nf)), DEFAULTPREC), mpexp(dbltor(exponent))));
}

/* Whether each prime power that divides n is below the bound. */
static int is_power_smooth(GEN n, GEN bound) {
    if (cmpii(n, bound) < 0) return 1;
    if (lgefint(n) > 3) return 0;
    GEN powers = gel(factoru_pow(itou(n)), 3);
    return cmpui(vecsmall_max(powers), bound) < 0;
}

/* Whether a short element a of the prime P has (a) = P·Q, where all primes of Q have smaller norms than P. */
static int descends(GEN nf, GEN prime) {
    GEN norm = pr_norm(prime), elements = idealpseudominvec(pr_hnf(nf, prime), nf_get_roundG(nf));
    for (long i = 1; i < lg(elements); i++)
        if (is_power_smooth(diviiexact(absi_shallow(nfnorm(nf, gel(elements, i))), norm), norm)) return 1;
    return 0;
}

/* Whether these are all the primes above their p, and have one residue degree. */
static int is_complete_and_uniform(GEN primes, long degree) {
    for (long i = 1; i < lg(primes); i++) {
        if (pr_get_f(gel(primes, i)) != pr_get_f(gel(primes, 1))) return 0;
        degree -= pr_get_e(gel(primes, i)) * pr_get_f(gel(primes, i));
    }
    return degree == 0;
}

/* [field] -> [a bound on norms, the number of prime ideals tested]
 *
 * Before 2.19, bnfcertify leaves out the last prime above p, as the quotient of p by the others, even when its bound
 * has cut the list of those others short. That can happen only where their residue degrees differ. For each such p,
 * all primes up to the bound are tested here. By induction on the norm, all lie in the group of the factor base. */
GEN etale_pari_test_primes(GEN arguments) {
    Field field = open_field(gel(arguments, 1));
    GEN bound = norm_bound(field.nf), p;
    forprime_t sieve;
    long tested = 0;
    const int has_primes = forprime_init(&sieve, gen_2, bound);
    for (const pari_sp top = avma; has_primes && (p = forprime_next(&sieve)); set_avma(top)) {
        GEN primes = idealprimedec_limit_norm(field.nf, p, bound);
        if (is_complete_and_uniform(primes, nf_get_degree(field.nf))) continue;
        for (long i = 1; i < lg(primes); i++, tested++)
            if (!descends(field.nf, gel(primes, i))) place_in_class_group(field.bnf, gel(primes, i));
    }
    obj_free(field.bnf);
    return mkvec2(bound, stoi(tested));
}
