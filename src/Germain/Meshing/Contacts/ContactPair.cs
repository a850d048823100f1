using Germain.Numerics;
using Germain.Shapes;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>
/// The two sides of a contact as facets. It chooses the slave, and finds the rows for any position of the nodes.
/// </summary>
internal sealed class ContactPair
{
    // A corner that is covered less than this part of what its neighbour is would have a pressure of no meaning, so it leaves its
    // share to the others. One that has a row already keeps it down to the second, lest it come and go.
    private const double Overhanging = 0.15;
    private const double Leaving = 0.05;

    // The finer side is the slave. One that is much smaller or softer counts as finer by these factors.
    private const double Smaller = 0.6;
    private const double Softer = 0.1;

    // An overlap is sought up to this part of the smaller side's extent.
    private const double Deepest = 0.1;

    // A node may lie this part of a facet's size beyond its border.
    private const double NodeOverhang = 0.02;

    private readonly HashSet<int> rim;
    private readonly double deepest;

    // For contact node by node: each node's area and one of its facets, or null if it has none.
    private readonly Dictionary<int, (double Area, ContactFacet Facet)?>? nodes;

    /// <summary>The function gives the stiffness of a facet's nodes along its normal, summed.</summary>
    public ContactPair(Mesh mesh, Contact contact, Func<ContactFacet, double> stiffnessOf)
    {
        var (first, second) = ContactSide.Of(mesh, contact);
        ContactFacet[] FacetsOf(ContactSide side) => [.. side.Patches.Select(patch => new ContactFacet(mesh, patch))];
        ContactSurface Drawn(ContactFacet[] facets) => new(facets, node => mesh.Points[node]);
        var (one, other) = (Drawn(FacetsOf(first)), Drawn(FacetsOf(second)));
        Contact = contact;
        ShellFaces.Choose(mesh, contact, one, other, second.Nodes);
        ShellFaces.Choose(mesh, contact, other, one, first.Nodes);
        foreach (var facet in one.Facets.Concat(other.Facets))
            facet.Stiffness = stiffnessOf(facet) / AreaOf(facet);

        var isNodal = contact.IsNodal || one.Facets.Length == 0 || other.Facets.Length == 0;
        IsSwapped = isNodal ? other.Facets.Length == 0 : Coarseness(other, one) < Coarseness(one, other) * (1 - 1e-6);
        (Slaves, Masters) = IsSwapped ? (other.Facets, one.Facets) : (one.Facets, other.Facets);
        nodes = isNodal ? Shares((IsSwapped ? second : first).Nodes) : null;
        rim = Smooth(mesh, Slaves).Rim();
        Smooth(mesh, Masters);
        deepest = Deepest * new[] { first, second }.Min(
            side => Extent.Of([.. side.Nodes.Select(node => mesh.Points[node])]).Size);
    }

    public Contact Contact { get; }

    /// <summary>Whether the contact's second side is the slave.</summary>
    public bool IsSwapped { get; }

    public ContactFacet[] Slaves { get; }

    public ContactFacet[] Masters { get; }

    /// <summary>Every node of both sides, with the size of a facet against which its movement is judged.</summary>
    public (int Node, double Size)[] Gauges => field ??=
    [
        .. Slaves.Concat(Masters).SelectMany(facet => facet.Nodes, (facet, node) => (node, facet.Size))
        .DistinctBy(one => one.node),
        .. nodes?.Keys.Select(node => (node, Masters[0].Size)) ?? [],
    ];

    /// <summary>The rows when the nodes are at some positions, given the nodes that had one before.</summary>
    public ContactRow[] Rows(Func<int, Vec3> positionOf, IReadOnlySet<int> had, Execution execution)
    {
        var masters = new ContactSurface(Masters, positionOf);
        if (nodes is not null)
            return [.. nodes.Keys.Select(node => RowOf(node, positionOf(node), masters)).OfType<ContactRow>()];
        var mortar = new ContactMortar(new(Slaves, positionOf), masters, deepest);
        var ofFacets = new RowIntegrals[]?[Slaves.Length];
        execution.For(Slaves.Length, 16, (from, to, _) =>
        {
            for (var facet = from; facet < to; facet++)
                ofFacets[facet] = mortar.Integrate(facet);
        });
        return Gather(
            [.. Slaves.Zip(ofFacets).Where(one => one.Second is not null).Select(one => (one.First.Nodes, one.Second!))], had);
    }

