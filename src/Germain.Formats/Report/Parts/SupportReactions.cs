using Germain.Formats.Text;
using Germain.Meshing;

namespace Germain.Formats.Report;

/// <summary>What a support exerts, with moments about the origin, and about where it stands.</summary>
internal sealed record SupportReaction(string Name, Wrench Wrench, Vec3 At);

/// <summary>The force on each support.</summary>
internal static class SupportReactions
{
    private const int MostSupports = 30;
    private const int MostArrows = 16;

    /// <summary>
    /// The resultant on each held edge or face that shares no node with another, and on all other unnamed nodes.
    /// </summary>
    public static List<SupportReaction> Spread(Mesh mesh, CaseResult result)
    {
        var supports = mesh.Model.Supports;

        // Peaks cannot be summed, and the forces on a ring have no resultant but along its axis.
        if (result.State is null || mesh.Parts.All(part => part.Region.Type == RegionType.Axisymmetric))
            return [];
        var held = supports.Count > MostSupports ? [] : mesh.NodesOfSupports;
        var holders = held.SelectMany(nodes => nodes).CountBy(node => node).ToDictionary();
        var groups = supports.Zip(held, (support, nodes) => (Name: support.Name ?? support.At.InWords(), Nodes: nodes))
            .Where(group => group.Nodes.Length > 0 && group.Nodes.All(node => holders[node] == 1 && mesh.NameOf(node) is null))
            .ToList();
        if (result.SupportedNodes.Except(groups.SelectMany(group => group.Nodes)).Where(node => mesh.NameOf(node) is null)
            .ToArray() is [_, ..] rest)
            groups.Add(("Other nodes", rest));
        var rows = new List<SupportReaction>();
        foreach (var (name, nodes) in groups.Count + result.Reactions.Count > 1 ? groups : [])
        {
            Vec3 force = default, moment = default, sum = default;
            foreach (var node in nodes)
            {
                var (f, m) = result.ReactionField.Wrench(node);
                (force, moment, sum) = (force + f, moment + m + mesh.Points[node].Cross(f), sum + mesh.Points[node]);
            }
            rows.Add(new(name, new(force, moment), sum / nodes.Length));
        }
        return rows;
    }

    /// <summary>An arrow for the force of each support, where a few of them share the load.</summary>
    public static IEnumerable<Figure> Figures(Page page, CaseResult result)
    {
        var mesh = page.Mesh;
        if (result.State is null || result.Snapshot.IsHeat)
            yield break;
        List<SupportReaction> all =
        [
            .. result.Reactions.Select(one => new SupportReaction(one.Key, one.Value, mesh.Points[mesh.NamedNodes[one.Key]])),
            .. Spread(mesh, result),
        ];
        var largest = all.Select(one => one.Wrench.Force.Length).DefaultIfEmpty().Max();
        var noise = Math.Max(1e-6 * largest, 1e3 * (result.ReactionTotal.Force + result.LoadTotal.Force).Length);
        all.RemoveAll(one => one.Wrench.Force.Length <= noise);
        if (all.Count is < 2 or > MostArrows)
            yield break;
        var (arrows, unit) = (new Sketch(), page.Units.For(Powers.Force, largest));

        // A footing is designed for its vertical and its horizontal force.
        var (isSplit, up) = (mesh.Members.Count > 0, page.Scene.IsPlane ? Vec3.UnitY : Vec3.UnitZ);
        var forces = from one in all
                     let whole = one.Wrench.Force
                     from force in isSplit ? [whole.Dot(up) * up, whole - whole.Dot(up) * up] : new[] { whole }
                     where force.Length > Math.Max(noise, 1e-3 * largest)
                     orderby force.Length descending
                     select (one.Name, force, one.At);
        foreach (var (name, force, at) in forces)
        {
            var tail = at - (0.06 + 0.1 * force.Length / largest) * mesh.Size * force.Unit();
            arrows.Arrow(tail, at, 0.025 * mesh.Size);
            var size = Digits.Fixed(unit.Factor * force.Length, unit.Factor * largest);
            arrows.Labels.Add((tail, !isSplit && name.Length <= 14 ? $"{name}: {size}" : size, -force));
        }

        yield return new(
            page.Figures.Arrows(arrows).WithHeading(unit.Heading("Reactions")), $"The force of each support ({unit.Label}).");
    }
}
