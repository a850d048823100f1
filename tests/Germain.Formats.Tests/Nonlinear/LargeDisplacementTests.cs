using Germain.Numerics;

namespace Germain.Formats.Tests.Nonlinear;

public class LargeDisplacementTests
{
    // Every feature of a member at once, along no axis, with a link and a support of one rotation.
    private const string Untidy = """
        materials: {m: {E: 2.1e+11, nu: 0.3, density: 7850, expansion: 1.2e-5}}
        sections:
          s: {material: m, A: 1.1e-3, Iy: 1.8e-6, Iz: 2.7e-7, J: 1.6e-8, Iw: 4.0e-10, shear_centre: [-0.03, 0]}
          r: {material: m, rectangle: {b: 0.05, h: 0.06}}
        nodes: {A: [0, 0, 0], B: [3, 1, 0.5], C: [4, 3, 1], D: [4.3, 3, 1.2], E: [7, 1, 0]}
        members:
          AB: {nodes: [A, B], section: s, offset: [0.02, 0.05], rigid_ends: [0.1, 0.2], warping: true, divisions: 8}
          BC: {nodes: [B, C], section: r, end_springs: {start: {ry: 1.0e+5}}}
          DE: {nodes: [D, E], section: r, release: {start: [ry]}}
        links: [{rigid: C, at: D}]
        supports: [{at: A, fix: clamped}, {at: E, fix: [uy, uz, rx]}]
        loads:
          main: [{gravity: [0, 0, -3]}, {at: BC, qy: 100, axes: local}, {at: AB, temperature_change: 30},
                 {at: BC, position: 1, fz: -4000, mx: 500}]
        """;

    [Fact]
    public void The_tangent_is_the_derivative_of_all_the_forces()
    {
        var deflection = Solve(Untidy, "{path: {type: nonlinear}}").Case("main").State!.Deflection!;
        var (equilibrium, balance) = (deflection.Equilibrium, deflection.Balance);
        using var tangent = new Tangent(equilibrium, Execution.Serial);
        tangent.Update(balance);
        var random = new Random(1);
        var forces = Array.ConvertAll(balance.Loads, _ => random.NextDouble() - 0.5);
        var motion = tangent.Solve(forces);
        double[] Reduced(Assembly.State state, double[] full)
        {
            var reduced = new double[state.Constraints.Equations];
            state.Constraints.Reduce(full, reduced);
            return reduced;
        }

        double[] Unbalanced(double share) =>
            equilibrium.Move(balance.State, motion, share) is var moved
                ? Reduced(moved, equilibrium.Evaluate(moved).Unbalanced) : [];
        var resisted = Unbalanced(-0.01).Zip(Unbalanced(0.01), (behind, ahead) => (behind - ahead) / 0.02);
        Assert.All(Reduced(balance.State, forces).Zip(resisted), pair => Assert.Equal(pair.First, pair.Second, 1e-3));
    }

    [Fact]
    public void A_slight_load_gives_the_linear_answer()
    {
        var solution = Solve(
            $"{Untidy}\ncombinations: {{slight: {{main: 1.0e-4}}}}",
                "{linear: {type: static}, path: {type: nonlinear, cases: slight}}");
        var (linear, path) = (solution.Case("slight", "linear"), solution.Case("slight", "path"));
        var moved = linear.Displacements["C"].Translation;
        Assert.InRange((path.Displacements["C"].Translation - moved).Length, 0, 1e-4 * moved.Length);
        Assert.Equal(1, path.Members["AB"].ForcesAt(1.7).My / linear.Members["AB"].ForcesAt(1.7).My, 1e-3);
    }

    [Fact]
    public void The_answer_does_not_depend_on_the_way_there_and_unloading_returns_to_rest()
    {
        var solution = Solve(Untidy, """
            {direct: {type: nonlinear},
             around: {type: nonlinear, stages: {up: {main: -0.4}, far: {main: 1.1}, there: {main: 1}, back: {main: 0}}}}
            """);
        var direct = solution.Case("main").Displacements["C"].Translation;
        Assert.InRange(direct.Length, 0.1, 1);
        Assert.InRange((solution.Case("there").Displacements["C"].Translation - direct).Length, 0, 1e-4 * direct.Length);
        Assert.InRange(solution.Case("back").Displacements["C"].Translation.Length, 0, 1e-6);
    }

