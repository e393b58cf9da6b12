@testset "base rings" begin
    Z, A, B = E.BaseRing(), E.BaseRing(5), E.BaseRing(4)
    @test A == E.BaseRing("GF(5)") && B == E.BaseRing(2, [1, 1, 1]) && length(Set([Z, A, B, E.BaseRing(4)])) == 3
    @test [eval(Meta.parse(repr(ring))) for ring in (Z, A, B)] == [Z, A, B]
    @test E.is_integers.([Z, A]) == [true, false] && E.characteristic.([Z, A, B]) == [0, 5, 2]
    @test E.constant_field_size.([Z, A, B]) == [nothing, 5, 4]
    @test status(() -> E.BaseRing(6)) == :invalid
    @test status(() -> E.gen(Z)) == status(() -> A(E.gen(B))) == status(() -> E.gen(A) + E.gen(B)) == :mismatch
end

@testset "rational functions" begin
    A = E.BaseRing(5)
    t = E.gen(A)
    @test 2t^2 - 1 == A([4, 0, 2]) == A("2*t^2+4") && E.coefficients(2t^2 - 1) == [4, 0, 2]
    @test A(7) == 2 == A(-3) && 3 == A(1 // 2) && iszero(5t) && isone(t / t)
    @test (E.degree(t^3), E.degree(A(1)), E.degree(zero(t))) == (3, 0, -1)
    f = (t^2 - 1) // (2t^2 + 2t)
    @test (numerator(f), denominator(f)) == (3t - 3, t) && inv(f) == f^-1 == 1 / f
    @test length(Set([t, -(-t), t + 1])) == 2 && repr(t^2 + 1) == "t^2+1"
    @test [t f; t t]' == transpose([t f; t t]) == [t t; f +t]
    @test_throws DomainError E.coefficients(f)
    @test status(() -> t / 5) == :zero_divisor

    # An integer is a multiple of 1, and a coefficient is the number of an element of F_q.
    B = E.BaseRing(4)
    a = B([2])
    @test a == B("a") && a^2 + a + 1 == 0 && B(2) == 0
    @test status(() -> B([4])) == :invalid
    p = big(2)^89 - 1
    @test E.coefficients(1 - E.gen(E.BaseRing(p))) == [1, p - 1]
end

@testset "a curve singularity" begin
    A = E.BaseRing(5)
    t = E.gen(A)
    R = E.Order([-t^4, 0, 0, 1])
    K = E.algebra(R)
    x = E.gen(K)
    O = E.maximal_order(R)
    @test R == E.Order("x^3-t^4 over GF(5)") && K == E.Algebra(A, [-t^4, 5, 0, 6]) && E.base_ring(R) == A
    @test E.defining_polynomials(K) == [[-t^4, 0, 0, 1]] && E.norm(x / t) == t
    @test E.index(R) == t^3 && E.delta_invariant(R) == 3
    @test E.basis_matrix(O) == [1 0 0; 0 1/t 0; 0 0 1/t^2] && E.Order(K, E.basis_matrix(O)) == O
    @test E.coordinates(x / (t + 1) + 1 / t) == [1 / t, 1 / (t + 1), 0]
    P = only(E.prime_ideals_over(R, t))
    @test P == E.ideal(R, t, x) && minimum(P) == t && E.quotient_invariants(R, t * P) == [t, t, t^2]
    @test E.counts(R) == (index=t^3, overorders=4, weak_classes=5, max_type=2, unfactored=nothing)
    W = E.weak_classes(R)
    @test [E.number_of(W, (x + t) * I) for I in W] == 1:5
    @test length(E.ideal_classes(R)) == 181 && !E.assumes_grh(E.picard_group(R))
    @test status(() -> E.basis_matrix(Rational{Int}, R)) == status(() -> t in E.Order("x^2+1")) == :mismatch
end

@testset "ideal classes and matrices over F_q[t]" begin
    t = E.gen(E.BaseRing(3))
    R = E.Order([-t^3 - t, 0, 1])
    x = E.gen(E.algebra(R))
    @test E.is_isomorphic(E.ideal(R, t, x), E.ideal(R, t^2 + 1, x)) && !E.is_principal(E.ideal(R, t, x))
    C = E.conjugacy_classes(E.algebra(R))
    @test length(C) == 4 && eltype(C) == Matrix{E.RationalFunction} && !E.assumes_grh(C)
    for (n, A) in enumerate(C)
        B = [1 t; 0 1] * A * [1 -t; 0 1]
        is_conjugate, P = E.is_GLZ_conjugate(A, B)
        @test is_conjugate && P * A == B * P && E.number_of(C, B) == E.number_of(C, E.matrix(E.ideal(B))) == n
    end
    @test repr(E.Conjugacy(C[1], C[2])) == "Not conjugate over F_3[t]"
    @test status(() -> E.Conjugacy([t 0; 0 t], [t 1; 0 t])) == :unsupported
end
