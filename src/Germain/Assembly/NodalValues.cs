using Germain.Meshing;

namespace Germain.Assembly;

/// <summary>A value for every freedom of every node: displacements, temperatures, a mode's shape or reactions.</summary>
internal sealed record NodalValues(Discretization Discretization, double[] Vector)
{
    public Mesh Mesh => Discretization.Mesh;

    /// <summary>A node's component, or zero when it has none such.</summary>
    public double this[int node, int component] => Discretization.Layout.Value(Vector, node, component);

    /// <summary>A node's index that a user gave.</summary>
    public int Checked(int node) => (uint)node < (uint)Mesh.Points.Length
        ? node
        : throw new ArgumentOutOfRangeException(nameof(node), node, $"The mesh has {Mesh.Points.Length} nodes, numbered from 0.");

    /// <summary>The same values on other elements, whose nodes are the first of these.</summary>
    public NodalValues On(Discretization other) => other == Discretization
        ? this
        : new(other,
            [.. other.Layout.OfNodes.SelectMany((own, node) => Modeling.FreedomSets.Components(own).Select(i => this[node, i]))]);

    public Motion Motion(int node) =>
        new(Discretization.Layout.Triple(Vector, node, 0), Discretization.Layout.Triple(Vector, node, 3));

    public Wrench Wrench(int node) =>
        new(Discretization.Layout.Triple(Vector, node, 0), Discretization.Layout.Triple(Vector, node, 3));

    public Dictionary<string, Motion> NamedMotions() =>
        Mesh.NamedNodes.ToDictionary(named => named.Key, named => Motion(named.Value));

    /// <summary>
    /// The sum of the values as forces, with moments about the origin. On a ring only the axial force has a resultant.
    /// </summary>
    public Wrench Resultant() => Resultant(Enumerable.Range(0, Mesh.Points.Length));

    /// <summary>The same for some nodes.</summary>
    public Wrench Resultant(IEnumerable<int> nodes)
    {
        Vec3 force = default, moment = default;
        foreach (var node in nodes)
        {
            var (f, m) = Wrench(node);
            force += f;
            moment += m + Mesh.Points[node].Cross(f);
        }

        return Mesh.Parts is [{ Region.Type: RegionType.Axisymmetric }, ..]
            ? new(new(0, force.Y), default)
            : new(force, moment);
    }
}
