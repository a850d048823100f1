using Germain.Assembly;
using Germain.Recovery;
using Germain.Results;

namespace Germain;

/// <summary>The results of a buckling analysis.</summary>
public sealed class BucklingResult : AnalysisResult
{
    internal BucklingResult(Analysis analysis, IReadOnlyList<BucklingMode> modes, ModeCount check)
        : base(analysis) => (Modes, Check) = (modes, check);

    /// <summary>The modes, by rising factor.</summary>
    public IReadOnlyList<BucklingMode> Modes { get; }

    /// <summary>The proof that none was skipped.</summary>
    public ModeCount Check { get; }

    /// <summary>The values that the analysis's <see cref="ModeTable"/> derives or compares.</summary>
    public IReadOnlyList<ModeColumn> Columns => field ??=
        ModeColumn.Of(((BucklingAnalysis)Analysis).Table, ModeTable.OfBuckling, Modes.Select(mode => mode.Factor));

    /// <summary>The static state under the load that the factors multiply.</summary>
    internal CaseState? State { get; init; }

    internal override void Accept(ResultVisitor visitor) => visitor.Buckling(this);

    private protected override IEnumerable<Snapshot> ListSnapshots() => Modes.Select((mode, index) =>
        new Snapshot($"{index + 1}", mode.Shape, mode.Smoother) { Factor = mode.Factor, IsMode = true, IsBrief = true });
}

/// <summary>A buckled shape, scaled so that its largest translation is one.</summary>
public sealed class BucklingMode : ModeShape
{
    internal BucklingMode(double factor, NodalValues shape, Smoother smoother)
        : base(shape) => (Factor, Smoother) = (factor, smoother);

    /// <summary>The multiple of the load at which it occurs.</summary>
    public double Factor { get; }

    /// <summary>The estimated relative error of the factor, when the mesh was refined to find it.</summary>
    public double? Error { get; internal set; }

    internal Smoother Smoother { get; }
}

/// <summary>A probe's steady response, amplitude × cos(ωt + phase), at each frequency.</summary>
/// <param name="Amplitude">The amplitudes.</param>
/// <param name="Phase">The phases, in radians; negative when the response lags the load.</param>
public sealed record FrequencyResponse(IReadOnlyList<double> Amplitude, IReadOnlyList<double> Phase);

/// <summary>The results of a harmonic analysis.</summary>
public sealed class HarmonicResult : AnalysisResult
{
    internal HarmonicResult(
        Analysis analysis, IReadOnlyList<double> frequencies, IReadOnlyDictionary<string, FrequencyResponse> probes)
        : base(analysis) => (Frequencies, Probes) = (frequencies, probes);

    /// <summary>The frequencies, in Hz.</summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>Each probe's response.</summary>
    public IReadOnlyDictionary<string, FrequencyResponse> Probes { get; }

    /// <summary>Kept when the analysis was given its modes.</summary>
    internal ModalCoordinates? Coordinates { get; init; }

    internal override void Accept(ResultVisitor visitor) => visitor.Harmonic(this);

    private protected override IEnumerable<Snapshot> ListSnapshots() => [];
}

/// <summary>A probe's value at each time.</summary>
/// <param name="Values">The values.</param>
public sealed record TimeHistory(IReadOnlyList<double> Values)
{
    /// <summary>The greatest value.</summary>
    public double Max => Values.Max();

    /// <summary>The least value.</summary>
    public double Min => Values.Min();
}

/// <summary>The results of a transient analysis.</summary>
public sealed class TransientResult : AnalysisResult
{
    internal TransientResult(Analysis analysis, IReadOnlyList<double> time, IReadOnlyDictionary<string, TimeHistory> probes)
        : base(analysis) => (Time, Probes) = (time, probes);

    /// <summary>The times, from zero.</summary>
    public IReadOnlyList<double> Time { get; }

    /// <summary>Each probe's history.</summary>
    public IReadOnlyDictionary<string, TimeHistory> Probes { get; }

    /// <summary>Kept when the analysis was given its modes.</summary>
    internal ModalCoordinates? Coordinates { get; init; }

    /// <summary>
    /// The displacements at the times that were kept. <see cref="AnalysisResult.AllSnapshots"/> has their stresses too.
    /// </summary>
    public IReadOnlyList<(double Time, ModeShape Shape)> Snapshots => field ??=
        [.. Kept.Select(step => (step.Time!.Value, new ModeShape(step.Values)))];

    internal IReadOnlyList<Snapshot> Kept { get; init; } = [];

    internal override void Accept(ResultVisitor visitor) => visitor.Transient(this);

    private protected override IEnumerable<Snapshot> ListSnapshots() => Kept;
}
