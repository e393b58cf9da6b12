/* Integer matrices: conjugacy, and ideals and orders that are given by them. */
#include "cache.h"
#include "list.h"
#include "polynomial_matrices.h"
#include "settings.h"

#define SUBJECT MATRICES

static GEN rational_square(GEN M) {
    if (typ(M) != t_MAT || !RgM_is_QM(M)) pari_err_TYPE("etale [rational matrix expected]", M);
    if (lg(M) == 1 || lg(M) != lgcols(M)) refuse(ETALE_INVALID, "a matrix of size %Ps is empty or not square", matsize(M));
    return M;
}

static GEN square(GEN M) {
    if (typ(M) != t_MAT || !RgM_is_ZM(M)) pari_err_TYPE("etale [integer matrix expected]", M);
    return rational_square(M);
}

static const etale_numbers *to_rational(GEN M) { return to_rows(&INTEGERS, shallowtrans(rational_square(M))); }

static const etale_numbers *to_matrix(GEN M) { return to_rows(&INTEGERS, shallowtrans(square(M))); }

/* The rows of each matrix in turn, or its columns. */
static const etale_numbers *to_stack(GEN matrices, bool by_columns) {
    if (typ(matrices) != t_VEC || lg(matrices) == 1) pari_err_TYPE("etale [vector of matrices expected]", matrices);
    GEN blocks = cgetg(lg(matrices), t_VEC);
    for (long i = 1; i < lg(blocks); i++) {
        GEN M = square(gel(matrices, i));
        if (lg(M) != lg(gel(matrices, 1))) refuse(ETALE_INVALID, "the matrices have different sizes");
        gel(blocks, i) = by_columns ? M : shallowtrans(M);
    }
    return to_rows(&INTEGERS, shallowconcat1(blocks));
}

typedef etale_status Presentation(const etale_numbers *, const etale_options *, etale_order **, etale_numbers **);

static GEN presented(Presentation *make, const etale_numbers *stack, GEN images) {
    etale_order *handle;
    etale_numbers *coordinates;
    check(make(stack, options(), &handle, &coordinates));
    own(handle, RELEASE(etale_order));
    GEN columns = from_rows(&INTEGERS, own(coordinates, RELEASE(etale_numbers)));
    const Order *R = adopt_order(handle);
    GEN elements = cgetg(lg(columns), t_VEC);
    for (long i = 1; i < lg(elements); i++) gel(elements, i) = from_coordinates(&R->algebra, gel(columns, i));
    set_reference(images, elements);
    return R->value;
}

FUNCTION(etorderfrommatrices, (v, images), "GD&",
         "the order that the vector v of commuting integer matrices generates. images is set to the vector of the "
         "elements that stand for them.") {
    return presented(etale_order_from_matrices, to_stack(v, false), images);
}

FUNCTION(etorderfromtable, (mt, images), "GD&",
         "the order with a basis e_1, ..., e_n in which column j of the matrix mt[i] holds the coordinates of e_i e_j, as "
         "for algtableinit. images is set to the vector of the elements that stand for the e_i.") {
    return presented(etale_order_from_multiplication_table, to_stack(mt, true), images);
}

FUNCTION(etidealfrommatrix, (M), "G",
         "the ideal of etorder(charpoly(M)) that belongs to the matrix M over Z or F_q[t], whose characteristic "
         "polynomial is squarefree.") {
    if (has_constants(M)) return ideal_of_polynomial_matrix(M);
    const etale_ideal *ideal = NEW(etale_ideal, etale_ideal_from_matrix, NULL, to_matrix(M), options());
    return from_ideal(adopt_order(NEW(etale_order, etale_ideal_order, ideal)), ideal);
}

FUNCTION(etidealtomatrix, (R, A), "GG",
         "the matrix M of x on a reduced basis v of the ideal A of R: x v[i] is the sum of the M[i,j] v[j].") {
    const Order *order = to_order(R);
    return MATRIX_OVER(&order->algebra.base, etale_ideal_matrix, to_ideal(order, A), options());
}

static GEN class_member(const List *list, const uint64_t *number) {
    const Base *base = list->order ? &list->order->algebra.base : &INTEGERS;
    return gcopy(MATRIX_OVER(base, etale_conjugacy_classes_get, list->handle, number, words(list), options()));
}

