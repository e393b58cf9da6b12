/* Every row of the table that is named, tests/data/published.tsv, and the first example of the paper. */
#include "check.h"

enum { INPUT, INDEX, OVERORDERS, WEAK_CLASSES, MAX_TYPE, IDEAL_CLASSES, SOURCE, COLUMNS };

static bool is_known(const char *cell) { return strcmp(cell, "-") != 0; }

static void compare(char *const *row, int column, uint64_t value) {
    if (!is_known(row[column]) || strtoull(row[column], NULL, 10) == value) return;
    fprintf(stderr, "%s: column %d is %llu, not %s\n", row[INPUT], column + 1, (unsigned long long)value, row[column]);
    exit(1);
}

static void check_row(const etale_order *order, char *const *row) {
    etale_counts *counts;
    etale_numbers *number;
    size_t max_type;
    OK(etale_order_count(order, NULL, &counts));
    OK(etale_counts_index(counts, &number));
    compare(row, INDEX, take(number));
    OK(etale_counts_overorders(counts, &number));
    compare(row, OVERORDERS, take(number));
    OK(etale_counts_weak_classes(counts, &number));
    compare(row, WEAK_CLASSES, take(number));
    OK(etale_counts_max_type(counts, &max_type));
    compare(row, MAX_TYPE, max_type);
    etale_counts_free(counts);
    if (is_known(row[IDEAL_CLASSES])) {
        OK(etale_order_count_ideal_classes(order, NULL, &number));
        compare(row, IDEAL_CLASSES, take(number));
    }
}

static etale_maximal_ideal *only_singular_prime(const etale_order *order) {
    etale_maximal_ideal **primes;
    size_t len;
    OK(etale_order_singular_primes(order, NULL, &primes, &len));
    CHECK(len == 1);
    etale_maximal_ideal *prime = primes[0];
    etale_free(primes);
    return prime;
}

/* Counts the classes J in Wbar(order) by the index [J : PJ], which is below 32. P is an ideal of a suborder. */
static uint64_t tally(const etale_order *order, const etale_ideal *prime, uint64_t by_index[32]) {
    etale_weak_class_set *classes;
    etale_ideal *p, *j, *pj;
    etale_numbers *number;
    uint64_t len;
    OK(etale_ideal_extend(prime, order, &p));
    OK(etale_weak_classes_bar(order, NULL, &classes));
    OK(etale_weak_class_set_len(classes, &len));
    for (uint64_t i = 0; i < len; i++) {
        OK(etale_weak_class_set_get(classes, &i, 1, &j));
        OK(etale_ideal_product(p, j, &pj));
        OK(etale_ideal_index(j, pj, &number));
        uint64_t index = take(number);
        CHECK(index < 32);
        by_index[index]++;
        etale_ideal_free(j), etale_ideal_free(pj);
    }
    etale_weak_class_set_free(classes), etale_ideal_free(p);
    return len;
}

static void check_first_example(const etale_order *r, const etale_order *t) {
    etale_maximal_ideal *prime = only_singular_prime(r);
    etale_ideal *p;
    etale_order *ring;
    size_t type;
    bool equal;
    OK(etale_order_cohen_macaulay_type_at(r, prime, &type));
    OK(etale_maximal_ideal_ideal(prime, &p));
    OK(etale_ideal_multiplicator_ring(p, &ring));
    OK(etale_order_equal(ring, t, &equal));
    CHECK(type == 3 && equal);

    uint64_t of_r[32] = {0}, of_t[32] = {0};
    CHECK(tally(r, p, of_r) == 14);
    CHECK(tally(t, p, of_t) == 46);
    /* The paper counts 16 classes with J/PJ of dimension 4, and 30 of dimension 3. */
    CHECK(of_t[1 << 4] == 16 && of_t[1 << 3] == 30);
    etale_order_free(ring), etale_ideal_free(p), etale_maximal_ideal_free(prime);
}

int main(int argc, char **argv) {
    FILE *table = argc == 2 ? fopen(argv[1], "r") : NULL;
    etale_order *r = NULL, *t = NULL;
    char line[4096], *row[COLUMNS];
    CHECK(table && fgets(line, sizeof line, table));
    while (fgets(line, sizeof line, table)) {
        for (int column = 0; column < COLUMNS; column++) CHECK((row[column] = strtok(column ? NULL : line, "\t")));
        etale_order *order = parse(row[INPUT]);
        check_row(order, row);
        if (strstr(row[SOURCE], "the paper's R")) r = order;
        else if (strstr(row[SOURCE], "the paper's T")) t = order;
        else etale_order_free(order);
    }
    fclose(table);
    check_first_example(r, t);
    etale_order_free(r), etale_order_free(t);
    return 0;
}
