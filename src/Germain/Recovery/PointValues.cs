using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Recovery;

/// <summary>Takes the values at one integration point of a cell.</summary>
internal delegate void PointRow(CellRef cell, int point, Vec3 position, ReadOnlySpan<double> values);

/// <summary>The elements' own values at their integration points, unsmoothed, part by part and cell by cell.</summary>
internal static class PointValues
{
    public static long Count(Discretization discretization) => discretization.Mesh.Parts
        .Select((part, index) => (long)part.Count * discretization.ElementOfPart(index).IntegrationPoints.Length).Sum();

    /// <summary>Each point's cell, counted through all the parts, its position and the volume that it stands for.</summary>
    public static IEnumerable<(int Cell, Vec3 Position, double Weight)> Points(Discretization discretization)
    {
        var (mesh, buffer, number) = (discretization.Mesh, new Vec3[Shape.MaxNodes], 0);
        foreach (var (index, part) in mesh.Parts.Index())
        {
            var element = discretization.ElementOfPart(index);
            for (var cell = 0; cell < part.Count; cell++, number++)
            {
                foreach (var point in element.IntegrationPoints)
                {
                    var map = part.Shape.Map(mesh.Gather(part.NodesOf(cell), buffer), point.Xi);
                    var thickness = element.Breadth(map.Position) * element.Measure.DepthAt(map.Position);
                    yield return (number, map.Position, point.Weight * map.Measure * thickness);
                }
            }
        }
    }

    /// <summary>Gives each point's freedoms, stresses or strains of the given names; NaN for one that its region lacks.</summary>
    public static void Visit(CaseState state, IReadOnlyList<(string Name, Surface Surface)> columns, PointRow row)
    {
        for (var part = 0; part < state.Discretization.Mesh.Parts.Count; part++)
            VisitPart(state, part, columns, row);
    }

    private static void VisitPart(CaseState state, int part, IReadOnlyList<(string Name, Surface Surface)> columns, PointRow row)
    {
        var (mesh, element) = (state.Discretization.Mesh, state.Discretization.ElementOfPart(part));
        var (shape, stresses) = (element.Shape, element.Measure);
        var strains = new StrainMeasure(element, mesh.Parts[part].Region);
        var table = new ShapeTable(shape, element.IntegrationPoints);
        Column[] wanted = [.. columns.Select(column => Column.Of(element, column.Name, column.Surface))];
        var (buffer, u) = (new Vec3[Shape.MaxNodes], new double[element.Size]);
        var (components, values) = (new double[table.Count * stresses.Components], new double[wanted.Length]);
        for (var index = 0; index < mesh.Parts[part].Count; index++)
        {
            var cell = state.Discretization.Blocks[part].Cell(mesh, index, buffer);
            var own = state.StateOf(part, cell, u);
            Array.Clear(components);
            element.Stresses(cell, own, table.Points, components);
            for (var p = 0; p < table.Count; p++)
            {
                var (xi, map) = (table.Points[p], table[p].Map(cell.Points));
                var normal = shape.Dimension == 2 ? map.Third : Vec3.UnitZ;
                var at = new StressPoint(components.Column(p, stresses.Components), map.Position, normal);
                var point = strains.PointIn(cell, own, xi, table[p].Values, map);
                for (var i = 0; i < wanted.Length; i++)
                {
                    var (stress, strain, freedom, surface) = wanted[i];
                    values[i] = stress >= 0 ? stresses.Value(stress, at, surface)
                        : strain >= 0 ? strains.Value(strain, at.Components, point with { Level = surface.Level() })
                        : freedom >= 0 ? element.Interpolate(cell, xi, freedom, own.Displacements)
                        : double.NaN;
                }

                row(new(part, index), p, map.Position, values);
            }
        }
    }

    /// <summary>
    /// A name's index among an element's stresses and its strains, and its component as a freedom; −1 for none.
    /// </summary>
    private readonly record struct Column(int Stress, int Strain, int Freedom, Surface Surface)
    {
        public static Column Of(RegionElement element, string name, Surface surface)
        {
            var strain = element.Measure.HasTensor ? StrainMeasure.Quantities.ToList().FindIndex(one => one.Name == name) : -1;
            var freedom = element.Freedoms.Components().FirstOrDefault(component => FreedomSets.Names[component] == name, -1);
            return new(element.Measure.IndexOf(name), strain, freedom, surface);
        }
    }
}
