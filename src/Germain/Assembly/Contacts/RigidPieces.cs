using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// The motions that a structure's pieces can make as rigid bodies, if its contacts are left out. A motion is a translation of
/// each piece's centre and a rotation about it, scaled to move the piece by about one.
/// </summary>
internal sealed class RigidPieces
{
    // Conditions are scaled to one, so a motion that meets less than this is free.
    private const double Unconstrained = 1e-11;

    private readonly Discretization discretization;
    private readonly State state;
    private readonly int[] pieceOf;
    private readonly List<Piece> pieces = [];

    /// <summary>The rows are those that hold the structure beside the state's own, as one-way stops do.</summary>
    public RigidPieces(Discretization discretization, State state, IEnumerable<ConstraintRow> stops)
    {
        (this.discretization, this.state) = (discretization, state);
        var (layout, sets) = (discretization.Layout, new DisjointSets(discretization.Mesh.Points.Length));
        bool IsBody(ElementBlock block) => block.Element is RegionElement or MemberElement;
        foreach (var block in discretization.Blocks.Where(IsBody))
        {
            for (var cell = 0; cell < block.Count; cell++)
                sets.Join(block.NodesOf(cell));
        }

        pieceOf = new int[layout.OfNodes.Length];
        foreach (var nodes in Enumerable.Range(0, pieceOf.Length).Where(node => layout.OfNodes[node] != Freedoms.None)
            .GroupBy(sets.Find))
            AddPiece([.. nodes]);
        var size = 6 * pieces.Count;
        var conditions = new double[size * size];
        var rows = state.Constraints.Rows.Concat(stops).Select(row => row.Terms);
        foreach (var terms in rows.Concat(discretization.Blocks.Where(block => !IsBody(block)).SelectMany(RowsOf)))
            Require(terms, conditions);
        foreach (var (index, piece) in pieces.Index())
            RequireMoving(index, piece, conditions);

        var values = new double[size];
        SymmetricEigen.Solve(conditions, size, values);
        var least = Unconstrained * Math.Max(1, values[^1] / 1000);
        Motions = [.. Enumerable.Range(0, size).TakeWhile(j => values[j] < least)
            .Select(j => conditions.Column(j, size).ToArray())];
    }

    /// <summary>An orthonormal basis of the free motions, each as six amplitudes for each piece.</summary>
    public double[][] Motions { get; }

    /// <summary>The movement of the slave against the master at a row, in each free motion.</summary>
    public Vec3[] MovementsOf(ContactRow row)
    {
        var movements = new Vec3[Motions.Length];
        foreach (var terms in row.Terms.GroupBy(term => pieceOf[term.Node]))
        {
            var weight = terms.Sum(term => term.Weight);
            var arm = terms.Aggregate(default(Vec3), (sum, term) =>
                sum + term.Weight * ArmOf(term.Node) + term.Arm / pieces[terms.Key].Radius * row.Normal);
            for (var j = 0; j < movements.Length; j++)
                movements[j] += weight * Triple(Motions[j], 6 * terms.Key) + Triple(Motions[j], 6 * terms.Key + 3).Cross(arm);
        }

        return movements;
    }

    /// <summary>The work of a full vector of loads in each free motion, and the sum of their sizes on each piece.</summary>
    public (double[] Works, double[] Sizes) WorkOf(double[] loads)
    {
        var (onPieces, sizes) = (new double[6 * pieces.Count], new double[pieces.Count]);
        Span<double> r = stackalloc double[6];
        foreach (var index in Enumerable.Range(0, loads.Length).Where(index => loads[index] != 0))
        {
            var piece = Gauge(index, r);
            Vectors.AddScaled(loads[index], r, onPieces.AsSpan(6 * piece, 6));
            sizes[piece] += Math.Abs(loads[index]) * Vectors.MaxMagnitude(r);
        }

        return (Array.ConvertAll(Motions, motion => Vectors.Dot(motion, onPieces)), sizes);
    }

    /// <summary>How far each piece moves in a combination of the free motions.</summary>
    public double[] Reach(double[] combination)
    {
        var amplitudes = new double[6 * pieces.Count];
        for (var j = 0; j < Motions.Length; j++)
            Vectors.AddScaled(combination[j], Motions[j], amplitudes);
        return [.. amplitudes.Chunk(6).Select(own => Math.Sqrt(Vectors.Dot(own, own)))];
    }

