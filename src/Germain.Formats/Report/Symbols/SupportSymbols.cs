using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>Draws what holds the structure: the usual symbols in a plane, and walls, pyramids and cones in space.</summary>
internal sealed class SupportSymbols
{
    private const int MostNames = 16;

    private readonly Mesh mesh;
    private readonly bool hasSolids;
    private readonly Sketch sketch = new();
    private readonly Dictionary<int, Hold> holds = [];

    private SupportSymbols(Mesh mesh) => (this.mesh, hasSolids) = (mesh, mesh.Parts.Any(part => part.Shape.Dimension == 3));

    public static Sketch Draw(Mesh mesh)
    {
        var symbols = new SupportSymbols(mesh);
        foreach (var support in mesh.Model.Supports.Concat(mesh.Model.Analyses.SelectMany(analysis => analysis.Supports)))
            symbols.Collect(support);
        symbols.DrawHolds();
        symbols.DrawAttachments();
        return symbols.sketch;
    }

    /// <summary>The names of a few supports of regions, each at the point of it that is nearest to its middle.</summary>
    public static Sketch Names(Mesh mesh)
    {
        var (sketch, named) = (new Sketch(), mesh.Model.Supports.Where(support => support.Name is not null).ToList());
        foreach (var support in mesh.Parts.Count > 0 && named.Count <= MostNames ? named : [])
        {
            var points = PlaceOutline.PointsOf(mesh, mesh.Select(support.At, support));
            if (points.Length > 0)
                sketch.Labels.Add((PlaceOutline.Middle(points), support.Name!, null));
        }
        return sketch;
    }

    private void Collect(Support support)
    {
        var selection = mesh.Select(support.At, support);
        if (selection.Dimension is 1 or 2 && !selection.IsOnMeshLines)
            PlaceOutline.Draw(sketch, mesh, selection.Covers(selection.Dimension));
        foreach (var point in selection.IsOnMeshLines ? [] : PlaceOutline.PointsOf(mesh, selection).Skip(selection.Nodes.Length))
            sketch.Head(point, 0.018 * mesh.Size * (mesh.Kind == FreedomSets.Plane ? Vec3.UnitY : Vec3.UnitZ), 0.35);
        var fixity = support.Fixity switch
        {
            Fixity.Clamped => FreedomSets.Space,
            Fixity.Pinned => Freedoms.Translations,
            Fixity.Symmetry => NormalTo(selection),
            _ => Freedoms.None,
        };
        var sprung = support.Foundation is null ? Freedoms.None : mesh.Kind == FreedomSets.Plane ? Freedoms.Uy : Freedoms.Uz;
        for (var component = 0; component < 6; component++)
            sprung |= support.Spring is { } spring && spring[component] != 0 ? FreedomSets.Of(component) : 0;
        var spread = mesh.Kind != FreedomSets.Plane && support.Foundation is not null;
        foreach (var node in selection.Nodes)
        {
            if (!holds.TryGetValue(node, out var hold))
                holds[node] = hold = new();
            hold.Held |= (fixity | support.Fix) & mesh.Kind;
            hold.Sprung |= sprung & mesh.Kind;
            hold.Axes = support.Axes ?? hold.Axes;
            hold.Simple |= support.Fixity == Fixity.Simple;
            hold.Bedded |= spread;
            hold.Alone |= selection.Nodes.Length == 1 || mesh.Parts.Count == 0;
        }
    }

    /// <summary>What a plane of symmetry holds, taking its normal as the axis along which the place is thinnest.</summary>
    private Freedoms NormalTo(Selection selection)
    {
        var first = mesh.Points[selection.Nodes[0]];
        var axis = Enumerable.Range(0, mesh.Kind == FreedomSets.Space ? 3 : 2).MinBy(axis => selection.PlaneNormal is { } normal
            ? -Math.Abs(normal[axis])
            : selection.Nodes.Max(node => Math.Abs(mesh.Points[node][axis] - first[axis])));
        return FreedomSets.Of(axis) | (mesh.Kind == FreedomSets.Plate ? FreedomSets.Of(4 - axis) : 0);
    }

