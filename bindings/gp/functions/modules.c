/* Lattices of higher rank. A module is [ranks, B], where the columns of B are its canonical basis. */
#include "cache.h"
#include "settings.h"
#include "variety.h"

#define SUBJECT MODULES

#define COLUMNS(...) from_rows(&INTEGERS, NEW(etale_numbers, __VA_ARGS__))
#define MODULE(...) from_module(NEW(etale_module, __VA_ARGS__))

static const etale_numbers *to_ranks(GEN ranks) {
    if (typ(ranks) == t_INT) return to_scalar(&INTEGERS, ranks);
    if (typ(ranks) != t_VEC || !RgV_is_ZV(ranks)) pari_err_TYPE("etale [rank or vector of ranks expected]", ranks);
    return to_list(&INTEGERS, ranks);
}

static const etale_numbers *to_vectors(GEN B) {
    if (typ(B) != t_MAT || !RgM_is_QM(B)) pari_err_TYPE("etale [rational matrix expected]", B);
    return to_rows(&INTEGERS, B);
}

static const etale_module *to_module(GEN R, GEN M) {
    if (typ(M) != t_VEC || lg(M) != 3) pari_err_TYPE("etale [module expected]", M);
    return NEW(etale_module, etale_module_from_basis, to_order(R)->handle, to_ranks(gel(M, 1)), to_vectors(gel(M, 2)),
               options());
}

static GEN from_module(const etale_module *module) {
    GEN ranks = LIST(&INTEGERS, etale_module_ranks, module);
    return mkvec2(ranks, COLUMNS(etale_module_basis, module));
}

FUNCTION(etmodule, (R, s, G), "GGDG",
         "the module [s, B] that the columns of G generate over R, by default R^s. The vector s has a rank for each "
         "polynomial of R; an integer serves for all. Coordinates run through the polynomials, then through the copies, "
         "then through the powers of x. The columns of B are a basis over Z.") {
    const etale_order *order = to_order(R)->handle;
    if (!G) return MODULE(etale_module_standard, order, to_ranks(s), options());
    return MODULE(etale_module_from_generators, order, to_ranks(s), to_vectors(G), options());
}

FUNCTION(etmodulefromideal, (R, A), "GG", "the ideal A as a module of rank 1.") {
    return MODULE(etale_module_from_ideal, to_ideal(to_order(R), A), options());
}

FUNCTION(etmoduledirectsum, (R, M, N), "GGG", "the direct sum of the modules M and N.") {
    return MODULE(etale_module_direct_sum, to_module(R, M), to_module(R, N), options());
}

FUNCTION(etmoduleadd, (R, M, N), "GGG", "M + N, for modules of the same ranks.") {
    return MODULE(etale_module_sum, to_module(R, M), to_module(R, N), options());
}

FUNCTION(etmoduleintersect, (R, M, N), "GGG", "the intersection of modules of the same ranks.") {
    return MODULE(etale_module_intersection, to_module(R, M), to_module(R, N), options());
}

FUNCTION(etmoduleindex, (R, M, N), "GGG", "the index [M : N], which is a fraction unless N lies in M.") {
    return SCALAR(&INTEGERS, etale_module_index, to_module(R, M), to_module(R, N), options());
}

FUNCTION(etmoduledual, (R, M), "GG", "the dual of the module M for the trace of the scalar product.") {
    return MODULE(etale_module_dual, to_module(R, M), options());
}

FUNCTION(etmodulehom, (R, M, N), "GGDG",
         "a reduced basis over Z of Hom(M, N), by default of End(M). Column j of each matrix holds the image of basis "
         "vector j of M on the basis of N.") {
    const etale_module *source = to_module(R, M);
    GEN stack = COLUMNS(etale_module_homomorphisms, source, N ? to_module(R, N) : source, options());
    const long size = nbrows(gel(M, 2));
    GEN maps = cgetg((lg(stack) - 1) / size + 1, t_VEC);
    for (long i = 1; i < lg(maps); i++) gel(maps, i) = vecslice(stack, (i - 1) * size + 1, i * size);
    return maps;
}

FUNCTION(etmodulematrix, (R, M, a), "GGG",
         "the integer matrix of multiplication by the element a on the basis of M; see ?etmodulehom.") {
    return COLUMNS(etale_module_matrix, to_module(R, M), to_element(&to_order(R)->algebra, a), options());
}

FUNCTION(etmodulesteinitz, (R, M), "GG", "an ideal of the maximal order O in the Steinitz class of O M.") {
    return IDEAL(to_order(R), etale_module_steinitz_ideal, to_module(R, M), options());
}

