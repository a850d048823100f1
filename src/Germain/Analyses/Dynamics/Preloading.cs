using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Numerics;

namespace Germain.Analyses;

/// <summary>The static solutions that a dynamic analysis needs, with K + Kσ in place of K when it has a preload.</summary>
internal static class Preloading
{
    public static Setup Under(this Setup setup, DynamicAnalysis analysis) =>
        analysis.Preload is { } name ? setup with { Preload = setup.GeometricStiffnessOf(name) } : setup;

    /// <summary>The deflections under a block of loads on the equations.</summary>
    public static double[] Deflections(this Setup setup, DynamicAnalysis analysis, double[] loads, int count)
    {
        if (setup.Preload is null)
            return setup.Statics.Solve(loads, count);
        var (system, geometric) = (setup.System, setup.Preload.Assemble(setup.System.Store));
        var holds = system.Stiffness.Holds.Except(PrestressedHolds.Stressed(system, geometric).Select(one => one.Hold));
        var tangent = SymmetricMatrix.Combine(1, system.StiffnessWith([.. holds]), 1, geometric);
        using var factor = CriticalLoad.Factorize(system, tangent, geometric, analysis.Preload!, analysis);
        double[] solution = [.. loads];
        factor.Solve(solution, count, setup.Context.Execution);
        return solution;
    }

    /// <summary>The deflection under a load case, as a full vector: u = u₀ − (K + Kσ)⁻¹ Kσ u₀, where K u₀ = f.</summary>
    public static double[] Deflection(this Setup setup, DynamicAnalysis analysis, LoadSet loads)
    {
        var u = setup.Statics.Solve([loads])[0].Displacements;
        if (setup.Preload?.Times(u) is { } forces)
        {
            var change = setup.Deflections(analysis, setup.System.Structure.Reduce(forces), 1);
            Vectors.AddScaled(-1, setup.System.Constraints.Expand(change), u);
        }

        return u;
    }
}
