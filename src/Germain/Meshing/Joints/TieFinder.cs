using Germain.Modeling;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>Finds where the two sides of a tie lie on each other, and chooses the side that follows.</summary>
internal sealed class TieFinder(Mesh mesh, Tie tie)
{
    // A gap is bridged up to this part of the larger patch, or of the extent of the smaller side.
    private const double GapToPatch = 0.1;
    private const double GapToSide = 0.01;

    // A patch that is covered to this part lies wholly on the other side.
    private const double Whole = 0.99;

    public Bond Find()
    {
        var (first, second) = (SideAt(tie.First), SideAt(tie.Second));
        var common = first.Patches.Intersect(second.Patches).ToList();
        if (common.Count > 0)
        {
            throw new ModelException(
                $"Both sides of this tie have {MeshQuality.Describe(mesh, mesh.Parts[common[0].Part], common[0].Cell)}. " +
                "Name a side of each region, as in a.right and b.left, or add 'of' to the places.", tie, "between");
        }

        if (!first.IsWhole && !second.IsWhole)
            throw new ModelException(
                "Both sides of this tie cut through cells. Name whole edges or faces on one side.", tie, "between");
        var best = Best(Overlaps(first, second), Overlaps(second, first))
            ?? Best(Overlaps(Rim(first), second), Overlaps(Rim(second), first));
        return best is not null ? new(tie, best) : throw Apart(first, second);
    }

    /// <summary>The slave side is the one whose patches lie wholly on the other, and then the one with more nodes.</summary>
    private List<Overlap>? Best(params List<Overlap>[] choices) => choices.Where(choice => choice.Count > 0)
        .OrderByDescending(choice => choice.TrueForAll(overlap => overlap.Covered > Whole))
        .ThenByDescending(choice => choice.SelectMany(overlap => overlap.Slave.Nodes(mesh)).Distinct().Count())
        .FirstOrDefault();

    private TieSide SideAt(Place place)
    {
        var selection = mesh.Select(place, tie, "between");
        List<Patch> Within(int dimension) => selection.Covers(dimension) is [_, ..] covers
            ? [.. covers.Select(cover => cover.Patch).Distinct()]
            : [.. selection.Patches(dimension)];
        var faces = Within(3).SelectMany(cell => mesh.Parts[cell.Part].Shape.Sides.Select(side => cell with { Side = side }))
            .Where(face => !face.IsShared(mesh, mesh.Parts[face.Part].Region));
        List<Patch> patches = [.. faces.Concat(Within(2)).Where(patch => patch.ShapeIn(mesh).Dimension == 2).Distinct()];
        if (patches.Count == 0)
            patches = Within(1).FindAll(patch => !Mortar.IsSolid(mesh, patch.Part) || patch.ShapeIn(mesh).Dimension == 2);
        return patches.Count > 0 ? new(patches, selection.IsOnMeshLines) : throw new ModelException(
            $"A tie joins faces of solids and edges or cells of other regions, and '{place}' has none. " +
            "Name a region or one of its sides; for nodes and members, use a link.", tie, "between");
    }

    /// <summary>The free edges of a side that is made of surface cells.</summary>
    private TieSide Rim(TieSide side) => side with
    {
        Patches = [.. side.Patches.Where(patch => patch.Side is null)
            .SelectMany(cell => mesh.Parts[cell.Part].Shape.Sides.Select(edge => cell with { Side = edge }))
            .Where(edge => !edge.IsShared(mesh, mesh.Parts[edge.Part].Region))],
    };

    private List<Overlap> Overlaps(TieSide slaves, TieSide masters)
    {
        if (!slaves.IsWhole || slaves.Patches.Count == 0)
            return [];
        var boxes = masters.Patches.ConvertAll(mesh.Index.BoundsOf);
        var least = GapToSide * Math.Min(SizeOf(slaves), SizeOf(masters));
        var tree = new BoxTree(boxes.Count, i => boxes[i].Grown(GapToPatch * boxes[i].Size + HalfDepth(masters.Patches[i])));
        var overlaps = new List<Overlap>();
        foreach (var slave in slaves.Patches)
        {
            var (box, dimension) = (mesh.Index.BoundsOf(slave), slave.ShapeIn(mesh).Dimension);
            var near = tree.In(box.Grown(GapToPatch * box.Size + least + HalfDepth(slave))).ConvertAll(i => masters.Patches[i]);
            near.RemoveAll(master => master.ShapeIn(mesh).Dimension < dimension);
            if (near.Count == 0)
                continue;

            // Sheets that lie on each other, or on a solid, are drawn half their thicknesses apart.
            var size = Math.Max(box.Size, near.Max(master => mesh.Index.BoundsOf(master).Size));
            var depths = near.Max(HalfDepth) + (dimension == 2 ? HalfDepth(slave) : 0);
            if (Mortar.Find(mesh, slave, near, Math.Max(least, GapToPatch * size) + depths) is { } overlap)
                overlaps.Add(overlap);
        }

        return overlaps;
    }

    private double HalfDepth(Patch patch) =>
        mesh.Parts[patch.Part].Region.Type is RegionType.Shell or RegionType.Plate ? Mortar.Depth(mesh, patch) : 0;

    private double SizeOf(TieSide side) => side.Patches.Select(mesh.Index.BoundsOf).Aggregate((sum, box) => sum.With(box)).Size;

    private ModelException Apart(TieSide first, TieSide second)
    {
        Vec3[] Points(TieSide side) =>
            [.. side.Patches.SelectMany(one => one.Nodes(mesh)).Distinct().Select(node => mesh.Points[node])];
        var (own, others) = (Points(first), Points(second));
        var tree = new BoxTree(others.Length, i => Extent.Of(others[i]));
        Vec3 Nearest(Vec3 point) => others[tree.Nearest(box => box.DistanceTo(point), i => (others[i] - point).Length)];
        var near = own.MinBy(point => (Nearest(point) - point).Length);
        return new(
            $"The sides of this tie, '{tie.First}' and '{tie.Second}', do not lie on each other. Their nearest nodes are at " +
            $"{MeshQuality.Round(mesh, near)} and {MeshQuality.Round(mesh, Nearest(near))}. " +
            "Name the edges or faces that meet, or move one region.", tie, "between");
    }

    /// <summary>The patches of a place, and whether it covers all of each.</summary>
    private sealed record TieSide(List<Patch> Patches, bool IsWhole);
}
