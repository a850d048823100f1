using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The greatest resultants of slabs, walls and round shells, away from the places where they have no limit.</summary>
internal static class SheetFindings
{
    // The lesser sign is a result of its own when it is more than this part of the greater.
    private const double Slight = 0.1;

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
                  select (Sheets: sheets, Pose: pose, Found: found);
        var greatest = all.GroupBy(one => one.Found.Name).Select(same => same.MaxBy(one => Math.Abs(one.Found.Value))).ToList();
        foreach (var (sheets, pose, (name, opposite, key, field, value, at)) in greatest)
        {
            if (greatest.Exists(other => other.Found.Name == opposite && Math.Abs(value) < Slight * Math.Abs(other.Found.Value)))
                continue;
            var error = (pose as CasePose)?.Result.Peaks.GetValueOrDefault(key) is { } peak && peak.Value == value
                ? peak.Error
                : null;
            var which = key.EndsWith("force", StringComparison.Ordinal) ? "" : key.Split('_')[0] + " ";
            var under = pose is CasePose ? survey.Under(pose.Name) : ", in the envelope";
            var isClipped = value > 0 ? field.Range.Max > field.Regular.Max : field.Range.Min < field.Regular.Min;
            var away = isClipped ? ", away from singular peaks" : "";
            var flipped = sheets.IsUpsideDown ? ", with the normal down" : "";
            findings.Headline(name, field.Unit, value, which + findings.At(at) + under + flipped + away + Amounts.Within(error));
        }
    }

    private static IEnumerable<(string Name, string? Opposite, string Key, Contour Field, double Value, Vec3 At)> Candidates(
        SheetGroup group, Pose pose)
    {
        foreach (var (what, _, field) in group.Fields(pose, mainOnly: true))
        {
            var ((min, minAt, max, maxAt), (peak, peakAt)) = (field.Regular, field.Regular.Peak());
            var (positive, negative) = what.Key == FigureFields.HoopForce ? ("hoop tension", "hoop compression")
                : group.IsUpsideDown ? ("hogging moment", "sagging moment")
                : ("sagging moment", "hogging moment");
            switch (group.Kind.Shape, what.Key)
            {
                case (SheetShape.Slab, "Mx" or "My") or (_, FigureFields.HoopForce):
                    if (max > 0)
                        yield return ($"Largest {positive}", $"Largest {negative}", what.Key, field, max, maxAt);
                    if (min < 0)
                        yield return ($"Largest {negative}", $"Largest {positive}", what.Key, field, min, minAt);
                    break;
                case (not SheetShape.Slab, _):
                    var noun = SheetGroup.IsMoment(what.Key) ? "wall moment"
                        : what.Key[0] == 'N' ? "membrane force"
                        : "meridional force";
                    yield return ($"Largest {noun}", null, what.Key, field, peak, peakAt);
                    break;
            }
        }
    }
}
