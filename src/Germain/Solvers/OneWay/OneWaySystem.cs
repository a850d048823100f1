using Germain.Assembly;
using Germain.Elements;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// A structure's equations with its rigid stops taken out, its one-way parts as rows on them, and the tangent stiffness for any
/// set of engaged parts.
/// </summary>
internal sealed class OneWaySystem : IDisposable
{
    // A part that has let go keeps this share of its stiffness in the tangent, though none in the forces. The tangent can then
    // be factorized where the rest is a mechanism, and its step follows that mechanism until some part engages.
    private const double Trace = 1e-8;

    // A stop is a spring this much stiffer than its node, whose multiplier then gains about four digits at each update.
    private const double StopStiffness = 1e4;

    // A trace of less than this share of its nodes' stiffness would be lost in the round-off of their pivots.
    private const double LeastTrace = 1e-11;

    // One of more than this share of the part's own stiffness would slow the search.
    private const double MostTrace = 1e-4;

    // A motion that keeps more than this share of its energy in the traces is one that nothing else resists.
    private const double Free = 0.5;

    private readonly LinearSystem whole;
    private readonly int[][] equations;
    private readonly double[][] rows;
    private readonly double[] traces;
    private (bool[] IsEngaged, SymmetricMatrix Linear, IInverse Factor)? latest;

    /// <param name="whole">The system in which every part acts both ways. The rows of its stops come last.</param>
    /// <param name="isPrecise">Whether products are formed element by element, as ill-conditioned equations need.</param>
    public OneWaySystem(LinearSystem whole, bool isPrecise)
    {
        (this.whole, IsPrecise, Parts) = (whole, isPrecise, Unilateral.In(whole.Structure));
        var (discretization, layout) = (whole.Discretization, whole.Discretization.Layout);
        var kept = whole.Constraints.Rows.Where(row => !Unilateral.IsStopRow(row)).ToList();
        Open = kept.Count == whole.Constraints.Rows.Count ? whole.Structure : new(discretization, new(layout, kept));

        // The ends of a divided bar share no element, and so no entry of the matrix.
        List<ElementBlock> couplings =
        [
            .. from bar in discretization.Blocks
               where bar is { Owner: Member { IsNonlinear: true }, Count: > 1 }
               select new ElementBlock(new SpringSum(bar.Element), [bar.Nodes[0], bar.Nodes[^1]], bar.Owner),
        ];
        var coupled = couplings.Count == 0
            ? Open
            : new(new(whole.Mesh, [.. discretization.Blocks, .. couplings], [.. layout.OfNodes]), Open.Constraints);
        System = coupled == whole.Structure ? whole : whole.For(coupled);

        var reduced = Parts.Select(Reduce).ToList();
        (equations, rows) = ([.. reduced.Select(row => row.Keys.ToArray())], [.. reduced.Select(row => row.Values.ToArray())]);
        var stopsOf = Enumerable.Range(0, Parts.Count).Where(i => Parts[i].IsStop)
            .SelectMany(i => equations[i], (stop, equation) => (stop, equation)).ToLookup(one => one.equation, one => one.stop);
        bool IsStopped(Hold hold) => hold.Equations.SelectMany(equation => stopsOf[equation]).Any(stop => Moves(hold, stop));
        Holds = [.. System.Stiffness.Holds.Where(hold => !IsStopped(hold))];
        Elastic = System.StiffnessWith(Holds);
        Stiffnesses = [.. Parts.Select((part, i) => part.IsStop ? StopStiffness * NodeStiffness(i) : part.Stiffness)];
        traces = [.. Parts.Select((part, i) =>
            Math.Min(MostTrace * Stiffnesses[i], Math.Max(Trace * part.Stiffness, LeastTrace * NodeStiffness(i))))];
    }

    public IReadOnlyList<Unilateral> Parts { get; }

    /// <summary>The structure without its stops.</summary>
    public Structure Open { get; }

    /// <summary>The equations of <see cref="Open"/>.</summary>
    public LinearSystem System { get; }

    /// <summary>The automatic holds, but for the directions that a stop has.</summary>
    public IReadOnlyList<Hold> Holds { get; }

    /// <summary>K with those holds.</summary>
    public SymmetricMatrix Elastic { get; }

