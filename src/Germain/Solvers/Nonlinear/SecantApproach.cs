using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Brings a trial state near to equilibrium with the factor of the last step, by Anderson's acceleration (1965). Each pass costs
/// the forces and one substitution. Newton's method then needs one new factor, whose pivots judge the state, and not several.
/// </summary>
internal sealed class SecantApproach(Newton newton)
{
    // In a smaller structure a factor costs little more than a pass.
    private const int LeastEquations = 4000;

    // It stops when this part of the largest force is out of balance, which is near enough for the next tangent to last.
    private const double Near = 1e-4;

    // It gives up after so many passes, or when so many have brought no better state.
    private const int MostPasses = 25;
    private const int Patience = 6;

    // A secant with less than this part outside the span of the others brings only round-off.
    private const double Dependent = 1e-6;

    private readonly double[] weights = Array.ConvertAll(newton.Equilibrium.Reach, reach => reach * reach);

    // For each pass, the change of the correction, orthonormalized, and the change of the corrected state that goes with it.
    // Their memory serves every step.
    private readonly List<(double[] OfCorrection, double[] OfState)> secants = [];
    private int known;

    /// <summary>Gaps and hinges change the tangent too suddenly for an old one to be of use.</summary>
    public static bool Suits(Equilibrium equilibrium) =>
        equilibrium is { Structure.Equations: >= LeastEquations, HasKinks: false, HasYieldingBeams: false };

    /// <summary>The forces on the best state that it finds, which is the trial itself at worst.</summary>
    public Balance From(IIntegrator integrator, State trial)
    {
        Balance? balance = null;
        var (best, least, bestPass, pass) = (trial, double.PositiveInfinity, 0, 0);
        double[] correction = new double[weights.Length + 1], before = [.. correction], taken = [.. correction];
        (known, newton.Tangent.IsRough) = (0, true);
        for (; pass < MostPasses && pass - bestPass <= Patience; pass++)
        {
            balance = integrator.Evaluate(trial);
            var force = balance.Fault is null ? newton.Residual(balance).Size : double.NaN;
            if (force < least)
                (best, least, bestPass) = (trial, force, pass);
            if (!double.IsFinite(force) || force <= Near * balance.Scale)
                break;

            // These vectors hold the motion, and then the factor.
            var (motion, time) = integrator.Correct(balance, newton.Tangent);
            motion.CopyTo(correction, 0);
            correction[^1] = time;
            if (pass > 0)
                Remember(correction, before, taken);
            Mix(correction, taken);
            taken.AsSpan(..^1).CopyTo(motion);
            trial = integrator.Apply(trial, new(motion, taken[^1]), 1);
            (before, correction) = (correction, before);
            newton.Iterations++;
        }

        newton.Tangent.IsRough = false;
        return bestPass == pass ? balance! : integrator.Evaluate(best);
    }

    private void Remember(double[] correction, double[] before, double[] taken)
    {
        if (known == secants.Count)
            secants.Add((new double[taken.Length], new double[taken.Length]));
        var (change, ofState) = secants[known];
        for (var i = 0; i < change.Length; i++)
            ofState[i] = taken[i] + (change[i] = correction[i] - before[i]);
        var whole = Math.Sqrt(Dot(change, change));
        foreach (var earlier in secants.Take(known))
        {
            var share = Dot(change, earlier.OfCorrection);
            Vectors.AddScaled(-share, earlier.OfCorrection, change);
            Vectors.AddScaled(-share, earlier.OfState, ofState);
        }

        var length = Math.Sqrt(Dot(change, change));
        if (!(length > Dependent * whole))
            return;
        Vectors.Scale(1 / length, change);
        Vectors.Scale(1 / length, ofState);
        known++;
    }

    /// <summary>Writes the step to the corrected mixture of the states so far whose correction is least.</summary>
    private void Mix(double[] correction, double[] step)
    {
        correction.CopyTo(step, 0);
        foreach (var (change, ofState) in secants.Take(known))
            Vectors.AddScaled(-Dot(correction, change), ofState, step);
    }

    private double Dot(double[] a, double[] b) => VectorBlocks.WeightedDot(a.AsSpan(..^1), weights, b.AsSpan(..^1));
}
