using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// Mass that the cells of a block carry beside their own. It is kept as point masses, at the points by which loads are
/// integrated, so that Σ m NᵀN is the consistent matrix of a mass that is spread. It has no rotary inertia.
/// </summary>
internal sealed class CarriedMass(Element host)
{
    private static readonly (double X, double Weight)[] Rule = Shapes.Quadrature.Gauss(5);

    private readonly Dictionary<int, Dictionary<Vec3, double>> cells = [];
    private readonly List<(double Position, double Mass)> points = [];
    private readonly List<(double From, double To, double[] PerLength)> spreads = [];

    public double Total { get; private set; }

    /// <summary>The masses in a cell, by their reference coordinates. On a member, x is the fraction of the cell.</summary>
    public IEnumerable<KeyValuePair<Vec3, double>> In(int cell) => cells.GetValueOrDefault(cell) ?? [];

    public void Add(int cell, Vec3 at, double mass)
    {
        if (!cells.TryGetValue(cell, out var own))
            cells[cell] = own = [];
        own[at] = own.GetValueOrDefault(at) + mass;
        Total += mass;
    }

    /// <summary>Adds a mass at a distance along a member.</summary>
    public void AddAt(double position, double mass)
    {
        points.Add((position, mass));
        Lump(position, mass);
    }

    /// <summary>Adds a polynomial mass per length over part of a member, as far as it is positive.</summary>
    public void AddAlong(double from, double to, double[] perLength)
    {
        double[] ends = [from, .. ((MemberElement)host).Positions.Where(position => position > from && position < to), to];
        var lumps = (
            from cell in ends.Zip(ends.Skip(1))
            from point in Rule
            let position = double.Lerp(cell.First, cell.Second, (1 + point.X) / 2)
            let length = point.Weight / 2 * (cell.Second - cell.First)
            select (Position: position, Mass: length * Polynomial.Value(perLength, (position - ends[0]) / (ends[^1] - ends[0]))))
            .ToList();
        var isPositive = lumps.TrueForAll(lump => lump.Mass > 0);
        if (isPositive)
            spreads.Add((from, to, perLength));
        foreach (var (position, mass) in lumps.Where(lump => lump.Mass > 0))
        {
            if (isPositive)
                Lump(position, mass);
            else
                AddAt(position, mass);
        }
    }

    /// <summary>The same masses on the same member, divided otherwise.</summary>
    public CarriedMass On(MemberElement divided)
    {
        var carried = new CarriedMass(divided);
        points.ForEach(point => carried.AddAt(point.Position, point.Mass));
        spreads.ForEach(spread => carried.AddAlong(spread.From, spread.To, spread.PerLength));
        return carried;
    }

    /// <summary>Adds a cell's share to its mass matrix.</summary>
    public void AddTo(in Cell cell, MassModel model, Span<double> m)
    {
        if (!cells.TryGetValue(cell.Index, out var own))
            return;
        if (model != MassModel.Consistent)
        {
            AddLumped(own, m);
            return;
        }

        var size = host.Size;
        Span<double> rows = stackalloc double[Math.Max(6, host.Freedoms.Count()) * size];
        var shapes = (host as MemberElement)?.ShapesOf(cell.Index);
        foreach (var (at, mass) in own)
        {
            rows.Clear();
            shapes?.Sample(at.X, 0, rows);
            (host as RegionElement)?.Interpolation(cell, at, rows);
            var translations = shapes is null ? (host.Freedoms & Freedoms.Translations).Count() : 3;
            for (var row = 0; row < translations; row++)
                MemberElement.AddSquare(m, mass, rows.Slice(row * size, size));
        }
    }

    /// <summary>Adds the load −m a to those of a member.</summary>
    public void AddInertia(MemberLoads loads, MemberCurves acceleration)
    {
        foreach (var (position, mass) in points)
        {
            double Along(int axis) => -mass * acceleration.Value(MemberCurves.Motion + axis, position);
            loads.Points.Add(new(position, new(new(Along(0), Along(1), Along(2)), default), default));
        }

        foreach (var (from, to, perLength) in spreads)
        {
            for (var piece = 0; piece < acceleration.Pieces; piece++)
            {
                var (start, end) = (acceleration.Breaks[piece], acceleration.Breaks[piece + 1]);
                var (first, last) = (Math.Max(from, start), Math.Min(to, end));
                for (var axis = 0; axis < 3 && first < last; axis++)
                {
                    var motion = Between(acceleration[piece, MemberCurves.Motion + axis], start, end, first, last);
                    var force = Polynomial.Product(Between(perLength, from, to, first, last), motion);
                    loads.Add(Spread.ForceX + axis, first, last, -1, force);
                }
            }
        }
    }

    /// <summary>A polynomial that runs from one position to another, as one over a part of that stretch.</summary>
    private static double[] Between(ReadOnlySpan<double> p, double from, double to, double first, double last)
    {
        var part = new double[p.Length];
        Polynomial.AddShifted(part, p, (first - from) / (to - from), (last - first) / (to - from));
        return part;
    }

    private void Lump(double position, double mass)
    {
        var ends = ((MemberElement)host).Positions;
        var cell = Math.Clamp(Array.FindLastIndex(ends, end => end <= position), 0, ends.Length - 2);
        Add(cell, new((position - ends[cell]) / (ends[cell + 1] - ends[cell]), 0), mass);
    }

    /// <summary>A member shares its masses by the lever rule, and a cell by the diagonal of the consistent matrix.</summary>
    private void AddLumped(Dictionary<Vec3, double> own, Span<double> m)
    {
        double[] shares = new double[host.NodeCount], values = new double[host.NodeCount];
        foreach (var (at, mass) in own)
        {
            (host as RegionElement)?.Shape.Evaluate(at, values, new Vec3[values.Length]);
            for (var node = 0; node < shares.Length; node++)
                shares[node] += mass * (host is RegionElement ? values[node] * values[node] : node == 0 ? 1 - at.X : at.X);
        }

        var (scale, perNode) = (own.Values.Sum() / shares.Sum(), host.Freedoms.Count());
        for (var node = 0; node < shares.Length; node++)
        {
            for (var axis = 0; axis < (host.Freedoms & Freedoms.Translations).Count(); axis++)
                m[(node * perNode + axis) * (host.Size + 1)] += scale * shares[node];
        }
    }
}
