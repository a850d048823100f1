namespace Germain.Shapes;

/// <summary>A point, triangle or tetrahedron, with functions in its barycentric coordinates L.</summary>
internal abstract class SimplexShape(CellShape kind, Vec3[] corners, int[][] edges, int[][] faces, bool quadratic)
    : Shape(kind, corners.Length - 1, corners, edges, faces, quadratic)
{
    // The derivatives of each L.
    private readonly Vec3[] slopes = [-corners.Aggregate((sum, corner) => sum + corner), .. corners[1..]];

    public override void Evaluate(Vec3 xi, Span<double> values, Span<Vec3> derivatives)
    {
        ReadOnlySpan<double> l = [1 + slopes[0].Dot(xi), xi.X, xi.Y, xi.Z];
        if (Order == 1)
        {
            l[..CornerCount].CopyTo(values);
            slopes.CopyTo(derivatives);
            return;
        }

        // An edge has 4 La Lb, and a corner L (2L − 1).
        for (var edge = 0; edge < EdgeCorners.Length; edge++)
        {
            var (a, b) = (EdgeCorners[edge][0], EdgeCorners[edge][1]);
            values[CornerCount + edge] = 4 * l[a] * l[b];
            derivatives[CornerCount + edge] = 4 * l[a] * slopes[b] + 4 * l[b] * slopes[a];
        }

        for (var corner = 0; corner < slopes.Length; corner++)
        {
            values[corner] = l[corner] * (2 * l[corner] - 1);
            derivatives[corner] = (4 * l[corner] - 1) * slopes[corner];
        }
    }

    public override Vec3 Clamp(Vec3 xi)
    {
        var positive = Vec3.Max(xi, default);
        return positive / Math.Max(1, positive.X + positive.Y + positive.Z);
    }

    protected override QuadraturePoint[] MakeRule(int degree) => Quadrature.Simplex(Dimension, degree);
}

internal sealed class PointShape() : SimplexShape(CellShape.Point, [default], [], [], quadratic: false);

internal sealed class Triangle(bool quadratic) : SimplexShape(
    quadratic ? CellShape.Triangle6 : CellShape.Triangle3,
    [new(0, 0), new(1, 0), new(0, 1)], [[0, 1], [1, 2], [2, 0]], [], quadratic);

internal sealed class Tetrahedron(bool quadratic) : SimplexShape(
    quadratic ? CellShape.Tetrahedron10 : CellShape.Tetrahedron4,
    [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)],
    [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]],
    [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]],
    quadratic);
