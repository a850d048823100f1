using Germain.Meshing;

namespace Germain.Formats.Report;

/// <summary>Draws a scene as static figures: the model, its loads, contours and mode shapes.</summary>
internal sealed class SceneFigures(Scene scene)
{
    /// <summary>Beyond this many, members are painted into the picture, whose size is fixed, and have no diagrams.</summary>
    public const int MostDrawnMembers = 400;

    private const int MostLabels = 40;

    /// <summary>Whether the model is so long and low that a figure takes the page's whole width.</summary>
    public bool IsWide { get; } = new Projection(scene.FieldSight, [scene.Positions], 1000, 1000, 0).Height < 350;

    public double Width => IsWide ? 720 : 420;

    public double GalleryWidth => IsWide ? 420 : 270;

    /// <summary>The model with its supports, and either one case's loads or the names of its nodes and members.</summary>
    public Html Model(Sketch? loads, string description)
    {
        var symbols = scene.Supports.Strokes.Concat(scene.Supports.Fills).Concat(loads?.Strokes ?? []).ToArray();
        var drawing = new Drawing(
            new(scene.Sight, [scene.Positions, symbols], Width, 360, 24, side: scene.Mesh.Members.Count > 0 ? 30 : 8));
        using var screen = Paint(drawing, scene.Positions, null, Palette.Sequential, meshLines: loads is null);
        drawing.Sketch("support", scene.Supports);
        DrawHinges(drawing);
        if (loads is null)
        {
            drawing.Triad();
            DrawNames(drawing);
        }
        else
        {
            drawing.Sketch("load", loads);
        }
        return drawing.ToSvg(description);
    }

    /// <summary>
    /// A CAD part with the borders of its faces, and the number of each that can be seen. Holes are named first.
    /// </summary>
    public Html Faces(IReadOnlyList<PartFace> faces, Vec3 sight, string description)
    {
        var drawing = new Drawing(new(sight, [scene.Positions], Width, 400, 24));
        using var screen = Paint(drawing, scene.Positions, null, Palette.Sequential, meshLines: false);
        drawing.Segments("thin", [.. faces.SelectMany(face => face.Border)]);
        drawing.Triad();
        foreach (var face in faces.OrderBy(face => !face.IsConcave))
        {
            foreach (var point in face.Inside.Where(point => screen?.Hides(drawing.View.Of(point)) != true).Take(1))
            {
                drawing.Ring(point, 1.5);
                drawing.Label(point, Digits.Count(face.Number));
            }
        }
        return drawing.ToSvg(description);
    }

    /// <summary>A field on some triangles alone, whose corners follow each other in threes.</summary>
    public Figure Triangles(Contour contour, Vec3[] corners, string caption)
    {
        var drawing = new Drawing(new(scene.FieldSight, [corners], Width, 340, 20));
        using var raster = new Raster(drawing.View);
        var points = Array.ConvertAll(corners, drawing.View.Of);
        for (var i = 0; i < points.Length; i += 3)
            raster.Fill(points[i], points[i + 1], points[i + 2],
                new(contour.Level(i), contour.Level(i + 1), contour.Level(i + 2)), shaded: true);
        drawing.Image(raster.ToPng(Palette.Sequential));
        drawing.Triad();
        return new(drawing.ToSvg(caption).Add($"{Legend(contour)}"), caption);
    }

    /// <summary>
    /// A field on the displaced model, with its extremes and legend, from a side on which its peak can be seen if there is one.
    /// </summary>
    public Figure Contours(Contour contour, Vec3[] positions, string caption, Pose pose)
    {
        Vec3 Moved(Vec3 at) => scene.VertexAt(at) is >= 0 and var vertex ? positions[vertex] : at;
        var (min, minAt, max, maxAt) = contour.Range;
        var (usual, peak) = (scene.FieldSight, Moved(contour.Range.Peak().At));
        (Vec3 Sight, string Name)[] sides =
        [
            (usual, ""), (new(-usual.X, -usual.Y, usual.Z), " Seen from behind."),
            (usual with { Z = -usual.Z }, " Seen from below."), (-usual, " Seen from behind and below."),
        ];
        var (sight, side) = scene.IsFlat
            ? sides[0]
            : sides.FirstOrDefault(one => !IsHidden(peak, one.Sight, positions), sides[0]);

        var drawing = new Drawing(new(sight, [positions], Width, 340, 20));
        using var screen = Paint(drawing, positions, contour, Palette.Sequential, meshLines: true);
        foreach (var (name, value, at) in (ReadOnlySpan<(string, double, Vec3)>)[("max", max, maxAt), ("min", min, minAt)])
        {
            if (max - min <= 1e-9 * contour.Largest || Math.Abs(value) < (min * max < 0 ? 0.02 : 0.1) * contour.Largest)
                continue;
            var (point, factor) = (Moved(at), contour.Unit.Factor);
            var hidden = screen?.Hides(drawing.View.Of(point)) == true;
            drawing.Ring(point);
            drawing.Label(point, $"{name} {Digits.Fixed(factor * value, factor * contour.Largest)}{(hidden ? " (behind)" : "")}");
        }
        if (side.Length > 0)
            drawing.Triad();
        return new(drawing.ToSvg(caption).Add($"{Legend(contour)}"), caption + side, pose, contour.Name);
    }

