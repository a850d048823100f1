using System.Collections.Concurrent;
using Germain.Elements;
using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Analyses;

/// <summary>
/// The peak √(Σ ρᵢⱼ aᵢ aⱼ xᵢ xⱼ) of a result that is xⱼ in mode j, whose own peak is aⱼ. Squares add over the directions of
/// shaking.
/// </summary>
internal class PeakCombination
{
    // A member's peaks are no polynomials. They are exact at this many even stations or more, and straight between them.
    private const int Stations = 24;

    private readonly int count;
    private readonly double[] weights;

    /// <summary><paramref name="amplitudes"/> has the modes' peaks for each direction.</summary>
    public PeakCombination(IReadOnlyList<double[]> amplitudes, Func<int, int, double> correlation)
    {
        count = amplitudes[0].Length;
        weights = new double[count * count];
        for (var k = 0; k < weights.Length; k++)
        {
            var (i, j) = Math.DivRem(k, count);
            weights[k] = correlation(i, j) * amplitudes.Sum(a => a[i] * a[j]);
        }
    }

    /// <summary>Root mean squares, from the covariance of the states' factors, row by row.</summary>
    public PeakCombination(double[] covariance) => (count, weights) = ((int)Math.Sqrt(covariance.Length), covariance);

    /// <summary>
    /// Der Kiureghian's correlation of two modes under white noise, from the ratio r = ωⱼ/ωᵢ and their damping ratios.
    /// </summary>
    public static double Correlation(double r, double zi, double zj) =>
        8 * Math.Sqrt(zi * zj) * (zi + r * zj) * Math.Pow(r, 1.5)
        / (Math.Pow(1 - r * r, 2) + 4 * zi * zj * r * (1 + r * r) + 4 * (zi * zi + zj * zj) * r * r);

    /// <summary>The peak of a result, from its value in each mode.</summary>
    public virtual double Of(Func<int, double> valueIn)
    {
        Span<double> x = stackalloc double[count];
        for (var j = 0; j < count; j++)
            x[j] = valueIn(j);
        var sum = 0.0;
        for (var i = 0; i < count && x.ContainsAnyExcept(0); i++)
            sum += x[i] * Vectors.Dot(weights.Column(i, count), x);
        return Math.Sqrt(Math.Max(sum, 0));
    }

    /// <summary>The peak of each entry, from each mode's vector.</summary>
    public double[] Of(IReadOnlyList<double[]> vectors, Execution execution)
    {
        var peaks = new double[vectors[0].Length];
        execution.For(peaks.Length, 1024, (from, to, _) =>
        {
            for (var i = from; i < to; i++)
                peaks[i] = Of(j => vectors[j][i]);
        });
        return peaks;
    }

    /// <summary>The square of von Mises's stress is a sum of squares of linear results, so it combines as they do.</summary>
    /// <param name="stress">Component c of xx, yy, zz, xy, yz, xz in mode j.</param>
    public double VonMises(Func<int, int, double> stress) => Math.Sqrt(Enumerable.Range(0, 3).Sum(c =>
        Math.Pow(Of(j => stress(c, j) - stress((c + 1) % 3, j)), 2) / 2 + 3 * Math.Pow(Of(j => stress(3 + c, j)), 2)));

    /// <summary>The peaks along a member, from its curves in each mode. One may have breaks that the others lack.</summary>
    public MemberCurves Of(IReadOnlyList<MemberCurves> curves, MemberElement element)
    {
        var peaks = Of(curves);
        peaks.GlobalPeaks = Of([.. curves.Select(one => InGlobalAxes(one, element.Axes))]);
        return peaks;
    }

    /// <summary>The curves of the motion alone, in global axes.</summary>
    private static MemberCurves InGlobalAxes(MemberCurves local, Axes axes)
    {
        var global = new MemberCurves(local.Breaks, local.Order);
        for (var piece = 0; piece < local.Pieces; piece++)
        {
            for (var channel = MemberCurves.Motion; channel < MemberCurves.PlainChannels; channel++)
            {
                var first = channel - channel % 3;
                for (var axis = 0; axis < 3; axis++)
                    Vectors.AddScaled(axes[axis][channel % 3], local[piece, first + axis], global[piece, channel]);
            }
        }

        return global;
    }

    private MemberCurves Of(IReadOnlyList<MemberCurves> curves)
    {
        var first = curves.MaxBy(one => one.Pieces)!;
        var parts = (Stations + first.Pieces - 1) / first.Pieces;
        double ValueOf(MemberCurves one, int piece, int channel, double t) => one.Pieces == first.Pieces
            ? one.ValueIn(piece, channel, t)
            : one.Value(channel, first.PositionIn(piece, t), before: t > 0);
        double[] breaks = [.. Enumerable.Range(0, first.Pieces * parts)
            .Select(i => first.PositionIn(i / parts, i % parts / (double)parts)),
            first.Breaks[^1]];
        var peaks = new MemberCurves(breaks, 2, first.Warps);
        for (var channel = 0; channel < peaks.Channels; channel++)
        {
            var end = 0.0;
            for (var i = 0; i < peaks.Pieces; i++)
            {
                var (piece, part) = Math.DivRem(i, parts);
                var start = part > 0 ? end : Of(j => ValueOf(curves[j], piece, channel, 0));
                end = Of(j => ValueOf(curves[j], piece, channel, (part + 1.0) / parts));
                (peaks[i, channel][0], peaks[i, channel][1]) = (start, end - start);
            }
        }

        return peaks;
    }
}

/// <summary>The peaks of the regions' quantities. Principal stresses turn from mode to mode, and have none.</summary>
internal sealed class PeakStresses(IReadOnlyList<StressField> ofModes, PeakCombination combination, Execution execution)
    : StressField(ofModes[0].Discretization, ofModes[0].Slots)
{
    public const string VonMises = "von_mises";

    // Each takes a pass over every mode, and every writer reads it.
    private readonly ConcurrentDictionary<(string, Surface), double[]> known = [];

    public override IReadOnlyList<Quantity> Quantities =>
        [.. base.Quantities.Where(quantity => quantity.IsLinear || quantity.Name == VonMises)
            .Concat(base.Quantities.Intersect(DesignMoments.Quantities))];

    public override double[] Values(string quantity, Surface surface = Surface.Top) =>
        known.GetOrAdd((quantity, surface), _ => Combined(quantity, surface));

    private double[] Combined(string quantity, Surface surface)
    {
        List<double[]> InModes(string name) => [.. ofModes.Select(mode => mode.Values(name, surface))];
        if (DesignMoments.IndexOf(quantity) is >= 0 and var design)
        {
            var m = DesignMoments.Sources.Select(name => Values(name)).ToList();
            return [.. m[0].Select((mx, slot) => DesignMoments.OfPeaks(design, new(mx, m[1][slot], m[2][slot])))];
        }

        if (quantity != VonMises)
            return Quantities.Any(one => one.Name == quantity)
                ? combination.Of(InModes(quantity), execution)
                : [.. Enumerable.Repeat(double.NaN, Slots.Count)];
        var components = Array.ConvertAll(
            StressTensor.Quantities(varyWithSurface: false)[..6], component => InModes(component.Name));
        return [.. Enumerable.Range(0, Slots.Count).Select(slot => combination.VonMises((c, j) => components[c][j][slot]))];
    }
}
