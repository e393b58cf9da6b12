@testset "classes of modules" begin
    R = E.Order("x^2+9")
    x = E.gen(E.algebra(R))
    C = E.module_classes(R, 2)
    @test displayed(C) == "4-element list of modules of ranks [2] over x^2+9 (assuming GRH)"
    @test E.genus_count(C) == 3 && [E.genus(C, i) for i in 1:4] == [1, 2, 3, 3]
    M = C[4]
    N = E.module_from_basis(R, [2], E.basis_matrix(M) * [1 0 3 0; 0 1 0 3; 2 1 1 0; -9 2 0 1])
    found, T = E.is_isomorphic_with_map(M, N)
    @test found && E.matrix(M, x) * T == T * E.matrix(N, x) && E.number_of(C, N) == 4
    @test E.is_locally_isomorphic(M, C[3]) && !E.is_isomorphic(M, C[3])
    @test status(() -> E.module_classes(R, [2, 1])) == :invalid
end

@testset "arithmetic of modules" begin
    R = E.Order("x^2+5")
    I = E.ideal(R, "2, x+1")
    M, F = E.direct_sum(R, I), E.ModuleLattice(R, 2)
    @test M == E.ModuleLattice(R, 2, [1 0 0 0; 0 0 2 0; 0 0 1 1]) && repr(M) == "Module of ranks [2] over x^2+5"
    @test M + F == F && intersect(M, F) == M && E.index(M, F) == 2 && length(Set([M, E.dual(E.dual(M))])) == 1
    @test E.steinitz_ideal(M) == I && map(size, E.homomorphisms(E.ModuleLattice(I), M)) == fill((2, 4), 4)
end

@testset "repeated factors" begin
    C = E.semisimple_classes("(x^2+9)^2")
    @test length(C) == length(E.semisimple_classes([81, 0, 18, 0, 1])) == 4 && E.number_of(C, C[3]) == 3
    @test displayed(C) == "4-element list of semisimple conjugacy classes (assuming GRH)"
    A, B = [1 1//2; 0 1], [1 -1//2; 0 1]
    @test E.is_conjugate(E.Conjugacy(A, B)) && !E.is_conjugate(E.Conjugacy(A, B; special=true))
    V = E.varieties("2.5.e_o")
    F = E.frobenius_matrix(V[3])
    @test length(E.module_classes(V)) == 3 && E.points(V[3]) == [2, 4, 8] && iszero(F^2 + 2F + 5F^0)
    @test [E.number_of(V, A) for A in V] == 1:3 && V[1] == V[1] != V[2] && !E.is_isomorphic(V[1], V[2])
end
