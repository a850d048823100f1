using Germain.Cli.Screen;
using Germain.Formats.Report;

namespace Germain.Cli.Summary;

/// <summary>An analysis's main results and checks, in the units of the report.</summary>
internal static class FindingsText
{
    /// <summary>Findings for a terminal, which has no figures, and wants its answer soon.</summary>
    public static Findings Of(Solution solution) =>
        new(new Scene(solution.Mesh, null, isDrawn: false) { Execution = solution.Execution })
        {
            Significant = 3,
            MostPoints = 400_000,
        };

    public static void Print(Terminal terminal, Findings findings, AnalysisResult result)
    {
        findings.Headlines.Clear();
        findings.Checks.Clear();
        findings.Examine(result);
        var rows = findings.Headlines.Select(one => one.Result)
            .Select(one => new[] { Plain(one.Name), Plain(one.Value), Plain(one.Detail) }).ToList();
        if (rows.Count > 0)
            TextTable.Print(terminal, rows, textColumns: 3);
        foreach (var (standing, name, finding) in findings.Checks.OrderByDescending(check => check.Standing))
        {
            var verdict = standing == Standing.Bad ? " FAILED" : standing == Standing.Doubt ? " in doubt" : "";
            terminal.Print($"  {name}{verdict}: {Plain(finding)}");
        }
    }

    /// <summary>Spaces and minus signs that can be searched for and pasted.</summary>
    private static string Plain(string text) => text.Replace('\u00A0', ' ').Replace('−', '-');
}
