namespace Germain.Numerics;

/// <summary>
/// The largest eigenvalues θ of an operator, by block Lanczos with full reorthogonalisation and thick restart (Wu and Simon,
/// SIAM J. Matrix Anal. Appl. 22, 2000). It keeps Op V = V H + Q R Eᵀ, where Q is the next block and E picks the last block
/// of V.
/// </summary>
internal sealed class BlockLanczos : IDisposable
{
    private const int Width = Block.Width;
    private const int LeastSteps = 5;
    private const int StepsToJudgeCrowding = 12;

    private readonly SpectralOperator _op;
    private readonly double _ceiling;
    private readonly Execution _execution;
    private readonly Orthonormalizer _orthonormalizer;

    /// <summary>V, then Q, then spare blocks.</summary>
    private readonly List<Block> _blocks = [];

    /// <summary>For each block of V, its columns of H down to the diagonal, as tiles.</summary>
    private readonly List<double[]> _projection = [];
    private double[] _coupling = [], _ritzVectors = [];
    private int _stepsSinceSeed;
    private (Block[] Blocks, int Count, int Steps) _taken = ([], 0, -1);

    /// <summary>Eigenvalues λ above <paramref name="ceiling"/> are ignored.</summary>
    public BlockLanczos(SpectralOperator op, double ceiling, Execution execution)
    {
        (_op, _ceiling, _execution) = (op, ceiling, execution);
        _orthonormalizer = new Orthonormalizer(op, execution);
    }

    /// <summary>The Ritz values, descending.</summary>
    public double[] Theta { get; private set; } = [];

    /// <summary>The norm of each Ritz pair's residual.</summary>
    public double[] Error { get; private set; } = [];

    /// <summary>How many of the leading Ritz pairs have converged.</summary>
    public int Converged { get; private set; }

    /// <summary>The largest |θ| seen.</summary>
    public double Norm { get; private set; }

    public int Steps { get; private set; }

    /// <summary>
    /// The residual at which a pair has converged, relative to θ. A metric weighs stiff modes less, and needs a smaller one.
    /// </summary>
    private double Tolerance => _op.Metric is null ? 1e-9 : 1e-10;

    /// <summary>Round-off is relative to the largest |θ|, so a θ below this share of it needs a nearer shift.</summary>
    private double Resolution => _op.Metric is null ? 1e-6 : 1e-4;

    private int Size => _op.Scratch.Size;

    private int Dimension => Width * _projection.Count;

    /// <summary>Whether V spans an invariant subspace, so that no step can add to it.</summary>
    private bool IsExhausted => Vectors.MaxMagnitude(_coupling) == 0;

    /// <summary>
    /// Whether the leading values lie so close together, seen from this shift, that a nearer shift is cheaper than going on.
    /// </summary>
    private bool IsCrowded => Converged == 0 && _stepsSinceSeed >= StepsToJudgeCrowding && Theta[Width] > 0.9 * Theta[0];

    /// <summary>
    /// Keeps some converged pairs and goes on from a new random block, which reveals further copies of repeated values.
    /// </summary>
    public unsafe void Seed(int keep)
    {
        Compress(keep);
        Block start = BlockAt(_projection.Count);
        _execution.For(Size, Block.RowsPerChunk, (from, to, _) =>
        {
            var random = new SplitMix((long)Steps << 32 | (uint)from);
            foreach (ref double value in new Span<double>(start.RowAt(from), (to - from) * Width))
                value = random.Signed();
        });
        _op.Apply(start, start);
        _coupling = _orthonormalizer.Split(Basis(), start, 0).R;
        (Steps, _stepsSinceSeed) = (Steps + 1, 0);
    }

    /// <summary>
    /// Iterates until the leading pairs converge, the next is out of reach from this shift, or the steps run out.
    /// </summary>
    public void Converge(int wanted, int steps, Action? afterCheck = null)
    {
        int keep = Width * Panels.TilesFor(wanted + wanted / 4 + Width);
        int capacity = keep + Width * Math.Max(6, keep / Width / 2 + 2);
        AvailableMemory.Require((long)sizeof(double) * Size * (capacity + Width - Width * _blocks.Count), "Finding the modes");
        for (double work = 0; Converged < wanted && !IsExhausted && steps-- > 0;)
        {
            if (Dimension >= capacity)
                Compress(keep);
            Step();

            // On a small model the dense eigenproblem costs more than a step, and is solved less often.
            work += (double)Size * (Dimension + 200);
            bool due = Dimension > wanted && 2 * work >= Math.Pow(Dimension, 3);
            if (!due && Dimension < capacity && !IsExhausted && steps > 0)
                continue;
            work = 0;
            SolveProjection();
            afterCheck?.Invoke();
            if (_stepsSinceSeed >= LeastSteps && Converged < Dimension && !IsWithinReach(Theta[Converged]))
                break;
            if (IsCrowded)
                break;
        }
    }

