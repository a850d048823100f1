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
    /// <summary>The greatest value. If the analysis chose its own steps, that may lie between the times of the results.</summary>
    public double Max => Extremes?.Greatest.Value ?? Values.Max();

    /// <summary>The least value, likewise.</summary>
    public double Min => Extremes?.Least.Value ?? Values.Min();

    /// <summary>The extremes over steps that the values do not all show.</summary>
    internal ((double Value, double Time) Least, (double Value, double Time) Greatest)? Extremes { get; init; }

    /// <summary>The extremes with their times, given those of the values.</summary>
    internal ((double Value, double Time) Least, (double Value, double Time) Greatest) ExtremesAt(IReadOnlyList<double> times) =>
        Extremes ?? (Values.Zip(times).MinBy(point => point.First), Values.Zip(times).MaxBy(point => point.First));
}

/// <summary>The results of a transient analysis, or of heat in time.</summary>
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

    /// <summary>How many steps it took, if it chose them itself.</summary>
    public int? Steps { get; internal init; }

    /// <summary>For heat in time, the heat balance.</summary>
    public HeatBalance? HeatBalance { get; internal init; }

    /// <summary>For a nonlinear motion, the energy balance.</summary>
    public EnergyBalance? Energy { get; internal init; }

    /// <summary>When, where and why it stopped before its end; null if it did not.</summary>
    public string? Failure { get; internal init; }

    /// <summary>For heat in time, the temperatures at its end and at the times that loads ask for.</summary>
    internal IReadOnlyDictionary<double, NodalValues> Temperatures { get; init; } = new Dictionary<double, NodalValues>();

    internal IReadOnlyList<Snapshot> Kept { get; init; } = [];

    internal override void Accept(ResultVisitor visitor) => visitor.Transient(this);

    private protected override IEnumerable<Snapshot> ListSnapshots() => Kept;
}
