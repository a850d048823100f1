using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>Sides that exchange heat with a fluid.</summary>
internal sealed record Film(Convection Load, IReadOnlyList<Cover> Sides);

/// <summary>Sides that radiate.</summary>
internal sealed record Radiator(Radiation Load, Emission Emission, IReadOnlyList<Cover> Sides);

/// <summary>Places the conditions of one heat case on the conducting cells.</summary>
internal sealed class HeatPlacer(Discretization bodies, Diagnostics diagnostics) : IHeatLoadVisitor
{
    // The degree of the rule on a linear cell.
    private const int LeastDegree = 3;

    private readonly Mesh mesh = bodies.Mesh;
    private readonly Dictionary<int, (double Sum, int Count)> known = [];
    private double power;
    private bool acts;

    /// <summary>The heat that fluxes, sources and points bring to each node, as a full vector.</summary>
    public double[] Applied { get; } = new double[bodies.Layout.Count];

    /// <summary>∫ h T∞ N dA, the heat that the fluids would bring to a body at zero degrees.</summary>
    public double[] FromFluids { get; } = new double[bodies.Layout.Count];

    /// <summary>
    /// The heat that radiating sides absorb, ∫ ε σ (a T∞ − T₀)⁴ N dA, as the coefficients of a⁰ to a⁴ for a factor a on the
    /// ambient temperatures. It is empty without radiation.
    /// </summary>
    public double[][] Absorbed { get; private set; } = [];

    /// <summary>The least and greatest of the fixed and ambient temperatures; null when there are none.</summary>
    public Interval? Given { get; private set; }

    /// <summary>The range, with zero, of the fluxes, sources and powers. Only its signs have a meaning.</summary>
    public Interval Supplied { get; private set; }

    public List<Radiator> Radiators { get; } = [];

    public List<LoadResultant> Resultants { get; } = [];

    /// <summary>As <see cref="LoadSet.OnCuts"/>.</summary>
    public Wrench[] OnCuts { get; } = new Wrench[bodies.Mesh.Index.CutCount];

    public List<Film> Films { get; } = [];

    /// <summary>The sides and ends of members that exchange heat with a fluid.</summary>
    public List<(Convection Load, BarSurface Surface)> BarFilms { get; } = [];

    /// <summary>Those that radiate.</summary>
    public List<(Radiation Load, BarSurface Surface)> BarRadiators { get; } = [];

    /// <summary>A node of each side through which convection or radiation really acts.</summary>
    public List<int> CooledNodes { get; } = [];

    /// <summary>The nodes whose temperature is fixed, in rising order.</summary>
    public int[] FixedNodes => [.. known.Keys.Order()];

    /// <summary>The points between nodes whose temperature is fixed.</summary>
    public List<(TiePoint Station, double Temperature, HeatLoad Load)> FixedPoints { get; } = [];

    public double FixedTemperatureOf(int node) => known[node].Sum / known[node].Count;

    /// <summary>Places a condition, and records the power that it brings.</summary>
    public void Add(HeatLoad load)
    {
        (power, acts) = (0, false);
        load.Accept(this);
        if (load is HeatFlux or HeatSource or PointHeat)
            Resultants.Add(new(load, default) { Power = power });
        if (!acts && ((load as HeatFlux)?.Flux ?? (load as HeatSource)?.Source) is { Constant: not 0 })
            diagnostics.Warn($"This heat comes to nothing: it is zero all over '{load.At}'. Check where it acts.", load);
    }

    public void Visit(FixedTemperature load)
    {
        var selection = mesh.Select(load.At, load);
        Fix(load, selection.Nodes);
        foreach (var station in CutRows.StationsOf(mesh, selection, load.At, load))
            FixedPoints.Add((station, GivenAt(load.Temperature, station.Position, load), load));
    }

    public void Visit(PointHeat load) => Add(load, mesh.SelectPerNode(load.At, load));

    public void Visit(HeatSource load)
    {
        var selection = mesh.Select(load.At, load);
        var cells = selection.Bodies(mesh).ToList();
        var bars = BarSurface.Along(mesh, selection, load, ConductingBars.ConductingArea);
        Integrate(bars, at => Supply(load.Source.At(at)), load, Applied);
        if (cells.Count + bars.Count == 0)
        {
            throw new ModelException(
                $"A heat source acts in cells, and '{load.At}' has none. " +
                "Select a region or a member, or use 'flux' on a boundary.",
                load, "at");
        }

        foreach (var cell in Divided(cells, load.Source))
            Integrate(cell, at => Supply(load.Source.At(at)), load, Applied);
    }

    public void Visit(HeatFlux load)
    {
        var ends = BarSurface.Ends(mesh, mesh.Select(load.At, load));
        Integrate(ends, at => Supply(load.Flux.At(at)), load, Applied);
        foreach (var side in ends.Count > 0 ? [] : Divided(SidesOf(load), load.Flux))
            Integrate(side, at => Supply(load.Flux.At(at)), load, Applied);
    }

