using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Germain.Numerics;

/// <summary>Chooses the dense kernels.</summary>
internal static class Kernels
{
    /// <summary>
    /// The most columns that <see cref="Kernels{T}.Update"/> takes at once: eight rows of them fill half a first-level cache.
    /// </summary>
    public const int Depth = 256;

    /// <summary>The widest kernels that this processor runs.</summary>
    public static Kernels<double> Widest { get; } = OfWidth<double>(Bits);

    public static string Name => Bits switch { 512 => "AVX-512", 256 => "AVX2", _ => "128-bit" };

    public static int Bits => Avx512F.IsSupported ? 512 : Avx2.IsSupported && Fma.IsSupported ? 256 : 128;

    /// <summary>Any width runs anywhere, if slowly. Only the product has a use for more than eight lanes.</summary>
    public static Kernels<T> OfWidth<T>(int bits)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        ITileProduct<T> product = bits switch
        {
            512 => new TileProduct<T, Simd512<T>, Vector512<T>>(),
            256 => new TileProduct<T, Simd256<T>, Vector256<T>>(),
            _ => new TileProduct<T, Simd128<T>, Vector128<T>>(),
        };
        return bits switch
        {
            512 when typeof(T) == typeof(double) => new SimdKernels<T, Simd512<T>, Vector512<T>>(product),
            >= 256 => new SimdKernels<T, Simd256<T>, Vector256<T>>(product),
            _ => new SimdKernels<T, Simd128<T>, Vector128<T>>(product),
        };
    }
}

/// <summary>
/// The dense kernels for one precision and register width. A call does a whole column of tiles, so dispatch costs nothing.
/// </summary>
internal abstract unsafe class Kernels<T>(ITileProduct<T> product)
    where T : unmanaged
{
    /// <summary>C ← C − L D Lᵀ, or C ← −L D Lᵀ, on one column of tiles.</summary>
    public void Update(in TileUpdate<T> update) => product.Update(update);

    /// <summary>
    /// X ← X (D Tᵀ)⁻¹ for the panels [from, to) in a column of tiles, whose factored tile on the diagonal is T.
    /// </summary>
    public abstract void Divide(Panels<T> l, T* d, int tile, int columns, int from, int to);

    /// <summary>work[rows] −= panel · x for the eight rows of one panel and <paramref name="columns"/> rows of a block.</summary>
    public abstract void Forward(T* panel, int columns, T* x, int* rows, T* work);

    /// <summary>x −= panelᵀ · work[rows], the transpose of <see cref="Forward"/>.</summary>
    public abstract void Backward(T* panel, int columns, T* x, int* rows, T* work);

    /// <summary>
    /// x ← T⁻¹ x for a unit lower triangle with T(i, k) at i · down + k · across, and row i of a block at i · step.
    /// Negative strides from the far corner give the transposed solve.
    /// </summary>
    public abstract void SolveTile(T* tile, int size, T* x, int down, int across, int step);

    /// <summary>product += xᵀ y for <paramref name="rows"/> rows of two blocks. The 8 × 8 product is stored row by row.</summary>
    public abstract void InnerProduct(T* x, T* y, int rows, T* product);

    /// <summary>y += x c for <paramref name="rows"/> rows of two blocks, with the 8 × 8 matrix c stored row by row.</summary>
    public abstract void AddProduct(T* x, T* c, int rows, T* y);
}

/// <summary>The operands of <see cref="Kernels{T}.Update"/>. Tiles and panels are numbered as in L.</summary>
internal unsafe struct TileUpdate<T>
    where T : unmanaged
{
    public Panels<T> L, C;
    public T* D;

    /// <summary>The tile of L at which C's rows and columns start.</summary>
    public int Origin;

    /// <summary>The column of tiles to update, and how many of its eight columns exist.</summary>
    public int Tile, Columns;

    public int FromPanel, ToPanel;

    /// <summary>The columns of L that contribute.</summary>
    public int FromPivot, ToPivot;

    public bool Overwrite;
}
