using Germain.Formats.Keys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>Load cases and combinations.</summary>
internal static class LoadKeys
{
    public static readonly Kind<string> CaseName = Reference("load case", reading => reading.Cases);

    public static readonly Kind<LoadCase> Case = Entry.Block<IReadOnlyList<Load>>("a load", LoadEntryKeys.Build)
        .Entries().Flattened()
        .Owned((name, loads) => new LoadCase(name, loads), loadCase => loadCase.Loads);

    /// <summary>Rules have been written out by now, so only the schema knows of their lists and maps.</summary>
    public static readonly Kind<Combination> Combination =
        (Ratio with { Schema = () => Schemas.Type("number", "string", "array", "object") })
            .By(Reference("load case", reading => [.. reading.Cases, .. reading.VaryingActions]))
            .Owned((name, factors) => new Combination(name, factors), combination => combination.Factors);

    public static IReadOnlyDictionary<string, double>? MassFrom(Entry entry, IReadOnlyDictionary<string, double>? saved) =>
        entry.Get(
            "mass_from", Ratio.By(CaseName), saved, "The cases whose downward loads are also mass: {dead: 1, live: 0.3}.");

    /// <summary>The key <c>case</c> of an analysis that takes one.</summary>
    public static string? OneCase(Entry entry, string? saved) =>
        entry.Get("case", CaseName, saved, "The load case or combination; may be left out when there is only one.");
}
