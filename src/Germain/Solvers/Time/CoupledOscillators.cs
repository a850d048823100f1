using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// The exact step of modes that dashpots couple, for loads that are linear in time. With F = V Λ Vᵀ and z = V w, each w obeys
/// λ w' + w = Vᵀ (B q' + (d + s) h'), and the step is the exponential of the system's matrix on (q, q', w, h, h').
/// </summary>
internal sealed class CoupledOscillators
{
    // A dashpot that nothing gives way under has no λ. It gets this part of a step, by which its force then lags.
    private const double LeastLag = 1e-8;

    private readonly (double Omega, double Damping)[] modes;
    private readonly double[][] patterns;
    private readonly DamperCoupling coupling;
    private readonly double[] shapes;
    private readonly double[] lags;
    private readonly double[] w;
    private (double Step, double[] Change) exponential;

    /// <summary>
    /// Starts from the modes' velocities and the loads' factors at time zero. No stroke jumps when a load does.
    /// </summary>
    public CoupledOscillators(
        (double Omega, double Damping)[] modes, double[][] patterns, DamperCoupling coupling, double[] velocities,
        double[] factors,
        double step)
    {
        (this.modes, this.patterns, this.coupling) = (modes, patterns, coupling);
        (shapes, lags, w) = ([.. coupling.Flexibility], new double[coupling.Count], new double[coupling.Count]);
        SymmetricEigen.Solve(shapes, w.Length, lags);
        for (var k = 0; k < w.Length; k++)
        {
            double Stroke(double[][] strokes, double[] amounts) =>
                amounts.Select((amount, i) => amount * Along(k, strokes[i])).Sum();
            w[k] = lags[k] > LeastLag * step
                ? Stroke(coupling.OfCorrections, factors) / lags[k]
                : Stroke(coupling.OfModes, velocities);
            lags[k] = Math.Max(lags[k], LeastLag * step);
        }
    }

    /// <summary>The present z.</summary>
    public double[] Forces()
    {
        var z = new double[w.Length];
        for (var k = 0; k < w.Length; k++)
            Vectors.AddScaled(w[k], shapes.Column(k, w.Length), z);
        return z;
    }

    /// <summary>Takes a step, over which the loads' factors go from one set of values to the next.</summary>
    public void Advance(double step, double[] positions, double[] velocities, double[] factors, double[] next)
    {
        double[] state = [.. positions, .. velocities, .. w, .. factors, .. next.Zip(factors, (to, from) => (to - from) / step)];
        if (step != exponential.Step)
            exponential = (step, ChangeOver(step, state.Length));
        var row = 0;
        foreach (var part in (ReadOnlySpan<double[]>)[positions, velocities, w])
        {
            for (var i = 0; i < part.Length; i++)
                part[i] += Vectors.Dot(exponential.Change.Column(row++, state.Length), state);
        }
    }

    private double Along(int shape, double[] strokes) => Vectors.Dot(shapes.Column(shape, w.Length), strokes);

    private double[] ChangeOver(double step, int size)
    {
        var (n, loads, a) = (modes.Length, coupling.OfCorrections.Length, new double[size * size]);
        var (firstForce, firstLoad, firstRate) = (2 * n, 2 * n + w.Length, 2 * n + w.Length + loads);
        void Set(int row, int column, double rate) => a[row * size + column] = step * rate;
        foreach (var (j, (omega, damping)) in modes.Index())
        {
            Set(j, n + j, 1);
            Set(n + j, j, -omega * omega);
            Set(n + j, n + j, -damping);
            for (var e = 0; e < loads; e++)
                Set(n + j, firstLoad + e, patterns[e][j]);
            for (var k = 0; k < w.Length; k++)
            {
                Set(n + j, firstForce + k, -Along(k, coupling.OfModes[j]));
                Set(firstForce + k, n + j, Along(k, coupling.OfModes[j]) / lags[k]);
            }
        }

        for (var e = 0; e < loads; e++)
            Set(firstLoad + e, firstRate + e, 1);
        for (var k = 0; k < w.Length; k++)
        {
            Set(firstForce + k, firstForce + k, -1 / lags[k]);
            for (var e = 0; e < loads; e++)
                Set(firstForce + k, firstRate + e,
                    (Along(k, coupling.OfCorrections[e]) + Along(k, coupling.OfSupports[e])) / lags[k]);
        }

        var ofDashpots = Math.Max(1 / lags.Min(), coupling.OfModes.Sum(strokes => Vectors.Dot(strokes, strokes)));
        return Exponential.LessIdentity(
            a, size, step * Math.Max(ofDashpots, modes.Max(mode => Math.Max(mode.Omega, mode.Damping))));
    }
}
