using Germain.Assembly;
using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>Draws a load case. Arrows of one kind are in proportion, and each load is labelled with its size.</summary>
internal sealed class LoadSymbols : ILoadSketch
{
    private const int MostLoads = 1500;
    private const int MostLabels = 40;

    private readonly Scene scene;
    private readonly Mesh mesh;
    private readonly DisplayUnits units;
    private readonly Sketch sketch = new();
    private readonly List<(Vec3 At, Vec3 Force)> forces = [];

    /// <summary>Distributed loads. The tails of a row along a line are joined.</summary>
    private readonly List<Row> rows = [];

    private LoadSymbols(Scene scene) => (this.scene, mesh, units) = (scene, scene.Mesh, scene.Units);

    public ILoadWording Words => new LoadText(units);

    private double Head => 0.016 * mesh.Size;

    public static Sketch Draw(Scene scene, LoadCase loadCase)
    {
        var symbols = new LoadSymbols(scene);
        for (var i = 0; i < loadCase.Loads.Count; i += 1 + loadCase.Loads.Count / MostLoads)
            loadCase.Loads[i].Draw(symbols);
        symbols.DrawForces();
        symbols.DrawRows();
        if (symbols.sketch.Labels.Count > MostLabels)
            symbols.sketch.Labels.Clear();
        return symbols.sketch;
    }

    public void Arrows(PointLoad load) => AddPoint(load, mesh.Select(load.At, load));

    public void Arrows(LineLoad load) => AddLine(load, new LoadedLines(mesh, load));

    public void Arrows(SurfaceLoad load)
    {
        if (load.FallsOnBeams)
            SpannedArea.AreasOf(mesh, load).ForEach(area => AddSpanned(load, area));
        else
            AddSurface(load, mesh.Select(load.At, load));
    }

    public void Arrows(TotalLoad load)
    {
        var extent = new PlaceExtent(mesh, mesh.Select(load.At, load));
        PlaceOutline.Draw(sketch, mesh, extent.Covers);
        foreach (var span in extent.Spans)
            sketch.Line(span.SegmentIn(mesh).Corners);
        if (load.About is { } about)
            sketch.Line([extent.Centroid, about]);
        AddAction(load.About ?? extent.Centroid, load.Force, load.Moment);
    }

    public void Direction(Vec3 direction, string text)
    {
        var corner = scene.High + 0.09 * mesh.Size * new Vec3(1, scene.IsPlane ? 0 : 1);
        sketch.Arrow(corner, corner + 0.08 * mesh.Size * direction.Unit(), 1.3 * Head);
        sketch.Labels.Add((corner, text, -direction));
    }

    public void Label(Load load, string? text = null) => Label(load, PointsOf(load), text);

    public void Dots(Load load, string? text = null)
    {
        var points = PointsOf(load);
        Label(load, points, text);
        var thinning = new Thinning(0.025 * mesh.Size);
        foreach (var point in points.Where(thinning.Admits))
            sketch.Diamond(point, 0.007 * mesh.Size);
    }

    /// <summary>Points of a load's place. One that cuts through cells is also outlined.</summary>
    private Vec3[] PointsOf(Load load)
    {
        if (load.Traits.At is not { } place)
            return [];
        var selection = mesh.Select(place, load);
        if (selection.Dimension > 0 && !selection.IsOnMeshLines)
            PlaceOutline.Draw(sketch, mesh, selection.Covers(selection.Dimension));
        return PlaceOutline.PointsOf(mesh, selection);
    }

    private void Label(Load load, Vec3[] points, string? text)
    {
        var at = points.Length == 0 ? scene.Centre : Middle(points);
        sketch.Labels.Add((at, text ?? LoadText.Values(load, units), at == scene.Centre ? null : scene.Centre - at));
    }

    /// <summary>The point nearest to the centre of these, or the middle of a single member.</summary>
    private Vec3 Middle(Vec3[] points) =>
        mesh.Parts.Count == 0 && points is [var start, var end] ? (start + end) / 2 : PlaceOutline.Middle(points);

    private void AddPoint(PointLoad load, Selection selection)
    {
        if (load.Position is { } position)
        {
            foreach (var member in selection.Members)
            {
                var axes = mesh.AxesOf(member);
                var turn = load.Axes == LoadAxes.Local ? axes : Axes.Global;
                AddAction(mesh.Points[mesh.Members[member].Nodes[0]] + position * axes.X, turn.ToGlobal(load.Force),
                    turn.ToGlobal(load.Moment));
            }
            return;
        }
        var thinning = new Thinning(0.02 * mesh.Size);
        foreach (var point in selection.Nodes.Select(node => mesh.Points[node]).Concat(selection.Points).Where(thinning.Admits))
            AddAction(point, load.Force, load.Moment);
    }

