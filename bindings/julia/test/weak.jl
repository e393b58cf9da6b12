@testset "overorders" begin
    R = E.Order("x^8+16")
    rings = E.overorders(R)
    @test rings isa AbstractVector{E.Order} && length(rings) == 89 && E.order(rings) == R
    @test rings[begin] == first(rings) == R && rings[end] == last(rings) == E.maximal_order(R)
    @test [E.number_of(rings, S) for S in rings] == eachindex(rings) == 1:89
    @test E.index.(Ref(rings), 1:89) == E.index.(rings)
    @test [E.cohen_macaulay_type(rings, i) for i in 1:89] == E.cohen_macaulay_type.(rings)
    @test sum(i -> E.weak_class_count(rings, i), 1:89) == 173
    @test sum(i -> length(E.minimal_overorders(rings, i)), 1:89) == E.edge_count(rings) == 186
    @test Set(rings[E.minimal_overorders(rings, 2)]) == Set(E.minimal_overorders(rings[2]))
    @test_throws BoundsError rings[0]
    @test_throws BoundsError rings[90]
    @test repr(rings) == displayed(rings) == "89-element list of overorders of x^8+16"
    max_type = maximum(E.cohen_macaulay_type, rings)
    @test E.counts(R) == (; index=E.index(R), overorders=89, weak_classes=173, max_type, unfactored=nothing)
end

@testset "the monoid" begin
    R = E.Order(CUBIC)
    W = E.weak_classes(R)
    rings = E.overorders(W)
    @test W isa AbstractVector{E.Ideal} && length(W) == E.cardinality(W) == 23 && E.order(W) == R
    @test E.number_of(W, R) == 1 && [E.number_of(W, 3I) for I in W] == 1:23
    @test W[2:3] == [W[2], W[3]] == collect(W)[2:3] == W[big(2):big(3)]
    for i in eachindex(W)
        @test E.is_locally_isomorphic(W[E.product(W, i, 24 - i)], W[i] * W[24-i])
        @test E.is_locally_isomorphic(W[E.dual(W, i)], E.trace_dual(W[i]))
        @test E.ring_of_multipliers(W, i) == rings[E.overorder_number(W, i)] == E.ring_of_multipliers(W[i])
    end
    for (i, S) in enumerate(rings)
        C = E.classes_of(W, S)
        @test E.ring_of_multipliers(C) == S && C == E.classes_of(W, i) && length(C) == length(E.weak_classes_bar(S))
        @test [E.number_of(C, I) for I in C] == eachindex(C)
        @test [E.number_of(W, S, k) for k in eachindex(C)] == [E.number_of(W, E.restrict(I, R)) for I in C]
    end
    @test_throws BoundsError E.classes_of(W, 16)
    @test_throws BoundsError E.number_of(W, 1, 2)
    @test displayed(W) == "23-element list of weak classes of $CUBIC"
    @test displayed(E.weak_classes_bar(R)) == "1-element list of weak classes with multiplicator ring $CUBIC"
end

@testset "at chosen primes" begin
    R = E.Order("x^2+144")
    @test sort([length(E.weak_classes(R, [P])) for P in E.singular_primes(R)]) == [2, 3]
    @test length(E.weak_classes(R, [])) == 1
    S = E.Order("[x,x,x] : [6,0,0], [0,6,0]")
    @test length(E.weak_classes_bar(S)) == 4
    @test [length(E.weak_classes_bar(S, [P])) for P in E.singular_primes(S)] == [2, 2]
end

@testset "the paper's first example" begin
    R = E.Order(
        "[x^2+6*x+25, x^4-6*x^3+42*x^2-150*x+625] : [16,0], [2*x+14,0], [1,1], [8,-1/25*x^3+6/25*x^2-17/25*x+4], " *
        "[0,1/100*x^3+19/100*x^2+117/100*x-1/4], [x+14,x-2]",
    )
    P = only(E.singular_primes(R))
    T = E.ring_of_multipliers(P)
    @test E.cohen_macaulay_type(R) == 3 && length(E.weak_classes_bar(R)) == 14
    sizes = [E.index(P * J, J) for J in E.restrict.(E.weak_classes_bar(T), R)]
    @test (length(sizes), count(==(2^4), sizes), count(==(2^3), sizes)) == (46, 16, 30)
end

@testset "lists that are longer than an Int" begin
    primes = [p for p in 2:349 if all(d -> p % d != 0, 2:p-1)]
    R = E.Order([prod(big, primes)^2, 0, 1])
    W, rings, n = E.weak_classes(R), E.overorders(R), big(2)^70
    @test E.cardinality(W) == E.cardinality(rings) == lastindex(rings) == n
    @test_throws OverflowError length(W)
    @test rings[end] == last(rings) == E.maximal_order(R) && first(rings) == R
    @test [E.number_of(W, W[i]) for i in (1, n ÷ 3, big(2)^63 + 1, n)] == [1, n ÷ 3, big(2)^63 + 1, n]
    I, J, K = W
    @test [I, J, K] == [W[1], W[2], W[3]]
    @test length(E.minimal_overorders(rings, 1)) == 70 && E.product(W, 1, n) == n
    @test startswith(displayed(W), "$n-element list")
    @test_throws BoundsError W[n+1]
end
