namespace Germain;

/// <summary>A value of every mode that the analysis's <see cref="ModeTable"/> derives, or compares with known values.</summary>
/// <param name="Name">The name of the derived value or of the result.</param>
/// <param name="Values">Its value for each mode.</param>
/// <param name="Reference">The known values of the first modes; none when they were not given.</param>
public sealed record ModeColumn(string Name, IReadOnlyList<double> Values, IReadOnlyList<double> Reference)
{
    internal bool IsDerived { get; private init; }

    /// <summary>(value − reference) / |reference| of a mode, by its index; null if the reference is absent or zero.</summary>
    public double? DifferenceOf(int mode) =>
        ReferenceOf(mode) is { } known and not 0 ? (Values[mode] - known) / Math.Abs(known) : null;

    internal double? ReferenceOf(int mode) => mode < Reference.Count ? Reference[mode] : null;

    /// <summary>The derived values, then the results that have a reference, for modes of the given ω or factor.</summary>
    internal static List<ModeColumn> Of(ModeTable? table, IReadOnlyDictionary<string, Curve> results, IEnumerable<double> modes)
    {
        ModeColumn Column(KeyValuePair<string, Curve> one) =>
            new(one.Key, [.. modes.Select(one.Value.At)], table?.Reference?.GetValueOrDefault(one.Key) ?? []);
        return
        [
            .. table?.Derived?.Select(one => Column(one) with { IsDerived = true }) ?? [],
            .. results.Select(Column).Where(column => column.Reference.Count > 0),
        ];
    }
}
