#include "polynomial_matrices.h"

#include "settings.h"

static GEN square(GEN M) {
    if (typ(M) != t_MAT) pari_err_TYPE("etale [matrix expected]", M);
    if (lg(M) == 1 || lg(M) != lgcols(M)) refuse(ETALE_INVALID, "a matrix of size %Ps is empty or not square", matsize(M));
    return M;
}

/* F_q(t) itself, in the names that the entries use. */
static Algebra field_of(GEN entries) { return to_algebra(pol_x(0), entries); }

static const etale_base_ring *ring_of(const Algebra *field) { return NEW(etale_base_ring, etale_algebra_base, field->handle); }

const etale_numbers *to_polynomial_matrix(const Base *base, GEN M) { return to_rows(base, shallowtrans(square(M))); }

GEN polynomial_charpoly(GEN M) {
    const Algebra field = field_of(square(M));
    /* This refuses entries that are no polynomials over the field, before GP computes with them. */
    to_polynomial_matrix(&field.base, M);
    return gmul(carberkowitz(M, 0), from_constant(&field.base, gen_1));
}

GEN ideal_of_polynomial_matrix(GEN M) {
    const Order field = {.algebra = field_of(M)};
    const etale_numbers *matrix = to_polynomial_matrix(&field.algebra.base, M);
    const etale_ideal *ideal = NEW(etale_ideal, etale_ideal_from_matrix_over, ring_of(&field.algebra), matrix, options());
    return from_ideal(order_beside(&field, NEW(etale_order, etale_ideal_order, ideal)), ideal);
}

GEN polynomial_conjugacy(GEN M, GEN N, GEN P) {
    const Algebra field = field_of(mkvec2(M, N));
    const etale_conjugacy *test = NEW(etale_conjugacy, etale_conjugacy_test_over, ring_of(&field),
                                      to_polynomial_matrix(&field.base, M), to_polynomial_matrix(&field.base, N), options());
    if (!PLAIN(bool, etale_conjugacy_is_conjugate, test)) return gen_0;
    if (P) set_reference(P, MATRIX_OVER(&field.base, etale_conjugacy_matrix, test, options()));
    return gen_1;
}
