//! Labels and isogenies.

use super::prelude::*;

/// The label g.q.iso-N.i.w.j of the variety with this number. Unlike the number, it does not depend on the version of
/// PARI.
///
/// @pari
/// @example isogeny_class_varieties("1.17.ac"), 3 -> "1.17.ac-1.1.1.1"
/// @gp by hand: etvarietylabel(label, A)
pub fn etale_varieties_label(varieties: &Varieties, number: Number, options: &Options) -> Result<String> {
    varieties.label(number, options)
}

/// The number of the variety with a label, which may have dots for its hyphens.
///
/// @fails MISMATCH if it has another class
/// @pari
/// @python by hand: varieties.number_of(label)
/// @julia number_of
/// @example isogeny_class_varieties("1.17.ac"), "1.17.ac-1.1.1.1" -> 3
/// @gp by hand: etvarietynumber(label, A)
pub fn etale_varieties_number_of_label(varieties: &Varieties, label: &str, options: &Options) -> Result<Number> {
    varieties.number_of_label(label, options)
}

/// The variety with this number on the distinguished ideal of its label, which can be very large.
///
/// @pari
/// @doctest
/// >>> varieties = IsogenyClass("1.17.ac").varieties()
/// >>> varieties.distinguished(1) == Variety(varieties.label(1))
/// True
/// @example isogeny_class_varieties("1.17.ac"), 1
/// @gp by hand: etvarietydistinguished(label, A)
pub fn etale_varieties_distinguished(varieties: &Varieties, number: Number, options: &Options) -> Result<Variety> {
    varieties.distinguished(number, options)
}

/// The key of the distinguished ideal of the variety with this number, found more quickly than from that ideal.
///
/// @pari
/// @example isogeny_class_varieties("1.17.ac"), 1
/// @gp etvarietydistinguishedkey(label, n)
pub fn etale_varieties_distinguished_key(
    varieties: &Varieties,
    number: Number,
    options: &Options,
) -> Result<Vec<Integer>> {
    varieties.distinguished_key(number, options)
}

/// The variety with a label such as "2.11.c_ah-7.1.1.3", on its distinguished ideal.
///
/// @fails INVALID if the text is no label
/// @fails OUT_OF_RANGE if no variety has it
/// @pari
/// @python by hand: Variety(label)
/// @julia Variety
/// @example "1.17.ac-4.1.1.2"
/// @gp none: etvarietydistinguished, which keeps the list of the class
pub fn etale_variety_from_label(label: &str, options: &Options) -> Result<Variety> {
    Variety::from_label(label, options)
}

/// The label g.q.iso-N.i.w.j of the isomorphism class. For many varieties, `etale_varieties_label` is faster.
///
/// @pari
/// @example isogeny_class_variety("1.17.ac", ideal_parse("1.17.ac", "4, x+3")) -> "1.17.ac-1.1.1.1"
/// @gp none: etvarietylabel, which keeps the list of the class
pub fn etale_variety_label(variety: &Variety, options: &Options) -> Result<String> {
    variety.label(options)
}

/// The key of the ideal I: the least D for which D I lies in Z[F,V], and the upper triangle of the Hermite form of D I
/// on V^(g-1), ..., V, 1, F, ..., F^g.
///
/// @example "2.11.c_ah-7.1.1.3" -> [1, 1, 0, 0, 4, 1, 0, 6, 1, 1, 7]
/// @gp etvarietykey(label, A)
pub fn etale_variety_key(variety: &Variety, options: &Options) -> Result<Vec<Integer>> {
    variety.key(options)
}

/// The sources of the isogenies of this degree into a variety: the ideals with that index in its own.
///
/// @doctest
/// >>> varieties = IsogenyClass("1.17.ac").varieties()
/// >>> sorted(varieties.number_of(A) for A in varieties[2].isogenies_into(2))
/// [0, 1, 3]
/// @example "1.17.ac-2.1.1.1", 2
/// @gp etisogeniesinto(label, A, N)
pub fn etale_variety_isogenies_into(variety: &Variety, degree: Natural, options: &Options) -> Result<Vec<Variety>> {
    variety.isogenies_into(degree, options)
}

/// The targets of the isogenies of this degree out of a variety: the ideals that hold its own with that index.
///
/// @doctest
/// >>> varieties = IsogenyClass("1.17.ac").varieties()
/// >>> [varieties.number_of(A) for A in varieties[0].isogenies_from(2)]
/// [2]
/// @example "1.17.ac-2.1.1.1", 2
/// @gp etisogeniesfrom(label, A, N)
pub fn etale_variety_isogenies_from(variety: &Variety, degree: Natural, options: &Options) -> Result<Vec<Variety>> {
    variety.isogenies_from(degree, options)
}

/// The numbers of the sources of the isogenies of this degree into the variety with a number, ascending and with
/// repetitions.
///
/// @pari
/// @example isogeny_class_varieties("1.17.ac"), 3, 2 -> [2, 2, 3]
/// @gp etisogenysources(label, n, N)
pub fn etale_varieties_isogeny_sources(
    varieties: &Varieties,
    number: Number,
    degree: Natural,
    options: &Options,
) -> Result<Vec<Number>> {
    varieties.isogeny_sources(number, degree, options)
}

/// The numbers of the source and the target of each isogeny of this degree.
///
/// @pari
/// @doctest
/// >>> varieties = IsogenyClass("1.17.ac").varieties()
/// >>> varieties.isogeny_graph(2)[:3], varieties.isogeny_graph(3)
/// ([(2, 0), (2, 1), (0, 2)], [])
/// @example isogeny_class_varieties("1.17.ac"), 2
/// @gp etisogenygraph(label, N)
pub fn etale_varieties_isogeny_graph(
    varieties: &Varieties,
    degree: Natural,
    options: &Options,
) -> Result<Pairs<Number>> {
    varieties.isogeny_graph(degree, options)
}

/// The graph of the isogenies of some degrees as text for Graphviz, with a level for each endomorphism ring. A node
/// shows the label of its variety, or else its number.
///
/// @pari
/// @default labels false
/// @doctest
/// >>> varieties = IsogenyClass("1.17.ac").varieties()
/// >>> varieties.isogeny_drawing([2], labels=True).count("rank=same")
/// 3
/// @julia by hand: isogeny_drawing(varieties, degrees)
/// @example isogeny_class_varieties("1.17.ac"), [2], true
/// @gp by hand: etisogenydrawing(label, degrees)
pub fn etale_varieties_isogeny_drawing(
    varieties: &Varieties,
    degrees: Vec<Natural>,
    labels: bool,
    options: &Options,
) -> Result<String> {
    varieties.isogeny_drawing(&degrees, labels, options)
}
