using Germain.Formats.Files;

namespace Germain.Formats.Report;

/// <summary>The pictures of a report, each as a file that is named by its number and subject.</summary>
internal static class FigureFiles
{
    public const string Folder = "figures";
    public const string SvgFormat = "svg";
    public const string PngFormat = "png";

    private const int Longest = 48;

    public static IEnumerable<OutputFile> Of(IReadOnlyList<ListedPicture> pictures, string format)
    {
        if (format == PngFormat && Painter.Font is null)
            throw new IOException("This build was made without Node.js, and has no font. Use --write svg, or build it again.");
        var (names, most) = (new FileNames(), Math.Max(10, pictures.Max(one => one.Number) ?? 0));
        foreach (var (number, words, title, picture) in pictures)
        {
            var subject = Stem(words);
            var stem = number is { } known ? names.Claim(FileNames.Number(known - 1, most), subject) : names.Claim(subject);
            var name = $"{Folder}/{stem}.{format}";
            yield return format == SvgFormat
                ? OutputFile.Text(name, Svg.Document(picture, title).WriteTo)
                : new(name, stream => stream.Write(Painter.Paint(picture).ToPng()));
        }
    }

    /// <summary>As many whole words as a short name holds.</summary>
    private static string Stem(string words) => words.Split([' ', '\u00A0'], StringSplitOptions.RemoveEmptyEntries)
        .Where(word => word is not ("the" or "The" or "for" or "of" or "in" or "along" or "against"))
        .Aggregate("", (stem, word) => stem.Length == 0 ? word : stem.Length + word.Length < Longest ? $"{stem}-{word}" : stem);
}
