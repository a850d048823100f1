using Germain.Assembly;
using Germain.Numerics;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// The part of a structure that moves with the ground: the modes above the rigid frequency, and the mass that no mode carries.
/// It is in phase with itself, so it is one static case, under the inertia of r − Σ Γⱼ φⱼ over the flexible modes.
/// </summary>
internal sealed class RigidResponse
{
    // In Hz: earthquakes have next to no energy above this.
    private const double LeastFrequency = 33;

    // A spectrum within this part of its value at T = 0 has come back to it.
    private const double Flat = 0.01;

    private const int SampledPeriods = 1000;

    // A base shear that falls below this part of the rigid body's is worth a warning.
    private const double LeastShear = 0.95;

    private readonly SpectrumAnalysis analysis;
    private readonly ModalBasis basis;
    private readonly double frequency;

    public RigidResponse(SpectrumAnalysis analysis, ModalBasis basis)
    {
        (this.analysis, this.basis, frequency) = (analysis, basis, FrequencyOf(analysis));
        Flexible = [.. basis.Modes.Where(mode => mode.Frequency <= frequency)];
    }

    /// <summary>The modes that respond on their own: the lowest of the basis.</summary>
    public IReadOnlyList<Mode> Flexible { get; }

    /// <summary>The period that gives the ground's acceleration: zero, or else the shortest in use.</summary>
    public double Period => double.IsFinite(analysis.Spectrum.At(0)) ? 0 : 1 / Math.Min(frequency, basis.Modes[^1].Frequency);

    /// <summary>The given rigid frequency, or that above which the spectrum keeps its value at T = 0; maybe ∞.</summary>
    public static double FrequencyOf(SpectrumAnalysis analysis)
    {
        if (analysis.RigidFrequency is { } given)
            return given;
        var (ground, step) = (analysis.Spectrum.At(0), 1 / (LeastFrequency * SampledPeriods));
        if (!double.IsFinite(ground))
            return double.PositiveInfinity;
        var flat = Enumerable.Range(1, SampledPeriods)
            .TakeWhile(i => Math.Abs(analysis.Spectrum.At(i * step) - ground) <= Flat * ground).Count();
        return LeastFrequency * SampledPeriods / flat;
    }

    /// <summary>
    /// How far the spectrum strays from the ground's acceleration between T = 0 and a mode's period. It is infinite for a mode
    /// that an earthquake can excite, so that only stiff ones are excused by it.
    /// </summary>
    public static double Excess(SpectrumAnalysis analysis, double omega) =>
        omega > Math.Tau * LeastFrequency && analysis.Spectrum.At(0) is var ground && double.IsFinite(ground)
            ? Enumerable.Range(1, SampledPeriods)
                .Max(i => Math.Abs(analysis.Spectrum.At(Math.Tau / omega * i / SampledPeriods) - ground))
            : double.PositiveInfinity;

    /// <summary>For each direction, the state under a unit acceleration of the ground, signed as a mode's is.</summary>
    public List<DynamicState> States(Setup setup)
    {
        var system = setup.System;
        var (discretization, n) = (system.Discretization, system.Equations);
        double[][] shares = [.. analysis.Directions.Select(direction => Share(discretization.Layout, direction))];
        var forces = discretization.Multiply(discretization.MassOf(analysis.Mass), shares, system.Context.Execution);
        var deflections = setup.Deflections(analysis, [.. forces.SelectMany(one => system.Structure.Reduce(one))], shares.Length);
        return [.. shares.Select((share, d) => new DynamicState
        {
            Displacement = system.Constraints.Expand(deflections.Column(d, n)),
            Acceleration = share,
            Inertia = Array.ConvertAll(share, value => -value),
        })];
    }

    /// <summary>Says which modes are rigid, and warns when stiff ones are not and so give too little.</summary>
    public void Remark(Modeling.Diagnostics diagnostics)
    {
        if (basis.Count - Flexible.Count is > 0 and var count)
        {
            diagnostics.Note(
                Invariant($"In analysis '{analysis.Name}', {count} of the modes lie above {frequency:G4} Hz ") +
                "and move with the ground.", analysis, "rigid_frequency");
        }

        if (analysis.RigidFrequency is null && analysis.Directions.Any(IsUnderrated))
        {
            diagnostics.Warn(
                Invariant($"Most of the mass of analysis '{analysis.Name}' is in modes above {LeastFrequency} Hz, ") +
                "which move nearly in phase. The spectrum is not flat there, so they are combined as if they did not, " +
                Invariant($"and the forces may be too low. Check with 'rigid_frequency: {LeastFrequency}'."),
                analysis, "spectrum");
        }
    }

    private bool IsUnderrated(Vec3 direction)
    {
        var (ground, rest, stiff, square) = (analysis.Spectrum.At(0), 1.0, 0.0, 0.0);
        foreach (var mode in Flexible.Where(mode => mode.Omega > 0))
        {
            var share = basis.MassFraction(mode, direction);
            rest -= share;
            stiff += mode.Frequency > LeastFrequency ? share : 0;
            square += Math.Pow(share * analysis.Spectrum.At(mode.Period), 2);
        }

        return stiff > 0.5 && Math.Sqrt(square + Math.Pow(rest * ground, 2)) < LeastShear * ground;
    }

    private double[] Share(FreedomLayout layout, Vec3 direction)
    {
        var share = new double[layout.Count];
        for (var axis = 0; axis < 3; axis++)
            Vectors.AddScaled(direction[axis], layout.Uniform(axis), share);
        foreach (var mode in Flexible)
            Vectors.AddScaled(-mode.Participation.Dot(direction), mode.Shape.Vector, share);
        return share;
    }
}
