/* Class groups and units of maximal orders. Elements come and go as coordinates in the caller's
 * integral basis, and ideals as lists of such vectors that span them over Z. */
#include <string.h>

#include "shim.h"

/* A polynomial with longer coefficients is first replaced by a better one for the same field. */
static const long LONG_COEFFICIENT_BITS = 64;

/* A bnf, with the matrices from the caller's basis to its own and back. */
typedef struct {
    GEN bnf, nf, to_pari, from_pari;
} Field;

/* A field as a block of words that any thread can unpack, and that the caller can simply drop. */
static GEN pack(const Field *field) {
    GEN whole = mkvec3(field->bnf, field->to_pari, field->from_pari);
    GEN words = cgetg(1 + sizeof(GENbin) / sizeof(long) + gsizeword(whole), t_VECSMALL);
    GENbin *block = copy_bin(whole);
    const size_t bytes = sizeof(GENbin) + block->len * sizeof(long);
    memcpy(words + 1, block, bytes);
    pari_free(block);
    setlg(words, 1 + bytes / sizeof(long));
    return words;
}

/* PARI caches clones inside a bnf: whoever unpacks one ends with obj_free. */
static Field unpack(GEN words) {
    const size_t bytes = (lg(words) - 1) * sizeof(long);
    GEN whole = bin_copy(memcpy(pari_malloc(bytes), words + 1, bytes));
    return (Field){gel(whole, 1), bnf_get_nf(gel(whole, 1)), gel(whole, 2), gel(whole, 3)};
}

static GEN import_ideal(const Field *field, GEN vectors) { return ZM_hnf(ZM_mul(field->to_pari, columns(vectors))); }

/* An element, factored or not, as a list of [integral element, exponent]. */
static GEN export_product(const Field *field, GEN x) {
    if (typ(x) != t_MAT) x = to_famat_shallow(x, gen_1);
    const long count = lg(x) == 1 ? 0 : nbrows(x);
    GEN list = vectrunc_init(2 * count + 1);
    for (long i = 1; i <= count; i++) {
        GEN denominator, exponent = gcoeff(x, i, 2);
        if (!signe(exponent)) continue;
        GEN numerator = Q_remove_denom(algtobasis(field->nf, gcoeff(x, i, 1)), &denominator);
        vectrunc_append(list, mkvec2(ZM_ZC_mul(field->from_pari, numerator), exponent));
        if (denominator) vectrunc_append(list, mkvec2(ZC_Z_mul(gel(field->from_pari, 1), denominator), negi(exponent)));
    }
    return list;
}

/* Fills in everything but the bnf. Given the integral basis, PARI factors no discriminant. */
static Field number_field(GEN polynomial, GEN basis) {
    Field field = {0};
    if (gexpo(polynomial) > LONG_COEFFICIENT_BITS) {
        GEN reduced = nfinit0(mkvec2(polynomial, basis), nf_RED | nf_ORIG, DEFAULTPREC);
        field.nf = gel(reduced, 1);
        basis = gsubst(basis, 0, gel(reduced, 2));
    } else {
        field.nf = nfinit0(mkvec2(polynomial, basis), 0, DEFAULTPREC);
    }
    field.to_pari = cgetg(lg(basis), t_MAT);
    for (long j = 1; j < lg(basis); j++) gel(field.to_pari, j) = algtobasis(field.nf, gel(basis, j));
    RgM_check_ZM(field.to_pari, "etale's integral basis");
    field.from_pari = ZM_inv(field.to_pari, NULL);
    return field;
}

/* [monic polynomial, numerators of the integral basis, their denominator, complete]
 * -> [class group, order of the torsion, [its generator, fundamental units...], packed field].
 * Unless `complete`, the packed field is empty and PARI keeps exact relations only if it must. */
