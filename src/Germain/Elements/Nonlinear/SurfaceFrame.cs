using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// The rotation of a plate or shell at one point of a cell: the polar part of the gradient of its mid-surface. It does not
/// depend on how the nodes are numbered.
/// </summary>
internal sealed class SurfaceFrame(ShapeSample at) : ICellFrame
{
    public FiniteRotation Orient(
        in Cell cell, ReadOnlySpan<Vec3> translations, ReadOnlySpan<FiniteRotation> rotations, Span<Vec3> spins)
    {
        var (alongXi, alongEta) = at.Tangents(cell.Points);
        var (unit, up) = (alongXi.Unit(), alongXi.Cross(alongEta).Unit());
        var rest = new SurfacePoint(new(unit, up.Cross(unit), up), alongXi, alongEta, 1);

        // The axes at rest are carried to a and b. The nearest orthonormal pair has x along a + b × n.
        var (movedXi, movedEta) = at.Tangents(translations);
        var a = rest.Frame.X + rest.DualXi.X * movedXi + rest.DualEta.X * movedEta;
        var b = rest.Frame.Y + rest.DualXi.Y * movedXi + rest.DualEta.Y * movedEta;
        var area = a.Cross(b).Length;
        var normal = a.Cross(b) / area;
        var sum = a + b.Cross(normal);
        var length = sum.Length;
        var x = sum / length;
        var y = normal.Cross(x);
        for (var node = 0; node < translations.Length && !spins.IsEmpty; node++)
        {
            var g = rest.Gradient(at.Derivatives[node]);
            var (tilt, drill) = ((g.Y * a - g.X * b) / area, (g.X * y - g.Y * x) / length);
            spins[6 * node] = normal.X * tilt + drill.X * normal;
            spins[6 * node + 1] = normal.Y * tilt + drill.Y * normal;
            spins[6 * node + 2] = normal.Z * tilt + drill.Z * normal;
        }

        return FiniteRotation.Onto(x, y, normal) * FiniteRotation.Onto(unit, rest.Frame.Y, up).Inverse;
    }
}
