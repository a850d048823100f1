using Germain.Elements;

namespace Germain.Analyses;

/// <summary>The least and greatest effect of a train, with where its front then is and which way it runs, as ±1.</summary>
internal record struct TrainExtremes(double Min, (double Front, int Sense) MinAt, double Max, (double Front, int Sense) MaxAt);

/// <summary>
/// A result against the distance along a route of a unit downward force. It is a cubic on each piece, and may jump between them.
/// The effect of a train is then a cubic for as long as no axle passes a break, so its extremes are found without stepping.
/// </summary>
internal sealed class InfluenceCurve
{
    /// <summary>The coefficients of a cubic, and so the values that fix each piece.</summary>
    public const int Order = 4;

    private readonly double[] breaks;
    private readonly double[] coefficients;

    /// <summary>The curve through values at the <see cref="Samples"/> of each piece in turn.</summary>
    public InfluenceCurve(double[] breaks, ReadOnlySpan<double> values)
    {
        (this.breaks, coefficients) = (breaks, new double[values.Length]);
        for (var i = 0; i < values.Length; i++)
        {
            var (first, basis) = (i - i % Order, Lagrange[i % Order]);
            for (var k = 0; k < Order; k++)
                coefficients[first + k] += values[i] * basis[k];
        }
    }

    /// <summary>The fractions of a piece at which it is known. None is at an end, where a result may jump.</summary>
    public static double[] Samples { get; } = [.. Shapes.Quadrature.Gauss(Order).Select(point => (1 + point.X) / 2)];

    /// <summary>For each sample, the cubic that is one there and zero at the others.</summary>
    public static double[][] Lagrange { get; } = Polynomial.Lagrange(Samples);

    private int Pieces => breaks.Length - 1;

    private ReadOnlySpan<double> this[int piece] => coefficients.AsSpan(Order * piece, Order);

    /// <summary>
    /// The least and greatest effect of an analysis's axles and lane load. An empty route is among the choices.
    /// </summary>
    public TrainExtremes Under(MovingAnalysis analysis)
    {
        var found = default(TrainExtremes);
        if (!coefficients.AsSpan().ContainsAnyExcept(0))
            return found;
        Cross(analysis.Train.Axles, 1, ref found);
        Cross(analysis.Train.Axles, -1, ref found);
        if (analysis.Lane == 0)
            return found;
        var (negative, positive) = Areas();
        var (first, second) = (-analysis.Lane * negative, -analysis.Lane * positive);
        return found with { Min = found.Min + Math.Min(first, second), Max = found.Max + Math.Max(first, second) };
    }

    /// <summary>Points through which to draw it, in about so many steps, with both sides of every jump.</summary>
    public (List<double> Distance, List<double> Values) Points(int steps)
    {
        List<double> distances = [], values = [];
        var noise = 1e-8 * coefficients.Max(Math.Abs);
        for (var piece = 0; piece < Pieces; piece++)
        {
            var count = 2 * (int)Math.Ceiling(steps * (breaks[piece + 1] - breaks[piece]) / (2 * breaks[^1]) - 1e-9);
            var jumps = piece == 0 || Math.Abs(this[piece][0] - values[^1]) > noise;
            for (var i = jumps ? 0 : 1; i <= count; i++)
            {
                var value = Polynomial.Value(this[piece], (double)i / count);
                distances.Add(double.Lerp(breaks[piece], breaks[piece + 1], (double)i / count));
                values.Add(Math.Abs(value) < 1e-4 * noise ? 0 : value);
            }
        }

        return (distances, values);
    }

    /// <summary>Follows the front along the route, with each axle at front − sense × its distance.</summary>
    private void Cross(IReadOnlyList<Axle> axles, int sense, ref TrainExtremes found)
    {
        var (ahead, shifts) = (new int[axles.Count], new double[axles.Count]);
        for (var i = 0; i < shifts.Length; i++)
            shifts[i] = sense * axles[i].Distance;
        var (from, tolerance) = (double.NegativeInfinity, 1e-12 * breaks[^1]);
        Span<double> sum = stackalloc double[Order], turns = stackalloc double[Order];
        while (true)
        {
            var to = double.PositiveInfinity;
            for (var i = 0; i < shifts.Length; i++)
            {
                while (ahead[i] <= Pieces && breaks[ahead[i]] + shifts[i] <= from + tolerance)
                    ahead[i]++;
                if (ahead[i] <= Pieces)
                    to = Math.Min(to, breaks[ahead[i]] + shifts[i]);
            }

            if (double.IsInfinity(to))
                return;
            sum.Clear();
            for (var i = 0; i < shifts.Length; i++)
            {
                if (ahead[i] > 0 && ahead[i] <= Pieces)
                    AddStretch(sum, ahead[i] - 1, from - shifts[i], to - from, -axles[i].Force);
            }

            // A term c tᵏ strays from its chord by less than |c| / 2, which spares most searches.
            var (last, bulge) = (sum[0] + sum[1] + sum[2] + sum[3], (Math.Abs(sum[2]) + Math.Abs(sum[3])) / 2);
            if (Math.Max(sum[0], last) + bulge > found.Max || Math.Min(sum[0], last) - bulge < found.Min)
            {
                Widen(ref found, sum[0], (from, sense));
                Widen(ref found, last, (to, sense));
                foreach (var t in turns[..Polynomial.TurningPoints(sum, turns)])
                    Widen(ref found, Polynomial.Value(sum, t), (double.Lerp(from, to, t), sense));
            }

            from = to;
        }
    }

    private static void Widen(ref TrainExtremes found, double value, (double Front, int Sense) at)
    {
        if (value > found.Max)
            (found.Max, found.MaxAt) = (value, at);
        if (value < found.Min)
            (found.Min, found.MinAt) = (value, at);
    }

    /// <summary>Adds a multiple of part of a piece, as a cubic over that part: Taylor's series at its start.</summary>
    private void AddStretch(Span<double> sum, int piece, double start, double length, double weight)
    {
        var c = this[piece];
        var size = breaks[piece + 1] - breaks[piece];
        var (t, scale) = ((start - breaks[piece]) / size, length / size);
        sum[0] += weight * (c[0] + t * (c[1] + t * (c[2] + t * c[3])));
        sum[1] += weight * scale * (c[1] + t * (2 * c[2] + 3 * t * c[3]));
        sum[2] += weight * scale * scale * (c[2] + 3 * t * c[3]);
        sum[3] += weight * scale * scale * scale * c[3];
    }

    /// <summary>The integrals of its negative and its positive parts. It changes sign where its integral turns.</summary>
    private (double Negative, double Positive) Areas()
    {
        double negative = 0, positive = 0;
        Span<double> integral = stackalloc double[Order + 1], ends = stackalloc double[Order + 1];
        for (var piece = 0; piece < Pieces; piece++)
        {
            integral.Clear();
            Polynomial.AddIntegral(integral, breaks[piece + 1] - breaks[piece], this[piece]);
            var (count, before) = (Polynomial.TurningPoints(integral, ends), 0.0);
            ends[count] = 1;
            foreach (var t in ends[..(count + 1)])
            {
                var area = Polynomial.Value(integral, t) - before;
                (negative, positive, before) = (negative + Math.Min(area, 0), positive + Math.Max(area, 0), before + area);
            }
        }

        return (negative, positive);
    }
}
