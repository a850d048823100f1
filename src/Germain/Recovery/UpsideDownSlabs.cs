using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>Warns of a design moment that is read on a slab whose normal points down, where "bottom" is the upper face.</summary>
internal static class UpsideDownSlabs
{
    // The cosine of the greatest angle between a slab's normal and straight down.
    private const double Down = 0.9;

    /// <summary>The reader is the subject, a probe or a path, as a message names it.</summary>
    public static void Check(Mesh mesh, ProbeSite site, string reader, object subject, Diagnostics diagnostics)
    {
        var cells = DesignMoments.IndexOf(site.Probe.Value) < 0 ? [] : site.Cells;
        var flipped = cells.FirstOrDefault(one => mesh.Parts[one.Part].Region.Type == RegionType.Shell
            && new Patch(one.Part, one.Cell).Map(mesh, one.Xi).Third.Z < -Down);
        if (flipped is null)
            return;
        diagnostics.Warn(
            $"{reader} reads '{site.Probe.Value}' on '{mesh.Parts[flipped.Part].Region.Name}', whose normal points down. " +
            "Its 'top' is therefore its lower face. To turn it over, list its corners anticlockwise as seen from above.",
            subject, "value");
    }
}
