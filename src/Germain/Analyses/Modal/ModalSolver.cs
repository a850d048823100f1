using Germain.Diagnosis;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>Natural modes: K φ = ω² M φ.</summary>
internal static class ModalSolver
{
    public const int DefaultModes = 10;

    // Below this ratio of ω² to φᵀ diag(K) φ, round-off in the assembled matrix reaches the sixth digit of ω.
    private const double Soft = 1e-10;

    // A correction of ω² by more than this part shows in the printed frequency, and earns a warning.
    private const double Disturbed = 1e-3;

    // A plate's modes come in pairs, and now and then two pairs coincide.
    private const int MostCopies = 3;

    public static ModalResult Solve(Setup setup, ModalAnalysis analysis)
    {
        var system = setup.System;
        var stiffness = ModalStiffness.Of(setup, MassOf(system, analysis.Mass, analysis), analysis.Preload, analysis);
        static double Square(double frequency) => Math.Pow(Math.Tau * frequency, 2);
        var request = new EigenRequest
        {
            Count = analysis.Modes ?? (analysis.Range is null ? DefaultModes : Limits.Modes),
            Range = analysis.Range is var (low, high) ? (low > 0 ? Square(low) : double.NegativeInfinity, Square(high)) : null,
            Shift = analysis.Shift,
        };
        var inertia = new RigidInertia(system, analysis.Mass);
        var (modes, solution) = Find(setup, stiffness, inertia, request, analysis);
        WarnOfMissingModes(system.Context.Diagnostics, analysis, modes.Length, request.Count);
        ReportZeroModes(system, analysis, modes);

        // The highest modes are those of the mesh, and no mesh resolves them.
        if (analysis.Method != EigenMethod.Forward)
        {
            MemberResolution.WarnOfVibration(system, analysis, [.. modes.Select(mode => (mode.Omega, mode.Shape))], analysis.Mass,
                j => MemberResolution.From(j, modes.Length));
            var elastic = modes.Index().Where(one => one.Item.Omega > 0 && setup.Tangent is null);
            RegionResolution.Warn(setup, analysis, [.. elastic.Select(one => (one.Index + 1, one.Item.Shape))]);
        }

        var (turning, reduced) = (inertia.Turning(), new double[system.Equations]);
        foreach (var mode in modes)
        {
            system.Constraints.Restrict(mode.Shape.Vector, reduced);
            mode.RotationParticipation = turning.Participation(reduced);
        }

        var checkedFrequency = Math.Sqrt(Math.Max(0, solution.SturmShift)) / Math.Tau;
        return new(analysis, modes, new(checkedFrequency, solution.SturmCount, solution.Found) { Repeats = solution.Repeats })
        {
            MovingMass = inertia.MovingMass(),
            MovingInertia = turning.MovingMass(),
        };
    }

    /// <summary>The mass matrix. Throws if it is zero.</summary>
    public static SymmetricMatrix MassOf(LinearSystem system, MassModel model, Analysis analysis) =>
        system.Mass(model) is var mass && Array.Exists(mass.Diagonal(), value => value > 0)
            ? mass
            : throw new ModelException(
                "Nothing that has mass is free to move, so there are no modes. Add divisions, a density or a mass.", analysis);

    /// <summary>The requested modes, in rising order, by a modal analysis's own method or else by Lanczos's.</summary>
    public static (Mode[] Modes, EigenSolution Solution) Find(
        Setup setup, ModalStiffness stiffness, RigidInertia inertia, EigenRequest request, ModalAnalysis? analysis = null)
    {
        try
        {
            return Search(setup, stiffness, inertia, request, analysis);
        }
        catch (SolverException) when (!setup.System.IsDistributed)
        {
            if (stiffness.WithMasslessMotionsHeld(setup.System, inertia.Mass) is not { } held)
                throw;
            return Search(setup, held, inertia, request, analysis);
        }
    }

