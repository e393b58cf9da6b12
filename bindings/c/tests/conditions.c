/* The condition of the last call, the data of the last error, and the options in force. */
#include "check.h"

/* Its discriminant has a composite factor of which no search finds a prime. */
static const char *const HARD = "x^2-9*(2^1277-1)";

/* Calls the library from inside a call, as a host's callback may. */
static bool compute_meanwhile(void *easy, const char *stage, uint64_t done, uint64_t total) {
    bool is_maximal;
    (void)stage, (void)done, (void)total;
    OK(etale_order_is_maximal(easy, NULL, &is_maximal));
    CHECK(!etale_last_condition());
    return true;
}

int main(void) {
    etale_order *hard = parse(HARD), *easy = parse("x^2+36");
    etale_options *options;
    etale_overorders *overorders;
    etale_weak_monoid *monoid;
    etale_numbers *number;
    char *digits;
    OK(etale_options_new(&options));
    OK(etale_options_set_progress(options, compute_meanwhile, easy));

    CHECK(etale_order_overorders(hard, options, &overorders) == ETALE_LIMIT && !etale_last_condition());
    CHECK(!strcmp(etale_last_remedies(), "known_primes factor_digits assume_squarefree"));
    CHECK(strlen(etale_last_number()) == 385);
    OK(etale_options_set_assume_squarefree(options, true));

    OK(etale_order_overorders(hard, options, &overorders));
    CHECK(etale_last_condition());
    OK(etale_overorders_unfactored(overorders, &number));
    CHECK(!etale_last_condition());
    OK(etale_numbers_to_string(number, NULL, &digits));

    /* A free is no call. */
    etale_order *maximal;
    OK(etale_order_maximal_order(hard, options, &maximal));
    etale_overorders_free(overorders);
    etale_order_free(maximal);
    etale_free(number);
    CHECK(!strcmp(etale_last_condition(), digits));

    /* A function without a parameter for options reports its condition too, and a change of options is no call. */
    OK(etale_options_use(options));
    OK(etale_order_parse("x^2-9*(2^1277-1) : maximal", &maximal));
    OK(etale_options_use(NULL));
    CHECK(!strcmp(etale_last_condition(), digits));
    CHECK(etale_order_index(hard, NULL, &number) == ETALE_LIMIT && !strcmp(etale_last_number(), digits));
    etale_order_free(maximal);
    etale_free(digits);

    OK(etale_weak_classes(easy, NULL, &monoid));
    CHECK(!etale_last_condition());
    OK(etale_weak_monoid_unfactored(monoid, &number));
    CHECK(!number);
    etale_weak_monoid_free(monoid);

    etale_order *refused;
    OK(etale_options_set_max_degree(options, 3));
    OK(etale_options_use(options));
    /* What is in force stays as it was when it was put there. NULL options mean it, and others replace it. */
    OK(etale_options_set_max_degree(options, 4));
    etale_algebra *algebra;
    OK(etale_algebra_parse("x^4+1", options, &algebra));
    etale_algebra_free(algebra);
    CHECK(etale_algebra_parse("x^4+1", NULL, &algebra) == ETALE_LIMIT);
    CHECK(etale_order_parse("x^4+1", &refused) == ETALE_LIMIT);
    CHECK(!strcmp(etale_last_limit(), "max_degree"));
    CHECK(etale_order_parse("x^", &refused) == ETALE_SYNTAX && !*etale_last_limit());
    CHECK(etale_last_column() == 3 && !etale_last_number() && !*etale_last_remedies());
    OK(etale_options_use(NULL));
    etale_order_free(parse("x^4+1"));

    etale_clear_cache();
    etale_options_free(options);
    etale_order_free(easy);
    etale_order_free(hard);
    return 0;
}
