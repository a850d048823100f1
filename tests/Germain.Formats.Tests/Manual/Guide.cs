namespace Germain.Formats.Tests;

/// <summary>A guide of the manual, which has the name of its template.</summary>
internal sealed class Guide(string name)
{
    /// <summary>Those that need Gmsh or FreeCAD, and so run with the peer tests.</summary>
    public static readonly string[] WithPeers = ["part", "freecad"];

    public static IEnumerable<string> All => Repository.Files("docs/guides", "*.md").Select(Path.GetFileNameWithoutExtension)!;

    public ManualPage Page { get; } = new($"docs/guides/{name}.md");

    public string Template => File.ReadAllText(Repository.PathOf($"src/Germain.Cli/Templates/{name}.yaml"));

    /// <summary>
    /// Runs its commands one after another in a folder, and checks that each prints what is shown. Another program than
    /// Germain is run by <paramref name="other"/>, which returns what it printed.
    /// </summary>
    public void Follow(string folder, Func<string[], string>? other = null)
    {
        var printed = new Dictionary<string, string>();
        foreach (var lines in Page.Blocks("console").Select(block => block.Split('\n', 2)))
        {
            var words = Words(lines[0])[1..];
            if (!printed.TryGetValue(lines[0], out var output))
                printed[lines[0]] = output = words[0] == "germain" ? Germain(words[1..], folder) : other!(words);
            Assert.All(lines[1].Split("...\n"), part => Assert.Contains(ManualPage.Squeezed(part), ManualPage.Squeezed(output)));
        }
    }

    private static string[] Words(string command) =>
        [.. command.Split('"')
            .SelectMany((part, i) => i % 2 == 1 ? [part] : part.Split(' ', StringSplitOptions.RemoveEmptyEntries))];

    private static string Germain(string[] args, string folder)
    {
        string[] inFolder = args switch
        {
            ["new", var template] => [.. args, "-o", Path.Combine(folder, $"{template}.yaml")],
            ["check", var file] => ["check", Path.Combine(folder, file)],
            _ => [args[0], Path.Combine(folder, args[1]), .. args[2..], "--write", "none"],
        };
        var call = Call.Of(inFolder).Succeeded();
        Assert.DoesNotContain("warning:", call.Error);
        return call.Output.Replace(folder + Path.DirectorySeparatorChar, "");
    }
}
