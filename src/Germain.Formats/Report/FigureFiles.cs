using Germain.Formats.Files;

namespace Germain.Formats.Report;

/// <summary>The pictures of a report, each as a file that is named by its number and subject.</summary>
internal static class FigureFiles
{
    public const string Folder = "figures";
    public const string SvgFormat = "svg";
    public const string PngFormat = "png";

    public static IEnumerable<OutputFile> Of(IReadOnlyList<ListedPicture> pictures, string format)
    {
        if (format == PngFormat && Painter.Font is null)
            throw new IOException("This build has no font, since it was made without Node.js. Use --write svg, or build again with it.");
        var (names, most) = (new FileNames(), Math.Max(10, pictures.Max(one => one.Number) ?? 0));
        foreach (var (number, words, title, picture) in pictures)
        {
            var subject = string.Join('-', words.Split([' ', '\u00A0'], StringSplitOptions.RemoveEmptyEntries));
            var name = $"{Folder}/{(number is { } known ? names.Claim(FileNames.Number(known - 1, most), subject) : names.Claim(subject))}.{format}";
            yield return format == SvgFormat
                ? OutputFile.Text(name, Svg.Document(picture, title).WriteTo)
                : new(name, stream => stream.Write(Painter.Paint(picture).ToPng()));
        }
    }
}
