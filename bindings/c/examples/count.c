/* Counts the classes of ideals of an order.
 *     cc count.c $(pkg-config --cflags --libs etale) -o count && ./count 'x^2+36' */
#include <etale.h>
#include <inttypes.h>
#include <stdio.h>

int main(int argc, char **argv) {
    etale_order *order = NULL;
    etale_weak_monoid *weak = NULL;
    etale_ideal_class_monoid *classes = NULL;
    uint64_t weak_len, classes_len;

    /* ETALE_OK is 0, so the chain stops at the first failure. */
    int failed = etale_order_parse(argc > 1 ? argv[1] : "x^3+31*x^2+43*x+77", &order) ||
                 etale_weak_classes(order, NULL, &weak) || etale_weak_monoid_len(weak, &weak_len) ||
                 etale_ideal_classes(order, NULL, &classes) || etale_ideal_class_monoid_len(classes, &classes_len);
    if (failed)
        fprintf(stderr, "%s\n", etale_last_error());
    else
        printf("%" PRIu64 " weak equivalence classes, %" PRIu64 " ideal classes\n", weak_len, classes_len);

    etale_ideal_class_monoid_free(classes);
    etale_weak_monoid_free(weak);
    etale_order_free(order);
    return failed;
}
