using Germain.Assembly;
using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;

namespace Germain.Formats.Report;

/// <summary>
/// One state of a scene, such as a load case or a mode, with its fields. Each is worked out when it is first wanted.
/// </summary>
internal class Pose(Scene scene, string name, string caption, NodalValues? motion = null)
{
    private readonly Dictionary<FieldSource, Contour?> made = [];
    private Func<Vec3, bool>? isCovered;

    public string Name => name;

    public string Caption => caption;

    /// <summary>
    /// What follows its name in the viewer's list, such as a frequency. Unlike the name, it may change with the model.
    /// </summary>
    public string? Detail { get; init; }

    /// <summary>Whether the shape has no size of its own.</summary>
    public bool IsMode { get; init; }

    public LoadCase? Loads { get; init; }

    public bool Moves => motion is not null;

    public Vec3[]? Displacements => motion is null ? null : field ??= Displace(motion);

    /// <summary>The displacement's length.</summary>
    public Contour? Magnitude => Field(FigureFields.Displacement);

    public double LargestDisplacement => Magnitude?.Largest ?? 0;

    /// <summary>The stresses of its regions, or of one of its combinations.</summary>
    public virtual StressField? Stresses => null;

    /// <summary>The places where its stress has no limit.</summary>
    protected virtual IReadOnlyList<SingularPlace> Singular => [];

    protected Scene Scene => scene;

    protected DisplayUnits Units => scene.Units;

    /// <summary>The fields on offer, the most telling first.</summary>
    protected List<FieldSource> Sources => field ??= [.. ListFields()];

    public Vec3[] Displaced(double factor)
    {
        var positions = (Vec3[])scene.Positions.Clone();
        for (var vertex = 0; Displacements is { } moved && vertex < positions.Length; vertex++)
            positions[vertex] += factor * moved[vertex];
        return positions;
    }

    /// <summary>A field by its name in <see cref="FigureFields"/>; null if it has none, or only round-off.</summary>
    /// <param name="key">The name.</param>
    /// <param name="surface">For a stress in a plate or shell, the face.</param>
    /// <param name="bound">For an envelope, the bound.</param>
    /// <param name="ofMembers">Whether a force of members is meant, where regions have a result of that name too.</param>
    public Contour? Field(
        string key, Surface surface = Surface.Top, EnvelopeBound bound = EnvelopeBound.Max, bool ofMembers = false)
    {
        var found = Sources.Where(one => one.Key == key && (one.Surface ?? surface) == surface && (one.Bound ?? bound) == bound)
            .MinBy(one => one.IsOfMembers != ofMembers);
        return found is null ? null : made.TryGetValue(found, out var known) ? known : made[found] = found.Make();
    }

    /// <summary>Every field that has values. One that needs storage of its own is made only while there is room.</summary>
    public IEnumerable<Contour> Fields(Func<bool> hasRoom) => Sources.Where(source => !source.Stored || hasRoom())
        .Select(source => made.GetValueOrDefault(source) ?? source.Make()).OfType<Contour>();

    /// <summary>
    /// The field of some values in the regions; null if they are round-off beside a scale, which sets its unit.
    /// </summary>
    public Contour? OfRegions(string title, Quantity quantity, Samples samples, double scale = 0)
    {
        // Displacements, and the pressures of soil and contacts that follow from them, have a limit everywhere.
        if (quantity.Name is not (Quantity.SoilPressure or ['u', _]) && samples.Slots is not null && Singular.Count > 0)
            samples = samples with { IsSpoilt = node => (isCovered ??= StressPeaks.Covering(Singular))(scene.Mesh.Points[node]) };
        if (samples.Extremes() is not ({ } range, { } regular) || range.Largest() <= 1e-9 * scale)
            return null;
        var unit = Units.For(quantity.Name, Math.Max(scale, range.Largest()));
        var isResultant = quantity.Unit is { Force: 1, Length: > -2, Time: 0 } && Stresses is not null;
        bool HasSlab() => scene.SheetsOf(Stresses!).Exists(one => one is { Shape: SheetShape.Slab, IsReinforced: true });
        return new Contour(title, unit, scene.Interpolate(samples.Values, samples.Slots), range)
        {
            Samples = samples,
            Regular = regular,
            SparesPeaks = isResultant && (range != regular || HasSlab()),
        }.ScaledFor(scene.Whole);
    }

    protected virtual Vec3[] Displace(NodalValues values)
    {
        var moved = scene.DisplaceSkin(values, peaks: false);
        for (var member = 0; member < scene.Stations.Length; member++)
        {
            var shape = new MemberResult(values.Discretization.ElementOfMember(member), values.CurvesOf(member));
            for (var station = 0; station < scene.Stations[member].Length; station++)
                moved[scene.MemberStart[member] + station] = shape.MotionAt(scene.Stations[member][station]).Translation;
        }
        return moved;
    }

    protected virtual IEnumerable<FieldSource> ListFields()
    {
        if (motion is null)
            return [];
        var axes = (scene.Mesh.Kind & Freedoms.Translations).Components();
        return (axes.Length == 1 ? axes.Append(3) : axes.Prepend(3))
            .Select(axis => (Axis: axis, Key: axis == 3 ? FigureFields.Displacement : FreedomSets.Names[axis]))
            .Select(one => new FieldSource(one.Key, () => Component(motion, one.Axis)) { Stored = false });
    }

    /// <summary>Improves on the extremes that a displacement has at the drawn vertices.</summary>
    protected virtual Extremes Sharpen(Extremes range, double[] drawn, Func<Vec3, double> valueOf) => range;

    private Contour? Component(NodalValues values, int axis)
    {
        double ValueOf(Vec3 u) => axis == 3 ? u.Length : u[axis];

        // A region's extremes are those of its nodes, as in the results document; a member's may lie anywhere along it.
        var drawn = Array.ConvertAll(Displacements!, ValueOf);
        var searched = IsMode ? Range.All : scene.MemberStart[0]..scene.MemberStart[^1];
        var range = ((Extremes?)null).Widen(drawn.AsSpan(searched), scene.Positions.AsSpan(searched));
        var (atNodes, layout) = (new double[scene.Mesh.Points.Length], values.Discretization.Layout);
        for (var node = 0; node < atNodes.Length; node++)
            atNodes[node] = layout.OfNodes[node] == 0 ? double.NaN : ValueOf(layout.Triple(values.Vector, node, 0));
        range = range.Widen(atNodes, scene.Mesh.Points);
        if (range is null || (axis < 3 && range.Largest() <= 1e-9 * LargestDisplacement))
            return null;

        range = Sharpen(range, drawn, ValueOf);
        var largest = axis == 3 ? range.Max : LargestDisplacement;
        var unit = IsMode ? new("relative", largest > 0 ? 1 / largest : 1) : Units.For(Powers.Length, largest);
        var title = axis == 3 ? "Displacement" : FreedomSets.Names[axis];
        return new(title, unit, drawn, range) { Component = axis, Samples = new(scene.Mesh, atNodes) };
    }

    /// <summary>A field that can be made. A null surface or bound stands for any.</summary>
    protected sealed record FieldSource(string Key, Func<Contour?> Make)
    {
        /// <summary>Whether the viewer needs its values, and cannot derive them.</summary>
        public bool Stored { get; init; } = true;

        public Surface? Surface { get; init; }

        public EnvelopeBound? Bound { get; init; }

        public bool IsOfMembers { get; init; }
    }
}
