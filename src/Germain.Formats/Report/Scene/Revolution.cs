namespace Germain.Formats.Report;

/// <summary>The axis of a cylinder or of a surface of revolution.</summary>
/// <param name="Axis">Its direction.</param>
/// <param name="Centre">Its point that is level with the surface's middle.</param>
/// <param name="FacesOut">Whether the surface's normal points away from that point.</param>
internal sealed record Revolution(Vec3 Axis, Vec3 Centre, bool FacesOut)
{
    // On a faceted mesh, the normals miss the axis by about this part of the radius.
    private const double Miss = 0.05;

    /// <summary>
    /// The axis that all the normals meet, if there is one. The global axes are tried, and that of a cylinder. Of several, as a
    /// sphere has, the one is taken that passes nearest the middle.
    /// </summary>
    public static Revolution? Fit((Vec3 Point, Vec3 Normal)[] samples)
    {
        var middle = samples.Aggregate(default(Vec3), (sum, one) => sum + one.Point) / samples.Length;
        var size = samples.Max(one => (one.Point - middle).Length);
        var ofCylinder = samples.Select(one => one.Normal.Cross(samples[0].Normal)).MaxBy(across => across.Length).Unit();
        return new[] { Vec3.UnitZ, Vec3.UnitX, Vec3.UnitY, ofCylinder }.Select(axis => About(axis, samples, middle))
            .OfType<Revolution>().MinBy(one => Math.Round(5 * (one.Centre - middle).Length / size));
    }

    /// <summary>The unit vector round the axis, in the surface.</summary>
    public Vec3 Hoop(Vec3 point, Vec3 normal)
    {
        var hoop = Axis.Cross(normal) is { Length: > 0.3 } steep ? steep : Axis.Cross(point - Centre);
        hoop -= hoop.Dot(normal) * normal;
        return hoop.Length > 0 ? hoop.Unit() : normal.Perpendicular();
    }

    /// <summary>A normal n at p meets the axis a through c if (n × a) · (p − c) = 0, which gives c by least squares.</summary>
    private static Revolution? About(Vec3 axis, (Vec3 Point, Vec3 Normal)[] samples, Vec3 middle)
    {
        var (u, v) = (axis.Perpendicular(), axis.Cross(axis.Perpendicular()));
        double uu = 0, uv = 0, vv = 0, up = 0, vp = 0;
        foreach (var (point, normal) in samples)
        {
            var hoop = normal.Cross(axis);
            var (a, b, p) = (hoop.Dot(u), hoop.Dot(v), hoop.Dot(point - middle));
            (uu, uv, vv, up, vp) = (uu + a * a, uv + a * b, vv + b * b, up + a * p, vp + b * p);
        }

        var determinant = uu * vv - uv * uv;
        if (!(determinant > 1e-6 * (uu + vv) * (uu + vv)))
            return null;
        var centre = middle + (vv * up - uv * vp) / determinant * u + (uu * vp - uv * up) / determinant * v;
        var missed = samples.Sum(one => Math.Pow(one.Normal.Cross(axis).Dot(one.Point - centre), 2));
        var reach = samples.Sum(one => Math.Pow(one.Normal.Cross(axis).Length * axis.Cross(one.Point - centre).Length, 2));
        return missed < Miss * Miss * reach
            ? new(axis, centre, samples.Sum(one => one.Normal.Dot(one.Point - centre)) > 0)
            : null;
    }
}