static List classes(GEN f) {
    if (typ(f) != t_POL) pari_err_TYPE("etale [polynomial expected]", f);
    const etale_conjugacy_classes *handle =
        CACHED(etale_conjugacy_classes, f,
               NEW(etale_conjugacy_classes, etale_conjugacy_classes_new, to_algebra(f, NULL).handle, options()));
    return (List){has_constants(f) ? to_order(f) : NULL, handle, INTEGER(etale_conjugacy_classes_size, handle), class_member};
}

FUNCTION(etconjugacyclasses, (f), "G",
         "a vector with one matrix of each GL_n(Z) class of integer matrices with the squarefree characteristic "
         "polynomial f. For f over F_q[t] they are the classes under GL_n(F_q[t]).") {
    const List list = classes(f);
    return members(&list);
}

FUNCTION(etconjugacyclasscount, (f), "G", "#etconjugacyclasses(f), without the vector.") { return classes(f).size; }

FUNCTION(etconjugacyclass, (f, n), "GG",
         "etconjugacyclasses(f)[n], without the vector. n may be a vector of numbers.") {
    const List list = classes(f);
    return member(&list, n);
}

FUNCTION(etconjugacyclassnumber, (M), "G",
         "the position of the class of the matrix M in etconjugacyclasses(charpoly(M)).") {
    const List list = classes(has_constants(M) ? polynomial_charpoly(M) : charpoly(square(M), 0));
    const etale_numbers *matrix = list.order ? to_polynomial_matrix(&list.order->algebra.base, M) : to_matrix(M);
    return NUMBER(&list, etale_conjugacy_classes_number_of, list.handle, matrix, words(&list), options());
}

static GEN semisimple_member(const List *list, const uint64_t *number) {
    return gcopy(MATRIX(etale_semisimple_classes_get, list->handle, number, words(list), options()));
}

static List semisimple(GEN f) {
    if (typ(f) != t_POL || !RgX_is_QX(f)) pari_err_TYPE("etale [rational polynomial expected]", f);
    const etale_numbers *coefficients = to_list(&INTEGERS, gtovecrev(f));
    const etale_semisimple_classes *handle = CACHED(
        etale_semisimple_classes, f, NEW(etale_semisimple_classes, etale_semisimple_classes_new, coefficients, options()));
    return (List){NULL, handle, INTEGER(etale_semisimple_classes_size, handle), semisimple_member};
}

FUNCTION(etsemisimpleclasses, (f), "G",
         "a vector with one matrix of each GL_n(Z) class of integer matrices with the characteristic polynomial f, which "
         "may have repeated factors, and a squarefree minimal polynomial.") {
    const List list = semisimple(f);
    return members(&list);
}

FUNCTION(etsemisimpleclasscount, (f), "G", "#etsemisimpleclasses(f), without the vector.") { return semisimple(f).size; }

FUNCTION(etsemisimpleclass, (f, n), "GG",
         "etsemisimpleclasses(f)[n], without the vector. n may be a vector of numbers.") {
    const List list = semisimple(f);
    return member(&list, n);
}

FUNCTION(etsemisimpleclassnumber, (M), "G",
         "the position of the class of the matrix M in etsemisimpleclasses(charpoly(M)).") {
    const List list = semisimple(charpoly(square(M), 0));
    return NUMBER(&list, etale_semisimple_classes_number_of, list.handle, to_matrix(M), words(&list), options());
}

FUNCTION(etisconjugate, (M, N, P, flag), "GGD&DG",
         "1 if the rational matrices M and N are conjugate under GL_n(Z), or with flag = 1 under SL_n(Z), 0 otherwise. If "
         "they are, P is set to a matrix with P M P^-1 = N. If an entry holds an element of F_q, the group is "
         "GL_n(F_q[t]), and the characteristic polynomial must be separable.") {
    if (has_constants(mkvec2(M, N))) {
        if (to_flag(flag)) refuse(ETALE_UNSUPPORTED, "the special linear group is offered over Z only");
        return polynomial_conjugacy(M, N, P);
    }
    const etale_conjugacy *test =
        NEW(etale_conjugacy, etale_conjugacy_test_in, NULL, to_rational(M), to_rational(N), to_flag(flag), options());
    if (!PLAIN(bool, etale_conjugacy_is_conjugate, test)) return gen_0;
    if (P) set_reference(P, MATRIX(etale_conjugacy_matrix, test, options()));
    return gen_1;
}
