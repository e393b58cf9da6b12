@testset "orders" begin
    R = E.Order("x^2+36")
    K = E.algebra(R)
    x = E.gen(K)
    O = E.maximal_order(R)
    @test R == E.Order([36, 0, 1]) == E.equation_order(K) == E.Order(K, [x])
    @test O == E.Order(K, ["x/6"]) == E.Order(K, [1 0; 1 1//6]) == E.Order(string(O)) == eval(Meta.parse(repr(O)))
    @test length(Set([R, O, E.Order(string(O))])) == 2
    @test E.basis_matrix(O) == [1 0; 0 1//6] && E.basis(O) == [1, x / 6]
    @test E.basis_matrix(O) isa Matrix{Rational{BigInt}}
    @test E.basis_matrix(Rational{Int}, O) isa Matrix{Rational{Int}}
    @test E.coordinates(x / 4 + 1, O) == [1, 3 // 2]
    @test x / 6 in O && !(x / 6 in R) && 3 in R && !(1 // 2 in R)
    @test R ⊆ O && O ⊈ R
    @test (E.degree(R), E.discriminant(R), E.index(R), E.index(R, O)) == (2, -144, 6, 6)
    @test E.index(R) isa BigInt
    @test E.index(E.pmaximal_overorder(R, 2)) == 3
    @test E.is_maximal(O) && !E.is_maximal(R) && E.is_gorenstein(R) && E.is_bass(R)
    @test E.conductor(R) == E.restrict(6O, R)
    @test E.unfactored(R) === nothing
    @test status(() -> E.index(O, R)) == :mismatch && status(() -> E.Order(K, [x / 7])) == :invalid
    @test E.delta_invariant(R) == 2
    @test (@test_throws MethodError E.Order(3)).value.f === E.Order
end

@testset "maximal ideals" begin
    R = E.Order("x^2+144")
    x = E.gen(E.algebra(R))
    P, Q = sort(E.singular_primes(R); by=minimum)
    @test (minimum(P), minimum(Q)) == (2, 3) && E.is_singular(P) && P != Q
    @test P == E.ideal(R, 2, x) == E.ideal(R, string(P))
    @test P == E.MaximalIdeal(E.ideal(R, 2, x)) && length(Set([P, E.ideal(P)])) == 1
    @test E.degree.(E.prime_ideals_over(R, 5)) == [1, 1] && E.degree.(E.prime_ideals_over(R, 7)) == [2]
    @test E.cohen_macaulay_type(R) == E.cohen_macaulay_type(R, P) == 1
    @test E.index(E.local_overorder(R, P, 1)) == 2 && E.index(E.local_overorder(R, P)) == 4
    glued = E.glue(R, [P => P, Q => R])
    @test E.is_locally_isomorphic(glued, P, [P]) && E.is_locally_isomorphic(glued, R, [Q])
    @test !E.is_locally_isomorphic(glued, R, [P, Q])
    @test E.local_multiplier(2P, P, [P]) * P + 8R == 2P + 8R
    @test E.local_multiplier(P, R, [P]) === nothing
    @test status(() -> E.MaximalIdeal(2R)) == status(() -> E.prime_ideals_over(R, 6)) == :invalid
    @test_throws ArgumentError E.local_overorder(R, P, -1)
end

@testset "ideals" begin
    R = E.Order("x^2+3")
    x = E.gen(E.algebra(R))
    O = E.maximal_order(R)
    P, I = E.ideal(R, 2, x + 1), E.ideal(R, "7, x+2")
    @test E.basis_matrix(I) == [7 0; 2 1]
    @test I == E.ideal(R, [7 0; 2 1]) == E.ideal(R, E.gens(I)) == E.ideal(R, string(I)) == (x + 2) * R
    @test E.order(I) == R && E.coordinates(x + 9, I) == [1, 1]
    @test P^2 == P * P == 2P == P * 2 == 4P / 2 == P // (1 // 2)
    @test P + I == one(I) == E.ideal(R) == I * inv(I) == I^0
    @test I * inv(I) == R == R^2 == inv(R) && P != R && O != E.restrict(O, R) && length(Set([R, one(I)])) == 2
    @test E.is_invertible(R) && E.ring_of_multipliers(R) == R && E.extend(R, O) == O && E.ideal(R, E.gens(R)) == R
    @test P ∩ I == P * I == intersect(P, I, R) && intersect(P) == P
    @test I^-2 == inv(I * I) == E.colon(R, I^2)
    @test x + 2 in I && 14 in I && !(x in I) && P * I ⊆ I ⊆ R && I ⊈ P
    @test E.index(I, R) == 7 && E.index(R, I) == 1 // 7 && E.quotient_invariants(R, 2I) == [2, 14]
    @test E.trace_dual(R) == R / 2x
    @test E.ring_of_multipliers(P) == O && E.extend(P, O) == 2O && E.restrict(2O, R) == P
    @test E.is_invertible(I) && !E.is_invertible(P)
    @test E.is_locally_isomorphic(P * I, P) && !E.is_locally_isomorphic(P, I)
    @test E.restrict(E.weak_multiplier(P * I, P), R) * P == P * I && E.weak_multiplier(P, I) === nothing
    @test Dict(I => 1, P => 2)[R * I] == 1 && [I, P] .* I == [I^2, P * I]
    @test repr(I) == "Ideal($I)" && displayed(I) == "Ideal($I) of x^2+3"
    @test endswith(displayed([I]), "\n Ideal($I)")
    @test status(() -> inv(P)) == status(() -> E.ideal(R, 0)) == status(() -> E.ideal(R, [])) == :invalid
    @test status(() -> I + 2O) == :mismatch
    @test E.basis_matrix(big(2)^70 * R / 3) == [big(2)^70//3 0; 0 big(2)^70//3]
    @test_throws InexactError E.basis_matrix(Rational{Int}, big(2)^70 * R)
    Base.GMP.MPZ.add_ui!(numerator(E.basis_matrix(7R)[1, 1]), 1)
    @test E.basis_matrix(7R) == [7 0; 0 7]
end
