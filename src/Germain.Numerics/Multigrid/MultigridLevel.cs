using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>One level of the hierarchy, which owns those below it. The last is factored.</summary>
internal sealed unsafe class MultigridLevel : IDisposable
{
    /// <summary>The most vectors that one cycle takes.</summary>
    public const int Batch = 4;

    /// <summary>So few equations are factored at once.</summary>
    private const int FewEquations = 200;

    /// <summary>A level that keeps more of its equations than this is not worth having.</summary>
    private const double PoorCoarsening = 0.8;

    private readonly NativeBuffer _vectors;
    private readonly int _sweeps;
    private readonly MultigridLevel? _coarser;
    private readonly TripleRows? _prolongation, _restriction;
    private readonly LdlFactor? _factor;
    private double[] _bottomWork = [];

    /// <summary>Builds the hierarchy.</summary>
    public MultigridLevel(SymmetricMatrix matrix, BreadthLevels levels, CoarseningHints hints, Execution execution)
        : this(matrix, levels, hints, matrix.Pattern.ValueCount, execution)
    {
    }

    private MultigridLevel(
        SymmetricMatrix matrix, BreadthLevels levels, CoarseningHints hints, int finestValues, Execution execution)
    {
        var layout = new TripleLayout(matrix, levels);
        Matrix = new TripleMatrix(matrix, layout, execution);
        _vectors = new NativeBuffer(4L * Batch * 2 * layout.Triples);

        // Coarse levels are cheap, and a second sweep on them saves iterations.
        bool isFinest = matrix.Pattern.ValueCount == finestValues;
        _sweeps = isFinest ? 1 : 2;
        if (!Matrix.HasPositiveDiagonal)
            return;

        // The last level's factor is then no larger than the finest matrix, even if it is dense.
        bool isLast = matrix.Size <= FewEquations || (!isFinest && matrix.Size <= Math.Sqrt(2.0 * finestValues));
        if (isLast || Coarsen(matrix, hints, execution) is not var (prolongator, motions))
        {
            _factor = LdlFactor.Factorize(SymbolicFactor.Analyse(matrix.Pattern, null, execution), matrix, null, 0, execution);
            return;
        }

        SymmetricMatrix coarse = GalerkinProduct.Of(matrix, prolongator, execution);
        _coarser = new MultigridLevel(coarse, new BreadthLevels(coarse.Pattern), new(motions), finestValues, execution);
        _prolongation = prolongator.ToTriples(layout, _coarser.Matrix.Layout, transposed: false, execution);
        _restriction = prolongator.ToTriples(layout, _coarser.Matrix.Layout, transposed: true, execution);
    }

    public TripleMatrix Matrix { get; }

    /// <summary>False if some level shows that the matrix is singular or indefinite.</summary>
    public bool IsPositive => _coarser?.IsPositive ?? _factor is { NegativePivots: 0, ReplacedPivots.Count: 0 };

    /// <summary>The right-hand sides of a cycle.</summary>
    public Vector128<float>* Loads => Vector(0);

    /// <summary>What a cycle makes of them.</summary>
    public Vector128<float>* Solution => Vector(1);

    /// <summary>A symmetric V-cycle from zero: forward sweeps, the coarse correction, and as many backward sweeps.</summary>
    public void Cycle(int count, Execution execution)
    {
        if (_coarser is null)
        {
            SolveDirectly(count, execution);
            return;
        }

        int length = Matrix.Layout.Triples * count;
        Vector128<float>* upper = Vector(2), before = Vector(3);
        Clear(upper, length);
        for (int sweep = 0; sweep < _sweeps; sweep++)
        {
            if (sweep > 0)
                new Span<Vector128<float>>(upper, length).CopyTo(new(before, length));
            Matrix.Relax(forwards: true, Loads, Solution, upper, count, execution);
        }

        for (int i = 0; i < length && _sweeps > 1; i++)
            upper[i] -= before[i];
        Clear(_coarser.Loads, _coarser.Matrix.Layout.Triples * count);
        _restriction!.AddProduct(upper, _coarser.Loads, count, execution);
        _coarser.Cycle(count, execution);
        _prolongation!.AddProduct(_coarser.Solution, Solution, count, execution);
        for (int sweep = 0; sweep < _sweeps; sweep++)
        {
            Clear(upper, length);
            Matrix.Relax(forwards: false, Loads, Solution, upper, count, execution);
        }
    }

    public void Dispose()
    {
        foreach (IDisposable? part in new IDisposable?[] { Matrix, _vectors, _coarser, _prolongation, _restriction, _factor })
            part?.Dispose();
    }

    private static void Clear(Vector128<float>* vector, int length) => new Span<Vector128<float>>(vector, length).Clear();

    private Vector128<float>* Vector(int index) =>
        (Vector128<float>*)_vectors.Pointer + (long)index * Batch * Matrix.Layout.Triples;

    private (Prolongator Prolongator, double[][] Motions)? Coarsen(
        SymmetricMatrix matrix, CoarseningHints hints, Execution execution)
    {
        bool IsWorthwhile(int size) => size > 0 && size < PoorCoarsening * matrix.Size;
        if (hints.ToLinear(matrix.Pattern, execution) is { } linear && IsWorthwhile(linear.Prolongator.CoarseStart[^1]))
            return linear;
        var aggregation = new Aggregation(matrix, Matrix.Layout, hints.Motions, execution);
        return IsWorthwhile(aggregation.CoarseSize)
            ? (aggregation.Smooth(Matrix.SpectralRadius(execution), execution), aggregation.CoarseMotions)
            : null;
    }

    private void SolveDirectly(int count, Execution execution)
    {
        TripleLayout layout = Matrix.Layout;
        int size = layout.Pattern.Size;
        double[] work = _bottomWork.Length >= size * count ? _bottomWork : _bottomWork = new double[size * count];
        float* loads = (float*)Loads, solution = (float*)Solution;
        layout.ForEntries(count, Execution.Serial, (entry, i, c) => work[c * size + i] = loads[entry] / layout.Scale[i]);
        _factor!.Solve(work, count, execution);
        Clear(Solution, layout.Triples * count);
        layout.ForEntries(count, Execution.Serial, (entry, i, c) =>
            solution[entry] = (float)(work[c * size + i] / layout.Scale[i]));
    }
}
