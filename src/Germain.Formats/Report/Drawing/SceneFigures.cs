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
    public Picture Model(Sketch? loads)
    {
        var symbols = scene.Supports.Strokes.Concat(scene.Supports.Fills).Concat(loads?.Strokes ?? []).ToArray();
        var drawing = new Drawing(
            new(scene.Sight, [scene.Positions, symbols], Width, 360, 24, side: scene.Mesh.Members.Count > 0 ? 30 : 8));
        using var screen = Paint(drawing, scene.Whole, scene.Positions, null, meshLines: loads is null);

        // What lies behind a surface, as a support in a bore or a load inside a tank does, shows through faintly.
        void Show(Sketch sketch, string colour, string hidden, Raster? surface)
        {
            drawing.Screen = null;
            if (surface is not null)
                drawing.Sketch(hidden, sketch, withLabels: false);
            drawing.Screen = surface;
            drawing.Sketch(colour, sketch);
        }

        // A flat model would hide all its supports.
        Show(scene.Supports, Palette.Support, Palette.HiddenSupport, scene.IsFlat ? null : screen);
        DrawHinges(drawing);
        if (loads is null)
        {
            drawing.Triad();
            DrawNames(drawing);
            drawing.Sketch(Palette.Support, SupportSymbols.Names(scene.Mesh));
        }
        else
        {
            Show(loads, Palette.Load, Palette.HiddenLoad, screen);
        }
        return drawing.Finish();
    }

    /// <summary>
    /// A CAD part with the borders of its faces, and the number of each that can be seen. Holes are named first.
    /// </summary>
    public Picture Faces(IReadOnlyList<PartFace> faces, Vec3 sight)
    {
        var drawing = new Drawing(new(sight, [scene.Positions], Width, 400, 24));
        using var screen = Paint(drawing, scene.Whole, scene.Positions, null, meshLines: false);
        drawing.Segments(Pen.Thin, [.. faces.SelectMany(face => face.Border)]);
        drawing.Triad();
        foreach (var face in faces.OrderBy(face => !face.IsConcave))
        {
            foreach (var point in face.Inside.Where(point => screen?.Hides(drawing.View.Of(point)) != true).Take(1))
            {
                drawing.Ring(point, 1.5);
                drawing.Label(point, Digits.Count(face.Number));
            }
        }
        return drawing.Finish();
    }

    /// <summary>A field on some triangles alone, whose corners follow each other in threes.</summary>
    public Figure Triangles(Contour contour, Vec3[] corners, string caption)
    {
        var (drawing, scale) = (new Drawing(new(scene.FieldSight, [corners], Width, 340, 20)), contour.Scale);
        using var raster = drawing.Screen = new(drawing.View, scale);
        var points = Array.ConvertAll(corners, drawing.View.Of);
        double Level(int corner) => scale.Level(contour.Unit.Factor * contour.Values[corner]);
        for (var i = 0; i < points.Length; i += 3)
            raster.Fill(points[i], points[i + 1], points[i + 2], new(Level(i), Level(i + 1), Level(i + 2)), shaded: true);
        drawing.ShowScreen();
        drawing.Triad();
        MarkExtremes(drawing, contour, point => point);
        return new(WithLegend(drawing, contour), caption);
    }

    /// <summary>
    /// A field with its extremes and legend, on the model displaced by a factor. Unless the view has a line of sight, it is seen
    /// from a side on which its peak is not hidden, if there is one.
    /// </summary>
    public Figure Contours(Contour contour, string caption, Pose pose, View? view = null, double factor = 0)
    {
        var (shown, positions) = (view?.Shown ?? scene.Whole, factor == 0 ? scene.Positions : pose.Displaced(factor));
        Vec3 Moved(Vec3 at) => factor != 0 && scene.VertexAt(at) is >= 0 and var vertex ? positions[vertex] : at;
        var (usual, peak) = (view?.Sight ?? scene.FieldSight, Moved(contour.Regular.Peak().At));
        (Vec3 Sight, string Name)[] sides =
        [
            (usual, ""), (new(-usual.X, -usual.Y, usual.Z), " Seen from behind."),
            (usual with { Z = -usual.Z }, " Seen from below."), (-usual, " Seen from behind and below."),
        ];
        var (sight, side) = scene.IsFlat || view?.Sight is not null
            ? sides[0]
            : sides.FirstOrDefault(one => !IsHidden(peak, one.Sight, shown.Triangles, positions), sides[0]);

        var hasAxes = !scene.IsFlat && (side.Length > 0 || !shown.IsWhole || view?.Sight is not null);
        var drawing = new Drawing(new(sight, [shown.Among(positions)], Width, 340, 20, side: hasAxes ? 22 : 0));
        using var screen = Paint(drawing, shown, positions, contour, meshLines: true);
        if (hasAxes)
            drawing.Triad();
        MarkExtremes(drawing, contour, Moved);
        var clipped = contour.Scale is { ClipsAbove: false, ClipsBelow: false } ? ""
            : contour.Limits is not null ? " Values beyond the scale are pink."
            : $" {(contour.Bulk is null ? "Singular" : "Sharp")} peaks are left off the scale, in pink.";
        return new(WithLegend(drawing, contour), caption + side + clipped, pose, contour.Name);
    }

    /// <summary>A plate's mode from above with its nodal lines, or any other as a displaced shape.</summary>
    public Picture Mode(Pose pose, double width)
    {
        var moved = pose.Displacements ?? new Vec3[scene.Positions.Length];
        var largest = pose.LargestDisplacement;
        if (scene.IsFlat && scene.Skin.Triangles.Count > 0 && Array.ConvertAll(moved, u => u.Z) is var w
            && Table.Largest(w) > 0.99 * largest)
        {
            var plan = new Drawing(new(Projection.Plan, [scene.Positions], width, 0.9 * width, 6));
            var signed = new Contour("uz", new("", 1.5 / largest), w, new(-largest, default, largest, default));
            using var plate = Paint(plan, scene.Whole, scene.Positions, signed, meshLines: false);
            plan.Segments(new(Palette.Ink, 1.5), NodalLines.Of(scene, w));
            return plan.Finish();
        }

        var positions = pose.Displaced(largest > 0 ? 0.08 * scene.Mesh.Size / largest : 0);
        Vec3[] strokes = [.. scene.Supports.Strokes];
        var drawing = new Drawing(new(scene.Sight, [scene.Positions, positions, strokes], width, 0.9 * width, 16));
        var isFrame = scene.Skin.Triangles.Count == 0 && scene.Mesh.Members.Count <= MostDrawnMembers;
        if (isFrame)
        {
            drawing.Segments(Pen.Ghost, scene.Positions, scene.Chords);
            drawing.Sketch(Palette.Faint, scene.Supports);
            drawing.Segments(Pen.Shape, positions, scene.Lines);
        }

        using var screen = isFrame ? null : Paint(drawing, scene.Whole, positions, pose.Magnitude, meshLines: false);
        if (!isFrame && scene.Skin.Outline.Count < 2000)
            drawing.Segments(Pen.Ghost, scene.Positions, scene.Skin.Outline);
        return drawing.Finish();
    }

    /// <summary>The model with arrows, which are seen even where they lie behind it.</summary>
    public Picture Arrows(Sketch arrows)
    {
        var drawing = new Drawing(new(scene.Sight, [scene.Positions, [.. arrows.Strokes]], Width, 360, 24, side: 20));
        using (Paint(drawing, scene.Whole, scene.Positions, null, meshLines: false))
            drawing.Screen = null;
        if (!scene.IsPlane)
            drawing.Triad();
        drawing.Sketch(Palette.Support, arrows, width: 1.8);
        return drawing.Finish();
    }

    private static Picture WithLegend(Drawing drawing, Contour contour)
    {
        var picture = drawing.Finish();
        Legend.Add(picture, contour.Scale, contour.Unit.Heading(contour.Name));
        return picture;
    }

    private static void MarkExtremes(Drawing drawing, Contour contour, Func<Vec3, Vec3> moved)
    {
        foreach (var mark in contour.Marks())
        {
            var (point, factor) = (moved(mark.At), contour.Unit.Factor);
            var hidden = drawing.Screen?.Hides(drawing.View.Of(point)) == true ? " (behind)" : "";
            var colour = mark.IsSingular ? Palette.Beyond : Palette.Ink;
            var value = Digits.Fixed(factor * mark.Value, factor * contour.Regular.Largest());
            drawing.Ring(point, pen: Pen.Ring with { Stroke = colour });
            drawing.Label(point, $"{mark.Name} {value}{hidden}", colour);
        }
    }

    /// <summary>Whether the ray from a point to the eye meets the skin (Möller and Trumbore's test).</summary>
    private bool IsHidden(Vec3 point, Vec3 sight, List<int> triangles, Vec3[] positions)
    {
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
    private Raster? Paint(Drawing drawing, Portion shown, Vec3[] positions, Contour? contour, bool meshLines)
    {
        var (view, scale) = (drawing.View, contour?.Scale);
        var paintsMembers = shown.Members.Count > MostDrawnMembers;
        double Level(int vertex) => scale?.Level(contour!.Unit.Factor * contour.Values[vertex]) ?? double.NaN;
        if (shown.Triangles.Count > 0 || paintsMembers)
        {
            var raster = drawing.Screen = new(view, scale);
            var (points, triangles, outline) = (Array.ConvertAll(positions, view.Of), shown.Triangles, shown.Outline);
            for (var i = 0; i < triangles.Count; i += 3)
            {
                var (a, b, c) = (triangles[i], triangles[i + 1], triangles[i + 2]);
                raster.Fill(points[a], points[b], points[c], new(Level(a), Level(b), Level(c)), shaded: !view.IsFromAbove);
            }
            for (var i = 0; meshLines && scene.Skin.BorderCount < 30_000 && i < shown.Edges.Count; i += 2)
                raster.Darken(points[shown.Edges[i]], points[shown.Edges[i + 1]], contour is null ? 5 : 2);
            var crisp = view.IsFromAbove && outline.Count < 10_000;
            for (var i = 0; !crisp && i < outline.Count; i += 2)
                raster.Stroke(points[outline[i]], points[outline[i + 1]], double.NaN, double.NaN);
            for (var (i, lines) = (0, shown.Lines); paintsMembers && i < lines.Count; i += 2)
                raster.Stroke(points[lines[i]], points[lines[i + 1]], Level(lines[i]), Level(lines[i + 1]));
            drawing.ShowScreen();
            if (crisp)
                drawing.Segments(Pen.Thin, positions, outline);
        }
        if (paintsMembers)
            return drawing.Screen;

        // On a surface of the same colours, members would not be seen.
        if (scale is not null && (shown.Triangles.Count == 0 || contour!.Diagram != 0))
        {
            string[] colours = [.. scale.Colours, Palette.Beyond];
            drawing.Segments(Pen.Member with { Width = 4.4 }, positions, shown.Lines);
            var segments = shown.Lines.Chunk(2).Select(ends => (Ends: ends, Level: ends.Average(Level)));
            foreach (var band in segments.Where(one => !double.IsNaN(one.Level)).GroupBy(one => scale.BandOf(one.Level)))
                drawing.Segments(new(colours[band.Key], 3.4), positions, [.. band.SelectMany(one => one.Ends)]);
            return drawing.Screen;
        }

        var pen = shown.Members.Count > (scene.IsPlane ? 100 : 20) ? Pen.Thin : Pen.Member;
        drawing.Segments(pen, positions, positions == scene.Positions ? shown.Chords : shown.Lines);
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

        // In space the names of nodes and members lie over each other.
        var crowd = mesh.Members.Count + (scene.IsPlane ? 0 : mesh.NamedNodes.Count);
        foreach (var member in crowd <= MostLabels ? mesh.Members : [])
        {
            var (start, end) = (mesh.Points[member.Nodes[0]], mesh.Points[member.Nodes[^1]]);
            var (middle, side) = ((start + end) / 2, (end - start).Cross(drawing.View.Away));
            drawing.Label(
                middle, member.Member.Name, Palette.Positive, toward: side.Dot(scene.Centre - middle) >= 0 ? side : -side);
        }
    }
}
