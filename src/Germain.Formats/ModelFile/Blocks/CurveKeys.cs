using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.TableFiles;
using Germain.Formats.Text;
using Germain.Formats.Yaml;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>Histories and spectra: a formula, a table or a file. What was read from a file is saved as a table.</summary>
internal static class CurveKeys
{
    private static readonly Kind<TableFile> FileOptions = Entry.Block<TableFile>("a table file", (entry, _) =>
    {
        var source = Options(entry);
        entry.AtMostOne("against", "step");
        return source;
    });

    public static readonly Kind<Curve> History = Curves(new("t", Measure.Ratio));
    public static readonly Kind<Curve> Ground = Curves(new("t", Measure.Acceleration), thenRests: true);
    public static readonly Kind<Curve> Spectrum = Curves(new("T", Measure.Acceleration));
    public static readonly Kind<Curve> Amplitude = Curves(new("f", Measure.Ratio));
    public static readonly Kind<Curve> LoadDensity = Curves(
        new("f", new("a squared factor per frequency", "1/Hz", new(Time: 1))));
    public static readonly Kind<Curve> GroundDensity = Curves(new("f", Measure.AccelerationDensity));

    private static TableFile Options(Entry entry) => new(
        entry.Need("file", Written, null, "A CSV or text file, or a PEER AT2 or CSMIP V2 record."))
    {
        Column = entry.Get(
            "column", Written, null,
            "The column of the values, by its heading or its number from 1; 'all' for several values to a line."),
        Unit = entry.Get("unit", Written, null, "The unit of the values, such as g or m/s^2; 1 takes them as they stand."),
        Against = entry.Get("against", Written, null, "The column of the times, periods or frequencies."),
        AgainstUnit = entry.Get("against_unit", Written, null, "Their unit, such as s, ms or Hz."),
        Step = entry.Maybe(
            "step", Positive(Measure.Time), null, "The time between values, for a file without a column of times."),
        Scale = entry.Get("scale", Ratio, null, "A factor on the values.", usual: 1),
    };

    private static Kind<Curve> Curves(CurveSort sort, bool thenRests = false)
    {
        var expression = FormulaIn(sort.Variable, sort.Measure);
        var formula = expression.Shorthand(FormulaCurve.Of) with
        {
            Write = (writing, curve, name) => FormulaCurve.ExpressionOf(curve) is { } known
                ? expression.Write(writing, known, name)
                : writing.Refuse(
                    "is a curve given by C# code, which a file cannot hold. "
                    + "Make it with Curve.Table, Formula.History or Formula.Spectrum."),
        };
        var table = Collections.Pair(Number(sort.Against), Number(sort.Measure)).List()
            .Where(Rises, $"have rising {(sort.Variable == "f" ? sort.Abscissae : "times or periods")}")
            .Select(rows => Curve.Table(rows), curve => curve.Points!);
        var named = Kind<Curve>.ReadOnly((reading, node, _) => Load(reading, new((YamlScalar)node)), Name.Schema);
        var file = Kind<Curve>.ReadOnly(
            (reading, node, name) => Load(reading, FileOptions.Read(reading, node, name)), FileOptions.Schema);
        return formula
            .Or(IsFileName, named, when: _ => false)
            .OrList(table, when: curve => curve.Points is not null)
            .OrMap(file, when: _ => false);

        Curve Load(Reading reading, TableFile source)
        {
            var points = source.Read(reading, sort);

            // The ground comes to rest one step after its record ends.
            if (thenRests && points is [.., var before, var last] && last.Y != 0)
                points.Add((2 * last.X - before.X, 0));
            return Curve.Table(points);
        }
    }

    private static bool Rises(IReadOnlyList<(double X, double Y)> rows) =>
        rows.Zip(rows.Skip(1)).All(pair => pair.First.X <= pair.Second.X);

    /// <summary>No formula ends in a point, a letter and more letters or digits.</summary>
    private static bool IsFileName(YamlNode node) => node is YamlScalar scalar
        && Path.GetExtension(scalar.Text) is ['.', var first, _, ..] extension && char.IsAsciiLetter(first)
        && extension.Skip(1).All(char.IsAsciiLetterOrDigit) && !Numbers.TryParse("1" + extension, out _);
}
