using System.CommandLine;
using Germain.Cli.Running;
using Germain.Cli.Screen;
using Germain.Cli.Summary;
using Germain.Cli.Viewing;
using Germain.Explaining;
using Germain.Formats;
using Germain.Formats.Files;
using Germain.Formats.Gmsh;
using Germain.Formats.Json;
using Germain.Formats.Output;
using Germain.Formats.Report;
using Germain.Formats.Text;
using Germain.Meshing;

namespace Germain.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var command = new Command(
            "check",
            "Validate a model, and print its size, mass, total loads and the memory that a run would need. "
            + "Of a STEP file, alone or in a model, list the faces.");
        var options = new ModelOptions(command);
        var open = new Option<bool>("--open") { Description = "Draw the model, with its supports and loads, in a browser." };
        var explain = new Option<bool>("--explain")
        {
            Description = "Show a small model's stiffness and load vector, which need no supports.",
        };
        command.Add(open);
        command.Add(explain);
        command.SetAction(parsed =>
        {
            var (request, sources) = (options.Read(parsed), new SourceMap(cancellation));
            return ExitStatus.Of(terminal, sources, () =>
            {
                var drawing = GmshFile.IsStep(request.Path)
                    ? ListFaces(request, sources, terminal)
                    : Check(request, parsed.GetValue(explain), sources, terminal, cancellation);
                if (parsed.GetValue(open))
                    Show(drawing, request.Path, sources, terminal);
                return ExitStatus.Success;
            });
        });
        return command;
    }

    /// <summary>Prints the check of a model, and returns its page.</summary>
    private static OutputFile Check(
        ModelRequest request, bool explains, SourceMap sources, Terminal terminal, CancellationToken cancellation)
    {
        var input = request.Load(sources, terminal);
        var check = ProgressDisplay.While(terminal, progress => input.Model.Check(request.Options(progress, cancellation)));
        terminal.Remark(sources, check.Warnings, check.Notes);
        var working = explains ? SystemWorking.Unsolved(input.Model, request.Options(null, cancellation)) : [];
        request.Explain(working, terminal);
        if (request.Json)
        {
            ResultsDocument.Write(terminal.Output, check, input);
        }
        else
        {
            ModelText.Print(terminal, check, request.Path, input.Tables);
            FaceText.Print(terminal, PartFace.Of(check.Mesh), input.Model.Units.Length);
        }

        return HtmlReport.Of(check, Provenance.Of(request.Path, input), working);
    }

    /// <summary>Prints the faces of a STEP file, and returns its page.</summary>
    private static OutputFile ListFaces(ModelRequest request, SourceMap sources, Terminal terminal)
    {
        if (request.Parameters.Count > 0)
            throw new UsageException("--set gives a value to a parameter of a model, and a STEP file has none.");
        var part = CadPart.Read(request.Path, sources);
        var (faces, length) = (PartFace.Of(part), part.Model.Units.Length);
        if (request.Json)
        {
            ResultsDocument.Write(terminal.Output, faces, length);
        }
        else
        {
            terminal.Print($"{Path.GetFileName(request.Path)} has {TextTable.Count(faces.Count, "face")}. --open draws them.");
            FaceText.Print(terminal, faces, length, $" {length}");
        }

        return HtmlReport.Of(part, faces, new(request.Path, []));
    }

    private static void Show(OutputFile drawing, string path, SourceMap sources, Terminal terminal)
    {
        var folder = new ResultsFolder(Path.ChangeExtension(path, ".results")).Sparing(sources.Files);
        folder.Add(drawing, sources.Cancellation);
        terminal.Say($"The model is drawn in {Path.Combine(folder.Location, drawing.Name)}");
        Browser.Open(Path.GetFullPath(Path.Combine(folder.Location, drawing.Name)), terminal);
    }
}
