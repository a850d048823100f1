using System.CommandLine;
using Germain.Cli.Screen;
using Germain.Cli.Summary;
using Germain.Formats.Files;
using Germain.Modeling;

namespace Germain.Cli.Commands;

/// <summary>
/// Writes a starter model. A template is a file in Templates, whose first line is a comment that describes it. The files that go
/// with it are in a folder of its name.
/// </summary>
internal static class NewCommand
{
    private const string SchemaFile = "germain.schema.json";
    private const string Prefix = "Templates/";
    private const string CompanionFolder = "Companions";

    public static IEnumerable<string> Templates => typeof(NewCommand).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(name => name[Prefix.Length..]).Order(StringComparer.Ordinal);

    public static Command Create(Terminal terminal)
    {
        var template = new Argument<string?>("TEMPLATE")
        {
            Description = "The kind of structure.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The file; TEMPLATE.yaml by default.",
            HelpName = "FILE",
        };
        var command = new Command("new", "Write a commented model to start from, or list the templates.") { template, output };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(template)?.ToLowerInvariant() is { } name)
                Write(name, parsed.GetValue(output) ?? $"{name}.yaml", terminal);
            else
                List(terminal);
        });
        return command;
    }

    private static void List(Terminal terminal)
    {
        terminal.Print("Write one of these with 'germain new TEMPLATE':");
        static string Heading(string name) => Text(name).Split('\n')[0].TrimStart('#', ' ');
        TextTable.Print(terminal, Templates.Select(name => new[] { name, Heading(name) }), textColumns: 2);
    }

    private static void Write(string template, string path, Terminal terminal)
    {
        if (!Templates.Contains(template))
            throw new UsageException($"There is no template '{template}'. {Spelling.Hint(template, Templates)}");
        if (Path.Exists(path) || string.IsNullOrWhiteSpace(path))
            throw new UsageException($"'{path}' already exists, and is left as it is. Choose another name with -o.");
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        OutputFile.Text(path, writer => writer.Write($"# yaml-language-server: $schema={SchemaFile}\n{Text(template)}"))
            .Place(folder: "", overwrite: false);
        if (!Path.Exists(Path.Combine(folder, SchemaFile)))
            new OutputFile(SchemaFile, SchemaCommand.Write).Place(folder, overwrite: false);
        WriteCompanions(template, folder, terminal);
        terminal.Print($"Wrote {path}. Solve it with: germain run {path}");
    }

    private static void WriteCompanions(string template, string folder, Terminal terminal)
    {
        var assembly = typeof(NewCommand).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames())
        {
            // A build on Windows has backslashes in the names.
            if (resource.Split('/', '\\') is not [CompanionFolder, var owner, var name] || owner != template)
                continue;
            using var content = assembly.GetManifestResourceStream(resource)!;
            var isThere = Path.Exists(Path.Combine(folder, name));
            if (!isThere)
                new OutputFile(name, content.CopyTo).Place(folder, overwrite: false);
            terminal.Print(isThere ? $"{name} already exists, and is left as it is." : $"Wrote {name}.");
        }
    }

    private static string Text(string template)
    {
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream(Prefix + template)!);
        return reader.ReadToEnd();
    }
}