    private static double AreaOf(ContactFacet facet) =>
        facet.Drawn.Measure * Math.Max(1e-6 * facet.Size, facet.Width(facet.Shape.Centre, facet.Drawn.Middle.Position));

    /// <summary>The typical size of a side's facets where it comes nearest to the other.</summary>
    private static double Coarseness(ContactSurface side, ContactSurface other)
    {
        static double Modulus(ContactSurface one) => one.Facets.Average(facet => facet.Stiffness * facet.Size);
        static double Measure(ContactSurface one) => one.Facets.Sum(facet => facet.Drawn.Measure);
        double DistanceOf(Vec3 point) => (other.Nearest(point).Spot.Map.Position - point).Length;
        var distances = Array.ConvertAll(side.Facets, facet => DistanceOf(facet.Drawn.Middle.Position));
        var least = distances.Min();
        var near = side.Facets.Where((facet, i) => distances[i] <= least + facet.Size / 4);
        return Math.Exp(near.Average(facet => Math.Log(facet.Size)))
            * (Measure(side) < Smaller * Measure(other) ? Smaller : 1)
            * (Modulus(side) < Softer * Softer * Modulus(other) ? Softer : 1);
    }

    private SmoothSurface Smooth(Mesh mesh, ContactFacet[] facets)
    {
        var surface = new SmoothSurface(mesh, facets);
        foreach (var facet in Contact.IsFaceted ? [] : facets)
            facet.Bulge = surface.BulgeOf(facet);
        return surface;
    }

    private ContactRow[] Gather(List<(int[] Nodes, RowIntegrals[] Corners)> facets, IReadOnlySet<int> had)
    {
        var sums = new Dictionary<int, RowIntegrals>();
        foreach (var (node, corner) in facets.SelectMany(facet => facet.Nodes.Zip(facet.Corners)))
        {
            var sum = sums.TryGetValue(node, out var known) ? known : sums[node] = new();
            sum.Cover = (sum.Cover.Covered + corner.Cover.Covered, sum.Cover.Whole + corner.Cover.Whole);
        }

        var overhanging = new HashSet<int>();
        foreach (var corners in facets.Select(facet => facet.Nodes[..facet.Corners.Length]))
        {
            var best = corners.Max(node => sums[node].Coverage);
            overhanging.UnionWith(
                corners.Where(node => sums[node].Coverage < (had.Contains(node) ? Leaving : Overhanging) * best));
        }

        foreach (var (own, corners) in facets)
        {
            var kept = Array.FindAll(own[..corners.Length], node => !overhanging.Contains(node));
            foreach (var (node, corner) in own.Zip(corners))
            {
                var heirs = overhanging.Contains(node) ? kept : [node];
                foreach (var heir in heirs)
                    sums[heir].Add(corner, 1.0 / heirs.Length);
            }
        }

        return [.. sums.Where(sum => sum.Value.Area > 0).Select(sum => sum.Value.ToRow(sum.Key, rim.Contains(sum.Key)))];
    }

    private Dictionary<int, (double Area, ContactFacet Facet)?> Shares(int[] all)
    {
        var shares = all.ToDictionary(node => node, _ => ((double Area, ContactFacet Facet)?)null);
        foreach (var facet in Slaves)
        {
            foreach (var node in facet.Nodes)
                shares[node] = ((shares[node]?.Area ?? 0) + AreaOf(facet) / facet.Nodes.Length, facet);
        }

        return shares;
    }

    /// <summary>
    /// A node against the nearest point of the master. One without facets presses over the area of the master's.
    /// </summary>
    private ContactRow? RowOf(int node, Vec3 position, ContactSurface masters)
    {
        var (index, xi, spot) = masters.Nearest(position);
        var (master, offset) = (Masters[index], position - spot.Map.Position);
        var height = offset.Dot(spot.Normal);
        if (offset.Cross(spot.Normal).Length > NodeOverhang * master.Size + Math.Abs(height) / 2 || master.Nodes.Contains(node))
            return null;
        var (area, slave) = nodes![node] is var (share, facet) ? (share, facet) : (AreaOf(master), null);
        var depth = slave?.Depth ?? 0;
        var terms = master.Nodes.Zip(
            new ShapeSample(master.Shape, xi).Values, (other, value) => new ContactTerm(other, -value, value * master.Depth));
        var stiffness = Math.Min(master.Stiffness, slave?.Stiffness ?? master.Stiffness);
        return new(node, area, -spot.Normal, height - spot.Lift - depth, [new(node, 1, depth), .. terms], stiffness, master.Size);
    }
}
