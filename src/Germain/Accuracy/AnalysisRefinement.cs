using Germain.Analyses;
using Germain.Modeling;

namespace Germain.Accuracy;

/// <summary>What a sequence of meshes does with an analysis.</summary>
/// <param name="Next">The analysis to solve on the next mesh.</param>
/// <param name="Asked">How many modes the user asked for, if it finds more to spare.</param>
internal sealed record RefinedAnalysis(Analysis Next, int? Asked = null)
{
    /// <summary>Whether it estimates each cell's error, by which a mesh can adapt.</summary>
    public bool HasCellErrors { get; init; }

    /// <summary>What it approximates that is refined no further.</summary>
    public string? Unrefined { get; init; }
}

/// <summary>
/// Refines what an analysis approximates besides the mesh, so that one sequence measures every error: the time step is halved
/// and the superposed modes are doubled. Eigenvalue analyses get modes to spare, to follow one that changes places.
/// </summary>
/// <param name="last">Its result on the mesh before, if there was one.</param>
/// <param name="isSuperposed">Whether another analysis uses all of its modes, so that it may have no spare ones.</param>
internal sealed class AnalysisRefinement(AnalysisResult? last, bool isSuperposed) : IAnalysisVisitor<RefinedAnalysis>
{
    /// <summary>More modes than this cost more than all else.</summary>
    private const int MostSuperposed = 640;

    public RefinedAnalysis Visit(StaticAnalysis analysis) => new(analysis) { HasCellErrors = true };

    public RefinedAnalysis Visit(SecondOrderAnalysis analysis) => new(analysis) { HasCellErrors = true };

    public RefinedAnalysis Visit(NonlinearAnalysis analysis) => new(analysis)
    {
        HasCellErrors = true,
        Unrefined = last is StaticResult result && result.Cases.Values.Any(one => one.Contacts.Count > 0)
            ? "the contacts' greatest pressures, which under a sharp edge grow without limit as the mesh is refined"
            : null,
    };

    public RefinedAnalysis Visit(HeatAnalysis analysis) => new(analysis);

    public RefinedAnalysis Visit(MovingAnalysis analysis) => new(analysis);

    public RefinedAnalysis Visit(TransientHeatAnalysis analysis) => new(
        last?.Analysis is not TransientHeatAnalysis before ? analysis
        : before.HasFixedSteps ? analysis with { Step = before.Step / 2 }
        : analysis with { Tolerance = before.Tolerance / 8 });

    public RefinedAnalysis Visit(ModalAnalysis analysis)
    {
        var asked = analysis.Modes ?? ModalSolver.DefaultModes;
        return analysis is { Range: null, Shift: null, Method: not EigenMethod.Forward } && !isSuperposed
            ? new(analysis with { Modes = WithSpares(asked) }, asked) { HasCellErrors = true }
            : new(analysis) { HasCellErrors = true };
    }

    public RefinedAnalysis Visit(BucklingAnalysis analysis) =>
        new(analysis with { Modes = WithSpares(analysis.Modes) }, analysis.Modes) { HasCellErrors = true };

    public RefinedAnalysis Visit(HarmonicAnalysis analysis) => WithMoreModes(analysis);

    public RefinedAnalysis Visit(TransientAnalysis analysis) =>
        WithMoreModes(last?.Analysis is TransientAnalysis before
            ? analysis with { Step = before.Step / 2, Phase = before.Phase / 2 }
            : analysis);

    public RefinedAnalysis Visit(RandomAnalysis analysis) => WithMoreModes(analysis);

    public RefinedAnalysis Visit(SpectrumAnalysis analysis) => WithMoreModes(analysis);

    private static int WithSpares(int modes) =>
        modes < 1 || modes > Limits.Modes ? modes : Math.Min(Limits.Modes, modes + Math.Clamp(modes / 2, 2, 10));

    private RefinedAnalysis WithMoreModes(DynamicAnalysis analysis)
    {
        if (analysis.ModesFrom is { } given)
            return new(analysis) { Unrefined = $"the modes beyond those of '{given}'" };
        if (last?.ModesSuperposed is not (> 0 and var count))
            return new(analysis);
        var modes = Math.Max(analysis.Modes ?? 0, Math.Clamp(MostSuperposed, count, 2 * count));
        return new(analysis with { Modes = modes }) { Unrefined = count < MostSuperposed ? null : $"the modes beyond {count}" };
    }
}
