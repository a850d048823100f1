using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// The return mapping of a cell with hinges: the forces q nearest to the elastic ones, at which the moments m(t), as parts of the
/// plastic moments, have |m| ≤ 1 all along it. Only its ends and the peak between them can bind. Each iteration is a quadratic
/// programme on the planes that touch those limits, with their curvature in its matrix, so the peak may move and the moment turn.
/// </summary>
/// <param name="rows">
/// For My and Mz, the coefficients of 1, t and t²: an entry for each force, and then one for the loads.
/// </param>
/// <param name="isSpatial">Whether both moments can act.</param>
internal sealed class HingeProjection(double[][] rows, bool isSpatial)
{
    /// <summary>The start, the peak inside and the end.</summary>
    public const int Sites = 3;

    private const int MostIterations = 60;
    private const double Tolerance = 1e-12;

    // The three sites of a cell are not independent. This part of its diagonal gives their matrix an inverse.
    private const double Ridge = 1e-12;

    private readonly int size = rows[0].Length - 1;
    private double[] inverse = [];
    private List<Limit> binding = [];

    /// <summary>The plastic work at each site.</summary>
    public double[] Work { get; } = new double[Sites];

    /// <summary>A site's fraction of the cell, and its moments; null if there is no peak inside.</summary>
    public (double At, Vec3 Moment)? SiteOf(int site, ReadOnlySpan<double> q)
    {
        if (site != 1)
            return (site / 2.0, MomentAt(site / 2.0, 0, q));
        var (a, b, c) = (MomentAt(0, 0, q), MomentAt(0, 1, q), MomentAt(0, 2, q) / 2);
        Span<double> points = stackalloc double[5];
        var count = Polynomial.TurningPoints([a.Dot(a), 2 * a.Dot(b), b.Dot(b) + 2 * a.Dot(c), 2 * b.Dot(c), c.Dot(c)], points);
        foreach (var t in points[..count])
        {
            if (Sharpness(t, q) > 0)
                return (t, MomentAt(t, 0, q));
        }

        return null;
    }

    /// <summary>Replaces the elastic forces by the nearest that the cell can carry, and says whether there are any.</summary>
    public bool Project(Span<double> q)
    {
        double[] elastic = [.. q], next = new double[size], pull = new double[size];
        var scale = Math.Sqrt(Vectors.Dot(elastic, elastic));
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var limits = Linearise(q);
            if (!SmallMatrix.Invert(inverse, size))
                return false;
            q.CopyTo(next);
            for (var i = 0; i < size; i++)
                pull[i] = elastic[i] - q[i];
            SmallMatrix.AddProduct(1, inverse, pull, next);
            if (!Solve(limits, next))
                return false;
            var change = 0.0;
            for (var i = 0; i < size; i++)
                (change, q[i]) = (Math.Max(change, Math.Abs(next[i] - q[i])), next[i]);
            if (change <= Tolerance * scale)
                return true;
        }

