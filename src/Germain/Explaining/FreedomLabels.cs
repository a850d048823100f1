using Germain.Assembly;
using Germain.Modeling;

namespace Germain.Explaining;

/// <summary>
/// Short names of nodes and freedoms, such as <c>B.uy</c>. A node without a name has its label or number after a #.
/// </summary>
internal sealed class FreedomLabels(Discretization discretization)
{
    private readonly Dictionary<int, int> imported = discretization.Mesh.Imports.Values
        .SelectMany(source => source.NodeOfPoint.Select((node, point) => (Node: node, Label: source.Data.PointLabel(point))))
        .DistinctBy(one => one.Node).ToDictionary();

    /// <summary>Whether a label is that of a movement along x, global or local.</summary>
    public static bool IsAlongX(string label) => label.TrimEnd('′').EndsWith(".ux", StringComparison.Ordinal);

    public string OfNode(int node) => discretization.Mesh.NameOf(node) ?? $"#{imported.GetValueOrDefault(node, node + 1)}";

    public string OfIndex(int index) =>
        discretization.Layout.Locate(index) is var (node, component) ? $"{OfNode(node)}.{FreedomSets.NameOf(component)}" : "";

    public string[] OfCell(ElementBlock block, int cell) =>
        [.. discretization.Layout.Indices(block.NodesOf(cell), block.Element.Freedoms, new int[block.Element.Size]).ToArray()
            .Select(OfIndex)];
}
