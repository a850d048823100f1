using Germain.Formats.Text;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>The figures that a model's report asks for.</summary>
internal static class ChosenFigures
{
    /// <summary>Adds the part. A figure that cannot be drawn becomes a check in doubt, and one of the page's omissions.</summary>
    public static void Add(Page page, Solution solution, IReadOnlyList<ReportFigure> wanted)
    {
        if (wanted.Count == 0)
            return;
        page.StartPart("Figures");
        var figures = new List<Figure>();
        foreach (var (index, figure) in wanted.Index())
        {
            try
            {
                figures.Add(Draw(page, solution, figure));
            }
            catch (ModelException lack)
            {
                var finding = $"Entry {index + 1} of the report's 'figures' is not drawn. {lack.Problems[0].Message}";
                page.Checks.Add(new(Standing.Doubt, "Figure", finding));
                page.Omissions.Add(finding);
            }
        }

        page.Add(page.Figures.Width, figures);
    }

    private static Figure Draw(Page page, Solution solution, ReportFigure wanted)
    {
        var shown = wanted.Of is null ? page.Scene.Whole : Portion.At(page.Scene, wanted.Of);
        if (shown.Parts.Count + shown.Members.Count == 0 && !shown.IsWhole)
            throw new ModelException($"No whole region or member lies in {wanted.Of!.InWords()}. Name some in 'of'.");
        var (surface, bound) = (wanted.Surface ?? Surface.Top, wanted.Envelope ?? EnvelopeBound.Max);
        var poses = solution.Analyses.Where(result => (wanted.Analysis ?? result.Name) == result.Name)
            .Select(result => (Result: result, Pose: PoseOf(page, result, wanted))).Where(one => one.Pose is not null).ToList();
        var found = from one in poses
                    let field = one.Pose!.Field(wanted.Field, surface, bound, ofMembers: shown.Parts.Count == 0)?.Within(shown)
                    where field is not null
                    select (one.Result, one.Pose, field);
        if (poses.Count == 0)
            throw new ModelException(Missing(wanted));
        if (wanted is { Field: FigureFields.Displacement, Envelope: not null })
            throw new ModelException("An envelope has the displacement along each axis, but not its length. Show ux, uy or uz.");
        if (found.FirstOrDefault() is not ({ } analysis, { } state, { } contour))
            throw new ModelException($"{poses[0].Pose!.Caption} has no '{wanted.Field}' there, or only zeros.");

        // A mode has no size, so its limits are parts of its largest displacement.
        var size = state.IsMode ? state.LargestDisplacement : 1;
        (double, double)? limits = wanted.Limits is var (low, high) ? (size * low, size * high) : null;
        var figure = Draw(page, wanted, state, contour with { Limits = limits }, new(shown, -wanted.View?.Unit()));
        var source = state.Caption + (solution.Analyses.Count > 1 ? $", in analysis {analysis.Name}" : "");
        var of = wanted.Of is null ? "" : $" The figure is confined to {wanted.Of.InWords()}.";
        var below = wanted.View?.Z < 0 ? " Seen from below." : "";
        return figure with { Caption = wanted.Caption ?? $"{figure.Caption} {source}.{of}{below}" };
    }

    private static string Missing(ReportFigure wanted) =>
        wanted.Mode is { } mode ? $"There is no mode {mode}. Ask the analysis for more modes."
        : wanted.Envelope is not null ? "There is no envelope. It needs combinations, stages or moving loads."
        : "The analysis has kept no fields. A transient one needs 'snapshots'.";

    /// <summary>Members get a diagram, unless limits ask for colours.</summary>
    private static Figure Draw(Page page, ReportFigure wanted, Pose pose, Contour field, View view)
    {
        var factor = wanted.Deformation ?? (wanted.Field == FigureFields.Displacement ? CaseFigures.FactorOf(page, pose) : 0);
        var scaled = factor > 0 && !pose.IsMode ? $", drawn ×\u00A0{Digits.Short(factor)}" : "";
        var (diagrams, heading) = (new FrameDiagrams(view, page.Figures.Width), field.Unit.Heading(field.Name));
        var isLined = view.Shown.Members.Count is > 0 and <= SceneFigures.MostDrawnMembers && wanted.Limits is null;
        var quantity = MemberQuantities.Of(page.Mesh.Kind).FirstOrDefault(entry => entry.Name == wanted.Field).Quantity;
        var isDiagram = isLined && field.Diagram != 0 && factor == 0;
        if (isDiagram && pose is CasePose one)
            return CaseFigures.OfForce(page, one, wanted.Field, quantity, view);
        if (isDiagram && pose is EnvelopePose whole)
            return new(diagrams.Envelope(whole, quantity, field.Unit), $"Greatest and least {field.Unit.Heading(wanted.Field)}.");
        return isLined && view.Shown.Parts.Count == 0 && wanted.Field == FigureFields.Displacement
            ? new(diagrams.Deflection(pose, field, factor), $"{heading}{scaled}.", pose, field.Name)
            : page.Figures.Contours(field, $"{field.Name}{scaled}.", pose, view, factor);
    }

    private static Pose? PoseOf(Page page, AnalysisResult result, ReportFigure wanted)
    {
        if (result is StaticResult cases && wanted is { Mode: null, Time: null })
        {
            var survey = page.SurveyOf(cases);
            if (wanted.Envelope is not null)
                return cases.Envelope is { } envelope ? survey.Envelope ?? new EnvelopePose(page.Scene, envelope) : null;
            if (wanted.Case is null)
                return survey.Governing?.Pose;
            return cases.Cases.TryGetValue(wanted.Case, out var named) ? survey.PoseOf(named) : null;
        }

        if (result is ModalResult or BucklingResult && wanted is { Case: null, Envelope: null, Time: null })
        {
            var (number, mode) = (wanted.Mode ?? 1, result.AllSnapshots.ElementAtOrDefault((wanted.Mode ?? 1) - 1));
            return mode is null ? null : new(page.Scene, $"{number}", $"Mode {number}", mode.Values) { IsMode = true };
        }

        if (wanted is not { Case: null, Envelope: null, Mode: null })
            return null;
        var instants = result.AllSnapshots.Where(one => one.Time is not null).ToList();
        var time = wanted.Time ?? instants.LastOrDefault()?.Time;
        var instant = instants.MinBy(one => Math.Abs(one.Time!.Value - time!.Value));
        return instant is null ? null : new FieldPose(page.Scene, instant, "", $"At {Digits.Short(instant.Time!.Value, 6)} s");
    }
}
