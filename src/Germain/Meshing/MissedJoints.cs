using Germain.Elements;
using Germain.Modeling;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>Finds nodes that touch a member without being joined to it, which look connected in a drawing.</summary>
internal static class MissedJoints
{
    /// <summary>
    /// Warns of named nodes that lie inside a member, unless a member of their own runs along it, as beside a tie.
    /// </summary>
    public static void Warn(Mesh mesh, Diagnostics diagnostics)
    {
        var found = Inside(mesh).ToList();
        if (found.Count == 0)
            return;
        var directions =
            mesh.Members.SelectMany(
                one => new[] { one.Nodes[0], one.Nodes[^1] }.Select(node => (Node: node, Along: Direction(mesh, one))))
            .ToLookup(end => end.Node, end => end.Along);
        found.RemoveAll(one => directions[one.Node].Any(along => along.Cross(Direction(mesh, one.Member)).Length < 1e-6));
        if (found is not [var (first, meshed), ..])
            return;
        diagnostics.Warn(
            $"Node '{mesh.NameOf(first)}' lies on member '{meshed.Member.Name}' but is not joined to it"
            + $"{(found.Count > 1 ? $" (and {found.Count - 1} more are like it)" : "")}. "
            + "To join them, give it 'joins: all', or split it there.",
            meshed.Member, "nodes");
    }

    /// <summary>
    /// A sentence on where a body touches the rest of the structure without being joined to it; null if it does not.
    /// </summary>
    public static string? Hint(Mesh mesh, int[] body)
    {
        var (own, others) = (body.ToHashSet(), new PointGrid(mesh.Tolerance));
        foreach (var node in mesh.NamedNodes.Values.Where(node => !own.Contains(node)))
            others.Add(mesh.Points[node], node);
        foreach (var node in body.Where(node => mesh.NameOf(node) is not null))
        {
            if (others.Find(mesh.Points[node]) is >= 0 and var twin)
                return $"Nodes '{mesh.NameOf(node)}' and '{mesh.NameOf(twin)}' coincide but are not joined: " +
                    "use one of them for both.";
        }

        var (inner, meshed) = Inside(mesh).FirstOrDefault(one => own.Contains(one.Node) != own.Contains(one.Member.Nodes[0]));
        if (meshed is null)
            return null;
        return $"Node '{mesh.NameOf(inner)}' lies on member '{meshed.Member.Name}' but is not joined to it: " +
            "give it 'joins: all', or split it there.";
    }

    private static Vec3 Direction(Mesh mesh, MeshedMember member) =>
        (mesh.Points[member.Nodes[^1]] - mesh.Points[member.Nodes[0]]) / member.Length;

    /// <summary>The named nodes between the ends of each member that are not its own.</summary>
    private static IEnumerable<(int Node, MeshedMember Member)> Inside(Mesh mesh)
    {
        if (mesh.Members.Count == 0)
            yield break;
        int[] named = [.. mesh.NamedNodes.Where(one => !mesh.Sprung.Contains(one.Key)).Select(one => one.Value).Distinct()];
        var tree = new BoxTree(named.Length, i => Extent.Of(mesh.Points[named[i]]));
        foreach (var member in mesh.Members)
        {
            var (start, end, along) = (mesh.Points[member.Nodes[0]], mesh.Points[member.Nodes[^1]], Direction(mesh, member));
            foreach (var node in tree.Where(box => box.Meets(start, end, mesh.Tolerance)).Select(i => named[i]))
            {
                var position = along.Dot(mesh.Points[node] - start);
                if (position > mesh.Tolerance && position < member.Length - mesh.Tolerance
                    && (start + position * along - mesh.Points[node]).Length <= mesh.Tolerance && !member.Nodes.Contains(node))
                {
                    yield return (node, member);
                }
            }
        }
    }
}
