using Germain.Meshing;

namespace Germain.Assembly;

/// <summary>Where a support's foundation lies, and which way it acts.</summary>
internal static class Beds
{
    /// <summary>That of the square of a bicubic deflection.</summary>
    public const int Degree = 6;

    public static List<Cover> Under(Mesh mesh, Support support)
    {
        var selection = mesh.Select(support.At, support);
        var covers = selection.Covers(2).Where(cover => !mesh.Parts[cover.Patch.Part].Region.IsPlane).ToList();
        if (covers.Count == 0)
            covers = [.. selection.Covers(1).Where(cover => mesh.Parts[cover.Patch.Part].Shape.Dimension == 2)];
        bool IsInside(Cover cover) => cover.Patch.Side is null && !Joiner.IsSheet(mesh, cover.Patch.Part);
        return covers.Count > 0 && !selection.NamesMembers && !covers.Exists(IsInside) ? covers : throw new ModelException(
            "A foundation lies under a plate, a shell, a solid's face or a region's edge. Use springs elsewhere.",
            support, "foundation");
    }

    /// <summary>Throws unless a foundation with a layer in shear lies under areas of plates and shells.</summary>
    public static void RequireSheets(Mesh mesh, Support support)
    {
        var selection = mesh.Select(support.At, support);
        var covers = selection.Covers(2);
        if (selection.NamesMembers || covers.Count == 0 || !covers.All(cover => Joiner.IsSheet(mesh, cover.Patch.Part)))
        {
            throw new ModelException(
                $"'foundation_shear' acts under an area of a plate or shell, and '{support.At}' is not one. Remove it.",
                support, "foundation_shear");
        }
    }

    /// <summary>The normal of a surface or a face, or the outward normal of a plane region's edge.</summary>
    public static Vec3 NormalAt(Mesh mesh, Cover bed, CoverPoint point) =>
        bed.Dimension(mesh) == 2 || mesh.Parts[bed.Patch.Part].Region.IsPlane
            ? PatchLoads.Outward(mesh, bed, point)
            : (bed.Patch with { Side = null }).SurfaceNormal(mesh, point.Xi);
}
