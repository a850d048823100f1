namespace Germain.Formats.Report;

/// <summary>Draws things that are in model space into a picture.</summary>
internal sealed class Drawing(Projection view)
{
    private const double LineHeight = 13;

    private static readonly Pen Tag = Pen.Solid(Palette.White) with { FillOpacity = 0.85 };

    private readonly List<(double X, double Y, double Width, string Text)> labels = [];
    private readonly Picture picture = new(view.Width, view.Height);

    public Projection View => view;

    /// <summary>The surfaces behind which symbols are hidden, if any.</summary>
    public Raster? Screen { get; set; }

    /// <summary>Draws the segments between pairs of the listed points.</summary>
    public void Segments(Pen pen, Vec3[] points, IReadOnlyList<int> pairs)
    {
        var ends = new Vec3[pairs.Count];
        for (var i = 0; i < ends.Length; i++)
            ends[i] = points[pairs[i]];
        Segments(pen, ends);
    }

    public void Segments(Pen pen, IReadOnlyList<Vec3> ends)
    {
        var lines = new List<List<Vec3>>();
        for (var i = 0; i < ends.Count; i += 2)
        {
            var (from, to) = (view.Of(ends[i]), view.Of(ends[i + 1]));
            foreach (var (start, end) in Visible(from, to))
            {
                if (lines.Count == 0 || lines[^1][^1] != start)
                    lines.Add([start]);
                lines[^1].Add(end);
            }
        }
        picture.Lines(pen, lines);
    }

    public void Polygon(Pen pen, IEnumerable<Vec3> corners) => picture.Polygon(pen, [.. corners.Select(view.Of)]);

    public void Sketch(string colour, Sketch sketch, double width = 1.1, bool withLabels = true)
    {
        Segments(new(colour, width), sketch.Strokes);
        var triangles = new List<Vec3[]>();
        for (var i = 0; i < sketch.Fills.Count; i += 3)
        {
            var (a, b, c) = (view.Of(sketch.Fills[i]), view.Of(sketch.Fills[i + 1]), view.Of(sketch.Fills[i + 2]));
            // One sense of turning for all, or overlapping triangles would cancel.
            var turn = (b - a).Cross(c - a).Z;
            if (Math.Abs(turn) > 0.1 && Screen?.Hides((a + b + c) / 3) != true)
                triangles.Add(turn < 0 ? [a, c, b] : [a, b, c]);
        }
        picture.Lines(Pen.Solid(colour), triangles, closed: true);
        foreach (var (at, text, toward) in withLabels ? sketch.Labels : [])
            Label(at, text, colour, toward);
    }

    public void Ring(Vec3 point, double radius = 3, Pen? pen = null) => picture.Circle(pen ?? Pen.Ring, view.Of(point), radius);

    /// <summary>
    /// Writes beside a point, on the side given by <paramref name="toward"/> or the nearest free one.
    /// Earlier labels win: one that has no room, or that repeats its neighbour, is left out.
    /// </summary>
    public void Label(Vec3 point, string text, string colour = Palette.Ink, Vec3? toward = null)
    {
        var at = view.Of(point);
        var width = 4 + Lettering.WidthOf(text);
        var side = toward is { } direction ? view.Turn(direction) : new Vec3(0, -1);
        foreach (var turn in (ReadOnlySpan<double>)[0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1])
        {
            var (sin, cos) = Math.SinCos(Math.Atan2(side.Y, side.X) + Math.PI * turn);
            var x = Math.Max(width / 2, Math.Min(view.Width - width / 2, at.X + Math.Clamp(1.5 * cos, -1, 1) * (width / 2 + 4)));
            var y = Math.Max(LineHeight / 2, Math.Min(view.Height - LineHeight / 2, at.Y + Math.Clamp(1.5 * sin, -1, 1) * 12));
            var free = true;
            foreach (var other in labels)
            {
                var (across, down) = (Math.Abs(other.X - x) - (other.Width + width) / 2, Math.Abs(other.Y - y) - LineHeight);
                if (other.Text == text && across < 16 && down < 16)
                    return;
                free &= across > 2 || down > 0;
            }
            if (!free)
                continue;
            labels.Add((x, y, width, text));
            picture.Texts.Add(new(new(x, y + 4), text, colour));
            return;
        }
    }

    /// <summary>Draws the global axes in the lower left corner.</summary>
    public void Triad()
    {
        var pointsLeft = Enumerable.Range(0, 3).Any(axis => view.Turn(Vec3.Axis(axis)).X < -0.01);
        var origin = new Vec3(pointsLeft ? 30 : 8, view.Height - 18);
        labels.Add((origin.X + 12, origin.Y - 22, 44, ""));
        for (var axis = 0; axis < 3; axis++)
        {
            var along = view.Turn(Vec3.Axis(axis));
            if (Math.Abs(along.Z) > 0.99)
                continue;
            picture.Line(new(Palette.Muted), origin, origin + 18 * along);
            picture.Texts.Add(new(origin + 26 * along + new Vec3(0, 3), "xyz"[axis..(axis + 1)], Palette.Muted));
        }
    }

    /// <summary>Takes the <see cref="Screen"/> as it now is for the picture's ground.</summary>
    public void ShowScreen() => picture.Ground = Screen?.ToBitmap();

    /// <summary>The picture, once all is drawn. Each label gets a white ground.</summary>
    public Picture Finish()
    {
        foreach (var (x, y, width, _) in labels.Where(label => label.Text.Length > 0))
            picture.Box(Tag, x - width / 2, y - LineHeight / 2, x + width / 2, y + LineHeight / 2);
        return picture;
    }

    /// <summary>The stretches of a segment, in the figure's axes, that the screen does not hide.</summary>
    private IEnumerable<(Vec3 From, Vec3 To)> Visible(Vec3 from, Vec3 to)
    {
        var steps = Screen is null ? 1 : (int)Math.Clamp((to - from).Length / 3, 1, 500);
        Vec3 At(double step) => step == steps ? to : from + step / steps * (to - from);
        for (int start = 0, step = 0; step <= steps; step++)
        {
            if (step < steps && Screen?.Hides(At(step + 0.5)) != true)
                continue;
            if (step > start)
                yield return (At(start), At(step));
            start = step + 1;
        }
    }
}
