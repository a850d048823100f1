namespace Germain.Formats.Report;

/// <summary>Gives each analysis its part of the report.</summary>
internal static class AnalysisParts
{
    public static void Add(Page page, AnalysisResult result)
    {
        var title = page.TitleOf(result);
        page.StartPart(title, title.Contains(result.Name, StringComparison.OrdinalIgnoreCase) ? "" : result.Name);
        result.Accept(new(
            Static: cases => new StaticPart(page, page.SurveyOf(cases)).Add(),
            Modal: modal => ModeParts.Add(page, modal),
            Buckling: buckling => ModeParts.Add(page, buckling),
            Harmonic: harmonic => ResponseParts.Add(page, harmonic),
            Transient: transient => ResponseParts.Add(page, transient)));
        ExactSection.Add(page, result);
        ConvergenceSection.Add(page, result);
    }

    /// <summary>Puts a result's snapshots in the interactive view, to one scale, with the one that moves most in front.</summary>
    public static void AddSeries(
        this Page page, AnalysisResult result, string noun, Func<Snapshot, (string Name, string Caption)> label)
    {
        var poses = new List<Pose>();
        foreach (var snapshot in result.AllSnapshots)
        {
            var (name, caption) = label(snapshot);
            poses.Add(snapshot.IsBrief
                ? new Pose(page.Scene, name, caption, snapshot.Values)
                : new FieldPose(page.Scene, snapshot, name, caption));
        }

        var leading = poses.Zip(result.AllSnapshots).OrderByDescending(pair => Table.Largest(pair.Second.Values.Vector));
        var first = leading.FirstOrDefault().First;
        page.Poses.Add(new(result.Name, noun, poses, poses.Count) { Leading = first, SharesScale = true });
    }
}