    /// <summary>A plate's mode from above with its nodal lines, or any other as a displaced shape.</summary>
    public Html Mode(Pose pose, double width, string description)
    {
        var moved = pose.Displacements ?? new Vec3[scene.Positions.Length];
        var largest = pose.LargestDisplacement;
        if (scene.IsFlat && scene.Skin.Triangles.Count > 0 && Array.ConvertAll(moved, u => u.Z) is var w
            && Table.Largest(w) > 0.99 * largest)
        {
            var plan = new Drawing(new(Projection.Plan, [scene.Positions], width, 0.9 * width, 6));
            var signed = new Contour("uz", Text.DisplayUnit.None, w, new(-largest, default, largest, default));
            using var plate = Paint(plan, scene.Positions, signed, Palette.Diverging, meshLines: false);
            plan.Segments("nodal", NodalLines.Of(scene, w));
            return plan.ToSvg(description);
        }

        var positions = pose.Displaced(largest > 0 ? 0.08 * scene.Mesh.Size / largest : 0);
        Vec3[] strokes = [.. scene.Supports.Strokes];
        var drawing = new Drawing(new(scene.Sight, [scene.Positions, positions, strokes], width, 0.9 * width, 16));
        var isFrame = scene.Skin.Triangles.Count == 0 && scene.Mesh.Members.Count <= MostDrawnMembers;
        if (isFrame)
        {
            drawing.Segments("ghost", scene.Positions, scene.Chords);
            drawing.Sketch("faint", scene.Supports);
            drawing.Segments("shape", positions, scene.Lines);
        }
        else if (scene.Skin.Outline.Count < 2000)
        {
            drawing.Segments("ghost", scene.Positions, scene.Skin.Outline);
        }
        using var screen = isFrame
            ? null
            : Paint(drawing, positions, pose.Field(Pose.Magnitude), Palette.Sequential, meshLines: false);
        return drawing.ToSvg(description);
    }

    private static Html Legend(Contour contour)
    {
        var (low, high, factor) = (contour.Range.Min, contour.Range.Max, contour.Unit.Factor);
        var uniform = high - low <= 1e-9 * contour.Largest;
        var html = new Html().Add($"<div class=\"legend\"><b>{contour.Unit.Heading(contour.Name)}</b><div class=\"bands\">");
        foreach (var colour in uniform ? [Palette.Sequential[Palette.Bands / 2]] : Palette.Sequential)
            html.Add($"<i style=\"background:{colour}\"></i>");
        html.AddMarkup("</div><div class=\"ticks\">");
        for (var tick = 0; tick <= (uniform ? 0 : 4); tick++)
        {
            var text = Digits.Fixed(factor * double.Lerp(low, high, tick / 4.0), factor * contour.Largest);
            html.Add($"<span>{(tick % 2 == 1 && text.Length > 8 ? "" : text)}</span>");
        }
        return html.AddMarkup("</div></div>");
    }

    /// <summary>Whether the ray from a point to the eye meets the skin (Möller and Trumbore's test).</summary>
    private bool IsHidden(Vec3 point, Vec3 sight, Vec3[] positions)
    {
        var triangles = scene.Skin.Triangles;
        for (var i = 0; i < triangles.Count; i += 3)
        {
            var corner = positions[triangles[i]];
            var (ab, ac, offset) = (positions[triangles[i + 1]] - corner, positions[triangles[i + 2]] - corner, point - corner);
            var (p, q) = (ac.Cross(sight), offset.Cross(ab));
            var (u, v, distance) = (offset.Dot(p) / ab.Dot(p), -sight.Dot(q) / ab.Dot(p), ac.Dot(q) / ab.Dot(p));
            if (u >= 0 && v >= 0 && u + v <= 1 && distance > 0.01 * scene.Mesh.Size)
                return true;
        }
        return false;
    }

