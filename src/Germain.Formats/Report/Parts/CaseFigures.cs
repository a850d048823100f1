using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>Chooses the figures of one load case.</summary>
internal static class CaseFigures
{
    /// <summary>
    /// A case's figures. When <paramref name="brief"/>, a space frame's shears and torque are left to the interactive view.
    /// </summary>
    public static IEnumerable<Figure> Of(Page page, CasePose pose, bool brief)
    {
        var (scene, mesh) = (page.Scene, page.Mesh);
        if (mesh.ElementCount == 0)
            yield break;
        var drawsMembers = pose.Result.HasMembers && mesh.Members.Count <= SceneFigures.MostDrawnMembers;
        var diagrams = new FrameDiagrams(scene, page.Figures.Width);
        var factor = pose.LargestDisplacement > 0 ? Digits.RoundDown(0.104 * mesh.Size / pose.LargestDisplacement) : 0;

        // A large displacement that is scaled down is no shape that the structure ever has.
        factor = pose.Result.State?.Deflection is { State.IsLarge: true } ? Math.Max(1, factor) : factor;
        var scaled = $"drawn ×\u00A0{Digits.Short(factor)}";

        // A flat plate is seen from above, where it does not seem to move. Peaks are no shape at all.
        var still = (scene.IsFlat && !scene.IsPlane) || pose.Result.State is null;
        if (drawsMembers && mesh.Parts.Count == 0 && pose.Field(Pose.Magnitude) is { Largest: > 0 } magnitude)
        {
            var subject = pose.Result.State is null ? "Peak displacements" : "Deflected shape";
            var caption = $"{subject} ({magnitude.Unit.Label}), {scaled}.";
            yield return new(diagrams.Deflection(pose, magnitude, factor, caption), caption, pose, Pose.Magnitude);
        }
        else if ((mesh.Kind == FreedomSets.Plate ? pose.Field("uz") : pose.Field(Pose.Magnitude)) is { Largest: > 0 } moved)
        {
            var caption = still ? $"{(moved.Name == "uz" ? "Deflection" : moved.Name)}." : $"Deformed shape, {scaled}.";
            yield return page.Figures.Contours(moved, still ? scene.Positions : pose.Displaced(factor), caption, pose);
        }

        foreach (var figure in SlackReport.Figures(page, pose.Result).Concat(ContactReport.Figures(page, pose)))
            yield return figure;

        (string Field, string Caption)[] fields = mesh.Kind == FreedomSets.Plate
            ? [("Mx", "Bending moment Mx, sagging positive."), ("My", "Bending moment My, sagging positive."),
                ("Mxy", "Twisting moment.")]
            : [("von Mises", "Von Mises stress."), ("von Mises, top", "Von Mises stress in the top face."),
                ("von Mises, bottom", "Von Mises stress in the bottom face.")];
        foreach (var (field, caption) in fields.Where(_ => mesh.Parts.Count > 0).Prepend((CasePose.Temperature, "Temperature."))
            .Append((Quantity.SoilPressure, "Soil pressure, compression positive."))
            .Append(("flux", "Heat flux."))
            .Append((brief ? "" : CasePose.Error, "Estimated error of each cell, in the energy norm.")))
        {
            if (pose.Field(field) is { } contour)
                yield return page.Figures.Contours(contour, scene.Positions, caption, pose);
        }

        foreach (var (name, quantity) in MemberQuantities.Of(mesh.Kind).Where(entry =>
            entry.Quantity.IsForce() && pose.Carries(entry.Quantity)))
        {
            var field = mesh.Parts.Count > 0 ? name + " in members" : name;
            var unit = page.Units.For(quantity.Unit(), pose.Largest(quantity.Unit()));
            var isMain = quantity is MemberQuantity.N or MemberQuantity.My or MemberQuantity.Mz;
            var isSlight = pose.RangeOf(quantity)!.Range.Largest() < 0.01 * pose.Largest(quantity.Unit());
            if (mesh.Kind == FreedomSets.Space && (isSlight || (brief && !isMain)))
                continue;
            var caption = quantity switch
            {
                MemberQuantity.N => $"Axial force N ({unit.Label}){(pose.Result.State is null ? "" : ", tension positive")}.",
                MemberQuantity.T => $"Torque T ({unit.Label}).",
                MemberQuantity.Vy or MemberQuantity.Vz => $"Shear force {name} ({unit.Label}).",
                _ when drawsMembers && pose.Result.State is not null =>
                    $"Bending moment {name} ({unit.Label}), on the tension side.",
                _ => $"Bending moment {name} ({unit.Label}).",
            };
            if (drawsMembers)
                yield return new(diagrams.Force(pose, quantity, unit, caption), caption, pose, field);
            else if (isMain)
                yield return page.Figures.Contours(pose.Field(field)!, scene.Positions, caption, pose);
        }
    }
}