    private void DrawHolds()
    {
        foreach (var member in mesh.Members)
        {
            var along = (mesh.Points[member.Nodes[^1]] - mesh.Points[member.Nodes[0]]) / member.Length;
            holds.GetValueOrDefault(member.Nodes[0])?.Outward -= along;
            holds.GetValueOrDefault(member.Nodes[^1])?.Outward += along;
        }
        foreach (var part in mesh.Parts)
        {
            for (var entry = 0; entry < part.Nodes.Length; entry++)
            {
                if (!holds.TryGetValue(part.Nodes[entry], out var hold))
                    continue;
                foreach (var other in part.NodesOf(entry / part.Shape.NodeCount))
                    hold.Outward += (mesh.Points[part.Nodes[entry]] - mesh.Points[other]) / mesh.Size;
            }
        }

        var large = mesh.Size * (holds.Values.Count(hold => hold.Alone) > 30 ? 0.012 : 0.028);
        var thinning = new Thinning(0.03 * mesh.Size);
        var sparse = new Thinning(0.1 * mesh.Size);
        var crowd = new Thinning(0.5 * large);
        foreach (var (node, hold) in holds)
        {
            var point = mesh.Points[node];
            if (!(hold.Alone && holds.Count < 200 ? crowd : hold is { Bedded: true, Held: 0, Simple: false } ? sparse : thinning)
                .Admits(point))
                continue;
            var size = hold.Alone ? large : 0.015 * mesh.Size;
            if (mesh.Kind == FreedomSets.Plane)
                DrawInPlane(point, hold, size);
            else
                DrawInSpace(point, hold, size);
            if (hold.Simple && hold.Held != mesh.Kind)
                sketch.Head(point, 1.2 * size * NormalAt(node), 0.35);
            foreach (var component in hold.Sprung.Components())
            {
                if (component < 3)
                    sketch.Spring(point, point + 2.6 * size * hold.Beside(component), size / 3);
                else
                    sketch.Arc(
                        point, 0.7 * size * hold.Axes[(component + 1) % 3], 0.7 * size * hold.Axes[(component + 2) % 3], 0.85);
            }
        }
    }

    /// <summary>The normal of the surface at a node, upwards.</summary>
    private Vec3 NormalAt(int node)
    {
        if (mesh.NodeCells[node] is not [var (part, cell), ..] || mesh.Parts[part].Shape.Dimension != 2)
            return Vec3.UnitZ;
        var normal = new Patch(part, cell).Map(mesh, mesh.Parts[part].Shape.Centre).Third;
        return normal.Z < 0 ? -normal : normal;
    }

    private void DrawInPlane(Vec3 point, Hold hold, double size)
    {
        var translations = (hold.Held & Freedoms.Translations).Count();
        var clamped = hold.Held.HasFlag(Freedoms.Rz);
        var steepest = Math.Abs(hold.Outward.X) > 1.01 * Math.Abs(hold.Outward.Y) ? 0 : 1;
        var axis = translations == 1 ? hold.Held.Components()[0] : clamped || !hold.Alone ? steepest : 1;
        var down = size * hold.Beside(axis);
        var across = Vec3.UnitZ.Cross(down);
        if (translations == 0)
        {
            if (clamped)
                sketch.Fill(point + (down + across) / 3, point + (down - across) / 3, point - (down + across) / 3,
                    point - (down - across) / 3);
            return;
        }

        var ground = clamped ? point : point + down;
        if (!clamped)
            sketch.Line(point, ground + 0.6 * across, ground - 0.6 * across, point);
        else if (translations == 1)
            sketch.Line(point + 0.6 * across, point - 0.6 * across);
        if (translations == 1)
            ground += 0.3 * down;
        sketch.Line(ground + across, ground - across);
        for (var tick = -0.6; tick < 1.1; tick += 0.4)
            sketch.Line(ground + tick * across, ground + (tick - 0.4) * across + 0.4 * down);
    }

