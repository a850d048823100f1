using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>Puts structural elements on a mesh.</summary>
internal sealed class StructuralBlocks
{
    private readonly Mesh mesh;
    private readonly Diagnostics diagnostics;
    private readonly List<ElementBlock> common = [];
    private readonly Freedoms[] freedoms;

    /// <summary>Makes the blocks that every analysis shares.</summary>
    public StructuralBlocks(Mesh mesh, Diagnostics diagnostics, Lazy<double[]>? temperatures = null)
    {
        (this.mesh, this.diagnostics) = (mesh, diagnostics);
        foreach (var part in mesh.Parts)
        {
            var context = new PartContext(mesh, part, diagnostics) { Temperatures = temperatures };
            diagnostics.Collect(() => common.Add(new(ElementCatalog.Create(context), part.Nodes, part.Region)));
        }

        common.AddRange(MemberBlocks.Create(mesh, openSectionsWarp: false, diagnostics));
        diagnostics.ThrowIfErrors();
        MemberBlocks.CheckReleases(common, diagnostics);
        WarpsForStability = common.Exists(block => block.Element is MemberElement member
            && MemberBlocks.WarpsForStability(member.Meshed, member.Section));
        MissedJoints.Warn(mesh, diagnostics);

        // A node outside the regions has all the model's components, whatever is attached to it.
        freedoms = Discretization.FreedomsOf(common, new Freedoms[mesh.Points.Length]);
        foreach (var node in mesh.Members.SelectMany(one => new[] { one.Nodes[0], one.Nodes[^1] }).Concat(mesh.NamedNodes.Values))
            freedoms[node] |= mesh.Parts.Count == 0 || mesh.NodeCells[node].IsEmpty ? mesh.Kind : Freedoms.None;
        foreach (var cell in mesh.Model.UserCells)
            diagnostics.Collect(() => common.Add(UserBlocks.Of(cell, mesh, diagnostics)));
        foreach (var link in mesh.Model.Links)
            diagnostics.Collect(() => freedoms[mesh.SelectNode(link.Master, link, "rigid")] |= mesh.Kind);
        foreach (var spring in mesh.Model.Springs)
            diagnostics.Collect(() => common.Add(Between(spring)));
        foreach (var damper in mesh.Model.Dampers)
            diagnostics.Collect(() => common.Add(Between(damper)));
        foreach (var mass in mesh.Model.Masses)
            diagnostics.Collect(() => common.AddRange(Masses(mass)));
    }

    private StructuralBlocks(StructuralBlocks plain)
    {
        (mesh, diagnostics, common, WarpsForStability) = (plain.mesh, plain.diagnostics, [.. plain.common], true);
        foreach (var (index, block) in MemberBlocks.Create(mesh, openSectionsWarp: true, diagnostics).Index())
            common[mesh.Parts.Count + index] = block;
        freedoms = Discretization.FreedomsOf(common, Array.ConvertAll(plain.freedoms, own => own & (Freedoms.Warp - 1)));
    }

    /// <summary>Whether some members warp only in the analyses that depend on stability.</summary>
    public bool WarpsForStability { get; }

    /// <summary>The blocks of those analyses.</summary>
    public StructuralBlocks Warping => WarpsForStability ? field ??= new(this) : this;

    private HashSet<int> LoneMasters => field ??= Diaphragms.LoneMasters(mesh);

    /// <summary>The shared blocks, with the springs and foundations of the given supports.</summary>
    public Discretization With(IEnumerable<Support> supports)
    {
        var blocks = new List<ElementBlock>(common);
        foreach (var support in supports)
        {
            var axes = support.Axes ?? Axes.Global;
            if (support.Spring is { } stiffness)
                diagnostics.Collect(() => blocks.Add(Springs(new(stiffness, axes, 1), NodesAt(support.At, support), support)));
            if (support.FoundationShear is not null)
                diagnostics.Collect(() => Beds.RequireSheets(mesh, support));
            if (support.Foundation is { } modulus)
                diagnostics.Collect(
                    () => blocks.AddRange(MemberBeds.Under(support, mesh, common, diagnostics) ?? Foundations(support, modulus)));
        }

        return new(mesh, blocks, [.. freedoms]);
    }

