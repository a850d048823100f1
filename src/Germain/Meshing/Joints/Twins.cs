using Germain.Elements;

namespace Germain.Meshing;

/// <summary>
/// Gives a shell or a beam that springs from a solid nodes of its own. Through a node in common its force would enter the solid
/// at a point, whereas its joint spreads the force over its section.
/// </summary>
internal sealed class Twins(Mesh mesh, List<Vec3> points, Joints joints)
{
    /// <summary>Moves the ends of beams, with their names, off the nodes of solids and plane regions.</summary>
    public void DetachBeams(MeshedMember[] members, Dictionary<string, int> named)
    {
        if (!Joiner.HasDrawnMembers(mesh) || Enumerable.Range(0, mesh.Parts.Count).All(part => Joiner.IsSheet(mesh, part)))
            return;
        var ends = members.Where(one => !one.Member.IsBar)
            .SelectMany(one => new[] { 0, one.Count }.Select(index => (Beam: one, Node: one.Nodes[index], Index: index)));
        var (twins, linked) = (new Dictionary<int, int>(), EmbeddedNodes.Linked(mesh));
        var passed = members.SelectMany(one => one.Nodes[1..^1]).ToHashSet();
        foreach (var atNode in ends.GroupBy(end => end.Node)
            .Where(group => !linked.Contains(group.Key) && !passed.Contains(group.Key)))
        {
            var cells = mesh.NodeCells[atNode.Key].ToArray();
            if (cells.Length > 0 && !cells.Any(cell => Joiner.IsSheet(mesh, cell.Part))
                && !atNode.Any(end => Joiner.RunsInCells(mesh, end.Beam, end.Index))
                && atNode.Any(end => Footprint.Of(mesh, end.Beam, atNode.Key).OnBody(mesh).Count > 0))
            {
                twins[atNode.Key] = Add(atNode.Key);
            }
        }

        for (var i = 0; i < members.Length && twins.Count > 0; i++)
            members[i] = members[i] with { Nodes = Replace(members[i].Nodes, twins) };
        foreach (var (name, node) in mesh.NamedNodes)
            named[name] = twins.GetValueOrDefault(node, node);
    }

    /// <summary>The parts, with the edges that are bonded to solids moved off the solids' nodes.</summary>
    public List<MeshPart> DetachShells()
    {
        var ofSolids = mesh.Parts.Where(part => part.Shape.Dimension == 3).Select(part => part.Source)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var edges = joints.Bonds.SelectMany(bond => bond.Overlaps).Where(overlap => Mortar.IsShellOnSolid(mesh, overlap));

        // A mesh that has both keeps its nodes, by which its groups are found.
        bool MayMove(int node) => Joiner.IsOfSolid(mesh, node) && mesh.NodeCells[node].ToArray()
            .All(cell => Mortar.IsSolid(mesh, cell.Part) || !ofSolids.Contains(mesh.Parts[cell.Part].Source));
        var twins = edges.SelectMany(overlap => overlap.Slave.Nodes(mesh)).Distinct().Where(MayMove)
            .ToDictionary(node => node, Add);
        if (twins.Count == 0)
            return [.. mesh.Parts];
        foreach (var source in mesh.Parts.Select(part => part.Source).Where(source => !ofSolids.Contains(source)))
            Replace(source.NodeOfPoint, twins).CopyTo(source.NodeOfPoint, 0);
        return [.. mesh.Parts.Select(
            part => ofSolids.Contains(part.Source) ? part : part with { Nodes = Replace(part.Nodes, twins) })];
    }

    private static int[] Replace(int[] nodes, Dictionary<int, int> twins) =>
        Array.ConvertAll(nodes, node => twins.GetValueOrDefault(node, node));

    private int Add(int node)
    {
        joints.Twins[points.Count] = node;
        points.Add(points[node]);
        return points.Count - 1;
    }
}
