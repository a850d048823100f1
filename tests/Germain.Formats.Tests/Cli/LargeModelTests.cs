namespace Germain.Formats.Tests;

/// <summary>The short cuts that only large models take: a factor in single precision, and the reuse of a tangent's.</summary>
public class LargeModelTests
{
    private const string Frame = """
        materials: {m: {E: 2e11, nu: 0.3}}
        sections: {s: {material: m, A: 0.01, Iy: 1e-4, Iz: 2e-4, J: 1e-5}}
        grid: {x: {bays: 14, spacing: 5}, y: {bays: 14, spacing: 4}, z: {bays: 16, spacing: 3}}
        repeat:
          - for: {a: x, n: y, k: 1..16}
            members:
              c$a$n-$k: {nodes: [$a$n-$(k - 1), $a$n-$k], section: s}
              b$a$n-$k: {nodes: [$a$n-$k, $(next a)$n-$k], section: s}
              t$a$n-$k: {nodes: [$a$n-$k, $a$(next n)-$k], section: s}
        loads: {main: [{at: A1-16, fx: 1e5, fz: -1e6}]}

        """;

    [Fact]
    public void A_factor_in_single_precision_is_refined_to_the_answer_of_that_in_double()
    {
        const string Held = Frame + "supports: [{at: {z: 0}, fix: clamped}]";
        var (single, full) = (Solved.Solve(Held).Case("main"), Solved.Solve("solver: sparse\n" + Held).Case("main"));

        var largest = full.Displacements.Values.Max(motion => motion.Translation.Length);
        var difference = full.Displacements.Max(
            one => (one.Value.Translation - single.Displacements[one.Key].Translation).Length);

        // The same bits would mean the same factor.
        Assert.InRange(difference / largest, double.Epsilon, 1e-9);
    }

    [Fact]
    public void A_mechanism_is_still_named() => Assert.Contains(
        "mechanism",
        Assert.Throws<MechanismException>(() => Solved.Solve(Frame + "supports: [{at: {z: 0}, fix: [uy, uz]}]")).Message);

    /// <summary>A bar that is pulled to 1.5 times its yield stress keeps the plastic strain (σ − σy) / H.</summary>
    [Fact]
    public void A_path_that_reuses_its_factors_yields_and_unloads_as_a_bar_does()
    {
        var solution = Solved.Solve("""
            materials: {m: {E: 2e11, nu: 0.3, yield: 2e8, hardening: {isotropic: 1e10}}}
            sections: {s: {material: m, thickness: 0.01}}
            regions: {r: {type: plane-stress, section: s, rectangle: {size: [4, 1], divisions: [50, 10]}}}
            supports: [{at: {x: 0}, fix: [ux]}, {at: {y: 0}, fix: [uy]}]
            loads: {main: [{at: {x: 4}, px: 3e8}]}
            probes: {u: {at: {x: 4, y: 0.37}, value: ux}}
            analyses: {path: {type: nonlinear, displacements: small, stages: {on: {main: 1}, off: {main: 0}}}}
            """);

        Assert.True(solution.Summary.Equations > 4000);
        Assert.Equal(4 * (0.01 + 0.0015), solution.Case("on").Probes["u"], 1e-8);
        Assert.Equal(4 * 0.01, solution.Case("off").Probes["u"], 1e-8);
    }
}