    /// <summary>A node of the piece that moves most in a combination of the free motions.</summary>
    public int NodeOf(double[] combination) => pieces[Reach(combination).Index().MaxBy(one => one.Item).Index].Nodes[0];

    private static Vec3 Triple(double[] values, int first) => new(values[first], values[first + 1], values[first + 2]);

    private Vec3 ArmOf(int node) =>
        (state.PositionOf(discretization, node) - pieces[pieceOf[node]].Centre) / pieces[pieceOf[node]].Radius;

    private void AddPiece(int[] nodes)
    {
        var points = Array.ConvertAll(nodes, node => state.PositionOf(discretization, node));
        var centre = points.Aggregate((sum, point) => sum + point) / points.Length;
        var radius = points.Max(point => (point - centre).Length);
        foreach (var node in nodes)
            pieceOf[node] = pieces.Count;
        pieces.Add(new(nodes, centre, radius > 0 ? radius : discretization.Mesh.Size));
    }

    /// <summary>Writes what each of its piece's amplitudes adds to an entry of the full vector, and returns the piece.</summary>
    private int Gauge(int index, Span<double> r)
    {
        var (node, component) = discretization.Layout.Locate(index);
        r.Clear();
        if (component < 3)
        {
            var moment = ArmOf(node).Cross(Vec3.Axis(component));
            (r[component], r[3], r[4], r[5]) = (1, moment.X, moment.Y, moment.Z);
        }
        else if (component < 6)
            r[component] = 1 / pieces[pieceOf[node]].Radius;
        return pieceOf[node];
    }

    /// <summary>The rows of the stiffness of springs and foundations, which a free motion leaves without force.</summary>
    private IEnumerable<SparseTerm[]> RowsOf(ElementBlock block)
    {
        var (element, size) = (block.Element, block.Element.Size);
        for (var cell = 0; cell < block.Count; cell++)
        {
            var (k, indices) = (new double[size * size], new int[size]);
            element.Stiffness(block.Cell(discretization.Mesh, cell, new Vec3[element.NodeCount]), k);
            discretization.Layout.Indices(block.NodesOf(cell), element.Freedoms, indices);
            foreach (var row in k.Chunk(size))
                yield return [.. indices.Zip(row, (index, value) => new SparseTerm(index, value))];
        }
    }

    private void Require(SparseTerm[] terms, double[] conditions)
    {
        var (sums, scale, size) = (new Dictionary<int, double>(), 0.0, 6 * pieces.Count);
        Span<double> r = stackalloc double[6];
        foreach (var (index, coefficient) in terms)
        {
            var piece = Gauge(index, r);
            scale += Math.Abs(coefficient) * Vectors.MaxMagnitude(r);
            for (var i = 0; i < 6; i++)
                sums[6 * piece + i] = sums.GetValueOrDefault(6 * piece + i) + coefficient * r[i];
        }

        foreach (var (i, a) in scale > 0 ? sums : [])
        {
            foreach (var (j, b) in sums)
                conditions[i * size + j] += a * b / (scale * scale);
        }
    }

    /// <summary>Rules out the amplitudes that move none of a piece's freedoms, and all but one of a ring's.</summary>
    private void RequireMoving(int index, Piece piece, double[] conditions)
    {
        var (layout, size, moved, values) = (discretization.Layout, 6 * pieces.Count, new double[36], new double[6]);
        var mesh = discretization.Mesh;
        var isRing = mesh.NodeCells[piece.Nodes[0]] is [var cell, ..]
            && mesh.Parts[cell.Part].Region.Type == RegionType.Axisymmetric;
        Span<double> r = stackalloc double[6];
        moved[7] = 1;
        foreach (var entry in isRing ? [] : piece.Nodes.SelectMany(
            node => Enumerable.Range(layout.Start[node], layout.OfNodes[node].Count())))
        {
            Gauge(entry, r);
            for (var i = 0; i < 6; i++)
                Vectors.AddScaled(r[i], r, moved.Column(i, 6));
        }

        moved[7] -= isRing ? 0 : 1;
        SymmetricEigen.Solve(moved, 6, values);
        for (var k = 0; k < 6 && values[k] <= 1e-14 * values[5]; k++)
        {
            for (var i = 0; i < 6; i++)
                Vectors.AddScaled(moved[6 * k + i], moved.Column(k, 6), conditions.AsSpan((6 * index + i) * size + 6 * index, 6));
        }
    }

    private sealed record Piece(int[] Nodes, Vec3 Centre, double Radius);
}
