namespace Germain.Formats.Tests;

/// <summary>Multigrid gives what the factor gives, and leaves to it what it cannot solve.</summary>
public class MultigridTests
{
    private const string Steel = """
        materials: {m: {E: 2e11, nu: 0.3, density: 8000, conductivity: 50}, soft: {E: 2e7, nu: 0.4, density: 1000}}

        """;

    private const string Loads = """
        loads:
          a: [{gravity: [3, -7, -10]}]
          b: [{at: {x: 2}, pressure: 1e6*y*z}]
          c: [{at: {x: 2}, total: {mx: 1e3, mz: 1e3}}]
          d: [{at: {x: 2}, total: {fy: 1e-9}}]
          e: [{at: {x: 2}, total: {fy: 1e9, fz: 1e9}}]
        probes: {u: {at: {x: 1.7, y: 0.3, z: 0.2}, value: uy}, s: {at: {x: 0.6, y: 0.1, z: 0.2}, value: von_mises}}

        """;

    private const string Clamped = "supports: [{at: {x: 0}, fix: clamped}]\n";

    private static readonly Dictionary<string, string> Models = new()
    {
        ["hex8"] = Block("hex8i", "[12, 6, 6]") + Loads + Clamped,
        ["hex20"] = Block("hex20", "[5, 3, 3]") + Loads + Clamped,
        ["tet10"] = Block("tet10", "[4, 3, 2]") + Loads + Clamped,
        ["rollers"] = Block("tet10", "[4, 3, 2]") + Loads
            + "supports: [{at: {x: 0}, fix: [ux]}, {at: {y: 0}, fix: [uy]}, {at: {z: 0}, fix: [uz]}]",
        ["two materials, tied"] = Steel + Loads + Clamped + """
            sections: {s: {material: m}, t: {material: soft}}
            regions:
              r: {type: solid, section: t, box: {size: [1, 1, 1], divisions: 3}}
              q: {type: solid, section: s, element: tet10, box: {origin: [1, 0, 0], size: [1, 1, 1], divisions: 2}}
            ties: [{between: [r.right, q.left]}]
            """,
        ["shell"] = Steel + """
            sections: {s: {material: m, thickness: 0.2}}
            regions: {r: {type: shell, section: s, surface: {x: 2*sin(u - 0.5), y: v, z: 2*cos(u - 0.5), divisions: 6}}}
            supports: [{at: [r.left, r.right], fix: clamped}]
            loads: {main: [{at: r, pz: -1e5}]}
            probes: {u: {at: {x: 0, y: 0, z: 2}, value: uz}, s: {at: {x: 0, y: 0, z: 2}, value: sxx}}
            """,
        ["heat"] = Block("hex20", "[6, 4, 4]") + """
            loads: {main: [{at: {x: 0}, temperature: 100*y}, {at: {x: 2}, flux: 1e4}]}
            probes: {t: {at: {x: 1.7, y: 0.3, z: 0.2}, value: temperature}}
            analyses: {static: {type: heat}}
            """,
    };

    public static TheoryData<string> Names => [.. Models.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_agrees_with_the_factor_to_eight_digits_without_its_help(string name)
    {
        var (iterated, factored) = (Solve(Models[name], "multigrid"), Solve(Models[name], "sparse"));

        Assert.DoesNotContain("Factorizing", iterated.Timings.Keys);
        Assert.NotEmpty(Probes(factored));
        foreach (var (expected, actual) in Probes(factored).Zip(Probes(iterated)))
            Assert.True(Math.Abs(actual - expected) <= 1e-8 * Math.Abs(expected), $"{expected} became {actual}");
    }

    [Theory]
    [InlineData("supports: [{at: {x: 0}, fix: [ux, uz]}]")]
    [InlineData("supports: [{at: {x: 0, z: 0}, fix: pinned}]")]
    public void A_mechanism_is_named_as_the_factor_names_it(string supports)
    {
        var model = Block("hex20", "[5, 3, 3]") + "loads: {main: [{at: {x: 2}, pressure: 1}]}\n" + supports;
        string Message(string solver) => Assert.ThrowsAny<UnsolvableException>(() => Solve(model, solver)).Message;

        Assert.Contains("mechanism", Message("multigrid"), StringComparison.Ordinal);
        Assert.Equal(Message("sparse"), Message("multigrid"));
    }

    [Fact]
    public void Modes_and_buckling_still_use_the_factor_and_say_so()
    {
        var model = Block("hex20", "[5, 2, 2]") + Clamped + """
            loads: {main: [{at: {x: 2}, pressure: 1e6}]}
            analyses: {s: {type: static}, m: {type: modal, modes: 3}, b: {type: buckling, case: main}}
            """;
        var (iterated, factored) = (Solve(model, "multigrid"), Solve(model, "sparse"));
        static double Third(Solution solution) => solution.Get<ModalResult>("m").Modes[2].Frequency;

        Assert.Equal(1, Third(iterated) / Third(factored), 9);
        Assert.Equal(2, iterated.Notes.Count(note => note.Message.Contains("uses the sparse factor", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_large_block_gets_multigrid_unasked_and_the_same_bits_on_any_threads()
    {
        var model = ModelFile.Parse(Block("hex8", "[24, 20, 20]") + Clamped + """
            loads: {main: [{at: {x: 2}, pressure: 1e6}]}
            probes: {u: {at: {x: 2, y: 0.3, z: 0.2}, value: ux}}
            """).Model;
        var (one, three) = (model.Solve(new() { Threads = 1 }), model.Solve(new() { Threads = 3 }));

        Assert.DoesNotContain("Factorizing", one.Timings.Keys);
        Assert.Equal(Probes(one)[0], Probes(three)[0], 1e-19);

        // Between a free bar's p L / E and that of one that cannot swell.
        Assert.InRange(-Probes(one)[0], 1e-5 * 1.3 * 0.4 / 0.7, 1e-5);
    }

    private static string Block(string element, string divisions) => Steel + $$"""
        sections: {s: {material: m} }
        regions: {r: {type: solid, section: s, element: {{element}}, box: {size: [2, 1, 1], divisions: {{divisions}} } } }

        """;

    private static Solution Solve(string model, string solver) => Solved.Solve($"solver: {solver}\n{model}");

    private static List<double> Probes(Solution solution) =>
        [.. solution.Get<StaticResult>("static").Cases.Values.SelectMany(one => one.Probes.Values)];
}
