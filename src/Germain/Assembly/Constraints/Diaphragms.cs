using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>Links that are rigid in the horizontal plane alone.</summary>
internal static class Diaphragms
{
    /// <summary>Throws unless a follower is level with its master. Otherwise the couple between the two would be lost.</summary>
    public static void CheckLevel(RigidLink link, Mesh mesh, int master, int follower)
    {
        var up = Vertical.AxisOf(mesh.Kind);
        if (Math.Abs(mesh.Points[follower][up] - mesh.Points[master][up]) > 2 * mesh.Tolerance)
        {
            throw new ModelException(
                $"A diaphragm is level, but {mesh.Describe(follower)} is not at the height of {mesh.Describe(master)}. " +
                "Select the nodes of one floor.", link, "at");
        }
    }

    /// <summary>The masters of diaphragms that nothing else is joined to, and that so stand only for a floor's motion.</summary>
    public static HashSet<int> LoneMasters(Mesh mesh)
    {
        var (model, masters) = (mesh.Model, new HashSet<int>());
        IEnumerable<int> NodesAt(Place place, object subject)
        {
            int[] nodes = [];
            new Diagnostics().Collect(() => nodes = mesh.Select(place, subject).Nodes);
            return nodes;
        }

        masters.UnionWith(model.Links.Where(link => link.IsDiaphragm).SelectMany(link => NodesAt(link.Master, link)));
        if (masters.Count == 0)
            return masters;
        masters.RemoveWhere(node => !mesh.NodeCells[node].IsEmpty || mesh.Embedded.ContainsKey(node));
        masters.ExceptWith(mesh.Members.SelectMany(member => member.Nodes));
        masters.ExceptWith(model.Springs.SelectMany(spring => NodesAt(Place.All(spring.First, spring.Second), spring)));
        masters.ExceptWith(model.Links.Where(link => !link.IsDiaphragm)
            .SelectMany(link => NodesAt(Place.All(link.Master, link.At), link)));
        masters.ExceptWith(model.Supports.Where(support => support.Spring is not null).SelectMany(one => NodesAt(one.At, one)));
        return masters;
    }

    /// <summary>The freedoms of a node on which a mass acts. At a lone master it would otherwise be free to fall.</summary>
    public static Freedoms WithInertia(Freedoms own, bool isLoneMaster, Freedoms kind) =>
        own & (isLoneMaster ? Vertical.Across(kind) : FreedomSets.Space);
}
