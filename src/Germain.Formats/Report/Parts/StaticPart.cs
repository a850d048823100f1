using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>
/// The part of a static, second-order, nonlinear, heat or spectrum analysis: the envelope and the governing case, and then the
/// other cases, folded.
/// </summary>
internal sealed class StaticPart(Page page, Survey survey)
{
    private const int MostFolded = 12;

    private readonly StaticResult result = survey.Result;
    private readonly List<CaseResult> cases = [.. survey.Result.Cases.Values];
    private readonly List<CasePose> poses = survey.Poses;

    public void Add()
    {
        if (result.Analysis is MovingAnalysis moving)
        {
            MovingPart.Add(page, result, moving);
            return;
        }

        var whole = survey.Envelope;
        List<Pose> all = whole is null ? [.. poses] : [.. poses, whole];
        if (all.Count == 0 && result.Path is null)
            return;
        page.Poses.Add(new(result.Name, "Case", all, cases.Count + all.Count - poses.Count)
        {
            Leading = survey.Governing?.Pose ?? all.FirstOrDefault(),
            IsToScale = result.Path is { IsLarge: true },
        });
        if (result.Path is { } path)
            new PathPart(page, result, path).Add();
        if (all.Count == 0)
            return;
        if (result.Analysis is SpectrumAnalysis spectrum)
            page.Body.Add($"<p>{BuildingText.Spectrum(page.Mesh.Model, spectrum)}</p>\n");
        if (result.Analysis is SpectrumAnalysis)
            page.Note(
                "Each value is a peak of its own, combined from the modes: it has no sign, and the peaks do not occur together.");
        if (result is { Analysis: RandomAnalysis random, Densities: { } densities })
        {
            page.Note("Each value is a root mean square of its own, without a sign. Peaks of three times it or more will occur.");
            ResponseParts.Add(page, random, densities, cases[0]);
        }
        if (whole is not null)
        {
            page.Heading("Envelope of the combinations");
            if (result.Envelope!.Varies)
                page.Note("A spectrum is added with either sign, and moving loads where they are worst for each result.");
            new EnvelopePart(page, whole, survey.Forces).Add();
        }

        if (survey.Governing is var (governing, measure))
            AddCases(governing, measure);
    }

    private void AddCases(CasePose governing, string measure)
    {
        var asked = (page.Mesh.Model.Report?.Cases ?? []).Where(result.Cases.ContainsKey);
        List<CasePose> open = [.. asked.Select(name => survey.PoseOf(result.Cases[name])).Prepend(governing).Distinct()];
        foreach (var pose in open)
        {
            if (cases.Count > 1 || survey.Envelope is not null)
                page.Heading(pose.Caption, pose == governing && cases.Count > 1 ? $"governs, with the greatest {measure}" : "");
            AddCase(pose, brief: false);
        }

        if (cases.Count == 1)
            return;
        page.Heading("All cases");
        AddOverview();
        var folded = poses.Except(open)
            .OrderByDescending(pose => survey.IsHeat ? survey.LargestNodalValue(pose.Result, 0) : pose.LargestDisplacement)
            .Take(Math.Clamp(page.FiguresLeft / 5, 0, MostFolded)).ToHashSet();
        if (open.Count + folded.Count < cases.Count && folded.Count > 0)
        {
            page.Note($"Of the {Digits.Count(cases.Count - open.Count, "other case")}, the {folded.Count} with the largest "
                + $"{(survey.IsHeat ? "temperatures" : "displacements")} follow.");
        }

        foreach (var pose in poses.Where(folded.Contains))
            page.Fold(pose.Caption, () => AddCase(pose, brief: true));
    }

    private void AddCase(CasePose pose, bool brief)
    {
        page.Subject = pose.Name;
        page.Add(page.Figures.Width, CaseFigures.Of(page, pose, brief, survey.Envelope is not null));
        NodeTables.AddProbes(page, pose.Result);
        NodeTables.AddExtremes(page, pose);
        PlyTables.Add(page, pose.Result);
        PlaceTables.Add(page, pose.Result);
        NodeTables.AddHeatBalance(page, pose.Result);
        if (survey.IsHeat)
            return;
        NodeTables.AddReactions(page, pose);
        NodeTables.AddDisplacements(page, pose);
        MemberTables.AddForces(page, pose);
    }

    private void AddOverview()
    {
        var rows = cases.Take(2 * Table.MostRows).ToList();
        var table = new Table("Overview").Text("Case", rows.Select(one => one.Name));
        if (!survey.IsHeat)
        {
            var whole = survey.IsWhole;
            double[] moves = [.. whole ? poses.Take(rows.Count).Select(pose => pose.LargestDisplacement) : rows.Select(one =>
                survey.LargestNodalValue(one, 0))];
            var heading = whole ? "Largest displacement" : "Largest nodal displacement";
            table.Numbers(heading, moves, page.Units.For(Powers.Length, moves.Max()));
            var scale = rows.Max(one => one.ReactionTotal.Force.Length);
            foreach (var axis in (page.Mesh.Kind & Freedoms.Translations).Components())
            {
                double[] totals = [.. rows.Select(one => one.ReactionTotal.Force[axis])];
                var unit = page.Units.For(Powers.Force, scale);
                table.Numbers($"Reaction {FreedomSets.ActionNames[axis]}", totals, unit, 1e-8 * scale);
            }
        }
        foreach (var probe in page.Mesh.Model.Probes.Where(probe => rows[0].Probes.ContainsKey(probe.Name)).Take(3))
        {
            double[] values = [.. rows.Select(one => one.Probes.GetValueOrDefault(probe.Name, double.NaN))];
            table.Numbers(probe.Name, values, page.UnitOf(probe, Table.Largest(values)));
        }
        page.Add(table.Showing(rows.Count, cases.Count, "the first. results.json has them all."));
    }
}
