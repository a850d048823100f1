using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>Chooses the figures of one load case.</summary>
internal static class CaseFigures
{
    /// <summary>
    /// When <paramref name="brief"/>, only the main ones: the rest is left to the interactive view. So it is with the regions of
    /// a case whose envelope has been shown.
    /// </summary>
    public static IEnumerable<Figure> Of(Page page, CasePose pose, bool brief, bool hasEnvelope)
    {
        if (page.Mesh.ElementCount == 0)
            return [];
        var storeys = brief ? [] : StoreyFigures.Of(page, StoreyRow.Of(page.Mesh, pose.Result));
        var supports = brief ? [] : SupportReactions.Figures(page, pose.Result);
        return
        [
            .. Deformation(page, pose), .. SlackReport.Figures(page, pose.Result), .. ContactReport.Figures(page, pose),
            .. storeys, .. PlyTables.Figures(page, pose), .. RegionFigures.Of(page, pose, brief || hasEnvelope),
            .. OfMembers(page, pose, brief), .. supports,
        ];
    }

    /// <summary>The round factor at which a pose's largest displacement is drawn as about a tenth of the model.</summary>
    public static double FactorOf(Page page, Pose pose)
    {
        var factor = pose.LargestDisplacement > 0 ? Digits.RoundDown(0.104 * page.Mesh.Size / pose.LargestDisplacement) : 0;

        // A large displacement that is scaled down is no shape that the structure ever has.
        return pose is CasePose { Result.State.Deflection.State.IsLarge: true } ? Math.Max(1, factor) : factor;
    }

    /// <summary>A member force as a diagram, or as colours if the members are too many.</summary>
    public static Figure OfForce(Page page, CasePose pose, string name, MemberQuantity quantity, View view)
    {
        var field = pose.Field(name, ofMembers: true)!;
        var isDrawn = view.Shown.Members.Count <= SceneFigures.MostDrawnMembers;
        var (unit, isSigned) = (field.Unit.Label, pose.Result.State is not null);
        var caption = quantity switch
        {
            MemberQuantity.N => $"Axial force N ({unit}){(isSigned ? ", tension positive" : "")}.",
            MemberQuantity.T => $"Torque T ({unit}).",
            MemberQuantity.Vy or MemberQuantity.Vz => $"Shear force {name} ({unit}).",
            _ => $"Bending moment {name} ({unit}){(isDrawn && isSigned ? ", on the tension side" : "")}.",
        };
        return isDrawn
            ? new(new FrameDiagrams(view, page.Figures.Width).Force(pose, quantity, field.Unit), caption, pose, field.Name)
            : page.Figures.Contours(field.Within(view.Shown) ?? field, caption, pose, view);
    }

    private static IEnumerable<Figure> Deformation(Page page, CasePose pose)
    {
        // A plate has its deflection among the figures of its regions.
        var (scene, mesh, factor) = (page.Scene, page.Mesh, FactorOf(page, pose));
        if (pose.Magnitude is not { Largest: > 0 } magnitude || (mesh.Kind == FreedomSets.Plate && mesh.Parts.Count > 0))
            yield break;
        var (scaled, arePeaks) = ($"drawn ×\u00A0{Digits.Short(factor)}", pose.Result.State is null);
        if (pose.Result.HasMembers && mesh.Members.Count <= SceneFigures.MostDrawnMembers && mesh.Parts.Count == 0)
        {
            var caption = $"{(arePeaks ? "Peak displacements" : "Deflected shape")} ({magnitude.Unit.Label}), {scaled}.";
            var picture = new FrameDiagrams(new(scene.Whole), page.Figures.Width).Deflection(pose, magnitude, factor);
            yield return new(picture, caption, pose, magnitude.Name);
            yield break;
        }

        var view = new View(scene.Whole, scene.IsFlat ? scene.Sight : null);
        var overlap = mesh.Model.Contacts.Count > 0 && factor > 1 ? " Gaps are not magnified, so parts may seem to overlap." : "";

        // Peaks are no shape at all.
        yield return arePeaks
            ? page.Figures.Contours(magnitude, "Displacement.", pose)
            : page.Figures.Contours(magnitude, $"Deformed shape, {scaled}.{overlap}", pose, view, factor);
    }

    private static IEnumerable<Figure> OfMembers(Page page, CasePose pose, bool brief)
    {
        var mesh = page.Mesh;
        var bending = new[] { MemberQuantity.My, MemberQuantity.Mz }.Where(pose.Carries)
            .Select(quantity => (Quantity: quantity, Found: pose.RangeOf(quantity)))
            .OrderByDescending(one => one.Found!.Range.Largest()).FirstOrDefault();
        if (bending.Found is var (range, minIn, maxIn) && (range.Peak().Value < 0 ? minIn : maxIn) is var worst
            && FrameDiagrams.PlaneOf(page.Scene, worst, bending.Quantity) is { } plane)
        {
            var figure = OfForce(page, pose, $"{bending.Quantity}", bending.Quantity, plane);
            yield return figure with { Caption = $"{figure.Caption} Only the frame of member {worst} is drawn." };
        }

        foreach (var (name, quantity) in MemberQuantities.Of(mesh.Kind)
            .Where(one => one.Quantity.IsForce() && pose.Carries(one.Quantity)))
        {
            var isMain = quantity is MemberQuantity.N or MemberQuantity.My or MemberQuantity.Mz;
            var isSlight = pose.RangeOf(quantity)!.Range.Largest() < 0.01 * pose.Largest(quantity.Unit());
            var isLeft = mesh.Kind == FreedomSets.Space && (isSlight || (brief && !isMain));
            if (!isLeft && (isMain || mesh.Members.Count <= SceneFigures.MostDrawnMembers))
                yield return OfForce(page, pose, name, quantity, new(page.Scene.Whole));
        }
    }
}
