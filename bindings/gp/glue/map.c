#include "map.h"

#include "cache.h"

/* The columns of the identity matrix. */
static GEN power_basis(const Algebra *algebra) {
    GEN columns = matid(PLAIN(size_t, etale_algebra_degree, algebra->handle));
    settyp(columns, t_VEC);
    return columns;
}

static etale_homomorphism *from_matrix(const Algebra *source, const Algebra *target, GEN matrix) {
    GEN basis = power_basis(source);
    if (lg(matrix) != lg(basis)) pari_err_DIM("etale [homomorphism]");
    return NEW(etale_homomorphism, etale_homomorphism_new, to_elements(source, basis), to_elements(target, matrix),
               lg(basis) - 1, NULL);
}

Map to_map(GEN x) {
    if (typ(x) != t_VEC || lg(x) != 4 || typ(gel(x, 3)) != t_MAT) pari_err_TYPE("etale [homomorphism expected]", x);
    const Order *source = to_order(gel(x, 1)), *target = to_order(gel(x, 2));
    GEN key = mkvec3(source->value, target->value, gel(x, 3));
    return (Map){source, target, CACHED(etale_homomorphism, key, from_matrix(&source->algebra, &target->algebra, gel(x, 3)))};
}

GEN from_map(Map map) {
    const Algebra *source = &map.source->algebra;
    GEN basis = power_basis(source), matrix = cgetg(lg(basis), t_MAT);
    for (long i = 1; i < lg(basis); i++) {
        const etale_element *image =
            NEW(etale_element, etale_homomorphism_image, map.handle, to_element(source, gel(basis, i)), NULL);
        gel(matrix, i) = shallowtrans(LIST(&map.target->algebra.base, etale_element_coordinates, image));
    }
    return mkvec3(map.source->value, map.target->value, matrix);
}
