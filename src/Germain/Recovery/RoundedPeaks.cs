using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>Finds the probes of stress in a cell that a line load crosses. No cell can show the kink in the moment.</summary>
internal static class RoundedPeaks
{
    public static void Warn(ProbeSet probes, Discretization discretization, string caseName, Diagnostics diagnostics)
    {
        var mesh = discretization.Mesh;
        var sites = probes.For(discretization).Where(site => site is { Freedom: < 0, Reaction: < 0, IsOfSoil: false })
            .Where(site => !site.IsOfMember(discretization)).ToList();
        var loads = mesh.Model.Cases.Where(one => one.Name == caseName).SelectMany(one => one.Loads).OfType<LineLoad>();
        foreach (var load in loads.Where(_ => sites.Count > 0))
        {
            var crossed = mesh.Select(load.At, load).Covers(1).Select(cover => cover.Patch)
                .Where(patch => patch.Side is null && Bends(load, patch, mesh)).ToHashSet();
            foreach (var site in sites.Where(site => site.Cells.Any(at => crossed.Contains(new(at.Part, at.Cell)))))
            {
                diagnostics.Warn(
                    $"Probe '{site.Probe.Name}' lies in a cell that a line load of case '{caseName}' crosses, which rounds off " +
                    "the peak under that load. Put a line of the mesh there, as a 'polygon' does by itself.", site.Probe);
            }
        }
    }

    /// <summary>Whether the cell is of a plate or a shell, and the load has a component across it.</summary>
    private static bool Bends(LineLoad load, Patch cell, Mesh mesh)
    {
        const double InPlane = 1e-6;
        if (!Joiner.IsSheet(mesh, cell.Part))
            return false;
        var normal = cell.Map(mesh, mesh.Parts[cell.Part].Shape.Centre).Third;
        return Enumerable.Range(0, 3).Any(axis => load[axis] is not null && Math.Abs(normal[axis]) > InPlane);
    }
}
