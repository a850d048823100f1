using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>Moving loads.</summary>
internal static class TrainKeys
{
    private static readonly Kind<IReadOnlyList<Axle>> Axles = Collections.Pair(NotNegative(Measure.Length), Number(Measure.Force))
        .Select(pair => new Axle(pair.First, pair.Second), axle => (axle.Distance, axle.Force)).List();

    public static readonly Kind<Crossing> Crossing = Entry.Block<Crossing>("a moving train", (entry, saved) => new(
        Train(entry, saved?.Train), entry.Need("speed", Positive(Measure.Speed), saved?.Speed, "Its speed along the route.")));

    public static Analysis Moving(Entry entry, MovingAnalysis saved) => new MovingAnalysis(entry.Name, Train(entry, saved.Train))
    {
        Lane = entry.Get(
            "lane", Number(Measure.ForcePerLength), saved.Lane,
            "An upward force per length of the route, which acts wherever it makes a result worse."),
    };

    /// <summary>Notes the analyses that combinations may name, which are read after them.</summary>
    public static void DefineVarying(Entry model)
    {
        foreach (var (name, analysis) in (model.Has("analyses") ? model.NodeOf("analyses") as YamlMap : null)?.Pairs ?? [])
        {
            if ((analysis as YamlMap)?["type"] is YamlScalar type && type.Text.ToUpperInvariant() is "SPECTRUM" or "MOVING")
                model.Sound?.VaryingActions.Add(name.Text);
        }
    }

    private static Train Train(Entry entry, Train? saved) => new(
        entry.Need("along", PlaceKeys.At, saved?.Along, "The members in the order in which they are crossed, or {line: [P, Q]}."),
        entry.Get("axles", Axles, saved?.Axles, "Each axle's [distance behind the front, upward force].") ?? [])
    {
        Track = entry.Maybe("track", Size, saved?.Track, "The distance between two lines of wheels, which share every force."),
    };
}
