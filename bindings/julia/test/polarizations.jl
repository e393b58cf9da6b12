@testset "labels and isogenies" begin
    V, label = E.varieties("2.11.c_ah"), "2.11.c_ah-7.1.1.3"
    i = E.number_of(V, label)
    @test E.label(V, i) == E.label(V[i]) == label && E.distinguished(V, i) == E.Variety(label)
    @test E.key(E.Variety(label)) == [1, 1, 0, 0, 4, 1, 0, 6, 1, 1, 7]
    V = E.varieties("1.17.ac")
    numbers(found) = sort([E.number_of(V, A) for A in found])
    @test numbers(E.isogenies_into(V[3], 2)) == numbers(E.isogenies_from(V[3], 2)) == E.isogeny_sources(V, 3, 2) == [1, 2, 4]
    @test [source for (source, target) in E.isogeny_graph(V, 2) if target == 3] == [1, 2, 4]
    @test isempty(E.isogeny_graph(V, 3)) && occursin("4.1.1.2", E.isogeny_drawing(V, [2]))
end

@testset "polarizations" begin
    V, label = E.varieties("2.11.c_ah"), "2.11.c_ah-7.1.1.3-4.2"
    P, list = E.PolarizedVariety(label), E.polarizations(V, 4)
    @test (E.degree(P), E.kernel(P), E.key(P)) == (4, [2, 2], [1470, -13, -14, 21, 4])
    @test E.cm_type(P) == E.cm_type(list) == E.cm_types(E.isogeny_class(V))[1] && E.degree(list) == 4
    @test P == E.PolarizedVariety(E.variety(P), E.lambda(P)) == E.polarizations(E.variety(P), 4)[2]
    i = only(findall(Q -> E.isomorphism(Q, P) !== nothing, list))
    @test E.labelled(list, i) == E.labelled(V, list[i]) == (label, P)
    @test E.varieties(list)[E.variety_number(list, i)] == E.variety(list[i])
    @test length(E.polarizations(V, 4; cm_type=[-1, -1])) == length(list)
    @test E.count_principally_polarized(E.IsogenyClass("2.4.a_ah")) == 2
    @test E.automorphisms(P) == [-1 => 2] && length(E.symplectic_basis(P)) == 4
    tau = E.period_matrix(P, 100)
    @test abs(tau[1, 2] - tau[2, 1]) < 2.0^-98 && imag(tau[1, 1]) > 0
    @test status(() -> E.polarizations(E.varieties("1.4.a"))) == :unsupported
end
