using Germain.Accuracy;
using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>
/// How an analysis's results changed as its mesh was refined: tables, log-log plots with slopes, and the verdict on them.
/// </summary>
internal static class ConvergenceSection
{
    private const int MostCurves = 8;

    /// <summary>An estimated error above this fraction is a reason for doubt.</summary>
    private const double Tolerable = 0.02;

    public static void AddChecks(Page page, AnalysisResult result)
    {
        if (result.Convergence is { } study)
            AddCheck(page, result, study);
        else
            AddUnrefined(page, result);
    }

    public static void Add(Page page, AnalysisResult result)
    {
        if (result.Convergence is not { } study)
            return;
        var (levels, series) = (study.Levels, study.Series.Take(Table.MostRows).ToList());
        page.Heading("Convergence");
        var how = study.IsAdaptive ? "finer where the one before erred most" : "with elements half the size of those before";
        var slopes = study.IsAdaptive ? "" : " A rate or slope p means that the error falls as the size to the power p.";
        page.Body.Add($"<p>The model was solved on {levels.Count} meshes, each {how}. ");
        page.Body.Add($"The results above are those of the finest.{slopes}</p>\n");
        page.Add(420, PlotOfSeries(result, study), PlotOfNorms(study));

        var meshes = new Table("Meshes").Text("Mesh", levels.Select((_, index) => Digits.Count(index + 1)))
            .Written("Elements", levels.Select(level => Digits.Count(level.Elements)))
            .Written("Unknowns", levels.Select(level => Digits.Count(level.Equations)));
        foreach (var (name, norm) in Norms)
        {
            meshes.Written(name + " error", levels.Select(level => level.Errors is { } errors ? Digits.Of(norm(errors)) : null));
            meshes.Written("rate", levels.Select(level => level.Rates is { } rates ? Rate(norm(rates)) : null));
        }
        page.Add(meshes);

        var units = series.ConvertAll(one => UnitOf(page, result, one));
        string? Value(int row, double? value) => value is { } known
            ? Digits.Fixed(units[row].Factor * known, units[row].Factor * (series[row].Values[^1] ?? 0), 6)
            : null;
        var table = new Table("Results by mesh").Text("Result", series.Select(one => NameOf(one, result)))
            .Text("Unit", units.Select(unit => unit.Label));
        for (var level = Math.Max(0, levels.Count - 5); level < levels.Count; level++)
            table.Written($"Mesh {level + 1}", series.Select((one, row) => Value(row, one.Values[level])));
        page.Add(table.Written("Limit", series.Select((one, row) => Value(row, one.Limit)))
            .Written("Rate", series.Select(one => one.Rate is { } rate ? Rate(rate) : null))
            .Written("Error", series.Select(one => one.Diverges ? "diverges" : Amounts.Error(one.Error)), "estimated")
            .Showing(series.Count, study.Series.Count, "the first. results.json has them all."));
    }

    private static (string Name, Func<ErrorNorms, double> Of)[] Norms =>
        [("L²", norms => norms.L2), ("H¹", norms => norms.H1), ("H²", norms => norms.H2)];

    private static string Rate(double rate) => Digits.Fixed(rate, 1, significant: 3);

    private static DisplayUnit UnitOf(Page page, AnalysisResult result, ConvergenceSeries series)
    {
        var size = series.Values[^1] ?? 0;
        if (series.Headline is { } quantity and not Readings.Factor)
            return page.Units.For(quantity == Readings.Displacement ? "ux" : quantity, size);
        return page.Mesh.Model.Probes.FirstOrDefault(probe => probe.Name == series.Probe) is { } probe
            ? page.UnitOf(probe, size)
            : new(result is ModalResult ? "Hz" : "");
    }

