using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>
/// The path of a nonlinear analysis: load against deflection, the critical points, and the shapes that the viewer plays.
/// </summary>
internal sealed class PathPart(Page page, StaticResult result, LoadPath path)
{
    private const int MostPlots = 4;
    private const int MostCurves = 8;

    private readonly List<Probe> probes =
        [.. page.Mesh.Model.Probes.Where(probe => path.Steps is [var first, ..] && first.Probes.ContainsKey(probe.Name))];

    public void Add()
    {
        if (path.Steps.Count < 2)
            return;
        var position = path.IsLarge ? "in the deflected position" : "in the position that was drawn";
        page.Body.Add($"<p>{Digits.Count(path.Steps.Count, "state")} of equilibrium, each {position}.</p>\n");
        var length = page.Units.For(Powers.Length, path.Steps.Max(step => step.Deflection));
        var watched = (result.Analysis as NonlinearAnalysis)?.Until?.Probe;
        page.Add(420, [
            .. probes.OrderBy(probe => probe.Name != watched).Take(MostPlots - 1).Select(probe => FigureOf(
                probe.Name, page.UnitOf(probe, path.Steps.Max(step => Math.Abs(step.Probes[probe.Name]))), step =>
                    step.Probes[probe.Name])),
            FigureOf("Largest displacement", length, step => step.Deflection),
        ]);
        if (path.Critical.Count > 0)
            AddCritical(length);
        HingePart.Add(page, result, path);

        List<Pose> poses = [.. path.Frames.Select(frame => new PathPose(page.Scene, frame, CaptionOf(frame.Step))
        {
            Detail = $"factor {Digits.Short(frame.Step.Factor)}",
        })];
        page.Poses.Add(new($"{result.Name}: path", "Step", poses, poses.Count)
        {
            Leading = poses.MaxBy(pose => pose.LargestDisplacement),
            SharesScale = true,
            IsToScale = path.IsLarge,
            Plays = true,
        });
    }

    private static string NameOf(CriticalKind? kind) => kind == CriticalKind.Limit ? "limit point" : "bifurcation";

    private static string CaptionOf(PathStep step) => $"{step.Case}, at factor {Digits.Short(step.Factor)}"
        + (step.Critical is not null ? $": {NameOf(step.Critical)}" : step.IsStable ? "" : ": unstable");

    private Figure FigureOf(string name, DisplayUnit unit, Func<PathStep, double> valueOf)
    {
        Series Through(string title, IEnumerable<PathStep> steps) =>
            new(title, [.. steps.Select(step => unit.Factor * valueOf(step))], [.. steps.Select(step => step.Factor)]);
        Series[] curves =
        [
            .. path.Steps.GroupBy(step => step.Case).Take(MostCurves).Select(steps => Through(steps.Key, steps)),
            .. path.Critical.GroupBy(step => step.Critical)
            .Select(steps => Through(NameOf(steps.Key), steps) with { IsDotted = true }),
        ];
        var plot = new Plot(new(unit.Heading(name)), new("Load factor"), curves) { DoublesBack = true };
        return plot.Draw(
            420, $"Load against {(probes.Exists(probe => probe.Name == name) ? name : "the largest displacement")}.");
    }

    private void AddCritical(DisplayUnit length)
    {
        var rows = path.Critical.Take(Table.MostRows).ToList();
        var table = new Table("Critical points").Text("Kind", rows.Select(step => NameOf(step.Critical)))
            .Text("Case", rows.Select(step => step.Case))
            .Written("Factor", rows.Select(step => Digits.Of(step.Factor)))
            .Numbers("Largest displacement", [.. rows.Select(step => step.Deflection)], length);
        foreach (var probe in probes.Take(3))
        {
            double[] values = [.. rows.Select(step => step.Probes[probe.Name])];
            table.Numbers(probe.Name, values, page.UnitOf(probe, Table.Largest(values)));
        }

        page.Add(table.Showing(rows.Count, path.Critical.Count, "the first."));
    }
}
