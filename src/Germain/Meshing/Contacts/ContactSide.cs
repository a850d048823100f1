namespace Germain.Meshing;

/// <summary>One side of a contact in a mesh.</summary>
/// <param name="Patches">Its faces of solids, edges of plane regions and cells of shells; none if it is only nodes.</param>
/// <param name="Nodes">Its nodes.</param>
/// <param name="Inner">The sides at its place that lie between two cells, and so cannot touch. A deck's are left out.</param>
internal sealed record ContactSide(List<Patch> Patches, int[] Nodes, List<Patch> Inner)
{
    /// <summary>Both sides of a contact.</summary>
    public static (ContactSide First, ContactSide Second) Of(Mesh mesh, Contact contact)
    {
        var (first, second) = (At(mesh, contact, contact.First), At(mesh, contact, contact.Second));
        (int, int, int, int) Key(Patch patch) => patch.Key(mesh);
        if (first.Patches.Intersect(second.Patches).ToList() is [var common, ..])
            throw new ModelException(
                $"Both sides of contact '{contact.Name}' " +
                $"have {MeshQuality.Describe(mesh, mesh.Parts[common.Part], common.Cell)}. " +
                "Name a side of each region, as in a.right and b.left, or add 'of' to the places.", contact, "between");
        if (first.Inner.IntersectBy(second.Inner.Select(Key), Key).ToList() is [var bonded, ..])
            throw new ModelException(
                $"The sides of contact '{contact.Name}' share their nodes, " +
                $"as at {MeshQuality.Describe(mesh, mesh.Parts[bonded.Part], bonded.Cell)}, so they could not part. " +
                "Make each body a region of its own, and name one on each side, by itself or with 'of'.", contact, "between");
        if (first.Patches.Count + second.Patches.Count == 0)
            throw new ModelException(
                $"Neither side of contact '{contact.Name}' has faces of solids, edges of plane regions or cells of shells. " +
                "Name a region or one of its sides. Between two nodes, use a spring with 'only' and 'gap'.", contact, "between");
        var regions = first.Patches.Concat(second.Patches).Select(patch => mesh.Parts[patch.Part].Region).ToList();
        if (regions.Find(region => region.Type == RegionType.Plate) is { } plate)
            throw new ModelException(
                $"Region '{plate.Name}' is a plate, which cannot be in contact. Make it a 'shell'.", contact, "between");
        if (regions.Exists(region => region.IsPlane != regions[0].IsPlane))
            throw new ModelException(
                $"Contact '{contact.Name}' is between a plane region and one in space. Model both alike.", contact, "between");
        return (first, second);
    }

    private static ContactSide At(Mesh mesh, Contact contact, Place place)
    {
        var (patches, nodes, inner) = (new List<Patch>(), new List<int>(), new List<Patch>());
        foreach (var figure in mesh.Index.Places.Of(place, contact, "between"))
        {
            var selection = mesh.Select(figure.Owners is { } owners ? figure.Place.Of(owners) : figure.Place, contact, "between");
            var named = Separation.RegionsNamed(mesh.Model, figure);
            var byInner = PatchesOf(mesh, selection).Where(patch => named?.Contains(mesh.Parts[patch.Part].Region.Name) ?? true)
                .ToLookup(patch => !Joiner.IsSheet(mesh, patch.Part) && patch.IsShared(mesh));
            patches.AddRange(byInner[false]);
            inner.AddRange(byInner[true].Where(patch => !Joiner.IsOfDeck(mesh.Parts[patch.Part])));
            if (!byInner.Contains(false))
                nodes.AddRange(NodesOf(mesh, selection, figure.Place, contact));
        }

        if (patches.Count > 0 && nodes.Count > 0)
            throw new ModelException(
                $"'{place}' mixes faces with single nodes. Give each a contact of its own.", contact, "between");
        return new([.. patches.Distinct()], [.. patches.SelectMany(patch => patch.Nodes(mesh)).Concat(nodes).Distinct()], inner);
    }

    private static int[] NodesOf(Mesh mesh, Selection selection, Place place, Contact contact) =>
        selection is { Points: [], Nodes: [_, ..] } ? mesh.Joints.WithoutTwins(selection).Nodes : throw new ModelException(
            $"'{place}' has neither faces nor nodes that could touch. Name a side of a region, or a node.", contact, "between");

    /// <summary>Whole cells of a body stand for their sides.</summary>
    private static IEnumerable<Patch> PatchesOf(Mesh mesh, Selection selection)
    {
        var dimension = selection.Dimension;
        foreach (var patch in dimension == 0 ? [] : selection.Covers(dimension).Select(cover => cover.Patch).Distinct())
        {
            var part = mesh.Parts[patch.Part];
            if (Joiner.IsSheet(mesh, patch.Part))
            {
                if (dimension == 2)
                    yield return patch;
                continue;
            }

            var sides = dimension == part.Shape.Dimension ? part.Shape.Sides.Select(side => patch with { Side = side }) : [patch];
            foreach (var side in sides.Where(side => side.ShapeIn(mesh).Dimension == part.Shape.Dimension - 1))
            {
                if (Piece.Of(mesh, side).Measure > 0)
                    yield return side;
            }
        }
    }
}
