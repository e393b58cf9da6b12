/* Homomorphisms. Each has two contexts, its source and its target. */
#include "map.h"

#define SUBJECT SUBJECT_MAPS

static const Order *image_of(const Order *R, const etale_homomorphism *map) {
    return order_beside(R, NEW(etale_order, etale_homomorphism_image_of_order, map, R->handle, NULL));
}

FUNCTION(etcomponents, (R), "G",
         "the vector of the projections of the algebra of R onto its fields; see ?etmap. Each has the image of R as its "
         "second entry.",
         "etcomponents(x^4-1)") {
    const Order *order = to_order(R);
    return VECTOR(etale_homomorphism, from_map((Map){order, image_of(order, item), item}), etale_algebra_components,
                  order->algebra.handle, NULL);
}

FUNCTION(etidempotents, (R, flag), "GDG",
         "the vector of the primitive idempotents of R. If flag is 1, those of its algebra, in the order of etcomponents(R).",
         "etidempotents(x^4-1, 1)") {
    const Order *order = to_order(R);
    const Algebra *K = &order->algebra;
    if (to_flag(flag)) return VECTOR(etale_element, from_element(K, item), etale_algebra_idempotents, K->handle, NULL);
    return VECTOR(etale_element, from_element(K, item), etale_order_idempotents, order->handle, NULL);
}

FUNCTION(etisproduct, (R, A), "GDG", "1 if R, or its ideal A, is the product of its images in the fields, 0 otherwise.",
         "etisproduct(x^4-1)") {
    const Order *order = to_order(R);
    if (A) return TRUTH(etale_ideal_is_product, to_ideal(order, A), NULL);
    return TRUTH(etale_order_is_product, order->handle, NULL);
}

FUNCTION(etdirectproduct, (orders, projections), "GD&",
         "the direct product of a vector of orders, in the product of their algebras; projections is set to the vector "
         "of the maps onto the factors.",
         "etdirectproduct([x^2+1, x^2+5])") {
    if (typ(orders) != t_VEC || is_order_value(orders)) pari_err_TYPE("etdirectproduct", orders);
    const size_t count = lg(orders) - 1;
    const Order **factors = (const Order **)new_chunk(count);
    const etale_algebra **algebras = (const etale_algebra **)new_chunk(count);
    GEN bases = cgetg(count + 1, t_VEC);
    for (size_t i = 0; i < count; i++) {
        factors[i] = to_order(gel(orders, i + 1));
        algebras[i] = factors[i]->algebra.handle;
    }
    etale_homomorphism **maps;
    size_t map_count;
    check(etale_algebra_product(algebras, count, NULL, &maps, &map_count));
    own_array((void **)maps, map_count, RELEASE(etale_homomorphism));
    const Base *base = &factors[0]->algebra.base;
    for (size_t i = 0; i < count; i++) gel(bases, i + 1) = from_rows(base, NEW(etale_numbers, etale_order_basis, factors[i]->handle));
    const etale_order *handle = NEW(etale_order, etale_order_from_basis, NEW(etale_algebra, etale_homomorphism_source, maps[0]),
                                    to_rows(base, shallowmatconcat(diagonal_shallow(bases))));
    const Order *product = order_beside(factors[0], handle);
    if (projections) {
        GEN values = cgetg(count + 1, t_VEC);
        for (size_t i = 0; i < count; i++) gel(values, i + 1) = from_map((Map){product, factors[i], maps[i]});
        set_reference(projections, values);
    }
    return product->value;
}

FUNCTION(etmap, (R, S, b, a), "GGGDG",
         "the homomorphism from the algebra of R to that of S that takes x to b. If x does not generate, give a vector a "
         "of generators and the vector b of their images. A homomorphism is [R,S,M], where M is its matrix on the columns "
         "that eteltcol gives.",
         "etmap(x^2+4, x^4+1, 2*x^2)") {
    const Order *source = to_order(R), *target = to_order(S);
    if (a && (typ(a) != t_VEC || typ(b) != t_VEC)) pari_err_TYPE("etmap", typ(a) != t_VEC ? a : b);
    if (a && lg(a) != lg(b)) pari_err_DIM("etmap");
    GEN elements = a ? a : mkvec(pol_x(source->algebra.x)), images = a ? b : mkvec(b);
    return from_map((Map){source, target,
                          NEW(etale_homomorphism, etale_homomorphism_new, to_elements(&source->algebra, elements),
                              to_elements(&target->algebra, images), lg(images) - 1, NULL)});
}

