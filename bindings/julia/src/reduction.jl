# Short elements and small ideals.

"""
    reduced_basis(I; options...) -> Vector{Element}

A basis of short elements: LLL-reduced over Z, and with the least degrees over F_q[t].
"""
reduced_basis(I::Lattice; options...)::Vector{Element} =
    @call etale_ideal_reduced_basis(ideal(I), Options(options))::Vector{Element}

"""
    short_element(I; options...) -> Element

A short member that is no zero divisor.
"""
short_element(I::Lattice; options...)::Element = @call etale_ideal_short_element(ideal(I), Options(options))::Element

"""
    small_representative(I; options...) -> (Ideal, Element)

An ideal `a * I` of small index inside the order, and `a`.
"""
small_representative(I::Lattice; options...)::Tuple{Ideal,Element} =
    @call etale_ideal_small_representative(ideal(I), Options(options))::Tuple{Ideal,Element}

"""
    coprime_multiplier(I, J; options...) -> Element

An element `a` for which `a * I` lies in the order and is coprime to `J`. `I` must be invertible.
"""
coprime_multiplier(I::Lattice, J::Lattice; options...)::Element =
    @call etale_ideal_coprime_multiplier(ideal(I), ideal(J), Options(options))::Element
