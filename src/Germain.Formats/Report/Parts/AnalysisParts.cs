namespace Germain.Formats.Report;

/// <summary>Gives each analysis its part of the report.</summary>
internal static class AnalysisParts
{
    public static void Add(Page page, AnalysisResult result)
    {
        var kind = result.Analysis.Traits.Title;

        // The analysis's own name is shown when it is needed to tell two of a kind apart, or says more than the kind does.
        var twins = page.Mesh.Model.Analyses.Where(other => other.GetType() == result.Analysis.GetType()).Skip(1).Any();
        page.StartPart(twins ? $"{kind}: {result.Name}" : kind, twins
            || kind.Contains(result.Name, StringComparison.OrdinalIgnoreCase) ? "" : result.Name);
        result.Accept(new(
            Static: cases => new StaticPart(page, cases).Add(),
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

    /// <summary>A check's name, with the analysis's when the model has several.</summary>
    public static string CheckName(this Page page, string check, AnalysisResult result) =>
        page.Mesh.Model.Analyses.Count > 1 ? $"{check} ({result.Name})" : check;
}
