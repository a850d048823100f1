using System.Numerics;
using System.Runtime.InteropServices;
using static Germain.Numerics.EliminationTree;

namespace Germain.Numerics;

/// <summary>
/// The numeric factorization of A − σB (Duff and Reid's multifrontal method). Each front gathers its entries and its children's
/// updates, eliminates its pivots, and leaves an update for its parent. The order of every sum is fixed by the tree.
/// </summary>
internal sealed unsafe class Multifrontal<T>(
    Schedule schedule, MemoryPlan plan, ShiftedMatrix matrix, T[] pivots, T[] floors, Kernels<T> kernels)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>A smaller front is done before a second thread could wake.</summary>
    private const double ParallelWork = 4e6;

    private readonly SymbolicFactor _symbolic = schedule.Symbolic;
    private readonly Lock _progressGate = new();
    private double _done, _reported;

    /// <summary>A factor on every entry, which brings them into the range of floats.</summary>
    public double Unit { get; init; } = 1;

    public void Run(T* buffer, Execution execution)
    {
        Supernode[] supernodes = _symbolic.Supernodes;
        Execution serial = execution with { Threads = 1 };
        var rowMaps = new int[Math.Max(execution.Threads, 1)][];
        execution.For(schedule.Subtrees.Length, 1, (task, _, thread) =>
        {
            var front = new Front<T>(kernels, serial);
            int root = schedule.Subtrees[task];
            for (int s = supernodes[root].FirstDescendant; s <= root; s++)
            {
                Factor(s, front, buffer, thread, s == root ? None : thread, rowMaps[thread] ??= new int[_symbolic.Slots]);
                Report(supernodes[s].Work, execution);
            }
        });

        Front<T> small = new(kernels, serial), large = new(kernels, execution);
        foreach (int s in schedule.Top)
        {
            int[] rowMap = rowMaps[0] ??= new int[_symbolic.Slots];
            Factor(s, supernodes[s].Work < ParallelWork ? small : large, buffer, None, None, rowMap);
            Report(supernodes[s].Work, execution);
        }

        execution.Progress?.Invoke(1);
    }

    private void Factor(int s, Front<T> front, T* buffer, int area, int updateArea, int[] rowMap)
    {
        Supernode supernode = _symbolic.Supernodes[s];
        fixed (T* d = &pivots[supernode.FirstSlot], floor = &floors[supernode.FirstSlot])
        {
            front.Attach(supernode, buffer + plan.Factor(s, area), buffer + plan.Update(s, updateArea), d, floor);
            front.ForPanels(0, (from, to) =>
            {
                NativeMemory.Clear(front.L[from], (nuint)(front.L[to] - front.L[from]) * (nuint)sizeof(T));
                AddChildren(supernode, buffer, area, front.L, 0, supernode.PivotTiles, from, to);
            });
            matrix.AddColumns(_symbolic, supernode, front.L, rowMap, Unit);
            front.FactorColumns();

            // The product is written first and the children are added to it, which saves a pass to clear the update.
            front.ForPanels(supernode.PivotTiles, (from, to) =>
            {
                front.FormUpdate(from, to);
                AddChildren(supernode, buffer, area, front.Update, supernode.PivotTiles, supernode.Tiles, from, to);
            });
        }
    }

    private void AddChildren(
        in Supernode parent, T* buffer, int area, Panels<T> target, int origin, int toTile, int from, int to)
    {
        for (int c = parent.FirstChild; c != None; c = _symbolic.Supernodes[c].NextSibling)
        {
            ref readonly Supernode child = ref _symbolic.Supernodes[c];
            var update = new Panels<T>(buffer + plan.Update(c, area), Panels.Tile * child.BorderTiles);
            fixed (int* map = &_symbolic.RowInParent[child.FirstBorderRow])
                new ExtendAdd<T>(update, map, child.Border).Into(target, origin, toTile, from, to);
        }
    }

    private void Report(double work, Execution execution)
    {
        if (execution.Progress is null)
            return;
        lock (_progressGate)
        {
            _done += work / schedule.Work;
            if (_done >= _reported + 0.005)
                execution.Progress(_reported = Math.Min(_done, 1));
        }
    }
}