GEN etale_pari_field(GEN arguments) {
    GEN basis = RgV_Rg_mul(RgM_to_RgXV(columns(gel(arguments, 2)), 0), ginv(gel(arguments, 3)));
    const int complete = signe(gel(arguments, 4));
    Field field = number_field(RgV_to_RgX(gel(arguments, 1), 0), basis);
    field.bnf = Buchall(field.nf, complete ? nf_FORCE : 0, DEFAULTPREC);
    GEN fundamental = bnf_has_fu(field.bnf);
    if (!fundamental && !complete) field.bnf = Buchall(field.nf, nf_FORCE, DEFAULTPREC);
    if (!fundamental) fundamental = bnf_compactfu(field.bnf);
    if (!fundamental) pari_err_BUG("etale: bnfinit gave no units");
    field.nf = bnf_get_nf(field.bnf);
    GEN units = vec_prepend(fundamental, bnf_get_tuU(field.bnf));
    for (long i = 1; i < lg(units); i++) gel(units, i) = export_product(&field, gel(units, i));
    GEN packed = complete ? pack(&field) : cgetg(1, t_VECSMALL);
    obj_free(field.bnf);
    return mkvec4(bnf_get_cyc(field.bnf), stoi(bnf_get_tuN(field.bnf)), units, packed);
}

/* [field] -> whether its class group and units are proved */
GEN etale_pari_certify(GEN arguments) {
    Field field = unpack(gel(arguments, 1));
    const long proved = bnfcertify(field.bnf);
    obj_free(field.bnf);
    return stoi(proved);
}

/* [field, ideal] -> [c, a] with ideal = a * prod g_j^c_j, for the generators g_j of the class group */
GEN etale_pari_class_of(GEN arguments) {
    Field field = unpack(gel(arguments, 1));
    GEN found = bnfisprincipal0(field.bnf, import_ideal(&field, gel(arguments, 2)), nf_GENMAT | nf_FORCE);
    obj_free(field.bnf);
    return mkvec2(gel(found, 1), export_product(&field, gel(found, 2)));
}

/* [field, c] -> [reduced integral ideal, a] with a * ideal = prod g_j^c_j */
GEN etale_pari_ideal_of(GEN arguments) {
    Field field = unpack(gel(arguments, 1));
    GEN exponents = gel(arguments, 2), product = mkvec2(matid(nf_get_degree(field.nf)), trivial_fact());
    for (long j = 1; j < lg(exponents); j++) {
        if (!signe(gel(exponents, j))) continue;
        GEN generator = mkvec2(gel(bnf_get_gen(field.bnf), j), trivial_fact());
        product = idealmulred(field.nf, product, idealpowred(field.nf, generator, gel(exponents, j)));
    }
    return mkvec2(ZM_mul(field.from_pari, idealhnf(field.nf, gel(product, 1))), export_product(&field, gel(product, 2)));
}

/* [field, list of [element, exponent], ideal] -> whether the product generates the ideal.
 * Factors with large exponents come from relations, so they are smooth and their valuations are
 * summed; the few others are multiplied in. Nothing is expanded, and the class group is not used. */
GEN etale_pari_generates(GEN arguments) {
    Field field = unpack(gel(arguments, 1));
    GEN factors = gel(arguments, 2), primes = trivial_fact(), product = matid(nf_get_degree(field.nf));
    for (long i = 1; i < lg(factors); i++) {
        GEN element = ZM_ZC_mul(field.to_pari, shallowtrans(gmael(factors, i, 1))), exponent = gmael(factors, i, 2);
        GEN norm = nfnorm(field.nf, element);
        if (is_pm1(norm)) continue;
        if (expi(norm) > BITS_IN_LONG && abscmpiu(exponent, 4) <= 0)
            product = idealmul(field.nf, product, nfpow(field.nf, element, exponent));
        else
            primes = famat_mulpow_shallow(primes, idealfactor(field.nf, element), exponent);
    }
    primes = famat_reduce(primes);
    if (lg(primes) > 1 && nbrows(primes) > 0)
        product = idealmul(field.nf, product, idealfactorback(field.nf, primes, NULL, 0));
    return stoi(gequal(product, import_ideal(&field, gel(arguments, 3))));
}
