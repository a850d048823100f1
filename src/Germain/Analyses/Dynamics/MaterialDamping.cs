using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Analyses;

/// <summary>A mode's ratio of damping as the mean of the materials' ratios, weighted by its strain energy in each.</summary>
internal static class MaterialDamping
{
    public static bool IsGiven(Model model) => model.Materials.Any(material => material.Damping is not null);

    /// <summary>With unit modal mass, the energies φᵀ K φ of all the parts sum to ω².</summary>
    public static double[] Ratios(Discretization discretization, IReadOnlyList<Mode> modes, Execution execution)
    {
        var (ratios, blocks) = (new double[modes.Count], discretization.Blocks);
        if (!IsGiven(discretization.Mesh.Model))
            return ratios;

        // Blocks of one ratio are taken together, and a region whose plies differ on its own.
        double[] RatiosOf(int block) => ((blocks[block].Owner as Region)?.Section ?? (blocks[block].Owner as Member)?.Section)
            ?.Materials.Select(material => material.Damping ?? 0).Distinct().ToArray() ?? [];
        var groups = Enumerable.Range(0, blocks.Count).Where(block => RatiosOf(block).Any(ratio => ratio > 0))
            .GroupBy(block => RatiosOf(block) is [var ratio] ? (Ratio: ratio, Layered: -1) : (Ratio: 0, Layered: block));
        foreach (var group in groups)
        {
            var chosen = group.ToHashSet();
            var forces = discretization.InternalForces(
                [.. modes.Select(mode => mode.Shape.Vector)], execution, (block, in _) => chosen.Contains(block));
            execution.For(modes.Count, 1, (from, to, _) =>
            {
                foreach (var j in Enumerable.Range(from, to - from).Where(j => modes[j].Omega > 0))
                {
                    var shape = modes[j].Shape.Vector;
                    var ratio = group.Key.Layered < 0 ? group.Key.Ratio : OfPlies(discretization, group.Key.Layered, shape);
                    ratios[j] += ratio * Vectors.Dot(forces[j], shape) / (modes[j].Omega * modes[j].Omega);
                }
            });
        }

        return ratios;
    }

    /// <summary>The mean ratio over the plies of a mesh part, in one shape.</summary>
    private static double OfPlies(Discretization discretization, int part, double[] shape)
    {
        var element = discretization.ElementOfPart(part);
        var (measure, table) = ((SurfaceMeasure)element.Measure, new ShapeTable(element.Shape, element.IntegrationPoints));
        var u = new double[element.Size];
        var components = new double[table.Count * measure.Components];
        var points = new Vec3[Shape.MaxNodes];
        double all = 0, damped = 0;
        for (var index = 0; index < discretization.Blocks[part].Count; index++)
        {
            var cell = discretization.Blocks[part].Cell(discretization.Mesh, index, points);
            element.Stresses(cell, new(discretization.Gather(part, index, shape, u)), table.Points, components);
            for (var p = 0; p < table.Count; p++)
            {
                var map = table[p].Map(cell.Points);
                var stresses = measure.PliesAt(new(components.Column(p, measure.Components), map.Position, map.Third));
                foreach (var (number, ply) in measure.Section.Laminate!.Plies.Index())
                {
                    var energy = table.Rule[p].Weight * map.Measure * stresses.Energy(number);
                    (all, damped) = (all + energy, damped + energy * (ply.Material.Damping ?? 0));
                }
            }
        }

        return all > 0 ? damped / all : 0;
    }
}
