using Germain.Elements;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>
/// What each one-way part carries in a solution. The linear stiffness K counts them all as acting both ways, so the true
/// internal forces are K u − Σ ρ b, where a part's <i>relief</i> ρ is the force that K gives it less the one that it has.
/// </summary>
/// <param name="open">The structure without its rigid stops, whose forces count as reliefs.</param>
/// <param name="parts">The one-way parts.</param>
internal sealed class Engagement(Structure open, IReadOnlyList<Unilateral> parts)
{
    private static readonly double[][] BedBasis = Polynomial.Lagrange([.. Quadrature.Gauss(5).Select(one => (1 + one.X) / 2)]);

    public Structure Open => open;

    public IReadOnlyList<Unilateral> Parts => parts;

    /// <summary>The force of each, which is positive in the sense that it carries.</summary>
    public required double[] Forces { get; init; }

    /// <summary>How far each is from engaging; zero if it is engaged.</summary>
    public required double[] Openings { get; init; }

    public required double[] Reliefs { get; init; }

    private ILookup<int, int> OfBlock => field ??= Enumerable.Range(0, parts.Count).ToLookup(i => parts[i].Block);

    private ILookup<MemberElement, int> BedsOf => field ??= OfBlock.Select(group => group.Key)
        .Where(block => block >= 0 && open.Discretization.Blocks[block].Element is MemberBed)
        .ToLookup(block => ((MemberBed)open.Discretization.Blocks[block].Element).Beam);

    /// <summary>Adds a multiple of Σ ρ b to a full vector, over the chosen parts or all.</summary>
    public void AddRelief(double factor, Span<double> forces, Predicate<Unilateral>? chosen = null)
    {
        for (var i = 0; i < parts.Count; i++)
        {
            foreach (var (index, coefficient) in chosen?.Invoke(parts[i]) == false ? [] : parts[i].Gauge)
                forces[index] += factor * Reliefs[i] * coefficient;
        }
    }

    /// <summary>The true forces of a spring between two nodes, from its K u.</summary>
    public double[] Relieved(int block, double[] linear)
    {
        double[] forces = [.. linear];
        foreach (var i in OfBlock[block])
            Vectors.AddScaled(-parts[i].Sign * Reliefs[i], parts[i].Spring!.Row, forces);
        return forces;
    }

    /// <summary>What a foundation under a mesh part resists of a deflection along its normal.</summary>
    public double Resisted(Support support, int part, double deflection)
    {
        var (blocks, bedded) = (open.Discretization.Blocks, open.Discretization.ElementOfPart(part).Linear);
        var bed = OfBlock.Select(block => parts[block.First()]).FirstOrDefault(one =>
            ReferenceEquals(one.Owner, support) && (blocks[one.Block].Element as FoundationElement)?.Bedded == bedded);
        return bed is null ? deflection : bed.Sign * Math.Max(0, bed.Sign * deflection - bed.Gap);
    }

    /// <summary>Adds a member's reliefs to its loads: a bar's as a free strain, and a bed's as a force along it.</summary>
    public void AddTo(MemberLoads loads, int member)
    {
        var (discretization, element) = (open.Discretization, open.Discretization.ElementOfMember(member));
        var rigidity = element.Section.E * element.Section.A;
        foreach (var i in OfBlock[discretization.BlockOfMember(member)])
            loads.Add(Spread.Strain, 0, element.Meshed.Length, parts[i].Sign * Reliefs[i] / rigidity, [1]);
        foreach (var cell in BedsOf[element].SelectMany(block => OfBlock[block].GroupBy(i => parts[i].Cell)))
        {
            var (start, end) = (element.Positions[cell.Key], element.Positions[cell.Key + 1]);
            var breaks = Array.ConvertAll(element.ShapesOf(cell.Key).Breaks, at => at == 1 ? end : double.Lerp(start, end, at));
            foreach (var (piece, points) in cell.Chunk(BedBasis.Length).Index())
            {
                var intensities = Array.ConvertAll(points, i => parts[i].Sign * Reliefs[i] / parts[i].Measure);
                loads.Add(Spread.ForceX + element.DepthAxis, breaks[piece], breaks[piece + 1], 1, Through(intensities));
            }
        }
    }

    /// <summary>The polynomial through values at the points of the bed's rule, which does the same work as they do.</summary>
    private static double[] Through(double[] values)
    {
        var sum = new double[values.Length];
        foreach (var (value, basis) in values.Zip(BedBasis))
            Vectors.AddScaled(value, basis, sum);
        return sum;
    }
}
