using Germain.Meshing;
using Germain.Modeling;
using Germain.Results;

namespace Germain.Accuracy;

/// <summary>One analysis's frequencies, factors, probes and headlines on each mesh so far.</summary>
/// <param name="analysis">The analysis as the user asked for it.</param>
/// <param name="isSuperposed">Whether another analysis uses all of its modes.</param>
internal sealed class AnalysisHistory(Analysis analysis, bool isSuperposed)
{
    private readonly List<ConvergenceLevel> levels = [];
    private readonly List<AnalysisResult> earlier = [];
    private readonly Dictionary<ReadingName, List<double>> values = [];
    private AnalysisResult? last;

    public Analysis Analysis => analysis;

    public RefinedAnalysis Refined => analysis.Accept(new AnalysisRefinement(last, isSuperposed));

    public ModeHistory Modes => field ??= new(Refined.Asked);

    /// <summary>Those of the last mesh.</summary>
    public IReadOnlyList<Reading> Readings { get; private set; } = [];

    public ConvergenceStudy Study { get; private set; } = new([], []);

    /// <summary>Whether a warning says that the last mesh or time step is too coarse.</summary>
    public bool IsCoarse => last?.Coarseness > 0;

    public void Add(Solution solution, AnalysisResult result, Refinement way)
    {
        last = result;
        var errors = (ErrorNorms?)null;
        result.Accept(new(
            Static: statics =>
            {
                errors = ErrorsAgainstExact(statics);
                KeepClearOfSingularPlaces(statics);
            },
            Modal: modal => Modes.Add([.. modal.Modes.Select(mode => (mode.Frequency, mode.Shape))]),
            Buckling: buckling => Modes.Add([.. buckling.Modes.Select(mode => (mode.Factor, mode.Shape))]),
            Harmonic: _ => { },
            Transient: _ => { }));
        var rates = way != Refinement.Adaptive && (levels.LastOrDefault()?.Errors, errors) is ({ } before, { } now)
            ? new ErrorNorms(Math.Log2(before.L2 / now.L2), Math.Log2(before.H1 / now.H1), Math.Log2(before.H2 / now.H2))
            : (ErrorNorms?)null;
        levels.Add(new(solution.Summary.Elements, solution.Summary.Equations, errors, rates));

        AddReadings(solution.Mesh, result);
        var nodal = NodalTrend(solution.Mesh, way);
        var ofModes = Modes.Series(nodal)
            .Select((mode, j) => new ConvergenceSeries(Padded(mode.Values), mode.Estimate) { Mode = j });
        Study = new([.. levels], [.. ofModes, .. ReadingSeries(nodal)]) { IsAdaptive = way == Refinement.Adaptive };
    }

    /// <summary>The last result without its spare modes, and with errors that include what no refinement has removed.</summary>
    public AnalysisResult Finish(FacetError? facets)
    {
        var result = last!;
        foreach (var series in Study.Series.Where(series => series.Mode is null || series.Values[^1] != 0))
        {
            var least = Math.Max(result.Coarseness, facets?.Of(series.StressAt) ?? 0);
            series.Estimate = series.Estimate with { Error = Math.Max(series.Error, Math.Min(1, least)) };
        }

        result.Accept(new(
            Static: statics =>
            {
                foreach (var one in statics.Cases.Values)
                    SetErrors(one);
            },
            Modal: modal =>
            {
                foreach (var (mode, series) in modal.Modes.Zip(Study.Series))
                    mode.Error = series.Error;
                result =
                    new ModalResult(analysis, [.. modal.Modes.Take(Modes.Wanted)], modal.Check)
                    {
                        MovingMass = modal.MovingMass,
                        MovingInertia = modal.MovingInertia,
                    };
            },
            Buckling: buckling =>
            {
                foreach (var (mode, series) in buckling.Modes.Zip(Study.Series))
                    mode.Error = series.Error;
                result = new BucklingResult(analysis, [.. buckling.Modes.Take(Modes.Wanted)], buckling.Check);
            },
            Harmonic: _ => { },
            Transient: _ => { }));
        result.Convergence = Study;
        return result;
    }

