using System.Buffers;
using System.Text;
using Germain.Formats.Text;

namespace Germain.Formats.Tables;

/// <summary>
/// Writes CSV (RFC 4180) in UTF-8. Numbers keep every digit, and text that a spreadsheet would run as a formula stays text.
/// </summary>
internal sealed class CsvWriter(Stream stream)
{
    private const int LongestNumber = 40;

    /// <summary>Semicolons and tabs part the cells in some spreadsheets' settings.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\";\t\r\n");

    private readonly byte[] buffer = new byte[1 << 14];
    private int length;
    private bool inRow;

    public CsvWriter Text(string? text)
    {
        text ??= "";
        var isFormula = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];
        if (isFormula || text is ['\t' or '\r' or '\n', ..])
            text = "'" + text;

        if (text.AsSpan().ContainsAny(NeedQuotes))
            text = $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        StartCell();
        if (Encoding.UTF8.TryGetBytes(text, buffer.AsSpan(length, buffer.Length - length - 2), out var written))
        {
            length += written;
            return this;
        }
        Flush();
        stream.Write(Encoding.UTF8.GetBytes(text));
        return this;
    }

    /// <summary>Writes a number; one that is not finite leaves its cell empty.</summary>
    public CsvWriter Number(double value)
    {
        StartCell();
        if (double.IsFinite(value))
            length += ShortestDecimal.Write(value, buffer.AsSpan(length));
        return this;
    }

    public void EndRow()
    {
        "\r\n"u8.CopyTo(buffer.AsSpan(length));
        (length, inRow) = (length + 2, false);
    }

    public void Flush()
    {
        stream.Write(buffer, 0, length);
        length = 0;
    }

    private void StartCell()
    {
        if (length > buffer.Length - LongestNumber)
            Flush();
        if (inRow)
            buffer[length++] = (byte)',';
        inRow = true;
    }
}
