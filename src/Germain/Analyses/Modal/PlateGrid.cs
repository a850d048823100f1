using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Analyses;

/// <summary>
/// Evenly spaced points along the sides of a rectangular plate, at which a mode's deflection is read by the elements' own
/// interpolation. A mode is then a table with a row for each station along the first side, whatever the mesh.
/// </summary>
internal sealed class PlateGrid
{
    /// <summary>The stations that a half-wave needs in order to be counted.</summary>
    public const int PerHalfWave = 3;

    private const int FewestStations = 12;
    private const int MostStations = 160;

    // Modes whose ω² differ by less than this part are one repeated mode: any mixture of them is as good a mode.
    private const double Repeated = 1e-8;

    private readonly Discretization discretization;
    private readonly PlateOutline outline;
    private readonly SparseTerm[][] samples;

    /// <summary>Lays a grid that is fine enough for the modes up to a number.</summary>
    public PlateGrid(Discretization discretization, PlateOutline outline, int modes)
    {
        (this.discretization, this.outline) = (discretization, outline);

        // No mode has more half-waves than its own number, and one with many more than the cells means nothing.
        var (alongFirst, alongSecond) = CellsAlongSides();
        int Stations(double cells) =>
            (int)Math.Clamp(PerHalfWave * (Math.Min(cells + 2, modes) + 1), FewestStations, MostStations);
        (Rows, Columns) = (Stations(alongFirst), Stations(alongSecond));
        samples = [.. Enumerable.Range(0, Rows * Columns)
            .Select(k => DeflectionAt(outline.At((k / Columns + 0.5) / Rows, (k % Columns + 0.5) / Columns)))];
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The grid for any mode that the mesh can show, or null when the regions do not form one rectangle.</summary>
    public static PlateGrid? Of(Discretization discretization) =>
        PlateOutline.Of(discretization.Mesh) is { } outline ? new(discretization, outline, int.MaxValue) : null;

    /// <summary>The sum of (∂a/∂u)(∂b/∂u), by differences from each row to the next: the measure of waviness along u.</summary>
    public static double Waviness(double[] a, double[] b, int columns)
    {
        var sum = 0.0;
        for (var k = columns; k < a.Length; k++)
            sum += (a[k] - a[k - columns]) * (b[k] - b[k - columns]);
        return sum;
    }

    /// <summary>A shape's movement along the normal at each point, row by row.</summary>
    public double[] Deflections(NodalValues shape) => Array.ConvertAll(samples, terms =>
    {
        var sum = 0.0;
        foreach (var (index, weight) in terms)
            sum += weight * shape.Vector[index];
        return sum;
    });

    /// <summary>The mean square of a shape's movement in the plate's plane.</summary>
    public double InPlane(NodalValues shape)
    {
        var (mesh, normal) = (discretization.Mesh, outline.Normal);
        return mesh.Kind == FreedomSets.Plate ? 0 : mesh.Parts.SelectMany(part => part.Nodes)
            .Average(node => Math.Pow(shape.Motion(node).Translation.Cross(normal).Length, 2));
    }

    /// <summary>
    /// Turns each set of repeated modes so that their waviness along the first side is diagonal and rises: a square's pair
    /// becomes (1, 2) and (2, 1). The turn is orthogonal, so they stay M-orthonormal.
    /// </summary>
    public void Align(Structure structure, EigenSolution solution)
    {
        var values = solution.Values;
        for (int first = 0, end; first < values.Length; first = end)
        {
            end = first + 1;
            while (end < values.Length && Math.Abs(values[end] - values[first]) < Repeated * values[first])
                end++;
            if (end - first < 2)
                continue;
            Turn(structure, solution.Vectors.AsSpan(first * structure.Equations, (end - first) * structure.Equations));
            var spread = Math.Abs(values[end - 1] / values[first] - 1);
            Array.Fill(solution.Residuals, solution.Residuals[first..end].Max() + spread, first, end - first);
        }
    }

    private void Turn(Structure structure, Span<double> vectors)
    {
        var (n, given) = (structure.Equations, vectors.ToArray());
        var count = given.Length / n;
        var tables = given.Chunk(n).Select(mode => Deflections(structure.Expand(mode))).ToList();
        double[] turn = [.. tables.SelectMany(a => tables.Select(b => Waviness(a, b, Columns)))];
        SymmetricEigen.Solve(turn, count, new double[count]);
        vectors.Clear();
        for (var k = 0; k < turn.Length; k++)
            Vectors.AddScaled(turn[k], given.Column(k % count, n), vectors.Slice(k / count * n, n));
    }

    private (double First, double Second) CellsAlongSides()
    {
        var (mesh, count, first, second) = (discretization.Mesh, 0, 0.0, 0.0);
        foreach (var part in mesh.Parts)
        {
            for (var cell = 0; cell < part.Count; cell++, count++)
            {
                var nodes = part.NodesOf(cell);
                var side = outline.Fractions(mesh.Points[nodes[1]] - mesh.Points[nodes[0]]);
                var next = outline.Fractions(mesh.Points[nodes[2]] - mesh.Points[nodes[1]]);
                first += Math.Max(Math.Abs(side.U), Math.Abs(next.U));
                second += Math.Max(Math.Abs(side.V), Math.Abs(next.V));
            }
        }

        return (count / first, count / second);
    }

    /// <summary>The weights of the freedoms in the deflection at a point.</summary>
    private SparseTerm[] DeflectionAt(Vec3 point)
    {
        var mesh = discretization.Mesh;
        Vec3 Inside(CellRef cell)
        {
            var part = mesh.Parts[cell.Part];
            return Locator.Invert(part.Shape, mesh.Gather(part.NodesOf(cell.Cell), stackalloc Vec3[Shape.MaxNodes]), point);
        }

        double Distance(CellRef cell) => (new Patch(cell.Part, cell.Cell).Map(mesh, Inside(cell)).Position - point).Length;
        var nearest = mesh.Index.NearestCell(point, Distance)!.Value;

        var element = discretization.ElementOfPart(nearest.Part);
        var cell = discretization.Blocks[nearest.Part].Cell(mesh, nearest.Cell, stackalloc Vec3[Shape.MaxNodes]);
        Span<double> rows = stackalloc double[element.Freedoms.Count() * element.Size];
        element.Interpolation(cell, Inside(nearest), rows);
        var indices = discretization.Layout.Indices(cell.Nodes, element.Freedoms, stackalloc int[element.Size]);
        var (terms, normal) = (new List<SparseTerm>(), outline.Normal);
        foreach (var axis in (element.Freedoms & Freedoms.Translations).Components())
        {
            for (var k = 0; k < indices.Length; k++)
            {
                if (normal[axis] * rows[element.Freedoms.Rank(axis) * indices.Length + k] is not 0 and var weight)
                    terms.Add(new(indices[k], weight));
            }
        }

        return [.. terms];
    }
}
