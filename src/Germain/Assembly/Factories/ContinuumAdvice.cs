using Germain.Elements;
using Germain.Materials;

namespace Germain.Assembly;

/// <summary>Says when an element or a theory does not suit a region's material.</summary>
internal static class ContinuumAdvice
{
    // Poisson's ratios past which locking costs a pressed tube or sphere about 5 % of its stress, on a good mesh.
    private const double LinearLocks = 0.42;
    private const double TetrahedronLocks = 0.47;
    private const double QuadraticLocks = 0.495;

    /// <summary>The element, once its region has been advised.</summary>
    public static ElasticElement Advised(this ElasticElement element, PartContext context)
    {
        Give(context, element.Name, element.Law);
        return element;
    }

    private static void Give(PartContext context, string element, ContinuumLaw law)
    {
        var (region, diagnostics) = (context.Region, context.Diagnostics);
        if (element is "t3" or "tet4" && region.Element is null)
            diagnostics.Note(
                $"Region '{region.Name}' has '{element}' cells, which are too stiff in bending. " +
                "A second-order mesh is far more accurate.",
                region);
        if (region.Type == RegionType.PlaneStress)
            return;

        var locks = region.Integration != Integration.Reduced && element is not ("hex8i" or "q4i");

        // A nonlinear analysis relieves the volume of an inelastic material.
        var isRelieved = context.Section.Material!.IsInelastic && !region.MinimalQuadrature
            && context.Mesh.Model.EffectiveAnalyses.All(analysis => analysis.IsNonlinear || analysis.IsHeat);
        var limit = context.Part.Shape.Order == 1 ? LinearLocks : element == "tet10" ? TetrahedronLocks : QuadraticLocks;
        if (locks && !isRelieved && law.IsIsotropic && context.Section.Material!.PoissonRatio > limit)
        {
            var remedy = region.IsPlane ? "'q4i', or 'q8'" : "'hex8i', or 'hex20'";
            diagnostics.Warn(
                $"The material of region '{region.Name}' is nearly incompressible, " +
                $"which makes '{element}' too stiff and its stresses unreliable. " +
                $"Use {remedy} with 'integration: reduced'.", region, "element");
        }

        var offAxis = context.Mesh.Points[context.Part.Nodes[0]] + context.Mesh.Tolerance * Vec3.UnitX;
        if (region.IsPlane && ShearsOutOfPlane(law.At(offAxis)))
        {
            diagnostics.Warn(
                $"The material of region '{region.Name}' is not symmetric about the xy plane, " +
                "so the body would warp or twist out of it. " +
                "The region prevents that; a solid does not.", region, "section");
        }
    }

    private static bool ShearsOutOfPlane(Elasticity c) =>
        Enumerable.Range(0, 4).Any(i => Math.Abs(c[i, Elasticity.Yz]) + Math.Abs(c[i, Elasticity.Xz]) > 1e-9 * c[i, i]);
}
