using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>An extreme of a field, with the word that it is labelled by.</summary>
internal sealed record Mark(string Name, double Value, Vec3 At, bool IsSingular = false);

/// <summary>A field at every vertex of a scene, NaN where it has no value, in the model's units.</summary>
/// <param name="Name">Its name in the legend.</param>
/// <param name="Unit">The unit in which it is shown.</param>
/// <param name="Values">The values.</param>
/// <param name="Range">Its extremes over the whole model, which may lie inside a solid or between a member's stations.</param>
internal sealed record Contour(string Name, DisplayUnit Unit, double[] Values, Extremes Range)
{
    /// <summary>
    /// For a member force, the local axis along which it is plotted, negated to plot positive values the other way.
    /// </summary>
    public int Diagram { get; init; }

    /// <summary>
    /// For a displacement, its axis, or 3 for its length. The viewer derives such a field, so it is not stored twice.
    /// </summary>
    public int? Component { get; init; }

    /// <summary>Whether its sign means something, as a temperature's does not.</summary>
    public bool IsSigned { get; init; } = true;

    /// <summary>The values of the regions from which it was drawn.</summary>
    public Samples? Samples { get; init; }

    /// <summary>Its extremes away from the places where it has no limit.</summary>
    public Extremes Regular { get => field ?? Range; init; }

    /// <summary>The ends of its scale, in the model's units, if they were chosen.</summary>
    public (double Low, double High)? Limits { get; init; }

    public double Largest => Range.Largest();

    public Scale Scale
    {
        get
        {
            var scale = Limits is var (low, high)
                ? Scale.Between(Unit.Factor * low, Unit.Factor * high)
                : Scale.Around(Unit.Factor * Regular.Min, Unit.Factor * Regular.Max, IsSigned);
            var slack = 0.01 * (scale.High - scale.Low);
            return slack == 0 ? scale : scale with
            {
                ClipsBelow = Unit.Factor * Range.Min < scale.Low - slack,
                ClipsAbove = Unit.Factor * Range.Max > scale.High + slack,
            };
        }
    }

    /// <summary>The extremes that are worth marking: the regular ones, then a singular peak that is greater.</summary>
    public IEnumerable<Mark> Marks()
    {
        var (min, minAt, max, maxAt) = Regular;
        var (size, (peak, peakAt)) = (Regular.Largest(), Range.Peak());
        Mark[] marks =
        [
            new("max", max, maxAt), new("min", min, minAt),
            new("singular", Math.Abs(peak) > 1.02 * (peak > 0 ? max : -min) ? peak : 0, peakAt, IsSingular: true),
        ];
        var least = (min * max < 0 ? 0.02 : 0.1) * size;
        return marks.Where(mark => max - min > 1e-9 * size && Math.Abs(mark.Value) >= least);
    }

    /// <summary>The same field with the extremes that it has in a portion of the scene; null if it has no value there.</summary>
    public Contour? Within(Portion portion)
    {
        if (portion.IsWhole)
            return this;
        var (range, regular) = Samples?.Extremes(portion.Parts) ?? default;
        var (scene, members) = (portion.Scene, portion.Members);
        int[] stations = [.. members.SelectMany(one => Enumerable.Range(scene.MemberStart[one], scene.Stations[one].Length))];
        var along = Array.ConvertAll(stations, vertex => Values[vertex]);
        return range.Widen(along, scene.Positions, stations) is { } whole
            ? this with { Range = whole, Regular = regular.Widen(along, scene.Positions, stations) ?? whole }
            : null;
    }
}
