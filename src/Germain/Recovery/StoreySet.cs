using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>
/// The model's storeys, placed in its mesh. A drift is read between two points of one vertical line, since the twist of the
/// floor below would enter any other.
/// </summary>
internal sealed class StoreySet
{
    private static readonly Lazy<StressField?> NoStresses = new(() => null);

    private readonly Mesh mesh;
    private readonly ProbeSet probes;
    private readonly int up;
    private readonly List<(Storey Storey, double Height, (ProbeSite[] Head, ProbeSite[] Foot)[] Uprights)> placed = [];

    public StoreySet(Mesh mesh, ProbeSet probes, Diagnostics diagnostics)
    {
        (this.mesh, this.probes, up) = (mesh, probes, Vertical.AxisOf(mesh.Kind));
        var (floor, headsBelow) = (mesh.Index.Whole.Low[up], (List<Vec3>?)null);
        foreach (var (index, storey) in mesh.Model.Storeys.Index().OrderBy(one => one.Item.Level))
        {
            var heads = HeadsOf(mesh.Index.Cuts[mesh.Model.Cuts.Count + index]);
            var feet = heads.ConvertAll(head => SitesAt(head + (floor - head[up]) * Vec3.Axis(up)));
            if (headsBelow is not null && feet.TrueForAll(foot => foot.Length == 0))
            {
                diagnostics.Note(
                    $"Nothing in storey '{storey.Name}' stands right above the floor below, so its drifts are taken from the " +
                    "nearest points of that floor.", storey);
                feet = heads.ConvertAll(head => SitesAt(headsBelow.MinBy(other => (other - head).Length)));
            }

            // Where nothing lies under the lowest storey, the ground does.
            var uprights = heads.Select(SitesAt).Zip(feet).Where(pair => pair.Second.Length > 0 || headsBelow is null);
            placed.Add((storey, storey.Level - floor, [.. uprights]));
            (floor, headsBelow) = (storey.Level, heads);
        }
    }

    /// <summary>The value of each component that is largest in size.</summary>
    public static Vec3 Largest(IEnumerable<Vec3> drifts) => drifts.Aggregate(
        default(Vec3), (a, b) => new(Math.MaxMagnitude(a.X, b.X), Math.MaxMagnitude(a.Y, b.Y)));

    /// <summary>The storeys from the lowest up, given the resultant on the cut under each one's upper floor.</summary>
    public Dictionary<string, StoreyResult> Read(CaseState state, IReadOnlyDictionary<string, Wrench> cuts)
    {
        Vec3 Movement(ProbeSite[] sites)
        {
            double Along(int axis) =>
                axis < sites.Length ? probes.Read(sites[axis], state, new(state.Discretization, []), NoStresses) : 0;
            return new(Along(0), Along(1));
        }

        return placed.Where(one => cuts.ContainsKey(one.Storey.Name)).ToDictionary(one => one.Storey.Name, one =>
        {
            var drifts = Array.ConvertAll(one.Uprights, upright => Movement(upright.Head) - Movement(upright.Foot));
            var force = cuts[one.Storey.Name].Force;
            return new StoreyResult(one.Height, Largest(drifts), force - force[up] * Vec3.Axis(up)) { Drifts = drifts };
        });
    }

    private static List<Vec3> HeadsOf(MeshCut cut) =>
    [
        .. cut.Members.Select(member => member.Point)
            .Concat(cut.Sections.SelectMany(section => section.Pieces!).SelectMany(piece => piece.Corners)).Distinct(),
    ];

    /// <summary>Where to read each horizontal displacement at a point; nowhere if the structure does not reach it.</summary>
    private ProbeSite[] SitesAt(Vec3 point)
    {
        int? node = mesh.Index.NodeAt(point) is >= 0 and var found ? found : null;
        var cells = node is null ? Locator.InCells(mesh, point) : [];
        var member = node is null ? Locator.OnMembers(mesh, point).FirstOrDefault() : null;
        return node is null && cells.Count == 0 && member is null
            ? []
            : [.. FreedomSets.Names.Take(up).Select(name => new ProbeSite(new(name, name, name), node, cells, member))];
    }
}
