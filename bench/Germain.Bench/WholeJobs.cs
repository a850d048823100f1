using System.Globalization;
using static Germain.Bench.Workshop;

namespace Germain.Bench;

/// <summary>Whole jobs against CalculiX, from the start of the process to its exit.</summary>
internal static class WholeJobs
{
    public static void OfSolids(Workshop shop) => Run(
        shop, (shop.Block(36), 1e-5), (shop.Part(40), 1e-5), (shop.PartModes(32), 1e-5), (shop.PartYield(20), 5e-2),
        (shop.PlateSag(40), 2e-2));

    // CalculiX turns a shell into bricks, which differ a little from shell elements.
    public static void OfGrids(Workshop shop) =>
        Run(shop, (shop.Plate(150), 1e-2), (shop.Sheet(400), 1e-3), (shop.Block(28, modes: true), 1e-5));

    private static void Run(Workshop shop, params (string Deck, double Tolerance)[] decks)
    {
        var (ratios, phases) = (new List<double>(), new List<(string, Measurement)>());
        Table("Whole jobs", "deck", "ccx", "Germain", "faster", "ccx memory", "Germain", "fraction", "answers differ");
        foreach (var (deck, tolerance) in decks)
        {
            var job = Path.GetFileNameWithoutExtension(deck);
            var theirs = shop.Peer(blasThreads: 1, ompThreads: 2, "ccx", "-i", job);
            var runs = Enumerable.Range(0, 3).Select(_ => shop.Germain(deck, "--write", "dat"));
            var ours = runs.OrderBy(run => run.Seconds).ElementAt(1);
            var agreement = shop.Agreement(Answers(Path.Combine(shop.Folder, $"{job}.results", $"{job}.dat")),
                Answers(Path.ChangeExtension(deck, "dat")), tolerance);
            ratios.Add(theirs.Seconds / ours.Seconds);
            phases.Add((job, ours));
            Row(job, $"{theirs.Seconds:F1} s", $"{ours.Seconds:F2} s", $"{ratios[^1]:F1}×",
                $"{theirs.Gigabytes:F2} GB", $"{ours.Gigabytes:F2} GB", $"{ours.Gigabytes / theirs.Gigabytes:F2}", agreement);
        }

        Console.WriteLine($"\nGeometric mean: {Math.Exp(ratios.Average(Math.Log)):F1}×");
        PrintPhases(phases);
    }

    public static void PrintPhases(List<(string Name, Measurement Run)> runs)
    {
        Table("Seconds in each phase", ["phase", .. runs.Select(one => one.Name)]);
        foreach (var phase in runs.SelectMany(one => one.Run.Phases.Keys).Distinct())
            Row([phase, .. runs.Select(one => one.Run.Phases.TryGetValue(phase, out var seconds) ? $"{seconds:F2}" : "")]);
    }

    /// <summary>The first table of a .dat file: the tip's displacement, or the angular frequencies.</summary>
    private static List<double> Answers(string path) => [.. File.ReadLines(path)
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .SkipWhile(words => !IsRow(words)).TakeWhile(IsRow).SelectMany(words => words.Length == 4 ? words[1..] : [words[2]])
        .Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    private static bool IsRow(string[] words) => words.Length >= 4 && int.TryParse(words[0], out _);
}