    public void Visit(Convection load)
    {
        var bars = BarsOf(load, load.Perimeter);
        double FromFluid(Vec3 at) => load.H * GivenAt(load.Ambient, at, load);
        if (bars.Count > 0)
        {
            Integrate(bars, FromFluid, load, FromFluids);
            BarFilms.AddRange(bars.Select(bar => (load, bar)));
            CooledNodes.AddRange(bars.Where(_ => load.H > 0).Select(bar => mesh.Members[bar.Member].Nodes[0]));
            return;
        }

        var sides = BoundaryOf(load);
        Films.Add(new(load, sides));
        foreach (var side in Divided(sides, load.Ambient))
        {
            if (load.H * Integrate(side, FromFluid, load, FromFluids) > 0)
                CooledNodes.Add(side.Patch.Nodes(mesh)[0]);
        }
    }

    public void Visit(Radiation load)
    {
        var (bars, emission) = (BarsOf(load, load.Perimeter), Emission.Of(load, mesh.Model.Units));
        var sides = bars.Count > 0 ? [] : BoundaryOf(load);
        Radiators.Add(new(load, emission, sides));
        BarRadiators.AddRange(bars.Select(bar => (load, bar)));
        CooledNodes.AddRange(bars.Where(_ => load.Emissivity > 0).Select(bar => mesh.Members[bar.Member].Nodes[0]));
        int[] binomials = [1, 4, 6, 4, 1];
        if (Absorbed.Length == 0)
            Absorbed = Array.ConvertAll(binomials, _ => new double[Applied.Length]);
        double Ambient(Vec3 at) => GivenAt(load.Ambient, at, load) is var ambient && ambient >= emission.AbsoluteZero
            ? ambient
            : throw new ModelException(
                "This ambient temperature is below absolute zero. Check it, and the scale in 'units'.", load, "radiation");
        var divided = Divided(sides, load.Ambient);
        foreach (var (k, binomial) in binomials.Index())
        {
            var factor = emission.Coefficient * binomial * Math.Pow(-emission.AbsoluteZero, 4 - k);
            double Term(Vec3 at) => factor * Math.Pow(Ambient(at), k);
            Integrate(bars, Term, load, Absorbed[k]);
            foreach (var side in divided)
            {
                if (load.Emissivity * Integrate(side, Term, load, Absorbed[k]) > 0 && k == 0)
                    CooledNodes.Add(side.Patch.Nodes(mesh)[0]);
            }
        }
    }

    /// <summary>The sides of members, if a perimeter is given, or else any free ends that the place is made of.</summary>
    private List<BarSurface> BarsOf(HeatLoad load, double? perimeter)
    {
        var selection = mesh.Select(load.At, load);
        if (perimeter is not { } around)
            return BarSurface.Ends(mesh, selection);
        return selection.Members.Length > 0 && !selection.Bodies(mesh).Any()
            ? BarSurface.Along(mesh, selection, load, _ => around)
            : throw new ModelException("'perimeter' goes only with whole members. Name those in 'at', or remove it.", load, "at");
    }

    private double GivenAt(Field temperature, Vec3 position, HeatLoad load)
    {
        var value = PatchLoads.Finite(temperature.At(position), position, load);
        Given = new(Math.Min(value, Given?.Low ?? value), Math.Max(value, Given?.High ?? value));
        return value;
    }

    private double Supply(double heat)
    {
        Supplied = new(Math.Min(heat, Supplied.Low), Math.Max(heat, Supplied.High));
        return heat;
    }

    private List<Cover> BoundaryOf(HeatLoad load)
    {
        var sides = SidesOf(load);
        return sides.TrueForAll(side => side.Patch.Side?.Shape.Dimension == side.Dimension(mesh))
            ? sides
            : throw new ModelException(
                $"{(load is Radiation ? "Radiation" : "Convection")} acts on a boundary, " +
                $"and '{load.At}' runs through the body. Move it.", load, "at");
    }

    private IReadOnlyList<Cover> Divided(List<Cover> covers, Field value) =>
        new FieldCutter(mesh, [value], LeastDegree).Divide(covers);

    private List<Cover> SidesOf(HeatLoad load)
    {
        var selection = mesh.Select(load.At, load);
        bool BoundsSurface(Cover edge) => mesh.Parts[edge.Patch.Part].Shape.Dimension == 2;
        List<Cover> sides = selection.Bodies(mesh).Any()
            ? []
            : [.. selection.Covers(2), .. selection.Covers(1).Where(BoundsSurface)];
        return sides.Count > 0 ? sides : throw new ModelException(
            (load is Radiation ? "Radiation acts" : "Flux and convection act") +
            $" on a solid's faces or another region's edges, and '{load.At}' is neither. " +
            (mesh.Members.Count == 0 ? "Select, for example, a region's boundary."
                : "On a member, select a free end, or give convection or radiation along it a 'perimeter'."), load, "at");
    }

