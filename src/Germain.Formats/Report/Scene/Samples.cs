using Germain.Meshing;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>Values at the nodes of a mesh, or at its slots if they are given.</summary>
internal sealed record Samples(Mesh Mesh, double[] Values, StressSlots? Slots = null)
{
    /// <summary>Whether a node is too near a singular place for the value there to mean anything.</summary>
    public Func<int, bool>? IsSpoilt { get; init; }

    /// <summary>The extremes in some parts of the mesh, or in all, and those at the nodes that are not spoilt.</summary>
    public (Extremes? Range, Extremes? Regular) Extremes(IReadOnlyList<int>? parts = null)
    {
        var values = Values;
        if (parts is not null && parts.Count < Mesh.Parts.Count)
        {
            values = Array.ConvertAll(Values, _ => double.NaN);
            foreach (var index in parts.SelectMany(part => Slots?.OfParts[part] ?? Mesh.Parts[part].Nodes))
                values[index] = Values[index];
        }

        var range = ((Extremes?)null).Widen(values, Mesh.Points, Slots?.Nodes);
        if (IsSpoilt is null || range is null)
            return (range, range);

        // Only the values that would widen the range so far are asked about, and only those count.
        var (clear, min, max) = (Array.ConvertAll(values, _ => double.NaN), double.MaxValue, double.MinValue);
        for (var i = 0; i < values.Length; i++)
        {
            var isOuter = values[i] <= min + 1e-7 * Math.Abs(min) || values[i] >= max - 1e-7 * Math.Abs(max);
            if (isOuter && !IsSpoilt(Slots?.Nodes[i] ?? i))
                (clear[i], min, max) = (values[i], Math.Min(min, values[i]), Math.Max(max, values[i]));
        }

        var regular = ((Extremes?)null).Widen(clear, Mesh.Points, Slots?.Nodes);
        return (range, regular?.Largest() > 1e-6 * range.Largest() ? regular : range);
    }
}
