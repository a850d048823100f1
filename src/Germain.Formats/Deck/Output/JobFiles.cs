using Germain.Formats.Files;

namespace Germain.Formats.Deck;

/// <summary>The files that pre-processors expect of a job, beside those of its results.</summary>
internal static class JobFiles
{
    /// <summary>What a job that only checks its model leaves: the mesh, and no tables.</summary>
    public static IEnumerable<OutputFile> OfCheck(DeckContent deck, string stem) =>
    [
        new($"{stem}.dat", _ => { }),
        new($"{stem}.frd", stream =>
        {
            var writer = new ColumnWriter(stream);
            new FrdMesh(deck).Write(writer);
            writer.Line(FrdMesh.End);
        }),
    ];

    /// <summary>
    /// The .sta file has a line for each increment that is written, or for a whole linear step that takes time. The .cvg file has
    /// the iterations of those increments. Without a solution, both have only their headings.
    /// </summary>
    public static IEnumerable<OutputFile> OfProgress(DeckSolution? solved, string stem) =>
    [
        new($"{stem}.sta", stream =>
        {
            var writer = new ColumnWriter(stream).Line("SUMMARY OF JOB INFORMATION")
                .Line("  STEP      INC     ATT  ITRS     TOT TIME     STEP TIME      INC TIME");
            foreach (var (step, number, iterations, time, length) in Lines(solved))
            {
                writer.Integer(step.Number, 6).Integer(number, 11).Integer(1, 6).Integer(iterations, 6)
                    .Fraction(time, 14, 6).Fraction(time - step.Start, 14, 6).Fraction(length, 14, 6).Line();
            }
        }),
        new($"{stem}.cvg", stream =>
        {
            var writer = new ColumnWriter(stream).Line("SUMMARY OF CONVERGENCE INFORMATION").Line("  STEP   INC  ATT   ITER");
            foreach (var line in Lines(solved).Where(line => line.Step.IsFollowed))
                writer.Integer(line.Step.Number, 6).Integer(line.Number, 6).Integer(1, 5).Integer(line.Iterations, 7).Line();
        }),
    ];

    private static IEnumerable<(Step Step, int Number, int Iterations, double Time, double Length)> Lines(DeckSolution? solved)
    {
        foreach (var step in solved?.Steps.Where(step => step.Period > 0) ?? [])
        {
            if (!step.IsFollowed)
            {
                var length = step.SumsModes ? step.Increment : step.Period;
                yield return (step, (int)Math.Round(step.Period / length), 1, step.Start + step.Period, length);
                continue;
            }

            var last = new Increment(step, step.Start);
            foreach (var one in Increment.Followed(step, solved!))
            {
                yield return (step, one.Number, one.Iterations - last.Iterations, one.Time, one.Time - last.Time);
                last = one;
            }
        }
    }
}
