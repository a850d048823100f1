using System.Buffers;
using System.Runtime.CompilerServices;

namespace Germain.Formats.Report;

/// <summary>
/// A depth-buffered picture of surfaces, whose size does not grow with the mesh. A pixel is a palette index:
/// a row (one of its scale's bands, beyond the scale, or plain) and a shade in it.
/// </summary>
internal sealed class Raster : IDisposable
{
    private const double Density = Bitmap.Density;
    private const int Shades = 14;
    private const int PlainRow = Scale.MostBands + 1;

    // Surfaces take the first shades, in even steps of light. The rest are for lines.
    private const int SurfaceShades = 11;
    private const double ShadeStep = 0.034;
    private static readonly double[] LineLights = [0.58, 0.48, 0.4];

    private readonly Scale scale;
    private readonly int width;
    private readonly int height;
    private readonly byte[] pixels;
    private readonly float[] depths;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Raster(Projection view, Scale? scale)
    {
        this.scale = scale ?? new(0, 1, 1);
        (width, height) = ((int)(Density * view.Width), (int)(Density * view.Height));
        pixels = ArrayPool<byte>.Shared.Rent(width * height);
        depths = ArrayPool<float>.Shared.Rent(width * height);
        pixels.AsSpan(0, width * height).Clear();

        // Span.Fill is not compiled ahead of time, and would still be unoptimised when a small run ends.
        foreach (ref var depth in depths.AsSpan(0, width * height))
            depth = float.MaxValue;
    }

    /// <summary>Paints a triangle given in the figure's axes. Each corner has a level from 0 to 1, or NaN for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Vec3 a, Vec3 b, Vec3 c, Vec3 levels, bool shaded)
    {
        (a, b, c) = (Density * a, Density * b, Density * c);
        var (ab, ac) = (b - a, c - a);
        var normal = ab.Cross(ac);
        if (!(Math.Abs(normal.Z) > 1e-9))
            return;
        var light = shaded ? 0.68 + 0.4 * Math.Abs(normal.Dot(new(0.18, 0.37, 0.91))) / normal.Length : 1;
        var shade = 1 + Math.Clamp((int)Math.Round((1 - light) / ShadeStep), 0, SurfaceShades - 1);

        // The weights u of b and v of c are linear in the pixel's coordinates; the triangle is where u, v and 1 - u - v are
        // positive.
        var (ux, uy, vx, vy) = (ac.Y / normal.Z, -ac.X / normal.Z, -ab.Y / normal.Z, ab.X / normal.Z);
        var plain = double.IsNaN(levels.X + levels.Y + levels.Z);
        var (level, levelU, levelV) = (levels.X, levels.Y - levels.X, levels.Z - levels.X);
        var (low, high) = (Vec3.Min(a, Vec3.Min(b, c)), Vec3.Max(a, Vec3.Max(b, c)));
        for (var y = Math.Max(0, (int)low.Y); y <= Math.Min(height - 1, (int)high.Y); y++)
        {
            var (dx, dy) = (0.5 - a.X, y + 0.5 - a.Y);
            var (u, v) = (ux * dx + uy * dy, vx * dx + vy * dy);
            var (left, right) = (0.0, width - 1.0);
            Confine(u, ux, ref left, ref right);
            Confine(v, vx, ref left, ref right);
            Confine(1 - u - v, -ux - vx, ref left, ref right);
            var (depth, depthStep) = (a.Z + u * ab.Z + v * ac.Z, ux * ab.Z + vx * ac.Z);
            var (first, levelStep) = (level + u * levelU + v * levelV, ux * levelU + vx * levelV);
            var rowOfDepths = depths.AsSpan(y * width, width);
            var row = pixels.AsSpan(y * width, width);
            for (var x = (int)Math.Ceiling(Math.Min(left, width)); x <= right; x++)
            {
                var here = (float)(depth + x * depthStep);
                if (here >= rowOfDepths[x])
                    continue;
                rowOfDepths[x] = here;
                row[x] = (byte)(shade + Shades * (plain ? PlainRow : scale.BandOf(first + x * levelStep)));
            }
        }
    }