    private static string NameOf(ConvergenceSeries series, AnalysisResult result)
    {
        if (series.Mode is { } mode)
            return $"Mode {mode + 1}";
        var name = series.Probe
            ?? "Largest " + series.Headline!.Replace("von_mises", "von Mises stress", StringComparison.Ordinal);
        return result is StaticResult { Cases.Count: > 1 } ? $"{name}, under {series.Case}" : name;
    }

    /// <summary>What can be said of the mesh's error without refining it.</summary>
    private static void AddUnrefined(Page page, AnalysisResult result)
    {
        var isEstimated = result is StaticResult cases && cases.Cases.Values.FirstOrDefault()?.EnergyError is not null;
        if (page.Mesh.ElementCount == 0 || isEstimated)
            return;
        if (result.Analysis is StaticAnalysis)
        {
            page.Checks.Add(
                new(Standing.Good, page.CheckName("Mesh", result),
                    page.Mesh.Model.Supports.Concat(result.Analysis.Supports).Any(support => support.Foundation is not null)
                        ? "The members' static results are exact, except on a foundation. " +
                            "A warning names any with too few divisions."
                        : "The members' static results are exact, however they are divided."));
            return;
        }

        // All such analyses share one remark.
        const string Remark = "The error due to the mesh was not estimated in analysis ";
        var known = page.Checks.FindIndex(check => check.Finding.StartsWith(Remark, StringComparison.Ordinal));
        if (known < 0)
            page.Checks.Add(new(Standing.Remark, "Mesh", $"{Remark}'{result.Name}'."));
        else
            page.Checks[known] = page.Checks[known] with { Finding = $"{page.Checks[known].Finding[..^1]} or '{result.Name}'." };
    }

    private static void AddCheck(Page page, AnalysisResult result, ConvergenceStudy study)
    {
        var name = page.CheckName("Estimated error", result);
        var diverging = study.Series.Where(one => one.Diverges).ToList();
        if (diverging.Count > 0)
            page.Checks.Add(new(Standing.Doubt, name,
                $"Refining the mesh does not settle {string.Join(", ", diverging.Take(5).Select(one => NameOf(one, result)))}."));
        if (study.Series.Where(one => !one.Diverges).MaxBy(one => one.Error) is { } worst)
        {
            page.Checks.Add(new(worst.Error > Tolerable ? Standing.Doubt : Standing.Good, name,
                $"At most {Digits.Percent(worst.Error)} ({NameOf(worst, result)}), judged from {study.Levels.Count} meshes."));
        }
    }

    /// <summary>Element sizes, rising from the finest mesh's to 1 for the model's own.</summary>
    private static double[] Sizes(ConvergenceStudy study) =>
        [.. Enumerable.Range(1 - study.Levels.Count, study.Levels.Count).Select(power => Math.ScaleB(1, power))];

    private static Figure PlotOfSeries(AnalysisResult result, ConvergenceStudy study) =>
        LogLog("Relative error", "Distance from the extrapolated limit.",
        study.Series.Where(one => one is { Limit: not (null or 0), Rate: not null }).Take(MostCurves).Select(one => new Series(
            $"{NameOf(one, result)}: slope {Rate(one.Rate ?? 0)}", Sizes(study),
            [.. one.Values.Reverse().Select(value => Math.Abs(value / one.Limit - 1 ?? double.NaN))])));

    private static Figure PlotOfNorms(ConvergenceStudy study) => LogLog("Error", "Error against the exact solution.",
        Norms.Where(_ => study.Levels[^1].Rates is not null).Select(norm => new Series(
            $"{norm.Name}: slope {Rate(norm.Of(study.Levels[^1].Rates ?? default))}", Sizes(study),
            [.. study.Levels.Reverse().Select(level => level.Errors is { } errors ? norm.Of(errors) : double.NaN)])));

    private static Figure LogLog(string quantity, string caption, IEnumerable<Series> curves) =>
        new Plot(new("Element size, relative to the first mesh", Log: true), new(quantity, Log: true), [.. curves])
        {
            Markers = true,
        }.Draw(420, caption);
}
