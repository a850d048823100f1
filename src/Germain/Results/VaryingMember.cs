using Germain.Elements;
using Germain.Recovery;

namespace Germain.Results;

/// <summary>
/// One member under the combinations of an envelope, section by section. Where a combination has ranges, its bounds are no
/// polynomials, so their extremes are closed in on from samples.
/// </summary>
internal sealed class VaryingMember(EnvelopeTerms terms, int member)
{
    // A sample within this part of the samples' spread from the best may lie beside the true peak. The best few are followed.
    private const double Near = 0.05;
    private const int MostFollowed = 3;
    private const int StepsAroundPeak = 4;

    private static readonly MemberQuantity[] Normal =
        [MemberQuantity.N, MemberQuantity.My, MemberQuantity.Mz, MemberQuantity.Bimoment];

    private readonly MemberElement element = terms.First.Solution.Discretization.ElementOfMember(member);
    private readonly Dictionary<ResultRange, MemberSpread> spreads =
        terms.Ranges.ToDictionary(one => one, one => one.Along(member));
    private readonly MemberCurves?[] steady = new MemberCurves?[terms.All.Count];

    /// <summary>A quantity's least and greatest value at one section, over all combinations.</summary>
    public (double Min, double Max) At(MemberQuantity quantity, double position, bool before) =>
        Enumerable.Range(0, steady.Length).Select(term => At(term, quantity, position, before))
            .Aggregate((one, other) => (Math.Min(one.Min, other.Min), Math.Max(one.Max, other.Max)));

    /// <summary>Widens the bounds over the plain combinations, if there are any, by those that have ranges.</summary>
    public MemberBounds?[] Widen(MemberBounds?[]? plain)
    {
        var bounds = new MemberBounds?[MemberQuantities.Count];
        foreach (var (_, quantity) in MemberQuantities.Of(element.Kind))
        {
            var lacksStress = quantity == MemberQuantity.Stress
                && (element.Section.StressPerMy + element.Section.StressPerMz) is null;
            if (lacksStress || (quantity == MemberQuantity.Bimoment && !element.Warps))
                continue;
            var found = plain?[(int)quantity] ?? new(MemberExtremes.None, "", "");
            foreach (var (term, (name, _, _)) in terms.All.Index().Where(one => one.Item.Ranges.Length > 0))
            {
                var (low, lowAt) = Peak(term, (position, before) => -At(term, quantity, position, before).Min);
                var (high, highAt) = Peak(term, (position, before) => At(term, quantity, position, before).Max);
                found = new(
                    found.Extremes.With(-low, lowAt).With(high, highAt),
                    -low < found.Extremes.Min ? name : found.MinCase, high > found.Extremes.Max ? name : found.MaxCase);
            }

            bounds[(int)quantity] = found;
        }

        return bounds;
    }

    private MemberCurves? Steady(int term) => steady[term] ??= terms.All[term].Steady?.Member(member).Curves;

    private (double Min, double Max) At(int term, MemberQuantity quantity, double position, bool before)
    {
        if (quantity == MemberQuantity.Stress)
            return Stress(term, position, before);
        var channel = quantity.Channel();
        var own = Steady(term) is { } curves && channel < curves.Channels ? curves.Value(channel, position, before) : 0;
        return terms.All[term].Sum(own, range => spreads[range].At(channel, position, before));
    }

    /// <summary>
    /// The forces are taken to reach their bounds together, which is safe. A stress is worst at a corner of their box.
    /// </summary>
    private (double Min, double Max) Stress(int term, double position, bool before)
    {
        var ranges = Array.ConvertAll(Normal, force => At(term, force, position, before));
        var section = element.SectionAt(position);
        var (min, max) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var corner = 0; corner < (element.Warps ? 16 : 8); corner++)
        {
            double Force(int i) => (corner >> i & 1) == 0 ? ranges[i].Min : ranges[i].Max;
            var forces = new SectionForces(Force(0), 0, 0, 0, Force(1), Force(2)) { B = element.Warps ? Force(3) : 0 };
            var (least, greatest) = MemberExtremeSearch.FibreStresses(section, forces, arePeaks: false);
            (min, max) = (Math.Min(min, least), Math.Max(max, greatest));
        }

        return (min, max);
    }

    /// <summary>The greatest of a height along the member, and where it is. It may jump where the steady loads do.</summary>
    private (double Height, double Position) Peak(int term, Func<double, bool, double> height)
    {
        var breaks = Steady(term)?.Breaks ?? element.Positions;
        var steps = terms.All[term].Ranges.Max(one => spreads[one.Range].Steps);
        var humps = new List<(double Height, double Position, double From, double To, double End)>();
        var lowest = double.PositiveInfinity;
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            var count = (int)Math.Ceiling(steps * (to - from) / (breaks[^1] - breaks[0]) - 1e-9);
            double Position(int i) => i >= count ? to : double.Lerp(from, to, (double)Math.Max(i, 0) / count);
            double[] heights = [.. Enumerable.Range(0, count + 1).Select(i => height(Position(i), i == count))];
            lowest = Math.Min(lowest, heights.Min());
            for (var i = 0; i <= count; i++)
            {
                if (heights[i] >= heights[Math.Max(i - 1, 0)] && heights[i] >= heights[Math.Min(i + 1, count)])
                    humps.Add((heights[i], Position(i), Position(i - 1), Position(i + 1), to));
            }
        }

        var best = humps.Select(hump => (hump.Height, hump.Position)).MaxBy(hump => hump.Height);
        var spread = best.Height - lowest;
        var near = humps.Where(hump => spread > 1e-9 * Math.Abs(lowest) && hump.Height >= best.Height - Near * spread);
        foreach (var (_, _, from, to, end) in near.OrderByDescending(hump => hump.Height).Take(MostFollowed).ToList())
        {
            double Between(double t) => t >= 1 ? height(to, to == end) : height(double.Lerp(from, to, t), false);
            var (summit, at) = MemberExtremeSearch.Summit(Between, StepsAroundPeak);
            best = summit > best.Height ? (summit, double.Lerp(from, to, at)) : best;
        }

        return best;
    }
}
