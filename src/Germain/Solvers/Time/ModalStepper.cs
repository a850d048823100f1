using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>Steps each mode's q'' + c q' + ω² q = p exactly, or all together where dashpots couple them.</summary>
internal sealed class ModalStepper : TimeStepper
{
    private readonly (double Omega, double Damping)[] modes;
    private readonly double[][] patterns;
    private readonly CoupledOscillators? coupled;
    private double[] loads;
    private (double Step, Oscillator[] OfModes) oscillators;

    /// <summary>
    /// Each of <paramref name="patterns"/> is a load on every mode. The first have their <paramref name="factors"/> at time zero,
    /// and any others are those of the <paramref name="coupled"/> dashpots.
    /// </summary>
    public ModalStepper(
        (double Omega, double Damping)[] modes, double[][] patterns, double[] factors, double[] positions, double[] velocities,
        CoupledOscillators? coupled)
    {
        (this.modes, this.patterns, this.coupled, Factors) = (modes, patterns, coupled, [.. factors, .. coupled?.Forces() ?? []]);
        (Positions, Velocities) = (positions, velocities);
        Masses = Array.ConvertAll(modes, _ => 1.0);
        loads = ModalLoads();
    }

    /// <summary>The modal coordinates q.</summary>
    public double[] Positions { get; }

    public override double[] Velocities { get; }

    public override double[] Masses { get; }

    /// <summary>The present factor of each pattern.</summary>
    public double[] Factors { get; private set; }

    public double Acceleration(int mode)
    {
        var (omega, damping) = modes[mode];
        return loads[mode] - damping * Velocities[mode] - omega * omega * Positions[mode];
    }

    public override void Advance(double step, double[] factors)
    {
        if (coupled is not null)
        {
            coupled.Advance(step, Positions, Velocities, Factors[..factors.Length], factors);
            Factors = [.. factors, .. coupled.Forces()];
            loads = ModalLoads();
            return;
        }

        if (step != oscillators.Step)
            oscillators = (step, Array.ConvertAll(modes, mode => new Oscillator(mode.Omega, mode.Damping, step)));
        Factors = factors;
        var next = ModalLoads();
        for (var j = 0; j < next.Length; j++)
            (Positions[j], Velocities[j]) = oscillators.OfModes[j].Advance(Positions[j], Velocities[j], loads[j], next[j]);
        loads = next;
    }

    private double[] ModalLoads()
    {
        var sum = new double[modes.Length];
        for (var e = 0; e < Factors.Length; e++)
            Vectors.AddScaled(Factors[e], patterns[e], sum);
        return sum;
    }
}
