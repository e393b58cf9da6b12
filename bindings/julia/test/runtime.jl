# An order with far too many overorders to list.
const ENDLESS = "x^16+2^64"

@testset "the library" begin
    @test E.library_version() >= v"0.1" && isfile(E.library_path()) && E.has_pari()
    succeeded, output = run_julia(
        """
        using Etale
        try Etale.has_pari() catch failure; showerror(stdout, failure) end
        ENV["ETALE_LIBRARY"] = $(repr(E.library_path()))
        print(Etale.degree(Etale.Order("x^7+2")))
        """,
        "ETALE_LIBRARY" => joinpath(@__DIR__, "absent.so"),
    )
    @test succeeded && occursin("make install", output) && occursin("absent.so", output) && endswith(output, "7")
end

@testset "names" begin
    @test !any(name -> Base.isexported(E, name), E.PUBLIC)
    @test issubset([:Order, :weak_classes, :ideal_classes], E.PUBLIC)
    @test isempty(detect_ambiguities(E))
    for docs in values(Docs.meta(E)), doc in values(docs.docs)
        linked = [Symbol(link[1]) for link in eachmatch(r"\[`(\w+)`\]\(@ref\)", join(doc.text))]
        @test issubset(linked, E.PUBLIC)
    end
end

@testset "options" begin
    @test sprint(showerror, E.EtaleError(:invalid, "why")) == "EtaleError: why"
    @test status(() -> E.Order("x^9+2"; max_degree=8)) == :limit
    @test status(() -> E.Order("x+1000"; max_digits=2)) == :limit
    @test status(() -> E.Order("(((x)))+1"; max_nesting=2)) == :limit
    @test status(() -> E.Order("x^2 + 1"; max_line_length=3)) == :limit
    @test status(() -> E.overorders(E.Order(ENDLESS); time_limit=0.05)) == :limit
    @test status(() -> E.overorders(E.Order(ENDLESS); memory_limit=10^4)) == :limit
    @test E.weak_classes(E.Order("x^8+16"); threads=1) == E.weak_classes(E.Order("x^8+16"); threads=3)

    @test length(E.weak_classes(E.Order("x^8+16"); method=:paper)) == 173

    p, q = big(2)^127 - 1, big(2)^521 - 1
    @test E.unfactored(E.Order([-p^2 * q, 0, 1]); factor_digits=10) == p^2 * q
    S = E.Order([-p^2 * q, 0, 1])
    refusal = @test_throws(E.EtaleError, E.index(S; factor_digits=10)).value
    @test (refusal.limit, refusal.number) == (:factor_digits, p^2 * q) && occursin("assume_squarefree", refusal.message)
    @test @test_throws(E.EtaleError, E.Order("x^2+(3")).value.column == 7
    assuming = (factor_digits=10, assume_squarefree=true)
    for conditional in (E.index, E.maximal_order, E.conductor)
        @test_logs (:warn, r"conditional") conditional(S; assuming...)
    end
    for list in (E.overorders, E.weak_classes, E.weak_classes_bar)
        @test E.unfactored(@test_logs (:warn, r"conditional") list(S; assuming...)) == p^2 * q
        @test E.unfactored(@test_logs list(E.Order(CUBIC))) === nothing
    end
    @test (@test_logs (:warn, r"conditional") E.counts(S; assuming...)).unfactored == p^2 * q
    @test E.known_singular_primes(E.Order(CUBIC)) == (E.singular_primes(E.Order(CUBIC)), nothing)
    @test status(() -> E.picard_group(S; factor_digits=10)) == :limit
    @test (@test_logs E.index(S; factor_digits=10, known_primes=[p])) == p

    I = E.ideal(E.Order(CUBIC), "x")
    failure = @test_throws(E.EtaleError, Base.:^(I, 10^6; time_limit=1e-9))
    @test endswith(failure.value.message, "(see the keyword `time_limit`)")

    R = E.Order("x^2+1")
    for wrong in (:thread => 1, :threads => -1, :threads => "2", :certify => 1, :progress => 3)
        @test_throws ArgumentError E.counts(R; wrong)
    end
    @test status(() -> E.counts(R; time_limit=-1)) == :invalid
end

@testset "progress" begin
    R = E.Order("x^8+16")
    heard = Tuple[]
    @test status(() -> E.weak_classes(R; progress=(report...) -> (push!(heard, report); false))) == :cancelled
    @test only(heard) isa Tuple{String,Integer,Integer}
    @test_throws DomainError E.weak_classes(R; progress=(_...) -> sqrt(-1))
    @test length(E.weak_classes(R; progress=(_...) -> (yield(); GC.gc(false)))) == 173
    @test status(() -> collect(E.isogeny_classes(3, 5; progress=(_...) -> false))) == :cancelled
end

@testset "Ctrl-C" begin
    R = E.Order(ENDLESS)
    Base.exit_on_sigint(false)
    seconds = @elapsed @test_throws InterruptException begin
        run(`sh -c "sleep 0.3; kill -INT $(getpid())"`; wait=false)
        E.overorders(R; time_limit=60, memory_limit=2^40)
    end
    Base.exit_on_sigint(!isinteractive())
    @test seconds < 30
    @test E.degree(E.maximal_order(R)) == 16
end

@testset "GRH and the cache of fields" begin
    R = E.Order("x^2+23")
    @test E.assumes_grh(R) && !E.assumes_grh(R; certify=true) && !E.assumes_grh(E.Order("x^2-6*x"))
    G = E.picard_group(R)
    E.clear_cache()
    @test E.coordinates(only(E.gens(G)), G) == [1]
    V = E.varieties("2.5.a_g")
    @test [E.dual(V, i) for i in 1:length(V)] == [E.number_of(V, E.dual(A)) for A in V]
end

@testset "lifetimes" begin
    W = E.weak_classes(E.Order(CUBIC))
    I = deepcopy(W[5])
    expected = E.basis_matrix(I)
    W = nothing
    GC.gc()
    @test E.basis_matrix(I) == expected && string(E.order(I)) == CUBIC

    # What a finalizer has freed is refused, not read.
    J = 2I
    finalize(J.handle)
    @test status(() -> J + I) == :null_pointer

    stream = IOBuffer()
    serialize(stream, I)
    failure = @test_throws E.EtaleError E.order(deserialize(seekstart(stream)))
    @test occursin("keep string(object)", sprint(showerror, failure.value))
end

@testset "threads" begin
    R = E.Order(CUBIC)
    numbers = zeros(Int, 59)
    Threads.@threads for i in 1:59
        M = E.ideal_classes(R)
        numbers[i] = E.number_of(M, M[i])
        i % 20 == 0 && GC.gc(false)
    end
    @test numbers == 1:59
end
