using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>
/// Joins plates and shells that end on or run through each other between their nodes. Edges that lie on the other sheet are tied
/// by a mortar. Where neither has edges on the line, the sheets are tied at <see cref="JointStations"/> of the coarser.
/// </summary>
internal sealed class SheetJunctions(Mesh mesh, Joints joints, Diagnostics diagnostics)
{
    // Sheets whose normals have a greater cosine continue each other. A seam between them may be a crack, and needs a tie.
    private const double Coplanar = 0.985;

    // Edges with nodes closer than this part of the spacing of linear cells would lock them along a skew line.
    private const double LockingSpacing = 0.7;

    private readonly Dictionary<(int First, int Second), Meeting> meetings = [];
    private readonly HashSet<int> tied =
        [.. joints.Bonded.Where(patch => patch.Side is not null).SelectMany(patch => patch.Nodes(mesh))];
    private readonly int[] regionOf =
        [.. mesh.Parts.Select(part => mesh.Parts.TakeWhile(other => !ReferenceEquals(other.Region, part.Region)).Count())];

    public void Join()
    {
        int[] sheets = [.. Enumerable.Range(0, mesh.Parts.Count).Where(part => Joiner.IsSheet(mesh, part))];
        if (!sheets.Any(part => mesh.Parts[part].Region.Type == RegionType.Shell))
            return;
        var extents = new BoxTree(sheets.Length, i => Joiner.ExtentOf(mesh, sheets[i]));
        var seen = new HashSet<(int, int, int, int)>();
        foreach (var part in sheets)
        {
            var isImported = mesh.Parts[part].Region.Geometry is MeshGeometry;
            for (var cell = 0; cell < mesh.Parts[part].Count; cell++)
            {
                var box = mesh.Index.BoundsOf(new(part, cell));
                var isNearOthers = sheets.Length > 1
                    && extents.In(box.Grown(Joiner.CurvedGap * box.Size)).Exists(i => regionOf[sheets[i]] != regionOf[part]);
                foreach (var side in isNearOthers || isImported ? mesh.Parts[part].Shape.Sides : [])
                {
                    var edge = new Patch(part, cell, side);
                    if ((isNearOthers || !edge.IsShared(mesh)) && seen.Add(edge.Key(mesh)))
                        Search(edge);
                }
            }
        }

        foreach (var meeting in meetings.Values)
            Join(meeting);
    }

    private void Search(Patch edge)
    {
        var (nodes, line) = (edge.Nodes(mesh), Piece.Of(mesh, edge));
        if (nodes[0] == nodes[1] || Array.TrueForAll(nodes, tied.Contains))
            return;
        var normal = edge.SurfaceNormal(mesh, default);
        var near = mesh.Index.CellsIn(line.Box).Where(cell => Joiner.IsSheet(mesh, cell.Part))
            .Where(cell => !mesh.Separation.AreApart(mesh.Parts[edge.Part], mesh.Parts[cell.Part]))
            .Select(cell => new Patch(cell.Part, cell.Cell));
        foreach (var region in near.GroupBy(cell => regionOf[cell.Part]))
        {
            int Shared(Patch cell) => nodes[..2].Count(node => mesh.Parts[cell.Part].NodesOf(cell.Cell).Contains(node));
            var isOwn = region.Key == regionOf[edge.Part];
            if (isOwn ? mesh.Parts[edge.Part].Region.Geometry is not MeshGeometry : region.Any(cell => Shared(cell) == 2))
                continue;
            var cells = region.Where(cell => !(isOwn && Shared(cell) > 0)
                && Math.Abs(cell.SurfaceNormal(mesh, cell.ShapeIn(mesh).Centre).Dot(normal)) < Coplanar).ToList();
            if (cells.Count > 0)
                Search(edge, line, cells);
        }
    }

    private void Search(Patch edge, Piece line, List<Patch> cells)
    {
        var reach = Joiner.Reach(mesh, edge, cells[0]);
        if (Mortar.Find(mesh, edge, cells, reach) is { } overlap)
        {
            MeetingOf(edge, cells[0]).Overlaps.Add(overlap);
            return;
        }

        // Edges that have a node in common with the other sheet are joined there.
        var joined = edge.Nodes(mesh).Where(node => tied.Contains(node) || cells.Exists(cell => cell.Nodes(mesh).Contains(node)))
            .ToList();
        foreach (var cell in cells)
        {
            var surface = Piece.Of(mesh, cell);
            foreach (var xi in line.Piercings(surface, reach))
            {
                if (joined.Exists(node => (mesh.Points[node] - line.At(xi)).Length <= 2 * reach))
                    continue;
                var own = new CellLocation(edge.Part, edge.Cell, edge.InCell(mesh, new(xi, 0)));
                MeetingOf(edge, cell).Piercings.Add((own, Mortar.Locate(mesh, cell, surface, line.At(xi))));
            }
        }
    }

