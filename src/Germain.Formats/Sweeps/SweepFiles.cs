using System.Globalization;
using System.Text;
using System.Text.Json;
using Germain.Formats.Files;
using Germain.Formats.Json;
using Germain.Formats.Report;
using Germain.Formats.Tables;

namespace Germain.Formats.Sweeps;

/// <summary>A sweep's results document, CSV table, report and plot.</summary>
internal static class SweepFiles
{
    /// <summary>Those that are written unless others are named.</summary>
    public static IReadOnlyList<string> Usual { get; } = ["json", "html", "csv"];

    /// <summary>Their names in <c>--write</c>.</summary>
    public static IReadOnlyList<string> Formats { get; } = [.. Usual, FigureFiles.SvgFormat, FigureFiles.PngFormat];

    public static IEnumerable<OutputFile> Of(Sweep sweep, string format) => format switch
    {
        "json" => [Document(sweep)],
        "html" => [OutputFile.Text(HtmlReport.FileName, SweepReport.Of(sweep).WriteTo)],
        "csv" => [new("csv/sweep.csv", stream => WriteTable(stream, sweep))],
        _ => SweepReport.FigureOf(sweep) is ({ } picture, var caption, _, _)
            ? FigureFiles.Of([new(null, "sweep", caption, picture)], format)
            : [],
    };

    public static OutputFile Document(Sweep sweep) =>
        new(ResultsDocument.FileName, stream => JsonWriting.Document(stream, json => WriteDocument(json, sweep)));

    /// <summary>Each run is its own results document, with its parameters in front.</summary>
    private static void WriteDocument(Utf8JsonWriter json, Sweep sweep)
    {
        json.WriteNumber("germain", ResultsDocument.Version);
        json.Objects("runs", sweep.Runs, run =>
        {
            json.Named("parameters", run.Parameters, (name, text) =>
            {
                if (Bare(text) is { } number)
                    json.Number(name, number);
                else
                    json.WriteString(name, text);
            });
            if (run.Document is null)
            {
                json.WriteString("error", run.Error);
                return;
            }

            using var document = JsonDocument.Parse(run.Document);
            foreach (var property in document.RootElement.EnumerateObject().Where(property => property.Name != "germain"))
                property.WriteTo(json);
        });
        json.Strings("warnings", sweep.Remarks(run => run.Warnings));
    }

    private static double? Bare(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;

    private static void WriteTable(Stream stream, Sweep sweep)
    {
        var (table, csv) = (new SweepTable(sweep), new CsvWriter(stream));
        List<(string Heading, Action<int> Write)> columns = [];
        foreach (var name in sweep.Varied.Select(one => one.Parameter))
        {
            string TextOf(int run) => sweep.Runs[run].Parameters[name];
            columns.Add((name, run => _ = Bare(TextOf(run)) is { } number ? csv.Number(number) : csv.Text(TextOf(run))));
        }

        foreach (var result in table.Results)
        {
            void Add(string heading, Func<SweepValue?, double?> part) =>
                columns.Add((heading, run => csv.Number(part(table.At(run, result)) ?? double.NaN)));
            Add(result.Heading, value => value?.Value);
            if (result.Waves is not null)
                columns.Add(($"{result.Name} waves", run => csv.Text(table.At(run, result)?.Waves)));
            if (result.Reference is null)
                continue;
            Add($"{result.Name} reference", value => value?.Reference);
            Add($"{result.Name} difference", value => value?.Difference);
        }

        columns.Add(("warnings", run => csv.Number(sweep.Runs[run].Warnings.Count)));
        columns.Add(("error", run => csv.Text(sweep.Runs[run].Error)));

        // Without this mark a spreadsheet misreads letters beyond ASCII.
        var texts = columns.Select(column => column.Heading).Concat(sweep.Varied.SelectMany(one => one.Values));
        if (!texts.Concat(sweep.Runs.Select(run => run.Error)).All(text => Ascii.IsValid(text)))
            stream.Write(Encoding.UTF8.Preamble);
        columns.ForEach(column => csv.Text(column.Heading));
        csv.EndRow();
        for (var run = 0; run < sweep.Runs.Count; run++)
        {
            columns.ForEach(column => column.Write(run));
            csv.EndRow();
        }

        csv.Flush();
    }
}
