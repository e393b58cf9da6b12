@testset "isogeny classes" begin
    class = E.IsogenyClass("1.5.ac")
    @test class == E.IsogenyClass([5, -2, 1], 5) == eval(Meta.parse(repr(class)))
    @test (string(class), E.dim(class), E.field_size(class), E.weil_polynomial(class)) == ("1.5.ac", 1, 5, [5, -2, 1])
    @test E.is_ordinary(class) && E.is_squarefree(class) && !E.is_ordinary(E.IsogenyClass("1.5.a"))
    @test E.label(E.quadratic_twist(class)) == "1.5.c"
    @test E.order(class) == E.Order("x^2-2*x+5") && E.overorder_names(class) == ["2.1", "1.1"]
    classes = E.isogeny_classes(1, 5)
    @test Set(classes) == Set(E.IsogenyClass([5, a, 1], 5) for a in -4:4)
    @test length(collect(classes)) == 9 && repr(classes) == "Etale.isogeny_classes(1, 5)"
    @test (2, 2) in E.census_parameters()
    @test status(() -> E.isogeny_classes(1, 6)) == status(() -> E.IsogenyClass([5, 9, 1], 5)) == :invalid
    @test_throws ArgumentError E.isogeny_classes(-1, 5)
end

@testset "varieties" begin
    class = E.IsogenyClass("1.5.ac")
    V = E.varieties(class; certify=true)
    @test V isa AbstractVector{E.Variety} && displayed(V) == "2-element list of varieties in 1.5.ac"
    @test E.points.(V) == [[4], [2, 2]] && prod(E.points(V[1], 2)) == 32
    @test E.varieties("1.5.ac") == V
    @test E.ideal.(V) == E.ideal_classes(V)
    for (i, A) in enumerate(V)
        F = E.frobenius_matrix(A)
        @test F^2 - 2F == [-5 0; 0 -5]
        @test E.number_of(V, E.dual(A)) == i && E.isogeny_class(A) == class
        @test length(Set([A, E.Variety(class, E.ideal(A)), E.Variety(class, 2 * E.ideal(A))])) == 2
    end
    @test repr(V[1]) == "Variety(1.5.ac, Ideal($(E.ideal(V[1]))))"
    @test E.endomorphism_rings(V)[1] == (
        name="2.1", order=E.order(class), index=2, cohen_macaulay_type=1, weak_classes=1, picard_invariants=[],
        varieties=1:1, is_conjugation_stable=true,
    )
    @test status(() -> E.varieties(E.IsogenyClass("1.4.e"))) == :unsupported
    @test E.p_rank.(E.isogeny_classes(1, 4; every=true)) == [0, 1, 0, 1, 0, 1, 0, 1, 0]
    A, B = E.varieties("1.9.a")
    @test A != B && E.tate_ideal(A) == E.tate_ideal(B) && endswith(repr(B), "local class 2)")
    @test E.a_number(A) == 1 && size(E.frobenius(E.dieudonne_module(A, 2), 0)) == (2, 2)
end

@testset "conjugacy" begin
    C = E.conjugacy_classes("x^3+31*x^2+43*x+77")
    @test C isa AbstractVector{Matrix{BigInt}} && length(C) == length(E.ideal_classes(C)) == 59
    U, U_inverse = [1 2 0; 0 1 3; 0 0 1], [1 -2 6; 0 1 -3; 0 0 1]
    A = C[17]
    B = U * A * U_inverse
    @test E.number_of(C, B) == 17 == E.number_of(E.ideal_classes(C), E.ideal(B))
    @test E.number_of(C, E.matrix(E.ideal(B))) == 17
    found, P = E.is_GLZ_conjugate(A, B)
    @test found && P * A == B * P && abs(det(Rational{BigInt}.(P))) == 1
    @test E.is_GLZ_conjugate(A, C[18]) == (false, nothing)
    @test repr(E.Conjugacy(A, C[18]; certify=true)) == "Not conjugate over Z" && E.is_conjugate(E.Conjugacy(A, B))
    @test displayed(E.conjugacy_classes([5, 0, 1]; certify=true)) == "2-element list of conjugacy classes for x^2+5"
    @test !E.is_conjugate(E.Conjugacy([1 0; 0 1], [1 1; 0 1]))
    @test status(() -> E.ideal([1 2 3; 4 5 6])) == status(() -> E.ideal([1//2 0; 0 1])) == :invalid
end

@testset "orders from matrices and tables" begin
    R, (a, b) = E.order_from_matrices([[0 2; -2 0], [1 6; -6 1]])
    @test E.discriminant(R) == -16 && a^2 == -4 && b == 3a + 1
    # The basis 1, e, with e^2 = 3e.
    table = zeros(Int, 2, 2, 2)
    table[1, 1, :], table[1, 2, :], table[2, 1, :], table[2, 2, :] = [1, 0], [0, 1], [0, 1], [0, 3]
    S, (unit, e) = E.order_from_multiplication_table(table)
    @test E.discriminant(S) == 9 && unit == 1 && e^2 == 3e
    @test status(() -> E.order_from_matrices([[0 1; 1 0], [1 0; 0 -1]])) == :invalid
    @test_throws DimensionMismatch E.order_from_matrices([[0 1; 1 0; 0 1; 1 0]])
    @test_throws DimensionMismatch E.order_from_multiplication_table(zeros(Int, 2, 2, 1))
end