    private void AddAction(Vec3 point, Vec3 force, Vec3 moment)
    {
        if (force.Length > 0)
            forces.Add((point, force));
        if (!(moment.Length > 0))
            return;
        var u = 0.04 * mesh.Size * moment.Perpendicular();
        var v = moment.Unit().Cross(u);
        sketch.Arc(point, u, v, 0.75);
        sketch.Head(point - v + 0.5 * u, 0.5 * u);
        var upwards = u.Y + u.Z + v.Y + v.Z > 0 ? u + v : -u - v;
        sketch.Labels.Add((point + upwards, units.Given(moment.Length, Powers.Moment), null));
    }

    private void AddLine(LineLoad whole, LoadedLines lines)
    {
        List<(int Member, LineLoad Load)> members = [.. lines.WholeMembers.Select(member => (member, whole)), .. lines.Parts];
        var thinning = members.Count > SceneFigures.MostDrawnMembers ? new Thinning(0.06 * mesh.Size) : null;
        foreach (var (i, (index, load)) in members.Index())
        {
            if (thinning?.Admits(mesh.Points[mesh.Members[index].Nodes[0]]) == false)
                continue;
            var (member, axes) = (mesh.Members[index], mesh.AxesOf(index));
            var (from, to) = (load.From ?? 0, load.To ?? member.Length);
            var count = Math.Max(2, (int)((to - from) / (0.04 * mesh.Size)));
            var row = new Row(Powers.ForcePerLength, Joined: true, Labelled: i == 0 || members.Count <= 6);
            for (var step = 0; step <= count; step++)
            {
                var point = mesh.Points[member.Nodes[0]] + (from + (to - from) * step / count) * axes.X;
                double Component(int axis) => load[axis]?.At(point, (double)step / count) ?? 0;
                var value = new Vec3(Component(0), Component(1), Component(2));
                row.Arrows.Add((point, load.Axes == LoadAxes.Local ? axes.ToGlobal(value) : value, Outside: false));
            }
            rows.Add(row);
        }

        AddCovers(lines.Curves.ConvertAll(curve => curve.Cover), whole.Fields, Powers.ForcePerLength,
            (index, point, _) => lines.IntensityAt(lines.Curves[index], point));
    }

    /// <summary>The outline, with arrows at its middle and towards each corner and side.</summary>
    private void AddSpanned(SurfaceLoad load, PolygonFigure area)
    {
        var (corners, normal) = (area.Points, area.Area.Unit());
        sketch.Line([.. corners, corners[0]]);
        var middle = corners.Aggregate((sum, corner) => sum + corner) / corners.Length;
        var rim = corners.SelectMany((corner, i) => new[] { corner, (corner + corners[(i + 1) % corners.Length]) / 2 });
        var row = new Row(UnitPowers.Stress, Joined: false, Labelled: true);
        foreach (var point in rim.Select(point => (middle + 2 * point) / 3).Prepend(middle))
        {
            var value = (load with { IsProjected = false }).TractionAt(point, normal);
            row.Arrows.Add((point, value, Outside: value.Dot(normal) * normal.Dot(middle - scene.Centre) > 0));
        }
        rows.Add(row);
    }

    private void AddSurface(SurfaceLoad load, Selection selection)
    {
        Vec3 Traction(Vec3 point) => new(load.Px?.At(point) ?? 0, load.Py?.At(point) ?? 0, load.Pz?.At(point) ?? 0);
        AddCovers(PatchLoads.Under(mesh, selection), load.Fields, UnitPowers.Stress,
            (_, point, inward) => Traction(point.Position) + (load.Pressure?.At(point.Position) ?? 0) * inward);
    }

