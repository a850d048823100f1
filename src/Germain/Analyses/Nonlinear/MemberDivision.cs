using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;

namespace Germain.Analyses;

/// <summary>
/// How finely members are divided for large displacements, whatever their own divisions. Beams start with a few cells, and get
/// more if a solution bends or compresses those too far. Cables get enough to hang in a curve, and a node under each point load.
/// So do beams that can yield, whatever their displacements.
/// </summary>
internal sealed class MemberDivision
{
    // Four cells overstate Euler's load by 0.05 %, and 32 links miss a catenary's tension by as much.
    private const int LeastOfBeam = 4;
    private const int LeastOfCable = 32;
    private const int MostOfBeam = 128;

    // Hinges need only so many that no cell collapses by itself, and that its moment is nearly a parabola. Yield that spreads
    // needs more, and so does a beam that can yield under large displacements, since its cells do not bow.
    private const int LeastWithHinges = 8;
    private const int LeastOfYielding = 16;
    private const double MostYieldingPhase = 0.15;

    // What one cell should not exceed: the turn of its ends from its chord, and h √(|N| / EI). Either costs a few parts in 10⁴.
    private const double MostTurn = 0.1;
    private const double MostPhase = 0.7;

    // The analysis is repeated only if a cell exceeds them by this factor.
    private const double Margin = 1.3;

    private readonly Discretization coarse;
    private readonly int[] parts;
    private readonly double[] wanted;
    private readonly List<double>[] pointLoads;

    /// <summary>A cable that <paramref name="vibrates"/> is divided even if nothing loads it between its ends.</summary>
    public MemberDivision(Discretization coarse, bool isLarge, IReadOnlyList<LoadSet> loads, bool vibrates)
    {
        var count = coarse.Mesh.Members.Count;
        (this.coarse, parts, wanted, pointLoads) = (coarse, new int[count], new double[count], new List<double>[count]);
        for (var member = 0; member < count; member++)
        {
            var element = coarse.ElementOfMember(member);
            var isCable = isLarge && element.Member.Type == MemberType.Cable;
            var along = isCable || Yields(element) ? loads.Select(set => set.On(element, member)).ToList() : [];
            var sags = isCable && ((vibrates && element.Section.MassPerLength > 0)
                || along.Exists(one => one.Spreads.Exists(spread => spread.Kind != Spread.Strain)));
            var least = sags ? LeastOfCable : element.IsBar || element.Meshed.LiesInCells ? 1
                : Yields(element) ? (isLarge || element.Yield is FibreBeam ? LeastOfYielding : LeastWithHinges)
                : isLarge || (vibrates && element.Section.MassPerLength > 0) ? LeastOfBeam : 1;
            parts[member] = (least + element.Member.Divisions - 1) / element.Member.Divisions;
            var edges = along.Where(_ => !isCable).SelectMany(one => one.Spreads)
                .SelectMany(spread => new[] { spread.From, spread.To });
            pointLoads[member] = Apart(element, along.SelectMany(one => one.Points).Select(point => point.Position), edges);
        }
    }

    /// <summary>The distances along a member at which nodes are added.</summary>
    public IEnumerable<double> StationsOf(int member)
    {
        var element = coarse.ElementOfMember(member);
        var (points, spacing) = (pointLoads[member], element.Meshed.Length / element.Meshed.Count / parts[member]);
        var even = DividedStructure.EvenStations(element, cell => IsBesideRegion(element, cell) ? 1 : parts[member]);
        return even.Where(at => !points.Exists(point => Math.Abs(point - at) < spacing / 4))
            .Concat(points.Where(point => !Array.Exists(element.Positions, at => Math.Abs(at - point) < spacing / 1000)));
    }

    /// <summary>Notes how well the cells follow the beams in a state.</summary>
    public void Inspect(Equilibrium equilibrium, Balance balance)
    {
        var deflection = new Deflection(equilibrium, balance);
        for (var member = 0; member < parts.Length && equilibrium.IsLarge; member++)
        {
            var element = equilibrium.Discretization.ElementOfMember(member);
            if (element.IsBar || element.Meshed.LiesInCells)
                continue;
            var (curves, rigidity) =
                (new DeflectedCurves(deflection, member), MemberResolution.Rigidity(MemberResolution.Slenderest(element)));
            foreach (var index in Enumerable.Range(0, element.Meshed.Count).Where(index => !IsBesideRegion(element, index)))
            {
                var cell = curves.CellOf(index);
                double TurnAt(double end) => element.Interpolate(index, end, cell.Local).Value.Rotation.Length;
                var phase = element.CellAt(index).Length * Math.Sqrt(Math.Abs(cell.Axial) / rigidity);

                // More cells would not lessen the turn of a hinge.
                var need = Yields(element)
                    ? Math.Max(phase / MostYieldingPhase, Math.Abs(TurnAt(1) - TurnAt(0)) / MostTurn)
                    : Math.Max(phase / MostPhase, Math.Max(TurnAt(0), TurnAt(1)) / MostTurn);
                wanted[member] = Math.Max(wanted[member], need);
            }
        }
    }

    /// <summary>Divides further where the states that were inspected need it, and says whether any did.</summary>
    public bool Refine()
    {
        int Most(int member) => Math.Max(parts[member], MostOfBeam / coarse.Mesh.Members[member].Member.Divisions);
        var isNeeded = Enumerable.Range(0, parts.Length).Any(member => wanted[member] > Margin && parts[member] < Most(member));
        for (var member = 0; member < parts.Length && isNeeded; member++)
            parts[member] = (int)Math.Clamp(Math.Ceiling(parts[member] * wanted[member]), parts[member], Most(member));
        Array.Clear(wanted);
        return isNeeded;
    }

    private static bool Yields(MemberElement element) => element is { Yield: not null, IsStiffener: false };

    /// <summary>
    /// The places of point loads, and then those of the ends of line loads, without any that would make too short a cell.
    /// </summary>
    private static List<double> Apart(MemberElement element, IEnumerable<double> points, IEnumerable<double> edges)
    {
        var (kept, length) = (new List<double>(), element.Meshed.Length);
        foreach (var (at, gap) in points.Select(at => (at, element.IsBar ? 0 : length / 2000))
            .Concat(edges.Select(at => (at, length / 100))))
        {
            if (!kept.Concat(element.Positions).Any(other => Math.Abs(other - at) <= gap))
                kept.Add(at);
        }

        return kept;
    }

    /// <summary>A node of its own there would float between those of the region.</summary>
    private bool IsBesideRegion(MemberElement element, int cell)
    {
        var (first, last) = (element.Meshed.Nodes[cell], element.Meshed.Nodes[cell + 1]);
        return element.IsStiffener && Math.Max(first, last) < coarse.Mesh.Points.Length
            && FreeElements.ShareCell(coarse.Mesh, first, last);
    }
}
