using Germain.Assembly;
using Germain.Recovery;
using Germain.Results;

namespace Germain;

/// <summary>
/// The proof that no mode was skipped: by Sylvester's law, K − σM has one negative pivot for each mode below σ.
/// </summary>
/// <param name="Limit">The frequency in Hz, or the buckling factor, below which modes were counted.</param>
/// <param name="Counted">The negative pivots.</param>
/// <param name="Found">The modes accounted for below the limit.</param>
public sealed record ModeCount(double Limit, int Counted, int Found)
{
    /// <summary>
    /// How many of those found were not computed, since a count just below the last mode proves that they repeat its value.
    /// </summary>
    public int Repeats { get; init; }
}

/// <summary>The results of a modal analysis.</summary>
public sealed class ModalResult : AnalysisResult
{
    internal ModalResult(Analysis analysis, IReadOnlyList<Mode> modes, ModeCount check)
        : base(analysis) => (Modes, Check) = (modes, check);

    /// <summary>The modes in rising order, rigid-body modes first.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>The proof that none was skipped.</summary>
    public ModeCount Check { get; }

    /// <summary>The mass that is free to move along each axis, which all modes' effective masses add up to.</summary>
    public Vec3 MovingMass { get; internal init; }

    /// <summary>The moment of inertia of that mass about each axis through its centre.</summary>
    public Vec3 MovingInertia { get; internal init; }

    /// <summary>The values that the analysis's <see cref="ModeTable"/> derives or compares.</summary>
    public IReadOnlyList<ModeColumn> Columns => field ??=
        ModeColumn.Of(((ModalAnalysis)Analysis).Table, ModeTable.OfVibration, Modes.Select(mode => mode.Omega));

    internal override void Accept(ResultVisitor visitor) => visitor.Modal(this);

    private protected override IEnumerable<Snapshot> ListSnapshots() => Modes.Select((mode, index) =>
        new Snapshot($"{index + 1}", mode.Shape, mode.Smoother) { Frequency = mode.Frequency, IsMode = true, IsBrief = true });
}

/// <summary>A natural mode, scaled to unit modal mass.</summary>
public sealed class Mode : ModeShape
{
    internal Mode(double omega, NodalValues shape, Smoother smoother)
        : base(shape) => (Omega, Smoother) = (omega, smoother);

    /// <summary>The angular frequency, in radians per second; zero for a rigid-body mode.</summary>
    public double Omega { get; }

    /// <summary>The frequency, in Hz.</summary>
    public double Frequency => Omega / Math.Tau;

    /// <summary>The period, in seconds; infinite for a rigid-body mode.</summary>
    public double Period => 1 / Frequency;

    /// <summary>The participation factor φᵀM r for a unit translation r along each axis.</summary>
    public Vec3 Participation { get; internal init; }

    /// <summary>The mass that takes part when the ground shakes along each axis.</summary>
    public Vec3 EffectiveMass =>
        new(Participation.X * Participation.X, Participation.Y * Participation.Y, Participation.Z * Participation.Z);

    /// <summary>The participation factor for a unit rotation about each axis through the centre of the moving mass.</summary>
    public Vec3 RotationParticipation { get; internal set; }

    /// <summary>The moment of inertia that takes part when the ground turns about each of those axes.</summary>
    public Vec3 EffectiveInertia => RotationParticipation is var (x, y, z) ? new(x * x, y * y, z * z) : default;

    /// <summary>How far the mode is from satisfying K φ = ω² M φ, relatively.</summary>
    public double Residual { get; internal init; }

    /// <summary>The estimated relative error of the frequency, when the mesh was refined to find it.</summary>
    public double? Error { get; internal set; }

    internal Smoother Smoother { get; }
}
