using System.Runtime.InteropServices;
using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>A structure's matrices and the solvers that work on them, each made when first needed.</summary>
internal sealed class LinearSystem(Structure structure, SolveContext context, Solver kind, IDistributedJob? job) : IDisposable
{
    private readonly LocalMatrices local = new(structure, context);
    private (MassModel Model, SymmetricMatrix Matrix)? mass;
    private IDistributedSystem? distributed;
    private IInverse? inverse;
    private SparseSolver? sparse;

    public Structure Structure => structure;

    public SolveContext Context => context;

    public Discretization Discretization => structure.Discretization;

    public ConstraintMap Constraints => structure.Constraints;

    public Mesh Mesh => structure.Mesh;

    public int Equations => structure.Equations;

    /// <summary>The solver that the user chose.</summary>
    public Solver Kind => kind;

    /// <summary>The pattern of its matrices, where that is more than its elements couple.</summary>
    public SparsePattern Pattern { get => local.Pattern; init => local.Pattern = value; }

    /// <summary>The mass of each cell; by default that at rest.</summary>
    public Func<MassModel, ElementMatrix> MassOf { get; init; } = structure.Discretization.MassOf;

    public bool IsDistributed => job is not null;

    public IMatrixStore Store => Distributed ?? (IMatrixStore)local;

    public ILinearSolver Solver => Distributed ?? (kind == Germain.Solver.Skyline ? new SkylineSolver() : (ILinearSolver)Sparse);

    public IEigenSolver EigenSolver => Distributed ?? (IEigenSolver)Sparse;

    /// <summary>The sparse solver of this process, which alone finds buckling modes and counts eigenvalues.</summary>
    public SparseSolver Sparse => sparse ??= Order();

    /// <summary>The order of the equations, if it has been needed.</summary>
    public SymbolicFactor? KnownOrder => sparse?.Symbolic;

    public AssembledStiffness Stiffness => field ??= AssembledStiffness.Of(structure, Store);

    /// <summary>The inverse of <see cref="Stiffness"/>, whether or not the structure is stable.</summary>
    public IInverse Inverse => inverse ??= IterativeInverse.For(this) ?? DirectInverse();

    public FactorForecast Forecast => field ??= new(this);

    /// <summary>The entries of one matrix.</summary>
    public long MatrixEntries => Pattern.Entries;

    private IDistributedSystem? Distributed => distributed ??= job?.Open(structure, context);

    public static SymbolicFactor Order(SparsePattern pattern, Mesh mesh, Execution execution) =>
        SymbolicFactor.Analyse(pattern, MemoryMarshal.Cast<Vec3, double>(mesh.Points.AsSpan()).ToArray(), execution);

    /// <summary>The system of another structure, with the same choice of solver.</summary>
    public LinearSystem For(Structure other) => new(other, context, kind, job);

    public SymmetricMatrix Mass(MassModel model)
    {
        if (mass?.Model != model)
            mass = (model, Store.Assemble(MassOf(model)));
        return mass.Value.Matrix;
    }

    /// <summary>The elastic stiffness with only some of its holds.</summary>
    public SymmetricMatrix StiffnessWith(IReadOnlyList<Hold> holds)
    {
        if (holds.Count == Stiffness.Holds.Count)
            return Stiffness.Matrix;
        var stiffness = Store.Assemble(Discretization.StiffnessOf());
        foreach (var hold in holds)
            hold.AddTo(stiffness);
        return stiffness;
    }

    /// <summary>A new inverse of the stiffness by a factor, in the precision that costs less.</summary>
    public IInverse DirectInverse() => RefinedFactor.Suits(this) ? new RefinedFactor(this) : Factorize(Stiffness.Matrix);

    /// <summary>The inverse of any matrix of this system, for the caller to dispose of.</summary>
    public IInverse Factorize(SymmetricMatrix matrix)
    {
        var solver = Solver;
        return context.Phase("Factorizing", execution => solver.Prepare(matrix, execution));
    }

    /// <summary>The inverse of a matrix, if that is the stiffness and has been factorized already.</summary>
    public IInverse? KnownInverseOf(SymmetricMatrix matrix) => matrix == Stiffness.Matrix ? inverse : null;

    /// <summary>The stiffness times a block of vectors on the equations, formed element by element to keep its digits.</summary>
    public double[] PreciseProduct(double[] block, int count)
    {
        var n = Equations;
        double[][] motions = [.. Enumerable.Range(0, count).Select(j => Constraints.Expand(block.Column(j, n)))];
        var forces = Discretization.InternalForces(motions, context.Execution);
        var product = new double[block.Length];
        for (var j = 0; j < count; j++)
        {
            Constraints.Reduce(forces[j], product.Column(j, n));
            foreach (var hold in Stiffness.Holds)
                hold.AddForce(block.Column(j, n), product.Column(j, n));
        }

        return product;
    }

    /// <summary>Gives back the memory of the stiffness's inverse, which is made again if it is needed.</summary>
    public void ReleaseInverse()
    {
        inverse?.Dispose();
        inverse = null;
    }

    public void Dispose()
    {
        inverse?.Dispose();
        distributed?.Dispose();
    }

    private SparseSolver Order()
    {
        var pattern = local.Pattern;
        return new(context.Phase("Ordering", execution => Order(pattern, Mesh, execution)));
    }
}
