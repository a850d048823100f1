using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>
/// The conducting cells with the films, radiators and fixed nodes of some cases. Cases that have the same share it, and so a
/// factorization.
/// </summary>
internal sealed class HeatSystem
{
    private readonly IReadOnlyList<HeatPlacer> conditions;
    private readonly int[] fixedNodes;
    private readonly List<(TiePoint Station, double Temperature, HeatLoad Load)> fixedPoints;

    public HeatSystem(Discretization bodies, IReadOnlyList<ConstraintRow> equations, IReadOnlyList<HeatPlacer> conditions)
    {
        this.conditions = conditions;
        fixedNodes = [.. conditions.SelectMany(one => one.FixedNodes).Distinct().Order()];
        fixedPoints = [.. conditions.SelectMany(one => one.FixedPoints)];
        Films = [.. conditions.SelectMany(one => one.Films)];
        Radiators = [.. conditions.SelectMany(one => one.Radiators)];
        var films = Blocks(
            bodies, Films.Select(film => ((HeatLoad)film.Load, film.Load.H, film.Sides)),
            (body, side, h, part) => new FilmElement(body, side, h, part));
        var radiators = Blocks(
            bodies, Radiators.Select(one => ((HeatLoad)one.Load, one.Emission, one.Sides)),
            (body, side, emission, part) =>
                new RadiatorElement(emission, side, part ?? FilmElement.RuleOf(body, side), body.Breadth));
        var ofBars = BarFilms.Select(film => film.Surface.FilmOf(bodies.Mesh, film.Load))
            .Concat(conditions.SelectMany(one => one.BarRadiators).Select(one => one.Surface.RadiatorOf(bodies.Mesh, one.Load)));
        var discretization = new Discretization(
            bodies.Mesh, [.. bodies.Blocks, .. films, .. radiators, .. ofBars], [.. bodies.Layout.OfNodes]);
        var held = fixedNodes.Select(node => new ConstraintRow([new(bodies.Layout.Start[node], 1)], conditions[0])
        {
            Node = node,
            Component = FreedomSets.Temperature,
        });
        var between = fixedPoints.Select(one => CutRows.Holding(bodies, one.Station, FreedomSets.Temperature, one.Load)!);
        List<ConstraintRow> rows = [.. held, .. between, .. equations];
        rows.AddRange(new BondRows(bodies, rows).Build());
        rows = rows.ConvertAll(row => PartialSums.Clustered(row, bodies));
        Structure = new(discretization, new(discretization.Layout, rows));
    }

    public Structure Structure { get; }

    public IReadOnlyList<Film> Films { get; }

    public IReadOnlyList<Radiator> Radiators { get; }

    /// <summary>Whether the steady flows are in proportion to the temperatures.</summary>
    public bool IsLinear => Radiators.Count == 0
        && Structure.Mesh.Model.Materials.All(material => material.TemperatureDependence?.Conductivity is null);

    private IEnumerable<(Convection Load, BarSurface Surface)> BarFilms => conditions.SelectMany(one => one.BarFilms);

    public bool Fits(HeatPlacer other) =>
        fixedNodes.AsSpan().SequenceEqual(other.FixedNodes)
        && fixedPoints.Select(point => point.Station).SequenceEqual(other.FixedPoints.Select(point => point.Station))
        && Radiators.Count + other.Radiators.Count == 0
        && BarFilms.Select(film => (film.Load.H, film.Surface))
            .SequenceEqual(other.BarFilms.Select(film => (film.Load.H, film.Surface)))
        && Films.Count == other.Films.Count
        && Films.Zip(other.Films)
            .All(pair => pair.First.Load.H == pair.Second.Load.H && pair.First.Sides.SequenceEqual(pair.Second.Sides));

    /// <summary>The right-hand sides, by this system's rows, of the case with an index among those that it was made of.</summary>
    public Dictionary<int, double> ImposedBy(HeatCase heat, int index)
    {
        var own = heat.System.fixedNodes;
        var before = conditions.Take(index).Sum(one => one.FixedPoints.Count);
        int RowOf(int row) => row < own.Length
            ? Array.BinarySearch(fixedNodes, own[row])
            : fixedNodes.Length + before + row - own.Length;
        return heat.Loads.Imposed.ToDictionary(one => RowOf(one.Key), one => one.Value);
    }

    /// <summary>A node of a body whose temperature nothing ties to a known one, or null.</summary>
    public int? FloatingNode()
    {
        var (discretization, constraints) = (Structure.Discretization, Structure.Constraints);
        var (layout, ground) = (discretization.Layout, discretization.Mesh.Points.Length);
        var sets = new DisjointSets(ground + 1);
        foreach (var part in discretization.Mesh.Parts)
        {
            for (var cell = 0; cell < part.Count; cell++)
                sets.Join(part.NodesOf(cell));
        }

        foreach (var line in discretization.Blocks.Where(block => block.Element is LineConductionElement))
            sets.Join(line.Nodes);
        var cooled = conditions.SelectMany(one => one.CooledNodes);
        sets.Join([ground, .. cooled, .. fixedNodes, .. fixedPoints.Select(one => one.Station.Node)]);

        // Each loose body may rise by any amount, unless the equations, written in those amounts, determine it.
        var anchored = sets.Find(ground);
        var levels = new RowElimination([.. constraints.Rows.Where(row => row.Node < 0).Select(row => row with
        {
            Terms = [.. row.Terms.Select(term => term with { Index = sets.Find(layout.Locate(term.Index).Node) })
                .Where(term => term.Index != anchored)],
        })]);
        return Enumerable.Range(0, ground)
            .Where(node => layout.OfNodes[node] != Freedoms.None && sets.Find(node) == node)
            .Where(node => node != anchored && levels.RowOf(node) < 0)
            .Select(node => (int?)node).FirstOrDefault();
    }

    /// <summary>A block for each set of sides that can share an element.</summary>
    private static IEnumerable<ElementBlock> Blocks<TLaw>(
        Discretization bodies, IEnumerable<(HeatLoad Load, TLaw Law, IReadOnlyList<Cover> Sides)> surfaces,
        Func<RegionElement, Shape, TLaw, QuadraturePoint[]?, Element> elementOf) =>
        from surface in surfaces
        from side in surface.Sides
        group (surface.Load, Side: side) by (surface.Law, side.Patch.Part, side.Patch.Side!.Shape, side.Pieces) into same
        let part = same.Key.Pieces is null ? null : same.First().Side.Rule(bodies.Mesh, PlaceExtent.Degree)
        select new ElementBlock(
            elementOf(bodies.ElementOfPart(same.Key.Part), same.Key.Shape, same.Key.Law, part),
            [.. same.SelectMany(one => one.Side.Patch.Nodes(bodies.Mesh))], same.First().Load);
}
