/* The condition of the last call, and the option behind the last limit. */
#include "check.h"

/* Its discriminant has two prime factors that no short search finds. */
static const char *const HARD = "x^2-9*(2^127-1)*(2^521-1)";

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
    bool is_maximal;
    OK(etale_options_new(&options));
    OK(etale_options_set_progress(options, compute_meanwhile, easy));

    OK(etale_order_overorders(hard, options, &overorders));
    CHECK(etale_last_condition());
    OK(etale_overorders_unfactored(overorders, &number));
    CHECK(!etale_last_condition());
    OK(etale_numbers_to_string(number, NULL, &digits));

    /* A free is no call. */
    OK(etale_order_is_maximal(hard, NULL, &is_maximal));
    etale_overorders_free(overorders);
    etale_free(number);
    CHECK(!strcmp(etale_last_condition(), digits));
    etale_free(digits);

    OK(etale_weak_classes(easy, NULL, &monoid));
    CHECK(!etale_last_condition());
    OK(etale_weak_monoid_unfactored(monoid, &number));
    CHECK(!number);
    etale_weak_monoid_free(monoid);

    etale_order *refused;
    OK(etale_options_set_max_degree(options, 3));
    CHECK(etale_order_parse_with_options("x^4+1", options, &refused) == ETALE_LIMIT);
    CHECK(!strcmp(etale_last_limit(), "max_degree"));
    CHECK(etale_order_parse("x^", &refused) == ETALE_SYNTAX && !*etale_last_limit());

    etale_clear_cache();
    etale_options_free(options);
    etale_order_free(easy);
    etale_order_free(hard);
    return 0;
}
