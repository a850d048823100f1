using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Germain.Formats.Report;

/// <summary>
/// HTML or SVG under construction. In <c>html.Add($"&lt;td&gt;{name}&lt;/td&gt;")</c> the literal parts are markup
/// and every hole is escaped, so a user's text stays text without anyone having to remember it.
/// </summary>
internal sealed class Html
{
    private readonly StringBuilder text = new();

    public bool IsEmpty => text.Length == 0;

    /// <summary>Appends an interpolated string, which has written itself into this instance by the time of the call.</summary>
    public Html Add([InterpolatedStringHandlerArgument("")] Template template)
    {
        System.Diagnostics.Debug.Assert(template.Target == this);
        return this;
    }

    /// <summary>Appends markup that holds none of the user's text.</summary>
    public Html AddMarkup(string markup)
    {
        text.Append(markup);
        return this;
    }

    public void WriteTo(TextWriter writer) => writer.Write(text);

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    public readonly struct Template
    {
        public Template(int literalLength, int formattedCount, Html target)
        {
            (_, _) = (literalLength, formattedCount);
            Target = target;
        }

        public Html Target { get; }

        public void AppendLiteral(string markup) => Target.text.Append(markup);

        public void AppendFormatted(Html markup) => Target.text.Append(markup.text);

        public void AppendFormatted(int count) => Target.text.Append(count.ToString(CultureInfo.InvariantCulture));

        /// <summary>A coordinate in a drawing, to a tenth of a pixel.</summary>
        public void AppendFormatted(double pixels)
        {
            var tenths = (int)Math.Round(10 * Math.Clamp(pixels, -1e6, 1e6));
            Target.text.Append(tenths < 0 ? "-" : "").Append(Math.Abs(tenths) / 10);
            if (tenths % 10 != 0)
                Target.text.Append('.').Append(Math.Abs(tenths) % 10);
        }

        public void AppendFormatted(string? value)
        {
            foreach (var character in value ?? "")
            {
                _ = character switch
                {
                    '<' => Target.text.Append("&lt;"),
                    '>' => Target.text.Append("&gt;"),
                    '&' => Target.text.Append("&amp;"),
                    '"' => Target.text.Append("&quot;"),
                    (< ' ' and not ('\n' or '\t')) or >= '\uFFFE' => Target.text.Append('\uFFFD'),
                    _ => Target.text.Append(character),
                };
            }
        }
    }
}
