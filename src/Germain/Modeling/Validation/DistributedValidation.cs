namespace Germain.Modeling;

/// <summary>Refuses what a distributed job cannot do.</summary>
internal static class DistributedValidation
{
    public static void Check(Model model, Diagnostics diagnostics)
    {
        foreach (var analysis in model.EffectiveAnalyses)
        {
            var isSkyline = (analysis.Solver ?? model.Solver) == Solver.Skyline;
            var obstacle = isSkyline ? ("The skyline solver", "solver") : analysis.Traits.Undistributed;
            if (analysis is not HeatAnalysis && model.HasOneWayParts(analysis))
                obstacle ??= ("A structure with one-way parts or a prestress", "type");
            if (obstacle is not var (what, key))
                continue;
            var remedy = $"Run analysis '{analysis.Name}' without --ranks and --solver petsc.";
            diagnostics.Error($"{what} is not distributed. {remedy}", analysis, key);
        }
    }
}
