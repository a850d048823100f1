using Germain.Assembly;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Petsc;

/// <summary>
/// Solves with a distributed stiffness: by MUMPS, or by multigrid, with MUMPS to fall back on if that does not converge.
/// </summary>
internal sealed class PetscSolver : IInverse
{
    private const int SolveStep = 100;

    private readonly PetscSystem system;
    private readonly Structure structure;
    private readonly nint matrix;
    private readonly double[] scale;
    private LinearSolver solver;
    private bool isDirect;
    private int mostIterations;

    public PetscSolver(PetscSystem system, Structure structure, nint matrix, double[] scale)
    {
        (this.system, this.structure, this.matrix, this.scale) = (system, structure, matrix, scale);
        if (system.UsesMultigrid)
            SetRigidMotions();
        solver = new(system.Job, matrix, system.UsesMultigrid);
        if (solver.Kind == "cholesky")
            CheckPivots();
    }

    public int DoubtfulPivots { get; private set; }

    public void Solve(double[] block, int count, Execution execution)
    {
        var (job, n) = (system.Job, structure.Equations);
        for (var j = 0; j < count; j++)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            job.Meet(SolveStep);
            using SharedVector load = new(job, system.Partition), solution = new(job, system.Partition);
            load.Write(block.Column(j, n));
            var iterations = solver.Solve(load, solution);
            if (iterations is null && !isDirect)
            {
                system.Context.Diagnostics.Note($"The iterations with '{solver.Kind}' did not converge, so MUMPS was used.");
                Replace(matrix);
                CheckPivots();
                iterations = solver.Solve(load, solution);
            }

            mostIterations = Math.Max(mostIterations, iterations ?? throw new UnsolvableException(
                "MUMPS could not solve the equations."));
            solution.Read(block.Column(j, n));
        }

        var ranks = job.Size == 1 ? "1 rank" : $"{job.Size} ranks";
        var preconditioner = solver.Kind == "gamg" ? "algebraic multigrid" : solver.Kind;
        var method = isDirect ? "by MUMPS" : $"with {preconditioner}, in at most {mostIterations} iterations";
        system.Context.Diagnostics.Restate(this, $"The equations were solved on {ranks} {method}.");
    }

    public void Dispose() => system.Job.AtNextMeeting(solver.Dispose);

    private void Replace(nint by)
    {
        solver.Dispose();
        solver = new(system.Job, by, isMultigrid: false, prefix: "count_");
    }

    /// <summary>A singular matrix is factorized again with a nudged diagonal, so that its free motions can be found.</summary>
    private void CheckPivots()
    {
        isDirect = true;
        var negative = solver.NegativePivots();
        DoubtfulPivots = negative ?? 6;
        if (negative is not null)
            return;
        using var nudge = new SharedVector(system.Job, system.Partition);
        nudge.Write(Array.ConvertAll(scale, weight => 1e-14 * weight));
        Api.MatDuplicate(matrix, Codes.CopyValues, out var nudged).Check();
        Api.MatDiagonalSet(nudged, nudge.Handle, Codes.Add).Check();
        Replace(nudged);
        Api.MatDestroy(ref nudged).Check();
    }

    /// <summary>Multigrid builds its coarse levels from the motions that cost no energy, which must be orthonormal.</summary>
    private void SetRigidMotions()
    {
        var motions = new List<double[]>();
        foreach (var motion in Coarsening.RigidMotions(structure))
        {
            var before = Vectors.Dot(motion, motion);
            foreach (var other in motions)
                Vectors.AddScaled(-Vectors.Dot(other, motion), other, motion);
            if (Vectors.Dot(motion, motion) is var after && after > 1e-12 * before)
                motions.Add(Array.ConvertAll(motion, value => value / Math.Sqrt(after)));
        }

        var vectors = motions.ConvertAll(_ => new SharedVector(system.Job, system.Partition));
        foreach (var (vector, motion) in vectors.Zip(motions))
            vector.Write(motion);
        nint[] handles = [.. vectors.Select(vector => vector.Handle)];
        Api.MatNullSpaceCreate(system.Job.World, 0, handles.Length, handles, out var space).Check();
        Api.MatSetNearNullSpace(matrix, space).Check();
        Api.MatNullSpaceDestroy(ref space).Check();
        vectors.ForEach(vector => vector.Dispose());
    }
}