    /// <summary>The load acts at a tip that has moved, so only the deflected position gives the moments.</summary>
    [Fact]
    public void Reactions_cuts_and_diagrams_balance_in_the_deflected_position()
    {
        var result = Solve("""
            materials: {m: {E: 1}}
            sections: {s: {material: m, A: 1.0e+6, I: 1}}
            nodes: {A: [0, 0], B: [1, 0]}
            members: {AB: {nodes: [A, B], section: s, offset: 0.02}}
            supports: [{at: A, fix: clamped, name: root}]
            cuts: {middle: {at: {x: 0.37}}}
            loads: {main: [{at: B, fy: -5}]}
            """, "{path: {type: nonlinear}}").Case("main");
        var (tip, member) = (1 + result.Displacements["B"].Translation.X, result.Members["AB"]);
        var (move, turn) = member.MotionAt(0.37);
        Assert.Equal(5 * tip, result.Supports["root"].Moment.Z, 1e-7);
        Assert.Equal(-5 * (tip - 0.37 - move.X), result.Cuts["middle"].Moment.Z, 1e-4);
        Assert.Equal(-5 * (tip - 0.37 - move.X), member.ForcesAt(0.37).Mz, 1e-4);
        Assert.Equal(-5 * Math.Sin(turn.Z), member.ForcesAt(0.37).N, 1e-4);
    }

    /// <summary>Turned through a right angle by its support, a cantilever has the frequency 3.516 √(EI / m L⁴) still.</summary>
    [Fact]
    public void Modes_about_a_turned_state_have_the_mass_turned_too()
    {
        var solution = Solve("""
            materials: {m: {E: 1, density: 1.0e-4}}
            sections: {s: {material: m, A: 1.0e+4, I: 1}}
            nodes: {A: [0, 0], B: [1, 0]}
            members: {AB: {nodes: [A, B], section: s, divisions: 6}}
            supports: [{at: A, fix: clamped}]
            loads: {main: [{at: A, rz: 90 deg}]}
            """, "{path: {type: nonlinear}, modes: {type: modal, modes: 1, after: path}}");
        Assert.Equal(3.516015, solution.Modes()[0].Omega, 2e-4);
        Assert.Equal(0, solution.Modes()[0].EffectiveMass.Y, 1e-9);
    }

    /// <summary>The bar yields at 25 kN.</summary>
    [Fact]
    public void A_path_that_stops_short_leaves_its_results()
    {
        var failure = Assert.Throws<IncompleteException>(() => Solve("""
            materials: {m: {E: 2.0e+11, yield: 2.5e+8}}
            sections: {s: {material: m, A: 1.0e-4}}
            nodes: {A: [0, 0], B: [1, 0]}
            members: {AB: {nodes: [A, B], section: s, type: bar}}
            supports: [{at: A, fix: pinned}, {at: B, fix: [uy]}]
            loads: {main: [{at: B, fx: 40000}]}
            """, "{path: {type: nonlinear, displacements: small}}"));
        Assert.Equal(0.625, failure.Solution.Case("main").Factor!.Value, 1e-4);
        Assert.Contains(
            "limit load, at which the structure collapses with most ux at node 'B'", failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{path: {type: nonlinear, until: {probe: w, value: 1}}}", "probe")]
    [InlineData("{path: {type: nonlinear, cases: main, stages: {one: {main: 1}}}}", "either 'cases' or 'stages'")]
    [InlineData("{path: {type: nonlinear, imperfection: {from: later, size: 0.01}}, later: {type: buckling}}", "comes before it")]
    [InlineData("{path: {type: static}, modes: {type: modal, after: path}}", "no nonlinear analysis")]
    public void A_request_that_makes_no_sense_is_refused(string analyses, string words) =>
        Assert.Contains(words, Assert.Throws<ModelException>(() => Solve(Untidy, analyses)).Message, StringComparison.Ordinal);

    private static Solution Solve(string model, string analyses) =>
        ModelFile.Parse($"{model}\nanalyses: {analyses}").Model.Solve();
}
