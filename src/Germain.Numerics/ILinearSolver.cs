namespace Germain.Numerics;

/// <summary>A way of solving A x = b for symmetric matrices of one pattern: sparse, skyline or distributed.</summary>
internal interface ILinearSolver
{
    /// <summary>Does the work that right-hand sides share, such as factorizing. The caller disposes of the result.</summary>
    IInverse Prepare(SymmetricMatrix matrix, Execution execution);
}

/// <summary>Applies the inverse of a symmetric matrix. A singular one has been nudged so that it has an inverse.</summary>
internal interface IInverse : IDisposable
{
    /// <summary>Enough to reveal a motion that nothing resists, which has a share of 1 / √n in a random load.</summary>
    const double RoughAccuracy = 1e-6;

    /// <summary>The relative error of an iterated solution. Its displacements and stresses then hold eight digits.</summary>
    const double FullAccuracy = 1e-9;

    /// <summary>The inverse by a factor in double precision, which the eigensolver and its counts need.</summary>
    IInverse Factored => this;

    /// <summary>How many pivots were negative or had to be replaced; none for a positive definite matrix.</summary>
    int DoubtfulPivots { get; }

    /// <summary>The least ratio of a pivot to its diagonal entry, when the solver knows it.</summary>
    double? SmallestPivotRatio => null;

    /// <summary>Replaces each vector of a block by its solution.</summary>
    void Solve(double[] block, int count, Execution execution);

    /// <summary>The same, when a relative error will do. That saves an iterative solver work.</summary>
    void Solve(double[] block, int count, double accuracy, Execution execution) => Solve(block, count, execution);
}

/// <summary>A way of solving K x = λ M x.</summary>
internal interface IEigenSolver
{
    /// <summary>The requested modes. <paramref name="ofStiffness"/> is an inverse of K that may be reused.</summary>
    EigenSolution Modes(SymmetricMatrix k, SymmetricMatrix m, EigenRequest request, IInverse? ofStiffness, Execution execution);
}
