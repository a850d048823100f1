using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

internal static class SectionKeys
{
    private static readonly Kind<double> Area = Positive(Measure.Area);
    private static readonly Kind<double> SecondMoment = Positive(Measure.SecondMoment);
    private static readonly Kind<double> Bending = Positive(Measure.Moment);
    private static readonly Kind<double> Shear = Positive(Measure.ForcePerLength);
    private static readonly Kind<double> PerLength = NotNegative(Measure.MassPerLength);
    private static readonly Kind<double> PerArea = NotNegative(Measure.MassPerArea);

    private static readonly Kind<(double Y, double Z)> ShearAreas =
        Area.Select(both => (both, both), areas => areas.Item1)
            .OrList(Collections.Pair(Area, Area), when: areas => areas.Item1 != areas.Item2);

    private static readonly Kind<PlateRigidity> Rigidity = Entry.Block<PlateRigidity>("a rigidity", (entry, saved) => new(
        entry.Need("Dx", Bending, saved?.Dx, "The bending rigidity along x."),
        entry.Need("Dy", Bending, saved?.Dy, "The bending rigidity along y."),
        entry.Get("D1", Number(Measure.Moment), saved?.D1, "The coupling rigidity; 0 by default."),
        entry.Need("Dxy", NotNegative(Measure.Moment), saved?.Dxy, "The twisting rigidity: Mxy = 2 Dxy w,xy."))
    {
        Sx = entry.Maybe("Sx", Shear, saved?.Sx, "The transverse shear rigidity along x; without it the plate is thin."),
        Sy = entry.Maybe("Sy", Shear, saved?.Sy, "The transverse shear rigidity along y."),
    });

    private static readonly Kind<CylindricalAxes> Polar = Entry.Block<CylindricalAxes>("cylindrical axes", (entry, saved) => new(
        Axis: entry.Need("axis", Direction, saved?.Axis, "The direction of the cylinder's axis."),
        Origin: entry.Get("origin", Point, saved?.Origin, "A point on the axis."))
    {
        Turn = entry.Get(
            "turn", PlaceKeys.GivenAxes, saved?.Turn, "Other axes, by their radial, tangential and axial components."),
    });

    private static readonly Kind<Func<Vec3, Axes>> Cylindrical = Polar
        .Select<Func<Vec3, Axes>>(axes => axes.At, function => (CylindricalAxes)function.Target!)
        .SavedIf(
            function => function.Target is CylindricalAxes,
            "is an orientation given by C# code, which a file cannot hold. Give Orientation, or the At of CylindricalAxes.");

    private static readonly Kind<Section> Section = Entry.Block<Section>("a section", (entry, saved) =>
    {
        var name = entry.ShownName(saved?.Name);
        var material = entry.Get(
            "material", MaterialKeys.Named, saved?.Material, "The name of its material, or a standard one such as S355.");
        var (shearAreaY, shearAreaZ) = ShearArea(entry, saved?.ShearAreaY, saved?.ShearAreaZ);
        var thickness = entry.Get(
            "thickness", LayerKeys.Thickness, saved?.VaryingThickness ?? saved?.Thickness,
            "The thickness of a plate, shell or plane region: a value, or a formula in x, y and z.");
        var section = new Section(name, material)
        {
            Thickness = thickness?.Constant,
            VaryingThickness = thickness?.Constant is null ? thickness : null,
            Layers = entry.Get(
                "layers", LayerKeys.Layers, saved?.Layers,
                "The layers from the bottom up, in place of a material and a thickness."),
            Offset = entry.Get(
                "offset", LayerKeys.Offset, saved?.Offset, "How far the mid-surface of a plate or shell lies above its nodes."),
            ShearFactor = entry.Maybe(
                "shear_factor", Positive(Measure.Ratio), saved?.ShearFactor,
                "The transverse shear factor; by default it follows from the layers, and is 5/6 for one."),
            Rigidity = entry.Get(
                "rigidity", Rigidity, saved?.Rigidity, "A plate's rigidities, in place of a material and a thickness."),
            MassPerArea = entry.Maybe(
                "mass_per_area", NotNegative(Measure.MassPerArea), saved?.MassPerArea,
                "The mass per area that goes with rigidity."),
            AddedMass = entry.Maybe(
                "added_mass", entry.Has("thickness") || entry.Has("layers") || entry.Has("rigidity") ? PerArea : PerLength,
                saved?.AddedMass,
                "Mass beyond its own: per length of a member, or per area of a plate or shell."),
            Orientation = entry.Get(
                "orientation", PlaceKeys.Orientation, saved?.Orientation, "The material's axes: an angle about z, or {x, y}."),
            OrientationAt = entry.Get(
                "cylindrical", Cylindrical, saved?.OrientationAt,
                "Material axes 1, 2 and 3 that are radial, tangential and axial."),
            A = entry.Maybe("A", Area, saved?.A, "A member's area."),
            I = entry.Maybe("I", SecondMoment, saved?.I, "The second moment of area, in a plane model."),
            Iy = entry.Maybe("Iy", SecondMoment, saved?.Iy, "The second moment of area about local y."),
            Iz = entry.Maybe("Iz", SecondMoment, saved?.Iz, "The second moment of area about local z."),
            J = entry.Maybe("J", SecondMoment, saved?.J, "The torsion constant."),
            Iyz = entry.Maybe("Iyz", Number(Measure.SecondMoment), saved?.Iyz, "The product of area, ∫ y z dA."),
            Iw = entry.Maybe("Iw", NotNegative(Measure.Warping), saved?.Iw, "The warping constant."),
            ShearCentre = entry.Maybe(
                "shear_centre", Collections.Pair(Length, Length), saved?.ShearCentre,
                "The shear centre [y, z], from the centroid."),
            ShearAreaY = shearAreaY,
            ShearAreaZ = shearAreaZ,
            Depth = entry.Maybe("depth", Size, saved?.Depth, "A member's depth, for its extreme-fibre stress."),
            PlasticMoment = entry.Maybe(
                "plastic_moment", Positive(Measure.Moment), saved?.PlasticMoment,
                "The moment at which a beam forms a hinge in a nonlinear analysis; in space, that about local y."),
            PlasticMomentZ = entry.Maybe(
                "plastic_moment_z", Positive(Measure.Moment), saved?.PlasticMomentZ,
                "In space, the plastic moment about local z."),
            Profile = ProfileKeys.Ask(entry, saved?.Profile),
        };
        entry.AtMostOne("orientation", "cylindrical");
        entry.Validate(section, ModelValidation.Check);
        return section;
    });

    public static readonly Catalogue<Section> Sections =
        new("sections", "section", Section, section => section.Name, reading => reading.Sections);

    private static (double? Y, double? Z) ShearArea(Entry entry, double? savedY, double? savedZ)
    {
        (double Y, double Z)? savedPair = (savedY, savedZ) is ({ } a, { } b) ? (a, b) : null;
        var both = entry.Maybe(
            "shear_area", ShearAreas, savedPair,
            "A member's effective shear area: one value, or [along local y, along local z].");
        var y = entry.Maybe("shear_area_y", Area, savedPair is null ? savedY : null, "The shear area along local y alone.");
        var z = entry.Maybe("shear_area_z", Area, savedPair is null ? savedZ : null, "The shear area along local z alone.");
        entry.AtMostOne("shear_area", "shear_area_y");
        entry.AtMostOne("shear_area", "shear_area_z");
        return (both?.Y ?? y, both?.Z ?? z);
    }
}
