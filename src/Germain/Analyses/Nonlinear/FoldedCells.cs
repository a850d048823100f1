using Germain.Assembly;
using Germain.Meshing;
using Germain.Recovery;
using Germain.Shapes;

namespace Germain.Analyses;

/// <summary>Finds a cell that large displacements have nearly folded, as where rubber rolls over its edge.</summary>
internal static class FoldedCells
{
    // A cell is folding when its measure at a corner, against that at its centre, has fallen to this part of what was drawn.
    private const double Folding = 0.25;

    // A corner that was drawn with less than this is a collapsed one, and is not judged.
    private const double Collapsed = 0.05;

    /// <summary>What to say of the worst cell in a converged state; null if none is folding.</summary>
    public static string? Describe(Equilibrium equilibrium, Balance last) =>
        last.State.IsLarge ? AtCorner(equilibrium.Discretization, last.State) ?? AtContact(equilibrium, last) : null;

    /// <summary>A face that crumples against another shows as an overlap.</summary>
    private static string? AtContact(Equilibrium equilibrium, Balance last)
    {
        var mesh = equilibrium.Discretization.Mesh;
        var values = new ContactValues(new(equilibrium, last), mesh);
        foreach (var (index, pair) in values.Pairs.Index())
        {
            if (values.SunkNode(index) is { } node)
            {
                return $"no further equilibrium is found, and the cell at {mesh.Describe(node)} is so distorted that it sinks " +
                    $"through contact '{pair.Contact.Name}'. Round a sharp corner there, or refine the mesh.";
            }
        }

        return null;
    }

    private static string? AtCorner(Discretization discretization, State state)
    {
        var mesh = discretization.Mesh;
        var (least, worst) = (Folding, (string?)null);
        foreach (var part in mesh.Parts)
        {
            for (var cell = 0; cell < part.Count; cell++)
            {
                var nodes = part.NodesOf(cell).ToArray();
                var drawn = Array.ConvertAll(nodes, node => mesh.Points[node]);
                var moved = Array.ConvertAll(nodes, node => state.PositionOf(discretization, node));
                foreach (var corner in part.Shape.Nodes[..part.Shape.CornerCount])
                {
                    var before = Fullness(part.Shape, drawn, corner);
                    if (before > Collapsed && Fullness(part.Shape, moved, corner) / before is var left && left < least)
                        (least, worst) = (left, MeshQuality.Describe(mesh, part, cell));
                }
            }
        }

        return worst is null ? null
            : $"no further equilibrium is found, and {worst} is so distorted that a corner of it turns inside out. " +
                "Round the corner there, spread any load that acts at a point, or change the mesh.";
    }

    /// <summary>The Jacobian at a point over that at the centre, negative where the cell has turned over.</summary>
    private static double Fullness(Shape shape, Vec3[] points, Vec3 xi)
    {
        var (here, centre) = (shape.Map(points, xi), shape.Map(points, shape.Centre));
        var measure = shape.Dimension == 3 ? here.Measure : here.AlongXi.Cross(here.AlongEta).Dot(centre.Third);
        return measure / centre.Measure;
    }
}
