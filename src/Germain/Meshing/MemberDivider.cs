using Germain.Elements;
using Germain.Topology;
using Station = (double Position, int Node);

namespace Germain.Meshing;

/// <summary>
/// Divides members into elements. A member's joints are its ends, the region nodes that it passes through and, if it joins all,
/// the named nodes along it. It has its divisions between each two, except where it runs in a region and takes that one's.
/// </summary>
/// <param name="points">The nodes, to which the members' own are added.</param>
/// <param name="regions">The mesh without its members.</param>
/// <param name="bareNodes">The named nodes that nothing else has.</param>
/// <param name="refinement">How many times every element is halved.</param>
internal sealed class MemberDivider(List<Vec3> points, Mesh regions, List<int> bareNodes, int refinement)
{
    private readonly double tolerance = regions.Tolerance;

    private NodeTree RegionNodes => field ??= new(regions, regions.Parts.SelectMany(part => part.Nodes));

    private NodeTree NamedNodes => field ??=
        new(regions, regions.NamedNodes.Where(one => !regions.Sprung.Contains(one.Key)).Select(one => one.Value));

    public MeshedMember Divide(Member member, int start, int end, bool joinsRegions)
    {
        var length = (points[end] - points[start]).Length;
        if (length <= tolerance)
            throw new ModelException(
                $"Member '{member.Name}' has no length: both its nodes are at {points[start]}. Move one of them.", member,
                "nodes");

        List<Station> stations = [];
        foreach (var node in joinsRegions ? RegionNodes.Near(start, end) : [])
            TryAdd(stations, node, start, end);
        foreach (var node in member.Joins == MemberJoins.All ? NamedNodes.Near(start, end) : [])
        {
            if (TryAdd(stations, node, start, end))
                bareNodes.Remove(node);
        }

        var (first, last) = (member.RigidEnds.Start, length - member.RigidEnds.End);
        if (last - first <= tolerance)
        {
            throw new ModelException(
                FormattableString.Invariant(
                    $"The rigid ends of member '{member.Name}' leave nothing of its length of {length:G6}. Shorten them."),
                member, "rigid_ends");
        }

        List<Station> joints = [(first, start), .. stations.Order(), (last, end)];

        // Each bare node joins the first beam that passes through it, so that it does not join two that cross.
        if (!member.IsBar)
            bareNodes.RemoveAll(node => TryAdd(stations, node, start, end));
        if (stations.Exists(station => station.Position <= first + tolerance || station.Position >= last - tolerance))
        {
            throw new ModelException(
                $"Something joins member '{member.Name}' within a rigid end. Shorten that end, or join it by a rigid link.",
                member, "rigid_ends");
        }

        var bare = stations[(joints.Count - 2)..];
        Vec3 PointOf(Station joint) => points[joint.Node]
            + (joint.Node == start ? first : joint.Node == end ? last - length : 0) / length * (points[end] - points[start]);
        foreach (var (from, to) in joints.Zip(joints.Skip(1)))
        {
            // A node of a stiffener's own, between two of the region's, would float.
            if (joints.Count == 2 || !FreeElements.ShareCell(regions, from.Node, to.Node))
                AddDivisions(
                    stations, (from.Position, PointOf(from)), (to.Position, PointOf(to)), member.Divisions << refinement, bare);
        }

        stations.Sort();
        return new(member, [start, .. stations.Select(s => s.Node), end], [0, .. stations.Select(s => s.Position), length]);
    }

    /// <summary>Divides a span equally, but lets a bare node stand for a division that is near it.</summary>
    private void AddDivisions(
        List<Station> stations, (double Position, Vec3 Point) from, (double Position, Vec3 Point) to, int count,
        List<Station> bare)
    {
        var length = to.Position - from.Position;
        for (var i = 1; i < count; i++)
        {
            var position = from.Position + length * i / count;
            if (bare.Exists(other => Math.Abs(other.Position - position) < 0.25 * length / count))
                continue;
            points.Add(from.Point + (double)i / count * (to.Point - from.Point));
            stations.Add((position, points.Count - 1));
        }
    }

    /// <summary>Adds a node that lies between the ends, unless another is there already.</summary>
    private bool TryAdd(List<Station> stations, int node, int start, int end)
    {
        var length = (points[end] - points[start]).Length;
        var (offset, along) = (points[node] - points[start], (points[end] - points[start]) / length);
        var position = offset.Dot(along);
        if (position <= tolerance || position >= length - tolerance || (offset - position * along).Length > tolerance
            || stations.Exists(other => Math.Abs(other.Position - position) <= tolerance))
        {
            return false;
        }

        stations.Add((position, node));
        return true;
    }

    /// <summary>Finds which of some nodes may lie on the line between two others.</summary>
    private sealed class NodeTree
    {
        private readonly Mesh mesh;
        private readonly int[] nodes;
        private readonly BoxTree tree;

        public NodeTree(Mesh mesh, IEnumerable<int> nodes)
        {
            (this.mesh, this.nodes) = (mesh, [.. nodes.Distinct().Order()]);
            tree = new(this.nodes.Length, index => Extent.Of(mesh.Points[this.nodes[index]]));
        }

        public List<int> Near(int start, int end) =>
            tree.Where(box => box.Meets(mesh.Points[start], mesh.Points[end], mesh.Tolerance)).ConvertAll(index => nodes[index]);
    }
}
