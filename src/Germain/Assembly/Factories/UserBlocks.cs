using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>Puts a model's own elements on its nodes.</summary>
internal static class UserBlocks
{
    /// <summary>A cell's block. The solvers rely on symmetry and on there being no negative energy.</summary>
    public static ElementBlock Of(UserCell cell, Mesh mesh, Diagnostics diagnostics)
    {
        int[] nodes = [.. cell.Nodes.Select(name => mesh.NamedNodes[name])];
        var element = new GivenElement(cell.Element, Array.ConvertAll(nodes, node => mesh.Points[node]), cell.Title, cell);
        foreach (var (matrix, name) in new[] { (element.K, "stiffness"), (element.M, "mass") })
        {
            if (GivenElement.Asymmetry(matrix) > GivenElement.RoundOff)
                throw new ModelException($"The {name} of the {cell.Title} is not symmetric.", cell);
            if (!GivenElement.IsSemidefinite(matrix))
                throw new ModelException(
                    $"The {name} of the {cell.Title} gives some motion a negative energy. Check the order of its nodes.", cell);
        }

        if (nodes.Length > 1 && element.RigidMotions == Freedoms.None)
        {
            diagnostics.Warn(
                $"The {cell.Title} resists a rigid translation, so it acts as a tie to the ground. "
                + "If that is not meant, try it with ElementContract.Check.", cell);
        }

        return new(element, nodes, cell);
    }

    /// <summary>The forces M a of a field of acceleration on each user element that has mass, node by node.</summary>
    public static IEnumerable<(int Node, Wrench Force)> Inertia(Discretization discretization, Func<Vec3, Vec3> acceleration)
    {
        foreach (var block in discretization.Blocks)
        {
            if (block.Element is not GivenElement element || !Array.Exists(element.M, term => term != 0))
                continue;
            var components = element.Freedoms.Components();
            var field = element.Sampled((point, component) => component < 3 ? acceleration(point)[component] : 0);
            foreach (var (node, own) in block.Nodes.Zip(GivenElement.Times(element.M, field).Chunk(components.Length)))
            {
                double Part(int component) => element.Freedoms.Has(component) ? own[element.Freedoms.Rank(component)] : 0;
                yield return (node, new(new(Part(0), Part(1), Part(2)), new(Part(3), Part(4), Part(5))));
            }
        }
    }
}
