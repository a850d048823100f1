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

        var (covariance, squares, samples) =
            setup.Context.Phase("Integrating", execution => Integrate(analysis, response, execution));
        response.WarnOfCoarseMesh();
        var (combination, motions) = (new PeakCombination(covariance), Motions(setup, response));
        var (states, supports) = PeakCase.Solved(setup, analysis, motions);
        var values = motions.ConvertAll(signals.Read);
        var probes = PeakCase.Probes(setup, analysis, signals, values, s => Math.Sqrt(squares[s]), combination);
        var densities = signals.Probes.Where(probe => probe.Width == 1)
            .Select(probe => (probe.Probe.Name, Signal: probe.Starts.MaxBy(s => squares[s])))
            .ToDictionary(one => one.Name, one => samples.Select(sample => sample.Densities[one.Signal]).ToArray());
        double[] frequencies = [.. samples.Select(sample => sample.Frequency)];
        return new(analysis, [PeakCase.Of(setup, CaseName, states, supports, combination, probes)])
        {
            Densities = new(frequencies, Array.ConvertAll(frequencies, DensityOf(analysis).Invoke), densities),
        };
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

    /// <summary>W, row by row, the mean square of each signal, and their densities at rising frequencies.</summary>
    private static (double[] Covariance, double[] Squares, List<(double Frequency, double[] Densities)> Samples) Integrate(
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
        var samples = new List<(double Frequency, double[] Densities)>();
        var (motion, unbounded) = (0.0, (Motion: 0.0, At: 0.0));
        foreach (var (from, to) in grid.Points.Zip(grid.Points.Skip(1)))
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            foreach (var (xi, share) in rule)
            {
                var frequency = double.Lerp(from, to, (1 + xi.X) / 2);
                var (input, width) = (density(frequency), share * (to - from) / 2);
                var (q, factors) = response.At(frequency, _ => 1);
                var (weight, lag) = (width * input, response.Lag(frequency));
                AddProducts(weight, [.. q, .. factors, .. factors.Select(factor => lag * factor)], covariance);
                var outputs = Array.ConvertAll(response.Read(frequency, q, factors), y => input * y.Magnitude * y.Magnitude);
                Vectors.AddScaled(width, outputs, squares);
                samples.Add((frequency, outputs));
                var own = weight * q.Sum(coordinate => Math.Pow(frequency * coordinate.Magnitude, 2));
                motion += own;
                if (own > unbounded.Motion && grid.IsUndamped(frequency))
                    unbounded = (own, frequency);
            }
        }

        samples.Sort((a, b) => a.Frequency.CompareTo(b.Frequency));
        return unbounded.Motion <= Undriven * motion ? (covariance, squares, samples) : throw new UnsolvableException(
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
