using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Germain.Materials;
using static Germain.Elements.StrainOperator;

namespace Germain.Elements;

/// <summary>
/// F = I + ∇u by its rows, with the shape gradients of <see cref="StrainOperator"/>. Under small displacements it stays I.
/// </summary>
internal readonly record struct DeformationGradient(Vec3 X, Vec3 Y, Vec3 Z)
{
    public double Determinant => X.Dot(Y.Cross(Z));

    /// <summary>Finds it at a point, and writes Green's strain there, or else the small one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static DeformationGradient At(
        int dimension, ReadOnlySpan<Vec3> gradients, ReadOnlySpan<double> u, bool isLarge, Span<double> strain)
    {
        var (x, y, z) = new StrainOperator(dimension).Gradient(gradients, u);
        if (dimension == 2)
            (x, y, z) = (new(x.X, x.Y), new(y.X, y.Y), new(0, 0, x.Z));
        (strain[0], strain[1], strain[2], strain[3], strain[4], strain[5]) = (x.X, y.Y, z.Z, x.Y + y.X, y.Z + z.Y, x.Z + z.X);
        if (!isLarge)
            return new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
        Vec3 a = new(x.X, y.X, z.X), b = new(x.Y, y.Y, z.Y), c = new(x.Z, y.Z, z.Z);
        (strain[0], strain[1], strain[2]) = (strain[0] + a.Dot(a) / 2, strain[1] + b.Dot(b) / 2, strain[2] + c.Dot(c) / 2);
        (strain[3], strain[4], strain[5]) = (strain[3] + a.Dot(b), strain[4] + b.Dot(c), strain[5] + a.Dot(c));
        return new(x + Vec3.UnitX, y + Vec3.UnitY, z + Vec3.UnitZ);
    }

    /// <summary>The true stress F S Fᵀ / J.</summary>
    public Directional PushForward(in Directional stress)
    {
        var ratio = Determinant;
        var (x, y, z) = (stress.Times(X) / ratio, stress.Times(Y) / ratio, stress.Times(Z) / ratio);
        return new(x.Dot(X), y.Dot(Y), z.Dot(Z), x.Dot(Y), y.Dot(Z), x.Dot(Z));
    }

    /// <summary>Adds factor F S ∇N to each function's force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddForces(int dimension, ReadOnlySpan<Vec3> gradients, ReadOnlySpan<double> stress, double factor, Span<double> f)
    {
        var s = Voigt.OfStress(stress);
        var (x, y, z) = (factor * s.Times(X), factor * s.Times(Y), factor * s.Times(Z));
        if (dimension == 2)
            (x, y) = (x with { Z = z.Z }, y with { Z = 0 });
        for (var node = 0; node < gradients.Length; node++)
        {
            f[dimension * node] += x.Dot(gradients[node]);
            f[dimension * node + 1] += y.Dot(gradients[node]);
            if (dimension == 3)
                f[3 * node + 2] += z.Dot(gradients[node]);
        }
    }

    /// <summary>
    /// The tensor between gradients, A_ijkl = F_im F_kn C_mjnl + δ_ik S_jl, laid out as <see cref="StrainOperator.Spread"/> does.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(int dimension, ReadOnlySpan<double> tangent, in Directional s, Span<Triple> tensor)
    {
        // The vectors run along k. In a plane cell, l = 2 stands for the hoop strain that ux causes.
        var a = Vector256.Create(X.X, Y.X, Z.X, 0);
        var b = Vector256.Create(X.Y, Y.Y, Z.Y, 0);
        var c = Vector256.Create(X.Z, Y.Z, Z.Z, 0);
        Span<Vector256<double>> half = stackalloc Vector256<double>[18];
        for (var m = 0; m < 6; m++)
        {
            var row = tangent.Slice(6 * m, 6);
            half[3 * m] = row[0] * a + row[3] * b + row[5] * c;
            half[3 * m + 1] = row[3] * a + row[1] * b + row[4] * c;
            half[3 * m + 2] = dimension == 3 ? row[5] * a + row[4] * b + row[2] * c : Vector256.CreateScalar(row[2] * Z.Z);
        }

        var initial = dimension == 3 ? s : s with { K23 = 0, K13 = 0 };
        for (var i = 0; i < dimension; i++)
        {
            var (f, unit) = (i == 0 ? X : i == 1 ? Y : Z, Vector256<double>.Zero.WithElement(i, 1));
            tensor[3 * i] = Combine(half, f, 0, 3, 5, unit, new(initial.K11, initial.K12, initial.K13));
            tensor[3 * i + 1] = Combine(half, f, 3, 1, 4, unit, new(initial.K12, initial.K22, initial.K23));
            var isHoop = dimension == 2 && i == 0;
            tensor[3 * i + 2] = dimension == 3 || isHoop
                ? Combine(half, isHoop ? Z : f, 5, 4, 2, unit, new(initial.K13, initial.K23, initial.K33))
                : default;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Triple Combine(
        ReadOnlySpan<Vector256<double>> half, Vec3 f, int x, int y, int z, Vector256<double> unit, Vec3 stress) => new(
        f.X * half[3 * x] + f.Y * half[3 * y] + f.Z * half[3 * z] + stress.X * unit,
        f.X * half[3 * x + 1] + f.Y * half[3 * y + 1] + f.Z * half[3 * z + 1] + stress.Y * unit,
        f.X * half[3 * x + 2] + f.Y * half[3 * y + 2] + f.Z * half[3 * z + 2] + stress.Z * unit);
}
