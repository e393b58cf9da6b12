//! Ideal classes.

use super::prelude::*;

/// An element that generates the ideal, or `nothing` if it is not principal; see `etale_ideal_isomorphism`.
///
/// @pari over Z
/// @julia by hand: is_principal_with_data(ideal)[2]
/// @example ideal_parse("x^2+5", "2, x+1") -> None
/// @gp by hand: etisprincipal(R, A, &a, &fa)
pub fn etale_ideal_principal_generator(ideal: &Ideal, options: &Options) -> Result<Option<FactoredElement>> {
    ideal.principal_generator(options)
}

/// A checked element c with I = c J, or `nothing` if there is none. The ideals need not be invertible. Only a "no" can
/// rest on GRH; see `etale_order_classes_assume_grh`.
///
/// @pari over Z
/// @doctest
/// >>> I, J = Ideal("x^2+5", "2, x+1"), Ideal("x^2+5", "3, x+1")
/// >>> I.isomorphism(J).expand() * J == I
/// True
/// @julia by hand: is_isomorphic_with_map(ideal, other)[2]
/// @example ideal_parse("x^2+5", "2, x+1"), "3, x+1"
/// @gp by hand: etisisomorphic(R, A, B, &a, &fa)
pub fn etale_ideal_isomorphism(ideal: &Ideal, other: &Ideal, options: &Options) -> Result<Option<FactoredElement>> {
    ideal.isomorphism(other, options)
}

/// Whether the units, Picard groups and ideal classes of R rest on the generalised Riemann hypothesis. They do unless
/// the algebra is Q x ... x Q, or the option `certify` is set: then this call proves them.
///
/// @pari over Z
/// @julia assumes_grh
/// @example "x^2+5" -> true
/// @gp etassumesgrh(R)
pub fn etale_order_classes_assume_grh(order: &Order, options: &Options) -> Result<bool> {
    order.classes_assume_grh(options)
}

/// The size of ICM(R), more quickly than by `etale_ideal_classes`. It may rest on GRH; see
/// `etale_order_classes_assume_grh`.
///
/// @pari over Z
/// @example "3.25.l_dn_tu" -> 1944
/// @gp etidealclasscount(R)
pub fn etale_order_count_ideal_classes(order: &Order, options: &Options) -> Result<Natural> {
    order.count_ideal_classes(options)
}

/// The ideal class monoid ICM(R): one ideal with small entries for each isomorphism class. Each is built when it is
/// asked for.
///
/// @pari over Z
/// @example "x^2+20" -> 6
/// @gp etidealclasses(R)
pub fn etale_ideal_classes(order: &Order, options: &Options) -> Result<IdealClassMonoid> {
    order.ideal_classes(options)
}

/// The order R.
///
/// @example ideal_classes("x^2+20") -> "x^2+20"
/// @gp none: it is the argument R
pub fn etale_ideal_class_monoid_order(monoid: &IdealClassMonoid) -> Order {
    monoid.order().clone()
}

/// An ideal of R with small entries in the class with this number.
///
/// @pari over Z
/// @example ideal_classes("x^2+20"), 5
/// @gp etidealclass(R, n)
pub fn etale_ideal_class_monoid_get(monoid: &IdealClassMonoid, number: Number, options: &Options) -> Result<Ideal> {
    monoid.get(number, options)
}

/// The number of the class of an ideal.
///
/// @pari over Z
/// @example ideal_classes("x^2+20"), "x" -> 0
/// @gp etidealclassnumber(R, A)
pub fn etale_ideal_class_monoid_number_of(
    monoid: &IdealClassMonoid,
    ideal: &Ideal,
    options: &Options,
) -> Result<Number> {
    monoid.number_of(ideal, options)
}

/// The number of the product of two classes.
///
/// @pari over Z
/// @example ideal_classes("x^2+20"), 0, 5 -> 5
/// @gp etidealclassmul(R, m, n)
pub fn etale_ideal_class_monoid_product(
    monoid: &IdealClassMonoid,
    a: Number,
    b: Number,
    options: &Options,
) -> Result<Number> {
    monoid.product(a, b, options)
}

/// The monoid W(R) that this one maps onto. Its overorders are numbered as they are here.
///
/// @example ideal_classes("x^2+20") -> 2
/// @gp none: etweakclasses(R)
pub fn etale_ideal_class_monoid_weak_classes(monoid: &IdealClassMonoid) -> WeakMonoid {
    monoid.weak_classes()
}

/// The multiplicator ring of a class.
///
/// @julia ring_of_multipliers
/// @example ideal_classes("x^2+20"), 5 -> "x^2+20 : 1, 1/2*x"
/// @gp etidealclassring(R, n)
pub fn etale_ideal_class_monoid_multiplicator_ring(monoid: &IdealClassMonoid, number: Number) -> Result<Order> {
    monoid.multiplicator_ring(number)
}

/// The number of the multiplicator ring of a class among the overorders.
///
/// @example ideal_classes("x^2+20"), 5 -> 1
/// @gp none: etoverordernumber(R, etidealclassring(R,n))
pub fn etale_ideal_class_monoid_overorder_number(monoid: &IdealClassMonoid, number: Number) -> Result<RingNumber> {
    monoid.overorder_number(number)
}

/// The numbers of the classes whose multiplicator ring is this overorder.
///
/// @python class_range
/// @julia numbers_of
/// @example ideal_classes("x^2+20"), 1 -> [4, 6]
/// @gp etidealclassrange(R, S)
pub fn etale_ideal_class_monoid_classes_of(monoid: &IdealClassMonoid, overorder: RingNumber) -> Result<Range<Number>> {
    monoid.classes_of(overorder)
}

/// The Picard group of an overorder.
///
/// @pari over Z
/// @doctest
/// >>> Order("x^2+20").ideal_classes().picard_group(0).invariants()
/// [4]
/// @example ideal_classes("x^2+20"), 0
/// @gp none: etpicard(etoverorder(R,n))
pub fn etale_ideal_class_monoid_picard_group(
    monoid: &IdealClassMonoid,
    overorder: RingNumber,
    options: &Options,
) -> Result<PicardGroup> {
    monoid.picard_group(overorder, options)
}

/// Whether the list rests on the generalised Riemann hypothesis.
///
/// @example ideal_classes("x^2+20") -> true
/// @gp none: etassumesgrh(R)
pub fn etale_ideal_class_monoid_assumes_grh(monoid: &IdealClassMonoid) -> bool {
    monoid.assumes_grh()
}