FUNCTION(etmapelt, (m, a), "GG", "the image of the element a under the homomorphism m.",
         "etmapelt(etmap(x^2+4, x^4+1, 2*x^2), x+1)") {
    const Map map = to_map(m);
    return ELEMENT(&map.target->algebra, etale_homomorphism_image, map.handle, to_element(&map.source->algebra, a),
                   NULL);
}

FUNCTION(etmaporder, (m, R), "GG", "the image of the order R under a homomorphism m that is onto.",
         "etmaporder(etcomponents(x^2-1)[1], x^2-1)") {
    const Map map = to_map(m);
    return ORDER(map.target, etale_homomorphism_image_of_order, map.handle, to_order(R)->handle, NULL);
}

FUNCTION(etmapideal, (m, R, A, S), "GGGDG",
         "the ideal of the order S that the image of the ideal A of R under m generates. Without S it is the image "
         "itself, an ideal of etmaporder(m,R).",
         "etmapideal(etcomponents(x^2-1)[1], x^2-1, [2, x+1])") {
    const Map map = to_map(m);
    return IDEAL(map.target, etale_homomorphism_image_of_ideal, map.handle, to_ideal(to_order(R), A),
                 S ? to_order(S)->handle : NULL, NULL);
}

FUNCTION(etpreimageelt, (m, b), "GG", "an element whose image under the homomorphism m is b, or [] if there is none.",
         "etpreimageelt(etmap(x^2+4, x^4+1, 2*x^2), x^2)") {
    const Map map = to_map(m);
    const etale_element *a =
        NEW(etale_element, etale_homomorphism_preimage, map.handle, to_element(&map.target->algebra, b), NULL);
    return a ? from_element(&map.source->algebra, a) : cgetg(1, t_VEC);
}

FUNCTION(etpreimageorder, (m, S), "GG", "the preimage of the order S under a homomorphism m that is one to one.",
         "etpreimageorder(etmap(x^2+4, x^4+1, 2*x^2), x^4+1)") {
    const Map map = to_map(m);
    return ORDER(map.source, etale_homomorphism_preimage_of_order, map.handle, to_order(S)->handle, NULL);
}

FUNCTION(etpreimageideal, (m, S, B), "GGG", "the preimage of the ideal B of S under m, an ideal of etpreimageorder(m,S).",
         "etpreimageideal(etmap(x^2+4, x^4+1, 2*x^2), x^4+1, x+1)") {
    const Map map = to_map(m);
    return IDEAL(map.source, etale_homomorphism_preimage_of_ideal, map.handle, to_ideal(to_order(S), B), NULL);
}

#undef SUBJECT
#define SUBJECT SUBJECT_CM

FUNCTION(etconjugation, (R), "G", "complex conjugation on the CM algebra of R, as a homomorphism; see ?etmap.",
         "etconjugation(x^2+1)") {
    const Order *order = to_order(R);
    return from_map((Map){order, order, NEW(etale_homomorphism, etale_algebra_conjugation, order->algebra.handle, NULL)});
}

FUNCTION(etrealsubalgebra, (R), "G",
         "the inclusion of the real subalgebra in the CM algebra of R; see ?etmap. Its first entry is the order of the "
         "real elements of R.",
         "etrealsubalgebra(polcyclo(5))") {
    const Order *order = to_order(R);
    const etale_homomorphism *map = NEW(etale_homomorphism, etale_algebra_real_subalgebra, order->algebra.handle, NULL);
    const etale_order *real = NEW(etale_order, etale_homomorphism_preimage_of_order, map, order->handle, NULL);
    return from_map((Map){order_beside(order, real), order, map});
}
