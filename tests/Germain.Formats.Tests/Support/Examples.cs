using System.Text.RegularExpressions;

namespace Germain.Formats.Tests;

/// <summary>
/// Every model that users are shown: the examples, the templates, and the whole models in the manual, named "page:line".
/// </summary>
internal static partial class Examples
{
    public static TheoryData<string> Names => [.. All];

    public static IEnumerable<string> All => Files.Concat(ManualPage.All.SelectMany(Blocks).Select(block => block.Name));

    /// <summary>Those that are files of their own.</summary>
    public static IEnumerable<string> Files =>
    [
        // The models that need the gmsh program, and the building, which takes seconds, are solved with the peer tests.
        .. Repository.Files("examples", "*.yaml").Where(path => !path.StartsWith("examples/gmsh/", StringComparison.Ordinal))
            .Except(["examples/building.yaml"]),
        .. Repository.Files("src/Germain.Cli/Templates", "*.yaml").Except(["src/Germain.Cli/Templates/part.yaml"]),
    ];

    /// <summary>The model's file. A block of the manual is written to the scratch folder.</summary>
    public static string PathOf(string name, Scratch scratch) =>
        name.Contains(':', StringComparison.Ordinal) ? scratch.Write("model.yaml", TextOf(name)) : Repository.PathOf(name);

    public static string TextOf(string name) => name.Split(':') is [var page, _]
        ? Blocks(page).Single(block => block.Name == name).Text
        : File.ReadAllText(Repository.PathOf(name));

    private static IEnumerable<(string Name, string Text)> Blocks(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page));
        return Fenced().Matches(text)
            .Select(match => (Name: $"{page}:{text.AsSpan(0, match.Index).Count('\n') + 1}", Text: match.Groups[1].Value))
            .Where(block => IsWhole(block.Text));
    }

    /// <summary>A whole model has a structure with all that it refers to, and something to solve for.</summary>
    private static bool IsWhole(string block)
    {
        bool Has(string key) => $"\n{block}".Contains($"\n{key}:", StringComparison.Ordinal);
        var hasElements = Has("sections") && (Has("regions") || Has("repeat") || (Has("members") && Has("nodes")));
        var hasSprings = Has("nodes") && Has("springs");
        return (hasElements || hasSprings) && (Has("loads") || Has("analyses"));
    }

    [GeneratedRegex(@"^```yaml\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
