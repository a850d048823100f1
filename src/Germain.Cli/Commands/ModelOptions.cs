using System.CommandLine;
using System.Globalization;
using Germain.Cli.Running;

namespace Germain.Cli.Commands;

/// <summary>The argument and options of every command that reads a model.</summary>
internal sealed class ModelOptions
{
    private readonly Argument<string> model = new("MODEL") { Description = "The model: a .yaml or .json file, or an .inp deck." };
    private readonly Option<bool> json = new("--json") { Description = "Print only the JSON document on standard output." };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Give a parameter another value, as in --set n=32 or --set \"a=1.5 m\". Repeat it for others.",
        HelpName = "name=value",
    };

    private readonly Option<string> threads = new("--threads")
    {
        Description = "Use at most N threads; all cores by default.",
        HelpName = "N",
    };

    public ModelOptions(Command command)
    {
        command.Add(model);
        command.Add(set);
        command.Add(json);
        command.Add(threads);
    }

    public ModelRequest Read(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(model);
        if (string.IsNullOrWhiteSpace(path))
            throw new UsageException("Name a model file.");
        return new(path)
        {
            Parameters = Parameters(parsed.GetValue(set) ?? []),
            Json = parsed.GetValue(json),
            Threads = Count(parsed, threads),
        };
    }

    /// <summary>The value of an option that is a whole number from 1 to a limit, or null when it is not given.</summary>
    public static int? Count(ParseResult parsed, Option<string> option, int limit = 4096) =>
        parsed.GetValue(option) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= limit ? count
        : throw new UsageException($"{option.Name} takes a whole number from 1 to {limit}, not '{text}'.");

    private static Dictionary<string, string> Parameters(string[] settings)
    {
        Dictionary<string, string> parameters = [];
        foreach (var setting in settings)
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } value])
                throw new UsageException($"--set takes name=value, as in --set n=32, not '{setting}'.");
            if (!parameters.TryAdd(name, value))
                throw new UsageException(
                    $"--set gives '{name}' more than once. Keep one, or solve for each with "
                    + $"'germain sweep --vary {name}={parameters[name]},{value}'.");
        }

        return parameters;
    }
}