        return false;
    }

    /// <summary>The derivative of the projection: A⁻¹ − A⁻¹ n (nᵀ A⁻¹ n)⁻¹ nᵀ A⁻¹, one normal n after another.</summary>
    public double[] Tangent()
    {
        double[] tangent = [.. inverse];
        foreach (var limit in binding)
        {
            var left = new double[size];
            SmallMatrix.AddProduct(1, tangent, limit.Normal, left);
            var stiffness = Vectors.Dot(left, limit.Normal);
            if (stiffness > Tolerance * SmallMatrix.Quadratic(inverse, limit.Normal))
                MemberElement.AddSquare(tangent, -1 / stiffness, left);
        }

        return tangent;
    }

    private static double Power(int power, int derivative, double t) => (power - derivative) switch
    {
        < 0 => 0,
        0 => power == 2 ? 2 : 1,
        1 => power * t,
        _ => t * t,
    };

    private Vec3 MomentAt(double t, int derivative, ReadOnlySpan<double> q)
    {
        Span<double> moments = stackalloc double[2];
        for (var row = 0; row < rows.Length; row++)
            moments[row / 3] += Power(row % 3, derivative, t) * (Vectors.Dot(q, rows[row].AsSpan(0, size)) + rows[row][size]);
        return new(moments[0], moments[1]);
    }

    /// <summary>Minus the second derivative of ½ |m|² along the cell.</summary>
    private double Sharpness(double t, ReadOnlySpan<double> q) =>
        -MomentAt(t, 1, q).Dot(MomentAt(t, 1, q)) - MomentAt(t, 0, q).Dot(MomentAt(t, 2, q));

    /// <summary>The row that gives the component of m, or of its slope, along a direction.</summary>
    private double[] RowOf(Vec3 direction, double t, int derivative)
    {
        var sum = new double[size + 1];
        for (var row = 0; row < rows.Length; row++)
            Vectors.AddScaled(direction[row / 3] * Power(row % 3, derivative, t), rows[row], sum);
        return sum;
    }

    /// <summary>Boxes each site's moment in, and forms A: the identity and the work times the curvature of each limit.</summary>
    private List<Limit> Linearise(ReadOnlySpan<double> q)
    {
        var limits = new List<Limit>();
        inverse = new double[size * size];
        for (var i = 0; i < size; i++)
            inverse[i * (size + 1)] = 1;
        for (var site = 0; site < Sites; site++)
        {
            if (SiteOf(site, q) is not (var t, { Length: > 0 and var length } moment))
                continue;
            var (along, across) = (moment / length, Vec3.UnitZ.Cross(moment) / length);
            foreach (var direction in isSpatial ? [along, -along, across, -across] : (Vec3[])[along, -along])
            {
                var row = RowOf(direction, t, 0);
                limits.Add(new(site, row[..size], 1 - row[size]));
            }

            var turning = RowOf(across, t, 0);
            MemberElement.AddSquare(inverse, Work[site] / length, turning.AsSpan(0, size));
            if (site != 1)
                continue;
            var shifting = RowOf(moment, t, 1);
            Vectors.AddScaled(across.Dot(MomentAt(t, 1, q)), turning, shifting);
            MemberElement.AddSquare(inverse, Work[site] / length / Sharpness(t, q), shifting.AsSpan(0, size));
        }

        return limits;
    }

    /// <summary>Lawson and Hanson's method on the multipliers. The limit that is most exceeded joins those that bind.</summary>
    private bool Solve(List<Limit> limits, double[] q)
    {
        foreach (var limit in limits)
        {
            SmallMatrix.AddProduct(1, inverse, limit.Normal, limit.Relief);
            limit.Excess = Vectors.Dot(q, limit.Normal) - limit.Bound;
        }

        binding = [];
        double Left(Limit limit) => limit.Excess - binding.Sum(other => other.Work * Vectors.Dot(limit.Normal, other.Relief));
        bool IsExceeded(Limit limit) => Left(limit) > Tolerance * Math.Max(1, limit.Excess);
        for (var pass = 0; limits.Except(binding).MaxBy(Left) is { } worst && IsExceeded(worst); pass++)
        {
            binding.Add(worst);
            if (pass == MostIterations || !Settle())
                return false;
        }

        Array.Clear(Work);
        foreach (var limit in binding)
        {
            Vectors.AddScaled(-limit.Work, limit.Relief, q);
            Work[limit.Site] += limit.Work;
        }

        return true;
    }

    /// <summary>
    /// Finds the work at which the binding limits are just met, and lets go of any whose work would be negative.
    /// </summary>
    private bool Settle()
    {
        while (binding.Count is > 0 and var count)
        {
            double[] coupling =
                [.. from a in binding from b in binding select Vectors.Dot(a.Normal, b.Relief) * (a == b ? 1 + Ridge : 1)];
            var wanted = new double[count];
            if (!SmallMatrix.Invert(coupling, count))
                return false;
            SmallMatrix.AddProduct(1, coupling, [.. binding.Select(limit => limit.Excess)], wanted);
            var (share, first) = binding
                .Select((limit, i) => (wanted[i] < 0 ? limit.Work / (limit.Work - wanted[i]) : 1, i)).Min();
            for (var i = 0; i < count; i++)
                binding[i].Work = double.Lerp(binding[i].Work, wanted[i], share);
            if (share == 1)
                break;
            binding[first].Work = 0;
            binding.RemoveAt(first);
        }

        return true;
    }

    /// <summary>normal · q ≤ bound.</summary>
    private sealed class Limit(int site, double[] normal, double bound)
    {
        public int Site => site;

        public double[] Normal => normal;

        public double Bound => bound;

        /// <summary>A⁻¹ n: what a unit of work takes from the forces.</summary>
        public double[] Relief { get; } = new double[normal.Length];

        public double Excess { get; set; }

        public double Work { get; set; }
    }
}
