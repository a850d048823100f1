using Germain.Formats.Deck;
using Germain.Formats.Files;
using Germain.Formats.Json;
using Germain.Formats.Matrices;
using Germain.Formats.Report;
using Germain.Formats.Tables;
using Germain.Formats.Text;
using Germain.Formats.Vtk;

namespace Germain.Formats.Output;

/// <summary>What a writer writes about.</summary>
/// <param name="Solution">The results.</param>
/// <param name="Input">The model as it was read.</param>
/// <param name="Path">The model's file.</param>
internal sealed record Solved(Solution Solution, LoadedModel Input, string Path)
{
    /// <summary>Whether the hand calculation is to be shown.</summary>
    public bool Explains { get; init; }

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>What writers have to say of files that they left out.</summary>
    public List<string> Notes { get; } = [];

    public Provenance Provenance => Provenance.Of(Path, Input);

    /// <summary>The content of the report, which its figures' files share.</summary>
    public Page Page => field ??= Compose();

    private Page Compose()
    {
        var page = HtmlReport.Compose(Solution, Provenance, Explains);
        Notes.AddRange(page.Omissions);
        return page;
    }
}

/// <summary>A format that results are written in.</summary>
/// <param name="Name">Its name in <c>--write</c>.</param>
/// <param name="Usual">Whether it is written when <c>--write</c> is not given.</param>
/// <param name="Files">Its files.</param>
internal sealed record Writer(string Name, bool Usual, Func<Solved, IEnumerable<OutputFile>> Files)
{
    /// <summary>Whether it writes what a deck asks for, and so has nothing to say of another model.</summary>
    public bool NeedsDeck { get; init; }

    /// <summary>
    /// What it writes in place of <see cref="Files"/> when it is not asked for by name, if that is less for a large model.
    /// </summary>
    public Func<Solved, IEnumerable<OutputFile>>? Bounded { get; init; }
}

internal static class Writers
{
    public static IReadOnlyList<Writer> All { get; } =
    [
        new("json", Usual: true, solved => [Document(solved)]),
        new("html", Usual: true, solved => [HtmlReport.Of(solved.Page, solved.Solution, solved.Provenance)]),
        OfFields("vtu", VtkFiles.Of, budget: 40_000_000),
        OfFields("csv", CsvFiles.Of, budget: 6_000_000) with { Files = solved => CsvFiles.InFull(solved.Solution) },
        OfDeck("dat", DatWriter.Write),
        OfDeck("frd", FrdWriter.Write),
        OfFigures(FigureFiles.SvgFormat),
        OfFigures(FigureFiles.PngFormat),
        new("mtx", Usual: false, solved => MatrixMarketFiles.Of(solved.Solution)),
    ];

    /// <summary>The writers that run when none is named.</summary>
    public static IReadOnlyList<Writer> Usual(bool ofDeck) =>
    [
        .. All.Where(writer => writer.Usual || (ofDeck && writer.NeedsDeck))
            .Select(writer => writer with { Files = writer.Bounded ?? writer.Files }),
    ];

    private static OutputFile Document(Solved solved) =>
        new(ResultsDocument.FileName, stream => ResultsDocument.Write(stream, solved.Solution, solved.Input));

    private static Writer OfFigures(string format) =>
        new(format, Usual: false, solved => FigureFiles.Of(solved.Page.Pictures, format));

    /// <summary>A writer of whole fields, which unasked writes no more than a budget of numbers.</summary>
    private static Writer OfFields(string name, Func<Solution, long, (List<OutputFile> Files, int Omitted)> files, long budget) =>
        new(name, Usual: true, solved => files(solved.Solution, long.MaxValue).Files)
        {
            Bounded = solved =>
            {
                var (kept, omitted) = files(solved.Solution, budget);
                if (omitted > 0)
                    solved.Notes.Add(
                        $"Of the {name} files, {omitted} are left out for their size. Name {name} in --write to get them all.");
                return kept;
            },
        };

    private static Writer OfDeck(string name, Action<Stream, DeckSolution> write) => new(name, Usual: false, solved =>
    {
        if (solved.Solution.Mesh.FirstNodes is null)
        {
            var deck = ((LoadedDeck)solved.Input).Content;
            return [new($"{solved.Stem}.{name}", stream => write(stream, new(deck, solved.Solution)))];
        }

        solved.Notes.Add($"No .{name} file is written, because the refined mesh does not have the deck's elements.");
        return [];
    })
    {
        NeedsDeck = true,
    };
}