    private static (Mode[] Modes, EigenSolution Solution) Search(
        Setup setup, ModalStiffness stiffness, RigidInertia inertia, EigenRequest request, ModalAnalysis? analysis)
    {
        var (system, n) = (setup.System, setup.System.Equations);
        var eigenSolver = system.EigenSolver;
        request = request with { Count = Math.Min(request.Count, n), Scale = system.Stiffness.Scale };

        // A plate's repeated modes are turned together, so the last one needs its copies.
        var outline = analysis is null ? null : PlateOutline.Of(system.Mesh);
        if (outline is not null && request is { Range: null, Shift: null })
            request = request with { SpareCopies = MostCopies };

        // Lanczos's method is built on the sparse factor, so the skyline one goes with subspace iteration.
        var method = analysis?.Method;
        if (method == EigenMethod.Lanczos && system.Kind == Solver.Skyline)
            method = EigenMethod.Subspace;
        using var classical = new ClassicalModes(system, stiffness.Matrix, inertia.Mass, stiffness.Holds);
        var solution = system.Context.Phase("Finding modes", execution => method is null or EigenMethod.Lanczos
            ? eigenSolver.Modes(stiffness.Matrix, inertia.Mass, request, system.KnownInverseOf(stiffness.Matrix), execution)
            : classical.Solve(analysis!, method.Value, request));
        if (analysis is not null)
        {
            setup.Recorder.Keep(system, solved => solved with
            {
                Stiffness = stiffness.Matrix,
                Holds = stiffness.Holds,
                Mass = (analysis.Mass, inertia.Mass),
                Steps = classical.Steps,
            });
        }

        var count = Math.Min(solution.Values.Length, request.Count);
        var plate = outline is null ? null : new PlateGrid(system.Discretization, outline, Math.Max(solution.Found, count));
        plate?.Align(system.Structure, solution);
        var (squares, disturbed) = Sharpen(system, stiffness, solution, count);
        var areLowest = request.Shift is null or 0 && request.Range is not { Item1: > 0 } && method != EigenMethod.Forward;
        if (areLowest && stiffness.Geometric is null && !system.IsDistributed && disturbed.Count > 0)
        {
            ModeRefinement.Refine(system, stiffness, inertia.Mass, solution.Vectors, count);
            (squares, disturbed) = Sharpen(system, stiffness, solution, count);
        }

        foreach (var j in disturbed)
        {
            system.Context.Diagnostics.Warn(
                $"The equations are ill-conditioned: round-off disturbs mode {j + 1}, whose frequency was corrected " +
                "from its strain energy. Use fewer divisions, or rigid links for very stiff parts.");
        }

        var modes = Enumerable.Range(0, squares.Length).OrderBy(j => squares[j])
            .Select(j => new Mode(Math.Sqrt(squares[j]), system.Structure.Expand(solution.Vectors.Column(j, n)), setup.Smoother)
            {
                Participation = inertia.Participation(solution.Vectors.Column(j, n)),
                Residual = solution.Residuals[j],
            }).ToArray();
        WaveCounter.Label(plate, modes.Where(mode => mode.Omega > 0));
        return (modes, solution);
    }

    public static void ReportZeroModes(LinearSystem system, Analysis analysis, IEnumerable<Mode> modes)
    {
        var shapes = modes.Where(mode => mode.Omega == 0).Select(mode => mode.Shape).ToList();
        if (shapes.Count == 0)
            return;
        if (MechanismText.OfZeroModes(system.Structure, shapes) is { } warning)
        {
            system.Context.Diagnostics.Warn(warning, analysis);
            return;
        }

        var rigid = $"{shapes.Count} rigid-body mode{(shapes.Count == 1 ? "" : "s")}";
        system.Context.Diagnostics.Note(
            $"The structure is not fully held: analysis '{analysis.Name}' starts with {rigid}.", analysis);
    }

    private static void WarnOfMissingModes(Diagnostics diagnostics, ModalAnalysis analysis, int found, int most)
    {
        var name = analysis.Name;
        if (analysis.Range is null && found < analysis.Modes)
        {
            diagnostics.Warn(
                $"Analysis '{name}' asks for {analysis.Modes} modes, but the model has only {found}. Divide it further for more.",
                analysis, "modes");
        }

        if (analysis.Range is not null && found == 0)
            diagnostics.Warn($"The range of analysis '{name}' holds no mode. Its ends are in Hz.", analysis, "range");
        else if (analysis.Range?.High < ModalAnalysis.Unbounded && found == most)
            diagnostics.Warn($"Analysis '{name}' stops at {found} modes, and its range may hold more.", analysis, "range");
    }

    /// <summary>
    /// The values of ω², and the modes in which round-off shows. Those of soft modes come from their precise strain energy,
    /// and are zero without any.
    /// </summary>
    private static (double[] Squares, List<int> Disturbed) Sharpen(
        LinearSystem system, ModalStiffness stiffness, EigenSolution solution, int count)
    {
        var (n, scale, squares) = (system.Equations, system.Stiffness.Scale, solution.Values[..count]);
        double SizeOf(int j) => VectorBlocks.WeightedDot(solution.Vectors.Column(j, n), scale, solution.Vectors.Column(j, n));
        var soft = Enumerable.Range(0, count).Where(j => squares[j] < Soft * SizeOf(j)).ToList();
        var disturbed = new List<int>();
        if (soft.Count == 0)
            return (squares, disturbed);
        double[] block = [.. soft.SelectMany(j => solution.Vectors.Column(j, n).ToArray())];
        var prestress = new double[block.Length];
        stiffness.Geometric?.Multiply(block, prestress, soft.Count, system.Context.Execution);
        foreach (var (i, strain) in StrainEnergy.Of(system, block, soft.Count, stiffness.Holds).Index())
        {
            var (j, energy) = (soft[i], strain.Energy + Vectors.Dot(block.Column(i, n), prestress.Column(i, n)));
            var total = strain with { Energy = energy, Size = Math.Max(strain.Size, SizeOf(j)) };

            // Members and springs are not judged: beside a very stiff one, round-off bends them even in a rigid-body mode.
            var isZero = total.IsNone(system.Structure, block.Column(i, n), system.Discretization.RegionBlocks);
            if (!isZero && Math.Abs(energy - squares[j]) > Disturbed * energy)
                disturbed.Add(j);
            squares[j] = isZero ? 0 : Math.Max(0, energy);
        }

        return (squares, disturbed);
    }
}
