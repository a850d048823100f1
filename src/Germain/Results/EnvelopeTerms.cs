using Germain.Elements;
using Germain.Numerics;

namespace Germain.Results;

/// <summary>One combination of an envelope: the sum of its load cases if it has any, and multiples of some ranges.</summary>
internal sealed record EnvelopeTerm(string Name, CaseResult? Steady, (double Factor, ResultRange Range)[] Ranges)
{
    /// <summary>Its range, from its steady value and each range's own. A negative factor turns a range round.</summary>
    public (double Min, double Max) Sum(double steady, Func<ResultRange, (double Min, double Max)> of)
    {
        var (min, max) = (steady, steady);
        foreach (var (factor, range) in Ranges)
        {
            var (low, high) = of(range);
            (min, max) = (min + factor * (factor < 0 ? high : low), max + factor * (factor < 0 ? low : high));
        }

        return (min, max);
    }
}

/// <summary>The bounds of many values, each with the index of the combination that gives it. NaN stands for no value.</summary>
internal sealed record ManyBounds(double[] Min, int[] MinCase, double[] Max, int[] MaxCase);

/// <summary>The combinations of an envelope, and the bounds of any results over them.</summary>
internal sealed class EnvelopeTerms(EnvelopeTerm[] all)
{
    public IReadOnlyList<EnvelopeTerm> All => all;

    /// <summary>Every range that a combination has, once.</summary>
    public IReadOnlyList<ResultRange> Ranges { get; } =
        [.. all.SelectMany(term => term.Ranges).Select(one => one.Range).Distinct()];

    /// <summary>A result that has the mesh, the supports and the names that all share.</summary>
    public CaseResult First => all[0].Steady ?? Ranges[0].Cases[0];

    /// <summary>A design moment's range in each combination, from those of Mx, My and Mxy.</summary>
    public static IEnumerable<(double[] Min, double[] Max)> Design(
        int index, Func<string, IEnumerable<(double[] Min, double[] Max)>> rangesOf) =>
        rangesOf("Mx").Zip(rangesOf("My"), rangesOf("Mxy")).Select(term =>
        {
            var (x, y, xy) = term;
            double[] min = new double[x.Min.Length], max = new double[min.Length];
            for (var i = 0; i < min.Length; i++)
                (min[i], max[i]) = DesignMoments.Between(
                    index, new(x.Min[i], y.Min[i], xy.Min[i]), new(x.Max[i], y.Max[i], xy.Max[i]));
            return (min, max);
        });

    public static ManyBounds Widest(IEnumerable<(double[] Min, double[] Max)> ranges)
    {
        ManyBounds? found = null;
        foreach (var (term, (min, max)) in ranges.Index())
        {
            found ??= new([.. min], new int[min.Length], [.. max], new int[max.Length]);
            for (var i = 0; i < min.Length; i++)
            {
                if (min[i] < found.Min[i])
                    (found.Min[i], found.MinCase[i]) = (min[i], term);
                if (max[i] > found.Max[i])
                    (found.Max[i], found.MaxCase[i]) = (max[i], term);
            }
        }

        return found!;
    }

    /// <summary>The range of some results in each combination.</summary>
    public IEnumerable<(double[] Min, double[] Max)> Each(Func<CaseResult, double[]> read)
    {
        var ranges = Ranges.ToDictionary(range => range, range => range.Of(read));
        foreach (var term in all)
        {
            var steady = term.Steady is null ? new double[ranges[term.Ranges[0].Range].Min.Length] : read(term.Steady);
            double[] min = term.Ranges.Length == 0 ? steady : [.. steady], max = term.Ranges.Length == 0 ? steady : [.. steady];
            foreach (var (factor, range) in term.Ranges)
            {
                var (low, high) = ranges[range];
                Vectors.AddScaled(factor, factor < 0 ? high : low, min);
                Vectors.AddScaled(factor, factor < 0 ? low : high, max);
            }

            yield return (min, max);
        }
    }

    /// <summary>The bounds of one result.</summary>
    public Bounds Over(Func<CaseResult, double> read)
    {
        if (Ranges.Count > 0)
            return Overall(Widest(Each(one => [read(one)])));
        var (min, minCase, max, maxCase) = (double.PositiveInfinity, 0, double.NegativeInfinity, 0);
        for (var index = 0; index < all.Length; index++)
        {
            var value = read(all[index].Steady!);
            (min, minCase) = value < min ? (value, index) : (min, minCase);
            (max, maxCase) = value > max ? (value, index) : (max, maxCase);
        }

        return new(min, all[minCase].Name, max, all[maxCase].Name);
    }

    /// <summary>The least and the greatest of many values.</summary>
    public Bounds Overall(ManyBounds bounds)
    {
        var (least, greatest) = (Array.IndexOf(bounds.Min, bounds.Min.Min()), Array.IndexOf(bounds.Max, bounds.Max.Max()));
        return new(bounds.Min[least], all[bounds.MinCase[least]].Name, bounds.Max[greatest], all[bounds.MaxCase[greatest]].Name);
    }
}
