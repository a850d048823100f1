using static System.FormattableString;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class MovingLoadTests
{
    private const string Lorry = "axles: [[0, -35000], [4.3, -145000], [8.6, -145000]]";

    private const string Span = """
        materials: {m: {E: 1, density: 0}}
        sections: {s: {material: m, A: 1e12, I: 8e9, added_mass: 5000}}
        nodes: {A: [0, 0], B: [20, 0]}
        members: {AB: {nodes: [A, B], section: s, divisions: 1}}
        supports: [{at: A, fix: pinned}, {at: B, fix: [uy]}]
        probes: {w: {at: AB, position: 10, value: uy}, shear: {at: AB, position: 7, value: V}}

        """;

    private const string TwoSpans = """
        materials: {m: {E: 1}}
        sections: {s: {material: m, A: 1e11, I: 1e10}}
        nodes: {A: [0, 0], B: [20, 0], C: [40, 0]}
        members: {AB: {nodes: [A, B], section: s}, CB: {nodes: [C, B], section: s, divisions: 3}}
        supports: [{at: A, fix: pinned}, {at: [B, C], fix: [uy]}]
        probes: {pier: {at: B, value: fy}, middle: {at: AB, position: 10, value: M}}

        """;

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void The_greatest_moment_is_where_midspan_bisects_an_axle_and_the_resultant(int divisions)
    {
        var envelope = Moving(Span.Replace("divisions: 1", Invariant($"divisions: {divisions}"), StringComparison.Ordinal)
            + $"analyses: {{lorry: {{type: moving, along: AB, {Lorry}}}}}").Envelope!;

        var at = 10 - 4.3 * 110 / 325 / 2;
        var found = envelope.Members["AB"][MemberQuantity.Mz].Extremes;
        Near(325_000 * at * at / 20 - 35_000 * 4.3, found.Max, 1e-10);
        Near(at, Math.Min(found.MaxAt, 20 - found.MaxAt), 1e-5);
        Near(278_775, envelope.Reaction("A", Freedoms.Uy).Max, 1e-10);
        Near((145_000 * (13 + 8.7) + 35_000 * 4.4) / 20, envelope.Probes["shear"].Max, 1e-10);
    }

    [Fact]
    public void Influence_lines_are_those_of_the_three_moment_equation()
    {
        var influence = Moving(TwoSpans + $"analyses: {{lorry: {{type: moving, along: [AB, CB], {Lorry}}}}}").Influence;

        static double Hogging(double s) => Math.Min(s, 40 - s) is var a ? a * (400 - a * a) / 1600 : 0;
        var (pier, middle) = (influence["pier"], influence["middle"]);
        Near(pier.Distance.Select(s => Math.Min(s, 40 - s) / 20 + Hogging(s) / 10), pier.Values, 1e-10);
        Near(middle.Distance.Select(s => Math.Max(0, Math.Min(s, 20 - s)) / 2 - Hogging(s) / 2), middle.Values, 1e-10);
        Near(10, middle.MaxAt[1], 1e-9);
    }

    [Fact]
    public void A_lane_load_lies_only_where_it_does_harm()
    {
        var envelope = Moving(TwoSpans + "analyses: {lane: {type: moving, along: [CB, AB], lane: -1}}").Envelope!;

        var moment = envelope.Members["AB"][MemberQuantity.Mz].Extremes;
        Near([-400 / 8.0, 400 * 49 / 512.0, 8.75], [moment.Min, moment.Max, moment.MaxAt], 1e-6);
        Near([-20 / 16.0, 20 * 7 / 16.0],
            [envelope.Reaction("A", Freedoms.Uy).Min, envelope.Reaction("A", Freedoms.Uy).Max], 1e-10);
    }

    [Fact]
    public void A_dead_load_is_added_section_by_section()
    {
        var found = Solve(Span + """
            loads: {dead: [{at: AB, position: 4, fy: -100}]}
            combinations: {both: {dead: 1, axle: 2}}
            analyses: {static: {type: static}, axle: {type: moving, along: AB, axles: [[0, -50]]}}
            """).Get<StaticResult>("static").Envelope!.Members["AB"][MemberQuantity.Mz].Extremes;

        // Beyond the dead load, M = (20 + 5 x)(20 − x).
        Near([720, 8], [found.Max, found.MaxAt], 1e-6);
    }

    [Fact]
    public void A_train_on_a_curved_haunched_girder_matches_static_cases_at_close_steps()
    {
        const string Girder = """
            materials: {m: {E: 3e7, nu: 0.2}}
            sections: {a: {material: m, rectangle: {b: 0.5, h: 0.7}}, b: {material: m, rectangle: {b: 0.5, h: 1.3}}}
            nodes: {A: [0, 0, 0], B: [6, 8, 0], C: [14, 14, 0], F: [6, 8, -4]}
            members:
              AB: {nodes: [A, B], section: [a, b]}
              BC: {nodes: [B, C], section: a, type: timoshenko, divisions: 2}
              FB: {nodes: [F, B], section: a}
            supports: [{at: [A, C], fix: pinned}, {at: F, fix: clamped}]

            """;
        static string Axle(int at, int force) => at is < 0 or > 80 ? "{at: A, fz: 0}"
            : Invariant($"{{at: {(at < 40 ? "AB" : "BC")}, position: {(at < 40 ? at : at - 40) / 4.0}, fz: {force}}}");
        var cases = Enumerable.Range(-12, 105).SelectMany(front => new[] { front - 12, front + 12 }
            .Select(rear => Invariant($"  c{front}_{rear}: [{Axle(front, -60)}, {Axle(rear, -100)}]\n")));
        var stepped = Solve(Girder + "loads:\n" + string.Concat(cases)).Get<StaticResult>().Cases.Values;
        var envelope = Moving(Girder + "analyses: {m: {type: moving, along: [AB, BC], axles: [[0, -60], [3, -100]]}}").Envelope!;

        foreach (var name in envelope.Members.Keys)
        {
            foreach (var quantity in new[] { MemberQuantity.My, MemberQuantity.DeflectionZ })
            {
                var each = stepped.Select(one => one.Members[name].Extremes(quantity)!.Value).ToList();
                var found = envelope.Members[name];
                Near([each.Min(one => one.Min), each.Max(one => one.Max)],
                    [found[quantity].Extremes.Min, found[quantity].Extremes.Max], 1e-3);
            }
        }
    }

    [Fact]
    public void A_wheel_on_a_rigid_end_keeps_its_moment()
    {
        var line = Moving(Span.Replace("divisions: 1", "rigid_ends: [3, 2]", StringComparison.Ordinal)
            + "analyses: {m: {type: moving, along: AB, axles: [[0, -1]]}}").Influence["shear"];

        Near(line.Distance.Where(s => s != 7).Select(s => (s < 7 ? 0 : 1) - s / 20),
            [.. line.Values.Where((_, i) => line.Distance[i] != 7)], 1e-9);
    }

    [Fact]
    public void Two_lines_of_wheels_that_run_askew_over_a_slab_keep_its_statics()
    {
        var envelope = Moving("""
            units: {length: mm, force: kN}
            materials: {m: {E: 30 GPa, nu: 0.2}}
            sections: {s: {material: m, thickness: 400}}
            regions: {r: {type: shell, section: s, rectangle: {size: [10 m, 6 m], divisions: [3, 2]}}}
            supports: [{at: r.left, fix: pinned, name: left}, {at: r.right, fix: [uz]}]
            cuts: {c: {at: {x: 4.1 m}}}
            analyses: {m: {type: moving, along: {line: [[-1 m, 1 m], [11 m, 4.5 m]]}, track: 2 m, axles: [[0, -100]]}}
            """).Envelope!;

        // One wheel of the axle is 560 mm ahead of the other.
        Near(-50.0 * 4100 * (5900 + 5340) / 1e4, envelope.Cuts["c"]["my"].Min, 1e-6);
        Near(50 * (2 - 0.056), envelope.Supports["left"]["fz"].Max, 1e-6);
    }

    [Theory]
    [InlineData("newmark")]
    [InlineData("modal")]
    public void A_force_at_speed_deflects_a_beam_as_Fryba_says(string method)
    {
        var solution = Solve(Span.Replace("divisions: 1", "divisions: 8", StringComparison.Ordinal)
            + $"analyses: {{t: {{type: transient, method: {method}, duration: 0.201317, step: 0.0005, "
            + "moving: {along: AB, axles: [[0, -2e5]], speed: 99.34588}}}");

        Near(-0.00710602, solution.History("t", "w").Min(), 5e-4);
    }

    [Fact]
    public void The_whole_width_of_the_deck_example_acts_as_a_continuous_beam()
    {
        var analyses = SharedRuns.Of("examples/bridge-deck.yaml").Document!["analyses"]!;
        double Read(string analysis, string table, string name, string bound, string component) =>
            (double)analyses[analysis]!["envelope"]![table]![name]![bound]![component]!;

        // The lorry gives 571.552 and 315.755 by the three-moment equation, and a uniform load q L²/8 and 5 q L/4.
        var (dead, moment) = (9 * (1.2 * 9.81 + 2), 571.552 + 9.3 * 50);
        Near(moment, Read("lorry", "cuts", "pier", "max", "my"), 1e-5);
        Near(315.755 + 9.3 * 25, Read("lorry", "supports", "pier", "max", "fz"), 1e-5);
        Near(1.35 * dead * 50 + 1.5 * moment, Read("static", "cuts", "pier", "max", "my"), 1e-5);
    }

    [Theory]
    [InlineData("along: [AB, B], lane: -1", "is no route")]
    [InlineData("along: {line: [[0, 1], [5, 1]]}, lane: -1", "runs over no member")]
    [InlineData("along: AB", "Nothing moves")]
    [InlineData("along: AB, lane: -1, track: 2", "no width")]
    [InlineData("along: AB, lane: -1, supports: [{at: A, fix: [rz], only: compression}]", "acts one way only")]
    public void A_fault_is_named(string keys, string words) => Assert.Contains(
        words, Assert.Throws<ModelException>(() => Solve(TwoSpans + $"analyses: {{m: {{type: moving, {keys}}}}}")).Message,
        StringComparison.Ordinal);

    private static StaticResult Moving(string text) => Solve(text).Get<StaticResult>();
}
