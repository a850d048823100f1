using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Results;

namespace Germain.Analyses;

/// <summary>The range of each result under a train, from its values under a unit force at the samples of the route.</summary>
internal sealed class MovingRange(MovingAnalysis analysis, Route route, List<CaseResult> units, Execution execution) : ResultRange
{
    private const int Order = InfluenceCurve.Order;

    // Under the train, a member's envelope has a hump for each axle. Elsewhere it is as smooth as the deflection.
    private const int StepsUnderTrain = 48;
    private const int StepsElsewhere = 8;

    // A section within this part of a piece from its end is taken to be at the end.
    private const double Sliver = 1e-6;

    public override IReadOnlyList<CaseResult> Cases => units;

    public InfluenceCurve CurveOf(Func<CaseResult, double> read) => new(route.Breaks, [.. units.Select(read)]);

    public override (double[] Min, double[] Max) Of(Func<CaseResult, double[]> read)
    {
        var all = units.ConvertAll(unit => read(unit));
        double[] min = new double[all[0].Length], max = new double[min.Length];
        execution.For(min.Length, 128, (from, to, _) =>
        {
            var values = new double[all.Count];
            for (var i = from; i < to; i++)
            {
                for (var j = 0; j < values.Length; j++)
                    values[j] = all[j][i];
                (min[i], max[i]) = double.IsNaN(values[0]) ? (double.NaN, double.NaN) : Extremes(new(route.Breaks, values));
            }
        });
        return (min, max);
    }

    public override MemberSpread Along(int member)
    {
        var curves = units.ConvertAll(unit => unit.State!.CurvesOf(member));
        var known = new Dictionary<(int, double, bool), (double, double)>();
        var held = new Dictionary<double, MemberCurves>();
        var element = units[0].Solution.Discretization.ElementOfMember(member);
        var still = new double[element.Meshed.Nodes.Length * element.Freedoms.Count()];
        MemberCurves Held(double distance) => held.TryGetValue(distance, out var own)
            ? own
            : held[distance] = element.Solve(route.LoadsOn(member, distance), still);

        (double, double) At(int channel, double position, bool before)
        {
            double Read(MemberCurves one) => channel < one.Channels ? one.Value(channel, position, before) : 0;
            if (known.TryGetValue((channel, position, before), out var found))
                return found;
            var curve = Split([.. curves.Select(Read)], [.. route.Passes(member, position)], distance => Read(Held(distance)));
            return known[(channel, position, before)] = Extremes(curve);
        }

        return new(route.Crosses(member) ? StepsUnderTrain : StepsElsewhere, At);
    }

    private (double Min, double Max) Extremes(InfluenceCurve curve)
    {
        var found = curve.Under(analysis);
        return (found.Min, found.Max);
    }

    /// <summary>
    /// The influence line of a member's section, which breaks where a wheel passes over it. On that piece, what the nodes'
    /// motion causes is still one cubic. The rest is what the wheel causes with the nodes held, and is worked out anew.
    /// </summary>
    private InfluenceCurve Split(double[] values, double[] passes, Func<double, double> held)
    {
        if (passes.Length == 0)
            return new(route.Breaks, values);
        List<double> breaks = [0], samples = [];
        for (var piece = 0; piece < route.Breaks.Length - 1; piece++)
        {
            var (from, to) = (route.Breaks[piece], route.Breaks[piece + 1]);
            var inside = Array.FindAll(passes, pass => Math.Min(pass - from, to - pass) > Sliver * (to - from));
            if (inside.Length == 0)
            {
                breaks.Add(to);
                samples.AddRange(values.AsSpan(Order * piece, Order));
                continue;
            }

            var moved = new double[Order];
            for (var j = Order * piece; j < Order * (piece + 1); j++)
                Vectors.AddScaled(values[j] - held(route.Samples[j]), InfluenceCurve.Lagrange[j % Order], moved);
            foreach (var end in inside.Order().Append(to))
            {
                foreach (var distance in Array.ConvertAll(InfluenceCurve.Samples, t => double.Lerp(breaks[^1], end, t)))
                    samples.Add(Polynomial.Value(moved, (distance - from) / (to - from)) + held(distance));
                breaks.Add(end);
            }
        }

        return new([.. breaks], [.. samples]);
    }
}
