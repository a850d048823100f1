using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>An extreme of a field, with the word that it is labelled by.</summary>
internal sealed record MarkedValue(string Name, double Value, Vec3 At, bool IsSingular = false);

/// <summary>A field at every vertex of a scene, NaN where it has no value, in the model's units.</summary>
/// <param name="Name">Its name in the legend.</param>
/// <param name="Unit">The unit in which it is shown.</param>
/// <param name="Values">The values.</param>
/// <param name="Range">Its extremes over the whole model, which may lie inside a solid or between a member's stations.</param>
internal sealed record Contour(string Name, DisplayUnit Unit, double[] Values, Extremes Range)
{
    // Peaks are what lies on this part of the area. They are spared if the rest reaches less than the second part of their size.
    private const double PeakArea = 0.01;
    private const double Dwarfed = 0.65;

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

    /// <summary>Whether sharp peaks, such as a slab has over its columns, may be left off its scale.</summary>
    public bool SparesPeaks { get; init; }

    /// <summary>If peaks would take most of its scale, the range that it has everywhere else.</summary>
    public (double Min, double Max)? Bulk { get; private init; }

    public double Largest => Range.Largest();

    public Scale Scale
    {
        get
        {
            var (min, max) = Bulk ?? (Regular.Min, Regular.Max);
            var scale = Limits is var (low, high)
                ? Scale.Between(Unit.Factor * low, Unit.Factor * high)
                : Scale.Around(Unit.Factor * min, Unit.Factor * max, IsSigned);
            var slack = 0.01 * (scale.High - scale.Low);
            return slack == 0 ? scale : scale with
            {
                ClipsBelow = Unit.Factor * Range.Min < scale.Low - slack,
                ClipsAbove = Unit.Factor * Range.Max > scale.High + slack,
            };
        }
    }

    /// <summary>The extremes that are worth marking: the regular ones, then singular peaks that are greater.</summary>
    public IEnumerable<MarkedValue> Marks()
    {
        var (min, minAt, max, maxAt) = Regular;
        var size = Regular.Largest();
        MarkedValue[] marks =
        [
            new("max", max, maxAt), new("min", min, minAt),
            new("singular", Range.Max > Math.Max(0, 1.02 * max) ? Range.Max : 0, Range.MaxAt, IsSingular: true),
            new("singular", Range.Min < Math.Min(0, 1.02 * min) ? Range.Min : 0, Range.MinAt, IsSingular: true),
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
            ? (this with { Range = whole, Regular = regular.Widen(along, scene.Positions, stations) ?? whole }).ScaledFor(portion)
            : null;
    }

    /// <summary>The same field with the <see cref="Bulk"/> that it has on the surface of a portion.</summary>
    public Contour ScaledFor(Portion portion)
    {
        const int Steps = 200;
        var (triangles, points, size) = (SparesPeaks ? portion.Triangles : [], portion.Scene.Positions, Regular.Largest());
        var areas = new double[Steps + 1];
        for (var i = 0; i < triangles.Count; i += 3)
        {
            var (a, b, c) = (triangles[i], triangles[i + 1], triangles[i + 2]);
            if (Math.Abs(Values[a] + Values[b] + Values[c]) / 3 / size is >= 0 and var share)
                areas[(int)(Steps * Math.Min(1, share))] += (points[b] - points[a]).Cross(points[c] - points[a]).Length;
        }

        var (step, left) = (Steps, PeakArea * areas.Sum());
        while (step > 0 && (left -= areas[step]) > 0)
            step--;
        var reach = (step + 1.0) / Steps * size;
        return this with
        {
            Bulk = step > 0 && reach < Dwarfed * size ? (Math.Max(-reach, Regular.Min), Math.Min(reach, Regular.Max)) : null,
        };
    }
}
