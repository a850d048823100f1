using Germain.Assembly;
using Germain.Elements;
using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Formats.Deck;

/// <summary>Takes the values at one integration point, numbered from 1, and the volume that it stands for.</summary>
internal delegate void PointVisitor(int number, ReadOnlySpan<double> values, double volume);

/// <summary>
/// The variables of a state at CalculiX's integration points. It expands a plane element or a shell into a solid,
/// so their points come in layers through the thickness, and those of a composite shell ply after ply.
/// </summary>
internal sealed class ElementResults(DeckSolution solved, CaseState state)
{
    private readonly Dictionary<int, (StrainMeasure Measure, QuadraturePoint[] Rule, Vec3[] Points)> parts = [];

    private Dictionary<string, int> Members =>
        field ??= solved.Mesh.Members.Index().ToDictionary(one => one.Item.Member.Name, one => one.Index);

    public bool Has(int element) =>
        solved.CellOf[element] is not null || (IsTruss(element) && solved.Deck.Sections[element] is not null);

    public void Visit(int element, string key, bool inGlobalAxes, PointVisitor visit)
    {
        if (IsTruss(element))
        {
            if (key != "PEEQ")
                VisitTruss(Members[solved.Deck.Members[element][0]], key, visit);
            return;
        }

        var (part, index) = solved.CellOf[element]!.Value;
        var (measure, rule, points) = parts.TryGetValue(part, out var known)
            ? known
            : parts[part] = Prepare(part, solved.Deck.Types[element]);
        var formulation = state.Discretization.ElementOfPart(part);
        var shape = formulation.Shape;
        var cell = state.Discretization.Blocks[part].Cell(solved.Mesh, index, stackalloc Vec3[Shape.MaxNodes]);
        var own = state.StateOf(part, cell, stackalloc double[formulation.Size]);
        var stride = formulation.Measure.Components;
        var components = new double[stride * points.Length].AsSpan();
        Span<double> functions = stackalloc double[shape.NodeCount], values = stackalloc double[6];
        Span<Vec3> derivatives = stackalloc Vec3[shape.NodeCount];
        formulation.Stresses(cell, own, points, components);
        for (var p = 0; p < rule.Length; p++)
        {
            shape.Evaluate(points[p], functions, derivatives);
            var map = new Mapping(shape.Dimension, cell.Points, functions, derivatives);
            var level = shape.Dimension == 2 ? rule[p].Xi.Z : 0;
            var depth = formulation.Measure.DepthAt(map.Position) * formulation.Breadth(map.Position);
            var point = measure.PointIn(cell, own, points[p], functions, map) with { Level = level };
            var height = solved.Mesh.Parts[part].Region.Section.OffsetAt(map.Position) + level * solved.Sector * depth / 2;
            var count = 3;
            if (key is "COORD" or "EVOL")
                (values[0], values[1], values[2]) = map.Position + height * map.Third;
            else
                count = measure.Evaluate(key, components.Slice(p * stride, stride), point, inGlobalAxes, values);
            visit(p + 1, values[..count], rule[p].Weight * map.Measure * solved.Sector * depth / (shape.Dimension == 2 ? 2 : 1));
        }
    }

    /// <summary>An element's volume (EVOL), strain energy (ELSE) or kinetic energy (ELKE).</summary>
    public double Total(int element, string key, double[]? velocity)
    {
        var sum = 0.0;
        if (key != "ELKE")
        {
            Visit(element, key, false, (_, values, volume) => sum += key == "EVOL" ? volume : volume * values[0]);
            return sum;
        }

        int MemberOf(int truss) => Members[solved.Deck.Members[truss][0]];
        var (part, index) = solved.CellOf[element] ?? new(state.Discretization.BlockOfMember(MemberOf(element)), 0);
        var block = state.Discretization.Blocks[part];
        if (velocity is null)
            return 0;
        var mass = new double[block.Element.Size * block.Element.Size];
        block.Element.Mass(block.Cell(solved.Mesh, index, stackalloc Vec3[Shape.MaxNodes]), mass);
        return solved.Sector * SmallMatrix.Quadratic(
            mass, state.Discretization.Gather(part, index, velocity, stackalloc double[block.Element.Size])) / 2;
    }

    private bool IsTruss(int element) => solved.Deck.Types[element].Family == Family.Truss;

    /// <summary>A truss has the eight points of a brick, four at each of two stations, and is written in global axes.</summary>
    private void VisitTruss(int member, string key, PointVisitor visit)
    {
        var result = new MemberResult(state.Discretization.ElementOfMember(member), state.CurvesOf(member));
        var (area, thermal) = (result.Element.Section.A, key == "E" ? state.ThermalStrainOf(member) : 0);
        foreach (var (index, point) in ReferenceShapes.Hexahedron8.Rule(2).Index())
        {
            var position = result.Length * (1 + point.Xi.X) / 2;
            var axial = new AxialStress(result.Element, result.ForcesAt(position).N / area);
            var (at, tensor) = (result.Element.PointAt(position), key == "S" ? axial.Stress : axial.Strain(thermal));
            visit(index + 1, key switch
            {
                "S" or "E" or "ME" => [tensor.K11, tensor.K22, tensor.K33, tensor.K12, tensor.K23, tensor.K13],
                "ENER" or "ELSE" => [axial.EnergyDensity],
                _ => [at.X, at.Y, at.Z],
            }, area * result.Length / 8);
        }
    }

    private (StrainMeasure, QuadraturePoint[], Vec3[]) Prepare(int part, ElementType type)
    {
        var (element, region) = (state.Discretization.ElementOfPart(part), solved.Mesh.Parts[part].Region);
        var (shape, across) = (element.Shape, type.Shape.Order + (type.IsReduced && type.Shape.CornerCount > 3 ? 0 : 1));
        var rule = shape.Dimension == 3
            ? across == 1 ? shape.Rule(1) : element.IntegrationPoints
            : Quadrature.Sweep(shape.CornerCount == 3 ? shape.Rule(shape.Order) : Quadrature.Box(2, across), 2, across);
        if (element.Measure.Linear is SurfaceMeasure { Section: { IsLayered: true, Laminate: { } laminate } })
        {
            QuadraturePoint InPly(Ply ply, QuadraturePoint point) => new(
                point.Xi with { Z = 2 * ply.HeightAt(point.Xi.Z) / laminate.Thickness },
                point.Weight * ply.Moment(0) / laminate.Thickness);
            rule = [.. laminate.Plies.SelectMany(ply => rule.Select(point => InPly(ply, point)))];
        }

        var points = Array.ConvertAll(rule, point => shape.Dimension == 3 ? point.Xi : point.Xi with { Z = 0 });
        return (new(element, region), rule, points);
    }
}
