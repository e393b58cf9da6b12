/* gp lets no script define a member that it has itself. So its entries are pointed at these functions, which leave
 * every value but an order to gp's own. */
#include "members.h"

#include "internals.h"
#include "order.h"

typedef GEN Member(GEN);

static Member *own_pol, *own_disc, *own_zk;

static GEN pol_body(GEN *R) { return by_factor(factors_of(&to_order(*R)->algebra)); }

static GEN disc_body(GEN *R) {
    const Order *order = to_order(*R);
    return SCALAR(&order->algebra.base, etale_order_discriminant, order->handle);
}

/* Polynomials in x, as in nf.zk. */
static GEN zk_body(GEN *R) {
    const Order *order = to_order(*R);
    GEN basis = from_rows(&order->algebra.base, NEW(etale_numbers, etale_order_basis, order->handle));
    GEN elements = cgetg(lg(basis), t_VEC);
    for (long i = 1; i < lg(basis); i++) gel(elements, i) = liftpol_shallow(from_coordinates(&order->algebra, gel(basis, i)));
    return elements;
}

static GEN pol(GEN x) { return is_order_value(x) ? run(pol_body, &x) : own_pol(x); }

static GEN disc(GEN x) { return is_order_value(x) ? run(disc_body, &x) : own_disc(x); }

static GEN zk(GEN x) { return is_order_value(x) ? run(zk_body, &x) : own_zk(x); }

void install_members(void) {
    if (own_pol) return;
    own_pol = (Member *)replace_built_in("_.pol", (void *)pol);
    own_disc = (Member *)replace_built_in("_.disc", (void *)disc);
    own_zk = (Member *)replace_built_in("_.zk", (void *)zk);
}
