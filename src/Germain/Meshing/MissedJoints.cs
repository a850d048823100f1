using Germain.Elements;
using Germain.Modeling;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>Finds nodes that touch a member without being joined to it, which look connected in a drawing.</summary>
internal static class MissedJoints
{
    // A node within this part of a member's length from its line was meant to be on it.
    private const double NearMiss = 0.005;

    /// <summary>
    /// Warns of named nodes that lie inside a member, unless a member of their own runs along it, as beside a tie.
    /// </summary>
    public static void Warn(Mesh mesh, Diagnostics diagnostics)
    {
        WarnOfNearMisses(mesh, diagnostics);
        var found = Inside(mesh, mesh.Members).ToList();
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

        var (inner, meshed) = Inside(mesh, mesh.Members)
            .FirstOrDefault(one => own.Contains(one.Node) != own.Contains(one.Member.Nodes[0]));
        if (meshed is null)
            return null;
        return $"Node '{mesh.NameOf(inner)}' lies on member '{meshed.Member.Name}' but is not joined to it: " +
            "give it 'joins: all', or split it there.";
    }

    /// <summary>Warns of nodes just beside a member that joins all, unless something ties them to it.</summary>
    private static void WarnOfNearMisses(Mesh mesh, Diagnostics diagnostics)
    {
        bool Reaches(MeshedMember other, int node, MeshedMember member) =>
            other.Nodes.Contains(node) && other.Nodes.Intersect(member.Nodes).Any();
        var missed = Inside(mesh, [.. mesh.Members.Where(member => member.Member.Joins == MemberJoins.All)], NearMiss)
            .Where(one => Offset(mesh, one.Member, one.Node) > mesh.Tolerance)
            .Where(one => !mesh.Members.Any(other => Reaches(other, one.Node, one.Member))).ToList();
        var ties = mesh.Model.Links.Where(link => !link.IsDiaphragm).Select(link => Place.All(link.Master, link.At))
            .Concat(mesh.Model.Springs.Select(spring => Place.All(spring.First, spring.Second)));
        foreach (var place in ties.TakeWhile(_ => missed.Count > 0))
        {
            // A faulty place is reported where it is used.
            int[] tied = [];
            new Diagnostics().Collect(() => tied = mesh.Select(place, mesh.Model).Nodes);
            missed.RemoveAll(one => tied.Contains(one.Node));
        }

        if (missed is not [var (first, meshed), ..])
            return;
        var gap = FormattableString.Invariant($"{Offset(mesh, meshed, first):G3} {mesh.Model.Units.Length}");
        diagnostics.Warn(
            $"Node '{mesh.NameOf(first)}' misses member '{meshed.Member.Name}' by {gap}, and is not joined to it"
            + $"{(missed.Count > 1 ? $" (and {missed.Count - 1} more are like it)" : "")}. "
            + "If it should be, put it on the member's line, or add a rigid link.",
            meshed.Member, "joins");
    }

    private static double Offset(Mesh mesh, MeshedMember member, int node) =>
        Direction(mesh, member).Cross(mesh.Points[node] - mesh.Points[member.Nodes[0]]).Length;

    private static Vec3 Direction(Mesh mesh, MeshedMember member) =>
        (mesh.Points[member.Nodes[^1]] - mesh.Points[member.Nodes[0]]) / member.Length;

    /// <summary>The named nodes between the ends of each member that are not its own, within a share of its length.</summary>
    private static IEnumerable<(int Node, MeshedMember Member)> Inside(
        Mesh mesh, IReadOnlyList<MeshedMember> members, double share = 0)
    {
        if (members.Count == 0)
            yield break;
        int[] named = [.. mesh.NamedNodes.Where(one => !mesh.Sprung.Contains(one.Key)).Select(one => one.Value).Distinct()];
        var tree = new BoxTree(named.Length, i => Extent.Of(mesh.Points[named[i]]));
        foreach (var member in members)
        {
            var (start, end, along) = (mesh.Points[member.Nodes[0]], mesh.Points[member.Nodes[^1]], Direction(mesh, member));
            var reach = Math.Max(mesh.Tolerance, share * member.Length);
            var around = Extent.Of(start, end).Grown(reach);
            foreach (var index in tree.Where(box => box.Meets(around) && box.Meets(start, end, reach)))
            {
                var node = named[index];
                var position = along.Dot(mesh.Points[node] - start);
                if (position > reach && position < member.Length - reach
                    && Offset(mesh, member, node) <= reach && !member.Nodes.Contains(node))
                {
                    yield return (node, member);
                }
            }
        }
    }
}
