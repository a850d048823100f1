namespace Germain.Formats.Tables;

internal sealed partial class CsvFiles
{
    /// <summary>A row for each state of a nonlinear analysis.</summary>
    private void AddPath(StaticResult result, LoadPath path)
    {
        var probes = mesh.Model.Probes.Where(probe => path.Steps.Any(step => step.Probes.ContainsKey(probe.Name))).ToList();
        string[] headings =
            ["case", "state", "factor", $"deflection ({units.Length})", .. probes.Select(probe => Heading(probe))];
        Add([result.Name, "path"], headings, path.Steps.Count, csv =>
        {
            foreach (var step in path.Steps)
            {
                var state = step.Critical switch
                {
                    CriticalKind.Limit => "limit",
                    CriticalKind.Bifurcation => "bifurcation",
                    _ => step.IsStable ? "stable" : "unstable",
                };
                csv.Text(step.Case).Text(state).Number(step.Factor).Number(step.Deflection);
                probes.ForEach(probe => csv.Number(step.Probes[probe.Name]));
                csv.EndRow();
            }
        });
        if (path.Hinges.Count == 0)
            return;
        headings = ["case", "member", "state", "factor", $"position ({units.Length})", $"last position ({units.Length})",
            "rotation (rad)"];
        Add([result.Name, "hinges"], headings, path.Hinges.Count, csv =>
        {
            foreach (var hinge in path.Hinges)
            {
                csv.Text(hinge.Case).Text(hinge.Member).Text(hinge.IsUnloaded ? "unloaded" : "plastic").Number(hinge.Factor);
                csv.Number(hinge.Position).Number(hinge.LastPosition).Number(hinge.Rotation).EndRow();
            }
        });
    }
}
