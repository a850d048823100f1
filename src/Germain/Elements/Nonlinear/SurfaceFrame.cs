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
        var across = rest.Frame.Y;
        Vec3 ToLocal(Vec3 v) => new(unit.Dot(v), across.Dot(v), up.Dot(v));
        Vec3 ToGlobal(Vec3 v) => v.X * unit + v.Y * across + v.Z * up;

        // The axes at rest are carried to a and b. The nearest orthonormal pair has x along a + b × n. In those axes, a cell
        // that has not moved turns by exactly nothing.
        var (movedXi, movedEta) = at.Tangents(translations);
        var a = Vec3.UnitX + ToLocal(rest.DualXi.X * movedXi + rest.DualEta.X * movedEta);
        var b = Vec3.UnitY + ToLocal(rest.DualXi.Y * movedXi + rest.DualEta.Y * movedEta);
        var area = a.Cross(b).Length;
        var normal = a.Cross(b) / area;
        var sum = a + b.Cross(normal);
        var length = sum.Length;
        var x = sum / length;
        var turn = FiniteRotation.Exp(ToGlobal(FiniteRotation.Onto(x, normal.Cross(x), normal).Log()));
        (a, b, x, normal) = (ToGlobal(a), ToGlobal(b), ToGlobal(x), ToGlobal(normal));
        var y = normal.Cross(x);
        for (var node = 0; node < translations.Length && !spins.IsEmpty; node++)
        {
            var g = rest.Gradient(at.Derivatives[node]);
            var (tilt, drill) = ((g.Y * a - g.X * b) / area, (g.X * y - g.Y * x) / length);
            spins[6 * node] = normal.X * tilt + drill.X * normal;
            spins[6 * node + 1] = normal.Y * tilt + drill.Y * normal;
            spins[6 * node + 2] = normal.Z * tilt + drill.Z * normal;
        }

        return turn;
    }
}
