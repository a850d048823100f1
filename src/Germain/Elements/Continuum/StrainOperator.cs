using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Germain.Materials;
using static Germain.Materials.Elasticity;

namespace Germain.Elements;

/// <summary>
/// The operator B of small strains, applied without being formed. Each node's function enters by its <i>shape gradient</i>: its
/// derivatives along x, y and z. In a plane cell the third is instead what ux adds to εzz: N/r in a ring, and otherwise zero.
/// </summary>
internal readonly struct StrainOperator(int dimension)
{
    private const int None = -1;

    /// <summary>The strain to which displacement i adds by derivative j, at 3 i + j.</summary>
    private ReadOnlySpan<int> Targets => dimension == 3
        ? [Xx, Xy, Xz, Xy, Yy, Yz, Xz, Yz, Zz]
        : [Xx, Xy, Zz, Xy, Yy, None, None, None, None];

    /// <summary>The gradient of each component of the displacement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Vec3 X, Vec3 Y, Vec3 Z) Gradient(ReadOnlySpan<Vec3> gradients, ReadOnlySpan<double> u)
    {
        Vector256<double> x = default, y = default, z = default;
        for (var node = 0; node < gradients.Length; node++)
        {
            ref readonly var at = ref gradients[node];
            var g = Vector256.Create(Vector128.Create(at.X, at.Y), Vector128.CreateScalar(at.Z));
            x += u[dimension * node] * g;
            y += u[dimension * node + 1] * g;
            if (dimension == 3)
                z += u[3 * node + 2] * g;
        }

        return (new(x[0], x[1], x[2]), new(y[0], y[1], y[2]), new(z[0], z[1], z[2]));
    }

    /// <summary>The strain tensor B u.</summary>
    public Directional Strain(ReadOnlySpan<Vec3> gradients, ReadOnlySpan<double> u)
    {
        var (x, y, z) = Gradient(gradients, u);
        return dimension == 3
            ? new(x.X, y.Y, z.Z, (x.Y + y.X) / 2, (y.Z + z.Y) / 2, (x.Z + z.X) / 2)
            : new(x.X, y.Y, x.Z, (x.Y + y.X) / 2);
    }

    /// <summary>f += factor Bᵀ σ.</summary>
    public void AddForces(ReadOnlySpan<Vec3> gradients, in StressTensor s, double factor, Span<double> f)
    {
        var x = new Vec3(s.Xx, s.Xy, dimension == 3 ? s.Xz : s.Zz);
        var y = new Vec3(s.Xy, s.Yy, dimension == 3 ? s.Yz : 0);
        for (var node = 0; node < gradients.Length; node++)
        {
            f[dimension * node] += factor * x.Dot(gradients[node]);
            f[dimension * node + 1] += factor * y.Dot(gradients[node]);
            if (dimension == 3)
                f[3 * node + 2] += factor * new Vec3(s.Xz, s.Yz, s.Zz).Dot(gradients[node]);
        }
    }

    /// <summary>
    /// The law as the tensor C_ijkl between gradients: nine entries, at 3 i + j, each with l across its vectors and k along them.
    /// </summary>
    public void Spread(Elasticity law, Span<Triple> tensor)
    {
        var targets = Targets;
        Span<double> row = stackalloc double[9];
        for (var ij = 0; ij < 9; ij++)
        {
            for (var kl = 0; kl < 9; kl++)
                row[kl] = targets[ij] == None || targets[kl] == None ? 0 : law[targets[ij], targets[kl]];
            tensor[ij] = new(
                Vector256.Create(row[0], row[3], row[6], 0),
                Vector256.Create(row[1], row[4], row[7], 0),
                Vector256.Create(row[2], row[5], row[8], 0));
        }
    }

    /// <summary>
    /// K = ∫ Bᵀ C B dV, whose block for nodes a and b is K_ik = Σ V g_aj C_ijkl g_bl. The gradients g run point by point;
    /// <paramref name="tensors"/> has one <see cref="Spread"/> law for all points, or one for each.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stiffness(
        ReadOnlySpan<VolumePoint> points, ReadOnlySpan<Vec3> gradients, ReadOnlySpan<Triple> tensors, Span<double> k)
    {
        var (nodes, stride) = (gradients.Length / points.Length, tensors.Length > 9 ? 9 : 0);
        var size = dimension * nodes;
        Span<Triple> stresses = stackalloc Triple[3 * points.Length];
        for (var b = 0; b < nodes; b++)
        {
            for (var p = 0; p < points.Length; p++)
            {
                var g = points[p].Volume * gradients[p * nodes + b];
                var c = tensors.Slice(p * stride, 9);
                var s = stresses.Slice(3 * p, 3);
                s[0] = new(c[0].Dot(g), c[1].Dot(g), c[2].Dot(g));
                s[1] = new(c[3].Dot(g), c[4].Dot(g), c[5].Dot(g));
                s[2] = new(c[6].Dot(g), c[7].Dot(g), c[8].Dot(g));
            }

            for (var a = 0; a <= b; a++)
            {
                Vector256<double> x = default, y = default, z = default;
                for (var p = 0; p < points.Length; p++)
                {
                    ref readonly var g = ref gradients[p * nodes + a];
                    var s = stresses.Slice(3 * p, 3);
                    x += s[0].Dot(g);
                    y += s[1].Dot(g);
                    z += s[2].Dot(g);
                }

                Store(x, dimension * a, dimension * b, size, k);
                Store(y, dimension * a + 1, dimension * b, size, k);
                if (dimension == 3)
                    Store(z, 3 * a + 2, 3 * b, size, k);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(Vector256<double> values, int row, int column, int size, Span<double> k)
    {
        k[row * size + column] = k[column * size + row] = values[0];
        k[row * size + column + 1] = k[(column + 1) * size + row] = values[1];
        if (dimension == 3)
            k[row * size + column + 2] = k[(column + 2) * size + row] = values[2];
    }

    /// <summary>A 3 × 3 matrix held as three SIMD vectors.</summary>
    internal readonly struct Triple(Vector256<double> x, Vector256<double> y, Vector256<double> z)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<double> Dot(in Vec3 g) =>
            Vector256.MultiplyAddEstimate(
                z, Vector256.Create(g.Z), Vector256.MultiplyAddEstimate(y, Vector256.Create(g.Y), x * g.X));
    }
}
