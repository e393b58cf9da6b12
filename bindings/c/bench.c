/* The baseline of benches/bindings.sh: prints the CPU seconds that it takes to fetch the first
 * ETALE_BENCH_CLASSES representatives of W(ETALE_BENCH_ORDER), each with its basis. */
#include <time.h>

#include "tests/check.h"

static void fetch(const etale_weak_monoid *monoid, uint64_t count) {
    for (uint64_t i = 0; i < count; i++) {
        etale_ideal *ideal;
        etale_numbers *basis;
        OK(etale_weak_monoid_get(monoid, &i, 1, &ideal));
        OK(etale_ideal_basis(ideal, &basis));
        etale_free(basis);
        etale_ideal_free(ideal);
    }
}

int main(void) {
    const char *text = getenv("ETALE_BENCH_ORDER"), *classes = getenv("ETALE_BENCH_CLASSES");
    CHECK(text && classes);
    uint64_t count = strtoull(classes, NULL, 10);
    etale_order *order = parse(text);
    etale_weak_monoid *monoid;
    OK(etale_weak_classes(order, NULL, &monoid));
    fetch(monoid, count / 100);

    clock_t start = clock();
    fetch(monoid, count);
    printf("%.3f\n", (double)(clock() - start) / CLOCKS_PER_SEC);

    etale_weak_monoid_free(monoid);
    etale_order_free(order);
    return 0;
}
