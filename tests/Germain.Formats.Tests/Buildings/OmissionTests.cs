using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>What just misses a plane or a level, or is left out of an analysis, is told of.</summary>
public class OmissionTests
{
    private const string Girder = """
        materials: {m: {E: 1e9, nu: 0.3, density: 1}}
        sections: {s: {material: m, A: 1, I: 1}}
        nodes: {A: [0, 0], B: [10, 0]}
        members: {AB: {nodes: [A, B], section: s, divisions: 4}}
        supports: [{at: [A, B], fix: pinned}]
        probes: {w: {at: AB, position: 5, value: uy}}

        """;

    // Three purlins 2 apart, and one on another roof beyond them.
    private static string Roof(string middle, string load) => $$"""
        materials: {m: {E: 1e9, nu: 0.3} }
        sections: {s: {material: m, A: 1, Iy: 1, Iz: 1, J: 1} }
        repeat:
          - for: {i: {1: 0, 2: {{middle}}, 3: 0, 4: -0.03} }
            along: [2, 0, 0]
            nodes: {A$i: [0, 0, 0], B$i: [0, 5, $(i)]}
            members: {purlin$i: {nodes: [A$i, B$i], section: s} }
        places: {roof: {x: [0, 4], y: [0, 5], z: 0} }
        supports: [{at: [A, B], fix: clamped}]
        loads: {main: [{ {{load}}, pz: -1}]}
        """;

    [Theory]
    [InlineData("0.003", "at: roof, span: x", false)]
    [InlineData("0.012", "at: roof, span: x", true)]
    [InlineData("-0.04", "at: roof, span: both", true)]
    [InlineData("0.3", "at: {all: [roof], of: purlin}, span: x", true)]
    [InlineData("0.012", "at: {all: [roof], of: [purlin1, purlin3]}, span: x", false)]
    public void A_beam_that_just_misses_a_loaded_plane_is_warned_of(string middle, string load, bool warns) => Assert.Equal(
        warns ? "Member 'purlin2' is" : "",
        string.Concat(Solve(Roof(middle, load)).Warnings.Select(warning => warning.Message[..19])));

    [Fact]
    public void An_of_beside_the_place_is_shown_where_to_go() => Assert.Contains(
        "within the place's braces",
        Assert.Throws<ModelException>(() => Solve(Roof("0", "at: roof, span: x, of: purlin"))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_node_that_just_misses_a_member_that_joins_all_is_warned_of() => Solve("""
        materials: {m: {E: 1e9, nu: 0.3}}
        sections: {s: {material: m, A: 1, I: 1}}
        nodes: {A: [0, 0], B: [6, 0], C: [3, 0.012], D: [3, 4]}
        members: {AB: {nodes: [A, B], section: s, joins: all}, CD: {nodes: [C, D], section: s}}
        supports: [{at: [A, B, D], fix: clamped}]
        loads: {main: [{at: C, fx: 1}]}
        """).Warns("Node 'C' misses member 'AB' by 0.012");

    [Theory]
    [InlineData("3.3", "3.3", null)]
    [InlineData("3.32", "3.3", "misses its floor: node 'A1' is 0.02 m below")]
    [InlineData("3", "3.3", "misses its floor: node 'A1' is 0.3 m above")]
    [InlineData("3.3", "3.28", "misses a part of its floor: node 'B1' is 0.02 m below")]
    public void A_level_that_misses_its_floor_is_warned_of(string level, string right, string? words)
    {
        var solution = Solve($$"""
            materials: {m: {E: 1e9, nu: 0.3} }
            sections: {s: {material: m, A: 1, I: 1} }
            nodes: {A0: [0, 0], A1: [0, 3.3], A2: [0, 6.5], B0: [6, 0], B1: [6, {{right}}]}
            members:
              a1: {nodes: [A0, A1], section: s}
              a2: {nodes: [A1, A2], section: s}
              b1: {nodes: [B0, B1], section: s}
              g1: {nodes: [A1, B1], section: s}
            supports: [{at: [A0, B0], fix: clamped}]
            storeys: {first: {{level}}, roof: 6.5}
            loads: {push: [{at: [A1, A2], fx: 10}]}
            """);

        Assert.Equal(words is null ? 0 : 1, solution.Warnings.Count);
        if (words is not null)
            solution.Warns(words);
    }

    [Theory]
    [InlineData("{type: second-order}", "leave out combination 'uls'")]
    [InlineData("{type: nonlinear}", "leave out combination 'uls'")]
    [InlineData("{type: second-order, cases: [dead]}", "No analysis uses 'snow'")]
    public void A_combination_or_a_case_that_is_left_out_is_noted(string second, string words) => Assert.Single(
        Solve(Girder + $$"""
            loads: {dead: [{at: AB, qy: -1}], snow: [{at: AB, qy: -2}]}
            combinations: {uls: {dead: 1.35, lorry: 1.5} }
            analyses:
              static: {type: static, cases: [uls]}
              second: {{second}}
              lorry: {type: moving, along: AB, axles: [[0, -1]]}
            """).Notes,
        note => note.Message.Contains(words, StringComparison.Ordinal));

    [Theory]
    [InlineData("1.1", true)]
    [InlineData("1.2", false)]
    public void A_train_that_has_not_crossed_is_noted(string duration, bool isNoted) => Assert.Equal(
        isNoted,
        Solve(Girder + $$"""
            analyses:
              run:
                type: transient
                duration: {{duration}}
                step: 0.02
                moving: {along: AB, axles: [[0, -1], [2, -1]], speed: 10}
            """).Notes.Any(note => note.Message.Contains("The last axle leaves at 1.2 s", StringComparison.Ordinal)));

    [Fact]
    public void A_spectrum_is_not_added_to_any_analysis_that_has_one_way_parts() => Assert.Contains(
        "as if nothing could go slack",
        Assert.Throws<ModelException>(() => Solve(Girder + """
            loads: {dead: [{at: AB, qy: -1}]}
            combinations: {seismic: {dead: 1, quake: 1}}
            analyses:
              free: {type: static}
              propped: {type: static, supports: [{at: {x: 5}, fix: [uy], only: compression}]}
              quake: {type: spectrum, direction: y, spectrum: [[0, 1], [9, 1]]}
            """)).Message,
        StringComparison.Ordinal);
}