FUNCTION(etmoduleislocallyisomorphic, (R, M, N), "GGG", "1 if the modules M and N lie in one genus, 0 otherwise.") {
    return TRUTH(etale_module_is_locally_isomorphic, to_module(R, M), to_module(R, N), options());
}

FUNCTION(etmoduleisisomorphic, (R, M, N, T), "GGGD&",
         "1 if the modules M and N are isomorphic, 0 otherwise. If they are, T is set to the matrix of an isomorphism "
         "from M to N; see ?etmodulehom.") {
    if (!T) return TRUTH(etale_module_is_isomorphic, to_module(R, M), to_module(R, N), options());
    const etale_numbers *map = NEW(etale_numbers, etale_module_isomorphism, to_module(R, M), to_module(R, N), options());
    if (map) set_reference(T, from_rows(&INTEGERS, map));
    return map ? gen_1 : gen_0;
}

static GEN class_member(const List *list, const uint64_t *number) {
    const pari_sp start = avma;
    return gerepilecopy(start, MODULE(etale_module_classes_get, list->handle, number, words(list), options()));
}

static List listed(const etale_module_classes *handle) {
    return (List){NULL, handle, INTEGER(etale_module_classes_size, handle), class_member};
}

static List classes(GEN R, GEN s) {
    const Order *order = to_order(R);
    return listed(CACHED(etale_module_classes, mkvec2(order->value, s),
                         NEW(etale_module_classes, etale_order_module_classes, order->handle, to_ranks(s), options())));
}

FUNCTION(etmodules, (R, s), "GG", "a vector with one module of each isomorphism class of the ranks s; see ?etmodule.") {
    const List list = classes(R, s);
    return members(&list);
}

FUNCTION(etmodulecount, (R, s), "GG", "#etmodules(R,s), without the vector.") { return classes(R, s).size; }

FUNCTION(etmoduleclass, (R, s, n), "GGG", "etmodules(R,s)[n], without the vector. n may be a vector of numbers.") {
    const List list = classes(R, s);
    return member(&list, n);
}

FUNCTION(etmodulenumber, (R, M), "GG", "the position of the class of the module M in etmodules(R,M[1]).") {
    const etale_module *module = to_module(R, M);
    const List list = classes(R, gel(M, 1));
    return NUMBER(&list, etale_module_classes_number_of, list.handle, module, words(&list), options());
}

FUNCTION(etmodulegenuscount, (R, s), "GG", "the number of genera of modules of the ranks s.") {
    return INTEGER(etale_module_classes_genus_count, classes(R, s).handle);
}

FUNCTION(etmodulegenus, (R, s, n), "GGG", "the number of the genus of etmodules(R,s)[n].") {
    const List list = classes(R, s);
    return addiu(INTEGER(etale_module_classes_genus, list.handle, to_number(&list, n), words(&list), options()), 1);
}

static const etale_variety_modules *variety_modules(GEN label) {
    return CACHED(etale_variety_modules, label,
                  NEW(etale_variety_modules, etale_isogeny_class_variety_modules, to_class(label), options()));
}

static List modules_of(GEN label) {
    return listed(NEW(etale_module_classes, etale_variety_modules_modules, variety_modules(label)));
}

FUNCTION(etvarietymodules, (label), "G",
         "[R, s] for which the varieties of an isogeny class are etmodules(R,s), with x = F. The class need not be "
         "squarefree; it is ordinary, or over a prime field and without real roots.") {
    const etale_module_classes *modules = modules_of(label).handle;
    GEN order = adopt_order(NEW(etale_order, etale_module_classes_order, modules))->value;
    return mkvec2(order, LIST(&INTEGERS, etale_module_classes_ranks, modules));
}

FUNCTION(etvarietymodulefrobenius, (label, n), "GG",
         "the integer matrix of Frobenius on a reduced basis of variety n of etvarietymodules(label), as in "
         "etidealtomatrix.") {
    const List list = modules_of(label);
    return MATRIX(etale_variety_modules_frobenius_matrix, variety_modules(label), to_number(&list, n), words(&list),
                  options());
}

FUNCTION(etvarietymodulepoints, (label, n, d), "GGDG",
         "the invariant factors, the largest first, of the group of points of variety n of etvarietymodules(label) over "
         "the extension of degree d, by default 1.") {
    const List list = modules_of(label);
    return CYC(&INTEGERS, etale_variety_modules_points, variety_modules(label), to_number(&list, n), words(&list),
               d ? to_ulong(d) : 1, options());
}
