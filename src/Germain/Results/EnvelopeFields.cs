using Germain.Elements;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Results;

/// <summary>The bounds of one quantity at every slot of the regions.</summary>
internal sealed record EnvelopeField(Quantity Quantity, Surface Surface, ManyBounds Bounds);

/// <summary>The bounds of the regions' results, point by point.</summary>
internal sealed class EnvelopeFields
{
    private readonly EnvelopeTerms terms;
    private readonly Dictionary<string, List<(double[] Min, double[] Max)>> moments = [];

    public EnvelopeFields(EnvelopeTerms terms)
    {
        this.terms = terms;
        var stresses = terms.First.Snapshot.Stresses!;
        Slots = stresses.Slots;
        var translations = (terms.First.Solution.Mesh.Kind & Freedoms.Translations).Components().Select(axis =>
            new EnvelopeField(new(FreedomSets.Names[axis], new(0, 1)), Surface.Top, EnvelopeTerms.Widest(
                terms.Each(one => Array.ConvertAll(Slots.Nodes, node => one.Solution[node, axis])))));
        All =
        [
            .. translations,
            .. from quantity in stresses.Quantities
               where IsKept(quantity)
               from surface in quantity.VariesWithSurface ? [Surface.Top, Surface.Bottom] : new[] { Surface.Top }
               select new EnvelopeField(quantity, surface, EnvelopeTerms.Widest(Each(quantity.Name, surface))),
        ];
        moments.Clear();
    }

    public StressSlots Slots { get; }

    public IReadOnlyList<EnvelopeField> All { get; }

    /// <summary>The extremes of each quantity, over both faces.</summary>
    public Dictionary<string, FieldBounds> Extremes() =>
        All.GroupBy(one => one.Quantity.Name).ToDictionary(same => same.Key, same =>
    {
        var each = same.Select(Extremes).ToList();
        var (least, greatest) = (each.MinBy(one => one.Extremes.Min)!, each.MaxBy(one => one.Extremes.Max)!);
        return new FieldBounds(
            least.Extremes with { Max = greatest.Extremes.Max, MaxAt = greatest.Extremes.MaxAt },
            least.MinCase, greatest.MaxCase);
    });

    /// <summary>The bounds of a field that is derived from the stresses. With ranges, it must be linear in them.</summary>
    public ManyBounds BoundsOf(Func<StressField, double[]> derive) =>
        EnvelopeTerms.Widest(terms.Each(one => OnSlots(one.Snapshot.Stresses!, derive)));

    private FieldBounds Extremes(EnvelopeField field)
    {
        var (min, minCase, max, maxCase) = field.Bounds;
        var known = Enumerable.Range(0, min.Length).Where(slot => !double.IsNaN(min[slot])).DefaultIfEmpty();
        var (least, greatest) = (known.MinBy(slot => min[slot]), known.MaxBy(slot => max[slot]));
        Vec3 At(int slot) => terms.First.Solution.Mesh.Points[Slots.Nodes[slot]];
        return new(
            new(min[least], At(least), max[greatest], At(greatest)),
            terms.All[minCase[least]].Name, terms.All[maxCase[greatest]].Name);
    }

    /// <summary>
    /// A plate or shell is designed by its resultants, so of the stresses in its faces only the criteria of failure are kept.
    /// What is not linear cannot be added from ranges, apart from the design moments.
    /// </summary>
    private bool IsKept(Quantity quantity) =>
        (!quantity.VariesWithSurface || quantity.Name is StressPeaks.VonMises or "tsai_wu")
        && (terms.Ranges.Count == 0 || quantity.IsLinear || DesignMoments.IndexOf(quantity.Name) >= 0);

    private IEnumerable<(double[] Min, double[] Max)> Each(string quantity, Surface surface)
    {
        if (terms.Ranges.Count > 0 && DesignMoments.IndexOf(quantity) is >= 0 and var design)
            return EnvelopeTerms.Design(design, name => Each(name, surface));
        var each = terms.Each(one => OnSlots(one.Snapshot.Stresses!, stresses => stresses.Values(quantity, surface)));
        if (terms.Ranges.Count == 0 || !DesignMoments.Sources.Contains(quantity))
            return each;
        return moments.TryGetValue(quantity, out var known) ? known : moments[quantity] = [.. each];
    }

    /// <summary>An analysis with supports of its own has slots of its own. Where it has more, the larger value counts.</summary>
    private double[] OnSlots(StressField stresses, Func<StressField, double[]> read)
    {
        var own = read(stresses);
        if (ReferenceEquals(stresses.Slots, Slots))
            return own;
        var values = new double[Slots.Count];
        foreach (var (slot, other) in Slots.OfParts.SelectMany(part => part).Zip(stresses.Slots.OfParts.SelectMany(part => part)))
            values[slot] = Math.MaxMagnitude(values[slot], own[other]);
        return values;
    }
}
