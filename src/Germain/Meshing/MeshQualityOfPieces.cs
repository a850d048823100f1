using Germain.Modeling;

namespace Germain.Meshing;

/// <summary>Finds the pieces of a model that no cell, member, joint, contact, spring, link or equation connects.</summary>
internal sealed class MeshQualityOfPieces
{
    private readonly Mesh mesh;
    private readonly Diagnostics diagnostics;
    private readonly DisjointSets sets;
    private readonly HashSet<int> tied = [];

    public MeshQualityOfPieces(Mesh mesh, Diagnostics diagnostics)
    {
        (this.mesh, this.diagnostics, sets) = (mesh, diagnostics, new(mesh.Points.Length));
        foreach (var part in mesh.Parts)
        {
            for (var cell = 0; cell < part.Count; cell++)
                sets.Join(part.NodesOf(cell));
        }

        foreach (var member in mesh.Members)
            sets.Join(member.Nodes);
        foreach (var (node, at) in mesh.Embedded)
            sets.Join([node, mesh.Parts[at.Part].NodesOf(at.Cell)[0]]);
        foreach (var overlap in mesh.Joints.Bonds.SelectMany(bond => bond.Overlaps))
            sets.Join([.. overlap.Masters.Prepend(overlap.Slave).Select(patch => patch.Nodes(mesh)[0])]);
        foreach (var (host, other) in mesh.Joints.Spots)
            sets.Join([host.Node, mesh.Parts[other.Part].NodesOf(other.Cell)[0]]);
        foreach (var spring in mesh.Model.Springs)
            Tie(spring, [spring.First, spring.Second]);
        foreach (var damper in mesh.Model.Dampers)
            Tie(damper, damper.Ends);
        foreach (var cell in mesh.Model.UserCells)
            Tie(cell, cell.Nodes.Select(node => (Place)node));
        foreach (var link in mesh.Model.Links)
            Tie(link, [link.Master, link.At]);
        foreach (var equation in mesh.Model.Equations)
            Tie(equation, equation.Terms.Select(term => term.At));
        foreach (var (first, second) in mesh.Model.Contacts.Select(contact => ContactSide.Of(mesh, contact)))
            Tie([.. first.Nodes, .. second.Nodes]);
    }

    /// <summary>
    /// Whether a joint, spring, link or equation acts on a side, which shows that it is meant to share no nodes with its
    /// neighbour.
    /// </summary>
    public bool IsTied(Patch side) =>
        mesh.Joints.Holds(side) || (tied.Count > 0 && Array.Exists(side.Nodes(mesh), tied.Contains));

    public void Check()
    {
        var pieces = new List<(int Node, object Owner)>();
        var seen = new HashSet<int>();
        void Visit(int node, object owner)
        {
            if (seen.Add(sets.Find(node)))
                pieces.Add((node, owner));
        }

        foreach (var part in mesh.Parts)
        {
            for (var cell = 0; cell < part.Count; cell++)
                Visit(part.NodesOf(cell)[0], part.Region);
        }

        foreach (var member in mesh.Members)
            Visit(member.Nodes[0], member.Member);
        if (pieces.Count > 1)
        {
            diagnostics.Warn(
                $"The model is in {pieces.Count} unconnected parts: nothing joins {mesh.Describe(pieces[0].Node)} to " +
                $"{mesh.Describe(pieces[1].Node)}. " +
                "Each needs its own supports. Regions join only where their nodes coincide.", pieces[1].Owner);
        }
    }

    private void Tie(int[] nodes)
    {
        sets.Join(nodes);
        tied.UnionWith(nodes);
    }

    private void Tie(object subject, IEnumerable<Place> places)
    {
        try
        {
            Tie([.. places.SelectMany(place => mesh.Select(place, subject).Nodes)]);
        }
        catch (ModelException)
        {
            // A place that selects nothing is reported where the tie is made.
        }
    }
}
