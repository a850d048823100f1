namespace Germain.Formats.Report;

/// <summary>Whose report it is, and of which job and revision.</summary>
internal static class TitleBlock
{
    /// <summary>The line at the head of each printed page.</summary>
    public static string Running(ReportSettings? report)
    {
        string?[] parts = [report?.Project, report?.Revision is { } revision ? $"revision {revision}" : null];
        return string.Join(" · ", parts.OfType<string>());
    }

    public static Html Of(ReportSettings? report)
    {
        var (html, cells) = (new Html(), new Html());
        (string Name, string? Text, bool IsSigned)[] entries =
        [
            ("Project", report?.Project, false), ("Revision", report?.Revision, false), ("Date", report?.Date, false),
            ("Author", report?.Author, true), ("Checker", report?.Checker, true),
        ];
        foreach (var (name, text, isSigned) in entries.Where(entry => entry.Text is not null))
            cells.AddMarkup(isSigned ? "<div class=\"signed\">" : "<div>").Add($"<dt>{name}</dt><dd>{text}</dd></div>");
        if (!cells.IsEmpty)
            html.Add($"<dl class=\"title-block\">{cells}</dl>\n");
        foreach (var note in report?.Notes ?? [])
            html.Add($"<p class=\"remarks\">{note}</p>\n");
        return html;
    }
}
