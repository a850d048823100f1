using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The main results and the checks of modal and buckling analyses.</summary>
internal static class ModeFindings
{
    private const int MostModes = 4;

    public static void Add(Findings findings, ModalResult result)
    {
        foreach (var (index, mode) in result.Modes.Index().Where(one => one.Item.Omega > 0).Take(MostModes))
        {
            var period = UnitOfPeriods(result).Amount(mode.Period);
            findings.Headline($"Mode {index + 1}", new("Hz"), mode.Frequency, $"period {period}{Amounts.Within(mode.Error)}");
        }

        AddCount(findings, result, result.Check, $"{Digits.Of(result.Check.Limit)}\u00A0Hz");
    }

    public static void Add(Findings findings, BucklingResult result)
    {
        var load = LoadOf(findings, result);
        if (result.Modes is not [var first, ..])
        {
            findings.Headline("Critical load factor", "none", $"on {load}");
            return;
        }

        AddCount(findings, result, result.Check, $"a factor of {Digits.Of(result.Check.Limit)}");
        findings.Headline("Critical load factor", DisplayUnit.None, first.Factor, $"on {load}{Amounts.Within(first.Error)}");
        if (first.Factor < 1)
        {
            findings.Checks.Add(new(Standing.Doubt, findings.CheckName("Stability", result),
                $"The factor is below 1: the structure buckles before it carries {load}."));
        }
    }

    public static DisplayUnit UnitOfPeriods(ModalResult result) =>
        result.Modes.FirstOrDefault(mode => mode.Omega > 0)?.Period < 0.1 ? new("ms", 1e3) : new("s");

    public static string? LoadOf(Findings findings, BucklingResult result) =>
        ((BucklingAnalysis)result.Analysis).Case ?? findings.Mesh.Model.Cases.FirstOrDefault(loads => !loads.IsHeat)?.Name;

    private static void AddCount(Findings findings, AnalysisResult result, ModeCount count, string limit)
    {
        var counted = $"A Sturm count finds {Digits.Count(count.Counted, "mode")} "
            + (double.IsFinite(count.Limit) ? "below " + limit : "in all");
        var agreement = count.Repeats == 0
            ? ", as the solver did"
            : $". The solver found {Digits.Count(count.Found - count.Repeats)}, and a second count shows that the others "
                + "repeat the last mode's value";
        findings.Checks.Add(count.Counted == count.Found
            ? new(Standing.Good, findings.CheckName("No mode missed", result), $"{counted}{agreement}.")
            : new(Standing.Bad, findings.CheckName("Modes missed", result), $"{counted}, but the solver found {count.Found}."));
    }
}
