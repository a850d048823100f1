namespace Germain.Meshing;

/// <summary>The gap at a node, negative if it is inside the other side, and the size of the smaller facets there.</summary>
internal readonly record struct NodeGap(double Gap, double Size);

/// <summary>
/// Measures each node of a contact against the other side. A row holds only the mean gap around its node, and between a node that
/// has sunk in and one that stands clear that mean may be nothing.
/// </summary>
/// <param name="pair">The sides.</param>
/// <param name="positionOf">Where a node is when it is paired with a point of the other side.</param>
/// <param name="motionOf">How far it has moved since, which is not at all with large displacements.</param>
internal sealed class NodeGaps(ContactPair pair, Func<int, Vec3> positionOf, Func<int, Vec3> motionOf)
{
    // A node is beside the other side, and not over or in it, if it is further beyond the border than these parts of a facet's
    // size and of its own height. The second lets in a node that is nearest to the crease between two facets.
    private const double OfSize = 1e-3;
    private const double OfHeight = 0.2;

    /// <summary>The gaps at the nodes of both sides, as far as some rows show that these face each other.</summary>
    public Dictionary<int, NodeGap> Of(IEnumerable<ContactRow> rows)
    {
        var facing = rows.SelectMany(row => row.Terms).Select(term => term.Node).ToHashSet();
        ContactFacet[] Facing(ContactFacet[] all) => Array.FindAll(all, facet => facet.Nodes.All(facing.Contains));
        var (slaves, masters, gaps) = (Facing(pair.Slaves), Facing(pair.Masters), new Dictionary<int, NodeGap>());
        if (slaves.Length == 0 || masters.Length == 0)
            return gaps;
        foreach (var (own, others) in new[] { (slaves, masters), (masters, slaves) })
        {
            var surface = new ContactSurface(others, positionOf);
            var nodes = own.SelectMany(facet => facet.Nodes, (facet, node) => (Node: node, Facet: facet));
            foreach (var (node, facet) in nodes.DistinctBy(one => one.Node))
            {
                if (At(node, facet, surface) is { } gap)
                    gaps[node] = gap;
            }
        }

        return gaps;
    }

    private NodeGap? At(int node, ContactFacet own, ContactSurface surface)
    {
        var (index, xi, spot) = surface.Nearest(positionOf(node));
        var (other, offset) = (surface.Facets[index], positionOf(node) - spot.Map.Position);
        var height = offset.Dot(spot.Normal);
        if (offset.Cross(spot.Normal).Length > OfSize * other.Size + OfHeight * Math.Abs(height) || other.Nodes.Contains(node))
            return null;
        var movement = motionOf(node) - other.Shape.Map(Array.ConvertAll(other.Nodes, one => motionOf(one)), xi).Position;
        var gap = height + movement.Dot(spot.Normal) - spot.Lift - own.Depth - pair.Contact.Interference;
        return new(gap, Math.Min(own.Size, other.Size));
    }
}
