using static System.FormattableString;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class OneWayTests
{
    // A pin-jointed bay 4 wide and 3 high, whose frame is all but rigid. One rod gives it a stiffness of 0.64 EA / 5 = 1280.
    private static string Bay(string rod = "only: tension", string frame = "1e10") => $$"""
        materials: {m: {E: 1, density: 0, expansion: 1e-5} }
        sections: {frame: {material: m, A: {{frame}} }, rod: {material: m, A: 1e4} }
        nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
        members:
          AB: {nodes: [A, B], section: frame, type: bar}
          BC: {nodes: [B, C], section: frame, type: bar}
          DC: {nodes: [D, C], section: frame, type: bar}
          AC: {nodes: [A, C], section: rod, type: bar, {{rod}} }
          DB: {nodes: [D, B], section: rod, type: bar, {{rod}} }
        supports: [{at: [A, D], fix: pinned}]
        masses: [{at: [B, C], mass: 1}]

        """;

    [Theory]
    [InlineData("only: tension")]
    [InlineData("only: tension, divisions: 5")]
    public void Gravity_slackens_both_rods_and_the_least_wind_tightens_one(string rod)
    {
        var solution = Solve(Bay(rod, "1e6") + """
            loads: {dead: [{at: [B, C], fy: -1000}], wind: [{at: B, fx: 1e-3}]}
            combinations: {both: {dead: 1, wind: ±1}}
            """);

        Assert.Equal(["AC", "DB"], solution.Case("dead").Slack.Select(part => part.Name));
        Assert.Contains(solution.Notes, note => note.Message.Contains("within the play", StringComparison.Ordinal));
        Near(1.25e-3, solution.Case("both-1").Members["AC"].Start.N, 1e-6);
        Assert.Equal(0, solution.Case("both-1").Members["DB"].Start.N, 1e-10);
        var bounds = solution.Get<StaticResult>().Envelope!.Members["DB"][MemberQuantity.N].Extremes;
        Near([0, 1.25e-3], [bounds.Min, bounds.Max], 1e-6);
    }

    // Each rod starts with 10, and takes ±0.625 H until one has none at H = 16. Then the other has 1.25 H.
    [Theory]
    [InlineData("only: tension, prestress: 10", 8, 15, 5)]
    [InlineData("only: tension, prestress: 10", 40, 50, 0)]
    [InlineData("prestress: 10", 40, 35, -15)]
    [InlineData("only: compression, gap: 0.01", 40, 0, -50)]
    public void A_prestress_acts_once_in_a_combination(string rod, double wind, double first, double second)
    {
        var result = Solve(Bay(rod) +
            Invariant($"loads: {{wind: [{{at: B, fx: 1}}]}}\ncombinations: {{c: {{wind: {wind}}}}}")).Case("c");

        Near([first, second], [result.Members["AC"].Start.N, result.Members["DB"].End.N], 1e-5);
    }

    [Fact]
    public void A_cable_is_stretched_from_its_own_length_and_slackens_when_warmed()
    {
        var solution = Solve("""
            materials: {m: {E: 1000, expansion: 0.001}}
            sections: {s: {material: m, A: 1}}
            nodes: {A: [0, 0], B: [3, 4]}
            members: {AB: {nodes: [A, B], section: s, type: cable, length: 4.9}}
            supports: [{at: [A, B], fix: pinned}]
            loads: {cold: [{at: AB, temperature_change: 0}], hot: [{at: AB, temperature_change: 30}]}
            """);

        Near(1000 * 0.1 / 4.9, solution.Case("cold").Members["AB"].Start.N, 1e-12);
        Near(0.8 * 1000 * 0.1 / 4.9, solution.Case("cold").Reactions["B"].Force.Y, 1e-12);
        Near(0.05, solution.Case("hot").Slack.Single().Opening, 1e-12);
    }

    // The columns lean on the rod: u = H / (k − ΣP / h).
    [Fact]
    public void Second_order_leans_on_the_taut_rod_and_buckles_with_it()
    {
        const string Loads = "loads: {main: [{at: [B, C], fy: -960}, {at: B, fx: 0.1}]}\n";
        var solution = Solve(Bay() + Loads + "analyses: {p: {type: second-order}, b: {type: buckling, modes: 1}}");

        Near(0.1 / (1280 - 640), solution.Get<StaticResult>("p").Cases["main"].Displacements["B"].Translation.X, 3e-3);
        Near(2, solution.Factors()[0], 1e-4);
        var failure = Assert.Throws<MechanismException>(() =>
            Solve(Bay() + Loads + "combinations: {c: {main: 2.1}}\nanalyses: {p: {type: second-order, cases: c}}"));
        Assert.Contains("critical load", failure.Message, StringComparison.Ordinal);
    }

    // Shortening by δ = P h / EA leaves a play of 0.75 δ, and the rod then holds the lean: u = 0.75 δ k / (k − ΣP / h).
    [Fact]
    public void Without_wind_a_slack_bay_falls_to_one_side_in_second_order()
    {
        var result = Solve(Bay(frame: "1e8") +
            "loads: {main: [{at: [B, C], fy: -960}]}\nanalyses: {p: {type: second-order}}").Case("main");

        Near(2 * 0.75 * 960 * 3 / 1e8, Math.Abs(result.Displacements["B"].Translation.X), 1e-3);
        Assert.Single(result.Slack);
    }

    [Theory]
    [InlineData("only: tension")]
    [InlineData("only: tension, divisions: 3")]
    public void Modes_use_the_state_of_their_preload_and_say_so(string rod)
    {
        var solution = Solve(Bay(rod) + """
            loads: {wind: [{at: B, fx: 1e-3}], dead: [{at: [B, C], fy: -1e-2}]}
            analyses:
              rest: {type: modal, modes: 1}
              blown: {type: modal, modes: 1, preload: wind}
              loose: {type: modal, modes: 1, preload: dead}
            """);

        double Omega(string name) => Math.Tau * solution.Get<ModalResult>(name).Modes[0].Frequency;
        Near([Math.Sqrt(1280), Math.Sqrt(640), Math.Sqrt(640)], [Omega("rest"), Omega("blown"), Omega("loose")], 1e-5);
        solution.Warns("Both rods of a cross then act");
        Assert.Contains(solution.Notes, note => note.Message.Contains("under 'wind': 1 of the 2", StringComparison.Ordinal));
    }

    // The tip of the unit cantilever has a stiffness of 3, and stands 0.1 from a stop on either side.
    [Theory]
    [InlineData("fix: [uy]", -0.2, 0, 0)]
    [InlineData("fix: [uy]", -1, 0.7, 0)]
    [InlineData("fix: [uy]", 2, 0, -1.7)]
    [InlineData("spring: {uy: 3}", -1, 0.35, 0)]
    [InlineData("fix: [ux], angle: 90 deg", 2, 0, -1.7)]
    public void Stops_on_both_sides_each_take_their_own_force(string stop, double force, double below, double above)
    {
        var result = Solve(UnitBeam(4) + Invariant($$"""
            supports:
              - {at: A, fix: clamped}
              - {name: below, at: B, {{stop}}, only: compression, gap: 0.1}
              - {name: above, at: B, {{stop}}, only: tension, gap: 0.1}
            loads: {main: [{at: B, fy: {{force}} }]}
            """)).Case("main");

        Assert.Equal(below, result.Supports["below"].Force.Y, 1e-9);
        Assert.Equal(above, result.Supports["above"].Force.Y, 1e-9);
        Assert.Equal(below + above, result.Reactions["B"].Force.Y, 1e-9);
    }

    [Theory]
    [InlineData(0.3, 0.6)]
    [InlineData(-0.3, 0)]
    public void A_jack_pushes_but_does_not_pull(double stroke, double force)
    {
        var result = Solve(UnitBeam(1) + Invariant($$"""
            supports: [{at: A, fix: clamped}, {at: B, fix: [uy], only: compression, gap: 0.1}]
            loads: {main: [{at: B, uy: {{stroke}} }]}
            """)).Case("main");

        Assert.Equal(force, result.Reactions["B"].Force.Y, 1e-9);
    }

    [Fact]
    public void A_spring_between_nodes_closes_its_gap()
    {
        var result = Solve("""
            nodes: {A: [0, 0], B: [1, 0], C: [2, 0]}
            springs: [{nodes: [A, B], ux: 10}, {name: buffer, nodes: [B, C], ux: 30, only: compression, gap: 0.2}]
            supports: [{at: [A, C], fix: pinned}]
            loads: {main: [{at: B, fx: 6}]}
            """).Case("main");

        Near([0.3, -3, -3],
            [result.Displacements["B"].Translation.X, result.Springs["buffer"].Force.X, result.Reactions["C"].Force.X], 1e-10);
    }

    // Without weight a beam bears over π / β, and settles by (P β / 2k) coth(π / 2), whichever way it was drawn.
    [Theory]
    [InlineData("[A, B]", "static")]
    [InlineData("[B, A]", "second-order")]
    public void A_weightless_beam_lifts_off_its_soil(string nodes, string type)
    {
        var result = Solve($$"""
            materials: {m: {E: 1} }
            sections: {s: {material: m, A: 1e4, I: 1} }
            nodes: {A: [0, 0], B: [10, 0]}
            members: {AB: {nodes: {{nodes}}, section: s, divisions: 40} }
            supports: [{at: A, fix: [ux]}, {name: soil, at: AB, foundation: 4, only: compression}]
            loads: {main: [{at: AB, position: 5, fy: -0.01}]}
            probes: {w: {at: AB, position: 5, value: uy}, M: {at: AB, position: 1.1, value: M} }
            analyses: {a: {type: {{type}} } }
            """).Case("main");

        Near(-0.01 / 8 / Math.Tanh(Math.PI / 2), result.Probes["w"], 1e-4);
        Near(1 - Math.PI / 10, result.Slack.Single().Share, 0.02);
        Near(0.01, result.Supports["soil"].Force.Y, 1e-9);
        Assert.Equal(0, result.Probes["M"], 1e-10);
    }

    // Beyond the middle third the pressure is a triangle over 3 (L / 2 − e), so that a cut at its heel carries nothing.
    [Theory]
    [InlineData("plate", 0.2, "{at: r", "z")]
    [InlineData("plane-stress", 1, "{at: {x: 0, y: 0}, fix: [ux]}, {at: r.bottom", "y")]
    public void A_stiff_footing_bears_on_a_triangle(string type, double thickness, string supports, string up)
    {
        var result = Solve(Invariant($$"""
            materials: {m: {E: 1e9, nu: 0} }
            sections: {s: {material: m, thickness: {{thickness}} } }
            regions: {r: {type: {{type}}, section: s, rectangle: {origin: [-1.5, 0], size: [3, 1], divisions: [12, 2]} } }
            supports: [{{supports}}, foundation: 100, only: compression}]
            loads: {main: [{at: {x: 1}, total: {f{{up}}: -0.75} }]}
            probes: {toe: {at: {x: 1.5, y: 0}, value: u{{up}} } }
            cuts: {heel: {at: {x: -0.1} }, middle: {at: {x: 0.6} } }
            """)).Case("main");

        Near(-0.01, result.Probes["toe"], 1e-3);
        Near(0.5, result.Slack.Single().Share, 0.01);
        Assert.Equal(0, result.Cuts["heel"].Force.Length, 1e-6);
        Near(0.4 * 0.6 / 2, result.Cuts["middle"].Force.Length, 1e-3);
    }

    [Fact]
    public void A_case_that_overturns_alone_is_refused_only_when_it_is_asked_for()
    {
        var model = UnitBeam(1) + """
            supports: [{at: A, fix: [ux]}, {at: [A, B], fix: [uy], only: compression}]
            loads: {dead: [{at: AB, qy: -0.02}], wind: [{at: B, mz: 0.005}]}
            combinations: {safe: {dead: 1, wind: 1}}

            """;

        Near(0.005, Solve(model).Case("safe").Reactions["B"].Force.Y, 1e-9);
        var failure = Assert.Throws<MechanismException>(() => Solve(model + "analyses: {s: {type: static, cases: wind}}"));
        Assert.Contains("overturns or lifts off, as support 'B'", failure.Message, StringComparison.Ordinal);
    }

    // The linear structure without the slack rods gives the same state, with no rod compressed and no slack one stretched.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_braced_frame_agrees_with_the_linear_one_that_lacks_its_slack_rods(int seed)
    {
        var model = ModelFile.Parse("""
            materials: {m: {E: 1}}
            sections: {frame: {material: m, A: 1e5, I: 1}, rod: {material: m, A: 1e4}}
            grid: {x: [0, 4, 9, 12], y: {bays: 6, spacing: 3}}
            repeat:
              - for: {a: x, n: y}
                members:
                  column$a$n: {nodes: [$a$n, $a$(next n)], section: frame}
                  beam$a$n: {nodes: [$a$n, $(next a)$n], section: frame}
                  up$a$n: {nodes: [$a$n, $(next a)$(next n)], section: rod, type: cable}
                  down$a$n: {nodes: [$(next a)$n, $a$(next n)], section: rod, type: cable}
            supports: [{at: {y: 0}, fix: pinned}]
            """).Model;
        var random = new Random(seed);
        model.Cases.Add(new("main", [.. model.Nodes.Select(node =>
            new PointLoad(node.Name, new(random.NextDouble() - 0.5, -5 * random.NextDouble())))]));
        var result = model.Solve().Case("main");
        foreach (var rod in model.Members.Where(member => member.Type == MemberType.Cable).ToList())
        {
            Assert.InRange(result.Members[rod.Name].Start.N, -1e-9, 100);
            model.Members.Remove(rod);
            var span = model.Nodes.Single(node => node.Name == rod.End).Position
                - model.Nodes.Single(node => node.Name == rod.Start).Position;
            if (result.Slack.Any(part => part.Name == rod.Name))
                Assert.True(
                    span.Dot(result.Displacements[rod.End].Translation - result.Displacements[rod.Start].Translation) < 0);
            else
                model.Members.Add(rod with { Type = MemberType.Bar });
        }

        var linear = model.Solve().Case("main");
        Near(linear.Displacements.Values.Select(one => one.Translation.X),
            [.. result.Displacements.Values.Select(one => one.Translation.X)], 1e-8);
    }
}
