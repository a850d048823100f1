using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class RepeatTests
{
    private const string Steel = """
        materials: {m: {E: 1e6, nu: 0.3}}
        sections: {s: {material: m, A: 1, Iy: 2, Iz: 0.5, J: 1}}

        """;

    [Fact]
    public void A_grid_has_only_the_nodes_that_are_used_and_an_entry_repeats_only_over_its_own_indices()
    {
        var model = ModelFile.Parse(Steel + """
            parameters: {n: 2}
            grid: {x: [0, 600 cm, 13], y: {bays: n, spacing: 5, from: 1}, z: {G: 0, R: 4}}
            repeat:
              - for: {a: x B..C, j: 1..n}
                members: {post$a$j: {nodes: [$a$j-G, $a$j-R], section: s}}
                loads: {main: [{at: B$j-R, fx: $(2*j)}]}
            loads: {main: [{at: post, qx: 1}]}
            """).Model;

        Assert.Equal(["postB1", "postB2", "postC1", "postC2"], model.Members.Select(member => member.Name));
        Assert.Equal(8, model.Nodes.Count);
        Assert.Equal(new(6, 6, 4), model.Nodes.Single(node => node.Name == "B2-R").Position);
        Assert.Equal([2, 4], model.Cases.Single().Loads.OfType<PointLoad>().Select(load => load.Force.X));
    }

    [Fact]
    public void A_range_may_depend_on_an_earlier_index()
    {
        var model = ModelFile.Parse("repeat: [{for: {i: 1..3, j: $i..$(i + 1)}, nodes: {N$j: [$j, 0]}}]").Model;

        Assert.Equal(["N1", "N2", "N3", "N4"], model.Nodes.Select(node => node.Name));
    }

    // Each cantilever is bent about its strong axis by P L³ / 3EI + q L⁴ / 8EI, and its prop acts across that.
    [Theory]
    [InlineData("[0, 0, 1]")]
    [InlineData("[1, 2, 3]")]
    public void Sections_supports_and_loads_turn_with_their_group(string axis)
    {
        var result = Solve(Steel + $$"""
            repeat:
              - for: {i: 1..5}
                around: {axis: {{axis}}, origin: [-1, 0, 0]}
                nodes: {F$i: [3, 0, 0], T$i: [3, 0, 2]}
                members: {post$i: {nodes: [F$i, T$i], section: s} }
                supports: [{at: F$i, fix: clamped}, {at: T$i, fix: [uy]}]
                loads: {main: [{at: T$i, fx: 3}, {at: post$i, qx: 1}]}
            """).Case("main");

        Near(Enumerable.Repeat(5e-6, 5),
            [.. Enumerable.Range(1, 5).Select(i => result.Displacements[$"T{i}"].Translation.Length)], 1e-9);
    }

    [Fact]
    public void A_rule_gives_its_combinations_in_order()
    {
        var model = ModelFile.Parse("""
            nodes: {A: [0, 0]}
            loads: {g: [], s: [], w: []}
            combinations: {u: {g: [1.35, 1], one_of: [{s: [1.5, 0]}, {w: +-1.5}]}}
            analyses: {a: {type: static, cases: [g, u]}}
            """).Model;

        string[] expected =
            ["g 1.35 s 1.5", "g 1.35", "g 1.35 w 1.5", "g 1.35 w -1.5", "g 1 s 1.5", "g 1", "g 1 w 1.5", "g 1 w -1.5"];
        Assert.Equal(expected, model.Combinations.Select(one =>
            string.Join(' ', one.Factors.Select(term => FormattableString.Invariant($"{term.Key} {term.Value}")))));
        Assert.Equal(["g", .. Enumerable.Range(1, 8).Select(i => $"u-{i}")], ((StaticAnalysis)model.Analyses[0]).Cases);
    }

    [Theory]
    [InlineData("members: {M$i: {nodes: [A$i, A$(i + 1)], section: s}}", "no node 'A4'")]
    [InlineData("members: {M$i: {nodes: [A$i, B$i], section: s}}", "no node 'B1'")]
    [InlineData("members: {M: {nodes: [A$i, A$(next i)], section: s}}", "Put every index in its name")]
    [InlineData("members: {M$j: {nodes: [A1, A2], section: s}}", "'$j' is not an index")]
    [InlineData("supports: [{at: {x: 1}, fix: pinned}]", "cannot turn")]
    [InlineData("regions: {r$i: {type: shell, section: s, rectangle: {size: [1, 1], divisions: 1}}}", "Only a 'polygon'")]
    [InlineData("title: x", "cannot be repeated")]
    public void A_slip_is_reported_once_at_its_line(string block, string words)
    {
        var error = Assert.Throws<ModelException>(() =>
            ModelFile.Parse(Steel + "repeat:\n  - for: {i: 1..3}\n    around: {}\n    nodes: {A$i: [1, 0, 0]}\n    " + block));

        Assert.Contains(words, error.Problems.Single().Message, StringComparison.Ordinal);
        Assert.Contains(":7:", error.Message, StringComparison.Ordinal);
    }
}
