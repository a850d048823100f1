using System.CommandLine;
using Germain.Cli.Running;
using Germain.Cli.Screen;
using Germain.Cli.Summary;
using Germain.Cli.Viewing;
using Germain.Formats;
using Germain.Formats.Output;
using Germain.Formats.Report;
using Germain.Formats.Sweeps;

namespace Germain.Cli.Commands;

internal static class SweepCommand
{
    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var command = new Command("sweep", "Solve for every combination of some parameters' values, and tabulate the results.");
        var vary = new Option<string[]>("--vary")
        {
            Description = "The values of a parameter, as in --vary n=4,8,16 or --vary element=acm,bfs. May be repeated.",
            HelpName = "name=a,b,c",
            Required = true,
        };
        var open = new Option<bool>("--open") { Description = "Open the report in a browser." };
        command.Add(vary);
        var (modelOptions, outputOptions) = (new ModelOptions(command), new OutputOptions(command, SweepFiles.Formats));
        var refinementOptions = new RefinementOptions(command, isStudy: false);
        command.Add(open);
        command.SetAction(parsed =>
        {
            var model = modelOptions.Read(parsed);
            var (output, solve) = (outputOptions.Read(parsed, model), refinementOptions.Read(parsed));
            var formats = output.Writers.Select(writer => writer.Name).ToList();
            List<Variation> varied =
                [.. model.Parameters.Select(set => new Variation(set.Key, set.Value)), .. parsed.GetValue(vary)!.Select(Read)];
            if (Sweep.Fault(varied) is { } fault)
                throw new UsageException(fault);
            if (parsed.GetValue(open) && !formats.Contains("html"))
                throw new UsageException("--open shows the report, so --write must include html.");

            if (formats.Count > 0)
                output.Folder.MarkStale(cancellation);
            var sweep = ProgressDisplay.While(
                terminal, progress => Sweep.Run(model.Path, varied, model.Options(progress, cancellation), solve));
            foreach (var warning in sweep.Remarks(run => run.Warnings))
                terminal.Say($"warning: {warning}");
            foreach (var error in sweep.Remarks(run => [run.Error]))
                terminal.Say($"failed: {error}");
            if (sweep.Runs.Any(run => run.Error is null))
            {
                Deliver(sweep, model, output, terminal, cancellation);
                if (parsed.GetValue(open))
                    Browser.Open(Path.GetFullPath(Path.Combine(output.Folder.Location, HtmlReport.FileName)), terminal);
            }

            var failure = sweep.Runs.Select(run => run.Failure).FirstOrDefault(failure => failure is not null);
            return failure is null ? ExitStatus.Success : ExitStatus.Explain(failure, new()).Status;
        });
        return command;
    }

    private static void Deliver(
        Sweep sweep, ModelRequest model, OutputRequest output, Terminal terminal, CancellationToken cancellation)
    {
        if (!model.Json)
            SweepText.Print(terminal, sweep);
        if (output.Writers.Count > 0)
        {
            foreach (var kept in sweep.Save(output.Folder, output.Writers.Select(writer => writer.Name), cancellation))
                terminal.Say($"note: {ResultsFolder.KeptNote(kept)}");
            if (!model.Json)
                terminal.Print($"\nResults are in {output.Folder.Location}");
        }

        if (model.Json)
            SweepFiles.Document(sweep).Write(terminal.Output);
    }

    /// <summary>Commas part the values, except inside a formula's brackets.</summary>
    private static Variation Read(string option)
    {
        if (option.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } list])
            throw new UsageException($"--vary takes name=values, as in --vary n=4,8,16, not '{option}'.");
        List<string> values = [];
        foreach (var piece in list.Split(','))
        {
            if (values is [.., var last] && last.Count('(') > last.Count(')'))
                values[^1] += $",{piece}";
            else
                values.Add(piece);
        }

        return new(name, values.ConvertAll(value => value.Trim()));
    }
}
