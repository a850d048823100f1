namespace Germain.Modeling;

/// <summary>The words that a report's contents may list, beside the names of analyses.</summary>
internal static class ReportParts
{
    public const string Summary = "summary";
    public const string View = "view";
    public const string Figures = "figures";
    public const string Model = "model";
    public const string Results = "results";

    public static string[] All => [Summary, View, Figures, Model, Results];
}

/// <summary>Checks that a report's settings name what the model has, so that a slip is found before the solve.</summary>
internal static class ReportValidation
{
    public static void Check(Model model, Diagnostics diagnostics)
    {
        if (model.Report is not { } report)
            return;
        var (check, analyses) = (new Checks(diagnostics, report), model.EffectiveAnalyses.Select(one => one.Name).ToList());
        foreach (var part in report.Contents ?? [])
            check.Known(part, [.. ReportParts.All, .. analyses], "contents", "part or analysis");
        foreach (var twice in (report.Contents ?? []).CountBy(part => part).Where(one => one.Value > 1))
            check.That(false, "contents", $"'contents' has '{twice.Key}' twice. Remove one.");
        check.That(
            report.Figures.Count == 0 || report.Contents?.Contains(ReportParts.Figures) != false, "contents",
            $"'contents' leaves out the figures that are listed. Add '{ReportParts.Figures}' to it.");

        var solved = model.EffectiveAnalyses.SelectMany(one => CasesOf(model, one)).Distinct().ToList();
        var shown = model.EffectiveAnalyses
            .Where(one => report.Contents?.Any(part => part == one.Name || part == ReportParts.Results) != false);
        foreach (var name in report.Cases.Except(shown.SelectMany(one => CasesOf(model, one))).Intersect(solved))
            check.That(false, "contents", $"'contents' leaves out the case '{name}'. Add '{ReportParts.Results}' to it.");
        foreach (var name in report.Cases)
            check.Known(name, solved, "cases", "solved case");
        foreach (var figure in report.Figures)
            Check(model, figure, new(diagnostics, figure));
    }

    private static void Check(Model model, ReportFigure figure, Checks check)
    {
        check.Known(figure.Analysis, [.. model.EffectiveAnalyses.Select(one => one.Name)], "analysis", "analysis");
        var analyses = model.EffectiveAnalyses.Where(one => (figure.Analysis ?? one.Name) == one.Name).ToList();
        if (analyses.Count > 0)
            check.Known(figure.Case, [.. analyses.SelectMany(one => CasesOf(model, one)).Distinct()], "case", "solved case");
        check.That(
            new object?[] { figure.Case, figure.Envelope, figure.Mode, figure.Time }.Count(one => one is not null) < 2, null,
            "A figure shows one of 'case', 'envelope', 'mode' and 'time'. Keep one.");
        check.That(
            figure.Mode is null || analyses.Exists(one => one is ModalAnalysis or BucklingAnalysis), "mode",
            "'mode' needs a modal or a buckling analysis.");
        check.That(
            figure.Time is null || analyses.Exists(one => one is TransientAnalysis or TransientHeatAnalysis), "time",
            "'time' needs a transient analysis.");
        check.Count(figure.Mode, "mode", int.MaxValue);
        check.NotNegative(figure.Time, "time");
        check.NotNegative(figure.Deformation, "deformation");
        check.Positive(figure.View?.Length, "view");
        check.That(
            figure.Surface != Surface.Middle, "surface", "A figure shows the top or the bottom. For the middle, show Nx and Ny.");
        check.That(
            figure.Limits is not var (low, high) || (low < high && double.IsFinite(high - low)), "limits",
            "The first of 'limits' must be less than the second.");
    }

    /// <summary>A combination that has a spectrum or moving loads is in the envelope alone.</summary>
    private static IEnumerable<string> CasesOf(Model model, Analysis analysis) => analysis switch
    {
        NonlinearAnalysis { Stages.Count: > 0 } staged => staged.Stages.Select(stage => stage.Name),
        CaseAnalysis cases => CaseNames.Of(model, cases).Except(VaryingActions.Combinations(model).Select(one => one.Name)),
        _ => [],
    };
}
