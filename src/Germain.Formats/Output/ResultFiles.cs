using Germain.Formats.Json;
using Germain.Formats.Output;
using Germain.Formats.Report;
using Germain.Modeling;

namespace Germain.Formats;

/// <summary>
/// Writes a solution as the <c>germain</c> command does. Given the file that the model was read from, the output names it, holds
/// its warnings, and places each message in it.
/// </summary>
public static class ResultFiles
{
    /// <summary>Writes the results document, <c>results.json</c>, and leaves the stream open.</summary>
    public static void WriteJson(this Solution solution, Stream stream, ModelFile? source = null) =>
        ResultsDocument.Write(Argument.NotNull(stream), solution, Of(solution, source).Input);

    /// <summary>Writes the report, one HTML page that needs no other file, and leaves the stream open.</summary>
    public static void WriteReport(this Solution solution, Stream stream, ModelFile? source = null)
    {
        var solved = Of(solution, source);
        HtmlReport.Of(solved.Page, solution, solved.Provenance).Write(Argument.NotNull(stream));
    }

    /// <summary>
    /// Writes the results document, the report, and the VTU and CSV files to a folder; for a deck's file, also its .dat and .frd.
    /// They replace the results of an earlier run only when all are complete.
    /// </summary>
    /// <returns>Notes on files that were left out for their size, or renamed because they were in the way.</returns>
    public static IReadOnlyList<string> Save(
        this Solution solution, string folder, ModelFile? source = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        var solved = Of(solution, source);
        var files = Writers.Usual(ofDeck: solved.Input is Deck.LoadedDeck).SelectMany(writer => writer.Files(solved));
        var kept = new ResultsFolder(folder).Sparing(solved.Input.Sources.Files).Replace(files, cancellation);
        solved.Notes.AddRange(kept.Select(ResultsFolder.KeptNote));
        return solved.Notes;
    }

    /// <summary>Writes every figure of the report as SVG and as PNG, in <c>figures</c> under a folder.</summary>
    /// <returns>The paths of the files.</returns>
    public static IReadOnlyList<string> SaveFigures(this Solution solution, string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        var pictures = Of(solution, null).Page.Pictures;
        var files = FigureFiles.Of(pictures, FigureFiles.SvgFormat).Concat(FigureFiles.Of(pictures, FigureFiles.PngFormat))
            .ToList();
        Directory.CreateDirectory(Path.Combine(folder, FigureFiles.Folder));
        files.ForEach(file => file.Place(folder));
        return files.ConvertAll(file => Path.Combine(folder, file.Name));
    }

    private static Solved Of(Solution solution, ModelFile? source) =>
        new(Argument.NotNull(solution), source?.Loaded ?? new(solution.Model, new(), []), source?.Name ?? "model");
}
