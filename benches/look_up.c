/* Prints the CPU seconds that it takes to find the weak class of an ideal of x^8+16, in the mean over a multiple of
 * each representative. It is in C so that one program can be linked with any release. */
#include <time.h>

#include "../bindings/c/tests/check.h"

enum { CLASSES = 173, ROUNDS = 20 };

int main(void) {
    etale_order *order = parse("x^8+16");
    etale_weak_monoid *monoid;
    etale_algebra *algebra;
    etale_element *factor;
    etale_ideal *ideals[CLASSES];
    OK(etale_weak_classes(order, NULL, &monoid));
    OK(etale_order_algebra(order, &algebra));
    OK(etale_element_parse(algebra, "x^3-2*x+6", NULL, &factor));
    for (uint64_t i = 0; i < CLASSES; i++) {
        etale_ideal *representative;
        OK(etale_weak_monoid_get(monoid, &i, 1, &representative));
        OK(etale_ideal_scale(representative, factor, &ideals[i]));
        etale_ideal_free(representative);
    }

    const clock_t start = clock();
    for (int round = 0; round < ROUNDS; round++) {
        for (uint64_t i = 0; i < CLASSES; i++) {
            uint64_t number;
            OK(etale_weak_monoid_number_of(monoid, ideals[i], 1, &number));
            CHECK(number == i);
        }
    }
    printf("%.9f\n", (double)(clock() - start) / CLOCKS_PER_SEC / (ROUNDS * CLASSES));
    return 0;
}
