/* Calls are stopped early and late, by the callback and by limits, and their handles stay usable. */
#include <pthread.h>

#include "check.h"

typedef struct {
    pthread_t caller;
    int reports_left;
} countdown;

static bool count_down(void *data, const char *stage, uint64_t done, uint64_t total) {
    countdown *c = data;
    CHECK(pthread_equal(pthread_self(), c->caller));
    CHECK(*stage && (total == 0 || done <= total));
    return c->reports_left-- > 0;
}

static etale_status count_weak(const etale_order *order, const etale_options *options, uint64_t *len) {
    etale_weak_monoid *monoid;
    etale_status status = etale_weak_classes(order, options, &monoid);
    if (status == ETALE_OK) OK(etale_weak_monoid_len(monoid, len));
    etale_weak_monoid_free(monoid);
    return status;
}

static etale_status count_classes(const etale_order *order, const etale_options *options, uint64_t *len) {
    etale_numbers *size;
    etale_status status = etale_order_count_ideal_classes(order, options, &size);
    if (status == ETALE_OK) *len = take(size);
    return status;
}

typedef etale_status counter(const etale_order *, const etale_options *, uint64_t *);

/* Cancels at the first report, then at ever later ones, until the call gets through. */
static void cancel_ever_later(counter *count, const char *text, uint64_t expected) {
    etale_order *order = parse(text);
    etale_options *options;
    countdown c = {pthread_self(), 0};
    uint64_t len = 0;
    OK(etale_options_new(&options));
    OK(etale_options_set_threads(options, 3));
    OK(etale_options_set_progress(options, count_down, &c));

    etale_status status = count(order, options, &len);
    CHECK(status == ETALE_CANCELLED);
    for (int reports = 1; status == ETALE_CANCELLED; reports *= 2) {
        c.reports_left = reports;
        status = count(order, options, &len);
    }
    CHECK(status == ETALE_OK && len == expected);
    etale_options_free(options);
    etale_order_free(order);
}

static void stop_at_limits(void) {
    etale_order *order = parse("x^8+16");
    etale_options *options;
    uint64_t len = 0;
    OK(etale_options_new(&options));
    OK(etale_options_set_time_limit(options, 1e-9));
    CHECK(count_weak(order, options, &len) == ETALE_LIMIT && strstr(etale_last_error(), "time limit"));
    OK(etale_options_set_time_limit(options, 0));
    OK(etale_options_set_memory_limit(options, 100));
    CHECK(count_weak(order, options, &len) == ETALE_LIMIT && strstr(etale_last_error(), "memory limit"));
    OK(count_weak(order, NULL, &len));
    CHECK(len == 173);
    etale_options_free(options);
    etale_order_free(order);
}

int main(void) {
    cancel_ever_later(count_weak, "x^6+8*x^5+50*x^4+200*x^3+1250*x^2+5000*x+15625 : x, 25/x", 560);
    cancel_ever_later(count_classes, "(x^2+4*x+7)*(x^3-9*x^2-3*x-1)", 852);
    stop_at_limits();
    return 0;
}
