using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Accuracy;

/// <summary>What names a followed value.</summary>
/// <param name="Case">Its load case.</param>
/// <param name="Name">The probe's name, or the headline's quantity.</param>
/// <param name="IsHeadline">Which of the two.</param>
/// <param name="Part">0 for the value that is shown, and other numbers for further values that its error must cover.</param>
internal readonly record struct ReadingName(string Case, string Name, bool IsHeadline = false, int Part = 0);

/// <summary>One value on one mesh.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">The value.</param>
/// <param name="IsNodal">Whether it is of the solution itself, and not of a derivative.</param>
internal sealed record Reading(ReadingName Name, double Value, bool IsNodal)
{
    /// <summary>The largest size of its kind of quantity.</summary>
    public double Scale { get; init; }

    /// <summary>Where it is read, if that is one point.</summary>
    public Vec3? At { get; init; }

    /// <summary>A relative error that it has, however well the meshes agree.</summary>
    public double LeastError { get; init; }

    /// <summary>False if the geometry shows that it has a limit.</summary>
    public bool MayBeSingular { get; init; } = true;

    /// <summary>Reads it anew from an earlier mesh's result, when its place has moved since.</summary>
    public Func<AnalysisResult, double?>? Earlier { get; init; }
}

/// <summary>The numbers by which a result is judged, other than modes: its probes, or without any its headlines.</summary>
internal static class Readings
{
    public const string Displacement = "displacement";
    public const string Factor = "factor";

    private const string PeakCase = "peak";
    private const string Temperature = "temperature";

    // Beside its peak, a response's lesser values are judged if they are this large a share of it.
    private const double Notable = 0.1;

    public static List<Reading> Of(Mesh mesh, AnalysisResult result)
    {
        var readings = new List<Reading>();
        result.Accept(new(
            Static: statics =>
                readings.AddRange([.. OfCases(mesh, statics), .. OfMovingLoads(mesh, statics), .. OfPath(statics)]),
            Modal: _ => { },
            Buckling: _ => { },
            Harmonic: harmonic => readings.AddRange(harmonic.Probes.SelectMany(probe =>
                OfResponse(mesh, probe.Key, probe.Value.Amplitude.Max(), ListedAmplitudes(harmonic, probe.Value)))),
            Transient: transient => readings.AddRange(transient.Probes.SelectMany(probe =>
                OfResponse(
                    mesh, probe.Key, Math.Max(probe.Value.Max, -probe.Value.Min), ListedValues(transient, probe.Value))))));
        return readings;
    }

    /// <summary>How far a structure has moved when it is found to have collapsed is a matter of the steps.</summary>
    private static IEnumerable<Reading> OfCases(Mesh mesh, StaticResult result) => result.Cases.Values
        .SkipLast(result.Analysis is NonlinearAnalysis { Until.Probe: null } ? 1 : 0)
        .SelectMany(one => one.Probes.Count > 0 ? OfProbes(mesh, one) : OfHeadlines(one));

    /// <summary>A path's peak, and the factor at which it meets its probe's value.</summary>
    private static IEnumerable<Reading> OfPath(StaticResult result)
    {
        var end = result.Analysis is NonlinearAnalysis { Until.Probe: not null } ? result.Cases.Values.Last().Factor : null;
        return new[] { result.Path?.PeakFactor, end }.OfType<double>().Select((factor, part) =>
            new Reading(new(result.Cases.Keys.Last(), Factor, true, part), factor, IsNodal: true)
            {
                Scale = result.Path!.Steps.Max(step => Math.Abs(step.Factor)),
                MayBeSingular = false,
            });
    }

    private static IEnumerable<Reading> OfMovingLoads(Mesh mesh, StaticResult result) =>
        result.Analysis is not MovingAnalysis ? [] : result.Envelope!.Probes.SelectMany(probe =>
            OfResponse(mesh, probe.Key, Math.Max(probe.Value.Max, -probe.Value.Min), [probe.Value.Max, probe.Value.Min]));

    /// <summary>A sweep's frequencies move with the modes, so only its peak can be followed.</summary>
    private static IReadOnlyList<double> ListedAmplitudes(HarmonicResult result, FrequencyResponse response) =>
        ((HarmonicAnalysis)result.Analysis).Frequencies is null ? [] : response.Amplitude;

    /// <summary>A temperature's extremes are often the given ones, and its last value is what was asked.</summary>
    private static IReadOnlyList<double> ListedValues(TransientResult result, TimeHistory history) =>
        result.Analysis.IsHeat ? [history.Max, history.Min, history.Values[^1]] : [history.Max, history.Min];

