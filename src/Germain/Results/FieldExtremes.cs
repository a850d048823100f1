using Germain.Assembly;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Results;

/// <summary>Finds the least and greatest value of every field of a case.</summary>
internal static class FieldExtremes
{
    public static Dictionary<string, Extremes> Of(NodalValues solution, StressField? stresses, IEnumerable<PlyResult> plies)
    {
        var (points, freedoms) = (solution.Mesh.Points, solution.Discretization.Layout.OfNodes);
        var extremes = new Dictionary<string, Extremes>();
        foreach (var component in (solution.Mesh.Kind | Freedoms.Temperature).Components())
        {
            Widen(extremes, FreedomSets.Names[component], points.Length, node => points[node],
                node => freedoms[node].Has(component) ? solution[node, component] : double.NaN);
        }

        foreach (var quantity in stresses?.Quantities ?? [])
        {
            foreach (var surface in quantity.VariesWithSurface ? [Surface.Top, Surface.Bottom] : new[] { Surface.Top })
            {
                var values = stresses!.Values(quantity.Name, surface);
                Widen(extremes, quantity.Name, values.Length, slot => points[stresses.Slots.Nodes[slot]], slot => values[slot]);
            }
        }

        // A ply's stresses are those of all the plies, and not only of the section's faces.
        foreach (var (name, range) in plies.SelectMany(ply => ply.Extremes).Where(one => one.Key is ['s', '1' or '2', _]))
            Widen(extremes, name, 2, end => end == 0 ? range.MinAt : range.MaxAt, end => end == 0 ? range.Min : range.Max);
        return extremes;
    }

    public static void Widen(
        Dictionary<string, Extremes> extremes, string name, int count, Func<int, Vec3> position, Func<int, double> value)
    {
        var known = extremes.GetValueOrDefault(name);
        var (min, minAt, max, maxAt) = known ?? new(double.PositiveInfinity, default, double.NegativeInfinity, default);
        for (var i = 0; i < count; i++)
        {
            var here = value(i);
            if (here < min)
                (min, minAt) = (here, position(i));
            if (here > max)
                (max, maxAt) = (here, position(i));
        }

        if (min <= max)
            extremes[name] = new(min, minAt, max, maxAt);
    }
}