    /// <summary>Where two boundaries with different temperatures meet, the nodes that they share take the mean.</summary>
    private void Fix(FixedTemperature load, int[] nodes)
    {
        var conducting = Array.FindAll(nodes, node => bodies.Layout.OfNodes[node] != Freedoms.None);
        var disputed = new List<int>();
        var mayHoldOthers = load.At is MeshPointsPlace || (load.At is not (NamedPlace or UnionPlace) && conducting.Length > 0);
        if (conducting.Length < nodes.Length && !mayHoldOthers)
            throw NotConducting(load, nodes.Except(conducting).First());
        foreach (var node in conducting)
        {
            var value = GivenAt(load.Temperature, mesh.Points[node], load);
            if (known.TryAdd(node, (value, 1)) || Math.Abs(FixedTemperatureOf(node) - value) <= 1e-9 * (1 + Math.Abs(value)))
                continue;
            known[node] = (known[node].Sum + value, known[node].Count + 1);
            disputed.Add(node);
        }

        if (disputed.Count == 0)
            return;
        if (disputed.Count == conducting.Length)
            throw new ModelException(
                $"'{load.At}' is given two different temperatures in one case. Keep one.", load, "temperature");
        diagnostics.Note(
            $"Different fixed temperatures meet at {mesh.Describe(disputed[0])}, which takes their mean. " +
            "The flux there grows as the mesh is refined.", load);
    }

    private void Add(PointHeat load, Selection selection)
    {
        power = Supply(load.Power) * (selection.Nodes.Length + selection.Points.Length);
        if (selection.Nodes.Length + selection.Points.Length == 0)
            throw new ModelException(
                $"This heat enters at each node of '{load.At}', which has none. Use 'flux' or 'source'.", load, "at");
        foreach (var node in selection.Nodes)
        {
            var index = bodies.Layout.Index(node, FreedomSets.Temperature);
            Applied[index >= 0 ? index : throw NotConducting(load, node)] += load.Power;
        }

        foreach (var (part, cell, xi) in selection.Points.Select(point => selection.CellsAt(mesh, point).FirstOrDefault()
            ?? throw new ModelException($"This heat enters at {point}, which is in no region.", load, "at")))
        {
            var shape = mesh.Parts[part].Shape;
            var shares = new double[shape.NodeCount];
            shape.Evaluate(xi, shares, new Vec3[shape.NodeCount]);
            bodies.Scatter(part, cell, Array.ConvertAll(shares, share => share * load.Power), Applied);
            CutLoads.Add(OnCuts, bodies, new CellLocation(part, cell, xi), new(new(load.Power, 0), default));
        }
    }

    private ModelException NotConducting(HeatLoad load, int node) =>
        new($"This condition acts on {mesh.Describe(node)}, which is not a node of any region or conducting member.", load, "at");

    /// <summary>Adds ∫ value N over members or their ends to a full vector.</summary>
    private void Integrate(List<BarSurface> bars, Func<Vec3, double> value, HeatLoad load, double[] sum)
    {
        foreach (var (node, heat) in bars.SelectMany(bar => bar.Shares(mesh, Field.Of(value), load)))
        {
            sum[bodies.Layout.Start[node]] += heat;
            (power, acts) = (power + heat, acts || heat != 0);
        }
    }

    /// <summary>Adds ∫ value N over a cell or a side to a full vector, and returns the patch's volume or area.</summary>
    private double Integrate(Cover cover, Func<Vec3, double> value, HeatLoad load, double[] sum)
    {
        var (part, cell, _) = cover.Patch;
        var (body, shape) = (bodies.ElementOfPart(part), mesh.Parts[part].Shape);
        var nodes = mesh.Parts[part].NodesOf(cell);
        Span<double> n = stackalloc double[nodes.Length];
        Span<Vec3> derivatives = stackalloc Vec3[nodes.Length];
        var measure = 0.0;
        var rule = FilmElement.RuleOf(body, cover.Patch.ShapeIn(mesh));
        List<CoverPoint> PointsOf(Cover one) => one.IsWhole ? one.Points(mesh, rule) : one.Points(mesh, PlaceExtent.Degree);
        CutLoads.Add(OnCuts, bodies, cover, PointsOf, at =>
            new(new(at.Weight * body.Breadth(at.Position) * value(at.Position), 0), default));
        foreach (var point in PointsOf(cover))
        {
            if (point.Weight * body.Breadth(point.Position) is not (> 0 and var share))
                continue;
            var heat = share * PatchLoads.Finite(value(point.Position), point.Position, load);
            shape.Evaluate(point.Xi, n, derivatives);
            for (var i = 0; i < nodes.Length; i++)
                sum[bodies.Layout.Start[nodes[i]]] += heat * n[i];
            (measure, power, acts) = (measure + share, power + heat, acts || heat != 0);
        }

        return measure;
    }
}
