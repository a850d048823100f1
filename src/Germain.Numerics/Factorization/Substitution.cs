using System.Numerics;
using static Germain.Numerics.EliminationTree;

namespace Germain.Numerics;

/// <summary>Which part of (L D Lᵀ)⁻¹ to apply. The halves exist only for a positive definite matrix.</summary>
internal enum Sweeps
{
    Both,

    /// <summary>D^(−1/2) L⁻¹.</summary>
    Lower,

    /// <summary>L⁻ᵀ D^(−1/2).</summary>
    Upper,
}

/// <summary>Solves for eight right-hand sides at a time, in two sweeps over the factor and a workspace of its own.</summary>
internal sealed unsafe class Substitution<T>(Schedule schedule, MemoryPlan plan, T* factor, T[] pivots, Kernels<T> kernels)
    : IDisposable
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int SlotsPerChunk = 8192;

    private readonly SymbolicFactor _symbolic = schedule.Symbolic;
    private readonly NativeBuffer _work = new((long)schedule.PrivateSlot[^1] * Block.Width);
    private double[]? _inverseRoots;

    private T* Work => (T*)_work.Pointer;

    /// <summary>Solves in place for contiguous vectors.</summary>
    public void Solve(double[] rhs, int count, Execution execution)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rhs.Length, (long)_symbolic.Size * count);
        fixed (double* vectors = rhs)
        {
            for (int done = 0; done < count; done += Block.Width)
                SolveBlock(vectors + (long)done * _symbolic.Size, Math.Min(count - done, Block.Width), execution);
        }
    }

    public void Solve(Block source, Block target, Sweeps sweeps, Execution execution)
    {
        if (sweeps != Sweeps.Both)
            _inverseRoots ??= Array.ConvertAll(pivots, pivot => 1 / Math.Sqrt(double.CreateTruncating(pivot)));
        Permute(source, inwards: true, sweeps == Sweeps.Upper ? _inverseRoots : null, execution);
        Sweep(sweeps, Block.Width, execution);
        Permute(target, inwards: false, sweeps == Sweeps.Lower ? _inverseRoots : null, execution);
    }

    public void Dispose() => _work.Dispose();

    private void SolveBlock(double* vectors, int count, Execution execution)
    {
        int width = count < Block.WorthFrom ? 1 : Block.Width;
        execution.For(_symbolic.Slots, SlotsPerChunk, (from, to, _) => Gather(vectors, count, width, from, to));
        Sweep(Sweeps.Both, width, execution);
        execution.For(_symbolic.Slots, SlotsPerChunk, (from, to, _) => Scatter(vectors, count, width, from, to));
    }

    private void Sweep(Sweeps sweeps, int width, Execution execution)
    {
        fixed (int* rows = schedule.SolveRows)
        fixed (T* d = pivots)
        {
            var sweep = new FrontSweep<T>(kernels, Work, width, rows, sweeps == Sweeps.Both ? d : null);
            if (sweeps != Sweeps.Upper)
                Forward(sweep, Work, width, execution);
            if (sweeps != Sweeps.Lower)
                Backward(sweep, Work, width, execution);
        }
    }

    private void Forward(FrontSweep<T> sweep, T* work, int width, Execution execution)
    {
        Supernode[] supernodes = _symbolic.Supernodes;
        new Span<T>(work + (long)_symbolic.Slots * width, (schedule.PrivateSlot[^1] - _symbolic.Slots) * width).Clear();
        execution.For(schedule.Subtrees.Length, 1, (task, _, _) =>
        {
            for (int root = schedule.Subtrees[task], s = supernodes[root].FirstDescendant; s <= root; s++)
                sweep.Forward(supernodes[s], factor + plan.Factor(s, None), Execution.Serial);
        });
        ExchangeBorders(work, width, upwards: true);
        foreach (int s in schedule.Top)
            sweep.Forward(supernodes[s], factor + plan.Factor(s, None), execution);
    }

    private void Backward(FrontSweep<T> sweep, T* work, int width, Execution execution)
    {
        Supernode[] supernodes = _symbolic.Supernodes;
        for (int k = schedule.Top.Count - 1; k >= 0; k--)
            sweep.Backward(supernodes[schedule.Top[k]], factor + plan.Factor(schedule.Top[k], None), execution);
        ExchangeBorders(work, width, upwards: false);
        execution.For(schedule.Subtrees.Length, 1, (task, _, _) =>
        {
            for (int root = schedule.Subtrees[task], s = root; s >= supernodes[root].FirstDescendant; s--)
                sweep.Backward(supernodes[s], factor + plan.Factor(s, None), Execution.Serial);
        });
    }

    /// <summary>Adds the subtrees' private borders to the shared rows, or fills them from those rows.</summary>
    private void ExchangeBorders(T* work, int width, bool upwards)
    {
        for (int task = 0; task < schedule.Subtrees.Length; task++)
        {
            ref readonly Supernode root = ref _symbolic.Supernodes[schedule.Subtrees[task]];
            T* own = work + (long)schedule.PrivateSlot[task] * width;
            foreach (int slot in _symbolic.Rows.AsSpan(root.FirstBorderRow, root.Border))
            {
                for (T* shared = work + (long)slot * width, end = shared + width; shared < end; shared++, own++)
                {
                    if (upwards)
                        *shared += *own;
                    else
                        *own = *shared;
                }
            }
        }
    }

    private void Gather(double* vectors, int count, int width, int from, int to)
    {
        T* row = Work + (long)from * width;
        long size = _symbolic.Size;
        foreach (int equation in _symbolic.EquationOfSlot.AsSpan(from..to))
        {
            for (int j = 0; j < width; j++)
                *row++ = equation >= 0 && j < count ? T.CreateTruncating(vectors[equation + j * size]) : T.Zero;
        }
    }

    private void Scatter(double* vectors, int count, int width, int from, int to)
    {
        T* row = Work + (long)from * width;
        long size = _symbolic.Size;
        foreach (int equation in _symbolic.EquationOfSlot.AsSpan(from..to))
        {
            for (int j = 0; j < count && equation >= 0; j++)
                vectors[equation + j * size] = double.CreateTruncating(row[j]);
            row += width;
        }
    }

    private void Permute(Block block, bool inwards, double[]? scale, Execution execution) =>
        execution.For(_symbolic.Slots, SlotsPerChunk, (from, to, _) =>
        {
            T* inner = Work + (long)from * Block.Width;
            double* rows = block.Rows;
            for (int slot = from; slot < to; slot++, inner += Block.Width)
            {
                long equation = _symbolic.EquationOfSlot[slot];
                if (equation < 0)
                {
                    new Span<T>(inner, Block.Width).Clear();
                    continue;
                }

                double* outer = rows + equation * Block.Width;
                double multiplier = scale is null ? 1 : scale[slot];
                for (int j = 0; j < Block.Width; j++)
                {
                    if (inwards)
                        inner[j] = T.CreateTruncating(multiplier * outer[j]);
                    else
                        outer[j] = multiplier * double.CreateTruncating(inner[j]);
                }
            }
        });
}
