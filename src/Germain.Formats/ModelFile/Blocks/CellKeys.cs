using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Shapes;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>A region's cells typed by hand, each as the names of its nodes. They are saved as a mesh.</summary>
internal static class CellKeys
{
    private static readonly Kind<IReadOnlyList<IReadOnlyList<string>>> Lists =
        Reference("node", reading => reading.Nodes).List().List();

    /// <summary>A cell's shape follows from its number of nodes, and from whether the region is a solid.</summary>
    public static Kind<MeshGeometry> Cells(bool areSolid) => Kind<MeshGeometry>.ReadOnly(
        (reading, node, name) =>
        {
            var shapes = Enum.GetValues<CellShape>().Select(ReferenceShapes.Of)
                .Where(shape => shape.Dimension == (areSolid ? 3 : 2)).ToDictionary(shape => shape.NodeCount);
            var (mesh, points) = (new MeshData(), new Dictionary<string, int>());
            int PointOf(string named) => points.TryGetValue(named, out var point) ? point
                : reading.Positions.TryGetValue(named, out var position) ? points[named] = mesh.AddPoint(position)
                : throw Reading.Spoilt();
            foreach (var (cell, written) in Lists.Read(reading, node, name).Zip(((YamlList)node).Items))
            {
                if (!shapes.TryGetValue(cell.Count, out var shape))
                {
                    var counts = string.Join(", ", shapes.Keys.Order());
                    throw new ModelException($"This cell has {cell.Count} nodes. Give it one of: {counts}.", written);
                }

                if (cell.Distinct().Count() < cell.Count)
                    throw new ModelException("This cell names a node twice. Name each once, going round it.", written);
                mesh.AddCell(shape.Kind, [.. cell.Select(PointOf)]);
            }

            return new(mesh);
        },
        Lists.Schema);
}
