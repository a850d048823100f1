using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>A sparse symmetric matrix: values on a <see cref="SparsePattern"/>, which several matrices can share.</summary>
internal sealed unsafe class SymmetricMatrix(SparsePattern pattern)
{
    /// <summary>Lanes own nodes in runs of 2³, which keeps two threads off one cache line.</summary>
    private const int LaneShift = 3;
    private const int RunsOnStack = 128;
    private const int PatchesOnStack = 512;

    private SparseProduct? _product;

    public SparsePattern Pattern => pattern;

    public int Size => pattern.Size;

    /// <summary>The blocks, placed as <see cref="SparsePattern.BlockOffset"/> says.</summary>
    public double[] Values { get; } = Zeros(pattern.ValueCount);

    /// <summary>The operator y = A x for the present values.</summary>
    public SparseProduct Product => _product ??= new SparseProduct(this);

    public double this[int row, int column] => pattern.Find(row, column) is >= 0 and var at ? Values[at] : 0;

    /// <summary>a A + b B.</summary>
    public static SymmetricMatrix Combine(double a, SymmetricMatrix A, double b, SymmetricMatrix B)
    {
        if (A.Pattern != B.Pattern)
            throw new ArgumentException("The matrices must share one pattern.", nameof(B));
        var sum = new SymmetricMatrix(A.Pattern);
        Vectors.AddScaled(a, A.Values, sum.Values);
        Vectors.AddScaled(b, B.Values, sum.Values);
        return sum;
    }

    /// <summary>
    /// Adds a full symmetric matrix on distinct equations, skipping negative ones. Each entry belongs to one of
    /// <paramref name="lanes"/> lanes, so that many threads can add the same elements without locks and in a fixed order.
    /// </summary>
    [SkipLocalsInit]
    public void Add(ReadOnlySpan<int> equations, ReadOnlySpan<double> values, int lane = 0, int lanes = 1)
    {
        int n = equations.Length;
        ArgumentOutOfRangeException.ThrowIfLessThan(values.Length, n * n);
        if (_product is not null)
            _product = null;
        Span<Run> runs = n <= RunsOnStack ? stackalloc Run[RunsOnStack] : new Run[n];
        runs = runs[..SortIntoRuns(equations, runs)];
        int most = runs.Length * runs.Length;
        Span<Patch> patches = most <= PatchesOnStack ? stackalloc Patch[PatchesOnStack] : new Patch[most];
        fixed (double* source = values, target = Values)
        {
            // All the places are found and fetched before any is added to, so that their cache misses overlap.
            int count = 0;
            for (int c = 0, first = 0; c < runs.Length; c++)
            {
                if (runs[c].Node != runs[first].Node)
                    first = c;
                if (lanes == 1 || (runs[c].Node >> LaneShift) % lanes == lane)
                    count += FindPatches(runs[c], runs[first..], n, target, patches[count..]);
            }

            AddPatches(patches[..count], source, n, target);
        }
    }

    public double[] Diagonal()
    {
        var diagonal = new double[Size];
        for (int node = 0; node < pattern.Nodes; node++)
        {
            int first = pattern.NodeStart[node], width = pattern.Width(node);
            int block = width > 0 ? pattern.Find(first, first) : 0;
            for (int k = 0; k < width; k++)
                diagonal[first + k] = Values[block + k * (width + 1)];
        }

        return diagonal;
    }

    /// <summary>y = A x for <paramref name="count"/> vectors, each contiguous.</summary>
    public void Multiply(double[] x, double[] y, int count, Execution execution) => Product.Multiply(x, y, count, execution);

    /// <summary>The pattern's entries on and below the diagonal, zeros included, row by row with ascending columns.</summary>
    public IEnumerable<(int Row, int Column, double Value)> LowerEntries()
    {
        for (int row = 0; row < Size; row++)
        {
            int i = pattern.NodeOf[row];
            int end = pattern.NeighbourStart[i + 1];
            for (int edge = pattern.NeighbourStart[i]; edge < end && pattern.Neighbours[edge] <= i; edge++)
            {
                int first = pattern.NodeStart[pattern.Neighbours[edge]], width = pattern.Width(pattern.Neighbours[edge]);
                int at = pattern.BlockOffset[edge] + (row - pattern.NodeStart[i]) * width;
                for (int k = 0; k < width && first + k <= row; k++)
                    yield return (row, first + k, Values[at + k]);
            }
        }
    }

    private static double[] Zeros(int count)
    {
        AvailableMemory.Require((long)sizeof(double) * count, "Holding the model's matrices");
        double[] values = NativeBuffer.Array<double>(count);
        Array.Clear(values);
        return values;
    }

    private int SortIntoRuns(ReadOnlySpan<int> equations, Span<Run> runs)
    {
        int count = 0;
        for (int k = 0; k < equations.Length;)
        {
            int equation = equations[k], length = 1;
            if (equation >= 0)
            {
                int node = pattern.NodeOf[equation];
                int longest = Math.Min(pattern.NodeStart[node + 1] - equation, equations.Length - k);
                while (length < longest && equations[k + length] == equation + length)
                    length++;
                int at = count++;
                for (; at > 0 && runs[at - 1].Node > node; at--)
                    runs[at] = runs[at - 1];
                runs[at] = new Run(node, equation - pattern.NodeStart[node], k, length);
            }

            k += length;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindPatches(Run columns, ReadOnlySpan<Run> rowRuns, int n, double* target, Span<Patch> patches)
    {
        int[] neighbours = pattern.Neighbours, blockOffset = pattern.BlockOffset;
        int width = pattern.Width(columns.Node);
        int first = pattern.NeighbourStart[columns.Node], edge = pattern.NeighbourStart[columns.Node + 1] - 1;
        for (int r = rowRuns.Length - 1; r >= 0; r--)
        {
            Run rows = rowRuns[r];
            while (edge > first && neighbours[edge] > rows.Node)
                edge--;
            if (neighbours[edge] != rows.Node)
                throw new ArgumentException("The equations are not coupled in the pattern.");
            int to = blockOffset[edge] + rows.Offset * width + columns.Offset;
            patches[r] = new Patch(rows.Position * n + columns.Position, to, width, rows.Length, columns.Length);
            Simd.Prefetch(target + to);
            Simd.Prefetch(target + to + rows.Length * width - 1);
        }

        return rowRuns.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddPatches(ReadOnlySpan<Patch> patches, double* source, nint n, double* target)
    {
        foreach (Patch patch in patches)
        {
            double* to = target + patch.To, from = source + patch.From;
            for (int i = 0; i < patch.Rows; i++, to += patch.Width, from += n)
            {
                nint j = 0;
                for (; j + 2 <= patch.Columns; j += 2)
                    Vectors.Put(to + j, Vector128.Load(to + j) + Vector128.Load(from + j));
                if (j < patch.Columns)
                    to[j] += from[j];
            }
        }
    }

    /// <summary>A rectangle of an element's matrix, and where it goes in a block of this width.</summary>
    private readonly record struct Patch(int From, int To, int Width, int Rows, int Columns);

    /// <summary>Consecutive equations of one node: their offset in the node and their position in the element.</summary>
    private readonly record struct Run(int Node, int Offset, int Position, int Length);
}
