using System.Runtime.CompilerServices;

namespace Germain.Materials;

/// <summary>The principal values and directions of a symmetric tensor, by Jacobi's rotations.</summary>
internal static class PrincipalAxes
{
    // Each sweep squares the error, so few are ever made.
    private const int MostSweeps = 12;

    // Components off the diagonal below this share of the tensor are round-off.
    private const double Negligible = 1e-15;

    // The cube of a smaller angle is round-off, so it needs no root.
    private const double SmallAngle = 1e-5;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Find(in Directional tensor, Span<double> values, Span<Vec3> axes)
    {
        var (a, b, c, ab, bc, ac) = tensor;
        var (x, y, z) = (Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
        var least = Negligible * (Math.Abs(a) + Math.Abs(b) + Math.Abs(c) + Math.Abs(ab) + Math.Abs(bc) + Math.Abs(ac));
        for (var sweep = 0; sweep < MostSweeps && Math.Abs(ab) + Math.Abs(bc) + Math.Abs(ac) > 3 * least; sweep++)
        {
            if (Math.Abs(ab) > least)
                Rotate(ref a, ref b, ref ab, ref ac, ref bc, ref x, ref y);
            if (Math.Abs(bc) > least)
                Rotate(ref b, ref c, ref bc, ref ab, ref ac, ref y, ref z);
            if (Math.Abs(ac) > least)
                Rotate(ref a, ref c, ref ac, ref ab, ref bc, ref x, ref z);
        }

        (values[0], values[1], values[2]) = (a, b, c);
        (axes[0], axes[1], axes[2]) = (x, y, z);
    }

    /// <summary>Turns the axes p and q about the third, r, so that the component pq vanishes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rotate(ref double pp, ref double qq, ref double pq, ref double pr, ref double qr, ref Vec3 p, ref Vec3 q)
    {
        var half = (qq - pp) / 2;
        double tangent, cosine;
        if (Math.Abs(pq) < SmallAngle * Math.Abs(half))
        {
            tangent = pq / (2 * half);
            cosine = 1 - tangent * tangent / 2;
        }
        else
        {
            // The two quotients do not wait for each other.
            var side = half + Math.CopySign(Math.Sqrt(half * half + pq * pq), half);
            (tangent, cosine) = (pq / side, Math.Abs(side) / Math.Sqrt(side * side + pq * pq));
        }

        var sine = tangent * cosine;
        (pp, qq, pq) = (pp - tangent * pq, qq + tangent * pq, 0);
        (pr, qr) = (cosine * pr - sine * qr, sine * pr + cosine * qr);
        (p, q) = (cosine * p - sine * q, sine * p + cosine * q);
    }
}
