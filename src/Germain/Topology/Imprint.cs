namespace Germain.Topology;

/// <summary>The points and lines that marks leave on one face. A line may run on beyond the face.</summary>
internal sealed class Imprint(Face face, double tolerance)
{
    public Face Face => face;

    /// <summary>The points. At a focus something is concentrated or comes to an end, so that stresses change quickly.</summary>
    public List<(Vec3 At, Mark Mark, bool IsFocus)> Points { get; } = [];

    public List<(Stroke Stroke, Mark Mark)> Lines { get; } = [];

    public void Add(Mark mark)
    {
        foreach (var point in mark.Points)
            AddPoint(point, mark, isFocus: true);
        foreach (var stroke in mark.Strokes)
            AddStroke(stroke, mark);
        if (mark.Circle is var (centre, radius) && face.Plane.Holds(centre, tolerance))
        {
            foreach (var quarter in Stroke.Circle(centre, radius, face.Plane.Axes.X, face.Plane.Axes.Y))
                Lines.Add((quarter, mark));
        }

        if (mark.Range is not { } range || !range.IsNear(face.Box, tolerance))
            return;
        foreach (var plane in mark.Planes)
        {
            foreach (var point in face.Sides.SelectMany(side => side.Crossings(plane, tolerance)))
            {
                if (range.IsNear(point, tolerance))
                    AddPoint(point, mark, isFocus: false);
            }

            foreach (var part in face.Section(plane).Select(line => line.Within(range, tolerance)).OfType<Stroke>())
            {
                if (part.Length > tolerance)
                    AddStroke(part, mark);
                else
                    AddPoint(part.Start, mark, mark.Role == MarkRole.Restraint || IsConcentrated(range));
            }
        }
    }

    /// <summary>
    /// Drops the lines of loads and whole cuts that would leave slivers beside other lines. Both are integrated over the cells
    /// that they pass through, so they lose nothing by that.
    /// </summary>
    public void DropGrazingLines(double gap)
    {
        static bool MayGo(Mark mark) => mark.Role == MarkRole.Load || mark.IsWholeCut;
        var optional = Lines.FindAll(line => MayGo(line.Mark));
        Lines.RemoveAll(line => MayGo(line.Mark));
        Stroke[] others =
            [.. face.Sides, .. Lines.Select(line => line.Stroke), .. Points.Select(point => new Stroke(point.At, point.At))];
        var first = Lines.Count;
        foreach (var (stroke, mark) in optional)
        {
            var kept = others.Concat(Lines.Skip(first).Where(line => line.Mark != mark).Select(line => line.Stroke));
            if (!kept.Any(other => other.Box.IsNear(stroke.Box, gap) && Grazes(stroke, other, gap)))
                Lines.Add((stroke, mark));
            else if (mark.IsWholeCut)
                Points.RemoveAll(point => point.Mark == mark && stroke.Distance(point.At) <= tolerance);
        }
    }

    /// <summary>Whether one line ends just beside another, or meets it at a small angle without running along it.</summary>
    private bool Grazes(Stroke a, Stroke b, double gap)
    {
        const double SmallAngle = 0.2;
        double[] distances = [b.Distance(a.Start), b.Distance(a.End), a.Distance(b.Start), a.Distance(b.End)];
        if (Array.Exists(distances, distance => distance > tolerance && distance < gap))
            return true;
        double Angle(Vec3 point) => a.Tangent(a.Nearest(point)).Cross(b.Tangent(b.Nearest(point))).Length;
        var isAlong = a.IsArc || b.IsArc
            ? a.IsArc && b.IsArc && (a.Centre - b.Centre).Length + Math.Abs(a.Radius - b.Radius) <= tolerance
            : (b.Start - a.Start).Cross(a.Tangent(0)).Length + (b.End - a.Start).Cross(a.Tangent(0)).Length <= 2 * tolerance;
        return b.Length > 0 && !isAlong && a.Meetings(b, face.Plane.Normal, gap).Exists(point => Angle(point) < SmallAngle);
    }

    /// <summary>Whether a range is a point or a line across the face, rather than one that only ends on it.</summary>
    private static bool IsConcentrated(Extent range) =>
        Enumerable.Range(0, 3).All(axis => range.Low[axis] == range.High[axis] || double.IsInfinity(range.Low[axis]));

    private void AddPoint(Vec3 point, Mark mark, bool isFocus)
    {
        if (face.Holds(point))
            Points.Add((point, mark, isFocus && mark.Role != MarkRole.Station));
    }

    private void AddStroke(Stroke stroke, Mark mark)
    {
        if (!stroke.Box.IsNear(face.Box, tolerance))
            return;
        if (!stroke.LiesIn(face.Plane, tolerance))
        {
            foreach (var point in stroke.Crossings(face.Plane, tolerance))
                AddPoint(point, mark, mark.Subject is not Region || face.HoldsWithin(point));
            return;
        }

        Lines.Add((stroke, mark));
        foreach (var end in new[] { stroke.Start, stroke.End }.Where(end => mark.Role == MarkRole.Restraint && StopsShort(end)))
            AddPoint(end, mark with { Width = null }, isFocus: true);

        // A line that ends on the boundary stops short only if it runs along it, and ends between two corners.
        bool StopsShort(Vec3 end) => face.HoldsWithin(end)
            || (face.IsOnBoundary(stroke.At(0.5)) && face.Sides.All(side => (side.Start - end).Length > tolerance));
    }
}
