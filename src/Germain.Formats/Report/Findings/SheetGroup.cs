using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>A field that is worth a figure.</summary>
/// <param name="Key">Its name in <see cref="FigureFields"/>.</param>
/// <param name="Subject">What it is, to start a caption.</param>
/// <param name="Sign">What its sign means, to end one.</param>
/// <param name="IsMain">Whether it is drawn even for a case that is shown briefly.</param>
internal sealed record Pictured(string Key, string Subject, string Sign = "", bool IsMain = false)
{
    /// <summary>False for a field that gives a main result, but whose figure another one makes needless.</summary>
    public bool IsDrawn { get; init; } = true;
}

/// <summary>Plates and shells of one kind, and the results that their engineer looks for.</summary>
internal sealed class SheetGroup
{
    // A resultant whose stress is less than this part of the greatest gets no figure. A slab's membrane forces need more.
    private const double Slight = 0.02;
    private const double SlightInSlab = 0.25;

    private const string Tension = ", tension positive";

    private readonly Scene scene;
    private readonly List<Sheet> sheets;

    private SheetGroup(Scene scene, List<Sheet> sheets) =>
        (this.scene, this.sheets, Portion) = (scene, sheets, new(scene, sheets.ConvertAll(sheet => sheet.Part), []));

    /// <summary>One of them, which stands for all.</summary>
    public Sheet Kind => sheets[0];

    public IReadOnlyList<Sheet> Sheets => sheets;

    public Portion Portion { get; }

    /// <summary>Whether it is a slab whose normal points down, so that its "bottom" is its upper face.</summary>
    public bool IsUpsideDown => IsFlipped(Kind);

    public static bool IsMoment(string key) => key[0] == 'M' || key.EndsWith("moment", StringComparison.Ordinal);

    /// <summary>A tank's wall comes before its base, and a building's floors before its core.</summary>
    public static List<SheetGroup> Of(Scene scene, Pose pose)
    {
        var isBuilding = scene.Mesh.Model.Storeys.Count > 0;
        var groups = from sheet in pose.Stresses is { } stresses ? scene.SheetsOf(stresses) : []
                     orderby isBuilding || sheet.Shape != SheetShape.Round, sheet.Shape
                     let axes = sheet.Shape == SheetShape.Wall ? sheet.IsXHorizontal : null
                     group sheet by (sheet.Shape, sheet.IsReinforced, IsFlipped(sheet), axes) into same
                     select new SheetGroup(scene, [.. same]);
        return [.. groups];
    }

    /// <summary>
    /// The fields of a pose that say something here. An envelope gives each bound that has a share of its own sign.
    /// </summary>
    public List<(Pictured What, EnvelopeBound? Bound, Contour Field)> Fields(Pose pose, bool mainOnly)
    {
        var (isEnvelope, found) = (pose is EnvelopePose, new List<(Pictured What, EnvelopeBound? Bound, Contour Field)>());
        foreach (var what in Wanted(pose).Where(what => what.IsMain || !mainOnly))
        {
            var max = pose.Field(what.Key)?.Within(Portion);
            var min = isEnvelope ? pose.Field(what.Key, bound: EnvelopeBound.Min)?.Within(Portion) : null;
            var least = 0.1 * Math.Max(max?.Regular.Max ?? 0, -min?.Regular.Min ?? 0);
            if (-min?.Regular.Min > least)
                found.Add((what, EnvelopeBound.Min, min!));
            if (max is not null && (!isEnvelope || max.Regular.Max > least))
                found.Add((what, isEnvelope ? EnvelopeBound.Max : null, max));
        }

        var greatest = found.Select(one => StressOf(one.What.Key, one.Field) ?? 0).DefaultIfEmpty().Max();
        found.RemoveAll(one => StressOf(one.What.Key, one.Field)
            < (Kind.Shape == SheetShape.Slab && one.What.Key[0] == 'N' ? SlightInSlab : Slight) * greatest);

        // Without bending there is neither shear nor deflection to show.
        if (!found.Exists(one => IsMoment(one.What.Key)))
            found.RemoveAll(one => StressOf(one.What.Key, one.Field) is null);
        return found;
    }

    /// <summary>
    /// A slab is seen in plan, and of several floors that with a field's peak. Walls in one plane are seen square on. Returns
    /// words for what is shown too, unless that is the whole model.
    /// </summary>
    public (View View, string Where) ViewOf(Contour field)
    {
        var mesh = scene.Mesh;
        double Depth(int part) => mesh.Points[mesh.Parts[part].Nodes[0]].Dot(Kind.Normal);
        bool IsInPlane(Vec3 point, double depth) => Math.Abs(point.Dot(Kind.Normal) - depth) <= 1e-3 * mesh.Size;
        var depth = field.Regular.Peak().At.Dot(Kind.Normal);
        var inPlane = sheets.FindAll(sheet =>
            sheet.Normal.Cross(Kind.Normal).Length < 0.01 && IsInPlane(Depth(sheet.Part) * Kind.Normal, depth));
        if (Kind.Shape != SheetShape.Slab && (Kind.Shape != SheetShape.Wall || inPlane.Count < sheets.Count))
            return (new(Portion), Naming(sheets));

        var members = scene.Whole.Members.Where(member =>
            mesh.Members[member].Nodes.All(node => IsInPlane(mesh.Points[node], depth)));
        var shown = new Portion(scene, inPlane.ConvertAll(sheet => sheet.Part), [.. members]);
        var sight = Kind.Shape == SheetShape.Slab
            ? Projection.Plan
            : Math.CopySign(1, Kind.Normal.Dot(Projection.Oblique)) * Kind.Normal;
        return (new(shown, sight), Naming(inPlane) + (inPlane.Count < sheets.Count ? ", the floor where it is greatest" : ""));
    }

