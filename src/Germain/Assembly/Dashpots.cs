using Germain.Elements;

namespace Germain.Assembly;

/// <summary>
/// The dampers' matrix as C = Σ g gᵀ, with a term for each dashpot. The product g·u is √c times its stroke, and with z = g·v it
/// puts the load −z g on the nodes.
/// </summary>
internal sealed class Dashpots(Discretization discretization)
{
    private readonly SparseTerm[][] strokes =
        [.. discretization.Blocks.Where(block => block.Owner is Damper)
            .SelectMany(block => StrokesOf(block, discretization.Layout))];

    public int Count => strokes.Length;

    /// <summary>C, element by element.</summary>
    public ElementMatrix Matrix =>
        (block, in cell, c) => (discretization.Blocks[block].Element as DamperElement)?.Damping(cell, c);

    /// <summary>g·u of each dashpot, for a full vector.</summary>
    public double[] Strokes(double[] motion) =>
        Array.ConvertAll(strokes, stroke => stroke.Sum(term => term.Coefficient * motion[term.Index]));

    /// <summary>−C v, for a full vector of velocities.</summary>
    public LoadSet Resisting(double[] velocity) => Loads(Strokes(velocity).Index());

    /// <summary>The loads −Σ z g of some dashpots.</summary>
    public LoadSet Loads(IEnumerable<(int Dashpot, double Z)> forces)
    {
        var loads = new LoadSet("dampers", discretization);
        foreach (var (dashpot, z) in forces)
        {
            foreach (var (index, coefficient) in strokes[dashpot])
                loads.Forces[index] -= z * coefficient;
        }

        return loads;
    }

    private static IEnumerable<SparseTerm[]> StrokesOf(ElementBlock block, FreedomLayout layout)
    {
        var damper = (Damper)block.Owner;
        for (var local = 0; local < 6; local++)
        {
            var (first, along) = (local / 3 * 3, Math.Sqrt(damper.Coefficients[local]) * (damper.Axes ?? Axes.Global)[local % 3]);
            var terms =
                from end in block.Nodes.Index()
                from axis in Enumerable.Range(0, 3)
                let index = layout.Index(end.Item, first + axis)
                where index >= 0
                select new SparseTerm(index, end.Index == 0 ? along[axis] : -along[axis]);
            if (along.Length > 0)
                yield return [.. terms];
        }
    }
}