    private Meeting MeetingOf(Patch a, Patch b)
    {
        var key = (Math.Min(regionOf[a.Part], regionOf[b.Part]), Math.Max(regionOf[a.Part], regionOf[b.Part]));
        return meetings.TryGetValue(key, out var known) ? known : meetings[key] = new(key.Item1, key.Item2, [], []);
    }

    private void Join(Meeting meeting)
    {
        var (first, second) = (mesh.Parts[meeting.First], mesh.Parts[meeting.Second]);
        Mapping MapOf(CellLocation at) => new Patch(at.Part, at.Cell).Map(mesh, at.Xi);
        var sample = meeting.Overlaps is [var some, ..] ? some.Slave.Map(mesh, default) : MapOf(meeting.Piercings[0].Own);
        var position = MeshQuality.Round(mesh, sample.Position);
        if (Joiner.AreOneImport(first, second))
        {
            Joiner.WarnUnjoined(first.Region, second.Region, "meet", position, mesh, diagnostics);
            return;
        }

        var overlaps = meeting.Overlaps.GroupBy(overlap => regionOf[overlap.Slave.Part])
            .Where(side => meeting.Piercings.Count == 0 || !side.All(WouldLock))
            .MaxBy(side => side.Sum(overlap => overlap.Slave.ShapeIn(mesh).Order))?.ToList() ?? [];
        var before = joints.Spots.Count;
        if (overlaps.Count > 0)
            joints.Bonds.Add(new(second.Region, overlaps));
        AddSpots(meeting, overlaps);
        if (overlaps.Count > 0 || joints.Spots.Count > before)
        {
            diagnostics.Note(
                $"Regions '{first.Region.Name}' and '{second.Region.Name}' meet between their nodes, as at {position}, " +
                "and are tied there.", second.Region);
        }
    }

    /// <summary>
    /// Whether an edge is fine, and askew on linear cells. Along their edges it would be a mesh line of theirs.
    /// </summary>
    private bool WouldLock(Overlap overlap)
    {
        var (line, cell) = (Piece.Of(mesh, overlap.Slave), Piece.Of(mesh, overlap.Masters[0]));
        var along = line.Middle.AlongXi.Unit();
        var isAlongGrid = cell.Shape.CornerCount == 4
            && cell.Edges.Count(edge => along.Cross(edge.Middle.AlongXi).Length < mesh.Tolerance) == 2;
        return cell.Shape.Order == 1 && !isAlongGrid
            && line.Measure / line.Shape.Order < LockingSpacing * Math.Sqrt(cell.Measure);
    }

    private void AddSpots(Meeting meeting, List<Overlap> overlaps)
    {
        if (meeting.Piercings.Count == 0)
            return;
        double Spacing(CellLocation at) =>
            Math.Sqrt(Piece.Of(mesh, new(at.Part, at.Cell)).Measure) / mesh.Parts[at.Part].Shape.Order;
        var ends = meeting.Piercings.SelectMany(pair => new[] { pair.Own, pair.Other });
        var host = ends.GroupBy(at => regionOf[at.Part]).MaxBy(side => side.Average(Spacing))!.Key;
        var bonded = overlaps.SelectMany(overlap => overlap.Masters.Prepend(overlap.Slave))
            .SelectMany(patch => patch.Nodes(mesh));
        var stations = new JointStations(mesh);
        stations.Settle(bonded);

        // Points on the host's own edges come first, for they involve the fewest of its nodes.
        foreach (var isOnEdge in new[] { true, false })
        {
            var pairs = meeting.Piercings.Where(pair => (regionOf[pair.Own.Part] == host) == isOnEdge)
                .Select(pair => isOnEdge ? pair : (Own: pair.Other, Other: pair.Own)).ToList();
            foreach (var (index, station) in stations.Take(pairs.Select(pair => pair.Own)))
                joints.Spots.Add(new(station, pairs[index].Other));
        }
    }

    /// <summary>Two regions, by their first parts, with the edges of each that lie on the other or pass through it.</summary>
    private sealed record Meeting(
        int First, int Second, List<Overlap> Overlaps, List<(CellLocation Own, CellLocation Other)> Piercings);
}
