using Germain.Elements;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Writes one cell's matrix, which is zero on entry.</summary>
internal delegate void ElementMatrix(int block, in Cell cell, Span<double> matrix);

/// <summary>Receives one element's matrix on its equations, of which a negative one is held.</summary>
internal delegate void ReducedMatrixVisitor(ReadOnlySpan<int> equations, ReadOnlySpan<double> matrix);

/// <summary>
/// Sums element matrices into Tᵀ A T. Each entry is summed in the order of the elements, whatever the number of threads.
/// </summary>
internal sealed class Assembler(Discretization discretization, ConstraintMap constraints)
{
    // Element matrices are made and scattered in batches of this many values, which stay in cache.
    private const int BatchValues = 1 << 18;

    public SparsePattern Pattern(Execution execution)
    {
        var (start, nodes) = Cliques();
        return SparsePattern.FromCliques(constraints.NodeStart, start, nodes, execution);
    }

    /// <summary>The nodes that each element couples: its own, and those that they follow.</summary>
    public (int[] Start, int[] Nodes) Cliques()
    {
        var start = new int[discretization.ElementCount + 1];
        var nodes = new List<int>(discretization.Blocks.Sum(block => block.Nodes.Length));
        var number = 0;
        foreach (var block in discretization.Blocks)
        {
            for (var cell = 0; cell < block.Count; cell++)
            {
                nodes.AddRange(block.NodesOf(cell));
                if (constraints.HasDependents)
                    AddMasters(block, cell, nodes);
                start[++number] = nodes.Count;
            }
        }

        return (start, [.. nodes]);
    }

    /// <summary>
    /// Assembles a matrix. To <paramref name="linkedScale"/> it adds Σ T²ᵢⱼ aᵢᵢ of the elements on dependent freedoms: the size
    /// of what was summed, which may have cancelled.
    /// </summary>
    public SymmetricMatrix Assemble(
        SparsePattern pattern, ElementMatrix matrixOf, Execution execution, double[]? linkedScale = null)
    {
        var matrix = new SymmetricMatrix(pattern);
        AddTo(matrix, matrixOf, execution, linkedScale);
        return matrix;
    }

    /// <summary>The same, added to a matrix that exists.</summary>
    public void AddTo(SymmetricMatrix matrix, ElementMatrix matrixOf, Execution execution, double[]? linkedScale = null)
    {
        var largest = Math.Max(1, discretization.LargestSize);
        var slots = new Slot[Math.Min(discretization.ElementCount, Math.Max(64, BatchValues / (largest * largest)))];
        for (var i = 0; i < slots.Length; i++)
            slots[i] = new(largest);
        var lanes = slots.Length < 64 ? 1 : execution.Threads;
        for (var first = 0; first < discretization.ElementCount; first += slots.Length)
        {
            var count = Math.Min(slots.Length, discretization.ElementCount - first);
            execution.For(count, Math.Max(8, slots.Length / 16), (from, to, worker) =>
                discretization.Visit(first + from, first + to, worker,
                (block, in cell, _) => Fill(slots[discretization.NumberOf(block, cell.Index) - first], block, cell, matrixOf)));
            execution.For(lanes, 1, (from, to, _) =>
            {
                for (var lane = from; lane < to; lane++)
                {
                    foreach (var slot in slots.AsSpan(0, count))
                        matrix.Add(
                            slot.Equations.AsSpan(0, slot.Size), slot.Values.AsSpan(0, slot.Size * slot.Size), lane, lanes);
                }
            });
            for (var i = 0; i < count && linkedScale is not null; i++)
                slots[i].AddScale(linkedScale);

            execution.Progress?.Invoke((double)(first + count) / discretization.ElementCount);
        }
    }

    /// <summary>Adds the symmetric part of some blocks.</summary>
    public void AddTo(SymmetricMatrix matrix, IEnumerable<StiffnessBlock> blocks)
    {
        var slot = new Slot(0);
        foreach (var block in blocks)
        {
            var equations = Array.ConvertAll(block.Indices, index => constraints.EquationOf[index]);
            if (!equations.Contains(ConstraintMap.Dependent) && AreDistinct(block.Indices))
            {
                matrix.Add(equations, block.Symmetric());
                continue;
            }

            Transform(slot, block.Indices, block.Symmetric());
            matrix.Add(slot.Equations.AsSpan(0, slot.Size), slot.Values.AsSpan(0, slot.Size * slot.Size));
        }
    }

