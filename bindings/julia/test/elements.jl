@testset "numbers of any size go in and come back" begin
    K = E.Algebra([1, 0, 1])
    edges = [sign * big(2)^bits + step for sign in (1, -1) for bits in (0, 63, 64, 127, 128, 191) for step in -1:1]
    for n in edges
        @test E.coordinates(K(Any[n, -1])) == [n, -1]
        # The text takes another way through the library than the words.
        @test string(K(n)) == string(n)
        @test E.BaseRing()(string(n)) == n
    end
    rng = MersenneTwister(1)
    for _ in 1:50
        v = [rand(rng, -big(2)^bits:big(2)^bits) // rand(rng, 1:big(2)^bits) for bits in rand(rng, 1:300, 2)]
        @test E.coordinates(K(v)) == v
    end
    @test E.coordinates(K(Any[typemin(Int64), typemax(UInt64)])) == [-big(2)^63, big(2)^64 - 1]
    @test E.coordinates(K(big(7)^100_000)) == [big(7)^100_000, 0]
    @test_throws ArgumentError K([1.5, 0])
    @test status(() -> K([1, 2, 3])) == :invalid
end

@testset "algebras" begin
    K = E.Algebra([[2, 0, 2], [-1 // 2, 1]])
    @test K == E.Algebra("[x^2+1, x-1/2]") == E.Algebra(string(K)) == eval(Meta.parse(repr(K)))
    @test length(Set([K, E.Algebra(string(K)), E.Algebra([1, 0, 1])])) == 2
    @test E.defining_polynomials(K) == [[1, 0, 1], [-1 // 2, 1]]
    @test E.degree(K) == 3
    @test E.base_ring(K) == E.BaseRing() == E.BaseRing("Z")
    @test E.evaluate([0, 0, 1], K) == E.gen(K)^2 == K("[-1, 1/4]") == E.evaluate([[-1], [1 // 4]], K)
    @test status(() -> E.Algebra([0, 0, 1])) == :invalid
    @test status(() -> E.Algebra([])) == :invalid
    @test status(() -> E.Algebra("x^2+")) == :syntax
end

@testset "arithmetic" begin
    K = E.Algebra("x^3-2")
    x = E.gen(K)
    a = (x + 1) / 3
    @test E.coordinates(a) == [1 // 3, 1 // 3, 0]
    @test E.coordinates(a) isa Vector{Rational{BigInt}}
    @test 3a - 1 == x == -(1 - a * 3)
    @test x^3 == 2 && 2 == x^3 && x != 2
    @test 1 / x == 1 // x == inv(x) == x^-1 == x^2 // 2 == x^big(-1)
    @test iszero(a - a) && zero(a) == zero(K) == 0 && isone(one(a)) && parent(a) == K
    @test sum(x .^ (0:2)) == K([1, 1, 1]) == K(string(K([1, 1, 1])))
    @test (E.tr(a), E.norm(a)) == (1, 1 // 9)
    @test E.minpoly(K(5)) == [-5, 1] && E.charpoly(K(5)) == [-125, 75, -15, 1]
    @test length(Set([x, x + 0, K(1), 1])) == 3
    @test [x a; a a]' == transpose([x a; a a]) == [+x a; a copy(a)] && [x, a]' * [x, x] == x^2 + a * x
    @test repr(x^2 - 1) == "x^2-1"

    e = E.Algebra("[x, x]")([1, 0])
    @test E.is_zero_divisor(e) && !E.is_zero_divisor(x)
    @test status(() -> inv(e)) == :zero_divisor
    @test status(() -> e + x) == status(() -> K(e)) == :mismatch
end
