namespace Germain.Analyses;

internal static class TransientHeatSolver
{
    public static TransientResult Solve(SolveCache cache, TransientHeatAnalysis analysis) =>
        throw new ModelException("Heat in time cannot be solved yet.", analysis);
}
