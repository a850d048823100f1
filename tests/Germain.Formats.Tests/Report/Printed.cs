using System.Net;
using System.Text.RegularExpressions;

namespace Germain.Formats.Tests.Report;

/// <summary>What a report says without its script.</summary>
internal static partial class Printed
{
    /// <summary>Solves a model in a folder, and returns its report.</summary>
    public static string ReportOf(this Scratch scratch, string model)
    {
        Call.Of("run", scratch.Write("model.yaml", model), "--write", "json,html").Succeeded();
        return File.ReadAllText(scratch["model.results/report.html"]);
    }

    public static void Says(string html, params string[] phrases)
    {
        var text = TextOf(html);
        Assert.All(phrases, phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
    }

    /// <summary>The first picture whose caption starts so.</summary>
    public static string FigureOf(string html, string caption) =>
        html.Split("<svg").First(part => part.Contains($"aria-label=\"{caption}", StringComparison.Ordinal))
            .Split("</svg>")[0].Insert(0, "<svg");

    /// <summary>The first number after some words.</summary>
    public static double NumberAfter(string html, string words)
    {
        var found = Regex.Match(TextOf(html), Regex.Escape(words) + @" (−?[\d.]+)");
        Assert.True(found.Success, $"No number follows '{words}'.");
        return double.Parse(found.Groups[1].Value.Replace('−', '-'), System.Globalization.CultureInfo.InvariantCulture);
    }

    public static string TextOf(string html) =>
        Spaces().Replace(WebUtility.HtmlDecode(Tags().Replace(Scripts().Replace(html, ""), " ")), " ").Trim();

    [GeneratedRegex("<(script|style).*?</\\1>", RegexOptions.Singleline)]
    public static partial Regex Scripts();

    [GeneratedRegex("base64,[^\"]*")]
    public static partial Regex Pictures();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
