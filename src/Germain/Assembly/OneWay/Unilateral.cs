using Germain.Elements;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>
/// A bar, a spring, a point of a foundation or a rigid stop that acts in one direction. Its force is k max(0, b·u − t − gap),
/// where t is the movement that a temperature or a settlement gives it for nothing.
/// </summary>
/// <param name="Owner">Its member, spring or support.</param>
/// <param name="Gauge">The row b on the full vector, which is positive in the direction that engages it.</param>
/// <param name="Sign">That direction, as a multiple of its element's own stretch or of its constraint row.</param>
/// <param name="Gap">The movement before it acts; negative under a prestress.</param>
internal sealed record Unilateral(object Owner, SparseTerm[] Gauge, int Sign, double Gap)
{
    /// <summary>Its k; zero for a rigid stop.</summary>
    public double Stiffness { get; init; }

    /// <summary>The k that the linear stiffness has for it. That differs for a cable of another length than its chord.</summary>
    public double Assembled { get; init; }

    /// <summary>Whether it is a prestressed bar that takes either sign, and so is always engaged.</summary>
    public bool IsTwoWay { get; init; }

    /// <summary>Its block, or −1 for a rigid stop.</summary>
    public int Block { get; init; } = -1;

    public int Cell { get; init; }

    /// <summary>The constraint row of a rigid stop, or −1.</summary>
    public int Row { get; init; } = -1;

    /// <summary>The node of a support at a node, or −1.</summary>
    public int Node { get; init; } = -1;

    /// <summary>What it is in its element, unless it is a bar or a stop.</summary>
    public PointSpring? Spring { get; init; }

    public Vec3 Position { get; init; }

    /// <summary>The length or area of soil that it stands for, and otherwise 1.</summary>
    public double Measure => Spring?.Measure ?? 1;

    public bool IsStop => Row >= 0;

    public static bool IsStopRow(ConstraintRow row) => row.Subject is Support { Only: not null };

    /// <summary>All that a structure has, in the order of its blocks and rows.</summary>
    public static List<Unilateral> In(Structure structure)
    {
        var (discretization, all) = (structure.Discretization, new List<Unilateral>());
        foreach (var (index, block) in discretization.Blocks.Index())
        {
            if (block is { Element: MemberElement bar, Owner: Member { IsNonlinear: true } })
                all.Add(OfBar(discretization, bar) with { Block = index });
            else if (block.Owner is Support { Only: not null } or Germain.Spring { Only: not null })
                all.AddRange(OfSprings(discretization, index));
        }

        foreach (var (index, row) in structure.Constraints.Rows.Index().Where(row => IsStopRow(row.Item)))
        {
            var support = (Support)row.Subject;
            var sign = SignOf(support.Only);
            var gauge = Array.ConvertAll(row.Terms, term => term with { Coefficient = sign * term.Coefficient });
            all.Add(new(support, gauge, sign, support.Gap)
            {
                Row = index,
                Node = row.Station is null ? row.Node : -1,
                Position = row.Station?.Position ?? structure.Mesh.Points[row.Node],
            });
        }

        return all;
    }

    public double Along(ReadOnlySpan<double> full)
    {
        var sum = 0.0;
        foreach (var (index, coefficient) in Gauge)
            sum += coefficient * full[index];
        return sum;
    }

    /// <summary>The t of some loads.</summary>
    public double FreeMovement(Discretization discretization, LoadSet loads)
    {
        if (Owner is not Member)
            return Sign * loads.Imposed.GetValueOrDefault(Row);
        var member = discretization.MemberOfBlock(Block);
        var strains = loads.On(discretization.ElementOfMember(member), member).Spreads.Where(one => one.Kind == Spread.Strain);
        return Sign * strains.Sum(one => (one.To - one.From) * one.Coefficients.Select((c, power) => c / (power + 1)).Sum());
    }

    private static int SignOf(OneWay? sense) => sense == OneWay.Compression ? -1 : 1;

