/* Builds Z[x]/(x^2 + 16) from its coefficients, and prints the basis of each overorder. */
#include <etale.h>
#include <stdio.h>
#include <stdlib.h>

static void check(etale_status status) {
    if (status == ETALE_OK) return;
    fprintf(stderr, "%s\n", etale_last_error());
    exit(1);
}

static void print_basis(const etale_order *order) {
    etale_numbers *basis;
    char *text;
    check(etale_order_basis(order, &basis));
    check(etale_numbers_to_string(basis, NULL, &text));
    printf("[%s]\n", text);
    etale_free(text);
    etale_free(basis);
}

int main(void) {
    const int64_t coefficients[] = {16, 0, 1};
    const etale_numbers polynomial = {.rows = 1, .columns = 3, .terms = 1, .width = 1, .entries = coefficients};
    etale_base_ring *integers;
    etale_algebra *algebra;
    etale_order *order, *overorder;
    etale_overorders *overorders;
    uint64_t len;

    check(etale_base_ring_integers(&integers));
    check(etale_algebra_new(integers, &polynomial, &algebra));
    check(etale_order_equation_order(algebra, &order));
    check(etale_order_overorders(order, NULL, &overorders));
    check(etale_overorders_len(overorders, &len));
    for (uint64_t i = 0; i < len; i++) {
        check(etale_overorders_get(overorders, &i, 1, &overorder));
        print_basis(overorder);
        etale_order_free(overorder);
    }

    etale_overorders_free(overorders);
    etale_order_free(order);
    etale_algebra_free(algebra);
    etale_base_ring_free(integers);
    return 0;
}