    public bool IsPrecise { get; }

    /// <summary>
    /// The stiffness of each part while it is engaged; zero for a stop that other supports leave nothing to do.
    /// </summary>
    public double[] Stiffnesses { get; }

    /// <summary>How far each part is closed by a motion on the equations.</summary>
    public double[] Along(double[] q)
    {
        var along = new double[rows.Length];
        for (var i = 0; i < along.Length; i++)
        {
            for (var j = 0; j < rows[i].Length; j++)
                along[i] += rows[i][j] * q[equations[i][j]];
        }

        return along;
    }

    /// <summary>Adds a force along one part's row to a vector on the equations.</summary>
    public void AddForce(int part, double force, double[] forces)
    {
        for (var j = 0; j < rows[part].Length; j++)
            forces[equations[part][j]] += force * rows[part][j];
    }

    /// <summary>The tangent: a linear stiffness, with each part's share changed to what it now has.</summary>
    public SymmetricMatrix Tangent(SymmetricMatrix linear, bool[] isEngaged)
    {
        var tangent = SymmetricMatrix.Combine(1, linear, 0, linear);
        var square = new double[rows.Select(row => row.Length * row.Length).DefaultIfEmpty().Max()];
        for (var i = 0; i < rows.Length; i++)
        {
            var change = (isEngaged[i] ? Stiffnesses[i] : traces[i]) - Parts[i].Assembled;
            if (change == 0)
                continue;
            var own = square.AsSpan(0, rows[i].Length * rows[i].Length);
            own.Clear();
            MemberElement.AddSquare(own, change, rows[i]);
            tangent.Add(equations[i], own);
        }

        return tangent;
    }

    /// <summary>The factor of a tangent, which lasts until another is asked for.</summary>
    public IInverse Factor(SymmetricMatrix linear, bool[] isEngaged)
    {
        if (linear == whole.Stiffness.Matrix && !isEngaged.Contains(false) && Parts.All(part => part.Stiffness == part.Assembled))
            return whole.Inverse;
        if (latest is var (set, matrix, known) && matrix == linear && set.AsSpan().SequenceEqual(isEngaged))
            return known;
        latest?.Factor.Dispose();
        latest = null;
        latest = ([.. isEngaged], linear, System.Factorize(Tangent(linear, isEngaged)));
        return latest.Value.Factor;
    }

    /// <summary>A motion on the equations that only the parts that have let go would resist; null if there is none.</summary>
    public double[]? FreeMotion(bool[] isEngaged)
    {
        var (load, random) = (new double[System.Equations], new Random(1));
        int[] released = [.. Enumerable.Range(0, rows.Length).Where(i => !isEngaged[i])];
        if (released.Length == 0 || load.Length == 0)
            return null;
        foreach (var i in released)
            AddForce(i, (random.NextDouble() - 0.5) * Math.Sqrt(traces[i]), load);
        double[] motion = [.. load];
        Factor(Elastic, isEngaged).Solve(motion, 1, System.Context.Execution);
        var along = Along(motion);
        return released.Sum(i => traces[i] * along[i] * along[i]) > Free * Math.Abs(Vectors.Dot(motion, load)) ? motion : null;
    }

    public void Dispose()
    {
        latest?.Factor.Dispose();
        if (System != whole)
            System.Dispose();
    }

    private double NodeStiffness(int part) => rows[part].Length == 0
        ? 0
        : 1 / rows[part].Zip(equations[part], (b, equation) => b * b / System.Stiffness.Scale[equation]).Sum();

    /// <summary>Whether a held direction closes a stop by more than the round-off of their axes.</summary>
    private bool Moves(Hold hold, int stop) => Math.Abs(hold.Equations.Zip(hold.Direction)
        .Sum(own => Array.IndexOf(equations[stop], own.First) is >= 0 and var at ? own.Second * rows[stop][at] : 0)) > 1e-8;

    private Dictionary<int, double> Reduce(Unilateral part)
    {
        var row = new Dictionary<int, double>();
        foreach (var (index, coefficient) in part.Gauge)
        {
            foreach (var master in Open.Constraints.MastersOf(index))
                row[master.Index] = row.GetValueOrDefault(master.Index) + coefficient * master.Coefficient;
        }

        return row;
    }
}