    /// <summary>A bar acts as a whole, by its mean force N = N₀ + E A (l − l₀) / l₀.</summary>
    private static Unilateral OfBar(Discretization discretization, MemberElement bar)
    {
        var (member, nodes, length) = (bar.Member, bar.Meshed.Nodes, bar.Meshed.Length);
        if (nodes[1..^1].Any(node => discretization.Mesh.NameOf(node) is not null))
        {
            throw new ModelException(
                $"Member '{member.Name}' goes slack or is prestressed as a whole, so nothing may join it between its ends. " +
                "Split it at the joint.", member, "joins");
        }

        var (sign, unstretched) = (SignOf(member.Sense), member.UnstretchedLength ?? length);
        var stiffness = bar.Section.E * bar.Section.A / unstretched;
        double[] along = [.. bar.Freedoms.Components().Select(axis => bar.Axes.X[axis])];
        var gauge = GaugeOf(discretization, [nodes[0], nodes[^1]], bar.Freedoms, [.. along.Select(one => -one), .. along], sign);
        return new(member, gauge, sign, member.Gap + unstretched - length - sign * member.Prestress / stiffness)
        {
            Stiffness = stiffness,
            Assembled = bar.Section.E * bar.Section.A / length,
            IsTwoWay = member.Sense is null,
            Position = bar.PointAt(length / 2),
        };
    }

    private static IEnumerable<Unilateral> OfSprings(Discretization discretization, int index)
    {
        var (block, mesh) = (discretization.Blocks[index], discretization.Mesh);
        var (element, buffer) = (block.Element, new Vec3[block.Element.NodeCount]);
        var (sense, gap) = block.Owner is Support support
            ? (support.Only, support.Gap)
            : (((Spring)block.Owner).Only, ((Spring)block.Owner).Gap);
        var springs = Enumerable.Range(0, block.Count)
            .SelectMany(cell => ((IPointSprings)element).SpringsOf(block.Cell(mesh, cell, buffer))
                .Select(spring => (cell, spring)))
            .ToList();
        var sign = SignOf(sense) * Orientation(discretization, block, springs.ConvertAll(one => one.spring));
        return springs.Select(one => new Unilateral(
            block.Owner, GaugeOf(discretization, block.NodesOf(one.cell), element.Freedoms, one.spring.Row, sign), sign, gap)
        {
            Stiffness = one.spring.Stiffness,
            Assembled = one.spring.Stiffness,
            Block = index,
            Cell = one.cell,
            Node = element.NodeCount == 1 ? block.Nodes[one.cell] : -1,
            Spring = one.spring,
            Position = one.spring.Position,
        });
    }

    /// <summary>
    /// Whether a positive stretch is tension. Soil lies outside a solid, and below a beam or a sheet; behind a vertical one it
    /// lies against the normal.
    /// </summary>
    private static int Orientation(Discretization discretization, ElementBlock block, List<PointSpring> springs)
    {
        // A mean direction that rises or falls by less than this is level.
        const double Level = 1e-6;
        var mesh = discretization.Mesh;
        if (block.Element is SpringElement)
            return 1;
        if ((block.Element.Freedoms & Freedoms.Rotations) == 0)
            return -1;
        var up = mesh.Kind == FreedomSets.Plane ? Vec3.UnitY : Vec3.UnitZ;
        return springs.Sum(one => one.Measure * one.Direction.Dot(up)) < -Level * springs.Sum(one => one.Measure) ? -1 : 1;
    }

    private static SparseTerm[] GaugeOf(
        Discretization discretization, ReadOnlySpan<int> nodes, Freedoms freedoms, double[] row, int sign)
    {
        var indices = new int[row.Length];
        discretization.Layout.Indices(nodes, freedoms, indices);
        return [.. indices.Zip(row, (index, value) => new SparseTerm(index, sign * value)).Where(term => term.Coefficient != 0)];
    }
}