    private int[] NodesAt(Place place, object subject) => mesh.SelectPerNode(place, subject).OnNodes(mesh, place, subject).Nodes;

    private ElementBlock Between(Spring spring) =>
        Springs(new(spring.Stiffness, spring.Axes ?? Axes.Global, 2), Ends([spring.First, spring.Second], spring), spring);

    private ElementBlock Between(Damper damper)
    {
        var nodes = Ends(damper.Ends, damper);
        var like = new SpringElement(damper.Coefficients, damper.Axes ?? Axes.Global, nodes.Length);
        return Springs(like, nodes, damper) with { Element = new DamperElement(like) };
    }

    private static string NounOf(object owner) => owner is Damper ? "damper" : "spring";

    /// <summary>The nodes of a spring or a damper, which must be able to move apart.</summary>
    private int[] Ends(Place[] ends, object owner)
    {
        var nodes = Array.ConvertAll(ends, end => mesh.SelectNode(end, owner, "nodes"));
        if (nodes is not [var first, var second])
            return nodes;
        if (ends[0] == ends[1])
            throw new ModelException($"Both ends of this {NounOf(owner)} are the same node. Name two nodes.", owner, "nodes");
        var areInOneCell = mesh.Embedded.ContainsKey(first) && mesh.Embedded.ContainsKey(second)
            && (mesh.Points[first] - mesh.Points[second]).Length <= mesh.Tolerance;
        return first != second && !areInOneCell ? nodes : throw new ModelException(
            $"Both ends of this {NounOf(owner)} are the same node, since nodes at one point of a region both join it. " +
            "To keep one apart, name both, and give that one alone a mass, a support or a member.", owner, "nodes");
    }

    private ElementBlock Springs(SpringElement element, int[] nodes, object owner)
    {
        foreach (var node in nodes)
        {
            if (freedoms[node] == Freedoms.None)
                freedoms[node] = element.Freedoms & mesh.Kind;
            if ((element.Freedoms & ~freedoms[node]) is not Freedoms.None and var lacking)
                throw new ModelException(
                    $"This {NounOf(owner)} acts on {lacking.Describe()}, " +
                    $"but {mesh.Describe(node)} has only {freedoms[node].Describe()}.",
                    owner);
        }

        return new(element, nodes, owner);
    }

    private List<ElementBlock> Masses(PointMass mass)
    {
        var nodes = NodesAt(mass.At, mass);
        foreach (var node in nodes.Where(node => freedoms[node] == Freedoms.None))
            freedoms[node] = mesh.Kind & Freedoms.Translations;
        bool Turns(int node) => Enumerable.Range(0, 3).Any(axis => mass.Inertia[axis] != 0 && freedoms[node].Has(3 + axis));
        if (mass.Inertia != default && !nodes.All(Turns))
            throw new ModelException(
                "This inertia acts on a rotation that the node does not have. Attach the mass by a rigid link.", mass, "inertia");
        return [.. nodes.GroupBy(node => Diaphragms.WithInertia(freedoms[node], LoneMasters.Contains(node), mesh.Kind))
            .Select(same => new ElementBlock(new PointMassElement(mass, same.Key), [.. same], mass))];
    }

    private List<ElementBlock> Foundations(Support support, double modulus)
    {
        var covers = Beds.Under(mesh, support);
        return [.. covers.GroupBy(cover => cover.Patch.Part).Select(part => new ElementBlock(
            new FoundationElement((RegionElement)common[part.Key].Element, [.. part.Select(BedOf)], modulus)
            {
                Shear = support.FoundationShear ?? 0,
            },
            [.. part.SelectMany(cover => new Patch(part.Key, cover.Patch.Cell).Nodes(mesh))],
            support))];
    }

    private (int Cell, BedPoint[] Points) BedOf(Cover cover) => (cover.Patch.Cell,
        [.. cover.Points(mesh, Beds.Degree).Select(at => new BedPoint(at.Xi, at.Weight, Beds.NormalAt(mesh, cover, at)))]);
}
