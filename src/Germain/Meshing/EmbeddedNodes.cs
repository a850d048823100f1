namespace Germain.Meshing;

/// <summary>Finds the named nodes, and the stations of beams, that lie in a cell without being one of its nodes.</summary>
internal static class EmbeddedNodes
{
    /// <summary>A node of an imported mesh is left to that mesh, and a sprung one to its spring.</summary>
    public static Dictionary<int, CellLocation> Of(Mesh mesh)
    {
        var (model, found) = (mesh.Model, new Dictionary<int, CellLocation>(mesh.Joints.BeamStations));
        var loose = model.Nodes.Where(node => node.MeshPoint is null && !mesh.Sprung.Contains(node.Name))
            .Select(node => mesh.NamedNodes[node.Name])
            .Where(node => mesh.Parts.Count > 0 && mesh.NodeCells[node].IsEmpty).Distinct().ToList();
        if (loose.Count == 0)
            return found;
        var tied = TiedToRegions(mesh);
        var boxes = mesh.Parts.Select(part => part.Nodes.Select(node => mesh.Points[node]))
            .Select(points => (Low: points.Aggregate(Vec3.Min), High: points.Aggregate(Vec3.Max))).ToList();
        foreach (var node in loose)
        {
            var point = mesh.Points[node];
            if (boxes.Exists(box => (Vec3.Min(Vec3.Max(point, box.Low), box.High) - point).Length <= mesh.Tolerance)
                && Locator.InCells(mesh, point) is [var at, ..] && IsNear(mesh, at, point)
                && !tied.Contains((node, mesh.Parts[at.Part].Region.Name)))
            {
                found[node] = at;
            }
        }

        return found;
    }

    /// <summary>The nodes that springs, dampers between nodes, links and equations name.</summary>
    public static HashSet<int> Linked(Mesh mesh) =>
        [.. SprungNodes.Pairs(mesh.Model).SelectMany(ends => ends)
        .Concat(mesh.Model.Links.SelectMany(link => new[] { link.Master, link.At }))
        .Concat(mesh.Model.Equations.SelectMany(equation => equation.Terms.Select(term => term.At)))
        .SelectMany(place => NodesAt(mesh, place))];

    /// <summary>
    /// The nodes that the user has joined to a region already, each with that region: the master of a link to its nodes, and a
    /// member's node that shares a rigid link or an equation with them.
    /// </summary>
    private static HashSet<(int Node, string Region)> TiedToRegions(Mesh mesh)
    {
        var (tied, ofMembers) = (new HashSet<(int, string)>(), mesh.Members.SelectMany(member => member.Nodes).ToHashSet());
        void Tie(IEnumerable<int> nodes, int[] others)
        {
            var cells = others.SelectMany(other => mesh.NodeCells[other].ToArray());
            var regions = cells.Select(cell => mesh.Parts[cell.Part].Region.Name).Distinct().ToList();
            tied.UnionWith(nodes.SelectMany(node => regions.Select(region => (node, region))));
        }

        foreach (var link in mesh.Model.Links)
        {
            var (masters, slaves) = (NodesAt(mesh, link.Master), NodesAt(mesh, link.At));
            Tie(masters.Concat(slaves.Where(node => !link.IsDiaphragm && ofMembers.Contains(node))), [.. masters, .. slaves]);
        }

        foreach (var equation in mesh.Model.Equations)
        {
            int[] nodes = [.. equation.Terms.SelectMany(term => NodesAt(mesh, term.At))];
            Tie(nodes.Where(ofMembers.Contains), nodes);
        }

        return tied;
    }

    /// <summary>A gap that the curvature of a well-meshed surface cannot explain is meant.</summary>
    private static bool IsNear(Mesh mesh, CellLocation at, Vec3 point) => new Patch(at.Part, at.Cell).Map(mesh, at.Xi) is var map
        && (map.Position - point).Length <= 2 * mesh.Tolerance + 0.01 * map.AlongXi.Length;

    private static int[] NodesAt(Mesh mesh, Place place)
    {
        try
        {
            return mesh.Select(place, place).Nodes;
        }
        catch (ModelException)
        {
            // A place that selects nothing is reported where the tie is made.
            return [];
        }
    }
}
