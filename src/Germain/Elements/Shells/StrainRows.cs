using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Germain.Materials;

namespace Germain.Elements;

/// <summary>The strains that an element has.</summary>
[Flags]
internal enum SurfaceStrains
{
    /// <summary>The curvatures, positive when they stretch the bottom face.</summary>
    Bending = 1,

    /// <summary>The transverse shear strains, signed so that Q = div M.</summary>
    Shear = 2,

    /// <summary>The strains of the mid-surface, and the lag of the drilling rotation behind the membrane's.</summary>
    Membrane = 4,

    Plate = Bending | Shear,
    Shell = Plate | Membrane,
}

/// <summary>
/// The matrix B of a cell: a row for each strain at each integration point, padded to a whole number of SIMD vectors.
/// </summary>
internal readonly ref struct StrainRows(Span<double> values, int width, SurfaceStrains strains)
{
    private readonly Span<double> values = values;
    private readonly int perPoint = PerPoint(strains);
    private readonly int membrane = PerPoint(strains & SurfaceStrains.Plate);

    public int Width { get; } = width;

    /// <summary>The column of the first of the membrane's <see cref="Bowing"/> products; null when they have none.</summary>
    public int? FirstProduct { get; init; }

    public int Count => values.Length / Width;

    public Span<double> this[int row] => values.Slice(row * Width, Width);

    public static int PerPoint(SurfaceStrains strains) => ((int)strains & 1) * 3 + ((int)strains & 6);

    public static int WidthFor(int columns) => (columns + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    /// <summary>A column from its first row on, whose entries lie <see cref="Width"/> apart.</summary>
    public Span<double> Column(int column) => values[column..];

    /// <summary>The three rows of κxx, κyy and 2κxy.</summary>
    public Span<double> Bending(int point) => values.Slice(point * perPoint * Width, 3 * Width);

    /// <summary>The two rows of γx and γy.</summary>
    public Span<double> Shear(int point) => values.Slice((point * perPoint + 3) * Width, 2 * Width);

    /// <summary>The three rows of εxx, εyy and γxy.</summary>
    public Span<double> Membrane(int point) => values.Slice((point * perPoint + membrane) * Width, 3 * Width);

    public Span<double> Drilling(int point) => values.Slice((point * perPoint + membrane + 3) * Width, Width);

    /// <summary>y += factor × x, on padded rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<double> y, double factor, ReadOnlySpan<double> x)
    {
        var target = MemoryMarshal.Cast<double, Vector<double>>(y);
        var source = MemoryMarshal.Cast<double, Vector<double>>(x);
        for (var i = 0; i < target.Length; i++)
            target[i] = Vector.MultiplyAddEstimate(new(factor), source[i], target[i]);
    }

    /// <summary>Adds a combination of two or three consecutive rows to a row.</summary>
    public static void Add(Span<double> y, Vec3 factors, ReadOnlySpan<double> rows)
    {
        var target = MemoryMarshal.Cast<double, Vector<double>>(y);
        var source = MemoryMarshal.Cast<double, Vector<double>>(rows);
        var (n, last) = (target.Length, source.Length - target.Length);
        Vector<double> a = new(factors.X), b = new(factors.Y), c = new(factors.Z);
        for (var i = 0; i < n; i++)
            target[i] += a * source[i] + b * source[n + i] + c * source[last + i];
    }

    /// <summary>Adds a combination of all the rows to a padded row. Their factors lie a stride apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<double> y, ReadOnlySpan<double> factors, int stride = 1)
    {
        var target = MemoryMarshal.Cast<double, Vector<double>>(y[..Width]);
        var source = MemoryMarshal.Cast<double, Vector<double>>(values);
        var (count, first) = (Count, 0);
        for (; first + 4 <= target.Length; first += 4)
        {
            var sums = target.Slice(first, 4);
            Vector<double> s0 = sums[0], s1 = sums[1], s2 = sums[2], s3 = sums[3];
            for (var row = 0; row < count; row++)
            {
                var factor = new Vector<double>(factors[row * stride]);
                var own = source.Slice(row * target.Length + first, 4);
                s0 = Vector.MultiplyAddEstimate(factor, own[0], s0);
                s1 = Vector.MultiplyAddEstimate(factor, own[1], s1);
                s2 = Vector.MultiplyAddEstimate(factor, own[2], s2);
                s3 = Vector.MultiplyAddEstimate(factor, own[3], s3);
            }

            (sums[0], sums[1], sums[2], sums[3]) = (s0, s1, s2, s3);
        }

        for (; first < target.Length; first++)
        {
            var sum = target[first];
            for (var row = 0; row < count; row++)
                sum = Vector.MultiplyAddEstimate(new(factors[row * stride]), source[row * target.Length + first], sum);
            target[first] = sum;
        }
    }

    /// <summary>Adds the product of a matrix and two or three rows to as many rows.</summary>
    public void Add(Span<double> target, in PlaneLaw matrix, ReadOnlySpan<double> rows)
    {
        Add(target[..Width], matrix.Row0, rows);
        Add(target.Slice(Width, Width), matrix.Row1, rows);
        if (target.Length > 2 * Width)
            Add(target[(2 * Width)..], matrix.Row2, rows);
    }

    /// <summary>Writes the first <paramref name="size"/> rows and columns of the symmetric product Bᵀ S.</summary>
    public void Product(in StrainRows stresses, int size, Span<double> k)
    {
        var (lanes, count) = (Vector<double>.Count, Count);
        Span<double> tile = stackalloc double[4 * lanes];
        var source = MemoryMarshal.Cast<double, Vector<double>>(stresses.values);
        var stride = Width / lanes;
        for (var first = 0; first < size; first += 4)
        {
            // Four rows at a time; the last four may overlap those before.
            var i = Math.Min(first, size - 4);
            for (var j = i / lanes; j * lanes < size; j++)
            {
                Vector<double> s0 = default, s1 = default, s2 = default, s3 = default;
                for (var row = 0; row < count; row++)
                {
                    var b = values.Slice(row * Width + i, 4);
                    var s = source[row * stride + j];
                    s0 = Vector.MultiplyAddEstimate(new(b[0]), s, s0);
                    s1 = Vector.MultiplyAddEstimate(new(b[1]), s, s1);
                    s2 = Vector.MultiplyAddEstimate(new(b[2]), s, s2);
                    s3 = Vector.MultiplyAddEstimate(new(b[3]), s, s3);
                }

                var sums = MemoryMarshal.Cast<double, Vector<double>>(tile);
                (sums[0], sums[1], sums[2], sums[3]) = (s0, s1, s2, s3);
                for (var a = i; a < i + 4; a++)
                {
                    for (var b = Math.Max(a, j * lanes); b < Math.Min(size, (j + 1) * lanes); b++)
                        k[a * size + b] = k[b * size + a] = tile[(a - i - j) * lanes + b];
                }
            }
        }
    }

    /// <summary>
    /// Eliminates an unloaded internal freedom from B and from S = C B, so that it takes the value of least energy.
    /// </summary>
    public void Condense(in StrainRows stresses, int column)
    {
        Span<double> stiffness = stackalloc double[Width];
        for (var row = 0; row < Count; row++)
            Add(stiffness, stresses[row][column], this[row]);
        var flexibility = 1 / stiffness[column];
        for (var row = 0; row < Count; row++)
        {
            Add(this[row], -this[row][column] * flexibility, stiffness);
            Add(stresses[row], -stresses[row][column] * flexibility, stiffness);
        }
    }
}
