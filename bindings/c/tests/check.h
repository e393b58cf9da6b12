/* Assertions for the C tests. A failure aborts, so that valgrind and the fuzzer show where. */
#ifndef CHECK_H
#define CHECK_H

#include <etale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))
#define OK(call) CHECK((call) == ETALE_OK)
#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline void fail(const char *file, int line, const char *what) {
    fprintf(stderr, "%s:%d: failed: %s\nlast error: %s\n", file, line, what, etale_last_error());
    abort();
}

static inline etale_order *parse(const char *text) {
    etale_order *order;
    OK(etale_order_parse(text, &order));
    return order;
}

/* The one number in a result, which is freed. */
static inline uint64_t take(etale_numbers *numbers) {
    uint64_t value;
    CHECK(numbers->rows * numbers->columns == 1);
    OK(etale_numbers_to_uint64(numbers, 0, &value));
    etale_free(numbers);
    return value;
}

#endif
