using System.Text.Json;
using Germain.Formats.Json;

namespace Germain.Formats.Report;

/// <summary>The poses of one analysis, and what the viewer calls each: a case, a mode, a time.</summary>
internal sealed record PoseSet(string Name, string Noun, IReadOnlyList<Pose> Poses, int Total)
{
    /// <summary>The pose that is shown first.</summary>
    public Pose? Leading { get; init; }

    /// <summary>Whether every pose is magnified as the leading one is, so that they can be compared.</summary>
    public bool SharesScale { get; init; }

    /// <summary>Whether its displacements are large, and so are never scaled down.</summary>
    public bool IsToScale { get; init; }

    /// <summary>Whether its poses follow one another, and can be played.</summary>
    public bool Plays { get; init; }
}

/// <summary>Writes the data of the interactive view, whose form viewer/src/payload.ts describes, within a budget.</summary>
internal sealed class ViewerPayload
{
    /// <summary>Leaves room under 30 MB for the viewer, the figures and the tables.</summary>
    private const long MostBytes = 21_000_000;

    /// <summary>Bounds the time taken, where the values compress well.</summary>
    private const long MostValues = 16_000_000;

    private const int MostVertices = 900_000;
    private const int MostPoses = 200;
    private const int MostNames = 20_000;

    private readonly Scene scene;
    private readonly Vec3 origin;
    private readonly List<LoadCase> drawnCases = [];
    private long values;

    private ViewerPayload(Scene scene) => (this.scene, origin) = (scene, scene.Centre);

    /// <summary>What had to be left out, in sentences.</summary>
    public List<string> Omissions { get; } = [];

    public Html Script { get; } = new();

    public static ViewerPayload Of(Scene scene, IReadOnlyList<PoseSet> analyses)
    {
        var payload = new ViewerPayload(scene);
        if (scene.Positions.Length > MostVertices)
        {
            payload.Omissions.Add("The model is too large for the interactive view.");
            return payload;
        }
        if (scene.Skin.HasSolids && scene.Skin.Tetrahedra.Count == 0)
            payload.Omissions.Add("Only the solid's skin is kept, so a cut shows no values.");
        payload.Script.AddData("id=\"payload\"", json => payload.Write(json, analyses));
        return payload;
    }

    private static long Written(Utf8JsonWriter json) => json.BytesCommitted + json.BytesPending;

    private void Write(Utf8JsonWriter json, IReadOnlyList<PoseSet> analyses)
    {
        json.WriteString("title", scene.Mesh.Model.Title ?? "");
        json.Objects("palettes", Enumerable.Range(0, Scale.MostBands + 1), bands =>
        {
            json.Strings("sequential", Palette.Sequential(bands));
            json.Strings("diverging", Palette.Diverging(bands));
        });
        json.WriteStartObject("scene");
        WriteScene(json);
        json.Numbers(
            "reach", [.. analyses.Where(set => set.IsToScale).SelectMany(set => set.Poses.Take(MostPoses)).SelectMany(ReachOf)]);
        json.WriteEndObject();
        var remaining = analyses.Count;
        json.Objects("analyses", analyses, analysis => WriteAnalysis(json, analysis, remaining--));
        json.Objects("loads", drawnCases, loadCase => WriteSketch(json, scene.LoadsOf(loadCase)));
    }

    /// <summary>The coordinates of the points of a pose that lie furthest each way, which the view must hold too.</summary>
    private IEnumerable<double> ReachOf(Pose pose)
    {
        var points = pose.Displaced(1);
        return from side in Enumerable.Range(0, points.Length > 0 ? 6 : 0)
               let furthest = points.MaxBy(point => (side < 3 ? 1 : -1) * point[side % 3]) - origin
               from axis in Enumerable.Range(0, 3)
               select (double)(float)furthest[axis];
    }

    private void WriteScene(Utf8JsonWriter json)
    {
        var (mesh, skin) = (scene.Mesh, scene.Skin);
        json.Numbers("origin", [origin.X, origin.Y, origin.Z]);
        json.WriteNumber("size", mesh.Size);
        json.WriteString("lengthUnit", mesh.Model.Units.Length);
        json.WriteBoolean("plane", scene.IsPlane);
        json.WriteBoolean("solid", skin.HasSolids);
        json.WritePoints("positions", scene.Positions, origin);
        json.WriteIndices("triangles", skin.Triangles, 6);
        json.WriteIndices("joints", skin.Joints, 6);
        json.WriteIndices("edges", skin.Edges, 2);
        json.WriteIndices("outline", skin.Outline, 2);
        json.WriteIndices("lines", scene.Lines, 2);
        json.WriteIndices("tetrahedra", skin.Tetrahedra, 4);

        var axes = new Vec3[2 * mesh.Members.Count];
        Sketch[] triads = mesh.Members.Count is > 0 and <= MostNames ? [new(), new(), new()] : [];
        for (var member = 0; member < mesh.Members.Count; member++)
        {
            var local = mesh.AxesOf(member);
            var (first, last) = (scene.MemberStart[member], scene.MemberStart[member + 1] - 1);
            (axes[2 * member], axes[2 * member + 1]) = (local.Y, local.Z);
            var middle = (scene.Positions[first] + scene.Positions[last]) / 2;
            var length = Math.Min(0.05 * mesh.Size, 0.25 * mesh.Members[member].Length);
            for (var axis = 0; axis < triads.Length; axis++)
                triads[axis].Line(middle + 0.1 * length * local.Y, middle + 0.1 * length * local.Y + length * local[axis]);
        }
        json.WriteParts(scene);
        json.WriteShapes(scene);
        json.WriteIndices("memberSpans", scene.Chords, 2);
        json.WritePoints("memberAxes", axes, default);
        json.Objects("axes", triads, triad => WriteSketch(json, triad));
        json.Strings("memberNames", mesh.Members.Count <= MostNames ? mesh.Members.Select(member => member.Member.Name) : []);
        var labels = mesh.NamedNodes.Select(node => (mesh.Points[node.Value], node.Key, (Vec3?)null));
        WriteLabels(json, "nodeLabels",
            mesh.NamedNodes.Count > MostNames ? [] : [.. labels]);
        if (Math.Max(mesh.Members.Count, mesh.NamedNodes.Count) > MostNames)
            Omissions.Add("There are too many nodes or members to label them.");
        json.WriteStartObject("supports");
        WriteSketch(json, scene.Supports);
        json.WriteEndObject();
    }

