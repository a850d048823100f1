using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Where a structure's matrices are assembled and kept: in this process, or spread over a job.</summary>
internal interface IMatrixStore
{
    /// <summary>Tᵀ A T for any element matrices, as <see cref="Assembler.Assemble"/> forms it.</summary>
    SymmetricMatrix Assemble(ElementMatrix matrixOf, double[]? linkedScale = null);

    /// <summary>y = A x, for a matrix of this store.</summary>
    void Multiply(SymmetricMatrix matrix, double[] x, double[] y, int count);
}

/// <summary>A structure's matrices in this process, all on one pattern.</summary>
internal sealed class LocalMatrices(Structure structure, SolveContext context) : IMatrixStore
{
    private readonly Assembler assembler = new(structure.Discretization, structure.Constraints);

    public SparsePattern Pattern { get => field ??= context.Phase("Assembling", assembler.Pattern); set; }

    public SymmetricMatrix Assemble(ElementMatrix matrixOf, double[]? linkedScale = null)
    {
        var pattern = Pattern;
        return context.Phase("Assembling", execution => assembler.Assemble(pattern, matrixOf, execution, linkedScale));
    }

    public void Multiply(SymmetricMatrix matrix, double[] x, double[] y, int count) =>
        matrix.Multiply(x, y, count, context.Execution);
}
