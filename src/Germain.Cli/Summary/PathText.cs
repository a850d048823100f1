using Germain.Cli.Screen;
using Germain.Formats.Text;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The summary of a nonlinear analysis's path.</summary>
internal static class PathText
{
    private const int MostProbes = 3;

    public static void Print(Terminal terminal, LoadPath path, string heading, Labels labels)
    {
        var peak = path.PeakFactor is { } factor ? $", with a peak factor of {Number(factor)}" : "";
        terminal.Print($"\n{heading}: {Count(path.Steps.Count, "state")} of equilibrium{peak}");
        var probes = path.Steps.Take(1).SelectMany(step => step.Probes.Keys).Take(MostProbes).ToList();
        string Heading(string probe) => probe.In(labels.OfProbe(probe));
        TextTable.Print(terminal, ["critical point", "case", "factor", .. probes.Select(Heading)], path.Critical, step =>
        [
            step.Critical == CriticalKind.Limit ? "limit" : "bifurcation", step.Case, Number(step.Factor),
            .. probes.Select(probe => Number(step.Probes[probe])),
        ]);
        TextTable.Print(terminal, ["hinge in", "case", "factor", "position", "rotation (rad)", "state"], path.Hinges, hinge =>
        [
            hinge.Member, hinge.Case, Number(hinge.Factor), Number(hinge.Position), Number(hinge.Rotation),
            hinge.IsUnloaded ? "unloaded" : "plastic",
        ]);
    }
}