    /// <summary>
    /// Adds arrows on areas or curves, and the outline of any that cut through cells. The function gets a cover's index, a point
    /// of it, and the way in.
    /// </summary>
    private void AddCovers(
        IReadOnlyList<Cover> covers, IEnumerable<Field?> fields, UnitPowers unit, Func<int, CoverPoint, Vec3, Vec3> intensity)
    {
        if (covers.Count == 0)
            return;
        if (covers.Any(cover => !cover.IsWhole))
            PlaceOutline.Draw(sketch, mesh, covers);
        var row = new Row(unit, Joined: false, Labelled: true);
        var varies = fields.Any(field => field is { Constant: null });
        var onCurves = covers[0].Dimension(mesh) == 1;
        var thinning = new Thinning((onCurves ? 0.03 : 0.07) * mesh.Size);

        // A formula's steps divide the cells, so that a small patch has arrows too.
        foreach (var (index, cover) in new FieldCutter(mesh, fields.Where(field => field?.Breaks.Count > 0), 1).Divide(covers)
            .Index())
        {
            var whole = new Patch(cover.Patch.Part, cover.Patch.Cell);
            var cell = whole.Map(mesh, whole.ShapeIn(mesh).Centre);
            var corners = !varies ? []
                : cover.Pieces?.SelectMany(piece => piece.Corners) ?? cover.Patch.Nodes(mesh).Select(node => mesh.Points[node]);
            foreach (var point in cover.Points(mesh, covers.Count > 12 ? 1 : 5))
            {
                var inward = !onCurves ? -point.Direction
                    : whole.ShapeIn(mesh).Dimension == 2 ? cell.Third.Cross(point.Direction).Unit()
                    : (cell.Position - point.Position).Unit();
                var value = intensity(index, point, inward);

                // A plate or shell is seen from above, so that is its outside.
                var way = cover.Patch.Side is null ? -Vec3.UnitZ : inward;
                if (value != default && thinning.Admits(point.Position))
                    row.Arrows.Add((point.Position, value, Outside: value.Dot(way) < -0.01 * value.Length));

                // A load that varies is mostly greatest at a corner. Just inside that, it is on its own side of any step.
                foreach (var corner in corners)
                {
                    var inside = point with { Position = corner + 1e-7 * (point.Position - corner) };
                    row.Summit = double.MaxNumber(row.Summit, intensity(index, inside, inward).Length);
                }
            }
        }
        rows.Add(row);
    }

    private void DrawForces()
    {
        var largest = forces.Count == 0 ? 0 : forces.Max(force => force.Force.Length);
        foreach (var (at, force) in forces)
        {
            // An arrow that would have to cross the structure to reach its point starts there instead.
            var arrow = mesh.Size * (forces.Count > 20 ? 0.06 : 0.12) * (0.45 + 0.55 * force.Length / largest) * force.Unit();
            var pulls = (at - scene.Centre).Dot(force.Unit()) > 0.02 * mesh.Size;
            sketch.Arrow(pulls ? at : at - arrow, pulls ? at + arrow : at, forces.Count > 20 ? Head : 1.5 * Head);
            sketch.Labels.Add((pulls ? at + arrow : at - arrow, units.Given(force.Length, Powers.Force), pulls ? arrow : -arrow));
        }
    }

    private void DrawRows()
    {
        rows.RemoveAll(row => !(row.Largest > 0));
        foreach (var kind in rows.GroupBy(row => row.Unit.Length))
        {
            var largest = kind.Max(row => row.Largest);
            foreach (var row in kind)
            {
                var scale = (rows.Count > 30 ? 0.025 : 0.065) * mesh.Size * (0.35 + 0.65 * row.Largest / largest) / row.Largest;
                var tails = new Vec3[row.Arrows.Count];
                var peak = tails.Length / 2;
                for (var i = 0; i < tails.Length; i++)
                {
                    var (at, value, outside) = row.Arrows[i];
                    tails[i] = at + (outside ? scale : -scale) * value;
                    sketch.Arrow(outside ? at : tails[i], outside ? tails[i] : at, rows.Count > 30 ? Head / 2 : Head);
                    peak = value.Length > 1.001 * row.Arrows[peak].Value.Length ? i : peak;
                }
                if (row.Joined)
                    sketch.Line(tails);
                var bound = row.Summit > 1.01 * row.Largest ? "up to " : "";
                var size = units.Given(Math.Max(row.Summit, row.Largest), row.Unit);
                if (row.Labelled)
                    sketch.Labels.Add((tails[peak], bound + size, tails[peak] - row.Arrows[peak].At));
            }
        }
    }

    private sealed record Row(UnitPowers Unit, bool Joined, bool Labelled)
    {
        /// <summary>An arrow ends at its point, unless the load pulls there and the arrow has to stand outside.</summary>
        public List<(Vec3 At, Vec3 Value, bool Outside)> Arrows { get; } = [];

        /// <summary>The greatest intensity that was found where there is no arrow.</summary>
        public double Summit { get; set; }

        public double Largest => Arrows.Count == 0 ? 0 : Arrows.Max(arrow => arrow.Value.Length);
    }
}
