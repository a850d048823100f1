using Germain.Elements;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>Gives regions the elements of a nonlinear analysis.</summary>
internal static class NonlinearRegions
{
    /// <summary>The block with its nonlinear element; one that is no region's is left as it is.</summary>
    public static ElementBlock Of(ElementBlock block, Diagnostics diagnostics)
    {
        if (block is not { Element: RegionElement linear, Owner: Region region })
            return block;
        if (region.Section.Layers?.FirstOrDefault(layer => layer.Material.IsInelastic) is { Material.Name: var ply })
        {
            throw new ModelException(
                $"The layers of section '{region.Section.Name}' must be elastic in a nonlinear analysis. " +
                $"Give material '{ply}' elastic constants alone, or model that layer as a region of its own.",
                region.Section, "layers");
        }

        if (linear is SurfaceElement surface)
            return block with { Element = new NonlinearSurface(surface, region, block.Count) };
        var element = new NonlinearContinuum((ElasticElement)linear, region, block.Count);
        if (element.Locks)
        {
            var remedy = region.MinimalQuadrature ? "second-order cells with reduced integration" : "a second-order mesh";
            diagnostics.Warn(
                $"Material '{region.Section.Material!.Name}' deforms at constant volume, which the '{linear.Name}' cells of " +
                $"region '{region.Name}' cannot follow: they are too stiff and too strong. Use {remedy}.", region, "element");
        }

        return block with { Element = element };
    }
}
