using static System.FormattableString;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class ContactTests
{
    private const string Small = "analyses: {path: {type: nonlinear, displacements: small}}";

    private const string Steel = """
        materials: {m: {E: 2.1e11, nu: 0.3, density: 7850, conductivity: 50}}
        sections: {s: {material: m, thickness: 0.01}, solid: {material: m}}

        """;

    // Two plane blocks, 1 wide and 0.5 high, with E = 1000 and no Poisson's ratio.
    private static string Blocks(string contact = "", double gap = 0, string side = "upper.bottom", string more = "") =>
        Invariant($$"""
        materials: {m: {E: 1000, nu: 0, density: 1, conductivity: 1} }
        sections: {s: {material: m, thickness: 1} }
        regions:
          lower: {type: plane-stress, section: s, element: q4, rectangle: {size: [1, 0.5], divisions: [2, 4]} }
          upper: {type: plane-stress, section: s, element: q4,
            rectangle: {origin: [0, {{0.5 + gap}}], size: [1, 0.5], divisions: [4, 4]} }
        contacts: {seat: {between: [{{side}}, lower.top], {{contact}} } }
        supports: [{at: lower.bottom, fix: clamped}, {{more}}]
        probes: {top: {at: {x: 0, y: {{1 + gap}} }, value: uy} }

        """);

    private static string Pressed(double pressure) => Invariant($"loads: {{main: [{{at: upper.top, pressure: {pressure}}}]}}\n");

    [Theory]
    [InlineData("hex8", "tet4", 2, 3)]
    [InlineData("hex20", "tet10", 1, 2)]
    [InlineData("tet10", "hex20", 1, 2)]
    [InlineData("hex8", "hex8", 2, 2)]
    public void A_uniform_pressure_crosses_unlike_meshes(string below, string above, int coarse, int fine)
    {
        var result = Solve(Steel + $$"""
            regions:
              lower:
                {type: solid, section: solid, element: {{below}}, box: {size: [1, 1, 0.5], divisions: [{{coarse}}, {{fine}}, 1]} }
              upper:
                {type: solid, section: solid, element: {{above}},
                  box: {origin: [0, 0, 0.5], size: [1, 1, 0.5], divisions: [{{fine}}, 2, 1]} }
            contacts: {joint: {between: [upper, lower]} }
            supports: [{at: [{x: 0}, {y: 0}, {z: 0}], fix: symmetry}]
            loads: {main: [{at: upper.front, pressure: 1e7}]}
            {{Small}}
            """).Case("main");

        Near([-1e7, -1e7], [result.Extremes["szz"].Min, result.Extremes["szz"].Max], 1e-6);
        Near(1e7, result.Contacts["joint"].Resultant.Force.Z, 1e-7);
        Assert.All(result.Snapshot.AtNodes("contact_pressure").Where(double.IsFinite), pressure => Near(1e7, pressure, 1e-5));
    }

    [Fact]
    public void A_ball_on_a_block_has_the_pressure_of_Hertz()
    {
        const string Graded = "((exp(5*u) - 1)/(exp(5) - 1))";
        const string Deep = "((exp(5*v) - 1)/(exp(5) - 1))";
        var contact = Solve(Steel + $$"""
            regions:
              ball:
                type: axisymmetric
                section: solid
                surface: {x: 0.05*sin(0.6*{{Graded}}), y: 0.05*(1 - cos(0.6*{{Graded}})*(1 - {{Deep}})), z: 0, divisions: [20, 8]}
              block:
                {type: axisymmetric, section: solid, surface: {x: 0.05*{{Graded}}, y: -0.05*{{Deep}}, z: 0, divisions: [18, 8]} }
            contacts: {spot: {between: [ball.bottom, block.bottom]} }
            supports: [{at: block.top, fix: clamped}]
            loads: {main: [{at: ball.top, total: {fy: -5000} }]}
            {{Small}}
            """).Case("main").Contacts["spot"];

        Near(1.7272e9, contact.PressureMax, 0.03);
        Near(1.17567e-3, Math.Sqrt(contact.Area / Math.PI), 0.15);
    }

    [Theory]
    [InlineData("q4", 9, 6, 0.025)]
    [InlineData("q8", 4, 3, 0.005)]
    public void Unlike_meshes_of_a_shrink_fit_give_the_pressure_of_Lame(string element, int inside, int outside, double within)
    {
        string Ring(double radius, int count) => Invariant($$"""

                type: plane-stress
                section: s
                element: {{element}}
                surface: {x: ({{radius}} + 0.03*u)*cos(pi*v/2), y: ({{radius}} + 0.03*u)*sin(pi*v/2),
                  z: 0, divisions: [8, {{count}}]}
            """);

        // The outer chords of the first mesh sag by ten times the interference.
        var fit = Solve(Steel + $$"""
            regions:
              inner: {{Ring(0.02, inside)}}
              outer: {{Ring(0.05, outside)}}
            contacts: {fit: {between: [inner.right, outer.left], interference: 4e-5} }
            supports: [{at: [{x: 0}, {y: 0}], fix: symmetry}]
            loads: {main: [{at: outer.right, pressure: 1}]}
            {{Small}}
            """).Case("main").Contacts["fit"];

        Near(4.5864e7, fit.PressureTotal / fit.Area, within);

        // Meshes this coarse leave the ripple that the manual describes.
        Near(4.5864e7, fit.PressureMax, 0.05);
    }

    [Theory]
    [InlineData("small")]
    [InlineData("large")]
    public void A_block_that_is_pulled_through_a_spring_slides_at_its_friction_and_stays_behind(string displacements)
    {
        var solution = Solve($$"""
            materials: {m: {E: 2e11, nu: 0} }
            sections: {s: {material: m, thickness: 1} }
            nodes: {A: [0.3, 0.01], B: [0.4, 0.01]}
            regions:
              base: {type: plane-stress, section: s, element: q4,
                rectangle: {origin: [0, -0.1], size: [0.35, 0.1], divisions: [2, 1]} }
              block: {type: plane-stress, section: s, element: q4,
                rectangle: {origin: [0.1, 0], size: [0.2, 0.01], divisions: [3, 1]} }
            springs: [{nodes: [A, B], ux: 1e6}]
            contacts: {seat: {between: [block.bottom, base.top], friction: 0.3} }
            supports: [{at: base.bottom, fix: clamped}, {name: hand, at: B, fix: [ux, uy]}]
            loads: {press: [{at: block.top, total: {fy: -10000} }], pull: [{at: B, ux: 0.01}]}
            analyses:
              path: {type: nonlinear, displacements: {{displacements}},
                stages: {pressed: {press: 1}, out: {press: 1, pull: 1}, back: {press: 1} } }
            """);

        CaseResult[] ends = [solution.Case("out"), solution.Case("back")];
        Near([3000, -3000], [.. ends.Select(end => end.Supports["hand"].Force.X)], 1e-4);
        Near([0.007, 0.003], [.. ends.Select(end => end.Displacements["A"].Translation.X)], 1e-4);
        Near(33 / 3000.0, ends[1].Contacts["seat"].SlipMax, 1e-3);
    }

    [Fact]
    public void A_dragged_bar_slips_over_part_of_its_length_and_keeps_half_its_travel()
    {
        var solution = Solve("""
            materials: {m: {E: 2e11, nu: 0}}
            sections: {s: {material: m, thickness: 0.05}}
            regions:
              base: {type: plane-stress, section: s, element: q4,
                rectangle: {origin: [-0.1, -0.1], size: [2.2, 0.1], divisions: [1, 1]}}
              bar: {type: plane-stress, section: s, element: q4, rectangle: {size: [2, 0.002], divisions: [30, 1]}}
            contacts: {seat: {between: [bar.bottom, base.top], friction: 0.3}}
            supports: [{at: base, fix: clamped}]
            loads: {press: [{at: bar.top, total: {fy: -20000}}], pull: [{at: {x: 2, y: 0, of: bar}, fx: 4000}]}
            probes: {end: {at: {x: 2, y: 0.001}, value: ux}}
            analyses:
              path:
                {type: nonlinear, displacements: small, stages: {pressed: {press: 1}, out: {press: 1, pull: 1}, back: {press: 1}}}
            """);

        Near(1.33333, solution.Case("out").Contacts["seat"].AreaSlipping / 0.05, 0.05);
        Near(1.33333e-4, solution.Case("out").Probes["end"], 0.01);
        Near(6.66667e-5, solution.Case("back").Probes["end"], 0.01);
    }

    [Theory]
    [InlineData("", 0.01, -0.012)]
    [InlineData("interference: 0.003", 0, 0.001)]
    [InlineData("nodal: true", 0.01, -0.012)]
    [InlineData("law: {stiffness: 400}", 0.01, -0.017)]
    [InlineData("law: {pressure: 0.02, clearance: 0.005}", 0, -0.007)]
    [InlineData("law: {table: [[-0.001, 0], [0.001, 1], [0.002, 5]]}", 0, -0.00325)]
    public void A_block_that_only_contact_holds_crosses_its_gap_and_sinks_by_the_law(string contact, double gap, double top)
    {
        var solution = Solve(Blocks(contact, gap) + Pressed(2) + Small);

        Near(top, solution.Case("main").Probes["top"], 1e-5);
        Assert.Contains(solution.Notes, note => note.Message.Contains("region 'upper' could slide", StringComparison.Ordinal));
    }

    [Fact]
    public void A_soft_stick_moves_before_it_slips()
    {
        const string Held = "{name: grip, at: upper, fix: [ux]}, {at: lower, fix: [ux]}";
        var result = Solve(Blocks("friction: 0.5, stick_stiffness: 10", more: Held) + $$"""
            loads: {main: [{at: upper.top, pressure: 2}, {at: upper, ux: 0.03}]}
            {{Small}}
            """).Case("main");

        Near(0.3, result.Contacts["seat"].Friction, 1e-6);
        Assert.Equal(0, result.Contacts["seat"].SlipMax);
    }

    [Theory]
    [InlineData("", "{fy: 1}", "lifts or tips off contact 'seat'")]
    [InlineData("", "{fy: -1, fx: 0.01}", "slides along contact 'seat'")]
    [InlineData("friction: 0.2", "{fy: -1, fx: 0.3}", "overcomes the friction of contact 'seat'")]
    [InlineData("friction: 5", "{fy: -1, fx: 1.1}", "lifts or tips off contact 'seat'")]
    public void A_body_that_comes_loose_is_named(string contact, string load, string cause)
    {
        var text = Blocks(contact) + $"loads: {{main: [{{at: upper.top, total: {load}}}]}}\n{Small}";

        var failure = Assert.ThrowsAny<UnsolvableException>(() => Solve(text));

        Assert.Contains("region 'upper' comes loose: it " + cause, failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "Analysis 'static' is linear, and would ignore contact 'seat'")]
    [InlineData("analyses: {modes: {type: modal}}", "Analysis 'modes' is linear, and would ignore contact 'seat'")]
    public void An_analysis_that_would_ignore_a_contact_is_refused(string analyses, string message) => Assert.Contains(
        message, Assert.Throws<ModelException>(() => Solve(Blocks() + Pressed(2) + analyses)).Message, StringComparison.Ordinal);

    [Fact]
    public void Sides_that_do_not_face_each_other_are_refused() => Assert.Contains(
        "do not face each other",
        Assert.Throws<ModelException>(() => Solve(Blocks(side: "upper.top") + Pressed(2) + Small)).Message,
        StringComparison.Ordinal);

    [Fact]
    public void Modes_about_a_closed_contact_are_those_of_one_body()
    {
        var solution = Solve(Blocks(more: "{at: [upper, lower], fix: [ux]}") + Pressed(2) + """
            analyses: {path: {type: nonlinear, displacements: small}, modes: {type: modal, modes: 1, after: path}}
            """);

        // A bar with one end held: f = √(E / ρ) / 4 L.
        Near(Math.Sqrt(1000) / 4, solution.Get<ModalResult>().Modes[0].Frequency, 0.005);
    }

    [Fact]
    public void A_block_that_is_dropped_rebounds_to_where_it_was()
    {
        var solution = Solve(Blocks(gap: 0.1, more: "{at: [upper, lower], fix: [ux]}") + """
            loads: {weight: [{at: upper, total: {fy: -2.5}}]}
            analyses: {drop: {type: transient, nonlinear: true, displacements: small, duration: 0.6, step: 0.005,
              history: {weight: 1}}}
            """);

        // It falls for 0.2 s. The contact then lasts while waves cross both blocks, which keep some of the energy.
        var top = solution.History("drop", "top");
        Near(-2.5 * 0.15 * 0.15, top[30], 1e-3);
        Assert.InRange(top.Min(), -0.14, -0.11);
        Assert.InRange(top.Skip(60).Max(), -0.06, 0.01);
    }

    [Fact]
    public void Two_leaves_touch_with_their_faces_and_share_a_load()
    {
        var result = Solve($$"""
            materials: {m: {E: 2e11, nu: 0} }
            sections: {s: {material: m, thickness: 0.01} }
            regions:
              lower: {type: shell, section: s, rectangle: {size: [1, 0.1], divisions: [5, 1]} }
              upper: {type: shell, section: s, rectangle: {origin: [0, 0, 0.012], size: [1, 0.1], divisions: [8, 1]} }
            contacts: {leaves: {between: [upper, lower]} }
            supports: [{at: {x: 0}, fix: clamped}]
            loads: {main: [{at: upper.right, total: {fz: -50} }]}
            probes: {tip: {at: {x: 1, y: 0, z: 0}, value: uz} }
            {{Small}}
            """).Case("main");

        // Each tip has a stiffness of 3 EI / L³ = 5000, and the first 10 close the gap of 0.002.
        // The pressure is spread over one cell.
        Near(20, result.Contacts["leaves"].Force, 0.07);
        Near(-0.004, result.Probes["tip"], 0.02);
    }

    [Theory]
    [InlineData("small")]
    [InlineData("large")]
    public void A_bolt_is_tightened_to_its_preload_and_then_shares_a_pull_by_stiffness(string displacements)
    {
        // A bolt of stiffness 2000 is drawn 0.001 too long for the block of 1000 that it clamps through a rigid head.
        var solution = Solve($$"""
            materials: {m: {E: 1000, nu: 0} }
            sections: {s: {material: m, thickness: 1} }
            nodes: {head: [0, 2]}
            regions:
              block: {type: plane-stress, section: s, element: q4, rectangle: {size: [1, 1], divisions: [2, 1]} }
              washer:
                {type: plane-stress, section: s, element: q4, rectangle: {origin: [0, 1.001], size: [1, 0.1], divisions: [1, 1]} }
              shank: {type: plane-stress, section: s, polygon: {points: [[2, 0], [4, 0], [4, 1], [2, 1]], size: 0.6} }
            links: [{rigid: head, at: [washer, {y: 1, of: shank}]}]
            contacts: {seat: {between: [washer.bottom, block.top]} }
            bolts: {M: {at: {y: 0.43}, of: shank, preload: 0.1} }
            supports: [{at: {y: 0}, fix: clamped}, {at: head, fix: [ux, rz]}]
            loads: {pull: [{at: head, fy: 0.15}]}
            analyses: {path: {type: nonlinear, displacements: {{displacements}},
              stages: {working: {pull: 1}, parted: {pull: 3} } } }
            """);

        var (working, parted) = (solution.Case("working"), solution.Case("parted"));
        Near(0.001 + 0.1 / 1000 + 0.1 / 2000, working.Bolts["M"].Shortening, 1e-3);
        Near([0.2, 0.05], [working.Bolts["M"].Force, working.Contacts["seat"].Force], 1e-3);
        Near([0.45, 0], [parted.Bolts["M"].Force, parted.Contacts["seat"].Force], 1e-6);
        Near(0.15 / 2000, parted.Contacts["seat"].GapMin, 2e-3);
    }

    [Fact]
    public void A_rubber_block_is_squeezed_to_its_stretch_while_its_platen_slides_by_many_cells()
    {
        var result = Solve("""
            materials: {m: {E: 1e6, nu: 0.3}, rubber: {hyperelastic: {C10: 1, D1: 2e-4}}}
            sections: {s: {material: m, thickness: 1}, r: {material: rubber, thickness: 1}}
            regions:
              pad: {type: plane-strain, section: r, rectangle: {size: [1, 1], divisions: [2, 1]}}
              platen: {type: plane-strain, section: s, element: q4, rectangle: {origin: [-3, 1], size: [5, 1], divisions: [7, 1]}}
            contacts: {seat: {between: [platen.bottom, pad.top]}}
            supports: [{at: pad.bottom, fix: [uy]}, {at: pad.left, fix: [ux]}, {at: platen, fix: clamped}]
            loads: {main: [{at: platen, ux: 2.5, uy: -0.2}]}
            analyses: {path: {type: nonlinear}}
            """).Case("main").Contacts["seat"];

        // In plane strain the true stress is 2 C10 (1 / λ² − λ²).
        Near(2 * (1 / 0.64 - 0.64), result.PressureMax, 1e-3);
        Near(1 / 0.8, result.Area, 1e-3);
    }

    [Fact]
    public void The_bolted_joint_of_the_examples_obeys_statics()
    {
        var cases = SharedRuns.Of("examples/bolted-joint.yaml").Document!["analyses"]!["path"]!["cases"]!;
        double Read(string stage, string kind, string name, string key = "force") => (double)cases[stage]![kind]![name]![key]!;

        Near([25, 25], [Read("tightened", "bolts", "M10"), Read("tightened", "contacts", "flanges")], 1e-5);
        Near(10, Read("working", "bolts", "M10") - Read("working", "contacts", "flanges"), 1e-5);
        Near([35, 0], [Read("parted", "bolts", "M10"), Read("parted", "contacts", "flanges")], 1e-5);
        Near(0.15 * 35, Read("parted", "contacts", "nut", "friction"), 1e-3);
    }
}