    /// <summary>The nodes whose equations a block couples.</summary>
    public int[] CliqueOf(StiffnessBlock block) =>
    [
        .. block.Indices.SelectMany(constraints.MastersOf)
            .Select(term => discretization.Layout.Locate(constraints.FreedomOf[term.Index]).Node).Distinct(),
    ];

    /// <summary>
    /// Gives the matrices of some elements on their equations, one at a time, to a caller that keeps the sum itself.
    /// </summary>
    public void Visit(
        IEnumerable<int> elements, ElementMatrix matrixOf, double[]? linkedScale, Execution execution, ReducedMatrixVisitor visit)
    {
        var slot = new Slot(discretization.LargestSize);
        foreach (var number in elements)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            discretization.Visit(number, number + 1, 0, (block, in cell, _) => Fill(slot, block, cell, matrixOf));
            visit(slot.Equations.AsSpan(0, slot.Size), slot.Values.AsSpan(0, slot.Size * slot.Size));
            if (linkedScale is not null)
                slot.AddScale(linkedScale);
        }
    }

    private static bool AreDistinct(ReadOnlySpan<int> items)
    {
        for (var i = 1; i < items.Length; i++)
        {
            if (items[..i].Contains(items[i]))
                return false;
        }

        return true;
    }

    private void AddMasters(ElementBlock block, int cell, List<int> nodes)
    {
        HashSet<int>? masters = null;
        Span<int> buffer = stackalloc int[block.Element.Size];
        foreach (var index in discretization.Layout.Indices(block.NodesOf(cell), block.Element.Freedoms, buffer))
        {
            if (constraints.EquationOf[index] == ConstraintMap.Dependent)
                (masters ??= []).UnionWith(constraints.MastersOf(index)
                    .Select(term => discretization.Layout.Locate(constraints.FreedomOf[term.Index]).Node));
        }

        nodes.AddRange(masters ?? []);
    }

    private void Fill(Slot slot, int block, in Cell cell, ElementMatrix matrixOf)
    {
        var element = discretization.Blocks[block].Element;
        var indices = discretization.Layout.Indices(cell.Nodes, element.Freedoms, stackalloc int[element.Size]);
        (slot.Size, slot.Scale) = (indices.Length, []);
        var values = slot.Values.AsSpan(0, indices.Length * indices.Length);
        values.Clear();
        matrixOf(block, cell, values);

        var isPlain = true;
        for (var i = 0; i < indices.Length; i++)
            isPlain &= (slot.Equations[i] = constraints.EquationOf[indices[i]]) != ConstraintMap.Dependent;
        if (!isPlain || !AreDistinct(cell.Nodes))
            Transform(slot, indices.ToArray(), [.. values]);
    }

    /// <summary>Tᵀ a T for an element that has dependent freedoms, or the same node twice.</summary>
    private void Transform(Slot slot, int[] indices, double[] values)
    {
        var position = new Dictionary<int, int>();
        var rows = Array.ConvertAll(indices, index => Array.ConvertAll(constraints.MastersOf(index), term =>
            term with { Index = position.TryAdd(term.Index, position.Count) ? position.Count - 1 : position[term.Index] }));
        var size = slot.Size = position.Count;
        if (size > slot.Equations.Length)
            (slot.Equations, slot.Values) = (new int[size], new double[size * size]);
        position.Keys.CopyTo(slot.Equations, 0);
        Array.Clear(slot.Values, 0, size * size);
        slot.Scale = new double[size];
        var product = new double[size];
        for (var i = 0; i < indices.Length; i++)
        {
            // Row i of a T.
            Array.Clear(product);
            for (var j = 0; j < indices.Length; j++)
            {
                foreach (var (column, right) in rows[j])
                    product[column] += right * values[i * indices.Length + j];
            }

            foreach (var (row, left) in rows[i])
            {
                slot.Scale[row] += left * left * values[i * indices.Length + i];
                Vectors.AddScaled(left, product, slot.Values.AsSpan(row * size, size));
            }
        }
    }

    /// <summary>One element's matrix on its equations.</summary>
    private sealed class Slot(int capacity)
    {
        public int Size { get; set; }

        public int[] Equations { get; set; } = new int[capacity];

        public double[] Values { get; set; } = new double[capacity * capacity];

        public double[] Scale { get; set; } = [];

        public void AddScale(double[] sum)
        {
            for (var j = 0; j < Scale.Length; j++)
                sum[Equations[j]] += Scale[j];
        }
    }
}
