using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>Pressures on the deflected surface. A formula gives each its value where the point was at rest.</summary>
internal sealed class FollowingPressures(Discretization discretization, IEnumerable<SurfaceLoad> loads)
{
    private readonly List<(Patch Patch, FollowerPressure Load)> patches =
        [.. loads.SelectMany(load => PressureStiffness.PatchesOf(discretization, load, 1))];

    public bool IsEmpty => patches.Count == 0;

    public void AddForces(double[] u, double factor, double[] nodal)
    {
        Span<Vec3> drawn = stackalloc Vec3[Shape.MaxNodes], moved = stackalloc Vec3[Shape.MaxNodes];
        Span<double> buffer = stackalloc double[discretization.LargestSize];
        foreach (var (patch, load) in patches)
        {
            var (element, cell) = (discretization.ElementOfPart(patch.Part), patch.Cell);
            var own = discretization.Blocks[patch.Part].Cell(discretization.Mesh, cell, drawn);
            var f = buffer[..element.Size];
            f.Clear();
            (load with { Factor = factor }).AddForces(element, own, Moved(own, u, moved), f);
            discretization.Scatter(patch.Part, cell, f, nodal);
        }
    }

    public void AddStiffness(double[] u, double factor, List<StiffnessBlock> blocks)
    {
        Span<Vec3> drawn = stackalloc Vec3[Shape.MaxNodes], moved = stackalloc Vec3[Shape.MaxNodes];
        var buffer = new double[IsEmpty ? 0 : discretization.LargestSize * discretization.LargestSize];
        foreach (var (patch, load) in patches)
        {
            var element = discretization.ElementOfPart(patch.Part);
            var (size, perNode, axes) =
                (element.Size, element.Freedoms.Count(), (element.Freedoms & Freedoms.Translations).Count());
            var cell = discretization.Blocks[patch.Part].Cell(discretization.Mesh, patch.Cell, drawn);
            Array.Clear(buffer, 0, size * size);
            (load with { Factor = factor }).AddStiffness(element, cell, buffer, transposed: 0, Moved(cell, u, moved));

            // Only the translations of the facet's own nodes take part.
            var all = discretization.Layout.Indices(cell.Nodes, element.Freedoms, new int[size]).ToArray();
            int[] entries = [.. Enumerable.Range(0, load.Facet.Shape.NodeCount * axes)
                .Select(i => load.Facet.NodeOfCell(i / axes) * perNode + i % axes)];
            var values = new double[entries.Length * entries.Length];
            for (var i = 0; i < values.Length; i++)
                values[i] = buffer[entries[i / entries.Length] * size + entries[i % entries.Length]];
            blocks.Add(new(Array.ConvertAll(entries, entry => all[entry]), values));
        }
    }

    private Span<Vec3> Moved(in Cell cell, double[] u, Span<Vec3> buffer)
    {
        for (var node = 0; node < cell.Nodes.Length; node++)
            buffer[node] = cell.Points[node] + discretization.Layout.Triple(u, cell.Nodes[node], 0);
        return buffer[..cell.Nodes.Length];
    }
}
