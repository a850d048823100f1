using Germain.Elements;
using Germain.Formats.Text;
using Germain.Materials;
using Germain.Modeling;
using Germain.Results;

namespace Germain.Formats.Report;

/// <summary>The figures of the regions in a case or an envelope: for each kind of structure, what it is designed by.</summary>
internal static class RegionFigures
{
    // Along a meridian, the height is divided into this many steps.
    private const int Levels = 80;

    public static IEnumerable<Figure> Of(Page page, Pose pose, bool brief)
    {
        var groups = SheetGroup.Of(page.Scene, pose);
        var isRing = page.Mesh.Parts.Any(part => part.Region.Type == RegionType.Axisymmetric);
        var isOfSheets = groups.Sum(group => group.Portion.Parts.Count) == page.Mesh.Parts.Count;
        (string Key, string Subject, bool IsWanted)[] last =
        [
            ("szz", "Hoop stress", isRing), ("s1", "First principal stress", !isOfSheets && !isRing && !brief),
            (NonlinearMeasure.PlasticStrain, "Plastic strain", true),
            (Quantity.SoilPressure, "Pressure on the foundation, compression positive", true),
            (LaminateStresses.TsaiWu, "Index of Tsai and Wu in any ply", pose is EnvelopePose),
            (FigureFields.Temperature, "Temperature", true), ("flux", "Heat flux", true),
            (FigureFields.Error, "Estimated error of each cell, in the energy norm", !brief),
        ];
        EnvelopeBound? bound = pose is EnvelopePose ? EnvelopeBound.Max : null;
        return
        [
            .. groups.SelectMany(group => OfSheets(page, pose, group, brief)), .. OfVonMises(page, pose, groups),
            .. from one in last
               let field = one.IsWanted ? pose.Field(one.Key) : null
               where field is not null
               select page.Figures.Contours(field, $"{Bounded(one.Subject, bound)}.", pose),
        ];
    }

    /// <summary>The start of a caption, with the bound of an envelope.</summary>
    private static string Bounded(string subject, EnvelopeBound? bound) => bound is null ? subject
        : $"{(bound == EnvelopeBound.Max ? "Greatest" : "Least")} {char.ToLowerInvariant(subject[0])}{subject[1..]}";

    private static IEnumerable<Figure> OfSheets(Page page, Pose pose, SheetGroup group, bool brief)
    {
        foreach (var (what, bound, field) in group.Fields(pose, mainOnly: brief).Where(one => one.What.IsDrawn))
        {
            var (view, where) = group.ViewOf(field);
            var subject = what.Key == "uz" && bound is not null
                ? $"Greatest {(bound == EnvelopeBound.Max ? "upward" : "downward")} deflection"
                : Bounded(what.Subject, bound);
            var isSigned = pose is not CasePose { Result.State: null };
            yield return page.Figures.Contours(
                field.Within(view.Shown)!, $"{subject}{where}{(isSigned ? what.Sign : "")}.", pose, view);
            var isOfTank = what.Key is FigureFields.HoopForce or FigureFields.MeridionalMoment
                && page.Mesh.Model.Storeys.Count == 0;
            if (isOfTank && group.Kind is { Shape: SheetShape.Round, Revolution.Axis.Z: > 0.999 or < -0.999 })
                yield return AgainstHeight(
                    page, group, field, $"{subject}{where} against the height, at its largest round the wall.");
        }
    }

    /// <summary>
    /// Of solids, plane regions and metal sheets together. Both faces of a plate that only bends have the same.
    /// </summary>
    private static IEnumerable<Figure> OfVonMises(Page page, Pose pose, List<SheetGroup> groups)
    {
        var others = groups.SelectMany(group => group.Sheets).Where(sheet => !sheet.IsMetal).Select(sheet => sheet.Part);
        var shown = new Portion(page.Scene, [.. page.Scene.Whole.Parts.Except(others)], page.Scene.Whole.Members);
        if (shown.Parts.Count == 0)
            yield break;
        var top = pose.Field(StressPeaks.VonMises)?.Within(shown);
        var bottom = groups.Count > 0 ? pose.Field(StressPeaks.VonMises, Surface.Bottom)?.Within(shown) : null;
        var subject = pose is EnvelopePose ? "Greatest von Mises stress" : "Von Mises stress";
        var differ = top is not null && bottom is not null
            && top.Samples!.Values.Zip(bottom.Samples!.Values)
                .Any(pair => Math.Abs(pair.First - pair.Second) > 0.01 * top.Largest);
        if (top is not null)
            yield return page.Figures.Contours(top, $"{subject}{(differ ? " in the top face" : "")}.", pose, new(shown));
        if (differ)
            yield return page.Figures.Contours(bottom!, $"{subject} in the bottom face.", pose, new(shown));
    }

    private static Figure AgainstHeight(Page page, SheetGroup group, Contour field, string caption)
    {
        var (values, slots) = (field.Samples!.Values, field.Samples.Slots!);
        var points = group.Portion.Parts.SelectMany(part => slots.OfParts[part]).Distinct()
            .Select(slot => (Height: page.Mesh.Points[slots.Nodes[slot]].Z, Value: field.Unit.Factor * values[slot])).ToList();
        var (low, high) = (points.Min(point => point.Height), points.Max(point => point.Height));
        var curve = points.GroupBy(point => Math.Round(Levels * (point.Height - low) / (high - low)))
            .Select(level => level.MaxBy(point => Math.Abs(point.Value))).OrderBy(point => point.Height).ToList();
        var (peak, at) = field.Range.Peak();
        Series series = new(field.Name, [.. curve.Select(point => point.Value)], [.. curve.Select(point => point.Height)]);
        return new Plot(new(field.Unit.Heading(field.Name)), new($"z ({page.Units.Length})"), [series]) { DoublesBack = true }
            .Draw(page.Figures.Width, $"{caption} It reaches {field.Unit.Amount(peak)} at z = {Digits.Short(at.Z, 4)}.");
    }
}
