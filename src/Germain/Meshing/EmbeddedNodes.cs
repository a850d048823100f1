namespace Germain.Meshing;

/// <summary>Finds the named nodes, and the stations of beams, that lie in a cell without being one of its nodes.</summary>
internal static class EmbeddedNodes
{
    /// <summary>
    /// A node that a spring, a link or an equation names is left to that tie, and one of an imported mesh to that mesh.
    /// </summary>
    public static Dictionary<int, CellLocation> Of(Mesh mesh)
    {
        var (model, found) = (mesh.Model, new Dictionary<int, CellLocation>(mesh.Joints.BeamStations));
        var loose = model.Nodes.Where(node => node.MeshPoint is null).Select(node => mesh.NamedNodes[node.Name])
            .Where(node => mesh.Parts.Count > 0 && mesh.NodeCells[node].IsEmpty).Distinct().ToList();
        if (loose.Count == 0)
            return found;
        var tied = Linked(mesh);
        var boxes = mesh.Parts.Select(part => part.Nodes.Select(node => mesh.Points[node]))
            .Select(points => (Low: points.Aggregate(Vec3.Min), High: points.Aggregate(Vec3.Max))).ToList();
        foreach (var node in loose.Where(node => !tied.Contains(node)))
        {
            var point = mesh.Points[node];
            if (boxes.Exists(box => (Vec3.Min(Vec3.Max(point, box.Low), box.High) - point).Length <= mesh.Tolerance)
                && Locator.InCells(mesh, point) is [var at, ..] && IsNear(mesh, at, point))
            {
                found[node] = at;
            }
        }

        return found;
    }

    /// <summary>The nodes that springs, dampers between nodes, links and equations name.</summary>
    public static HashSet<int> Linked(Mesh mesh) =>
        [.. mesh.Model.Springs.SelectMany(spring => new[] { spring.First, spring.Second })
        .Concat(mesh.Model.Dampers.Where(damper => damper.Second is not null).SelectMany(damper => damper.Ends))
        .Concat(mesh.Model.Links.SelectMany(link => new[] { link.Master, link.At }))
        .Concat(mesh.Model.Equations.SelectMany(equation => equation.Terms.Select(term => term.At)))
        .SelectMany(place => NodesAt(mesh, place))];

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
