using Germain.Modeling;
using Germain.Results;

namespace Germain.Analyses;

/// <summary>Sends each kind of analysis to its solver.</summary>
internal sealed class AnalysisSolvers(SolveCache cache) : IAnalysisVisitor<AnalysisResult>
{
    public static AnalysisResult Solve(SolveCache cache, Analysis analysis)
    {
        var result = analysis.Accept(new AnalysisSolvers(cache));
        if (!analysis.IsHeat)
            TheoryLimits.Check(cache.SetupOf(analysis), result);
        if (!analysis.IsHeat && result is StaticResult cases && cache.SetupOf(analysis) is var setup)
        {
            (cases.Probes, cases.Others) = (setup.Probes, setup.Earlier);
            if (analysis is MovingAnalysis || cases.SteadyParts.Count > 0)
                EnvelopeSites.WarnOfOmissions(setup.Probes, setup.System.Discretization, analysis, setup.Context.Diagnostics);
        }

        return result;
    }

    public AnalysisResult Visit(StaticAnalysis analysis) => WithPeaks(StaticSolver.Solve(cache.SetupOf(analysis), analysis));

    public AnalysisResult Visit(SecondOrderAnalysis analysis) =>
        WithPeaks(SecondOrderSolver.Solve(cache.SetupOf(analysis), analysis));

    public AnalysisResult Visit(NonlinearAnalysis analysis) =>
        WithPeaks(NonlinearSolver.Solve(cache.SetupOf(analysis), analysis, cache.Ends));

    public AnalysisResult Visit(MovingAnalysis analysis) => MovingSolver.Solve(cache.SetupOf(analysis), analysis);

    public AnalysisResult Visit(HeatAnalysis analysis) => HeatSolver.Solve(cache, analysis);

    public AnalysisResult Visit(TransientHeatAnalysis analysis) => TransientHeatSolver.Solve(cache, analysis);

    public AnalysisResult Visit(ModalAnalysis analysis) => analysis.After is null
        ? ModalSolver.Solve(cache.SetupOf(analysis), analysis)
        : AboutState.Solve(cache.SetupOf(analysis), analysis);

    public AnalysisResult Visit(BucklingAnalysis analysis) => analysis.After is null
        ? BucklingSolver.Solve(cache.SetupOf(analysis), analysis)
        : AboutState.Solve(cache.SetupOf(analysis), analysis);

    public AnalysisResult Visit(HarmonicAnalysis analysis) => HarmonicSolver.Solve(Preloaded(analysis), analysis);

    public AnalysisResult Visit(TransientAnalysis analysis)
    {
        RecordWindow.Check(analysis, cache.Context.Diagnostics);
        return analysis.Nonlinear
            ? NonlinearTransientSolver.Solve(cache.SetupOf(analysis), analysis, cache.Ends)
            : TransientSolver.Solve(Preloaded(analysis), analysis);
    }

    public AnalysisResult Visit(RandomAnalysis analysis) => WithPeaks(RandomSolver.Solve(Preloaded(analysis), analysis));

    public AnalysisResult Visit(SpectrumAnalysis analysis) => WithPeaks(SpectrumSolver.Solve(Preloaded(analysis), analysis));

    private Setup Preloaded(DynamicAnalysis analysis) => cache.SetupOf(analysis).Under(analysis);

    private StaticResult WithPeaks(StaticResult result) => PeakChecks.Check(cache.SetupOf(result.Analysis), result);
}