    private void DrawInSpace(Vec3 point, Hold hold, double size)
    {
        if (hold.Held == mesh.Kind)
        {
            // A piece of wall, square to the structure and hatched behind. Along an edge the pieces stand upright and join up.
            var steepest = hold.Outward.MainAxis;
            var normal = hold.Alone || hasSolids || !(hold.Outward.Length > 0) ? hold.Beside(steepest) : hold.Outward.Unit();
            var u = (hold.Alone || hasSolids ? 0.7 : 1.25) * size * normal.Perpendicular();
            var v = (hold.Alone || hasSolids ? 1 : 0.25) * normal.Cross(u);
            sketch.Fill(point + u + v, point + u - v, point - u - v, point - u + v);
            foreach (var corner in (ReadOnlySpan<Vec3>)[u + v, u - v, -u - v, v - u])
                sketch.Line(point + corner, point + corner + 0.6 * size * normal - 0.5 * v);
            return;
        }

        var pinned = hold.Alone && hold.Held.HasFlag(Freedoms.Translations);
        foreach (var component in hold.Held.Components())
        {
            if (component >= 3)
                sketch.Line(point - 0.8 * size * hold.Axes[component - 3], point + 0.8 * size * hold.Axes[component - 3]);
            else if (!pinned || component == 2)
                sketch.Head(point, -1.2 * size * hold.Beside(component), pinned ? 0.65 : 0.35);
        }
    }

    private void DrawAttachments()
    {
        var size = 0.012 * mesh.Size;
        var thinning = new Thinning(2 * size);
        foreach (var spring in mesh.Model.Springs.Take(2000))
            sketch.Spring(mesh.Points[mesh.SelectNode(spring.First, spring)],
                mesh.Points[mesh.SelectNode(spring.Second, spring)], 2 * size);
        foreach (var damper in mesh.Model.Dampers.Take(2000))
        {
            // One that has no length, as to the ground, is drawn along the axis on which it acts most.
            var ends = Array.ConvertAll(damper.Ends, end => mesh.Points[mesh.SelectNode(end, damper)]);
            var axis = (damper.Axes ?? Axes.Global)[damper.Translation.MainAxis];
            sketch.Damper(ends[0], (ends[^1] - ends[0]).Length > 2 * size ? ends[^1] : ends[0] - 8 * size * axis, size);
        }
        foreach (var link in mesh.Model.Links.Take(2000))
        {
            var master = mesh.Points[mesh.SelectNode(link.Master, link)];
            foreach (var node in mesh.Select(link.At, link).Nodes.Where(node => thinning.Admits(mesh.Points[node])))
                sketch.Line(master, mesh.Points[node]);
        }
        thinning = new(3 * size);
        foreach (var node in mesh.Model.Masses.SelectMany(mass => mesh.Select(mass.At, mass).Nodes))
        {
            if (thinning.Admits(mesh.Points[node]))
                sketch.Diamond(mesh.Points[node], size);
        }
    }

    private sealed class Hold
    {
        public Freedoms Held { get; set; }

        public Freedoms Sprung { get; set; }

        public Axes Axes { get; set; } = Axes.Global;

        /// <summary>Whether it is a support of its own, rather than one node of a held edge or face.</summary>
        public bool Alone { get; set; }

        /// <summary>Whether it is on a simply supported edge, which is held across the surface.</summary>
        public bool Simple { get; set; }

        /// <summary>Whether it rests on an elastic bed, for which a few springs stand.</summary>
        public bool Bedded { get; set; }

        /// <summary>Points away from the structure.</summary>
        public Vec3 Outward { get; set; }

        /// <summary>
        /// The direction along an axis in which a symbol has room: the negative one, unless the structure lies there.
        /// </summary>
        public Vec3 Beside(int axis) => Outward.Dot(Axes[axis]) > 0.3 * Outward.Length ? Axes[axis] : -Axes[axis];
    }
}
