using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>The resultant reaction of each support that has a name, about the centroid of its place.</summary>
internal sealed class NamedReactions(Structure structure)
{
    private readonly Dictionary<string, Vec3> centroids = [];

    /// <summary>Where supports hold the same freedom, the force is the first one's.</summary>
    public Dictionary<string, Wrench> Of(CaseState state, IReadOnlyList<double> multipliers)
    {
        var (discretization, mesh) = (structure.Discretization, structure.Mesh);
        var sums = new Dictionary<string, Wrench>();
        void Add(Support support, int node, int component, double force)
        {
            if (!centroids.TryGetValue(support.Name!, out var centroid))
                centroids[support.Name!] = centroid = CentroidOf(support, state);
            var unit = mesh.Index.IsAxisymmetric
                ? new(new(0, component == 1 ? 1 : 0), default)
                : CutLoads.Unit(component, state.PositionOf(node) - centroid);
            sums[support.Name!] = sums.GetValueOrDefault(support.Name!).Plus(unit, force);
        }

        foreach (var (row, force) in structure.Constraints.Rows.Zip(multipliers))
        {
            foreach (var (index, coefficient) in row.Subject is Support { Name: not null } ? row.Terms : [])
            {
                var (node, component) = discretization.Layout.Locate(index);
                Add((Support)row.Subject, node, component, force * coefficient);
            }
        }

        foreach (var (index, block) in discretization.Blocks.Index()
            .Where(block => block.Item.Owner is Support { Name: not null }))
        {
            var components = block.Element.Freedoms.Components();
            for (var cell = 0; cell < block.Count; cell++)
            {
                foreach (var (i, force) in state.ForcesOf(index, cell).Index())
                    Add((Support)block.Owner, block.NodesOf(cell)[i / components.Length], components[i % components.Length],
                        -force);
            }
        }

        foreach (var (part, relief) in state.Engagement?.Parts.Zip(state.Engagement.Reliefs) ?? [])
        {
            foreach (var (index, coefficient) in part.Owner is Support { Name: not null } ? part.Gauge : [])
            {
                var (node, component) = discretization.Layout.Locate(index);
                Add((Support)part.Owner, node, component, relief * coefficient);
            }
        }

        return sums;
    }

    /// <summary>Under large displacements it moves by the mean of the place's nodes.</summary>
    private Vec3 CentroidOf(Support support, CaseState state)
    {
        var (mesh, selection) = (structure.Mesh, structure.Mesh.Select(support.At, support));
        return selection.Nodes.Aggregate(
            new PlaceExtent(mesh, selection).Centroid,
            (sum, node) => sum + (state.PositionOf(node) - mesh.Points[node]) / selection.Nodes.Length);
    }
}
