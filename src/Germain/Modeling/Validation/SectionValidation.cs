namespace Germain.Modeling;

/// <summary>Checks the shapes of sections, and how members are built.</summary>
internal static class SectionValidation
{
    public static void CheckShape(Section section, Checks check)
    {
        check.Finite(section.Iyz, "Iyz");
        check.NotNegative(section.Iw, "Iw");
        check.Finite(section.ShearCentre?.Y + section.ShearCentre?.Z, "shear_centre");
        check.That(!(section.Iyz * section.Iyz >= section.Iy * section.Iz), "Iyz", "No section has Iyz² as large as Iy Iz.");
        check.Positive(section.PlasticMoment, "plastic_moment");
        check.Positive(section.PlasticMomentZ, "plastic_moment_z");
        check.That(section.PlasticMomentZ is null || section.PlasticMoment is not null, "plastic_moment_z",
            "'plastic_moment_z' goes with 'plastic_moment', which is that about local y. Give both.");
        check.That(section.PlasticMoment is null
            || section is { Thickness: null, VaryingThickness: null, Layers: null, Rigidity: null },
            "plastic_moment", "Only a beam forms hinges. For a plate or shell, give the material a 'yield' instead.");
        if (section.Profile is not { } profile)
            return;
        var isSound = ProfileOutlines.Of(profile) is { } outline && HasArea(outline);
        var remedy = profile is OutlineProfile
            ? "needs three or more points by their coordinates, which enclose an area, as does each opening"
            : "needs positive sizes, with walls and radii that fit inside it";
        check.That(isSound, null, $"The shape of section '{section.Name}' {remedy}.");
        var isLopsided = profile is OpenProfile or OutlineProfile or BoxProfile { R: > 0 };
        check.That(section.Depth is null || !isLopsided, "depth", "This shape gives its own extreme fibres. Remove 'depth'.");
    }

    public static void CheckBuild(Member member, Checks check)
    {
        check.NotNegative(member.RigidEnds.Start, "rigid_ends");
        check.NotNegative(member.RigidEnds.End, "rigid_ends");
        check.Finite(member.Offset.Y + member.Offset.Z, "offset");
        CheckSprings(member.SpringsStart, member.ReleaseStart, check);
        CheckSprings(member.SpringsEnd, member.ReleaseEnd, check);
        if (member.EndSection is { } last)
            CheckTaper(member.Section, last, check);
        if (!member.IsBar)
            return;
        (bool IsUsed, string Key)[] ofBeams =
        [
            (member.EndSection is not null, "section"), (member.Warping == true, "warping"), (member.Offset != default, "offset"),
            ((member.SpringsStart ?? member.SpringsEnd) is not null, "end_springs"), (member.RigidEnds != default, "rigid_ends"),
        ];
        foreach (var (_, key) in ofBeams.Where(feature => feature.IsUsed))
        {
            var feature = key == "section" ? "a taper" : $"'{key}'";
            check.That(false, key, $"Bar '{member.Name}' cannot have {feature}. Make it a beam, with its ends released.");
        }
    }

    private static bool HasArea(OutlineProfile outline)
    {
        static bool IsPlaced(OutlinePoint? point) => point is { Node: null, Position: { IsFinite: true, Z: 0 } };
        static bool IsLoop(IReadOnlyList<OutlinePoint>? points) => points is { Count: > 2 } && points.All(IsPlaced)
            && points.Any(point => (points[1].Position - points[0].Position).Cross(point.Position - points[0].Position).Z != 0);
        return IsLoop(outline.Points) && outline.Openings is not null && outline.Openings.All(opening =>
            opening is CircularOpening circle ? IsPlaced(circle.Centre)
                && circle.Radius > 0 : IsLoop((opening as PolygonOpening)?.Points));
    }

    private static void CheckSprings(EndSprings? springs, Freedoms released, Checks check)
    {
        if (springs is null)
            return;
        foreach (var component in springs.Given.Components())
            check.NotNegative(springs[component], "end_springs");
        var both = springs.Given & released;
        check.That(both == 0, "end_springs", $"This end has both a release and a spring in {both.Describe()}. Keep one.");
    }

    private static void CheckTaper(Section first, Section last, Checks check)
    {
        var names = $"sections '{first.Name}' and '{last.Name}'";
        var areAlike = first.Profile is { } from && last.Profile is { } to && ProfileOutlines.Between(from, to, 0.5) is not null;
        check.That(areAlike, "section",
            $"A taper needs two shapes of one kind, and {names} are not. " +
            "Outlines need the same points in turn, and no openings.");
        check.That(first.Material == last.Material, "section", $"A taper has one material, but {names} differ in theirs.");
        bool HasOnlyShape(Section section) =>
            section == new Section(section.Name, section.Material) { Profile = section.Profile, AddedMass = first.AddedMass };
        check.That(!areAlike || (HasOnlyShape(first) && HasOnlyShape(last)), "section",
            $"A taper's properties follow from its shapes. Remove the other properties of {names}.");
    }
}