    /// <summary>Writes as many poses as fit in an equal share of what the budget has left.</summary>
    private void WriteAnalysis(Utf8JsonWriter json, PoseSet analysis, int sharers)
    {
        var mostBytes = Written(json) + (MostBytes - Written(json)) / sharers;
        var mostValues = values + (MostValues - values) / sharers;
        bool HasRoom(int arrays) => Written(json) + 2L * arrays * scene.Positions.Length <= mostBytes
            && values + (long)arrays * scene.Positions.Length <= mostValues;

        var (shown, complete) = (0, true);
        json.WriteString("name", analysis.Name);
        json.WriteString("noun", analysis.Noun);
        json.WriteString("leading", analysis.Leading?.Name ?? "");
        json.WriteBoolean("toScale", analysis.IsToScale);
        json.WriteBoolean("plays", analysis.Plays);
        if (analysis is { SharesScale: true, Leading.LargestDisplacement: > 0 and var largest })
            json.WriteNumber("largest", largest);
        json.Objects("states", analysis.Poses.Take(MostPoses).TakeWhile(pose => HasRoom(3) || !pose.Moves), pose =>
        {
            // Each pose gets its first fields before any gets all of them.
            var share = values + Math.Max(6L * scene.Positions.Length, (mostValues - values) / (analysis.Poses.Count - shown++));
            WritePose(json, pose);
            json.Objects("fields", pose.Fields(() =>
            {
                var fits = HasRoom(1) && values + scene.Positions.Length <= share;
                complete &= fits;
                return fits;
            }), field => WriteField(json, field));
        });
        if (shown < analysis.Total || !complete)
        {
            var all = Digits.Count(analysis.Total, analysis.Noun.ToLowerInvariant());
            var lack = complete ? "" : ", with only their first fields";
            Omissions.Add($"Of '{analysis.Name}', the view holds {shown} of {all}{lack}.");
        }
    }

    private void WritePose(Utf8JsonWriter json, Pose pose)
    {
        json.WriteString("name", pose.Name);
        json.WriteString("label", pose.Detail is null ? pose.Name : $"{pose.Name}: {pose.Detail}");
        json.WriteString("caption", pose.Caption);
        json.WriteBoolean("mode", pose.IsMode);
        if (pose.Loads is { } loads && drawnCases.Count < 60)
        {
            if (!drawnCases.Contains(loads))
                drawnCases.Add(loads);
            json.WriteNumber("loads", drawnCases.IndexOf(loads));
        }
        if (pose.Displacements is not { } moved)
            return;
        values += 3L * moved.Length;
        json.Objects("displacement", [0, 1, 2], axis => json.WriteValues(Array.ConvertAll(moved, u => u[axis]), 1));
    }

    private void WriteField(Utf8JsonWriter json, Contour field)
    {
        json.WriteString("name", field.Name);
        json.WriteString("unit", field.Unit.Label);
        if (field.Diagram != 0)
            json.WriteNumber("diagram", field.Diagram);
        json.WriteStartObject("values");
        if (field.Component is { } component)
        {
            json.WriteNumber("component", component);
            json.WriteNumber("factor", field.Unit.Factor);
        }
        else
        {
            values += field.Values.Length;
            json.WriteValues(field.Values, field.Unit.Factor);
        }
        json.WriteEndObject();
        var (scale, factor) = (field.Scale, field.Unit.Factor);
        json.Numbers("range", [factor * field.Range.Min, factor * field.Range.Max]);
        json.Object("scale", () =>
        {
            json.WriteNumber("low", scale.Low);
            json.WriteNumber("high", scale.High);
            json.WriteNumber("bands", scale.Bands);
        });
        json.Objects("marks", field.Marks(), mark =>
        {
            json.WriteString("name", mark.Name);
            json.WriteNumber("value", factor * mark.Value);
            json.WriteNumber("vertex", scene.VertexAt(mark.At));
            WritePoint(json, mark.At);
        });
    }

    private void WriteSketch(Utf8JsonWriter json, Sketch sketch)
    {
        json.WritePoints("strokes", [.. sketch.Strokes], origin);
        json.WritePoints("fills", [.. sketch.Fills], origin);
        WriteLabels(json, "labels", sketch.Labels);
    }

    private void WriteLabels(Utf8JsonWriter json, string name, List<(Vec3 At, string Text, Vec3? Toward)> labels) =>
        json.Objects(name, labels, label =>
    {
        json.WriteString("text", label.Text);
        WritePoint(json, label.At);
    });

    private void WritePoint(Utf8JsonWriter json, Vec3 point) =>
        json.Numbers("at", [point.X - origin.X, point.Y - origin.Y, point.Z - origin.Z]);
}
