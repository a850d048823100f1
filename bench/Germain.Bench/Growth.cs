using static Germain.Bench.Workshop;

namespace Germain.Bench;

/// <summary>
/// How time and memory grow from a hundred thousand equations to a million, beside the factor's own work and size.
/// </summary>
internal static class Growth
{
    public static void Run(Workshop shop)
    {
        var runs = new List<(string, Measurement)>();
        Table("Growth", "deck", "equations", "factor's GFlop", "factor's GB", "time", "memory");
        foreach (var deck in new[] { shop.Vault(129), shop.Vault(408) })
        {
            var run = shop.Germain(deck, "--write", "dat");
            using var matrices = new DeckMatrices(deck);
            var symbolic = matrices.Analyse(2);
            Row(matrices.Name, $"{matrices.K.Size:N0}", $"{symbolic.Operations / 1e9:F0}", $"{8e-9 * symbolic.Entries:F2}",
                $"{run.Seconds:F1} s", $"{run.Gigabytes:F2} GB");
            runs.Add((matrices.Name, run));
        }

        WholeJobs.PrintPhases(runs);
    }
}
