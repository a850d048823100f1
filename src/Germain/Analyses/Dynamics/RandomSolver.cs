using System.Numerics;
using Germain.Numerics;
using Germain.Shapes;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// Root mean squares under a stationary random load. The response is Σ yᵢ(f) xᵢ over fixed states: the modes, and each excitation
/// with its static correction. So any linear result has the variance Σ Wᵢⱼ xᵢ xⱼ, with W = ∫ Re(y y*) G df.
/// </summary>
internal static class RandomSolver
{
    private const string CaseName = "rms";

    // Four Gauss points integrate a resonance to about six digits over intervals in which its phase rises by this much.
    private const double Rise = 0.5;

    // The density is first sampled on this many intervals, and then until it strays from its chords by less than this share.
    private const int FirstIntervals = 200;
    private const double Curved = 0.01;

    // A jump of the density is located to this part of its frequency.
    private const double Step = 1e-5;

    // An undamped resonance with less than this share of the motion is one that the load does not drive.
    private const double Undriven = 1e-4;

    public static StaticResult Solve(Setup setup, RandomAnalysis analysis)
    {
        List<Excitation> excitations = analysis.Ground is { } axis
            ? [Excitation.OfGround(setup.System, analysis, axis, 0)]
            : [.. Excitation.OfCase(setup, analysis, analysis.CasesUsed(setup.Model).First(), 0)];
        var ((low, high), signals) = (analysis.Band!.Value, new ProbeSignals(setup, analysis.Mass) { ArePeaks = true });
        var response = new SteadyResponse(setup, analysis, excitations, high, signals);
        if (low == 0 && response.Basis.Modes[0].Omega == 0)
        {
            throw new UnsolvableException(
                $"The structure is not fully held, so it drifts without bound in analysis '{analysis.Name}'. Start above 0 Hz.");
        }

        var (covariance, squares) = setup.Context.Phase("Integrating", execution => Integrate(analysis, response, execution));
        response.WarnOfCoarseMesh();
        var (combination, motions) = (new PeakCombination(covariance), Motions(setup, response));
        var (states, supports) = PeakCase.Solved(setup, analysis, motions);
        var values = motions.ConvertAll(signals.Read);
        var probes = PeakCase.Probes(setup, analysis, signals, values, s => Math.Sqrt(squares[s]), combination);
        return new(analysis, [PeakCase.Of(setup, CaseName, states, supports, combination, probes)]);
    }

    /// <summary>The states x: the modes, then what each excitation adds directly, then each one's static correction.</summary>
    private static List<DynamicState> Motions(Setup setup, SteadyResponse response)
    {
        var (parts, basis) = (response.Parts, response.Basis);
        DynamicState Direct(Excitation excitation, double[] loads)
        {
            var inertia = setup.System.Constraints.Expand(basis.Combine(loads));
            if (excitation.State.Inertia is { } own)
                Vectors.AddScaled(1, own, inertia);
            return excitation.State with { Inertia = inertia };
        }

        return
        [
            .. basis.Modes.Select(DynamicState.Of), .. parts.Excitations.Zip(parts.Loads, Direct),
            .. parts.Corrections.Select(DynamicState.Moving),
        ];
    }

    /// <summary>W, row by row, and the mean square of each signal.</summary>
    private static (double[] Covariance, double[] Squares) Integrate(
        RandomAnalysis analysis, SteadyResponse response, Execution execution)
    {
        var density = DensityOf(analysis);
        bool IsCurved(double from, double to)
        {
            var ends = density(from) + density(to);
            return to - from > Step * to && Math.Abs(ends - 2 * density((from + to) / 2)) > Curved * ends;
        }

        var grid = new FrequencyGrid(response, FirstFrequencies(analysis), Rise, IsCurved);
        var count = response.Basis.Count + 2 * response.Parts.Excitations.Count;
        var (covariance, squares, rule) = (new double[count * count], new double[response.Signals.Count], Quadrature.Box(1, 4));
        var (motion, unbounded) = (0.0, (Motion: 0.0, At: 0.0));
        foreach (var (from, to) in grid.Points.Zip(grid.Points.Skip(1)))
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            foreach (var (xi, share) in rule)
            {
                var frequency = double.Lerp(from, to, (1 + xi.X) / 2);
                var (weight, (q, factors)) = (share * (to - from) / 2 * density(frequency), response.At(frequency, _ => 1));
                var lag = response.Lag(frequency);
                AddProducts(weight, [.. q, .. factors, .. factors.Select(factor => lag * factor)], covariance);
                foreach (var (s, value) in response.Read(frequency, q, factors).Index())
                    squares[s] += weight * value.Magnitude * value.Magnitude;
                var own = weight * q.Sum(coordinate => Math.Pow(frequency * coordinate.Magnitude, 2));
                motion += own;
                if (own > unbounded.Motion && grid.IsUndamped(frequency))
                    unbounded = (own, frequency);
            }
        }

        return unbounded.Motion <= Undriven * motion ? (covariance, squares) : throw new UnsolvableException(
            Invariant($"Analysis '{analysis.Name}' drives a resonance at {unbounded.At:G4} Hz that nothing damps, ") +
            "so its response has no bound. Give a 'damping'.");
    }

    private static void AddProducts(double weight, Complex[] y, double[] covariance)
    {
        var (real, imaginary) = (Array.ConvertAll(y, value => value.Real), Array.ConvertAll(y, value => value.Imaginary));
        for (var i = 0; i < y.Length; i++)
        {
            Vectors.AddScaled(weight * real[i], real, covariance.Column(i, y.Length));
            Vectors.AddScaled(weight * imaginary[i], imaginary, covariance.Column(i, y.Length));
        }
    }

    /// <summary>The corners of the table, and steps that grow in proportion to the frequency.</summary>
    private static List<double> FirstFrequencies(RandomAnalysis analysis)
    {
        var (low, high) = analysis.Band!.Value;
        var first = low > 0 ? low : high / 1e4;
        var steps = Enumerable.Range(0, FirstIntervals).Select(i => first * Math.Pow(high / first, (double)i / FirstIntervals));
        var corners = analysis.Psd.Points?.Select(point => point.X) ?? [];
        return [low, .. steps.Concat(corners).Where(frequency => frequency > low && frequency < high).Distinct().Order(), high];
    }

    private static Func<double, double> DensityOf(RandomAnalysis analysis)
    {
        if (analysis.LogLog)
        {
            var logarithm = Curve.Table(analysis.Psd.Points!.Select(point => (Math.Log(point.X), Math.Log(point.Y))));
            return frequency => Math.Exp(logarithm.At(Math.Log(frequency)));
        }

        return frequency => analysis.Psd.At(frequency) is >= 0 and < double.MaxValue and var density
            ? density
            : throw new ModelException(
                Invariant($"The 'psd' must be finite and not negative, and is not at {frequency:G6} Hz."), analysis, "psd");
    }
}
