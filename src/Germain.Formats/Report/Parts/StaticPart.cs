using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>The part of a static, second-order, heat or spectrum analysis: an overview, then case by case.</summary>
internal sealed class StaticPart
{
    /// <summary>Bounds the cases times vertices whose fields are worked out.</summary>
    private const int MostVertices = 1_200_000;

    private const int MostDetailed = 12;

    private readonly Page page;
    private readonly StaticResult result;
    private readonly List<CaseResult> cases;
    private readonly List<CasePose> poses;
    private readonly HashSet<CasePose> detailed;

    public StaticPart(Page page, StaticResult result)
    {
        (this.page, this.result, cases) = (page, result, [.. result.Cases.Values]);
        var examined = Math.Max(2, MostVertices / Math.Max(1, page.Scene.Positions.Length));
        var shown = Math.Min(examined, Math.Clamp(page.FiguresLeft / 6, 1, MostDetailed));

        // A member bends between its nodes by about a quarter of its length times the turn of its ends.
        var lever = page.Mesh.Members.Count == 0 ? 0 : page.Mesh.Members.Average(member => member.Length / member.Count) / 4;
        var chosen = cases.Count > examined
            ? cases.Intersect(cases.OrderByDescending(one => LargestNodalValue(one, lever)).Take(examined))
            : cases;
        poses = [.. chosen.Select(one => new CasePose(page.Scene, one, Title(one))
        {
            Loads = result.Analysis is DynamicAnalysis
                ? null
                : page.Mesh.Model.Cases.FirstOrDefault(loads => loads.Name == one.Name),
        })];
        var bySize = poses.OrderByDescending(pose => IsHeat ? LargestNodalValue(pose.Result, 0) : pose.LargestDisplacement);
        detailed = [.. bySize.Take(shown)];
    }

    private bool IsHeat => result.Analysis is HeatAnalysis;

    public void Add()
    {
        if (result.Analysis is MovingAnalysis moving)
        {
            MovingPart.Add(page, result, moving);
            return;
        }

        var whole = result.Envelope is { IsWide: true } wide ? new EnvelopePose(page.Scene, wide) : null;
        List<Pose> all = whole is null ? [.. poses] : [.. poses, whole];
        if (all.Count == 0 && result.Path is null)
            return;
        page.Poses.Add(new(result.Name, "Case", all, cases.Count + all.Count - poses.Count)
        {
            Leading = all.MaxBy(pose => pose.LargestDisplacement),
            IsToScale = result.Path is { IsLarge: true },
        });
        if (result.Path is { } path)
            new PathPart(page, result, path).Add();
        if (all.Count == 0)
            return;
        var governing = result.Envelope is { Mesh.Members.Count: > 0 } ? new GoverningForces(result.Envelope) : null;
        if (cases.Count > 0)
            new StaticHeadlines(page, result, poses, governing).Add();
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
        if (cases.Count > 1)
            AddOverview();
        if (whole is not null)
        {
            page.Heading("Envelope of the combinations");
            if (result.Envelope!.Varies)
                page.Note("A spectrum is added with either sign, and moving loads where they are worst for each result.");
            new EnvelopePart(page, result.Envelope, whole, governing).Add();
        }
        var measure = IsHeat ? "temperatures" : "displacements";
        if (detailed.Count < cases.Count)
            page.Note($"Of the {Digits.Count(cases.Count)} cases, the {detailed.Count} with the largest {measure} follow.");

        foreach (var pose in poses.Where(detailed.Contains))
        {
            if (cases.Count > 1 || whole is not null)
                page.Heading(pose.Caption);
            page.Add(page.Figures.Width, CaseFigures.Of(page, pose, brief: detailed.Count > 3));
            NodeTables.AddProbes(page, pose.Result);
            NodeTables.AddExtremes(page, pose.Result);
            PlyTables.Add(page, pose.Result);
            PlaceTables.Add(page, pose.Result);
            NodeTables.AddHeatBalance(page, pose.Result);
            if (IsHeat)
                continue;
            NodeTables.AddReactions(page, pose);
            NodeTables.AddDisplacements(page, pose);
            MemberTables.AddForces(page, pose);
        }
    }

    private string Title(CaseResult one) =>
        result.Analysis is SpectrumAnalysis ? "Peak response"
        : result.Analysis is RandomAnalysis ? "Root mean squares"
        : $"{result.NounOf(one) switch { "stage" => "Stage", "combination" => "Combination", _ => "Load case" }} {one.Name}"
            + (one.Factor is { } factor and not 1 ? $", at factor {Digits.Short(factor)}" : "");

    private double LargestNodalValue(CaseResult one, double lever)
    {
        var largest = 0.0;
        for (var node = 0; node < page.Mesh.Points.Length; node++)
        {
            var (translation, rotation) = one.MotionOf(node);
            var value = IsHeat ? Math.Abs(one.TemperatureOf(node)) : translation.Length + lever * rotation.Length;
            largest = value > largest ? value : largest;
        }
        return largest;
    }

    private void AddOverview()
    {
        var rows = cases.Take(2 * Table.MostRows).ToList();
        var table = new Table("Overview").Text("Case", rows.Select(one => one.Name));
        if (!IsHeat)
        {
            var whole = poses.Count == cases.Count;
            double[] moves = [.. whole ? poses.Take(rows.Count).Select(pose => pose.LargestDisplacement) : rows.Select(one =>
                LargestNodalValue(one, 0))];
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
