using Germain.Recovery;

namespace Germain.Results;

/// <summary>Finds the extremes of every ply of a case.</summary>
internal static class PlyExtremes
{
    public static List<PlyResult> Of(Snapshot snapshot)
    {
        var (mesh, results) = (snapshot.Mesh, new List<PlyResult>());
        if (snapshot.IsPeak || !snapshot.Quantities.Contains(PlyFields.Quantities[0]))
            return results;
        var field = (SmoothedStresses)snapshot.Stresses!;
        var sections = field.InPlies().GroupBy(one => mesh.Parts[one.Part].Region.Section, ReferenceEqualityComparer.Instance);
        var wanted = PlyFields.Quantities.SelectMany(one => Enum.GetValues<Surface>().Select(level => (one, level))).ToList();
        foreach (var same in sections)
        {
            var (slots, section) = (same.ToList(), (Section)same.Key!);
            for (var ply = 0; ply < field.PliesOf(slots[0].Part).Count; ply++)
            {
                var extremes = new Dictionary<string, Extremes>();
                foreach (var (quantity, surface) in wanted)
                {
                    FieldExtremes.Widen(
                        extremes, quantity.Name, slots.Count, i => mesh.Points[field.Slots.Nodes[slots[i].Slot]],
                        i => slots[i].Stresses.Value(quantity, ply, surface));
                }

                results.Add(new(section.Name, ply + 1, extremes));
            }
        }

        return results;
    }
}
