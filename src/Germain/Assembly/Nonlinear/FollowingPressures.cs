using System.Buffers;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>Pressures on the deflected surface. A formula gives each its value where the point was at rest.</summary>
internal sealed class FollowingPressures(Discretization discretization, IEnumerable<SurfaceLoad> loads, Execution execution)
{
    private const int PatchesPerChunk = 64;

    private readonly List<(Patch Patch, FollowerPressure Load)> patches =
        [.. loads.SelectMany(load => PressureStiffness.PatchesOf(discretization, load, 1))];

    public bool IsEmpty => patches.Count == 0;

    public void AddForces(double[] u, double factor, double[] nodal)
    {
        var stride = discretization.LargestSize;
        var forces = ArrayPool<double>.Shared.Rent(patches.Count * stride);
        execution.For(patches.Count, PatchesPerChunk, (from, to, _) =>
        {
            Span<Vec3> drawn = stackalloc Vec3[Shape.MaxNodes], moved = stackalloc Vec3[Shape.MaxNodes];
            forces.AsSpan((from * stride)..(to * stride)).Clear();
            for (var i = from; i < to; i++)
            {
                var (patch, load) = patches[i];
                var cell = discretization.Blocks[patch.Part].Cell(discretization.Mesh, patch.Cell, drawn);
                (load with { Factor = factor })
                    .AddForces(discretization.ElementOfPart(patch.Part), cell, Moved(cell, u, moved), forces.Column(i, stride));
            }
        });
        foreach (var (i, (patch, _)) in patches.Index())
            discretization.Scatter(patch.Part, patch.Cell, forces.Column(i, stride), nodal);
        ArrayPool<double>.Shared.Return(forces);
    }

    public void AddStiffness(double[] u, double factor, List<StiffnessBlock> blocks)
    {
        var made = new StiffnessBlock[patches.Count];
        execution.For(patches.Count, PatchesPerChunk, (from, to, _) =>
        {
            for (var i = from; i < to; i++)
                made[i] = BlockOf(patches[i].Patch, patches[i].Load with { Factor = factor }, u);
        });
        blocks.AddRange(made);
    }

    private StiffnessBlock BlockOf(Patch patch, FollowerPressure load, double[] u)
    {
        var element = discretization.ElementOfPart(patch.Part);
        var (size, perNode, axes) = (element.Size, element.Freedoms.Count(), (element.Freedoms & Freedoms.Translations).Count());
        var cell = discretization.Blocks[patch.Part].Cell(discretization.Mesh, patch.Cell, stackalloc Vec3[Shape.MaxNodes]);
        Span<double> k = stackalloc double[size * size];
        load.AddStiffness(element, cell, k, transposed: 0, Moved(cell, u, stackalloc Vec3[Shape.MaxNodes]));

        // Only the translations of the facet's own nodes take part.
        var all = discretization.Layout.Indices(cell.Nodes, element.Freedoms, stackalloc int[size]);
        Span<int> entries = stackalloc int[load.Facet.Shape.NodeCount * axes];
        var (indices, values) = (new int[entries.Length], new double[entries.Length * entries.Length]);
        for (var i = 0; i < entries.Length; i++)
            indices[i] = all[entries[i] = load.Facet.NodeOfCell(i / axes) * perNode + i % axes];
        for (var i = 0; i < entries.Length; i++)
        {
            for (var j = 0; j < entries.Length; j++)
                values[i * entries.Length + j] = k[entries[i] * size + entries[j]];
        }

        return new(indices, values);
    }

    private Span<Vec3> Moved(in Cell cell, double[] u, Span<Vec3> buffer)
    {
        for (var node = 0; node < cell.Nodes.Length; node++)
            buffer[node] = cell.Points[node] + discretization.Layout.Triple(u, cell.Nodes[node], 0);
        return buffer[..cell.Nodes.Length];
    }
}