    /// <summary>
    /// Frequencies and deflections converge as h^(2p), where p is 1 for linear cells and 2 for quadratic and cubic Hermite ones.
    /// An adaptive step aims only to quarter their error, and so does a halved time step.
    /// </summary>
    private Trend NodalTrend(Mesh mesh, Refinement way)
    {
        static int OrderOf(MeshPart part) => part.Region.Element?.ToUpperInvariant() == "BFS" ? 2 : part.Shape.Order;
        var order = mesh.Parts.Select(OrderOf).DefaultIfEmpty(2).Min();
        var trend = new Trend(way == Refinement.Adaptive ? 2 : 2 * order, way) { IsLinear = order == 1 };

        // The errors of the step, the modes and the mesh may cancel, so a response scatters as it does between free meshes.
        return analysis.Traits.Inertia == Inertia.ForcedVibration ? trend with { Order = 2, Way = Refinement.Afresh } : trend;
    }

    private ErrorNorms? ErrorsAgainstExact(StaticResult result)
    {
        if (analysis is not CaseAnalysis { Exact: { } exact })
            return null;
        return result.Cases.Count == 1 ? ExactErrors.Of(result.Cases.Values.First(), exact, analysis) : throw new ModelException(
            $"An exact solution belongs to one load case. Name it in 'cases' of analysis '{analysis.Name}'.", analysis, "exact");
    }

    /// <summary>
    /// A peak keeps the distance from singular places that the first mesh gave it, or it would have no limit either.
    /// </summary>
    private void KeepClearOfSingularPlaces(StaticResult result)
    {
        if (earlier is not [StaticResult first, ..])
            return;
        foreach (var one in result.Cases.Values.Where(one => one.MainPeak is not null))
            one.Peaks = StressPeaks.Of(one.Snapshot, one.Singular.Value, first.Cases[one.Name].Singular.Value);
    }

    private void AddReadings(Mesh mesh, AnalysisResult result)
    {
        Readings = Accuracy.Readings.Of(mesh, result);
        foreach (var gone in values.Keys.Except(Readings.Select(reading => reading.Name)).ToList())
            values.Remove(gone);
        foreach (var reading in Readings)
        {
            var before =
                reading.Earlier is { } read ? earlier.Select(read).OfType<double>() : values.GetValueOrDefault(reading.Name);
            values[reading.Name] = [.. before ?? [], reading.Value];
        }

        // Only headlines are read again, but the first mesh also fixes how far peaks keep from singular places.
        if (earlier.Count == 0 || Readings.Any(reading => reading.Name.IsHeadline))
            earlier.Add(result);
    }

    private IEnumerable<ConvergenceSeries> ReadingSeries(Trend nodal)
    {
        // Stresses, being derivatives, converge more slowly even when smoothed.
        Estimate EstimateOf(Reading one) => Estimate.Of(
            values[one.Name], nodal with { Order = one.IsNodal ? nodal.Order : 2, MayBeSingular = one.MayBeSingular }, one.Scale);
        foreach (var parts in Readings.GroupBy(reading => reading.Name with { Part = 0 }))
        {
            var (shown, name) = (parts.First(), parts.Key);
            var error = parts.Max(part => Math.Max(EstimateOf(part).Error, part.LeastError));
            var estimate = EstimateOf(shown) with { Error = error };
            yield return new(Padded(values[name]), estimate)
            {
                Case = name.Case,
                Probe = name.IsHeadline ? null : name.Name,
                Headline = name.IsHeadline ? name.Name : null,
                StressAt = shown.IsNodal ? null : shown.At,
            };
        }
    }

    private void SetErrors(CaseResult result)
    {
        var own = Study.Series.Where(series => series.Case == result.Name).ToList();
        result.ProbeErrors = own.Where(series => series.Probe is not null)
            .ToDictionary(series => series.Probe!, series => series.Error);
        result.Peaks = result.Peaks.ToDictionary(peak => peak.Key, peak =>
            own.Find(series => series.Headline == peak.Key) is { } series
                ? peak.Value with { Error = series.Error } : peak.Value);
    }

    private double?[] Padded(List<double> known) =>
        [.. new double?[levels.Count - known.Count], .. known.Select(value => (double?)value)];
}
