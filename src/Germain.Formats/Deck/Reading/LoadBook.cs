using System.Runtime.InteropServices;
using Germain.Modeling;

namespace Germain.Formats.Deck;

internal enum LoadKind
{
    Held,
    Force,
    Pressure,
    Traction,
    Line,
    Gravity,
    Centrifugal,
    Temperature,
    PointHeat,
    Flux,
    Source,
    Film,
    Radiation,
}

/// <summary>What a load acts on. A later step's load with the same key replaces it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Target">The node or element.</param>
/// <param name="Index">The component, side or axis.</param>
/// <param name="Set">For a body load, the element set and whatever else tells it from others.</param>
internal readonly record struct LoadKey(LoadKind Kind, int Target, int Index = 0, string? Set = null)
{
    /// <summary>Whether it leads by a quarter of a cycle, in steady-state dynamics.</summary>
    public bool IsImaginary { get; init; }

    public bool IsHeat => Kind >= LoadKind.PointHeat || (Kind == LoadKind.Held && Index == FreedomSets.Temperature);
}

/// <summary>What the loads of one card share.</summary>
/// <param name="Keyword">The keyword whose OP=NEW removes them.</param>
/// <param name="Step">The number of the step that gave them; 0 before the first.</param>
/// <param name="Amplitude">Their factor in time.</param>
internal sealed record LoadOrigin(string Keyword, int Step, Amplitude? Amplitude)
{
    /// <summary>For supports that keep the displacement of an earlier step, that step.</summary>
    public Step? RelativeTo { get; init; }
}

/// <summary>The elements of a body load, its direction or axis, and a point on that axis.</summary>
internal sealed record Body(int[] Elements, Vec3 Direction, Vec3 Origin = default);

/// <summary>The size of a load.</summary>
/// <param name="Value">What an amplitude multiplies.</param>
/// <param name="Origin">Its card.</param>
/// <param name="Place">Its line.</param>
internal readonly record struct LoadEntry(double Value, LoadOrigin Origin, DeckPlace Place)
{
    /// <summary>A film's coefficient, an emissivity, or a temperature's gradient.</summary>
    public double Second { get; init; }

    public Body? Body { get; init; }
}

/// <summary>The loads and supports in force, which carry over from step to step.</summary>
internal sealed class LoadBook(IEnumerable<KeyValuePair<LoadKey, LoadEntry>> start)
{
    public Dictionary<LoadKey, LoadEntry> Entries { get; } = new(start);

    /// <summary>Loads of one step add up. Those of earlier steps, and all prescribed values, are replaced.</summary>
    public void Put(LoadKey key, LoadEntry entry)
    {
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(Entries, key, out var exists);
        var adds = exists && known.Origin.Step == entry.Origin.Step && key.Kind is not (LoadKind.Held or LoadKind.Temperature);
        if (adds && known.Origin.Amplitude != entry.Origin.Amplitude)
            throw entry.Place.Error(
                "This step loads the same place twice, with different amplitudes. Join the two loads into one.");
        var isSameBodyLoad = known.Body?.Origin == entry.Body?.Origin && known.Body?.Direction == entry.Body?.Direction;
        if (adds && (key.Kind is LoadKind.Film or LoadKind.Radiation || !isSameBodyLoad))
            throw entry.Place.Error("This step has given this place a load of this kind already. Keep one of the two.");
        known = adds ? entry with { Value = known.Value + entry.Value } : entry;
    }

    public void Remove(Func<LoadKey, LoadEntry, bool> test)
    {
        foreach (var (key, entry) in Entries)
        {
            if (test(key, entry))
                Entries.Remove(key);
        }
    }

    /// <summary>
    /// The loads as they stand at a time in a step, without amplitudes; those that follow the total time may keep theirs.
    /// </summary>
    public LoadBook At(double start, double time, bool keepTotalTime)
    {
        var (book, ends) = (new LoadBook(Entries), new Dictionary<LoadOrigin, (double Factor, LoadOrigin Plain)>());
        foreach (var (key, entry) in Entries)
        {
            if (entry.Origin.Amplitude is not { } amplitude || (keepTotalTime && amplitude.InTotalTime))
                continue;
            if (!ends.TryGetValue(entry.Origin, out var end))
                ends[entry.Origin] = end = (amplitude.From(start).At(time), entry.Origin with { Amplitude = null });
            book.Entries[key] = entry with { Value = end.Factor * entry.Value, Origin = end.Plain };
        }

        return book;
    }
}
