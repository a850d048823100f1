using Germain.Elements;
using Germain.Modeling;

namespace Germain.Meshing;

/// <summary>
/// Gives beams nodes where they cross the cells of regions between the regions' own, so that they can be tied there.
/// </summary>
internal sealed class BeamStations(Mesh mesh, List<Vec3> points, Joints joints, Diagnostics diagnostics)
{
    // A node of the beam's own divisions moves to a station that is within this part of an element from it.
    private const double Near = 0.3;

    // A station this near to a node that is joined already, as a part of the cell, adds nothing.
    private const double Crowded = 0.1;

    private readonly HashSet<int> named = [.. mesh.NamedNodes.Values];

    public MeshedMember Join(MeshedMember meshed)
    {
        var line = Piece.Segment(mesh.Points[meshed.Nodes[0]], mesh.Points[meshed.Nodes[^1]]);
        var cells = mesh.Index.CellsWhere(box => box.Meets(line.Points[0], line.Points[1], mesh.Tolerance))
            .ConvertAll(cell => new Patch(cell.Part, cell.Cell));
        if (cells.Count == 0)
            return meshed;
        var found = Candidates(line, cells, out var liesInSheet);
        var fixedNodes = meshed.Nodes.Where((node, i) => i == 0 || i == meshed.Count || IsJoined(node)).ToList();
        double[] taken = [.. fixedNodes.Select(node => (mesh.Points[node] - line.Points[0]).Length)];
        double Distance(double xi) => (1 + xi) / 2 * meshed.Length;
        found.RemoveAll(one => IsCrowded(taken, Distance(one.Xi), one.At));

        var stations = new JointStations(mesh);
        stations.Settle(fixedNodes);
        var added = new List<(double Position, CellLocation At)>();
        foreach (var group in found.GroupBy(one => one.IsMiddle).OrderBy(group => group.Key).Select(group => group.ToList()))
            added.AddRange(
                stations.Take(group.Select(one => one.At)).Select(one => (Distance(group[one.Index].Xi), one.Station.At)));
        if (added.Count == 0)
            return meshed;

        var (member, region) = (meshed.Member, mesh.Parts[added[0].At.Part].Region);
        var position = MeshQuality.Round(mesh, line.At(2 * added[0].Position / meshed.Length - 1));
        if (member.IsBar)
        {
            diagnostics.Warn(
                $"Bar '{member.Name}' passes through region '{region.Name}' at {position}, but is joined only at its ends. " +
                "To join it there, make it a beam or split it at a node.", member);
            return meshed;
        }

        diagnostics.Note(
            $"Member '{member.Name}' {(liesInSheet ? "lies in" : "passes through")} region '{region.Name}' between its nodes, " +
            $"as at {position}, and is tied to its cells.", member);
        return Divide(meshed, line, added) with { LiesInCells = liesInSheet || Mortar.IsSolid(mesh, added[0].At.Part) };
    }

    private bool IsJoined(int node) => named.Contains(node) || !mesh.NodeCells[node].IsEmpty;

    private bool IsCrowded(double[] taken, double position, CellLocation at)
    {
        var next = Array.BinarySearch(taken, position) is var found && found < 0 ? ~found : found;
        var (before, after) = (taken[Math.Max(next - 1, 0)], taken[Math.Min(next, taken.Length - 1)]);
        var gap = Math.Min(Math.Abs(after - position), Math.Abs(position - before));
        return gap < Crowded * mesh.Index.BoundsOf(new(at.Part, at.Cell, mesh.Parts[at.Part].Shape.Edges[0])).Size;
    }

    /// <summary>
    /// The points where a line crosses the edges of surface cells that it lies in, or passes through a cell or face.
    /// </summary>
    private List<(double Xi, CellLocation At, bool IsMiddle)> Candidates(Piece line, List<Patch> cells, out bool liesInSheet)
    {
        var (found, length) = (new List<(double, CellLocation, bool)>(), line.Measure);
        void Add(double xi, Patch patch, Piece piece, bool isMiddle) =>
            found.Add((xi, Mortar.Locate(mesh, patch, piece, line.At(xi)), isMiddle));
        liesInSheet = false;
        foreach (var part in cells.GroupBy(cell => cell.Part))
        {
            var isSolid = Mortar.IsSolid(mesh, part.Key);
            var reach = isSolid ? 2 * mesh.Tolerance : Joiner.Reach(mesh, part.First(), part.First());
            var stretches = isSolid ? [] : Traces.Of(mesh, line, part, reach);
            liesInSheet |= stretches.Count > 0;
            foreach (var stretch in stretches)
            {
                var cell = Piece.Of(mesh, stretch.On);
                Add(stretch.From, stretch.On, cell, false);
                Add(stretch.To, stretch.On, cell, false);
                if (JointStations.HasMiddle(mesh, stretch.On, stretch.Fraction * length))
                    Add(stretch.At(0), stretch.On, cell, true);
            }

            var surfaces = isSolid
                ? part.SelectMany(cell => cell.ShapeIn(mesh).Sides.Select(side => cell with { Side = side }))
                : part;
            foreach (var surface in stretches.Count == 0 ? surfaces : [])
            {
                var piece = Piece.Of(mesh, surface);
                foreach (var xi in line.Piercings(piece, reach))
                    Add(xi, surface, piece, false);
            }
        }

        return found;
    }

    private MeshedMember Divide(MeshedMember meshed, Piece line, List<(double Position, CellLocation At)> added)
    {
        var (nodes, positions) = (meshed.Nodes.ToList(), meshed.Positions.ToList());
        foreach (var (position, at) in added.OrderBy(one => one.Position))
        {
            var next = positions.BinarySearch(position) is var found && found < 0 ? ~found : found;
            var nearest = position - positions[next - 1] < positions[next] - position ? next - 1 : next;
            var (gap, point) = (Math.Abs(positions[nearest] - position), line.At(2 * position / meshed.Length - 1));
            var isOwn = !joints.BeamStations.ContainsKey(nodes[nearest]) && !IsJoined(nodes[nearest]);
            if (isOwn && gap < Near * (positions[next] - positions[next - 1]))
            {
                (points[nodes[nearest]], positions[nearest]) = (point, position);
                joints.BeamStations[nodes[nearest]] = at;
            }
            else if (gap > Crowded * Crowded * mesh.Index.BoundsOf(new(at.Part, at.Cell)).Size)
            {
                joints.BeamStations[points.Count] = at;
                nodes.Insert(next, points.Count);
                positions.Insert(next, position);
                points.Add(point);
            }
        }

        return meshed with { Nodes = [.. nodes], Positions = [.. positions] };
    }
}
