using Germain.Formats.Text;
using Germain.Meshing;

namespace Germain.Formats.Report;

/// <summary>How a check turned out, from best to worst. The names are classes of report.css.</summary>
internal enum Standing
{
    Remark,
    Good,
    Doubt,
    Bad,
}

/// <summary>A main result.</summary>
internal sealed record Headline(string Name, string Value, string Detail);

internal sealed record Check(Standing Standing, string Name, string Finding);

/// <summary>The main results of analyses and the checks on them, with which a report and a terminal's summary begin.</summary>
internal class Findings(Scene scene)
{
    private readonly Dictionary<StaticResult, Survey> surveys = [];
    private string part = "";

    public Scene Scene => scene;

    public Mesh Mesh => scene.Mesh;

    public DisplayUnits Units => scene.Units;

    /// <summary>The significant digits of a main result. A probe was asked for, and always has four.</summary>
    public int Significant { get; init; } = 4;

    /// <summary>Bounds the cases times points whose fields are worked out.</summary>
    public int MostPoints { get; init; } = 1_200_000;

    /// <summary>The main results, each with the title of its analysis.</summary>
    public List<(string Part, Headline Result)> Headlines { get; } = [];

    public List<Check> Checks { get; } = [];

    public void Examine(AnalysisResult result)
    {
        part = TitleOf(result);
        result.Accept(new(
            Static: cases => new StaticFindings(this, SurveyOf(cases)).Add(),
            Modal: modal => ModeFindings.Add(this, modal),
            Buckling: buckling => ModeFindings.Add(this, buckling),
            Harmonic: harmonic => ResponseFindings.Add(this, harmonic),
            Transient: transient => ResponseFindings.Add(this, transient)));
    }

    public Survey SurveyOf(StaticResult result) =>
        surveys.TryGetValue(result, out var known) ? known : surveys[result] = new(scene, result, MostPoints);

    /// <summary>An analysis's kind, with its own name when that is needed to tell two of a kind apart.</summary>
    public string TitleOf(AnalysisResult result) =>
        Mesh.Model.Analyses.Count(other => other.GetType() == result.Analysis.GetType()) > 1
            ? $"{result.Analysis.Traits.Title}: {result.Name}"
            : result.Analysis.Traits.Title;

    public void Headline(string name, string value, string detail) => Headlines.Add((part, new(name, value, detail)));

    public void Headline(string name, DisplayUnit unit, double value, string detail) =>
        Headline(name, unit.Amount(value, Significant), detail);

    /// <summary>A check's name, with its analysis's where the checks of several stand together.</summary>
    public virtual string CheckName(string check, AnalysisResult result) => check;

    /// <summary>A point by the name of its node, or by its coordinates.</summary>
    public string At(Vec3 point)
    {
        foreach (var (name, node) in Mesh.NamedNodes)
        {
            if ((Mesh.Points[node] - point).Length <= Mesh.Tolerance)
                return $"at node {name}";
        }
        return $"at {Mesh.Coordinates(point)}";
    }
}
