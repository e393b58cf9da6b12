/* Matrices over F_q[t]. One of their entries holds an element of F_q, and their variable is t. */
#ifndef ETALE_GP_POLYNOMIAL_MATRICES_H
#define ETALE_GP_POLYNOMIAL_MATRICES_H

#include "list.h"

/* What etidealfrommatrix and etisconjugate return for them. */
GEN ideal_of_polynomial_matrix(GEN M);
GEN polynomial_conjugacy(GEN M, GEN N, GEN P);

GEN polynomial_charpoly(GEN M);
const etale_numbers *to_polynomial_matrix(const Base *base, GEN M);

#endif
