using static Germain.Bench.Workshop;

namespace Germain.Bench;

/// <summary>The automatic choice against each solver by name, and multigrid against PETSc's on two ranks.</summary>
internal static class SolverChoice
{
    /// <summary>With its defaults, which are for two dimensions, it is several times slower.</summary>
    private const string Hypre = "--petsc=-ksp_type cg -pc_type hypre -pc_hypre_boomeramg_strong_threshold 0.7 "
        + "-pc_hypre_boomeramg_coarsen_type HMIS -pc_hypre_boomeramg_interp_type ext+i -pc_hypre_boomeramg_P_max 4";

    /// <summary>The phases that depend on the solver.</summary>
    private static readonly string[] SolverPhases = ["Ordering", "Coarsening", "Factorizing", "Solving", "Refining"];

    public static void Run(Workshop shop)
    {
        Table("The choice of solver", "deck", "automatic", "sparse", "multigrid", "over the better");
        foreach (var deck in new[] { shop.Part(40), shop.ThinWalls(40), shop.TwoMaterials(32) })
        {
            Measurement With(string solver) => shop.Germain(deck, "--write", "dat", "--solver", solver);
            var (automatic, sparse, multigrid) = (With("automatic"), With("sparse"), With("multigrid"));
            Row(Path.GetFileNameWithoutExtension(deck), Cost(automatic), Cost(sparse), Cost(multigrid),
                $"{automatic.Seconds / Math.Min(sparse.Seconds, multigrid.Seconds):F2}");
        }

        Table("The solve alone", "deck", "Germain", "GAMG", "hypre");

        // On quadratic cells hypre takes over a minute.
        foreach (var (deck, withHypre) in new[] { (shop.Block(36), true), (shop.Part(40), false) })
        {
            string Solve(params string[] options)
            {
                var phases = shop.Germain(deck, ["--write", "none", .. options]).Phases;
                return $"{SolverPhases.Sum(phases.GetValueOrDefault):F2} s";
            }

            Row(Path.GetFileNameWithoutExtension(deck), Solve(),
                Solve("--ranks", "2", "--petsc=-pc_type gamg"), withHypre ? Solve("--ranks", "2", Hypre) : "");
        }
    }

    /// <summary>The factor is left out where it would not fit in memory.</summary>
    public static void OfMillions(Workshop shop)
    {
        Table("Millions of equations", "deck", "equations", "automatic", "sparse");
        foreach (var (deck, fits) in new[] { (shop.Part(69), true), (shop.Block(69), false), (shop.Block(120), false) })
        {
            var automatic = shop.Germain(deck, "--write", "dat");
            var equations = automatic.Output.Split(" equations")[0].Split(' ')[^1];
            Row(Path.GetFileNameWithoutExtension(deck), equations, Cost(automatic),
                fits ? Cost(shop.Germain(deck, "--write", "dat", "--solver", "sparse")) : "");
        }
    }

    private static string Cost(Measurement run) => $"{run.Seconds:F2} s, {run.Gigabytes:F2} GB";
}
