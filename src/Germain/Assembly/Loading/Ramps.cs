using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>A force, and the area that it comes from.</summary>
internal readonly record struct AreaShare(Vec3 Force, double Area)
{
    public AreaShare Plus(AreaShare other, double factor) => new(Force + factor * other.Force, Area + factor * other.Area);
}

/// <summary>A stretch over which a share per unit of some parameter varies linearly.</summary>
internal sealed record Ramp(double From, double To, AreaShare Start, AreaShare End)
{
    public AreaShare Total => default(AreaShare).Plus(Start, (To - From) / 2).Plus(End, (To - From) / 2);

    public AreaShare At(double position) => Start.Plus(End.Plus(Start, -1), (position - From) / (To - From));
}

/// <summary>
/// Replaces a function with ramps, each of which has its resultant and its moment. They are halved around kinks and along curves,
/// and joined again where they lie in line.
/// </summary>
internal static class Ramps
{
    // A ramp's misfit times its share of the length, as a part of the greatest value. A curve then takes up to a hundred.
    private const double Misfit = 1e-6;

    // Ramps that differ by less than this part lie in line, and the ends of a stretch are read this far inside it.
    private const double RoundOff = 1e-9;

    private static readonly (double X, double Weight)[] Rule = Quadrature.Gauss(3);

    /// <summary>The ramps of a function that may jump at some breaks, which are in order and include its ends.</summary>
    public static List<Ramp> Of(Func<double, AreaShare> function, IReadOnlyList<double> breaks)
    {
        var (ramps, length, force, area) = (new List<Ramp>(), breaks[^1] - breaks[0], 0.0, 0.0);
        AreaShare Read(double position)
        {
            var value = function(position);
            (force, area) = (Math.Max(force, value.Force.Length), Math.Max(area, value.Area));
            return value;
        }

        bool Agree(AreaShare a, AreaShare b, double part) =>
            (a.Force - b.Force).Length <= part * force && Math.Abs(a.Area - b.Area) <= part * area;

        void Fit(double from, double to)
        {
            // The first two terms of Legendre's series, at either end.
            var samples = Array.ConvertAll(Rule, at => (at.X, at.Weight, Value: Read(double.Lerp(from, to, (1 + at.X) / 2))));
            AreaShare End(int side) =>
                samples.Aggregate(default(AreaShare), (sum, one) => sum.Plus(one.Value, one.Weight * (1 + 3 * side * one.X) / 2));
            var ramp = new Ramp(from, to, End(-1), End(1));
            double[] checks = [from + RoundOff * length, (from + to) / 2, to - RoundOff * length];
            if (to - from > Misfit * length && !checks.All(at => Agree(Read(at), ramp.At(at), Misfit * length / (to - from))))
            {
                Fit(from, (from + to) / 2);
                Fit((from + to) / 2, to);
                return;
            }

            var joined = ramps is [.., var last] ? last with { To = to, End = ramp.End } : null;
            if (joined is not null && Agree(joined.At(from), ramp.Start, RoundOff) && Agree(ramps[^1].End, ramp.Start, RoundOff))
                ramps[^1] = joined;
            else
                ramps.Add(ramp);
        }

        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
            Fit(from, to);
        return ramps.FindAll(ramp => ramp.Total.Area > 0);
    }
}
