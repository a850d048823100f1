using Germain.Elements;
using Germain.Meshing;

namespace Germain.Assembly;

/// <summary>Gives the springs that turn the elements of a nonlinear analysis, which have every translation.</summary>
internal static class TurningSprings
{
    // The cosine between a spring and the line of its nodes may be this much below one.
    private const double Aligned = 1e-6;

    /// <summary>Any other block is left as it is.</summary>
    public static ElementBlock Of(ElementBlock block, Mesh mesh)
    {
        if (block.Owner is not Spring { Turns: true } spring)
            return block;
        var (axes, apart) = (spring.Axes ?? Axes.Global, mesh.Points[block.Nodes[1]] - mesh.Points[block.Nodes[0]]);
        return axes.ToGlobal(spring.Stiffness.Translation).Unit().Dot(apart.Unit()) > 1 - Aligned
            ? block with { Element = new SpringElement(spring.Stiffness, axes, 2, mesh.Kind & Freedoms.Translations) }
            : throw new ModelException(
                "A spring that turns acts along the line from its first node to its second. Give it axes along that.", spring,
                "turns");
    }
}
