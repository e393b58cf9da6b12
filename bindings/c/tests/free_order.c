/* Five handles that were made from one another are freed in each of the 120 orders. After each free, those
 * that are left still give their answers. */
#include "check.h"

enum { ORDER, OVERORDERS, WEAK, CLASSES, IDEAL, HANDLES };

typedef struct {
    etale_order *order;
    etale_overorders *overorders;
    etale_weak_monoid *weak;
    etale_ideal_class_monoid *classes;
    etale_ideal *ideal;
} family;

/* Z[6i] has 4 overorders, 4 weak equivalence classes and 8 ideal classes. */
static family make(void) {
    family f = {.order = parse("x^2+36")};
    OK(etale_ideal_classes(f.order, NULL, &f.classes));
    OK(etale_ideal_class_monoid_weak_classes(f.classes, &f.weak));
    OK(etale_weak_monoid_overorders(f.weak, &f.overorders));
    OK(etale_weak_monoid_get(f.weak, &(uint64_t){0}, 1, &f.ideal));
    return f;
}

static void use(const family *f) {
    const uint64_t last = 3;
    uint64_t n;
    bool invertible;
    etale_numbers *numbers;
    if (f->order) {
        OK(etale_order_index(f->order, NULL, &numbers));
        CHECK(take(numbers) == 6);
    }
    if (f->overorders) {
        OK(etale_overorders_index(f->overorders, &last, 1, &numbers));
        CHECK(take(numbers) == 1);
    }
    if (f->weak) {
        OK(etale_weak_monoid_dual(f->weak, &last, 1, &n));
        CHECK(n == last);
    }
    if (f->classes) {
        OK(etale_ideal_class_monoid_len(f->classes, &n));
        CHECK(n == 8);
    }
    if (f->ideal) {
        OK(etale_ideal_is_invertible(f->ideal, &invertible));
        CHECK(invertible);
    }
}

static void release(family *f, int handle) {
    switch (handle) {
    case ORDER: etale_order_free(f->order), f->order = NULL; break;
    case OVERORDERS: etale_overorders_free(f->overorders), f->overorders = NULL; break;
    case WEAK: etale_weak_monoid_free(f->weak), f->weak = NULL; break;
    case CLASSES: etale_ideal_class_monoid_free(f->classes), f->classes = NULL; break;
    case IDEAL: etale_ideal_free(f->ideal), f->ideal = NULL; break;
    }
}

int main(void) {
    for (int permutation = 0; permutation < 120; permutation++) {
        family f = make();
        int live[HANDLES] = {ORDER, OVERORDERS, WEAK, CLASSES, IDEAL};
        for (int left = HANDLES, digits = permutation; left > 0; digits /= left--) {
            release(&f, live[digits % left]);
            live[digits % left] = live[left - 1];
            use(&f);
        }
    }
    return 0;
}