    /// <summary>Takes some steps for the sake of their Ritz values, whether these converge or not.</summary>
    public void Explore(int steps)
    {
        while (!IsExhausted && steps-- > 0)
            Step();
        SolveProjection();
    }

    /// <summary>
    /// The pencil's vectors for the leading Ritz values, eight to a block. They last until the iteration goes on, which it can
    /// only if they are <paramref name="copied"/>.
    /// </summary>
    public Block[] TakeVectors(int count, bool copied = false)
    {
        if (_taken.Count >= count && _taken.Steps == Steps)
            return _taken.Blocks[..Panels.TilesFor(count)];
        Compress(copied ? Math.Min(Dimension, Width * (Panels.TilesFor(Converged) + 1)) : count);
        int inUse = _projection.Count + (copied ? 1 : 0), blocks = Panels.TilesFor(count);
        for (int k = 0; k < blocks; k++)
            _op.Recover(_blocks[k], copied ? BlockAt(inUse + k) : _blocks[k]);
        int first = copied ? inUse : 0;
        _blocks[(first + blocks)..].ForEach(spare => spare.Dispose());
        _blocks.RemoveRange(first + blocks, _blocks.Count - first - blocks);
        _taken = ([.. _blocks[first..]], count, Steps);
        return _taken.Blocks;
    }

    public void Dispose() => _blocks.ForEach(block => block.Dispose());

    private bool IsWithinReach(double theta) => theta > Resolution * Norm && _op.Eigenvalue(theta) <= _ceiling;

    private Block[] Basis() => [.. _blocks[.._projection.Count]];

    private Block BlockAt(int index)
    {
        if (index == _blocks.Count)
            _blocks.Add(new Block(Size));
        return _blocks[index];
    }

    private void Step()
    {
        int last = _projection.Count;
        _op.Apply(_blocks[last], BlockAt(last + 1));
        _projection.Add([]);
        (_projection[last], _coupling) = _orthonormalizer.Split(Basis(), _blocks[last + 1], Norm);
        Norm = Math.Max(Norm, Vectors.MaxMagnitude(_projection[last]));
        (Steps, _stepsSinceSeed) = (Steps + 1, _stepsSinceSeed + 1);
    }

    private void SolveProjection()
    {
        int n = Dimension;
        double[] h = new double[n * n], ascending = new double[n];
        for (int j = 0; j < n; j++)
        {
            for (int i = 0; i <= j; i++)
                h[i * n + j] = h[j * n + i] = _projection[j / Width][i * Width + j % Width];
        }

        SymmetricEigen.Solve(h, n, ascending);
        (_ritzVectors, Theta, Error, Converged) = (h, new double[n], new double[n], 0);
        Norm = Math.Max(Norm, Vectors.MaxMagnitude(ascending));
        for (int k = 0; k < n; k++)
        {
            Theta[k] = ascending[n - 1 - k];
            for (int i = 0; i < Width; i++)
                Error[k] = double.Hypot(Error[k], Vectors.Dot(_coupling.AsSpan(i * Width, Width), RitzVector(k)[^Width..]));
            if (Converged == k && IsWithinReach(Theta[k]) && Error[k] <= Tolerance * Theta[k])
                Converged++;
        }
    }

    private ReadOnlySpan<double> RitzVector(int k) => _ritzVectors.AsSpan((Theta.Length - 1 - k) * Theta.Length, Theta.Length);

    /// <summary>
    /// Replaces V by its leading Ritz vectors, so that H is diagonal. The next step finds their coupling to Q again.
    /// </summary>
    private void Compress(int count)
    {
        int n = Dimension, blocks = Panels.TilesFor(count);
        var tiles = new double[blocks * n * Width];
        for (int k = 0; k < count; k++)
        {
            for (int i = 0; i < n; i++)
                tiles[(k / Width * n + i) * Width + k % Width] = RitzVector(k)[i];
        }

        if (count > 0)
        {
            BlockAlgebra.Recombine(Basis(), tiles, blocks, _execution);
            (_blocks[blocks], _blocks[n / Width]) = (_blocks[n / Width], _blocks[blocks]);
        }

        _projection.Clear();
        for (int block = 0; block < blocks; block++)
            _projection.Add(new double[(block + 1) * BlockAlgebra.TileLength]);
        n = Dimension;
        Error = [.. Error[..count], .. new double[n - count]];
        Theta = [.. Theta[..count], .. new double[n - count]];
        Converged = Math.Min(Converged, count);
        _ritzVectors = new double[n * n];
        for (int k = 0; k < n; k++)
        {
            _projection[k / Width][k * Width + k % Width] = Theta[k];
            _ritzVectors[(n - 1 - k) * n + k] = 1;
        }
    }
}
