using Germain.Elements;
using Germain.Meshing;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>Cells that share a formulation.</summary>
/// <param name="Element">The formulation.</param>
/// <param name="Nodes">The cells' nodes, one cell after another.</param>
/// <param name="Owner">The region, member, spring, mass, support or load that they stand for.</param>
internal sealed record ElementBlock(Element Element, int[] Nodes, object Owner)
{
    /// <summary>The mass of the loads on its cells, if those count as mass.</summary>
    public CarriedMass? Carried { get; init; }

    public int Count => Nodes.Length / Element.NodeCount;

    public ReadOnlySpan<int> NodesOf(int cell) => Nodes.AsSpan(cell * Element.NodeCount, Element.NodeCount);

    /// <summary>A cell, with its positions copied into a buffer of <see cref="Shape.MaxNodes"/>.</summary>
    public Cell Cell(Mesh mesh, int cell, Span<Vec3> buffer) => new(cell, NodesOf(cell), mesh.Gather(NodesOf(cell), buffer));
}
