using Germain.Modeling;

namespace Germain.Meshing;

/// <summary>
/// Joins the edges of plates and shells to the faces of solids that they spring from, and warns of other contact.
/// </summary>
internal sealed class SolidJunctions(Mesh mesh, Joints joints, Diagnostics diagnostics)
{
    private readonly HashSet<int> tied = [.. joints.Bonded.SelectMany(patch => patch.Nodes(mesh))];

    public void Join()
    {
        var parts = Enumerable.Range(0, mesh.Parts.Count).ToList();
        var sheets = parts.FindAll(part => Joiner.IsSheet(mesh, part));
        var solids = parts.FindAll(part => sheets.Count > 0 && Mortar.IsSolid(mesh, part));
        var extents = new BoxTree(solids.Count, i => Joiner.ExtentOf(mesh, solids[i]));
        foreach (var part in solids.Count > 0 ? sheets : [])
        {
            var near = Enumerable.Range(0, mesh.Parts[part].Count).Select(cell => new Patch(part, cell))
                .Where(cell => mesh.Index.BoundsOf(cell) is var box
                && extents.In(box.Grown(Joiner.CurvedGap * box.Size)).Count > 0);
            Join(mesh.Parts[part], [.. near]);
        }
    }

    private void Join(MeshPart part, List<Patch> cells)
    {
        // Edges of cells that lie on or in a solid, as those of a skin do, are joined by their nodes or not at all.
        var inside = cells.Select(cell => (Cell: cell, Solid: SolidAt(cell))).Where(one => one.Solid is not null).ToList();
        var sunk = inside.SelectMany(one => one.Cell.Nodes(mesh)).ToHashSet();
        var edges = cells.SelectMany(cell => part.Shape.Sides.Select(side => cell with { Side = side }))
            .Where(edge => !edge.Nodes(mesh).All(node => sunk.Contains(node) || tied.Contains(node))).ToList();
        var overlaps = edges.Select(OnFaces).OfType<Overlap>().Where(overlap => MayJoin(part, overlap)).ToList();
        foreach (var onOne in overlaps.GroupBy(overlap => mesh.Parts[overlap.Masters[0].Part].Region.Name))
            diagnostics.Note($"Region '{part.Region.Name}' is joined to solid '{onOne.Key}' over its thickness.", part.Region);
        if (overlaps.Count > 0)
            joints.Bonds.Add(new(part.Region, overlaps));

        var joined = overlaps.SelectMany(overlap => overlap.Slave.Nodes(mesh)).Concat(tied).ToHashSet();
        bool IsJoined(int node) => joined.Contains(node) || Joiner.IsOfSolid(mesh, node);
        var loose = inside.Where(one => !one.Cell.Nodes(mesh)[..part.Shape.CornerCount].All(IsJoined))
            .Select(one => (Solid: one.Solid!.Value, Piece.Of(mesh, one.Cell).Middle.Position));
        var piercing = edges.Where(edge => !edge.Nodes(mesh).Any(IsJoined)).SelectMany(Piercings);
        foreach (var (solid, position) in loose.Concat(piercing).DistinctBy(one => mesh.Parts[one.Solid].Region.Name))
            Joiner.WarnUnjoined(mesh.Parts[solid].Region, part.Region, "touch or overlap", position, mesh, diagnostics);
    }

    /// <summary>An imported mesh keeps its own connections, and a deck its hinges too.</summary>
    private bool MayJoin(MeshPart part, Overlap overlap) => !Joiner.AreOneImport(part, mesh.Parts[overlap.Masters[0].Part])
        || (!Joiner.IsOfDeck(part) && overlap.Slave.Nodes(mesh)[..2].All(node => Joiner.IsOfSolid(mesh, node)));

    private int? SolidAt(Patch cell)
    {
        var centre = Piece.Of(mesh, cell).Middle.Position;
        return Locator.InCells(mesh, centre).Find(at => Mortar.IsSolid(mesh, at.Part) && !AreApart(cell.Part, at.Part))?.Part;
    }

    private bool AreApart(int a, int b) => mesh.Separation.AreApart(mesh.Parts[a], mesh.Parts[b]);

    private Overlap? OnFaces(Patch edge)
    {
        var faces = Joiner.FreeFaces(mesh, mesh.Index.BoundsOf(edge).Grown(Mortar.Depth(mesh, edge)));
        faces.RemoveAll(face => AreApart(edge.Part, face.Part));
        return faces.Count == 0 ? null : Mortar.Find(mesh, edge, faces, Joiner.Reach(mesh, edge, faces[0]));
    }

    private IEnumerable<(int Solid, Vec3 Position)> Piercings(Patch edge)
    {
        var line = Piece.Of(mesh, edge);
        return Joiner.FreeFaces(mesh, line.Box).Where(face => !AreApart(edge.Part, face.Part))
            .SelectMany(face => line.Piercings(Piece.Of(mesh, face), 2 * mesh.Tolerance).Select(xi => (face.Part, line.At(xi))));
    }
}
