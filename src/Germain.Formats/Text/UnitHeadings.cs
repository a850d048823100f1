namespace Germain.Formats.Text;

/// <summary>The headings of columns, rows and axes.</summary>
internal static class UnitHeadings
{
    /// <summary>A name with its unit in brackets, or alone if it is a pure number.</summary>
    public static string In(this string name, string unit) => unit.Length == 0 ? name : $"{name} ({unit})";
}
