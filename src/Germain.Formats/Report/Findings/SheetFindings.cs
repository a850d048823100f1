using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The greatest resultants of slabs, walls and round shells, away from the places where they have no limit.</summary>
internal static class SheetFindings
{
    public static void Add(Findings findings, Survey survey)
    {
        // The envelope holds what no case does, and the combinations that were not examined.
        IEnumerable<Pose> poses = survey.Envelope is { } whole && (whole.Envelope.Varies || !survey.IsWhole)
            ? [.. survey.Poses, whole]
            : survey.Poses;
        var groups = poses.Take(1).SelectMany(pose => SheetGroup.Of(findings.Scene, pose));
        var all = from sheets in groups
                  where sheets.Kind.IsReinforced || sheets.Kind.Shape == SheetShape.Round
                  from pose in poses
                  from found in Candidates(sheets, pose)
                  select (Pose: pose, Found: found);
        foreach (var same in all.GroupBy(one => one.Found.Name))
        {
            var (pose, (name, field, value, at)) = same.MaxBy(one => Math.Abs(one.Found.Value));
            var error = (pose as CasePose)?.Result.Peaks.GetValueOrDefault(field.Name) is { } peak && peak.Value == value ? peak.Error : null;
            var which = field.Name is ['M' or 'N', _, ..] and not ['M', 'e', ..] ? field.Name.Split(',')[0] + " " : "";
            var under = pose is CasePose ? survey.Under(pose.Name) : ", in the envelope";
            var isClipped = value > 0 ? field.Range.Max > field.Regular.Max : field.Range.Min < field.Regular.Min;
            var away = isClipped ? ", away from singular peaks" : "";
            findings.Headline(name, field.Unit, value, which + findings.At(at) + under + away + Amounts.Within(error));
        }
    }

    private static IEnumerable<(string Name, Contour Field, double Value, Vec3 At)> Candidates(SheetGroup group, Pose pose)
    {
        foreach (var (what, _, field) in group.Fields(pose, mainOnly: true))
        {
            var ((min, minAt, max, maxAt), (peak, peakAt)) = (field.Regular, field.Regular.Peak());
            var (positive, negative) = group.IsUpsideDown ? ("hogging", "sagging") : ("sagging", "hogging");
            switch (group.Kind.Shape, what.Key)
            {
                case (SheetShape.Slab, "Mx" or "My"):
                    if (max > 0.02 * -min)
                        yield return ($"Largest {positive} moment", field, max, maxAt);
                    if (-min > 0.02 * max)
                        yield return ($"Largest {negative} moment", field, min, minAt);
                    break;
                case (SheetShape.Slab, [_, _, '_', ..]):
                    yield return ("Largest design moment", field, max, maxAt);
                    break;
                case (not SheetShape.Slab, _):
                    var noun = what.Key[0] == 'N' ? "membrane force" : what.Key[0] == 'M' ? "wall moment" : what.Key.Replace('_', ' ');
                    yield return ($"Largest {noun}", field, peak, peakAt);
                    break;
            }
        }
    }
}
