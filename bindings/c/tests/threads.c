/* Threads share one order whose caches are empty, and each keeps its own error message. */
#include <pthread.h>

#include "check.h"

enum { THREADS = 4 };

static etale_options *options;

/* Owns one reference to the order, so the last thread to end destroys it. */
static void *work(void *order) {
    etale_weak_monoid *weak;
    etale_ideal_class_monoid *classes;
    etale_ideal *ideal;
    uint64_t len, number;
    CHECK(!*etale_last_error());
    OK(etale_options_set_threads(options, 2));

    OK(etale_weak_classes(order, options, &weak));
    OK(etale_ideal_classes(order, options, &classes));
    OK(etale_weak_monoid_len(weak, &len));
    CHECK(len == 23);
    OK(etale_ideal_class_monoid_len(classes, &len));
    CHECK(len == 59);
    for (uint64_t i = 0; i < 23; i += 2) {
        OK(etale_weak_monoid_get(weak, &i, 1, &ideal));
        OK(etale_weak_monoid_number_of(weak, ideal, 1, &number));
        CHECK(number == i);
        etale_ideal_free(ideal);
    }
    for (uint64_t i = 0; i < 59; i += 11) {
        OK(etale_ideal_class_monoid_get(classes, &i, 1, options, &ideal));
        OK(etale_ideal_class_monoid_number_of(classes, ideal, 1, options, &number));
        CHECK(number == i);
        etale_ideal_free(ideal);
    }
    CHECK(etale_weak_monoid_get(weak, &len, 1, &ideal) == ETALE_OUT_OF_RANGE);

    etale_weak_monoid_free(weak);
    etale_ideal_class_monoid_free(classes);
    etale_order_free(order);
    return NULL;
}

int main(void) {
    etale_order *order = parse("x^3+31*x^2+43*x+77");
    pthread_t threads[THREADS];
    OK(etale_options_new(&options));
    CHECK(etale_retain(NULL) == ETALE_NULL_POINTER);

    for (int i = 0; i < THREADS; i++) {
        OK(etale_retain(order));
        CHECK(pthread_create(&threads[i], NULL, work, order) == 0);
    }
    etale_order_free(order);
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);

    CHECK(strstr(etale_last_error(), "NULL"));
    etale_options_free(options);
    return 0;
}
