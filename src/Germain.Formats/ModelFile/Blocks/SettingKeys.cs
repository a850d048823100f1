using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>The units and parameters, on which every other value depends.</summary>
internal static class SettingKeys
{
    public static readonly Kind<Units> Units = Entry.Block<Units>("the units", (entry, saved) =>
    {
        var areKnown = saved is null || (IsUnit(saved.Length, Measure.Length) && IsUnit(saved.Force, Measure.Force));
        var known = areKnown ? saved : null;
        var length = entry.Get(
            "length", UnitOf(Measure.Length, "m, mm, cm, in, ft"), known?.Length, "The unit of length; m by default.");
        var force = entry.Get(
            "force", UnitOf(Measure.Force, "N, kN, MN, lbf, kip"), known?.Force, "The unit of force; N by default.");
        var scale = entry.Get(
            "temperature", UnitOf(Measure.Temperature, "degC, K, degF"), saved?.Temperature,
            "The temperature scale: degC, K or degF.");
        var labels = entry.Maybe(
            "labels", Collections.Pair(Caption, Caption), areKnown ? null : (saved!.Length, saved.Force),
            "Names for units of length and force whose size is not known, as in a deck: [L, F].");
        entry.AtMostOne("length", "labels");
        entry.AtMostOne("force", "labels");
        var (metres, newtons) = labels is null ? (SizeOf(length), SizeOf(force)) : (double.NaN, double.NaN);
        var system = new UnitSystem(metres, newtons, scale is null ? null : UnitTable.Find(scale));
        entry.Sound?.Scope = new(system);
        var units = new Units(labels?.First ?? length ?? "m", labels?.Second ?? force ?? "N") { Temperature = system.Scale };
        entry.Sound?.Units = units;
        return units;
    });

    private static readonly Kind<IReadOnlyList<YamlScalar>> Definitions = Written.Named(value => value.Text, Define);

    private static readonly Kind<Term?> Evaluated =
        Kind<Term?>.ReadOnly((reading, _, parameter) => reading.Scope.Parameter(parameter), Written.Schema);

    public static readonly Kind<bool> Parameters = Kind<bool>.ReadOnly(ReadParameters, Definitions.Schema);

    /// <summary>A word that stands for nothing is a slip in a formula, and is reported as one.</summary>
    public static void CheckUnusedWords(Reading reading, YamlNode root)
    {
        foreach (var (name, place) in reading.Words.UnusedIn(root))
            reading.TryRead(Evaluated, place, out _, name);
    }

    /// <summary>
    /// Defines every parameter, applies the caller's settings, and works each out, so as to check an unused one.
    /// </summary>
    private static bool ReadParameters(Reading reading, YamlNode node, string name)
    {
        Definitions.Read(reading, node, name);
        foreach (var (parameter, text) in reading.Settings.Where(setting => reading.Scope.Has(setting.Key)))
            reading.Scope.Define(parameter, text);
        foreach (var (key, value) in (node as YamlMap)?.Pairs ?? [])
        {
            var text = reading.Settings.GetValueOrDefault(key.Text) ?? (value as YamlScalar)?.Text ?? "";
            if (reading.Words.TryAdd(key.Text, text, value, reading.Scope))
                continue;
            reading.TryRead(Evaluated, value, out _, key.Text);
            if (DrawnNumbers.Doubt(text, isLength: true) is { } doubt)
                reading.Warn(doubt, value);
        }

        return true;
    }

    private static void Define(Reading reading, YamlScalar key, YamlScalar? value)
    {
        if (!Cursor.IsName(key.Text) || key.Text == "pi")
            reading.Report(new(
                $"{key.Description} cannot name a parameter. Use letters, digits and _, starting with a letter.", key));
        reading.Scope.Define(key.Text, value?.Text, value);
    }

    private static double SizeOf(string? unit) => unit is null ? 1 : UnitTable.Find(unit)!.Size;

    private static bool IsUnit(string unit, Measure measure) => UnitTable.Find(unit)?.Dimension == measure.Dimension;

    private static Kind<string> UnitOf(Measure measure, string usual) => Name
        .Select(unit => UnitTable.InOwnCase(unit) ?? unit, unit => unit)
        .Where(unit => IsUnit(unit, measure), $"be the unit of {measure.Name} ({usual})");
}
