using Germain.Elements;
using Germain.Modeling;
using Germain.Shapes;
using static System.FormattableString;

namespace Germain.Assembly;

/// <summary>Says when a plate's or shell's theory or axes do not suit its section.</summary>
internal static class SurfaceAdvice
{
    // Thickness over radius. The hoop stress at a pressed tube's bore is then 6 % off, and the error grows in proportion.
    private const double Thick = 0.125;

    // A fault in less than this part of a region, such as a fillet or a pole, is local and passes.
    private const double Widespread = 0.25;

    // The sines of the angles within which an axis is normal to the surface or lies in it, and two axes are the same.
    private const double Normal = 0.02;
    private const double Tangent = 0.1;
    private const double Same = 1e-6;

    /// <summary>Warns of a shell that is thick for the curvature of its directors.</summary>
    public static void OfThickness(PartContext context, Vec3[] directors)
    {
        var count = context.Part.Shape.NodeCount;
        bool IsThick(int cell, ShapeSample centre, Mapping map) =>
            context.Section.ThicknessAt(map.Position)
            * Math.Abs(PrincipalCurvatures.Of(centre, map, directors.AsSpan(cell * count, count)).Major) > Thick;
        if (ShareOf(context, IsThick) > Widespread)
        {
            context.Diagnostics.Warn(
                $"Shell '{context.Region.Name}' is too thick for shell theory: " +
                Invariant($"its radius is under {1 / Thick} thicknesses, so its stresses may be more than 5 % off. ") +
                "Use a 'solid' or an 'axisymmetric' region.", context.Section, "thickness");
        }
    }

    /// <summary>Warns of an orientation that, projected on the surface, is not what it seems to say.</summary>
    public static void OfOrientation(PartContext context)
    {
        var (section, name) = (context.Section, context.Region.Name);
        if (section is { Orientation: null, OrientationAt: null })
            return;
        Axes At(Mapping map) => section.OrientationAt?.Invoke(map.Position) ?? section.Orientation!;
        bool IsNormal(int cell, ShapeSample centre, Mapping map) => At(map).X.Cross(map.Third).Length <= Normal;
        bool Leans(int cell, ShapeSample centre, Mapping map) => Math.Abs(At(map).X.Dot(map.Third)) > Tangent;
        bool Turns(int cell, ShapeSample centre, Mapping map) =>
            Frame.Projected(At(map), map.Third).X.Cross(Frame.Projected(Axes.Global, map.Third).X).Length > Same;

        var isDirectional = section.Rigidity is not null
            || section.Materials.Any(material => material is not { Orthotropic: null, Stiffness: null });
        var isAngle = section.Orientation is { } axes && axes.Z.Z > 1 - Same && Math.Abs(axes.X.Y) > Same;
        if (isDirectional && ShareOf(context, IsNormal) > Widespread)
        {
            var remedy = section.OrientationAt is null
                ? "Give an 'orientation' whose x lies in the surface"
                : "Cylindrical axes start with the radial one; on a tube, give 'orientation' with x along its axis instead";
            context.Diagnostics.Warn(
                $"The first of the axes of section '{section.Name}' is normal to region '{name}'. " +
                "A surface takes the material's direction 3 as its normal, so direction 1 was laid along the second axis. " +
                $"{remedy}.", section, section.OrientationAt is null ? "orientation" : "cylindrical");
        }
        else if (isAngle && ShareOf(context, Leans) > Widespread && ShareOf(context, Turns) < Widespread)
        {
            context.Diagnostics.Warn(
                $"The orientation of section '{section.Name}' has no effect on region '{name}': it turns the axes about z, " +
                "and not about the normal. Give 'orientation: {x, y}' with an x that lies in the surface.",
                section, "orientation");
        }
    }

    /// <summary>The part of the area whose cells pass a test at their centres.</summary>
    private static double ShareOf(PartContext context, Func<int, ShapeSample, Mapping, bool> holds)
    {
        var (part, share, whole) = (context.Part, 0.0, 0.0);
        var centre = new ShapeSample(part.Shape, part.Shape.Centre);
        Span<Vec3> buffer = stackalloc Vec3[part.Shape.NodeCount];
        for (var cell = 0; cell < part.Count; cell++)
        {
            var map = centre.Map(context.Mesh.Gather(part.NodesOf(cell), buffer));
            share += holds(cell, centre, map) ? map.Measure : 0;
            whole += map.Measure;
        }

        return share / whole;
    }
}
