using System.CommandLine;
using Germain.Cli.Commands;
using Germain.Cli.Screen;
using Germain.Modeling;

namespace Germain.Cli;

/// <summary>The <c>germain</c> command.</summary>
internal static class Application
{
    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation) =>
        ExitStatus.Of(terminal, new(), () => Invoke(args, terminal, cancellation));

    private static int Invoke(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var root = new Command("germain", "Structural finite elements: statics, vibration, buckling and heat.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            JobOption.Create(terminal, cancellation),
            JobOption.CreateVersion(terminal),
            RunCommand.Create(terminal, cancellation),
            CheckCommand.Create(terminal, cancellation),
            RunCommand.CreateConverge(terminal, cancellation),
            SweepCommand.Create(terminal, cancellation),
            NewCommand.Create(terminal),
            SectionsCommand.Create(terminal),
            VerifyCommand.Create(terminal, cancellation),
            SchemaCommand.Create(terminal),
        };

        // An argument that starts with @ is a name like any other.
        var words = args is [] ? ["--help"] : JobOption.Respell(args, root);
        var parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            throw new UsageException(Explain(parsed));
        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Text,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
    }

    private static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var help = $"See 'germain {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help'.";
        var words = parsed.Tokens.Select(token => token.Value).Where(word => word.StartsWith("--", StringComparison.Ordinal));
        var known = command.Options.Select(option => option.Name).ToList();
        var word = command.Subcommands.Count > 0 ? null : words.FirstOrDefault(word => !known.Contains(word) && word != "--");
        if ((word ?? parsed.UnmatchedTokens.ElementAtOrDefault(0)) is not { } unknown)
            return $"{string.Join(' ', parsed.Errors.Select(error => error.Message))} {help}";
        if (command.Subcommands.Count > 0 && File.Exists(unknown))
            return $"Say what to do with '{unknown}', as in 'germain run {unknown}'.";
        var nearest = Spelling.Nearest(unknown, known.Concat(command.Subcommands.Select(subcommand => subcommand.Name)));
        return $"'{unknown}' is not expected here. {(nearest is null ? help : $"Did you mean '{nearest}'?")}";
    }
}
