# The package's tests, and then those that read the tables, the header and the docs of the checkout.
include("runtests.jl")

const ROOT = normpath(@__DIR__, "..", "..", "..")

function table(name::String)::Vector{Dict{String,String}}
    header, rows = Iterators.peel(split.(eachline(joinpath(ROOT, "tests", "data", name)), '\t'))
    return [Dict(zip(header, row)) for row in rows]
end

# What the first group of `pattern` matches in the files under `folder`.
function declared(pattern::Regex, folder::String)::Vector{String}
    texts = [read(joinpath(at, file), String) for (at, _, files) in walkdir(joinpath(ROOT, folder)) for file in files]
    return [m[1] for text in texts for m in eachmatch(pattern, text)]
end

@testset "checkout" begin
    @testset "$(first(row["input"], 60))" for row in [table("published.tsv"); table("function-fields.tsv")]
        R = E.Order(row["input"])
        for (column, found) in pairs(E.counts(R))
            get(row, string(column), "-") == "-" || @test string(found) == row[string(column)]
        end
        get(row, "ideal_classes", "-") == "-" || @test string(length(E.ideal_classes(R))) == row["ideal_classes"]
    end

    @testset "the tests have called every bound function" begin
        GC.gc()
        @test [f.name for f in values(E.FUNCTIONS) if f.address == C_NULL] == []
    end

    @testset "the statuses are those of the header" begin
        ours = [uppercase("$name = $value") for (value, name) in enumerate(E.STATUSES)]
        @test declared(r"ETALE_(\w+ = \d+),", "include") == ["OK = 0"; ours]
    end
end
