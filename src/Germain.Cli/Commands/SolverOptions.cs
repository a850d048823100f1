using System.CommandLine;
using Germain.Cli.Running;
using Germain.Cli.Screen;

namespace Germain.Cli.Commands;

/// <summary>The options that choose the solver, and spread a run over several processes.</summary>
internal sealed class SolverOptions
{
    private static readonly string[] Solvers = ["automatic", "sparse", "multigrid", "skyline", "petsc"];
    private static readonly string[] Undistributed = ["--watch", "--open", "--accuracy", "--explain"];

    private readonly Option<string> solver = new("--solver")
    {
        Description =
            "automatic, sparse, multigrid or skyline, in place of the model's; or petsc, which joins the job of mpirun or srun.",
        HelpName = "NAME",
    };

    private readonly Option<string> ranks = new("--ranks")
    {
        Description = "Start N processes with mpirun, and solve with PETSc.",
        HelpName = "N",
    };

    private readonly Option<string> petsc = new("--petsc")
    {
        Description = "Options for PETSc, as in --petsc=\"-pc_type gamg\".",
        HelpName = "OPTIONS",
    };

    public SolverOptions(Command command)
    {
        command.Add(solver);
        command.Add(ranks);
        command.Add(petsc);
    }

    /// <summary>The one-process solver that replaces the model's, if any.</summary>
    public Solver? Override(ParseResult parsed) => Name(parsed) switch
    {
        "automatic" => Solver.Automatic,
        "multigrid" => Solver.Multigrid,
        "sparse" => Solver.Sparse,
        "skyline" => Solver.Skyline,
        _ => null,
    };

    /// <summary>Executes a distributed run and returns its exit status; null when none is asked for.</summary>
    public int? Distribute(
        ParseResult parsed, ModelRequest model, OutputRequest output, Terminal terminal, CancellationToken cancellation)
    {
        var count = ModelOptions.Count(parsed, ranks, 1_000_000);
        if (Name(parsed) != "petsc" && (count is null || Name(parsed) is not null))
            return count is null && parsed.GetValue(petsc) is null
                ? null
                : throw new UsageException("--ranks and --petsc go with --solver petsc.");
        bool IsGiven(string name) => parsed.GetResult(name) is System.CommandLine.Parsing.OptionResult { Implicit: false };
        var refused = Undistributed.FirstOrDefault(IsGiven);
        if (refused is not null || output.NeedsMatrices)
            throw new UsageException($"{refused ?? "--write mtx"} is not available in a distributed run.");
        return DistributedRun.Execute(count, parsed.GetValue(petsc), model, output, terminal, cancellation);
    }

    private string? Name(ParseResult parsed) =>
        parsed.GetValue(solver)?.ToLowerInvariant() is var name && (name is null || Solvers.Contains(name))
            ? name
            : throw new UsageException($"--solver takes {string.Join(", ", Solvers)}, not '{name}'.");
}
