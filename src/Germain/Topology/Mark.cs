namespace Germain.Topology;

/// <summary>What a mark is to the region that it falls on.</summary>
internal enum MarkRole
{
    /// <summary>A named node, or a cut: it needs nodes, and disturbs nothing.</summary>
    Station,

    /// <summary>A load or a mass.</summary>
    Load,

    /// <summary>A support, a spring, a link, a member or another region.</summary>
    Restraint,
}

/// <summary>Something drawn in a model, with which the meshes that it touches must conform.</summary>
/// <param name="Subject">The record that it came from.</param>
/// <param name="Label">What a message calls it.</param>
/// <param name="Role">What it does.</param>
internal sealed record Mark(object Subject, string Label, MarkRole Role)
{
    public Vec3[] Points { get; init; } = [];

    public Stroke[] Strokes { get; init; } = [];

    /// <summary>Coordinates and ranges, which mark a face where their bounds pass through it.</summary>
    public Extent? Range { get; init; }

    /// <summary>A circle in whatever face holds its centre.</summary>
    public (Vec3 Centre, double Radius)? Circle { get; init; }

    /// <summary>The least width of a member's section.</summary>
    public double? Width { get; init; }

    /// <summary>The regions to which it is confined; null for all.</summary>
    public string[]? Owners { get; init; }

    /// <summary>The planes that bound its range.</summary>
    public IEnumerable<Plane> Planes => Range is not var (low, high) ? [] : Enumerable.Range(0, 3).SelectMany(axis =>
        new[] { low[axis], high[axis] }.Where(double.IsFinite).Distinct()
            .Select(value => new Plane(value * Vec3.Axis(axis), Vec3.Axis(axis))));

    /// <summary>Whether it is a cut by a whole plane, which is exact on any mesh.</summary>
    public bool IsWholeCut => Subject is Cut && Planes.Count() == 1;

    public bool Admits(Region region) => Owners is null || Owners.Contains(region.Name);
}
