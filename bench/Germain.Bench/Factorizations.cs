using System.Diagnostics;
using Germain.Numerics;
using static Germain.Bench.Workshop;

namespace Germain.Bench;

/// <summary>Ordering and factorization against CHOLMOD, against one thread, and against the dense kernel.</summary>
internal static class Factorizations
{
    public static void Run(Workshop shop)
    {
        var source = Path.Combine(shop.Root, "bench", "peers", "cholmod.c");
        shop.Measure(["gcc", "-O2", "-Wall", source, "-lcholmod", "-o", "cholmod"]);
        using (var small = new DeckMatrices(shop.Block(16)))
            Time(small, 2);
        var peak = DenseRate();
        Table($"Ordering and factorization; the dense kernel does {peak:F0} GFlop/s on two threads",
            "matrix", "equations", "CHOLMOD", "Germain", "faster", "fill over METIS",
            "GFlop/s", "of the kernel", "two threads over one", "answers differ");
        foreach (var deck in new[] { shop.Plate(150), shop.Sheet(400), shop.Block(36), shop.Part(40) })
        {
            using var matrices = new DeckMatrices(deck);
            var file = DeckMatrices.Export(matrices.K, Path.Combine(shop.Folder, "K.bin"));
            var peers = new[] { (1, "metis"), (2, "metis"), (2, "default") }.Select(
                way => shop.Peer(way.Item1, way.Item1, "./cholmod", file, way.Item2).Numbers).ToList();
            var (one, two) = (Median(matrices, 1), Median(matrices, 2));
            var (theirs, rate) = (peers.Min(peer => peer[0]), two.Symbolic.Operations / two.Numeric / 1e9);
            Row(matrices.Name, $"{matrices.K.Size:N0}", $"{theirs:F2} s", $"{two.Whole:F2} s", $"{theirs / two.Whole:F1}×",
                $"{two.Symbolic.Entries / peers[0][1]:F2}",
                $"{rate:F0}", $"{rate / peak:P0}", $"{one.Whole / two.Whole:F2}×",
                shop.Agreement([two.Sum], [peers[0][2]], 1e-7));
        }
    }

    private static Timing Median(DeckMatrices matrices, int threads) =>
        Enumerable.Range(0, 3).Select(_ => Time(matrices, threads)).OrderBy(timing => timing.Whole).ElementAt(1);

    private static Timing Time(DeckMatrices matrices, int threads)
    {
        var clock = Stopwatch.StartNew();
        var symbolic = matrices.Analyse(threads);
        var ordering = clock.Elapsed.TotalSeconds;
        using var factor = LdlFactor.Factorize(symbolic, matrices.K, null, 0, new(threads));
        var whole = clock.Elapsed.TotalSeconds;
        var x = Enumerable.Repeat(1.0, factor.Size).ToArray();
        factor.Solve(x, 1, new(threads));
        return new(symbolic, whole, whole - ordering, x.Sum());
    }

    /// <summary>The best rate of the update kernel on packed operands that stay in cache.</summary>
    private static double DenseRate() => Enumerable.Range(0, 5).Max(_ =>
    {
        const int Count = 24, Repeats = 20_000;
        var clock = Stopwatch.StartNew();
        new Execution(2).For(2, 1, (_, _, _) => Update(Count, Repeats));
        return 2 * 2.0 * (8 * Count) * 8 * Kernels.Depth * Repeats / clock.Elapsed.TotalSeconds / 1e9;
    });

    private static unsafe void Update(int panels, int repeats)
    {
        const int First = Kernels.Depth / Panels.Tile;
        var length = Panels.Length(First + panels + 1, Kernels.Depth);
        using var buffer = new NativeBuffer(2 * length);
        new Span<double>(buffer.Pointer, (int)(2 * length)).Fill(0.5);
        var update = new TileUpdate<double>
        {
            L = new(buffer.Pointer, Kernels.Depth),
            C = new(buffer.Pointer + length, Panels.Tile),
            D = buffer.Pointer,
        };
        (update.Origin, update.Tile, update.FromPanel, update.ToPanel) = (First, First, First, First + panels);
        (update.Columns, update.ToPivot) = (Panels.Tile, Kernels.Depth);
        for (var i = 0; i < repeats; i++)
            Kernels.Widest.Update(update);
    }

    private sealed record Timing(SymbolicFactor Symbolic, double Whole, double Numeric, double Sum);
}