    private static bool IsFlipped(Sheet sheet) => sheet is { Shape: SheetShape.Slab, Normal.Z: < 0 };

    /// <summary>The stress that a force or moment means, times the thickness; null for any other field.</summary>
    private double? StressOf(string key, Contour field) => key is "uz" or FigureFields.Shear or ['Q', _] ? null
        : field.Regular.Largest() * (IsMoment(key) ? 6 / Kind.Thickness : 1);

    private string Naming(List<Sheet> shown)
    {
        var names = shown.Select(sheet => scene.Mesh.Parts[sheet.Part].Region.Name).Distinct().ToList();
        return shown.Count == scene.Mesh.Parts.Count ? ""
            : names.Count <= 3 ? $" in {string.Join(", ", names)}"
            : $" in {names[0]} and {names.Count - 1} like it";
    }

    private IEnumerable<Pictured> Wanted(Pose pose) => Kind.Shape switch
    {
        SheetShape.Slab => OfSlab(pose),
        SheetShape.Round when pose.Field(FigureFields.HoopForce) is not null =>
        [
            new(FigureFields.HoopForce, "Hoop force", Tension, IsMain: true),
            new(FigureFields.MeridionalMoment, "Meridional moment", ", positive with the inner face in tension", IsMain: true),
            new(FigureFields.MeridionalForce, "Meridional force", Tension, IsMain: true),
            new(FigureFields.HoopMoment, "Hoop moment", ", positive with the inner face in tension", IsMain: true),
        ],
        _ => OfWall(),
    };

    private IEnumerable<Pictured> OfSlab(Pose pose)
    {
        var sign = IsUpsideDown ? ", hogging positive since the normal points down" : ", sagging positive";
        yield return new("uz", "Deflection", IsMain: true);

        // Over an envelope, the design moments say what the moments mean.
        var isDrawn = !Kind.IsReinforced || pose is not EnvelopePose;
        yield return new("Mx", "Bending moment Mx", sign, IsMain: true) { IsDrawn = isDrawn };
        yield return new("My", "Bending moment My", sign, IsMain: true) { IsDrawn = isDrawn };
        yield return new("Mxy", "Twisting moment") { IsDrawn = isDrawn };

        var (below, above) = IsUpsideDown ? ("top", "bottom") : ("bottom", "top");
        foreach (var (face, bars) in Kind.IsReinforced ? [(below, "lower"), (above, "upper")] : Array.Empty<(string, string)>())
        {
            var remark = IsUpsideDown ? $". The normal points down, so these are in the face that is called {face}" : "";
            yield return new($"Mx_{face}", $"Design moment for {bars} bars along x", remark);
            yield return new($"My_{face}", $"Design moment for {bars} bars along y", remark);
        }

        Pictured[] shears = pose is EnvelopePose { Envelope.Varies: true }
            ? [new("Qx", "Shear force Qx"), new("Qy", "Shear force Qy")]
            : [new(FigureFields.Shear, "Shear force", ", in the direction in which it is greatest")];
        foreach (var rest in shears.Concat([new("Nx", "Membrane force Nx", Tension), new("Ny", "Membrane force Ny", Tension)]))
            yield return rest;
    }

    private Pictured[] OfWall()
    {
        var axis = Enumerable.Range(0, 3).MaxBy(one => Math.Abs(Kind.Normal[one]));
        var face = Kind.Shape == SheetShape.Wall && sheets.TrueForAll(sheet => sheet.Normal.Dot(Kind.Normal) > 0.99)
            ? $", positive with tension in the face towards {(Kind.Normal[axis] > 0 ? "−" : "+")}{"xyz"[axis]}"
            : ", positive with tension in the face that the normal points away from";
        var (x, y) = Kind is { Shape: SheetShape.Wall, IsXHorizontal: { } isHorizontal }
            ? isHorizontal ? ("Horizontal", "Vertical") : ("Vertical", "Horizontal")
            : ("Local", "Local");
        return
        [
            new("Nx", $"{x} membrane force Nx", Tension, IsMain: true),
            new("Ny", $"{y} membrane force Ny", Tension, IsMain: true),
            new("Nxy", "Membrane shear Nxy"),
            new("Mx", $"{x} bending moment Mx", face, IsMain: true), new("My", $"{y} bending moment My", face, IsMain: true),
        ];
    }
}
