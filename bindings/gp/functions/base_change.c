/* Extension, descent and twists. A result lies in another isogeny class, so it comes with the label of that. */
#include "derived.h"

#define SUBJECT SUBJECT_GEOMETRY

static GEN label_of(const etale_variety *variety) {
    return from_isogeny_class(NEW(etale_isogeny_class, etale_variety_isogeny_class, variety));
}

static GEN with_label(const etale_variety *variety) {
    GEN label = label_of(variety);
    return mkvec2(label, from_variety(class_context(label), variety));
}

static GEN polarized_with_label(const etale_polarized_variety *polarized) {
    GEN label = label_of(NEW(etale_variety, etale_polarized_variety_variety, polarized));
    return mkvec2(label, from_polarized_variety(class_context(label), polarized));
}

FUNCTION(etvarietyextend, (label, A, n), "GGG",
         "[C,B], where B is the ordinary variety A over the extension of degree n, and C the label of its isogeny class.",
         "etvarietyextend(\"1.2.b\", 1, 4)") {
    return with_label(NEW(etale_variety, etale_variety_extend, to_variety(class_context(label), A), to_ulong(n), NULL));
}

FUNCTION(etvarietydescend, (label, A, n), "GGG",
         "the models of the ordinary variety A over the subfield of index n up to isomorphism, each as [C,B] with the label "
         "C of its isogeny class.",
         "etvarietydescend(\"1.16.ab\", \"1.16.ab-1.1.1.1\", 4)") {
    const etale_variety *variety = to_variety(class_context(label), A);
    return VECTOR(etale_variety, with_label(item), etale_variety_descend, variety, to_ulong(n), NULL);
}

FUNCTION(etvarietytwists, (label, A, n), "GGG",
         "the varieties that become isomorphic to the ordinary variety A over the extension of degree n, up to isomorphism, "
         "each as [C,B] with the label C of its isogeny class.",
         "etvarietytwists(\"1.13.ac\", \"1.13.ac-1.1.1.1\", 6)") {
    const etale_variety *variety = to_variety(class_context(label), A);
    return VECTOR(etale_variety, with_label(item), etale_variety_twists, variety, to_ulong(n), NULL);
}

FUNCTION(etpolarizedextend, (label, P, n), "GGG",
         "[C,Q], where Q is the ordinary polarized variety P over the extension of degree n, and C the label of its isogeny "
         "class, which must be squarefree. The CM type of Q need not be the default.",
         "etpolarizedextend(\"1.2.b\", \"1.2.b-1.1.1.1-1.1\", 4)") {
    const etale_polarized_variety *polarized = to_polarized_variety(class_context(label), P);
    return polarized_with_label(NEW(etale_polarized_variety, etale_polarized_variety_extend, polarized, to_ulong(n), NULL));
}

FUNCTION(etpolarizeddescend, (label, P, n), "GGG",
         "the models of the ordinary polarized variety P over the subfield of index n up to isomorphism, each as [C,Q] with "
         "the label C of its isogeny class.",
         "etpolarizeddescend(\"1.16.ab\", \"1.16.ab-1.1.1.1-1.1\", 4)") {
    const etale_polarized_variety *polarized = to_polarized_variety(class_context(label), P);
    return VECTOR(etale_polarized_variety, polarized_with_label(item), etale_polarized_variety_descend, polarized, to_ulong(n), NULL);
}

FUNCTION(etpolarizedtwists, (label, P, n), "GGG",
         "the polarized varieties that become isomorphic to the ordinary P over the extension of degree n, up to isomorphism, "
         "each as [C,Q] with the label C of its isogeny class. The class must stay squarefree over that extension.",
         "etpolarizedtwists(\"1.13.ac\", \"1.13.ac-1.1.1.1-1.1\", 6)") {
    const etale_polarized_variety *polarized = to_polarized_variety(class_context(label), P);
    return VECTOR(etale_polarized_variety, polarized_with_label(item), etale_polarized_variety_twists, polarized, to_ulong(n), NULL);
}