    /// <summary>Paints surfaces and members. Returns the picture's depths, by which later symbols are hidden.</summary>
    private Raster? Paint(Drawing drawing, Vec3[] positions, Contour? contour, IReadOnlyList<string> palette, bool meshLines)
    {
        var (skin, view) = (scene.Skin, drawing.View);
        var crowded = scene.Mesh.Members.Count > MostDrawnMembers;
        if (skin.Triangles.Count > 0 || crowded)
        {
            var raster = drawing.Screen = new Raster(view);
            var points = Array.ConvertAll(positions, view.Of);
            double Level(int vertex) => contour?.Level(vertex) ?? double.NaN;
            for (var i = 0; i < skin.Triangles.Count; i += 3)
            {
                var (a, b, c) = (skin.Triangles[i], skin.Triangles[i + 1], skin.Triangles[i + 2]);
                raster.Fill(points[a], points[b], points[c], new(Level(a), Level(b), Level(c)), shaded: !view.IsFromAbove);
            }
            for (var i = 0; meshLines && skin.BorderCount < 30_000 && i < skin.Edges.Count; i += 2)
                raster.Darken(points[skin.Edges[i]], points[skin.Edges[i + 1]], contour is null ? 4 : 2);
            var crisp = view.IsFromAbove && skin.Outline.Count < 10_000;
            for (var i = 0; !crisp && i < skin.Outline.Count; i += 2)
                raster.Stroke(points[skin.Outline[i]], points[skin.Outline[i + 1]], double.NaN, double.NaN);
            for (var i = 0; crowded && i < scene.Lines.Count; i += 2)
                raster.Stroke(
                    points[scene.Lines[i]], points[scene.Lines[i + 1]], Level(scene.Lines[i]), Level(scene.Lines[i + 1]));
            drawing.Image(raster.ToPng(palette));
            if (crisp)
                drawing.Segments("thin", positions, skin.Outline);
        }
        if (!crowded)
            drawing.Segments(scene.Mesh.Members.Count > (scene.IsPlane ? 100 : 20) ? "thin" : "member", positions,
                positions == scene.Positions ? scene.Chords : scene.Lines);
        return drawing.Screen;
    }

    private void DrawHinges(Drawing drawing)
    {
        var isTruss = scene.Mesh.Members.All(member => member.Member.IsBar);
        for (var index = 0; index < scene.Mesh.Members.Count && scene.Mesh.Members.Count <= 100; index++)
        {
            var member = scene.Mesh.Members[index].Member;
            var (start, end) = (scene.Positions[scene.MemberStart[index]], scene.Positions[scene.MemberStart[index + 1] - 1]);
            var inset = isTruss ? default : 7 / drawing.View.Scale * (end - start).Unit();
            if (member.IsBar || member.ReleaseStart != 0)
                drawing.Ring(start + inset, 2.4);
            if (member.IsBar || member.ReleaseEnd != 0)
                drawing.Ring(end - inset, 2.4);
        }
    }

    private void DrawNames(Drawing drawing)
    {
        var mesh = scene.Mesh;
        var up = scene.IsPlane ? Vec3.UnitY : Vec3.UnitZ;
        foreach (var (name, node) in mesh.NamedNodes.Count <= MostLabels ? mesh.NamedNodes : new Dictionary<string, int>())
        {
            // Outwards, but never downwards, where the supports are.
            var away = (mesh.Points[node] - scene.Centre) / mesh.Size;
            drawing.Label(mesh.Points[node], name, toward: away + (0.3 - Math.Min(0, away.Dot(up))) * up);
        }
        foreach (var member in mesh.Members.Count <= MostLabels ? mesh.Members : [])
        {
            var (start, end) = (mesh.Points[member.Nodes[0]], mesh.Points[member.Nodes[^1]]);
            var (middle, side) = ((start + end) / 2, (end - start).Cross(drawing.View.Away));
            drawing.Label(middle, member.Member.Name, "name", toward: side.Dot(scene.Centre - middle) >= 0 ? side : -side);
        }
    }
}
