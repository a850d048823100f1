using Germain.Elements;
using Germain.Meshing;

namespace Germain.Formats.Report;

/// <summary>Chooses where members are sampled: closely in a small frame, and on both sides of every point load.</summary>
internal static class MemberStations
{
    private const int MostWithJumps = 5000;

    public static Axes AxesOf(this Mesh mesh, int member)
    {
        var (given, nodes, _) = mesh.Members[member];
        return MemberElement.AxesOf(mesh.Points[nodes[^1]] - mesh.Points[nodes[0]], given.Roll);
    }

    public static double[][] Of(Mesh mesh)
    {
        var count = mesh.Members.Count;
        var segments = count <= 60 ? 32 : count <= 600 ? 16 : count <= 6000 ? 8 : count <= 30_000 ? 4 : 2;
        var jumps = count <= MostWithJumps ? Jumps(mesh) : [];
        var stations = new double[count][];
        for (var index = 0; index < count; index++)
        {
            var member = mesh.Members[index];
            var own = member.Member.IsBar
                ? Math.Min(segments, 4)
                : Math.Clamp(4 * member.Count, segments, 4 * segments);
            own = count > 6000 ? segments : own;
            var positions = new List<double>(own + 1);
            for (var step = 0; step <= own; step++)
                positions.Add(member.Length * step / own);
            foreach (var jump in jumps.GetValueOrDefault(index) ?? [])
            {
                var gap = 1e-6 * member.Length;
                if (jump < 2 * gap || jump > member.Length - 2 * gap)
                    continue;
                positions.RemoveAll(position => Math.Abs(position - jump) < 1.5 * gap);
                positions.AddRange(jump - gap, jump + gap);
                positions.Sort();
            }
            stations[index] = [.. positions];
        }
        return stations;
    }

    private static Dictionary<int, List<double>> Jumps(Mesh mesh)
    {
        var jumps = new Dictionary<int, List<double>>();
        void Add(int member, double position)
        {
            if (!jumps.TryAdd(member, [position]))
                jumps[member].Add(position);
        }

        // Whatever acts on a node inside a member makes its forces jump there.
        var acting = new HashSet<int>(mesh.NamedNodes.Values);
        foreach (var support in mesh.Members.Count == 0 ? [] : mesh.Model.Supports)
            acting.UnionWith(mesh.Select(support.At, support).Nodes);
        var pointLoads = mesh.Model.Cases.SelectMany(loadCase => loadCase.Loads).OfType<PointLoad>();
        foreach (var load in mesh.Members.Count == 0 ? [] : pointLoads)
        {
            var selection = mesh.Select(load.At, load);
            if (load.Position is null)
                acting.UnionWith(selection.Nodes);
            foreach (var member in load.Position is null ? [] : selection.Members)
                Add(member, load.Position ?? 0);
            foreach (var place in selection.Points.SelectMany(point => Locator.OnMembers(mesh, point)))
                Add(place.Member, place.Position);
        }
        for (var index = 0; index < mesh.Members.Count; index++)
        {
            var member = mesh.Members[index];
            for (var node = 1; node < member.Count; node++)
            {
                if (acting.Contains(member.Nodes[node]))
                    Add(index, member.Positions[node]);
            }
        }
        return jumps;
    }
}
