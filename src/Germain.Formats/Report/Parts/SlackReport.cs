using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>What is slack or has lifted in a case.</summary>
internal static class SlackReport
{
    /// <summary>Members are dashed, and crosses mark where supports, springs and soil carry nothing.</summary>
    public static IEnumerable<Figure> Figures(Page page, CaseResult result)
    {
        if (result.Slack.Count == 0)
            yield break;
        var (scene, mesh) = (page.Scene, page.Mesh);
        var drawing = new Drawing(new(scene.FieldSight, [scene.Positions], page.Figures.Width, 300, 22));
        drawing.Segments(Pen.Ghost, scene.Positions, scene.Chords);
        drawing.Segments(Pen.Ghost, scene.Positions, scene.Skin.Outline.Count < 10_000 ? scene.Skin.Outline : []);
        var (sketch, thinning) = (new Sketch(), new Thinning(0.02 * mesh.Size));
        foreach (var part in result.Slack)
        {
            if (part.Kind == SlackKind.Member && mesh.Members[mesh.MemberIndex[part.Name]].Nodes is var nodes)
                Dash(sketch, mesh.Points[nodes[0]], mesh.Points[nodes[^1]], 0.012 * mesh.Size);
            foreach (var point in part.Kind == SlackKind.Member ? [] : part.Points.Where(thinning.Admits))
                Cross(sketch, point, drawing.View.Away, 0.005 * mesh.Size);
        }

        drawing.Sketch(Palette.Load, sketch);
        string?[] parts =
        [
            result.Slack.Any(part => part.Kind == SlackKind.Member) ? "Slack members are dashed." : null,
            result.Slack.Any(part => part.Kind != SlackKind.Member) ? "Crosses mark what has lifted or stands open." : null,
        ];
        var caption = string.Join(' ', parts.OfType<string>());
        yield return new(drawing.Finish(), caption);
    }

    public static void AddTable(Page page, CaseResult result)
    {
        var rows = result.Slack.Take(Table.MostRows).ToList();
        if (rows.Count == 0)
            return;
        double[] openings = [.. rows.Select(part => part.Opening)];
        page.Add(new Table("Slack or lifted")
            .Text("Name", rows.Select(part => part.Name))
            .Text("Kind", rows.Select(part => part.Kind.ToString().ToLowerInvariant()))
            .Numbers("Share", [.. rows.Select(part => part.Share < 1 ? 100 * part.Share : double.NaN)], new("%"))
            .Numbers("Opening", openings, page.Units.For(Powers.Length, openings.Max()))
            .Showing(rows.Count, result.Slack.Count, "the first. results.json has them all."));
    }

    private static void Dash(Sketch sketch, Vec3 from, Vec3 to, double length)
    {
        var count = 2 * (int)((to - from).Length / length / 2) + 1;
        for (var i = 0; i < count; i += 2)
            sketch.Line(from + (double)i / count * (to - from), from + (i + 1.0) / count * (to - from));
    }

    private static void Cross(Sketch sketch, Vec3 point, Vec3 sight, double arm)
    {
        var u = arm * sight.Perpendicular();
        var v = sight.Unit().Cross(u);
        sketch.Line(point - u - v, point + u + v);
        sketch.Line(point - u + v, point + u - v);
    }
}
