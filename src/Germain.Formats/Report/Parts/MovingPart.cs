using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The part of an analysis of moving loads: its train, its influence lines and its envelope.</summary>
internal static class MovingPart
{
    private const int MostPlots = 12;
    private const int Width = 420;

    public static void Add(Page page, StaticResult result, MovingAnalysis analysis)
    {
        var survey = page.SurveyOf(result);
        var pose = survey.Envelope!;
        page.Poses.Add(new(result.Name, "Case", [pose], 1) { Leading = pose });
        var lane = analysis.Lane == 0 ? ""
            : $" A lane load of {page.Units.Given(analysis.Lane, Powers.ForcePerLength)} acts wherever it makes a result worse.";
        page.Body.Add($"<p>{Describe(page, analysis.Train)} They run both ways, and may stand partly off the route.{lane}</p>\n");
        AddAxles(page, analysis.Train);

        if (result.Influence.Count > 0)
            page.Heading("Influence lines", "of a unit downward force");
        var probes = page.Mesh.Model.Probes.Where(probe => result.Influence.ContainsKey(probe.Name)).Take(MostPlots);
        var size = analysis.Train.Axles.Select(axle => axle.Force).Append(analysis.Lane).Max(Math.Abs);
        page.Add(Width, probes.Select(probe => FigureOf(page, probe, result.Influence[probe.Name], size)));
        page.Heading("Envelope of every position");
        new EnvelopePart(page, pose, survey.Forces).Add();
    }

    /// <summary>A sentence on a train and its route.</summary>
    public static string Describe(Page page, Train train)
    {
        var track = train.Track is { } width ? $", on two lines of wheels {page.Units.Given(width, Powers.Length)} apart" : "";
        return $"The loads move along {train.Along.InWords()}{track}.";
    }

    public static void AddAxles(Page page, Train train)
    {
        var axles = train.Axles.Take(Table.MostRows).ToList();
        double[] forces = [.. axles.Select(axle => axle.Force)];
        page.Add(new Table("Axles").Text("Axle", axles.Select((_, index) => Digits.Count(index + 1)))
            .Written("Behind the front", axles.Select(axle => Digits.Short(axle.Distance)), page.Units.Length)
            .Numbers("Upward force", forces, page.Units.For(Powers.Force, Table.Largest(forces)))
            .Showing(axles.Count, train.Axles.Count, "the first."));
    }

    /// <summary>The unit force is one of the unit in which a force of the given size is shown.</summary>
    private static Figure FigureOf(Page page, Probe probe, InfluenceLine line, double size)
    {
        var force = page.Units.For(Powers.Force, size);
        var unit = page.UnitOf(probe, line.Values.Max(Math.Abs) / force.Factor);
        var plot = new Plot(
            new($"Distance along the route ({page.Units.Length})"), new($"{probe.Value} ({unit.Label} per {force.Label})"),
            [new(probe.Name, [.. line.Distance], [.. line.Values.Select(value => value * unit.Factor / force.Factor)])]);
        string Distance(double at) => Digits.Fixed(at, 10 * line.Distance[^1]);
        string Where(string bound, IReadOnlyList<double> axles) => axles.Count is 0 or > 8 ? ""
            : $" It is {bound} with the axles at {string.Join(", ", axles.Select(Distance))}.";
        var caption = $"{probe.Name}: {probe.Value} {page.PlaceOf(probe)}." +
            Where("greatest", line.MaxAt) + Where("least", line.MinAt);
        return plot.Draw(Width, caption);
    }
}
