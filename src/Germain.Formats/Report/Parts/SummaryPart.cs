using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>The verdict, the warnings, the main results and the checks.</summary>
internal static class SummaryPart
{
    private const int MostProblems = 30;

    public static Check Verdict(List<Check> checks, int warnings)
    {
        var failed = checks.Count(check => check.Standing == Standing.Bad);
        var doubts = checks.Count(check => check.Standing == Standing.Doubt);
        var warned = warnings == 0 ? "no warnings" : Digits.Count(warnings, "warning");
        return failed > 0
            ? new(Standing.Bad, $"Solved, but {Digits.Count(failed, "check")} failed.", "Do not rely on these results.")
            : doubts > 0 ? new(Standing.Doubt, $"Solved, with {Digits.Count(doubts, "check")} in doubt and {warned}.",
                "See below before using the results.")
            : warnings > 0 ? new(Standing.Doubt, $"Solved, with {warned}.", "See below before using the results.")
            : new(Standing.Good, "Solved, with no warnings.",
                checks.Exists(check => check.Standing == Standing.Good) ? "The numerical checks below passed." : "");
    }

    public static Html Of(Page page, Check verdict, IReadOnlyList<Problem> warnings, IReadOnlyList<Problem> notes)
    {
        var html = new Html().AddMarkup("<h2 id=\"summary\">Summary</h2>\n");
        html.Add($"<p class=\"verdict {ClassOf(verdict.Standing)}\"><b>{verdict.Name}</b> {verdict.Finding}</p>\n");
        List(html, Problems(warnings, Standing.Doubt, "Warning"));

        var groups = page.Headlines.GroupBy(headline => headline.Part, headline => headline.Result).ToList();
        html.AddMarkup("<div class=\"headlines\">\n");
        foreach (var group in groups)
        {
            html.AddMarkup("<div>");
            if (groups.Count > 1)
                html.Add($"<h4>{group.Key}</h4>");
            html.AddMarkup("<dl class=\"results\">\n");
            foreach (var (name, value, detail) in group)
                html.Add($"<div><dt>{name}</dt><dd>{value}<small>{detail}</small></dd></div>\n");
            html.AddMarkup("</dl></div>\n");
        }
        html.AddMarkup("</div>\n");
        var worstFirst = page.Checks.Distinct().OrderByDescending(check => check.Standing);
        List(html, [.. worstFirst, .. Problems(notes, Standing.Remark, "Note")]);
        return html;
    }

    private static string ClassOf(Standing standing) => standing switch
    {
        Standing.Good => "good",
        Standing.Doubt => "doubt",
        Standing.Bad => "bad",
        _ => "remark",
    };

    private static List<Check> Problems(IReadOnlyList<Problem> problems, Standing standing, string name)
    {
        var lines = problems.Take(MostProblems).Select(problem => new Check(standing, name, problem.Message)).ToList();
        if (problems.Count > MostProblems)
            lines.Add(new(standing, name, $"{Digits.Count(problems.Count - MostProblems)} more are in results.json."));
        return lines;
    }

    public static void List(Html html, List<Check> checks)
    {
        if (checks.Count == 0)
            return;
        html.AddMarkup("<ul class=\"checks\">\n");
        foreach (var (standing, name, finding) in checks)
            html.Add($"<li class=\"{ClassOf(standing)}\"><b>{name}.</b> {finding}</li>\n");
        html.AddMarkup("</ul>\n");
    }
}
