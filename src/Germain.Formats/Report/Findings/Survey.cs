using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The cases of a static analysis that are looked at closely, its envelope, and the case that governs.</summary>
internal sealed class Survey
{
    private const int ManyMembers = 1000;

    private readonly Scene scene;
    private readonly Dictionary<string, CasePose> made = [];

    /// <summary>If all the cases would have more than <paramref name="mostPoints"/>, those that move most are taken.</summary>
    public Survey(Scene scene, StaticResult result, int mostPoints)
    {
        (this.scene, Result) = (scene, result);
        var (mesh, cases) = (scene.Mesh, result.Cases.Values.ToList());
        var examined = Math.Max(1, mostPoints / Math.Max(mesh.Points.Length, scene.Positions.Length));

        // A member bends between its nodes by about a quarter of its length times the turn of its ends.
        var lever = mesh.Members.Count == 0 ? 0 : mesh.Members.Average(member => member.Length / member.Count) / 4;
        var chosen = cases.Count > examined
            ? cases.Intersect(cases.OrderByDescending(one => LargestNodalValue(one, lever)).Take(examined))
            : cases;
        Poses = [.. chosen.Select(PoseOf)];

        // Integrating the members is the costly part of a pose, which keeps what it has found.
        if (mesh.Members.Count >= ManyMembers)
            scene.Execution.For(Poses.Count, 1, (index, end, worker) => _ = Poses[index].Displacements);
        Envelope = result.Envelope is { IsWide: true } wide ? new(scene, wide) : null;
    }

    public StaticResult Result { get; }

    public List<CasePose> Poses { get; }

    /// <summary>Null unless the envelope says more than one of the cases does.</summary>
    public EnvelopePose? Envelope { get; }

    public GoverningForces? Forces =>
        field ??= Result.Envelope is { Mesh.Members.Count: > 0 } envelope ? new(envelope, scene.Execution) : null;

    public bool IsHeat => Result.Analysis is HeatAnalysis;

    /// <summary>Whether every case is among the poses.</summary>
    public bool IsWhole => Poses.Count == Result.Cases.Count;

    /// <summary>The worst combination, or without any the worst case, and what it has most of.</summary>
    public (CasePose Pose, string Measure)? Governing => field ??= FindGoverning();

    public CasePose PoseOf(CaseResult one)
    {
        if (made.TryGetValue(one.Name, out var known))
            return known;
        var cases = Result.Analysis is DynamicAnalysis ? [] : scene.Mesh.Model.Cases;
        return made[one.Name] = new(scene, one, Title(one)) { Loads = cases.FirstOrDefault(loads => loads.Name == one.Name) };
    }

    /// <summary>Names a case at the end of a sentence, if there are others.</summary>
    public string Under(string name) => Result.Cases.Count + Result.SteadyParts.Count > 1 ? $", under {name}" : "";

    public double LargestNodalValue(CaseResult one, double lever)
    {
        var largest = 0.0;
        for (var node = 0; node < scene.Mesh.Points.Length; node++)
        {
            var (translation, rotation) = one.MotionOf(node);
            var value = IsHeat ? Math.Abs(one.TemperatureOf(node)) : translation.Length + lever * rotation.Length;
            largest = value > largest ? value : largest;
        }
        return largest;
    }

    private (CasePose, string)? FindGoverning()
    {
        static double Stress(CasePose pose) => Math.Max(
            Math.Abs(pose.Result.MainPeak?.Peak.Value ?? 0), pose.RangeOf(MemberQuantity.Stress)?.Range.Largest() ?? 0);
        static double Moment(CasePose pose) =>
            pose.Carries(MemberQuantity.My) || pose.Carries(MemberQuantity.Mz) ? pose.Largest(Powers.Moment) : 0;
        static double Risk(CasePose pose) => 1 / pose.Result.CriticalPly?.StrengthRatio?.Value ?? 0;
        (string Name, Func<CasePose, double> Of)[] measures = IsHeat
            ? [("temperature", pose => LargestNodalValue(pose.Result, 0))]
            : [("risk to a ply", Risk), ("stress", Stress), ("bending moment", Moment),
                ("displacement", pose => pose.LargestDisplacement)];
        var rivals = Poses.FindAll(pose => pose.Result.IsCombination) is [_, ..] combinations ? combinations : Poses;
        var (name, of) = measures.FirstOrDefault(measure => rivals.Exists(pose => measure.Of(pose) > 0), measures[^1]);
        return rivals.MaxBy(of) is { } worst ? (worst, name) : null;
    }

    private string Title(CaseResult one) =>
        Result.Analysis is SpectrumAnalysis ? "Peak response"
        : Result.Analysis is RandomAnalysis ? "Root mean squares"
        : $"{Result.NounOf(one) switch { "stage" => "Stage", "combination" => "Combination", _ => "Load case" }} {one.Name}"
            + (one.Factor is { } factor and not 1 ? $", at factor {Digits.Short(factor)}" : "");
}
