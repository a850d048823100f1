using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Explaining;

/// <summary>The shape functions of the first element of each kind, from the element's own interpolation.</summary>
internal sealed class ShapeWorking(Discretization discretization, FreedomLabels labels)
{
    private const int Stations = 40;
    private const int Divisions = 10;

    // A function that stays below this part of the greatest is zero but for round-off.
    private const double Nothing = 1e-9;

    public IEnumerable<WorkingItem> Items() => discretization.Blocks
        .Where(block => block.Element is RegionElement or (MemberElement and not BuiltMember))
        .DistinctBy(block => block.Element.Name)
        .SelectMany(block => block.Element is MemberElement member ? OfMember(block, member) : OfRegion(block));

    /// <summary>A member's movement along and across itself, for a unit value of each local freedom.</summary>
    private IEnumerable<WorkingItem> OfMember(ElementBlock block, MemberElement member)
    {
        var (names, components) = (labels.OfCell(block, 0), member.Freedoms.Components());
        var (rotation, length) = (new double[member.Size * member.Size], member.Positions[1] - member.Positions[0]);
        member.Rotation(rotation);
        double[] fractions = [.. Enumerable.Range(0, Stations + 1).Select(station => (double)station / Stations)];
        (string Name, double[] Values) Function(double[] vector, int freedom, int axis)
        {
            var turns = components[freedom % components.Length] >= 3;
            double ValueAt(double fraction) => member.Interpolate(0, fraction, vector).Value.Translation.Dot(member.Axes[axis]);
            return (
                turns ? $"{names[freedom]}′, over L" : $"{names[freedom]}′",
                Array.ConvertAll(fractions, fraction => ValueAt(fraction) / (turns ? length : 1)));
        }

        int[] axes = member.IsBar ? [0] : [member.DepthAxis, 0];
        foreach (var axis in axes.Where(axis => member.Freedoms.Has(axis)))
        {
            var functions = rotation.Chunk(member.Size).Select((vector, freedom) => Function(vector, freedom, axis));
            yield return new WorkingCurves(
                $"Shape functions of {member.Name}, for the movement along local {"xyz"[axis]}", fractions,
                [.. functions.Where(function => function.Values.Max(Math.Abs) > Nothing)]);
        }
    }

    /// <summary>The functions of the deflection, or else of the first freedom, over the cell or a solid's face.</summary>
    private IEnumerable<WorkingItem> OfRegion(ElementBlock block)
    {
        var element = (RegionElement)block.Element;
        var (shape, names) = (element.Shape, labels.OfCell(block, 0));
        var face = shape.Dimension == 3 ? shape.Sides[0] : new(shape, [.. Enumerable.Range(0, shape.NodeCount)]);
        var component = element.Freedoms.Has(3) ? 2 : element.Freedoms.Components()[0];
        double[] RowAt(Vec3 onFace)
        {
            var xi = face.Shape.Map(Array.ConvertAll(face.Nodes, node => shape.Nodes[node]), onFace).Position;
            var rows = new double[element.Freedoms.Count() * element.Size];
            element.Interpolation(block.Cell(discretization.Mesh, 0, new Vec3[Shape.MaxNodes]), xi, rows);
            return rows.AsSpan(element.Freedoms.Rank(component) * element.Size, element.Size).ToArray();
        }

        // A triangle's grid is a square's, with one side drawn together.
        var isTriangle = face.Shape.CornerCount == 3;
        var steps = Enumerable.Range(0, Divisions + 1).Select(step => (double)step / Divisions).ToArray();
        var grid = Array.ConvertAll(steps, v => Array.ConvertAll(steps, u => new Vec3(isTriangle ? u * (1 - v) : u, v)));
        var values = Array.ConvertAll(grid, line =>
            Array.ConvertAll(line, at => RowAt(isTriangle ? at : 2 * at - new Vec3(1, 1))));
        var surfaces = new List<(string Name, Vec3[][] Grid)>();
        foreach (var (freedom, name) in names.Index())
        {
            var greatest = values.SelectMany(line => line).Max(row => Math.Abs(row[freedom]));
            Vec3[] Raised(Vec3[] line, int i) => [.. line.Select((at, j) => at with { Z = values[i][j][freedom] / greatest })];
            if (greatest > Nothing)
                surfaces.Add((name, [.. grid.Select(Raised)]));
        }

        var where = shape.Dimension == 3 ? "on the first face of the reference cell" : "over the reference cell";
        yield return new WorkingSurfaces(
            $"Shape functions of {element.Name}, for {FreedomSets.NameOf(component)} {where}, each to its own scale", surfaces);
    }
}