    private static IEnumerable<Reading> OfResponse(Mesh mesh, string name, double peak, IReadOnlyList<double> others)
    {
        var whole = OfProbe(mesh, PeakCase, name, peak);
        return others.Index().Where(other => Math.Abs(other.Item) >= Notable * peak)
            .Select(other => whole with { Name = whole.Name with { Part = other.Index + 1 }, Value = other.Item }).Prepend(whole);
    }

    private static Reading OfProbe(Mesh mesh, string loadCase, string name, double value)
    {
        var probe = mesh.Model.Probes.First(one => one.Name == name);
        return new(new(loadCase, name), value, FreedomSets.Names.Contains(probe.Value))
        {
            At = mesh.Select(probe.At, probe) switch
            {
                { Points: [var point] } => point,
                { Nodes: [var node] } => mesh.Points[node],
                _ => null,
            },
        };
    }

    private static IEnumerable<Reading> OfProbes(Mesh mesh, CaseResult result) => result.Probes.Select(probe =>
    {
        var reading = OfProbe(mesh, result.Name, probe.Key, probe.Value);
        return reading with
        {
            Scale = Scale(result, mesh.Model.Probes.First(one => one.Name == probe.Key).Value),
            MayBeSingular = result.Snapshot.IsHeat || reading.At is not { } at
                || result.Singular.Value.Exists(one => one.Covers(at)),
        };
    });

    private static IEnumerable<Reading> OfHeadlines(CaseResult result)
    {
        var mesh = result.Solution.Mesh;
        if (result.Snapshot.IsHeat)
        {
            var (min, _, max, _) = result.Extremes[Temperature];
            var hottest = new Reading(new(result.Name, Temperature, true), max, IsNodal: false) { Scale = Math.Max(max, -min) };
            yield return hottest;
            yield return hottest with { Name = hottest.Name with { Part = 1 }, Value = max - min };
            yield break;
        }

        // The greatest value at a node falls short of the true one by the square of the cells' size, whatever their order.
        var largest = Enumerable.Range(0, mesh.Points.Length).Max(node => result.MotionOf(node).Translation.Length);
        yield return new(new(result.Name, Displacement, true), largest, IsNodal: false) { Scale = Scale(result, "ux") };
        foreach (var (quantity, peak) in result.Peaks)
        {
            yield return new(new(result.Name, quantity, true), Math.Abs(peak.Value), IsNodal: false)
            {
                Scale = Scale(result, quantity),
                At = peak.At,
                LeastError = peak.Shortfall,
                MayBeSingular = false,

                // Beside a singular place the peak is only the nearest node that counts, so one point is followed.
                Earlier = peak.Singular is null ? null
                    : earlier => SizeAt(((StaticResult)earlier).Cases[result.Name], quantity, peak),
            };
        }
    }

    private static double? SizeAt(CaseResult result, string quantity, StressPeak peak)
    {
        var (mesh, field) = (result.Solution.Mesh, result.Snapshot.Stresses!);
        var values = field.Values(quantity, peak.Surface);
        return Locator.InCells(mesh, peak.At).Max(at => (double?)Math.Abs(CellValues.At(
            mesh, at, local => values[field.Slots.OfParts[at.Part][at.Cell * mesh.Parts[at.Part].Shape.NodeCount + local]])));
    }

    private static double Scale(CaseResult result, string quantity)
    {
        var mesh = result.Solution.Mesh;
        var component = FreedomSets.Names.ToList().IndexOf(quantity);
        var nodes = Enumerable.Range(0, mesh.Points.Length);
        if (component == FreedomSets.Temperature)
            return nodes.Max(node => Math.Abs(result.TemperatureOf(node)));
        if (component >= 0)
            return nodes.Select(result.MotionOf)
                .Max(m => m.Translation.Length + m.Rotation.Length * mesh.Size / 10) / (component < 3 ? 1 : mesh.Size);
        if (mesh.Parts.Count > 0 && result.Snapshot.Quantities.FirstOrDefault(one => one.Name == quantity) is { } own)
        {
            return result.Snapshot.Quantities.Where(other => other.Unit == own.Unit)
                .Select(other => result.Extremes.GetValueOrDefault(other.Name))
                .Max(extremes => extremes is null ? 0 : Math.Max(extremes.Max, -extremes.Min));
        }

        // A reaction or a member's force or moment.
        var force = nodes.Select(result.ReactionField.Wrench).Max(w => w.Force.Length + w.Moment.Length / mesh.Size);
        return quantity[0] is 'M' or 'T' or 'm' ? force * mesh.Size / 10 : force;
    }
}