    /// <summary>Darkens the surface along a segment, where that is not hidden, by so many shades.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Darken(Vec3 from, Vec3 to, int shades)
    {
        var steps = Steps(ref from, ref to);
        var beside = Beside(to - from);
        for (var step = 0; step < 2 * steps; step++)
        {
            var point = from + (step / 2 + 0.5) / steps * (to - from) + (step % 2 - 0.5) * beside;
            if (IndexOf(point) is not (>= 0 and var at) || point.Z > depths[at] + 3)
                continue;
            var (row, shade) = pixels[at] == 0 ? (PlainRow, 0) : Math.DivRem(pixels[at] - 1, Shades);
            pixels[at] = (byte)(1 + row * Shades + Math.Min(Shades - 1, shade + shades));
        }
    }

    /// <summary>Draws a member two pixels wide, with a level at each end or NaN for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stroke(Vec3 from, Vec3 to, double fromLevel, double toLevel)
    {
        var steps = Steps(ref from, ref to);
        var (beside, (dx, dy, dz)) = (Beside(to - from), (to - from) / steps);
        for (var side = -0.5; side < 1; side++)
        {
            var (x, y, z) = from + side * beside + new Vec3(dx, dy, dz) / 2;
            for (var step = 0; step < steps; step++, x += dx, y += dy, z += dz)
            {
                if (IndexOf(x, y) is not (>= 0 and var at) || z > depths[at] + 3)
                    continue;
                var level = fromLevel + (step + 0.5) / steps * (toLevel - fromLevel);
                depths[at] = (float)z;
                pixels[at] = (byte)(double.IsNaN(level) ? Shades * (PlainRow + 1) : 1 + Shades * scale.BandOf(level));
            }
        }
    }

    /// <summary>Whether something lies clearly in front of a point given in the figure's axes.</summary>
    public bool Hides(Vec3 point) => IndexOf(Density * point) is >= 0 and var at && Density * (point.Z - 3) > depths[at];

    public Bitmap ToBitmap()
    {
        var (palette, bands) = (new byte[3 * (1 + Shades * (PlainRow + 1))], scale.Colours);
        for (var row = 0; row <= PlainRow; row++)
        {
            var colour = Palette.Channels(row < bands.Length ? bands[row] : row == bands.Length ? Palette.Beyond : Palette.Body);
            for (var i = 0; i < 3 * Shades; i++)
            {
                var light = i / 3 < SurfaceShades ? 1 - ShadeStep * (i / 3) : LineLights[i / 3 - SurfaceShades];
                palette[3 * (1 + row * Shades) + i] = (byte)(light * colour[i % 3]);
            }
        }
        return new(width, height, pixels, palette);
    }

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(pixels);
        ArrayPool<float>.Shared.Return(depths);
    }

    /// <summary>Narrows a range of x to where a weight, which is linear in it, is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Confine(double atZero, double slope, ref double left, ref double right)
    {
        var zero = -(atZero + 1e-9) / slope;
        if (slope > 0 && zero > left)
            left = zero;
        else if (slope < 0 && zero < right)
            right = zero;
        else if (slope == 0 && atZero < -1e-9)
            right = -1;
    }

    /// <summary>The step to a line's second row of pixels. One row alone would flicker when the picture is scaled.</summary>
    private static Vec3 Beside(Vec3 along) => Math.Abs(along.X) > Math.Abs(along.Y) ? Vec3.UnitY : Vec3.UnitX;

    private static int Steps(ref Vec3 from, ref Vec3 to)
    {
        (from, to) = (Density * from, Density * to);
        return (int)Math.Min(1e4, Math.Ceiling(Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y))));
    }

    private int IndexOf(Vec3 point) => IndexOf(point.X, point.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(double x, double y) => x >= 0 && x < width && y >= 0 && y < height
        ? double.ConvertToIntegerNative<int>(y) * width + double.ConvertToIntegerNative<int>(x)
        : -1;
}
