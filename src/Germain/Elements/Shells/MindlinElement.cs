using System.Runtime.CompilerServices;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// An element whose fibres turn independently of its surface. A point at height z moves by Σ Nᵢ (uᵢ + z θᵢ × dᵢ),
/// where dᵢ is the unit director at node i. Rigid motions therefore strain it nowhere, however it is curved.
/// </summary>
internal abstract class MindlinElement(Shape shape, SurfaceMeasure measure, SurfaceStrains strains, QuadraturePoint[] rule)
    : SurfaceElement(shape, measure, strains, rule)
{
    private readonly ShapeSample[] massSamples = ShapeSample.Of(shape, shape.Rule(2 * shape.Order));

    public sealed override Freedoms Freedoms =>
        Strains switch
        {
            SurfaceStrains.Shell => FreedomSets.Space,
            SurfaceStrains.Plate => FreedomSets.Plate,
            _ => FreedomSets.Plane,
        };

    public sealed override Vec3[] SamplingPoints { get; } = Array.ConvertAll(shape.Rule(shape.Order), point => point.Xi);

    public sealed override void MidSurfaceMass(in Cell cell, in Cell middle, Span<double> m) =>
        FibreMass(cell, middle, Freedoms, m);

    /// <summary>∫ ρ |u + z θ × d|² dV, as a matrix on the given freedoms of each node.</summary>
    public void FibreMass(in Cell cell, in Cell middle, Freedoms freedoms, Span<double> m)
    {
        Span<Vec3> inertias = stackalloc Vec3[massSamples.Length];
        Span<Vec3> d = stackalloc Vec3[NodeCount];
        FindDirectors(cell, d);
        for (var q = 0; q < inertias.Length; q++)
        {
            var (a, b) = massSamples[q].Tangents(middle.Points);
            var (mass, moment, rotary) = Section.InertiaAt(PositionOf(cell, massSamples[q]));
            inertias[q] = massSamples[q].Weight * a.Cross(b).Length * new Vec3(mass, moment, rotary);
        }

        var components = freedoms.Components();
        var perNode = components.Length;
        for (var i = 0; i < d.Length; i++)
        {
            for (var j = 0; j < d.Length; j++)
            {
                var overlap = default(Vec3);
                for (var q = 0; q < inertias.Length; q++)
                    overlap += massSamples[q].Values[i] * massSamples[q].Values[j] * inertias[q];
                var (mass, moment, rotary) = overlap;
                for (var row = 0; row < perNode; row++)
                {
                    // The freedom moves the fibre at node i by u + z v. A vector's work on θ × dⱼ is θ·(dⱼ × it).
                    var axis = Vec3.Axis(components[row] % 3);
                    var (u, v) = components[row] < 3 ? (axis, default(Vec3)) : (default, axis.Cross(d[i]));
                    var (force, couple) = (mass * u + moment * v, d[j].Cross(moment * u + rotary * v));
                    var entries = m[(((i * perNode + row) * d.Length + j) * perNode)..];
                    for (var column = 0; column < perNode; column++)
                        entries[column] = components[column] < 3 ? force[components[column]] : couple[components[column] - 3];
                }
            }
        }
    }

    /// <summary>Sets a node's entries in a row to the factors of its translation and of its rotation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(Span<double> row, int node, Vec3 translation, Vec3 rotation)
    {
        if (Strains == SurfaceStrains.Shell)
        {
            var own = row.Slice(6 * node, 6);
            (own[0], own[1], own[2]) = (translation.X, translation.Y, translation.Z);
            (own[3], own[4], own[5]) = (rotation.X, rotation.Y, rotation.Z);
        }
        else
        {
            var own = row.Slice(3 * node, 3);
            (own[0], own[1], own[2]) = Strains == SurfaceStrains.Plate
                ? (translation.Z, rotation.X, rotation.Y)
                : (translation.X, translation.Y, rotation.Z);
        }
    }

    /// <summary>
    /// The curvatures of Koiter and Sanders, καβ = −sym(eα·δd,β + d,β·u,α), with the stretch left out of u,α:
    /// what remains is the membrane's rotation ω about the normal, and the slope.
    /// </summary>
    protected void FindBending(ReadOnlySpan<Vec3> directors, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        for (var q = 0; q < points.Length; q++)
        {
            ref readonly var point = ref points[q];
            var (x, y, normal) = point.Frame;
            var (alongXi, alongEta) = Samples[q].Tangents(directors);
            var dx = point.DualXi.X * alongXi + point.DualEta.X * alongEta;
            var dy = point.DualXi.Y * alongXi + point.DualEta.Y * alongEta;
            var onOmega = new Vec3(-dx.Dot(y), dy.Dot(x), dx.Dot(x) - dy.Dot(y));
            var (tiltX, tiltY) = (dx.Dot(normal), dy.Dot(normal));
            var rows = b.Bending(q);
            for (var node = 0; node < directors.Length; node++)
            {
                var g = point.Gradient(Samples[q].Derivatives[node]);
                var omega = g.X / 2 * y - g.Y / 2 * x;
                var (turnX, turnY) = (x.Cross(directors[node]), y.Cross(directors[node]));
                Put(rows, node, onOmega.X * omega - tiltX * g.X * normal, g.X * turnX);
                Put(rows[b.Width..], node, onOmega.Y * omega - tiltY * g.Y * normal, g.Y * turnY);
                var twist = onOmega.Z * omega - (tiltX * g.Y + tiltY * g.X) * normal;
                Put(rows[(2 * b.Width)..], node, twist, g.Y * turnX + g.X * turnY);
            }
        }
    }

    /// <summary>
    /// Writes the row of the shear strain −(d·u,a + a·δd) along a direction of the reference cell, and returns the tangent a.
    /// </summary>
    protected Vec3 FindShear(in Cell cell, ReadOnlySpan<Vec3> directors, ShapeSample at, Vec3 direction, Span<double> row)
    {
        var (alongXi, alongEta) = at.Tangents(cell.Points);
        var tangent = direction.X * alongXi + direction.Y * alongEta;

        // A director that leans along the tangent must not turn stretch into shear.
        var director = at.Value(directors);
        if (tangent.Dot(tangent) is > 0 and var square)
            director -= director.Dot(tangent) / square * tangent;
        for (var node = 0; node < directors.Length; node++)
            Put(row, node, -at.Derivatives[node].Dot(direction) * director, at.Values[node] * tangent.Cross(directors[node]));
        return tangent;
    }

    /// <summary>Adds the shear strains along a point's axes, given the rows of the covariant ones.</summary>
    protected static void AddShear(Span<double> target, double factor, in SurfacePoint point, ReadOnlySpan<double> covariant)
    {
        StrainRows.Add(target[..(target.Length / 2)], factor * new Vec3(point.DualXi.X, point.DualEta.X), covariant);
        StrainRows.Add(target[(target.Length / 2)..], factor * new Vec3(point.DualXi.Y, point.DualEta.Y), covariant);
    }
}
