using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class EarthquakeTests
{
    private const double Gravity = 9.80665;

    // Each column of the frame is a cantilever of stiffness 3 E I / h³, and resists twisting by G J / h.
    private const double Column = 3 * 2e11 * 1e-4 / 27;
    private const double Twisting = 4 * (Column * (3 * 3 + 2 * 2) + 8e10 * 1e-5 / 3);

    private const string Frame = """
        materials: {m: {E: 2e11, G: 8e10, density: 0}}
        sections: {s: {material: m, A: 0.01, Iy: 1e-4, Iz: 1e-4, J: 1e-5}}
        grid: {x: [7, 13], y: [-2, 2], z: [0, 3]}
        nodes: {M: [10, 0, 3]}
        repeat: [{for: {a: x, n: y}, members: {C$a$n: {nodes: [$a$n-0, $a$n-1], section: s}}}]
        links: [{diaphragm: M, at: {z: 3}}]
        masses: [{at: M, mass: 2e4, inertia: [0, 0, 9e4]}]
        supports: [{at: {z: 0}, fix: clamped}]
        storeys: {only: 3}

        """;

    private const string Post = """
        materials: {m: {E: 1e11, density: 0}}
        sections: {s: {material: m, A: 1, I: 1e-4}}
        nodes: {A: [0, 0], B: [0, 3]}
        members: {AB: {nodes: [A, B], section: s, divisions: 6}}
        masses: [{at: B, mass: 5000}]
        supports: [{at: A, fix: clamped}]
        storeys: {only: 3}
        probes: {sway: {at: B, value: ux}, foot: {at: A, value: mz}}

        """;

    [Theory]
    [InlineData("", "mass_from: {floor: 0.5}", "consistent", 1e-3)]
    [InlineData("", "mass_from: {floor: 0.5}", "lumped", 1e-2)]
    [InlineData(", added_mass: 300 kg/m^2", "", "consistent", 1e-3)]
    public void A_plate_in_millimetres_vibrates_with_the_mass_on_it(string added, string source, string mass, double tolerance)
    {
        var solution = Solve($$$"""
            units: {length: mm, force: N}
            materials: {m: {E: 30 GPa, nu: 0.2, density: 2500 kg/m^3}}
            sections: {s: {material: m, thickness: 100{{{added}}} }}
            regions: {r: {type: plate, element: bfs, section: s, rectangle: {size: [4000, 3000], divisions: 6} }}
            supports: [{at: r.boundary, fix: simple}]
            loads: {floor: [{gravity: [0, 0, -9810]}, {at: r, pz: -600 * 9.80665 Pa}]}
            {{{source}}}
            analyses: {static: {type: static}, modes: {type: modal, modes: 1, mass: {{{mass}}} }}
            """);

        var rigidity = 30e9 * 1e-3 / (12 * 0.96);
        Near(Math.PI * Math.PI * (1 / 16.0 + 1 / 9.0) * Math.Sqrt(rigidity / 550), solution.Modes()[0].Omega, tolerance);
        Near(12 * (600 * Gravity + 9.81 * (added == "" ? 250 : 550)), solution.Case("floor").ReactionTotal.Force.Z, 1e-9);
    }

    [Fact]
    public void Loads_on_a_sloping_member_are_mass_where_they_act_and_load_it_when_shaken()
    {
        // The member is all but rigid, so it moves with the ground.
        var solution = Solve("""
            materials: {m: {E: 1e17, density: 0}}
            sections: {s: {material: m, A: 1, I: 1}}
            nodes: {A: [0, 0], B: [3, 4]}
            members: {AB: {nodes: [A, B], section: s, divisions: 2}}
            supports: [{at: A, fix: clamped}]
            loads: {live: [{at: AB, qy: -1000, from: 1, to: 3.5}, {at: AB, position: 4.2, fy: -700, fx: 90}, {at: B, fy: -300}]}
            analyses: {quake: {type: spectrum, direction: x, spectrum: 9.80665, mass_from: {live: 1}}}
            """);

        var (peak, moment) = (solution.Case("peak"), 0.8 * (2500 * 2.25 + 700 * 4.2 + 300 * 5));
        Near(3500 / Gravity, solution.Summary.Mass, 1e-12);
        Near(3500, peak.Reactions["A"].Force.X, 1e-9);
        Near(moment, peak.Members["AB"].Start.Mz, 1e-9);
        Near(0.8 * 300, peak.Members["AB"].End.Vy, 1e-9);
    }

    [Fact]
    public void A_floor_turns_about_its_centre_of_mass_with_all_its_inertia()
    {
        var modal = Solve(Frame + "analyses: {modes: {type: modal, modes: 3}}").Get<ModalResult>();

        Near(Math.Sqrt(Twisting / 9e4), modal.Modes[2].Omega, 1e-9);
        Near(9e4, modal.Modes[2].EffectiveInertia.Z, 1e-9);
        Near(9e4, modal.MovingInertia.Z, 1e-9);
        Assert.InRange(modal.Modes[0].EffectiveInertia.Z, 0, 1e-6);
    }

    [Fact]
    public void A_static_drift_is_that_of_the_column_that_leans_most()
    {
        var storey = Solve(Frame + "loads: {wind: [{at: A2-1, fx: -1000}]}").Case("wind").Storeys["only"];

        Near(-1000 / (4 * Column) - 2 * 2000 / Twisting, storey.Drift.X, 1e-9);
        Near(3 * 2000 / Twisting, Math.Abs(storey.Drift.Y), 1e-9);
        Near(-1000, storey.Shear.X, 1e-9);
    }

    [Theory]
    [InlineData("srss")]
    [InlineData("100/30")]
    public void An_eccentric_mass_twists_the_floor_in_each_direction(string rule)
    {
        var solution = Solve(Frame + "analyses: {q: {type: spectrum, direction: [x, y], spectrum: 2, eccentricity: 5 %, " +
            $"combine_directions: {rule}}}}}");

        // Each direction's torque is its shear times 5 % of the width across it.
        const double Shear = 2 * 2e4;
        var (fromX, fromY) = (Shear / (4 * Column) + 2 * Shear * 0.2 / Twisting, 2 * Shear * 0.3 / Twisting);
        var storey = solution.Case("peak").Storeys["only"];
        Near(rule == "srss" ? double.Hypot(fromX, fromY) : fromX + 0.3 * fromY, storey.Drift.X, 1e-9);
        Near(Shear, storey.Shear.X, 1e-9);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void A_preload_softens_every_dynamic_analysis_and_adds_its_moment()
    {
        var solution = Solve(Post + """
            loads: {weight: [{at: B, fy: -1e6}], push: [{at: B, fx: 1000}]}
            analyses:
              q: {type: spectrum, direction: x, spectrum: 2, preload: weight}
              h: {type: harmonic, case: push, frequencies: [1], preload: weight}
              n: {type: transient, duration: 0.5, step: 0.001, history: {push: 1}, preload: weight}
              m: {type: transient, duration: 0.5, step: 0.001, history: {push: 1}, preload: weight, method: modal}
            """);

        // A cantilever under a thrust P has the stiffness P μ / (tan μL − μL), where μ² = P / EI.
        var mu = Math.Sqrt(0.1);
        var stiffness = 1e6 * mu / (Math.Tan(3 * mu) - 3 * mu);
        var (peak, sway) = (solution.Case("peak"), 1e4 / stiffness);
        Near(sway, peak.Probes["sway"], 1e-4);
        Near([3e4 + 1e6 * sway, 3e4 + 1e6 * sway], [peak.Probes["foot"], peak.Members["AB"].Start.Mz], 1e-4);
        Near([1e4, 1e4], [peak.Storeys["only"].Shear.X, peak.Reactions["A"].Force.X], 1e-4);
        Near(1000 / (stiffness - 5000 * Math.Tau * Math.Tau), solution.Get<HarmonicResult>().Probes["sway"].Amplitude[0], 1e-4);
        Near([2000 / stiffness, 2000 / stiffness],
            [solution.History("n", "sway").Max(), solution.History("m", "sway").Max()], 1e-3);
    }

    [Fact]
    public void A_spectrum_enters_an_envelope_with_either_sign()
    {
        var result = Solve(Post + """
            loads: {wind: [{at: AB, qx: 400}]}
            cuts: {waist: {at: {y: 1}}}
            combinations: {plain: {wind: 20}, seismic: {wind: 1, q: -1.5}}
            analyses: {static: {type: static}, q: {type: spectrum, direction: x, spectrum: 2}}
            """).Get<StaticResult>("static");

        var (envelope, moment) = (result.Envelope!, result.Envelope!.Members["AB"][MemberQuantity.Mz]);
        Assert.Equal(["wind", "plain"], result.Cases.Keys);
        Near([-45_000 - 1800, 45_000 - 1800], [moment.Extremes.Min, moment.Extremes.Max], 1e-9);
        Near([800 - 15_000, 16_000], [envelope.Cuts["waist"]["fx"].Min, envelope.Cuts["waist"]["fx"].Max], 1e-9);
        Assert.Equal(("seismic", "plain"), (envelope.Cuts["waist"]["fx"].MinCase, envelope.Cuts["waist"]["fx"].MaxCase));
        Near((400 * 81 / 8.0 - 15_000 * 9) / 1e7, envelope.Storeys["only"]["drift_x"].Min, 1e-9);
    }

    [Theory]
    [InlineData("{at: {y: 0}, fix: clamped}", "")]
    [InlineData("{at: {y: 0}, fix: clamped}", ", modes: 3")]
    [InlineData("{at: {y: 0}, fix: pinned}", ", modes: 3")]
    public void The_mass_of_a_held_ground_beam_is_not_missed(string support, string modes) => Assert.Empty(Solve($$$"""
        materials: {c: {E: 30e9, density: 2500}}
        sections: {s: {material: c, A: 0.09, I: 6.75e-4}, g: {material: c, A: 0.6, I: 0.05}}
        nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
        members:
          AB: {nodes: [A, B], section: s, divisions: 4}
          BC: {nodes: [B, C], section: s, divisions: 4}
          DC: {nodes: [D, C], section: s, divisions: 4}
          AD: {nodes: [A, D], section: g, divisions: 4}
        supports: [{{{support}}}]
        analyses: {q: {type: spectrum, direction: x{{{modes}}}, spectrum: [[0, 2], [0.15, 5], [0.6, 5], [3, 1]]}}
        """).Warnings);

    [Theory]
    [InlineData("storeys: {only: 3}", "storeys: {only: 3.5}", "No column or wall rises")]
    [InlineData("M: [10, 0, 3]", "M: [10, 0, 2]", "A diaphragm is level")]
    [InlineData(", inertia: [0, 0, 9e4]", "", "have none to turn")]
    [InlineData("storeys: {only: 3}", "", "List their levels")]
    [InlineData("direction: x", "direction: z, mass: horizontal", "does not feel the ground")]
    [InlineData("storeys: {only: 3}", "storeys: {only: 3}\ncombinations: {c: {q: 1}}", "only the envelope of a static")]
    public void A_fault_is_named(string old, string changed, string words)
    {
        var text = Frame + "analyses: {q: {type: spectrum, direction: x, spectrum: 2, eccentricity: 5 %}}";

        var refusal = Assert.Throws<ModelException>(() => Solve(text.Replace(old, changed, StringComparison.Ordinal)));
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
    }
}
